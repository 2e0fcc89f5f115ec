//! The searches for fewer sheets, and for an emptier last one.

use super::assignment::SheetAssignment;
use super::filler::Filler;
use super::greedy::{self, Choice};
use super::incumbent::{Incumbent, lift};
use super::instance::Instance;
use super::repacker::Repacker;
use crate::budget::{Budget, Spent};
use crate::rng::Rng;

pub(super) struct SheetSearch<'i> {
    repacker: Repacker<'i>,
    filler: Filler,
    assignment: Option<SheetAssignment<'i>>,
    rng: Rng,
}

impl<'i> SheetSearch<'i> {
    pub(super) fn new(instance: &'i Instance) -> Self {
        Self {
            repacker: Repacker::new(instance),
            filler: Filler::new(),
            assignment: None,
            rng: Rng::new(),
        }
    }

    /// Looks for better packings until the slice ends.
    pub(super) fn pack(&mut self, incumbent: &mut Incumbent, budget: &mut Budget) {
        let was_closed = incumbent.is_closed();
        // Moving a few pieces suits sheets of large parts, and a skyline those of many small ones.
        let share = match (incumbent.instance.pieces.len() as f64 / incumbent.upper) as usize {
            ..10 => 0.0,
            10..40 => 0.5,
            _ => 0.9,
        };
        let steps = (budget.left_in_slice() as f64 * share) as u64;
        let _ = budget.at_most(steps, |budget| self.top_up(incumbent, budget));
        if incumbent.is_closed() == was_closed {
            let _ = self.repacker.advance(incumbent, budget);
        }
    }

    /// Packs one sheet at a time afresh, from its own pieces and those of the last.
    fn top_up(&mut self, incumbent: &mut Incumbent, budget: &mut Budget) -> Result<(), Spent> {
        let instance = incumbent.instance;
        let was_closed = incumbent.is_closed();
        let attempt = budget.left_in_slice() / u64::from(2 * incumbent.last_sheet()).clamp(1, 16);
        while incumbent.upper > 1.0 && incumbent.is_closed() == was_closed {
            budget.spend(100 + 30 * instance.pieces.len())?;
            let last = incumbent.last_sheet();
            // The emptier a sheet, the more it can gain.
            let other = self
                .rng
                .below(last as usize)
                .max(self.rng.below(last as usize)) as u32;
            let (indexes, mut draft) = incumbent.without(&[other, last]);
            let both = instance.subset(&indexes);
            let steps = attempt.max(4 * Filler::pass_steps(&both));
            self.filler.reset();
            let filled = budget.at_most(steps, |budget| {
                self.filler.fill(&both, instance.height, budget)
            });
            let rest: Vec<usize> = both
                .missing_from(&filled)
                .iter()
                .map(|&at| indexes[at])
                .collect();
            let rest_instance = instance.subset(&rest);
            budget.charge(greedy::steps(&rest_instance))?;
            draft.extend(lift(filled, &indexes, other));
            draft.extend(lift(
                greedy::pack(&rest_instance, Choice::Tallest),
                &rest,
                last,
            ));
            incumbent.offer(draft);
        }
        Ok(())
    }

    /// Runs the exact search until the slice ends.
    pub(super) fn prove(
        &mut self,
        incumbent: &mut Incumbent<'i>,
        budget: &mut Budget,
    ) -> Result<(), Spent> {
        if self.assignment.is_none() {
            budget.spend(SheetAssignment::steps(incumbent.instance))?;
        }
        let assignment = self
            .assignment
            .get_or_insert_with(|| SheetAssignment::new(incumbent.instance));
        assignment.advance(incumbent, budget)
    }
}
