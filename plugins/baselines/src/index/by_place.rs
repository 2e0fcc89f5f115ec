//! Finds the rectangles that touch a region.

use super::tree::{Entry, Tree};
use super::{interleave, interleave_halves};
use boxwise_core::Edges;
use boxwise_core::exact::{ceil_log2, pow2};
use std::cell::Cell;

/// Each of four edges gets this many bits of a cell, which leaves twelve for the scale.
const EDGE_BITS: i32 = 29;

#[derive(Clone, Copy)]
struct Ranked(Edges, u64);

impl Entry for Ranked {
    type Rank = u64;

    fn rank(&self) -> u64 {
        self.1
    }

    fn bounds(&self) -> Edges {
        self.0
    }

    /// All four edges count, so lying and standing slivers are kept apart even where they cross.
    fn cell(&self) -> u128 {
        let Edges { low, high } = self.0;
        let scale = ceil_log2(high[0].max(high[1]).next_up());
        let whole = |edge: f64| (edge * pow2(EDGE_BITS - scale)) as u32;
        let x = interleave_halves(whole(low[0]), whole(high[0]));
        let y = interleave_halves(whole(low[1]), whole(high[1]));
        ((scale + f64::MAX_EXP) as u128) << (4 * EDGE_BITS) | interleave(x, y)
    }
}

/// Rectangles in the first quadrant, each with a rank of its own.
#[derive(Default)]
pub(crate) struct ByPlace(Tree<Ranked>);

impl ByPlace {
    pub(crate) fn insert(&mut self, edges: Edges, rank: u64) {
        self.0.insert(Ranked(edges, rank));
    }

    pub(crate) fn remove(&mut self, edges: Edges, rank: u64) {
        self.0.remove(Ranked(edges, rank));
    }

    /// Reports every rectangle, in no promised order.
    pub(crate) fn each(&self, mut found: impl FnMut(Edges, u64)) {
        self.0
            .gather(&|_| true, &mut |Ranked(edges, rank)| found(edges, rank));
    }

    pub(crate) fn any_contains(&self, inner: &Edges) -> bool {
        let is_found = Cell::new(false);
        let contains = |edges: &Edges| !is_found.get() && edges.contains(inner);
        self.0.gather(&contains, &mut |_| is_found.set(true));
        is_found.get()
    }

    /// The rectangles that overlap or meet `region`, if only at a corner, by rank.
    pub(crate) fn touching(&self, region: Edges) -> impl Iterator<Item = (Edges, u64)> + use<> {
        let touches = |edges: &Edges| {
            let common = edges.intersection(&region);
            (common.low[0] <= common.high[0]) & (common.low[1] <= common.high[1])
        };
        let mut found = Vec::with_capacity(16);
        self.0.gather(&touches, &mut |entry| found.push(entry));
        found.sort_unstable_by_key(Entry::rank);
        found.into_iter().map(|Ranked(edges, rank)| (edges, rank))
    }
}
