//! The pieces not yet placed, and which of them should fill a gap.

use super::NEAR;
use super::order::Pose;
use super::skyline::Gap;
use super::waiting::WaitingPoses;
use boxwise_core::Piece;

pub(super) trait Pool {
    /// Starts again with every pose of `order`.
    fn refill(&mut self, order: &[Pose], pieces: &[Piece]);

    /// Removes and returns a piece that is no wider than the gap.
    fn take(&mut self, gap: &Gap) -> Option<Pose>;

    /// The work of the next [`Self::take`].
    fn steps(&self) -> usize;
}

/// Prefers the piece that leaves the smoothest skyline, then the earliest. It looks at every piece.
#[derive(Default)]
pub(super) struct BestFit {
    waiting: Vec<(Piece, Pose)>,
    has_twins: bool,
}

impl Pool for BestFit {
    fn refill(&mut self, order: &[Pose], pieces: &[Piece]) {
        self.waiting.clear();
        self.waiting
            .extend(order.iter().map(|&pose| (pose.piece(pieces), pose)));
        self.has_twins = order.len() > pieces.len();
    }

    fn take(&mut self, gap: &Gap) -> Option<Pose> {
        let filling = gap.width * (1.0 - 1e3 * NEAR);
        let is_level = |height: f64, wall: f64| (height - wall).abs() <= height * NEAR;
        let (mut best_merit, mut best) = (0, 0);
        for (slot, (piece, _)) in self.waiting.iter().enumerate() {
            let (fits, fills) = (piece.width() <= gap.width, piece.width() >= filling);
            let left = is_level(piece.height(), gap.walls.0);
            let right = is_level(piece.height(), gap.walls.1);
            let merit = u8::from(fits)
                * (1 + 2 * u8::from(fills) + u8::from(left) + u8::from(fills & right));
            if merit > best_merit {
                (best_merit, best) = (merit, slot);
            }
        }
        let (_, pose) = (best_merit > 0).then(|| self.waiting.remove(best))?;
        if self.has_twins
            && let Some(twin) = self
                .waiting
                .iter()
                .position(|(_, other)| other.index() == pose.index())
        {
            self.waiting.remove(twin);
        }
        Some(pose)
    }

    fn steps(&self) -> usize {
        45 + self.waiting.len() * (4 + usize::from(self.has_twins)) / 2
    }
}

/// Takes the earliest piece that fits, in logarithmic time.
#[derive(Default)]
pub(super) struct FirstFit(WaitingPoses);

impl Pool for FirstFit {
    fn refill(&mut self, order: &[Pose], pieces: &[Piece]) {
        self.0
            .refill(order, pieces.len(), |pose| pose.piece(pieces).width());
    }

    fn take(&mut self, gap: &Gap) -> Option<Pose> {
        self.0.take_first(gap.width)
    }

    fn steps(&self) -> usize {
        // A deeper tree also misses the cache more often.
        55 + self.0.depth().pow(4) / 600
    }
}
