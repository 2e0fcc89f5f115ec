//! `tui diff`.

use super::values::format;
use crate::failure::{Failure, Outcome};
use crate::output::{Format, console, print};
use boxwise_job::diff::diff;
use std::io;
use std::path::PathBuf;

pub const EXAMPLES: &str = "\
Examples:
  tui diff before.log after.log
  tui compare --gen uniform -n 40 --log all.log
  tui diff all.log --algo shelf --algo skyline

It exits 0 if the placements are the same, and 1 if they are not.";

#[derive(clap::Args)]
pub struct Args {
    /// Two logs, or one log that has two runs
    #[arg(value_name = "LOG", required = true, num_args = 1..=2)]
    logs: Vec<PathBuf>,
    /// The run to take from a log that has several; give it twice to name both runs
    #[arg(long = "algo", value_name = "ALGO")]
    algorithms: Vec<String>,
    /// How the difference is printed
    #[arg(long, default_value = "text", value_parser = format(&["text", "json"]))]
    format: Format,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let difference = diff(&self.logs, &self.algorithms, &console::reporter())?;
        let printed = match self.format {
            Format::Json => difference
                .write_json(&mut io::stdout().lock())
                .map_err(Failure::from),
            _ => print(difference.lines().join("\n")),
        };
        if difference.is_none() {
            printed
        } else {
            // A difference is no error, so there is only the status to give.
            Err(Failure::Failed(String::new()))
        }
    }
}
