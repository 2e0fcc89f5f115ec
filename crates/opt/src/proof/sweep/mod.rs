//! The exact search: gives every part its y, from the floor up.
//!
//! ```text
//!   |  +--+       |          At each level, the floor or a part's top, a set of parts starts.
//! --+--|  |--+----+- level   The parts that cross a level must have a total width, the load,
//!   |  |  |  |    |          within the box's. Only a finished schedule is given its x.
//!   +--+--+--+----+
//! ```
//!
//! One search covers a whole range of widths, and narrows the range as it goes deeper.

mod pruning;

use super::dead_ends::{DeadEnds, LoadProfile};
use super::layout::{Layout, Slot};
use super::model::{MOST_PARTS, Part, Target, Units, members};
use super::widths::Widths;
use crate::budget::{Budget, Spent};

/// A dead end that took less work than this is quicker to search again.
const WORTH_KEEPING: u64 = 800;

/// How far a search goes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    /// Stop at any schedule, whether or not it can be laid out.
    Schedule,
    /// Lay out the schedules in which no part can start lower. Any packing leaves one of these, but
    /// in rare cases one that has no layout itself.
    Tight,
    /// Lay out every schedule.
    Complete,
}

/// Why a search ended before it had seen everything.
pub(super) enum Halt {
    Scheduled,
    Packed(Vec<Slot>),
    Spent,
}

impl From<Spent> for Halt {
    fn from(_: Spent) -> Self {
        Self::Spent
    }
}

#[derive(Clone, Copy)]
struct Node {
    level: Units,
    waiting: u32,
    crossing: u32,
    load: Units,
    narrowest: Units,
    widest: Units,
    /// The height that the box needs.
    height: Units,
    /// The height that the target allows at the narrowest width.
    ceiling: Units,
}

pub(super) struct Sweep<'a, 'b> {
    parts: &'a [Part],
    target: Target,
    mode: Mode,
    budget: &'a mut Budget<'b>,
    slots: [Slot; MOST_PARTS],
    /// The levels passed, each with the load just above it.
    history: Vec<(Units, Units)>,
    /// The widths of the schedules that had no layout.
    doubtful: Option<Widths>,
    schedules: u64,
    dead_ends: DeadEnds,
}

impl<'a, 'b> Sweep<'a, 'b> {
    /// Refutes the target with as few of `parts` as will do. They are the largest of `count`
    /// pieces, and fewer than `needed` of them are known to fit.
    pub(super) fn refute(
        parts: &[Part],
        needed: &mut usize,
        count: usize,
        target: Target,
        widths: Widths,
        budget: &mut Budget,
    ) -> Result<(), Halt> {
        if widths.0 > widths.1 {
            return Ok(());
        }
        while *needed < count {
            match Sweep::run(&parts[..*needed], target, widths, Mode::Schedule, budget) {
                Err(Halt::Scheduled) if *needed < parts.len() => *needed += 1,
                verdict => return verdict.map(drop),
            }
        }
        if count > parts.len() {
            return Err(Halt::Scheduled);
        }
        match Sweep::run(parts, target, widths, Mode::Tight, budget)? {
            Some(doubtful) => Sweep::run(parts, target, doubtful, Mode::Complete, budget).map(drop),
            None => Ok(()),
        }
    }

    /// Searches the boxes within `widths` and `target`. It returns the widths that remain in doubt.
    pub(super) fn run(
        parts: &'a [Part],
        target: Target,
        (narrowest, widest): Widths,
        mode: Mode,
        budget: &'a mut Budget<'b>,
    ) -> Result<Option<Widths>, Halt> {
        budget.spend(200)?;
        let slots = [Slot::default(); MOST_PARTS];
        let mut sweep = Self {
            parts,
            target,
            mode,
            budget,
            slots,
            history: Vec::new(),
            doubtful: None,
            schedules: 0,
            dead_ends: DeadEnds::default(),
        };
        let waiting = u32::MAX >> (MOST_PARTS - parts.len());
        let ceiling = target.beside(narrowest);
        let mut root = Node {
            level: 0,
            waiting,
            crossing: 0,
            load: 0,
            narrowest,
            widest,
            height: 1,
            ceiling,
        };
        if sweep.has_room(&mut root) {
            sweep.start_parts(&root, waiting)?;
        }
        Ok(sweep.doubtful)
    }

