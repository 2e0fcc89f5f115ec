//! A container's problem in small whole numbers.

use crate::packer::order::Pose;
use crate::packing::Draft;
use crate::{Packing, Problem};
use boxwise_core::number::greatest_common_divisor;
use boxwise_core::{Bin, Piece};

/// The padded pieces and the bin, counted in the greatest unit that divides every side.
///
/// All lengths are whole numbers far below 2^53, so sums of `f64` are exact. Each piece fits the
/// bin as it stands: one that fits only when turned is already turned here.
#[derive(Clone, Debug)]
pub(super) struct Instance {
    pub(super) pieces: Vec<Piece>,
    /// Whether turning the piece is allowed, changes it, and still fits.
    pub(super) turns: Vec<bool>,
    pub(super) width: f64,
    /// Infinite for a strip.
    pub(super) height: f64,
}

impl Instance {
    pub(super) fn is_strip(&self) -> bool {
        self.height.is_infinite()
    }

    /// The ways in which this piece can lie.
    pub(super) fn poses_of(&self, index: usize) -> impl Iterator<Item = Pose> + use<> {
        (0..=u8::from(self.turns[index])).map(move |turned| Pose::new(index, turned == 1))
    }

    /// The ways in which any piece can lie.
    pub(super) fn poses(&self) -> impl Iterator<Item = Pose> {
        (0..self.pieces.len()).flat_map(|index| self.poses_of(index))
    }

    /// These pieces as the exact search takes them.
    pub(super) fn parts(
        &self,
        indexes: impl Iterator<Item = usize>,
    ) -> impl Iterator<Item = (usize, Piece, bool)> {
        indexes.map(|index| (index, self.pieces[index], self.turns[index]))
    }

    /// The instance of only these pieces.
    pub(super) fn subset(&self, indexes: &[usize]) -> Self {
        Self {
            pieces: indexes.iter().map(|&index| self.pieces[index]).collect(),
            turns: indexes.iter().map(|&index| self.turns[index]).collect(),
            ..*self
        }
    }

    /// The same sheets and pieces with x and y exchanged. [`transposed`] brings a draft back.
    pub(super) fn transposed(&self) -> Self {
        Self {
            pieces: self.pieces.iter().map(|piece| piece.turned()).collect(),
            turns: self.turns.clone(),
            width: self.height,
            height: self.width,
        }
    }

    /// The indexes of the pieces that a draft does not place.
    pub(super) fn missing_from(&self, draft: &Draft) -> Vec<usize> {
        let mut is_placed = vec![false; self.pieces.len()];
        for &(index, _) in draft {
            is_placed[index] = true;
        }
        (0..is_placed.len())
            .filter(|&index| !is_placed[index])
            .collect()
    }

    /// What a draft costs: its top in a strip, and else its number of sheets.
    pub(super) fn cost(&self, draft: &Draft) -> f64 {
        let costs = draft.iter().map(|&(index, placement)| {
            if self.is_strip() {
                placement.y + self.pieces[index].turned_if(placement.rotated).height()
            } else {
                f64::from(placement.sheet + 1)
            }
        });
        costs.fold(0.0, f64::max)
    }
}

/// The draft with x and y exchanged.
pub(super) fn transposed(mut draft: Draft) -> Draft {
    for (_, placement) in &mut draft {
        (placement.x, placement.y) = (placement.y, placement.x);
    }
    draft
}

/// The way back from an [`Instance`] to the user's pieces and lengths.
pub(super) struct Scale {
    bin: Bin,
    /// The bin's steps in one of the instance's units.
    unit: f64,
    /// The pieces that the instance has turned.
    turned: Vec<bool>,
}

impl Scale {
    /// The instance of a problem whose pieces all fit `bin`.
    pub(super) fn instance(problem: &Problem, bin: Bin) -> (Instance, Self) {
        let steps = |side: f64| bin.grid.steps_up(side) + bin.padding;
        let padded = |piece: &Piece| Piece::clamped(steps(piece.width()), steps(piece.height()));
        let mut pieces: Vec<Piece> = problem.pieces.iter().map(padded).collect();
        let unit = common_divisor(
            pieces
                .iter()
                .flat_map(|piece| [piece.width(), piece.height()]),
        );
        let [width, height] = [bin.width, bin.height].map(|side| (side / unit).floor());
        let fits = |piece: Piece| piece.width() <= width && piece.height() <= height;
        let mut turns = Vec::new();
        let mut turned = Vec::new();
        for (index, piece) in pieces.iter_mut().enumerate() {
            let given = Piece::clamped(piece.width() / unit, piece.height() / unit);
            *piece = given.turned_if(!fits(given));
            turned.push(!fits(given));
            turns.push(problem.may_turn(index) && *piece != piece.turned() && fits(piece.turned()));
        }
        let instance = Instance {
            pieces,
            turns,
            width,
            height,
        };
        (instance, Self { bin, unit, turned })
    }

    /// An instance's cost as the goal measures it. A strip needs no padding after its last piece,
    /// but has a margin at each end.
    pub(super) fn cost(&self, cost: f64) -> f64 {
        if self.bin.has_sheets() || cost == 0.0 {
            return cost;
        }
        let used = (self.steps(cost) - self.bin.padding).max(0.0);
        self.bin.grid.length(used + 2.0 * self.bin.margin)
    }

    /// An instance's length in the bin's steps.
    pub(super) fn steps(&self, length: f64) -> f64 {
        length * self.unit
    }

    /// A checked packing in the instance's units. Flooring the corners of whole pieces keeps them
    /// apart.
    pub(super) fn draft_of(&self, packing: &Packing) -> Draft {
        let units = |position: f64| (self.bin.steps_to(position) / self.unit).floor();
        let placements = packing
            .placements()
            .iter()
            .zip(&self.turned)
            .map(|(&given, turned)| {
                let mut placement = given.turned_if(given.rotated != *turned);
                (placement.x, placement.y) = (units(given.x), units(given.y));
                placement
            });
        placements.enumerate().collect()
    }

    /// The draft in the user's lengths, sheet by sheet as the referee wants it.
    pub(super) fn settle(&self, problem: &Problem, mut draft: Draft) -> Draft {
        for (index, placement) in &mut draft {
            (placement.x, placement.y) = (self.steps(placement.x), self.steps(placement.y));
            placement.rotated ^= self.turned[*index];
            *placement = problem.spacing.settle(*placement);
        }
        draft.sort_by_key(|(_, placement)| placement.sheet);
        draft
    }
}

/// The greatest common divisor of whole lengths, or 1 if there are none.
pub(super) fn common_divisor(lengths: impl Iterator<Item = f64>) -> f64 {
    let divisor = lengths
        .map(|length| length as u64)
        .fold(0, greatest_common_divisor);
    divisor.max(1) as f64
}
