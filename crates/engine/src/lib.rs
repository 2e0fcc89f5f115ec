//! The referee: feeds pieces to packers, checks every placement and emits events.

mod index;
mod referee;

pub use referee::{Foul, Referee};
