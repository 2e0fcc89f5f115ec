//! What it costs to enlarge the box.

use crate::rates::rates_at;
use crate::shape::TargetShape;
use crate::space::{AXES, OPEN, Pair, greater};
use crate::weights::Weights;
use boxwise_core::Edges;

/// The frontier can follow the ragged edge of about this many pieces.
const MOST_PIECES_PER_ROW: f64 = 100.0;
/// A longer side grows by a band: this share of the geometric mean of the box and a piece. That
/// balances what is lost along each band against the last band's emptiness.
const BAND: f64 = 0.15;

#[derive(Debug)]
pub(super) struct Growth {
    shape: TargetShape,
    area_price: f64,
    dear_growth: f64,
    typical: Pair,
    limit: Pair,
    rates: Pair,
    reach: Pair,
}

impl Growth {
    pub(super) fn new(weights: &Weights, shape: TargetShape) -> Self {
        let width = match shape {
            TargetShape::Strip(width) => width,
            TargetShape::Aspect(_) => 0.0,
        };
        Self {
            shape,
            area_price: weights.area,
            dear_growth: weights.dear_growth,
            typical: [0.0; 2],
            limit: [width, 0.0],
            rates: [0.0; 2],
            reach: [OPEN; 2],
        }
    }

    /// The far corner of the box that may be filled at no charge.
    #[inline]
    pub(super) fn limit(&self) -> Pair {
        self.limit
    }

    /// The price of the first unit of growth along each axis.
    #[inline]
    pub(super) fn rates(&self) -> Pair {
        self.rates
    }

    /// A place that goes beyond this is not worth a look while there are others.
    #[inline]
    pub(super) fn reach(&self) -> Pair {
        self.reach
    }

    /// Sets the size of the pieces to come.
    pub(super) fn expect(&mut self, typical: Pair) {
        self.typical = typical;
        self.update_rates();
    }

    fn update_rates(&mut self) {
        if self.limit[1] > 0.0 {
            self.rates = self.rates_at(self.limit);
            let dear = self.dear_growth * self.typical[0] * self.typical[1];
            self.reach = AXES.map(|axis| self.limit[axis] + dear / self.rates[axis]);
        }
    }

    fn rates_at(&self, size: Pair) -> Pair {
        match self.shape {
            TargetShape::Strip(width) => [self.area_price * width; 2],
            TargetShape::Aspect(aspect) => rates_at(size, aspect, self.typical, self.area_price),
        }
    }

    #[inline]
    pub(super) fn price(&self, place: &Edges) -> f64 {
        let growth = AXES.map(|axis| greater(place.high[axis] - self.limit[axis], 0.0));
        if growth == [0.0; 2] {
            return 0.0;
        }
        let rates = self.rates_at(AXES.map(|axis| self.limit[axis] + 0.5 * growth[axis]));
        rates[0] * growth[0] + rates[1] * growth[1]
    }

    /// Moves the limit past `place`.
    #[inline]
    pub(super) fn include(&mut self, place: &Edges) {
        for axis in AXES {
            if place.high[axis] > self.limit[axis] {
                let pieces_per_row = self.limit[1 - axis] / self.typical[1 - axis];
                let crowding = 1.0 - MOST_PIECES_PER_ROW / pieces_per_row.max(MOST_PIECES_PER_ROW);
                let band = BAND * crowding * (self.limit[axis] * self.typical[axis]).sqrt();
                // Counting in pieces keeps the limit whole when they are.
                let step = place.size()[axis];
                self.limit[axis] = place.high[axis] + (band / step).floor() * step;
                self.update_rates();
            }
        }
    }
}
