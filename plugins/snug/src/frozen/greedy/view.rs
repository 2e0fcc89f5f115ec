//! Frozen: the logs of snug's old versions depend on this file.
//!
//! What the greedy packer shows to people: why it chose a place, and the space that it knows.

use super::{Choice, Greedy, Home};
use crate::reason::Move;
use boxwise_core::{Edges, Explanation, Shape, ShapeKind};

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
            explanation.text =
                "The slivers get ever longer, so each goes to the end of the shortest row.".into();
        }
        explanation
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        let frontier = self.frontier.free().spaces().iter();
        let frontier = frontier.map(|space| (space, "large free space"));
        let filed = self.filed.iter().map(|space| (space, "small free space"));
        let shape = |(space, meaning): (&Edges, _)| {
            let inside = Some(space.clipped(self.extent)).filter(Edges::has_area)?;
            Some(Shape::new(ShapeKind::Free, inside.inner_rect()).meaning(meaning))
        };
        frontier.chain(filed).filter_map(shape).collect()
    }
}
