//! The largest free spaces. They overlap, but none contains another; some run to infinity.

use super::space_list::{KEYED, Slots, SpaceList};
use crate::ranked::Ranked;
use crate::space::{OPEN, Pair, largest_part_outside};
use boxwise_core::{Edges, Piece};
use wide::{CmpLe, CmpLt, f64x2};

/// Shedding starts above this many spaces, and leaves `KEPT`. So every space has keys when a piece
/// arrives. Half as many would cost a hundredth of density on long streams.
const CAPACITY: usize = KEYED - 4;
const KEPT: usize = 96;

#[derive(Debug)]
pub(super) struct Frontier {
    /// The far corner of the quadrant or the strip.
    horizon: Pair,
    free: SpaceList,
    // Working lists, kept for their memory.
    slots: Vec<usize>,
    touched: Vec<Edges>,
    ranking: Vec<Ranked>,
}

/// Which parts of `space` lie within `rival`, as bits for left, below, right and above. The parts
/// are those around an obstacle that overlaps the space and at least touches the rival.
///
/// A part keeps three edges of its space, and the fourth is on the obstacle, which the rival
/// reaches. So the rival holds the left part if only the space's right edge sticks out of it.
#[inline]
fn parts_within(space: &Edges, rival: &Edges) -> u8 {
    const BY_EDGES_OUTSIDE: [u8; 16] = [0, 4, 8, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0];
    BY_EDGES_OUTSIDE[usize::from(edges_outside(space, rival)) % 16]
}

/// Which edges of `space` stick out of `other`, as bits for left, bottom, right and top.
#[inline]
fn edges_outside(space: &Edges, other: &Edges) -> u8 {
    let before = f64x2::new(space.low).cmp_lt(f64x2::new(other.low));
    let beyond = f64x2::new(other.high).cmp_lt(f64x2::new(space.high));
    (before.move_mask() | beyond.move_mask() << 2) as u8
}

impl Frontier {
    pub(super) fn new(horizon: Pair) -> Self {
        let free = SpaceList::new(Edges {
            low: [0.0; 2],
            high: horizon,
        });
        Self {
            horizon,
            free,
            slots: Vec::new(),
            touched: Vec::new(),
            ranking: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn free(&self) -> &SpaceList {
        &self.free
    }

    /// Replaces each space that `taken` overlaps by its maximal parts. `near` must have all the
    /// spaces that it touches. Call [`shed`](Self::shed) next.
    pub(super) fn occupy(&mut self, taken: &Edges, near: Slots) {
        // A region that runs to infinity needs sharp searches only where it starts.
        let finite = |axis: usize| {
            if taken.high[axis] == OPEN {
                taken.low[axis].max(Piece::MIN_SIDE)
            } else {
                taken.high[axis]
            }
        };
        self.free.cover([finite(0), finite(1)]);
        let Self {
            free,
            slots,
            touched,
            ..
        } = self;
        slots.clear();
        touched.clear();
        for slot in near {
            let space = free.spaces()[slot];
            let reaches = f64x2::new(space.low).cmp_le(f64x2::new(taken.high))
                & f64x2::new(taken.low).cmp_le(f64x2::new(space.high));
            if reaches.all() {
                touched.push(space);
                if space.overlaps(taken) {
                    slots.push(slot);
                }
            }
        }
        // From the last slot down, so that a removal moves none of the others.
        for &slot in slots.iter().rev() {
            let space = free.spaces()[slot];
            let needless = touched
                .iter()
                .fold(0, |all, rival| all | parts_within(&space, rival));
            let mut maximal = edges_outside(&space, taken) & !needless;
            if maximal == 0 {
                free.swap_remove(slot);
                continue;
            }
            let around = space.around(taken);
            let part = |sides: u8| around[sides.trailing_zeros() as usize % 4];
            free.replace(slot, part(maximal));
            loop {
                maximal &= maximal - 1;
                if maximal == 0 {
                    break;
                }
                free.push(part(maximal));
            }
        }
    }

    /// When there are too many spaces, drops those with the least area within `limit`. Of
    /// each, `keep` gets a part within `limit` that no other space overlaps.
    #[inline]
    pub(super) fn shed(&mut self, limit: Pair, mut keep: impl FnMut(Edges)) {
        if self.free.spaces().len() <= CAPACITY {
            return;
        }
        let surplus = self.free.spaces().len() - KEPT;
        let rank = |(slot, space): (usize, &Edges)| {
            // The spaces beyond all pieces stay, so that the next piece always has a place.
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
            let spaces = self.free.spaces();
            for slot in self.free.touching(&dropped) {
                own = largest_part_outside(&own, &spaces[slot]);
            }
            for unkeyed in spaces.iter().skip(KEYED) {
                own = largest_part_outside(&own, unkeyed);
            }
            if own.has_area() {
                keep(own);
            }
        }
    }
}
