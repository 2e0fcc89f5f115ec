//! The logs that the screen writes.
//!
//! Each recording gets a log of its own, except in a game: there one log holds all the attempts
//! of a sitting, each as further runs. A header lists its runs, so every new attempt writes that
//! log again, with the newest attempt first.

use super::wording::listed;
use crate::failure::{Failure, Outcome};
use crate::output::files::replay_hint;
use crate::output::text::{counted, pieces};
use boxwise_core::Goal;
use boxwise_engine::{Event, Identity};
use boxwise_log::{Header, Origin};
use boxwise_record::{Destination, RecordError, Recorder, RunHistory};
use std::path::{Path, PathBuf};

/// The format's limit. A sitting that reaches it goes on in another log.
const MOST_RUNS: usize = 1024;

/// The keys of the notes on each run of a sitting. They are stored in logs, so they never change.
const ATTEMPT: &str = "attempt";
const SOURCE: &str = "attempt-source";
const OBJECTIVE: &str = "attempt-objective";

/// A log that is being written, or has been.
struct Log {
    path: PathBuf,
    header: Header,
    /// How many pieces each run of the newest attempt has placed.
    placed: Vec<usize>,
}

/// An attempt that has ended. The header lists only its own runs.
struct Attempt {
    header: Header,
    runs: Vec<RunHistory>,
}

#[derive(Default)]
struct Sitting {
    /// Newest first.
    earlier: Vec<Attempt>,
    /// Of the attempt that is being played.
    header: Option<Header>,
    /// Whether the open log is this sitting's, and whether it lists that attempt. It does from
    /// the first move on, so that looking at a game leaves no file.
    has_log: bool,
    is_listed: bool,
}

pub struct Logbook {
    /// Of the next log.
    destination: Destination,
    recorder: Recorder,
    open: Option<Log>,
    closed: Vec<Log>,
    sitting: Option<Sitting>,
}

impl Logbook {
    pub fn new(destination: Destination) -> Self {
        Self {
            destination,
            recorder: Recorder::default(),
            open: None,
            closed: Vec::new(),
            sitting: None,
        }
    }

    pub fn path(&self) -> Option<&Path> {
        self.open.as_ref().map(|log| log.path.as_path())
    }

    /// Whether a game's first move will start a log.
    pub fn is_waiting(&self) -> bool {
        self.sitting.is_some() && !matches!(self.destination, Destination::Nowhere)
    }

    /// The number of the attempt that is being played, from 1.
    pub fn attempt(&self) -> usize {
        1 + self.sitting.as_ref().map_or(0, |each| each.earlier.len())
    }

    /// Ends the open log, and starts one with this header, if any. After an error nothing changed.
    pub fn begin_recording(&mut self, header: Option<Header>) -> Outcome {
        match header {
            Some(header) => self.open_next(header)?,
            None => self.finish()?,
        }
        self.sitting = None;
        Ok(())
    }

    /// `ended` has the runs that were on the screen until now.
    pub fn begin_attempt(&mut self, header: Header, ended: Vec<RunHistory>) -> Outcome {
        let mut sitting = self.sitting.take().unwrap_or_default();
        if let Some(header) = sitting.header.take().filter(|_| sitting.is_listed) {
            let runs = ended;
            sitting.earlier.insert(0, Attempt { header, runs });
        }
        let runs: usize = sitting.earlier.iter().map(|each| each.runs.len()).sum();
        let is_alike = |each: &Attempt| each.header.spacing == header.spacing;
        if runs + header.algorithms.len() > MOST_RUNS || !sitting.earlier.iter().all(is_alike) {
            sitting = Sitting::default();
        }
        if !sitting.has_log {
            self.finish()?;
        }
        (sitting.header, sitting.is_listed) = (Some(header), false);
        self.sitting = Some(sitting);
        Ok(())
    }

    /// Adds an event of the run with this index among those of the header last given.
    pub fn record(&mut self, run: usize, event: &Event) -> Outcome {
        if let Some(mut sitting) = self.sitting.take_if(|each| !each.is_listed) {
            let listed = self.list_attempt(&mut sitting);
            self.sitting = Some(sitting);
            listed?;
        }
        if let (Some(log), Event::Placed { .. }) = (&mut self.open, event) {
            log.placed[run] += 1;
        }
        Ok(self.recorder.record(run, event)?)
    }

    fn open_next(&mut self, header: Header) -> Outcome {
        let recorder = Recorder::create(&self.destination, &header)?;
        self.destination = self.destination.next();
        self.finish()?;
        self.open = recorder.path().map(|path| Log {
            path: path.into(),
            placed: vec![0; header.algorithms.len()],
            header,
        });
        self.recorder = recorder;
        Ok(())
    }

