//! `tui play` and the list of recordings, on a pseudo-terminal.

use crate::support::terminal::{DOWN, LEFT, Terminal, UP};
use crate::support::{Folder, number, rects};
use boxwise_core::Rect;

const BACKSPACE: &str = "\x7f";
const CONTROL_C: &str = "\x03";
const SHIFT_LEFT: &str = "\x1b[1;2D";
const GHOST: vt100::Color = vt100::Color::Idx(220);

/// Presses the left button on one cell, moves to another, and lets go. Cells count from 0.
fn drag(terminal: &mut Terminal, from: (u16, u16), to: (u16, u16)) -> &mut Terminal {
    let [from, to] = [from, to].map(|(column, row)| format!("{};{}", column + 1, row + 1));
    terminal.press(&format!("\x1b[<0;{from}M\x1b[<32;{to}M\x1b[<0;{to}m"))
}

/// The first and the last cell that the ghost fills.
fn ghost_cells(terminal: &Terminal) -> [(u16, u16); 2] {
    let cells = (0..24).flat_map(|row| (0..80).map(move |column| (column, row)));
    let is_ghost = |&(column, row): &(u16, u16)| {
        let cell = terminal.screen().cell(row, column);
        cell.is_some_and(|cell| cell.bgcolor() == GHOST)
    };
    let cells: Vec<_> = cells.filter(is_ghost).collect();
    [cells[0], cells[cells.len() - 1]]
}

fn logs_in(folder: &Folder) -> Vec<String> {
    let files = std::fs::read_dir(folder.path("logs")).expect("a folder of logs");
    let name = |file: std::fs::DirEntry| format!("logs/{}", file.file_name().to_string_lossy());
    files.flatten().map(name).collect()
}

#[test]
fn a_packer_plays_by_keys_and_mouse_and_leaves_one_log_of_all_attempts() {
    let folder = Folder::new();
    folder.write("in.txt", "4 4\n4 4\n8 2\n");
    let mut terminal = folder.terminal("$TUI play --as packer in.txt --algo shelf");
    terminal
        .shows("Your piece is 4 × 4")
        .press("\r")
        .shows("grows from 16 to 24");
    terminal
        .press(SHIFT_LEFT)
        .shows("Here it overlaps")
        .press("\r")
        .shows("It cannot go here");
    terminal
        .press(LEFT)
        .shows("grows from 16 to 24")
        .press("\r");
    terminal
        .shows("Your piece is 8 × 2")
        .shows("grows from 24 to 40")
        .press("\r");
    terminal
        .shows("Your perimeter is 40 and OPT is 28")
        .shows("best offline");

    terminal
        .press(BACKSPACE)
        .shows("grows from 24 to 40")
        .shows("Enter place");
    // The ghost is beside the two squares, and as long as both. They are twice as tall as it is.
    let [first, last] = ghost_cells(&terminal);
    let (length, height) = (last.0 - first.0 + 1, last.1 - first.1 + 1);
    drag(&mut terminal, first, (first.0 - length, first.1));
    terminal.shows("Here it overlaps");
    drag(
        &mut terminal,
        (first.0 - length / 2, first.1),
        (first.0 - length / 2, first.1 - 2 * height),
    );
    terminal
        .shows("grows from 24 to 28")
        .press("\r")
        .shows("which is OPT");
    terminal
        .press("q")
        .leaves_with(0)
        .shows("It holds 2 attempts");

    let [log] = &logs_in(&folder)[..] else {
        panic!("one sitting leaves one log");
    };
    assert_eq!(
        rects(&folder.json(&format!("replay {log}")))[2],
        Rect::new(-4.0, 4.0, 8.0, 2.0)
    );
    let verified = folder.stdout(&format!("replay {log} --verify"));
    assert_eq!(verified.matches("3 pieces").count(), 4, "{verified}");
    let mut terminal = folder.terminal(&format!("$TUI replay {log} --speed 0"));
    terminal.shows("attempt 2 of 2").shows("8 × 6");
    terminal.press("N").shows("attempt 1 of 2").shows("16 × 4");
}

