//! Shell completions and man pages, from the same definitions as `--help`.

use crate::failure::{Failure, Outcome};
use boxwise_core::registry;
use boxwise_streams::{Adversary, Generator};
use clap::builder::PossibleValuesParser;
use clap::{Arg, Command};
use clap_mangen::Man;
use std::io::{self, Write};
use std::path::Path;

pub fn completions(program: Command, shell: clap_complete::Shell) -> Outcome {
    let algorithms: Vec<_> = registry::all()?
        .iter()
        .map(|algorithm| algorithm.name)
        .collect();
    let offer_names = |arg: Arg| {
        let names: Vec<&str> = match arg.get_id().as_str() {
            "algorithm" | "algorithms" => algorithms.clone(),
            "generator" => Generator::ALL
                .iter()
                .map(|generator| generator.name)
                .collect(),
            "adversary" => Adversary::ALL
                .iter()
                .map(|adversary| adversary.name)
                .collect(),
            _ => return arg,
        };
        arg.value_parser(PossibleValuesParser::new(names))
    };
    let mut command = program.mut_subcommands(|subcommand| subcommand.mut_args(offer_names));
    // `generate` panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "tui", &mut script);
    Ok(io::stdout().write_all(&script)?)
}

pub fn man(program: Command, folder: Option<&Path>) -> Outcome {
    let mut command = program.disable_help_subcommand(true);
    if let Some(folder) = folder {
        let written = std::fs::create_dir_all(folder)
            .and_then(|()| clap_mangen::generate_to(command, folder));
        return written.map_err(|error| Failure::cannot_write(folder, error));
    }
    command.build();
    let output = &mut io::stdout().lock();
    Man::new(command.clone()).render(output)?;
    // One page holds every command, so that `tui man` alone is the whole reference.
    for subcommand in command.get_subcommands() {
        let heading = format!("TUI {}", subcommand.get_name().to_uppercase());
        let mut section = Vec::new();
        let page = Man::new(subcommand.clone());
        page.render_synopsis_section(&mut section)?;
        page.render_description_section(&mut section)?;
        page.render_options_section(&mut section)?;
        page.render_extra_section(&mut section)?;
        write!(
            output,
            ".SH \"{heading}\"\n{}",
            String::from_utf8_lossy(&section).replace("\n.SH ", "\n.SS ")
        )?;
    }
    Ok(())
}
