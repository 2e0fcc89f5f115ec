//! How the lines of a table become cells.

use super::bare;
use super::cells::{Cells, Separator};
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::InputError;
use crate::input::measure::is_measure;
use crate::input::number::Decimal;
use crate::input::text::{Lines, is_blank, is_comment};

#[derive(Clone, Copy)]
pub enum Syntax {
    /// One piece a line, with any separator.
    Bare,
    /// The rows of a counted layout, whose lengths have been checked.
    Numbers(Columns),
    /// Columns that a header or `--columns` describes.
    Separated(Columns, Separator),
}

impl Syntax {
    /// Splits the row that starts on the current line; `None` if that is blank or a comment.
    #[inline]
    pub fn split(
        &self,
        lines: &mut Lines,
        builder: &RowBuilder,
        cells: &mut Cells,
    ) -> Result<Option<(Columns, Separator)>, InputError> {
        let text = lines.current();
        let decimal = builder.mark.known();
        let starts_with_digit = text.as_bytes().first().is_some_and(u8::is_ascii_digit);
        if !starts_with_digit
            && (is_blank(text) || (is_comment(text) && !self.is_row_despite_comment(text)))
        {
            return Ok(None);
        }
        match *self {
            Self::Bare => match bare::split_piece(text, decimal, cells) {
                None if builder.total == 1 => Err(refuse_second_line(text, decimal, cells)),
                found => found.map(Some).ok_or_else(|| bare::refuse(text, decimal)),
            },
            Self::Numbers(columns) => Ok(Some((columns, bare::split(text, decimal, cells)))),
            Self::Separated(columns, separator) => {
                while !split_columns(lines.current(), &columns, separator, cells) {
                    lines.continue_quote()?;
                }
                Ok(Some((columns, separator)))
            }
        }
    }

    /// The syntax in which `text` is a row of `columns` with numbers for sides.
    pub fn fitting(text: &str, columns: Columns, declared: Option<Separator>) -> Option<Self> {
        let mut cells = Cells::default();
        let mut fits = |separator, exactly: bool| {
            split_columns(text, &columns, separator, &mut cells)
                && columns
                    .side_texts(|index| cells.get(index))
                    .into_iter()
                    .all(is_measure)
                && (!exactly || cells.len() == columns.count)
        };
        let mut find = |exactly| {
            let mut choices = Separator::choices(&declared).iter().copied();
            choices.find(|&separator| fits(separator, exactly))
        };
        find(true)
            .or_else(|| find(false))
            .map(|separator| Self::Separated(columns, separator))
    }

    /// Whether a leading `#` belongs to a label, as in `#12,3,2`.
    fn is_row_despite_comment(&self, text: &str) -> bool {
        let Self::Separated(columns, separator) = *self else {
            return false;
        };
        let cells = Cells::of(text, separator);
        let fits = separator != Separator::Spaces
            || (cells.len() == columns.count && cells.get(0).len() > 1);
        fits && columns.numbers().all(|index| index > 0)
            && columns
                .side_texts(|index| cells.get(index))
                .into_iter()
                .any(is_measure)
    }
}

/// On a pipe the first line was taken for a piece, before the second could show it to be a sheet.
fn refuse_second_line(text: &str, decimal: Option<Decimal>, cells: &Cells) -> InputError {
    let is_count = |index| cells.get(index).parse::<u64>().is_ok();
    match cells.len() {
        1 if is_count(0) => bare::refuse(text, decimal)
            .and("; if it counts the pieces, pass --input-format pinto-oliveira"),
        3 if is_count(2) => bare::refuse(text, decimal)
            .and("; but if the line above is the sheet, pass --input-format ganging"),
        _ => bare::refuse(text, decimal),
    }
}

/// False if `text` ends inside quotes.
fn split_columns(text: &str, columns: &Columns, separator: Separator, cells: &mut Cells) -> bool {
    let is_closed = cells.split(text, separator);
    if separator == Separator::Spaces {
        if cells.len() > columns.count {
            cells.join_measures();
        }
        if !columns.has_size() && !columns.numbers().all(|index| is_measure(cells.get(index))) {
            cells.split_products();
        }
    }
    is_closed
}
