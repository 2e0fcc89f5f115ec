//! Sections 3.1 and 3.4: for area, no algorithm has a constant ratio.

use super::layout::Grid;
use super::{Adversary, Finale, Move, Sight, Sizes};
use boxwise_core::{Objective, Rotation, brief};

/// At 1000, the longest piece of `area` reaches the greatest side allowed.
const SIZES: Option<Sizes> = Some(Sizes {
    least: 1,
    greatest: 1000,
    step: 1,
    default: 10,
});

pub(super) const GENERAL: Adversary = Adversary {
    name: "area",
    summary: "Forces area m/2 on every algorithm, with m^2 + 1 pieces (--size m)",
    objective: Objective::Area,
    sizes: SIZES,
    aimed_at: None,
    script: None,
    beats: Rotation::Allowed,
    forces: Some(|m| m / 2.0),
    opening: |m| {
        let p = m * m;
        vec![Move::new(
            p,
            (p as f64, 1.0),
            format!(
                "{p} strips of {p} x 1 come first. Will their box be {m} thick, or long and thin?"
            ),
        )]
    },
    finale: after_strips,
};

fn after_strips(m: usize, sight: Sight) -> Finale {
    let (count, p) = (m * m, (m * m) as f64);
    let (size, columns, reason) = if sight.short >= m as f64 {
        (
            (p * p, 1.0),
            count,
            format!(
                "{sight}, at least {m} thick, so a {} x 1 strip stretches it. A box 2 thick would do.",
                p * p
            ),
        )
    } else {
        (
            (p, p),
            1,
            format!(
                "{sight}, under {m} thick, so a {p} x {p} square thickens it. Twice that square would do."
            ),
        )
    };
    Finale {
        last: vec![Move::new(1, size, reason)],
        packing: Grid::new(count, columns, (p, 1.0)).with_one_above(),
    }
}

pub(super) const LONG_TRANSLATION: Adversary = Adversary {
    name: "long-trans",
    summary: "Forces area n/2 with sides >= 1 on algorithms that do not rotate (--size n)",
    beats: Rotation::Forbidden,
    opening: unit_squares,
    finale: |n, sight| strip_across(n, sight, format!("at least {n} long")),
    ..GENERAL
};

pub(super) const LONG_ROTATION: Adversary = Adversary {
    name: "long-rot",
    summary: "Forces area sqrt(n)/2 with sides >= 1 on every algorithm (--size n)",
    sizes: Some(Sizes {
        least: 1,
        greatest: 1000,
        step: 1,
        default: 16,
    }),
    forces: Some(|n| n.sqrt() / 2.0),
    opening: unit_squares,
    finale: |n, sight| {
        if sight.short * sight.short >= n as f64 {
            return strip_across(n, sight, format!("at least √{n} thick"));
        }
        let reason = format!(
            "{sight}, under √{n} thick, so a {n} x {n} square thickens it. Twice that square would do."
        );
        let last = vec![Move::new(1, (n as f64, n as f64), reason)];
        Finale {
            last,
            packing: Grid::of_unit_squares(n * n, n).with_one_above(),
        }
    },
    ..GENERAL
};

/// Beyond the paper: a perimeter ratio c after the opening leaves a box at least n / 2c thick, so
/// the last piece brings an area ratio of n / 4c.
pub(super) const EITHER: Adversary = Adversary {
    name: "perimeter-or-area",
    summary: "No algorithm is good at both: the two ratios multiply to n/4 (--size n)",
    sizes: Some(Sizes {
        least: 1,
        greatest: 1000,
        step: 1,
        default: 64,
    }),
    forces: None,
    opening: |n| {
        let reason = format!(
            "{n} strips of {n} x 1 come first. Only a thick box keeps their perimeter small."
        );
        vec![Move::new(n, (n as f64, 1.0), reason)]
    },
    finale: |n, sight| {
        let side = n as f64;
        let reason = format!(
            "{sight}, for a perimeter ratio of {}. Now a {} x 1 strip makes the area ratio at least {}.",
            brief((sight.short + sight.long) / (2.0 * side)),
            n * n,
            brief(sight.short / 2.0)
        );
        Finale {
            last: vec![Move::new(1, (side * side, 1.0), reason)],
            packing: Grid::new(n, n, (side, 1.0)).with_one_above(),
        }
    },
    ..GENERAL
};

fn unit_squares(n: usize) -> Vec<Move> {
    vec![Move::new(
        n * n,
        (1.0, 1.0),
        format!(
            "{} unit squares come first. Their box must be at least {n} long.",
            n * n
        ),
    )]
}

fn strip_across(n: usize, sight: Sight, observed: String) -> Finale {
    let count = n * n;
    let reason = format!(
        "{sight}, {observed}, so a strip of length {count} stretches it. A box 2 thick would do."
    );
    let last = vec![Move::new(1, (count as f64, 1.0), reason)];
    Finale {
        last,
        packing: Grid::of_unit_squares(count, count).with_one_above(),
    }
    .suited_to(sight)
}
