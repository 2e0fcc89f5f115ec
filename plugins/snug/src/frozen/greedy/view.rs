//! Frozen: the logs of snug's old versions depend on this file.
//!
//! What the greedy packer shows to people: why it chose a place, and the space that it knows.

use super::{Choice, Greedy, Home};
use crate::reason::{IN_ROW, Move, free_shapes};
use boxwise_core::{Explanation, Shape};

impl Greedy {
    /// Why this place, which is not yet taken.
    #[cold]
    pub(super) fn explain(&self, choice: &Choice) -> Explanation {
        let space = match choice.home {
            Home::Filed(id) => self.filed.get(id),
            Home::Row(slot) | Home::Frontier(slot) => self.frontier.free().spaces()[slot],
        };
        let chosen = Move {
            place: choice.place,
            space,
            extent: self.extent,
            shape: self.prices.shape,
            grid: self.grid,
        };
        let mut explanation = chosen.explain();
        if let Home::Row(_) = choice.home {
            explanation.text = IN_ROW.into();
        }
        explanation
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        free_shapes(self.frontier.free().spaces(), &self.filed, self.extent)
    }
}
