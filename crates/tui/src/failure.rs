//! The one way out of the program.

pub use boxwise_job::{Error as Failure, Outcome};

use crate::checkout::report_unlinked;
use crate::output::console;
use crate::output::text::say;

pub fn exit(outcome: Outcome) -> u8 {
    boxwise_engine::kill_programs();
    let failure = match outcome {
        Err(failure) => failure,
        // The warning has been printed, and only the status is left to give.
        Ok(()) if console::has_seen_damage() => Failure::Damaged(String::new()),
        Ok(()) => return 0,
    };
    if matches!(failure, Failure::UnknownAlgorithm(_)) {
        report_unlinked();
    }
    if let Some(message) = failure.message().filter(|message| !message.is_empty()) {
        say(format_args!("error: {message}"));
    }
    failure.exit_status()
}
