//! How input changes the screen's state. Each module adds methods to `App`, and calls only those
//! of the modules after it in this order: `input`, `mouse`, `answers`, `actions`, `open`,
//! `errands`, `picture`, `look`, `rerun`, `sources`, `fork`, `play`.

mod actions;
mod answers;
mod errands;
mod fork;
mod input;
mod look;
mod mouse;
mod open;
mod picture;
mod play;
mod rerun;
mod sources;

pub use errands::Errand;
pub use sources::{PIECES_FOR_A_PERSON, with_subject};
