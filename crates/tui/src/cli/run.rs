//! The arguments of `tui run`.

use super::groups::{LogArgs, ProgramArgs, WorkloadArgs};
use super::values::cost;
use super::view::ViewArgs;
use crate::commands::run::{Request, run};
use crate::failure::Outcome;
use crate::source::CostName;

pub const EXAMPLES: &str = "\
Examples:
  tui run --gen log-uniform -n 500 --algo brick-trans --algo snug-trans
  tui run --adversary perimeter-rot --algo brick-rot --paused
  tui run --type --algo brick-trans
  tui gen text | tui run -

Press ? on the screen for the keys. The run is recorded in logs/, unless --log or --no-log is given.";

#[derive(clap::Args)]
pub struct Args {
    /// An algorithm: NAME, NAME@VERSION, NAME:key=value or exec:COMMAND. Repeat it to compare
    #[arg(long = "algo", value_name = "ALGO")]
    algorithms: Vec<String>,
    /// The cost to show [default: the container's, the adversary's, else the first algorithm's own]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// Start with no pieces, and type them yourself
    #[arg(long = "type", conflicts_with_all = ["source", "largest_first"])]
    typed: bool,
    /// Record nothing
    #[arg(long, conflicts_with = "log")]
    no_log: bool,
    #[command(flatten)]
    log: LogArgs,
    #[command(flatten)]
    view: ViewArgs,
    #[command(flatten)]
    workload: WorkloadArgs,
    #[command(flatten)]
    programs: ProgramArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        run(Request {
            algorithms: self.algorithms,
            chooser: self.programs.resolve(),
            workload: self.workload.resolve(self.objective),
            is_typed: self.typed,
            log: self.log.destination((!self.no_log).then_some("run")),
            playing: self.view.resolve(),
        })
    }
}
