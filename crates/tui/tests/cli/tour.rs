//! Plays the tour, and holds every figure in its text against what the screen measures.

use crate::support::terminal::{END, Terminal};
use crate::support::{Folder, number};
use Check::{AtLeast, Below, Follows};

/// How a figure of the text must stand to the panes. Panes count from the left.
#[derive(Clone, Copy)]
enum Check {
    /// The panes show it after these words.
    Follows(&'static str),
    /// All of the interval after this word, in this pane, is at least the figure.
    AtLeast(&'static str, usize),
    Below(&'static str, usize),
}

const GUARANTEED: Check = Follows("guarantee <");
const CHECKS: &[&[(&str, Check)]] = &[
    &[
        ("700", Follows("perimeter ")),
        ("1.47", AtLeast("ratio", 0)),
    ],
    &[("1.33", AtLeast("ratio", 0)), ("1.38", Follows(""))],
    &[("4", GUARANTEED)],
    &[("3.93", AtLeast("ratio", 0)), ("2.9", Below("ratio", 1))],
    &[("3", AtLeast("ratio", 0)), ("36", Follows(""))],
    &[("1.9", Below("ratio", 0))],
    &[("5.66", GUARANTEED)],
    &[("3.18", GUARANTEED), ("2.49", GUARANTEED)],
    &[
        ("3.18", GUARANTEED),
        ("85%", AtLeast("density", 0)),
        ("53%", Below("density", 1)),
    ],
    &[("1.38", AtLeast("ratio", 0))],
    &[("64", Follows("size "))],
];
/// The last chapter's product, which takes two costs at two steps and has a test of its own.
const PRODUCT: &str = "16";

/// Each chapter's heading, text and command.
fn chapters(folder: &Folder) -> Vec<[String; 3]> {
    let listed = folder.stdout("tour --list");
    let parts = |chapter: &str| {
        let lines: Vec<String> = chapter.lines().map(|line| line.trim().into()).collect();
        lines.try_into().expect("three lines")
    };
    listed.split("\n\n").map(parts).collect()
}

/// The ends of the interval after a word in a pane's figures.
fn measure(screen: &str, word: &str, pane: usize) -> Option<[f64; 2]> {
    let figures = screen.lines().find(|line| line.starts_with("│ ratio"))?;
    let after = figures.split(word).nth(pane + 1)?;
    let value = after.split_whitespace().next()?.trim_end_matches('%');
    let (lower, upper) = value.split_once("..").unwrap_or((value, value));
    Some([lower.parse().ok()?, upper.parse().ok()?])
}

fn holds(screen: &str, figure: &str, check: Check) -> bool {
    let value: f64 = figure.trim_end_matches('%').parse().expect("a number");
    let (header, panes) = (
        screen.lines().next(),
        screen.split_once('╭').map(|(_, panes)| panes),
    );
    match check {
        Follows(words) => [header, panes]
            .into_iter()
            .flatten()
            .any(|text| text.contains(&format!("{words}{figure}"))),
        AtLeast(word, pane) => measure(screen, word, pane).is_some_and(|[lower, _]| lower >= value),
        Below(word, pane) => measure(screen, word, pane).is_some_and(|[_, upper]| upper < value),
    }
}

fn play_to_the_end(terminal: &mut Terminal, number: usize) {
    terminal
        .shows(&format!(" {number}/{} ", CHECKS.len()))
        .shows("paused");
    terminal.press(END).shows("■ end");
}

#[test]
fn every_figure_in_the_text_is_what_the_run_shows() {
    let folder = Folder::new();
    let chapters = chapters(&folder);
    assert_eq!(chapters.len(), CHECKS.len());
    let mut terminal = folder.terminal("$TUI tour --paused");
    terminal.resize((160, 50));
    for (([heading, text, _], checks), number) in chapters.iter().zip(CHECKS).zip(1..) {
        let words = text
            .split(' ')
            .map(|word| word.trim_end_matches(['.', ',']));
        let mut figures: Vec<_> = words
            .filter(|word| word.trim_end_matches('%').parse::<f64>().is_ok() && *word != PRODUCT)
            .collect();
        let mut checked: Vec<_> = checks.iter().map(|&(figure, _)| figure).collect();
        figures.sort_unstable();
        checked.sort_unstable();
        assert_eq!(figures, checked, "{heading}");

        play_to_the_end(&mut terminal, number);
        for &(figure, check) in *checks {
            terminal.comes_to(figure, |screen| holds(screen, figure, check));
        }
        terminal.press("n");
    }
    terminal.shows("the last chapter").press("q").leaves_with(0);
    assert!(!folder.path("logs").exists());
}

#[test]
fn the_two_ratios_of_the_last_chapter_multiply_as_it_says() {
    let folder = Folder::new();
    let [_, text, command] = chapters(&folder).pop().unwrap();
    assert!(text.contains(&format!("at least {PRODUCT},")));
    let (source, algorithms) = command["tui run ".len()..].split_once(" --algo ").unwrap();
    for algorithm in algorithms.split(" --algo ") {
        folder.stdout(&format!(
            "pack {source} --algo {algorithm} --log a.log --force"
        ));
        let ratio = |options: &str| {
            let report = folder.json(&format!("replay a.log {options}"));
            number(&report, "cost") / number(&report, "opt_upper")
        };
        let product = ratio("--objective area") * ratio("--objective perimeter --step 64");
        assert!(
            product >= PRODUCT.parse().unwrap(),
            "{algorithm}: {product}"
        );
    }
}

#[test]
fn every_chapter_is_whole_on_a_small_terminal() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI tour --paused");
    for ([_, text, _], number) in chapters(&folder).iter().zip(1..) {
        play_to_the_end(&mut terminal, number);
        let words = |screen: &str| screen.split_whitespace().collect::<Vec<_>>().join(" ");
        terminal
            .comes_to(text, |screen| words(screen).contains(text))
            .press("n");
    }
}

#[test]
fn a_chapter_can_be_attacked_and_restored() {
    let folder = Folder::new();
    let mut terminal = folder.terminal("$TUI tour 3 --paused --log a.log");
    terminal.shows("Bricks").press("g5\r").shows(" 5/14");
    terminal.press("900x1\r").shows("900 × 1").shows("changed");
    terminal
        .press("\x1br")
        .shows(" 0/14")
        .press("N")
        .shows("Nobody is perfect");
    terminal.press("q").leaves_with(0);
    assert_eq!(folder.json("replay a-2.log")["n"], 6);
    folder.run("tour 12").exits(2).says("chapters 1 to 11");
    folder.run("tour").exits(2).says("--list");
}
