//! The rows of a table whose columns a header or `--columns` describes.
//!
//! Every row becomes pieces, is reported, or is refused. So is every column: see [`UnusedColumns`].

use super::cells::{Cells, Separator};
use super::formatting::Formatting;
use super::header::Header;
use super::own;
use super::remarks::{Remarks, TableRow};
use super::syntax::Syntax;
use super::totals::{RowKind, Totals};
use super::unused::UnusedColumns;
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::measure::known_unit;
use crate::input::notices::Notices;
use crate::input::rows::Row;
use crate::input::text::{Lines, trim};

pub struct Described {
    pub columns: Columns,
    pub separator: Separator,
    header: Option<Header>,
    /// The column `rotated`, if the table is our own output.
    rotated: Option<usize>,
    totals: Totals,
    remarks: Remarks,
    unused: UnusedColumns,
}

impl Described {
    /// A table with no header.
    pub fn by_columns(columns: Columns, separator: Separator, builder: &RowBuilder) -> Self {
        Self {
            columns,
            separator,
            header: None,
            rotated: None,
            totals: Totals::default(),
            remarks: Remarks::default(),
            unused: UnusedColumns::new(None, &columns, Some(columns.count), builder),
        }
    }

    /// A table with the columns that `header` names, unless `--columns` has `given` them.
    pub fn by_header(
        header: Header,
        given: Option<Columns>,
        builder: &mut RowBuilder,
    ) -> Result<Self, InputError> {
        let columns = header.columns(given, builder)?;
        let rotated = header.rotated_column().filter(|_| given.is_none());
        // Our own output has no column that could be meant otherwise.
        let named = given.or(rotated.map(|_| columns)).map(|named| named.count);
        let table = Self::by_columns(columns, header.separator, builder);
        Ok(Self {
            rotated,
            unused: UnusedColumns::new(Some(&header), &columns, named, builder),
            header: Some(header),
            ..table
        })
    }

    pub fn note_blank_line(&mut self) {
        self.remarks.note_blank_line();
    }

    /// Whether the current row, which is split into `cells`, is to be read as a piece.
    pub fn takes(
        &mut self,
        cells: &mut Cells,
        lines: &Lines,
        builder: &mut RowBuilder,
    ) -> Result<bool, InputError> {
        let columns = self.columns;
        let line = lines.number();
        let row = TableRow {
            line,
            text: lines.current(),
            cells,
            columns: &columns,
            separator: self.separator,
        };
        if lines.upcoming_number() > line + 1 {
            self.report_swallowed_rows(lines, 2, &mut builder.notices);
        }
        if self.is_about_table(row, builder)? || self.remarks.skips(row, &mut builder.notices)? {
            return Ok(false);
        }
        if lines.is_worksheet() {
            Formatting::refuse_unsaved(cells, |index| builder.filter.uses(index), builder)?;
        } else {
            // A worksheet's values cannot slip, and people write notes beside their tables.
            self.check_length(row)?;
        }
        if !(builder.filter).keeps(|index| cells.get(index), line, &mut builder.notices) {
            self.note_skipped(cells, builder);
            return Ok(false);
        }
        if lines.is_worksheet() {
            let is_needed = |index| columns.uses(index) && columns.label != Some(index);
            Formatting::refuse_unsaved(cells, is_needed, builder)?;
            Formatting::clear_unsaved(cells, line, &columns, builder);
        }
        Ok(true)
    }

    /// Notes a row that is switched off, filtered out or of quantity 0.
    pub fn note_skipped(&mut self, cells: &Cells, builder: &RowBuilder) {
        (self.totals).add_skipped(cells, &self.columns, builder.mark.known());
    }

    /// Notes a row that became pieces, and undoes what our own writer did to it.
    pub fn accept(&mut self, row: &mut Row, cells: &Cells) -> Result<(), InputError> {
        self.totals.add(row);
        self.unused.watch(cells, row.piece);
        match self.rotated {
            Some(index) => own::restore(row, cells.get(index)),
            None => Ok(()),
        }
    }

    pub fn finish(&mut self, builder: &mut RowBuilder) {
        self.remarks.report(&mut builder.notices);
        self.unused.report(self.columns, builder);
    }

