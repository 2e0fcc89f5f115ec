//! Small tools for spaces, which are free rectangles, and for the places that pieces take in them.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use boxwise_core::Edges;
use boxwise_core::exact::sub_down;
pub(crate) use boxwise_core::number::{greater, lesser};
use std::ops::Deref;

/// A value for each axis: x, then y.
pub(crate) type Pair = [f64; 2];

pub(crate) const AXES: [usize; 2] = [0, 1];

/// An edge that nothing bounds.
pub(crate) const OPEN: f64 = f64::INFINITY;

/// The largest rectangle of `space` that `obstacle` leaves.
#[inline]
pub(crate) fn largest_part_outside(space: &Edges, obstacle: &Edges) -> Edges {
    if !space.overlaps(obstacle) {
        return *space;
    }
    let larger = |a: Edges, b: Edges| if b.area() > a.area() { b } else { a };
    let [left, below, right, above] = space.around(obstacle);
    larger(larger(left, below), larger(right, above))
}

/// The places of a piece in the corners of a space, the lower left first. An open side has none.
pub(crate) struct Corners {
    places: [Edges; 4],
    count: usize,
}

impl Corners {
    #[inline(always)]
    pub(crate) fn new(space: &Edges, size: Pair, keeps_left: bool) -> Option<Self> {
        let (mut places, mut count) = ([space.seat(size)?; 4], 1);
        for axis in AXES {
            let wall = space.high[axis];
            if places[0].high[axis] < wall && wall != OPEN && !(keeps_left && axis == 0) {
                let start = sub_down(wall, size[axis]);
                for index in 0..count {
                    let mut slid = places[index];
                    (slid.low[axis], slid.high[axis]) = (start, wall);
                    places[count + index] = slid;
                }
                count *= 2;
            }
        }
        Some(Self { places, count })
    }

    /// The least space that holds them all.
    #[inline]
    pub(crate) fn hull(&self) -> Edges {
        Edges {
            low: self.places[0].low,
            high: self.places[self.count - 1].high,
        }
    }
}

impl Deref for Corners {
    type Target = [Edges];

    #[inline]
    fn deref(&self) -> &[Edges] {
        &self.places[..self.count]
    }
}

/// Sorts lengths into `2^BITS` classes an octave. Doubling every length shifts every class alike.
pub(crate) struct Classes<const BITS: u32>;

impl<const BITS: u32> Classes<BITS> {
    const SHIFT: u32 = f64::MANTISSA_DIGITS - 1 - BITS;

    /// Negative for a negative length.
    #[inline]
    pub(crate) const fn of(length: f64) -> i64 {
        length.to_bits() as i64 >> Self::SHIFT
    }

    #[inline]
    pub(crate) fn least_length(class: i64) -> f64 {
        f64::from_bits((class as u64) << Self::SHIFT)
    }
}
