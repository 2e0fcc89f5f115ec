//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Bricks, mirrored into a quadrant next to the greedy pieces' own.

use crate::space::Pair;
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
    pub(crate) fn cheapest_for([width, height]: Pair) -> Self {
        if width <= height {
            Self::Left
        } else {
            Self::Below
        }
    }

    /// The side of the greedy box to which bricks on this flank add.
    pub(crate) fn lengthens(self, [width, height]: Pair) -> f64 {
        match self {
            Self::Left => width,
            Self::Below => height,
        }
    }

    /// The far edge is rounded up, so the image lies within that of the space that the bricks gave.
    fn mirror(self, rect: Rect) -> Rect {
        match self {
            Self::Left => Rect {
                x: -rect.right(),
                ..rect
            },
            Self::Below => Rect {
                y: -rect.top(),
                ..rect
            },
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
        let variant = if rotation.is_allowed() {
            Variant::Rotation
        } else {
            Variant::Translation
        };
        Self {
            bricks: Bricks::new(variant),
            flank,
        }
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
        self.bricks
            .overlay()
            .into_iter()
            .map(|mut shape| {
                shape.rect = self.flank.mirror(shape.rect);
                shape
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use boxwise_engine::Referee;
    use boxwise_streams::Generator;

    #[test]
    fn mirrored_bricks_are_valid_and_stay_in_their_quadrant() {
        for (flank, rotation) in [
            (Flank::Left, Rotation::Allowed),
            (Flank::Below, Rotation::Forbidden),
        ] {
            let (mut reserve, mut referee) =
                (Reserve::new(rotation, flank), Referee::new(rotation));
            for piece in Generator::find("slivers").unwrap().start(2000, 1) {
                let placement = reserve.place(piece).unwrap();
                referee.accept(piece, placement).unwrap();
                let rect = placement.rect(piece);
                let (end, start) = if flank == Flank::Left {
                    (rect.right(), rect.y)
                } else {
                    (rect.top(), rect.x)
                };
                assert!(end <= 0.0 && start >= 0.0, "{rect}");
            }
        }
    }
}
