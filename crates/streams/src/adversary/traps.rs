//! Fixed streams that show two analyses to be tight. Both mend a misprint; see docs/algorithms.md.

use super::attack::EPSILON;
use super::layout::Grid;
use super::{Adversary, Finale, Move, Sizes};
use boxwise_core::exact::{add_up, pow2};
use boxwise_core::{Objective, Placement, Rotation};
use std::f64::consts::SQRT_2;

fn just_over(side: f64) -> f64 {
    side * (1.0 + EPSILON)
}

/// Section 2.2.
pub(super) const MODIFIED_BRICK: Adversary = Adversary {
    name: "modified-brick-trap",
    summary: "Drives brick-modified towards perimeter 4 (--size k, odd)",
    objective: Objective::Perimeter,
    sizes: Some(Sizes {
        least: 7,
        greatest: 25,
        step: 2,
        default: 11,
    }),
    aimed_at: Some("brick-modified"),
    script: None,
    beats: Rotation::Forbidden,
    forces: None,
    opening: |k| {
        let fill = |count: usize, region: &str| {
            Move::new(
                count,
                small_piece(k),
                format!(
                    "In brick-modified, small pieces use up {region}. Each wastes 3/4 of its brick."
                ),
            )
        };
        vec![
            Move::new(
                1,
                (EPSILON, just_over(SQRT_2 / 4.0)),
                "In brick-modified, this sliver claims the whole brick at the origin.",
            ),
            fill(1 << (k - 4), "half of the next large brick"),
            Move::new(
                1,
                (just_over(0.25), EPSILON),
                "In brick-modified, this sliver claims the other half of that brick.",
            ),
            fill(1 << (k - 5), "an eighth of a larger brick"),
            Move::new(
                1,
                (EPSILON, just_over(SQRT_2 / 8.0)),
                "In brick-modified, this sliver claims the next eighth of that brick.",
            ),
            fill(1 << (k - 5), "an eighth at the top of that brick"),
        ]
    },
    finale: |k, _| {
        let Grid {
            places: mut packing,
            right,
            top,
        } = Grid::new(1 << (k - 3), 1 << ((k - 3) / 2), small_piece(k));
        packing.insert(3 << (k - 5), Placement::at(right, 0.0));
        packing.insert(1 << (k - 4), Placement::at(0.0, top));
        packing.insert(0, Placement::at(add_up(just_over(right), EPSILON), 0.0));
        Finale {
            last: Vec::new(),
            packing,
        }
    },
};

/// Just too large, both ways, for a k-brick.
fn small_piece(k: usize) -> (f64, f64) {
    let width = pow2(-(k as i32 + 1) / 2);
    (just_over(width), just_over(width * SQRT_2))
}

/// The end of section 3.3.
pub(super) const BRICK_SQUARE: Adversary = Adversary {
    name: "brick-square-trap",
    summary: "Drives brick-trans towards 6 for the bounding square (--size k)",
    objective: Objective::Square,
    sizes: Some(Sizes {
        least: 1,
        greatest: 11,
        step: 1,
        default: 4,
    }),
    aimed_at: Some("brick-trans"),
    script: None,
    beats: Rotation::Forbidden,
    forces: None,
    opening: |k| {
        let reason = "In brick-trans, each square is just too large for a smaller brick, so it \
                      wastes most of its own.";
        vec![Move::new(square_count(k), small_square(k), reason)]
    },
    finale: |k, _| {
        let count = square_count(k);
        Finale {
            last: Vec::new(),
            packing: Grid::new(count, (count - 1).isqrt() + 1, small_square(k)).places,
        }
    },
};

fn square_count(k: usize) -> usize {
    ((4 << (2 * k)) - 1) / 3
}

fn small_square(k: usize) -> (f64, f64) {
    let side = just_over(pow2(-(k as i32) - 1));
    (side, side)
}
