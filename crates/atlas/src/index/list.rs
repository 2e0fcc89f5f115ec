//! A plain list of rectangles with short coordinates, searched eight at a time.

use super::Entry;
use crate::rect::Block;
use wide::{CmpEq, CmpGt, i16x8};

const LANES: usize = 8;
/// The vectors in a run. One bit for each of their lanes makes a `u64`.
const VECTORS: usize = 8;
const RUN: usize = LANES * VECTORS;

/// The greatest coordinate. The one above it is kept to mean "none".
pub(super) const REACH: u32 = i16::MAX as u32 - 1;

/// One number for each rectangle of a run.
#[derive(Clone, Copy, Debug)]
struct Column([i16x8; VECTORS]);

impl Column {
    #[inline]
    fn set(&mut self, at: usize, value: i16) {
        self.0[at % RUN / LANES].as_array_mut()[at % LANES] = value;
    }
}

/// Unused places hold -1 throughout, which touches nothing and holds nothing.
#[derive(Clone, Debug)]
struct Run {
    x0: Column,
    y0: Column,
    x1: Column,
    y1: Column,
    width: Column,
    height: Column,
}

impl Run {
    fn unused() -> Self {
        let none = Column([i16x8::splat(-1); VECTORS]);
        Self {
            x0: none,
            y0: none,
            x1: none,
            y1: none,
            width: none,
            height: none,
        }
    }

    #[inline]
    fn set(&mut self, at: usize, block: Block) {
        self.x0.set(at, block.x0 as i16);
        self.y0.set(at, block.y0 as i16);
        self.x1.set(at, block.x1 as i16);
        self.y1.set(at, block.y1 as i16);
        self.width.set(at, block.width() as i16);
        self.height.set(at, block.height() as i16);
    }

    #[inline]
    fn unset(&mut self, at: usize) {
        self.x1.set(at, -1);
        self.width.set(at, -1);
    }

    /// The room to spare along the tighter side. It is negative where the piece does not fit.
    #[inline]
    fn gaps(&self, vector: usize, width: i16x8, height: i16x8) -> i16x8 {
        (self.width.0[vector] - width).min(self.height.0[vector] - height)
    }
}

/// One bit for each lane of a run that passes a test.
#[inline(always)]
fn passing(test: impl Fn(usize) -> i16x8) -> u64 {
    let mut bits = 0;
    for vector in 0..VECTORS {
        bits |= (test(vector).move_mask() as u64) << (vector * LANES);
    }
    bits
}

#[inline]
fn each_bit(mut bits: u64, mut visit: impl FnMut(usize)) {
    while bits != 0 {
        visit(bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}

/// A rectangle's number is its place in the list.
#[derive(Clone, Debug, Default)]
pub(crate) struct List {
    pub(super) blocks: Vec<Block>,
    runs: Vec<Run>,
}

impl List {
    #[inline]
    pub(super) fn add(&mut self, block: Block) {
        let at = self.blocks.len();
        if at / RUN == self.runs.len() {
            self.runs.push(Run::unused());
        }
        self.runs[at / RUN].set(at, block);
        self.blocks.push(block);
    }

    /// The last rectangle takes the place of the one that goes.
    #[inline]
    pub(super) fn remove(&mut self, Entry { number, .. }: Entry) {
        let last = self.blocks.len() - 1;
        self.runs[number / RUN].set(number, self.blocks[last]);
        self.runs[last / RUN].unset(last);
        self.blocks.swap_remove(number);
    }

    fn runs_in_use(&self) -> &[Run] {
        &self.runs[..self.blocks.len().div_ceil(RUN)]
    }

    /// Gives them in the order of their numbers.
    pub(super) fn touching(&self, block: Block, found: &mut Vec<Entry>) {
        let splat = |edge: u32| i16x8::splat(edge.min(REACH + 1) as i16);
        let (x0, y0) = (splat(block.x0), splat(block.y0));
        let (x1, y1) = (splat(block.x1), splat(block.y1));
        found.clear();
        for (at, run) in self.runs_in_use().iter().enumerate() {
            let apart = passing(|vector| {
                run.x0.0[vector].cmp_gt(x1)
                    | run.y0.0[vector].cmp_gt(y1)
                    | x0.cmp_gt(run.x1.0[vector])
                    | y0.cmp_gt(run.y1.0[vector])
            });
            each_bit(!apart, |bit| {
                let number = at * RUN + bit;
                let block = self.blocks[number];
                found.push(Entry { block, number });
            });
        }
    }

    /// One pass finds the least gap, and a second the few rectangles that leave it.
    pub(super) fn tightest(&self, width: u32, height: u32) -> Option<Block> {
        let splat = |side: u32| i16x8::splat(side.min(REACH + 1) as i16);
        let (widths, heights) = (splat(width), splat(height));
        // With the sign bit flipped, every negative gap comes after all the others.
        let sign = i16x8::splat(i16::MIN);
        let mut least = i16x8::splat(i16::MAX);
        for run in self.runs_in_use() {
            for vector in 0..VECTORS {
                least = least.min(run.gaps(vector, widths, heights) ^ sign);
            }
        }
        let gap = least.reduce_min() ^ i16::MIN;
        if gap < 0 {
            return None;
        }
        let gaps = i16x8::splat(gap);
        let mut best = (u64::MAX, 0);
        for (at, run) in self.runs_in_use().iter().enumerate() {
            let tied = passing(|vector| run.gaps(vector, widths, heights).cmp_eq(gaps));
            each_bit(tied, |bit| {
                let number = at * RUN + bit;
                let block = self.blocks[number];
                let other_gap = (block.width() - width).max(block.height() - height);
                // One number that sorts as these four do is compared without a branch.
                let fields = [other_gap, block.y0, block.x0, block.x1];
                let order = fields
                    .iter()
                    .fold(0, |order, &field| order << 16 | u64::from(field));
                best = if order < best.0 {
                    (order, number)
                } else {
                    best
                };
            });
        }
        Some(self.blocks[best.1])
    }
}
