//! How the ratio and the density of some runs change as the pieces arrive.

use super::figure::scores_at;
use super::standings::write_rows;
use crate::{Outcome, Reporter};
use boxwise_core::Goal;
use boxwise_export::chart::{Chart, Curve};
use boxwise_export::picture::Pictures;
use boxwise_export::{Number, csv_field, write_json};
use boxwise_record::{Interval, RunHistory, Score};
use rayon::prelude::*;
use serde::Serialize;
use std::io::{self, Write};

/// Each step takes a search for OPT, so a long run is sampled.
const MOST_STEPS: usize = 100;

/// What a chart shows.
#[derive(Clone, Copy, Debug)]
pub enum Measure {
    /// The cost over OPT.
    Ratio,
    /// The share that the pieces cover.
    Density,
}

/// The scores of some runs after each step.
#[derive(Debug)]
pub struct Timeline {
    goal: Goal,
    /// Each run's name, and its scores in order of their steps.
    runs: Vec<(String, Vec<Score>)>,
}

#[derive(Serialize)]
struct Row {
    algorithm: String,
    step: usize,
    cost: Number,
    density: Number,
    opt_lower: Number,
    opt_upper: Number,
    ratio_lower: Number,
    ratio_upper: Number,
}

/// Every step up to `last` or, if those are too many, some that grow by a like factor.
fn steps(last: usize) -> Vec<usize> {
    let count = last.min(MOST_STEPS);
    let mut previous = 0;
    let next = |taken: usize| {
        let least = previous + 1;
        let factor = (last as f64 / least as f64).powf(1.0 / (count - taken) as f64);
        previous = if taken == 0 || last == count {
            least
        } else {
            (least as f64 * factor) as usize
        };
        if taken + 1 == count { last } else { previous }
    };
    (0..count).map(next).collect()
}

impl Timeline {
    pub(super) fn of(runs: &[&RunHistory], goal: Goal, last: usize, are_apart: bool) -> Self {
        let ends = || runs.iter().map(|run| run.len().min(last));
        let mut steps = steps(ends().max().unwrap_or(0));
        steps.extend(ends().filter(|&end| end > 0));
        steps.sort_unstable();
        steps.dedup();
        let score = |&step: &usize| scores_at(runs, step, goal, are_apart);
        let by_step: Vec<_> = steps.par_iter().map(score).collect();
        let follow = |(index, run): (usize, &&RunHistory)| {
            let reached = steps.partition_point(|&step| step <= run.len());
            let scores = by_step[..reached].iter().map(|scores| scores[index]);
            (run.identity().to_string(), scores.collect())
        };
        Self {
            goal,
            runs: runs.iter().enumerate().map(follow).collect(),
        }
    }

    fn rows(&self, name: fn(&str) -> String) -> impl Iterator<Item = Row> {
        self.runs.iter().flat_map(move |(algorithm, scores)| {
            scores.iter().map(move |score| Row {
                algorithm: name(algorithm),
                step: score.count(),
                cost: Number(score.cost()),
                density: Number(score.density()),
                opt_lower: Number(score.optimum.lower),
                opt_upper: Number(score.optimum.upper),
                ratio_lower: Number(score.ratio().lower),
                ratio_upper: Number(score.ratio().upper),
            })
        })
    }

    /// Writes a row for each run and step.
    pub fn write_csv(&self, output: &mut dyn Write) -> io::Result<()> {
        write_rows(output, self.rows(csv_field))
    }

    /// Writes the same rows as the list `steps`.
    pub fn write_json(&self, output: &mut dyn Write) -> io::Result<()> {
        #[derive(Serialize)]
        struct Report {
            objective: &'static str,
            steps: Vec<Row>,
        }
        let steps = self.rows(str::to_string).collect();
        write_json(
            output,
            &Report {
                objective: self.goal.name(),
                steps,
            },
        )
    }

    /// A curve for each run.
    pub fn chart(&self, title: &str, measure: Measure) -> Chart {
        let point = |score: &Score| -> (f64, Interval) {
            let value = match measure {
                Measure::Ratio => score.ratio(),
                Measure::Density => score.density().into(),
            };
            (score.count() as f64, value)
        };
        let curve = |(name, scores): &(String, Vec<Score>)| Curve {
            name: name.clone(),
            points: scores.iter().map(point).collect(),
        };
        Chart {
            title: title.into(),
            measure: match measure {
                Measure::Ratio => format!("proved {} ratio", self.goal),
                Measure::Density => "density".into(),
            },
            curves: self.runs.iter().map(curve).collect(),
        }
    }

    /// Draws the chart in those of the pictures that are wanted.
    pub fn save(
        &self,
        title: &str,
        measure: Measure,
        pictures: &Pictures,
        reporter: &Reporter,
    ) -> Outcome {
        reporter.notes(pictures.save_charts(&[self.chart(title, measure)])?);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::{MOST_STEPS, steps};

    #[test]
    fn a_short_run_has_every_step_and_a_long_one_both_ends() {
        assert_eq!(steps(3), [1, 2, 3]);
        for last in [101, 102, 150, 1000, 100_000_000] {
            let steps = steps(last);
            assert_eq!(
                (steps.len(), steps[0], steps[MOST_STEPS - 1]),
                (MOST_STEPS, 1, last)
            );
            assert!(steps.is_sorted_by(|a, b| a < b), "{steps:?}");
        }
    }
}
