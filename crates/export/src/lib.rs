#![doc = include_str!("../README.md")]

mod csv;
mod json;
mod number;
mod presentation;
mod summary;

// These serve the other crates of boxwise, and may change with any release.
#[doc(hidden)]
pub mod chart;
#[doc(hidden)]
pub mod picture;
#[doc(hidden)]
pub mod text;
#[doc(hidden)]
pub use {
    csv::{Rows, csv_field},
    presentation::GRAIN_NOTE,
    summary::{box_size, describe_optimum, offline_summary, place},
};

pub use csv::write_csv;
pub use json::{OfflineReport, Report, write_json};
pub use number::Number;
pub use presentation::Presentation;
pub use summary::summary;
