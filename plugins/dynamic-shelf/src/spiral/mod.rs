//! The rule Spiral, as `docs/proofs/Spiral.v` defines it. Logs depend on its placements.

mod grain;
mod greedy;
#[cfg(test)]
mod tests;

pub(crate) use greedy::GuardedSpiral;

use crate::classes::{Class, Classes};
use crate::shelf::{OpenShelves, Orientation, Shelf, Sides, closed_shape, open_shape};
use crate::shelving::{Shelving, Step};
use boxwise_core::exact::{add_up, sub_down};
use boxwise_core::{
    Edges, Guarantee, Objective, PackError, Packer, Piece, Placement, Ratio, Request, Response,
    Shape, ShapeKind,
};

/// A piece that is longer than the box is a plank if it is over this many times as long as thick.
const PLANK_ASPECT: f64 = 5.0;

/// The packer `dynshelf-rot`, which turns each piece to lie along its shelf.
///
/// ```text
///         [###][##]......|#|
///      |#|[############] |#|      Each new shelf runs along the whole of the box's longer side,
///      |#|[#####]|##|    |.|      on top or at the right, so the box stays nearly square.
///      |#+----------------------
///      |#|[####################]  A plank would stretch the box. It lies in the cellar,
///    porch        cellar          or stands in the porch.
/// ```
#[derive(Debug, Default)]
pub struct Spiral {
    classes: Classes,
    open: OpenShelves,
    /// The open rows and the open columns for pieces with a grain.
    open_for_grain: [OpenShelves; 2],
    /// The box, which includes the porch. It stands on the x axis, and `-X` is its left edge.
    frame: Edges,
    /// `-D`: the bottom of the cellar.
    bottom: f64,
    // For the overlay: the regions around the planks, and the closed shelves.
    cellar: Edges,
    porch: Edges,
    closed: Vec<Edges>,
}

impl Spiral {
    pub(crate) const GUARANTEES: &[Guarantee] =
        &[Guarantee::new(Objective::Perimeter, Ratio::Below(2.49))];

    /// A packer with an empty box.
    pub fn new() -> Self {
        Self::default()
    }

    fn put(&mut self, piece: Piece) -> Shelving {
        let sides = lying_flat(piece);
        let (_, longer_side) = self.longer_side();
        let is_plank = sides.length > longer_side && sides.length > PLANK_ASPECT * sides.thickness;
        // The first piece fixes the classes, even if it needs none.
        let class = self.classes.of(sides.thickness);
        let shelving = if is_plank {
            self.put_plank(sides)
        } else {
            self.put_in_box(sides, class)
        };
        turned_to_suit(piece, shelving)
    }

    fn put_plank(&mut self, sides: Sides) -> Shelving {
        let Sides { length, thickness } = sides;
        let top = self.frame.high[1];
        let (step, mut shelf, region) = if add_up(self.bottom, length) > top {
            self.bottom = sub_down(self.bottom, thickness);
            let row = Shelf::new(Orientation::Row, thickness, [0.0, self.bottom], length);
            (Step::Cellar, row, &mut self.cellar)
        } else {
            self.frame.low[0] = sub_down(self.frame.low[0], thickness);
            let start = [self.frame.low[0], self.bottom];
            let column = Shelf::new(Orientation::Column, thickness, start, top);
            (Step::Porch, column, &mut self.porch)
        };
        let covered = shelf.append(sides);
        *region = region.union(&covered);
        Shelving::new(step, shelf, covered)
    }

    fn put_in_box(&mut self, sides: Sides, class: Class) -> Shelving {
        if let Some(shelving) = self.put_alone_if_long(sides) {
            return shelving;
        }
        if let Some(shelving) = join(self.open.get_mut(&class.exponent), sides) {
            return shelving;
        }
        let mut shelf = self.new_shelf(class.thickness);
        let covered = shelf.append(sides);
        let full = self.open.insert(class.exponent, shelf);
        Shelving::new(self.give_up(full), shelf, covered)
    }

    /// Gives a piece with `36w >= 7P` a shelf of its own, and first stretches the box if need be.
    fn put_alone_if_long(&mut self, sides: Sides) -> Option<Shelving> {
        let (orientation, longer_side) = self.longer_side();
        let step = if longer_side == 0.0 {
            Step::StartsBox
        } else if sides.length > longer_side {
            Step::StretchesBox
        } else if 36.0 * sides.length >= 7.0 * self.half_perimeter() {
            Step::IsLong
        } else {
            return None;
        };
        if step != Step::IsLong {
            let along = orientation.along();
            self.frame.high[along] = add_up(self.frame.low[along], sides.length);
        }
        let mut shelf = self.new_shelf(sides.thickness);
        let covered = shelf.append(sides);
        self.closed.push(shelf.edges);
        Some(Shelving::new(step, shelf, covered))
    }

    /// Adds a shelf along the box's longer side.
    fn new_shelf(&mut self, thickness: f64) -> Shelf {
        let (orientation, _) = self.longer_side();
        let mut start = self.frame.low;
        start[orientation.across()] = self.frame.high[orientation.across()];
        let end = self.frame.high[orientation.along()];
        let shelf = Shelf::new(orientation, thickness, start, end);
        self.frame.high = shelf.edges.high;
        shelf
    }

    /// Closes the shelf that a new one has replaced, if any, and says which step that was.
    fn give_up(&mut self, full: Option<Shelf>) -> Step {
        self.closed.extend(full.map(|shelf| shelf.edges));
        full.map_or(Step::Opens, |_| Step::Replaces)
    }

    /// The way in which the next shelf runs, and the longest piece that it could hold.
    fn longer_side(&self) -> (Orientation, f64) {
        let width = sub_down(self.frame.high[0], self.frame.low[0]);
        let height = self.frame.high[1];
        if width >= height {
            (Orientation::Row, width)
        } else {
            (Orientation::Column, height)
        }
    }

    /// `P`.
    #[inline]
    fn half_perimeter(&self) -> f64 {
        let [width, height] = self.frame.size();
        width + height
    }
}

fn lying_flat(piece: Piece) -> Sides {
    Orientation::Column.sides_of(piece.upright())
}

/// Marks the piece as turned if its longer side did not already run along its shelf.
fn turned_to_suit(piece: Piece, mut shelving: Shelving) -> Shelving {
    let unturned = shelving.orientation().sides_of(piece);
    shelving.placement.rotated = unturned.length < unturned.thickness;
    shelving
}

fn join(shelf: Option<&mut Shelf>, sides: Sides) -> Option<Shelving> {
    let shelf = shelf.filter(|shelf| shelf.has_room_for(sides))?;
    let covered = shelf.append(sides);
    Some(Shelving::new(Step::Joins, *shelf, covered))
}

impl Packer for Spiral {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.put(piece).placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let shelving = if request.has_grain {
            self.put_unturned(request.piece)
        } else {
            self.put(request.piece)
        };
        Ok(shelving.answer(request))
    }

    fn overlay(&self) -> Vec<Shape> {
        let for_planks = [self.cellar, self.porch]
            .into_iter()
            .filter(Edges::has_area)
            .map(|edges| Shape::new(ShapeKind::Limit, edges.rect()).meaning("cellar or porch"));
        let open = self.open_for_grain.iter().chain([&self.open]);
        let open = open.flat_map(OpenShelves::values);
        let closed = self.closed.iter().map(closed_shape);
        closed
            .chain(open.map(|shelf| open_shape(&shelf.edges)))
            .chain(for_planks)
            .collect()
    }
}
