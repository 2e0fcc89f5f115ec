//! Frozen: the logs of snug's old versions depend on this file.
//!
//! The price of a place: a guess at the area that taking it will waste.
//!
//! ```text
//!   ##|<-------------- gap -------------->|##
//!   ##|<-- gap -->|  piece  |<--- gap --->|##
//! ```
//!
//! Each horizontal or vertical line through a place lies in a gap, which the piece cuts in two. The
//! price is the waste that this adds over all such lines, plus that of any growth of the box.

use crate::frozen::forecast::Forecast;
use crate::frozen::growth::Growth;
use crate::frozen::weights::{Pricing, Weights};
use crate::shape::TargetShape;
use crate::space::{AXES, OPEN, Pair, greater, lesser};
use boxwise_core::Edges;

/// The end of a strip is worth keeping whole where it is this many typical pieces wide.
const WIDE_OFFCUT: f64 = 4.0;

/// The price of a place, in its parts. Each is an area.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PriceParts {
    pub(crate) gaps: f64,
    pub(crate) growth: f64,
    pub(crate) harm: f64,
    pub(crate) distance: f64,
}

impl PriceParts {
    #[inline]
    pub(crate) fn total(self) -> f64 {
        self.gaps + self.growth + self.harm + self.distance
    }
}

#[derive(Debug)]
pub(crate) struct Prices {
    pricing: Pricing,
    weights: Weights,
    pub(crate) shape: TargetShape,
    forecast: Forecast,
    pub(crate) growth: Growth,
}

impl Prices {
    pub(crate) fn new(pricing: Pricing, weights: Weights, shape: TargetShape) -> Self {
        Self {
            pricing,
            weights,
            shape,
            forecast: Forecast::new(),
            growth: Growth::new(pricing, &weights, shape),
        }
    }

    /// Goes over to the extended prices, with these weights.
    pub(crate) fn extend(&mut self, weights: Weights) {
        (self.pricing, self.weights) = (Pricing::Extended, weights);
        self.forecast.learn(&weights);
        self.growth.expect(self.forecast.typical());
        self.aim_for(1.0);
    }

    /// Drops all that earlier pieces have taught.
    pub(crate) fn forget(&mut self) {
        self.forecast = Forecast::new();
    }

    /// Sets the box's width over its height, for the extended prices.
    pub(crate) fn aim_for(&mut self, aspect: f64) {
        self.growth.aim_for(aspect, &self.weights);
    }

    /// The mean width and height of the recent pieces.
    pub(crate) fn typical(&self) -> Pair {
        self.forecast.typical()
    }

    /// Whether a piece should keep to the left of `space`. At a strip's far edge it would cut a
    /// wide offcut in two.
    #[inline]
    pub(crate) fn keeps_left(&self, space: &Edges) -> bool {
        let (TargetShape::Strip(width), Pricing::Extended) = (self.shape, self.pricing) else {
            return false;
        };
        let is_wide = space.size()[0] > WIDE_OFFCUT * self.forecast.typical()[0];
        space.high == [width, OPEN] && (is_wide || space.low[1] == 0.0)
    }

    #[inline]
    pub(crate) fn observe(&mut self, sizes: &[Pair]) {
        self.forecast.observe(sizes);
        if self.forecast.is_stale() {
            self.forecast.learn(&self.weights);
            self.growth.expect(self.forecast.typical());
        }
    }

    /// The price of a corner of `space`, were its sides unbroken walls. Openings mostly add to it.
    #[inline]
    pub(crate) fn estimate(&self, space: &Edges, size: Pair) -> f64 {
        let along = |axis: usize| {
            let (gaps, is_open) = (self.forecast.along(axis), space.high[axis] == OPEN);
            let available = lesser(space.high[axis], self.growth.limit()[axis]) - space.low[axis];
            let rest = greater(available - size[axis], 0.0);
            let excess = rest - (available - size[axis]);
            let added = gaps.waste(rest, is_open) - gaps.waste(available, is_open);
            size[1 - axis] * added + self.growth.rates()[axis] * excess
        };
        let gaps_and_growth = along(0) + along(1);
        match self.weights.stacking > 0.0 {
            true => gaps_and_growth + self.stacking(space, size),
            false => gaps_and_growth,
        }
    }

