//! The states from which the sweep found no schedule.
//!
//! Many orders of the same parts end in the same load profile, or in a higher one. If the same
//! parts are waiting, those are dead ends too.

use super::model::Units;
use super::widths::Widths;
use std::collections::HashMap;

/// Load profiles of more steps are not kept.
const MOST_STEPS: usize = 5;
/// These bound the time of a look-up, and the memory to some tens of MB.
const MOST_FOR_A_SET: usize = 32;
const MOST_IN_ALL: usize = 1 << 17;

/// The load above a level, which falls at the top of each part that crosses it.
#[derive(Clone, Copy)]
pub(super) struct LoadProfile {
    level: Units,
    /// Tops and widths, the highest first. The unused ones are zero.
    steps: [(Units, Units); MOST_STEPS],
}

impl LoadProfile {
    pub(super) fn new(
        level: Units,
        crossing: impl Iterator<Item = (Units, Units)>,
    ) -> Option<Self> {
        let mut steps = [(0, 0); MOST_STEPS];
        for (count, step) in crossing.enumerate() {
            *steps.get_mut(count)? = step;
            for at in (0..count).rev() {
                if steps[at].0 < step.0 {
                    steps.swap(at, at + 1);
                }
            }
        }
        Some(Self { level, steps })
    }

    /// Whether this leaves at least the room that `other` does, at every level.
    fn is_within(&self, other: &Self) -> bool {
        if self.level > other.level {
            return false;
        }
        let mut load = 0;
        let mut other_load = 0;
        let mut others = other.steps.iter().peekable();
        self.steps
            .iter()
            .take_while(|&&(top, _)| top > other.level)
            .all(|&(top, width)| {
                while let Some((_, other_width)) =
                    others.next_if(|&&(other_top, _)| other_top >= top)
                {
                    other_load += other_width;
                }
                load += width;
                load <= other_load
            })
    }
}

#[derive(Default)]
pub(super) struct DeadEnds {
    by_waiting: HashMap<u32, Vec<(LoadProfile, Widths)>>,
    count: usize,
}

impl DeadEnds {
    /// What is left of `widths` without those at which this state is known to be dead.
    pub(super) fn trim(
        &self,
        waiting: u32,
        profile: &LoadProfile,
        (mut low, mut high): Widths,
    ) -> Option<Widths> {
        for (dead, (dead_low, dead_high)) in self.by_waiting.get(&waiting).into_iter().flatten() {
            let covers = |width| (*dead_low..=*dead_high).contains(&width);
            if (covers(low) || covers(high)) && dead.is_within(profile) {
                match (covers(low), covers(high)) {
                    (true, true) => return None,
                    (true, false) => low = dead_high + 1,
                    _ => high = dead_low - 1,
                }
            }
        }
        Some((low, high))
    }

    pub(super) fn insert(&mut self, waiting: u32, profile: LoadProfile, widths: Widths) {
        if self.count == MOST_IN_ALL {
            *self = Self::default();
        }
        let known = self.by_waiting.entry(waiting).or_default();
        let before = known.len();
        known.retain(|(old, (low, high))| {
            !(widths.0 <= *low && *high <= widths.1 && profile.is_within(old))
        });
        if known.len() == MOST_FOR_A_SET {
            known.remove(0);
        }
        known.push((profile, widths));
        self.count = self.count + known.len() - before;
    }
}
