//! Fills one box as full as it can, by changing the order in which a skyline prefers the pieces.

use super::instance::Instance;
use crate::budget::{Budget, Spent};
use crate::packer::order::{self, KEYS, Pose};
use crate::packer::skyline::{Gap, Skyline};
use crate::packing::Draft;
use crate::rng::Rng;
use boxwise_core::{Piece, Placement};

/// The fruitless changes, for each pose, after which a search has stalled.
const PATIENCE: usize = 100;

/// A search that keeps its best order from one box to the next.
pub(super) struct Filler {
    rng: Rng,
    skyline: Skyline,
    order: Vec<Pose>,
    waiting: Vec<(Piece, Pose)>,
    /// The last pass's placements.
    draft: Draft,
}

impl Filler {
    pub(super) fn new() -> Self {
        Self {
            rng: Rng::new(),
            skyline: Skyline::default(),
            order: Vec::new(),
            waiting: Vec::new(),
            draft: Draft::new(),
        }
    }

    /// Forgets the order, which belongs to one instance.
    pub(super) fn reset(&mut self) {
        self.order.clear();
    }

    /// The work of one pass.
    pub(super) fn pass_steps(instance: &Instance) -> u64 {
        let count = instance.pieces.len() as u64;
        let poses = instance.poses().count() as u64;
        count * (100 + poses)
    }

    /// The fullest packing of the instance's width and this height that the slice finds.
    pub(super) fn fill(&mut self, instance: &Instance, height: f64, budget: &mut Budget) -> Draft {
        let mut best = Draft::new();
        let _ = self.climb(instance, height, &mut best, budget);
        best
    }

    fn climb(
        &mut self,
        instance: &Instance,
        height: f64,
        best: &mut Draft,
        budget: &mut Budget,
    ) -> Result<(), Spent> {
        let mut keys = KEYS.iter();
        let mut order = self.order.clone();
        let (mut record, mut current, mut idle) = (0.0, 0.0, 0);
        loop {
            let load = self.pass(instance, &order, height, current, budget)?;
            idle = if load > current { 0 } else { idle + 1 };
            if load >= current {
                current = load;
                self.order.clone_from(&order);
            }
            if load > record {
                record = load;
                best.clone_from(&self.draft);
            }
            if best.len() == instance.pieces.len() {
                return Ok(());
            }
            if let Some(&key) = keys.next() {
                budget.spend(order::sorting_steps(instance.pieces.len()))?;
                order = order::sorted(instance.poses(), &instance.pieces, key);
                continue;
            }
            // A search that has stalled takes its next change, even for the worse.
            if idle > PATIENCE * order.len() {
                current = 0.0;
            }
            order.clone_from(&self.order);
            for _ in 0..=self.rng.below(2) {
                self.rng.swap_near_front(&mut order);
            }
        }
    }

    /// Packs in this order and returns the area placed. It gives up once `least` is out of reach.
    fn pass(
        &mut self,
        instance: &Instance,
        order: &[Pose],
        height: f64,
        least: f64,
        budget: &mut Budget,
    ) -> Result<f64, Spent> {
        budget.spend(50 + 3 * order.len())?;
        self.waiting.clear();
        self.waiting.extend(
            order
                .iter()
                .map(|&pose| (pose.piece(&instance.pieces), pose)),
        );
        self.skyline.clear(instance.width);
        self.draft.clear();
        let mut load = 0.0;
        let mut spare = instance.width * height - least;
        while !self.waiting.is_empty() && spare >= 0.0 {
            budget.spend(45 + 3 * self.waiting.len() / 2)?;
            let Some(gap) = self.skyline.lowest_gap(height) else {
                break;
            };
            let room = height - gap.y;
            let Some((piece, pose)) = self.take(instance, &gap, room) else {
                spare -= gap.width * gap.walls.0.min(gap.walls.1).min(room);
                self.skyline.give_up(&gap);
                continue;
            };
            let x = self.skyline.lean(&gap, piece, room);
            self.draft.push((
                pose.index(),
                Placement::at(x, gap.y).turned_if(pose.is_turned()),
            ));
            load += piece.area();
        }
        Ok(load)
    }

    /// Removes the first of the pieces that leave the smoothest skyline.
    fn take(&mut self, instance: &Instance, gap: &Gap, room: f64) -> Option<(Piece, Pose)> {
        let (left, right) = (gap.walls.0, gap.walls.1.min(room));
        // The piece will lean on the taller wall.
        let (near, far) = (left.max(right), left.min(right));
        let (mut best_merit, mut best) = (0, 0);
        for (slot, (piece, _)) in self.waiting.iter().enumerate() {
            let (width, height) = (piece.width(), piece.height());
            let (fits, fills) = ((width <= gap.width) & (height <= room), width == gap.width);
            let level =
                u8::from((height == near) | (height == room)) + u8::from(fills & (height == far));
            let merit = u8::from(fits) * (1 + 2 * u8::from(fills) + level);
            if merit > best_merit {
                (best_merit, best) = (merit, slot);
            }
        }
        let (piece, pose) = (best_merit > 0).then(|| self.waiting.remove(best))?;
        if instance.turns[pose.index()] {
            let twin = self
                .waiting
                .iter()
                .position(|(_, other)| other.index() == pose.index());
            twin.map(|twin| self.waiting.remove(twin));
        }
        Some((piece, pose))
    }
}
