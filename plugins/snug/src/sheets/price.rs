//! What it costs to put a piece in a corner of a space.
//!
//! The unit is the price of touching nothing. The weights were fitted by stochastic descent on the
//! number of sheets less the last one's offcut, over 6,000 random lists (uniform, log-uniform, bars
//! and furniture parts), and then rounded. No published instance took part. They decide density
//! only, never validity.

use super::effects::Effects;
use super::grid;
use super::group::SpaceGroup;
use super::samples::{Samples, share};
use boxwise_core::{Bin, Edges};

/// The slack around the piece in its space: along the tighter axis, and along the looser.
const TIGHT_SLACK: f64 = 0.7;
const LOOSE_SLACK: f64 = 0.4;
/// Slack that few likely pieces could use.
const USELESS_SLACK: f64 = 0.5;
/// The share of the sheet that is empty. Fuller sheets come first.
const EMPTINESS: f64 = 1.8;
/// The share of likely pieces that the sheet could take before, and no longer can.
const FIT_LOST: f64 = 1.8;
/// What is cut from the largest offcut: beside the sheet, and beside the piece.
const OFFCUT_BY_SHEET: f64 = 1.1;
const OFFCUT_BY_PIECE: f64 = 0.5;
/// The share of a space's copies of the piece that this orientation gives up.
const COPIES_LOST: f64 = 6.0;
/// The distance from the origin, as a share of the sheet's longer side.
const ALONG: f64 = 0.1;
/// The same for its shorter side. Not fitted: it keeps a few small pieces in one corner.
const ACROSS: f64 = 0.3;
/// Each typical piece's length ahead of the rest. Not fitted: without it, small pieces creep along
/// the edges of a large sheet, and leave the offcut in the middle.
const AHEAD: f64 = 0.1;

/// Pieces of this share of a sheet are halfway between fine and coarse.
const COARSE_SHARE: f64 = 0.05;
/// Below this chance of a repeat, grids are not worth working out.
const RARE_REPEATS: f64 = 0.1;

/// The prices for one piece, in three parts: from the quickest to work out to the slowest.
pub(super) struct Prices<'a> {
    samples: &'a Samples,
    sheet: [f64; 2],
    sheet_area: f64,
    /// The axis of the sheet's longer side, along which it is filled.
    pub(super) long: usize,
    /// Near 1 where a sheet takes a few pieces, so that the choice of sheet matters most, and near
    /// 0 where it takes thousands.
    coarseness: f64,
    typical_side: f64,
    /// 0 for a piece with no choice of orientation.
    repeat_chance: f64,
}

impl<'a> Prices<'a> {
    pub(super) fn new(bin: Bin, samples: &'a Samples, may_turn: bool) -> Self {
        let (sheet_area, typical_area) = (bin.width * bin.height, samples.mean_area());
        Self {
            samples,
            sheet: [bin.width, bin.height],
            sheet_area,
            long: usize::from(bin.height > bin.width),
            coarseness: typical_area / (typical_area + COARSE_SHARE * sheet_area),
            typical_side: typical_area.sqrt(),
            repeat_chance: f64::from(u8::from(may_turn)) * samples.repeat_chance(),
        }
    }

    /// The part that is the same in every corner of the space.
    pub(super) fn of_space(&self, group: &SpaceGroup, space: &Edges, size: [f64; 2]) -> f64 {
        let available = space.size();
        let slack = [0, 1].map(|axis| 1.0 - size[axis] / available[axis]);
        let useless = [0, 1].map(|axis| {
            let mut left = available;
            left[axis] -= size[axis];
            slack[axis] * (1.0 - share(self.samples.fitting(left)).sqrt())
        });
        let copies_lost = match self.repeat_chance > RARE_REPEATS {
            true => self.repeat_chance * grid::share_lost(available, size),
            false => 0.0,
        };
        TIGHT_SLACK * slack[0].min(slack[1])
            + LOOSE_SLACK * slack[0].max(slack[1])
            + USELESS_SLACK * (useless[0] + useless[1])
            + EMPTINESS * self.coarseness * group.unused / self.sheet_area
            + COPIES_LOST * copies_lost
    }

    /// The part that fills a sheet from one end.
    pub(super) fn of_position(&self, group: &SpaceGroup, place: &Edges) -> f64 {
        let (long, short) = (self.long, 1 - self.long);
        // Where the pieces would end if they were packed without waste.
        let front = self.sheet[long] - group.unused / self.sheet[short];
        let ahead = (place.low[long] - front).max(0.0) / self.typical_side;
        let [along, across] = [long, short].map(|axis| place.low[axis] / self.sheet[axis]);
        let fineness = 1.0 - self.coarseness;
        AHEAD * ahead + ALONG * along + ACROSS * fineness * fineness * across
    }

    /// The part that depends on the place's neighbours.
    pub(super) fn of_effects(&self, place: &Edges, effects: &Effects) -> f64 {
        let (area, offcut_lost) = (place.area(), effects.offcut[0] - effects.offcut[1]);
        (1.0 - effects.contact)
            + FIT_LOST * self.coarseness * (effects.fitting[0] - effects.fitting[1])
            + OFFCUT_BY_SHEET * offcut_lost / self.sheet_area
            + OFFCUT_BY_PIECE * offcut_lost / (offcut_lost + area)
    }
}
