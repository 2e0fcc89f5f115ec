//! The arguments of `tui tour`.

use super::groups::LogArgs;
use super::view::ViewArgs;
use crate::commands::tour::{Request, list, tour};
use crate::failure::Outcome;

pub const EXAMPLES: &str = "\
Examples:
  tui tour
  tui tour 3 --paused
  tui tour --list

On the screen n goes to the next chapter, N back, and r starts one again. All other keys work as in
`tui run`. It records nothing unless --log is given.";

#[derive(clap::Args)]
pub struct Args {
    /// The chapter to start at
    #[arg(default_value_t = 1)]
    chapter: usize,
    /// Print the chapters, each with the command for its run
    #[arg(long, exclusive = true)]
    list: bool,
    #[command(flatten)]
    log: LogArgs,
    #[command(flatten)]
    view: ViewArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        if self.list {
            return list();
        }
        tour(Request {
            chapter: self.chapter,
            log: self.log.destination(None),
            playing: self.view.resolve(),
        })
    }
}
