//! Section 2.3: no algorithm beats 4/3 for perimeter, or 5/4 with rotation.

use super::attack::EPSILON;
use super::layout::Grid;
use super::{Adversary, Finale, Move, Sight};
use boxwise_core::{Objective, Rotation};

pub(super) const TRANSLATION: Adversary = Adversary {
    name: "perimeter-trans",
    summary: "Forces perimeter 4/3 - eps on algorithms that do not rotate",
    objective: Objective::Perimeter,
    sizes: None,
    aimed_at: None,
    script: None,
    beats: Rotation::Forbidden,
    forces: Some(|_| 4.0 / (3.0 + EPSILON)),
    opening: |_| {
        vec![Move::new(
            2,
            (1.0, 1.0),
            "Two unit squares come first. Their box must be at least 2 long.",
        )]
    },
    finale: |_, sight| {
        let reason = format!(
            "{sight}. A sliver of length 2 across it makes the perimeter at least 8, \
             where just over 6 would do."
        );
        let last = vec![Move::new(1, (2.0, EPSILON), reason)];
        Finale {
            last,
            packing: Grid::of_unit_squares(2, 2).with_one_above(),
        }
        .suited_to(sight)
    },
};

pub(super) const ROTATION: Adversary = Adversary {
    name: "perimeter-rot",
    summary: "Forces perimeter 5/4 - eps on every algorithm",
    objective: Objective::Perimeter,
    sizes: None,
    aimed_at: None,
    script: None,
    beats: Rotation::Allowed,
    forces: Some(|_| 5.0 / (4.0 + EPSILON)),
    opening: |_| {
        vec![Move::new(
            3,
            (1.0, 1.0),
            "Three unit squares come first. Will their box be 3 long, or 2 both ways?",
        )]
    },
    finale: |_, sight| {
        if sight.long < 3.0 {
            long_sliver(sight)
        } else {
            fourth_square(sight)
        }
    },
};

fn long_sliver(sight: Sight) -> Finale {
    let reason = format!(
        "{sight}, under 3 long, so a sliver of length 3 makes the perimeter at least 10, \
         where just over 8 would do."
    );
    let last = vec![Move::new(1, (3.0, EPSILON), reason)];
    Finale {
        last,
        packing: Grid::of_unit_squares(3, 3).with_one_above(),
    }
    .suited_to(sight)
}

fn fourth_square(sight: Sight) -> Finale {
    let reason = format!(
        "{sight}, at least 3 long, so a fourth square makes the perimeter at least 10, \
         where 8 would do."
    );
    Finale {
        last: vec![Move::new(1, (1.0, 1.0), reason)],
        packing: Grid::of_unit_squares(4, 2).places,
    }
}
