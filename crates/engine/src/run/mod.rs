mod ahead;
mod fault;
mod player;
mod umpire;

pub use fault::{Cause, Fault};

use crate::shield::shielded;
use crate::{Contender, Event, Referee, Spacing, StartError};
use boxwise_core::{
    Arrival, Explanation, InputError, Packer, Piece, Placement, Rect, Request, Response, Rotation,
    Shape, Source, Tally,
};
use player::Player;
use umpire::Umpire;

/// One packer on one stream, under the referee's eye.
///
/// It prepares each piece by its [`Spacing`], asks the packer, and has a [`Referee`] check the
/// answer. It keeps the measures of the packing but not the placements, which are the caller's.
pub struct Run {
    player: Player,
    umpire: Umpire,
    finished: bool,
}

impl Run {
    /// Starts the contender on an empty plane.
    pub fn start(contender: &Contender, spacing: Spacing) -> Result<Self, StartError> {
        let identity = contender.identity();
        let mut run = Self::with_packer(
            identity.to_string(),
            contender.start(spacing)?,
            identity.rotation,
            spacing,
        );
        run.player.obeys_grain = contender.obeys_grain();
        run.player.follows_plans = contender.follows_plans();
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
            player: Player {
                packer: Some(packer),
                rotation,
                spacing,
                obeys_grain: !rotation.is_allowed(),
                follows_plans: false,
            },
            umpire: Umpire {
                name,
                referee: Referee::with_spacing(rotation, spacing),
                fault: None,
            },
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
        response.explanation = explanation.map(|mut explanation| {
            let region = explanation.region.filter(is_drawable);
            explanation.region = region.map(|region| self.player.spacing.settle_region(region));
            explanation
        });
        Ok(response)
    }

    /// The explanation is passed out aside, so that a plain placement does not carry its bulk.
    #[inline]
    fn ask(
        &mut self,
        request: Request,
        explanation: &mut Option<Explanation>,
    ) -> Result<Placement, Box<Fault>> {
        if let Some(fault) = &self.umpire.fault {
            return Err(fault.clone());
        }
        let proposal = self.player.propose(request, explanation);
        self.umpire.judge(request.piece, proposal)
    }

    /// Places a piece that has arrived, and says what became of it.
    #[inline]
    pub fn receive(&mut self, mut arrival: Arrival) -> Event {
        arrival.piece = self.player.spacing.rounded(arrival.piece);
        let outcome = self.ask(Request::from(&arrival), &mut None);
        event_of(arrival, outcome)
    }

    /// Takes the next piece from `source` and says what became of it. The last event is
    /// [`Event::Finished`] or [`Event::Failed`]; after that there are none.
    pub fn advance(
        &mut self,
        source: &mut (impl Source + ?Sized),
    ) -> Result<Option<Event>, InputError> {
        if self.finished || self.umpire.fault.is_some() {
            return Ok(None);
        }
        let Some(arrival) = source.next_piece(self.tally().bounds())? else {
            self.finished = true;
            return Ok(Some(Event::Finished {
                offline: source.offline_packing(),
            }));
        };
        Ok(Some(self.receive(arrival)))
    }

    /// The measures of the pieces placed so far, without their padding.
    pub fn tally(&self) -> &Tally {
        self.umpire.referee.tally()
    }

    /// Whether the packer may turn pieces.
    pub fn rotation(&self) -> Rotation {
        self.player.rotation
    }

    /// What ended the run, if anything did.
    pub fn fault(&self) -> Option<&Fault> {
        self.umpire.fault.as_deref()
    }

    /// The packer's overlay, less any shape that cannot be drawn. Empty if the packer panics.
    pub fn overlay(&self) -> Vec<Shape> {
        let mut shapes = shielded(|| {
            self.player
                .packer
                .iter()
                .flat_map(|packer| packer.overlay())
                .collect::<Vec<_>>()
        })
        .unwrap_or_default();
        shapes.retain(|shape| is_drawable(&shape.rect));
        for shape in &mut shapes {
            shape.rect = self.player.spacing.settle_region(shape.rect);
        }
        shapes
    }
}

#[inline]
fn event_of(arrival: Arrival, outcome: Result<Placement, Box<Fault>>) -> Event {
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
