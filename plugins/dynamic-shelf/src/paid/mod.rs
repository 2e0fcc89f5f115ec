//! The rule Paid, as `docs/proofs/Paid.v` defines it. Logs depend on its placements.

mod greedy;
#[cfg(test)]
mod tests;

pub(crate) use greedy::GuardedPaid;

use crate::classes::Classes;
use crate::shelf::{OpenShelves, Orientation, Shelf, Sides, closed_shape, open_shape};
use crate::shelving::{Shelving, Step};
use boxwise_core::exact::sub_down;
use boxwise_core::{
    Edges, Guarantee, Objective, PackError, Packer, Piece, Placement, Ratio, Request, Response,
    Shape,
};

/// A shelf pays with this many times the area that it holds.
const AREA_WEIGHT: f64 = 5.0;

/// The packer `dynshelf-trans`, which never turns a piece.
///
/// ```text
///   |#|   |#|
///   |#|###|#|#|       Columns stand on the x axis. They take the pieces that are not much
///   |#|###|#|#|       wider than tall.
///   +-------------
///   |[####][###]      Rows hang below it, and take the others.
///   |[#########]
/// ```
///
/// A shelf has no set length. It stays open until it holds enough area to pay for its thickness,
/// and the price rises with the thickness of the shelves that have closed.
#[derive(Debug, Default)]
pub struct Paid {
    classes: Classes,
    /// The open rows and the open columns.
    open: [OpenShelves; 2],
    /// `u` and `v`: the thickness of the closed rows, and of the closed columns.
    paid: [f64; 2],
    /// `C`: the area of the pieces outside open shelves.
    settled_area: f64,
    /// Where the next column starts. Only a greedy packer raises it above the x axis.
    anchor: [f64; 2],
    /// `-D`: the bottom of the lowest row.
    bottom: f64,
    /// For the overlay.
    closed: Vec<Edges>,
}

impl Paid {
    pub(crate) const GUARANTEES: &[Guarantee] = &[
        Guarantee::new(Objective::Perimeter, Ratio::Below(3.18)),
        Guarantee::new(Objective::Square, Ratio::Below(20.6)),
    ];

    /// A packer with no shelves yet.
    pub fn new() -> Self {
        Self::default()
    }

    fn put(&mut self, piece: Piece) -> Shelving {
        // A piece that is no wider than tall needs no class to be sent to a column. So the first
        // class is always the first piece's thickness.
        let is_row = piece.is_wide() && piece.width() > self.classes.of(piece.height()).thickness;
        let orientation = if is_row {
            Orientation::Row
        } else {
            Orientation::Column
        };
        let sides = orientation.sides_of(piece);
        let class = self.classes.of(sides.thickness);

        if piece.area() * AREA_WEIGHT >= self.cost(orientation, sides.thickness) {
            let shelf = self.new_shelf(orientation, sides.thickness);
            return self.append_and_close(shelf, sides, Step::PaysAlone);
        }
        let (mut shelf, step) = match self.open[orientation.along()].remove(&class.exponent) {
            Some(shelf) => (shelf, Step::Joins),
            None => (self.new_shelf(orientation, class.thickness), Step::Opens),
        };
        if (shelf.area + piece.area()) * AREA_WEIGHT >= self.cost(orientation, shelf.thickness) {
            return self.append_and_close(shelf, sides, Step::JoinsAndPays);
        }
        let covered = shelf.append(sides);
        self.open[orientation.along()].insert(class.exponent, shelf);
        Shelving::new(step, shelf, covered)
    }

    /// `t(c + t)`: what closing a shelf of this thickness adds to `Q = u² + uv + v²`.
    fn cost(&self, orientation: Orientation, thickness: f64) -> f64 {
        let price = 2.0 * self.paid[orientation.along()] + self.paid[orientation.across()];
        thickness * (price + thickness)
    }

    fn new_shelf(&mut self, orientation: Orientation, thickness: f64) -> Shelf {
        match orientation {
            Orientation::Row => {
                self.bottom = sub_down(self.bottom, thickness);
                Shelf::new(orientation, thickness, [0.0, self.bottom], f64::INFINITY)
            }
            Orientation::Column => {
                let column = Shelf::new(orientation, thickness, self.anchor, f64::INFINITY);
                self.anchor[0] = column.edges.high[0];
                column
            }
        }
    }

    fn append_and_close(&mut self, mut shelf: Shelf, sides: Sides, step: Step) -> Shelving {
        let covered = shelf.append(sides);
        self.paid[shelf.orientation.along()] += shelf.thickness;
        self.settled_area += shelf.area;
        self.closed.push(shelf.up_to(shelf.filled_to));
        Shelving::new(step, shelf, covered)
    }
}

impl Packer for Paid {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.put(piece).placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        Ok(self.put(request.piece).answer(request))
    }

    /// An open shelf is drawn as far as it must at least be filled before it can close.
    fn overlay(&self) -> Vec<Shape> {
        let open = self.open.iter().flat_map(OpenShelves::values).map(|shelf| {
            let owed = self.cost(shelf.orientation, shelf.thickness) / AREA_WEIGHT - shelf.area;
            open_shape(&shelf.up_to(shelf.filled_to + owed.max(0.0) / shelf.thickness))
        });
        self.closed.iter().map(closed_shape).chain(open).collect()
    }
}
