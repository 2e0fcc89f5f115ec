//! Keeps free rectangles that are too small for the pieces out of the index of sizes.
//!
//! In most streams nearly all free space is scraps that no piece will take. An index without them
//! stays small enough for the processor's cache.

use super::BySize;
use crate::space::Free;

/// The floor is set this far below the least piece, so that it need not drop again at once.
const MARGIN: f64 = 0.75;
/// Until this many pieces have come, the index is small anyway.
const FIRST_REVIEW: u64 = 64;

/// A shorter and a longer side. A piece fits only where both are at least its own.
type Sides = [f64; 2];

fn sorted([width, height]: [f64; 2]) -> Sides {
    [width.min(height), width.max(height)]
}

fn reaches(size: [f64; 2], floor: Sides) -> bool {
    let [shorter, longer] = sorted(size);
    (shorter >= floor[0]) & (longer >= floor[1])
}

/// Exactly those free rectangles that reach a floor, which follows the sizes of the pieces.
///
/// The floor drops as soon as a piece is below it, by a fixed factor at least, and rises only each
/// time that the count of pieces has doubled. So the passes that this takes are few.
pub(crate) struct Usable {
    by_size: BySize<Free>,
    floor: Sides,
    /// The least sides since the last review.
    least: Sides,
    pieces: u64,
}

impl Default for Usable {
    fn default() -> Self {
        Self {
            by_size: BySize::default(),
            floor: [0.0; 2],
            least: [f64::INFINITY; 2],
            pieces: 0,
        }
    }
}

impl Usable {
    pub(crate) fn insert(&mut self, free: Free) {
        if reaches(free.edges.size(), self.floor) {
            self.by_size.insert(free);
        }
    }

    pub(crate) fn remove(&mut self, free: Free) {
        if reaches(free.edges.size(), self.floor) {
            self.by_size.remove(free);
        }
    }

    /// An index with every rectangle that could hold this size. `all` lists the free rectangles.
    pub(crate) fn for_size(
        &mut self,
        size: [f64; 2],
        all: impl FnOnce(&mut dyn FnMut(Free)),
    ) -> &BySize<Free> {
        let sides = sorted(size);
        self.least = [self.least[0].min(sides[0]), self.least[1].min(sides[1])];
        self.pieces += 1;
        if self.pieces >= FIRST_REVIEW && self.pieces.is_power_of_two() {
            self.review();
        }
        if !reaches(size, self.floor) {
            let old = self.floor;
            self.floor = [0, 1].map(|side| old[side].min(MARGIN * sides[side]));
            let mut revived = Vec::new();
            all(&mut |free| {
                let size = free.edges.size();
                if reaches(size, self.floor) && !reaches(size, old) {
                    revived.push(free);
                }
            });
            self.by_size.extend(revived);
        }
        &self.by_size
    }

    /// Raises the floor to suit the latest pieces, if that rids the index of half its rectangles.
    fn review(&mut self) {
        let least = std::mem::replace(&mut self.least, [f64::INFINITY; 2]);
        let higher = [0, 1].map(|side| self.floor[side].max(MARGIN * least[side]));
        if higher == self.floor {
            return;
        }
        let mut kept = Vec::new();
        let mut count = 0;
        self.by_size.each(|free| {
            kept.extend(reaches(free.edges.size(), higher).then_some(free));
            count += 1;
        });
        if kept.len() <= count / 2 {
            (self.floor, self.by_size) = (higher, BySize::default());
            self.by_size.extend(kept);
        }
    }
}
