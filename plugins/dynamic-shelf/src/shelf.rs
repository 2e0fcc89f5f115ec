//! A shelf: a row or a column in which pieces lie end to end.

use boxwise_core::exact::add_up;
use boxwise_core::{Edges, Piece, Shape, ShapeKind};
use std::collections::BTreeMap;

/// The open shelves, at most one of each class, by the class's exponent.
pub(crate) type OpenShelves = BTreeMap<i32, Shelf>;

/// The way in which a shelf runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Orientation {
    Row,
    Column,
}

impl Orientation {
    pub(crate) const BOTH: [Self; 2] = [Self::Row, Self::Column];

    /// The axis along the shelf: 0 for x, 1 for y. It also indexes pairs of rows and columns.
    pub(crate) const fn along(self) -> usize {
        self as usize
    }

    /// The axis across the shelf.
    pub(crate) const fn across(self) -> usize {
        1 - self.along()
    }

    /// The sides of an unturned piece in such a shelf.
    pub(crate) fn sides_of(self, piece: Piece) -> Sides {
        let size = [piece.width(), piece.height()];
        Sides {
            length: size[self.along()],
            thickness: size[self.across()],
        }
    }
}

/// A piece's size along its shelf and across it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sides {
    pub(crate) length: f64,
    pub(crate) thickness: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shelf {
    pub(crate) orientation: Orientation,
    /// The thickness that was asked for. The edges may be further apart, by rounding.
    pub(crate) thickness: f64,
    /// All that it may fill. Its far end may be infinite.
    pub(crate) edges: Edges,
    /// The coordinate at which its last piece ends.
    pub(crate) filled_to: f64,
    /// The area of its pieces.
    pub(crate) area: f64,
}

impl Shelf {
    /// An empty shelf from the lower left corner `start` to the coordinate `end`.
    pub(crate) fn new(orientation: Orientation, thickness: f64, start: [f64; 2], end: f64) -> Self {
        let mut high = [end; 2];
        high[orientation.across()] = add_up(start[orientation.across()], thickness);
        Self {
            orientation,
            thickness,
            edges: Edges { low: start, high },
            filled_to: start[orientation.along()],
            area: 0.0,
        }
    }

    pub(crate) fn has_room_for(&self, sides: Sides) -> bool {
        add_up(self.filled_to, sides.length) <= self.edges.high[self.orientation.along()]
    }

    /// Puts a piece after the last one, and returns what it covers.
    pub(crate) fn append(&mut self, sides: Sides) -> Edges {
        let along = self.orientation.along();
        let across = self.orientation.across();
        let mut covered = self.edges;
        covered.low[along] = self.filled_to;
        covered.high[along] = add_up(self.filled_to, sides.length);
        covered.high[across] = add_up(covered.low[across], sides.thickness);
        self.filled_to = covered.high[along];
        self.area += sides.length * sides.thickness;
        covered
    }

    /// The shelf from its start to the coordinate `end`.
    pub(crate) fn up_to(&self, end: f64) -> Edges {
        let mut edges = self.edges;
        edges.high[self.orientation.along()] = end;
        edges
    }
}

pub(crate) fn closed_shape(shelf: &Edges) -> Shape {
    Shape::new(ShapeKind::Region, shelf.rect()).meaning("closed shelf")
}

pub(crate) fn open_shape(shelf: &Edges) -> Shape {
    Shape::new(ShapeKind::Cell, shelf.rect()).meaning("open shelf")
}
