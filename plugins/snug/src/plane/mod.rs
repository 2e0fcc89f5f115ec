//! Snug in a growing box: the greedy packer, under a cap and a guard.

mod cap;
mod rows;

use crate::greedy::{Choice, Greedy};
use crate::likeness::Likeness;
use crate::reason::{IN_ROW, NO_PLACE};
use crate::shape::TargetShape;
use crate::space::{AXES, OPEN, Pair, greater};
use crate::ways::Ways;
use crate::weights::Weights;
use boxwise_core::{PackError, Packer, Piece, Placement, Request, Response, Rotation, Shape};
use boxwise_dynamic_shelf::Guard;
use cap::Cap;
use rows::{Plan, Rows};

/// A place may enlarge the box to this many times the least perimeter. If no place keeps to that,
/// the cap rises by steps, and past the last it is lifted.
const FIRST_CAP: f64 = 1.35;
const CAP_STEP: f64 = 1.03;
const LAST_CAP: f64 = 2.6;
/// Rows are dense only in a box that is a few pieces long, so they have a looser cap.
const ROW_CAP: f64 = 1.6;
/// A few stout pieces after a long box add to its ratio, which matters more beside 2.62.
const ROW_CAP_WITH_ROTATION: f64 = 1.5;
/// From this many equal pieces on, the prices too expect them to lie one way only.
const RUN: usize = 3;
/// A place that multiplies the box's area by this gets a second thought. Ordinary streams hardly
/// ever offer a place that is so much better.
const LEAP: f64 = 2.0;

/// The snug packer, version 3. For options and containers, start it through
/// [`boxwise_core::registry`].
///
/// A greedy packer gives each piece the place that is likely to waste least, within a cap on the
/// box's perimeter. A guard turns down any place that would endanger the proved ratio, and puts a
/// piece that gets none on a shelf.
#[derive(Debug)]
pub struct SnugV3 {
    rotation: Rotation,
    greedy: Greedy,
    /// There is none where nothing is promised: with `aspect=`, or once a piece has had a grain.
    guard: Option<Guard>,
    cap: Cap,
    /// The cap that places by price try first. `aspect=` lifts it.
    first_cap: f64,
    rows: Rows,
    likeness: Likeness,
}

impl SnugV3 {
    /// A packer that aims for a square box.
    pub fn new(rotation: Rotation) -> Self {
        Self::weighing(rotation, Weights::BOX)
    }

    /// The same with other weights, for the search that fits them.
    #[doc(hidden)]
    pub fn weighing(rotation: Rotation, weights: Weights) -> Self {
        Self {
            rotation,
            greedy: Greedy::new(weights, TargetShape::SQUARE),
            guard: Some(Guard::new(rotation)),
            cap: Cap::new(rotation),
            first_cap: FIRST_CAP,
            rows: Rows::new(rotation),
            likeness: Likeness::NoPieces,
        }
    }

    /// A packer that aims for this width over height, and promises nothing.
    pub(crate) fn with_aspect(rotation: Rotation, aspect: f64) -> Self {
        Self {
            greedy: Greedy::new(Weights::BOX, TargetShape::Aspect(aspect)),
            guard: None,
            first_cap: OPEN,
            ..Self::new(rotation)
        }
    }

    /// Lets every part take account of a piece, and returns the ways in which it should lie.
    #[inline(always)]
    fn announce(&mut self, request: Request) -> Ways {
        if request.has_grain && self.rotation.is_allowed() {
            self.guard = None;
        }
        let may_turn = self.rotation.is_allowed() && !request.has_grain;
        let ways = Ways::of(request.piece, may_turn);
        self.cap.add(ways.sizes()[0]);
        let alike = self.likeness.keep(&ways);
        match self.likeness {
            Likeness::AllOfSize(_, count) if count >= RUN => {
                if count == RUN && self.rotation.is_allowed() {
                    self.greedy.forget_sizes();
                }
                self.greedy.announce(&alike);
            }
            _ => self.greedy.announce(&ways),
        }
        alike
    }

    /// The cheapest place that the guard allows, in a box that stays as it is or that `suits`.
    #[inline(always)]
    fn cheapest(
        &mut self,
        piece: Piece,
        ways: &Ways,
        suits: impl Fn(&Cap, Pair) -> bool,
    ) -> Option<Choice> {
        let extent = self.greedy.extent();
        let suits = |size| suits(&self.cap, size);
        self.greedy.choose(ways, |corner| {
            is_allowed(&self.guard, piece, extent, corner, suits)
        })
    }

