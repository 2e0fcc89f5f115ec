//! The free rectangles that reach the top of a strip.
//!
//! They all grow whenever the strip does, and there can be one for every piece so far. So they are
//! filed without their top edge, and growing costs nothing.

use super::gaps;
use crate::index::{ByPlace, BySize, Offer};
use crate::space::{Free, Space};
use boxwise_core::{Edges, Piece};

/// A rectangle's bottom edge, which is all that is stored of it.
#[derive(Clone, Copy)]
struct Floor(Free);

impl Offer for Floor {
    type Rank = u64;

    fn rank(&self) -> u64 {
        self.0.rank
    }

    /// The lower it lies, the taller its rectangle is.
    fn size(&self) -> [f64; 2] {
        [self.0.edges.size()[0], -self.0.edges.low[1]]
    }
}

impl Floor {
    fn of(free: Free) -> Self {
        let edges = free.edges.ending_at(1, free.edges.low[1]);
        Self(Free { edges, ..free })
    }
}

#[derive(Default)]
pub(super) struct OpenEnded {
    /// The strip's length so far.
    pub(super) top: f64,
    by_size: BySize<Floor>,
    by_place: ByPlace,
}

impl OpenEnded {
    pub(super) fn insert(&mut self, free: Free) {
        let floor = Floor::of(free);
        self.by_size.insert(floor);
        self.by_place.insert(floor.0.edges, free.rank);
    }

    pub(super) fn remove(&mut self, free: Free) {
        let floor = Floor::of(free);
        self.by_size.remove(floor);
        self.by_place.remove(floor.0.edges, free.rank);
    }

    fn above(&self, floor: Edges, rank: u64) -> Free {
        let edges = floor.ending_at(1, self.top);
        Free {
            edges,
            sheet: 0,
            rank,
        }
    }

    pub(super) fn each(&self, found: &mut dyn FnMut(Free)) {
        self.by_place
            .each(|floor, rank| found(self.above(floor, rank)));
    }

    pub(super) fn touching(&self, region: Edges) -> impl Iterator<Item = Free> {
        let floors = self.by_place.touching(region.starting_at(1, 0.0));
        floors.map(|(floor, rank)| self.above(floor, rank))
    }

    pub(super) fn best_for(&self, piece: Piece) -> Option<Free> {
        // A strip's lengths are whole numbers, so these sums are exact.
        let needed = [piece.width(), piece.height() - self.top];
        let cost = |[width, depth]: [f64; 2]| gaps([width, self.top + depth], piece);
        let Floor(floor) = self.by_size.cheapest(needed, cost, |_| true)?;
        Some(self.above(floor.edges, floor.rank))
    }

    /// The bottom of the lowest rectangle that is at least this wide.
    pub(super) fn lowest(&self, width: f64) -> Option<f64> {
        let mut lowest = None;
        self.by_size.each_as_wide_as(width, |Floor(floor)| {
            let level = floor.edges.low[1];
            lowest = Some(level.min(lowest.unwrap_or(level)));
        });
        lowest
    }
}