    fn list_attempt(&mut self, sitting: &mut Sitting) -> Outcome {
        let Some(newest) = &sitting.header else {
            return Ok(());
        };
        let header = joined(newest, &sitting.earlier);
        let own_runs = newest.algorithms.len();
        sitting.is_listed = true;
        if !std::mem::replace(&mut sitting.has_log, true) {
            return self.open_next(header);
        }
        // What has gone into a pipe cannot be written again.
        let Some(log) = self.open.as_mut().filter(|log| log.path.is_file()) else {
            return self.finish();
        };
        // The old log stays whole until the new one has all that it had.
        let cannot = |error| Failure::cannot_write(&log.path, error);
        let target = log.path.canonicalize().map_err(cannot)?;
        let near = Destination::Near(target.with_extension("draft"));
        let mut recorder = Recorder::create(&near, &header)?;
        let draft = recorder.path().unwrap_or(&target).to_owned();
        let copied = copy(&sitting.earlier, own_runs, &mut recorder).map_err(Failure::from);
        let renamed = copied.and_then(|()| std::fs::rename(&draft, &target).map_err(cannot));
        if renamed.is_err() {
            // The error that is reported is the one that left the draft behind.
            let _ = std::fs::remove_file(&draft);
            return renamed;
        }
        self.recorder = recorder;
        (log.header, log.placed) = (header, vec![0; own_runs]);
        Ok(())
    }

    /// Must come before drawing, so that a kill loses nothing that was shown.
    pub fn flush(&mut self) -> Outcome {
        Ok(self.recorder.flush()?)
    }

    /// Ends the open log.
    pub fn finish(&mut self) -> Outcome {
        let log = self.open.take();
        self.recorder.finish()?;
        self.closed.extend(log);
        Ok(())
    }

    /// For each log that has been ended, where it is and what it holds.
    pub fn parting_lines(&self) -> impl Iterator<Item = String> {
        let lines = |log: &Log| [replay_hint(&log.path), format!("  {}", log.contents())];
        self.closed.iter().flat_map(lines)
    }
}

impl Log {
    fn contents(&self) -> String {
        let count = pieces(self.placed.iter().copied().max().unwrap_or(0));
        let names = listed(&names_of(&self.header.algorithms[..self.placed.len()]));
        let newest = format!("{count} ({}), packed by {names}", self.header.origin);
        match attempts_in(&self.header).len() {
            1 => format!("It holds {newest}."),
            all => format!(
                "It holds {}. The last has {newest}.",
                counted(all, "attempt")
            ),
        }
    }
}

fn copy(earlier: &[Attempt], first: usize, recorder: &mut Recorder) -> Result<(), RecordError> {
    for (history, run) in earlier.iter().flat_map(|each| &each.runs).zip(first..) {
        for event in history.events() {
            recorder.record(run, &event)?;
        }
    }
    recorder.flush()
}

/// One header for the runs of all attempts. Each run's notes say which attempt it belongs to.
fn joined(newest: &Header, earlier: &[Attempt]) -> Header {
    let mut joined = newest.clone();
    joined.algorithms.clear();
    let headers = [newest]
        .into_iter()
        .chain(earlier.iter().map(|each| &each.header));
    for (header, number) in headers.zip((1..=earlier.len() + 1).rev()) {
        for mut identity in header.algorithms.iter().cloned() {
            let notes = [
                (ATTEMPT, number.to_string()),
                (SOURCE, header.origin.to_string()),
                (OBJECTIVE, header.objective.to_string()),
            ];
            identity
                .notes
                .extend(notes.map(|(key, value)| (key.into(), value)));
            joined.algorithms.push(identity);
        }
    }
    joined
}

/// The indexes of each attempt's runs, oldest attempt first. Any other log is one attempt.
pub fn attempts_in(header: &Header) -> Vec<Vec<usize>> {
    let attempt = |run: usize| header.algorithms[run].notes.get(ATTEMPT);
    let runs: Vec<usize> = (0..header.algorithms.len()).collect();
    let attempts = runs.chunk_by(|&one, &other| attempt(one) == attempt(other));
    attempts.rev().map(Vec::from).collect()
}

/// The source and the cost of the attempt that a run belongs to.
pub fn attempt_of(header: &Header, run: usize) -> (Origin, Goal) {
    let notes = &header.algorithms[run].notes;
    let origin = match notes.get(SOURCE) {
        Some(source) if *source != header.origin.to_string() => Origin::Described(source.clone()),
        _ => header.origin.clone(),
    };
    let objective = notes.get(OBJECTIVE).and_then(|name| name.parse().ok());
    let objective = objective.unwrap_or(header.objective);
    (origin, Goal::of(objective, header.spacing.container()))
}

/// What the screen calls these algorithms, each once.
pub fn names_of(identities: &[Identity]) -> Vec<String> {
    let mut names = Vec::new();
    for name in Identity::labels(identities) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}
