//! One recording on the screen: its runs, kept in step.

mod curves;
mod early;
mod follower;
mod optimum;
mod person;
mod plan;
mod run_view;
mod shelving;
mod standings;
mod worker;

pub use plan::{Attempts, Plan};
pub use standings::Standing;

use super::game::Side;
use super::logbook::Logbook;
use super::mailbox::Waker;
use super::transport::STRIDE;
use super::view::View;
use crate::failure::Outcome;
use crate::output::text::printable;
use crate::source::{PieceQueue, Setup, SourceSpec};
use boxwise_core::Goal;
use boxwise_engine::{Contender, Identity};
use boxwise_job::Reporter;
use boxwise_log::{Header, Origin};
use boxwise_record::RunHistory;
use early::EarlyBounds;
use optimum::Optimum;
use run_view::RunView;
use std::time::{Duration, Instant};

/// A reason takes a second run up to its piece, so beyond this the piece must be selected first.
const MOST_EXPLAINED_UNASKED: usize = 10_000;
const LONGEST_WAIT: Duration = Duration::from_secs(2);

/// One recording on the screen: its runs, kept in step, and what is known of their OPT.
///
/// The step is how many pieces every pane shows. A fork never changes a session; it starts another.
pub struct Session {
    pub origin: Origin,
    pub source: Option<SourceSpec>,
    pub setup: Setup,
    pub runs: Vec<RunView>,
    labels: Vec<String>,
    is_replay: bool,
    optimum: Optimum,
    early: EarlyBounds,
    step: usize,
    revision: u64,
    waker: Waker,
}

impl Session {
    /// `side` is the person's, if the plan is a game.
    pub fn start(mut plan: Plan, side: Option<&Side>, waker: &Waker) -> Outcome<Self> {
        // A notice that was printed now would scribble over the screen.
        plan.setup.reporter = Reporter::default();
        let mut runs: Vec<RunView> = Vec::new();
        for history in plan.recorded {
            runs.push(RunView::recorded(stream_of(&history, &runs), history));
        }
        let longest = runs.iter().rev().max_by_key(|run| run.history.len());
        let shared_stream = longest.map_or(0, |run| run.stream);
        if let Some(source) = &plan.source {
            if let Some(Side::Packer(rotation, moves)) = side {
                runs.push(RunView::of_person(source, &plan.setup, *rotation, moves));
            }
            let has_own_pieces = plan.setup.tailors(source);
            for contender in plan.contenders {
                let stream = if has_own_pieces {
                    runs.len()
                } else {
                    shared_stream
                };
                runs.push(RunView::live(
                    stream,
                    contender,
                    source.clone(),
                    &plan.setup,
                    waker,
                )?);
            }
        }
        Ok(Self {
            origin: plan.origin,
            source: plan.source,
            setup: plan.setup,
            labels: Identity::labels(runs.iter().map(|run| run.history.identity())),
            runs,
            is_replay: plan.is_replay,
            optimum: Optimum::default(),
            early: EarlyBounds::default(),
            step: 0,
            revision: 0,
            waker: waker.clone(),
        })
    }

    pub fn is_replay(&self) -> bool {
        self.is_replay
    }

    /// The header for a log of the live runs.
    pub fn header(&self) -> Header {
        let mut header = self.setup.header(&[], self.origin.clone());
        let live = self.runs.iter().filter(|run| run.is_live());
        header.algorithms = live.map(|run| run.history.identity().clone()).collect();
        header
    }

    /// Stops the workers, and gives up what the runs have placed.
    pub fn into_histories(self) -> Vec<RunHistory> {
        self.runs.into_iter().map(|run| run.history).collect()
    }

    /// The algorithms that can be run again, each once.
    pub fn contenders(&self) -> Vec<Contender> {
        let mut contenders: Vec<Contender> = Vec::new();
        for contender in self.runs.iter().filter_map(|run| run.contender.as_ref()) {
            if contenders
                .iter()
                .all(|each| each.identity() != contender.identity())
            {
                contenders.push(contender.clone());
            }
        }
        contenders
    }

    /// The same algorithm's other run, where one is recorded and the other live.
    pub fn twin(&self, run: usize) -> Option<usize> {
        let own = &self.runs[run];
        self.runs.iter().position(|other| {
            let [one, two] = [own, other].map(|each| each.history.identity());
            // An edited script may have changed all but its command.
            let is_same = one.is_same_algorithm(two) || (one.is_program() && one.name == two.name);
            other.is_live() != own.is_live() && is_same
        })
    }

    /// What the screen calls a run.
    pub fn name(&self, run: usize) -> String {
        let name = printable(&self.labels[run]).into_owned();
        match (self.twin(run), self.runs[run].is_live()) {
            (None, _) => name,
            (Some(_), true) => format!("now: {name}"),
            (Some(_), false) => format!("recorded: {name}"),
        }
    }

    /// Changes whenever the standings or the curves may have.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// How many pieces are shown.
    pub fn step(&self) -> usize {
        self.step
    }

    /// How many pieces of this run are shown: fewer than the step if it has ended or fallen behind.
    pub fn shown(&self, run: usize) -> usize {
        self.step.min(self.runs[run].history.len())
    }

    fn furthest(&self) -> usize {
        self.runs
            .iter()
            .map(|run| run.history.len())
            .max()
            .unwrap_or(0)
    }

