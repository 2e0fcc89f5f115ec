//! Frozen: the logs of snug's old versions depend on this file.
//!
//! What a box costs at the extended prices. Growth is priced as the difference between two boxes,
//! so a leap is judged as truly as a small step.

use crate::frozen::weights::Weights;
use crate::space::{AXES, Pair};

/// A blend of the box's area, its perimeter squared and its longer side squared.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BoxCost {
    area: f64,
    perimeter_weight: f64,
    shape: f64,
    evenness: f64,
    /// Multiplying the sides by these makes the intended box a square.
    units: Pair,
    /// What growth along each axis is multiplied by.
    lean: Pair,
}

#[inline]
fn eighth_power(value: f64) -> f64 {
    let fourth = (value * value) * (value * value);
    fourth * fourth
}

impl BoxCost {
    pub(crate) fn new(weights: &Weights, aspect: f64) -> Self {
        Self {
            area: weights.area,
            perimeter_weight: weights.perimeter_weight,
            shape: weights.shape,
            evenness: weights.evenness,
            units: [aspect.sqrt().recip(), aspect.sqrt()],
            lean: [1.0; 2],
        }
    }

    /// Flat pieces enlarge the box less by lying on top, so they would build a tower. This makes
    /// growth along the pieces cheaper, by a factor that stays within `evenness` and its inverse.
    pub(crate) fn expect(&mut self, typical: Pair) {
        let [width, height] = self.squared_up(typical);
        let tallness = (height / width).sqrt().sqrt();
        let lean = (tallness + self.evenness) / (1.0 + self.evenness * tallness);
        self.lean = [lean, lean.recip()];
    }

    #[inline]
    fn squared_up(&self, size: Pair) -> Pair {
        AXES.map(|axis| size[axis] * self.units[axis])
    }

    /// The 8-norm stands for the longer side. It is smooth, and needs only exact square roots.
    #[inline]
    fn of(&self, size: Pair) -> f64 {
        let [width, height] = self.squared_up(size);
        let mean = 0.5 * (width + height);
        let longer_squared = (eighth_power(width) + eighth_power(height)).sqrt().sqrt();
        self.area * width * height
            + self.perimeter_weight * mean * mean
            + self.shape * longer_squared
    }

    /// The price of enlarging the box `from` to the box `to`.
    #[inline]
    pub(crate) fn between(&self, from: Pair, to: Pair) -> f64 {
        let (before, after) = (self.of(from), self.of(to));
        if from[1] == to[1] {
            return self.lean[0] * (after - before);
        }
        if from[0] == to[0] {
            return self.lean[1] * (after - before);
        }
        // Each axis pays for its step, taken first and taken last, so that neither is favoured.
        let (wider, taller) = (self.of([to[0], from[1]]), self.of([from[0], to[1]]));
        let along_x = (wider - before) + (after - taller);
        let along_y = (taller - before) + (after - wider);
        0.5 * (self.lean[0] * along_x + self.lean[1] * along_y)
    }

    /// The price of the first unit of growth along each axis.
    pub(crate) fn rates(&self, size: Pair) -> Pair {
        let sides = self.squared_up(size);
        let powers = sides.map(eighth_power);
        let (mean, sum) = (0.5 * (sides[0] + sides[1]), powers[0] + powers[1]);
        AXES.map(|axis| {
            let of_longer = 2.0 * sum.sqrt().sqrt() * (powers[axis] / sum) / sides[axis];
            let slope =
                self.area * sides[1 - axis] + self.perimeter_weight * mean + self.shape * of_longer;
            slope * self.units[axis] * self.lean[axis]
        })
    }
}
