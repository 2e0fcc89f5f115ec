//! Rows of a table that are not pieces because they have no sides: the title of a group, a remark,
//! an unfilled row, or another table below the list. Each is skipped and reported.
//!
//! A row with only one side is not among them. It stays an error.

use super::cells::{Cells, Separator};
use super::header::Header;
use super::syntax::Syntax;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::measure::{Measure, is_measure};
use crate::input::notices::Notices;
use crate::input::size::Size;
use crate::input::text::trim;
use crate::input::vocabulary::names_stock;

/// A row of the table, as it is written and in cells.
#[derive(Clone, Copy)]
pub struct TableRow<'a> {
    pub line: u64,
    pub text: &'a str,
    pub cells: &'a Cells,
    pub columns: &'a Columns,
    pub separator: Separator,
}

#[derive(Default)]
pub struct Remarks {
    /// The rows that were skipped since the last piece. They are reported as one.
    skipped: Option<Skipped>,
    other_table: Option<OtherTable>,
    /// The line and the text of a title such as `Stock`, until a row follows it.
    stock_title: Option<(u64, String)>,
    has_seen_sides: bool,
    /// Whether a blank line or a remark has come since the last row with sides.
    is_after_gap: bool,
}

struct Skipped {
    first: u64,
    last: u64,
    /// The first row, as a message shows it.
    shown: String,
    /// The first line that may have been meant as a piece.
    doubtful: Option<u64>,
}

/// A table with headings of its own, such as a summary of materials.
#[derive(Clone, Copy)]
struct OtherTable {
    width: usize,
    /// Whether it has headings in the columns of both sides. If not, a row with both sides ends it.
    covers_sides: bool,
}

impl Remarks {
    pub fn note_blank_line(&mut self) {
        self.is_after_gap = true;
    }

    /// The list's own header has come again, so its rows follow.
    pub fn note_header(&mut self, notices: &mut Notices) {
        self.report(notices);
        self.other_table = None;
    }

    /// Whether the row is skipped. If not, it has to be a piece.
    #[inline]
    pub fn skips(&mut self, row: TableRow, notices: &mut Notices) -> Result<bool, InputError> {
        let is_in_other_table = self.other_table.is_some_and(|table| table.holds(row));
        if !is_in_other_table && !self.is_remark(row)? {
            self.note_header(notices);
            if let Some((line, title)) = self.stock_title.take() {
                report_stock_title(&title, line, notices);
            }
            self.has_seen_sides = true;
            self.is_after_gap = false;
            return Ok(false);
        }
        self.is_after_gap = true;
        self.stock_title = names_stock(row.text).then(|| (row.line, row.text.to_owned()));
        let is_doubtful = if is_in_other_table {
            row.has_sides()
        } else {
            row.may_be_a_piece()
        };
        let skipped = self.skipped.get_or_insert_with(|| Skipped {
            first: row.line,
            last: row.line,
            shown: quote(trim(row.text)),
            doubtful: None,
        });
        skipped.last = row.line;
        skipped.doubtful = skipped.doubtful.or(is_doubtful.then_some(row.line));
        Ok(true)
    }

    fn is_remark(&mut self, row: TableRow) -> Result<bool, InputError> {
        let sides = row.sides();
        let is_digits =
            |side: &str| !side.is_empty() && side.bytes().all(|byte| byte.is_ascii_digit());
        if sides.into_iter().any(is_digits) || sides.into_iter().any(is_measure) || row.has_sides()
        {
            return Ok(false);
        }
        if row.is_headings() {
            if Header::find(row.text, row.line, Some(row.separator)).is_some() {
                return Err(InputError::new(format!(
                    "{} is a second header with other columns; \
                     give each list a file or a worksheet of its own",
                    quote(trim(row.text))
                )));
            }
            if self.has_seen_sides && self.is_after_gap {
                self.other_table = Some(OtherTable {
                    width: row.width(),
                    covers_sides: !sides.contains(&""),
                });
                return Ok(true);
            }
        }
        // A row with the wrong separator has its sides all the same.
        let has_other_separator = || {
            let syntax = Syntax::fitting(row.text, *row.columns, None);
            matches!(syntax, Some(Syntax::Separated(_, mark)) if mark != Separator::Spaces)
        };
        Ok((sides.into_iter().all(is_dash) || row.is_prose()) && !has_other_separator())
    }

