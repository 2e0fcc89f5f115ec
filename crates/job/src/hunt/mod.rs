//! Searches for the stream on which an algorithm does worst.

mod attack;
mod hunted;
mod search;
mod timer;
mod worst_case;

pub use attack::{AttackResult, Attacked};
pub use hunted::Hunted;
pub use timer::{SearchLength, Timer};

use boxwise_hunt::Shapes;
use boxwise_record::Destination;

/// How a [hunt](crate::Job::hunt) or an [attack](crate::Job::attack) searches. Each field does what the flag of its name does.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HuntOptions {
    /// By default 30 seconds for a hunt, and 10 for an attack.
    pub length: Option<SearchLength>,
    /// By default 1.
    pub seed: u64,
    /// By default 80, or the length of the job's source if that is more.
    pub max_pieces: Option<usize>,
    /// By default any, or those that a program claims its guarantee for.
    pub shapes: Option<Shapes>,
    /// Where the log goes if the job names no file.
    #[doc(hidden)]
    pub default_log: Destination,
}

impl Default for HuntOptions {
    fn default() -> Self {
        Self {
            length: None,
            seed: 1,
            max_pieces: None,
            shapes: None,
            default_log: Destination::Nowhere,
        }
    }
}

/// How far a hunt or an attack has got.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct HuntProgress {
    /// What it is doing, in one word, such as "hunting".
    pub activity: &'static str,
    /// The share of its length that is over, from 0 to 1.
    pub share_done: f64,
    /// How many rounds are whole.
    pub rounds: u64,
    /// The greatest ratio so far; infinite once the algorithm has failed.
    pub ratio: f64,
}
