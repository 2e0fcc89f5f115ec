//! `tui opt`.

use super::groups::{ProgramArgs, SourceArgs, SpacingArgs};
use super::pictures::PictureArgs;
use super::values::{cost, format, seconds};
use crate::failure::Outcome;
use crate::output::text::say;
use crate::output::{Format, print};
use crate::signals;
use crate::source::CostName;
use boxwise_job::{Job, Packed};
use std::io;
use std::time::Duration;

pub const EXAMPLES: &str = "\
Examples:
  tui opt pieces.csv --objective area --time 10
  tui opt --gen squares -n 8 --objective square --format json
  tui opt parts.csv --sheet 2440x1220 --padding 3.2 --rotate";

#[derive(clap::Args)]
pub struct Args {
    /// The cost to minimize [default: the container's, the adversary's, else perimeter]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// Stop after this long at the latest
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    time: Duration,
    /// How the result is printed
    #[arg(long, default_value = "table", value_parser = format(&["table", "csv", "json"]))]
    format: Format,
    /// The algorithm drawn beside the packing, and that an adversary plays against
    #[arg(long = "algo", value_name = "ALGO")]
    algorithm: Option<String>,
    /// Let a picture overwrite a file that is not one of ours
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    programs: ProgramArgs,
    #[command(flatten)]
    source: SourceArgs,
    #[command(flatten)]
    spacing: SpacingArgs,
    #[command(flatten)]
    pictures: PictureArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let mut workload = self.spacing.resolve(self.source.resolve(), self.objective);
        // Until the pieces are read there is nothing to report, so Ctrl-C still ends the program.
        workload.read_standard_input()?;
        let job = Job::from_parts(
            workload,
            self.programs.resolve(),
            self.pictures.resolve(self.force),
        );
        let best = job
            .algorithms(self.algorithm)
            .cancelled_by(signals::interrupt_flag()?)
            .opt(self.time)?;
        let printed = report(&best, self.format);
        best.check().and(printed)
    }
}

fn report(best: &Packed, format: Format) -> Outcome {
    match format {
        Format::Json => best.write_json(&mut io::stdout().lock())?,
        Format::Text | Format::Csv => best.write_csv(&mut io::stdout().lock())?,
    }
    if format == Format::Text {
        return print(format_args!("\n{}", best.summary().join("\n")));
    }
    for line in best.summary() {
        say(line);
    }
    Ok(())
}
