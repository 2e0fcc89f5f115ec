//! Asks the terminal what it can show, before any other thread reads the keyboard.

use super::protocol::{Graphics, GraphicsChoice, Protocol};
use crate::screen::theme::Rgb;
use std::env;
use std::time::Duration;

/// Every terminal answers this, in turn, so it also marks the end of the other answers.
const ATTRIBUTES: &str = "\x1b[c";
/// A Kitty picture that is only tried, the terminal's name, the size of a cell, and the two default
/// colours.
const DETAILS: &str =
    "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\\x1b[>q\x1b[16t\x1b]10;?\x1b\\\x1b]11;?\x1b\\";
/// As a VT340, xterm starts with only 16 colours for sixels.
const MORE_REGISTERS: &str = "\x1b[?1;3;256S";
/// A silent terminal delays the start by this much. A late answer to the first question does no
/// harm, but one to the others would be read as keys, so they wait until the terminal has spoken.
const FIRST_PATIENCE: Duration = Duration::from_millis(300);
const LATER_PATIENCE: Duration = Duration::from_secs(2);

/// What was found out at the start.
#[derive(Default)]
pub struct Probe {
    graphics: Option<Graphics>,
    /// The size of a cell by the window's, which changes with the font.
    measured_cell: Option<[usize; 2]>,
    /// Keys that were pressed among the answers.
    pub typed: Vec<char>,
}

impl Probe {
    /// The terminal must be in raw mode.
    pub fn run(choice: GraphicsChoice, has_colour: bool) -> Self {
        let forced = match choice {
            GraphicsChoice::Forced(protocol) => Some(protocol),
            GraphicsChoice::Auto if has_colour && !is_multiplexed() => None,
            _ => return Self::default(),
        };
        let mut answers = ask(ATTRIBUTES, FIRST_PATIENCE);
        if answers.attributes().is_some() {
            let registers = if answers.has_sixel() {
                MORE_REGISTERS
            } else {
                ""
            };
            let details = ask(&format!("{DETAILS}{registers}{ATTRIBUTES}"), LATER_PATIENCE);
            answers.sequences.extend(details.sequences);
            answers.typed.extend(details.typed);
        }
        let measured_cell = measure_cell();
        let cell = answers.cell().or(measured_cell);
        let offered = answers.best_protocol(cell.is_some(), &variable("TERM_PROGRAM"));
        let graphics = forced
            .or(offered)
            .map(Graphics::assumed)
            .map(|usual| Graphics {
                cell: cell.unwrap_or(usual.cell),
                foreground: answers.colour("]10;rgb:").unwrap_or(usual.foreground),
                background: answers.colour("]11;rgb:").unwrap_or(usual.background),
                ..usual
            });
        Self {
            graphics,
            measured_cell,
            typed: answers.typed,
        }
    }

