//! Keeps the box near the least perimeter that any packing could have.
//!
//! The cap proves nothing: that is the guard's job. But the guard steps in only near its ratio, and
//! until then the prices would buy density with a long, thin box.

use crate::space::{AXES, Pair, greater, lesser};
use boxwise_core::Rotation;

/// What the pieces so far need of any box.
#[derive(Debug)]
pub(super) struct Cap {
    rotation: Rotation,
    area: f64,
    /// The greatest width and height; with rotation, the greatest longer and shorter side.
    longest: Pair,
}

impl Cap {
    pub(super) fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            area: 0.0,
            longest: [0.0; 2],
        }
    }

    /// Counts the arriving piece.
    #[inline]
    pub(super) fn add(&mut self, [width, height]: Pair) {
        let sides = match self.rotation {
            Rotation::Allowed => [greater(width, height), lesser(width, height)],
            Rotation::Forbidden => [width, height],
        };
        self.longest = AXES.map(|axis| greater(self.longest[axis], sides[axis]));
        self.area += width * height;
    }

    #[inline]
    pub(super) fn area(&self) -> f64 {
        self.area
    }

    /// The box of least perimeter that has the pieces' area and holds each piece alone.
    fn least_box(&self) -> Pair {
        let long = usize::from(self.longest[1] > self.longest[0]);
        let mut sides = [greater(self.longest[long], self.area.sqrt()); 2];
        sides[1 - long] = greater(self.longest[1 - long], self.area / sides[long]);
        sides
    }

    /// Whether the box may grow from `now` to `size` under a cap of `most`. A box that is over the
    /// cap already may still grow in any way that does not raise its ratio.
    pub(super) fn allows(&self, most: f64, now: Pair, size: Pair) -> bool {
        let ratio = self.ratio(size);
        ratio <= most || ratio <= self.ratio(now)
    }

    /// A box's perimeter over the least.
    ///
    /// Without rotation, a side counts as at least that of the least box. A thin sliver could
    /// lengthen it to that at any moment, and would add nothing to the bound.
    pub(super) fn ratio(&self, size: Pair) -> f64 {
        let least = self.least_box();
        let [width, height] = match self.rotation {
            Rotation::Allowed => size,
            Rotation::Forbidden => AXES.map(|axis| greater(size[axis], least[axis])),
        };
        (width + height) / (least[0] + least[1])
    }
}
