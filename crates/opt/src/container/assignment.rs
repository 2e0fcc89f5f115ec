//! The exact search on sheets: it assigns the pieces to sheets, largest first, in every way.
//!
//! Whether a set of pieces fits one sheet is decided by the exact search for one box, and kept. A
//! set that takes long to decide is taken to fit, until a whole assignment depends on it.

use super::incumbent::Incumbent;
use super::instance::Instance;
use super::kinds::Kind;
use crate::budget::{Budget, Spent};
use crate::packing::Draft;
use crate::proof::{Fit, fit};
use std::collections::HashMap;

/// Sets of pieces are the bits of this.
type Set = u128;

/// The work that a set gets while the assignment is unfinished.
const GLANCE_STEPS: u64 = 40_000;
/// Keeps the known sets within some tens of MB.
const MOST_KNOWN: usize = 1 << 19;

fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(first)
    })
}

/// Why the search ended before it had seen every assignment.
enum Halt {
    Packed(Draft),
    /// An assignment can be neither refuted nor packed, as it has too many pieces.
    Undecided,
    Spent,
}

impl From<Spent> for Halt {
    fn from(_: Spent) -> Self {
        Self::Spent
    }
}

pub(super) struct SheetAssignment<'i> {
    instance: &'i Instance,
    /// The indexes of the largest pieces, the largest first. Sets refer to places in this list.
    indexes: Vec<usize>,
    /// Each piece's share of a sheet's area, rounded down.
    areas: Vec<f64>,
    /// For each piece, the first of its kind.
    firsts: Vec<usize>,
    /// For each piece, those that cannot share a sheet with it.
    conflicts: Vec<Set>,
    may_fit: HashMap<Set, bool>,
    sheets: Vec<Set>,
    is_done: bool,
}

impl<'i> SheetAssignment<'i> {
    /// The work of [`Self::new`].
    pub(super) fn steps(instance: &Instance) -> usize {
        60 * instance.pieces.len() + 10 * instance.pieces.len().min(Set::BITS as usize).pow(2)
    }

    pub(super) fn new(instance: &'i Instance) -> Self {
        let kind = |index: usize| Kind::of(instance, index);
        let mut indexes: Vec<usize> = (0..instance.pieces.len()).collect();
        indexes.sort_by_cached_key(|&index| {
            (!instance.pieces[index].area().to_bits(), kind(index).key())
        });
        indexes.truncate(Set::BITS as usize);
        let kinds: Vec<Kind> = indexes.iter().map(|&index| kind(index)).collect();
        let clash = |a: &Kind, b: &Kind| {
            a.shapes().iter().all(|a| {
                b.shapes().iter().all(|b| {
                    a.width() + b.width() > instance.width
                        && a.height() + b.height() > instance.height
                })
            })
        };
        let conflicts = |a: &Kind| {
            kinds
                .iter()
                .rev()
                .fold(0, |set, b| set << 1 | Set::from(clash(a, b)))
        };
        let share =
            |kind: &Kind| kind.piece.area() / (instance.width * instance.height) * (1.0 - 1e-10);
        let first = |kind: &Kind| kinds.iter().take_while(|other| *other != kind).count();
        Self {
            instance,
            areas: kinds.iter().map(share).collect(),
            firsts: kinds.iter().map(first).collect(),
            conflicts: kinds.iter().map(conflicts).collect(),
            indexes,
            may_fit: HashMap::new(),
            sheets: Vec::new(),
            is_done: false,
        }
    }

    /// Assigns the pieces to as many sheets as the lower bound says: it rises, or the interval closes.
    pub(super) fn advance(
        &mut self,
        incumbent: &mut Incumbent,
        budget: &mut Budget,
    ) -> Result<(), Spent> {
        while !self.is_done && !incumbent.is_closed() && incumbent.lower < self.indexes.len() as f64
        {
            self.sheets = vec![0; incumbent.lower as usize];
            match self.assign(0, 0, budget) {
                Ok(()) => incumbent.raise(incumbent.lower + 1.0),
                Err(Halt::Packed(draft)) => incumbent.offer(draft),
                Err(Halt::Undecided) => self.is_done = true,
                Err(Halt::Spent) => return Err(Spent),
            }
        }
        Ok(())
    }

