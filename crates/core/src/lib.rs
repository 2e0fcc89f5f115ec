#![doc = include_str!("../README.md")]

mod algorithm;
mod bounding_box;
mod container;
mod edges;
pub mod exact;
mod goal;
mod guarantee;
mod input_error;
#[doc(hidden)]
pub mod number;
mod objective;
mod options;
mod overlay;
mod packer;
mod piece;
mod placement;
pub mod polygon;
pub mod registry;
mod request;
mod source;
mod tally;

pub use algorithm::{Algorithm, Build};
pub use bounding_box::BoundingBox;
pub use container::{Bin, Container, ContainerError, DecimalGrid};
pub use edges::Edges;
pub use goal::Goal;
pub use guarantee::{Condition, Guarantee, Ratio};
pub use input_error::InputError;
pub use objective::{Objective, UnknownObjective};
pub use options::{OptionError, OptionSpec, Options};
pub use overlay::{Shape, ShapeKind, Symbol};
pub use packer::{PackError, Packer};
pub use piece::{Piece, SizeError};
pub use placement::{Placement, Rect, Rotation};
pub use polygon::Outline;
#[doc(hidden)]
pub use request::brief;
pub use request::{Explanation, Remarks, Request, Response};
pub use source::{Arrival, Listed, Source};
pub use tally::{Demand, Tally};

#[doc(hidden)]
pub use inventory as __inventory;
