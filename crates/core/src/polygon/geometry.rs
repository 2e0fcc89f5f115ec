//! Plane geometry on rings of points, from correctly rounded operations alone.

use super::Point;
use super::chain::Chain;

pub(super) fn minus([ax, ay]: Point, [bx, by]: Point) -> Point {
    [ax - bx, ay - by]
}

pub(super) fn length([x, y]: Point) -> f64 {
    (x * x + y * y).sqrt()
}

/// Twice the area of the triangle, which is positive if the way from `a` by `b` to `c` turns left.
pub(super) fn turn(a: Point, b: Point, c: Point) -> f64 {
    let ([ux, uy], [vx, vy]) = (minus(b, a), minus(c, a));
    ux * vy - uy * vx
}

/// Each edge of a closed ring.
pub(super) fn edges(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let ends = ring.iter().cycle().skip(1);
    ring.iter().copied().zip(ends.copied())
}

/// The area within a ring that does not cross itself, and a limit on its rounding error.
pub(super) fn area(ring: &[Point]) -> (f64, f64) {
    let (mut twice, mut magnitude) = (0.0, 0.0);
    for (a, b) in edges(ring) {
        let ([ux, uy], [vx, vy]) = (minus(a, ring[0]), minus(b, ring[0]));
        twice += ux * vy - uy * vx;
        magnitude += (ux * vy).abs() + (uy * vx).abs();
    }
    // Each product meets at most one rounding for each edge, and four more on its way there.
    let roundings = (ring.len() + 4) as f64;
    (
        twice.abs() / 2.0,
        roundings * f64::EPSILON * magnitude / 2.0,
    )
}

/// The corners of the convex hull, counter-clockwise, by Andrew's monotone chain.
pub(super) fn hull(sorted: &[Point]) -> Vec<Point> {
    let mut corners = half_hull(sorted.iter());
    corners.extend(half_hull(sorted.iter().rev()));
    corners
}

/// One half of a hull, without its last point, with which the other half starts.
fn half_hull<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
    let mut chain = Vec::new();
    for &point in points {
        while matches!(chain[..], [.., a, b] if turn(a, b, point) <= 0.0) {
            chain.pop();
        }
        chain.push(point);
    }
    chain.pop();
    chain
}

/// The least gap between two parallel lines that hold the hull. One of them runs along an edge.
pub(super) fn thickness(hull: &[Point], chain: &Chain) -> f64 {
    let across = |(a, b)| {
        let side = length(minus(b, a));
        chain.greatest(side, |c| turn(a, b, c)).max(0.0) / side
    };
    edges(hull).map(across).fold(f64::INFINITY, f64::min)
}