    /// What the terminal offers at its present font size.
    pub fn graphics(&self) -> Option<Graphics> {
        let graphics = self.graphics?;
        let changed = measure_cell().filter(|&cell| Some(cell) != self.measured_cell);
        Some(Graphics {
            cell: changed.unwrap_or(graphics.cell),
            ..graphics
        })
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// A multiplexer redraws its panes from its own memory of their text.
fn is_multiplexed() -> bool {
    let is_set = |name| !variable(name).is_empty();
    let is_term = |name| variable("TERM").starts_with(name);
    ["TMUX", "STY", "ZELLIJ"].into_iter().any(is_set) || ["tmux", "screen"].into_iter().any(is_term)
}

/// This protocol has no question of its own, so it is known by the terminal's name.
fn speaks_iterm2(name: &str) -> bool {
    let known = ["iTerm", "WezTerm", "mintty"];
    known.into_iter().any(|start| name.starts_with(start))
}

fn plausible(cell: [usize; 2]) -> Option<[usize; 2]> {
    ((3..=80).contains(&cell[0]) && (5..=160).contains(&cell[1])).then_some(cell)
}

fn measure_cell() -> Option<[usize; 2]> {
    let window = crossterm::terminal::window_size().ok()?;
    let width = window.width.checked_div(window.columns)?;
    plausible([width, window.height.checked_div(window.rows)?].map(usize::from))
}

/// What came from the terminal.
#[derive(Default)]
struct Answers {
    /// Each without its first escape and its terminator.
    sequences: Vec<String>,
    typed: Vec<char>,
}

impl Answers {
    #[cfg_attr(not(unix), allow(dead_code, reason = "only Unix is asked"))]
    fn parse(text: &str) -> Self {
        let mut parts = text.split('\x1b');
        let mut answers = Self::default();
        answers
            .typed
            .extend(parts.next().unwrap_or_default().chars());
        for part in parts {
            let length = match part.chars().next() {
                Some('[') => part[1..]
                    .find(|sign| ('@'..='~').contains(&sign))
                    .map(|at| at + 2),
                Some('\\') => Some(1),
                _ => part.find('\x07'),
            };
            let (sequence, keys) = part.split_at(length.unwrap_or(part.len()));
            answers.sequences.push(sequence.into());
            answers
                .typed
                .extend(keys.trim_start_matches('\x07').chars());
        }
        answers
    }

    fn between(&self, start: &str, end: &str) -> Option<&str> {
        self.sequences
            .iter()
            .find_map(|each| each.strip_prefix(start)?.strip_suffix(end))
    }

    fn attributes(&self) -> Option<&str> {
        self.between("[?", "c")
    }

    fn has_sixel(&self) -> bool {
        // The first number is the model.
        self.attributes()
            .is_some_and(|list| list.split(';').skip(1).any(|each| each == "4"))
    }

    fn has_kitty(&self) -> bool {
        self.between("_Gi=31", "OK").is_some()
    }

    /// The answers come before `TERM_PROGRAM`, which one terminal can inherit from another. Kitty's
    /// protocol comes before iTerm2's, for which iTerm2 asks the user's permission.
    fn best_protocol(&self, knows_cell: bool, term_program: &str) -> Option<Protocol> {
        let name = self.between("P>|", "");
        if self.has_kitty() {
            Some(Protocol::Kitty)
        } else if name.is_some_and(speaks_iterm2) {
            Some(Protocol::Iterm2)
        } else if self.has_sixel() && knows_cell {
            // Sixels are not scaled to their cells, so a guess at the size would spill over.
            Some(Protocol::Sixel)
        } else {
            (name.is_none() && speaks_iterm2(term_program)).then_some(Protocol::Iterm2)
        }
    }

    fn cell(&self) -> Option<[usize; 2]> {
        let (height, width) = self.between("[6;", "t")?.split_once(';')?;
        plausible([width.parse().ok()?, height.parse().ok()?])
    }

    fn colour(&self, start: &str) -> Option<Rgb> {
        let level = |digits: &str| u8::from_str_radix(digits.get(..2)?, 16).ok();
        let levels: Option<Vec<u8>> = self.between(start, "")?.split('/').map(level).collect();
        levels?.try_into().ok()
    }
}

/// Reads until the attributes have come, or for `patience`. An error only ends the answers.
#[cfg(unix)]
fn ask(questions: &str, patience: Duration) -> Answers {
    use filedescriptor::{POLLIN, poll, pollfd};
    use std::io::{Read, Write};
    use std::os::fd::AsRawFd;
    use std::time::Instant;

    let (deadline, mut heard) = (Instant::now() + patience, Vec::new());
    let parse = |heard: &[u8]| Answers::parse(&String::from_utf8_lossy(heard));
    let mut listen = || {
        // Standard input may be a pipe of pieces.
        let mut terminal = std::fs::File::options()
            .read(true)
            .write(true)
            .open("/dev/tty")
            .ok()?;
        terminal.write_all(questions.as_bytes()).ok()?;
        while parse(&heard).attributes().is_none() {
            let mut watched = [pollfd {
                fd: terminal.as_raw_fd(),
                events: POLLIN,
                revents: 0,
            }];
            // A signal, such as a new window's first resize, only interrupts the wait.
            if poll(
                &mut watched,
                Some(deadline.checked_duration_since(Instant::now())?),
            )
            .is_ok_and(|ready| ready > 0)
            {
                let mut chunk = [0; 256];
                let length = terminal
                    .read(&mut chunk)
                    .ok()
                    .filter(|&length| length > 0)?;
                heard.extend(&chunk[..length]);
            }
        }
        Some(())
    };
    listen();
    parse(&heard)
}

#[cfg(not(unix))]
fn ask(_: &str, _: Duration) -> Answers {
    Answers::default()
}

#[cfg(test)]
mod tests {
    use super::Answers;

    #[test]
    fn answers_are_told_from_the_keys_among_them() {
        let answers = Answers::parse(
            "a\x1b_Gi=31;OK\x1b\\b\x1b[6;17;8t\x1b]10;rgb:ffff/8080/0000\x07c\
             \x1b]11;rgb:10/20/30\x1b\\\x1b[?63;4;22cq",
        );
        assert!(answers.has_kitty() && answers.has_sixel());
        assert_eq!(answers.cell(), Some([8, 17]));
        assert_eq!(answers.colour("]10;rgb:"), Some([255, 128, 0]));
        assert_eq!(answers.colour("]11;rgb:"), Some([16, 32, 48]));
        assert_eq!(answers.typed, ['a', 'b', 'c', 'q']);
    }

    #[test]
    fn a_refusal_or_nonsense_offers_nothing() {
        let answers =
            Answers::parse("\x1b_Gi=31;ENOTSUPPORTED\x1b\\\x1b[6;0;0t\x1b[?4;6c\x1b\x1b[é");
        assert!(!answers.has_kitty() && !answers.has_sixel() && answers.cell().is_none());
    }
}
