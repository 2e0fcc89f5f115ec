//! Every way from one recording to the next. A recording is never rewritten.

use crate::algorithms::usable_with;
use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Mode, Prompt, Question, read_piece};
use crate::screen::game::{Game, Side};
use crate::screen::session::Plan;
use crate::screen::view::Pane;
use crate::source::{PieceQueue, Setup, SourceSpec, drain};
use boxwise_core::{Piece, Rotation};
use boxwise_engine::{Contender, SpacingError};
use boxwise_log::Origin;
use boxwise_streams::{Adversary, Arrival, Generator};

const MOST_TYPED_COPIES: usize = 1_000_000;
const GENERATED_PIECES: usize = 300;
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
    /// The algorithms on the screen that can be run again, or else the default one.
    fn contenders(&self) -> Vec<Contender> {
        let shown = self.session.contenders();
        if shown.is_empty() {
            usable_with(self.session.setup.spacing)
                .into_iter()
                .flatten()
                .take(1)
                .map(Contender::from)
                .collect()
        } else {
            shown
        }
    }

    /// The plan for these algorithms on a source, or else a warning.
    fn checked(&mut self, source: SourceSpec, contenders: Vec<Contender>) -> Option<Plan> {
        if contenders.is_empty() {
            self.warn("Tick at least one algorithm.");
            return None;
        }
        let mut setup = Setup {
            goal: self.view.goal,
            ..self.session.setup.clone()
        };
        // Only the source that the user named is sorted; a fork keeps the order on the screen.
        if !matches!(source, SourceSpec::File(..) | SourceSpec::Generator { .. }) {
            setup.reading = setup.reading.unsorted();
        }
        self.or_warn(setup.check(&source, &contenders))?;
        Some(Plan::live(source, contenders, setup))
    }

    fn start(
        &mut self,
        source: SourceSpec,
        contenders: Vec<Contender>,
        step: usize,
        is_playing: bool,
    ) -> Outcome {
        match self.checked(source, contenders) {
            Some(plan) => self.restart(plan, step, is_playing),
            None => Ok(()),
        }
    }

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

    /// The focused run's pieces so far, and then `more`.
    fn branch(
        &self,
        then: &str,
        more: impl Iterator<Item = Arrival>,
    ) -> (Origin, PieceQueue, usize) {
        let kept = self.session.shown(self.view.focus.run);
        let history = &self.session.runs[self.view.focus.run].history;
        // The places that were planned for a sorted list are this algorithm's alone.
        let mut arrivals: Vec<_> = match self.session.runs.len() {
            1 => (0..kept).map(|index| history.arrival(index)).collect(),
            _ => history.arrivals().take(kept).collect(),
        };
        arrivals.extend(more);
        // A fork of a fork names only its first source, or the name would grow without end.
        let root = self.session.origin.to_string();
        let root = root.split(", forked at step").next().unwrap_or_default();
        (
            Origin::Described(format!("{root}, forked at step {kept}, then {then}")),
            PieceQueue::open(arrivals),
            kept,
        )
    }

    /// Whether any algorithm on the screen could place it.
    fn has_room_for(&self, piece: Piece) -> bool {
        let turns = self
            .contenders()
            .iter()
            .any(|each| each.identity().rotation.is_allowed());
        let container = self.session.setup.spacing.container();
        container.is_none_or(|container| container.holds(piece, Rotation::allowed_if(turns)))
    }

    /// Adds to the stream if the playhead is at its open end, and forks otherwise.
    pub fn add_typed(&mut self, text: &str) -> Outcome {
        self.typed.retain(|earlier| earlier != text);
        self.typed.push(text.into());
        let problem = match read_piece(text) {
            // A lone letter was probably meant as a key.
            Err(_) if text.len() == 1 && text.starts_with(char::is_alphabetic) => {
                format!("Letters here are part of a piece. For the key {text}, press Esc first.")
            }
            Err(problem) => problem,
            Ok((piece, _)) if self.session.setup.spacing.snaps() && !piece.is_whole() => {
                SpacingError::NotWhole.to_string()
            }
            Ok((piece, _)) if !self.has_room_for(piece) => {
                format!("{piece} is too large for the container.")
            }
            Ok((_, copies)) if copies > MOST_TYPED_COPIES => {
                format!("Type at most {MOST_TYPED_COPIES} copies at a time.")
            }
            Ok((piece, copies)) if self.is_adversary() => return self.send(piece, copies, text),
            Ok((piece, copies)) => {
                let typed = std::iter::repeat_n(Arrival::from(piece), copies);
                if let Some(queue) = self
                    .session
                    .open_queue()
                    .filter(|_| !self.would_fork())
                    .cloned()
                {
                    queue.extend(typed);
                    self.transport.play_from(queue.len());
                    return Ok(());
                }
                let (origin, queue, kept) = self.branch("typed pieces", typed);
                return self.start(
                    SourceSpec::Queue(origin, queue),
                    self.contenders(),
                    kept + copies,
                    true,
                );
            }
        };
        self.warn(problem);
        Ok(())
    }

    pub fn fork_with(&mut self, generator: &'static Generator) -> Outcome {
        let more = drain(&mut generator.start(GENERATED_PIECES, 1))?;
        let (origin, queue, kept) = self.branch(generator.name, more.into_iter());
        queue.close();
        self.start(
            SourceSpec::Queue(origin, queue),
            self.contenders(),
            kept,
            true,
        )
    }

    /// The same source from the same step; in a replay, the focused run's recorded pieces.
    pub fn switch_algorithms(&mut self, contenders: Vec<Contender>) -> Outcome {
        if let Some(side) = self.side().filter(|_| !contenders.is_empty()) {
            let game = Game {
                side: side.until(self.position()),
                challenge: None,
            };
            return self.play(game, self.sent_pieces(self.position()), contenders);
        }
        let source = self.session.source.clone().unwrap_or_else(|| {
            let arrivals = self.session.runs[self.view.focus.run]
                .history
                .arrivals()
                .collect();
            SourceSpec::Queue(
                Origin::Described(format!("the recorded pieces of {}", self.session.origin)),
                PieceQueue::closed(arrivals),
            )
        });
        let follows_queue = self.session.open_queue().is_some() && !self.would_fork();
        self.start(source, contenders, self.session.step(), follows_queue)
    }

    /// Runs the `exec:` programs again from their files, beside what they did until now.
    pub fn rerun(&mut self) -> Outcome {
        let live = || self.session.runs.iter().filter(|run| run.is_live());
        let programs = || live().filter(|run| run.history.identity().is_program());
        let (Some(program), Some(source)) = (programs().next(), &self.session.source) else {
            self.inform("R reruns an exec: program, and none is running. The key a adds one.");
            return Ok(());
        };
        if let Some(side) = self.side() {
            let game = Game {
                side: side.until(self.position()),
                challenge: None,
            };
            return match self.reread(self.contenders()) {
                Some(rivals) => self.play(game, self.sent_pieces(self.position()), rivals),
                None => Ok(()),
            };
        }
        // An adversary would answer the new placements with other pieces.
        let source = match self.session.setup.tailors(source) && !source.is_open() {
            true => {
                let origin = format!("the pieces of {}", self.session.origin);
                let pieces = PieceQueue::closed(program.history.arrivals().collect());
                SourceSpec::Queue(Origin::Described(origin), pieces)
            }
            false => source.clone(),
        };
        let is_replay = self.session.is_replay();
        let earlier: Vec<_> = match is_replay {
            true => self
                .session
                .runs
                .iter()
                .filter(|run| !run.is_live())
                .collect(),
            false => programs().collect(),
        };
        let earlier: Vec<_> = earlier.iter().map(|run| run.history.clone()).collect();
        let contenders = live().filter_map(|run| run.contender.clone()).collect();
        let Some(contenders) = self.reread(contenders) else {
            return Ok(());
        };
        let step = self.session.step();
        // A program that failed here may get further now.
        let is_playing = self.transport.is_playing() || self.session.is_at_end();
        if let Some(plan) = self.checked(source, contenders) {
            self.restart(plan.beside(earlier, is_replay), step, is_playing)?;
        }
        Ok(())
    }

    /// The same algorithms, with what each program's script declares now.
    fn reread(&mut self, contenders: Vec<Contender>) -> Option<Vec<Contender>> {
        let reread = |contender: Contender| match contender.identity() {
            identity if identity.is_program() => self.chooser.parse(&identity.name),
            _ => Ok(contender),
        };
        let contenders = contenders.into_iter().map(reread).collect();
        self.or_warn(contenders)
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
