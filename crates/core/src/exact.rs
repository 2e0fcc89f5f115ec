//! Directed rounding.
//!
//! Placements are judged in exact arithmetic. `x + w` may round down, and a neighbour put there
//! overlaps by a hair; [`add_up`] gives the first coordinate that is clear. Every function here is
//! built from correctly rounded operations, so its result is the same on every platform.
//!
//! Frozen: the placements in old logs depend on every bit of these results.

/// The rounded sum and what rounding lost: together they equal `a + b` exactly.
#[inline]
pub(crate) fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// The least `f64` that is at least `a + b`.
#[inline]
pub fn add_up(a: f64, b: f64) -> f64 {
    let (sum, lost) = two_sum(a, b);
    if lost > 0.0 { sum.next_up() } else { sum }
}

/// The greatest `f64` that is at most `a + b`.
#[inline]
pub fn add_down(a: f64, b: f64) -> f64 {
    let (sum, lost) = two_sum(a, b);
    if lost < 0.0 { sum.next_down() } else { sum }
}

/// The greatest `f64` that is at most `a - b`: the longest side that fits from `b` to `a`.
#[inline]
pub fn sub_down(a: f64, b: f64) -> f64 {
    add_down(a, -b)
}

/// The greatest `f64` that is at most `a * b`, barring underflow.
#[inline]
pub fn mul_down(a: f64, b: f64) -> f64 {
    let product = a * b;
    if a.mul_add(b, -product) < 0.0 {
        product.next_down()
    } else {
        product
    }
}

/// The greatest `f64` that is at most `a / b`, for positive `b`.
#[inline]
pub fn div_down(a: f64, b: f64) -> f64 {
    let quotient = a / b;
    if quotient.mul_add(b, -a) > 0.0 {
        quotient.next_down()
    } else {
        quotient
    }
}

/// The greatest `f64` that is at most the square root of `a`.
#[inline]
pub fn sqrt_down(a: f64) -> f64 {
    let root = a.sqrt();
    if root.mul_add(root, -a) > 0.0 {
        root.next_down()
    } else {
        root
    }
}

const MANTISSA_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_BIAS: i32 = f64::MAX_EXP - 1;

/// `2^exponent`, with the exponent clamped to that of the normal numbers.
#[inline]
pub fn pow2(exponent: i32) -> f64 {
    let biased = exponent.clamp(1 - EXPONENT_BIAS, EXPONENT_BIAS) + EXPONENT_BIAS;
    f64::from_bits((biased as u64) << MANTISSA_BITS)
}

/// The least `k` with `value <= 2^k`, for a positive normal `value`.
#[inline]
pub fn ceil_log2(value: f64) -> i32 {
    (value.to_bits().wrapping_sub(1) >> MANTISSA_BITS) as i32 + 1 - EXPONENT_BIAS
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn inexact_results_are_bracketed_and_exact_ones_kept() {
        assert_eq!(
            (add_down(0.1, 0.2), add_up(0.1, 0.2)),
            (0.3, 0.30000000000000004)
        );
        assert_eq!((add_down(1.0, 2.0), add_up(1.0, 2.0)), (3.0, 3.0));
        assert_eq!(add_up(1e12, 1e-9), 1e12_f64.next_up());
        assert_eq!(sqrt_down(2.0), std::f64::consts::SQRT_2.next_down());
        assert_eq!(div_down(1.0, 10.0), 0.1_f64.next_down());
        assert_eq!((sqrt_down(9.0), div_down(6.0, 3.0)), (3.0, 2.0));
    }

    #[test]
    fn logarithms_change_just_above_a_power_of_two() {
        for k in -60..60 {
            assert_eq!(ceil_log2(pow2(k)), k);
            assert_eq!(ceil_log2(pow2(k).next_down()), k);
            assert_eq!(ceil_log2(pow2(k).next_up()), k + 1);
        }
        assert_eq!((pow2(-2), pow2(10)), (0.25, 1024.0));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn rounding_agrees_with_whole_number_arithmetic(a in 1i64 << 53..1 << 62, b in 1i64..1 << 40) {
            let (a, b) = (a as f64, b as f64);
            let (sum, product) = (a as i128 + b as i128, a as i128 * b as i128);
            prop_assert!(add_up(a, b) as i128 >= sum && (add_up(a, b).next_down() as i128) < sum);
            prop_assert!(add_down(a, b) as i128 <= sum && add_down(a, b).next_up() as i128 > sum);
            prop_assert!(mul_down(a, b) as i128 <= product && mul_down(a, b).next_up() as i128 > product);
        }
    }
}
