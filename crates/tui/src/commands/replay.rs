//! `tui replay`: a recording on the screen, as text or as a picture.

use crate::algorithms::{Chooser, find_recorded, list_names};
use crate::failure::{Failure, Outcome};
use crate::output::files::check_outputs;
use crate::output::picture::Pictures;
use crate::output::text::{quoted, say};
use crate::output::{Format, console, print_run, print_timeline, summary};
use crate::screen::{self, Notice, Opening, Plan, Playing};
use crate::source::{CostName, Setup, SourceSpec};
use boxwise_core::Goal;
use boxwise_export::Presentation;
use boxwise_job::files::{load_log, scripts};
use boxwise_job::{Figure, Measure};
use boxwise_record::{Destination, Recording, RunHistory};
use std::path::{Path, PathBuf};

pub struct Request {
    pub recording: PathBuf,
    pub algorithms: Vec<String>,
    pub chooser: Chooser,
    pub cost: Option<CostName>,
    pub step: Option<usize>,
    pub chart: Option<Measure>,
    pub format: Option<Format>,
    pub pictures: Pictures,
    pub shows_new_only: bool,
    /// Where the screen records what is changed.
    pub forks: Destination,
    pub playing: Playing,
}

pub fn replay(job: Request) -> Outcome {
    let scripts = scripts(&job.algorithms);
    let read = scripts.iter().chain([&job.recording]).map(PathBuf::as_path);
    check_outputs(read, &job.pictures.destinations())?;
    let mut recording = load_log(&job.recording, &console::reporter())?;
    let loss = recording.loss.take();
    let spacing = recording.header.spacing;
    let goal = CostName::goal(job.cost, spacing.container(), recording.header.objective)?;
    if job.format.is_some() || job.chart.is_some() || job.pictures.any() {
        export(&job, recording, goal)?;
        return Failure::after(loss);
    }
    screen::require_terminal()?;
    let beside = match &job.algorithms[..] {
        [] => Vec::new(),
        named => job.chooser.silent().several(named, 0, spacing)?,
    };
    let mut opening = Opening::new(
        Plan::replay(recording, beside, goal),
        job.forks,
        job.playing,
    );
    (opening.step, opening.overlay) = (job.step, job.pictures.overlay);
    opening.notice = loss.as_ref().map(|loss| Notice::alarm(loss.to_string()));
    opening.chapters = super::tour::CHAPTERS;
    opening.chooser = job.chooser;
    screen::show(opening)?;
    Failure::after(loss)
}

/// The recorded run that `text` names, or else that algorithm's run on the recorded pieces.
fn named_run(job: &Request, recording: &Recording, goal: Goal, text: &str) -> Outcome<RunHistory> {
    let Some(run) = find_recorded(&recording.header.algorithms, text) else {
        let setup = Setup::as_recorded(&recording.header, goal);
        let contender = job.chooser.one(Some(text), setup.spacing)?;
        return setup.play(&SourceSpec::recorded(recording), &contender);
    };
    let history = &recording.runs[run];
    job.chooser.note_idle_rotate([history.identity()]);
    if history.identity().is_program() {
        note_recorded_program(&recording.path, text);
    }
    Ok(history.clone())
}

/// The script may well have changed since, and its author would take this for the new result.
fn note_recorded_program(log: &Path, command: &str) {
    say(format_args!(
        "note: this is the recording, and the program was not run; to run it on the same pieces: \
         tui pack {} --algo {}",
        quoted(log),
        quoted(Path::new(command))
    ));
}

fn export(job: &Request, mut recording: Recording, goal: Goal) -> Outcome {
    // Placements are printed for one run, while a picture or a chart has room for all.
    let prints_placements = job.format.filter(|_| job.chart.is_none());
    if prints_placements.is_some() && job.algorithms.len() > 1 {
        return Err(Failure::Usage(
            "replay prints one run, so --format takes one --algo; `tui compare` ranks several"
                .into(),
        ));
    }
    let named = job
        .algorithms
        .iter()
        .map(|text| named_run(job, &recording, goal, text));
    let mut runs = named.collect::<Outcome<Vec<_>>>()?;
    let recorded = &recording.header.algorithms;
    if runs.is_empty() {
        runs = std::mem::take(&mut recording.runs);
        // A sitting of `play` holds every attempt, the last one first.
        runs.retain(|run| run.identity().notes.get("attempt") == recorded[0].notes.get("attempt"));
        job.chooser.note_idle_rotate(recorded);
    }
    if prints_placements.is_some() && runs.len() > 1 {
        say(format_args!(
            "note: showing the first of the log's runs; --algo picks from {}",
            list_names(recorded)
        ));
        runs.truncate(1);
    }

    let presentation = Presentation::of(&recording.header).with_new_only(job.shows_new_only);
    let figure = Figure::of(runs, goal, job.step).presented(presentation.clone());
    let reporter = console::reporter();
    let mut outcome = match job.chart {
        Some(measure) => {
            let timeline = figure.timeline();
            let drawn = timeline.save(
                &recording.header.sources(),
                measure,
                &job.pictures,
                &reporter,
            );
            drawn.and(print_timeline(
                &timeline,
                measure,
                job.format.unwrap_or(Format::Text),
            ))
        }
        None => figure.save(&job.pictures, &reporter),
    };

    for (run, score) in figure.shown() {
        let prefix = (score.count() < run.len()).then(|| run.prefix(score.count()));
        let history = prefix.as_ref().unwrap_or(run);
        if let Some(format) = prints_placements {
            outcome = outcome
                .and(print_run(history, score, &presentation, format).map_err(Failure::from));
        }
        for line in summary(history, score, &presentation) {
            say(line);
        }
        match history.failure() {
            Some(message) if recorded.contains(history.identity()) => {
                say(format_args!(
                    "note: the recorded run ended in a fault: {message}"
                ));
            }
            Some(message) => outcome = Err(Failure::Failed(message.into())),
            None => {}
        }
    }
    outcome
}
