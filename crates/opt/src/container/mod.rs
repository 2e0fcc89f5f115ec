//! OPT in a strip or on sheets. `docs/bounds.md` gives the arguments.
//!
//! The problem becomes an `Instance` in whole numbers. A `Solver` gives the bounds, the packers and the
//! exact searches their turns on it, and they report to one `Incumbent`. Between turns its best
//! packing goes to the referee.

mod assignment;
mod best_fit;
mod equal_parts;
mod filler;
mod greedy;
mod incumbent;
mod instance;
mod kinds;
mod offcut;
mod pallet;
mod repacker;
mod shares;
mod sheet;
mod sheets;
mod solver;
mod strip;
#[cfg(test)]
mod tests;

use crate::budget::Budget;
use crate::progress::{Listener, Progress};
use crate::{Bounds, Packing, Problem};
use boxwise_core::{Bin, Placement};
use greedy::Choice;
use incumbent::Incumbent;
use instance::Scale;
use solver::Solver;

/// The work kept back for the last sheet, and what it gets however the search ended.
const MOST_OFFCUT_STEPS: u64 = 40_000_000;
const LEAST_OFFCUT_STEPS: u64 = 4_000_000;

/// The first piece that the search's first packing puts more than `longest` steps up a strip.
pub(crate) fn first_piece_too_high(problem: &Problem, bin: Bin, longest: f64) -> Option<usize> {
    let (instance, scale) = Scale::instance(problem, bin);
    let is_too_high = |&(index, placement): &(usize, Placement)| {
        scale.steps(placement.rect(instance.pieces[index]).top()) > longest
    };
    let mut draft = greedy::pack(&instance, Choice::Tallest).into_iter();
    draft.find(is_too_high).map(|(index, _)| index)
}

/// Searches for the problem's bounds in `bin`, from the packing `start` if there is one.
pub(crate) fn search<'a>(
    problem: Problem<'a>,
    bin: Bin,
    mut budget: Budget<'a>,
    start: Option<Packing>,
    listener: Listener<'a>,
) -> Bounds {
    let (instance, scale) = Scale::instance(&problem, bin);
    // There must be an answer, so nothing interrupts the first packing.
    let mut solver = Solver::new(&instance, greedy::pack(&instance, Choice::Tallest));
    if let Some(start) = &start {
        solver.incumbent.offer(scale.draft_of(start));
    }
    let check = |incumbent: &Incumbent| {
        Packing::check_draft(
            &problem,
            &scale.settle(&problem, incumbent.draft.clone()),
            || true,
        )
    };
    let offcut_steps = if bin.has_sheets() {
        (budget.left() / 4).min(MOST_OFFCUT_STEPS)
    } else {
        0
    };
    budget.allow(budget.left() - offcut_steps);
    solver.open(&mut budget);

    let first = check(&solver.incumbent).expect("no packer's pieces overlap");
    let simple = problem
        .goal()
        .lower_bound(&problem.demand, problem.rotation);
    let lower = scale.cost(solver.incumbent.lower).max(simple);
    let mut progress = Progress::new(problem, budget, first, lower, listener);
    while !progress.bounds.is_optimal() && solver.take_turn(&mut progress.budget) {
        let incumbent = &solver.incumbent;
        let is_cheaper = scale.cost(incumbent.upper) < progress.bounds.upper();
        progress.update(
            scale.cost(incumbent.lower),
            is_cheaper.then(|| check(incumbent)).flatten(),
        );
    }
    if bin.has_sheets() && !instance.pieces.is_empty() {
        // People want the offcut even if the clock has ended the search.
        let steps = offcut_steps.min(progress.budget.left().max(LEAST_OFFCUT_STEPS));
        offcut::enlarge(&mut solver.incumbent, &mut Budget::new(steps, None, None));
        progress.update(0.0, check(&solver.incumbent));
    }
    progress.bounds
}
