use crate::{Piece, Placement, Request, Response, Shape};

/// An online algorithm at work on one stream.
///
/// The same pieces must always get the same placements, on any platform, or its logs will not
/// verify: avoid clocks, hash order, `powf`, `log2` and `exp`.
pub trait Packer: Send {
    /// Chooses the place of `piece`, for good. An error ends the run.
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError>;

    /// The long form of [`place`](Self::place), which the engine calls instead for a piece with a
    /// grain, or to ask why. Asking why must not change a placement, now or later.
    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        self.place(request.piece).map(Response::from)
    }

    /// The packer's inner structure at this moment, for the screen and for pictures.
    fn overlay(&self) -> Vec<Shape> {
        Vec::new()
    }

    /// After an error, any longer account of it, such as a traceback from another language.
    fn error_output(&self) -> Option<String> {
        None
    }
}

/// Why a packer gave no placement.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PackError {
    /// The piece is so small beside its coordinates that `f64` cannot express its place.
    #[error(
        "f64 cannot hold a valid placement: the piece is too small for its distance from the origin"
    )]
    Precision,
    /// The piece breaks a limit that the user set, such as a strip's width.
    #[error("it does not fit: {0}")]
    DoesNotFit(String),
    /// Any other cause.
    #[error("{0}")]
    Other(String),
}
