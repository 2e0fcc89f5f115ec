use super::{Outline, geometry};
use crate::exact::{add_down, mul_down};
use crate::{Goal, Guarantee, Objective, Piece, Ratio, Rotation, Tally};
use std::f64::consts::SQRT_2;

/// Every length and bound gives up this share, which is far more than its few roundings add.
const ROUNDING: f64 = 1e-14;

/// What a stream with polygons asks of any box that holds it. Each update takes constant time.
///
/// [`Demand`](crate::Demand) counts the boxes. This counts the shapes within them, and lets each
/// take any angle, so its bounds hold for a packer that nests. A rectangle counts as a polygon.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PolygonDemand {
    polygons: usize,
    uncovered: usize,
    area: f64,
    least_area: f64,
    diameter: f64,
    thickness: f64,
}

impl PolygonDemand {
    /// Counts one more piece of the stream, whether or not it is a polygon's box.
    pub fn add(&mut self, piece: Piece, has_grain: bool, outline: Option<&Outline>) {
        let (area, least_area, diameter, thickness) = match outline.map(Outline::polygon) {
            Some(polygon) => (
                polygon.area(),
                polygon.area_rounded_down(),
                polygon.diameter(),
                polygon.thickness(),
            ),
            None => (
                piece.area(),
                mul_down(piece.width(), piece.height()),
                geometry::length([piece.width(), piece.height()]),
                piece.upright().width(),
            ),
        };
        self.polygons += usize::from(outline.is_some());
        self.uncovered += usize::from(has_grain || !outline.is_none_or(Outline::keeps_guarantee));
        self.area += area;
        self.least_area = add_down(self.least_area, least_area);
        self.diameter = self.diameter.max(diameter * (1.0 - ROUNDING));
        self.thickness = self.thickness.max(thickness - diameter * ROUNDING);
    }

    /// How many of the pieces are polygons. With none, [`Demand`](crate::Demand) is the measure.
    pub fn polygons(&self) -> usize {
        self.polygons
    }

    /// The shapes' total area.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// Like [`Goal::density`], for the shapes in place of the boxes that `tally` has counted.
    pub fn density(&self, goal: impl Into<Goal>, tally: &Tally) -> f64 {
        match tally.demand().count() {
            0 => 0.0,
            _ => goal.into().density(tally) * (self.area / tally.demand().area()).min(1.0),
        }
    }

    /// A lower bound on OPT for the shapes at any angles: their box covers their area, its diagonal
    /// spans every diameter, and its shorter side every thickness.
    pub fn lower_bound(&self, goal: impl Into<Goal>) -> f64 {
        let (diameter, thickness) = (self.diameter, self.thickness);
        // The side that a box needs, beside this one, for its diagonal to span the diameter.
        let other_side = |side: f64| ((diameter - side).max(0.0) * (diameter + side)).sqrt();
        let thinnest_box = thickness * thickness.max(other_side(thickness));
        let area = self.least_area.max(thinnest_box);
        let diagonal_squared = (diameter * diameter).max(2.0 * area);
        let lowered = |bound: f64| bound * (1.0 - ROUNDING);
        match goal.into() {
            Goal::Plane(Objective::Area) => lowered(area),
            Goal::Plane(Objective::Square) => lowered(diagonal_squared / 2.0),
            Goal::Plane(Objective::Perimeter) => {
                lowered(2.0 * (diagonal_squared + 2.0 * area).sqrt())
            }
            Goal::Within(container) => {
                let usable = container.usable();
                let filled = self.least_area / usable.width();
                let length = filled.max(thickness).max(other_side(usable.width()));
                match usable.height() {
                    Some(height) => lowered(filled / height).ceil(),
                    None if length == 0.0 => 0.0,
                    None => lowered(length + 2.0 * container.margin()),
                }
            }
        }
    }

    /// Cost over [`lower_bound`](Self::lower_bound), which the true ratio never exceeds; 1 with no
    /// pieces.
    pub fn ratio_to_bound(&self, goal: impl Into<Goal>, tally: &Tally) -> f64 {
        let goal = goal.into();
        match tally.demand().count() {
            0 => 1.0,
            _ => goal.cost(tally) / self.lower_bound(goal),
        }
    }

    /// How many pieces the sqrt 2 argument does not cover; see [`Outline::keeps_guarantee`].
    pub fn uncovered(&self) -> usize {
        self.uncovered
    }

    /// What an algorithm's guarantee for rectangles gives on this stream: sqrt 2 times a constant
    /// for the perimeter, rounded up to two places, if it rotates and every piece is covered.
    ///
    /// The constant must be proved against [`Demand::lower_bound`](crate::Demand::lower_bound).
    pub fn guarantee(&self, for_boxes: Guarantee, rotation: Rotation) -> Option<Guarantee> {
        let Ratio::Below(constant) = for_boxes.ratio else {
            return None;
        };
        let perimeter = |limit| Guarantee::new(Objective::Perimeter, Ratio::Below(limit));
        let follows =
            for_boxes == perimeter(constant) && rotation.is_allowed() && self.uncovered == 0;
        follows.then(|| perimeter((100.0 * SQRT_2 * constant).ceil() / 100.0))
    }
}
