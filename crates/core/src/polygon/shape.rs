use super::chain::Chain;
use super::{Angles, Point, PolygonError, crossing, geometry};
use crate::Piece;

/// A shape thinner than this share of its coordinates is a line, blurred by their rounding.
const FLAT: f64 = 1e-13;
/// A shape that lacks less than this share of its hull is convex: decimals on a straight edge
/// seldom stay on it as `f64`s.
const DENT: f64 = 1e-9;

/// A simple polygon as its file gives it, with the angles by which it may be turned.
///
/// The points run either way round. One that repeats its neighbour, as in a closed ring, is kept,
/// so that output has the points of the input. Everything else here follows from the points by
/// correctly rounded operations, so [`points`](Self::points) and [`angles`](Self::angles) rebuild
/// the very same polygon on any platform.
#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    points: Vec<Point>,
    angles: Angles,
    hull: Vec<Point>,
    area: f64,
    area_error: f64,
    diameter: Point,
    thickness: f64,
    is_convex: bool,
}

impl Polygon {
    /// The most points that a polygon may have.
    pub const MAX_POINTS: usize = 4096;

    /// The polygon with these corners, if they enclose an area and its edges do not meet.
    pub fn new(points: Vec<Point>, angles: Angles) -> Result<Self, PolygonError> {
        if points.len() > Self::MAX_POINTS {
            return Err(PolygonError::TooManyPoints);
        }
        let reach = greatest_coordinate(&points)?;
        let different = sorted_and_different(&points);
        if different.len() < 3 {
            return Err(PolygonError::TooFewPoints(different.len()));
        }
        let hull = geometry::hull(&different);
        let chain = Chain::new(&hull);
        let thickness = geometry::thickness(&hull, &chain);
        if thickness <= FLAT * reach || !thickness.is_finite() {
            return Err(PolygonError::NoArea);
        }
        Piece::check_side(thickness)?;

        let starts_an_edge = |&index: &usize| points[index] != points[(index + 1) % points.len()];
        let starts: Vec<usize> = (0..points.len()).filter(starts_an_edge).collect();
        let ring: Vec<Point> = starts.iter().map(|&index| points[index]).collect();
        if let Some((i, j)) = crossing::find(&ring) {
            return Err(PolygonError::Crossing(starts[i] + 1, starts[j] + 1));
        }
        let (area, area_error) = geometry::area(&ring);
        if area <= area_error {
            return Err(PolygonError::NoArea);
        }
        let (hull_area, hull_error) = geometry::area(&hull);
        Ok(Self {
            is_convex: hull_area - area <= DENT * area + area_error + hull_error,
            diameter: chain.diameter(),
            angles: angles.checked()?,
            points,
            hull,
            area,
            area_error,
            thickness,
        })
    }

    /// The points, as they were given.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The angles by which it may be turned, each from 0 to below 360.
    pub fn angles(&self) -> &Angles {
        &self.angles
    }

    /// The area within its edges.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// Whether it fills its convex hull.
    pub fn is_convex(&self) -> bool {
        self.is_convex
    }

    /// The greatest distance between two of its points.
    pub fn diameter(&self) -> f64 {
        geometry::length(self.diameter)
    }

    /// The width of the narrowest strip that holds it, at any angle.
    pub fn thickness(&self) -> f64 {
        self.thickness
    }

    pub(super) fn hull(&self) -> &[Point] {
        &self.hull
    }

    pub(super) fn along_diameter(&self) -> Point {
        self.diameter
    }

    pub(super) fn area_rounded_down(&self) -> f64 {
        self.area - self.area_error
    }
}

fn greatest_coordinate(points: &[Point]) -> Result<f64, PolygonError> {
    let mut coordinates = points.as_flattened().iter();
    coordinates.try_fold(0.0, |greatest: f64, &coordinate| {
        if coordinate.abs() <= Piece::MAX_SIDE {
            Ok(greatest.max(coordinate.abs()))
        } else {
            Err(PolygonError::BadCoordinate(coordinate))
        }
    })
}

fn sorted_and_different(points: &[Point]) -> Vec<Point> {
    // Adding zero turns -0 into 0, so that equal points sort side by side.
    let mut sorted: Vec<Point> = points.iter().map(|[x, y]| [x + 0.0, y + 0.0]).collect();
    sorted.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    sorted.dedup();
    sorted
}
