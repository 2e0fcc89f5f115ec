mod ahead;
mod checker;
mod fault;
mod guarded_packer;

pub use fault::{Cause, Fault};

use crate::shield::shielded;
use crate::{Contender, Event, Referee, Spacing, StartError};
use boxwise_core::{
    Arrival, Explanation, InputError, Packer, Piece, Placement, Rect, Remarks, Request, Response,
    Rotation, Shape, Source, Tally,
};
use checker::Checker;
use guarded_packer::GuardedPacker;
use std::sync::Arc;

/// One packer on one stream, under the referee's eye.
///
/// It prepares each piece by its [`Spacing`], asks the packer, and has a [`Referee`] check the
/// answer. It keeps the measures of the packing but not the placements, which are the caller's.
pub struct Run {
    guarded: GuardedPacker,
    checker: Checker,
    /// Whether events carry the packer's reasons, because a replay could not ask for them.
    records_reasons: bool,
    finished: bool,
}

impl Run {
    /// Starts the contender on an empty plane.
    pub fn start(contender: &Contender, spacing: Spacing) -> Result<Self, StartError> {
        Self::start_with(contender, spacing, &[])
    }

    /// A run in the open plane that will be asked to place exactly these pieces.
    ///
    /// A program whose [process is reused](Contender::reusing_processes) is sent many at once, which
    /// is several times faster. It could then look ahead, so confirm a result in a plain run.
    #[doc(hidden)]
    pub fn start_expecting(contender: &Contender, pieces: &[Piece]) -> Result<Self, StartError> {
        Self::start_with(contender, Spacing::default(), pieces)
    }

    fn start_with(
        contender: &Contender,
        spacing: Spacing,
        expected: &[Piece],
    ) -> Result<Self, StartError> {
        let identity = contender.identity();
        let mut run = Self::with_packer(
            identity.to_string(),
            contender.start(spacing, expected)?,
            identity.rotation,
            spacing,
        );
        run.guarded.follows_plans = contender.follows_plans();
        run.guarded.obeys_grain = contender.obeys_grain();
        run.records_reasons = identity.is_external();
        Ok(run)
    }

    /// A run of a packer that is not in the registry.
    pub fn with_packer(
        name: String,
        packer: Box<dyn Packer>,
        rotation: Rotation,
        spacing: Spacing,
    ) -> Self {
        Self {
            guarded: GuardedPacker {
                packer: Some(packer),
                rotation,
                spacing,
                obeys_grain: !rotation.is_allowed(),
                follows_plans: false,
            },
            checker: Checker {
                name,
                referee: Referee::with_spacing(rotation, spacing),
                fault: None,
            },
            records_reasons: false,
            finished: false,
        }
    }

    /// Places one piece. After a fault, every call returns that fault.
    pub fn place(&mut self, piece: Piece) -> Result<Placement, Box<Fault>> {
        self.ask(piece.into(), &mut None)
    }

    /// The same for a piece that may have a grain, or whose placement should be explained.
    pub fn respond(&mut self, request: Request) -> Result<Response, Box<Fault>> {
        let mut explanation = None;
        let mut response = Response::from(self.ask(request, &mut explanation)?);
        response.explanation = explanation.map(|explanation| self.settled(explanation));
        Ok(response)
    }

    /// The explanation with its region in the user's lengths.
    fn settled(&self, mut explanation: Explanation) -> Explanation {
        let region = explanation.region.filter(is_drawable);
        explanation.region = region.map(|region| self.guarded.spacing.settle_region(region));
        explanation
    }

    /// The explanation is passed out aside, so that a plain placement does not carry its bulk.
    #[inline]
    fn ask(
        &mut self,
        request: Request,
        explanation: &mut Option<Explanation>,
    ) -> Result<Placement, Box<Fault>> {
        if let Some(fault) = &self.checker.fault {
            return Err(fault.clone());
        }
        let proposal = self.guarded.propose(request, explanation);
        let outcome = self.checker.check(request.piece, proposal);
        outcome.map_err(|mut fault| {
            fault.error_output = self.guarded.error_output();
            self.checker.fault.insert(fault).clone()
        })
    }

    /// Places a piece that has arrived, and says what became of it.
    #[inline]
    pub fn receive(&mut self, mut arrival: Arrival) -> Event {
        arrival.piece = self.guarded.spacing.rounded(arrival.piece);
        let mut request = Request::from(&arrival);
        request.wants_explanation = self.records_reasons;
        let mut explanation = None;
        let outcome = self.ask(request, &mut explanation);
        let explanation = explanation.filter(|_| self.records_reasons);
        event_of(arrival, outcome, explanation.map(|each| self.settled(each)))
    }

    /// Takes the next piece from `source` and says what became of it. The last event is
    /// [`Event::Finished`] or [`Event::Failed`]; after that there are none.
    pub fn advance(
        &mut self,
        source: &mut (impl Source + ?Sized),
    ) -> Result<Option<Event>, InputError> {
        if self.finished || self.checker.fault.is_some() {
            return Ok(None);
        }
        let Some(arrival) = source.next_piece(self.tally().bounds())? else {
            self.finished = true;
            return Ok(Some(Event::Finished {
                offline: source.offline_packing(),
            }));
        };
        let event = self.receive(arrival);
        if let Event::Placed { placement, .. } = event {
            source.observe(placement);
        }
        Ok(Some(event))
    }

    /// The measures of the pieces placed so far, without their padding.
    pub fn tally(&self) -> &Tally {
        self.checker.referee.tally()
    }

    /// Whether the packer may turn pieces.
    pub fn rotation(&self) -> Rotation {
        self.guarded.rotation
    }

    /// What ended the run, if anything did.
    pub fn fault(&self) -> Option<&Fault> {
        self.checker.fault.as_deref()
    }

    /// The packer's overlay, less any shape that cannot be drawn. Empty if the packer panics.
    pub fn overlay(&self) -> Vec<Shape> {
        let mut shapes = shielded(|| {
            self.guarded
                .packer
                .iter()
                .flat_map(|packer| packer.overlay())
                .collect::<Vec<_>>()
        })
        .unwrap_or_default();
        shapes.retain(|shape| is_drawable(&shape.rect));
        for shape in &mut shapes {
            shape.rect = self.guarded.spacing.settle_region(shape.rect);
        }
        shapes
    }
}

#[inline]
fn event_of(
    mut arrival: Arrival,
    outcome: Result<Placement, Box<Fault>>,
    explanation: Option<Explanation>,
) -> Event {
    if explanation.is_none()
        && let Ok(placement) = outcome
    {
        arrival.remarks = None;
        return Event::Placed { arrival, placement };
    }
    let mut remarks = Remarks::default();
    remarks.explanation = explanation;
    if let Err(fault) = &outcome {
        remarks.refused = fault.refused;
        remarks.error_output = fault.error_output.clone();
    }
    arrival.remarks = (remarks != Remarks::default()).then(|| Arc::new(remarks));
    match outcome {
        Ok(placement) => Event::Placed { arrival, placement },
        Err(fault) => Event::Failed {
            arrival,
            message: fault.to_string(),
        },
    }
}

fn is_drawable(rect: &Rect) -> bool {
    rect.right().is_finite() && rect.top().is_finite() && rect.width >= 0.0 && rect.height >= 0.0
}
