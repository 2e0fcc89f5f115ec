//! Rows for slivers that lie one way and get ever longer, such as planks sorted by length.
//!
//! ```text
//!   |=====|=====|=====|          Each band is filled with stacks of nearly equal pieces, and
//!   |===|====|====|=====|=====|  the shortest band gets the next. Only the ragged end is lost,
//!   |=|==|===|===|====|=====|    which is half a piece long on average.
//! ```
//!
//! Prices do badly here. No later piece fits what an earlier one leaves, and lengthening the box
//! by a whole piece always looks dearer than thickening it by one.

use crate::space::{Pair, greater, lesser};
use boxwise_core::Rotation;

/// A stream counts as sorted after this many steps up and none down. Distinct sizes in random
/// order do that once in 13 factorial.
const STEPS: usize = 12;
/// Rows suit pieces that are this many times as long as thick, on the mean by squared thickness,
/// in which a few stout pieces count for much.
const SLENDERNESS: f64 = 6.0;
/// The box aims to be this many pieces long, so that the ragged end is about a ninth of it,
const PIECES_PER_ROW: f64 = 4.5;
/// but no more than this many times as long as it is broad.
const STRETCH: f64 = 8.0;
/// A band loses some of a piece's thickness above each stack, and some length to each stack's
/// slant. The two balance when it is about the root of the count thick, in pieces.
const BAND: f64 = 0.3;

/// Watches the order of the pieces' widths, heights and longer sides, and plans the rows.
#[derive(Debug)]
pub(super) struct Rows {
    rotation: Rotation,
    last: [f64; 3],
    /// How often each of the three has risen, unless it has ever fallen.
    rises: [Option<usize>; 3],
    /// The sums of the squares of the widths, of the heights and of the shorter sides.
    squares: [f64; 3],
    axis: Option<usize>,
    breadth: f64,
}

/// The axis that the rows run along, and how far across them the box may be filled.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) axis: usize,
    pub(super) breadth: f64,
}

impl Rows {
    pub(super) fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            last: [0.0; 3],
            rises: [Some(0); 3],
            squares: [0.0; 3],
            axis: None,
            breadth: 0.0,
        }
    }

    /// Counts a piece, and returns the plan for it if the stream suits rows. The pieces have this
    /// total `area`, and the earlier ones end at `extent`.
    #[inline]
    pub(super) fn plan(&mut self, size: Pair, area: f64, extent: Pair) -> Option<Plan> {
        if self.rises == [None; 3] {
            return None;
        }
        self.count(size);
        let lying = usize::from(self.squares[0] < self.squares[1]);
        let longer_side = usize::from(extent[1] > extent[0]);
        let (axis, squared_thicknesses) = match self.rotation {
            Rotation::Allowed => (self.axis.unwrap_or(longer_side), self.squares[2]),
            Rotation::Forbidden => (lying, self.squares[1 - lying]),
        };
        // The first piece rises from nothing, which is no step.
        let is_rising = |key: usize| self.rises[key].is_some_and(|rises| rises > STEPS);
        let lengthens = is_rising(2) || is_rising(lying) && self.squares[1 - lying] < area;
        if !lengthens || area < SLENDERNESS * squared_thicknesses {
            return None;
        }
        let side = PIECES_PER_ROW * self.last[2];
        let aspect = (side * side / area).clamp(1.0, STRETCH);
        let wanted = (area / aspect).sqrt();
        let band = BAND * squared_thicknesses.sqrt();
        self.axis = Some(axis);
        self.breadth = greater(self.breadth, extent[1 - axis]);
        if wanted > self.breadth + 0.5 * band {
            self.breadth = greater(self.breadth + band, wanted);
        }
        Some(Plan {
            axis,
            breadth: self.breadth,
        })
    }

    fn count(&mut self, [width, height]: Pair) {
        let keys = [width, height, greater(width, height)];
        for ((rises, key), last) in self.rises.iter_mut().zip(keys).zip(self.last) {
            *rises = rises
                .filter(|_| key >= last)
                .map(|rises| rises + usize::from(key > last));
        }
        self.last = keys;
        for (sum, side) in self
            .squares
            .iter_mut()
            .zip([width, height, lesser(width, height)])
        {
            *sum += side * side;
        }
    }
}
