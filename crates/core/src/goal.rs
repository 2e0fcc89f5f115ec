use crate::{Container, Demand, Objective, Rotation, Tally};
use std::fmt;

/// A decimal's `f64` may be a hair above it, so a bound from areas gives up this share.
const ROUNDING: f64 = 1e-13;

/// What a run is measured by: an [`Objective`] in the open plane, or how much of a [`Container`] it
/// uses, which is a strip's length or the number of sheets.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Goal {
    /// Keep the bounding box small.
    Plane(Objective),
    /// Use little of the container.
    Within(Container),
}

impl Goal {
    /// The container's own goal if there is one, and else the objective.
    pub fn of(objective: Objective, container: Option<Container>) -> Self {
        container.map_or(Self::Plane(objective), Self::Within)
    }

    /// The name used on the command line and in output.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plane(objective) => objective.name(),
            Self::Within(container) if container.has_sheets() => "sheets",
            Self::Within(_) => "length",
        }
    }

    /// The objective, in the open plane.
    pub fn objective(self) -> Option<Objective> {
        if let Self::Plane(objective) = self {
            Some(objective)
        } else {
            None
        }
    }

    /// The container, if there is one.
    pub fn container(self) -> Option<Container> {
        if let Self::Within(container) = self {
            Some(container)
        } else {
            None
        }
    }

    /// What the packing costs. A strip's length includes its margin at both ends.
    #[inline]
    pub fn cost(self, tally: &Tally) -> f64 {
        match self {
            Self::Plane(objective) => tally.cost(objective),
            Self::Within(container) if container.has_sheets() => tally.sheets() as f64,
            Self::Within(strip) => {
                let grid = strip.grid();
                tally.bounds().rect().map_or(0.0, |rect| {
                    grid.length(grid.steps(rect.y + rect.height) + grid.steps(strip.margin()))
                })
            }
        }
    }

    /// The share that the pieces cover: of their box, of the strip's used length, or of their
    /// sheets.
    pub fn density(self, tally: &Tally) -> f64 {
        match self {
            Self::Within(container) if tally.demand().count() > 0 => {
                (tally.demand().area() / (self.cost(tally) * unit_area(container))).min(1.0)
            }
            _ => tally.density(),
        }
    }

    /// A lower bound on OPT that takes constant time. In a container it holds for any padding.
    #[inline]
    pub fn lower_bound(self, demand: &Demand, rotation: Rotation) -> f64 {
        let container = match self {
            Self::Plane(objective) => return demand.lower_bound(objective, rotation),
            Self::Within(container) => container,
        };
        let usable = container.usable();
        let filled = demand.area() / unit_area(usable) * (1.0 - ROUNDING);
        if container.has_sheets() || demand.count() == 0 {
            return filled.ceil();
        }
        let (shorter, longer) = demand.least_sides(rotation);
        // A piece too long to lie across the strip must stand.
        let lies_flat = rotation.is_allowed() && longer <= usable.width();
        let tallest = if lies_flat { shorter } else { longer };
        let grid = container.grid();
        grid.length(grid.steps_up(filled.max(tallest)) + 2.0 * grid.steps(container.margin()))
    }

    /// Cost over [`lower_bound`](Self::lower_bound), which the true ratio never exceeds; 1 with no
    /// pieces.
    #[inline]
    pub fn ratio_to_bound(self, tally: &Tally, rotation: Rotation) -> f64 {
        match tally.demand().count() {
            0 => 1.0,
            _ => self.cost(tally) / self.lower_bound(tally.demand(), rotation),
        }
    }
}

/// The area of one sheet, or of one unit of a strip's length.
fn unit_area(container: Container) -> f64 {
    container.width() * container.height().unwrap_or(1.0)
}

impl From<Objective> for Goal {
    fn from(objective: Objective) -> Self {
        Self::Plane(objective)
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Piece, Placement};

    #[test]
    fn a_full_container_meets_its_bound_whatever_the_decimals() {
        let mut tally = Tally::default();
        for (x, y) in [
            (0.0, 0.0),
            (0.1, 0.0),
            (0.2, 0.0),
            (0.0, 0.1),
            (0.1, 0.1),
            (0.2, 0.1),
        ] {
            tally.add(
                Piece::clamped(0.1, if y > 0.0 { 0.2 } else { 0.1 }),
                Placement::at(x, y),
            );
        }
        let goals = [Container::strip(0.3), Container::sheet(0.3, 0.3)];
        for (container, cost) in goals.into_iter().zip([0.3, 1.0]) {
            let goal = Goal::Within(container.unwrap());
            assert_eq!(goal.cost(&tally), cost);
            assert_eq!(goal.lower_bound(tally.demand(), Rotation::Forbidden), cost);
        }
    }

    #[test]
    fn a_piece_longer_than_the_strip_is_wide_must_stand() {
        let demand: Demand = [Piece::clamped(9.0, 1.0)].into_iter().collect();
        let bound = |width| {
            Goal::Within(Container::strip(width).unwrap()).lower_bound(&demand, Rotation::Allowed)
        };
        assert_eq!([bound(8.0), bound(9.0)], [9.0, 1.0]);
    }
}