    /// The price for how far out the corner of `space` is, across the piece's length.
    #[inline]
    fn stacking(&self, space: &Edges, size: Pair) -> f64 {
        let across = usize::from(size[1] <= size[0]);
        let share = space.low[across] / (self.growth.limit()[across] + size[1 - across]);
        self.weights.stacking * size[0] * size[1] * share
    }

    /// A quick way to tell corners apart: about how much of the place's edge opens on to `others`.
    #[inline]
    pub(crate) fn exposure(&self, place: &Edges, others: &[Edges]) -> f64 {
        let (mut before, mut after) = ([0.0; 2], [0.0; 2]);
        for other in others {
            let shared = place.intersection(other).size();
            for axis in AXES {
                let length_if = |opens: bool| {
                    if opens & (shared[axis] > 0.0) {
                        shared[1 - axis]
                    } else {
                        0.0
                    }
                };
                before[axis] = greater(before[axis], length_if(other.low[axis] < place.low[axis]));
                after[axis] = greater(after[axis], length_if(other.high[axis] > place.high[axis]));
            }
        }
        let typical = self.forecast.typical();
        (before[0] + after[0]) * typical[0] + (before[1] + after[1]) * typical[1]
    }

    /// The price, given all the free rectangles that the place overlaps.
    pub(crate) fn in_full(&self, place: &Edges, overlapped: &[Edges]) -> PriceParts {
        let harms = overlapped.iter().map(|space| self.harm(space, place));
        let (worst, all) = harms.fold((0.0, 0.0), |(worst, all), harm| {
            (greater(worst, harm), all + harm)
        });
        let mut parts = PriceParts {
            gaps: self.gap_waste(0, place, overlapped) + self.gap_waste(1, place, overlapped),
            growth: self.growth.price(place),
            harm: self.weights.harm * worst,
            distance: 0.0,
        };
        if self.pricing == Pricing::Extended {
            parts.harm += self.weights.wider_harm * all;
            parts.distance = self.weights.distance * place.area() * self.distance(place);
        }
        parts
    }

    /// How far out a place is: in a strip, in typical pieces beyond the length so far, and in a
    /// box, as a share of the way to the far corner.
    #[inline]
    fn distance(&self, place: &Edges) -> f64 {
        let (typical, [width, height]) = (self.forecast.typical(), self.growth.limit());
        match self.shape {
            TargetShape::Strip(_) => (place.high[1] - height) / typical[1],
            TargetShape::Aspect(_) => {
                (place.high[0] + place.high[1]) / (width + height + typical[0] + typical[1])
            }
        }
    }

    /// Sums over the lines along `axis`, a run of lines with the same gap at a time.
    #[inline]
    fn gap_waste(&self, axis: usize, place: &Edges, overlapped: &[Edges]) -> f64 {
        let (across, gaps, limit) = (
            1 - axis,
            self.forecast.along(axis),
            self.growth.limit()[axis],
        );
        let (mut total, mut from) = (0.0, place.low[across]);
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
            let up_to_end =
                |at: f64| gaps.waste(greater(lesser(end, limit) - at, 0.0), end == OPEN);
            let added = gaps.waste(place.low[axis] - start, false) + up_to_end(place.high[axis])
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
    pub(crate) fn split(&self, space: &Edges, place: &Edges) -> [Edges; 2] {
        let [_, _, beside, above] = space.around(place);
        let cuts = [
            [beside.clipped([OPEN, place.high[1]]), above],
            [beside, above.clipped([place.high[0], OPEN])],
        ];
        let waste = |part: &Edges| {
            let [width, height] = part.size();
            height * self.forecast.along(0).waste(width, false)
                + width * self.forecast.along(1).waste(height, false)
        };
        let total = |[first, second]: &[Edges; 2]| waste(first) + waste(second);
        cuts[usize::from(total(&cuts[1]) < total(&cuts[0]))]
    }
}
