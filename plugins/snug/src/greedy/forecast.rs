//! What a gap of a given length is likely to waste, judging by the recent pieces.

use crate::space::{AXES, Classes, Pair, greater, lesser};
use crate::weights::Weights;
use std::collections::VecDeque;
use wide::f64x2;

type GapClasses = Classes<4>;

/// The table runs from ten octaves below the typical length to six above.
const CLASSES: usize = 256;
const CLASSES_BELOW_TYPICAL: i64 = 160;
/// How many pieces are remembered.
const MEMORY: usize = 2048;

/// The recent sizes, and the tables made from them. Pieces count in proportion to their area, and
/// newer ones for more, since a sorted stream never returns to its old sizes.
#[derive(Debug)]
pub(super) struct Forecast {
    /// Each size with its piece's number. A piece that may turn has two sizes.
    recent: VecDeque<(Pair, f64)>,
    piece_count: f64,
    /// The area from which the tables were made, and what has arrived since.
    known_area: f64,
    new_area: f64,
    new_count: usize,
    typical: Pair,
    /// For each axis, the range of lengths that its tables cover.
    shortest: Pair,
    longest: Pair,
    /// For each axis, the price of a unit of length: in gaps that end at a wall, then in open ones.
    rates: [[[f64; CLASSES]; 2]; 2],
}

impl Forecast {
    pub(super) fn new() -> Self {
        Self {
            recent: VecDeque::new(),
            piece_count: 0.0,
            known_area: 0.0,
            new_area: 0.0,
            new_count: 0,
            typical: [0.0; 2],
            shortest: [0.0; 2],
            longest: [0.0; 2],
            rates: [[[0.0; CLASSES]; 2]; 2],
        }
    }

    /// The mean width and height.
    #[inline]
    pub(super) fn typical(&self) -> Pair {
        self.typical
    }

    /// The tables are rings, so that no offset is needed.
    #[inline]
    fn index(&self, axis: usize, length: f64) -> usize {
        let covered = lesser(greater(length, self.shortest[axis]), self.longest[axis]);
        GapClasses::of(covered) as usize % CLASSES
    }

    /// How much of a gap along `axis` is likely to stay empty.
    #[inline]
    pub(super) fn waste(&self, axis: usize, length: f64, is_open: bool) -> f64 {
        length * self.rates[axis][usize::from(is_open)][self.index(axis, length)]
    }

    /// The same for both axes at once. `open` has a bit for each axis.
    #[inline(always)]
    pub(super) fn wastes(&self, lengths: f64x2, open: i32) -> f64x2 {
        let covered = lengths
            .fast_max(f64x2::new(self.shortest))
            .fast_min(f64x2::new(self.longest))
            .to_array();
        let rate = |axis: usize| {
            self.rates[axis][(open >> axis) as usize % 2]
                [GapClasses::of(covered[axis]) as usize % CLASSES]
        };
        lengths * f64x2::new([rate(0), rate(1)])
    }

    #[inline(always)]
    pub(super) fn observe(&mut self, sizes: &[Pair]) {
        for &size in sizes {
            if self.recent.len() == MEMORY {
                self.recent.pop_front();
            }
            self.recent.push_back((size, self.piece_count));
            self.new_count += 1;
            self.new_area += size[0] * size[1];
        }
        self.piece_count += 1.0;
    }

    /// Whether the pieces that are news to the tables are half of those known, by count or by area.
    #[inline]
    pub(super) fn is_stale(&self) -> bool {
        2 * self.new_count > self.recent.len() || 2.0 * self.new_area > self.known_area
    }

    /// Makes the tables anew.
    #[inline(never)]
    pub(super) fn learn(&mut self, weights: &Weights) {
        let oldest = self.recent.front().map_or(0.0, |&(_, number)| number);
        let step = weights.recency / (self.piece_count - oldest);
        let weight = |size: Pair, number: f64| size[0] * size[1] * (1.0 + step * (number - oldest));
        let (mut area, mut total, mut moments) = (0.0, 0.0, [0.0; 2]);
        for &(size, number) in &self.recent {
            area += size[0] * size[1];
            total += weight(size, number);
            moments = AXES.map(|axis| moments[axis] + size[axis] * weight(size, number));
        }
        self.typical = moments.map(|moment| moment / total);
        let first = self
            .typical
            .map(|length| GapClasses::of(length) - CLASSES_BELOW_TYPICAL);
        self.shortest = first.map(GapClasses::least_length);
        self.longest = first.map(|first| GapClasses::least_length(first + CLASSES as i64 - 1));
        let mut by_class = [[0.0; CLASSES]; 2];
        for &(size, number) in &self.recent {
            for axis in AXES {
                by_class[axis][self.index(axis, size[axis])] += weight(size, number);
            }
        }
        for axis in AXES {
            let typical = self.typical[axis];
            let mut fitting = 0.0;
            let [closed, open] = &mut self.rates[axis];
            for class in first[axis]..first[axis] + CLASSES as i64 {
                let index = class as usize % CLASSES;
                fitting += by_class[axis][index] / total;
                let unfit = (1.0 - fitting) * weights.dead_gap * weights.rare_share
                    / (weights.rare_share + fitting);
                let far_end = typical
                    / (GapClasses::least_length(class) + weights.half_waste_length * typical);
                closed[index] = unfit + far_end;
                open[index] = weights.open_discount * closed[index];
            }
        }
        self.known_area = area;
        (self.new_area, self.new_count) = (0.0, 0);
    }
}
