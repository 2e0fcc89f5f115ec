//! `tui pack`.

use super::groups::{LogArgs, ProgramArgs, WorkloadArgs};
use super::pictures::PictureArgs;
use super::values::{cost, format};
use crate::failure::Outcome;
use crate::output::Format;
use crate::output::console::Console;
use crate::output::files::replay_hint;
use crate::output::text::say;
use crate::source::CostName;
use boxwise_job::{Job, Packed};
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::Arc;

pub const EXAMPLES: &str = "\
Examples:
  tui pack pieces.csv --padding 2 --snap --origin --png layout.png
  tui pack --gen uniform -n 100 --algo brick-trans --format json
  tui pack pieces.csv --algo snug-rot --sheet 2440x1220 --padding 3.2 --log monday.log
  tui pack more.csv --resume monday.log --log tuesday.log --new-only --dxf tuesday.dxf
  echo 3x2 | tui pack -

With - as the source, each line is answered before the next is read.";

#[derive(clap::Args)]
pub struct Args {
    /// NAME, NAME@VERSION, NAME:key=value or exec:COMMAND [default: the first in `tui list`]
    #[arg(long = "algo", value_name = "ALGO")]
    algorithm: Option<String>,
    /// The cost to report [default: the container's, the adversary's, else the algorithm's own]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// How placements are printed
    #[arg(long, default_value = "csv", value_parser = format(&["csv", "json"]))]
    format: Format,
    /// Move the box's lower left corner to (0, 0); nothing is printed until the last piece
    #[arg(long)]
    origin: bool,
    /// Go on from a recording: its pieces stay put, and SOURCE's follow. With no SOURCE, finish a
    /// run that stopped early
    #[arg(long, value_name = "LOG")]
    resume: Option<PathBuf>,
    /// With --resume, skip the first rows of SOURCE, which must be the pieces already in the log
    #[arg(long, requires = "resume")]
    skip_recorded: bool,
    /// Print and draw only this run's pieces, and only the sheets that they are on
    #[arg(long, requires = "resume")]
    new_only: bool,
    #[command(flatten)]
    log: LogArgs,
    #[command(flatten)]
    workload: WorkloadArgs,
    #[command(flatten)]
    pictures: PictureArgs,
    #[command(flatten)]
    programs: ProgramArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let workload = self.workload.resolve(self.objective);
        let prints_rows = self.format == Format::Csv;
        let rows_wait = self.origin || workload.reading.largest_first;
        let pictures = self.pictures.resolve(self.log.force);
        let mut job =
            Job::from_parts(workload, self.programs.resolve(), pictures).algorithms(self.algorithm);
        if let Some(log) = self.log.path {
            job = job.log(log);
        }
        if let Some(log) = self.resume {
            job = job.resume(log);
        }
        if self.skip_recorded {
            job = job.skip_recorded();
        }
        if self.new_only {
            job = job.new_only();
        }
        if self.origin {
            job = job.origin();
        }
        if prints_rows && !rows_wait && io::stdout().is_terminal() {
            job = job.listener(Arc::new(Console::without_bars()));
        }
        let packed = if prints_rows {
            job.attempt_with_rows(Box::new(io::stdout()))?
        } else {
            job.attempt()?
        };
        let printed = report(&packed, self.format);
        packed.check().and(printed)
    }
}

fn report(packed: &Packed, format: Format) -> Outcome {
    match format {
        Format::Json => packed.write_json(&mut io::stdout().lock())?,
        _ if packed.has_written_rows() => {}
        _ => packed.write_csv(&mut io::stdout().lock())?,
    }
    for line in packed.summary() {
        say(line);
    }
    if packed.score().shapes.is_some() && format == Format::Csv {
        say("note: these rows are the polygons' boxes; --format json adds their angles and points");
    }
    if let Some(log) = packed.log() {
        say(replay_hint(log));
    }
    Ok(())
}
