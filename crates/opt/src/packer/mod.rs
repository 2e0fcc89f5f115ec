//! Upper bounds: offline packers that fill a strip of a chosen width from the bottom up.

pub(crate) mod order;
mod pool;
mod shelves;
pub(crate) mod skyline;
mod skyline_packer;
pub(crate) mod waiting;
mod width_search;

pub(crate) use shelves::Shelves;
pub(crate) use width_search::WidthSearch;

/// Lengths within this share of each other count as the same when choosing a place. Every position
/// is rounded up, so without it pieces that tile a strip would overshoot it by a hair.
const NEAR: f64 = 2e-13;
