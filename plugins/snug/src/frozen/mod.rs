//! Frozen: versions 1 and 2, in a box and in a strip. Their logs must verify and resume, so no
//! placement that this folder makes may change. New work belongs outside it.
//!
//! The two share a greedy packer. [`first`] falls back on bricks. [`second`] falls back on the
//! first dynamic shelves, and has a second set of prices and a plan of rows for sorted slivers.

mod box_cost;
mod first;
mod forecast;
mod frontier;
mod greedy;
mod growth;
mod guard;
mod limits;
mod price;
mod second;
mod space_list;
mod strip;
mod weights;

pub use first::Snug;
pub use second::SnugV2;

use crate::shape::{OPTIONS, ShapeOption};
use crate::sheets;
use boxwise_core::Rotation::{self, Allowed, Forbidden};
use boxwise_core::{Algorithm, OptionError, Options, Packer, register};
use boxwise_dynamic_shelf::Rule;
use strip::Strip;

register!(
    Algorithm::new("snug-trans", "2", |options| start(Forbidden, options))
        .about("The second snug, kept for its logs")
        .guaranteeing(&[Rule::of(Forbidden).guarantee()])
        .with_options(OPTIONS)
        .filling_containers()
        .following_plans()
);
register!(
    Algorithm::new("snug-rot", "2", |options| start(Allowed, options))
        .about("The second snug that turns pieces, kept for its logs")
        .rotating()
        .obeying_grain()
        .guaranteeing(&[Rule::of(Allowed).guarantee()])
        .with_options(OPTIONS)
        .filling_containers()
        .following_plans()
);
register!(
    Algorithm::new("snug-trans", "1", |options| first::start(
        Forbidden, options
    ))
    .about("The first snug, kept for its logs")
    .with_options(OPTIONS)
);
register!(
    Algorithm::new("snug-rot", "1", |options| first::start(Allowed, options))
        .about("The first snug that turns pieces, kept for its logs")
        .rotating()
        .with_options(OPTIONS)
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
            Box::new(Strip::new(rotation, width, padding))
        }
        (None, Some(ShapeOption::Aspect(aspect))) => {
            Box::new(SnugV2::with_aspect(rotation, aspect))
        }
        (None, None) => Box::new(SnugV2::new(rotation)),
    })
}
