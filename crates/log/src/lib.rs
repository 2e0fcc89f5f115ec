#![doc = include_str!("../README.md")]

mod codec;
mod error;
mod frame;
mod header;
mod reader;
mod wire;
mod writer;

pub use error::{Damage, Flaw, OpenError};
pub use header::{Header, Origin, Past};
pub use reader::LogReader;
pub use writer::LogWriter;

/// The version of the format that this release writes. It reads every version up to this one.
pub const FORMAT_VERSION: u16 = 3;
