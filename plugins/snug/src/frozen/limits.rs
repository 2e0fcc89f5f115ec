//! Frozen: the logs of snug's old versions depend on this file.
//!
//! How far from compact the greedy box may get. These limits prove nothing: they make it denser.

use crate::space::Pair;
use boxwise_core::{Demand, Objective, Rotation};

/// How large the greedy box may be. Version 1's logs depend on the numbers.
pub(crate) struct Limits {
    /// The guarded side may reach the greater of two lengths: this many roots of the pieces' area,
    side_by_area: f64,
    /// and this many times the shorter side that any box for them must have.
    side_by_breadth: f64,
    /// In lower bounds.
    perimeter: f64,
}

impl Limits {
    /// In the order in which they are tried. The first leaves slack for an awkward piece.
    pub(crate) const IN_TURN: [Self; 2] = [
        Self {
            side_by_area: 1.4,
            side_by_breadth: 1.2,
            perimeter: 1.35,
        },
        Self {
            side_by_area: 1.85,
            side_by_breadth: 1.5,
            perimeter: 1.56,
        },
    ];

    /// Whether the box may be `extent`, of which one side is `guarded`.
    pub(crate) fn allow(
        &self,
        rotation: Rotation,
        demand: &Demand,
        extent: Pair,
        guarded: f64,
    ) -> bool {
        let (least_width, least_height) = demand.least_sides(rotation);
        let by_breadth = self.side_by_breadth * least_width.min(least_height);
        let perimeter = Objective::Perimeter.cost(extent[0], extent[1]);
        guarded <= by_breadth.max(self.side_by_area * demand.area().sqrt())
            && perimeter <= self.perimeter * demand.lower_bound(Objective::Perimeter, rotation)
    }
}
