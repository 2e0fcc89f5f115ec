//! From the source and spacing flags to pieces that a run can take.

mod fitted;
mod queue;
mod reading;
mod recorded;
mod setup;
mod spec;
pub(crate) mod stock;
mod workload;

pub use queue::PieceQueue;
pub use reading::Reading;
pub use setup::Setup;
pub(crate) use spec::start_adversary;
pub use spec::{Input, MOST_PIECES, SourceName, SourceSpec, drain, find_generator, standard_input};
pub use workload::{CostName, Workload};
