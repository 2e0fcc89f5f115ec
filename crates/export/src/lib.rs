#![doc = include_str!("../README.md")]

mod csv;
mod json;
mod number;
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
    json::PlacementFields,
    summary::{box_size, describe_optimum, offline_summary, place, sheet_lines},
};

pub use csv::write_csv;
pub use json::{OfflineReport, Report, write_json};
pub use number::Number;
pub use summary::summary;

use boxwise_core::Placement;
use boxwise_record::RunHistory;
use std::borrow::Cow;

/// A run's placements as they are output: where they are, or moved so that their box starts at
/// `(0, 0)`.
pub fn shown_placements(history: &RunHistory, at_origin: bool) -> Cow<'_, [Placement]> {
    let mut placements = Cow::Borrowed(history.placements());
    if at_origin {
        boxwise_engine::move_to_origin(history.pieces(), placements.to_mut(), history.spacing());
    }
    placements
}
