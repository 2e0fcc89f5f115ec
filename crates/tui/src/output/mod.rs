//! What the commands print. The formats themselves are those of `boxwise-export`.

pub mod chart;
pub mod console;
pub mod files;
pub mod progress;
pub mod text;

pub use boxwise_export::{Number, box_size, picture, summary};

use crate::failure::Outcome;
use boxwise_export::{Presentation, Report, write_csv, write_json};
use boxwise_job::{Measure, Ranking, Timeline};
use boxwise_record::{RunHistory, Score};
use serde::Serialize;
use std::fmt::Display;
use std::io::{self, Write};

/// A value of `--format`. Each command offers those that suit it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Lines or a table, for people.
    Text,
    Csv,
    Json,
}

/// Unlike `println!`, this does not panic on a closed pipe.
pub fn print(text: impl Display) -> Outcome {
    Ok(writeln!(io::stdout(), "{text}")?)
}

pub fn print_json(value: &impl Serialize) -> io::Result<()> {
    write_json(&mut io::stdout().lock(), value)
}

/// Prints a run as `pack` does.
pub fn print_run(
    history: &RunHistory,
    score: &Score,
    presentation: &Presentation,
    format: Format,
) -> io::Result<()> {
    match format {
        Format::Json => print_json(&Report::new(history, score, presentation)),
        Format::Text | Format::Csv => write_csv(&mut io::stdout().lock(), history, presentation),
    }
}

pub fn print_ranking(ranking: &Ranking, format: Format) -> Outcome {
    match format {
        Format::Json => Ok(ranking.write_json(&mut io::stdout().lock())?),
        Format::Csv => Ok(ranking.write_csv(&mut io::stdout().lock())?),
        Format::Text => print(ranking.table()),
    }
}

pub fn print_timeline(timeline: &Timeline, measure: Measure, format: Format) -> Outcome {
    match format {
        Format::Json => Ok(timeline.write_json(&mut io::stdout().lock())?),
        Format::Csv => Ok(timeline.write_csv(&mut io::stdout().lock())?),
        Format::Text => print(chart::as_text(&timeline.chart("step by step", measure))),
    }
}
