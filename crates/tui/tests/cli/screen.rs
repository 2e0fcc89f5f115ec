//! The real binary on a pseudo-terminal.

use crate::support::terminal::{DOWN, END, LEFT, RIGHT};
use crate::support::{Folder, has_python, rects};
use std::io::Write;

#[test]
fn the_demo_plays_records_and_says_how_to_replay() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("logs")).unwrap();
    let mut terminal = folder.terminal("$TUI");
    terminal
        .shows("snug-trans")
        .shows("brick-trans")
        .shows("never move. Ratio: box perimeter / best possible")
        .shows(" 3/120")
        .press(END)
        .shows("120/120")
        .shows("exact");
    terminal
        .press("q")
        .leaves_with(0)
        .shows("It holds 120 pieces (cut-up, seed 1)");
    let log = std::fs::read_dir(folder.path("logs"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    assert_eq!(
        folder
            .stdout(&format!("replay '{}' --verify", log.display()))
            .matches("verified, 120 pieces")
            .count(),
        3
    );
}

#[test]
fn the_demo_leaves_no_folder_until_something_is_changed() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI");
    terminal.shows(" 3/120").press("T").shows("n next chapter");
    terminal
        .press("P")
        .shows("Challenges")
        .press("\x03")
        .leaves_with(0);
    assert!(!folder.path("logs").exists());
    let mut terminal = folder.terminal("$TUI");
    terminal.shows(" 3/120").press("9x9\r").shows("recording");
    terminal.press("\x03").leaves_with(0);
    assert_eq!(std::fs::read_dir(folder.path("logs")).unwrap().count(), 1);
}

#[test]
fn the_worst_step_is_judged_by_opt_where_that_is_proved() {
    let folder = Folder::new();
    folder.stdout("pack --gen uniform -n 7 --seed 6 --algo snug-trans@2 --log w.log");
    let mut terminal = folder.terminal("$TUI replay w.log --speed 0");
    terminal.shows("7/7").press("g1\r").shows("1/7").press("w");
    terminal
        .shows("worst 1.091 at step 7")
        .shows("7/7")
        .shows("ratio 1.091 exact");
}

#[test]
fn letters_at_the_prompt_are_never_commands() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI run --type --algo shelf --no-log");
    terminal
        .shows("piece ›")
        .press("quit2x1\r")
        .shows("quit2x1")
        .shows("0/0");
    terminal.press("sqrt2x1\r").shows("1.4142 × 1");
}

#[test]
fn menus_set_numbers_and_options_and_open_files() {
    let folder = Folder::new();
    folder.write("in.txt", "3 2\n1 1\n");
    folder.stdout("pack --gen text -n 4 --algo shelf --log old.log");
    let mut terminal =
        folder.terminal("$TUI run --gen text --algo snug-trans --paused --log a.log");
    terminal
        .shows("0/1000")
        .press("s")
        .press(DOWN)
        .press("e")
        .shows("n=1000 seed=1");
    terminal
        .press("\x15n=3 seed=8\r")
        .shows("uniform, seed 8")
        .shows("3/3");
    terminal
        .press("ae")
        .shows("aspect= ")
        .press("aspect=x\r")
        .shows("is not valid");
    terminal.press("\x7f2\r").shows("╭ snug-trans:aspect=2");
    let area = DOWN.repeat(place_in_source_menu(&folder, "area"));
    terminal
        .press("s")
        .press(&area)
        .press("e\x150\r")
        .shows("takes a --size");
    terminal.press("\x7f2\r").shows("adversary area, size 2");
    terminal
        .press("soin.txt\r")
        .shows("2/2")
        .press("soold.log\r")
        .shows("replay")
        .shows("0/4");
}

const ROW: &str = "\
# @boxwise guarantee=9
import sys
def place(x, w):
    assert w < WIDEST, 'too wide for me'
    return x + w * STEP
x = 0
for line in sys.stdin:
    if line[0].isdigit():
        after = place(x, float(line.split()[0]))
        print(x, 0, '# It joins the row.', flush=True)
        x = after
";

fn row_script(widest: &str, step: &str) -> String {
    ROW.replace("WIDEST", widest).replace("STEP", step)
}

