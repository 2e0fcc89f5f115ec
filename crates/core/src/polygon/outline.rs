use super::chain::Chain;
use super::pose::within_a_turn;
use super::{Point, Polygon, PolygonError, Pose, geometry};
use crate::exact::{add_down, sub_down};
use crate::{Arrival, Piece, Placement};
use std::sync::Arc;

/// A triangle fills exactly half of its box, so rounding needs this share as leeway. The proved
/// constants have more than that to spare.
const LEEWAY: f64 = 1e-9;

/// A polygon as it lies in its box.
///
/// The box follows from the polygon and the pose by correctly rounded operations, so
/// [`Outline::new`] rebuilds a stored outline exactly, on any platform. Copies of a part share one
/// outline.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    polygon: Arc<Polygon>,
    pose: Pose,
    /// The box's lower left corner, once the polygon is turned about its first point.
    corner: Point,
    piece: Piece,
}

/// A polygon where it was placed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Placed {
    /// How far it was turned, in degrees counter-clockwise, from 0 to below 360.
    pub angle: f64,
    /// Its points, in the order in which they were given.
    pub points: Vec<Point>,
}

impl Outline {
    /// The polygon in this pose, if that is a true rotation by an angle that it allows.
    pub fn new(polygon: Arc<Polygon>, pose: Pose) -> Result<Self, PolygonError> {
        if !pose.is_sound() || !polygon.angles().allow(pose.degrees) {
            return Err(PolygonError::BadPose);
        }
        let (corner, [width, height]) = measure(&polygon, pose);
        Ok(Self {
            piece: Piece::new(width, height)?,
            polygon,
            pose,
            corner,
        })
    }

    /// The polygon, as its file gave it.
    pub fn polygon(&self) -> &Arc<Polygon> {
        &self.polygon
    }

    /// How the polygon is turned in its box.
    pub fn pose(&self) -> Pose {
        self.pose
    }

    /// The box, which is what a packer gets.
    pub fn piece(&self) -> Piece {
        self.piece
    }

    /// Whether the polygon's angles forbid a packer to turn the box by a further quarter.
    pub fn has_grain(&self) -> bool {
        !self.polygon.angles().allow(self.pose.degrees + 90.0)
    }

    /// Whether `piece` can stand for the box. A container rounds boxes up, so it may be larger.
    pub fn fits(&self, piece: Piece) -> bool {
        self.piece.width() <= piece.width() && self.piece.height() <= piece.height()
    }

    /// Whether the sqrt 2 argument covers it under an algorithm that rotates: the polygon is
    /// convex, fills half of its box, and lets the box turn. Free angles always give the last two.
    pub fn keeps_guarantee(&self) -> bool {
        let fills_half = self.piece.area() <= 2.0 * self.polygon.area() * (1.0 + LEEWAY);
        self.polygon.is_convex() && fills_half && !self.has_grain()
    }

    /// The polygon when its box, recorded as `piece`, goes to `placement`.
    ///
    /// A turned box is turned counter-clockwise. Every point is within `placement.rect(piece)`,
    /// whether the numbers are read as `f64`s or as the decimals that they print as.
    pub fn placed(&self, piece: Piece, placement: Placement) -> Placed {
        let rect = placement.rect(piece);
        let right = last_within(rect.x, rect.width);
        let top = last_within(rect.y, rect.height);
        let points = self.polygon.points();
        let place = |&point: &Point| {
            let posed = self.pose.apply(geometry::minus(point, points[0]));
            let [mut x, mut y] = geometry::minus(posed, self.corner);
            if placement.rotated {
                (x, y) = (self.piece.height() - y, x);
            }
            [
                tidy(rect.x + x, rect.width).min(right).max(rect.x) + 0.0,
                tidy(rect.y + y, rect.height).min(top).max(rect.y) + 0.0,
            ]
        };
        let further = if placement.rotated { 90.0 } else { 0.0 };
        Placed {
            angle: within_a_turn(self.pose.degrees + further),
            points: points.iter().map(place).collect(),
        }
    }
}

impl From<Arc<Outline>> for Arrival {
    fn from(outline: Arc<Outline>) -> Self {
        let mut arrival = Self::from(outline.piece());
        arrival.has_grain = outline.has_grain();
        arrival.outline = Some(outline);
        arrival
    }
}

/// The lower left corner and the sides of the box around the polygon in this pose.
pub(super) fn measure(polygon: &Polygon, pose: Pose) -> (Point, [f64; 2]) {
    let first = polygon.points()[0];
    let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
    for &corner in polygon.hull() {
        let [x, y] = pose.apply(geometry::minus(corner, first));
        low = [low[0].min(x), low[1].min(y)];
        high = [high[0].max(x), high[1].max(y)];
    }
    (low, geometry::minus(high, low).map(|side| tidy(side, side)))
}

/// The sides that [`measure`] gives, in logarithmic time. `chain` holds the polygon's hull.
pub(super) fn sides(polygon: &Polygon, chain: &Chain, pose: Pose) -> [f64; 2] {
    let first = polygon.points()[0];
    [0, 1].map(|axis| {
        let along = |corner| pose.apply(geometry::minus(corner, first))[axis];
        let side = chain.greatest(1.0, along) + chain.greatest(1.0, |corner| -along(corner));
        tidy(side, side)
    })
}

/// The nearest decimal of six places.
fn short_decimal(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}

/// Takes the noise of rounding off a short decimal, so that 0.4 - 0.1 is 0.3 as typed.
fn tidy(value: f64, size: f64) -> f64 {
    let short = short_decimal(value);
    let is_noise = (short - value).abs() <= 1e-13 * size;
    if is_noise && value.abs() < 1e9 {
        short
    } else {
        value
    }
}

/// A coordinate near `start + side` that does not pass it, as an `f64` or as a printed decimal.
fn last_within(start: f64, side: f64) -> f64 {
    let end = add_down(start, side);
    let largest = start.abs().max(side).max(end.abs());
    let is_short = |value: f64| largest < 1e9 && short_decimal(value) == value;
    let is_whole = |value: f64| largest < 1e15 && value.fract() == 0.0;
    if is_whole(start) && is_whole(side) {
        end
    } else if is_short(start) && is_short(side) {
        end.min(short_decimal(end))
    } else {
        // Each of the three printed decimals is within half a last place of its number.
        sub_down(end, 1.5 * (largest.next_up() - largest))
    }
}
