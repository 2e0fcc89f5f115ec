//! A local search for the stream on which one packer has the greatest proved ratio.

mod checks;
mod evaluator;
mod hostile;
mod reuse;
mod search;
mod shrink;
mod stream;
mod survey;

pub use evaluator::{Finding, Proof};
pub use search::Hunt;
pub use stream::Limits;
pub use survey::{KnownAttack, KnownKind};
