//! All that a boxwise plugin needs: pieces, placements, containers, objectives and the registry.
//!
//! A [`Packer`] sees one [`Piece`] at a time and answers with a [`Placement`], for good.
//! The y axis points up. This is a whole plugin:
//!
//! ```
//! use boxwise_core::{Algorithm, PackError, Packer, Piece, Placement, exact, register};
//!
//! #[derive(Default)]
//! struct Row {
//!     right: f64,
//! }
//!
//! impl Packer for Row {
//!     fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
//!         let placement = Placement::at(self.right, 0.0);
//!         self.right = exact::add_up(self.right, piece.width());
//!         Ok(placement)
//!     }
//! }
//!
//! register!(Algorithm::new("row", "1", |_| Ok(Box::new(Row::default()))).about("One long row"));
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let mut packer = boxwise_core::registry::find("row")?.start(&[])?;
//! packer.place(Piece::new(3.0, 2.0)?)?;
//! assert_eq!(packer.place(Piece::new(1.0, 1.0)?)?, Placement::at(3.0, 0.0));
//! # Ok(())
//! # }
//! ```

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
pub use request::{Explanation, Request, Response};
pub use source::{Arrival, Listed, Source};
pub use tally::{Demand, Tally};

#[doc(hidden)]
pub use inventory as __inventory;
