//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Version 2: the greedy packer, guarded by dynamic shelves.

mod rows;
mod trend;

use crate::frozen::greedy::{Choice, Greedy};
use crate::frozen::guard::Guard;
use crate::frozen::limits::Limits;
use crate::frozen::weights::{Pricing, Weights};
use crate::likeness::Likeness;
use crate::reason::NO_PLACE;
use crate::shape::TargetShape;
use crate::space::{AXES, Pair, greater, lesser};
use crate::ways::Ways;
use boxwise_core::{
    Demand, PackError, Packer, Piece, Placement, Request, Response, Rotation, Shape,
};
use rows::Rows;
use trend::Trend;

/// From this many equal pieces on, the prices too expect them to lie one way only.
const RUN: usize = 3;
/// A place that multiplies the box's area by this gets a second thought. Ordinary streams hardly
/// ever offer a place that is so much better.
const USUAL_LEAP: f64 = 2.0;
const SLIVER_LEAP: f64 = 1.25;

/// Version 2 of the snug packer. New code wants [`SnugV3`](crate::SnugV3).
///
/// A greedy packer gives each piece the place that is likely to waste least. A guard turns down any
/// place that would endanger the perimeter's ratio, and puts a piece that gets none on a shelf.
///
/// On ordinary streams it places every piece where version 1 does. It departs only for equal pieces
/// that may turn, for a sliver that would lie crosswise, for sorted slivers, and for the guard.
#[derive(Debug)]
pub struct SnugV2 {
    rotation: Rotation,
    greedy: Greedy,
    /// There is none where nothing is promised: with `aspect=`, or once a piece has had a grain.
    guard: Option<Guard>,
    likeness: Likeness,
    demand: Demand,
    trend: Trend,
    rows: Rows,
    mode: PricingMode,
}

/// How places are chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum PricingMode {
    /// At the basic prices and within the [`Limits`], just as version 1 does.
    Usual,
    /// At the extended prices, for good: the stream is sorted slivers, or has burst the limits.
    ForSlivers,
    /// At the basic prices, for the user's aspect.
    Shaped,
}

