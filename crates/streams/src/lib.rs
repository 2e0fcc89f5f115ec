#![doc = include_str!("../README.md")]

mod adversary;
mod generator;
#[cfg(feature = "readers")]
pub mod input;
mod random;

pub use adversary::{Adversary, Attack, LowerBound, SizeOutOfRange, Sizes};
pub use boxwise_core::{Arrival, Listed, Source};
pub use generator::{Generated, Generator};
pub use random::Random;
