//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Snug with a shape that the user chose, and so with no guard.

use crate::frozen::greedy::Greedy;
use crate::frozen::weights::{Pricing, Weights};
use crate::shape::TargetShape;
use crate::walls::far_wall;
use crate::ways::Ways;
use boxwise_core::{PackError, Packer, Piece, Placement, Request, Response, Rotation, Shape};

#[derive(Debug)]
pub(crate) struct Shaped {
    rotation: Rotation,
    shape: TargetShape,
    padding: f64,
    greedy: Greedy,
}

impl Shaped {
    pub(crate) fn new(rotation: Rotation, shape: TargetShape, padding: f64) -> Self {
        Self {
            rotation,
            shape,
            padding,
            greedy: Greedy::new(Pricing::Basic, Weights::BOX, shape),
        }
    }
}

impl Packer for Shaped {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let piece = request.piece;
        let ways = Ways::of(piece, self.rotation.is_allowed());
        self.greedy.announce(&ways);
        let choice = self.greedy.choose(&ways, |_| true).ok_or_else(|| {
            let turned = if self.rotation.is_allowed() {
                ", even when turned"
            } else {
                ""
            };
            let [width, height, limit] = [piece.width(), piece.height(), self.shape.widest()]
                .map(|side| side - self.padding);
            PackError::DoesNotFit(format!(
                "{width}x{height} is too wide for width={limit}{turned}"
            ))
        })?;
        Ok(self.greedy.settle(request, &ways, &choice))
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.greedy.overlay();
        if let TargetShape::Strip(width) = self.shape {
            shapes.push(far_wall(width - self.padding, self.greedy.extent()[1]));
        }
        shapes
    }
}
