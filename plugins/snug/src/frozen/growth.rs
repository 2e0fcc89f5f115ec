//! Frozen: the logs of snug's old versions depend on this file.
//!
//! What it costs to enlarge the box.

use crate::frozen::box_cost::BoxCost;
use crate::frozen::weights::{Pricing, Weights};
use crate::rates::rates_at;
use crate::shape::TargetShape;
use crate::space::{AXES, OPEN, Pair, greater};
use boxwise_core::Edges;

/// The frontier can follow the ragged edge of about this many pieces.
const MOST_PIECES_PER_ROW: f64 = 100.0;
/// A longer side grows by a band: this share of the geometric mean of the box and a piece. That
/// balances what is lost along each band against the last band's emptiness.
const BAND: f64 = 0.15;

/// How growth is priced.
#[derive(Debug)]
enum GrowthPrice {
    /// So much for a unit of a strip's length.
    Flat(f64),
    /// For a box of this aspect.
    Basic {
        aspect: f64,
        area_price: f64,
    },
    Extended(BoxCost),
}

#[derive(Debug)]
pub(crate) struct Growth {
    growth_price: GrowthPrice,
    dear_growth: f64,
    least_band: f64,
    typical: Pair,
    limit: Pair,
    rates: Pair,
    reach: Pair,
}

impl Growth {
    pub(crate) fn new(pricing: Pricing, weights: &Weights, shape: TargetShape) -> Self {
        let area_price = weights.area;
        let (growth_price, width) = match (shape, pricing) {
            (TargetShape::Strip(width), _) => (GrowthPrice::Flat(area_price * width), width),
            (TargetShape::Aspect(aspect), Pricing::Basic) => {
                (GrowthPrice::Basic { aspect, area_price }, 0.0)
            }
            (TargetShape::Aspect(aspect), Pricing::Extended) => {
                (GrowthPrice::Extended(BoxCost::new(weights, aspect)), 0.0)
            }
        };
        Self {
            growth_price,
            dear_growth: weights.dear_growth,
            least_band: weights.least_band,
            typical: [0.0; 2],
            limit: [width, 0.0],
            rates: [0.0; 2],
            reach: [OPEN; 2],
        }
    }

    /// The far corner of the box that may be filled at no charge.
    #[inline]
    pub(crate) fn limit(&self) -> Pair {
        self.limit
    }

    /// The price of the first unit of growth along each axis.
    #[inline]
    pub(crate) fn rates(&self) -> Pair {
        self.rates
    }

    /// A place that goes beyond this is not worth a look while there are others.
    #[inline]
    pub(crate) fn reach(&self) -> Pair {
        self.reach
    }

    /// Goes over to the extended prices, for a box of this aspect.
    pub(crate) fn aim_for(&mut self, aspect: f64, weights: &Weights) {
        self.growth_price = GrowthPrice::Extended(BoxCost::new(weights, aspect));
        (self.dear_growth, self.least_band) = (weights.dear_growth, weights.least_band);
        self.expect(self.typical);
    }

    /// Sets the size of the pieces to come.
    pub(crate) fn expect(&mut self, typical: Pair) {
        self.typical = typical;
        if let GrowthPrice::Extended(cost) = &mut self.growth_price {
            cost.expect(typical);
        }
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
        match self.growth_price {
            GrowthPrice::Flat(rate) => [rate; 2],
            GrowthPrice::Basic { aspect, area_price } => {
                rates_at(size, aspect, self.typical, area_price)
            }
            GrowthPrice::Extended(ref cost) => cost.rates(size),
        }
    }

    #[inline]
    pub(crate) fn price(&self, place: &Edges) -> f64 {
        let growth = AXES.map(|axis| greater(place.high[axis] - self.limit[axis], 0.0));
        if growth == [0.0; 2] {
            return 0.0;
        }
        if let GrowthPrice::Extended(cost) = &self.growth_price {
            let enlarged = AXES.map(|axis| greater(place.high[axis], self.limit[axis]));
            return cost.between(self.limit, enlarged);
        }
        let rates = self.rates_at(AXES.map(|axis| self.limit[axis] + 0.5 * growth[axis]));
        rates[0] * growth[0] + rates[1] * growth[1]
    }

    /// Moves the limit past `place`.
    #[inline]
    pub(crate) fn include(&mut self, place: &Edges) {
        for axis in AXES {
            if place.high[axis] > self.limit[axis] {
                let pieces_per_row = self.limit[1 - axis] / self.typical[1 - axis];
                let crowding = 1.0 - MOST_PIECES_PER_ROW / pieces_per_row.max(MOST_PIECES_PER_ROW);
                let band = BAND * crowding * (self.limit[axis] * self.typical[axis]).sqrt()
                    + self.least_band * self.typical[axis];
                // Counting in pieces keeps the limit whole when they are.
                let step = place.size()[axis];
                self.limit[axis] = place.high[axis] + (band / step).floor() * step;
                self.update_rates();
            }
        }
    }
}
