//! Going on from the pieces on the screen, with more pieces or with other algorithms.

use crate::algorithms::usable_with;
use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::read_piece;
use crate::screen::game::Game;
use crate::screen::session::Plan;
use crate::source::{PieceQueue, Setup, SourceSpec, drain};
use boxwise_core::{Piece, Rotation};
use boxwise_engine::{Contender, SpacingError};
use boxwise_log::Origin;
use boxwise_streams::{Arrival, Generator};

const MOST_TYPED_COPIES: usize = 1_000_000;
pub const GENERATED_PIECES: usize = 300;

impl App {
    /// The algorithms on the screen that can be run again, or else the default one.
    pub fn contenders(&self) -> Vec<Contender> {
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
    pub fn checked(&mut self, source: SourceSpec, contenders: Vec<Contender>) -> Option<Plan> {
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
}
