//! The command line, as parsed. The commands resolve it.

mod arguments;
mod examples;
mod groups;

pub use arguments::*;
pub use groups::{MOST_PIECES, PictureArgs, ProgramArgs, SourceArgs, ViewArgs};

use clap::{Parser, Subcommand};
use std::path::PathBuf;

/// A workbench for online rectangle packing. With no command, it shows a demo.
#[derive(Parser)]
#[command(name = "tui", version, after_help = examples::TOP, max_term_width = 100)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Watch algorithms pack, side by side, and record it
    #[command(after_help = examples::RUN)]
    Run(RunArgs),
    /// Watch, verify or print a recording
    #[command(after_help = examples::REPLAY)]
    Replay(ReplayArgs),
    /// Pack with no screen: placements on standard output, a summary on standard error
    #[command(after_help = examples::PACK)]
    Pack(PackArgs),
    /// Rank algorithms on the same source
    #[command(after_help = examples::COMPARE)]
    Compare(CompareArgs),
    /// Bound the offline optimum, and print the best packing found
    #[command(after_help = examples::OPT)]
    Opt(OptArgs),
    /// Search for the stream with the worst proved ratio
    #[command(after_help = examples::HUNT)]
    Hunt(HuntArgs),
    /// Measure every row of the paper's table of results
    #[command(after_help = examples::REPRODUCE)]
    Reproduce(ReportArgs),
    /// Print a generated stream as `w h` lines
    #[command(after_help = examples::GEN)]
    Gen(GenArgs),
    /// List the algorithms, generators and adversaries
    #[command(after_help = examples::LIST)]
    List(ReportArgs),
    /// Create plugins/NAME in this checkout and link it
    #[command(after_help = examples::NEW_PLUGIN)]
    NewPlugin {
        /// The algorithm's name: lower-case letters, digits and hyphens
        name: String,
    },
    /// Link a crate that was copied into plugins/
    #[command(after_help = examples::LINK_PLUGIN)]
    LinkPlugin {
        /// The crate's folder in plugins/
        name: String,
    },
    /// Print a completion script for a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = examples::MAN)]
    Man {
        /// Write a page for every command into this folder instead
        #[arg(long, value_name = "FOLDER")]
        into: Option<PathBuf>,
    },
}