    /// The last step, as far as it is known.
    pub fn total(&self) -> usize {
        let to_come = self
            .source
            .as_ref()
            .filter(|_| self.runs.iter().any(RunView::is_running));
        to_come
            .map_or(0, SourceSpec::available)
            .max(self.furthest())
    }

    /// The last step that can be shown while the stalled runs stay so.
    pub fn reachable(&self) -> usize {
        if self.runs.iter().any(RunView::is_keeping_up) {
            self.total()
        } else {
            self.furthest()
        }
    }

    /// The queue, if more pieces can still be added to it.
    pub fn open_queue(&self) -> Option<&PieceQueue> {
        if let Some(SourceSpec::Queue(_, queue)) = &self.source {
            Some(queue).filter(|queue| queue.is_open())
        } else {
            None
        }
    }

    pub fn is_at_end(&self) -> bool {
        self.open_queue().is_none() && self.step >= self.total()
    }

    /// Records what the workers have placed, and moves the step as near to `target` as they allow.
    pub fn update(&mut self, target: usize, now: Instant, log: &mut Logbook) -> Outcome {
        self.take_events(log)?;
        let slowest = self
            .runs
            .iter()
            .filter(|run| run.is_keeping_up())
            .map(|run| run.history.len())
            .min();
        let step = slowest
            .unwrap_or(self.furthest())
            .max(self.step)
            .min(target);
        self.revision += u64::from(step != self.step);
        self.step = step;

        // Closing is read first, so that no piece can slip in between the two reads.
        let is_closed = self.open_queue().is_none();
        let available = self.total();
        let wanted = target.min(self.step + STRIDE).min(available);
        // One more advance after the last piece is how a run learns that it has finished.
        let wanted = wanted + usize::from(is_closed && wanted == available);
        self.runs
            .iter_mut()
            .for_each(|run| run.ask_for(wanted, self.step, now));
        Ok(())
    }

    /// Waits a moment for the runs to place so many pieces.
    pub fn catch_up(&mut self, count: usize, log: &mut Logbook) -> Outcome {
        let start = Instant::now();
        loop {
            self.take_events(log)?;
            let is_behind = |run: &RunView| run.is_keeping_up() && run.history.len() < count;
            if !self.runs.iter().any(is_behind) || start.elapsed() >= LONGEST_WAIT {
                return Ok(());
            }
            for run in &mut self.runs {
                run.ask_for(count, self.step, Instant::now());
            }
            std::thread::sleep(Duration::from_millis(1));
        }
    }

    /// Records what the live runs have placed since the last call.
    pub fn take_events(&mut self, log: &mut Logbook) -> Outcome {
        let live = self.runs.iter_mut().filter(|run| run.is_live());
        for (index, run) in live.enumerate() {
            run.take_events(|event| log.record(index, event))?;
        }
        Ok(())
    }

    /// Keeps the background work on the prefix that is shown. At rest it tries harder.
    pub fn refine(&mut self, view: &View, at_rest: bool) -> Outcome {
        let focus = view.focus.run;
        for index in 0..self.runs.len() {
            let shown = self.shown(index);
            let is_asked = at_rest && index == focus && shown <= MOST_EXPLAINED_UNASKED;
            let newest = shown.checked_sub(1).filter(|_| is_asked);
            let piece = view.selection.filter(|&piece| piece < shown).or(newest);
            self.runs[index].follow(view.overlay.then_some(shown), piece, &self.waker)?;
        }
        let shown = (self.step, view.goal);
        let has_bounds = (self.optimum).update(&self.runs, focus, shown, at_rest, &self.waker)?;
        let has_proofs = self.early.update(&mut self.runs, view.goal, &self.waker)?;
        self.revision += u64::from(has_bounds || has_proofs);
        Ok(())
    }

    /// Each run's score and rank at the step shown.
    pub fn standings(&self, goal: Goal) -> Vec<Standing<'_>> {
        Standing::of_all(
            &self.runs,
            &self.optimum,
            self.step,
            goal,
            self.has_adversary(),
        )
    }

    pub fn has_adversary(&self) -> bool {
        let has_reasons = |run: &RunView| run.history.reason(0).is_some();
        matches!(self.origin, Origin::Adversary { .. })
            || self.source.as_ref().is_some_and(SourceSpec::adapts)
            || (self.is_replay && self.runs.iter().all(has_reasons))
    }

    /// When a run that owes pieces will count as stalled.
    pub fn next_stall(&self) -> Option<Instant> {
        self.runs.iter().filter_map(RunView::stalls_at).min()
    }

    /// Whether no worker owes anything.
    pub fn is_idle(&self) -> bool {
        self.optimum.is_idle() && self.has_final_curves() && self.runs.iter().all(RunView::is_idle)
    }

    /// Whether the curves have all the proofs of OPT that they will get for the pieces so far.
    pub fn has_final_curves(&self) -> bool {
        self.early.is_idle()
    }
}

/// The stream of earlier runs that all saw the same pieces as `history`, or else a new one. Runs
/// share bounds on OPT only within a stream, and a log does not say which of its runs do.
fn stream_of(history: &RunHistory, earlier: &[RunView]) -> usize {
    let agrees = |run: &RunView| {
        run.history
            .pieces()
            .iter()
            .zip(history.pieces())
            .all(|(a, b)| a == b)
    };
    let mut streams = earlier.iter().map(|run| run.stream);
    streams
        .find(|&stream| {
            earlier
                .iter()
                .filter(|run| run.stream == stream)
                .all(agrees)
        })
        .unwrap_or(earlier.len())
}
