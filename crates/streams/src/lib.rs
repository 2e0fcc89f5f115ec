//! Where pieces come from: files, seeded generators and adversaries.

pub mod input;
mod source;

pub use source::{Arrival, Source};
