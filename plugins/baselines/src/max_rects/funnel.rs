//! Many free rectangles that share their top edge, and that one piece can shorten all at once.
//!
//! ```text
//!    ###########
//!    ##|     |##     Columns of shrinking pieces leave a gap that narrows downwards, with a free
//!    ###|    |##     rectangle for every step. Later pieces fill it from the top, and each of them
//!    ####|   |##     shortens all the rectangles that start below it.
//!    #####|  |##
//! ```
//!
//! A funnel stands for exactly the rectangles and ranks that filing them one by one would give.

use super::gaps;
use crate::space::{Free, Space};
use boxwise_core::{Edges, Piece};
use std::collections::VecDeque;
use std::ops::Range;

/// Fewer rectangles than this are filed one by one.
pub(super) const LEAST_MEMBERS: usize = 16;

/// Each member starts higher than the one before, spans all of its width and more, and has the
/// next rank.
pub(super) struct Funnel {
    /// Their own top edges are out of date.
    members: VecDeque<Edges>,
    top: f64,
    first_rank: u64,
}

impl Funnel {
    /// Whether `upper` can be the next member after `lower`. Neither contains the other.
    pub(super) fn continues(lower: &Edges, upper: &Edges) -> bool {
        lower.high[1] == upper.high[1] && spans(upper, lower)
    }

    pub(super) fn new(members: &[Edges], first_rank: u64) -> Self {
        Self {
            members: members.iter().copied().collect(),
            top: members[0].high[1],
            first_rank,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    pub(super) fn member(&self, index: usize) -> Free {
        Free {
            edges: self.members[index].ending_at(1, self.top),
            sheet: 0,
            rank: self.first_rank + index as u64,
        }
    }

    pub(super) fn members(&self, range: Range<usize>) -> impl Iterator<Item = Free> {
        range.map(|index| self.member(index))
    }

    /// How many members pass a test that holds for the first few and for no others.
    fn count(&self, passes: impl Fn(&Edges) -> bool) -> usize {
        self.members.partition_point(passes)
    }

    /// The member that the piece fits best, which is the narrowest or the shortest that holds it.
    pub(super) fn best_for(&self, piece: Piece) -> Option<Free> {
        let first = self.count(|member| member.size()[0] < piece.width());
        let end = self.count(|member| self.top - member.low[1] >= piece.height());
        let [narrowest, shortest] =
            (first < end).then(|| [first, end - 1].map(|at| self.member(at)))?;
        let cost = |free: Free| gaps(free.edges.size(), piece);
        Some(if cost(shortest) < cost(narrowest) {
            shortest
        } else {
            narrowest
        })
    }

    pub(super) fn touches(&self, taken: &Edges) -> bool {
        let beside =
            |member: &Edges| member.high[0] < taken.low[0] || taken.high[0] < member.low[0];
        taken.low[1] <= self.top
            && self.count(beside) < self.count(|member| member.low[1] <= taken.high[1])
    }

    /// The members that the piece only shortens. What it leaves of them to its left and right lies
    /// within what it leaves of the first, and what it leaves above within that of the last.
    pub(super) fn shortened_by(&self, taken: &Edges) -> Range<usize> {
        let beside =
            |member: &Edges| member.high[0] <= taken.low[0] || taken.high[0] <= member.low[0];
        let start = self.count(beside);
        let Some(first) = self.members.get(start).filter(|_| taken.low[1] < self.top) else {
            return 0..0;
        };
        let reach = first.union(taken);
        start..self.count(|member| member.low[1] < taken.low[1] && spans(&reach, member))
    }

    pub(super) fn keep_only(&mut self, kept: Range<usize>) {
        self.members.truncate(kept.end);
        self.members.drain(..kept.start);
        self.first_rank += kept.start as u64;
    }

    pub(super) fn end_at(&mut self, top: f64) {
        self.top = top;
    }

    pub(super) fn renumber(&mut self, first_rank: u64) {
        self.first_rank = first_rank;
    }

    /// Whether some member contains `part`.
    pub(super) fn covers(&self, part: &Edges) -> bool {
        let low_enough = self.count(|member| member.low[1] <= part.low[1]);
        low_enough > 0 && self.member(low_enough - 1).edges.contains(part)
    }

    /// Whether `part` contains some member.
    pub(super) fn has_member_within(&self, part: &Edges) -> bool {
        let too_low = self.count(|member| member.low[1] < part.low[1]);
        too_low < self.len() && part.contains(&self.member(too_low).edges)
    }
}

/// Whether `outer` reaches at least as far to the left and to the right as `inner`.
fn spans(outer: &Edges, inner: &Edges) -> bool {
    outer.low[0] <= inner.low[0] && inner.high[0] <= outer.high[0]
}
