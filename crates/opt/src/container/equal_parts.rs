//! Packings and bounds for instances with many pieces of one size.

use super::greedy;
use super::incumbent::{Incumbent, lift};
use super::instance::Instance;
use super::kinds::Kind;
use super::pallet::{Pallet, capacity};
use crate::budget::Budget;
use crate::packing::Draft;
use boxwise_core::Placement;

/// Fewer pieces than this have no layout that the other packers miss.
const FEWEST: usize = 4;
/// Only the kinds with the most area get layouts of their own.
const MOST_KINDS: usize = 16;

/// How many pieces of this kind a rectangle holds at most.
fn most_within(kind: &Kind, width: f64, height: f64) -> f64 {
    if kind.turns {
        capacity(kind.piece, width, height)
    } else {
        (width / kind.piece.width()).floor() * (height / kind.piece.height()).floor()
    }
}

/// The kinds that deserve layouts of their own, the one with the most area first.
fn plentiful(kinds: &[Kind]) -> Vec<Kind> {
    let mut kinds: Vec<Kind> = kinds
        .iter()
        .filter(|kind| kind.count >= FEWEST)
        .copied()
        .collect();
    let area = |kind: &Kind| kind.piece.area() * kind.count as f64;
    kinds.sort_by(|a, b| area(b).total_cmp(&area(a)));
    kinds.truncate(MOST_KINDS);
    kinds
}

/// Raises the lower bound to what any one kind needs by itself.
pub(super) fn bound(incumbent: &mut Incumbent, kinds: &[Kind]) {
    let Instance { width, height, .. } = *incumbent.instance;
    for kind in plentiful(kinds) {
        let count = kind.count as f64;
        if !incumbent.instance.is_strip() {
            incumbent.raise((count / most_within(&kind, width, height)).ceil());
            continue;
        }
        let mut enough = incumbent.upper;
        while incumbent.lower < enough {
            let length = incumbent.lower + ((enough - incumbent.lower) / 2.0).floor();
            if most_within(&kind, width, length) < count {
                incumbent.raise(length + 1.0);
            } else {
                enough = length;
            }
        }
    }
}

/// Offers a packing with interlocking layouts, if the instance has use for any.
pub(super) fn pack(incumbent: &mut Incumbent, kinds: &[Kind], budget: &mut Budget) {
    let instance = incumbent.instance;
    let mut chosen = plentiful(kinds);
    chosen.retain(|kind| kind.turns);
    if chosen.is_empty() || budget.spend(greedy::steps(instance)).is_err() {
        return;
    }
    let is_alone = kinds.len() == 1;
    let area: f64 = instance.pieces.iter().map(|piece| piece.area()).sum();
    let room = instance.width
        * incumbent.upper
        * if instance.is_strip() {
            1.0
        } else {
            instance.height
        };
    let mut pile = Pile {
        instance,
        draft: Draft::new(),
        top: 0.0,
    };
    for (done, kind) in chosen.iter().enumerate() {
        let share = budget.left_in_slice() / (chosen.len() - done) as u64;
        let Some(pallet) = budget.at_most(share, |budget| pallet_for(kind, incumbent, budget))
        else {
            continue;
        };
        let bands = if instance.is_strip() {
            shortest_bands(&pallet, kind.count, is_alone)
        } else {
            let sheet = pallet.heights().len() - 1;
            let sheets = (kind.count + usize::from(is_alone) * (pallet.count(sheet) - 1))
                / pallet.count(sheet);
            vec![sheet; sheets]
        };
        // Where the kinds fill more when mixed, a layout for one of them alone would be a loss.
        let is_dense = |&band: &usize| {
            let height = if instance.is_strip() {
                pallet.heights()[band]
            } else {
                instance.height
            };
            pallet.count(band) as f64 * kind.piece.area() / (instance.width * height) >= area / room
        };
        if is_alone || bands.first().is_some_and(is_dense) {
            pile.add(kind, &pallet, &bands);
        }
    }
    if !pile.draft.is_empty() {
        incumbent.offer(pile.finish());
    }
}

