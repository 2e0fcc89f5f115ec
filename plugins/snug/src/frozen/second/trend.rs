//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Notices a sorted stream of slivers, on which the basic prices fail.

use crate::space::{Pair, greater, lesser};
use boxwise_core::Rotation;

/// A stream counts as sorted after this many steps one way and none back. Distinct sizes in random
/// order do that once in 13 factorial.
const STEPS: usize = 12;
/// Slivers are this many times as long as they are thick, on the mean by area,
const SLENDERNESS: f64 = 16.0;
/// and they matter where they are this share of the side of a square that has all the area.
const SHARE_OF_SIDE: f64 = 0.25;

/// Rows suit pieces that are this many times as long as thick, on the mean by squared thickness,
/// in which a few stout pieces count for much.
const ROW_SLENDERNESS: f64 = 6.0;

/// A stream of slivers that get ever longer, and that all lie one way or may be turned to.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lengthening {
    /// The axis that they lie along, unless they may turn.
    pub(super) axis: Option<usize>,
    /// That of the latest piece.
    pub(super) length: f64,
    pub(super) area: f64,
    pub(super) squared_thicknesses: f64,
}

/// What people sort by: width, height, area, the longer side and the shorter.
type Keys = [f64; 5];

/// How often one key has risen and fallen from a piece to the next.
#[derive(Clone, Copy, Debug, Default)]
struct Steps {
    up: usize,
    down: usize,
}

impl Steps {
    fn is_rising(self) -> bool {
        self.down == 0 && self.up >= STEPS
    }

    fn is_falling(self) -> bool {
        self.up == 0 && self.down >= STEPS
    }

    fn is_sorted(self) -> bool {
        self.is_rising() || self.is_falling()
    }
}

/// The order of the stream so far. It costs nothing once every key has gone both ways, which takes
/// a few pieces of an ordinary stream.
#[derive(Debug, Default)]
pub(super) struct Trend {
    last: Option<Keys>,
    steps: [Steps; 5],
    is_unsorted: bool,
    area: f64,
    /// Sums over the pieces' longer sides: of their squares, and of those times the area.
    squares: f64,
    squares_by_area: f64,
    /// Sums of the squares of the widths, of the heights and of the shorter sides.
    thicknesses: [f64; 3],
}

impl Trend {
    /// Counts a piece, and tells whether the stream is one of slivers in an awkward order.
    #[inline]
    pub(super) fn finds_sorted_slivers(&mut self, size: Pair, rotation: Rotation) -> bool {
        !self.is_unsorted && {
            self.count(size);
            self.is_awkward(rotation) && self.has_slivers()
        }
    }

    fn count(&mut self, [width, height]: Pair) {
        let (area, long) = (width * height, greater(width, height));
        let keys = [width, height, area, long, lesser(width, height)];
        let last = self.last.replace(keys).unwrap_or(keys);
        for ((steps, key), last) in self.steps.iter_mut().zip(keys).zip(last) {
            steps.up += usize::from(key > last);
            steps.down += usize::from(key < last);
        }
        self.is_unsorted = self.steps.iter().all(|it| it.up > 0 && it.down > 0);
        for (sum, side) in self.thicknesses.iter_mut().zip([width, height, keys[4]]) {
            *sum += side * side;
        }
        self.area += area;
        self.squares += long * long;
        self.squares_by_area += long * long * area;
    }

    /// The basic prices cope with the largest first and, if pieces may turn, the smallest first.
    fn is_awkward(&self, rotation: Rotation) -> bool {
        let [width, height, area, long, short] = self.steps;
        let by_a_side = [width, height, long, short]
            .into_iter()
            .any(Steps::is_sorted);
        !area.is_falling() && (by_a_side || (area.is_rising() && !rotation.is_allowed()))
    }

    fn has_slivers(&self) -> bool {
        let felt = SHARE_OF_SIDE * self.area;
        self.squares >= SLENDERNESS * self.area && self.squares_by_area >= felt * felt
    }

    /// What rows need to know, if the stream suits them.
    #[inline]
    pub(super) fn lengthening(&self, rotation: Rotation) -> Option<Lengthening> {
        if self.is_unsorted {
            return None;
        }
        let [widths, heights, shorter_sides] = self.thicknesses;
        let axis = usize::from(widths < heights);
        let squared_thicknesses = match rotation {
            Rotation::Allowed => shorter_sides,
            Rotation::Forbidden => lesser(widths, heights),
        };
        let (length, area) = (self.last?[3], self.area);
        let lengthens = self.steps[3].is_rising()
            || self.steps[axis].is_rising() && self.thicknesses[1 - axis] < area;
        // Longer pieces need a very long box, which is a trap if later ones must lie across it.
        let is_safe = rotation.is_allowed() || length * length <= area;
        (lengthens && is_safe && area >= ROW_SLENDERNESS * squared_thicknesses).then_some(
            Lengthening {
                axis: (!rotation.is_allowed()).then_some(axis),
                length,
                area,
                squared_thicknesses,
            },
        )
    }

    /// Whether the order promises ever wider pieces, and ever taller ones.
    pub(super) fn lengthens(&self, rotation: Rotation) -> [bool; 2] {
        let [width, height, area, long, _] = self.steps.map(Steps::is_rising);
        match rotation {
            Rotation::Allowed => [long; 2],
            Rotation::Forbidden => [width, height].map(|side| side || area || long),
        }
    }
}
