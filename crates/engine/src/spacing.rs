use boxwise_core::exact::add_up;
use boxwise_core::{Bin, Container, ContainerError, Piece, Placement, Rect, Rotation};

/// Where pieces may go, whatever the packer: a gap between them, whole positions, a container.
///
/// The engine applies these around the packer, which sees only plain pieces. It grows each piece by
/// the padding and, in a container, counts it in whole steps of the container's grid
/// ([`pad`](Self::pad)); then it turns the answer back ([`settle`](Self::settle)).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spacing {
    padding: f64,
    snap: bool,
    container: Option<Container>,
}

/// Why spacing cannot be applied.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SpacingError {
    /// The padding is negative, too large or NaN.
    #[error("the padding {0} is not a number from 0 to 1e12")]
    BadPadding(f64),
    /// Flooring positions is only safe for whole sizes.
    #[error("--snap needs whole-number sides")]
    NotWhole,
    /// The padded piece is too large.
    #[error("with its padding, a side is above 1e12")]
    TooLarge,
    /// The padded piece has more steps than a side may have.
    #[error(
        "with its padding, a side is above {0:e}, the most that this container's decimal places allow"
    )]
    TooManySteps(f64),
    /// The piece alone is too large for the container.
    #[error("it does not fit {container}{}", if *fits_turned { ", unless it is turned" } else { ", turned or not" })]
    NoRoom {
        /// The container.
        container: Container,
        /// Whether it would fit if it could be turned.
        fits_turned: bool,
    },
    /// The open plane has no edge to keep a margin to.
    #[error("--margin needs --sheet WxH or --strip W")]
    MarginWithoutContainer,
    /// The container cannot have this margin.
    #[error(transparent)]
    Margin(#[from] ContainerError),
}

impl Spacing {
    /// At least `padding` between pieces and, with `snap`, whole positions.
    pub fn new(padding: f64, snap: bool) -> Result<Self, SpacingError> {
        if !(0.0..=Piece::MAX_SIDE).contains(&padding) {
            return Err(SpacingError::BadPadding(padding));
        }
        Ok(Self {
            padding: if snap { padding.ceil() } else { padding },
            snap,
            container: None,
        })
    }

    /// The same inside a container, or in the open plane. No padding is kept to a container's edge.
    #[must_use]
    pub fn within(self, container: impl Into<Option<Container>>) -> Self {
        Self {
            container: container.into(),
            ..self
        }
    }

    /// The same with `margin` kept clear at the container's edges, so call it after
    /// [`within`](Self::within). Snapping rounds it up to a whole number. Any spacing takes 0.
    pub fn with_margin(self, margin: f64) -> Result<Self, SpacingError> {
        let Some(container) = self.container else {
            return (margin == 0.0)
                .then_some(self)
                .ok_or(SpacingError::MarginWithoutContainer);
        };
        let mut container = container.with_margin(margin)?;
        if self.snap {
            container = container.with_margin(margin.ceil())?;
        }
        Ok(self.within(container))
    }

    /// The container's margin, or 0.
    pub fn margin(self) -> f64 {
        self.container.map_or(0.0, Container::margin)
    }

    /// The gap between pieces, rounded up to a whole number when snapping.
    pub fn padding(self) -> f64 {
        self.padding
    }

    /// Whether positions are whole.
    pub fn snaps(self) -> bool {
        self.snap
    }

    /// The container, if there is one.
    pub fn container(self) -> Option<Container> {
        self.container
    }

    /// The container as a packer sees it.
    #[inline]
    pub fn bin(self) -> Option<Bin> {
        self.container
            .map(|container| Bin::of(container, self.padding))
    }

    /// Whether the packer's placements go out unchanged, so that its guarantees hold.
    pub fn is_plain(self) -> bool {
        self == Self::default()
    }

    /// The piece as it is measured and recorded: in a container, rounded up to the grid.
    #[inline]
    pub fn rounded(self, piece: Piece) -> Piece {
        let Some(grid) = self.container.map(Container::grid) else {
            return piece;
        };
        let round = |side: f64| grid.length(grid.steps_up(side)).max(side);
        Piece::clamped(round(piece.width()), round(piece.height()))
    }

    /// The piece as the packer sees it, if it can be placed at all.
    #[inline]
    pub fn admit(self, piece: Piece, rotation: Rotation) -> Result<Piece, SpacingError> {
        match self.container {
            Some(container) if !container.holds(piece, rotation) => Err(SpacingError::NoRoom {
                container,
                fits_turned: container.holds(piece, Rotation::Allowed),
            }),
            _ => self.pad(piece),
        }
    }

    /// The piece as the packer sees it: grown to the right and upwards, and in a container's steps.
    #[inline]
    pub fn pad(self, piece: Piece) -> Result<Piece, SpacingError> {
        if self.snap && !piece.is_whole() {
            return Err(SpacingError::NotWhole);
        }
        match self.bin() {
            Some(Bin { grid, padding, .. }) => {
                let steps = |side: f64| grid.steps_up(side) + padding;
                Piece::new(steps(piece.width()), steps(piece.height()))
                    .map_err(|_| SpacingError::TooManySteps(grid.length(Piece::MAX_SIDE)))
            }
            None if self.padding == 0.0 => Ok(piece),
            None => Piece::new(
                add_up(piece.width(), self.padding),
                add_up(piece.height(), self.padding),
            )
            .map_err(|_| SpacingError::TooLarge),
        }
    }

    /// A packer's answer as the user sees it.
    ///
    /// Flooring keeps a packing of whole pieces valid: x + w <= x' gives floor x + w <= floor x'.
    #[inline]
    pub fn settle(self, mut placement: Placement) -> Placement {
        let bin = self.bin();
        let settle = |position: f64| {
            let position = bin.map_or(position, |bin| bin.position(position.floor()));
            // Adding zero turns -0 into 0, which is what people expect to read.
            0.0 + if self.snap {
                position.floor()
            } else {
                position
            }
        };
        (placement.x, placement.y) = (settle(placement.x), settle(placement.y));
        placement
    }

    /// A place as the packer sees it, which [`settle`](Self::settle) turns back. Only a container
    /// has planned places.
    pub(crate) fn in_bin(self, mut placement: Placement) -> Option<Placement> {
        let bin = self.bin()?;
        (placement.x, placement.y) = (bin.steps_to(placement.x), bin.steps_to(placement.y));
        Some(placement)
    }

    /// A region that a packer drew, in the user's lengths.
    pub(crate) fn settle_region(self, rect: Rect) -> Rect {
        let Some(bin) = self.bin() else {
            return rect;
        };
        let [x, y] = [rect.x, rect.y].map(|steps| bin.position(steps));
        let [width, height] = [rect.width, rect.height].map(|steps| bin.grid.length(steps));
        Rect::new(x, y, width, height)
    }
}
