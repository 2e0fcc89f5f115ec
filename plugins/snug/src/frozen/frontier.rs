//! Frozen: the logs of snug's old versions depend on this file.
//!
//! The roomiest free rectangles. They overlap, but none contains another; some run to infinity.

use crate::frozen::space_list::SpaceList;
use crate::ranked::Ranked;
use crate::space::{OPEN, Pair, largest_part_outside};
use boxwise_core::{Edges, Piece};

/// Shedding starts above this many rectangles, and leaves `KEPT`. Just under 128, so that the list
/// seldom needs a third block.
const CAPACITY: usize = 124;
const KEPT: usize = 96;

#[derive(Debug)]
pub(crate) struct Frontier {
    /// The far corner of the quadrant or the strip.
    horizon: Pair,
    free: SpaceList,
    // Working lists, kept for their memory.
    slots: Vec<usize>,
    sides: [Side; 4],
    ranking: Vec<Ranked>,
}

/// The free rectangles that end at one side of a new piece. Only these can contain each other.
#[derive(Debug, Default)]
struct Side {
    old: Vec<Edges>,
    new: Vec<Edges>,
}

impl Frontier {
    pub(crate) fn new(horizon: Pair) -> Self {
        let mut free = SpaceList::default();
        free.push(Edges {
            low: [0.0; 2],
            high: horizon,
        });
        Self {
            horizon,
            free,
            slots: Vec::new(),
            sides: Default::default(),
            ranking: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn free(&self) -> &SpaceList {
        &self.free
    }

    /// Replaces each rectangle that `taken` overlaps by its maximal parts.
    pub(crate) fn occupy(&mut self, taken: &Edges) {
        // A region that runs to infinity needs sharp searches only where it starts.
        let finite = |axis: usize| {
            if taken.high[axis] == OPEN {
                taken.low[axis].max(Piece::MIN_SIDE)
            } else {
                taken.high[axis]
            }
        };
        self.free.cover([finite(0), finite(1)]);
        self.slots.clear();
        self.free.touching(taken, |slot| self.slots.push(slot));
        for &slot in self.slots.iter().rev() {
            let space = self.free.spaces()[slot];
            let clear = [
                space.high[0] <= taken.low[0],
                space.high[1] <= taken.low[1],
                space.low[0] >= taken.high[0],
                space.low[1] >= taken.high[1],
            ];
            let clear_sides = (0..4).fold(0u32, |bits, side| bits | u32::from(clear[side]) << side);
            if clear_sides != 0 {
                self.sides[clear_sides.trailing_zeros() as usize % 4]
                    .old
                    .push(space);
                continue;
            }
            self.free.swap_remove(slot);
            for (part, side) in space.around(taken).into_iter().zip(&mut self.sides) {
                if part.has_area() {
                    side.new.push(part);
                }
            }
        }
        for side in &mut self.sides {
            for part in &side.new {
                let holds = |rival: &Edges| rival.contains(part) & !std::ptr::eq(rival, part);
                if !side.old.iter().any(holds) && !side.new.iter().any(holds) {
                    self.free.push(*part);
                }
            }
            side.old.clear();
            side.new.clear();
        }
    }

    /// When there are too many rectangles, drops those with the least area within `limit`. Of
    /// each, `keep` gets a part within `limit` that no other rectangle overlaps.
    #[inline]
    pub(crate) fn shed(&mut self, limit: Pair, mut keep: impl FnMut(Edges)) {
        if self.free.spaces().len() <= CAPACITY {
            return;
        }
        let surplus = self.free.spaces().len() - KEPT;
        let rank = |(slot, space): (usize, &Edges)| {
            // The rectangles beyond all pieces stay, so that the next piece always has a place.
            let is_outermost = space.high == self.horizon && space.low.contains(&0.0);
            Ranked::new(
                if is_outermost {
                    OPEN
                } else {
                    space.clipped(limit).area()
                },
                slot,
            )
        };
        self.ranking.clear();
        self.ranking
            .extend(self.free.spaces().iter().enumerate().map(rank));
        let (smallest, ..) = self.ranking.select_nth_unstable(surplus);
        smallest.sort_unstable_by_key(|ranked| ranked.tag());
        for ranked in smallest.iter().rev() {
            let dropped = self.free.swap_remove(ranked.tag()).clipped(limit);
            let mut own = dropped;
            self.free.touching(&dropped, |slot| {
                own = largest_part_outside(&own, &self.free.spaces()[slot])
            });
            if own.has_area() {
                keep(own);
            }
        }
    }
}
