//! Tries to do with one sheet fewer, by taking a few pieces off and putting them back, many times.
//!
//! The last sheet's pieces are left over. A round clears parts of a few sheets, and offers the
//! freed and the leftover pieces to the sheets, roughly the largest first. It is undone if more
//! weight is left over than before. A piece gains weight while it is left over, so the hard ones
//! come to be placed at the expense of easy ones.

use super::greedy::{self, Choice};
use super::incumbent::{Incumbent, lift};
use super::instance::Instance;
use super::sheet::{Sheet, Tightness};
use crate::budget::{Budget, Spent};
use crate::packer::order::Pose;
use crate::packing::Draft;
use crate::rng::Rng;
use boxwise_core::Edges;

/// A sheet with more pieces than this takes too long to find_free_space, and is left as it is.
const CROWDED: usize = 150;
/// A round looks at no more sheets than this.
const MOST_IN_VIEW: usize = 48;

// The results on the standard instances hardly change when any of these is halved or doubled.
/// A round clears parts of up to this many sheets.
const MOST_CLEARED: usize = 3;
/// About this many pieces are taken off a sheet at once.
const FEW: f64 = 6.0;
/// The share of its area that a piece gains in weight for each round that it is left over.
const GAIN: f64 = 0.002;
/// The chance of overlooking a place, so that the tightest is not always taken.
const BLINK: f64 = 0.1;
/// A piece may be placed before one that is larger by up to this share.
const MOST_NOISE: f64 = 2.0;

pub(super) struct Repacker<'i> {
    instance: &'i Instance,
    rng: Rng,
    /// The sheets that rounds may change. They are numbered first.
    sheets: Vec<Sheet>,
    /// The pieces of the crowded sheets.
    frozen: Draft,
    leftover: Vec<usize>,
    weights: Vec<f64>,
    /// The cost of the packing that the sheets were taken from.
    upper: f64,
    /// The least area left over so far.
    record: f64,
    round: Round,
}

/// What a round needs, kept to spare allocations.
#[derive(Default)]
struct Round {
    /// The sheets that it has changed, and how they were.
    changed: Vec<usize>,
    saved: Vec<Sheet>,
    /// The pieces to place, each with its priority.
    waiting: Vec<(f64, usize)>,
    unplaced: Vec<usize>,
    work: usize,
}

impl<'i> Repacker<'i> {
    pub(super) fn new(instance: &'i Instance) -> Self {
        Self {
            instance,
            rng: Rng::new(),
            sheets: Vec::new(),
            frozen: Draft::new(),
            leftover: Vec::new(),
            weights: Vec::new(),
            upper: 0.0,
            record: 0.0,
            round: Round::default(),
        }
    }

    /// Works until the slice ends or no sheet can be saved. It offers emptier last sheets too.
    pub(super) fn advance(
        &mut self,
        incumbent: &mut Incumbent,
        budget: &mut Budget,
    ) -> Result<(), Spent> {
        let was_closed = incumbent.is_closed();
        while incumbent.is_closed() == was_closed && budget.left_in_slice() > 0 {
            if self.upper != incumbent.upper {
                self.start_from(incumbent, budget)?;
            }
            if self.sheets.is_empty() || self.leftover.len() > CROWDED {
                break;
            }
            if self.play_round() {
                self.report(incumbent);
            }
            budget.charge(std::mem::take(&mut self.round.work))?;
        }
        Ok(())
    }

    fn start_from(&mut self, incumbent: &Incumbent, budget: &mut Budget) -> Result<(), Spent> {
        let instance = self.instance;
        budget.spend(150 * instance.pieces.len())?;
        let (leftover, mut rest) = incumbent.without(&[incumbent.last_sheet()]);
        rest.sort_by_key(|(_, placement)| placement.sheet);
        self.sheets.clear();
        self.frozen.clear();
        for placed in rest.chunk_by(|a, b| a.1.sheet == b.1.sheet) {
            if placed.len() > CROWDED {
                self.frozen.extend(placed);
                continue;
            }
            let mut work = 0;
            self.sheets
                .push(Sheet::holding(instance, placed, &mut work));
            budget.charge(work)?;
        }
        self.weights = instance.pieces.iter().map(|piece| piece.area()).collect();
        (self.leftover, self.upper, self.record) = (leftover, incumbent.upper, incumbent.last_load);
        Ok(())
    }

    /// Offers the packing if less is left over than ever before.
    fn report(&mut self, incumbent: &mut Incumbent) {
        let instance = self.instance;
        let load: f64 = self
            .leftover
            .iter()
            .map(|&index| instance.pieces[index].area())
            .sum();
        if load >= self.record {
            return;
        }
        let rest = instance.subset(&self.leftover);
        self.round.work += 500 + greedy::steps(&rest);
        let last = greedy::pack(&rest, Choice::Tallest);
        if rest.cost(&last) > 1.0 {
            return;
        }
        self.record = load;
        self.round.work += 20 * instance.pieces.len();
        // The frozen sheets keep their numbers, which are below the last.
        let first = self.upper as u32;
        let mut draft = lift(last, &self.leftover, first - 1);
        draft.extend(&self.frozen);
        for (number, sheet) in (first..).zip(&self.sheets) {
            draft.extend(sheet.placements(number));
        }
        incumbent.offer(draft);
    }

