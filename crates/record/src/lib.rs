#![doc = include_str!("../README.md")]

mod destination;
mod error;
mod history;
mod interval;
mod layout;
#[doc(hidden)]
pub mod memory;
mod offline;
mod ranking;
mod recorder;
mod recording;
mod rerun;
mod resume;
mod score;
mod sheet_use;
mod system;

pub use destination::Destination;
#[doc(hidden)]
pub use destination::write_whole;
pub use error::RecordError;
pub use history::RunHistory;
pub use interval::Interval;
pub use layout::Layout;
pub use offline::OfflineProblem;
pub use ranking::best_rival;
#[doc(hidden)]
pub use ranking::ranks;
pub use recorder::Recorder;
pub use recording::{LogFile, Loss, Recording};
pub use rerun::{Divergence, Rerun};
pub use resume::{Overlap, Resumption};
pub use score::Score;
pub use sheet_use::SheetUse;
#[doc(hidden)]
pub use system::{is_being_written, sync};
