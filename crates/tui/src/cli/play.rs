//! The arguments of `tui play`.

use super::groups::{LogArgs, ProgramArgs, SourceArgs, SpacingArgs};
use super::values::cost;
use super::view::GraphicsArgs;
use crate::commands::play::{Request, Role, play};
use crate::failure::Outcome;
use crate::source::CostName;

pub const EXAMPLES: &str = "\
Examples:
  tui play
  tui play --as packer --gen cut-up -n 10 --algo shelf
  tui play --as packer --adversary perimeter-rot --rotate
  tui play --as adversary --algo brick-trans

With no arguments it offers a ladder of challenges. A packer moves each piece with the arrows or
the mouse, and places it with Enter. An adversary types pieces, such as 3x2, 1/3xsqrt2 or 2xeps, or
drags them out; its SOURCE gives the first pieces. Backspace takes a move back.

All attempts go into one log in logs/, unless --log or --no-log is given.";

#[derive(Clone, Copy, clap::ValueEnum)]
enum Side {
    /// You place each piece, and the algorithms play beside you
    Packer,
    /// You choose each piece, and the algorithms place it
    Adversary,
}

#[derive(clap::Args)]
#[command(mut_arg("count", |count| count.help("How many pieces to generate [default: 12]")))]
pub struct Args {
    /// The side that you take [default: packer, if a source or an algorithm is named]
    #[arg(long = "as", value_name = "SIDE")]
    side: Option<Side>,
    /// An algorithm to play against: NAME, NAME:key=value or exec:COMMAND. Repeat it for several
    #[arg(long = "algo", value_name = "ALGO")]
    algorithms: Vec<String>,
    /// The cost that counts [default: the container's, the adversary's, else the first algorithm's]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// Record nothing
    #[arg(long, conflicts_with = "log")]
    no_log: bool,
    #[command(flatten)]
    log: LogArgs,
    #[command(flatten)]
    graphics: GraphicsArgs,
    #[command(flatten)]
    source: SourceArgs,
    #[command(flatten)]
    spacing: SpacingArgs,
    #[command(flatten)]
    programs: ProgramArgs,
}

impl Args {
    pub fn execute(mut self) -> Outcome {
        self.source
            .draw
            .default_to(crate::screen::PIECES_FOR_A_PERSON);
        play(Request {
            role: self.side.map(|side| match side {
                Side::Packer => Role::Packer,
                Side::Adversary => Role::Adversary,
            }),
            algorithms: self.algorithms,
            chooser: self.programs.resolve(),
            workload: self.spacing.resolve(self.source.resolve(), self.objective),
            log: self.log.destination((!self.no_log).then_some("play")),
            playing: self.graphics.resolve(),
        })
    }
}
