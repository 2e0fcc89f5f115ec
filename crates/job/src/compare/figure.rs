//! Several runs in one picture, beside the offline packings that they are measured against.

use super::Timeline;
use crate::{Outcome, Reporter};
use boxwise_core::Goal;
use boxwise_engine::Contender;
use boxwise_export::Presentation;
use boxwise_export::picture::{Panel, Pictures};
use boxwise_record::{RunHistory, Score};

/// Runs that are shown together.
#[derive(Debug)]
pub struct Figure {
    /// A run that is not to be drawn has no score.
    runs: Vec<(RunHistory, Option<Score>)>,
    goal: Goal,
    /// The runs are shown after so many pieces, on the canvas that their ends need.
    step: Option<usize>,
    /// Whether each run had pieces of its own, and so has its own OPT.
    are_apart: bool,
    shows_optimum: bool,
    /// The algorithms that ran. A picture may have to ask a program among them for its overlay.
    pub(super) contenders: Vec<Contender>,
    presentation: Presentation,
}

/// The score of each run's first `count` pieces. Runs on the same pieces share their bounds.
pub(super) fn scores_at(
    runs: &[&RunHistory],
    count: usize,
    goal: Goal,
    are_apart: bool,
) -> Vec<Score> {
    let mut optimum_by_rotation = [None; 2];
    let score = |run: &&RunHistory| {
        let count = count.min(run.len());
        let known = &mut optimum_by_rotation[usize::from(run.identity().rotation.is_allowed())];
        let optimum = known
            .filter(|_| !are_apart)
            .unwrap_or_else(|| run.offline_problem(count, goal).quick_optimum());
        *known = Some(optimum);
        Score::new(run, count, goal, optimum)
    };
    let scores: Vec<Score> = runs.iter().map(score).collect();
    if are_apart {
        return scores;
    }
    let rotations = || runs.iter().map(|run| run.identity().rotation);
    let offers = || {
        rotations()
            .zip(&scores)
            .map(|(rotation, score)| (rotation, score.optimum.upper, ()))
    };
    let tightened = |(rotation, score): (_, &Score)| {
        boxwise_record::best_rival(rotation, offers())
            .map_or(*score, |(cost, ())| score.at_most(cost))
    };
    rotations().zip(&scores).map(tightened).collect()
}

impl Figure {
    pub(super) fn scored(
        runs: Vec<(RunHistory, Option<Score>)>,
        goal: Goal,
        step: Option<usize>,
        are_apart: bool,
    ) -> Self {
        Self {
            runs,
            goal,
            step,
            are_apart,
            shows_optimum: true,
            contenders: Vec::new(),
            presentation: Presentation::default(),
        }
    }

    /// Recorded runs. One alone is drawn as `pack` drew it, without OPT.
    pub fn of(runs: Vec<RunHistory>, goal: Goal, step: Option<usize>) -> Self {
        // A list that each run sorted in its own way is still one list, once it is all placed.
        let pieces = |run: &RunHistory| match step {
            Some(_) => run.pieces().to_vec(),
            None => run.in_rows().map(|index| run.pieces()[index]).collect(),
        };
        let are_apart = runs
            .windows(2)
            .any(|pair| pieces(&pair[0]) != pieces(&pair[1]));
        let borrowed: Vec<_> = runs.iter().collect();
        let scores = scores_at(&borrowed, step.unwrap_or(usize::MAX), goal, are_apart);
        Self {
            shows_optimum: runs.len() > 1,
            contenders: Vec::new(),
            presentation: Presentation::default(),
            runs: runs.into_iter().zip(scores.into_iter().map(Some)).collect(),
            goal,
            step,
            are_apart,
        }
    }

    /// The same, with its runs output in this way.
    #[must_use]
    pub fn presented(self, presentation: Presentation) -> Self {
        Self {
            presentation,
            ..self
        }
    }

    /// All of them, each to its end.
    pub fn runs(&self) -> impl Iterator<Item = &RunHistory> {
        self.runs.iter().map(|(run, _)| run)
    }

    /// The runs that are drawn, each with its score at the step shown.
    pub fn shown(&self) -> impl Iterator<Item = (&RunHistory, &Score)> {
        self.runs
            .iter()
            .filter_map(|(run, score)| Some((run, score.as_ref()?)))
    }

    /// Their scores up to the step shown.
    pub fn timeline(&self) -> Timeline {
        let runs: Vec<_> = self.shown().map(|(run, _)| run).collect();
        let are_apart = self.are_apart || runs.iter().any(|run| run.is_reordered());
        Timeline::of(&runs, self.goal, self.step.unwrap_or(usize::MAX), are_apart)
    }

    /// Writes those of the pictures that are wanted.
    pub fn save(&self, pictures: &Pictures, reporter: &Reporter) -> Outcome {
        reporter.notes(pictures.save(|| self.panels())?);
        Ok(())
    }

    /// The online packings, and the offline ones: one for each run if they are apart, and else one
    /// with rotation and one without.
    pub(super) fn panels(&self) -> Vec<Panel<'_>> {
        let online = |(run, score)| {
            let panel = Panel::online(run, score)
                .presented(&self.presentation)
                .run_by(&self.contenders);
            if self.step.is_some() {
                panel.on_canvas_of_end()
            } else {
                panel
            }
        };
        let offline = |run, rivals: &[_]| {
            let whole = Panel::best_offline(run, self.goal, rivals);
            match self.step {
                Some(step) => whole.best_at(step, run, rivals),
                None => whole,
            }
        };
        if !self.shows_optimum {
            return self.shown().map(online).collect();
        }
        if self.are_apart {
            let pair = |(run, score)| [online((run, score)), offline(run, &[])];
            return self.shown().flat_map(pair).collect();
        }
        let rivals: Vec<_> = self.shown().map(|(run, _)| run).collect();
        let first_of_each_kind = [false, true].into_iter().filter_map(|turns| {
            rivals
                .iter()
                .find(|run| run.identity().rotation.is_allowed() == turns)
        });
        let optima = first_of_each_kind.map(|run| offline(run, &rivals));
        self.shown().map(online).chain(optima).collect()
    }
}
