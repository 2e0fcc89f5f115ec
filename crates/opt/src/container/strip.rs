//! Narrows the interval of a strip's length, by asking about lengths within it.

use super::filler::Filler;
use super::incumbent::Incumbent;
use super::kinds::{Kind, divisor};
use super::shares::least_sheets;
use crate::budget::{Budget, Spent};
use crate::proof::{Fit, fit};
use boxwise_core::Piece;

pub(super) struct StripSearch {
    filler: Filler,
    /// The length of a packing that is pushed down is a multiple of this.
    step: f64,
    /// How much of the interval the packer's next question covers, from the top.
    cut: f64,
    /// How much of it the prover's covers, from the bottom.
    stride: f64,
}

impl StripSearch {
    pub(super) fn new(kinds: &[Kind]) -> Self {
        Self {
            filler: Filler::new(),
            step: divisor(kinds, Piece::height),
            cut: 0.5,
            stride: 0.25,
        }
    }

    /// A length at about this share of the interval, and below its top.
    fn length_at(&self, share: f64, incumbent: &Incumbent) -> f64 {
        let length = (incumbent.lower + share * (incumbent.upper - incumbent.lower)).floor();
        let length = length.min(incumbent.upper - 1.0);
        length - length % self.step
    }

    /// Raises the lower bound past lengths at which the pieces would need two sheets.
    pub(super) fn bound(&self, incumbent: &mut Incumbent, kinds: &[Kind], budget: &mut Budget) {
        incumbent.raise((incumbent.lower / self.step).ceil() * self.step);
        let mut share = 0.5;
        while !incumbent.is_closed()
            && share > 0.01
            && budget.spend(50_000 + 100 * kinds.len()).is_ok()
        {
            let size = (incumbent.instance.width, self.length_at(share, incumbent));
            let steps = budget.left_in_slice() / 8;
            if budget.at_most(steps, |budget| least_sheets(kinds, size, budget)) > 1.0 {
                incumbent.raise(size.1 + self.step);
            } else if size.1 <= incumbent.lower {
                return;
            } else {
                share /= 4.0;
            }
        }
    }

    /// Looks for shorter packings until the slice ends.
    pub(super) fn pack(&mut self, incumbent: &mut Incumbent, budget: &mut Budget) {
        let instance = incumbent.instance;
        let pass = Filler::pass_steps(instance);
        let attempt = (budget.left_in_slice() / 4).max(4 * pass);
        while !incumbent.is_closed() && budget.left_in_slice() > 2 * pass {
            let length = self.length_at(1.0 - self.cut, incumbent);
            let draft =
                budget.at_most(attempt, |budget| self.filler.fill(instance, length, budget));
            if draft.len() == instance.pieces.len() {
                incumbent.offer(draft);
                self.cut = (self.cut * 1.5).min(0.5);
            } else {
                self.cut = (self.cut / 2.0).max(0.03);
            }
        }
    }

    /// Asks the exact search about lengths until the slice ends.
    pub(super) fn prove(
        &mut self,
        incumbent: &mut Incumbent,
        budget: &mut Budget,
    ) -> Result<(), Spent> {
        let instance = incumbent.instance;
        while !incumbent.is_closed() && self.stride > 0.0 {
            budget.spend(100 + 10 * instance.pieces.len())?;
            let length = self.length_at(self.stride, incumbent);
            match fit(
                instance.parts(0..instance.pieces.len()),
                (instance.width, length),
                budget,
            ) {
                Ok(Fit::No) => {
                    incumbent.raise(length + self.step);
                    self.stride = (self.stride * 2.0).min(1.0);
                }
                Ok(Fit::Yes(draft)) => {
                    incumbent.offer(draft);
                    self.stride = 0.5;
                }
                Ok(Fit::Unknown) if length <= incumbent.lower || self.stride < 0.01 => {
                    self.stride = 0.0
                }
                Ok(Fit::Unknown) => self.stride /= 4.0,
                Err(spent) => {
                    self.stride /= 2.0;
                    return Err(spent);
                }
            }
        }
        Ok(())
    }
}