    /// Reports the rows that were skipped since the last report.
    pub fn report(&mut self, notices: &mut Notices) {
        let Some(skipped) = self.skipped.take() else {
            return;
        };
        let Skipped {
            first, last, shown, ..
        } = &skipped;
        let rows = match last - first {
            0 => format!("{shown}, which has no sides"),
            1 => format!("lines {first} and {last}, which have no sides"),
            _ => format!("lines {first} to {last}, which have no sides"),
        };
        let text = match self.other_table {
            Some(_) if first < last => {
                format!("skipped lines {first} to {last} as another table, from {shown} on")
            }
            _ => format!("skipped {rows}"),
        };
        let Some(line) = skipped.doubtful else {
            return notices.add_repeating("groups of rows without sides", *first, || text);
        };
        let advice = match self.other_table {
            Some(_) => "remove the headings above it",
            None => "fill in its sides",
        };
        notices.warn_repeating("groups of skipped rows that may be pieces", *first, || {
            format!("{text}; if line {line} is a piece, {advice}")
        });
    }
}

/// Warns that the rows below a title such as `Stock` are read as pieces.
pub fn report_stock_title(title: &str, line: u64, notices: &mut Notices) {
    notices.warn_repeating("titles of stock", line, || {
        let title = quote(trim(title).trim_matches([',', ';']));
        format!("the rows below {title} are packed as pieces; if they are stock, remove them")
    });
}

impl OtherTable {
    fn holds(self, row: TableRow) -> bool {
        self.covers_sides || (!row.has_sides() && row.width() <= self.width)
    }
}

impl<'a> TableRow<'a> {
    /// The cells of the two sides. A column of sizes gives its cell twice.
    fn sides(self) -> [&'a str; 2] {
        self.columns.sides().map(|index| self.cells.get(index))
    }

    fn has_sides(self) -> bool {
        let sides = self.columns.side_texts(|index| self.cells.get(index));
        sides.into_iter().all(is_measure)
    }

    fn filled(self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    /// How many cells there are, up to the last that is filled.
    fn width(self) -> usize {
        let last = (0..self.cells.len()).rfind(|&index| !self.cells.get(index).is_empty());
        last.map_or(0, |index| index + 1)
    }

    /// Whether it is several words and no number. `n/a` for both sides is a bad row instead.
    fn is_headings(self) -> bool {
        let [first, second] = self.sides();
        let is_heading = |cell: &str| cell.starts_with(char::is_alphabetic) || cell == "#";
        self.filled().count() > 1
            && self.filled().all(is_heading)
            && (first != second || first.is_empty() || self.columns.has_size())
    }

    /// Whether it is text that has merely spilled into the column of a side.
    fn is_prose(self) -> bool {
        let sides = self.sides();
        let has_spilled = match self.separator {
            Separator::Spaces => self.cells.len() != self.columns.count,
            _ => self.filled().count() == 1 || sides.contains(&""),
        };
        let are_words = self.separator == Separator::Spaces
            || (sides.into_iter()).all(|side| side.is_empty() || is_word(side));
        has_spilled && are_words && is_word(self.text) && !self.filled().any(is_measure)
    }

    /// Whether it has a quantity, or numbers that could be sides in the wrong columns.
    fn may_be_a_piece(self) -> bool {
        let is_positive =
            |cell: &str| Measure::of(cell).is_some_and(|measure| measure.numeral.roughly() > 0.0);
        let is_size =
            |cell| Size::of(cell, None).is_some_and(|size| size.sides.into_iter().all(is_measure));
        let starts_with_digit = |cell: &str| cell.starts_with(char::is_numeric);
        let mut numbers = self.columns.numbers().map(|index| self.cells.get(index));
        numbers.any(|cell| starts_with_digit(cell) && cell != "0")
            || self.filled().filter(|cell| is_positive(cell)).count() > 1
            || self.filled().any(is_size)
            || Syntax::fitting(self.text, *self.columns, None).is_some()
    }
}

fn is_dash(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
}

/// Whether it has three letters in a row, and is not an error value such as `#REF!`.
fn is_word(cell: &str) -> bool {
    let mut runs = cell.split(|next: char| !next.is_alphabetic());
    !cell.starts_with('#') && runs.any(|letters| letters.chars().count() > 2)
}
