//! Disjoint free rectangles, by best area fit. They are never merged, so every cut runs from edge
//! to edge of the part that it divides.
//!
//! Frozen: old logs depend on every placement, ties included. A change needs a new version.

use crate::filler::{Choice, Filler, Ruler};
use crate::index::Usable;
use crate::space::{Free, Space, sides};
use boxwise_core::{Edges, Piece, Shape};

#[derive(Default)]
pub(crate) struct Guillotine {
    /// A rectangle's rank is its place in this list.
    free: Vec<Free>,
    by_size: Usable,
}

impl Guillotine {
    /// The last rectangle takes the place of the one that goes, and so its rank.
    fn remove(&mut self, gone: Free) {
        self.by_size.remove(gone);
        self.free.swap_remove(gone.rank as usize);
        if let Some(moved) = self.free.get_mut(gone.rank as usize) {
            self.by_size.remove(*moved);
            moved.rank = gone.rank;
            self.by_size.insert(*moved);
        }
    }
}

impl Filler for Guillotine {
    fn insert(&mut self, piece: Piece, _: Edges) -> Option<Choice> {
        let area = |[width, height]: [f64; 2]| width * height;
        let all = |found: &mut dyn FnMut(Free)| self.free.iter().copied().for_each(found);
        let usable = self.by_size.for_size(sides(piece), all);
        let chosen = usable.cheapest(sides(piece), area, |free| free.edges.holds(piece))?;
        self.remove(chosen);
        let (sheet, space) = (chosen.sheet, chosen.edges);
        let [right, top] = space.taken_by(piece).high;
        let (beside, above) = (space.starting_at(0, right), space.starting_at(1, top));
        // The corner that both could have goes to the larger.
        let parts = if beside.size()[0] * piece.height() > above.size()[1] * piece.width() {
            [beside, above.ending_at(0, right)]
        } else {
            [beside.ending_at(1, top), above]
        };
        for part in parts.into_iter().filter(Edges::has_area) {
            self.annex(sheet, part);
        }
        Some(Choice { sheet, space })
    }

    fn annex(&mut self, sheet: u32, edges: Edges) {
        let rank = self.free.len() as u64;
        let free = Free { edges, sheet, rank };
        self.free.push(free);
        self.by_size.insert(free);
    }

    fn reason(choice: Choice, _: Piece, ruler: Ruler) -> String {
        let size = ruler.size(choice.space);
        format!("It takes the smallest space that holds it, {size}.")
    }

    fn shapes(&self, _: Edges) -> Vec<Shape> {
        self.free
            .iter()
            .map(|free| free.shape("free rectangle"))
            .collect()
    }
}
