//! OPT in a strip or on sheets. `docs/bounds.md` gives the arguments.
//!
//! The problem becomes a `Job` in whole numbers. A `Solver` gives the bounds, the packers and the
//! exact searches their turns on it, and they report to one `Standing`. Between turns its best
//! packing goes to the referee.

mod assignment;
mod best_fit;
mod equal_parts;
mod filler;
mod greedy;
mod job;
mod kinds;
mod offcut;
mod pallet;
mod repacker;
mod shares;
mod sheet;
mod sheets;
mod solver;
mod standing;
mod strip;
#[cfg(test)]
mod tests;

use crate::budget::Budget;
use crate::progress::{Listener, Progress};
use crate::{Bounds, Misfit, Packing, Problem};
use boxwise_core::{Bin, DecimalGrid, Placement};
use boxwise_engine::SpacingError;
use greedy::Choice;
use job::{Scale, rotation_of};
use solver::Solver;
use standing::Standing;

/// The work kept back for the last sheet, and what it gets however the search ended.
const MOST_OFFCUT_STEPS: u64 = 40_000_000;
const LEAST_OFFCUT_STEPS: u64 = 4_000_000;

/// Finds the first piece that cannot go into the problem's container, if it has one.
pub(crate) fn admit(problem: &Problem) -> Result<(), Misfit> {
    let Some(bin) = problem.spacing.bin() else {
        return Ok(());
    };
    let misfit = |index: usize, cause| Misfit {
        index,
        piece: problem.pieces[index],
        cause,
    };
    let mut end_to_end = 0.0;
    for (index, &piece) in problem.pieces.iter().enumerate() {
        let padded = problem.spacing.admit(piece, rotation_of(problem, index));
        end_to_end += padded
            .map_err(|cause| misfit(index, cause))?
            .upright()
            .height();
    }
    let longest = DecimalGrid::MOST_STEPS - 2.0 * bin.margin;
    if bin.has_sheets() || end_to_end <= longest {
        return Ok(());
    }
    // Positions are exact only so far up a strip, and the search needs a first packing below that.
    let (job, scale) = Scale::job(problem, bin);
    let is_too_high = |&(index, placement): &(usize, Placement)| {
        scale.steps(placement.rect(job.pieces[index]).top()) > longest
    };
    let most = SpacingError::TooManySteps(bin.grid.length(DecimalGrid::MOST_STEPS));
    let beyond = greedy::pack(&job, Choice::Tallest)
        .into_iter()
        .find(is_too_high);
    beyond.map_or(Ok(()), |(index, _)| Err(misfit(index, most)))
}

/// Searches for the problem's bounds in `bin`, from the packing `start` if there is one.
pub(crate) fn search<'a>(
    problem: Problem<'a>,
    bin: Bin,
    mut budget: Budget<'a>,
    start: Option<Packing>,
    listener: Listener<'a>,
) -> Bounds {
    let (job, scale) = Scale::job(&problem, bin);
    // There must be an answer, so nothing interrupts the first packing.
    let mut solver = Solver::new(&job, greedy::pack(&job, Choice::Tallest));
    if let Some(start) = &start {
        solver.standing.offer(scale.draft_of(start));
    }
    let check = |standing: &Standing| {
        Packing::check_draft(
            &problem,
            &scale.settle(&problem, standing.draft.clone()),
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

    let first = check(&solver.standing).expect("no packer's pieces overlap");
    let simple = problem
        .goal()
        .lower_bound(&problem.demand, problem.rotation);
    let lower = scale.cost(solver.standing.lower).max(simple);
    let mut progress = Progress::new(problem, budget, first, lower, listener);
    while !progress.bounds.is_optimal() && solver.take_turn(&mut progress.budget) {
        let standing = &solver.standing;
        let is_cheaper = scale.cost(standing.upper) < progress.bounds.upper();
        progress.update(
            scale.cost(standing.lower),
            is_cheaper.then(|| check(standing)).flatten(),
        );
    }
    if bin.has_sheets() && !job.pieces.is_empty() {
        // People want the offcut even if the clock has ended the search.
        let steps = offcut_steps.min(progress.budget.left().max(LEAST_OFFCUT_STEPS));
        offcut::enlarge(&mut solver.standing, &mut Budget::new(steps, None, None));
        progress.update(0.0, check(&solver.standing));
    }
    progress.bounds
}
