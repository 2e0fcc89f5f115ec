//! The places that a greedy packer may take beside Spiral. Logs depend on these answers.
//!
//! Here Spiral has no cellar and no porch, so it stays in the first quadrant. A greedy piece is
//! charged for the rise in `P²` that it causes. Those charges, and the charges for stretching the
//! box, must together stay within `kG + 2L²`.

use super::{Spiral, lying_flat, turned_to_suit};
use crate::shelving::Shelving;
use boxwise_core::{Guarantee, Objective, Packer, Piece, Ratio, Shape};

/// `k`: a piece may be charged this many times its area.
pub(super) const CHARGE_PER_AREA: f64 = 79.0 / 7.0;

/// Spiral in the first quadrant, with the account of the greedy pieces.
#[derive(Debug, Default)]
pub(crate) struct GuardedSpiral {
    pub(super) rule: Spiral,
    /// `G`: the area of the greedy pieces.
    greedy_area: f64,
    /// The charges so far.
    spent: f64,
    /// `L`: the longest side of any piece.
    longest: f64,
}

impl GuardedSpiral {
    pub(crate) const GUARANTEES: &[Guarantee] =
        &[Guarantee::new(Objective::Perimeter, Ratio::Below(2.62))];

    #[inline]
    pub(crate) fn allows(&self, piece: Piece, corner: [f64; 2]) -> bool {
        self.is_in_box(corner) || {
            let longest = self.longest.max(lying_flat(piece).length);
            let earned = CHARGE_PER_AREA * (self.greedy_area + piece.area());
            self.spent + self.charge(corner) <= earned + 2.0 * longest * longest
        }
    }

    #[inline]
    pub(crate) fn admit(&mut self, piece: Piece, corner: [f64; 2]) {
        if !self.is_in_box(corner) {
            self.spent += self.charge(corner);
            let high = &mut self.rule.frame.high;
            *high = [0, 1].map(|axis| high[axis].max(corner[axis]));
        }
        self.greedy_area += piece.area();
        self.longest = self.longest.max(lying_flat(piece).length);
    }

    pub(crate) fn shelve(&mut self, piece: Piece) -> Shelving {
        let sides = lying_flat(piece);
        let (_, side) = self.rule.longer_side();
        if sides.length > side {
            self.spent += 2.0 * (sides.length - side) * (sides.length + side);
        }
        self.longest = self.longest.max(sides.length);
        let class = self.rule.classes.of(sides.thickness);
        turned_to_suit(piece, self.rule.put_in_box(sides, class))
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        self.rule.overlay()
    }

    #[inline]
    fn is_in_box(&self, [x, y]: [f64; 2]) -> bool {
        let [right, top] = self.rule.frame.high;
        (x <= right) & (y <= top)
    }

    /// The rise in `P²` if the box grows to hold `corner`. As a product, it does not cancel.
    #[inline]
    fn charge(&self, [x, y]: [f64; 2]) -> f64 {
        let [right, top] = self.rule.frame.high;
        let growth = (x - right).max(0.0) + (y - top).max(0.0);
        growth * (2.0 * self.rule.half_perimeter() + growth)
    }
}
