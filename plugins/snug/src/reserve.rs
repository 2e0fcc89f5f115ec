//! Bricks, mirrored into a quadrant next to the greedy pieces' own.

use crate::outline::Extent;
use boxwise_brick::{Bricks, Variant};
use boxwise_core::{PackError, Packer, Piece, Placement, Rect, Rotation, Shape};

/// Where the bricks lie, seen from the greedy box.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flank {
    Left,
    Below,
}

impl Flank {
    /// The flank that lengthens the shorter side.
    pub(crate) fn cheapest_for(extent: Extent) -> Self {
        if extent.width <= extent.height { Self::Left } else { Self::Below }
    }

    /// The side of the greedy box to which bricks on this flank add.
    pub(crate) fn lengthens(self, extent: Extent) -> f64 {
        match self {
            Self::Left => extent.width,
            Self::Below => extent.height,
        }
    }

    /// The far edge is rounded up, so the image lies within that of the room that the bricks gave.
    fn mirror(self, rect: Rect) -> Rect {
        match self {
            Self::Left => Rect { x: -rect.right(), ..rect },
            Self::Below => Rect { y: -rect.top(), ..rect },
        }
    }
}

#[derive(Debug)]
pub(crate) struct Reserve {
    bricks: Bricks,
    flank: Flank,
}

impl Reserve {
    pub(crate) fn new(rotation: Rotation, flank: Flank) -> Self {
        let variant = if rotation.is_allowed() { Variant::Rotation } else { Variant::Translation };
        Self { bricks: Bricks::new(variant), flank }
    }

    pub(crate) fn flank(&self) -> Flank {
        self.flank
    }
}

impl Packer for Reserve {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        let placement = self.bricks.place(piece)?;
        let image = self.flank.mirror(placement.rect(piece));
        Ok(Placement::at(image.x, image.y).turned_if(placement.rotated))
    }

    fn overlay(&self) -> Vec<Shape> {
        self.bricks.overlay().into_iter().map(|shape| Shape::new(shape.kind, self.flank.mirror(shape.rect))).collect()
    }
}
