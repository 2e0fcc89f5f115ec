//! Frozen: the fixed amounts of work here decide the bounds that `pack` and `compare` print.

use std::time::{Duration, Instant};

const GLANCE_STEPS_FOR_A_PIECE: u64 = 4_000;
const QUICK_STEPS: u64 = 15_000_000;
const QUICK_STEPS_FOR_A_PIECE: u64 = 200;
const STEPS_IN_A_SECOND: f64 = 6.5e8;

/// How hard to work on the bounds.
///
/// Effort is counted in steps of work, so the same problem and effort give the same bounds. Only
/// [`Effort::time`] also looks at the clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effort(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    Glance,
    Quick,
    Work(Duration),
    Time(Duration),
}

impl Effort {
    /// A few greedy packings and no search for a proof: microseconds on a short stream.
    pub const GLANCE: Self = Self(Level::Glance);

    /// About 20 ms, plus the time to pack and check a long stream once. It proves OPT on tiny
    /// streams.
    pub const QUICK: Self = Self(Level::Quick);

    /// The work that an idle desktop core does in about two thirds of `limit`.
    ///
    /// On a slower or busier machine the clock ends the search at `limit`, and only then can two
    /// runs differ. A search with no starting packing always finishes its first one.
    pub const fn time(limit: Duration) -> Self {
        Self(Level::Time(limit))
    }

    /// The same work as [`Effort::time`], but no clock ends it, so it repeats on any machine.
    pub const fn work(limit: Duration) -> Self {
        Self(Level::Work(limit))
    }

    /// The work allowed on `count` pieces.
    pub(crate) fn steps(self, count: usize) -> u64 {
        let quick = QUICK_STEPS + QUICK_STEPS_FOR_A_PIECE * count as u64;
        match self.0 {
            Level::Glance => quick.min(GLANCE_STEPS_FOR_A_PIECE * count as u64),
            Level::Quick => quick,
            Level::Work(limit) | Level::Time(limit) => {
                (limit.as_secs_f64() * STEPS_IN_A_SECOND) as u64
            }
        }
    }

    /// The same in a container, where a long stream is worth a few more greedy packings.
    pub(crate) fn steps_within(self, count: usize) -> u64 {
        let extra = if self == Self::QUICK {
            1_000 * count.min(150_000)
        } else {
            0
        };
        self.steps(count) + extra as u64
    }

    /// When the clock ends a search that starts now.
    pub(crate) fn deadline(self) -> Option<Instant> {
        match self.0 {
            Level::Time(limit) => Instant::now().checked_add(limit),
            Level::Glance | Level::Quick | Level::Work(_) => None,
        }
    }
}