    /// The cheapest place under the lowest cap that has one.
    #[inline(always)]
    fn by_price(&mut self, piece: Piece, ways: &Ways) -> Option<Choice> {
        let extent = self.greedy.extent();
        let mut most = self.first_cap;
        loop {
            let choice = self.cheapest(piece, ways, |cap, size| cap.allows(most, extent, size));
            if choice.is_some() || most == OPEN {
                return choice;
            }
            most = CAP_STEP * greater(most, self.cap.ratio(extent));
            if most > LAST_CAP {
                most = OPEN;
            }
        }
    }

    /// If this place makes the box leap in area, one whose box is smaller by as much and no worse
    /// for the cap. Estimates misjudge leaps, and would lay slivers crosswise.
    #[inline(always)]
    fn far_better_than(&mut self, piece: Piece, ways: &Ways, choice: &Choice) -> Option<Choice> {
        let area = |[width, height]: Pair| width * height;
        let chosen = self.greedy.extent_with(choice.place.high);
        let most = area(chosen) / LEAP;
        // A box that aims to be long leaps on purpose.
        if most < greater(area(self.greedy.extent()), self.cap.area()) || self.first_cap == OPEN {
            return None;
        }
        self.cheapest(piece, ways, |cap, size| {
            area(size) <= most && cap.ratio(size) <= cap.ratio(chosen)
        })
    }

    /// The place in a row, if the stream suits rows and the cap and the guard allow one.
    #[inline(always)]
    fn in_rows(&mut self, piece: Piece, ways: &Ways) -> Option<Choice> {
        // Without a guard, the user's aspect or a grain decides how pieces lie.
        self.guard.as_ref()?;
        let extent = self.greedy.extent();
        let size = [piece.width(), piece.height()];
        let Plan { axis, breadth } = self.rows.plan(size, self.cap.area(), extent)?;
        let most = match self.rotation {
            Rotation::Forbidden => ROW_CAP,
            Rotation::Allowed => ROW_CAP_WITH_ROTATION,
        };
        let suits = |size| self.cap.allows(most, extent, size);
        let allows = |corner| is_allowed(&self.guard, piece, extent, corner, suits);
        self.greedy.in_shortest_row(ways, axis, breadth, allows)
    }

    #[inline(always)]
    fn answer(&mut self, request: Request) -> Result<Response, PackError> {
        let piece = request.piece;
        let ways = self.announce(request);
        if let Some(choice) = self.in_rows(piece, &ways) {
            let mut response = self.settle(request, &ways, &choice);
            if let Some(explanation) = &mut response.explanation {
                explanation.text = IN_ROW.into();
            }
            return Ok(response);
        }
        let Some(choice) = self.by_price(piece, &ways) else {
            return self.shelve(request);
        };
        let better = self.far_better_than(piece, &ways, &choice);
        Ok(self.settle(request, &ways, better.as_ref().unwrap_or(&choice)))
    }

    #[inline(always)]
    fn settle(&mut self, request: Request, ways: &Ways, choice: &Choice) -> Response {
        if let Some(guard) = &mut self.guard {
            guard.admit(request.piece, choice.place.high);
        }
        if let Likeness::NoPieces = self.likeness {
            self.likeness = Likeness::starting_with(ways.sizes()[choice.way]);
        }
        self.greedy.settle(request, ways, choice)
    }

    #[cold]
    fn shelve(&mut self, request: Request) -> Result<Response, PackError> {
        // Without a guard, the space beyond all pieces is never turned down.
        let guard = self.guard.as_mut().ok_or(PackError::Precision)?;
        let shelving = guard.shelve(request.piece);
        if let Some(reserved) = &shelving.reserved {
            self.greedy.cede(reserved, &shelving.covered);
        } else if shelving.covered.low[1] >= 0.0 {
            self.greedy.include(&shelving.covered);
        }
        Ok(Response::explained(request, shelving.placement, || {
            let mut explanation = shelving.explanation();
            explanation.text.insert_str(0, NO_PLACE);
            explanation
        }))
    }
}

/// Whether the guard lets a piece end at `corner`, and the box that now ends at `extent` either
/// stays as it is or `suits`.
#[inline(always)]
fn is_allowed(
    guard: &Option<Guard>,
    piece: Piece,
    extent: Pair,
    corner: Pair,
    suits: impl Fn(Pair) -> bool,
) -> bool {
    let enlarged = AXES.map(|axis| greater(extent[axis], corner[axis]));
    (enlarged == extent || suits(enlarged))
        && guard.as_ref().is_none_or(|it| it.allows(piece, corner))
}

impl Packer for SnugV3 {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.answer(piece.into())?.placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        self.answer(request)
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.greedy.overlay();
        shapes.extend(self.guard.iter().flat_map(Guard::overlay));
        shapes
    }
}

#[cfg(test)]
mod tests;
