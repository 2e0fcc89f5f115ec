//! A stretch of free space on one sheet, as its maximal rectangles.

use super::samples::{SampleSet, Samples};
use boxwise_core::Edges;

/// A group with more rectangles sheds its smallest, which bounds the work for a piece.
const MOST_RECTANGLES: usize = 128;

/// A free rectangle, and the samples that fit it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Free {
    pub(super) edges: Edges,
    pub(super) fitting: SampleSet,
}

/// Free rectangles that may overlap each other, but none of another group.
///
/// A sheet starts as one group, and stays so unless it takes hundreds of pieces. Then its small
/// spaces become groups of their own.
#[derive(Debug)]
pub(super) struct SpaceGroup {
    pub(super) sheet: u32,
    pub(super) free: Vec<Free>,
    /// The area that no piece covers, with any that was shed.
    pub(super) unused: f64,
    /// The draw of samples that `free` speaks of.
    draw: u64,
}

/// What became of a group's rectangles when a piece went in.
#[derive(Debug, Default)]
pub(super) struct Changes {
    pub(super) removed: Vec<Edges>,
    pub(super) added: Vec<Edges>,
    /// Space that now belongs to no group.
    pub(super) shed: Vec<Edges>,
}

impl SpaceGroup {
    pub(super) fn new(sheet: u32, edges: Edges, samples: &Samples) -> Self {
        let fitting = samples.fitting(edges.size());
        Self {
            sheet,
            free: vec![Free { edges, fitting }],
            unused: edges.area(),
            draw: samples.draw(),
        }
    }

    /// Brings each rectangle's set of samples up to date.
    pub(super) fn refresh(&mut self, samples: &Samples) {
        if self.draw != samples.draw() {
            self.draw = samples.draw();
            for free in &mut self.free {
                free.fitting = samples.fitting(free.edges.size());
            }
        }
    }

    /// Of the rectangles that hold `size`, the one that starts first along `axis`.
    pub(super) fn rearmost(&self, size: [f64; 2], axis: usize) -> Option<Edges> {
        let holds = |edges: &Edges| edges.size()[0] >= size[0] && edges.size()[1] >= size[1];
        let holding = self.free.iter().map(|free| free.edges).filter(holds);
        holding.min_by(|a, b| a.low[axis].total_cmp(&b.low[axis]))
    }

    /// Takes `place` out of the free space. Apply the additions to an index before the removals.
    pub(super) fn occupy(&mut self, place: &Edges, samples: &Samples, changes: &mut Changes) {
        let Changes {
            removed,
            added,
            shed,
        } = changes;
        for list in [&mut *removed, added, shed] {
            list.clear();
        }
        // Areas in steps are too large to be exact.
        self.unused = (self.unused - place.area()).max(0.0);
        let covered = self.free.extract_if(.., |free| free.edges.overlaps(place));
        removed.extend(covered.map(|free| free.edges));
        // Only a rectangle that touches the place can contain a part that borders on it.
        let neighbours = self.free.iter().map(|free| free.edges);
        let neighbours: Vec<_> = neighbours.filter(|edges| touch(edges, place)).collect();
        for part in removed.iter().flat_map(|edges| parts_around(edges, place)) {
            let mut others = neighbours.iter().chain(&*added);
            if !others.any(|other| other.contains(&part)) {
                added.retain(|other| !part.contains(other));
                added.push(part);
            }
        }
        self.free.extend(added.iter().map(|&edges| Free {
            edges,
            fitting: samples.fitting(edges.size()),
        }));
        while self.free.len() > MOST_RECTANGLES {
            let smallest = self.take_smallest();
            removed.push(smallest);
            shed.extend(self.part_outside(smallest));
        }
    }

    fn take_smallest(&mut self) -> Edges {
        let areas = self.free.iter().map(|free| free.edges.area()).enumerate();
        let smallest = areas.min_by(|a, b| a.1.total_cmp(&b.1));
        let index = smallest.map_or(0, |(index, _)| index);
        self.free.swap_remove(index).edges
    }

    /// A large part of `edges` that none of the group's rectangles covers.
    fn part_outside(&self, edges: Edges) -> Option<Edges> {
        self.free.iter().try_fold(edges, |left, free| {
            if !left.overlaps(&free.edges) {
                return Some(left);
            }
            parts_around(&left, &free.edges).max_by(|a, b| a.area().total_cmp(&b.area()))
        })
    }
}

/// Whether the two overlap, or meet at an edge or a corner.
#[inline]
pub(super) fn touch(a: &Edges, b: &Edges) -> bool {
    let meet = |axis: usize| (a.low[axis] <= b.high[axis]) & (b.low[axis] <= a.high[axis]);
    meet(0) & meet(1)
}

/// The parts of `free` to the left of, right of, below and above an obstacle that overlaps it.
#[inline]
pub(super) fn parts_around(free: &Edges, obstacle: &Edges) -> impl Iterator<Item = Edges> + use<> {
    let [left, below, right, above] = free.around(obstacle);
    [left, right, below, above]
        .into_iter()
        .filter(Edges::has_area)
}

/// The places of a piece in the corners of a space that holds it, the lower left first.
pub(super) fn corners(space: Edges, size: [f64; 2]) -> impl Iterator<Item = Edges> {
    let starts = move |axis: usize| {
        let (near, far) = (space.low[axis], space.high[axis] - size[axis]);
        [near, far].into_iter().take(if near < far { 2 } else { 1 })
    };
    starts(0).flat_map(move |x| {
        starts(1).map(move |y| Edges {
            low: [x, y],
            high: [x + size[0], y + size[1]],
        })
    })
}