    /// Plays one round, and says whether it was kept.
    fn play_round(&mut self) -> bool {
        let mut allowance = 0.0;
        self.round.waiting.clear();
        for &index in &self.leftover {
            self.weights[index] += GAIN * self.instance.pieces[index].area();
            allowance += self.weights[index];
            self.round.waiting.push((0.0, index));
        }
        for _ in 0..=self.rng.below(MOST_CLEARED) {
            let sheet = self.rng.below(self.sheets.len());
            self.clear_part_of(sheet);
        }
        let is_kept = self.refill(allowance * (1.0 + 1e-9));
        let round = &mut self.round;
        if is_kept {
            std::mem::swap(&mut self.leftover, &mut round.unplaced);
        } else {
            for (&sheet, saved) in round.changed.iter().zip(&mut round.saved) {
                std::mem::swap(&mut self.sheets[sheet], saved);
            }
        }
        round.changed.clear();
        is_kept
    }

    /// Remembers how a sheet was before its first change in this round.
    fn save(&mut self, sheet: usize) {
        let round = &mut self.round;
        if !round.changed.contains(&sheet) {
            if round.saved.len() == round.changed.len() {
                round.saved.push(Sheet::default());
            }
            round.saved[round.changed.len()].copy(&self.sheets[sheet]);
            round.changed.push(sheet);
            round.work += 40;
        }
    }

    /// Takes off the pieces that meet a random window.
    fn clear_part_of(&mut self, number: usize) {
        self.save(number);
        let sides = [self.instance.width, self.instance.height];
        let mut window = Edges {
            low: [0.0; 2],
            high: sides,
        };
        let sheet = &mut self.sheets[number];
        let count = sheet.items.len() as f64;
        if self.rng.fraction() * count > FEW {
            let reach = (FEW / 2.0 / count).sqrt();
            for (axis, side) in sides.into_iter().enumerate() {
                let centre = self.rng.fraction();
                let half = self.rng.fraction() * reach;
                (window.low[axis], window.high[axis]) =
                    ((centre - half) * side, (centre + half) * side);
            }
        }
        let taken = sheet
            .items
            .extract_if(.., |(_, edges)| edges.overlaps(&window));
        self.round
            .waiting
            .extend(taken.map(|(pose, _)| (0.0, pose.index())));
        sheet.find_free_space(self.instance, &mut self.round.work);
    }

    /// Places the waiting pieces, unless more than `allowance` of their weight finds no place.
    fn refill(&mut self, mut allowance: f64) -> bool {
        let noise = MOST_NOISE * self.rng.fraction();
        for (priority, index) in &mut self.round.waiting {
            *priority = self.instance.pieces[*index].area() * (1.0 + noise * self.rng.fraction());
        }
        self.round
            .waiting
            .sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        self.round.work += 50 * self.round.waiting.len();
        self.round.unplaced.clear();
        let first_in_view = self
            .rng
            .below(self.sheets.len().saturating_sub(MOST_IN_VIEW) + 1);
        let tightness = [Tightness::Side, Tightness::Area][self.rng.below(2)];
        for slot in 0..self.round.waiting.len() {
            let index = self.round.waiting[slot].1;
            if let Some((sheet, pose, space)) = self.best_place(index, first_in_view, tightness) {
                self.save(sheet);
                self.sheets[sheet].put(self.instance, pose, space, &mut self.round.work);
                continue;
            }
            self.round.unplaced.push(index);
            allowance -= self.weights[index];
            if allowance < 0.0 {
                return false;
            }
        }
        true
    }

    /// The sheet, the pose and the free rectangle that the piece fits most tightly.
    fn best_place(
        &mut self,
        index: usize,
        first_in_view: usize,
        tightness: Tightness,
    ) -> Option<(usize, Pose, Edges)> {
        let Round { changed, work, .. } = &mut self.round;
        let view = first_in_view..self.sheets.len().min(first_in_view + MOST_IN_VIEW);
        let beyond = changed
            .iter()
            .copied()
            .filter(|sheet| !view.contains(sheet));
        let (mut least, mut best) = (f64::INFINITY, None);
        for number in view.clone().chain(beyond) {
            self.sheets[number].each_place(
                self.instance,
                index,
                tightness,
                work,
                |slack, pose, space| {
                    if slack < least && (best.is_none() || self.rng.fraction() > BLINK) {
                        (least, best) = (slack, Some((number, pose, space)));
                    }
                },
            );
        }
        best
    }
}
