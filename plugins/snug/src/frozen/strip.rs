//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Version 2 in a strip, whether that is a container or `width=`.

use crate::frozen::greedy::Greedy;
use crate::frozen::weights::{Pricing, Weights};
use crate::shape::TargetShape;
use crate::ways::Ways;
use boxwise_core::exact::{add_down, add_up};
use boxwise_core::{
    Bin, PackError, Packer, Piece, Placement, Rect, Request, Response, Rotation, Shape, ShapeKind,
};

/// The greedy packer between two walls, where only the length counts.
#[derive(Debug)]
pub struct Strip {
    rotation: Rotation,
    /// Without the padding, which every piece arrives with.
    width: f64,
    padding: f64,
    greedy: Greedy,
}

impl Strip {
    /// The strip from x = 0 to `width`, for pieces that arrive with `padding`.
    pub fn new(rotation: Rotation, width: f64, padding: f64, weights: Weights) -> Self {
        let shape = TargetShape::strip(width, padding);
        Self {
            rotation,
            width,
            padding,
            greedy: Greedy::new(Pricing::Extended, weights, shape),
        }
    }

    pub(crate) fn filling(rotation: Rotation, bin: Bin) -> Self {
        let width = bin.width - bin.padding;
        let mut strip = Self::new(rotation, width, bin.padding, Weights::STRIP);
        strip.greedy = strip.greedy.counting_in(bin.grid);
        strip
    }

    #[cold]
    fn refusal(&self, piece: Piece, may_turn: bool) -> PackError {
        // Taking the padding off again leaves noise in the last digits.
        let typed = |padded: f64| {
            let side = padded - self.padding;
            let rounded = format!("{side:.11e}").parse().unwrap_or(side);
            if add_up(rounded, self.padding) == padded {
                rounded
            } else {
                side
            }
        };
        let (width, height, limit) = (typed(piece.width()), typed(piece.height()), self.width);
        let turned = if may_turn { ", even when turned" } else { "" };
        PackError::DoesNotFit(format!(
            "{width}x{height} is too wide for width={limit}{turned}"
        ))
    }
}

impl Packer for Strip {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    #[inline]
    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let may_turn = self.rotation.is_allowed() && !request.has_grain;
        let mut ways = Ways::of(request.piece, may_turn);
        // Padding rounds a piece up and the strip down. A piece as wide as the strip has no
        // neighbour on its right, so it can do without that last bit of its padding.
        let (width, padding) = (self.width, self.padding);
        ways.narrow(add_up(width, padding), add_down(width, padding));
        self.greedy.announce(&ways);
        let choice = self.greedy.choose(&ways, |_| true);
        let mut choice = choice.ok_or_else(|| self.refusal(request.piece, may_turn))?;
        // Prices shun a place that leaves a useless gap. Where every row must leave one, as with equal
        // pieces, they would lengthen the strip for ever rather than finish a row.
        let length = self.greedy.extent()[1];
        if choice.place.high[1] > length {
            choice = self
                .greedy
                .choose(&ways, |corner| corner[1] <= length)
                .unwrap_or(choice);
        }
        Ok(self.greedy.settle(request, &ways, &choice))
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.greedy.overlay();
        shapes.push(wall(self.width, &self.greedy));
        shapes
    }
}

/// The strip's far edge, as high as the pieces.
pub(crate) fn wall(width: f64, greedy: &Greedy) -> Shape {
    let line = Rect::new(width, 0.0, 0.0, greedy.extent()[1]);
    Shape::new(ShapeKind::Limit, line).meaning("edge of the strip")
}
