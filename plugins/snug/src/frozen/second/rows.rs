//! Frozen: the logs of snug's old versions depend on this file.
//!
//! The plan for slivers that lie one way and get ever longer.
//!
//! ```text
//!   |=====|=====|=====|          Each band is filled with stacks of nearly equal pieces, and
//!   |===|====|====|=====|=====|  the shortest band gets the next. Only the ragged end is lost,
//!   |=|==|===|===|====|=====|    which is half a piece long on average.
//! ```
//!
//! Prices do badly here. No later piece fits what an earlier one leaves, and lengthening the box
//! by a whole piece always looks dearer than thickening it by one.

use super::trend::Lengthening;
use crate::space::{Pair, greater, lesser};

/// The box aims to be this many pieces long, so that the ragged end is about a ninth of it,
const PIECES_PER_ROW: f64 = 4.5;
/// but no more than this many times as long as it is broad.
const STRETCH: f64 = 8.0;
/// A band loses some of a piece's thickness above each stack, and some length to each stack's
/// slant. The two balance when it is about the root of the count thick, in pieces.
const BAND: f64 = 0.3;

/// Where the rows run, and how far across them the box may be filled.
#[derive(Debug, Default)]
pub(super) struct Rows {
    axis: Option<usize>,
    breadth: f64,
}

impl Rows {
    /// The axis and the breadth for the next piece, in a box that now ends at `extent`.
    pub(super) fn plan(&mut self, stream: Lengthening, extent: Pair) -> (usize, f64) {
        let longer_side = usize::from(extent[1] > extent[0]);
        let axis = *self
            .axis
            .insert(stream.axis.or(self.axis).unwrap_or(longer_side));
        let side = PIECES_PER_ROW * stream.length;
        let aspect = greater(lesser(side * side / stream.area, STRETCH), 1.0);
        let wanted = (stream.area / aspect).sqrt();
        let band = BAND * stream.squared_thicknesses.sqrt();
        self.breadth = greater(self.breadth, extent[1 - axis]);
        if wanted > self.breadth + 0.5 * band {
            self.breadth = greater(self.breadth + band, wanted);
        }
        (axis, self.breadth)
    }
}
