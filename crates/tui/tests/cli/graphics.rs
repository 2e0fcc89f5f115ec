//! Finding a terminal's protocol for real pixels. The test plays the terminal's part.
#![cfg(unix)]

use crate::support::Folder;
use crate::support::terminal::{END, Terminal};

const RUN: &str = "$TUI run --gen text -n 9 --algo shelf --no-log --paused";
const ATTRIBUTES: &str = "\x1b[c";
const SIXEL: &str = "\x1bP0;1q";
const KITTY: &str = "\x1b_Ga=T";
const ITERM2: &str = "\x1b]1337;File=";
const FRAME_START: &str = "\x1b[?2026h";
const FRAME_END: &str = "\x1b[?2026l";
const LEAVE_SCREEN: &str = "\x1b[?1049l";

fn pictures_in(terminal: &Terminal) -> Vec<&'static str> {
    let written = String::from_utf8_lossy(&terminal.written);
    [SIXEL, KITTY, ITERM2]
        .into_iter()
        .filter(|start| written.contains(start))
        .collect()
}

/// A terminal with these attributes, which also gives these other answers. The attributes are
/// sent ahead, since a busy machine could miss the short time that the program waits for them.
fn answering(environment: &str, attributes: &str, others: &str) -> Terminal {
    let ready = "stty raw -echo; echo ready; read go";
    let mut terminal = Folder::new().terminal(&format!("cd /; {ready}; {environment} {RUN}"));
    terminal.shows("ready").press(&format!("\n{attributes}"));
    terminal
        .writes("\x1b[16t")
        .press(&format!("{others}{attributes}"));
    terminal
}

#[test]
fn each_protocol_is_found_by_itself() {
    let (plain, cell) = ("\x1b[?62;22c", "\x1b[6;16;8t");
    let terminals = [
        (answering("", "\x1b[?63;4c", cell), SIXEL),
        (answering("", plain, "\x1b_Gi=31;OK\x1b\\"), KITTY),
        (answering("TERM_PROGRAM=iTerm.app", plain, cell), ITERM2),
    ];
    for (mut terminal, protocol) in terminals {
        terminal.shows("0/9").press(END).writes(protocol);
        assert!(!terminal.shows("9/9").screen().contents().contains('▀'));
        assert_eq!(pictures_in(&terminal), [protocol]);
        terminal.press("i").shows("▀");
        if protocol == KITTY {
            terminal.writes("\x1b_Ga=d");
        }
    }
}

#[test]
fn the_terminals_answers_count_for_more_than_variables() {
    let (plain, sixel, cell) = ("\x1b[?62;22c", "\x1b[?63;4c", "\x1b[6;16;8t");
    let named = |name: &str| format!("\x1bP>|{name}\x1b\\{cell}");
    let with_kitty = format!("\x1b_Gi=31;OK\x1b\\{}", named("iTerm2 3.6.9"));
    let inherited = "LC_TERMINAL=iTerm2 TERM_PROGRAM=iTerm.app";
    for (environment, attributes, others, expected) in [
        ("LC_TERMINAL=iTerm2 TERM_PROGRAM=vscode", plain, cell, None),
        (inherited, plain, &named("xterm.js(6.0.0)"), None),
        (inherited, sixel, &named("XTerm(379)"), Some(SIXEL)),
        (inherited, sixel, &with_kitty, Some(KITTY)),
        (
            "TERM_PROGRAM=",
            sixel,
            &named("iTerm2 3.4.23"),
            Some(ITERM2),
        ),
    ] {
        let mut terminal = answering(environment, attributes, others);
        terminal.shows("0/9").press(END).shows("9/9");
        terminal.press("q").writes(LEAVE_SCREEN);
        let expected = Vec::from_iter(expected);
        assert_eq!(pictures_in(&terminal), expected, "{environment} {others:?}");
    }
}

/// Waits for the end of the present frame, and forgets all that was written up to there.
fn forget_output(terminal: &mut Terminal) {
    let mut starts = terminal.written.windows(FRAME_START.len());
    let last_start = starts.rposition(|bytes| bytes == FRAME_START.as_bytes());
    terminal.written.drain(..last_start.expect("a frame"));
    terminal.writes(FRAME_END).written.clear();
}

#[test]
fn sixels_are_sent_again_on_focus_and_on_ctrl_l() {
    let (focus_reports_on, focus_reports_off) = ("\x1b[?1004h", "\x1b[?1004l");
    let mut terminal = answering("", "\x1b[?63;4c", "\x1b[6;16;8t");
    terminal.writes(focus_reports_on).shows("0/9");
    terminal.press(END).shows("9/9").writes(SIXEL);
    // At the end of the stream, nothing but these keys changes a picture.
    for keys in ["\x1b[O\x1b[I", "\x0c"] {
        forget_output(&mut terminal);
        terminal.press(keys).writes(SIXEL);
    }
    terminal.press("q").writes(focus_reports_off);
}

#[test]
fn a_terminal_that_is_silent_or_late_gets_cells_and_its_keys() {
    let folder = Folder::new();
    let mut terminal = folder.terminal(RUN);
    terminal.writes(ATTRIBUTES).press("g4\r").shows("4/9");
    terminal
        .press("\x1b[?63;4c")
        .press(END)
        .shows("9/9")
        .shows("▀");
    terminal
        .press("i")
        .shows("--graphics")
        .press("q")
        .leaves_with(0);
    assert!(pictures_in(&terminal).is_empty());
}

#[test]
fn tmux_no_color_and_the_flag_ask_nothing() {
    let folder = Folder::new();
    for line in [
        format!("TMUX=1 {RUN}"),
        format!("NO_COLOR=1 {RUN}"),
        format!("{RUN} --graphics cells"),
    ] {
        let mut terminal = folder.terminal(&format!("TERM_PROGRAM=iTerm.app {line}"));
        terminal
            .shows("0/9")
            .press(END)
            .shows("9/9")
            .press("q")
            .leaves_with(0);
        assert!(!String::from_utf8_lossy(&terminal.written).contains(ATTRIBUTES));
        assert!(pictures_in(&terminal).is_empty(), "{line}");
    }
}

#[test]
fn the_flag_names_a_protocol_that_the_terminal_does_not_tell_of() {
    let folder = Folder::new();
    let mut terminal = folder.terminal(&format!("{RUN} --graphics sixel"));
    terminal
        .shows("0/9")
        .press(END)
        .writes(SIXEL)
        .press("q")
        .leaves_with(0);
}
