//! Bounds on OPT, the least cost at which a set of pieces can be packed offline.
//!
//! Finding OPT is NP-hard, so the answer is an interval: a proved lower bound, and the cost of a
//! packing that the referee has accepted. More [`Effort`] narrows it, and closes it on small
//! streams.
//!
//! ```
//! use boxwise_core::{Objective, Piece, Rotation};
//! use boxwise_opt::{Effort, Problem, solve};
//!
//! let squares = [1.0, 2.0, 3.0, 4.0].map(|side| Piece::clamped(side, side));
//! let problem = Problem::new(&squares, Objective::Area, Rotation::Forbidden);
//! let bounds = solve(&problem, Effort::QUICK);
//! assert!(bounds.is_optimal());
//! assert_eq!((bounds.lower(), bounds.upper()), (35.0, 35.0));
//! assert_eq!(bounds.packing().placements().len(), 4);
//! ```
//!
//! [`Problem::within`] asks for the length of a strip or the number of sheets:
//!
//! ```
//! use boxwise_core::{Container, Objective, Piece, Rotation};
//! use boxwise_engine::Spacing;
//! use boxwise_opt::{Effort, Problem, solve};
//!
//! let doors = [Piece::clamped(608.4, 1200.0); 9];
//! let boards = Spacing::new(3.2, false)?.within(Container::sheet(1220.0, 2440.0)?);
//! let problem = Problem::new(&doors, Objective::Area, Rotation::Forbidden).within(boards)?;
//! assert_eq!(solve(&problem, Effort::QUICK).upper(), 3.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Search`] can also start from known packings, report progress and be cancelled.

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
