//! The arguments of `tui hunt` and `tui attack`.

use super::groups::{LogArgs, ProgramArgs, SourceArgs};
use super::pictures::PictureArgs;
use super::values::{format, objective, seconds};
use crate::algorithms::default_algorithm;
use crate::commands::hunt::{report_attack, report_hunt};
use crate::commands::rounds::RoundsBar;
use crate::failure::Outcome;
use crate::output::Format;
use crate::signals;
use crate::source::{CostName, Workload};
use boxwise_core::Objective;
use boxwise_job::{HuntOptions, Job, SearchLength, Shapes};
use clap::{ArgGroup, ValueEnum};
use std::sync::Arc;
use std::time::Duration;

pub const EXAMPLES: &str = "\
Examples:
  tui hunt --algo brick-trans --time 30 --svg worst.svg
  tui hunt --algo brick-trans --objective square --shapes squares --rounds 5 --log worst.log
  tui hunt pieces.txt --algo shelf              Make this stream worse for shelf
  tui hunt worst.log --algo shelf --rounds 0    Only shrink it
  tui hunt --algo shelf --against skyline       Find where shelf loses most to skyline

The stream is saved in logs/ unless --log or --no-log is given. Ctrl-C stops early and keeps it.
Exit status 1 means that the stream breaks the algorithm, or its guarantee.";

pub const ATTACK_EXAMPLES: &str = "\
Examples:
  tui attack --algo \"exec:python3 tetris.py\"
  tui attack --algo brick-trans --time 3 --svg worst.svg

It plays every adversary, hostile stream and generator that applies, runs the conformance checks,
and hunts for the rest of the time. The worst stream is shrunk, and saved in logs/ unless --log or
--no-log is given. Exit status 1 means that the algorithm failed, or broke its guarantee.";

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum ShapesArg {
    /// Any rectangles
    Any,
    /// Only squares
    Squares,
    /// Only sides of at least 1
    Long,
}

impl From<ShapesArg> for Shapes {
    fn from(shapes: ShapesArg) -> Self {
        match shapes {
            ShapesArg::Any => Self::Any,
            ShapesArg::Squares => Self::Squares,
            ShapesArg::Long => Self::Long,
        }
    }
}

/// For a command whose `--seed` serves its search too, and so does not need `--gen`.
pub(super) fn drawing_without_seed(_: ArgGroup) -> ArgGroup {
    let count = ArgGroup::new("drawing").arg("count");
    count
        .requires("generator")
        .conflicts_with_all(["file", "adversary"])
}

/// The arguments that a hunt and an attack share.
#[derive(clap::Args)]
struct SearchArgs {
    /// The algorithm to attack: NAME, NAME:key=value or exec:COMMAND
    /// [default: the first in `tui list`]
    #[arg(long = "algo", value_name = "ALGO")]
    algorithm: Option<String>,
    /// The cost to drive up [default: the algorithm's own]
    #[arg(long, value_parser = objective())]
    objective: Option<Objective>,
    /// How long to search
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    time: Duration,
    /// Search for this many rounds instead, which gives the same stream on any machine. With 0, the
    /// starting stream is only shrunk
    #[arg(long, value_name = "N", conflicts_with = "time")]
    rounds: Option<u64>,
    /// The longest stream to search for [default: 80, or the length of a longer starting stream]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    max_pieces: Option<u16>,
    /// The pieces to try [default: any, or those that a program claims its guarantee for]
    #[arg(long)]
    shapes: Option<ShapesArg>,
    /// How the result is printed
    #[arg(long, default_value = "text", value_parser = format(&["text", "json"]))]
    format: Format,
    /// Do not save the worst stream
    #[arg(long, conflicts_with = "log")]
    no_log: bool,
    #[command(flatten)]
    log: LogArgs,
    #[command(flatten)]
    programs: ProgramArgs,
    #[command(flatten)]
    pictures: PictureArgs,
}

impl SearchArgs {
    /// `command` starts the name of a log in `logs/`.
    fn resolve(
        self,
        command: &str,
        mut workload: Workload,
        seed: u64,
    ) -> Outcome<(Job, HuntOptions)> {
        let mut options = HuntOptions::default();
        let time = SearchLength::Time(self.time);
        options.length = Some(self.rounds.map_or(time, SearchLength::Rounds));
        options.seed = seed;
        options.max_pieces = self.max_pieces.map(usize::from);
        options.shapes = self.shapes.map(Shapes::from);
        options.default_log = self.log.destination((!self.no_log).then_some(command));

        workload.cost = self.objective.map(CostName::Plane);
        // Until the pieces are read there is nothing to keep, so Ctrl-C still ends the program.
        workload.read_standard_input()?;
        let algorithm = match self.algorithm {
            Some(text) => text,
            None => default_algorithm()?.identity().to_string(),
        };
        let pictures = self.pictures.resolve(self.log.force);
        let mut job = Job::from_parts(workload, self.programs.resolve(), pictures)
            .algorithm(algorithm)
            .listener(Arc::new(RoundsBar::new("")))
            .cancelled_by(signals::interrupt_flag()?);
        if let Some(path) = self.log.path {
            job = job.log(path);
        }
        Ok((job, options))
    }
}

#[derive(clap::Args)]
#[command(mut_group("drawing", drawing_without_seed))]
#[command(mut_arg("seed", |seed| seed.help("The seed of the search, and of --gen [default: 1]")))]
#[command(mut_arg("file", |file| file.help("A stream to start from: a list, a log, or - for standard input")))]
pub struct Args {
    /// Drive up the cost over this algorithm's, and not over the optimum
    #[arg(long, value_name = "ALGO")]
    against: Option<String>,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    source: SourceArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let format = self.search.format;
        let seed = self.source.draw.seed();
        let (job, options) = self.search.resolve("hunt", self.source.resolve(), seed)?;
        report_hunt(&job.algorithms(self.against).hunt(options)?, format)
    }
}

#[derive(clap::Args)]
#[command(mut_arg("time", |time| time.default_value("10").help("How long to take. A slow program may need longer")))]
#[command(mut_arg("rounds", |rounds| rounds.help("Hunt for this many rounds instead, which gives the same table on any machine")))]
#[command(mut_arg("max_pieces", |most| most.help("The longest stream to try [default: 80, and more for an adversary]")))]
pub struct AttackArgs {
    /// The seed of the generators and of the hunt
    #[arg(long, default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    search: SearchArgs,
}

impl AttackArgs {
    pub fn execute(self) -> Outcome {
        let format = self.search.format;
        let (job, options) = self
            .search
            .resolve("attack", Workload::default(), self.seed)?;
        report_attack(&job.attack(options)?, format)
    }
}
