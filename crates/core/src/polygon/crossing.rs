//! Whether the edges of a ring meet.

use super::Point;
use super::geometry::{edges, minus, turn};

/// Up to this many edges, comparing them in pairs is quickest.
const FEW_EDGES: usize = 32;

type Edge = (Point, Point);

/// Two edges of the ring that meet and are not neighbours, by the points at which they start.
pub(super) fn find(ring: &[Point]) -> Option<(usize, usize)> {
    if ring.len() > FEW_EDGES && sweep(ring).is_some() {
        return None;
    }
    compare_pairs(ring)
}

fn span((a, b): Edge, axis: usize) -> (f64, f64) {
    (a[axis].min(b[axis]), a[axis].max(b[axis]))
}

fn share_heights(a: Edge, b: Edge) -> bool {
    span(a, 1).0 <= span(b, 1).1 && span(b, 1).0 <= span(a, 1).1
}

fn are_neighbours(ring: &[Point], i: usize, j: usize) -> bool {
    [1, ring.len() - 1].contains(&i.abs_diff(j))
}

/// Compares all edges that share some x, which takes quadratic time on a comb or a star.
pub(super) fn compare_pairs(ring: &[Point]) -> Option<(usize, usize)> {
    let mut sorted: Vec<_> = edges(ring).enumerate().collect();
    sorted.sort_by(|a, b| span(a.1, 0).0.total_cmp(&span(b.1, 0).0));
    for (rank, &(i, edge)) in sorted.iter().enumerate() {
        let (_, right) = span(edge, 0);
        let later = sorted[rank + 1..].iter();
        for &(j, other) in later.take_while(|other| span(other.1, 0).0 <= right) {
            let may_meet = !are_neighbours(ring, i, j) && share_heights(edge, other);
            if may_meet && reaches(edge, other) && reaches(other, edge) {
                return Some((i.min(j), i.max(j)));
            }
        }
    }
    None
}

/// Whether the edge has a point on the line.
fn reaches((a, b): Edge, line: Edge) -> bool {
    let (from, to) = (turn(line.0, line.1, a), turn(line.0, line.1, b));
    from.min(to) <= 0.0 && from.max(to) >= 0.0
}

/// Whether the point is left of the line. `None` if it is so near that rounding could decide.
fn is_left_of((a, b): Edge, point: Point) -> Option<bool> {
    let ([ux, uy], [vx, vy]) = (minus(b, a), minus(point, a));
    let error = 4.0 * f64::EPSILON * ((ux * vy).abs() + (uy * vx).abs());
    let twice_area = turn(a, b, point);
    (twice_area.abs() > error).then_some(twice_area > 0.0)
}

fn are_surely_apart(a: Edge, b: Edge) -> bool {
    let is_on_one_side = |(from, to): Edge, line: Edge| {
        let side = is_left_of(line, from);
        side.is_some() && side == is_left_of(line, to)
    };
    !share_heights(a, b) || is_on_one_side(a, b) || is_on_one_side(b, a)
}

/// Shamos and Hoey's sweep from left to right, which compares only edges that are next to each
/// other on the sweep line. It gives `Some` if no edges meet, and `None` at the first doubt.
pub(super) fn sweep(ring: &[Point]) -> Option<()> {
    let rightwards = |(a, b): Edge| if a < b { (a, b) } else { (b, a) };
    let edges: Vec<Edge> = edges(ring).map(rightwards).collect();
    // Adding zero turns -0 into 0, so that this order agrees with `<`.
    let mut corners: Vec<_> = ring
        .iter()
        .map(|[x, y]| [x + 0.0, y + 0.0])
        .zip(0..)
        .collect();
    corners.sort_by(|(a, _), (b, _)| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    if corners.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return None;
    }

    // The edges that the sweep line crosses, from the bottom up.
    let mut crossed: Vec<usize> = Vec::new();
    for (corner, index) in corners {
        let own = [(index + ring.len() - 1) % ring.len(), index];
        let (mut below, mut above) = (0, crossed.len());
        while below < above {
            let middle = below.midpoint(above);
            if !own.contains(&crossed[middle]) && is_left_of(edges[crossed[middle]], corner)? {
                below = middle + 1;
            } else {
                above = middle;
            }
        }
        let mut starting: Vec<usize> = own
            .into_iter()
            .filter(|&edge| edges[edge].0 == corner)
            .collect();
        if let [first, second] = starting[..]
            && !is_left_of(edges[first], edges[second].1)?
        {
            starting.reverse();
        }
        let ending = below..below + 2 - starting.len();
        if !crossed
            .get(ending.clone())?
            .iter()
            .all(|edge| own.contains(edge))
        {
            return None;
        }
        let changed = below.saturating_sub(1)..below + starting.len() + 1;
        crossed.splice(ending, starting);
        for pair in crossed[changed.start..changed.end.min(crossed.len())].windows(2) {
            let (i, j) = (pair[0], pair[1]);
            if !are_neighbours(ring, i, j) && !are_surely_apart(edges[i], edges[j]) {
                return None;
            }
        }
    }
    Some(())
}
