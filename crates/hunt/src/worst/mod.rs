//! A local search for the stream on which one packer has the greatest proved ratio.

mod hostile;
mod judge;
mod search;
mod shrink;
mod stream;
mod survey;

pub use judge::{Finding, Proof};
pub use search::Hunt;
pub use stream::Limits;
