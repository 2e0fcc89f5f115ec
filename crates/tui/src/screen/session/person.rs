//! The run of a person who packs. It needs no thread, since it never waits for anything.

use crate::source::{PieceQueue, Setup, SourceSpec};
use boxwise_core::{Arrival, InputError, Placement, Rotation, Source};
use boxwise_engine::{Event, Referee, Spacing};

pub struct Person {
    source: Box<dyn Source>,
    /// If the source is a queue, reading it must wait until it has the next piece.
    queue: Option<PieceQueue>,
    referee: Referee,
    rotation: Rotation,
    spacing: Spacing,
    /// The piece that waits for a place.
    offer: Option<Arrival>,
    events: Vec<Event>,
    has_ended: bool,
    source_error: Option<InputError>,
}

impl Person {
    pub fn new(spec: &SourceSpec, setup: &Setup, rotation: Rotation) -> Self {
        Self {
            source: setup.fitted(spec.open(), rotation),
            queue: match spec {
                SourceSpec::Queue(_, queue) => Some(queue.clone()),
                _ => None,
            },
            referee: Referee::with_spacing(rotation, setup.spacing),
            rotation,
            spacing: setup.spacing,
            offer: None,
            events: Vec::new(),
            has_ended: false,
            source_error: None,
        }
    }

    pub fn offer(&self) -> Option<&Arrival> {
        self.offer.as_ref()
    }

    /// Puts the offered piece at a place in the board's units, if the referee allows it.
    pub fn place(&mut self, place: Placement) {
        self.draw_piece();
        let Some(arrival) = self.offer.take() else {
            return;
        };
        let placement = self.spacing.settle(place);
        match self.referee.accept(arrival.piece, placement) {
            Ok(()) => {
                self.source.observe(placement);
                self.events.push(Event::Placed { arrival, placement });
            }
            Err(foul) => self.fail(arrival, foul),
        }
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        self.draw_piece();
        std::mem::take(&mut self.events)
    }

    pub fn take_source_error(&mut self) -> Option<InputError> {
        self.source_error.take()
    }

    fn count(&self) -> usize {
        self.referee.tally().demand().count()
    }

    fn fail(&mut self, arrival: Arrival, cause: impl std::fmt::Display) {
        let (index, piece) = (self.count(), arrival.piece);
        let message = format!("you failed on piece {index} ({piece}): {cause}");
        self.end(Event::Failed { arrival, message });
    }

    fn end(&mut self, event: Event) {
        self.events.push(event);
        self.has_ended = true;
    }

    fn draw_piece(&mut self) {
        let is_dry = |queue: &PieceQueue| queue.is_open() && queue.len() <= self.count();
        if self.has_ended || self.offer.is_some() || self.queue.as_ref().is_some_and(is_dry) {
            return;
        }
        let next = self.source.next_piece(self.referee.tally().bounds());
        let Ok(Some(mut arrival)) = next else {
            self.source_error = next.err();
            let offline = self.source.offline_packing();
            return self.end(Event::Finished { offline });
        };
        arrival.piece = self.spacing.rounded(arrival.piece);
        let freedom = Rotation::allowed_if(self.rotation.is_allowed() && !arrival.has_grain);
        match self.spacing.admit(arrival.piece, freedom) {
            Ok(_) => self.offer = Some(arrival),
            Err(error) => self.fail(arrival, error),
        }
    }
}
