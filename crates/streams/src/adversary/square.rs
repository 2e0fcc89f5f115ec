//! Section 3.3: no algorithm beats 16/9 for squares in a square.

use super::layout::Grid;
use super::{Adversary, Finale, Move};
use boxwise_core::{Objective, Placement, Rotation};

pub(super) const SQUARE: Adversary = Adversary {
    name: "square",
    summary: "Forces 16/9 for the bounding square on every algorithm",
    objective: Objective::Square,
    sizes: None,
    aimed_at: None,
    script: None,
    beats: Rotation::Allowed,
    forces: Some(|_| 16.0 / 9.0),
    opening: |_| {
        vec![Move::new(
            4,
            (1.0, 1.0),
            "Four unit squares come first. They fit in 2 x 2, so a box 3 long already has a ratio of 9/4.",
        )]
    },
    finale: |_, sight| {
        if sight.long >= 3.0 {
            return Finale {
                last: Vec::new(),
                packing: Grid::of_unit_squares(4, 2).places,
            };
        }
        let reason = format!(
            "{sight}, under 3 both ways, so a 2 x 2 square makes the bounding square at least 16, \
             where 9 would do."
        );
        let corners = [(2.0, 0.0), (2.0, 1.0), (0.0, 2.0), (1.0, 2.0), (0.0, 0.0)];
        let packing = corners.map(|(x, y)| Placement::at(x, y)).to_vec();
        Finale {
            last: vec![Move::new(1, (2.0, 2.0), reason)],
            packing,
        }
    },
};
