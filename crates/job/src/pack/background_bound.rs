//! Bounds OPT on another core while a long list is being placed.

use super::plan::Plan;
use boxwise_core::Goal;
use boxwise_record::{Interval, OfflineProblem, RunHistory, Score, memory};

use std::thread::{self, JoinHandle};

/// Beyond this, memory matters more than time: the run and the search would hold theirs at once.
const MOST_PIECES: usize = 4_000_000;

/// A search that started before the run, on the pieces that the run is expected to place.
pub(super) struct BackgroundBound(Option<JoinHandle<Option<(OfflineProblem<'static>, Interval)>>>);

impl BackgroundBound {
    pub fn start(plan: &Plan) -> Self {
        let is_worth_it = |count| count <= MOST_PIECES && memory::check(0, 2 * count).is_ok();
        let is_known =
            plan.is_long_list() && plan.earlier.is_none() && !plan.setup.reading.largest_first;
        let spec = plan
            .input
            .spec()
            .filter(|spec| is_known && is_worth_it(spec.available()));
        Self(spec.cloned().and_then(|spec| {
            let (setup, rotation) = (plan.setup.clone(), plan.contender.identity().rotation);
            let search = move || {
                let mut source = setup.fitted(spec.open(), rotation);
                let problem =
                    OfflineProblem::foreseen(source.as_mut(), rotation, setup.spacing, setup.goal)?;
                let optimum = problem.quick_optimum();
                Some((problem, optimum))
            };
            thread::Builder::new().spawn(search).ok()
        }))
    }

    /// The same as [`Score::of`]. The early search counts only if it had the run's very problem.
    pub fn score(self, history: &RunHistory, goal: Goal) -> Score {
        let problem = history.offline_problem(history.len(), goal);
        let foreseen = self
            .0
            .and_then(|search| search.join().ok()?)
            .filter(|(foreseen, _)| *foreseen == problem);
        let optimum = foreseen.map_or_else(|| problem.quick_optimum(), |(_, optimum)| optimum);
        Score::new(history, history.len(), goal, optimum)
    }
}
