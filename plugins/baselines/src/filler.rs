//! What the four methods have in common.

use boxwise_core::{Bin, Edges, Piece, Shape, brief};

/// A way to fill bins of one size, whose lower left corner is the origin.
///
/// The plane and a strip have one bin, on sheet 0, which grows. Sheets keep their size.
pub(crate) trait Filler: Default + Send + 'static {
    /// Places the piece in any bin, if the method finds room.
    fn insert(&mut self, piece: Piece, bin: Edges) -> Option<Choice>;

    /// Hears of new space: the whole of the next sheet, or a band along the whole of the bin's
    /// right or top side.
    fn annex(&mut self, sheet: u32, band: Edges);

    /// The lowest level at which a piece that found no room could stand, were the bin taller.
    fn lowest_opening(&self, _: Piece, bin: Edges) -> f64 {
        bin.high[1]
    }

    /// The method's reason for a choice, as a clause.
    fn reason(choice: Choice, piece: Piece, ruler: Ruler) -> String;

    fn shapes(&self, bin: Edges) -> Vec<Shape>;
}

/// The space in whose lower left corner a piece goes.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub(crate) sheet: u32,
    pub(crate) space: Edges,
}

/// Writes a packer's measures as the user's lengths.
#[derive(Clone, Copy)]
pub(crate) struct Ruler(pub(crate) Option<Bin>);

impl Ruler {
    /// A position, or the difference of two sides.
    pub(crate) fn length(self, measure: f64) -> String {
        brief(self.0.map_or(measure, |bin| bin.grid.length(measure)))
    }

    /// A side of a piece or of a space, which in a container carries the padding.
    pub(crate) fn side(self, measure: f64) -> String {
        self.length(measure - self.0.map_or(0.0, |bin| bin.padding))
    }

    pub(crate) fn size(self, space: Edges) -> String {
        space.size().map(|side| self.side(side)).join(" x ")
    }

    pub(crate) fn has_sheets(self) -> bool {
        self.0.is_some_and(Bin::has_sheets)
    }
}
