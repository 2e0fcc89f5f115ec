//! Rolls and sheets, and the decimal grid on which pieces go into them.

use crate::{Piece, Rotation};
use std::fmt;

/// What the pieces must stay inside: one strip, or any number of equal sheets.
///
/// A strip spans x from 0 to its width and grows upwards from y = 0. Sizes in a container are the
/// decimals that people typed, kept on its [`DecimalGrid`], so that 4 x 304.8 fills 1219.2 exactly.
///
/// It may have a [margin](Self::with_margin), which pieces keep clear of. Positions still count
/// from the container's own corner, so with a margin of 10 the first piece goes to (10, 10).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Container {
    width: f64,
    height: Option<f64>,
    margin: f64,
    grid: DecimalGrid,
}

/// Why a number cannot be a container's side or margin.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ContainerError {
    /// The side is out of range, or NaN.
    #[error("a container's sides must be numbers from 0.000001 to 1e10, and {0} is not")]
    OutOfRange(f64),
    /// The side is less than one step of the grid that the other side needs.
    #[error("a sheet this long keeps sizes in steps of {step}, and its side {side} is less")]
    BelowOneStep {
        /// The shorter side.
        side: f64,
        /// The grid's step.
        step: f64,
    },
    /// The margin is negative or NaN.
    #[error("a margin must be 0 or more, and {0} is not")]
    BadMargin(f64),
    /// The margins at opposite edges meet.
    #[error("a margin of {margin} at both edges leaves nothing of a side of {side}")]
    MarginTooWide {
        /// The margin.
        margin: f64,
        /// The shorter side.
        side: f64,
    },
}

impl Container {
    /// A roll of this width and of unlimited length.
    pub fn strip(width: f64) -> Result<Self, ContainerError> {
        Self::new(width, None)
    }

    /// Sheets of this size, as many as it takes.
    pub fn sheet(width: f64, height: f64) -> Result<Self, ContainerError> {
        Self::new(width, Some(height))
    }

    fn new(width: f64, height: Option<f64>) -> Result<Self, ContainerError> {
        let sides = [width, height.unwrap_or(width)];
        if let Some(&side) = sides.iter().find(|side| !(1e-6..=1e10).contains(*side)) {
            return Err(ContainerError::OutOfRange(side));
        }
        let grid = DecimalGrid::suiting(sides[0].max(sides[1]));
        let kept = |side: f64| match grid.steps_down(side) {
            0.0 => Err(ContainerError::BelowOneStep {
                side,
                step: grid.length(1.0),
            }),
            steps => Ok(grid.length(steps)),
        };
        Ok(Self {
            width: kept(width)?,
            height: height.map(kept).transpose()?,
            margin: 0.0,
            grid,
        })
    }

    /// The same container with `margin` kept clear at every edge, rounded up to the grid.
    ///
    /// A strip keeps it at both ends too, so its length runs to the far margin's outer edge.
    pub fn with_margin(self, margin: f64) -> Result<Self, ContainerError> {
        if margin.is_nan() || margin < 0.0 {
            return Err(ContainerError::BadMargin(margin));
        }
        let side = self.width.min(self.height.unwrap_or(f64::INFINITY));
        let steps = self.grid.steps_up(margin.abs());
        if 2.0 * steps >= self.grid.steps(side) {
            return Err(ContainerError::MarginTooWide { margin, side });
        }
        let margin = self.grid.length(steps);
        Ok(Self { margin, ..self })
    }

    /// The width of the band along the edges that stays clear.
    pub fn margin(self) -> f64 {
        self.margin
    }

    /// What lies within the margins, as a container on the same grid.
    #[inline]
    #[must_use]
    pub fn usable(self) -> Self {
        if self.margin == 0.0 {
            return self;
        }
        let grid = self.grid;
        let narrowed = |side: f64| grid.length(grid.steps(side) - 2.0 * grid.steps(self.margin));
        Self {
            width: narrowed(self.width),
            height: self.height.map(narrowed),
            margin: 0.0,
            grid,
        }
    }

    /// The side along x.
    pub fn width(self) -> f64 {
        self.width
    }

    /// A sheet's side along y. A strip has none.
    pub fn height(self) -> Option<f64> {
        self.height
    }

    /// Whether these are sheets, and not a strip.
    pub fn has_sheets(self) -> bool {
        self.height.is_some()
    }

    /// The grid on which sizes and positions are kept.
    pub fn grid(self) -> DecimalGrid {
        self.grid
    }

    /// Whether the piece, alone, fits within the margins in some allowed orientation.
    pub fn holds(self, piece: Piece, rotation: Rotation) -> bool {
        let Self { width, height, .. } = self.usable();
        let fits = |piece: Piece| {
            piece.width() <= width && height.is_none_or(|most| piece.height() <= most)
        };
        fits(piece) || (rotation.is_allowed() && fits(piece.turned()))
    }
}

impl fmt::Display for Container {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.height {
            Some(height) => write!(f, "a sheet of {}x{height}", self.width)?,
            None => write!(f, "a strip {} wide", self.width)?,
        }
        if self.margin > 0.0 {
            write!(f, " with a margin of {}", self.margin)?;
        }
        Ok(())
    }
}

/// Lengths as whole numbers of steps of 10^-places.
///
/// An `f64` stands for the decimal that it prints as. Whole numbers add exactly, and a length of up
/// to [`MOST_STEPS`](Self::MOST_STEPS) prints as the very decimal that it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DecimalGrid {
    places: u32,
}

