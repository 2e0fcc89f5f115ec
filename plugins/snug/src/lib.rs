//! A packer that is dense on ordinary streams and has a proved perimeter ratio on all.
//!
//! ```
//! use boxwise_core::{Packer, Piece, Placement, Rotation};
//! use boxwise_snug::SnugV2;
//!
//! let mut snug = SnugV2::new(Rotation::Forbidden);
//! assert_eq!(snug.place(Piece::new(3.0, 2.0)?)?, Placement::at(0.0, 0.0));
//! assert_eq!(snug.place(Piece::new(3.0, 1.0)?)?, Placement::at(0.0, 2.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! ```text
//!   |  :    :         :
//!   |##:    :####     :      Pieces grow a box from the origin. Each takes the corner of a
//!   |#######:######...:..    free rectangle that is likely to waste least. The largest free
//!   |###[hole]#####   :      rectangles are the frontier; the rest are holes, filed by size.
//!   |##############...:..
//!   |#################:
//!   +---------------------
//! ```
//!
//! A guard keeps the box small enough that dynamic shelves could take over at any moment, and gives
//! them any piece that no seat can take, which ordinary streams never need. So the perimeter stays
//! below 3.71 times the optimum, or 3.08 times with rotation; `docs/beyond.md` has the proof.
//! Nothing is promised for area.
//!
//! The time for a seat does not grow with the number of pieces, and memory is linear in it.

mod frozen;
mod ranked;
mod reason;
mod shape;
mod sheets;
mod space;
mod ways;

pub use frozen::{Snug, SnugV2};

/// What the example `fit` needs to try other weights. It may change in any release.
#[doc(hidden)]
pub mod fitting {
    pub use crate::frozen::strip::Strip;
    pub use crate::frozen::weights::Weights;
}