#[test]
fn an_edited_script_is_rerun_beside_its_recording() {
    if !has_python() {
        return;
    }
    let folder = Folder::new();
    folder.write("in.txt", "1 1\n2 2\n3 3\n");
    folder.write("row.py", row_script("9", "1"));
    let mut terminal =
        folder.terminal("$TUI run in.txt --algo 'exec:python3 row.py -k 2' --speed 0 --no-log");
    terminal
        .shows("╭ row.py -k 2")
        .shows("3/3")
        .shows("claimed <9")
        .shows("It joins the row.");
    folder.write("row.py", row_script("9", "(1 if w < 2 else 2)"));
    terminal
        .press("R")
        .shows("recorded: row.py")
        .shows("now: row.py")
        .shows("8 × 3");
    terminal.press("g0\rd").shows("id 2 goes to").shows("3/3");
}

#[test]
fn a_failed_script_shows_its_traceback_or_its_piece() {
    if !has_python() {
        return;
    }
    let folder = Folder::new();
    folder.write("in.txt", "4 4\n4 4\n");
    folder.write("crash.py", row_script("1", "1"));
    folder.write("overlap.py", row_script("9", "0.5"));
    let mut terminal = folder.terminal("$TUI run in.txt --algo 'exec:python3 crash.py' --no-log");
    terminal
        .shows("Traceback")
        .shows("in place")
        .shows("AssertionError");
    terminal
        .press("q")
        .leaves_with(1)
        .shows("Traceback")
        .shows("in place");
    let mut terminal = folder.terminal("$TUI run in.txt --algo 'exec:python3 overlap.py' --no-log");
    terminal.shows("overlaps piece 0").shows("╳");
}

#[test]
fn a_replay_moves_by_keys_and_by_mouse() {
    let folder = Folder::new();
    folder.stdout("pack --gen cut-up -n 50 --algo brick-trans --log a.log");
    let mut terminal = folder.terminal("$TUI replay a.log --paused --algo shelf");
    terminal
        .shows(" 0/50")
        .press(&RIGHT.repeat(3))
        .shows(" 3/50")
        .press(LEFT)
        .shows(" 2/50")
        .shows("shelf");
    terminal
        .press("g17\r")
        .shows("17/50")
        .press("\x1b[<0;12;23M\x1b[<0;12;23m")
        .shows(" 0/50");
    terminal
        .press("?")
        .shows("the worst ratio")
        .press(" ")
        .press(END)
        .shows("50/50")
        .shows("exact");
    terminal
        .press("p")
        .shows("saved as brick-trans-step-50.svg")
        .press("\x03")
        .leaves_with(0);
    assert!(folder.path("brick-trans-step-50.png").exists() && !folder.path("logs").exists());
}

#[test]
fn typing_in_the_past_forks_into_a_new_recording() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI run --type --algo brick-trans --log a.log");
    terminal
        .shows("piece ›")
        .press("3x0\r")
        .shows("zero")
        .press("-3x2\r")
        .shows("negative")
        .press("3x2*4\r")
        .shows("4/4");
    terminal
        .press(LEFT)
        .shows("3/4")
        .shows("Enter forks here")
        .press("7x1\r")
        .shows("7 × 1")
        .press("\x03")
        .leaves_with(0);
    let widths = |log: &str| {
        rects(&folder.json(&format!("replay {log}")))
            .iter()
            .map(|rect| rect.width)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (widths("a.log"), widths("a-2.log")),
        (vec![3.0; 4], vec![3.0, 3.0, 3.0, 7.0])
    );
}

/// After typing come the generators, and then the adversaries.
fn place_in_source_menu(folder: &Folder, name: &str) -> usize {
    let listed = folder.json("list");
    let lists = ["generators", "adversaries"].map(|kind| listed[kind].as_array().expect("a list"));
    1 + lists
        .into_iter()
        .flatten()
        .position(|each| each["name"] == name)
        .expect("a source of that name")
}

#[test]
fn menus_change_the_algorithms_and_the_source() {
    let folder = Folder::new();
    let mut terminal =
        folder.terminal("$TUI run --gen text -n 9 --algo shelf --paused --log a.log");
    terminal
        .shows("0/9")
        .press(END)
        .shows("9/9")
        .press("a")
        .shows("[x] shelf")
        .press(DOWN)
        .press(" \r")
        .shows("╭ snug-trans");
    terminal
        .shows("9/9")
        .press("s")
        .shows("Generators and adversaries")
        .press(&DOWN.repeat(place_in_source_menu(&folder, "brick-square-trap")))
        .press("\r")
        .shows("just too large")
        .shows("brick-trans");
    terminal.press("q").leaves_with(0);
    assert_eq!(
        folder
            .stdout("replay a-2.log --verify")
            .matches("verified, 9 pieces")
            .count(),
        2
    );
    assert_eq!(folder.json("replay a-3.log")["objective"], "square");
}

