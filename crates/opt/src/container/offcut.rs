//! Leaves a large offcut: little on the last sheet, and that little at one end.

use super::greedy::{self, Choice};
use super::incumbent::{Incumbent, lift};
use super::instance::{Instance, transposed};
use super::sheets::SheetSearch;
use super::solver::Solver;
use crate::budget::Budget;
use crate::packing::Draft;

/// The work worth spending on each piece.
const STEPS_FOR_A_PIECE: u64 = 400_000;

/// Improves the incumbent's draft within the slice. Its cost does not rise.
pub(super) fn enlarge(incumbent: &mut Incumbent, budget: &mut Budget) {
    let instance = incumbent.instance;
    let steps = budget
        .left_in_slice()
        .min(STEPS_FOR_A_PIECE * instance.pieces.len() as u64);
    if incumbent.upper > 1.0 {
        budget.at_most(steps / 3 * 2, |budget| {
            SheetSearch::new(instance).pack(incumbent, budget)
        });
    }
    let (indexes, mut draft) = incumbent.without(&[incumbent.last_sheet()]);
    let last = instance.subset(&indexes);
    let on_last = incumbent
        .draft
        .iter()
        .filter(|(_, place)| place.sheet == incumbent.last_sheet());
    let placed: Draft = on_last
        .map(|(_, place)| place.on_sheet(0))
        .enumerate()
        .collect();

    let steps = (steps / 6).min(STEPS_FOR_A_PIECE * indexes.len() as u64);
    let down = budget.at_most(steps, |budget| push_down(&last, placed.clone(), budget));
    let left = budget.at_most(steps, |budget| {
        push_down(&last.transposed(), transposed(placed), budget)
    });
    let best = if left.1 < down.1 {
        transposed(left.0)
    } else {
        down.0
    };
    draft.extend(lift(best, &indexes, incumbent.last_sheet()));
    incumbent.draft = draft;
}

/// Packs one sheet as a strip. It returns the draft, and the share of the sheet's height in use.
fn push_down(sheet: &Instance, placed: Draft, budget: &mut Budget) -> (Draft, f64) {
    let strip = Instance {
        height: f64::INFINITY,
        ..sheet.clone()
    };
    if budget.spend(2 * greedy::steps(&strip)).is_err() {
        let share = strip.cost(&placed) / sheet.height;
        return (placed, share);
    }
    let mut solver = Solver::new(&strip, greedy::pack(&strip, Choice::Tallest));
    solver.incumbent.offer(placed);
    solver.open(budget);
    while solver.take_turn(budget) {}
    (
        solver.incumbent.draft,
        solver.incumbent.upper / sheet.height,
    )
}
