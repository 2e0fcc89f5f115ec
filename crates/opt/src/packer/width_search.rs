//! The search over widths and orders.
//!
//! It packs sorted orders at many widths, then improves the best plans by random changes,
//! dropping the worse half of them after each round.

use super::order::{self, KEYS, Pose};
use super::skyline_packer::{Plan, SkylinePacker};
use crate::Problem;
use crate::budget::Spent;
use crate::limits::{longest_side, square_side};
use crate::problem::Frame;
use crate::progress::Progress;
use crate::rng::Rng;
use boxwise_core::Objective;

/// A plan and its cost, plus a penalty for overflow that tells plans of equal cost apart.
#[derive(Clone)]
struct ScoredPlan {
    plan: Plan,
    score: f64,
}

pub(crate) struct WidthSearch {
    frames: Vec<Frame>,
    /// The poses sorted by each key in each frame, once they are needed.
    orders: Vec<Option<Vec<Pose>>>,
    packer: SkylinePacker,
    rng: Rng,
    plans_made: usize,
    best: Option<ScoredPlan>,
}

impl WidthSearch {
    pub(crate) fn new(problem: &Problem) -> Self {
        let frames: Vec<Frame> = problem.frames().collect();
        let orders = vec![None; frames.len() * KEYS.len()];
        let packer = SkylinePacker::new(problem.pieces.len());
        Self {
            frames,
            orders,
            packer,
            rng: Rng::new(),
            plans_made: 0,
            best: None,
        }
    }

    /// Runs the search once, sized to fill the budget's slice.
    pub(crate) fn run(&mut self, progress: &mut Progress) -> Result<(), Spent> {
        let mut plans = self.first_plans(progress)?;
        while !plans.is_empty() {
            let rounds_left = u64::from(plans.len().ilog2()) + 1;
            let turn = progress.budget.left_in_slice() / rounds_left / plans.len() as u64;
            for candidate in &mut plans {
                let end = progress.budget.spent() + turn;
                while progress.budget.spent() < end {
                    if let Err(spent) = self.improve(candidate, progress) {
                        self.best = Some(candidate.clone());
                        return Err(spent);
                    }
                }
            }
            plans.sort_by(|a, b| a.score.total_cmp(&b.score));
            self.best = plans.first().cloned();
            plans.truncate(plans.len() / 2);
        }
        Ok(())
    }

    /// The best plan of the last run, and the best of many fresh ones.
    fn first_plans(&mut self, progress: &mut Progress) -> Result<Vec<ScoredPlan>, Spent> {
        let count = progress.problem.pieces.len();
        // Changing two pieces of thousands does little, so long streams spend more on widths.
        let share = if count > 1000 { 0.8 } else { 0.25 };
        let end = progress.budget.spent() + (progress.budget.left_in_slice() as f64 * share) as u64;
        let mut plans = Vec::<ScoredPlan>::from_iter(self.best.clone());
        let mut tried = 0;
        while progress.budget.spent() < end {
            tried += 1;
            let places = (tried / count).isqrt().clamp(2, 256);
            let worst = plans
                .get(places - 1)
                .map_or(f64::INFINITY, |candidate| candidate.score);
            let mut plan = self.fresh_plan(progress)?;
            if let Some(score) = self.score(&mut plan, worst, progress)? {
                let place = plans.partition_point(|candidate| candidate.score < score);
                if plans
                    .get(place)
                    .is_none_or(|candidate| candidate.score != score)
                {
                    plans.insert(place, ScoredPlan { plan, score });
                    plans.truncate(places);
                }
            }
        }
        Ok(plans)
    }

