//! The command line. Clap's types end here: each command's arguments become a `Job`, or plain values for
//! its module in `commands`.

mod atlas;
mod certify;
mod compare;
mod diff;
mod examples;
mod groups;
mod hunt;
mod idle;
mod manual;
mod opt;
mod pack;
mod pictures;
mod play;
mod replay;
mod run;
mod spacing;
mod sweep;
mod tour;
mod values;
mod view;

use crate::commands::{generate, list, plugins, reproduce};
use crate::failure::Outcome;
use crate::output::Format;
use crate::output::text::say;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use std::path::PathBuf;

/// The commands, by what people come to do.
const PURPOSES: [(&str, &[&str]); 5] = [
    (
        "Study the algorithms",
        &[
            "tour",
            "play",
            "run",
            "replay",
            "compare",
            "diff",
            "sweep",
            "reproduce",
        ],
    ),
    ("Attack them", &["attack", "hunt", "certify"]),
    (
        "Pack lists, rolls, sheets and atlases",
        &["pack", "opt", "atlas"],
    ),
    ("Write your own", &["new-plugin", "link-plugin", "gen"]),
    ("Look things up", &["list", "completions", "man"]),
];

/// A workbench for online rectangle packing. With no command, it shows a demo.
#[derive(Parser)]
#[command(name = "tui", version, after_help = examples::TOP, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Walk through the paper and our own results, on live runs
    #[command(after_help = tour::EXAMPLES)]
    Tour(tour::Args),
    /// Play the packer or the adversary yourself, against the algorithms
    #[command(after_help = play::EXAMPLES)]
    Play(play::Args),
    /// Watch algorithms pack, side by side, and record it
    #[command(after_help = run::EXAMPLES)]
    Run(run::Args),
    /// Watch, verify or print a recording
    #[command(after_help = replay::EXAMPLES)]
    Replay(replay::Args),
    /// Pack with no screen, and print the placements and a summary
    #[command(after_help = pack::EXAMPLES)]
    Pack(pack::Args),
    /// Build a sprite atlas, or update one without moving a sprite
    #[command(after_help = atlas::EXAMPLES)]
    Atlas(atlas::Args),
    /// Rank algorithms on the same source
    #[command(after_help = compare::EXAMPLES)]
    Compare(compare::Args),
    /// Show where two recorded runs part, and why
    #[command(after_help = diff::EXAMPLES)]
    Diff(diff::Args),
    /// Chart algorithms over the sizes of generators or of an adversary
    #[command(after_help = sweep::EXAMPLES)]
    Sweep(sweep::Args),
    /// Pack offline: the best packing found, and bounds on the optimum
    #[command(after_help = opt::EXAMPLES)]
    Opt(opt::Args),
    /// Test an algorithm with every attack, and save its worst stream
    #[command(after_help = hunt::ATTACK_EXAMPLES)]
    Attack(hunt::AttackArgs),
    /// Search for the stream with the worst proved ratio
    #[command(after_help = hunt::EXAMPLES)]
    Hunt(hunt::Args),
    /// Prove the ratio that a stream forces on every algorithm
    #[command(after_help = certify::EXAMPLES)]
    Certify(certify::Args),
    /// Measure the paper's table of results, and ours
    #[command(after_help = examples::REPRODUCE)]
    Reproduce(ReportArgs),
    /// Print a generated stream, one piece a line
    #[command(after_help = examples::GEN)]
    Gen {
        /// The generator; `tui list` shows them all
        #[arg(id = "generator", value_name = "NAME")]
        name: String,
        #[command(flatten)]
        draw: groups::DrawArgs,
    },
    /// List the algorithms, generators and adversaries
    #[command(after_help = examples::LIST)]
    List(ReportArgs),
    /// Write a working algorithm to start from, in Rust or Python
    #[command(after_help = examples::NEW_PLUGIN)]
    NewPlugin {
        /// The algorithm's name: lower-case letters, digits and hyphens
        name: String,
        /// The language to write it in
        #[arg(long, default_value = "rust")]
        lang: plugins::Language,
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

#[derive(clap::Args)]
struct ReportArgs {
    /// How the report is printed
    #[arg(long, default_value = "text", value_parser = values::format(&["text", "json"]))]
    format: Format,
}

/// Clap lists all commands under one heading, so the list is made here.
fn with_grouped_help(program: clap::Command) -> clap::Command {
    let heading = program.get_styles().get_header();
    let literal = program.get_styles().get_literal();
    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    for (purpose, names) in PURPOSES {
        template += &format!("\n{heading}{purpose}:{heading:#}\n");
        for command in names
            .iter()
            .filter_map(|name| program.find_subcommand(name))
        {
            let about = command.get_about().cloned().unwrap_or_default();
            template += &format!(
                "  {literal}{:<11}{literal:#}  {about}\n",
                command.get_name()
            );
        }
    }
    template += &format!("\n{heading}Options:{heading:#}\n{{options}}{{after-help}}");
    program.help_template(template)
}

/// Most files need none of the flags for reading them, and those would bury the others.
fn with_reading_last(command: clap::Command) -> clap::Command {
    let is_reading = |flag: &&clap::Arg| flag.get_help_heading() == Some(groups::READING_HEADING);
    let reading = command.get_arguments().filter(is_reading);
    let ids: Vec<_> = reading.map(|flag| flag.get_id().clone()).collect();
    // Headings are listed in the order of their flags, and `mut_arg` moves a flag to the end.
    ids.iter().fold(command, |command, id| {
        command.mut_arg(id, |flag| flag.hide_short_help(true))
    })
}

/// Runs the command in this process's arguments.
pub fn execute(arguments: Vec<std::ffi::OsString>) -> Outcome {
    let mut program = with_grouped_help(Cli::command().mut_subcommands(with_reading_last));
    let matches = program
        .try_get_matches_from_mut(arguments)
        .unwrap_or_else(|error| error.exit());
    if let Some((name, given)) = matches.subcommand() {
        let notes = program
            .find_subcommand(name)
            .map(|command| idle::notes(command, given));
        notes.into_iter().flatten().for_each(say);
    }
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    crate::signals::die_cleanly()?;
    // Two plugins of one name make every choice of algorithm doubtful.
    boxwise_core::registry::all()?;
    let demo = || Cli::parse_from(["tui", "run"]).command;
    cli.command.or_else(demo).map_or(Ok(()), Command::execute)
}

impl Command {
    fn execute(self) -> Outcome {
        match self {
            Self::Tour(args) => args.execute(),
            Self::Play(args) => args.execute(),
            Self::Run(args) => args.execute(),
            Self::Replay(args) => args.execute(),
            Self::Pack(args) => args.execute(),
            Self::Atlas(args) => args.execute(),
            Self::Compare(args) => args.execute(),
            Self::Diff(args) => args.execute(),
            Self::Sweep(args) => args.execute(),
            Self::Opt(args) => args.execute(),
            Self::Attack(args) => args.execute(),
            Self::Hunt(args) => args.execute(),
            Self::Certify(args) => args.execute(),
            Self::Reproduce(args) => reproduce::reproduce(args.format),
            Self::Gen { name, draw } => generate::generate(&name, draw.count(), draw.seed()),
            Self::List(args) => list::list(args.format),
            Self::NewPlugin { name, lang } => plugins::create(&name, lang),
            Self::LinkPlugin { name } => plugins::link(&name),
            Self::Completions { shell } => manual::completions(Cli::command(), shell),
            Self::Man { into } => manual::man(Cli::command(), into.as_deref()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_help_has_every_command_under_one_purpose() {
        let mut listed: Vec<&str> = PURPOSES
            .iter()
            .flat_map(|(_, names)| *names)
            .copied()
            .collect();
        let program = Cli::command();
        let mut defined: Vec<&str> = program
            .get_subcommands()
            .map(|each| each.get_name())
            .collect();
        listed.sort_unstable();
        defined.sort_unstable();
        assert_eq!(listed, defined);
    }
}
