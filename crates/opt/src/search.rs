use crate::{Bounds, Effort, Packing, Problem, shelves};
use std::sync::atomic::{AtomicBool, Ordering};

/// Bounds on the problem's OPT.
pub fn solve(problem: &Problem, effort: Effort) -> Bounds {
    Search::new(problem, effort).run()
}

type Listener<'a> = Box<dyn FnMut(&Bounds) + 'a>;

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
        Self { problem: *problem, effort, start: None, cancel: None, listener: Box::new(|_| ()) }
    }

    /// Offers a known packing, such as an online run's. The cheapest of those offered is kept.
    ///
    /// One of other pieces, or that turns a piece where the problem forbids it, is ignored.
    pub fn starting_from(mut self, packing: Packing) -> Self {
        let cost = |packing: &Packing| self.problem.objective.cost_of(packing.bounds());
        if self.start.as_ref().is_none_or(|start| cost(&packing) < cost(start)) && packing.answers(&self.problem) {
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
    pub fn run(mut self) -> Bounds {
        let problem = self.problem;
        let tries = if self.effort == Effort::GLANCE || problem.pieces.len() > 10_000 { 1 } else { 16 };
        for step in 0..tries {
            let placements = shelves::pack(&problem, problem.demand.area().sqrt() * (1.0 + f64::from(step) / 16.0));
            if let Ok(packing) = Packing::check(problem.pieces, placements, problem.rotation) {
                self = self.starting_from(packing);
            }
            if self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
                break;
            }
        }
        let lower = problem.demand.lower_bound(problem.objective, problem.rotation);
        let bounds = Bounds::new(lower, self.start.expect("shelves never overlap"), problem.objective);
        (self.listener)(&bounds);
        bounds
    }
}
