//! Prompts and menus.

mod formula;
mod menu;
mod prompt;
mod recordings;

pub use formula::read_piece;
pub use menu::{Choice, Item, Menu};
pub use prompt::{Prompt, Question, read_settings};
pub use recordings::Recordings;

#[derive(Clone, Copy)]
pub enum Text {
    Help,
    /// Of the run with this index.
    Fault(usize),
}

/// What takes the keys.
pub enum Mode {
    Watching,
    /// A text over the rest, scrolled down by so many lines.
    Reading {
        text: Text,
        scroll: u16,
    },
    Prompt(Prompt),
    Menu(Menu),
}