#[test]
fn piped_pieces_show_as_they_arrive_while_the_keys_work() {
    let folder = Folder::new();
    let mut terminal =
        folder.terminal("mkfifo pieces; $TUI run - --algo brick-trans --no-log <> pieces");
    terminal.shows("waiting");
    let mut pipe = std::fs::OpenOptions::new()
        .write(true)
        .open(folder.path("pieces"))
        .unwrap();
    writeln!(
        pipe,
        r#"{{"id": "a\u001b]0;hacked\u0007", "w": 3, "h": 2}}"#
    )
    .unwrap();
    terminal
        .shows("1/1")
        .shows("hacked")
        .press("c")
        .shows(" area");
    writeln!(pipe, r#"{{"w": 3, "h": -2}}"#).unwrap();
    terminal.shows("line 2").press("q").leaves_with(2);
    assert!(!terminal.written.contains(&0x07));
}

#[test]
fn it_survives_any_size_and_restores_the_terminal_on_a_signal() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("exec $TUI run --gen text --log a.log");
    terminal
        .shows("playing")
        .resize((20, 6))
        .shows("Too small")
        .resize((200, 60))
        .shows("ratio over time");
    terminal.signal("TERM").leaves_with(143);
    folder.stdout("replay a.log --verify");
}

#[test]
fn a_killed_screen_has_logged_all_that_it_showed() {
    let folder = Folder::new();
    let mut terminal =
        folder.terminal("exec $TUI run --gen text --algo shelf --paused --log a.log");
    terminal
        .shows("0/1000")
        .press("g25\r")
        .shows("25/1000")
        .signal("KILL");
    assert_eq!(
        folder
            .run("replay a.log --format csv")
            .exits(3)
            .stdout
            .lines()
            .count(),
        1 + 25
    );
}

#[test]
fn no_color_draws_textures_and_no_colours() {
    let folder = Folder::new();
    let mut terminal =
        folder.terminal("NO_COLOR=1 $TUI run --gen text -n 9 --algo shelf --no-log --speed 0");
    terminal.shows("9/9").shows("░░").press("q").leaves_with(0);
    assert!(!String::from_utf8_lossy(&terminal.written).contains("8;5;"));
}

#[test]
fn a_files_notices_show_on_the_screen() {
    let folder = Folder::new();
    folder.write("in.csv", "w,h,shade\n3,2,5\n");
    assert!(
        folder
            .terminal("$TUI run in.csv --no-log")
            .shows("1/1")
            .screen()
            .contents()
            .contains("shade")
    );
}

#[test]
fn a_sign_typed_with_alt_gr_is_that_sign() {
    // This is `[` with Ctrl and Alt held, which is how Windows reports it on a German keyboard.
    const BRACKET: &str = "\x1b[91;7u";
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI run --gen text -n 9 --algo shelf --no-log --speed 0");
    terminal.shows("9/9").press(BRACKET).shows("selected");
}

#[test]
fn a_trap_brings_its_subject_unless_the_user_has_chosen() {
    let folder = Folder::new();
    let trap = "$TUI run --adversary modified-brick-trap --no-log --paused";
    folder.terminal(trap).shows("╭ brick-modified");
    let mut terminal = folder.terminal(&format!("{trap} --algo shelf"));
    assert!(
        !terminal
            .shows("? help")
            .screen()
            .contents()
            .contains("brick-modified")
    );
}

#[test]
fn a_replay_on_sheets_gives_reasons_and_saves_the_offline_pane() {
    let folder = Folder::new();
    folder.stdout("pack --gen equal -n 9 --sheet 100x100 --algo snug-trans --log a.log");
    let mut terminal = folder.terminal("$TUI replay a.log --step 9");
    terminal.shows("sheets of 100 × 100").shows("#2 25.0%");
    terminal
        .press("[[[[[")
        .shows("on sheet #1.")
        .shows("new sheet");
    terminal
        .press("b")
        .shows("offline")
        .press("\tp")
        .shows("saved as offline-step-9.svg");
    assert!(folder.text("offline-step-9.svg").contains("offline"));
    terminal
        .press("101x1\r")
        .shows("too large for the container");
}
