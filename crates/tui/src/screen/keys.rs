//! The one table of keys. Both dispatch and help read it.

use super::game::{Direction, Side};
use crossterm::event::KeyCode::{
    self, BackTab, Backspace, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right,
    Tab, Up,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    PlayOrPause,
    Step(isize),
    /// By tenths of the stream.
    Leap(isize),
    Start,
    End,
    GoTo,
    Worst,
    Difference,
    Faster,
    Slower,
    Zoom(f64),
    /// By quarters of the pane, right and up.
    Pan(f64, f64),
    Fit,
    Stretch,
    OneScale,
    Pixels,
    /// Of sheets.
    Page(isize),
    /// Through chapters, challenges or attempts; 0 starts the open one again.
    Next(isize),
    Overlay,
    Offline,
    Objective,
    Focus(isize),
    Select(isize),
    Deselect,
    Type,
    Algorithms,
    Sources,
    Fork,
    Rerun,
    /// The ghost goes to the next legal place.
    Jump(Direction),
    /// The ghost goes straight on to the next edge.
    Slide(Direction),
    Turn,
    Place,
    TakeBack,
    Hunt,
    Tour,
    Challenges,
    Recordings,
    /// A file, by its name.
    Open,
    Picture,
    /// All that a failed program wrote.
    Traceback,
    Help,
    Quit,
}

pub struct Binding {
    pub label: &'static str,
    pub help: &'static str,
    keys: &'static [(KeyCode, Action)],
}

pub struct Group {
    pub title: &'static str,
    pub bindings: &'static [Binding],
}

macro_rules! group {
    ($title:literal: $($label:literal, $help:literal, $keys:expr;)*) => {
        Group {
            title: $title,
            bindings: &[$(Binding { label: $label, help: $help, keys: &$keys }),*],
        }
    };
}

pub const ZOOM_IN: f64 = 1.5;

const WATCH: Group = group! { "Watch":
    "space", "play or pause", [(Char(' '), Action::PlayOrPause)];
    "← →", "step back, forward", [(Left, Action::Step(-1)), (Right, Action::Step(1))];
    "↑ ↓", "faster, slower", [(Up, Action::Faster), (Down, Action::Slower)];
    "PgUp PgDn", "a tenth back, forward", [(PageUp, Action::Leap(-1)), (PageDown, Action::Leap(1))];
    "Home End", "start, end", [(Home, Action::Start), (End, Action::End)];
    "t 0-9", "type a piece: 3x2, 3x2*10", [(Char('t'), Action::Type), (Enter, Action::Type)];
    "f", "fork at this step", [(Char('f'), Action::Fork)];
    "r", "restart the tour's chapter", [(Char('r'), Action::Next(0))];
};

const PACK: Group = group! { "Pack":
    "←↓↑→", "jump to the next place", [
        (Left, Action::Jump(Direction::Left)),
        (Down, Action::Jump(Direction::Down)),
        (Up, Action::Jump(Direction::Up)),
        (Right, Action::Jump(Direction::Right)),
    ];
    "Shift ←→", "slide to the next edge", [];
    "mouse", "drag the piece", [];
    "r space", "turn the piece", [(Char('r'), Action::Turn), (Char(' '), Action::Turn)];
    "Enter", "place it, for good", [(Enter, Action::Place)];
    "Backspace", "take a move back", [(Backspace, Action::TakeBack)];
    "Home End", "first, latest move", [(Home, Action::Start), (End, Action::End)];
};

const SEND: Group = group! { "Send pieces":
    "t 0-9", "type: 3x2*9, √2x1/3, 1xeps", [(Char('t'), Action::Type), (Enter, Action::Type)];
    "↑ ↓", "what you typed before", [];
    "Esc", "leave the prompt, for keys", [];
    "mouse", "drag out a piece", [];
    "Backspace", "take a move back", [(Backspace, Action::TakeBack)];
    "← →", "step back, forward", [(Left, Action::Step(-1)), (Right, Action::Step(1))];
    "Home End", "first, latest move", [(Home, Action::Start), (End, Action::End)];
    "H", "let the hunt improve them", [(Char('H'), Action::Hunt)];
};

