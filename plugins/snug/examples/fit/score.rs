//! How well some weights pack a lesson.

use crate::lesson::Lesson;
use boxwise_core::{Objective, Packer, Rotation, Tally};
use boxwise_snug::SnugV3;
use boxwise_snug::fitting::{Strip, Weights};
use std::fmt;

/// Where a stream ends is luck, so the score is a mean over this last share of it.
const JUDGED_SHARE: f64 = 0.3;

/// Which of snug's sets of weights is being fitted, and for which variant.
#[derive(Clone, Copy)]
pub struct Task {
    pub rotation: Rotation,
    pub set: Set,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Set {
    Box,
    Strip,
}

/// The density, and the cost over its lower bound: the perimeter, or a strip's length.
#[derive(Clone, Copy)]
pub struct Score {
    density: f64,
    ratio: f64,
}

impl Task {
    pub fn weights_in_use(self) -> Weights {
        match self.set {
            Set::Box => Weights::BOX,
            Set::Strip => Weights::STRIP,
        }
    }

    pub fn score(self, weights: Weights, lesson: &Lesson) -> Score {
        let (rotation, width) = (self.rotation, lesson.strip_width);
        let mut packer: Box<dyn Packer> = match self.set {
            Set::Strip => Box::new(Strip::new(rotation, width, 0.0, weights)),
            Set::Box => Box::new(SnugV3::weighing(rotation, weights)),
        };
        let first_judged = ((1.0 - JUDGED_SHARE) * lesson.pieces.len() as f64) as usize;
        let (mut tally, mut scores) = (Tally::default(), Vec::new());
        for (index, &piece) in lesson.pieces.iter().enumerate() {
            let placement = packer.place(piece);
            tally.add(piece, placement.expect("the strip is as wide as any piece"));
            if index >= first_judged {
                scores.push(self.measure(&tally, width));
            }
        }
        Score::mean(&scores)
    }

    fn measure(self, tally: &Tally, strip_width: f64) -> Score {
        if self.set == Set::Strip {
            let density = tally.demand().area() / (strip_width * tally.bounds().height());
            let ratio = density.recip();
            return Score { density, ratio };
        }
        Score {
            density: tally.density(),
            ratio: tally.ratio_to_bound(Objective::Perimeter, self.rotation),
        }
    }
}

impl Score {
    /// What the fitting raises. Density alone would favour a long, thin box.
    pub fn merit(self) -> f64 {
        (self.density / self.ratio).ln()
    }

    /// The geometric means.
    pub fn mean(scores: &[Self]) -> Self {
        let mean = |part: fn(&Self) -> f64| {
            let logarithms = scores.iter().map(|score| part(score).ln());
            (logarithms.sum::<f64>() / scores.len() as f64).exp()
        };
        Self {
            density: mean(|score| score.density),
            ratio: mean(|score| score.ratio),
        }
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "density {:.4}, ratio {:.4}", self.density, self.ratio)
    }
}
