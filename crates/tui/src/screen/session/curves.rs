//! The most that the ratio can be after every piece, for every goal that can be shown.
//!
//! That is the cost over the simple lower bound, until a search has found a better bound on OPT.

use boxwise_core::polygon::PolygonDemand;
use boxwise_core::{Container, Goal, Objective, Tally};
use boxwise_record::{Interval, RunHistory, Score};
use std::sync::Arc;

struct Curve {
    goal: Goal,
    ratios: Vec<f32>,
    worst: Option<(usize, f32)>,
    /// The ratio at each of the first steps, after a search for OPT.
    proved: Vec<Interval>,
}

pub struct RatioCurves {
    tally: Tally,
    /// From the first polygon on, the shapes decide the bound.
    shapes: Option<PolygonDemand>,
    curves: Vec<Curve>,
}

impl RatioCurves {
    pub fn new(container: Option<Container>) -> Self {
        let mut goals = Objective::ALL
            .map(|objective| Goal::of(objective, container))
            .to_vec();
        goals.dedup();
        let curves = goals.into_iter().map(|goal| Curve {
            goal,
            ratios: Vec::new(),
            worst: None,
            proved: Vec::new(),
        });
        Self {
            shapes: None,
            tally: Tally::default(),
            curves: curves.collect(),
        }
    }

    /// Takes in the pieces that the history has gained.
    pub fn catch_up(&mut self, history: &RunHistory) {
        for index in self.tally.demand().count()..history.len() {
            self.push(history, index);
        }
    }

    fn push(&mut self, history: &RunHistory, index: usize) {
        let (piece, outline) = (history.pieces()[index], history.outline(index));
        self.tally.add(piece, history.placements()[index]);
        match &mut self.shapes {
            Some(shapes) => shapes.add(piece, history.has_grain(index), outline.map(Arc::as_ref)),
            None if outline.is_some() => self.shapes = history.shapes_at(index + 1),
            None => {}
        }
        for curve in &mut self.curves {
            let ratio = match &self.shapes {
                Some(shapes) => shapes.ratio_to_bound(curve.goal, &self.tally),
                None => curve
                    .goal
                    .ratio_to_bound(&self.tally, history.identity().rotation),
            } as f32;
            curve.ratios.push(ratio);
            if curve.worst.is_none_or(|(_, worst)| ratio > worst) {
                curve.worst = Some((curve.ratios.len(), ratio));
            }
        }
    }

    /// Takes the bounds on OPT for the first step that is not among the [`proved`](Self::proved).
    pub fn prove_next(&mut self, history: &RunHistory, goal: Goal, optimum: Interval) {
        let Some(curve) = self.curves.iter_mut().find(|curve| curve.goal == goal) else {
            return;
        };
        let index = curve.proved.len();
        let ratio = Score::new(history, index + 1, goal, optimum).ratio();
        curve.proved.push(ratio);
        curve.ratios[index] = curve.ratios[index].min(ratio.upper as f32);
        if curve.worst.is_some_and(|(step, _)| step == index + 1) {
            let steps = (1..).zip(curve.ratios.iter().copied());
            curve.worst = steps.reduce(|worst, each| if each.1 > worst.1 { each } else { worst });
        }
    }

    /// The ratio after 1, 2, ... pieces, as far as OPT has been searched for.
    pub fn proved(&self, goal: Goal) -> &[Interval] {
        self.curve(goal).map_or(&[], |curve| &curve.proved)
    }

    fn curve(&self, goal: Goal) -> Option<&Curve> {
        self.curves.iter().find(|curve| curve.goal == goal)
    }

    /// The ratio after 1, 2, ... pieces.
    pub fn ratios(&self, goal: Goal) -> &[f32] {
        self.curve(goal).map_or(&[], |curve| &curve.ratios)
    }

    /// The first step with the greatest ratio, and that ratio.
    pub fn worst(&self, goal: Goal) -> Option<(usize, f32)> {
        self.curve(goal)?.worst
    }
}
