//! Polygons, which are packed by their boxes.
//!
//! A [`Polygon`] is a shape as its file gives it. A [`Fitter`] turns it and draws a box around it,
//! which gives an [`Outline`]. The packer gets only the box, and the outline follows it.
//!
//! Frozen: a log stores a polygon's points and pose, and its box is worked out again from them. So
//! no formula here may change, not even in its rounding.
//!
//! ```
//! use boxwise_core::polygon::{Angles, BoxKind, Fitter, Polygon};
//! use boxwise_core::{Placement, Rotation};
//!
//! let diamond = vec![[0.0, 0.0], [4.0, 3.0], [1.0, 7.0], [-3.0, 4.0]];
//! let diamond = Polygon::new(diamond, Angles::Any)?.into();
//! let outline = Fitter::new(Rotation::Allowed, BoxKind::LeastArea).fit(&diamond)?;
//! assert_eq!(outline.piece().to_string(), "5x5");
//!
//! let placed = outline.placed(outline.piece(), Placement::at(10.0, 0.0));
//! assert!(placed.points.iter().all(|[x, _]| (10.0..=15.0).contains(x)));
//! # Ok::<(), boxwise_core::polygon::PolygonError>(())
//! ```

mod chain;
mod crossing;
mod demand;
mod error;
mod fitter;
mod geometry;
mod outline;
mod pose;
mod shape;
#[cfg(test)]
mod tests;

pub use demand::PolygonDemand;
pub use error::PolygonError;
pub use fitter::{BoxKind, Fitter, UnknownBoxKind};
pub use outline::{Outline, Placed};
pub use pose::{Angles, Pose};
pub use shape::Polygon;

/// A point, as `[x, y]`.
pub type Point = [f64; 2];
