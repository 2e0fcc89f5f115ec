//! Frozen: the logs of snug's old versions depend on this file.
//!
//! What a gap of a given length is likely to waste, judging by the recent pieces.

use crate::frozen::weights::Weights;
use crate::space::{AXES, Classes, Pair, greater, lesser};
use std::collections::VecDeque;

type GapClasses = Classes<4>;

/// The table runs from ten octaves below the typical length to six above.
const CLASSES: usize = 256;
const CLASSES_BELOW_TYPICAL: i64 = 160;
/// How many pieces are remembered.
const MEMORY: usize = 2048;

/// The forecast for gaps along one axis.
#[derive(Debug)]
pub(crate) struct Gaps {
    shortest: f64,
    longest: f64,
    /// The price of a unit of length: for gaps that end at a wall, then for open ones.
    rates: [[f64; CLASSES]; 2],
}

impl Gaps {
    /// The table is a ring, so that no offset is needed.
    #[inline]
    fn index(&self, length: f64) -> usize {
        GapClasses::of(lesser(greater(length, self.shortest), self.longest)) as usize % CLASSES
    }

    #[inline]
    pub(crate) fn waste(&self, length: f64, is_open: bool) -> f64 {
        length * self.rates[usize::from(is_open)][self.index(length)]
    }

    fn learn(
        &mut self,
        weights: &Weights,
        typical: f64,
        lengths_and_shares: impl Iterator<Item = (f64, f64)>,
    ) {
        let first = GapClasses::of(typical) - CLASSES_BELOW_TYPICAL;
        let classes = first..first + CLASSES as i64;
        (self.shortest, self.longest) = (
            GapClasses::least_length(first),
            GapClasses::least_length(classes.end - 1),
        );
        let mut shares = [0.0; CLASSES];
        lengths_and_shares.for_each(|(length, share)| shares[self.index(length)] += share);
        let mut fitting = 0.0;
        for class in classes {
            let index = class as usize % CLASSES;
            fitting += shares[index];
            let unfit = (1.0 - fitting) * weights.dead_gap * weights.rare_share
                / (weights.rare_share + fitting);
            let rate = unfit
                + typical / (GapClasses::least_length(class) + weights.half_waste_length * typical);
            (self.rates[0][index], self.rates[1][index]) = (rate, weights.open_discount * rate);
        }
    }
}

/// The recent sizes, and the tables made from them. Pieces count in proportion to their area, and
/// newer ones for more, since a sorted stream never returns to its old sizes.
#[derive(Debug)]
pub(crate) struct Forecast {
    /// Each size with its piece's number. A piece that may turn has two sizes.
    recent: VecDeque<(Pair, f64)>,
    piece_count: f64,
    /// The area from which the tables were made, and what has arrived since.
    known_area: f64,
    new_area: f64,
    new_count: usize,
    typical: Pair,
    gaps: [Gaps; 2],
}

impl Forecast {
    pub(crate) fn new() -> Self {
        let gaps = AXES.map(|_| Gaps {
            shortest: 0.0,
            longest: 0.0,
            rates: [[0.0; CLASSES]; 2],
        });
        Self {
            recent: VecDeque::new(),
            piece_count: 0.0,
            known_area: 0.0,
            new_area: 0.0,
            new_count: 0,
            typical: [0.0; 2],
            gaps,
        }
    }

    /// The mean width and height.
    #[inline]
    pub(crate) fn typical(&self) -> Pair {
        self.typical
    }

    #[inline]
    pub(crate) fn along(&self, axis: usize) -> &Gaps {
        &self.gaps[axis]
    }

    #[inline]
    pub(crate) fn observe(&mut self, sizes: &[Pair]) {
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
    pub(crate) fn is_stale(&self) -> bool {
        2 * self.new_count > self.recent.len() || 2.0 * self.new_area > self.known_area
    }

    pub(crate) fn learn(&mut self, weights: &Weights) {
        let area = |size: Pair| size[0] * size[1];
        let oldest = self.recent.front().map_or(0.0, |&(_, number)| number);
        let step = weights.recency / (self.piece_count - oldest);
        let weighed = self.recent.iter().map(|&(size, number)| {
            let freshness = 1.0 + step * (number - oldest);
            (size, area(size) * freshness)
        });
        let per_weight = weighed
            .clone()
            .map(|(_, weight)| weight)
            .sum::<f64>()
            .recip();
        for axis in AXES {
            let shares = weighed
                .clone()
                .map(|(size, weight)| (size[axis], weight * per_weight));
            self.typical[axis] = shares.clone().map(|(length, share)| length * share).sum();
            self.gaps[axis].learn(weights, self.typical[axis], shares);
        }
        self.known_area = self.recent.iter().map(|&(size, _)| area(size)).sum();
        (self.new_area, self.new_count) = (0.0, 0);
    }
}
