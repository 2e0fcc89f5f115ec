//! Grows a page as little as it can for a batch of cells.
//!
//! A trial fixes one side of the page and lets the other run. It places the cells in some order,
//! each where it lengthens the page least. The search tries both sides and a few lengths of the
//! fixed one, and then makes small changes to the best trial, keeping each that does no harm.

use crate::geometry::Edges;
use crate::index::Place;
use crate::{Rect, Settings, Size};
use boxwise_atlas::Atlas;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg64Mcg;
use std::cmp::Reverse;

/// The search ends after this many trials, or once it has looked at this many free rectangles.
const MOST_TRIALS: usize = 3000;
const MOST_WORK: usize = 60_000_000;
/// Few cells have few orders: the trials are at most this many for each pair of them.
const TRIALS_A_PAIR: usize = 10;
/// By area alone a page grows long and thin, reaches the greatest side, and must then widen along
/// its whole length for one batch. So the square of its sides' difference, over this, counts as
/// area. On game art grown in ten random batches, anything from 10 to 30 does as well.
const OBLONG_DIVISOR: u64 = 20;
/// How many lengths of the fixed side are tried, beside the one that it has.
const BREADTHS: u32 = 6;

/// A page's new size, and the corners of those cells that fit on it.
pub(super) struct Growth {
    pub(super) size: Size,
    pub(super) corners: Vec<Option<Place>>,
    /// The area of the cells that fit nowhere.
    left_over: u64,
    /// Tells trials of one size apart: the cells' area, each weighed by how far along it ends.
    moment: u64,
}

impl Growth {
    fn cost(&self) -> (u64, u64, u64) {
        let oblong = u64::from(self.size.width.abs_diff(self.size.height)).pow(2);
        (
            self.left_over,
            self.size.area() + oblong / OBLONG_DIVISOR,
            self.moment,
        )
    }
}

/// All that decides a trial. Sizes are seen with the running side as their height.
#[derive(Clone)]
struct Plan {
    /// Whether it is the width that runs.
    is_sideways: bool,
    /// The length of the fixed side.
    breadth: u32,
    order: Vec<usize>,
}

pub(super) fn grow(free_space: &Atlas, cells: &[Size], settings: Settings) -> Growth {
    let mut search = Search {
        free_space,
        cells,
        settings,
        work: 0,
    };
    let mut best = search.trial(&search.plan(false, settings.side(), 0));
    let mut best_plan = None;
    if best.corners.iter().all(Option::is_none) {
        return best;
    }
    for (tried, plan) in search.first_plans().into_iter().enumerate() {
        // However large the page, both sides get their turn.
        if tried >= 2 && search.work > MOST_WORK {
            break;
        }
        let growth = search.trial(&plan);
        if growth.cost() <= best.cost() {
            (best, best_plan) = (growth, Some(plan));
        }
    }
    let Some(mut plan) = best_plan else {
        return best;
    };
    let mut random = Pcg64Mcg::seed_from_u64(0);
    for _ in 0..MOST_TRIALS.min(TRIALS_A_PAIR * cells.len() * (cells.len() - 1)) {
        if search.work > MOST_WORK {
            break;
        }
        let changed = search.changed(&plan, &mut random);
        let growth = search.trial(&changed);
        if growth.cost() <= best.cost() {
            (best, plan) = (growth, changed);
        }
    }
    best
}

struct Search<'a> {
    free_space: &'a Atlas,
    cells: &'a [Size],
    settings: Settings,
    work: usize,
}

