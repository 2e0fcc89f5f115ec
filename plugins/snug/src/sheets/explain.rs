//! The reason for a placement on a sheet, in a sentence.

use crate::reason::how_it_fits;
use boxwise_core::{Bin, Edges, Explanation, brief};

/// Why a piece got its place.
#[derive(Clone, Copy, Debug)]
pub(super) enum Reason {
    /// No open sheet had enough space.
    NewSheet,
    /// It had the least price. This share of its outline touches pieces or the sheet's edge.
    Cheapest { contact: f64 },
    /// It is this copy, from 1, in a grid of equal pieces.
    Grid { copy: u32 },
}

impl Reason {
    /// Marks `space` without the padding, as the largest piece that it would hold.
    pub(super) fn explain(self, place: Edges, space: Edges, bin: Bin) -> Explanation {
        let gap = unpadded(space, bin);
        let text = match self {
            Self::NewSheet => "No gap on an open sheet holds it, so it starts a new sheet.".into(),
            Self::Grid { copy } => {
                let [width, height] = gap.size().map(|steps| brief(bin.grid.length(steps)));
                format!("It is copy {copy} of one piece, in a grid in a gap of {width} x {height}.")
            }
            Self::Cheapest { contact } => {
                let fit = how_it_fits(unpadded(place, bin).size(), gap.size(), bin.grid);
                let percent = (100.0 * contact).round();
                format!("{fit}, where {percent}% of its outline touches pieces or the edge.")
            }
        };
        Explanation::new(text).marking(gap.rect())
    }
}

/// Where a piece itself may lie in a free space, which must hold its padding too.
pub(super) fn unpadded(free: Edges, bin: Bin) -> Edges {
    Edges {
        high: free.high.map(|edge| edge - bin.padding),
        ..free
    }
}