const GO: Group = group! { "Go to":
    "g", "a step", [(Char('g'), Action::GoTo)];
    "w", "the worst ratio", [(Char('w'), Action::Worst)];
    "d", "where the runs next differ", [(Char('d'), Action::Difference)];
    "T P L", "the tour, challenges, logs", [
        (Char('T'), Action::Tour),
        (Char('P'), Action::Challenges),
        (Char('L'), Action::Recordings),
    ];
    "n N", "next, previous chapter", [(Char('n'), Action::Next(1)), (Char('N'), Action::Next(-1))];
    "q Ctrl-C", "quit; Ctrl-Z suspends", [(Char('q'), Action::Quit)];
    "? Ctrl-L", "this help; draw again", [(Char('?'), Action::Help)];
};

const LOOK: Group = group! { "Look":
    "Tab", "next pane", [(Tab, Action::Focus(1)), (BackTab, Action::Focus(-1))];
    "[ ] Esc", "select a piece, and see why", [
        (Char('['), Action::Select(-1)),
        (Char(']'), Action::Select(1)),
        (Esc, Action::Deselect),
    ];
    "o", "the algorithm's overlay", [(Char('o'), Action::Overlay)];
    "b", "the best offline packing", [(Char('b'), Action::Offline)];
    "+ - z", "zoom in, out, to fit", [
        (Char('+'), Action::Zoom(ZOOM_IN)),
        (Char('='), Action::Zoom(ZOOM_IN)),
        (Char('-'), Action::Zoom(1.0 / ZOOM_IN)),
        (Char('z'), Action::Fit),
    ];
    "h j k l", "pan", [
        (Char('h'), Action::Pan(-1.0, 0.0)),
        (Char('j'), Action::Pan(0.0, -1.0)),
        (Char('k'), Action::Pan(0.0, 1.0)),
        (Char('l'), Action::Pan(1.0, 0.0)),
    ];
    "x", "stretch, or true shape", [(Char('x'), Action::Stretch)];
    "u", "one scale, or each its own", [(Char('u'), Action::OneScale)];
    "i", "real pixels, or text", [(Char('i'), Action::Pixels)];
    "< >", "previous, next sheets", [(Char('<'), Action::Page(-1)), (Char('>'), Action::Page(1))];
    "p", "save a picture", [(Char('p'), Action::Picture)];
};

const CHANGE: Group = group! { "Change":
    "a", "the algorithms", [(Char('a'), Action::Algorithms)];
    "s", "the source of pieces", [(Char('s'), Action::Sources)];
    "c", "the cost that is measured", [(Char('c'), Action::Objective)];
    "R e", "rerun a script; its errors", [
        (Char('R'), Action::Rerun),
        (Char('e'), Action::Traceback),
    ];
};

/// The keys for a person on this side, or else for one who watches.
pub fn groups(side: Option<&Side>) -> [&'static Group; 4] {
    let own = match side {
        None => &WATCH,
        Some(Side::Packer(..)) => &PACK,
        Some(Side::Adversary(_)) => &SEND,
    };
    [own, &GO, &LOOK, &CHANGE]
}

fn all(side: Option<&Side>) -> impl Iterator<Item = &'static (KeyCode, Action)> {
    let bindings = groups(side).into_iter().flat_map(|group| group.bindings);
    bindings.flat_map(|binding| binding.keys)
}

pub fn action_for(key: KeyCode, side: Option<&Side>) -> Option<Action> {
    let found = all(side).find(|(bound, _)| *bound == key);
    found.map(|&(_, action)| action)
}

/// The first key that has this action, as the hints name it.
pub fn key_for(action: Action, side: Option<&Side>) -> Option<String> {
    Some(match all(side).find(|(_, bound)| *bound == action)?.0 {
        _ if matches!(action, Action::Jump(_)) => "←↓↑→".into(),
        Left | Right => "← →".into(),
        Up | Down => "↑ ↓".into(),
        Char(' ') => "space".into(),
        Char(sign) => sign.into(),
        Enter => "Enter".into(),
        Backspace => "Backspace".into(),
        other => other.to_string(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use boxwise_core::Rotation;

    #[test]
    fn no_key_is_bound_twice() {
        let packer = Side::Packer(Rotation::Allowed, Vec::new());
        for side in [None, Some(&packer), Some(&Side::Adversary(Vec::new()))] {
            assert!(all(side).all(|&(key, action)| action_for(key, side) == Some(action)));
        }
    }
}
