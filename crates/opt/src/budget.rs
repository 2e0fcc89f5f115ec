//! Counted work. A step is about a nanosecond of one core.
//!
//! Frozen: the steps that each search charges here decide where it stops. Changing a charge, or
//! the order in which a search tries things, changes the bounds that `pack` and `compare` print.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

const STEPS_BETWEEN_POLLS: u64 = 50_000;

/// The current slice of work is used up, or the whole search must end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spent;

/// The work of one search, handed out in slices.
pub(crate) struct Budget<'a> {
    spent: u64,
    total: u64,
    slice_end: u64,
    next_poll: u64,
    deadline: Option<Instant>,
    cancel: Option<&'a AtomicBool>,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(
        total: u64,
        deadline: Option<Instant>,
        cancel: Option<&'a AtomicBool>,
    ) -> Self {
        Self {
            spent: 0,
            total,
            slice_end: total,
            next_poll: 0,
            deadline,
            cancel,
        }
    }

    /// Starts a slice of at most `steps`.
    pub(crate) fn allow(&mut self, steps: u64) {
        self.slice_end = self.spent.saturating_add(steps).min(self.total);
    }

    /// Does `work` within a part of the current slice, of at most `steps`.
    pub(crate) fn at_most<T>(&mut self, steps: u64, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.slice_end;
        self.slice_end = self.spent.saturating_add(steps).min(outer);
        let result = work(self);
        self.slice_end = outer.min(self.total);
        result
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent
    }

    pub(crate) fn left(&self) -> u64 {
        self.total.saturating_sub(self.spent)
    }

    pub(crate) fn left_in_slice(&self) -> u64 {
        self.slice_end.saturating_sub(self.spent)
    }

    /// Asks for `steps` before they are done. Refused work is not counted.
    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Spent> {
        if steps as u64 > self.left_in_slice() {
            return Err(Spent);
        }
        self.charge(steps)
    }

    /// Counts work that is worth finishing beyond its slice. Only the clock or the caller stops it.
    #[inline]
    pub(crate) fn charge(&mut self, steps: usize) -> Result<(), Spent> {
        self.spent += steps as u64;
        if self.spent < self.next_poll {
            Ok(())
        } else {
            self.poll()
        }
    }

    #[cold]
    fn poll(&mut self) -> Result<(), Spent> {
        if self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed))
            || self
                .deadline
                .is_some_and(|deadline| Instant::now() >= deadline)
        {
            (self.total, self.slice_end) = (0, 0);
            return Err(Spent);
        }
        self.next_poll = self.spent + STEPS_BETWEEN_POLLS;
        Ok(())
    }
}