/// The layouts of a sheet, or of as long a stretch of a strip as the slice pays for.
fn pallet_for(kind: &Kind, incumbent: &Incumbent, budget: &mut Budget) -> Option<Pallet> {
    let instance = incumbent.instance;
    if !instance.is_strip() {
        return Pallet::new(kind.piece, (instance.width, instance.height), false, budget);
    }
    // Longer bands than a few pieces, or a few widths, gain next to nothing.
    let longest = incumbent
        .upper
        .min((12.0 * kind.piece.height()).max(2.0 * instance.width));
    std::iter::successors(Some(longest), |length| Some((length / 2.0).floor()))
        .take_while(|&length| length >= kind.piece.width())
        .find_map(|length| Pallet::new(kind.piece, (instance.width, length), true, budget))
}

/// Bands that hold `count` pieces in the least length or, without `all`, only full, densest bands.
fn shortest_bands(pallet: &Pallet, count: usize, all: bool) -> Vec<usize> {
    let heights = pallet.heights();
    let useful: Vec<usize> = (1..heights.len())
        .filter(|&band| pallet.count(band) > pallet.count(band - 1))
        .collect();
    let pitch = |band: usize| heights[band] / pallet.count(band) as f64;
    let Some(&densest) = useful
        .iter()
        .min_by(|&&a, &&b| pitch(a).total_cmp(&pitch(b)))
    else {
        return Vec::new();
    };
    // Only the end of a long strip needs other bands than the densest.
    let end = if all {
        8 * pallet.count(heights.len() - 1).min(1024)
    } else {
        0
    };
    let mut bands = vec![densest; count.saturating_sub(end) / pallet.count(densest)];
    let mut rest = if all {
        count - bands.len() * pallet.count(densest)
    } else {
        0
    };
    // For each number of pieces, their least length and one of its bands.
    let mut best = vec![(0.0, densest)];
    for pieces in 1..=rest {
        let ends = useful.iter().map(|&band| {
            (
                heights[band] + best[pieces.saturating_sub(pallet.count(band))].0,
                band,
            )
        });
        best.extend(ends.min_by(|a, b| a.0.total_cmp(&b.0)));
    }
    while rest > 0 {
        bands.push(best[rest].1);
        rest = rest.saturating_sub(pallet.count(best[rest].1));
    }
    bands
}

/// Bands, one above the other in a strip, or one to a sheet.
struct Pile<'i> {
    instance: &'i Instance,
    draft: Draft,
    /// The length or the sheets used.
    top: f64,
}

impl Pile<'_> {
    fn on_top(&self, mut placement: Placement) -> Placement {
        if self.instance.is_strip() {
            placement.y += self.top;
        } else {
            placement.sheet += self.top as u32;
        }
        placement
    }

    fn add(&mut self, kind: &Kind, pallet: &Pallet, bands: &[usize]) {
        let instance = self.instance;
        let mut indexes = (0..instance.pieces.len())
            .filter(|&index| Kind::of(instance, index).key() == kind.key());
        for run in bands.chunk_by(|a, b| a == b) {
            let places = pallet.places(run[0]);
            for &band in run {
                for (place, index) in places.iter().zip(&mut indexes) {
                    let turned = place.rotated != instance.pieces[index].is_wide();
                    self.draft
                        .push((index, self.on_top(place.turned_if(turned))));
                }
                self.top += if instance.is_strip() {
                    pallet.heights()[band]
                } else {
                    1.0
                };
            }
        }
    }

    /// Packs the other pieces on top.
    fn finish(mut self) -> Draft {
        let rest = self.instance.missing_from(&self.draft);
        let draft = greedy::pack(&self.instance.subset(&rest), greedy::Choice::Tallest);
        for (index, placement) in lift(draft, &rest, 0) {
            self.draft.push((index, self.on_top(placement)));
        }
        self.draft
    }
}