impl DecimalGrid {
    /// Every decimal of up to 15 digits survives the trip through an `f64`.
    pub const MOST_STEPS: f64 = 1e15;
    /// The grid whose steps are whole units.
    pub const WHOLE: Self = Self { places: 0 };

    /// Six places, enough for 1/64; fewer where `side` would pass 1e11 steps, which leaves a piece
    /// room to be ten times as long.
    fn suiting(side: f64) -> Self {
        let grids = (0..=6).rev().map(|places| Self { places });
        grids
            .into_iter()
            .find(|grid| side * grid.steps_in_a_unit() <= 1e11)
            .unwrap_or(Self::WHOLE)
    }

    /// How many decimal places are kept.
    pub fn places(self) -> u32 {
        self.places
    }

    /// 10^places.
    #[inline]
    pub fn steps_in_a_unit(self) -> f64 {
        10_u32.pow(self.places).into()
    }

    /// The length of so many steps.
    #[inline]
    pub fn length(self, steps: f64) -> f64 {
        steps / self.steps_in_a_unit()
    }

    /// The whole number of steps nearest to `length`.
    #[inline]
    pub fn steps(self, length: f64) -> f64 {
        (length * self.steps_in_a_unit()).round()
    }

    /// The fewest steps that cover `length`.
    #[inline]
    pub fn steps_up(self, length: f64) -> f64 {
        let nearest = self.steps(length);
        if self.length(nearest) < length {
            nearest + 1.0
        } else {
            nearest
        }
    }

    /// The most steps that fit in `length`.
    #[inline]
    pub fn steps_down(self, length: f64) -> f64 {
        -self.steps_up(-length)
    }
}

/// A [`Container`] as a packer sees it.
///
/// Its sides, and those of every piece, are whole numbers of the grid's steps, with the padding
/// already added to both and the margins taken off. So plain sums are exact, and the packer needs no
/// thought of either. It answers in steps too, from (0, 0) at the corner within the margins. On
/// sheets it names one that is open, or the next, with
/// [`Placement::on_sheet`](crate::Placement::on_sheet). Every piece that it gets fits an empty bin.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bin {
    /// The side along x.
    pub width: f64,
    /// The side along y; infinite for a strip.
    pub height: f64,
    /// Turns steps into the user's lengths, for explanations.
    pub grid: DecimalGrid,
    /// The steps that were added to each side of the container and of every piece.
    pub padding: f64,
    /// The steps from each edge of the container to the bin.
    pub margin: f64,
}

impl Bin {
    /// What lies within the container's margins, with `padding` added, since no gap is needed
    /// beyond the last piece.
    #[inline]
    pub fn of(container: Container, padding: f64) -> Self {
        let grid = container.grid;
        let padding = grid.steps_up(padding);
        let margin = grid.steps(container.margin);
        let widened = |side: f64| grid.steps(side) - 2.0 * margin + padding;
        let height = container.height.map_or(f64::INFINITY, widened);
        Self {
            width: widened(container.width),
            height,
            grid,
            padding,
            margin,
        }
    }

    /// A coordinate of the bin as the user sees it: a length from the container's corner.
    #[inline]
    pub fn position(self, steps: f64) -> f64 {
        self.grid.length(steps + self.margin)
    }

    /// The bin's nearest coordinate to a [`position`](Self::position).
    #[inline]
    pub fn steps_to(self, position: f64) -> f64 {
        self.grid.steps(position) - self.margin
    }

    /// Whether these are sheets, and not a strip.
    pub fn has_sheets(self) -> bool {
        self.height.is_finite()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_decimals_are_whole_steps_and_finer_ones_round_outwards() {
        let grid = Container::strip(1219.2).unwrap().grid();
        assert_eq!(4.0 * grid.steps_up(304.8), grid.steps_down(1219.2));
        assert_eq!(10.0 * grid.steps_up(0.1), grid.steps_down(1.0));
        assert_eq!(
            (grid.steps_down(1.0 / 3.0), grid.steps_up(1.0 / 3.0)),
            (333_333.0, 333_334.0)
        );
        assert_eq!(
            (grid.steps_up(1e-9), grid.steps_up(0.015625)),
            (1.0, 15625.0)
        );
    }

    #[test]
    fn a_margin_is_exact_and_must_leave_something() {
        let sheet = Container::sheet(1.0, 0.5).unwrap();
        let usable = sheet.with_margin(0.15).unwrap().usable();
        assert_eq!((usable.width(), usable.height()), (0.7, Some(0.2)));
        assert_eq!(sheet.with_margin(1e-9).unwrap().margin(), 1e-6);
        assert_eq!(sheet.with_margin(0.0), Ok(sheet));
        for margin in [0.25, -1.0, f64::NAN, f64::INFINITY] {
            assert!(sheet.with_margin(margin).is_err(), "{margin}");
        }
    }

    #[test]
    fn a_huge_container_keeps_fewer_places() {
        let places = |side| {
            Container::sheet(1.0, side)
                .map(|sheet| sheet.grid().places())
                .ok()
        };
        assert_eq!(
            [1e5, 1e5 + 1.0, 1e10].map(places),
            [Some(6), Some(5), Some(1)]
        );
        assert_eq!([0.0, -1.0, f64::NAN, 2e10].map(places), [None; 4]);
        let (side, step) = (0.01, 0.1);
        let too_thin = ContainerError::BelowOneStep { side, step };
        assert_eq!(Container::sheet(side, 1e10), Err(too_thin));
    }
}
