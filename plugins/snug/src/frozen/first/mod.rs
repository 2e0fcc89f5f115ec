//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Version 1, which stays for its logs: no placement that it makes may change.
//!
//! It shares the greedy packer with version 2. Its own is a guard that falls back on bricks.

mod guard;
mod reserve;
mod shaped;

use crate::frozen::greedy::Greedy;
use crate::frozen::weights::{Pricing, Weights};
use crate::shape::{ShapeOption, TargetShape};
use boxwise_core::{
    OptionError, Options, PackError, Packer, Piece, Placement, Request, Response, Rotation, Shape,
};
use guard::Guard;
use shaped::Shaped;

pub(crate) fn start(
    rotation: Rotation,
    options: Options<'_>,
) -> Result<Box<dyn Packer>, OptionError> {
    let padding = options.padding();
    let shape = match ShapeOption::read(options)? {
        None => return Ok(Box::new(Snug::new(rotation))),
        Some(ShapeOption::Aspect(aspect)) => TargetShape::Aspect(aspect),
        Some(ShapeOption::Width(width)) => TargetShape::strip(width, padding),
    };
    Ok(Box::new(Shaped::new(rotation, shape, padding)))
}

/// Version 1 of the snug packer, which promises no ratio. New code wants [`SnugV3`](crate::SnugV3).
#[derive(Debug)]
pub struct Snug {
    greedy: Greedy,
    guard: Guard,
}

impl Snug {
    /// A packer that aims for a square box.
    pub fn new(rotation: Rotation) -> Self {
        Self {
            greedy: Greedy::new(Pricing::Basic, Weights::BOX, TargetShape::SQUARE),
            guard: Guard::new(rotation),
        }
    }
}

impl Packer for Snug {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    #[inline]
    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        self.guard.respond(request, &mut self.greedy)
    }

    fn overlay(&self) -> Vec<Shape> {
        [self.greedy.overlay(), self.guard.overlay()].concat()
    }
}
