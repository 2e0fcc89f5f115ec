#![doc = include_str!("../README.md")]

mod atlas;
mod error;
mod free_space;
mod index;
mod ledger;
mod rect;
mod region;

pub use atlas::{Allocation, Atlas, Fit};
pub use error::Error;
pub use ledger::Id;
pub use rect::Rect;
