//! The arguments of `tui certify`.

use super::groups::SourceArgs;
use super::hunt::{ShapesArg, drawing_without_seed};
use super::values::{format, objective, seconds};
use crate::commands::certify::{Request, Search, certify};
use crate::failure::{Failure, Outcome};
use crate::output::Format;
use boxwise_core::{Objective, Rotation};
use boxwise_hunt::MOST_PIECES;
use boxwise_job::SearchLength;
use clap::value_parser;
use std::time::Duration;

pub const EXAMPLES: &str = "\
Examples:
  printf '20 23\\n20 23\\n11 42\\n9 44\\n' | tui certify -
  tui certify --adversary certified-rot --format json
  tui certify --search --rotate --time 60
  tui certify --search best.txt --max-pieces 11 --time 600

About ten pieces can be checked in the usual time. Of a longer stream you get what its first pieces
force, and a note. Ctrl-C stops early and keeps what is proved.";

#[derive(clap::Args)]
#[command(mut_group("drawing", drawing_without_seed))]
#[command(mut_arg("seed", |seed| seed.help("The seed of --gen or --search [default: 1]")))]
pub struct Args {
    /// The cost to bound [default: the adversary's, else perimeter]
    #[arg(long, value_parser = objective())]
    objective: Option<Objective>,
    /// Let pieces be turned, both online and offline
    #[arg(long)]
    rotate: bool,
    /// Look for the stream that forces most, starting from the source if there is one
    #[arg(long)]
    search: bool,
    /// Stop after this long at the latest
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    time: Duration,
    /// Search for this many rounds instead, which gives the same stream on any machine
    #[arg(long, value_name = "N", requires = "search", conflicts_with = "time")]
    #[arg(value_parser = value_parser!(u64).range(1..))]
    rounds: Option<u64>,
    /// The longest stream to check or to try [default: 12, or 9 in a search]
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(1..=MOST_PIECES as i64))]
    max_pieces: Option<u8>,
    /// The pieces that the search tries
    #[arg(long, default_value = "any", requires = "search")]
    shapes: ShapesArg,
    /// How the result is printed
    #[arg(long, default_value = "text", value_parser = format(&["text", "json"]))]
    format: Format,
    #[command(flatten)]
    source: SourceArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let search = self.search.then(|| Search {
            length: self
                .rounds
                .map_or(SearchLength::Time(self.time), SearchLength::Rounds),
            shapes: self.shapes.into(),
            seed: self.source.draw.seed(),
        });
        let request = Request {
            workload: self.source.resolve(),
            objective: self.objective,
            rotation: Rotation::allowed_if(self.rotate),
            max_pieces: self.max_pieces.map(usize::from),
            time: self.time,
            search,
            format: self.format,
        };
        if request.search.is_none() && request.workload.source.is_none() {
            return Err(Failure::Usage(
                "give a stream to check (a file, - or --gen), or look for one with --search".into(),
            ));
        }
        certify(&request)
    }
}
