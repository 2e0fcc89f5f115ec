//! A short list of spaces, searched by size or by position sixteen at a time.
//!
//! Searches compare 16-bit keys. Keys keep the order of what they stand for, so a search misses
//! nothing, but it may return a near miss: callers test what they get.

use crate::space::{AXES, Pair};
use boxwise_core::Edges;
use boxwise_core::exact::{ceil_log2, pow2};
use wide::{CmpGt, f32x4, i16x16};

/// So many slots have keys. A search does not find any further ones.
pub(super) const KEYED: usize = u128::BITS as usize;
const LANES: usize = 16;
/// The key of a coordinate at the end of the range, or beyond it.
const LAST_POSITION: f32 = 16384.0;

/// One key of each space.
type Column = [[i16; LANES]; KEYED / LANES];

// The columns. Far edges are negated, so that every test of a position is "at most".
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

/// The result of a search: slots, in rising order. They hold until the list changes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slots(u128);

impl Iterator for Slots {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let bits = self.0;
        self.0 &= bits.wrapping_sub(1);
        (bits != 0).then_some(bits.trailing_zeros() as usize)
    }
}

#[derive(Debug)]
pub(super) struct SpaceList {
    spaces: Vec<Edges>,
    columns: Box<[Column; 6]>,
    /// Powers of two. Coordinates from 0 to these get evenly spaced keys.
    range: Pair,
    /// Keys for a unit of length, along x, y, x and y.
    scale: f32x4,
}

impl SpaceList {
    pub(super) fn new(first: Edges) -> Self {
        let mut list = Self {
            spaces: Vec::with_capacity(KEYED),
            columns: Box::default(),
            range: [0.0; 2],
            scale: f32x4::ONE,
        };
        list.push(first);
        list
    }

    #[inline]
    pub(super) fn spaces(&self) -> &[Edges] {
        &self.spaces
    }

    /// Makes searches sharp up to `corner`.
    #[inline]
    pub(super) fn cover(&mut self, corner: Pair) {
        if corner[0] > self.range[0] || corner[1] > self.range[1] {
            self.range = AXES.map(|axis| self.range[axis].max(pow2(ceil_log2(corner[axis]))));
            let [x, y] = self.range.map(|range| LAST_POSITION / range as f32);
            self.scale = f32x4::new([x, y, x, y]);
            for slot in 0..self.spaces.len() {
                self.replace(slot, self.spaces[slot]);
            }
        }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, space: Edges) {
        self.spaces.push(space);
        self.set_keys(self.spaces.len() - 1, &space);
    }

    #[inline(always)]
    pub(super) fn replace(&mut self, slot: usize, space: Edges) {
        self.spaces[slot] = space;
        self.set_keys(slot, &space);
    }

    /// The last space moves into the slot.
    #[inline(always)]
    pub(super) fn swap_remove(&mut self, slot: usize) -> Edges {
        let last = self.spaces[self.spaces.len() - 1];
        self.set_keys(slot, &last);
        self.spaces.swap_remove(slot)
    }

    #[inline(always)]
    fn position_keys(&self, low: Pair, high: Pair) -> [i32; 4] {
        let edges = f32x4::new([low[0] as f32, low[1] as f32, high[0] as f32, high[1] as f32]);
        let keys = (edges * self.scale).fast_min(f32x4::splat(LAST_POSITION));
        (keys * f32x4::new([1.0, 1.0, -1.0, -1.0]))
            .fast_trunc_int()
            .to_array()
    }

    #[inline(always)]
    fn set_keys(&mut self, slot: usize, space: &Edges) {
        if slot < KEYED {
            let positions = self.position_keys(space.low, space.high);
            let mut set = |column: usize, key| self.columns[column].as_flattened_mut()[slot] = key;
            for column in [LEFT, BOTTOM, RIGHT, TOP] {
                set(column, positions[column] as i16);
            }
            set(WIDTH, size_key(space.size()[0]));
            set(HEIGHT, size_key(space.size()[1]));
        }
    }

    /// The spaces that overlap or touch `region`.
    #[inline(never)]
    pub(super) fn touching(&self, region: &Edges) -> Slots {
        let bounds = self.position_keys(region.high, region.low);
        self.search(|row| {
            let exceeds = |column: usize| {
                self.keys(column, row)
                    .cmp_gt(i16x16::splat(bounds[column] as i16))
            };
            exceeds(LEFT) | exceeds(BOTTOM) | exceeds(RIGHT) | exceeds(TOP)
        })
    }

    /// The spaces that hold `size`, are no wider or no taller than `loosest`,
    /// and start no later than `last_corner`, which is not negative.
    #[inline(never)]
    pub(super) fn holding(&self, size: Pair, loosest: Pair, last_corner: Pair) -> Slots {
        let corner = self.position_keys(last_corner, last_corner);
        self.search(|row| {
            let is_late = |axis: usize| {
                self.keys(LEFT + axis, row)
                    .cmp_gt(i16x16::splat(corner[axis] as i16))
            };
            let sizes = |axis: usize| self.keys(WIDTH + axis, row);
            let is_short = |axis: usize| i16x16::splat(size_key(size[axis])).cmp_gt(sizes(axis));
            let is_loose = |axis: usize| sizes(axis).cmp_gt(i16x16::splat(size_key(loosest[axis])));
            is_late(0) | is_late(1) | is_short(0) | is_short(1) | (is_loose(0) & is_loose(1))
        })
    }

    #[inline(always)]
    fn keys(&self, column: usize, row: usize) -> i16x16 {
        i16x16::new(self.columns[column][row])
    }

    /// The slots that `misses`, given a row of the columns, does not mark.
    #[inline(always)]
    fn search(&self, misses: impl Fn(usize) -> i16x16) -> Slots {
        let mut rows = [0; KEYED / 8];
        for (row, bits) in rows.chunks_exact_mut(2).enumerate() {
            bits.copy_from_slice(&(misses(row).move_mask() as u16).to_le_bytes());
        }
        let in_use = u128::MAX >> KEYED.saturating_sub(self.spaces.len());
        Slots(in_use & !u128::from_le_bytes(rows))
    }
}
