//! What a unit of growth costs a box.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use crate::space::Pair;

/// The price of a unit of growth along each axis, at a box of this size. `area_price` is that of a
/// unit of area added to a box that has its intended aspect.
pub(crate) fn rates_at([width, height]: Pair, aspect: f64, typical: Pair, area_price: f64) -> Pair {
    // Work in the units that make the intended box a square.
    let stretch = aspect.sqrt();
    let sides = [width / stretch, height * stretch];
    let mean = 0.5 * (sides[0] + sides[1]);
    // The eighth power makes the side that is already too long steeply dearer.
    let squared = |value: f64| value * value;
    let rates =
        sides.map(|side| area_price * mean * 0.5 * (1.0 + squared(squared(squared(side / mean)))));
    // Without this, flat pieces would always find it cheaper to grow upwards.
    let lean = (aspect * typical[1] / typical[0]).sqrt().sqrt();
    [rates[0] * lean / stretch, rates[1] * stretch / lean]
}
