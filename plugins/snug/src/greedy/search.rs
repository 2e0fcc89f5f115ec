//! Finds a piece's place, with an effort that suits the piece.
//!
//! A filed space that holds the piece always comes first, since nothing larger can use it. On the
//! frontier, a piece that is large beside the packing has its best few places priced in full. Most
//! pieces of a long stream are small, and for those an estimate is as good.

use super::price::Prices;
use super::space_list::SpaceList;
use super::{Choice, Greedy, Home};
use crate::ranked::{Ranked, ascending};
use crate::space::{Corners, OPEN, Pair, greater};
use crate::ways::Ways;
use boxwise_core::Edges;

/// A piece with this share of the area so far is large.
const LARGE_SHARE: f64 = 0.0025;
/// So many of a large piece's spaces are priced in full.
const FULL_LOOKS: usize = 6;
/// From this many pieces on, a small piece first looks only at the spaces that it fits tightly.
const LONG_STREAM: usize = 1000;
/// A fit is tight if it leaves at most this share of a typical piece's width, or of its height.
const TIGHT: f64 = 0.25;
/// The tight fit is taken if it saves this share of the piece's area. A loose one seldom does.
const GOOD_SAVING: f64 = 0.25;

/// Working lists, kept for their memory.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    offers: Vec<Ranked>,
    near: Vec<Edges>,
    overlapped: Vec<Edges>,
}

/// The spaces of the frontier that hold one piece.
#[derive(Clone, Copy)]
struct Offers<'a> {
    free: &'a SpaceList,
    prices: &'a Prices,
    sizes: &'a [Pair],
}

impl Offers<'_> {
    /// Visits those within `reach` that exceed the piece by at most `slack` along some axis. Each
    /// comes as its estimate, tagged with its slot and the piece's way.
    #[inline(always)]
    fn visit(self, slack: Pair, reach: Pair, mut visit: impl FnMut(Ranked)) {
        for (way, &size) in self.sizes.iter().enumerate() {
            let last_corner = [0, 1].map(|axis| greater(reach[axis] - size[axis], 0.0));
            let loosest = [size[0] + slack[0], size[1] + slack[1]];
            for slot in self.free.holding(size, loosest, last_corner) {
                let space = &self.free.spaces()[slot];
                if (space.size()[0] >= size[0]) & (space.size()[1] >= size[1]) {
                    visit(Ranked::new(
                        self.prices.estimate(space, size),
                        2 * slot + way,
                    ));
                }
            }
        }
    }

    #[inline(never)]
    fn best(self, slack: Pair, reach: Pair) -> Option<Ranked> {
        let mut best = Ranked::LAST;
        self.visit(slack, reach, |offer| best = best.min(offer));
        (best != Ranked::LAST).then_some(best)
    }

    /// An offer's slot and way, and the places in the corners of its space.
    #[inline(always)]
    fn corners(self, offer: Ranked) -> Option<(usize, usize, Corners)> {
        let (slot, way) = (offer.tag() / 2, offer.tag() % 2);
        let space = &self.free.spaces()[slot];
        let corners = Corners::new(space, self.sizes[way], self.prices.keeps_left(space))?;
        Some((slot, way, corners))
    }
}

impl Greedy {
    /// The cheapest place, unless the strip is too narrow or `allows` turns down every place's far
    /// corner. Whatever corner it allows, it must allow all nearer ones too.
    #[inline(always)]
    pub(crate) fn choose(&mut self, ways: &Ways, allows: impl Fn(Pair) -> bool) -> Option<Choice> {
        let sizes = ways.sizes();
        let mut quick = self.in_filed_space(sizes);
        if quick.is_none() && sizes[0][0] * sizes[0][1] < LARGE_SHARE * self.area {
            quick = self.by_estimate(sizes);
        }
        if quick.as_ref().is_some_and(|it| allows(it.place.high)) {
            return quick;
        }
        self.by_full_price(sizes, self.prices.growth.reach(), &allows)
            .or_else(|| self.by_full_price(sizes, [OPEN; 2], &allows))
    }

    /// The cheapest of the tightest filed spaces.
    #[inline]
    fn in_filed_space(&self, sizes: &[Pair]) -> Option<Choice> {
        let (mut best, mut least) = (None, OPEN);
        for (way, &size) in sizes.iter().enumerate() {
            self.filed.tightest(size, |id, space, place| {
                let price = self.prices.estimate(space, size);
                if price < least {
                    let home = Home::Filed(id);
                    (best, least) = (Some(Choice { place, way, home }), price);
                }
            });
        }
        best
    }

