//! What the forms of one packing have in common: which pieces they show, and where.

use boxwise_core::Placement;
use boxwise_log::Header;
use boxwise_record::RunHistory;
use std::borrow::Cow;
use std::collections::BTreeSet;

/// The note in the header of a log whose list has a grain.
pub const GRAIN_NOTE: &str = "grain";

/// How a packing is output. The default shows every piece where it was placed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Presentation {
    /// Whether the pieces are moved so that their box starts at `(0, 0)`.
    pub at_origin: bool,
    /// Whether the pieces of earlier days are left out, with the sheets that have no others.
    pub new_only: bool,
    /// Whether CSV has a last column `grain`.
    pub has_grain_column: bool,
    /// The unit of the sides, such as `mm`, for a DXF file.
    pub unit: Option<String>,
}

impl Presentation {
    /// As the run that wrote this header showed all of its pieces.
    pub fn of(header: &Header) -> Self {
        Self {
            at_origin: header.moved_to_origin,
            new_only: false,
            has_grain_column: header.notes.contains_key(GRAIN_NOTE),
            unit: header.notes.get("unit").cloned(),
        }
    }

    /// The same, with [`new_only`](Self::new_only) as given.
    #[must_use]
    pub fn with_new_only(self, new_only: bool) -> Self {
        Self { new_only, ..self }
    }

    /// The placements of all the run's pieces, as they are output.
    pub fn placements<'a>(&self, history: &'a RunHistory) -> Cow<'a, [Placement]> {
        let mut placements = Cow::Borrowed(history.placements());
        if self.at_origin {
            let spacing = history.spacing();
            boxwise_engine::move_to_origin(history.pieces(), placements.to_mut(), spacing);
        }
        placements
    }

    /// The indexes of the pieces that are shown, in the user's own order.
    pub fn rows(&self, history: &RunHistory) -> impl Iterator<Item = usize> + use<> {
        let first = self.first(history);
        history.in_rows().filter(move |&index| index >= first)
    }

    /// The index of the first piece that is shown.
    pub(crate) fn first(&self, history: &RunHistory) -> usize {
        if self.new_only {
            history.resumed_after()
        } else {
            0
        }
    }

    /// The sheets that those pieces are on.
    pub(crate) fn sheets(&self, history: &RunHistory) -> BTreeSet<usize> {
        let shown = &history.placements()[self.first(history)..];
        shown.iter().map(|place| place.sheet as usize).collect()
    }
}