impl SnugV2 {
    /// A packer that aims for a square box.
    pub fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            greedy: Greedy::new(Pricing::Basic, Weights::BOX, TargetShape::SQUARE),
            guard: Some(Guard::new(rotation)),
            likeness: Likeness::NoPieces,
            demand: Demand::default(),
            trend: Trend::default(),
            rows: Rows::default(),
            mode: PricingMode::Usual,
        }
    }

    /// A packer that aims for this width over height, and promises nothing.
    pub(crate) fn with_aspect(rotation: Rotation, aspect: f64) -> Self {
        Self {
            greedy: Greedy::new(Pricing::Basic, Weights::BOX, TargetShape::Aspect(aspect)),
            guard: None,
            mode: PricingMode::Shaped,
            ..Self::new(rotation)
        }
    }

    /// Lets every part take account of a piece, and returns the ways in which it should lie.
    #[inline(always)]
    fn announce(&mut self, request: Request) -> Ways {
        let piece = request.piece;
        if request.has_grain && self.rotation.is_allowed() {
            self.guard = None;
        }
        let ways = Ways::of(piece, self.rotation.is_allowed() && !request.has_grain);
        let alike = self.likeness.keep(&ways);
        match self.likeness {
            Likeness::AllOfSize(_, count) if count >= RUN => {
                if count == RUN && self.rotation.is_allowed() {
                    self.greedy.prices.forget();
                }
                self.greedy.announce(&alike);
            }
            _ => self.greedy.announce(&ways),
        }
        self.demand.add(piece);
        if let Some(guard) = &mut self.guard {
            guard.announce(piece);
        }
        if self
            .trend
            .finds_sorted_slivers(ways.sizes()[0], self.rotation)
        {
            self.expect_slivers();
        }
        alike
    }

    #[cold]
    fn expect_slivers(&mut self) {
        if self.mode == PricingMode::Usual {
            self.mode = PricingMode::ForSlivers;
            self.greedy.prices.extend(Weights::SLIVERS);
        }
    }

    /// The width over height to aim for. A row of ever longer pieces ends half a piece short of the
    /// box's edge on average, so the box should be a few of them long.
    fn aspect_for_slivers(&self) -> f64 {
        let ([width, height], weights) = (self.greedy.prices.typical(), &Weights::SLIVERS);
        let stretch = |length: f64, lengthens: bool| {
            let side = if lengthens {
                weights.pieces_per_row * length
            } else {
                0.0
            };
            let wanted = side * side / self.demand.area();
            greater(lesser(wanted, weights.stretch), 1.0)
        };
        let [wider, taller] = self.trend.lengthens(self.rotation);
        match self.rotation {
            // The forecast has each piece both ways, so its means are half a sliver's length.
            Rotation::Allowed => stretch(width + height, wider),
            Rotation::Forbidden => stretch(width, wider) / stretch(height, taller),
        }
    }

    /// The cheapest place that the guard allows, in a box that `suits`.
    #[inline(always)]
    fn cheapest(&mut self, ways: &Ways, suits: impl Fn(&Demand, Pair) -> bool) -> Option<Choice> {
        let (extent, guard, demand) = (self.greedy.extent(), &self.guard, &self.demand);
        self.greedy.choose(ways, |corner| {
            let enlarged = AXES.map(|axis| greater(extent[axis], corner[axis]));
            (enlarged == extent || suits(demand, enlarged))
                && guard.as_ref().is_none_or(|it| it.allows(extent, corner))
        })
    }

    #[inline(always)]
    fn choose(&mut self, ways: &Ways) -> Option<Choice> {
        if self.mode == PricingMode::Usual {
            let rotation = self.rotation;
            for limits in &Limits::IN_TURN {
                let choice = self.cheapest(ways, |demand, [width, height]| {
                    limits.allow(rotation, demand, [width, height], lesser(width, height))
                });
                if choice.is_some() {
                    return choice;
                }
            }
            self.expect_slivers();
        }
        if self.mode == PricingMode::ForSlivers {
            self.greedy.prices.aim_for(self.aspect_for_slivers());
        }
        self.cheapest(ways, |_, _| true)
    }

    /// If this place makes the box leap in area, one whose box is smaller by as much and has no
    /// more perimeter. Estimates misjudge leaps, and would lay slivers crosswise.
    #[inline]
    fn far_better_than(&mut self, ways: &Ways, choice: &Choice) -> Option<Choice> {
        let share = match self.mode {
            PricingMode::Usual => USUAL_LEAP.recip(),
            PricingMode::ForSlivers if self.aspect_for_slivers() == 1.0 => SLIVER_LEAP.recip(),
            // A box that aims to be long leaps on purpose.
            _ => return None,
        };
        let area = |[width, height]: Pair| width * height;
        let chosen = self.greedy.extent_with(choice.place.high);
        let most = share * area(chosen);
        if most < greater(area(self.greedy.extent()), self.demand.area()) {
            return None;
        }
        self.cheapest(ways, |_, other| {
            area(other) <= most && other[0] + other[1] <= chosen[0] + chosen[1]
        })
    }

    #[inline(always)]
    fn by_price(&mut self, ways: &Ways) -> Option<Choice> {
        let choice = self.choose(ways)?;
        Some(self.far_better_than(ways, &choice).unwrap_or(choice))
    }

    /// The place in a row, if the stream suits rows and the guard allows one.
    #[inline(always)]
    fn in_rows(&mut self, ways: &Ways) -> Option<Choice> {
        let stream = self.trend.lengthening(self.rotation)?;
        // Without a guard, the user's aspect or a grain decides how pieces lie.
        let (guard, extent) = (self.guard.as_ref()?, self.greedy.extent());
        let (axis, breadth) = self.rows.plan(stream, extent);
        self.greedy
            .in_shortest_row(ways, axis, breadth, |corner| guard.allows(extent, corner))
    }

    #[inline(always)]
    fn answer(&mut self, request: Request) -> Result<Response, PackError> {
        let ways = self.announce(request);
        let Some(choice) = self.in_rows(&ways).or_else(|| self.by_price(&ways)) else {
            return self.shelve(request);
        };
        if let Some(guard) = &mut self.guard {
            guard.admit(self.greedy.extent(), choice.place.high);
        }
        if let Likeness::NoPieces = self.likeness {
            self.likeness = Likeness::starting_with(ways.sizes()[choice.way]);
        }
        Ok(self.greedy.settle(request, &ways, &choice))
    }

    #[cold]
    fn shelve(&mut self, request: Request) -> Result<Response, PackError> {
        // Without a guard, the space beyond all pieces is never turned down.
        let guard = self.guard.as_mut().ok_or(PackError::Precision)?;
        let fallback = guard.shelve(request.piece, self.greedy.extent());
        match (fallback.ceded, fallback.used) {
            (Some(region), Some(used)) => self.greedy.cede(&region, &used),
            (None, Some(used)) => self.greedy.include(&used),
            _ => {}
        }
        let placement = fallback.shelved.placement.turned_if(fallback.is_turned);
        Ok(Response::explained(request, placement, || {
            let mut explanation = fallback.shelved.explanation();
            explanation.text.insert_str(0, NO_PLACE);
            explanation
        }))
    }
}

impl Packer for SnugV2 {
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
