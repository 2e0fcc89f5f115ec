//! Equal pieces counted together, and the lengths that rows of them can have.

use super::instance::Instance;
use boxwise_core::Piece;

/// Beyond this many different sums, some row comes so near to any length that it makes no odds.
const MOST_SUMS: usize = 4096;
/// Bounds the work of [`longest_row`].
const MOST_ADDITIONS: usize = 1 << 17;

/// Pieces of one size. If they may turn, the size is the upright one.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Kind {
    pub(super) piece: Piece,
    pub(super) turns: bool,
    pub(super) count: usize,
}

impl Kind {
    /// The kind of a single piece.
    pub(super) fn of(instance: &Instance, index: usize) -> Self {
        let piece = instance.pieces[index];
        let turns = instance.turns[index];
        let piece = if turns { piece.upright() } else { piece };
        Self {
            piece,
            turns,
            count: 1,
        }
    }

    /// Equal for equal kinds, whatever their counts.
    pub(super) fn key(self) -> (u64, u64, bool) {
        (
            self.piece.width().to_bits(),
            self.piece.height().to_bits(),
            self.turns,
        )
    }

    /// Both ways to lie, which are the same if the pieces may not turn.
    pub(super) fn shapes(self) -> [Piece; 2] {
        [self.piece, self.piece.turned_if(self.turns)]
    }
}

/// The instance's kinds, the narrowest first.
pub(super) fn kinds(instance: &Instance) -> Vec<Kind> {
    let mut kinds: Vec<Kind> = (0..instance.pieces.len())
        .map(|index| Kind::of(instance, index))
        .collect();
    kinds.sort_unstable_by_key(|kind| kind.key());
    kinds.dedup_by(|next, kept| {
        let is_same = next.key() == kept.key();
        kept.count += usize::from(is_same);
        is_same
    });
    kinds
}

/// A length within `limit` that no row of pieces within `limit` exceeds.
///
/// Pushed to one side, a packing reaches only as far as some row, so the box may shrink to this.
pub(super) fn longest_row(kinds: &[Kind], side: fn(Piece) -> f64, limit: f64) -> f64 {
    let mut sums = vec![0.0];
    let mut additions = 0;
    for kind in kinds {
        let sides = kind.shapes().map(side);
        for _ in 0..kind.count {
            let before = sums.len();
            for side in sides {
                sums.extend_from_within(..before);
                sums.iter_mut()
                    .rev()
                    .take(before)
                    .for_each(|sum| *sum += side);
            }
            sums.retain(|&sum| sum <= limit);
            sums.sort_by(f64::total_cmp);
            sums.dedup();
            additions += 2 * before;
            if sums.last() == Some(&limit) || sums.len() > MOST_SUMS || additions > MOST_ADDITIONS {
                let divisor = divisor(kinds, side);
                return (limit / divisor).floor() * divisor;
            }
            if sums.len() == before {
                break;
            }
        }
    }
    sums.last().copied().unwrap_or(limit)
}

/// A length of which this side of every piece is a multiple.
pub(super) fn divisor(kinds: &[Kind], side: fn(Piece) -> f64) -> f64 {
    super::instance::common_divisor(kinds.iter().flat_map(|kind| kind.shapes().map(side)))
}
