//! `exec:COMMAND`: a packer or an adversary in any language. `docs/plugins.md` gives the protocol.
//!
//! Every line sent to a program is answered by one line. A program is sent nothing but pieces
//! unless it has declared that it understands more, so the simplest script stays valid.

mod adversary;
pub(crate) mod command;
mod conversation;
pub(crate) mod declarations;
mod packer;
mod process;

pub use adversary::ProgramAdversary;
pub(crate) use command::Command;
pub use command::{program_words, quote_argument, suggest_command};
pub(crate) use packer::{IdlePrograms, Program};
pub use process::kill_programs;

use boxwise_core::Rotation;
use std::time::Duration;

/// How `exec:` programs are run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramSettings {
    /// Whether a program may turn pieces, even if it has not declared that it does.
    pub rotation: Rotation,
    /// How long it may take over one piece.
    pub timeout: Duration,
    /// Whether its standard error is passed on. Either way, a fault keeps the end of it.
    pub echo_errors: bool,
}

impl Default for ProgramSettings {
    fn default() -> Self {
        Self {
            rotation: Rotation::Forbidden,
            timeout: Duration::from_secs(5),
            echo_errors: false,
        }
    }
}
