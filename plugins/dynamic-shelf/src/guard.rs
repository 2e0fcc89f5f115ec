//! Lends the shelves' guarantees to another packer.

use crate::paid::{GuardedPaid, Paid};
use crate::shelving::Shelving;
use crate::spiral::GuardedSpiral;
use boxwise_core::{Guarantee, Piece, Rotation, Shape};

/// Gives any packer in the first quadrant a proved ratio for perimeter: 3.18, or 2.62 with
/// rotation.
///
/// The packer proposes a free place for each piece, and takes it only if the guard
/// [`allows`](Self::allows) it. The guard keeps the box small enough that [`Paid`] or
/// [`Spiral`](crate::Spiral) could take over at any moment, and it can always
/// [`shelve`](Self::shelve) the piece itself. Every piece must be either admitted or shelved.
///
/// ```
/// use boxwise_core::{Piece, Rotation};
/// use boxwise_dynamic_shelf::Guard;
///
/// let mut guard = Guard::new(Rotation::Forbidden);
/// let square = Piece::new(1.0, 1.0)?;
/// assert!(guard.allows(square, [1.0, 1.0]));
/// guard.admit(square, [1.0, 1.0]);
///
/// // A second square, far from the first, would make the box too large.
/// assert!(!guard.allows(square, [9.0, 9.0]));
/// let shelving = guard.shelve(square);
/// assert!(shelving.covered.high[0] + shelving.covered.high[1] < 4.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Guard(Rule);

#[derive(Debug)]
enum Rule {
    Paid(GuardedPaid),
    Spiral(GuardedSpiral),
}

impl Guard {
    /// A guard for an empty packing. With rotation, it may turn any piece that it shelves.
    pub fn new(rotation: Rotation) -> Self {
        Self(match rotation {
            Rotation::Forbidden => Rule::Paid(GuardedPaid::default()),
            Rotation::Allowed => Rule::Spiral(GuardedSpiral::default()),
        })
    }

    /// What a guarded packer may declare. The ratio for perimeter comes first.
    pub const fn guarantees(rotation: Rotation) -> &'static [Guarantee] {
        match rotation {
            Rotation::Forbidden => Paid::GUARANTEES,
            Rotation::Allowed => GuardedSpiral::GUARANTEES,
        }
    }

    /// Whether the arriving piece may have its upper right corner at `corner`. Up to rounding, a
    /// guard that allows a corner also allows all that are left of it and below it.
    ///
    /// The caller must see to it that the place is free, lies in the first quadrant, and avoids all
    /// that was [`reserved`](Shelving::reserved).
    #[inline]
    pub fn allows(&self, piece: Piece, corner: [f64; 2]) -> bool {
        match &self.0 {
            Rule::Paid(rule) => rule.allows(piece, corner),
            Rule::Spiral(rule) => rule.allows(piece, corner),
        }
    }

    /// Records that the arriving piece has taken a place that was allowed.
    #[inline]
    pub fn admit(&mut self, piece: Piece, corner: [f64; 2]) {
        match &mut self.0 {
            Rule::Paid(rule) => rule.admit(piece, corner),
            Rule::Spiral(rule) => rule.admit(piece, corner),
        }
    }

    /// Puts the arriving piece on a shelf, which always keeps the guarantees.
    pub fn shelve(&mut self, piece: Piece) -> Shelving {
        match &mut self.0 {
            Rule::Paid(rule) => rule.shelve(piece),
            Rule::Spiral(rule) => rule.shelve(piece),
        }
    }

    /// The shelves, for [`Packer::overlay`](boxwise_core::Packer::overlay). There are none until a
    /// piece is shelved.
    pub fn overlay(&self) -> Vec<Shape> {
        match &self.0 {
            Rule::Paid(rule) => rule.overlay(),
            Rule::Spiral(rule) => rule.overlay(),
        }
    }
}