    /// Assigns the pieces from `next` on. The one before went to the sheet `previous`.
    fn assign(&mut self, next: usize, previous: usize, budget: &mut Budget) -> Result<(), Halt> {
        if next == self.indexes.len() {
            return self.lay_out(budget);
        }
        budget.spend(50 + 2 * self.sheets.len() * (self.indexes.len() - next) + 4 * next)?;
        if !self.has_room(next) {
            return Ok(());
        }
        // Equal pieces may be exchanged, and so may empty sheets.
        let first = if self.firsts[next] < next {
            previous
        } else {
            0
        };
        for sheet in first..self.sheets.len() {
            let before = self.sheets[sheet];
            if before & self.conflicts[next] == 0 && self.may_fit(before | 1 << next, budget)? {
                self.sheets[sheet] = before | 1 << next;
                self.assign(next + 1, sheet, budget)?;
                self.sheets[sheet] = before;
            }
            if before == 0 {
                break;
            }
        }
        Ok(())
    }

    /// Whether the sheets may have room for the pieces from `next` on.
    fn has_room(&self, next: usize) -> bool {
        let waiting = Set::MAX >> (Set::BITS as usize - self.indexes.len()) >> next << next;
        let (mut room, mut placeable) = (0.0, 0);
        for &sheet in &self.sheets {
            let spare = 1.0 - self.area(sheet);
            let conflicts = members(sheet).fold(0, |set, piece| set | self.conflicts[piece]);
            // The pieces are sorted by area, so those that are too large come first.
            let too_large = self.areas.partition_point(|&area| area > spare);
            let candidates =
                waiting & !conflicts & Set::MAX.checked_shl(too_large as u32).unwrap_or(0);
            room += spare.min(self.area(candidates));
            placeable |= candidates;
        }
        placeable == waiting && room >= self.area(waiting) * (1.0 - 1e-12)
    }

    fn area(&self, set: Set) -> f64 {
        members(set).map(|piece| self.areas[piece]).sum()
    }

    /// The set with the first pieces of each kind in place of its own.
    fn canonical(&self, set: Set) -> Set {
        members(set).fold(0, |taken: Set, piece| {
            let first = self.firsts[piece];
            taken | 1 << (first + (taken >> first).trailing_ones() as usize)
        })
    }

    fn fit(&self, set: Set, budget: &mut Budget) -> Result<Fit, Spent> {
        let indexes = members(set).map(|piece| self.indexes[piece]);
        fit(
            self.instance.parts(indexes),
            (self.instance.width, self.instance.height),
            budget,
        )
    }

    fn may_fit(&mut self, set: Set, budget: &mut Budget) -> Result<bool, Spent> {
        budget.spend(70)?;
        let (set, area) = (self.canonical(set), self.area(set));
        if area > 1.0 || set.count_ones() <= 2 {
            return Ok(area <= 1.0);
        }
        if let Some(&known) = self.may_fit.get(&set) {
            return Ok(known);
        }
        if budget.left_in_slice() < GLANCE_STEPS {
            return Err(Spent);
        }
        let verdict = budget.at_most(GLANCE_STEPS, |budget| self.fit(set, budget));
        let may_fit = !matches!(verdict, Ok(Fit::No));
        if self.may_fit.len() == MOST_KNOWN {
            self.may_fit.clear();
        }
        self.may_fit.insert(set, may_fit);
        Ok(may_fit)
    }

    /// Decides every sheet of a finished assignment.
    fn lay_out(&mut self, budget: &mut Budget) -> Result<(), Halt> {
        if self.indexes.len() < self.instance.pieces.len() {
            return Err(Halt::Undecided);
        }
        let mut draft = Draft::new();
        for (sheet, &set) in (0..).zip(&self.sheets).filter(|(_, set)| **set != 0) {
            if self.may_fit.get(&self.canonical(set)) == Some(&false) {
                return Ok(());
            }
            match self.fit(set, budget)? {
                Fit::Yes(placed) => {
                    draft.extend(
                        placed
                            .iter()
                            .map(|&(index, place)| (index, place.on_sheet(sheet))),
                    );
                }
                Fit::No => {
                    self.may_fit.insert(self.canonical(set), false);
                    return Ok(());
                }
                Fit::Unknown => return Err(Halt::Undecided),
            }
        }
        Err(Halt::Packed(draft))
    }
}
