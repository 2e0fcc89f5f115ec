//! Verifying: streams a log past fresh runs of its algorithms.

use crate::algorithms::{Chooser, find_recorded};
use crate::files::open_log;
use crate::{Error, Outcome, Progress};
use boxwise_engine::{Event, Identity, Spacing};
use boxwise_export::text::pieces;
use boxwise_record::{Loss, Rerun};
use std::path::Path;

/// One recorded run, beside its re-run.
struct Check {
    /// The re-run, until the first problem.
    rerun: Result<Rerun, String>,
    placed: usize,
    repeated_fault: Option<String>,
}

impl Check {
    fn start(
        identity: &Identity,
        program: Option<&str>,
        spacing: Spacing,
        chooser: &Chooser,
    ) -> Self {
        let contender = chooser.recorded(identity, program);
        let rerun = contender.and_then(|contender| Ok(Rerun::start(&contender, spacing)?));
        let rerun = rerun.map_err(|failure| failure.message().unwrap_or_default().to_string());
        Self {
            rerun,
            placed: 0,
            repeated_fault: None,
        }
    }

    fn compare(&mut self, event: Event) {
        self.placed += usize::from(matches!(event, Event::Placed { .. }));
        let Ok(rerun) = &mut self.rerun else { return };
        match (rerun.repeat(&event), event) {
            (Err(divergence), _) => self.rerun = Err(divergence.to_string()),
            (Ok(()), Event::Failed { message, .. }) => self.repeated_fault = Some(message),
            _ => {}
        }
    }
}

/// Gives each recorded program the `--algo` of the same text or, failing that, the next one
/// unclaimed.
fn assign_programs<'a>(
    recorded: &[Identity],
    passed: &'a [String],
) -> Outcome<Vec<Option<&'a str>>> {
    let is_recorded = |text: &&String| {
        find_recorded(recorded, text).is_some() || recorded.iter().any(|each| each.name == **text)
    };
    let mut spare = passed.iter().filter(|text| !is_recorded(text)).peekable();
    let mut assign = |identity: &Identity| {
        let same = passed.iter().find(|text| **text == identity.name);
        same.or_else(|| spare.next_if(|text| identity.is_program() && text.starts_with("exec:")))
            .map(String::as_str)
    };
    let assigned = recorded.iter().map(&mut assign).collect();
    match spare.next() {
        Some(text) => Err(Error::Usage(format!(
            "{text} is not in the log; with --verify, --algo only passes a recorded program"
        ))),
        None => Ok(assigned),
    }
}

/// What verifying a log found.
pub struct Verdict {
    /// A line for each run: how it was verified, or why it was not.
    pub runs: Vec<Result<String, String>>,
    pub loss: Option<Loss>,
}

pub fn verify(path: &Path, programs: &[String], chooser: &Chooser) -> Outcome<Verdict> {
    let mut log = open_log(path, &chooser.reporter)?;
    let header = log.header().clone();
    // Each re-run has a referee of its own. A custom run has no re-run, and needs the log's.
    if !header.algorithms.iter().any(Identity::is_custom) {
        log = log.without_referee();
    }
    chooser.note_idle_rotate(&header.algorithms);
    let start = |(identity, program)| Check::start(identity, program, header.spacing, chooser);
    let programs = assign_programs(&header.algorithms, programs)?;
    let mut checks: Vec<_> = header.algorithms.iter().zip(programs).map(start).collect();
    let loss = log.play(|run, event| checks[run].compare(event))?;
    chooser.reporter.progress(Progress::Done);

    let line = |(identity, check): (&Identity, Check)| {
        let name = match identity.notes.get("attempt") {
            Some(number) => format!("attempt {number}, {identity}"),
            None => identity.to_string(),
        };
        let fault = check.repeated_fault.map_or(String::new(), |fault| {
            format!(", and it fails again: {fault}")
        });
        match check.rerun {
            Ok(rerun) => Ok(format!(
                "{name}: verified, {} placed the same bit for bit{fault}",
                pieces(rerun.len())
            )),
            Err(_) if identity.is_custom() => Ok(format!(
                "{name}: verified by the referee, {} validly placed; there is no code to run again",
                pieces(check.placed)
            )),
            Err(problem) => Err(format!("{name}: {problem}")),
        }
    };
    let runs = header.algorithms.iter().zip(checks).map(line).collect();
    Ok(Verdict { runs, loss })
}
