//! Follows `docs/guide.md` word for word.
//!
//! A `sh` block opens the screen, a `console` block has commands with their output, and a `diff`
//! block edits the script. In an output, the line `...` stands for any lines.
#![cfg(unix)]

use crate::support::{Folder, has_python};
use std::fs;
use std::path::{Path, PathBuf};

fn docs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs")
}

fn matches(expected: &[&str], printed: &[&str]) -> bool {
    match (expected, printed) {
        ([], _) => printed.is_empty(),
        (["...", rest @ ..], _) => (0..=printed.len()).any(|skip| matches(rest, &printed[skip..])),
        ([line, rest @ ..], [same, others @ ..]) => line == same && matches(rest, others),
        (_, []) => false,
    }
}

fn run_commands(folder: &Folder, block: &str) {
    for transcript in block.split("$ tui ").skip(1) {
        let lines: Vec<&str> = transcript.lines().collect();
        let run = folder.shell(&format!("exec 2>&1; tui {}", lines[0]));
        let printed: Vec<&str> = run.stdout.lines().collect();
        assert!(
            matches(&lines[1..], &printed),
            "tui {transcript}\nprinted:\n{}",
            run.stdout
        );
        // `diff` tells of a difference by its status.
        run.exits(i32::from(lines[0].starts_with("diff")));
    }
}

fn use_screen(folder: &Folder, command: &str) {
    let mut terminal = folder.terminal(&command.replacen("tui", "$TUI", 1));
    terminal.shows("ratio");
    if command.starts_with("tui play") {
        for placed in 1..=6 {
            terminal
                .shows("Your piece is")
                .press("\r")
                .shows(&format!("{placed}/6 placed"));
        }
        terminal.shows("The end.");
    }
    terminal.press("q").leaves_with(0);
}

fn edit_script(folder: &Folder, diff: &str) {
    let without = |mark: char| -> String {
        let kept = diff.lines().filter(|line| !line.starts_with(mark));
        kept.map(|line| format!("{}\n", &line[1..])).collect()
    };
    let script = folder.text("tetris.py");
    assert!(
        script.contains(&without('+')),
        "the script lacks:\n{}",
        without('+')
    );
    folder.write("tetris.py", script.replace(&without('+'), &without('-')));
}

#[test]
fn the_guide_shows_what_its_commands_print_and_draw() {
    if !has_python() {
        return;
    }
    let folder = Folder::new();
    let guide = fs::read_to_string(docs().join("guide.md")).unwrap();
    for block in guide.split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("console", commands) => run_commands(&folder, commands),
            ("sh", command) => use_screen(&folder, command.trim()),
            ("diff", diff) => edit_script(&folder, diff),
            (_, install) => assert!(install.starts_with("cargo install")),
        }
    }
    for name in ["small.svg", "growth.svg"] {
        let shown = docs().join("guide").join(name);
        if std::env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
            fs::write(&shown, folder.read(name)).unwrap();
        }
        assert!(
            fs::read(shown).unwrap() == folder.read(name),
            "{name} is out of date"
        );
    }
}
