#![doc = include_str!("../README.md")]

mod admission;
mod bounds;
mod budget;
mod container;
mod effort;
mod grid;
mod limits;
mod packer;
mod packing;
pub mod plan;
mod problem;
mod progress;
mod proof;
mod rng;
mod search;
#[cfg(test)]
#[path = "../tests/opt/support.rs"]
mod support;

pub use admission::Misfit;
pub use bounds::Bounds;
pub use effort::Effort;
pub use packing::{Packing, PackingError};
pub use problem::Problem;
pub use search::{Search, solve};
