use boxwise_core::{Demand, Objective, Piece, Rotation};

/// Pieces to pack offline, what to keep small, and whether they may be turned.
#[derive(Clone, Copy, Debug)]
pub struct Problem<'a> {
    pub(crate) pieces: &'a [Piece],
    pub(crate) objective: Objective,
    pub(crate) rotation: Rotation,
    pub(crate) demand: Demand,
}

impl<'a> Problem<'a> {
    /// The problem of packing all of `pieces`, in any order.
    pub fn new(pieces: &'a [Piece], objective: Objective, rotation: Rotation) -> Self {
        Self { pieces, objective, rotation, demand: pieces.iter().copied().collect() }
    }
}
