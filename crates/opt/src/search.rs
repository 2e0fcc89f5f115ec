use crate::budget::Budget;
use crate::container;
use crate::packer::{Shelves, WidthSearch};
use crate::packing::Check;
use crate::progress::{CHECK_STEPS, Listener, Progress};
use crate::proof::{MOST_PARTS, Prover, raise_by_stacking};
use crate::{Bounds, Effort, Packing, Problem};
use std::sync::atomic::AtomicBool;

/// The packer's first slice, for each piece. Slices double, so easy problems end early.
const FIRST_SLICE_STEPS: u64 = 20_000;

/// Bounds on the problem's OPT.
pub fn solve(problem: &Problem, effort: Effort) -> Bounds {
    Search::new(problem, effort).run()
}

/// A search for bounds, on the calling thread. It stops as soon as the interval closes.
#[must_use = "a search does nothing until it is run"]
pub struct Search<'a> {
    problem: Problem<'a>,
    effort: Effort,
    start: Option<Packing>,
    cancel: Option<&'a AtomicBool>,
    listener: Listener<'a>,
}

impl<'a> Search<'a> {
    /// A search that has not started.
    pub fn new(problem: &Problem<'a>, effort: Effort) -> Self {
        Self {
            problem: *problem,
            effort,
            start: None,
            cancel: None,
            listener: Box::new(|_| ()),
        }
    }

    /// Offers a known packing, such as an online run's. The cheapest of those offered is kept.
    ///
    /// One of other pieces, or that turns a piece where the problem forbids it, is ignored. In a
    /// container, so is one that was checked with another spacing.
    pub fn starting_from(mut self, packing: Packing) -> Self {
        let cost = |packing: &Packing| self.problem.goal().cost(packing.tally());
        if self
            .start
            .as_ref()
            .is_none_or(|start| cost(&packing) < cost(start))
            && packing.answers(&self.problem)
        {
            self.start = Some(packing);
        }
        self
    }

    /// Ends the search, with the bounds reached so far, soon after `flag` becomes true.
    pub fn cancelled_by(mut self, flag: &'a AtomicBool) -> Self {
        self.cancel = Some(flag);
        self
    }

    /// Calls `listener` with the first bounds, and again whenever either end moves.
    pub fn on_improvement(mut self, listener: impl FnMut(&Bounds) + 'a) -> Self {
        self.listener = Box::new(listener);
        self
    }

    /// Searches until the interval closes, the effort is spent or the search is cancelled.
    pub fn run(self) -> Bounds {
        let Self {
            problem,
            effort,
            start,
            cancel,
            listener,
        } = self;
        let count = problem.pieces.len();
        if let Some(bin) = problem.spacing.bin() {
            let budget = Budget::new(effort.steps_within(count), effort.deadline(), cancel);
            return container::search(problem, bin, budget, start, listener);
        }
        let mut budget = Budget::new(effort.steps(count), effort.deadline(), cancel);
        let has_start = start.is_some();
        let first = start.unwrap_or_else(|| {
            // There must be an answer, so nothing interrupts the first packing.
            let _ = budget.charge(Shelves::steps(count) + CHECK_STEPS * count);
            let mut check = Check::new(&problem);
            Shelves::new(&problem)
                .place(|index, piece, placement| check.add(index, piece, placement));
            check.finish().expect("shelves never overlap")
        });
        let lower = problem
            .goal()
            .lower_bound(&problem.demand, problem.rotation);
        let mut progress = Progress::new(problem, budget, first, lower, listener);
        if has_start
            && !progress.bounds.is_optimal()
            && progress.budget.spend(Shelves::steps(count)).is_ok()
        {
            let _ = progress.offer(&Shelves::new(&problem).draft());
        }
        if !progress.bounds.is_optimal() {
            if effort == Effort::GLANCE {
                let _ = WidthSearch::new(&problem).run(&mut progress);
            } else {
                take_turns(&mut progress);
            }
        }
        progress.bounds
    }
}

/// Lets the packer and the prover work in turn. Each stops with `Spent` when its slice ends.
fn take_turns(progress: &mut Progress) {
    let count = progress.problem.pieces.len();
    progress.budget.allow(
        (progress.budget.left() / 10)
            .max(FIRST_SLICE_STEPS)
            .min(20_000_000 + 400 * count as u64),
    );
    let _ = raise_by_stacking(progress);

    let mut width_search = WidthSearch::new(&progress.problem);
    let mut prover = Prover::default();
    // The longer the stream, the less likely a proof. Beyond `MOST_PARTS` the prover sees only the
    // largest pieces.
    let proof_share = match count {
        ..=24 => 6.0,
        25..=MOST_PARTS => 1.0,
        _ => 0.125,
    };
    let mut slice = FIRST_SLICE_STEPS * count as u64;
    loop {
        let share = if prover.is_done() { 0.0 } else { proof_share };
        let most = (progress.budget.left() as f64 / (1.0 + share)) as u64;
        // A turn that would leave too little for a longer one takes all that is left.
        let is_last = slice.saturating_mul(3) > most;
        slice = if is_last { most } else { slice };
        if !progress.bounds.is_optimal() {
            progress.budget.allow(slice);
            let _ = width_search.run(progress);
        }
        if !progress.bounds.is_optimal() {
            progress.budget.allow((slice as f64 * share) as u64);
            let _ = prover.advance(progress);
        }
        if is_last || progress.bounds.is_optimal() {
            return;
        }
        slice *= 2;
    }
}
