//! Mistakes in a list that show only beside the size of the sheet.

use super::columns::Columns;
use super::notices::Notices;
use super::rows::Row;
use super::vocabulary::Role;
use boxwise_core::Piece;

/// What a list has that could be at odds with a sheet: a row that is the stock itself, or a grain
/// that would run across the sheet.
#[derive(Clone, Debug, Default)]
pub struct SheetCheck {
    /// What messages call the input.
    pub(super) name: String,
    /// The piece of the greatest area, and its line. No other that fits can be a whole sheet.
    largest: Option<(Piece, u64)>,
    /// The first line of a piece that has a length and must not be turned.
    grained_line: Option<u64>,
}

impl SheetCheck {
    pub(super) fn note_row(&mut self, row: &Row, columns: &Columns, line: u64) {
        if (self.largest).is_none_or(|(largest, _)| row.piece.area() > largest.area()) {
            self.largest = Some((row.piece, line));
        }
        if row.has_grain && matches!(columns.side_roles[0], Role::Length | Role::Size) {
            self.grained_line.get_or_insert(line);
        }
    }

    /// The warnings for sheets of this size, safe to print. Each starts with `warning: `.
    pub fn warnings(&self, width: f64, height: f64) -> Vec<String> {
        let mut notices = Notices::default();
        if let Some((piece, line)) = self.largest
            && [[width, height], [height, width]].contains(&[piece.width(), piece.height()])
        {
            let text = format!(
                "this row has exactly the sheet's size, {piece}, so it may be stock; \
                 if it is, remove it or choose the other rows with --where"
            );
            notices.warn_at(line, text);
        }
        if let Some(line) = self.grained_line.filter(|_| width < height) {
            let text = format!(
                "a piece with a grain has its length along the first number of --sheet, here the \
                 short side of {width}; if the grain runs along the long side, pass --sheet \
                 {height}x{width}"
            );
            notices.warn_at(line, text);
        }
        notices.take(&self.name)
    }
}
