//! Raises the lower bound by refuting boxes, the cheapest first.
//!
//! The box's shorter side is cut into bands, each with its own bound. The band with the least bound
//! is asked for a packing a little dearer than that: either there is none and its bound rises, or
//! the upper bound falls.

use super::layout;
use super::model::{MOST_PARTS, Model, Units, float};
use super::sweep::{Halt, Sweep};
use super::widths::{self, Widths};
use crate::budget::Spent;
use crate::limits::least_cost;
use crate::problem::common_grid;
use crate::progress::Progress;
use boxwise_core::Objective;

struct Band {
    model: usize,
    widths: Widths,
    /// No packing in this band costs less.
    lower: f64,
    /// How much of the gap between the bounds the next question covers.
    stride: f64,
    /// The work of the last refutation.
    work: u64,
    /// Fewer parts than this were found to fit, so they refute nothing.
    parts: usize,
}

/// The exact search. It keeps what it has proved from one slice of work to the next.
#[derive(Default)]
pub(crate) struct Prover {
    models: Vec<Model>,
    bands: Vec<Band>,
    /// The exact cost of the best packing found here; its placements may cost a last bit more.
    found: Option<f64>,
    is_done: bool,
}

impl Prover {
    /// Whether more work would prove nothing more.
    pub(crate) fn is_done(&self) -> bool {
        self.is_done
    }

    /// Works until the budget's slice ends or nothing is left to prove.
    pub(crate) fn advance(&mut self, progress: &mut Progress) -> Result<(), Spent> {
        if self.models.is_empty() {
            let count = progress.problem.pieces.len();
            progress
                .budget
                .spend(40 * count + 10_000 * count.min(MOST_PARTS))?;
            self.prepare(progress);
        }
        while !self.is_done {
            progress.budget.spend(100 + 2 * self.bands.len())?;
            let upper = progress
                .bounds
                .upper()
                .min(self.found.unwrap_or(f64::INFINITY));
            self.bands.retain(|band| band.lower < upper);
            let cheapest = (0..self.bands.len())
                .min_by(|&a, &b| self.bands[a].lower.total_cmp(&self.bands[b].lower));
            progress.raise(cheapest.map_or(upper, |band| self.bands[band].lower))?;
            match cheapest {
                Some(band) => self.question(band, upper, progress)?,
                None => self.is_done = true,
            }
        }
        Ok(())
    }

    fn prepare(&mut self, progress: &Progress) {
        let problem = progress.problem;
        let upper = progress.bounds.upper();
        let objective = problem.objective;
        let unit = common_grid(problem.pieces).unit();
        let frames = problem
            .frames()
            .take(if objective == Objective::Square { 1 } else { 2 });
        self.models = frames
            .map(|frame| Model::new(&problem, frame, unit))
            .collect();
        for (number, model) in self.models.iter().enumerate() {
            let frame = model.frame;
            let all = (
                (frame.least_width / model.unit).round() as Units,
                model.target(objective, upper).square(),
            );
            for widths in if objective == Objective::Square {
                vec![all]
            } else {
                widths::bands(&model.parts, problem.pieces.len() > model.parts.len(), all)
            } {
                let (low, high) = (float(widths.0) * model.unit, float(widths.1) * model.unit);
                let height = frame
                    .height_grid
                    .up(frame.least_height.max(problem.demand.area() / high))
                    .max(low);
                let lower = least_cost(objective, problem.demand.area(), (low, high), height);
                let lower = lower.max(progress.bounds.lower());
                self.bands.push(Band {
                    model: number,
                    widths,
                    lower,
                    stride: 0.25,
                    work: 0,
                    parts: 1,
                });
            }
        }
    }

    /// Asks a band for a packing a stride dearer than its bound.
    fn question(&mut self, band: usize, upper: f64, progress: &mut Progress) -> Result<(), Spent> {
        let problem = progress.problem;
        let band = &mut self.bands[band];
        let objective = problem.objective;
        let model = &self.models[band.model];
        let step = (band.stride * (upper - band.lower)).max(1e-12 * upper);
        let cost = if band.stride < 1.0 {
            upper.min(band.lower + step)
        } else {
            upper
        };
        let target = model.target(objective, cost);
        let widest = band.widths.1.min(target.square());
        // A square box holds whatever a narrower one does.
        let widths = (
            if objective == Objective::Square {
                widest.max(band.widths.0)
            } else {
                band.widths.0
            },
            widest,
        );
        let spent = progress.budget.spent();
        match Sweep::refute(
            &model.parts,
            &mut band.parts,
            problem.pieces.len(),
            target,
            widths,
            &mut progress.budget,
        ) {
            Ok(()) => {
                let next_box = match objective {
                    Objective::Square => model.cost(objective, widest + 1, widest + 1),
                    _ if band.widths.0 == band.widths.1 => {
                        model.cost(objective, widths.0, target.beside(widths.0) + 1)
                    }
                    _ => cost,
                };
                // Long strides save repeated work, and short ones avoid the steep search above OPT.
                let work = progress.budget.spent() - spent;
                band.stride *= if work > 100_000 && work > 4 * band.work {
                    1.5
                } else {
                    4.0
                };
                (band.lower, band.work) = (cost.max(next_box), work);
            }
            Err(Halt::Packed(slots)) => {
                band.stride = 0.5;
                let (width, height) = layout::extent(&slots);
                progress.offer(&layout::draft(model, &slots, problem.pieces))?;
                self.found = Some(model.cost(objective, width, height));
            }
            Err(Halt::Scheduled) => self.is_done = true,
            Err(Halt::Spent) => return Err(Spent),
        }
        Ok(())
    }
}
