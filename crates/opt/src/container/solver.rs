//! The order in which the bounds and the packers get their work.

use super::greedy::{self, Choice};
use super::incumbent::Incumbent;
use super::instance::{Instance, transposed};
use super::kinds::{Kind, kinds};
use super::sheets::SheetSearch;
use super::strip::StripSearch;
use super::{best_fit, equal_parts, shares};
use crate::budget::Budget;
use crate::packing::Draft;

/// The packer's first slice, for each piece. Slices double, so easy problems end early.
const FIRST_SLICE_STEPS: u64 = 10_000;
/// The cheap bounds gain nothing from more work than this, and the layouts of equal parts little.
const MOST_BOUND_STEPS: u64 = 40_000_000;
const MOST_PALLET_STEPS: u64 = 2_000_000_000;

enum Searches<'i> {
    Strip(StripSearch),
    Sheets(Box<SheetSearch<'i>>),
}

/// An instance's search, taken one turn at a time so that the caller can report between turns.
pub(super) struct Solver<'i> {
    pub(super) incumbent: Incumbent<'i>,
    kinds: Vec<Kind>,
    searches: Searches<'i>,
    /// The packer's next slice; 0 after the last.
    slice: u64,
}

impl<'i> Solver<'i> {
    pub(super) fn new(instance: &'i Instance, first: Draft) -> Self {
        let kinds = kinds(instance);
        let searches = if instance.is_strip() {
            Searches::Strip(StripSearch::new(&kinds))
        } else {
            Searches::Sheets(Box::new(SheetSearch::new(instance)))
        };
        let slice = FIRST_SLICE_STEPS * instance.pieces.len() as u64;
        Self {
            incumbent: Incumbent::new(instance, first),
            kinds,
            searches,
            slice,
        }
    }

    /// The bounds and packings that need no search.
    pub(super) fn open(&mut self, budget: &mut Budget) {
        let incumbent = &mut self.incumbent;
        let kinds = &self.kinds[..];
        let instance = incumbent.instance;
        if kinds.is_empty() {
            return;
        }
        let bound_steps = (budget.left_in_slice() / 6).min(MOST_BOUND_STEPS);
        // Most instances are closed by the first few functions, so those come first.
        for steps in [bound_steps / 64, bound_steps] {
            if !incumbent.is_closed() {
                incumbent.raise(budget.at_most(steps, |budget| match instance.is_strip() {
                    true => shares::least_length(kinds, instance.width, budget),
                    false => shares::least_sheets(kinds, (instance.width, instance.height), budget),
                }));
            }
        }
        equal_parts::bound(incumbent, kinds);
        self.try_greedy(budget);
        let incumbent = &mut self.incumbent;
        let kinds = &self.kinds[..];
        if !incumbent.is_closed() {
            let steps = (budget.left_in_slice() / 3 * 2).min(MOST_PALLET_STEPS);
            budget.at_most(steps, |budget| equal_parts::pack(incumbent, kinds, budget));
        }
        if let Searches::Strip(strip) = &self.searches {
            budget.at_most(bound_steps, |budget| strip.bound(incumbent, kinds, budget));
        } else if !incumbent.is_closed() {
            let steps = budget.left_in_slice() / 2;
            let is_in_reach = 2.0 * incumbent.upper * instance.pieces.len() as f64 <= steps as f64;
            if is_in_reach
                && let Ok(draft) = budget.at_most(steps, |budget| best_fit::pack(instance, budget))
            {
                incumbent.offer(draft);
            }
        }
    }

    /// The greedy packings other than the first.
    fn try_greedy(&mut self, budget: &mut Budget) {
        let instance = self.incumbent.instance;
        let ways = [
            (Choice::Widest, false),
            (Choice::Tallest, true),
            (Choice::Widest, true),
        ];
        for (choice, is_transposed) in
            ways.into_iter()
                .take(if instance.is_strip() { 1 } else { 3 })
        {
            if self.incumbent.is_closed() || budget.spend(greedy::steps(instance)).is_err() {
                return;
            }
            self.incumbent.offer(match is_transposed {
                true => transposed(greedy::pack(&instance.transposed(), choice)),
                false => greedy::pack(instance, choice),
            });
        }
    }

    /// Lets the packer and then the prover work. It returns false once there is no turn to take.
    pub(super) fn take_turn(&mut self, budget: &mut Budget) -> bool {
        let incumbent = &mut self.incumbent;
        if incumbent.is_closed() || self.slice == 0 {
            return false;
        }
        // The more pieces, the less likely a proof.
        let proof_share = match incumbent.instance.pieces.len() {
            ..=16 => 4.0,
            17..=32 => 1.0,
            _ => 0.15,
        };
        let most = (budget.left_in_slice() as f64 / (1.0 + proof_share)) as u64;
        // A turn that would leave too little for a longer one takes all that is left.
        let is_last = self.slice.saturating_mul(3) > most;
        let slice = if is_last { most } else { self.slice };
        self.slice = if is_last { 0 } else { 2 * slice };
        budget.at_most(slice, |budget| match &mut self.searches {
            Searches::Strip(strip) => strip.pack(incumbent, budget),
            Searches::Sheets(sheets) => sheets.pack(incumbent, budget),
        });
        if !incumbent.is_closed() {
            let steps = (slice as f64 * proof_share) as u64;
            let _ = budget.at_most(steps, |budget| match &mut self.searches {
                Searches::Strip(strip) => strip.prove(incumbent, budget),
                Searches::Sheets(sheets) => sheets.prove(incumbent, budget),
            });
        }
        true
    }
}
