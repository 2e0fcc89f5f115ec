//! The largest pieces in whole numbers, so that the exact search never rounds a position.

use crate::Problem;
use crate::limits::{longest_side, square_side};
use crate::problem::Frame;
use boxwise_core::{Objective, exact};

/// The search keeps sets of parts in the bits of a `u32`.
pub(crate) const MOST_PARTS: usize = 32;

/// A length in units. Every allowed side is a multiple of 2^-82 below 2^40, so 64 of them fit.
pub(super) type Units = u128;

const FINEST_UNIT_EXPONENT: i32 = -82;

/// `length` as a float, faster than `as`.
#[inline]
pub(super) fn float(length: Units) -> f64 {
    match i64::try_from(length) {
        Ok(small) => small as f64,
        Err(_) => (length >> 64) as u64 as f64 * exact::pow2(64) + length as u64 as f64,
    }
}

/// The whole part of `length`, at least 0, and small enough to add a side to.
#[inline]
pub(super) fn floor(length: f64) -> Units {
    if length < exact::pow2(62) {
        (length as i64).max(0) as Units
    } else {
        length.min(exact::pow2(127)) as Units
    }
}

/// The members of a set of parts, in order.
#[inline]
pub(super) fn members(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize % MOST_PARTS)?;
        set &= set - 1;
        Some(first)
    })
}

/// One orientation of a part.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Shape {
    pub(super) width: Units,
    pub(super) height: Units,
    pub(super) turned: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Part {
    /// The piece's index in the problem.
    pub(super) index: usize,
    /// The orientations, lowest first.
    pub(super) shapes: Vec<Shape>,
    pub(super) area: f64,
    /// Whether the part before this one has the same size.
    pub(super) is_repeat: bool,
}

pub(super) struct Model {
    pub(super) frame: Frame,
    /// The length of one unit.
    pub(super) unit: f64,
    /// The hardest to fit come first.
    pub(super) parts: Vec<Part>,
}

impl Model {
    pub(super) fn new(problem: &Problem, frame: Frame, unit: Option<f64>) -> Self {
        let unit = unit.unwrap_or(exact::pow2(FINEST_UNIT_EXPONENT));
        let may_turn = problem.rotation.is_allowed();
        let posed = |index: usize| {
            if problem.may_turn(index) {
                !problem.pieces[index].is_wide()
            } else {
                frame.transposed
            }
        };
        let side = problem.demand.area().sqrt();
        let scale = if may_turn {
            (side, side)
        } else {
            (frame.least_width.max(side), frame.least_height.max(side))
        };
        let mut ranked: Vec<_> = (problem.pieces.iter().enumerate())
            .map(|(index, &piece)| {
                let piece = piece.turned_if(posed(index));
                let bulk = (piece.width() / scale.0 + 0.1) * (piece.height() / scale.1 + 0.1);
                (
                    !bulk.to_bits(),
                    piece.width().to_bits(),
                    piece.height().to_bits(),
                    index,
                )
            })
            .collect();
        if ranked.len() > MOST_PARTS {
            ranked.select_nth_unstable(MOST_PARTS);
            ranked.truncate(MOST_PARTS);
        }
        ranked.sort_unstable();

        let mut parts: Vec<Part> = Vec::new();
        for (.., index) in ranked {
            let piece = problem.pieces[index];
            let turned = posed(index);
            let piece = piece.turned_if(turned);
            let [width, height] =
                [piece.width(), piece.height()].map(|side| (side / unit).round() as Units);
            let mut shapes = vec![Shape {
                width,
                height,
                turned,
            }];
            if problem.may_turn(index) && width != height {
                shapes.push(Shape {
                    width: height,
                    height: width,
                    turned: !turned,
                });
            }
            let is_repeat = parts.last().is_some_and(|last| {
                let size = (last.shapes[0].width, last.shapes[0].height);
                size == (width, height) && last.shapes.len() == shapes.len()
            });
            parts.push(Part {
                index,
                shapes,
                area: float(width) * float(height),
                is_repeat,
            });
        }
        Self { frame, unit, parts }
    }

    /// The cost, in the problem's own measure, of a box given in units.
    pub(super) fn cost(&self, objective: Objective, width: Units, height: Units) -> f64 {
        objective.cost(float(width) * self.unit, float(height) * self.unit)
    }

    /// The boxes that are cheaper than `cost` by more than rounding.
    pub(super) fn target(&self, objective: Objective, cost: f64) -> Target {
        let scale = objective.cost(self.unit, self.unit) / objective.cost(1.0, 1.0);
        Target {
            objective,
            cost: cost / scale * (1.0 - 16.0 * f64::EPSILON),
            is_one_box: false,
        }
    }
}

/// The greatest cost of interest, in units.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub(super) objective: Objective,
    pub(super) cost: f64,
    /// Whether the only box of interest is the one of the width searched.
    pub(super) is_one_box: bool,
}

impl Target {
    /// The box of these whole sides. The extra half unit keeps rounding from lowering it.
    pub(super) fn of_box(width: f64, height: f64) -> Self {
        Self {
            objective: Objective::Area,
            cost: width * (height + 0.5),
            is_one_box: true,
        }
    }

    /// The longest that a side can be when the other is `other`.
    #[inline]
    pub(super) fn beside(self, other: Units) -> Units {
        floor(longest_side(self.objective, self.cost, float(other)))
    }

    /// The longest that the shorter side can be.
    pub(super) fn square(self) -> Units {
        floor(square_side(self.objective, self.cost))
    }
}
