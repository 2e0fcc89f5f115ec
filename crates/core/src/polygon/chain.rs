//! Finds the extreme corners of a hull without looking at all of them.
//!
//! A run of corners stays within some distance of its chord. That limits what any of them can
//! reach, so a search skips most runs. The limit is generous about rounding, and so every answer
//! is, bit for bit, what a pass over all corners gives.

use super::Point;
use super::geometry::{length, minus};

/// A run of at most this many corners is not divided.
const SHORT: usize = 8;
/// This share of the hull's extent is far more than all rounding errors in a limit.
const ROUNDING: f64 = 1e-12;

/// Consecutive corners of a hull.
pub(super) struct Chain<'a> {
    corners: &'a [Point],
    /// The first corner's index in the hull.
    start: usize,
    /// No corner is further than this from the segment between the first and the last.
    bulge: f64,
    halves: Option<Box<[Chain<'a>; 2]>>,
}

/// The longest vector so far. Of equally long ones, the one with the least indexes counts.
#[derive(Default)]
struct Longest {
    vector: Point,
    square: f64,
    ends: (usize, usize),
}

impl<'a> Chain<'a> {
    pub(super) fn new(hull: &'a [Point]) -> Self {
        let distances = hull.iter().map(|&corner| length(minus(corner, hull[0])));
        let extent = distances.fold(0.0, f64::max);
        Self::part(hull, 0, ROUNDING * extent)
    }

    fn part(corners: &'a [Point], start: usize, slack: f64) -> Self {
        let halves = (corners.len() > SHORT).then(|| {
            let (first, second) = corners.split_at(corners.len() / 2);
            let later = Self::part(second, start + first.len(), slack);
            Box::new([Self::part(first, start, slack), later])
        });
        let off_chord =
            |&corner: &Point| to_segment(corner, corners[0], corners[corners.len() - 1]);
        Self {
            corners,
            start,
            bulge: corners.iter().map(off_chord).fold(0.0, f64::max) + slack,
            halves,
        }
    }

    fn ends(&self) -> [Point; 2] {
        [self.corners[0], self.corners[self.corners.len() - 1]]
    }

    /// The greatest `value` of a corner. It must be linear, and rise by at most `slope` for each
    /// unit of distance.
    pub(super) fn greatest(&self, slope: f64, value: impl Fn(Point) -> f64) -> f64 {
        self.raise(f64::NEG_INFINITY, slope, &value)
    }

    fn raise(&self, best: f64, slope: f64, value: &impl Fn(Point) -> f64) -> f64 {
        let Some([first, second]) = self.halves.as_deref() else {
            let values = self.corners.iter().map(|&corner| value(corner));
            return values.fold(best, f64::max);
        };
        let at_ends = |half: &Self| value(half.ends()[0]).max(value(half.ends()[1]));
        let mut halves = [(at_ends(first), first), (at_ends(second), second)];
        if halves[0].0 < halves[1].0 {
            halves.reverse();
        }
        let mut best = best.max(halves[0].0);
        for (at_ends, half) in halves {
            if at_ends + slope * half.bulge > best {
                best = half.raise(best, slope, value);
            }
        }
        best
    }

    /// The longest vector from a corner to a later one.
    pub(super) fn diameter(&self) -> Point {
        let mut longest = Longest::default();
        self.lengthen(self, &mut longest);
        longest.vector
    }

    /// No corner of this run is further than this from one of the other's.
    fn reach(&self, other: &Self) -> f64 {
        let apart = self
            .ends()
            .map(|from| other.ends().map(|to| length(minus(to, from))));
        apart.into_iter().flatten().fold(0.0, f64::max) + self.bulge + other.bulge
    }

    fn lengthen(&self, later: &Self, longest: &mut Longest) {
        let has_later_corners = later.start + later.corners.len() > self.start;
        if !has_later_corners || self.reach(later) < longest.square.sqrt() {
            return;
        }
        let mut pairs = match (self.halves.as_deref(), later.halves.as_deref()) {
            (Some([a, b]), _) if self.corners.len() >= later.corners.len() => {
                [(a, later), (b, later)]
            }
            (_, Some([a, b])) => [(self, a), (self, b)],
            _ => return self.try_every_pair(later, longest),
        };
        if pairs[0].0.reach(pairs[0].1) < pairs[1].0.reach(pairs[1].1) {
            pairs.reverse();
        }
        for (from, to) in pairs {
            from.lengthen(to, longest);
        }
    }

    fn try_every_pair(&self, later: &Self, longest: &mut Longest) {
        for (i, &from) in (self.start..).zip(self.corners) {
            for (j, &to) in (later.start..).zip(later.corners).filter(|&(j, _)| j > i) {
                let vector @ [x, y] = minus(to, from);
                let square = x * x + y * y;
                if square > longest.square || (square == longest.square && (i, j) < longest.ends) {
                    *longest = Longest {
                        vector,
                        square,
                        ends: (i, j),
                    };
                }
            }
        }
    }
}

/// The distance from a point to the segment from `a` to `b`.
fn to_segment(point: Point, a: Point, b: Point) -> f64 {
    let ([x, y], [dx, dy]) = (minus(point, a), minus(b, a));
    let share = (x * dx + y * dy) / (dx * dx + dy * dy);
    // A segment of no length gives NaN.
    let share = if share > 0.0 { share.min(1.0) } else { 0.0 };
    length([x - share * dx, y - share * dy])
}
