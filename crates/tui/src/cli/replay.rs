//! The arguments of `tui replay`.

use super::groups::ProgramArgs;
use super::pictures::PictureArgs;
use super::values::{cost, format, measure};
use super::view::ViewArgs;
use crate::commands::recordings::pick;
use crate::commands::replay::{Request, replay};
use crate::commands::verify::verify;
use crate::failure::{Failure, Outcome};
use crate::output::Format;
use crate::output::files::{LOG_FOLDER, dated_log};
use crate::source::CostName;
use boxwise_job::Measure;
use boxwise_record::Destination;
use std::path::{Path, PathBuf};

pub const EXAMPLES: &str = "\
Examples:
  tui replay
  tui replay run.log
  tui replay run.log --algo maxrects
  tui replay run.log --verify
  tui replay run.log --format json
  tui replay run.log --step 20 --png step-20.png --overlay
  tui replay run.log --chart ratio --svg ratio.svg";

#[derive(clap::Args)]
pub struct Args {
    /// The recording, or a folder of recordings to pick from [default: logs]
    #[arg(value_name = "LOG")]
    recording: Option<PathBuf>,
    /// Run the recorded algorithms again and compare bit for bit, without opening the screen
    #[arg(long, conflicts_with_all = ["format", "picture", "step", "objective"])]
    verify: bool,
    /// Print what `pack` printed, without opening the screen
    #[arg(long, value_parser = format(&["csv", "json"]))]
    format: Option<Format>,
    /// Run this algorithm on the recorded pieces too. When printing or drawing, it picks the run.
    /// With --verify, give a recorded exec:COMMAND here to allow it to start
    #[arg(long = "algo", value_name = "ALGO")]
    algorithms: Vec<String>,
    /// The cost to show [default: the recorded one]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// Open paused after this many pieces. When printing or drawing, use only that many
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Chart this measure after each piece, without opening the screen; --format prints it as rows
    #[arg(long, value_name = "MEASURE", value_parser = measure(), conflicts_with_all = ["verify", "gif", "dxf", "overlay"])]
    chart: Option<Measure>,
    /// Print and draw only what the last day added, and only the sheets that it is on
    #[arg(long, conflicts_with_all = ["verify", "step", "chart"])]
    new_only: bool,
    /// Let a picture overwrite a file that is not one of ours
    #[arg(long)]
    force: bool,
    /// Do not record the new runs that you start from the screen
    #[arg(long)]
    no_log: bool,
    #[command(flatten)]
    view: ViewArgs,
    #[command(flatten)]
    pictures: PictureArgs,
    #[command(flatten)]
    programs: ProgramArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let chooser = self.programs.resolve();
        let recording = self.recording.unwrap_or(LOG_FOLDER.into());
        let pictures = self.pictures.resolve(self.force);
        let forks = if self.no_log {
            Destination::Nowhere
        } else {
            dated_log("fork")
        };
        if recording.is_dir() || recording == Path::new(LOG_FOLDER) && !recording.exists() {
            let is_printed = self.verify || self.format.is_some() || self.chart.is_some();
            let is_changed = self.step.is_some() || self.objective.is_some();
            if is_printed || is_changed || pictures.any() || !self.algorithms.is_empty() {
                return Err(Failure::Usage(
                    "these options need one log; `tui replay` alone lists the recordings".into(),
                ));
            }
            return pick(&recording, forks, chooser, self.view.resolve());
        }
        if self.verify {
            return verify(&recording, &self.algorithms, &chooser);
        }
        replay(Request {
            recording,
            algorithms: self.algorithms,
            chooser,
            cost: self.objective,
            step: self.step,
            chart: self.chart,
            format: self.format,
            shows_new_only: self.new_only,
            pictures,
            forks,
            playing: self.view.resolve(),
        })
    }
}
