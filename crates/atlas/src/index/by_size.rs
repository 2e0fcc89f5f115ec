//! Finds the rectangle that a size fits most tightly.

use super::Entry;
use super::buckets::Buckets;
use crate::rect::Block;

/// Lengths below 8 have a class each; above, there are four to a doubling, and 124 in all.
fn class_of(length: u32) -> usize {
    let dropped_bits = (length | 4).ilog2() - 2;
    (4 * dropped_bits + (length >> dropped_bits)) as usize
}

fn shortest_in(class: usize) -> u32 {
    let dropped_bits = (class / 4).saturating_sub(1);
    ((class - 4 * dropped_bits) as u32) << dropped_bits
}

/// A table with a column for each class of width and a row for each class of height.
#[derive(Clone, Debug)]
pub(super) struct BySize {
    rows: usize,
    /// For each column, one bit for each row whose bucket is not empty.
    in_use: Vec<u128>,
    buckets: Buckets,
}

impl BySize {
    pub(super) fn new(reach: [u32; 2]) -> Self {
        let [columns, rows] = reach.map(|side| class_of(side) + 1);
        Self {
            rows,
            in_use: vec![0; columns],
            buckets: Buckets::new(columns * rows),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, entry: Entry) {
        let column = class_of(entry.block.width());
        let row = class_of(entry.block.height());
        self.buckets.add(column * self.rows + row, entry);
        self.in_use[column] |= 1 << row;
    }

    #[inline]
    pub(super) fn remove(&mut self, entry: Entry) {
        let column = class_of(entry.block.width());
        let row = class_of(entry.block.height());
        let bucket = column * self.rows + row;
        self.buckets.remove(bucket, entry);
        self.in_use[column] ^= u128::from(self.buckets.lists[bucket].is_empty()) << row;
    }

    pub(super) fn tightest(&self, width: u32, height: u32) -> Option<Block> {
        let slack = |across: u32, down: u32| {
            u64::from(across.min(down)) << u32::BITS | u64::from(across.max(down))
        };
        let mut best = None::<Block>;
        let mut least_slack = u64::MAX;
        let tall_enough = u128::MAX << class_of(height);
        for (column, in_use) in self.in_use.iter().enumerate().skip(class_of(width)) {
            let mut rows = in_use & tall_enough;
            while rows != 0 {
                let row = rows.trailing_zeros() as usize;
                rows &= rows - 1;
                let across = shortest_in(column).saturating_sub(width);
                if slack(across, shortest_in(row).saturating_sub(height)) > least_slack {
                    break;
                }
                for &Entry { block, .. } in &self.buckets.lists[column * self.rows + row] {
                    let holds = (block.width() >= width) & (block.height() >= height);
                    let its_slack = slack(
                        block.width().wrapping_sub(width),
                        block.height().wrapping_sub(height),
                    );
                    if holds & (its_slack <= least_slack) {
                        let order = |block: Block| (block.y0, block.x0, block.x1);
                        let comes_first = |best| order(block) < order(best);
                        if its_slack < least_slack || best.is_none_or(comes_first) {
                            (best, least_slack) = (Some(block), its_slack);
                        }
                    }
                }
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_class_starts_where_the_one_before_ends() {
        for class in 1..=class_of(u32::MAX) {
            assert_eq!(class_of(shortest_in(class)), class);
            assert_eq!(class_of(shortest_in(class) - 1), class - 1);
        }
    }
}
