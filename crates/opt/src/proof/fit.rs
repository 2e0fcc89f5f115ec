//! The exact search on one box of a given size, for strips and sheets.

use super::model::{MOST_PARTS, Part, Shape, Target, Units, float};
use super::sweep::{Halt, Sweep};
use crate::budget::{Budget, Spent};
use crate::packing::Draft;
use boxwise_core::{Piece, Placement};

/// Whether some pieces fit a box.
#[derive(Clone)]
pub(crate) enum Fit {
    Yes(Draft),
    No,
    /// There are more pieces than the search holds, and the largest of them are not refuted.
    Unknown,
}

/// Decides it for pieces of whole sides, each with its index and whether it may turn.
pub(crate) fn fit(
    pieces: impl Iterator<Item = (usize, Piece, bool)>,
    (width, height): (f64, f64),
    budget: &mut Budget,
) -> Result<Fit, Spent> {
    // The sweep branches least along the box's longer side.
    let transposed = width > height;
    let (width, height) = (width.min(height), width.max(height));
    let mut parts: Vec<Part> = pieces
        .map(|(index, piece, turns)| part(index, piece.turned_if(transposed), turns))
        .collect();
    let count = parts.len();
    budget.spend(200 * count)?;
    let rank = |part: &Part| {
        let Shape {
            width: w,
            height: h,
            ..
        } = part.shapes[0];
        let bulk = (float(w) / width + 0.1) * (float(h) / height + 0.1);
        (!bulk.to_bits(), w, h, part.shapes.len())
    };
    parts.sort_by_cached_key(rank);
    parts.truncate(MOST_PARTS);
    for number in 1..parts.len() {
        parts[number].is_repeat = rank(&parts[number]) == rank(&parts[number - 1]);
    }
    let target = Target::of_box(width, height);
    let widths = (width as Units, width as Units);
    match Sweep::refute(&parts, &mut 1, count, target, widths, budget) {
        Ok(()) => Ok(Fit::No),
        Err(Halt::Scheduled) => Ok(Fit::Unknown),
        Err(Halt::Spent) => Err(Spent),
        Err(Halt::Packed(slots)) => {
            let placed = parts.iter().zip(slots).map(|(part, slot)| {
                let (x, y) = (float(slot.x), float(slot.y));
                let corner = if transposed {
                    Placement::at(y, x)
                } else {
                    Placement::at(x, y)
                };
                (part.index, corner.turned_if(slot.shape.turned))
            });
            Ok(Fit::Yes(placed.collect()))
        }
    }
}

fn part(index: usize, piece: Piece, turns: bool) -> Part {
    let shape = |turned: bool| {
        let piece = piece.turned_if(turned);
        Shape {
            width: piece.width() as Units,
            height: piece.height() as Units,
            turned,
        }
    };
    let shapes = if turns {
        vec![shape(!piece.is_wide()), shape(piece.is_wide())]
    } else {
        vec![shape(false)]
    };
    Part {
        index,
        shapes,
        area: piece.area(),
        is_repeat: false,
    }
}
