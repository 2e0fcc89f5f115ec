//! Arguments that several commands share.

pub use super::spacing::SpacingArgs;
use super::values::seconds;
use crate::algorithms::Chooser;
use crate::output::console;
use crate::output::files::dated_log;
use crate::source::{CostName, MOST_PIECES, Reading, SourceName, Workload};
use boxwise_core::Rotation;
use boxwise_core::polygon::BoxKind;
use boxwise_record::Destination;
use boxwise_streams::input::Format;
use clap::builder::PossibleValuesParser;
use clap::{ArgGroup, Args};
use std::path::PathBuf;
use std::time::Duration;

/// The flags under this heading come last, and only in `--help`.
pub const READING_HEADING: &str = "Reading a file, where it is in doubt";

fn input_format() -> PossibleValuesParser {
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
}

#[derive(Args)]
#[command(next_help_heading = "Source", group = ArgGroup::new("source").args(["file", "generator", "adversary"]))]
#[command(group = ArgGroup::new("drawing").args(["count", "seed"]).multiple(true).requires("generator").conflicts_with_all(["file", "adversary"]))]
pub struct SourceArgs {
    /// A list of pieces in any format, a log, or - for standard input
    #[arg(value_name = "SOURCE")]
    pub file: Option<PathBuf>,
    /// Take pieces from a seeded generator
    #[arg(long = "gen", value_name = "NAME")]
    pub generator: Option<String>,
    #[command(flatten)]
    pub draw: DrawArgs,
    /// Take pieces from an adversary: NAME or exec:COMMAND
    #[arg(long, value_name = "NAME")]
    pub adversary: Option<String>,
    /// The adversary's size, such as m for `area`; `tui list` shows which ones take it
    #[arg(long, value_name = "K", requires = "adversary", conflicts_with_all = ["file", "generator"])]
    pub size: Option<usize>,
    #[command(flatten)]
    reading: ReadArgs,
}

impl SourceArgs {
    /// These pieces in the open plane.
    pub fn resolve(self) -> Workload {
        let (count, seed) = (self.draw.count(), self.draw.seed());
        let source = match (self.file, self.generator, self.adversary) {
            (Some(path), ..) if path.as_os_str() == "-" => Some(SourceName::StandardInput),
            (Some(path), ..) => Some(SourceName::File(path)),
            (_, Some(name), _) => Some(SourceName::Generator { name, count, seed }),
            (.., name) => name.map(|name| SourceName::Adversary {
                name,
                size: self.size,
            }),
        };
        Workload {
            source,
            reading: self.reading.resolve(),
            reporter: console::reporter(),
            ..Workload::default()
        }
    }
}

#[derive(Args)]
pub struct DrawArgs {
    /// How many pieces to generate [default: 1000]
    #[arg(short = 'n', long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=MOST_PIECES))]
    count: Option<u64>,
    /// The generator's seed [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
}

impl DrawArgs {
    pub fn count(&self) -> usize {
        self.count.unwrap_or(1000) as usize
    }

    /// For a command that wants fewer pieces than usual.
    pub fn default_to(&mut self, count: usize) {
        self.count.get_or_insert(count as u64);
    }

    pub fn seed(&self) -> u64 {
        self.seed.unwrap_or(1)
    }
}

#[derive(Args)]
#[command(next_help_heading = READING_HEADING)]
pub struct ReadArgs {
    /// The file's format
    #[arg(long, value_name = "FORMAT", value_parser = input_format())]
    input_format: Option<String>,
    /// What each column holds, such as id,w,h,qty; - skips one
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    columns: Option<String>,
    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK")]
    decimal: Option<String>,
    /// The text encoding, such as windows-1250
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Take only the rows that have this value, such as material=Oak. Repeat it to test another
    /// column too, or to allow another value in the same column
    #[arg(long = "where", value_name = "COLUMN=VALUE")]
    filters: Vec<String>,
    /// The workbook's sheet to read
    #[arg(long, value_name = "NAME")]
    worksheet: Option<String>,
    /// The box around each polygon, for an algorithm that rotates [default: least-area]
    #[arg(long = "box", value_name = "KIND", value_parser = PossibleValuesParser::new(BoxKind::ALL.map(BoxKind::name)))]
    box_kind: Option<String>,
}

impl ReadArgs {
    fn resolve(self) -> Reading {
        let mut reading = Reading::default();
        reading.input_format = self.input_format;
        reading.columns = self.columns;
        reading.decimal = self.decimal;
        reading.encoding = self.encoding;
        reading.filters = self.filters;
        reading.worksheet = self.worksheet;
        reading.box_kind = self.box_kind.and_then(|name| name.parse().ok());
        reading
    }
}

/// The pieces, their order and their container.
#[derive(Args)]
pub struct WorkloadArgs {
    #[command(flatten)]
    source: SourceArgs,
    /// Sort the whole list first, in the order that packs best; rows keep the list's order
    #[arg(long, help_heading = "Source")]
    largest_first: bool,
    #[command(flatten)]
    spacing: SpacingArgs,
}

impl WorkloadArgs {
    pub fn resolve(self, cost: Option<CostName>) -> Workload {
        let mut workload = self.spacing.resolve(self.source.resolve(), cost);
        workload.reading.largest_first = self.largest_first;
        workload
    }
}

#[derive(Args)]
pub struct LogArgs {
    /// Record to this file
    #[arg(id = "log", long, value_name = "FILE")]
    pub path: Option<PathBuf>,
    /// Overwrite files that exist
    #[arg(long)]
    pub force: bool,
}

impl LogArgs {
    /// `--log` if given, else a dated file of this kind in `logs/`, if a kind is given.
    pub fn destination(&self, kind: Option<&str>) -> Destination {
        match &self.path {
            Some(path) => Destination::Exactly {
                path: path.clone(),
                force: self.force,
            },
            None => kind.map_or(Destination::Nowhere, dated_log),
        }
    }
}

#[derive(Args)]
pub struct ProgramArgs {
    /// Allow 90° turns in `opt`, in exec: programs and for you in `play`. For a plugin, choose one
    /// that `tui list` says rotates, such as snug-rot
    #[arg(long, help_heading = None::<&str>)]
    pub rotate: bool,
    /// How long an exec: program may take over one piece
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds, help_heading = None::<&str>)]
    pub timeout: Duration,
}

impl ProgramArgs {
    pub fn resolve(self) -> Chooser {
        Chooser::new(
            Rotation::allowed_if(self.rotate),
            self.timeout,
            console::reporter(),
        )
    }
}
