//! A packing of any number of pieces in O(n log n): one sheet after another, the lowest gap first.

use super::instance::Instance;
use crate::packer::order::{self, Pose};
use crate::packer::skyline::Skyline;
use crate::packer::waiting::WaitingPoses;
use crate::packing::Draft;
use boxwise_core::{Piece, Placement};

/// Which piece a gap takes, of those that fit it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Choice {
    Tallest,
    Widest,
}

/// The work of [`pack`].
pub(super) fn steps(instance: &Instance) -> usize {
    let count = instance.pieces.len();
    order::sorting_steps(2 * count) + 200 * count
}

pub(super) fn pack(instance: &Instance, choice: Choice) -> Draft {
    let mut poses = SortedPoses::new(instance, choice);
    let mut skyline = Skyline::default();
    let mut draft = Draft::with_capacity(instance.pieces.len());
    let mut sheet = 0;
    skyline.clear(instance.width);
    while draft.len() < instance.pieces.len() {
        let Some(gap) = skyline.lowest_gap(instance.height) else {
            sheet += 1;
            skyline.clear(instance.width);
            continue;
        };
        let Some(pose) = poses.take(gap.width, instance.height - gap.y) else {
            skyline.give_up(&gap);
            continue;
        };
        let piece = pose.piece(&instance.pieces);
        let x = skyline.lean(&gap, piece, instance.height - gap.y);
        let placement = Placement::at(x, gap.y).turned_if(pose.is_turned());
        draft.push((pose.index(), placement.on_sheet(sheet)));
    }
    draft
}

/// The waiting poses, in falling order of the side that the choice looks at.
struct SortedPoses {
    choice: Choice,
    /// That side of each pose.
    sides: Vec<f64>,
    /// The poses by their other side.
    waiting: WaitingPoses,
}

impl SortedPoses {
    fn new(instance: &Instance, choice: Choice) -> Self {
        // Turned so that the side to sort by is the width.
        let sized = |pose: Pose| {
            pose.piece(&instance.pieces)
                .turned_if(choice == Choice::Tallest)
        };
        let mut posed: Vec<_> = instance.poses().map(|pose| (sized(pose), pose)).collect();
        let falling = |piece: Piece| (!piece.width().to_bits(), !piece.height().to_bits());
        posed.sort_by_key(|&(piece, _)| falling(piece));
        let (sides, order): (Vec<f64>, Vec<Pose>) = posed
            .iter()
            .map(|&(piece, pose)| (piece.width(), pose))
            .unzip();
        let mut waiting = WaitingPoses::default();
        waiting.refill(&order, instance.pieces.len(), |pose| sized(pose).height());
        Self {
            choice,
            sides,
            waiting,
        }
    }

    /// Removes and returns the first pose that fits.
    fn take(&mut self, width: f64, height: f64) -> Option<Pose> {
        let (side, other) = match self.choice {
            Choice::Tallest => (height, width),
            Choice::Widest => (width, height),
        };
        let too_long = self.sides.partition_point(|&each| each > side);
        // A strip's height is infinite.
        self.waiting.take_after(too_long, other.min(f64::MAX))
    }
}