    /// Quotes have joined several lines into the current one. Warns if at least `least` of them
    /// would be rows by themselves.
    pub fn report_swallowed_rows(&self, lines: &Lines, least: usize, notices: &mut Notices) {
        let first = lines.number();
        let last = lines.upcoming_number() - 1;
        let is_row = |text: &&str| {
            Syntax::fitting(&text.replace('"', ""), self.columns, Some(self.separator)).is_some()
        };
        if lines.current().split(['\n', '\r']).filter(is_row).count() >= least {
            notices.warn_repeating("quotes that join rows", first, || {
                format!(
                    "a quote opens here and closes on line {last}, so these lines are read as one \
                     row; if they are rows of their own, remove the opening quote"
                )
            });
        }
    }

    /// Whether the row holds units, totals or the header again. The user is told.
    fn is_about_table(
        &mut self,
        row: TableRow,
        builder: &mut RowBuilder,
    ) -> Result<bool, InputError> {
        let TableRow {
            line,
            cells,
            columns,
            ..
        } = row;
        let notices = &mut builder.notices;
        let shown = || quote(trim(row.text));
        if (self.header.as_ref()).is_some_and(|header| header.is_repeated_by(cells)) {
            self.remarks.note_header(notices);
            let text = || "skipped a repeat of the header".to_owned();
            notices.add_repeating("repeats of the header", line, text);
            return Ok(true);
        }
        if builder.total == 0 && is_row_of_units(cells, columns) {
            for unit in columns.sides().map(|index| known_unit(cells.get(index))) {
                unit.map_or(Ok(()), |unit| builder.units.declare(unit, line))?;
            }
            let text = || format!("skipped the row of units {}", shown());
            notices.add_repeating("rows of units", line, text);
            return Ok(true);
        }
        if self
            .rotated
            .is_some_and(|index| !cells.get(index).is_empty())
        {
            // We wrote this row, so it is a piece whatever its label.
            return Ok(false);
        }
        let kind = self.totals.classify(cells, columns);
        match kind {
            RowKind::Totals => notices.add_repeating("rows of totals", line, || {
                format!("skipped the totals {}", shown())
            }),
            RowKind::Doubtful => notices.add_repeating("pieces called total", line, || {
                let shown = shown();
                format!("read {shown} as a piece, since its sides are not the sums of those above")
            }),
            RowKind::Piece if row.text.starts_with('#') => {
                let text = || format!("read {} as a piece, not as a comment", shown());
                notices.add_repeating("pieces that start with #", line, text);
            }
            RowKind::Piece => {}
        }
        Ok(matches!(kind, RowKind::Totals))
    }

    /// Refuses a row whose values may have slipped into other columns.
    fn check_length(&self, row: TableRow) -> Result<(), InputError> {
        let count = self.columns.count;
        let found = row.cells.len();
        let extra = row.cells.iter().skip(count).find(|cell| !cell.is_empty());
        let is_long = extra.is_some_and(|cell| !cell.starts_with('#'));
        let is_short = self.separator == Separator::Spaces && found < count;
        if !is_long && !is_short {
            return Ok(());
        }
        let (source, advice) = match (&self.header, self.separator) {
            (None, _) if is_short => ("--columns names", ""),
            (None, _) => (
                "a row has",
                "; name each in --columns, with - for one to ignore",
            ),
            (_, Separator::COMMA) => (
                "the header has",
                "; put quotes around a value that holds a comma, or give its column a heading",
            ),
            _ => ("the header has", ""),
        };
        let text = quote(trim(row.text));
        let noun = if found == 1 { "value" } else { "values" };
        Err(InputError::new(format!(
            "{text} has {found} {noun}, but {source} {count}{advice}"
        )))
    }
}

/// Whether both sides are units, or the whole row is units and dashes.
fn is_row_of_units(cells: &Cells, columns: &Columns) -> bool {
    let is_unit = |cell| known_unit(cell).is_some();
    (columns.sides().iter()).all(|&index| is_unit(cells.get(index)))
        || (cells.iter()).all(|cell| is_unit(cell) || matches!(cell, "" | "-"))
}
