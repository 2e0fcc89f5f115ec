use crate::Problem;
use boxwise_core::{BoundingBox, Piece, Placement, Rotation};
use boxwise_engine::{Foul, Referee};
use std::sync::Arc;

/// A place for every piece, accepted by the referee. Cloning takes constant time.
#[derive(Clone, Debug, PartialEq)]
pub struct Packing {
    pieces: Arc<[Piece]>,
    placements: Arc<Vec<Placement>>,
    bounds: BoundingBox,
}

/// Why some placements are not a packing.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PackingError {
    /// There is not one placement for each piece.
    #[error("there are {placements} placements for {pieces} pieces")]
    WrongLength {
        /// The number of pieces.
        pieces: usize,
        /// The number of placements.
        placements: usize,
    },
    /// The referee refused a placement.
    #[error("piece {index}: {foul}")]
    Foul {
        /// The piece's index, from 0.
        index: usize,
        /// The rule that it breaks.
        foul: Foul,
    },
}

impl Packing {
    /// Has the referee check `placements`, one for each of `pieces` in the same order.
    pub fn check(pieces: &[Piece], placements: Vec<Placement>, rotation: Rotation) -> Result<Self, PackingError> {
        if pieces.len() != placements.len() {
            return Err(PackingError::WrongLength { pieces: pieces.len(), placements: placements.len() });
        }
        let tally = Referee::check_all(pieces.iter().copied().zip(placements.iter().copied()), rotation)
            .map_err(|(index, foul)| PackingError::Foul { index, foul })?;
        Ok(Self { pieces: pieces.into(), placements: Arc::new(placements), bounds: *tally.bounds() })
    }

    /// Where each piece goes, in arrival order.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }

    /// The box around the pieces.
    pub fn bounds(&self) -> &BoundingBox {
        &self.bounds
    }

    /// Whether this packs the problem's own pieces, and turns them only with its permission.
    pub(crate) fn answers(&self, problem: &Problem) -> bool {
        *self.pieces == *problem.pieces
            && (problem.rotation.is_allowed() || self.placements.iter().all(|placement| !placement.rotated))
    }
}
