//! Where two recorded runs part.

use crate::algorithms::{find_recorded, list_names};
use crate::files::load_log;
use crate::{Error, Level, Outcome, PlacedPiece, Reporter};
use boxwise_core::Goal;
use boxwise_engine::Contender;
use boxwise_export::text::{brief, pieces, printable};
use boxwise_export::{Number, write_json};
use boxwise_record::{Recording, Rerun, RunHistory};
use serde::Serialize;
use std::io::{self, Write};
use std::path::PathBuf;

/// Two runs side by side. Its fields are the JSON that `tui diff` prints.
#[derive(Serialize)]
pub struct Difference {
    /// The first step at which the pieces or their places differ, counted from 1.
    first_step: Option<usize>,
    /// The number of steps at which they do.
    differing: usize,
    /// The number of steps of the longer run.
    steps: usize,
    /// Whether they had the same pieces, as far as both got.
    same_pieces: bool,
    runs: [Side; 2],
}

#[derive(Serialize)]
struct Side {
    log: String,
    algorithm: String,
    objective: &'static str,
    n: usize,
    cost: Number,
    error: Option<String>,
    /// What it did at the first step that differs, if it got that far.
    placement: Option<Step>,
}

#[derive(Serialize)]
struct Step {
    id: String,
    x: Number,
    y: Number,
    w: Number,
    h: Number,
    rotated: bool,
    sheet: usize,
    reason: Option<String>,
}

/// One run, with the log that it is in.
type Recorded<'a> = (&'a Recording, &'a RunHistory);

/// Compares the runs of two logs, or two runs of one. `algorithms` says which.
///
/// Of several pairs of runs, the first that differs is returned.
pub fn diff(logs: &[PathBuf], algorithms: &[String], reporter: &Reporter) -> Outcome<Difference> {
    let recordings = logs
        .iter()
        .map(|path| load_log(path, reporter))
        .collect::<Outcome<Vec<_>>>()?;
    for loss in recordings
        .iter()
        .filter_map(|recording| recording.loss.as_ref())
    {
        reporter.tell(Level::Damage, loss);
    }
    let pairs = pairs(&recordings, algorithms, reporter)?;
    let differs = |[(_, a), (_, b)]: &&[Recorded; 2]| differing_steps(a, b).next().is_some();
    Ok(Difference::of(
        *pairs.iter().find(differs).unwrap_or(&pairs[0]),
    ))
}

/// The runs to compare; never none.
fn pairs<'a>(
    recordings: &'a [Recording],
    algorithms: &[String],
    reporter: &Reporter,
) -> Outcome<Vec<[Recorded<'a>; 2]>> {
    let named = |recording: &'a Recording, text: &String| {
        let recorded = &recording.header.algorithms;
        let run = find_recorded(recorded, text).ok_or_else(|| {
            let path = recording.path.display();
            Error::Usage(format!(
                "{path} has no run of {text}; it has {}",
                list_names(recorded)
            ))
        })?;
        Ok::<_, Error>((recording, &recording.runs[run]))
    };
    match (recordings, algorithms) {
        ([a], [first, second]) => Ok(vec![[named(a, first)?, named(a, second)?]]),
        ([a, b], [first, second]) => Ok(vec![[named(a, first)?, named(b, second)?]]),
        ([a, b], [both]) => Ok(vec![[named(a, both)?, named(b, both)?]]),
        ([a, b], []) if a.runs.len() == b.runs.len() => Ok(a
            .runs
            .iter()
            .zip(&b.runs)
            .map(|(left, right)| [(a, left), (b, right)])
            .collect()),
        ([a, b], []) => Err(Error::Usage(format!(
            "say with --algo which runs to compare: {} has {}, and {} has {}",
            a.path.display(),
            list_names(&a.header.algorithms),
            b.path.display(),
            list_names(&b.header.algorithms)
        ))),
        ([a], []) if a.runs.len() > 1 => {
            if a.runs.len() > 2 {
                reporter.note(format_args!(
                    "comparing the first two runs; give --algo twice to pick from {}",
                    list_names(&a.header.algorithms)
                ));
            }
            Ok(vec![[(a, &a.runs[0]), (a, &a.runs[1])]])
        }
        ([a], []) => Err(Error::Usage(format!(
            "{} has only one run; name a second log to compare it with",
            a.path.display()
        ))),
        _ => Err(Error::Usage(
            "diff compares two runs, so give --algo once for each".into(),
        )),
    }
}

