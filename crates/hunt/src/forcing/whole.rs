//! Decimal sides as whole numbers of one unit.

use super::{Rules, Size};
use boxwise_core::Piece;
use boxwise_core::number::greatest_common_divisor;

/// Sides whose common unit is too fine for exact arithmetic in 64 bits.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "in whole numbers of their common unit, the sides add up to more than {limit}; \
     round them to fewer digits"
)]
pub struct TooManyDigits {
    limit: u128,
}

/// The greatest length of which every side, read as its shortest decimal, is a whole multiple.
#[derive(Clone, Copy, Debug)]
pub(super) struct Unit {
    digits: u128,
    exponent: i32,
}

impl Unit {
    /// So many units, as the nearest `f64`.
    pub(super) fn length(self, units: i64) -> f64 {
        let decimal = format!("{}e{}", units as u128 * self.digits, self.exponent);
        decimal.parse().expect("digits and an exponent")
    }
}

/// The digits of the shortest decimal that reads as `side`, and the power of ten of the last one.
fn decimal(side: f64) -> (u128, i32) {
    let text = format!("{side:e}");
    let (mantissa, exponent) = text.split_once('e').expect("an exponent");
    let digits = mantissa.replace('.', "");
    let exponent: i32 = exponent.parse().expect("a whole exponent");
    (
        digits.parse().expect("digits"),
        exponent + 1 - digits.len() as i32,
    )
}

pub(super) fn in_whole_units(
    pieces: &[Piece],
    rules: Rules,
) -> Result<(Vec<Size>, Unit), TooManyDigits> {
    let sides = pieces
        .iter()
        .flat_map(|piece| [piece.width(), piece.height()]);
    let decimals: Vec<_> = sides.map(decimal).collect();
    let exponent = decimals.iter().map(|&(_, power)| power).min().unwrap_or(0);
    // Sides lie between 1e-9 and 1e12 and have at most 17 digits, so these stay below 1e38.
    let whole: Vec<u128> = decimals
        .iter()
        .map(|&(digits, power)| digits * 10u128.pow(power.abs_diff(exponent)))
        .collect();
    let digits = whole.iter().copied().fold(0, greatest_common_divisor);
    let limit = rules.longest_side();
    let longer_sides = whole.chunks(2).map(|sides| sides[0].max(sides[1]) / digits);
    if longer_sides.fold(0, u128::saturating_add) > limit {
        return Err(TooManyDigits { limit });
    }
    let size = |sides: &[u128]| [sides[0], sides[1]].map(|side| (side / digits) as i64);
    Ok((
        whole.chunks(2).map(size).collect(),
        Unit { digits, exponent },
    ))
}
