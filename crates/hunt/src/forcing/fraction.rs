use boxwise_core::number::greatest_common_divisor;
use std::cmp::Ordering;
use std::fmt;

/// An exact ratio of two costs. It prints in lowest terms, as `15/11`.
#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    above: u64,
    below: u64,
}

impl Fraction {
    /// The ratio that any stream forces.
    pub const ONE: Self = Self::new(1, 1);
    /// Greater than every ratio of costs.
    pub(super) const GREATEST: Self = Self::new(u64::MAX, 1);

    /// `below` must be positive.
    pub(super) const fn new(above: u64, below: u64) -> Self {
        Self { above, below }
    }

    /// The numerator and the denominator, in lowest terms.
    pub fn terms(self) -> (u64, u64) {
        let common = greatest_common_divisor(self.above, self.below);
        (self.above / common, self.below / common)
    }

    /// The quotient, rounded to an `f64`.
    pub fn value(self) -> f64 {
        self.above as f64 / self.below as f64
    }

    /// The least whole cost that is at least this many times `cost`.
    pub(super) fn times_up(self, cost: u64) -> u64 {
        let product = (u128::from(self.above) * u128::from(cost)).div_ceil(self.below.into());
        product.try_into().unwrap_or(u64::MAX)
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let across = |a: &Self, b: &Self| u128::from(a.above) * u128::from(b.below);
        across(self, other).cmp(&across(other, self))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (above, below) = self.terms();
        write!(f, "{above}/{below}")
    }
}