    /// Tries every set of `candidates` at the node's level.
    fn start_parts(&mut self, node: &Node, candidates: u32) -> Result<(), Halt> {
        self.budget
            .spend(28 + 5 * candidates.count_ones() as usize)?;
        if node.waiting == 0 {
            return self.finish(node);
        }
        let load_below = self
            .history
            .last()
            .filter(|_| self.mode != Mode::Complete)
            .map(|&(_, load)| load);
        for number in members(candidates) {
            let part = &self.parts[number];
            let bit = 1 << number;
            if part.is_repeat && node.waiting & bit >> 1 != 0 {
                continue;
            }
            for &shape in &part.shapes {
                let load = node.load + shape.width;
                let top = node.level + shape.height;
                // In a wider box the part could start lower.
                let widest = load_below.map_or(node.widest, |below| {
                    node.widest.min(below + shape.width - 1)
                });
                let narrowest = node.narrowest.max(load);
                if narrowest > widest {
                    continue;
                }
                let ceiling = if narrowest > node.narrowest {
                    self.target.beside(narrowest)
                } else {
                    node.ceiling
                };
                let height = node.height.max(top);
                if height <= ceiling {
                    self.slots[number] = Slot {
                        shape,
                        x: 0,
                        y: node.level,
                    };
                    let waiting = node.waiting ^ bit;
                    let crossing = node.crossing | bit;
                    let child = Node {
                        waiting,
                        crossing,
                        load,
                        narrowest,
                        widest,
                        height,
                        ceiling,
                        ..*node
                    };
                    self.start_parts(&child, candidates & !(bit | (bit - 1)))?;
                }
            }
        }
        self.climb(node)
    }

    /// Moves up to the next top of a part.
    fn climb(&mut self, below: &Node) -> Result<(), Halt> {
        let Some(level) = members(below.crossing)
            .map(|number| self.slots[number].top())
            .min()
        else {
            return Ok(());
        };
        self.budget
            .spend(42 + 11 * below.waiting.count_ones() as usize)?;
        let mut node = Node { level, ..*below };
        for number in members(below.crossing).filter(|&number| self.slots[number].top() == level) {
            node.crossing ^= 1 << number;
            node.load -= self.slots[number].shape.width;
        }
        self.history.push((below.level, below.load));
        let is_open =
            self.covers_area(&node) && self.leaves_no_hole(&mut node) && self.has_room(&mut node);
        let result = if is_open { self.enter(node) } else { Ok(()) };
        self.history.pop();
        result
    }

    /// Searches from a fresh level, unless it is a known dead end.
    fn enter(&mut self, mut node: Node) -> Result<(), Halt> {
        let crossing = members(node.crossing)
            .map(|number| (self.slots[number].top(), self.slots[number].shape.width));
        let Some(profile) =
            LoadProfile::new(node.level, crossing).filter(|_| self.mode != Mode::Complete)
        else {
            return self.start_parts(&node, node.waiting);
        };
        self.budget.spend(120)?;
        let widths = (node.narrowest, node.widest);
        let Some(open) = self.dead_ends.trim(node.waiting, &profile, widths) else {
            return Ok(());
        };
        (node.narrowest, node.widest) = open;
        if open.0 > widths.0 {
            node.ceiling = self.target.beside(open.0);
        }
        let schedules = self.schedules;
        let spent = self.budget.spent();
        self.start_parts(&node, node.waiting)?;
        if self.schedules == schedules && self.budget.spent() - spent > WORTH_KEEPING {
            self.dead_ends.insert(node.waiting, profile, widths);
        }
        Ok(())
    }

    fn finish(&mut self, node: &Node) -> Result<(), Halt> {
        if self.mode == Mode::Schedule {
            return Err(Halt::Scheduled);
        }
        self.schedules += 1;
        let slots = &self.slots[..self.parts.len()];
        let height = slots.iter().map(Slot::top).fold(1, Units::max);
        let width = if self.target.is_one_box {
            node.narrowest
        } else {
            self.target.beside(height).max(node.narrowest)
        };
        if let Some(slots) = Layout::find(slots, width, self.budget)? {
            return Err(Halt::Packed(slots));
        }
        if self.mode == Mode::Tight {
            let (low, high) = self.doubtful.unwrap_or((node.narrowest, node.widest));
            self.doubtful = Some((low.min(node.narrowest), high.max(node.widest)));
        }
        Ok(())
    }
}
