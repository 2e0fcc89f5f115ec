//! `tui tour`.

mod chapters;

pub use chapters::CHAPTERS;

use crate::failure::{Failure, Outcome};
use crate::output::files::check_outputs;
use crate::output::print;
use crate::screen::{self, Opening, Playing, Tour};
use boxwise_record::Destination;
use std::slice;

pub struct Request {
    /// From 1.
    pub chapter: usize,
    pub log: Destination,
    pub playing: Playing,
}

pub fn tour(job: Request) -> Outcome {
    let tour = job
        .chapter
        .checked_sub(1)
        .and_then(|index| Tour::new(CHAPTERS, index));
    let tour = tour.ok_or_else(|| {
        let count = CHAPTERS.len();
        Failure::Usage(format!(
            "the tour has chapters 1 to {count}; `tui tour --list` prints them"
        ))
    })?;
    screen::require_terminal().map_err(|_| {
        Failure::Usage(
            "the tour needs a terminal; without one, `tui tour --list` prints its text".into(),
        )
    })?;
    check_outputs(None, slice::from_ref(&job.log))?;
    let mut opening = Opening::new(tour.chapter().plan()?, job.log, job.playing);
    opening.tour = Some(tour);
    screen::show(opening)
}

/// Prints each chapter, with the command that makes its run.
pub fn list() -> Outcome {
    for (chapter, number) in CHAPTERS.iter().zip(1..) {
        let gap = if number > 1 { "\n" } else { "" };
        let (title, text, command) = (chapter.title, chapter.text, chapter.command());
        print(format_args!("{gap}{number}. {title}\n{text}\n  {command}"))?;
    }
    Ok(())
}
