//! Frozen: a generator's stream for a seed never changes, and old logs name only the seed.

use boxwise_core::exact::pow2;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// Seeded draws that are the same on every platform and in every release.
///
/// The samplers of `rand` may change between its versions, and a seed in a log must not.
#[derive(Clone, Debug)]
pub struct Random(Pcg64Mcg);

impl Random {
    /// The sequence for this seed.
    pub fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    /// A whole number from 0 up to, but not including, `limit`; 0 if `limit` is 0.
    pub fn below(&mut self, limit: usize) -> usize {
        ((u128::from(self.0.next_u64()) * limit as u128) >> 64) as usize
    }

    /// A whole number from `low` to `high`, both included.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high.saturating_sub(low) + 1)
    }

    /// A number from 0 up to 1.
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 * pow2(-53)
    }

    /// `2^u`, for `u` uniform from `low` up to `high` in steps of 2^-16.
    pub fn log_uniform(&mut self, low: i32, high: i32) -> f64 {
        const STEP_BITS: u32 = 16;
        let steps = self.below((high.abs_diff(low) as usize) << STEP_BITS);
        // One square root for each bit of the fraction, since `exp2` differs between platforms.
        let fraction = (0..STEP_BITS).fold(1.0, |power: f64, bit| {
            (power * (1 + (steps >> bit & 1)) as f64).sqrt()
        });
        fraction * pow2(low + (steps >> STEP_BITS) as i32)
    }

    /// Puts `items` in a random order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
