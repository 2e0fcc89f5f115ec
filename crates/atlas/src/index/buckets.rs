//! Unordered lists from which a known entry is removed without a search.

use super::Entry;

#[derive(Clone, Debug)]
pub(super) struct Buckets {
    pub(super) lists: Vec<Vec<Entry>>,
    /// For each number, where its entry is within its list.
    positions: Vec<usize>,
}

impl Buckets {
    pub(super) fn new(count: usize) -> Self {
        Self {
            lists: vec![Vec::new(); count],
            positions: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn add(&mut self, bucket: usize, entry: Entry) {
        if entry.number >= self.positions.len() {
            self.positions.resize(entry.number + 1, 0);
        }
        self.positions[entry.number] = self.lists[bucket].len();
        self.lists[bucket].push(entry);
    }

    #[inline]
    pub(super) fn remove(&mut self, bucket: usize, entry: Entry) {
        let list = &mut self.lists[bucket];
        let position = self.positions[entry.number];
        self.positions[list[list.len() - 1].number] = position;
        list.swap_remove(position);
    }
}
