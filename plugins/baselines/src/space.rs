//! Free rectangles, and the pieces that go in their corners.

use crate::index::Offer;
use boxwise_core::exact::add_up;
use boxwise_core::{Edges, Piece, Shape, ShapeKind};

/// What the packers ask of a rectangle.
pub(crate) trait Space: Copy {
    /// What the piece covers in the lower left corner.
    fn taken_by(self, piece: Piece) -> Self;

    /// Whether the piece fits, in exact arithmetic.
    fn holds(self, piece: Piece) -> bool;

    /// The same rectangle with its left (0) or bottom (1) edge moved.
    fn starting_at(self, axis: usize, edge: f64) -> Self;

    /// The same rectangle with its right (0) or top (1) edge moved.
    fn ending_at(self, axis: usize, edge: f64) -> Self;
}

impl Space for Edges {
    fn taken_by(self, piece: Piece) -> Self {
        let [left, bottom] = self.low;
        let high = [add_up(left, piece.width()), add_up(bottom, piece.height())];
        Self { high, ..self }
    }

    fn holds(self, piece: Piece) -> bool {
        self.contains(&self.taken_by(piece))
    }

    fn starting_at(mut self, axis: usize, edge: f64) -> Self {
        self.low[axis] = edge;
        self
    }

    fn ending_at(mut self, axis: usize, edge: f64) -> Self {
        self.high[axis] = edge;
        self
    }
}

pub(crate) fn sides(piece: Piece) -> [f64; 2] {
    [piece.width(), piece.height()]
}

/// A free rectangle of `guillotine` or `maxrects`. In a tie, the least rank gets the piece.
#[derive(Clone, Copy)]
pub(crate) struct Free {
    pub(crate) edges: Edges,
    pub(crate) sheet: u32,
    pub(crate) rank: u64,
}

impl Free {
    pub(crate) fn shape(&self, meaning: &'static str) -> Shape {
        Shape::new(ShapeKind::Free, self.edges.rect())
            .meaning(meaning)
            .on_sheet(self.sheet)
    }
}

impl Offer for Free {
    type Rank = u64;

    fn rank(&self) -> u64 {
        self.rank
    }

    fn size(&self) -> [f64; 2] {
        self.edges.size()
    }
}