#[test]
fn an_adversary_types_drags_and_takes_back() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI play --as adversary --algo shelf --log a.log");
    terminal.shows("none yet");
    drag(&mut terminal, (20, 10), (30, 10))
        .shows(" × eps")
        .shows("1/1 placed");
    terminal
        .press("sqrt2x1/3*2\r")
        .shows("3/3 placed")
        .press("q\r")
        .shows("press Esc first");
    for retry in ["2^-3x1\r", "√2x1\r", "5x5\r"] {
        terminal.press(BACKSPACE).press(retry);
    }
    terminal.shows("attempt 4").shows("2/2 placed");
    terminal
        .press(&UP.repeat(2))
        .shows("piece › √2x1")
        .press("\r")
        .shows("3/3 placed");
    terminal
        .press("7x7\r")
        .shows("4/4 placed")
        .press(BACKSPACE)
        .shows("3/4 placed");
    terminal
        .press(CONTROL_C)
        .leaves_with(0)
        .shows("It holds 5 attempts");

    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
    let widths: Vec<_> = rects(&folder.json("replay a.log"))
        .iter()
        .map(|it| it.width)
        .collect();
    assert_eq!(widths[1..], [5.0, 2f64.sqrt()]);
    assert_eq!(
        folder
            .stdout("replay a.log --verify")
            .matches("verified")
            .count(),
        5
    );
}

#[test]
fn a_killed_sitting_has_logged_every_attempt() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("exec $TUI play --as adversary --algo shelf --log a.log");
    terminal
        .shows("none yet")
        .press("1x1*3\r")
        .shows("3/3 placed");
    terminal
        .press(BACKSPACE)
        .press("2x2\r")
        .shows("1/1 placed")
        .signal("KILL");
    let verified = folder.run("replay a.log --verify").exits(3).stdout;
    assert!(
        verified.contains("1 piece ") && verified.contains("3 pieces"),
        "{verified}"
    );
}

#[test]
fn the_ladder_records_nothing_until_a_move_is_made() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI play");
    terminal
        .shows("Beat shelf on eight pieces")
        .shows("Hold the paper's adversary to 4/3");
    terminal
        .press("\r")
        .shows("Your piece is")
        .press("P")
        .press(DOWN)
        .press("\r");
    terminal
        .shows("against shelf")
        .press(CONTROL_C)
        .leaves_with(0);
    assert!(!folder.path("logs").exists());
}

#[test]
fn replay_lists_the_recordings_and_opens_one() {
    let folder = Folder::new();
    folder.run("replay").exits(2).says("no recordings in logs");
    std::fs::create_dir(folder.path("logs")).unwrap();
    folder.stdout("pack --gen text -n 7 --algo shelf --log logs/a.log");
    folder.write("logs/notes.txt", "not a log");
    let listed = folder.stdout("replay logs");
    let row: Vec<_> = listed
        .lines()
        .nth(1)
        .unwrap()
        .split("  ")
        .map(str::trim)
        .collect();
    for cell in ["logs/a.log", "7 pieces", "text, seed 1", "shelf"] {
        assert!(row.contains(&cell), "{listed}");
    }
    let mut terminal = folder.terminal("$TUI replay --speed 0");
    terminal.shows("7 pieces").press("\r").shows("7/7 placed");
    terminal
        .press("L")
        .shows("Recordings in logs")
        .press(CONTROL_C)
        .leaves_with(0);
    assert_eq!(logs_in(&folder).len(), 2);
}

#[test]
fn the_hunt_improves_a_stream_and_its_result_is_another_attempt() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI play --as adversary --algo shelf --log a.log");
    terminal
        .shows("none yet")
        .press("1x1*2\r")
        .shows("ratio 1.000");
    terminal
        .press("\x1bH")
        .shows("The hunt raised your ratio from 1.000 to");
    terminal
        .press("q")
        .leaves_with(0)
        .shows("It holds 2 attempts");
    assert!(number(&folder.json("replay a.log"), "ratio_lower") > 1.0);
}
