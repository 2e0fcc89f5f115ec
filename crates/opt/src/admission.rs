//! Puts a [`Problem`] in a container, once every piece is known to fit it.

use crate::container;
use crate::problem::Problem;
use boxwise_core::{DecimalGrid, Piece, Rotation};
use boxwise_engine::{Spacing, SpacingError};

/// A piece that cannot go into the container.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("piece {index} ({piece}): {cause}")]
#[non_exhaustive]
pub struct Misfit {
    /// The piece's index, from 0.
    pub index: usize,
    /// The piece.
    pub piece: Piece,
    /// Why it cannot.
    pub cause: SpacingError,
}

impl<'a> Problem<'a> {
    /// The same pieces in the container of `spacing`, with its padding between them.
    ///
    /// The goal becomes the strip's length or the number of sheets. Without a container nothing
    /// changes. The error names the first piece that cannot go in.
    pub fn within(self, spacing: Spacing) -> Result<Self, Misfit> {
        match spacing.container() {
            Some(_) => Self { spacing, ..self }.admitted(),
            None => Ok(self),
        }
    }

    /// Never turns a piece whose entry in `grain` is true. A piece with no entry is free.
    ///
    /// It fails only in a container, on a piece that would have to be turned.
    pub fn with_grain(self, grain: &'a [bool]) -> Result<Self, Misfit> {
        let grain = &grain[..grain.len().min(self.pieces.len())];
        let matters = self.rotation.is_allowed() && grain.contains(&true);
        let grain = if matters { grain } else { &[] };
        Self { grain, ..self }.admitted()
    }

    /// The problem, unless it has a container and a piece that cannot go into it.
    fn admitted(self) -> Result<Self, Misfit> {
        let Some(bin) = self.spacing.bin() else {
            return Ok(self);
        };
        let misfit = |index: usize, cause| Misfit {
            index,
            piece: self.pieces[index],
            cause,
        };
        let mut end_to_end = 0.0;
        for (index, &piece) in self.pieces.iter().enumerate() {
            let rotation = Rotation::allowed_if(self.may_turn(index));
            let padded = self.spacing.admit(piece, rotation);
            end_to_end += padded
                .map_err(|cause| misfit(index, cause))?
                .upright()
                .height();
        }
        // Positions are exact only so far up a strip, and the search needs a first packing below that.
        let longest = DecimalGrid::MOST_STEPS - 2.0 * bin.margin;
        let may_be_too_long = !bin.has_sheets() && end_to_end > longest;
        if may_be_too_long && let Some(index) = container::first_piece_too_high(&self, bin, longest)
        {
            let most = bin.grid.length(DecimalGrid::MOST_STEPS);
            return Err(misfit(index, SpacingError::TooManySteps(most)));
        }
        Ok(self)
    }
}
