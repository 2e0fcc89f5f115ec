//! How long a search in rounds may go on.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// The share of the time that goes to rounds. The rest is for tidying and proving the result.
const SEARCH_SHARE: f64 = 0.93;

/// How long a search goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchLength {
    /// About this long.
    Time(Duration),
    /// So many rounds, however long they take, which gives the same result on any machine.
    Rounds(u64),
}

/// A search's length, the moment that it started, and the flag that ends it early.
pub struct Timer {
    length: SearchLength,
    start: Instant,
    cancel: Arc<AtomicBool>,
}

impl Timer {
    /// Starts now.
    pub fn start(length: SearchLength, cancel: Arc<AtomicBool>) -> Self {
        Self {
            length,
            start: Instant::now(),
            cancel,
        }
    }

    /// Whether the flag is raised.
    pub fn is_cancelled(&self) -> bool {
        self.cancel.load(Ordering::Relaxed)
    }

    /// Whether the whole time is over, and at least `least` has passed.
    pub fn is_over(&self, least: Duration) -> bool {
        matches!(self.length, SearchLength::Time(time) if self.elapsed() >= time.max(least))
    }

    /// Whether a round must be broken off.
    pub fn must_stop(&self) -> bool {
        let is_late = |time: Duration| self.elapsed() >= time.mul_f64(SEARCH_SHARE);
        self.is_cancelled() || matches!(self.length, SearchLength::Time(time) if is_late(time))
    }

    /// Whether another round may follow so many.
    pub fn allows_more_than(&self, rounds: u64) -> bool {
        !matches!(self.length, SearchLength::Rounds(all) if rounds >= all)
    }

    /// The share of the search that is over after so many rounds, from 0 to 1.
    pub fn share_done(&self, rounds: u64) -> f64 {
        match self.length {
            SearchLength::Time(time) => self.elapsed().div_duration_f64(time).min(1.0),
            SearchLength::Rounds(all) => rounds as f64 / all.max(1) as f64,
        }
    }

    /// The flag that would let the search go on for three times as long.
    pub fn longer(&self) -> String {
        match self.length {
            SearchLength::Time(time) => {
                format!("--time {}", time.as_secs().saturating_mul(3).max(10))
            }
            SearchLength::Rounds(all) => format!("--rounds {}", all.saturating_mul(3)),
        }
    }

    pub(super) fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    /// Makes the time long enough that this share of it, as first given, is still to come.
    pub(super) fn keep_share(&mut self, share: f64) {
        let elapsed = self.elapsed();
        if let SearchLength::Time(time) = &mut self.length {
            *time = (*time).max(elapsed.saturating_add(time.mul_f64(share)));
        }
    }
}
