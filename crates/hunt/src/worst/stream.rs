//! Streams as the search sees them, and the changes that it tries.

use crate::Shapes;
use boxwise_core::Piece;
use boxwise_core::exact::{ceil_log2, pow2};
use boxwise_streams::Random;

/// The streams that a [`Hunt`](crate::Hunt) may try.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(super) most_pieces: usize,
    shapes: Shapes,
    /// Sides are from 2 to the first power to 2 to the second.
    exponents: [i32; 2],
}

impl Limits {
    /// Streams of these shapes, with from one to `most_pieces` pieces.
    pub fn new(shapes: Shapes, most_pieces: usize) -> Self {
        // A range of 2^26 takes in every generator's sides, and leaves f64 room for exact sums.
        let least = if shapes == Shapes::Long { 0 } else { -16 };
        Self {
            most_pieces: most_pieces.max(1),
            shapes,
            exponents: [least, least + 26],
        }
    }

    /// The same, with the range of sides widened to take in those of `pieces`.
    pub(super) fn including(mut self, pieces: &[Piece]) -> Self {
        let [least, greatest] = &mut self.exponents;
        for piece in pieces.iter().map(|piece| piece.upright()) {
            *least = (*least).min(ceil_log2(piece.width()) - 1);
            *greatest = (*greatest).max(ceil_log2(piece.height()));
        }
        self
    }

    /// The nearest piece of the allowed shapes.
    pub(super) fn shaped(self, piece: Piece) -> Piece {
        match self.shapes {
            Shapes::Any => piece,
            Shapes::Squares => Piece::clamped(piece.width(), piece.width()),
            Shapes::Long => Piece::clamped(piece.width().max(1.0), piece.height().max(1.0)),
        }
    }

    /// The nearest piece that the search uses.
    pub(super) fn piece(self, width: f64, height: f64) -> Piece {
        let [least, greatest] = self.exponents.map(pow2);
        let [width, height] = [width, height].map(|side| side.clamp(least, greatest));
        self.shaped(Piece::clamped(width, height))
    }

    fn random_piece(self, random: &mut Random, around: f64) -> Piece {
        let [long, short] =
            [random.log_uniform(-3, 1), random.log_uniform(-3, 1)].map(|factor| factor * around);
        let short = if random.below(2) == 0 { short } else { 0.0 };
        let turn = self.shapes != Shapes::Squares && random.below(2) == 0;
        self.piece(long, short).turned_if(turn)
    }
}

/// Runs of equal pieces, so that one change can move many copies at once.
#[derive(Clone, Debug)]
pub(super) struct Stream(Vec<(Piece, usize)>);

impl Stream {
    pub(super) fn of(pieces: &[Piece], limits: Limits) -> Self {
        let allowed = pieces
            .iter()
            .take(limits.most_pieces)
            .map(|piece| limits.piece(piece.width(), piece.height()));
        Self(
            allowed
                .collect::<Vec<_>>()
                .chunk_by(|a, b| a == b)
                .map(|run| (run[0], run.len()))
                .collect(),
        )
    }

    pub(super) fn random(random: &mut Random, limits: Limits) -> Self {
        let around = if limits.shapes == Shapes::Long {
            64.0
        } else {
            1.0
        };
        let pieces: Vec<_> = (0..random.between(2, 6))
            .map(|_| limits.random_piece(random, around))
            .collect();
        Self::of(&pieces, limits)
    }

    pub(super) fn len(&self) -> usize {
        self.0.iter().map(|(_, copies)| copies).sum()
    }

    pub(super) fn pieces(&self) -> Vec<Piece> {
        self.0
            .iter()
            .flat_map(|&(piece, copies)| std::iter::repeat_n(piece, copies))
            .collect()
    }

    /// A neighbour of this stream, within the limits.
    pub(super) fn changed(&self, random: &mut Random, limits: Limits) -> Self {
        loop {
            let mut next = self.clone();
            next.change(random, limits);
            while random.below(4) == 0 && !next.0.is_empty() {
                next.change(random, limits);
            }
            if (1..=limits.most_pieces).contains(&next.len()) {
                return next;
            }
        }
    }

    fn change(&mut self, random: &mut Random, limits: Limits) {
        let runs = &mut self.0;
        let index = random.below(runs.len());
        let other = random.below(runs.len());
        let gap = random.below(runs.len() + 1);
        let (piece, copies) = runs[index];
        let scaled =
            |piece: Piece, x: f64, y: f64| limits.piece(piece.width() * x, piece.height() * y);
        // Worst cases sit just past a threshold, so steps range from coarse to very fine.
        let step = 1.0 + random.log_uniform(-12, 1);
        let factor = if random.below(2) == 0 {
            step
        } else {
            step.recip()
        };
        match random.below(20) {
            0..=3 => runs[index].0 = scaled(piece, factor, 1.0),
            4..=7 => runs[index].0 = scaled(piece, 1.0, factor),
            8 => runs[index].0 = scaled(piece, factor, factor),
            9 => {
                runs[index].0 = if piece.is_wide() {
                    scaled(piece, 1.0, 0.0)
                } else {
                    scaled(piece, 0.0, 1.0)
                }
            }
            10 => runs[index].0 = piece.turned(),
            11 => runs
                .iter_mut()
                .for_each(|(piece, _)| *piece = scaled(*piece, factor, factor)),
            12 | 13 => runs.insert(
                gap,
                (limits.random_piece(random, piece.upright().height()), 1),
            ),
            14 => runs.insert(gap, (piece, random.between(1, copies))),
            15 => runs[index].1 = random.between(1, 2 * copies + 1),
            16 => {
                // The same region in finer pieces.
                runs[index] = (scaled(piece, 0.5, 0.5), 4 * copies);
            }
            17 => runs.swap(index, other),
            _ => drop(runs.remove(index)),
        }
    }
}
