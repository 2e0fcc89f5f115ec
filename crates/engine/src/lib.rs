#![doc = include_str!("../README.md")]

mod contender;
mod event;
mod exec;
mod foul;
mod identity;
mod index;
pub mod largest_first;
mod origin;
mod referee;
mod run;
mod shield;
mod spacing;

pub use contender::{Contender, StartError};
pub use event::Event;
pub use exec::{ProgramAdversary, ProgramSettings, kill_programs, suggest_command};
#[doc(hidden)]
pub use exec::{program_words, quote_argument};
pub use foul::{Foul, Overlap};
pub use identity::{Identity, Notes};
pub use origin::move_to_origin;
pub use referee::Referee;
pub use run::{Cause, Fault, Run};
#[doc(hidden)]
pub use shield::is_inside_plugin;
pub use spacing::{Spacing, SpacingError};
