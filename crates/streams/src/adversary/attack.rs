use super::Adversary;
use super::script::Script;
use crate::{Arrival, Source};
use boxwise_core::{BoundingBox, InputError, Piece, Placement, Rotation, brief, exact};
use std::collections::VecDeque;
use std::sync::Arc;

/// The thickness of a sliver, and the excess of a side that is "just over".
pub(super) const EPSILON: f64 = 1.0 / (1 << 20) as f64;

/// Some equal pieces, and why.
#[derive(Clone, Debug)]
pub(super) struct Move {
    piece: Piece,
    count: usize,
    reason: Arc<str>,
}

impl Move {
    pub(super) fn new(
        count: usize,
        (width, height): (f64, f64),
        reason: impl Into<Arc<str>>,
    ) -> Self {
        Self {
            piece: Piece::clamped(width, height),
            count,
            reason: reason.into(),
        }
    }
}

/// The last moves, if any are needed, and the offline packing of the whole stream.
pub(super) struct Finale {
    pub(super) last: Vec<Move>,
    pub(super) packing: Vec<Placement>,
}

impl Finale {
    /// "Without loss of generality": mirrors a finale written for a tall box when the box is wide.
    /// The opening's pieces must be squares.
    pub(super) fn suited_to(mut self, sight: Sight) -> Self {
        if sight.is_wide {
            self.last
                .iter_mut()
                .for_each(|last| last.piece = last.piece.turned());
            self.packing
                .iter_mut()
                .for_each(|place| *place = Placement::at(place.y, place.x));
        }
        self
    }
}

/// The bounding box as the proofs see it: `short <= long`.
#[derive(Clone, Copy)]
pub(super) struct Sight {
    pub(super) short: f64,
    pub(super) long: f64,
    is_wide: bool,
    /// The number of pieces in it.
    pub(super) count: usize,
}

impl Sight {
    /// The width and the height.
    pub(super) fn sides(self) -> (f64, f64) {
        if self.is_wide {
            (self.long, self.short)
        } else {
            (self.short, self.long)
        }
    }
}

impl std::fmt::Display for Sight {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (width, height) = self.sides();
        write!(f, "The box is {} x {}", brief(width), brief(height))
    }
}

/// One adversary's game against one packer.
#[derive(Clone, Debug)]
pub struct Attack {
    adversary: &'static Adversary,
    size: Option<usize>,
    scale: f64,
    moves: VecDeque<Move>,
    given: usize,
    total: usize,
    packing: Option<Vec<Placement>>,
}

impl Attack {
    pub(super) fn new(adversary: &'static Adversary, size: Option<usize>) -> Self {
        let moves = VecDeque::from((adversary.opening)(size.unwrap_or(0)));
        let adapts = adversary.aimed_at.is_none();
        let total = moves.iter().map(|each| each.count).sum::<usize>() + usize::from(adapts);
        Self {
            adversary,
            size,
            scale: 1.0,
            moves,
            given: 0,
            total: adversary.script.map_or(total, Script::longest_game),
            packing: None,
        }
    }

    /// The same game with every length multiplied by `2^exponent`. Sides must stay in range.
    #[must_use]
    pub fn scaled(self, exponent: i32) -> Self {
        Self {
            scale: exact::pow2(exponent),
            ..self
        }
    }

    /// Who is playing.
    pub fn adversary(&self) -> &'static Adversary {
        self.adversary
    }

    /// The size in use, if the adversary takes one.
    pub fn size(&self) -> Option<usize> {
        self.size
    }

    /// The ratio that this game is proved to force on every algorithm with this use of rotation.
    pub fn forces(&self, rotation: Rotation) -> Option<f64> {
        let Adversary { beats, script, .. } = *self.adversary;
        // The paper's offline packings turn no piece, so they serve against any packer.
        let covered = beats == rotation || (beats.is_allowed() && script.is_none());
        self.adversary
            .forces
            .filter(|_| covered)
            .map(|forces| forces(self.size.unwrap_or(0) as f64))
    }

    fn choose_moves(&mut self, seen: &BoundingBox) {
        let (width, height) = (seen.width() / self.scale, seen.height() / self.scale);
        let sight = Sight {
            short: width.min(height),
            long: width.max(height),
            is_wide: width > height,
            count: self.given,
        };
        if let Some(next) = self
            .adversary
            .script
            .and_then(|script| script.next_move(sight))
        {
            return self.moves.push_back(next);
        }
        let finale = (self.adversary.finale)(self.size.unwrap_or(0), sight);
        self.moves.extend(finale.last);
        self.packing = Some(finale.packing);
    }
}

impl Source for Attack {
    fn next_piece(&mut self, seen: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        if self.moves.is_empty() && self.packing.is_none() {
            self.choose_moves(seen);
        }
        let Some(next) = self.moves.front_mut() else {
            return Ok(None);
        };
        let piece = Piece::clamped(
            next.piece.width() * self.scale,
            next.piece.height() * self.scale,
        );
        let mut arrival = Arrival::from(piece);
        arrival.reason = Some(next.reason.clone());
        self.given += 1;
        next.count -= 1;
        if next.count == 0 {
            self.moves.pop_front();
        }
        Ok(Some(arrival))
    }

    fn total(&self) -> Option<usize> {
        Some(self.total)
    }

    fn offline_packing(&self) -> Option<Vec<Placement>> {
        let scaled = |place: &Placement| {
            Placement::at(place.x * self.scale, place.y * self.scale).turned_if(place.rotated)
        };
        self.packing
            .as_ref()
            .map(|packing| packing.iter().map(scaled).collect())
    }
}
