//! A packer that is dense on ordinary streams and has a proved perimeter ratio on all.
//!
//! ```
//! use boxwise_core::{Packer, Piece, Placement, Rotation};
//! use boxwise_snug::SnugV3;
//!
//! let mut snug = SnugV3::new(Rotation::Forbidden);
//! assert_eq!(snug.place(Piece::new(3.0, 2.0)?)?, Placement::at(0.0, 0.0));
//! assert_eq!(snug.place(Piece::new(3.0, 1.0)?)?, Placement::at(0.0, 2.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! ```text
//!   |  :    :         :
//!   |##:    :####     :      Pieces grow a box from the origin. Each takes the corner of a free
//!   |#######:######...:..    space that is likely to waste least. The largest spaces are the
//!   |###[    ]#####   :      frontier, and the rest are filed by size.
//!   |##############...:..
//!   |#################:
//!   +---------------------
//! ```
//!
//! A cap keeps the box near the least perimeter. A guard keeps it small enough that dynamic shelves
//! could take over at any moment, and gives them any piece that has no other place, which ordinary
//! streams never need. So the perimeter stays below 3.18 times the optimum, or 2.62 times with
//! rotation; `docs/beyond.md` has the proofs. Nothing is promised for area.
//!
//! The time for a piece does not grow with the number of pieces, and memory is linear in it.

// Version 3 is `plane`, `strip` and `sheets`, the first two built on `greedy`. The old versions are
// in `frozen`. They use the small modules here too, and each of those says so.
mod filed;
mod frozen;
mod greedy;
mod likeness;
mod plane;
mod ranked;
mod rates;
mod reason;
mod shape;
mod sheets;
mod space;
mod strip;
mod walls;
mod ways;
mod weights;

pub use frozen::{Snug, SnugV2};
pub use plane::SnugV3;

/// What the example `fit` needs to try other weights. It may change in any release.
#[doc(hidden)]
pub mod fitting {
    pub use crate::strip::Strip;
    pub use crate::weights::Weights;
}

use boxwise_core::Rotation::{self, Allowed, Forbidden};
use boxwise_core::{Algorithm, OptionError, Options, Packer, register};
use boxwise_dynamic_shelf::Guard;
use shape::{OPTIONS, ShapeOption};
use strip::Strip;
use weights::Weights;

register!(
    Algorithm::new("snug-trans", "3", |options| start(Forbidden, options))
        .about("Fits each piece tightly and grows the box little; dense, with a guarantee")
        .guaranteeing(Guard::guarantees(Forbidden))
        .with_options(OPTIONS)
        .filling_containers()
        .following_plans()
        .preferred(3)
);
register!(
    Algorithm::new("snug-rot", "3", |options| start(Allowed, options))
        .about("Snug, turning a piece where that fits better")
        .rotating()
        .obeying_grain()
        .guaranteeing(Guard::guarantees(Allowed))
        .with_options(OPTIONS)
        .filling_containers()
        .following_plans()
);

fn start(rotation: Rotation, options: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
    Ok(match (options.bin(), ShapeOption::read(options)?) {
        (Some(bin), _) if bin.has_sheets() => return sheets::start(rotation, bin, options),
        (Some(_), Some(option)) => {
            let reason = "the strip fixes the shape already; leave the option out";
            return Err(options.invalid(option.key(), reason));
        }
        (Some(bin), None) => Box::new(Strip::filling(rotation, bin)),
        (None, Some(ShapeOption::Width(width))) => {
            let padding = options.padding();
            Box::new(Strip::new(rotation, width, padding, Weights::STRIP))
        }
        (None, Some(ShapeOption::Aspect(aspect))) => {
            Box::new(SnugV3::with_aspect(rotation, aspect))
        }
        (None, None) => Box::new(SnugV3::new(rotation)),
    })
}
