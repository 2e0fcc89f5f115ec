#![doc = include_str!("../README.md")]

mod compare;
mod error;
mod hunt;
mod job;
mod offline;
mod pack;
mod packed;
mod replay;
mod report;

// These serve the `tui` program, and may change with any release.
#[doc(hidden)]
pub mod algorithms;
#[doc(hidden)]
pub mod diff;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod verify;
#[doc(hidden)]
pub use {
    compare::{Figure, Measure, Sweep, SweepSources, Timeline},
    error::Outcome,
    hunt::Timer,
    report::Reporter,
};

pub use boxwise_hunt::Shapes;
pub use compare::{Comparison, Ranking, Standing};
pub use error::Error;
pub use hunt::{AttackResult, Attacked, HuntOptions, HuntProgress, Hunted, SearchLength};
pub use job::Job;
pub use pack::OpenJob;
pub use packed::{Packed, PlacedPiece};
pub use report::{Level, Listener, Notice, Progress};
pub use source::Reading;
