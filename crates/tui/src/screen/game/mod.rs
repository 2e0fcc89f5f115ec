//! The paper's game, with a person on one side.
//!
//! In both games the playhead is the state of play. Taking a move back only steps back, and a
//! different move from there begins a new attempt.

mod board;
mod ladder;
mod scores;
mod turn;
mod verdict;

pub use board::{Direction, Obstacle};
pub use ladder::{Challenge, LADDER};
pub use scores::{Scores, hunt_from};
pub use turn::{Turn, rounded};
pub use verdict::Verdict;

use boxwise_core::{Piece, Placement, Rotation};

pub struct Game {
    pub side: Side,
    pub challenge: Option<&'static Challenge>,
}

/// The person's side, with the moves of this attempt. Moves that were taken back stay until
/// another replaces them.
#[derive(Clone)]
pub enum Side {
    /// The places are in the board's units.
    Packer(Rotation, Vec<Placement>),
    Adversary(Vec<Sent>),
}

/// One move of the adversary: some copies of a piece.
#[derive(Clone)]
pub struct Sent {
    pub piece: Piece,
    /// As it was typed, if it was.
    pub text: Option<String>,
    /// The indexes of its copies in the stream.
    pub indexes: std::ops::Range<usize>,
}

impl Side {
    /// The adversary's side, after a move for each run of equal pieces.
    pub fn having_sent(pieces: &[Piece]) -> Self {
        let mut start = 0;
        let moves = pieces.chunk_by(|a, b| a == b).map(|copies| {
            start += copies.len();
            Sent {
                piece: copies[0],
                text: None,
                indexes: start - copies.len()..start,
            }
        });
        Self::Adversary(moves.collect())
    }

    /// How many pieces the moves have placed or sent.
    pub fn pieces(&self) -> usize {
        match self {
            Self::Packer(_, moves) => moves.len(),
            Self::Adversary(moves) => moves.last().map_or(0, |last| last.indexes.end),
        }
    }

    /// The step before the move that led to this one.
    pub fn step_before(&self, step: usize) -> Option<usize> {
        match self {
            Self::Packer(..) => step.checked_sub(1),
            Self::Adversary(moves) => {
                let starts = moves.iter().map(|each| each.indexes.start);
                starts.rev().find(|&start| start < step)
            }
        }
    }

    /// The same, with only the moves up to a step.
    pub fn until(&self, step: usize) -> Self {
        match self {
            Self::Packer(rotation, moves) => Self::Packer(*rotation, moves[..step].into()),
            Self::Adversary(moves) => {
                let kept = moves.iter().take_while(|each| each.indexes.start < step);
                let cut = |sent: &Sent| Sent {
                    indexes: sent.indexes.start..sent.indexes.end.min(step),
                    ..sent.clone()
                };
                Self::Adversary(kept.map(cut).collect())
            }
        }
    }
}
