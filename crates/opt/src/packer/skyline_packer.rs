//! Fills the lowest gap of a strip's skyline, again and again.
//!
//! ```text
//! |__            ___|   The pool chooses a piece for the gap's left end.
//! |  |____      |   |   A gap that nothing fits is given up: it joins
//! |       |_gap_|   |   its lower neighbour.
//! ```

use super::NEAR;
use super::order::Pose;
use super::pool::{BestFit, FirstFit, Pool};
use super::skyline::Skyline;
use crate::Problem;
use crate::budget::{Budget, Spent};
use crate::packing::Draft;
use crate::problem::Frame;
use boxwise_core::exact::add_up;

/// Up to this many pieces, looking at all of them for each gap pays.
const MOST_FOR_BEST_FIT: usize = 600;

/// All that decides a skyline packing.
#[derive(Clone)]
pub(super) struct Plan {
    pub(super) frame: Frame,
    /// At least the frame's least width.
    pub(super) width: f64,
    pub(super) order: Vec<Pose>,
}

/// The measures of a finished packing.
pub(super) struct Outcome {
    pub(super) width: f64,
    pub(super) height: f64,
    /// The pieces' area above the height that a packing without waste would reach.
    pub(super) overflow: f64,
}

pub(super) struct SkylinePacker {
    pool: Box<dyn Pool>,
    skyline: Skyline,
    /// The last packing.
    pub(super) draft: Draft,
}

impl SkylinePacker {
    pub(super) fn new(count: usize) -> Self {
        let pool: Box<dyn Pool> = if count <= MOST_FOR_BEST_FIT {
            Box::<BestFit>::default()
        } else {
            Box::<FirstFit>::default()
        };
        Self {
            pool,
            skyline: Skyline::default(),
            draft: Draft::new(),
        }
    }

    /// Packs by `plan`, but gives up once the cost is above `ceiling`.
    pub(super) fn pack(
        &mut self,
        problem: &Problem,
        plan: &Plan,
        ceiling: f64,
        budget: &mut Budget,
    ) -> Result<Option<Outcome>, Spent> {
        budget.spend(50 + 5 * plan.order.len())?;
        self.pool.refill(&plan.order, problem.pieces);
        self.skyline.clear(plan.width * (1.0 + NEAR));
        self.draft.clear();
        let ideal_height = problem.demand.area() / plan.width;
        let mut outcome = Outcome {
            width: 0.0,
            height: 0.0,
            overflow: 0.0,
        };
        while self.draft.len() < problem.pieces.len() {
            budget.spend(self.pool.steps())?;
            let Some(gap) = self.skyline.lowest_gap(ideal_height) else {
                return Ok(None);
            };
            let Some(pose) = self.pool.take(&gap) else {
                self.skyline.give_up(&gap);
                continue;
            };
            let (x, y) = (gap.x, gap.y);
            let piece = pose.piece(problem.pieces);
            let (end, top) = (add_up(x, piece.width()), add_up(y, piece.height()));
            self.draft
                .push((pose.index(), plan.frame.placement(x, y, pose.is_turned())));
            outcome.width = outcome.width.max(end);
            outcome.height = outcome.height.max(top);
            outcome.overflow += piece.width() * (top - ideal_height.max(y)).max(0.0);
            if problem.objective.cost(outcome.width, outcome.height) > ceiling {
                return Ok(None);
            }
            self.skyline.cover(&gap, end, top);
        }
        Ok(Some(outcome))
    }
}
