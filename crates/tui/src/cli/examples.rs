//! The examples that end the help of the program and of its small commands.

pub const TOP: &str = "\
Examples:
  tui                                    Watch the demo
  tui pack pieces.csv --svg layout.svg   Pack a file
  tui compare --gen uniform              Rank every algorithm
  tui help pack                          Read about one command

Exit status: 0 done, 1 a failure, 2 bad usage or input, 3 a log was read up to its damage.";

pub const REPRODUCE: &str = "\
Examples:
  tui reproduce
  tui reproduce --format json";

pub const GEN: &str = "\
Examples:
  tui gen uniform -n 10 --seed 7
  tui gen slivers | tui pack -";

pub const LIST: &str = "\
Examples:
  tui list
  tui list --format json";

pub const NEW_PLUGIN: &str = "\
Examples:
  tui new-plugin tetris --lang python
  tui new-plugin tetris";

pub const LINK_PLUGIN: &str = "\
Examples:
  tui link-plugin tetris";

pub const COMPLETIONS: &str = "\
Examples:
  tui completions bash > tui.bash
  tui completions fish > tui.fish";

pub const MAN: &str = "\
Examples:
  tui man > tui.1
  tui man --into man1";

#[cfg(test)]
mod tests {
    use crate::cli::Cli;
    use clap::{CommandFactory, Parser};

    #[test]
    fn every_command_has_examples_and_they_all_parse() {
        for command in Cli::command().get_subcommands() {
            let help = command
                .get_after_help()
                .map(ToString::to_string)
                .unwrap_or_default();
            let calls = help
                .lines()
                .filter(|line| line.starts_with("  "))
                .flat_map(|line| line.split('|'));
            let calls: Vec<_> = calls
                .map(str::trim)
                .filter(|call| call.starts_with("tui "))
                .collect();
            assert!(!calls.is_empty(), "{} has no example", command.get_name());
            for call in calls {
                // Two spaces part an example from the words that explain it.
                let words = shell_words::split(call.split("  ").next().unwrap()).unwrap();
                let words = words.into_iter().take_while(|word| word != ">");
                assert_eq!(
                    Cli::try_parse_from(words)
                        .err()
                        .map(|error| error.to_string()),
                    None,
                    "{call}"
                );
            }
        }
    }
}
