//! `tui compare`.

use super::groups::{LogArgs, ProgramArgs, WorkloadArgs};
use super::pictures::PictureArgs;
use super::values::{cost, format, measure};
use crate::checkout::report_unlinked;
use crate::failure::Outcome;
use crate::output::files::replay_hint;
use crate::output::text::say;
use crate::output::{Format, print_ranking, print_timeline};
use crate::source::CostName;
use boxwise_job::{Job, Measure};

pub const EXAMPLES: &str = "\
Examples:
  tui compare pieces.csv
  tui compare --gen text -n 2000 --seeds 10 --format csv
  tui compare --adversary area --size 20 --algo dynbox-trans --algo snug-trans
  tui compare --gen uniform -n 40 --algo brick-trans --algo snug-trans --svg both.svg
  tui compare worst.log --algo shelf --algo snug-trans --chart ratio --log both.log";

#[derive(clap::Args)]
pub struct Args {
    /// NAME, NAME@VERSION, NAME:key=value or exec:COMMAND; repeat it [default: every algorithm]
    #[arg(long = "algo", value_name = "ALGO")]
    algorithms: Vec<String>,
    /// The cost to rank by [default: the container's, the adversary's, else the first algorithm's
    /// own]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// Run this many seeds of the generator, from --seed up, and report the mean and the worst
    #[arg(long, value_name = "N", requires = "generator", conflicts_with_all = ["file", "adversary"])]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=100_000))]
    seeds: Option<u64>,
    /// Print a row for each seed, in place of the means
    #[arg(long, requires = "seeds")]
    each_seed: bool,
    /// Rank and draw the packings after this many pieces. The pictures of all steps share one scale
    #[arg(long, value_name = "K")]
    step: Option<usize>,
    /// Chart this measure after each piece, in place of the ranking
    #[arg(long, value_name = "MEASURE", value_parser = measure(), conflicts_with_all = ["seeds", "gif", "dxf", "overlay"])]
    chart: Option<Measure>,
    /// How the ranking is printed
    #[arg(long, default_value = "table", value_parser = format(&["table", "csv", "json"]))]
    format: Format,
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
        let pictures = self.pictures.resolve(self.log.force);
        let mut job = Job::from_parts(workload, self.programs.resolve(), pictures)
            .algorithms(self.algorithms)
            .seeds(self.seeds.unwrap_or(1));
        if self.each_seed {
            job = job.each_seed();
        }
        if let Some(step) = self.step {
            job = job.step(step);
        }
        if let Some(measure) = self.chart {
            job = job.chart(measure);
        }
        if let Some(log) = self.log.path {
            job = job.log(log);
        }
        let comparison = job.rank()?;
        let printed = match comparison.timeline().zip(self.chart) {
            Some((timeline, measure)) => print_timeline(timeline, measure, self.format),
            None => print_ranking(comparison.ranking(), self.format),
        };
        if let Some(log) = comparison.log() {
            say(replay_hint(log));
        }
        report_unlinked();
        comparison.check().and(printed)
    }
}
