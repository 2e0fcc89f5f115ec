//! Runs every contender on a source, on all cores.

use super::standings::{Standing, Trial, rank};
use crate::source::{Setup, SourceSpec};
use crate::{Error, Outcome, Progress};
use boxwise_engine::Contender;
use boxwise_record::{Interval, OfflineProblem, RunHistory, Score, best_rival};
use rayon::prelude::*;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

pub(super) struct Trials<'a> {
    contenders: &'a [Contender],
    setup: &'a Setup,
    /// Only so many pieces of each run are scored.
    step: Option<usize>,
    runs_over: AtomicUsize,
    runs_in_all: usize,
}

/// One contender's trial, with its history if that was to be kept.
pub(super) struct Played {
    pub trial: Trial,
    pub history: Option<RunHistory>,
}

impl<'a> Trials<'a> {
    pub fn new(
        contenders: &'a [Contender],
        setup: &'a Setup,
        step: Option<usize>,
        streams: usize,
    ) -> Self {
        let runs_in_all = streams * contenders.len();
        setup.reporter.progress(Progress::Comparing(0, runs_in_all));
        Self {
            contenders,
            setup,
            step,
            runs_over: AtomicUsize::new(0),
            runs_in_all,
        }
    }

    /// Whether each run is scored on pieces of its own: those that an adversary chose for it, or
    /// the first of its own sorting.
    pub fn are_apart(&self, spec: &SourceSpec) -> bool {
        spec.adapts() || (self.step.is_some() && self.setup.reading.largest_first)
    }

    /// One for each contender.
    pub fn play(&self, spec: &SourceSpec, keeps_histories: bool) -> Vec<Played> {
        if self.are_apart(spec) {
            let alone = |one| self.play_together(std::slice::from_ref(one), spec, keeps_histories);
            return self.contenders.par_iter().flat_map(alone).collect();
        }
        self.play_together(self.contenders, spec, keeps_histories)
    }

    /// A cancelled run must not pass for one that failed.
    pub fn finish(&self) -> Outcome {
        self.setup.reporter.progress(Progress::Done);
        if self.setup.reporter.is_cancelled() {
            return Err(Error::Cancelled);
        }
        Ok(())
    }

    /// The ranked standings over all the streams, or on each of them in turn.
    pub fn standings(
        &self,
        specs: &[SourceSpec],
        by_stream: &[Vec<Played>],
        shows_each_seed: bool,
    ) -> Vec<Standing> {
        let together = if shows_each_seed { 1 } else { specs.len() };
        let ranked = |(specs, by_stream): (&[SourceSpec], &[Vec<Played>])| {
            let standing = |(index, contender): (usize, &Contender)| {
                let trials = by_stream.iter().map(|played| &played[index].trial);
                let are_apart = self.are_apart(&specs[0]);
                let mut standing =
                    Standing::new(contender.identity(), self.setup.goal, are_apart, trials);
                standing.seed = specs[0].seed().filter(|_| shows_each_seed);
                standing.contender = index;
                standing
            };
            rank(self.contenders.iter().enumerate().map(standing).collect())
        };
        specs
            .chunks(together)
            .zip(by_stream.chunks(together))
            .flat_map(ranked)
            .collect()
    }

    /// Runs algorithms that all get the same pieces, so that they share their bounds on OPT.
    fn play_together(
        &self,
        contenders: &[Contender],
        spec: &SourceSpec,
        keeps_histories: bool,
    ) -> Vec<Played> {
        let optimum_by_rotation = [OnceLock::new(), OnceLock::new()];
        let play = |contender: &Contender| {
            let start = Instant::now();
            let history = self.setup.play(spec, contender);
            let elapsed = start.elapsed();
            let over = self.runs_over.fetch_add(1, Ordering::Relaxed) + 1;
            self.setup
                .reporter
                .progress(Progress::Comparing(over, self.runs_in_all));
            let trial = history
                .as_ref()
                .map_err(Error::to_string)
                .and_then(|history| {
                    if let Some(message) = history.failure() {
                        return Err(message.into());
                    }
                    let count = self
                        .step
                        .map_or(history.len(), |step| step.min(history.len()));
                    let turns = history.identity().rotation.is_allowed();
                    let optimum = optimum_by_rotation[usize::from(turns)]
                        .get_or_init(|| self.optimum(spec, history, count));
                    let share = count as f64 / history.len().max(1) as f64;
                    Ok((
                        Score::new(history, count, self.setup.goal, *optimum),
                        elapsed.mul_f64(share),
                    ))
                });
            Played {
                trial,
                history: history.ok().filter(|_| keeps_histories),
            }
        };
        let mut played: Vec<Played> = contenders.par_iter().map(play).collect();
        let offer = |(contender, played): (&Contender, &Played)| {
            let (score, _) = played.trial.as_ref().ok()?;
            Some((contender.identity().rotation, score.optimum.upper, ()))
        };
        let offers: Vec<_> = contenders.iter().zip(&played).filter_map(offer).collect();
        for (contender, played) in contenders.iter().zip(&mut played) {
            let best = best_rival(contender.identity().rotation, offers.iter().copied());
            if let (Ok((score, _)), Some((cost, ()))) = (&mut played.trial, best) {
                *score = score.at_most(cost);
            }
        }
        played
    }

    /// The search depends on the order of its pieces. Each algorithm sorts them in its own way, so
    /// the search takes the source's order, and it does not matter which run gets here first.
    fn optimum(&self, spec: &SourceSpec, history: &RunHistory, count: usize) -> Interval {
        let Setup { spacing, goal, .. } = *self.setup;
        let rotation = history.identity().rotation;
        let unsorted = || {
            let mut source = self.setup.fitted(spec.open(), rotation);
            OfflineProblem::foreseen(source.as_mut(), rotation, spacing, goal)
        };
        let is_sorted = self.setup.reading.largest_first && count == history.len();
        let problem = is_sorted.then(unsorted).flatten();
        problem
            .unwrap_or_else(|| history.offline_problem(count, goal))
            .quick_optimum()
    }
}
