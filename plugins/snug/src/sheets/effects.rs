//! What a place would do to the free space around it.

use super::group::{Free, SpaceGroup, parts_around, touch};
use super::samples::{SampleSet, Samples, share};
use boxwise_core::Edges;

/// What a place does to its group.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Effects {
    /// The share of the samples that fit somewhere in the group, before and after.
    pub(super) fitting: [f64; 2],
    /// The share of the piece's outline that touches pieces or the sheet's edge.
    pub(super) contact: f64,
    /// The area of the group's largest free rectangle, before and after.
    pub(super) offcut: [f64; 2],
}

/// A group as seen from one of its rectangles: those that touch it, and a summary of the rest.
#[derive(Debug, Default)]
pub(super) struct Surroundings {
    near: Vec<Free>,
    far: Summary,
    all: Summary,
    /// Scratch space: the stretches of each of a place's four edges that face free space.
    open: [Vec<[f64; 2]>; 4],
}

#[derive(Clone, Copy, Debug, Default)]
struct Summary {
    fitting: SampleSet,
    largest: f64,
}

impl Summary {
    #[inline]
    fn add(&mut self, edges: &Edges, fitting: SampleSet) {
        self.fitting |= fitting;
        self.largest = self.largest.max(edges.area());
    }
}

impl Surroundings {
    pub(super) fn survey(&mut self, group: &SpaceGroup, space: &Edges) {
        self.near.clear();
        self.far = Summary::default();
        for free in &group.free {
            if touch(&free.edges, space) {
                self.near.push(*free);
            } else {
                self.far.add(&free.edges, free.fitting);
            }
        }
        self.all = self.far;
        for free in &self.near {
            self.all.add(&free.edges, free.fitting);
        }
    }

    /// The place must lie in the space that was surveyed.
    pub(super) fn effects(&mut self, place: &Edges, samples: &Samples) -> Effects {
        let mut after = self.far;
        for edge in &mut self.open {
            edge.clear();
        }
        for free in &self.near {
            if touch(&free.edges, place) {
                note_open_edges(&mut self.open, place, &free.edges);
            }
            if !free.edges.overlaps(place) {
                after.add(&free.edges, free.fitting);
                continue;
            }
            for part in parts_around(&free.edges, place) {
                let fitting = match free.fitting & !after.fitting {
                    0 => 0,
                    _ => samples.fitting(part.size()),
                };
                after.add(&part, fitting);
            }
        }
        let open_length: f64 = self.open.iter_mut().map(|edge| length_of_union(edge)).sum();
        let [width, height] = place.size();
        Effects {
            fitting: [self.all, after].map(|summary| share(summary.fitting)),
            contact: 1.0 - open_length / (2.0 * (width + height)),
            offcut: [self.all.largest, after.largest],
        }
    }
}

/// Notes the stretches of the place's edges that have `free`, which touches it, just beyond them.
#[inline]
fn note_open_edges(open: &mut [Vec<[f64; 2]>; 4], place: &Edges, free: &Edges) {
    let shared = free.intersection(place);
    for (axis, along) in [(0, 1), (1, 0)] {
        let stretch = [shared.low[along], shared.high[along]];
        if free.low[axis] < place.low[axis] {
            open[2 * axis].push(stretch);
        }
        if place.high[axis] < free.high[axis] {
            open[2 * axis + 1].push(stretch);
        }
    }
}

fn length_of_union(intervals: &mut [[f64; 2]]) -> f64 {
    intervals.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    let (mut length, mut reached) = (0.0, 0.0_f64);
    for &[start, end] in &*intervals {
        length += (end - reached.max(start)).max(0.0);
        reached = reached.max(end);
    }
    length
}