impl Search<'_> {
    fn page(&self) -> Size {
        Size::new(self.free_space.width(), self.free_space.height())
    }

    /// The plan that takes the cells longest first, or for another `key` broadest or largest.
    fn plan(&self, is_sideways: bool, breadth: u32, key: usize) -> Plan {
        let mut order: Vec<usize> = (0..self.cells.len()).collect();
        order.sort_by_key(|&number| {
            let cell = self.cells[number].turned_if(is_sideways);
            let keys = [cell.height.into(), cell.width.into(), cell.area()];
            Reverse((keys[key], cell.area()))
        });
        Plan {
            is_sideways,
            breadth,
            order,
        }
    }

    /// The likeliest come first: those that leave the fixed side as it is.
    fn first_plans(&self) -> Vec<Plan> {
        let mut plans = Vec::new();
        for step in 0..=BREADTHS {
            for key in 0..3 {
                for is_sideways in [false, true] {
                    let breadth = self.breadth(is_sideways, step);
                    if step == 0 || breadth != self.breadth(is_sideways, step - 1) {
                        plans.push(self.plan(is_sideways, breadth, key));
                    }
                }
            }
        }
        plans
    }

    /// From the least breadth that takes every cell, up to one that takes the broadest beside the
    /// page. A square page grows both ways, so there it goes up to a square with space for all.
    fn breadth(&self, is_sideways: bool, step: u32) -> u32 {
        let across = |size: &Size| size.turned_if(is_sideways).width;
        let broadest = self.cells.iter().map(across).max().unwrap_or(0);
        let least = across(&self.page()).max(broadest);
        let mut range = broadest + self.settings.padding;
        if self.settings.square {
            let padding = self.settings.padding;
            let padded =
                |cell: &Size| Size::new(cell.width + padding, cell.height + padding).area();
            let area = self.page().area() + self.cells.iter().map(padded).sum::<u64>() * 5 / 4;
            range = range.max((area.isqrt() as u32).saturating_sub(least));
        }
        self.allowed(least + range * step / BREADTHS)
    }

    fn allowed(&self, breadth: u32) -> u32 {
        let rounded = self.settings.page_for(Size::new(breadth, 1)).width;
        rounded.min(self.settings.side())
    }

    /// The plan with a slightly other breadth, a cell moved in the order, or two cells swapped.
    fn changed(&self, plan: &Plan, random: &mut Pcg64Mcg) -> Plan {
        let mut below = |limit: usize| (random.next_u64() % limit as u64) as usize;
        let mut plan = plan.clone();
        let [a, b] = [(); 2].map(|()| below(self.cells.len()));
        match below(8) {
            0 => {
                let least = self.breadth(plan.is_sideways, 0);
                let stride = (self.breadth(plan.is_sideways, BREADTHS) - least) / 8;
                let shifted = plan.breadth + below(2 * stride as usize + 1) as u32;
                plan.breadth = self.allowed(shifted.saturating_sub(stride).max(least));
            }
            1..4 => {
                let cell = plan.order.remove(a);
                plan.order.insert(b, cell);
            }
            _ => plan.order.swap(a, b),
        }
        plan
    }

    fn trial(&mut self, plan: &Plan) -> Growth {
        let limit = Size::new(plan.breadth, self.settings.side()).turned_if(plan.is_sideways);
        let mut free_space = self.free_space.clone();
        free_space
            .grow(limit.width, limit.height)
            .expect("a plan is no smaller than the page");
        self.work += free_space.len();
        let mut growth = Growth {
            size: self.page(),
            corners: vec![None; self.cells.len()],
            left_over: 0,
            moment: 0,
        };
        for &number in &plan.order {
            let cell = self.cells[number];
            let found = self.best_place(&free_space, cell, plan.is_sideways);
            match found.filter(|&(rect, _)| free_space.reserve(rect).is_ok()) {
                Some((rect, rotated)) => {
                    growth.corners[number] = Some(Place::of(rect, 0, rotated));
                    growth.size = self.settings.page_for(growth.size.union(rect.reach()));
                    let end = rect.reach().turned_if(plan.is_sideways).height;
                    growth.moment += cell.area() * u64::from(end);
                }
                None => growth.left_over += cell.area(),
            }
        }
        growth
    }

    /// The place that ends earliest along the running side, and whether the cell is turned there.
    fn best_place(
        &mut self,
        free_space: &Atlas,
        cell: Size,
        is_sideways: bool,
    ) -> Option<(Rect, bool)> {
        let mut best = None;
        for free in free_space.free_rects() {
            self.work += 1;
            for &rotated in self.settings.turns() {
                let rect = cell.turned_if(rotated).at(free.x, free.y);
                if free.size().holds(rect.size()) {
                    let end = rect.reach().turned_if(is_sideways);
                    let place = (end.height, end.width, rotated, rect);
                    best = Some(best.map_or(place, |best| place.min(best)));
                }
            }
        }
        best.map(|(_, _, rotated, rect)| (rect, rotated))
    }
}
