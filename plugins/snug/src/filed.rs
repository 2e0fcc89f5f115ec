//! Free rectangles that overlap no other, filed by class of width and then of height.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use crate::space::{Classes, Pair, largest_part_outside};
use boxwise_core::{Edges, Piece};

type SizeClasses = Classes<3>;

/// Spaces of a lower class are too thin for any piece.
const FIRST_CLASS: i64 = SizeClasses::of(Piece::MIN_SIDE);
/// Enough words of bits for sides up to 2^98.
const WORDS: usize = 16;
const WORD: usize = u64::BITS as usize;
/// A space of a piece's own class may be too small for it. Only the newest few are tried.
const TRIES: usize = 4;

#[inline]
fn class_of(length: f64) -> Option<usize> {
    usize::try_from(SizeClasses::of(length) - FIRST_CLASS)
        .ok()
        .filter(|&class| class < WORDS * WORD)
}

/// Where a space is filed, until the next change.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FiledId {
    row: u16,
    class: u16,
    index: u32,
}

/// The filed spaces of one class of width.
#[derive(Debug, Default)]
struct Row {
    /// A bit for each class of height that has a space.
    present: [u64; WORDS],
    /// A word's buckets are made when one of them is first needed.
    buckets: [Vec<Vec<Edges>>; WORDS],
}

impl Row {
    /// The first class that has a space, counting from `class`.
    #[inline]
    fn next_class(&self, class: usize) -> Option<usize> {
        let mut word = class / WORD;
        let mut bits = self.present.get(word)? & (u64::MAX << (class % WORD));
        while bits == 0 {
            word += 1;
            bits = *self.present.get(word)?;
        }
        Some(word * WORD + bits.trailing_zeros() as usize)
    }

    /// One more than the last class that has a space.
    fn ceiling(&self) -> u16 {
        let last = self.present.iter().rposition(|&bits| bits != 0);
        last.map_or(0, |word| {
            ((word + 1) * WORD) as u16 - self.present[word].leading_zeros() as u16
        })
    }

    /// The index of a space that holds `size`, the space, and the place in it.
    #[inline]
    fn place(&self, class: usize, size: Pair) -> Option<(usize, &Edges, Edges)> {
        let mut newest = self.buckets[class / WORD][class % WORD]
            .iter()
            .enumerate()
            .rev()
            .take(TRIES);
        newest.find_map(|(index, space)| Some((index, space, space.seat(size)?)))
    }
}

#[derive(Debug, Default)]
pub(crate) struct FiledSpaces {
    rows: Vec<Row>,
    /// Each row's ceiling, kept apart so that a search can skip rows without visiting them.
    ceilings: Vec<u16>,
}

impl FiledSpaces {
    #[inline]
    pub(crate) fn insert(&mut self, space: Edges) {
        let [Some(row), Some(class)] = space.size().map(class_of) else {
            return;
        };
        if self.rows.len() <= row {
            self.rows.resize_with(row + 1, Row::default);
            self.ceilings.resize(row + 1, 0);
        }
        self.ceilings[row] = self.ceilings[row].max(class as u16 + 1);
        let Row { present, buckets } = &mut self.rows[row];
        present[class / WORD] |= 1 << (class % WORD);
        let buckets = &mut buckets[class / WORD];
        if buckets.is_empty() {
            buckets.resize_with(WORD, Vec::new);
        }
        buckets[class % WORD].push(space);
    }

    #[inline]
    pub(crate) fn remove(&mut self, id: FiledId) -> Edges {
        let (row, class) = (&mut self.rows[usize::from(id.row)], usize::from(id.class));
        let bucket = &mut row.buckets[class / WORD][class % WORD];
        let space = bucket.swap_remove(id.index as usize);
        if bucket.is_empty() {
            row.present[class / WORD] &= !(1 << (class % WORD));
            self.ceilings[usize::from(id.row)] = row.ceiling();
        }
        space
    }

    pub(crate) fn get(&self, id: FiledId) -> Edges {
        let class = usize::from(id.class);
        self.rows[usize::from(id.row)].buckets[class / WORD][class % WORD][id.index as usize]
    }

    /// Cuts `region` out of the filed spaces. This visits them all.
    pub(crate) fn vacate(&mut self, region: &Edges) {
        if self.iter().any(|space| space.overlaps(region)) {
            for space in std::mem::take(self).iter() {
                self.insert(largest_part_outside(space, region));
            }
        }
    }

    /// Visits spaces that hold `size`, with the place in each: the narrowest, then ever lower ones.
    #[inline]
    pub(crate) fn tightest(&self, size: Pair, mut visit: impl FnMut(FiledId, &Edges, Edges)) {
        let [Some(narrowest), Some(lowest)] = size.map(class_of) else {
            return;
        };
        // Most pieces fit none. This test for that takes no branches.
        let tallest = self
            .ceilings
            .iter()
            .skip(narrowest)
            .fold(0, |top, &it| top.max(it as i16));
        if tallest as usize <= lowest {
            return;
        }
        let tall_enough = self
            .ceilings
            .iter()
            .enumerate()
            .skip(narrowest)
            .filter(|&(_, &top)| usize::from(top) > lowest);
        let mut to_beat = usize::MAX;
        for (number, _) in tall_enough {
            let (row, mut from) = (&self.rows[number], lowest);
            while let Some(class) = row.next_class(from).filter(|&class| class < to_beat) {
                if let Some((index, space, place)) = row.place(class, size) {
                    visit(
                        FiledId {
                            row: number as u16,
                            class: class as u16,
                            index: index as u32,
                        },
                        space,
                        place,
                    );
                    to_beat = class;
                    break;
                }
                from = class + 1;
            }
            if to_beat == lowest {
                return;
            }
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Edges> {
        self.rows
            .iter()
            .flat_map(|row| &row.buckets)
            .flatten()
            .flatten()
    }
}
