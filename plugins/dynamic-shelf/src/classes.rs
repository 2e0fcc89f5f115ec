//! Rounds a thickness up to its class, so that pieces of similar thickness can share a shelf.

use std::collections::VecDeque;

/// Each class is this many times as thick as the one before.
const STEP: f64 = 1.5;

/// The thicknesses above two thirds of `thickness`, up to `thickness`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Class {
    /// The power of 3/2, counted from the first class.
    pub(crate) exponent: i32,
    pub(crate) thickness: f64,
}

/// The classes met so far, thinnest first, with none skipped.
///
/// They are built by multiplying and dividing, because a logarithm differs between platforms and
/// can give a class that is thinner than its piece. The first class is the first thickness asked
/// for, so the unit of length changes no decision.
#[derive(Debug, Default)]
pub(crate) struct Classes(VecDeque<Class>);

impl Classes {
    /// The thinnest class that is at least `thickness` thick: `top` in the proofs.
    pub(crate) fn of(&mut self, thickness: f64) -> Class {
        let Self(classes) = self;
        if classes.is_empty() {
            classes.push_back(Class {
                exponent: 0,
                thickness,
            });
        }
        while let Some(&first) = classes.front().filter(|it| it.thickness > thickness) {
            classes.push_front(Class {
                exponent: first.exponent - 1,
                thickness: first.thickness / STEP,
            });
        }
        while let Some(&last) = classes.back().filter(|it| it.thickness < thickness) {
            classes.push_back(Class {
                exponent: last.exponent + 1,
                thickness: last.thickness * STEP,
            });
        }
        classes[classes.partition_point(|it| it.thickness < thickness)]
    }
}
