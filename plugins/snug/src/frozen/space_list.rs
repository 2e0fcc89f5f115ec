//! Frozen: the logs of snug's old versions depend on this file.
//!
//! A short list of spaces, searched by size or by position sixteen at a time.
//!
//! Searches compare 16-bit keys. Keys keep the order of what they stand for, so a search misses
//! nothing, but it may return a near miss: callers test what they get.

use crate::space::{Classes, Pair, lesser};
use boxwise_core::Edges;
use boxwise_core::exact::{ceil_log2, pow2};
use wide::{CmpGt, i16x16};

const LANES: usize = 16;
const BLOCK: usize = u64::BITS as usize;

/// One key of each space in a block.
type Column = [[i16; LANES]; BLOCK / LANES];

// The columns. Far edges and sizes are negated, so that every test is "at most".
const LEFT: usize = 0;
const BOTTOM: usize = 1;
const RIGHT: usize = 2;
const TOP: usize = 3;
const WIDTH: usize = 4;
const HEIGHT: usize = 5;

/// The exponent and the first seven bits of a length, in the range of `f32`.
#[inline]
fn size_key(length: f64) -> i16 {
    ((length as f32).to_bits() >> 16) as i16
}

#[derive(Debug, Default)]
pub(crate) struct SpaceList {
    spaces: Vec<Edges>,
    blocks: Vec<[Column; 6]>,
    /// Powers of two. Coordinates from 0 to these get evenly spaced keys.
    range: Pair,
}

impl SpaceList {
    #[inline]
    pub(crate) fn spaces(&self) -> &[Edges] {
        &self.spaces
    }

    /// Makes searches sharp up to `corner`.
    #[inline]
    pub(crate) fn cover(&mut self, corner: Pair) {
        if corner[0] > self.range[0] || corner[1] > self.range[1] {
            self.range = [0, 1].map(|axis| self.range[axis].max(pow2(ceil_log2(corner[axis]))));
            for slot in 0..self.spaces.len() {
                self.set_keys(slot, self.keys(&self.spaces[slot]));
            }
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, space: Edges) {
        let slot = self.spaces.len();
        if slot == self.blocks.len() * BLOCK {
            self.blocks.push(Default::default());
        }
        self.spaces.push(space);
        self.set_keys(slot, self.keys(&space));
    }

    /// The last space moves into the slot.
    #[inline]
    pub(crate) fn swap_remove(&mut self, slot: usize) -> Edges {
        let last = self.spaces.len() - 1;
        let block = &self.blocks[last / BLOCK];
        self.set_keys(
            slot,
            std::array::from_fn(|column| block[column].as_flattened()[last % BLOCK]),
        );
        self.spaces.swap_remove(slot)
    }

    #[inline]
    fn position_keys(&self, point: Pair) -> [i16; 2] {
        // Adding the range fixes the exponent, which leaves a fixed-point number in the bits below.
        let key = |at: f64, range: f64| {
            (Classes::<14>::of(lesser(at, range) + range) - Classes::<14>::of(range)) as i16
        };
        [key(point[0], self.range[0]), key(point[1], self.range[1])]
    }

    #[inline]
    fn keys(&self, space: &Edges) -> [i16; 6] {
        let ([left, bottom], [right, top]) = (
            self.position_keys(space.low),
            self.position_keys(space.high),
        );
        let [width, height] = space.size();
        [
            left,
            bottom,
            -right,
            -top,
            -size_key(width),
            -size_key(height),
        ]
    }

    #[inline]
    fn set_keys(&mut self, slot: usize, keys: [i16; 6]) {
        for (column, key) in self.blocks[slot / BLOCK].iter_mut().zip(keys) {
            column.as_flattened_mut()[slot % BLOCK] = key;
        }
    }

    /// Visits, in order, the slots of the spaces that overlap or touch `region`.
    #[inline]
    pub(crate) fn touching(&self, region: &Edges, visit: impl FnMut(usize)) {
        let ([left, bottom], [right, top]) = (
            self.position_keys(region.low),
            self.position_keys(region.high),
        );
        self.search(
            [LEFT, BOTTOM, RIGHT, TOP],
            [right, top, -left, -bottom],
            visit,
        );
    }

    /// Visits the slots of the spaces that hold `size` and start no later than `last_corner`,
    /// which is not negative.
    #[inline]
    pub(crate) fn holding(&self, size: Pair, last_corner: Pair, visit: impl FnMut(usize)) {
        let [left, bottom] = self.position_keys(last_corner);
        self.search(
            [LEFT, BOTTOM, WIDTH, HEIGHT],
            [left, bottom, -size_key(size[0]), -size_key(size[1])],
            visit,
        );
    }

    #[inline(always)]
    fn search(&self, columns: [usize; 4], bounds: [i16; 4], mut visit: impl FnMut(usize)) {
        let bounds = bounds.map(i16x16::splat);
        for (first, block) in (0..self.spaces.len()).step_by(BLOCK).zip(&self.blocks) {
            let misses = (0..BLOCK / LANES).fold(0, |misses, row| {
                let fails =
                    |test: usize| i16x16::new(block[columns[test]][row]).cmp_gt(bounds[test]);
                misses
                    | ((fails(0) | fails(1) | fails(2) | fails(3)).move_mask() as u64)
                        << (row * LANES)
            });
            let in_use = u64::MAX >> (first + BLOCK).saturating_sub(self.spaces.len());
            let mut hits = in_use & !misses;
            while hits != 0 {
                visit(first + hits.trailing_zeros() as usize);
                hits &= hits - 1;
            }
        }
    }
}
