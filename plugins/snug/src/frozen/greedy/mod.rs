//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Gives each piece the cheapest place on offer.

mod rows;
mod view;

use crate::filed::{FiledId, FiledSpaces};
use crate::frozen::frontier::Frontier;
use crate::frozen::price::Prices;
use crate::frozen::weights::{Pricing, Weights};
use crate::ranked::{Ranked, ascending};
use crate::shape::TargetShape;
use crate::space::{AXES, Corners, OPEN, Pair, greater};
use crate::ways::Ways;
use boxwise_core::{DecimalGrid, Edges, Placement, Request, Response};

/// A piece with this share of the area so far has its first few offers priced in full.
const NOTICEABLE_SHARE: f64 = 0.0025;
const FULL_LOOKS: usize = 6;

/// The dense part of snug, which both versions share.
///
/// It knows the free space of a quadrant or a strip, and what each place there is likely to waste.
/// For each piece, call [`announce`](Self::announce), [`choose`](Self::choose) and then
/// [`settle`](Self::settle). It promises nothing by itself: a guard turns down the places that
/// would make the box too large.
#[derive(Debug)]
pub(crate) struct Greedy {
    /// Turns lengths into the user's, for explanations.
    grid: DecimalGrid,
    announced_area: f64,
    extent: Pair,
    pub(crate) prices: Prices,
    frontier: Frontier,
    filed: FiledSpaces,
    // Working lists, kept for their memory.
    offers: Vec<Ranked>,
    near: Vec<Edges>,
    overlapped: Vec<Edges>,
}

/// Where a free rectangle is filed, until the next change.
#[derive(Clone, Copy)]
enum Home {
    Filed(FiledId),
    Frontier(usize),
    /// On the frontier too, but chosen for its position and not for its price.
    Row(usize),
}

#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub(crate) place: Edges,
    pub(crate) way: usize,
    price: f64,
    home: Home,
}

impl Choice {
    #[inline]
    fn compete(self, best: &mut Option<Self>) {
        if best.is_none_or(|best| self.price < best.price) {
            *best = Some(self);
        }
    }
}

impl Greedy {
    pub(crate) fn new(pricing: Pricing, weights: Weights, shape: TargetShape) -> Self {
        Self {
            grid: DecimalGrid::WHOLE,
            announced_area: 0.0,
            extent: [0.0; 2],
            prices: Prices::new(pricing, weights, shape),
            frontier: Frontier::new([shape.widest(), OPEN]),
            filed: FiledSpaces::default(),
            offers: Vec::new(),
            near: Vec::new(),
            overlapped: Vec::new(),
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
    #[inline]
    pub(crate) fn announce(&mut self, ways: &Ways) {
        let sizes = ways.sizes();
        self.prices.observe(sizes);
        self.announced_area += sizes[0][0] * sizes[0][1];
    }

    /// The cheapest place, unless the strip is too narrow or `allows` turns down every place's far
    /// corner. Whatever corner it allows, it must allow all nearer ones too.
    #[inline]
    pub(crate) fn choose(&mut self, ways: &Ways, allows: impl Fn(Pair) -> bool) -> Option<Choice> {
        let sizes = ways.sizes();
        self.in_filed_space(sizes)
            .filter(|choice| allows(choice.place.high))
            .or_else(|| self.on_frontier(sizes, self.prices.growth.reach(), &allows))
            .or_else(|| self.on_frontier(sizes, [OPEN; 2], &allows))
    }

    /// Takes the place just chosen.
    #[inline]
    pub(crate) fn settle(&mut self, request: Request, ways: &Ways, choice: &Choice) -> Response {
        let [x, y] = choice.place.low;
        let placement = Placement::at(x, y).turned_if(ways.is_turned(choice.way));
        let response = Response::explained(request, placement, || self.explain(choice));
        self.take(choice);
        response
    }

    fn take(&mut self, Choice { place, home, .. }: &Choice) {
        self.extent = self.extent_with(place.high);
        if let &Home::Filed(id) = home {
            let parts = self.prices.split(&self.filed.remove(id), place);
            parts.into_iter().for_each(|part| self.filed.insert(part));
        } else {
            self.prices.growth.include(place);
            self.frontier.occupy(place);
            self.frontier
                .shed(self.prices.growth.limit(), |space| self.filed.insert(space));
        }
    }

    /// Leaves `region` to somebody else, who has so far filled the part `used`.
    pub(crate) fn cede(&mut self, region: &Edges, used: &Edges) {
        self.filed.vacate(region);
        self.frontier.occupy(region);
        self.include(used);
    }

    /// Counts a part of a ceded region in the box.
    pub(crate) fn include(&mut self, used: &Edges) {
        self.extent = self.extent_with(used.high);
        self.prices.growth.include(used);
    }

    #[inline]
    fn in_filed_space(&self, sizes: &[Pair]) -> Option<Choice> {
        let mut best = None;
        for (way, &size) in sizes.iter().enumerate() {
            self.filed.tightest(size, |id, space, place| {
                let choice = Choice {
                    place,
                    way,
                    price: self.prices.estimate(space, size),
                    home: Home::Filed(id),
                };
                choice.compete(&mut best);
            });
        }
        best
    }

    /// Ranks the spaces within `reach` by an estimate, then looks at the first few.
    fn on_frontier(
        &mut self,
        sizes: &[Pair],
        reach: Pair,
        allows: &impl Fn(Pair) -> bool,
    ) -> Option<Choice> {
        let is_noticeable = self.is_noticeable(sizes[0]);
        let Self {
            prices,
            offers,
            near,
            overlapped,
            ..
        } = self;
        let free = self.frontier.free();
        offers.clear();
        for (way, &size) in sizes.iter().enumerate() {
            let last_corner = AXES.map(|axis| greater(reach[axis] - size[axis], 0.0));
            free.holding(size, last_corner, |slot| {
                let estimate = prices.estimate(&free.spaces()[slot], size);
                offers.push(Ranked::new(estimate, 2 * slot + way));
            });
        }
        let placed = ascending(offers).filter_map(|offer| {
            let (slot, way) = (offer.tag() / 2, offer.tag() % 2);
            let space = &free.spaces()[slot];
            let places = Corners::new(space, sizes[way], prices.keeps_left(space))?;
            allows(places.hull().high).then_some((offer.score(), slot, way, places))
        });
        let looks = if is_noticeable { FULL_LOOKS } else { 1 };
        let mut best: Option<Choice> = None;
        for (estimate, slot, way, places) in placed.take(looks) {
            if best.is_some_and(|best| best.price <= estimate) {
                break;
            }
            near.clear();
            if is_noticeable || places.len() > 1 {
                free.touching(&places.hull(), |other| {
                    near.extend((other != slot).then(|| free.spaces()[other]))
                });
            }
            for &place in places.iter() {
                let price = if is_noticeable {
                    overlapped.clear();
                    overlapped.push(free.spaces()[slot]);
                    overlapped.extend(near.iter().filter(|space| space.overlaps(&place)));
                    prices.in_full(&place, overlapped).total()
                } else {
                    prices.exposure(&place, near)
                };
                let home = Home::Frontier(slot);
                let choice = Choice {
                    place,
                    way,
                    price,
                    home,
                };
                choice.compete(&mut best);
            }
        }
        best
    }

    #[inline]
    fn is_noticeable(&self, [width, height]: Pair) -> bool {
        width * height >= NOTICEABLE_SHARE * self.announced_area
    }
}
