//! Gives each piece the place that is likely to waste least.

mod forecast;
mod frontier;
mod growth;
mod price;
mod search;
mod space_list;

use crate::filed::{FiledId, FiledSpaces};
use crate::reason::{Move, free_shapes};
use crate::shape::TargetShape;
use crate::space::{AXES, OPEN, Pair, greater};
use crate::ways::Ways;
use crate::weights::Weights;
use boxwise_core::{DecimalGrid, Edges, Explanation, Placement, Request, Response, Shape};
use frontier::Frontier;
use price::Prices;
use search::Scratch;
use space_list::Slots;

/// The dense part of snug, in a box or a strip.
///
/// It knows the free space of a quadrant or a strip, and what each place there is likely to waste.
/// For each piece, call [`announce`](Self::announce), [`choose`](Self::choose) and then
/// [`settle`](Self::settle). It promises nothing by itself: the caller turns down the places that
/// would make the box too large.
#[derive(Debug)]
pub(crate) struct Greedy {
    /// Turns lengths into the user's, for explanations.
    grid: DecimalGrid,
    /// The number and the area of the announced pieces.
    count: usize,
    area: f64,
    extent: Pair,
    prices: Prices,
    frontier: Frontier,
    filed: FiledSpaces,
    scratch: Scratch,
}

/// Where the space that holds a place is kept, until the next change.
#[derive(Clone, Copy)]
enum Home {
    Filed(FiledId),
    /// Its slot, and those of all the spaces that may touch the place.
    Frontier(usize, Slots),
}

/// A place, and the way in which the piece lies there.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub(crate) place: Edges,
    pub(crate) way: usize,
    home: Home,
}

impl Greedy {
    pub(crate) fn new(weights: Weights, shape: TargetShape) -> Self {
        Self {
            grid: DecimalGrid::WHOLE,
            count: 0,
            area: 0.0,
            extent: [0.0; 2],
            prices: Prices::new(weights, shape),
            frontier: Frontier::new([shape.widest(), OPEN]),
            filed: FiledSpaces::default(),
            scratch: Scratch::default(),
        }
    }

    /// The same, for sizes that are steps of `grid`.
    pub(crate) fn counting_in(self, grid: DecimalGrid) -> Self {
        Self { grid, ..self }
    }

    /// The far corner of the box around the placed pieces. The near one is the origin.
    #[inline]
    pub(crate) fn extent(&self) -> Pair {
        self.extent
    }

    /// That corner, were there a piece that ends at `corner` too.
    #[inline]
    pub(crate) fn extent_with(&self, corner: Pair) -> Pair {
        AXES.map(|axis| greater(self.extent[axis], corner[axis]))
    }

    /// Lets prices take account of a piece. Call it once, before trying to place the piece.
    #[inline(always)]
    pub(crate) fn announce(&mut self, ways: &Ways) {
        let sizes = ways.sizes();
        self.prices.observe(sizes);
        self.count += 1;
        self.area += sizes[0][0] * sizes[0][1];
    }

    /// Drops all that earlier pieces have taught the prices.
    pub(crate) fn forget_sizes(&mut self) {
        self.prices.forget();
    }

    /// Takes the place just chosen.
    #[inline(always)]
    pub(crate) fn settle(&mut self, request: Request, ways: &Ways, choice: &Choice) -> Response {
        let place = &choice.place;
        let placement =
            Placement::at(place.low[0], place.low[1]).turned_if(ways.is_turned(choice.way));
        let response = Response::explained(request, placement, || self.explain(choice));
        match choice.home {
            Home::Filed(id) => self.take_filed(id, place),
            Home::Frontier(_, near) => self.take_from_frontier(place, near, place),
        }
        response
    }

    fn take_filed(&mut self, id: FiledId, place: &Edges) {
        self.extent = self.extent_with(place.high);
        for part in self.prices.split(&self.filed.remove(id), place) {
            self.filed.insert(part);
        }
    }

    /// Takes `region` out of the frontier, and counts its part `used` in the box.
    fn take_from_frontier(&mut self, region: &Edges, near: Slots, used: &Edges) {
        self.include(used);
        self.frontier.occupy(region, near);
        self.frontier
            .shed(self.prices.growth.limit(), |space| self.filed.insert(space));
    }

    /// Leaves `region` to somebody else, who has so far filled the part `used`.
    pub(crate) fn cede(&mut self, region: &Edges, used: &Edges) {
        self.filed.vacate(region);
        self.take_from_frontier(region, self.frontier.free().touching(region), used);
    }

    /// Counts a part of a ceded region in the box.
    #[inline]
    pub(crate) fn include(&mut self, used: &Edges) {
        self.extent = self.extent_with(used.high);
        self.prices.growth.include(used);
    }

    /// Gives up the filed space above all pieces, which a plan is about to use.
    pub(crate) fn clear_for_plan(&mut self) {
        self.filed.vacate(&Edges {
            low: [0.0, self.extent[1]],
            high: [OPEN; 2],
        });
    }

    /// Takes a place that a plan chose. What the frontier sheds meanwhile is not filed, because a
    /// later piece of the plan may cover it.
    pub(crate) fn follow_plan(&mut self, place: &Edges) {
        self.include(place);
        self.frontier
            .occupy(place, self.frontier.free().touching(place));
        self.frontier.shed(self.prices.growth.limit(), drop);
    }

    /// Why this place, which is not yet taken.
    #[cold]
    fn explain(&self, choice: &Choice) -> Explanation {
        let space = match choice.home {
            Home::Filed(id) => self.filed.get(id),
            Home::Frontier(slot, _) => self.frontier.free().spaces()[slot],
        };
        let chosen = Move {
            place: choice.place,
            space,
            extent: self.extent,
            shape: self.prices.shape,
            grid: self.grid,
        };
        chosen.explain()
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        free_shapes(self.frontier.free().spaces(), &self.filed, self.extent)
    }
}
