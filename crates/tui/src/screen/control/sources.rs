//! Starting over with pieces from somewhere else.

use super::fork::GENERATED_PIECES;
use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Mode, Prompt, Question};
use crate::screen::game::{Game, Side};
use crate::screen::session::Plan;
use crate::screen::view::Pane;
use crate::source::SourceSpec;
use boxwise_engine::Contender;
use boxwise_streams::{Adversary, Generator};

/// As many as somebody cares to place by hand.
pub const PIECES_FOR_A_PERSON: usize = 12;

/// The algorithm that a trap is set for, if this build has it, and then the others.
pub fn with_subject(adversary: &Adversary, mut others: Vec<Contender>) -> Vec<Contender> {
    if let Some(subject) = adversary
        .aimed_at
        .and_then(|name| Contender::plugin(name).ok())
    {
        others.retain(|other| other.identity() != subject.identity());
        others.insert(0, subject);
    }
    others
}

impl App {
    /// A packer goes on playing, with the new pieces. Anybody else watches them.
    fn start_over(&mut self, source: SourceSpec, contenders: Vec<Contender>) -> Outcome {
        let Some(plan) = self.checked(source, contenders) else {
            return Ok(());
        };
        let plan = match self.side().filter(|_| self.is_packer()) {
            Some(side) => plan.played(Game {
                side: side.until(0),
                challenge: None,
            }),
            None => plan,
        };
        self.restart(plan, 0, true)
    }

    /// How many pieces a generator draws if it is chosen now, and its seed. Choosing the same one
    /// again draws the next seed.
    pub fn next_draw(&self, generator: &Generator) -> (usize, u64) {
        match self.session.source {
            Some(SourceSpec::Generator {
                generator: current,
                count,
                seed,
            }) => (
                count,
                seed.wrapping_add(u64::from(current.name == generator.name)),
            ),
            _ if self.is_packer() => (PIECES_FOR_A_PERSON, 1),
            _ => (GENERATED_PIECES, 1),
        }
    }

    pub fn switch_source(&mut self, source: SourceSpec) -> Outcome {
        self.start_over(source, self.contenders())
    }

    /// Returns false if so many pieces would not fit the memory.
    pub fn switch_to_generator(
        &mut self,
        generator: &Generator,
        count: usize,
        seed: u64,
    ) -> Outcome<bool> {
        match self.or_warn(SourceSpec::generator(generator.name, count, seed)) {
            Some(source) => self.switch_source(source).map(|()| true),
            None => Ok(false),
        }
    }

    /// Returns false if the adversary does not take this size.
    pub fn switch_to_adversary(
        &mut self,
        adversary: &'static Adversary,
        size: Option<usize>,
    ) -> Outcome<bool> {
        if self.view.goal.container().is_some() {
            self.warn("An adversary plays in the open plane, not in a container.");
            return Ok(true);
        }
        let Some(source) = self.or_warn(SourceSpec::adversary(adversary.name, size)) else {
            return Ok(false);
        };
        self.view.goal = adversary.objective.into();
        if adversary.aimed_at.is_some() {
            self.view.focus = Pane::default();
        }
        self.start_over(source, with_subject(adversary, self.contenders()))?;
        Ok(true)
    }

    /// A person who is playing changes sides.
    pub fn switch_to_typing(&mut self) -> Outcome {
        let Some(mut plan) = self.checked(Plan::typed_source(), self.contenders()) else {
            return Ok(());
        };
        if self.game.is_some() {
            plan = plan.played(Game {
                side: Side::Adversary(Vec::new()),
                challenge: None,
            });
        }
        self.mode = Mode::Prompt(Prompt::new(Question::Piece));
        self.restart(plan, 0, true)
    }
}
