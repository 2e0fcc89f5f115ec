//! Version 1: shelves that lengthen with the area so far. Old logs depend on its placements, and on
//! those of snug's version 2, which falls back on it. So nothing here may change a placement.
//!
//! ```text
//!   with rotation                     without
//!   |[##][#]..........:               |#|  |#|
//!   |[############]   :               |#|##|#|#|     columns, for the other pieces
//!   |[###][##][####]  :               +-----------
//!   +-----------------:--             |[####][###]   rows, for the wide ones
//!                tau sqrt A           |[#########]
//! ```
//!
//! A long piece gets a shelf of its own. Any other joins the open shelf of its class of thickness,
//! unless that would pass the length `tau sqrt A`; then a new one opens. The perimeter stays below
//! 3.71 times the optimum, or 3.08 times with rotation. `docs/proofs/earlier` has the proof.

mod rule;
mod shelf;
mod stack;

pub use rule::Rule;
pub use shelf::{Direction, Reason, Shelf, Shelved};
pub use stack::Stack;

use boxwise_core::{
    Algorithm, PackError, Packer, Piece, Placement, Rect, Request, Response, Rotation, Shape,
    ShapeKind, register,
};

register!(
    Algorithm::new("dynshelf-trans", "1", |_| {
        Ok(Box::new(DynamicShelf::new(Rotation::Forbidden)))
    })
    .about("Rows and columns that lengthen with the area so far; kept for its logs")
    .guaranteeing(&[Rule::of(Rotation::Forbidden).guarantee()])
);
register!(
    Algorithm::new("dynshelf-rot", "1", |_| {
        Ok(Box::new(DynamicShelf::new(Rotation::Allowed)))
    })
    .about("Rows that lengthen with the area so far; kept for its logs")
    .rotating()
    .obeying_grain()
    .guaranteeing(&[Rule::of(Rotation::Allowed).guarantee()])
);

/// Version 1 of the dynamic shelf packer. [`Paid`](crate::Paid) and [`Spiral`](crate::Spiral) have
/// better ratios.
///
/// With rotation, every piece lies flat in a row, and the rows rise from the x axis. Without, wide
/// pieces go in rows below that axis, and the others in columns that stand on it.
///
/// ```
/// use boxwise_core::{Packer, Piece, Placement, Rotation};
/// use boxwise_dynamic_shelf::DynamicShelf;
///
/// let mut shelves = DynamicShelf::new(Rotation::Allowed);
/// assert_eq!(shelves.place(Piece::new(9.0, 4.0)?)?, Placement::at(0.0, 0.0));
/// assert_eq!(shelves.place(Piece::new(2.0, 1.0)?)?, Placement::at(0.0, 4.0));
/// assert_eq!(shelves.place(Piece::new(3.0, 1.0)?)?, Placement::at(2.0, 4.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct DynamicShelf {
    rotation: Rotation,
    area: f64,
    /// Each stack, with the corner where its next shelf starts.
    rows: (Stack, [f64; 2]),
    columns: (Stack, [f64; 2]),
}

impl DynamicShelf {
    /// A packer with no shelves yet.
    pub fn new(rotation: Rotation) -> Self {
        let rows = match rotation {
            Rotation::Allowed => Direction::Up,
            Rotation::Forbidden => Direction::Down,
        };
        Self {
            rotation,
            area: 0.0,
            rows: (Stack::new(rows), [0.0; 2]),
            columns: (Stack::new(Direction::Right), [0.0; 2]),
        }
    }

    fn shelf_length(&self) -> f64 {
        Rule::of(self.rotation).shelf_length(self.area)
    }
}

impl Packer for DynamicShelf {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let (piece, rotates) = (request.piece, self.rotation.is_allowed());
        self.area += piece.area();
        let longest = self.shelf_length();
        let turns = rotates && !request.has_grain && piece.height() > piece.width();
        let (stack, corner) = if rotates || Rule::suits_a_row(piece) {
            &mut self.rows
        } else {
            &mut self.columns
        };
        let shelved = stack.put(piece.turned_if(turns), longest, *corner);
        if shelved.reason != Reason::Joined {
            *corner = shelved.shelf.next_corner();
        }
        let placement = shelved.placement.turned_if(turns);
        let explain = || shelved.explanation();
        Ok(Response::explained(request, placement, explain))
    }

    fn overlay(&self) -> Vec<Shape> {
        let longest = self.shelf_length();
        let ((rows, [_, rows_end]), (columns, [columns_end, _])) = (&self.rows, &self.columns);
        let limits = [
            Rect::new(longest, rows_end.min(0.0), 0.0, rows_end.abs()),
            Rect::new(0.0, longest, *columns_end, 0.0),
        ];
        let limits = limits
            .into_iter()
            .filter(|line| line.width + line.height > 0.0)
            .map(|line| Shape::new(ShapeKind::Limit, line))
            .map(|line| line.meaning("shelf length").named("τ√A", None));
        let shelves = rows.overlay(longest).chain(columns.overlay(longest));
        shelves.chain(limits).collect()
    }
}
