//! Rows and columns for a run of equal pieces.

use boxwise_core::Edges;

/// Only so many of the last rows or columns are tried turned.
const MOST_GIVEN_UP: u32 = 8;

/// Equal cells that fill a region, given from the corner in which the grid starts.
#[derive(Clone, Copy, Debug)]
struct Block {
    start: [f64; 2],
    cell: [f64; 2],
    counts: [f64; 2],
}

impl Block {
    fn filling(start: [f64; 2], end: [f64; 2], cell: [f64; 2]) -> Self {
        let counts = [0, 1].map(|axis| ((end[axis] - start[axis]) / cell[axis]).floor());
        Self {
            start,
            cell,
            counts,
        }
    }

    fn count(&self) -> f64 {
        self.counts[0] * self.counts[1]
    }
}

/// The most cells in `available` as two blocks: one of `cell` as it is, then one of it turned.
fn best_blocks(available: [f64; 2], cell: [f64; 2], may_turn: bool) -> [Block; 2] {
    let whole = Block::filling([0.0; 2], available, cell);
    let mut best = [whole, Block::filling(available, available, cell)];
    for axis in [0, 1].into_iter().filter(|_| may_turn) {
        let kept = (0..MOST_GIVEN_UP).map(|given_up| whole.counts[axis] - f64::from(given_up));
        for kept in kept.take_while(|&kept| kept >= 1.0) {
            let (mut first, mut start) = (whole, [0.0; 2]);
            (first.counts[axis], start[axis]) = (kept, kept * cell[axis]);
            let second = Block::filling(start, available, [cell[1], cell[0]]);
            if first.count() + second.count() > best[0].count() + best[1].count() {
                best = [first, second];
            }
        }
    }
    best
}

/// The share of the copies in a space of this size that is lost by starting with `cell` unturned.
pub(super) fn share_lost(available: [f64; 2], cell: [f64; 2]) -> f64 {
    let turned = [cell[1], cell[0]];
    if turned[0] > available[0] || turned[1] > available[1] {
        return 0.0;
    }
    let count = |cell| best_blocks(available, cell, true).map(|block| block.count());
    let [as_it_is, otherwise] = [cell, turned].map(|cell| count(cell).iter().sum::<f64>());
    (1.0 - as_it_is / otherwise).max(0.0)
}

/// Where further copies of the last piece would go, in the space whose corner it took.
///
/// Choosing each copy's place on its own would mix orientations and leave ragged remains.
#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    pub(super) group: u32,
    pub(super) region: Edges,
    /// The first piece's place, in a corner of the region.
    pub(super) first: Edges,
    pub(super) may_turn: bool,
    /// How many cells are taken.
    pub(super) taken: u32,
}

impl Grid {
    /// The next cell, if one is left. Lines run across the region, which keeps its far end whole.
    pub(super) fn next_place(&self) -> Option<Edges> {
        let available = self.region.size();
        let [first, second] = best_blocks(available, self.first.size(), self.may_turn);
        let (block, number) = match f64::from(self.taken) {
            taken if taken < first.count() => (first, taken),
            taken => (second, taken - first.count()),
        };
        if number >= block.count() {
            return None;
        }
        let across = usize::from(available[1] <= available[0]);
        let mut cell = [(number / block.counts[across]).floor(); 2];
        cell[across] = number % block.counts[across];
        let low = [0, 1].map(|axis| {
            let offset = block.start[axis] + cell[axis] * block.cell[axis];
            match self.first.low[axis] == self.region.low[axis] {
                true => self.region.low[axis] + offset,
                false => self.region.high[axis] - offset - block.cell[axis],
            }
        });
        let high = [0, 1].map(|axis| low[axis] + block.cell[axis]);
        Some(Edges { low, high })
    }
}
