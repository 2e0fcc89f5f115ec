//! Two shelf packers with proved ratios for perimeter: [`Paid`] stays below 3.18 times the optimum
//! without turning a piece, and [`Spiral`] below 2.49 with rotation.
//!
//! ```
//! use boxwise_core::{Packer, Piece, Placement};
//! use boxwise_dynamic_shelf::Spiral;
//!
//! let mut spiral = Spiral::new();
//! assert_eq!(spiral.place(Piece::new(9.0, 4.0)?)?, Placement::at(0.0, 0.0));
//! assert_eq!(spiral.place(Piece::new(2.0, 1.0)?)?, Placement::at(0.0, 4.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! `docs/beyond.md` explains both rules and their proofs, and `docs/proofs` has the proofs in Coq.
//! The proofs are about real numbers. Here every edge is rounded outwards, so that rounding may
//! touch the ratio, by far less than the constants leave, but can never cause an overlap.
//!
//! Neither packer is dense. A [`Guard`] lends their guarantees to a packer that is.

mod classes;
mod guard;
mod paid;
mod shelf;
mod shelving;
mod spiral;
#[cfg(test)]
mod testing;
mod v1;

pub use guard::Guard;
pub use paid::Paid;
pub use shelving::Shelving;
pub use spiral::Spiral;
pub use v1::{Direction, DynamicShelf, Reason, Rule, Shelf, Shelved, Stack};

use boxwise_core::{Algorithm, register};

register!(
    Algorithm::new("dynshelf-trans", "2", |_| Ok(Box::new(Paid::new())))
        .about("Paid: rows and columns, each closed once it holds enough area")
        .guaranteeing(Paid::GUARANTEES)
);
register!(
    Algorithm::new("dynshelf-rot", "2", |_| Ok(Box::new(Spiral::new())))
        .about("Spiral: each new shelf runs along the longer side of the box")
        .rotating()
        .obeying_grain()
        .guaranteeing(Spiral::GUARANTEES)
);
