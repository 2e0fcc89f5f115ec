//! Flags that were given where they can do nothing.

use clap::parser::ValueSource;
use clap::{ArgMatches, Command};

const READING: &[&str] = &[
    "input-format",
    "columns",
    "decimal",
    "encoding",
    "where",
    "worksheet",
];
const PICTURES: &[&str] = &["svg", "png", "tikz", "gif", "dxf"];
const SCREEN: &[&str] = &["paused", "speed", "graphics", "no-log"];

/// A note for each such flag. They are notes and not errors, since scripts may pass them always.
pub fn notes(command: &Command, matches: &ArgMatches) -> Vec<String> {
    let typed = command.get_arguments().filter(|argument| {
        matches.value_source(argument.get_id().as_str()) == Some(ValueSource::CommandLine)
    });
    let given: Vec<&str> = typed.filter_map(|argument| argument.get_long()).collect();
    let has = |flags: &[&str]| flags.iter().any(|flag| given.contains(flag));
    let is_replay = command.get_name() == "replay";
    let has_screen = is_replay && !has(PICTURES) && !has(&["verify", "format", "chart"]);
    let values = ["algorithm", "algorithms", "against", "adversary"]
        .map(|id| matches.try_get_raw(id).ok().flatten());
    let has_program = values
        .into_iter()
        .flatten()
        .flatten()
        .any(|text| text.to_string_lossy().starts_with("exec:"));
    let is_plain_certify = command.get_name() == "certify" && !has(&["search", "gen"]);
    let cases = [
        (&["timeout"][..], !has_program, "without an exec: program"),
        (&["seed"], is_plain_certify, "without --search or --gen"),
        (
            READING,
            has(&["gen", "adversary", "type"]),
            "unless pieces are read from a file or a pipe",
        ),
        (
            &["overlay"],
            !has(PICTURES) && !has_screen,
            "without a picture",
        ),
        (&["new-only"], has_screen, "on the screen"),
        (SCREEN, is_replay && !has_screen, "without the screen"),
    ];
    let mut notes = Vec::new();
    for (flags, _, reason) in cases.into_iter().filter(|(_, is_idle, _)| *is_idle) {
        let idle = flags.iter().filter(|flag| given.contains(flag));
        notes.extend(idle.map(|flag| format!("note: --{flag} has no effect {reason}")));
    }
    notes
}
