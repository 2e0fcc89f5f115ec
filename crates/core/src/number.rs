//! Small number helpers that the crates of boxwise share. They are not part of the interface.

use std::ops::Rem;

/// The minimum of two numbers that are not NaN. Unlike `f64::min`, it is one instruction.
#[inline]
pub fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// The maximum of two numbers that are not NaN. Unlike `f64::max`, it is one instruction.
#[inline]
pub fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The greatest common divisor of two unsigned whole numbers, by Euclid's algorithm.
#[inline]
pub fn greatest_common_divisor<T>(mut a: T, mut b: T) -> T
where
    T: Copy + Default + PartialEq + Rem<Output = T>,
{
    while b != T::default() {
        (a, b) = (b, a % b);
    }
    a
}
