//! A score and a small number in one integer, so that finding the least score takes no branches.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

const TAG_MASK: i64 = 0xffff;

/// Ordered by score, less its last bits, and then by tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ranked(i64);

/// Maps the bits of floats to integers in the same order, and back.
#[inline]
fn reorder(bits: i64) -> i64 {
    bits ^ ((bits >> 63) as u64 >> 1) as i64
}

impl Ranked {
    /// After every other.
    pub(crate) const LAST: Self = Self(i64::MAX);

    #[inline]
    pub(crate) fn new(score: f64, tag: usize) -> Self {
        debug_assert!(tag <= TAG_MASK as usize);
        Self(reorder(score.to_bits() as i64) & !TAG_MASK | tag as i64)
    }

    /// The score, rounded down.
    #[inline]
    pub(crate) fn score(self) -> f64 {
        f64::from_bits(reorder(self.0 & !TAG_MASK) as u64)
    }

    #[inline]
    pub(crate) fn tag(self) -> usize {
        (self.0 & TAG_MASK) as usize
    }
}

/// The items from the least up. Each costs a pass, which beats sorting when few are wanted.
pub(crate) fn ascending(items: &[Ranked]) -> impl Iterator<Item = Ranked> {
    let mut previous = None;
    std::iter::from_fn(move || {
        let least = match previous {
            None => items.iter().copied().min(),
            Some(previous) => items
                .iter()
                .map(|&item| if item > previous { item } else { Ranked::LAST })
                .min(),
        };
        previous = least;
        least.filter(|&least| least != Ranked::LAST)
    })
}
