//! The conformance checks, with their counterexample made short.

use super::Hunt;
use super::evaluator::Evaluator;
use super::shrink::{fewest, shrink, without};
use boxwise_conformance::{Examination, Violation, examine_contender};
use boxwise_core::{Arrival, Piece};
use boxwise_engine::{Cause, Contender, Run, Spacing};
use std::mem::{Discriminant, discriminant};

impl Hunt<'_> {
    /// Runs the conformance checks until `must_stop`, and shrinks a stream that fails one.
    pub fn check(&self, must_stop: &dyn Fn() -> bool) -> Examination {
        let contender = &self.evaluator.contender;
        let mut examination = examine_contender(contender, must_stop);
        let Some(example) = &mut examination.counterexample else {
            return examination;
        };
        let arrivals = std::mem::take(&mut example.arrivals);
        example.arrivals = match example.violation {
            Violation::GuaranteeBroken { objective, .. } => {
                let evaluator = Evaluator {
                    objective,
                    ..self.evaluator.clone()
                };
                let pieces: Vec<Piece> = arrivals.iter().map(|each| each.piece).collect();
                let finding = evaluator.prove(pieces, None);
                let ratio = finding.ratio();
                let shrunk = shrink(&evaluator, self.limits, finding, ratio, must_stop);
                shrunk.pieces.into_iter().map(Arrival::from).collect()
            }
            Violation::Invalid { .. } => {
                let fault =
                    |arrivals: &[Arrival]| kind_of_fault(contender, example.spacing, arrivals);
                let kind = fault(&arrivals);
                let leave_out = |arrivals: &Vec<Arrival>, span| {
                    Some(without(arrivals, span))
                        .filter(|rest| kind.is_some() && fault(rest) == kind)
                };
                fewest(arrivals, Vec::len, leave_out, must_stop)
            }
            _ => arrivals,
        };
        examination
    }
}

fn kind_of_fault(
    contender: &Contender,
    spacing: Spacing,
    arrivals: &[Arrival],
) -> Option<Discriminant<Cause>> {
    let mut run = Run::start(contender, spacing).ok()?;
    let mut faults = arrivals
        .iter()
        .filter_map(|each| run.respond(each.into()).err());
    faults.next().map(|fault| discriminant(&fault.cause))
}
