//! The price of a place: a guess at the area that taking it will waste.
//!
//! ```text
//!   ##|<-------------- gap -------------->|##
//!   ##|<-- gap -->|  piece  |<--- gap --->|##
//! ```
//!
//! Each horizontal or vertical line through a place lies in a gap, which the piece cuts in two. The
//! price is the waste that this adds over all such lines, plus that of any growth of the box.

use super::forecast::Forecast;
use super::growth::Growth;
use crate::shape::TargetShape;
use crate::space::{OPEN, Pair, greater, lesser};
use crate::weights::Weights;
use boxwise_core::Edges;
use wide::{CmpEq, CmpGt, CmpLt, f64x2};

/// The end of a strip is worth keeping whole where it is this many typical pieces wide.
const WIDE_OFFCUT: f64 = 4.0;

#[derive(Debug)]
pub(super) struct Prices {
    weights: Weights,
    pub(super) shape: TargetShape,
    forecast: Forecast,
    pub(super) growth: Growth,
}

impl Prices {
    pub(super) fn new(weights: Weights, shape: TargetShape) -> Self {
        Self {
            weights,
            shape,
            forecast: Forecast::new(),
            growth: Growth::new(&weights, shape),
        }
    }

    /// Drops all that earlier pieces have taught.
    pub(super) fn forget(&mut self) {
        self.forecast = Forecast::new();
    }

    /// The mean width and height of the recent pieces.
    pub(super) fn typical(&self) -> Pair {
        self.forecast.typical()
    }

    /// Whether a piece should keep to the left of `space`. At a strip's far edge it would cut a
    /// wide offcut in two.
    #[inline]
    pub(super) fn keeps_left(&self, space: &Edges) -> bool {
        let TargetShape::Strip(width) = self.shape else {
            return false;
        };
        let is_wide = space.size()[0] > WIDE_OFFCUT * self.forecast.typical()[0];
        space.high == [width, OPEN] && (is_wide || space.low[1] == 0.0)
    }

    #[inline(always)]
    pub(super) fn observe(&mut self, sizes: &[Pair]) {
        self.forecast.observe(sizes);
        if self.forecast.is_stale() {
            self.forecast.learn(&self.weights);
            self.growth.expect(self.forecast.typical());
        }
    }

    /// The price of a corner of `space`, were its sides unbroken walls. Openings mostly add to it.
    #[inline(always)]
    pub(super) fn estimate(&self, space: &Edges, size: Pair) -> f64 {
        let high = f64x2::new(space.high);
        let open = high.cmp_eq(f64x2::splat(OPEN)).move_mask();
        let gap = high.fast_min(f64x2::new(self.growth.limit())) - f64x2::new(space.low);
        let slack = gap - f64x2::new(size);
        let rest = slack.fast_max(f64x2::ZERO);
        let added = self.forecast.wastes(rest, open) - self.forecast.wastes(gap, open);
        let growth = f64x2::new(self.growth.rates()) * (rest - slack);
        let [along_x, along_y] = (f64x2::new([size[1], size[0]]) * added + growth).to_array();
        along_x + along_y
    }

    /// A quick way to tell corners apart: about how much of the place's edge opens on to `others`.
    #[inline(always)]
    pub(super) fn exposure(&self, place: &Edges, others: &[Edges]) -> f64 {
        let (low, high) = (f64x2::new(place.low), f64x2::new(place.high));
        let (mut before, mut after) = (f64x2::ZERO, f64x2::ZERO);
        for other in others {
            let (other_low, other_high) = (f64x2::new(other.low), f64x2::new(other.high));
            let shared = high.fast_min(other_high) - low.fast_max(other_low);
            let [width, height] = shared.to_array();
            let lengths = f64x2::new([height, width]) & shared.cmp_gt(f64x2::ZERO);
            before = before.fast_max(lengths & other_low.cmp_lt(low));
            after = after.fast_max(lengths & high.cmp_lt(other_high));
        }
        let [along_x, along_y] =
            ((before + after) * f64x2::new(self.forecast.typical())).to_array();
        along_x + along_y
    }

    /// The price, given all the free rectangles that the place overlaps.
    pub(super) fn in_full(&self, place: &Edges, overlapped: &[Edges]) -> f64 {
        let harms = overlapped.iter().map(|space| self.harm(space, place));
        let (worst, all) = harms.fold((0.0, 0.0), |(worst, all), harm| {
            (greater(worst, harm), all + harm)
        });
        let gaps = self.gap_waste(0, place, overlapped) + self.gap_waste(1, place, overlapped);
        let harm = self.weights.harm * worst + self.weights.wider_harm * all;
        // In a strip, this is how many typical pieces the place ends beyond the length so far.
        let distance = (place.high[1] - self.growth.limit()[1]) / self.forecast.typical()[1];
        gaps + self.growth.price(place) + harm + self.weights.distance * place.area() * distance
    }

    /// Sums over the lines along `axis`, a run of lines with the same gap at a time.
    #[inline]
    fn gap_waste(&self, axis: usize, place: &Edges, overlapped: &[Edges]) -> f64 {
        let across = 1 - axis;
        let limit = self.growth.limit()[axis];
        let mut total = 0.0;
        let mut from = place.low[across];
        while from < place.high[across] {
            let (mut start, mut end, mut to) =
                (place.low[axis], place.high[axis], place.high[across]);
            for space in overlapped {
                if space.low[across] > from {
                    to = lesser(to, space.low[across]);
                } else if space.high[across] > from {
                    to = lesser(to, space.high[across]);
                    (start, end) = (
                        lesser(start, space.low[axis]),
                        greater(end, space.high[axis]),
                    );
                }
            }
            let up_to_end = |at: f64| {
                self.forecast
                    .waste(axis, greater(lesser(end, limit) - at, 0.0), end == OPEN)
            };
            let added = self.forecast.waste(axis, place.low[axis] - start, false)
                + up_to_end(place.high[axis])
                - up_to_end(start);
            total += (to - from) * added;
            from = to;
        }
        total
    }

    /// How much less use `space` is to a large piece once the place is taken.
    #[inline]
    fn harm(&self, space: &Edges, place: &Edges) -> f64 {
        let typical = self.forecast.typical();
        let worth = |part: Edges| {
            let part = part.clipped(self.growth.limit());
            let ([width, height], area) = (part.size(), part.area());
            area * area / ((width.abs() + typical[0]) * (height.abs() + typical[1]))
        };
        worth(*space)
            - space
                .around(place)
                .into_iter()
                .map(worth)
                .fold(0.0, greater)
    }

    /// Cuts the rest of a space in two, in the way that wastes less. The place is at its lower left.
    #[inline]
    pub(super) fn split(&self, space: &Edges, place: &Edges) -> [Edges; 2] {
        let [_, _, beside, above] = space.around(place);
        let cuts = [
            [beside.clipped([OPEN, place.high[1]]), above],
            [beside, above.clipped([place.high[0], OPEN])],
        ];
        let waste = |part: &Edges| {
            let [width, height] = part.size();
            height * self.forecast.waste(0, width, false)
                + width * self.forecast.waste(1, height, false)
        };
        let total = |[first, second]: &[Edges; 2]| waste(first) + waste(second);
        cuts[usize::from(total(&cuts[1]) < total(&cuts[0]))]
    }
}
