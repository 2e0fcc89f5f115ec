//! What became of a piece, and the sentence that says why.

use crate::shelf::{Orientation, Shelf};
use boxwise_core::{Edges, Explanation, Placement, Request, Response, brief};

/// Where a [`Guard`](crate::Guard) has put a piece.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Shelving {
    /// The piece's place, and whether it is turned.
    pub placement: Placement,
    /// What the piece covers. Without rotation, that may be below the x axis.
    pub covered: Edges,
    /// A part of the first quadrant that the guarded packer must leave alone from now on. It holds
    /// the piece, and its top may be infinite. There is none if the piece lies in a part that was
    /// reserved earlier, or below the x axis.
    pub reserved: Option<Edges>,
    step: Step,
    shelf: Shelf,
}

/// The step of a rule that placed a piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// Its class had no open shelf.
    Opens,
    Joins,
    // Paid's steps.
    PaysAlone,
    JoinsAndPays,
    // Spiral's steps.
    StartsBox,
    StretchesBox,
    IsLong,
    /// It did not fit in the open shelf of its class.
    Replaces,
    Cellar,
    Porch,
}

impl Shelving {
    /// An unturned piece that covers this part of `shelf`.
    pub(crate) fn new(step: Step, shelf: Shelf, covered: Edges) -> Self {
        let reserved = match step {
            _ if covered.low[1] < 0.0 => None,
            Step::Joins | Step::JoinsAndPays => None,
            Step::Opens | Step::Replaces => Some(shelf.edges),
            _ => Some(covered),
        };
        Self {
            placement: Placement::at(covered.low[0], covered.low[1]),
            covered,
            reserved,
            step,
            shelf,
        }
    }

    pub(crate) fn orientation(&self) -> Orientation {
        self.shelf.orientation
    }

    pub(crate) fn answer(&self, request: Request) -> Response {
        Response::explained(request, self.placement, || self.explanation())
    }

    /// Which shelf the piece got and why, in one sentence.
    pub fn explanation(&self) -> Explanation {
        let (shelf, thick, side) = match self.shelf.orientation {
            Orientation::Row => ("row", "high", "on top"),
            Orientation::Column => ("column", "wide", "at the right"),
        };
        let size = format!("{} {thick}", brief(self.shelf.thickness));
        let text = match self.step {
            Step::Opens => {
                format!("No shelf is open for its thickness, so it starts a {shelf}, {size}.")
            }
            Step::Joins => format!("It joins the open {shelf} for its thickness, which is {size}."),
            Step::PaysAlone => format!("It has enough area to pay for a {shelf} of its own."),
            Step::JoinsAndPays => format!(
                "It joins the {shelf} that is {size}, which now holds enough area and closes."
            ),
            Step::StartsBox => "The box is still empty, so it starts the box.".into(),
            Step::StretchesBox => format!(
                "It is longer than the box, which stretches to give it a {shelf} of its own {side}."
            ),
            Step::IsLong => {
                format!("It is long for a box of this size, so it gets its own {shelf} {side}.")
            }
            Step::Replaces => format!(
                "The shelf for its thickness has no room left, so it starts a {shelf} {side}, {size}."
            ),
            Step::Cellar => {
                "It is thin and longer than the box, so it lies in the cellar, below the x axis."
                    .into()
            }
            Step::Porch => {
                "It is thin and longer than the box, but short enough to stand in the porch, at the left."
                    .into()
            }
        };
        Explanation::new(text).marking(self.shelf.up_to(self.shelf.filled_to).rect())
    }
}
