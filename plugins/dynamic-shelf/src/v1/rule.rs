//! The constants of the rule, under the names that the proof gives them.

use boxwise_core::{Guarantee, Objective, Piece, Ratio, Rotation};

/// The constants of dynamic shelves, for one of the two problems.
///
/// Lengths are measured against the root of `A`, the area of the pieces so far, the arriving one
/// included. A packer that falls back on the shelves reads its limits here.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rule {
    /// `tau`: a shelf may be `tau sqrt A` long.
    pub tau: f64,
    /// The perimeter stays below this many times its lower bound.
    pub ratio: f64,
}

impl Rule {
    /// `r`: each class is this many times as thick as the one before.
    pub const CLASS_STEP: f64 = 1.5;
    /// Without rotation, a piece at least this many times as wide as it is tall goes in a row.
    pub const ROW_ASPECT: f64 = 1.4;

    /// The constants with or without rotation.
    pub const fn of(rotation: Rotation) -> Self {
        match rotation {
            Rotation::Forbidden => Self {
                tau: 1.5,
                ratio: 3.71,
            },
            Rotation::Allowed => Self {
                tau: 1.8,
                ratio: 3.08,
            },
        }
    }

    /// `rho`: closed shelves that hold the area `C` are together at most `rho sqrt C` thick.
    pub const fn rho(self) -> f64 {
        2.0 * (1.0 + Self::CLASS_STEP) / self.tau
    }

    /// How long a shelf may be once the pieces have this area.
    #[inline]
    pub fn shelf_length(self, area: f64) -> f64 {
        self.tau * area.sqrt()
    }

    /// Whether a piece that cannot turn goes in a row, and not in a column.
    pub fn suits_a_row(piece: Piece) -> bool {
        piece.width() >= Self::ROW_ASPECT * piece.height()
    }

    /// The ratio, as the registry takes it.
    pub const fn guarantee(self) -> Guarantee {
        Guarantee::new(Objective::Perimeter, Ratio::Below(self.ratio))
    }
}
