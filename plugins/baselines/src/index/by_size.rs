//! Finds the cheapest space that is large enough.

use super::interleave;
use super::tree::{Entry, FANOUT, Tree};
use boxwise_core::Edges;

/// A space that a piece might take.
pub(crate) trait Offer: Copy {
    /// Of equally cheap offers, the least rank wins. No two in an index have the same, and the
    /// default is the least of all.
    type Rank: Copy + Default + Ord;

    fn rank(&self) -> Self::Rank;

    /// Two measures in which more is roomier: usually the width and the height.
    fn size(&self) -> [f64; 2];
}

#[derive(Clone, Copy)]
struct Point<O>(O);

impl<O: Offer> Entry for Point<O> {
    type Rank = O::Rank;

    fn rank(&self) -> O::Rank {
        self.0.rank()
    }

    fn bounds(&self) -> Edges {
        let size = self.0.size();
        Edges {
            low: size,
            high: size,
        }
    }

    fn cell(&self) -> u128 {
        // A float's bits rise with its magnitude, and each measure keeps to one sign.
        let [first, second] = self.0.size();
        interleave(first.abs().to_bits(), second.abs().to_bits())
    }
}

/// Offers, as points in the plane of sizes.
pub(crate) struct BySize<O: Offer>(Tree<Point<O>>);

impl<O: Offer> Default for BySize<O> {
    fn default() -> Self {
        Self(Tree::default())
    }
}

impl<O: Offer> BySize<O> {
    pub(crate) fn insert(&mut self, offer: O) {
        self.0.insert(Point(offer));
    }

    /// Inserts them in the tree's own order, so that each finds its path in the cache.
    pub(crate) fn extend(&mut self, mut offers: Vec<O>) {
        offers.sort_by_cached_key(|&offer| (Point(offer).cell(), offer.rank()));
        offers.into_iter().for_each(|offer| self.insert(offer));
    }

    pub(crate) fn remove(&mut self, offer: O) {
        self.0.remove(Point(offer));
    }

    /// Reports every offer, in no promised order.
    pub(crate) fn each(&self, mut found: impl FnMut(O)) {
        self.0.gather(&|_| true, &mut |Point(offer)| found(offer));
    }

    /// Reports every offer whose first measure is at least `width`, in no promised order.
    pub(crate) fn each_as_wide_as(&self, width: f64, mut found: impl FnMut(O)) {
        let is_wide = |sizes: &Edges| sizes.high[0] >= width;
        self.0.gather(&is_wide, &mut |Point(offer)| found(offer));
    }

    /// Every offer, by rank.
    pub(crate) fn all(&self) -> Vec<O> {
        let mut offers = Vec::new();
        self.each(|offer| offers.push(offer));
        offers.sort_by_key(O::rank);
        offers
    }

    /// The offer of least cost, then rank, among those of at least the `needed` size.
    ///
    /// The cost must not fall as a size rises. Sizes are rounded, so `holds` has the last word.
    pub(crate) fn cheapest<C: Copy + PartialOrd>(
        &self,
        needed: [f64; 2],
        cost: impl Fn([f64; 2]) -> C,
        holds: impl Fn(&O) -> bool,
    ) -> Option<O> {
        let mut search = Search {
            needed,
            cost,
            holds,
            best: None,
        };
        search.visit(&self.0);
        search.best.map(|(_, offer)| offer)
    }
}

/// Branch and bound: a subtree is entered only if its smallest corner could beat the best so far.
struct Search<O: Offer, C, F, H> {
    needed: [f64; 2],
    cost: F,
    holds: H,
    best: Option<((C, O::Rank), O)>,
}

impl<O, C, F, H> Search<O, C, F, H>
where
    O: Offer,
    C: Copy + PartialOrd,
    F: Fn([f64; 2]) -> C,
    H: Fn(&O) -> bool,
{
    fn is_enough(&self, size: [f64; 2]) -> bool {
        (size[0] >= self.needed[0]) & (size[1] >= self.needed[1])
    }

    fn beats_best(&self, price: (C, O::Rank)) -> bool {
        self.best.is_none_or(|(best, _)| price < best)
    }

    fn visit(&mut self, tree: &Tree<Point<O>>) {
        match tree {
            Tree::Leaf(entries) => entries.iter().for_each(|(_, point)| self.weigh(&point.0)),
            Tree::Branch(children) => {
                let (mut candidates, mut count) = ([None; FANOUT], 0);
                for child in children {
                    let sizes = child.summary.bounds;
                    if self.is_enough(sizes.high) {
                        let least = |axis: usize| sizes.low[axis].max(self.needed[axis]);
                        let least = [least(0), least(1)];
                        let price = ((self.cost)(least), child.summary.least_rank);
                        candidates[count] = Some((price, &child.tree));
                        count += 1;
                    }
                }
                while let Some((price, tree)) = take_least(&mut candidates[..count])
                    && self.beats_best(price)
                {
                    self.visit(tree);
                }
            }
        }
    }

    fn weigh(&mut self, offer: &O) {
        if self.is_enough(offer.size()) {
            let price = ((self.cost)(offer.size()), offer.rank());
            if self.beats_best(price) && (self.holds)(offer) {
                self.best = Some((price, *offer));
            }
        }
    }
}

fn take_least<P: Copy + PartialOrd, T: Copy>(candidates: &mut [Option<(P, T)>]) -> Option<(P, T)> {
    let price = |candidate: &Option<(P, T)>| candidate.map(|(price, _)| price);
    let left = candidates
        .iter_mut()
        .filter(|candidate| candidate.is_some());
    let least = left.reduce(|least, next| {
        if price(next) < price(least) {
            next
        } else {
            least
        }
    });
    least?.take()
}