    /// The space with the best estimate, and its corner in which the piece touches most.
    #[inline]
    fn by_estimate(&mut self, sizes: &[Pair]) -> Option<Choice> {
        let free = self.frontier.free();
        let prices = &self.prices;
        let offers = Offers {
            free,
            prices,
            sizes,
        };
        let reach = prices.growth.reach();
        let mut tight = None;
        if self.count >= LONG_STREAM {
            let [width, height] = prices.typical();
            tight = offers.best([TIGHT * width, TIGHT * height], reach);
        }
        let best = tight
            .filter(|offer| -offer.score() > GOOD_SAVING * sizes[0][0] * sizes[0][1])
            .or_else(|| offers.best([OPEN; 2], reach))
            .or_else(|| offers.best([OPEN; 2], [OPEN; 2]))?;
        let (slot, way, corners) = offers.corners(best)?;
        let touching = free.touching(&corners.hull());
        let mut least = Ranked::new(OPEN, 0);
        if corners.len() > 1 {
            let near = &mut self.scratch.near;
            near.clear();
            for other in touching.filter(|&other| other != slot) {
                near.push(free.spaces()[other]);
            }
            for (index, place) in corners.iter().enumerate() {
                least = least.min(Ranked::new(prices.exposure(place, near), index));
            }
        }
        let home = Home::Frontier(slot, touching);
        Some(Choice {
            place: corners[least.tag()],
            way,
            home,
        })
    }

    /// Ranks the spaces within `reach` by their estimates, and prices the first few in full.
    #[inline(never)]
    fn by_full_price(
        &mut self,
        sizes: &[Pair],
        reach: Pair,
        allows: &impl Fn(Pair) -> bool,
    ) -> Option<Choice> {
        let Scratch {
            offers: ranking,
            near,
            overlapped,
        } = &mut self.scratch;
        let free = self.frontier.free();
        let prices = &self.prices;
        let offers = Offers {
            free,
            prices,
            sizes,
        };
        ranking.clear();
        offers.visit([OPEN; 2], reach, |offer| ranking.push(offer));
        let allowed = ascending(ranking)
            .filter_map(|offer| Some((offer.score(), offers.corners(offer)?)))
            .filter(|(_, (.., corners))| allows(corners.hull().high));
        let (mut best, mut least) = (None, OPEN);
        for (estimate, (slot, way, corners)) in allowed.take(FULL_LOOKS) {
            if least <= estimate {
                break;
            }
            let touching = free.touching(&corners.hull());
            near.clear();
            near.extend(touching.map(|other| free.spaces()[other]));
            for &place in corners.iter() {
                overlapped.clear();
                overlapped.extend(near.iter().filter(|space| space.overlaps(&place)));
                let price = prices.in_full(&place, overlapped);
                if best.is_none() || price < least {
                    let home = Home::Frontier(slot, touching);
                    (best, least) = (Some(Choice { place, way, home }), price);
                }
            }
        }
        best
    }

    /// A filed space if one holds the piece. Otherwise it lies along `axis` if it can, in the place
    /// that starts earliest, of those that end within `breadth` across it and that `allows`.
    #[inline(never)]
    pub(crate) fn in_shortest_row(
        &self,
        ways: &Ways,
        axis: usize,
        breadth: f64,
        allows: impl Fn(Pair) -> bool,
    ) -> Option<Choice> {
        let sizes = ways.sizes();
        if let Some(filed) = self
            .in_filed_space(sizes)
            .filter(|it| allows(it.place.high))
        {
            return Some(filed);
        }
        let way = usize::from(sizes.get(1).is_some_and(|it| it[axis] > sizes[0][axis]));
        let free = self.frontier.free();
        let order = |place: &Edges| [place.low[axis], place.low[1 - axis]];
        let mut best: Option<(usize, Edges)> = None;
        for slot in free.holding(sizes[way], [OPEN; 2], [OPEN; 2]) {
            if let Some(place) = free.spaces()[slot].seat(sizes[way])
                && place.high[1 - axis] <= breadth
                && best.is_none_or(|(_, best)| order(&place) < order(&best))
                && allows(place.high)
            {
                best = Some((slot, place));
            }
        }
        let (slot, place) = best?;
        let home = Home::Frontier(slot, free.touching(&place));
        Some(Choice { place, way, home })
    }
}
