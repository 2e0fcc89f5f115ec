//! `tui sweep`.

use super::groups::{ProgramArgs, SpacingArgs};
use super::pictures::StillArgs;
use super::values::{cost, format, measure};
use crate::failure::Outcome;
use crate::output::{Format, chart, console, print, print_ranking};
use crate::source::{CostName, MOST_PIECES, Workload};
use boxwise_job::{Job, Measure, SweepSources};
use clap::builder::RangedU64ValueParser;

pub const EXAMPLES: &str = "\
Examples:
  tui sweep --algo snug-trans --algo brick-trans --gen uniform --gen slivers
  tui sweep --gen text -n 10,100,1000,10000 --seeds 5 --chart density --svg text.svg
  tui sweep --gen uniform --sheet 400x300 --format csv
  tui sweep --adversary area --size 4,8,16,32 --algo dynbox-trans --svg sqrt.svg";

#[derive(clap::Args)]
pub struct Args {
    /// NAME, NAME@VERSION, NAME:key=value or exec:COMMAND; repeat it [default: every algorithm]
    #[arg(long = "algo", value_name = "ALGO")]
    algorithms: Vec<String>,
    /// A generator; repeat it, or list several [default: every generator]
    #[arg(
        id = "generator",
        long = "gen",
        value_name = "NAME",
        value_delimiter = ','
    )]
    generators: Vec<String>,
    /// How many pieces to generate; repeat it, or list several
    #[arg(
        short = 'n',
        long = "count",
        visible_alias = "sizes",
        value_name = "N",
        value_delimiter = ','
    )]
    #[arg(default_value = "10,100,1000", value_parser = RangedU64ValueParser::<usize>::new().range(1..=MOST_PIECES))]
    counts: Vec<usize>,
    /// Sweep over this adversary's sizes, in place of generators
    #[arg(long, value_name = "NAME", requires = "sizes", conflicts_with_all = ["generator", "counts", "seed", "seeds", "each_seed"])]
    adversary: Option<String>,
    /// The adversary's sizes, such as 4,8,16
    #[arg(
        long = "size",
        value_name = "K",
        value_delimiter = ',',
        requires = "adversary"
    )]
    sizes: Vec<usize>,
    /// The first seed
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Run this many seeds, from --seed up, and report the mean and the worst
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u64).range(1..=100_000))]
    seeds: u64,
    /// Print a row for each seed, in place of the means
    #[arg(long)]
    each_seed: bool,
    /// The cost to rank by [default: the container's, the adversary's, else the first algorithm's
    /// own]
    #[arg(long, value_parser = cost())]
    objective: Option<CostName>,
    /// What the charts show against the number of pieces
    #[arg(long, value_name = "MEASURE", default_value = "ratio", value_parser = measure())]
    chart: Measure,
    /// How the results are printed; the table comes with the charts
    #[arg(long, default_value = "table", value_parser = format(&["table", "csv", "json"]))]
    format: Format,
    /// Sort each stream first, in the order that packs best
    #[arg(long)]
    largest_first: bool,
    /// Let a picture overwrite a file that is not one of ours
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    spacing: SpacingArgs,
    #[command(flatten)]
    pictures: StillArgs,
    #[command(flatten)]
    programs: ProgramArgs,
}

impl Args {
    pub fn execute(self) -> Outcome {
        let mut workload = self.spacing.resolve(Workload::default(), self.objective);
        workload.reading.largest_first = self.largest_first;
        workload.reporter = console::reporter();
        let mut job = Job::from_parts(
            workload,
            self.programs.resolve(),
            self.pictures.resolve(self.force),
        )
        .algorithms(self.algorithms)
        .chart(self.chart);
        if self.each_seed {
            job = job.each_seed();
        }
        let sweep = match self.adversary {
            Some(name) => job.sweep(&SweepSources::Adversary {
                name,
                sizes: self.sizes,
            })?,
            None => job.seeds(self.seeds).sweep(&SweepSources::Generators {
                names: self.generators,
                counts: self.counts,
                first_seed: self.seed,
            })?,
        };
        let mut printed = print_ranking(&sweep.ranking, self.format);
        for chart in &sweep.charts {
            let has_a_line = chart.curves.iter().any(|curve| curve.points.len() > 1);
            if self.format == Format::Text && has_a_line {
                printed = printed.and(print(format_args!("\n{}", chart::as_text(chart))));
            }
        }
        sweep.ranking.check()?;
        sweep.unwritten.map_or(printed, Err)
    }
}