/// The indexes at which two runs have different pieces or places, or only one has a piece.
fn differing_steps(a: &RunHistory, b: &RunHistory) -> impl Iterator<Item = usize> {
    let step =
        |run: &RunHistory, index: usize| Some((*run.pieces().get(index)?, run.placements()[index]));
    (0..a.len().max(b.len())).filter(move |&index| step(a, index) != step(b, index))
}

/// A program's reason is in the log, and a plugin is run again to give its own.
fn reason(run: &RunHistory, index: usize) -> Option<String> {
    if run.identity().is_external() {
        return run.explanation(index).map(|why| why.text.clone());
    }
    let contender = Contender::recorded(run.identity()).ok()?;
    let mut rerun = Rerun::start(&contender, run.spacing()).ok()?;
    rerun.advance_to(run, index).ok()?;
    let explanation = rerun.explain(&run.arrival(index), run.placements()[index]);
    Some(explanation.ok()??.text)
}

impl Side {
    fn of((recording, run): Recorded, goal: Goal, index: Option<usize>) -> Self {
        let step = |index: usize| {
            let piece = PlacedPiece::new(run, index, *run.placements().get(index)?);
            let [x, y, w, h] = [piece.x, piece.y, piece.width, piece.height].map(Number);
            Some(Step {
                id: piece.id,
                x,
                y,
                w,
                h,
                rotated: piece.rotated,
                sheet: piece.sheet,
                reason: reason(run, index),
            })
        };
        Self {
            log: recording.path.display().to_string(),
            algorithm: run.identity().to_string(),
            objective: goal.name(),
            n: run.len(),
            cost: Number(goal.cost(&run.tally())),
            error: run.failure().map(String::from),
            placement: index.and_then(step),
        }
    }

    fn describe_step(&self) -> Vec<String> {
        let Some(Step {
            x,
            y,
            w,
            h,
            rotated,
            sheet,
            reason,
            ..
        }) = &self.placement
        else {
            return vec![
                self.error
                    .clone()
                    .unwrap_or_else(|| "had no more pieces".into()),
            ];
        };
        let turned = if *rotated { ", turned," } else { "" };
        let sheet = if self.objective == "sheets" {
            format!(" on sheet {sheet}")
        } else {
            String::new()
        };
        let place = format!("puts {w} x {h}{turned} at ({x}, {y}){sheet}");
        [place].into_iter().chain(reason.clone()).collect()
    }
}

impl Difference {
    fn of([a, b]: [Recorded; 2]) -> Self {
        let first = differing_steps(a.1, b.1).next();
        // Two costs can be compared only under one objective, so the first log's serves both.
        let side = |recorded: Recorded| {
            let goal = Goal::of(a.0.header.objective, recorded.1.spacing().container());
            Side::of(recorded, goal, first)
        };
        Self {
            first_step: first.map(|index| index + 1),
            differing: differing_steps(a.1, b.1).count(),
            steps: a.1.len().max(b.1.len()),
            same_pieces: a.1.pieces().iter().zip(b.1.pieces()).all(|(a, b)| a == b),
            runs: [side(a), side(b)],
        }
    }

    /// Whether every piece and every place is the same.
    pub fn is_none(&self) -> bool {
        self.first_step.is_none()
    }

    /// Writes it as one object.
    pub fn write_json(&self, output: &mut dyn Write) -> io::Result<()> {
        write_json(output, self)
    }

    /// The same for people.
    pub fn lines(&self) -> Vec<String> {
        let sides = || ['A', 'B'].into_iter().zip(&self.runs);
        let heading = |(letter, side): (char, &Side)| {
            let Side {
                log,
                algorithm,
                objective,
                n,
                cost,
                ..
            } = side;
            format!(
                "{letter}  {algorithm} in {log}: {}, {objective} {}",
                pieces(*n),
                brief(cost.0)
            )
        };
        let mut lines: Vec<String> = sides().map(heading).collect();
        lines.push(String::new());
        match self.first_step {
            None => lines.push("Every placement is the same.".into()),
            Some(step) => {
                lines.push(format!("The runs part at step {step}:"));
                for (letter, side) in sides() {
                    let indents = [format!("{letter}  "), "   ".into()];
                    lines.extend(
                        indents
                            .into_iter()
                            .zip(side.describe_step())
                            .map(|(indent, text)| indent + &text),
                    );
                }
                lines.push(String::new());
                lines.push(format!(
                    "They differ at {} of {} steps.",
                    self.differing, self.steps
                ));
            }
        }
        if !self.same_pieces {
            lines.push("They did not get the same pieces in the same order.".into());
        }
        lines
            .iter()
            .map(|line| printable(line).into_owned())
            .collect()
    }
}