    fn fresh_plan(&mut self, progress: &mut Progress) -> Result<Plan, Spent> {
        let problem = progress.problem;
        let slot = self.plans_made % self.orders.len();
        let frame = self.frames[slot % self.frames.len()];
        let key = KEYS[slot / self.frames.len()];
        let mut order = match &self.orders[slot] {
            Some(order) => order.clone(),
            None => {
                progress
                    .budget
                    .spend(order::sorting_steps(problem.poses()))?;
                self.orders[slot]
                    .insert(order::sorted(
                        order::poses(&problem, &frame),
                        problem.pieces,
                        key,
                    ))
                    .clone()
            }
        };
        // A short stream soon runs out of widths, so later plans also differ in their order.
        for _ in 0..self
            .rng
            .below(1 + (self.plans_made / 64).min(order.len()).min(8))
        {
            self.rng.swap_near_front(&mut order);
        }
        self.plans_made += 1;
        let mut width = self.draw_width(&frame, progress);
        if self.rng.below(3) == 0 {
            // Large pieces waste least in a strip that some of them span exactly.
            let widths = order
                .iter()
                .take(8)
                .map(|pose| pose.piece(problem.pieces).width());
            let chosen = widths.filter(|_| self.rng.below(4) > 0);
            let row = chosen.fold(0.0, |row, next| {
                if row + next / 2.0 < width {
                    row + next
                } else {
                    row
                }
            });
            width = if row > 0.7 * width {
                row.max(frame.least_width)
            } else {
                width
            };
        }
        Ok(Plan {
            frame,
            width,
            order,
        })
    }

    /// A width at which a cheaper packing may exist.
    fn draw_width(&mut self, frame: &Frame, progress: &Progress) -> f64 {
        let Problem {
            objective, demand, ..
        } = progress.problem;
        let upper = progress.bounds.upper();
        let side = square_side(objective, upper);
        // The other frame has the boxes that are much wider than tall.
        let (low, high) = match objective {
            Objective::Area => (0.0, 1.5 * side),
            Objective::Square => (demand.area().sqrt(), side),
            Objective::Perimeter => {
                let reach = (side * side - demand.area()).max(0.0).sqrt();
                (side - reach, side + reach / 2.0)
            }
        };
        let high = high.min(longest_side(objective, upper, frame.least_height));
        let low = low.min(high).max(frame.least_width);
        let fraction = self.rng.fraction();
        // Narrow strips waste least at the top, and the range for the area can span many powers of
        // ten.
        let fraction = if objective == Objective::Area {
            fraction.powi(1 << self.rng.below(3))
        } else {
            fraction
        };
        let width = if self.rng.below(16) == 0 {
            low
        } else {
            low + fraction * (high - low)
        };
        let snap = if self.rng.below(2) == 0 {
            frame.width_grid.up(width)
        } else {
            frame.width_grid.down(width)
        };
        snap.max(frame.least_width)
    }

    /// Makes one random change, and keeps it unless it is for the worse.
    fn improve(
        &mut self,
        candidate: &mut ScoredPlan,
        progress: &mut Progress,
    ) -> Result<(), Spent> {
        let mut plan = candidate.plan.clone();
        if self.rng.below(8) == 0 {
            let drawn = self.draw_width(&plan.frame, progress);
            let width = plan.width + (drawn - plan.width) * self.rng.fraction().powi(2);
            plan.width = plan
                .frame
                .width_grid
                .down(width)
                .max(plan.frame.least_width);
        } else {
            for _ in 0..=self.rng.below(2) {
                self.rng.swap_near_front(&mut plan.order);
            }
        }
        if let Some(score) = self.score(&mut plan, candidate.score, progress)? {
            *candidate = ScoredPlan { plan, score };
        }
        Ok(())
    }

    /// Packs by `plan`, offers the packing, and returns the score if it is at most `worst`.
    fn score(
        &mut self,
        plan: &mut Plan,
        worst: f64,
        progress: &mut Progress,
    ) -> Result<Option<f64>, Spent> {
        let problem = progress.problem;
        let Some(outcome) = self
            .packer
            .pack(&problem, plan, worst, &mut progress.budget)?
        else {
            return Ok(None);
        };
        let cost = problem.objective.cost(outcome.width, outcome.height);
        if cost < progress.bounds.upper() {
            progress.offer(&self.packer.draft)?;
        }
        let score = cost * (1.0 + outcome.overflow / problem.demand.area());
        Ok((score <= worst).then_some(score))
    }
}
