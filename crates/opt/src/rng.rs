//! The searches' random choices. The seed is fixed, so results repeat.
//!
//! Frozen: another seed or sequence would change the bounds that `pack` and `compare` print.

use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg64Mcg;

pub(crate) struct Rng(Pcg64Mcg);

impl Rng {
    pub(crate) fn new() -> Self {
        Self(Pcg64Mcg::seed_from_u64(0))
    }

    /// A whole number from 0 up to, but not including, `limit`.
    #[inline]
    pub(crate) fn below(&mut self, limit: usize) -> usize {
        ((u128::from(self.0.next_u64()) * limit as u128) >> 64) as usize
    }

    /// A number from 0 to 1.
    #[inline]
    pub(crate) fn fraction(&mut self) -> f64 {
        f64::from(self.0.next_u32()) / f64::from(u32::MAX)
    }

    /// Exchanges two entries. The large pieces at the front matter most, however many small ones
    /// follow.
    pub(crate) fn swap_near_front<T>(&mut self, order: &mut [T]) {
        let front = (4 << self.below(order.len().ilog2() as usize + 2)).min(order.len());
        order.swap(self.below(front), self.below(front));
    }
}
