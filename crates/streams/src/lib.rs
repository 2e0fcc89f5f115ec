//! Where pieces come from: files, seeded generators and adversaries. Each is a [`Source`].
//!
//! ```
//! use boxwise_core::BoundingBox;
//! use boxwise_streams::{Generator, Source};
//!
//! let mut source = Generator::find("squares").ok_or("no such generator")?.start(100, 7);
//! while let Some(arrival) = source.next_piece(&BoundingBox::EMPTY)? {
//!     assert_eq!(arrival.piece.width(), arrival.piece.height());
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod adversary;
mod generator;
#[cfg(feature = "readers")]
pub mod input;
mod random;

pub use adversary::{Adversary, Attack, LowerBound, SizeOutOfRange, Sizes};
pub use boxwise_core::{Arrival, Listed, Source};
pub use generator::{Generated, Generator};
pub use random::Random;
