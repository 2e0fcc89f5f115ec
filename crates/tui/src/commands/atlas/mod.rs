//! `tui atlas`: builds or updates a sprite atlas.

mod log;
mod summary;

use crate::failure::{Failure, Outcome};
use crate::output::files::replay_hint;
use crate::output::text::say;
use crate::output::{Format, print, progress};
use boxwise_record::Destination;
use boxwise_sprites::{Error, Progress, Request, build, check};
use indicatif::ProgressBar;
use std::sync::Mutex;

pub struct AtlasCommand {
    pub request: Request,
    pub only_checks: bool,
    pub format: Format,
    pub log: Destination,
}

pub fn atlas(command: &AtlasCommand) -> Outcome {
    log::check_destination(&command.log, &command.request)?;
    let run = if command.only_checks { check } else { build };
    let bar = StageBar::default();
    let report = run(&command.request, &|progress| bar.show(progress));
    drop(bar);
    let report = report.map_err(failure)?;
    for note in &report.notes {
        let kind = if note.is_warning() { "warning" } else { "note" };
        say(format_args!("{kind}: {note}"));
    }
    if let Some(path) = log::save(&report, &command.request, &command.log)? {
        say(replay_hint(&path));
    }
    let printed = match command.format {
        Format::Json => print(summary::json(&report)),
        _ => print(summary::text(&report, command)),
    };
    // The exit status is the answer of `--check`, even if nobody reads the summary.
    if command.only_checks && !report.passes_check() {
        let out = command.request.out.display();
        return Err(Failure::Failed(match report.is_up_to_date() {
            true => format!("an animation of {out} lists frames that do not exist"),
            false => format!("{out} is out of date; run this again without --check"),
        }));
    }
    printed
}

fn failure(error: Error) -> Failure {
    match &error {
        Error::Read { cause, .. } if cause.kind() == std::io::ErrorKind::NotFound => {
            Failure::Usage(error.to_string())
        }
        Error::Read { .. } | Error::Write { .. } => Failure::Failed(error.to_string()),
        _ => Failure::Usage(error.to_string()),
    }
}

/// A bar for the stage that the run is in. The next stage's bar replaces it.
#[derive(Default)]
struct StageBar(Mutex<Option<(Progress, ProgressBar)>>);

impl StageBar {
    fn show(&self, progress: Progress) {
        let (length, template) = match progress {
            Progress::Waiting => return say("waiting for another run in the same folder"),
            Progress::Decoded(images) => (
                images,
                "reading ▕{bar:30}▏ {human_pos} of {human_len} images, {eta} left",
            ),
            Progress::Packing => (0, "packing"),
            Progress::Drawn(pages) => (pages, "drawing ▕{bar:30}▏ {pos} of {len} pages"),
            _ => return,
        };
        let Ok(mut current) = self.0.lock() else {
            return;
        };
        current.take_if(|(stage, _)| *stage != progress);
        let start = || (progress, progress::bar(length as u64, template));
        current.get_or_insert_with(start).1.inc(1);
    }
}
