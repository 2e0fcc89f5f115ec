//! The places that a greedy packer may take beside Paid. Logs depend on these answers.
//!
//! A place is allowed if some anchor `(x, y)` and some `u` and `v` keep the invariant with it:
//!
//! 1. No piece reaches beyond the anchor in both coordinates. Every open column lies left of `x`,
//!    and starts no higher than `y`.
//! 2. `x <= v + U`, `y + D <= u + V` and `u² + uv + v² <= 5C`.
//! 3. `W <= max(x, u + v/2, a + L/4 + 2v/3)` and `H <= y + max(b, v + u/2)`.
//!
//! `docs/beyond.md` defines the letters. While a shelf is open, `u` and `v` may not fall.

use super::{AREA_WEIGHT, Paid};
use crate::shelf::OpenShelves;
use crate::shelving::Shelving;
use boxwise_core::number::greater;
use boxwise_core::{Packer, Piece, Rect, Shape, ShapeKind};

/// Paid, with the measures of all pieces, whoever placed them.
#[derive(Debug, Default)]
pub(crate) struct GuardedPaid {
    pub(super) rule: Paid,
    /// `W` and `H`: the greatest x and y that any piece reaches.
    reach: [f64; 2],
    /// `a` and `b`: the greatest width and height of a piece.
    largest: [f64; 2],
}

/// A way to meet the invariant, but for the limit on `Q`.
#[derive(Clone, Copy)]
struct Candidate {
    /// `u` and `v`.
    paid: [f64; 2],
    anchor: [f64; 2],
}

impl Candidate {
    /// `Q`.
    fn cost(&self) -> f64 {
        let [u, v] = self.paid;
        u * u + u * v + v * v
    }
}

/// The greater in each coordinate.
#[inline]
fn furthest(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [0, 1].map(|axis| greater(a[axis], b[axis]))
}

impl GuardedPaid {
    #[inline]
    pub(crate) fn allows(&self, piece: Piece, corner: [f64; 2]) -> bool {
        let budget = AREA_WEIGHT * (self.rule.settled_area + piece.area());
        // With no rows and no open column, `u = 0` and `v = max(W, H)` is always a candidate.
        let [width, height] = furthest(self.reach, corner);
        let is_compact = (width * width <= budget) & (height * height <= budget);
        (is_compact && self.rule.bottom == 0.0 && !self.has_open_shelves())
            || self.changes_nothing(corner)
            || self.cheapest(piece, corner).cost() <= budget
    }

    #[inline]
    pub(crate) fn admit(&mut self, piece: Piece, corner: [f64; 2]) {
        if !self.changes_nothing(corner) {
            let best = self.cheapest(piece, corner);
            self.rule.paid = best.paid;
            self.rule.anchor = best.anchor;
        }
        self.rule.settled_area += piece.area();
        self.measure(piece, corner);
    }

    pub(crate) fn shelve(&mut self, piece: Piece) -> Shelving {
        let shelving = self.rule.put(piece);
        self.measure(piece, shelving.covered.high);
        shelving
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.rule.overlay();
        if !shapes.is_empty() {
            let [x, y] = self.rule.anchor;
            let anchor = Shape::new(ShapeKind::Limit, Rect::new(x, y, 0.0, 0.0));
            shapes.push(anchor.meaning("where the next column starts"));
        }
        shapes
    }

    #[inline]
    fn measure(&mut self, piece: Piece, corner: [f64; 2]) {
        self.reach = furthest(self.reach, corner);
        self.largest = furthest(self.largest, [piece.width(), piece.height()]);
    }

    #[inline]
    fn has_open_shelves(&self) -> bool {
        self.rule.open.iter().any(|open| !open.is_empty())
    }

    /// Whether a piece that ends at `corner` neither enlarges the box nor passes the anchor.
    #[inline]
    fn changes_nothing(&self, [x, y]: [f64; 2]) -> bool {
        let is_inside = (x <= self.reach[0]) & (y <= self.reach[1]);
        is_inside & ((x <= self.rule.anchor[0]) | (y <= self.rule.anchor[1]))
    }

    /// The candidate with the least `Q`, once `piece` ends at `corner`.
    fn cheapest(&self, piece: Piece, corner: [f64; 2]) -> Candidate {
        let [width, height] = furthest(self.reach, corner);
        let [a, b] = furthest(self.largest, [piece.width(), piece.height()]);
        let thickness = |open: &OpenShelves| open.values().map(|it| it.thickness).sum::<f64>();
        let [open_rows, open_columns] = self.rule.open.each_ref().map(thickness);
        // The anchor is always `(v + U, u - sunk)`, since a greater one only helps.
        let sunk = -self.rule.bottom - open_rows;

        // Points that meet condition 1. The last two may lie before an open column.
        let [x, y] = self.rule.anchor;
        let points = [
            [x.max(corner[0]), y],
            [x, y.max(corner[1])],
            [width, 0.0],
            [0.0, height],
        ];
        let (points, [least_u, least_v]) = if self.has_open_shelves() {
            (&points[..2], self.rule.paid)
        } else {
            (&points[..], [0.0; 2])
        };

        // By condition 3, the height needs `u + b` or `1.5u + v` to reach `k`. The width needs
        // `v >= wide_enough`, or else `u + v/2 >= W`.
        let k = height + sunk;
        let wide_enough = (width - open_columns).min(1.5 * (width - a - a.max(b) / 4.0));
        let candidates = points.iter().flat_map(|&point| {
            let u0 = least_u.max(point[1] + sunk);
            let v0 = least_v.max(point[0] - open_columns);
            // `Q` is least where two of these limits meet, or where it touches `1.5u + v = k`.
            let tries = [
                v0,
                wide_enough,
                k / 7.0,
                k - 1.5 * u0,
                4.0 * k - 6.0 * width,
            ];
            tries.map(|v| {
                let v = v.max(v0);
                let for_height = (k - b).min((k - v) / 1.5);
                let for_width = if v < wide_enough {
                    width - v / 2.0
                } else {
                    0.0
                };
                let u = u0.max(for_height).max(for_width);
                Candidate {
                    paid: [u, v],
                    // The sums may round to just before the point.
                    anchor: furthest([v + open_columns, u - sunk], point),
                }
            })
        });
        let unaffordable = Candidate {
            paid: [f64::INFINITY; 2],
            anchor: [width, height],
        };
        candidates.fold(unaffordable, |best, other| {
            if other.cost() < best.cost() {
                other
            } else {
                best
            }
        })
    }
}
