use crate::{Interval, RunHistory};
use boxwise_core::polygon::PolygonDemand;
use boxwise_core::{Goal, Guarantee, Tally};
use boxwise_engine::Contender;

/// A packing's cost beside what is known of OPT.
///
/// OPT is for the same pieces, with the same freedom to turn and in the same container. It is an
/// [`Interval`], and so is the [`ratio`](Self::ratio): one number only where OPT is proved.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Score {
    /// What is measured.
    pub goal: Goal,
    /// The packing's measures.
    pub tally: Tally,
    /// The measures of the shapes, if there are polygons. They then decide the density and the
    /// lower bound, while the upper bound is still a packing of their boxes.
    pub shapes: Option<PolygonDemand>,
    /// The bounds on OPT.
    pub optimum: Interval,
}

impl Score {
    /// The score of a run's first `count` pieces. The packing itself is an upper bound too.
    pub fn new(history: &RunHistory, count: usize, goal: Goal, mut optimum: Interval) -> Self {
        let (tally, shapes) = (history.tally_at(count), history.shapes_at(count));
        // A bound on the boxes is no bound on the shapes, which could nest.
        optimum.lower = shapes.map_or(optimum.lower, |shapes| shapes.lower_bound(goal));
        Self {
            goal,
            tally,
            shapes,
            optimum,
        }
        .at_most(goal.cost(&tally))
    }

    /// The score of a whole run, after a small fixed effort on OPT.
    pub fn of(history: &RunHistory, goal: Goal) -> Self {
        Self::new(
            history,
            history.len(),
            goal,
            history.offline_problem(history.len(), goal).quick_optimum(),
        )
    }

    /// The same, knowing a packing of this cost.
    #[must_use]
    pub fn at_most(self, cost: f64) -> Self {
        let upper = self.optimum.upper.min(cost);
        let lower = self.optimum.lower.min(upper);
        Self {
            optimum: Interval { lower, upper },
            ..self
        }
    }

    /// The number of pieces.
    pub fn count(&self) -> usize {
        self.tally.demand().count()
    }

    /// What the packing costs.
    pub fn cost(&self) -> f64 {
        self.goal.cost(&self.tally)
    }

    /// The share of the box, the strip's length or the sheets that the pieces cover.
    pub fn density(&self) -> f64 {
        match self.shapes {
            Some(shapes) => shapes.density(self.goal, &self.tally),
            None => self.goal.density(&self.tally),
        }
    }

    /// The width and height of the bounding box or, on sheets, of one sheet. In a strip the box
    /// includes the margin, since positions count from the strip's corner.
    pub fn size(&self) -> [f64; 2] {
        let size = [self.tally.bounds().width(), self.tally.bounds().height()];
        match self.goal.container() {
            None => size,
            Some(container) => match container.height() {
                Some(height) => [container.width(), height],
                None if self.count() == 0 => size,
                None => {
                    let grid = container.grid();
                    let margins = 2.0 * grid.steps(container.margin());
                    size.map(|side| grid.length(grid.steps(side) + margins))
                }
            },
        }
    }

    /// What is proved of this ratio. A guarantee speaks of one version's own placements: in the
    /// open plane, with no padding or snapping, and with no grain to hold back an algorithm that
    /// rotates.
    pub fn guarantee(&self, history: &RunHistory, contender: &Contender) -> Option<Guarantee> {
        let is_its_run = contender.identity().is_same_algorithm(history.identity());
        self.first_that_applies(history, contender.guarantees())
            .filter(|_| is_its_run)
    }

    /// The guarantee that the run's program claims, where it would apply. Nothing proves it.
    pub fn claim(&self, history: &RunHistory) -> Option<Guarantee> {
        self.first_that_applies(history, history.identity().claim().as_slice())
    }

    fn first_that_applies(&self, history: &RunHistory, all: &[Guarantee]) -> Option<Guarantee> {
        let objective = self.goal.objective()?;
        let rotation = history.identity().rotation;
        let is_held_back = rotation.is_allowed() && history.has_any_grain();
        if !history.spacing().is_plain() || is_held_back {
            return None;
        }
        let applies = |each: &&Guarantee| each.applies(objective, self.tally.demand());
        let for_boxes = *all.iter().find(applies)?;
        self.shapes.map_or(Some(for_boxes), |shapes| {
            shapes.guarantee(for_boxes, rotation)
        })
    }

    /// What the run is [ranked](crate::ranks) by.
    pub fn standing(&self, had_own_pieces: bool) -> f64 {
        if had_own_pieces {
            self.ratio().lower
        } else {
            self.cost()
        }
    }

    /// ALG / OPT.
    pub fn ratio(&self) -> Interval {
        if self.count() == 0 {
            return 1.0.into();
        }
        let mut ratio = Interval::from(self.cost()).divided_by(self.optimum);
        // Two bounds a hair apart can give one quotient, which would read as a proof.
        if ratio.is_exact() && !self.optimum.is_exact() {
            ratio.upper = ratio.upper.next_up();
        }
        ratio
    }
}
