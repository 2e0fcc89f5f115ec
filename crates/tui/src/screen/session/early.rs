//! OPT for each of the first few steps, where it can be proved quickly and where the simple lower
//! bound is furthest from it.

use super::run_view::RunView;
use crate::screen::mailbox::Waker;
use crate::screen::task::Task;
use boxwise_core::{Goal, Rotation};
use boxwise_opt::Effort;
use boxwise_record::Interval;
use std::io;

/// So many steps are always tried. Later ones are tried for as long as the proofs succeed.
const LEAST_STEPS: usize = 8;
const MOST_STEPS: usize = 24;

#[derive(Clone, Copy, PartialEq)]
struct Question {
    stream: usize,
    rotation: Rotation,
    count: usize,
    goal: Goal,
}

#[derive(Default)]
pub struct EarlyBounds {
    search: Option<(Question, Task<Interval>)>,
}

/// The first step of the run that is worth trying and has not been tried.
fn next_question(run: &RunView, goal: Goal) -> Option<Question> {
    let tried = run.curves.proved(goal);
    let goes_well = tried.len() < MOST_STEPS && tried.last().is_some_and(|last| last.is_exact());
    // Polygons could nest, so the OPT of their boxes says nothing.
    let is_open = tried.len() < run.curves.ratios(goal).len() && !run.history.has_outlines();
    (is_open && (tried.len() < LEAST_STEPS || goes_well)).then_some(Question {
        stream: run.stream,
        rotation: run.history.identity().rotation,
        count: tried.len() + 1,
        goal,
    })
}

impl EarlyBounds {
    pub fn is_idle(&self) -> bool {
        self.search.is_none()
    }

    /// Returns whether a curve has changed.
    pub fn update(&mut self, runs: &mut [RunView], goal: Goal, waker: &Waker) -> io::Result<bool> {
        let search = self.search.as_ref();
        let answer = search.and_then(|(question, task)| Some((*question, task.answer()?)));
        if let Some((question, optimum)) = answer {
            self.search = None;
            for run in runs.iter_mut() {
                if next_question(run, question.goal) == Some(question) {
                    run.curves.prove_next(&run.history, question.goal, optimum);
                }
            }
        }
        let mut open = runs
            .iter()
            .filter_map(|run| Some((run, next_question(run, goal)?)));
        if let (None, Some((run, question))) = (&self.search, open.next()) {
            let problem = run
                .history
                .offline_problem(question.count, goal)
                .into_owned();
            let task = Task::start(waker, move |stop| {
                Interval::from(&problem.search(Effort::QUICK).cancelled_by(stop).run())
            })?;
            self.search = Some((question, task));
        }
        Ok(answer.is_some())
    }
}
