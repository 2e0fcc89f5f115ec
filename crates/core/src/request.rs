//! The long form of a question to a packer, and of its answer.

use crate::{Arrival, Piece, Placement, Rect};

/// A piece to place, with whatever else is asked of the packer.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Request {
    /// The piece.
    pub piece: Piece,
    /// The piece must not be turned, even by an algorithm that rotates, as for wood with a grain.
    /// Only an algorithm that is [`obeying_grain`](crate::Algorithm::obeying_grain) is asked this.
    pub has_grain: bool,
    /// Somebody would like to know why the piece goes where it does.
    pub wants_explanation: bool,
    /// The packer must answer with this place, which a plan for the whole list chose. Only an
    /// algorithm that is [`following_plans`](crate::Algorithm::following_plans) is asked this, and
    /// only in a container.
    ///
    /// A plan uses untouched material: the strip above every earlier piece, or new sheets, which it
    /// fills one after another.
    pub planned: Option<Placement>,
}

impl From<Piece> for Request {
    #[inline]
    fn from(piece: Piece) -> Self {
        Self {
            piece,
            has_grain: false,
            wants_explanation: false,
            planned: None,
        }
    }
}

impl From<&Arrival> for Request {
    #[inline]
    fn from(arrival: &Arrival) -> Self {
        Self {
            has_grain: arrival.has_grain,
            planned: arrival.planned,
            ..arrival.piece.into()
        }
    }
}

/// A packer's answer to a [`Request`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Response {
    /// Where the piece goes.
    pub placement: Placement,
    /// Why, if that was wanted and the packer can say.
    pub explanation: Option<Explanation>,
}

impl Response {
    /// The answer of a packer that took the [planned](Request::planned) place.
    pub fn as_planned(request: Request, placement: Placement) -> Self {
        Self::explained(request, placement, || {
            Explanation::new("Its place was planned with the whole list in view.")
        })
    }

    /// The placement, and the result of `explain` only if the request wants it.
    #[inline]
    pub fn explained(
        request: Request,
        placement: Placement,
        explain: impl FnOnce() -> Explanation,
    ) -> Self {
        Self {
            placement,
            explanation: request.wants_explanation.then(explain),
        }
    }
}

impl From<Placement> for Response {
    #[inline]
    fn from(placement: Placement) -> Self {
        Self {
            placement,
            explanation: None,
        }
    }
}

/// Why a packer put a piece where it did.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Explanation {
    /// One line, best kept under 110 characters.
    pub text: String,
    /// The region that the line speaks of, such as a brick or a shelf, on the piece's own sheet.
    pub region: Option<Rect>,
}

impl Explanation {
    /// An explanation that marks no region.
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            region: None,
        }
    }

    /// Marks the region concerned.
    #[must_use]
    pub fn marking(self, region: Rect) -> Self {
        Self {
            region: Some(region),
            ..self
        }
    }
}

/// What is recorded of a packer's answer, besides an accepted placement.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Remarks {
    /// The packer's reason. A plugin's is not recorded, since the plugin can be asked again.
    pub explanation: Option<Explanation>,
    /// The placement that the referee refused.
    pub refused: Option<Placement>,
    /// What the packer wrote as it failed, such as a traceback. This is untrusted text.
    pub error_output: Option<String>,
}

/// A measure to about five digits, for a line that people read.
pub fn brief(value: f64) -> String {
    let magnitude = value.abs();
    if magnitude != 0.0 && !(1e-3..1e9).contains(&magnitude) {
        return format!("{value:.3e}");
    }
    let decimals = [1e4, 1e3, 1e2, 1e1, 1.0, 1e-1, 1e-2]
        .iter()
        .take_while(|&&limit| magnitude < limit)
        .count();
    let text = format!("{value:.decimals$}");
    if decimals == 0 {
        text
    } else {
        text.trim_end_matches('0').trim_end_matches('.').into()
    }
}
