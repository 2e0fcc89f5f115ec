//! The two walls of a strip.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use crate::shape::TargetShape;
use crate::ways::Ways;
use boxwise_core::exact::{add_down, add_up};
use boxwise_core::{PackError, Piece, Rect, Shape, ShapeKind};

/// The strip from x = 0 to `width`, for pieces that arrive with `padding`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Walls {
    /// Without the padding.
    pub(crate) width: f64,
    pub(crate) padding: f64,
}

impl Walls {
    pub(crate) fn shape(self) -> TargetShape {
        TargetShape::strip(self.width, self.padding)
    }

    /// The ways in which a piece may lie between the walls.
    #[inline]
    pub(crate) fn ways(self, piece: Piece, may_turn: bool) -> Ways {
        let Self { width, padding } = self;
        let mut ways = Ways::of(piece, may_turn);
        // Padding rounds a piece up and the strip down. A piece as wide as the strip has no
        // neighbour on its right, so it can do without that last bit of its padding.
        ways.narrow(add_up(width, padding), add_down(width, padding));
        ways
    }

    /// The error for a piece that is too wide.
    #[cold]
    pub(crate) fn refusal(self, piece: Piece, may_turn: bool) -> PackError {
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
        let [width, height] = [piece.width(), piece.height()].map(typed);
        let turned = if may_turn { ", even when turned" } else { "" };
        PackError::DoesNotFit(format!(
            "{width}x{height} is too wide for width={}{turned}",
            self.width
        ))
    }
}

/// A strip's far wall, for an overlay.
pub(crate) fn far_wall(width: f64, length: f64) -> Shape {
    let line = Rect::new(width, 0.0, 0.0, length);
    Shape::new(ShapeKind::Limit, line).meaning("edge of the strip")
}
