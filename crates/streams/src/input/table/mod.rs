//! Inputs with one row a line: bare lines, CSV and its kin, and the rows of the counted layouts.

pub mod bare;
mod cells;
mod decimal;
mod header;
mod own;
pub mod plain;
mod quantities;
mod syntax;
mod totals;

pub use cells::{Cells, Separator};
pub use header::Header;
pub use syntax::Syntax;

use super::builder::RowBuilder;
use super::columns::Columns;
use super::error::{InputError, quote};
use super::field::Value;
use super::measure::known_unit;
use super::number::Decimal;
use super::number::{DecimalMark, is_number};
use super::rows::Row;
use super::text::{Lines, trim};
use quantities::QuantityCandidates;
use totals::{RowKind, Totals};

pub struct Table {
    syntax: Syntax,
    cells: Cells,
    header: Option<Header>,
    /// The column `rotated`, if the table is our own output.
    rotated: Option<usize>,
    totals: Totals,
    quantities: QuantityCandidates,
    /// Whether the current line has yet to be read as a row.
    starts_here: bool,
}

impl Table {
    /// A table whose first row is the current line.
    pub fn from_current_line(syntax: Syntax) -> Self {
        Self {
            syntax,
            cells: Cells::default(),
            header: None,
            rotated: None,
            totals: Totals::default(),
            quantities: QuantityCandidates::default(),
            starts_here: true,
        }
    }

    /// A table whose rows follow the current line, which is `header`.
    pub fn below(
        header: Header,
        given: Option<Columns>,
        builder: &mut RowBuilder,
    ) -> Result<Self, InputError> {
        let columns = header.columns(given, builder)?;
        let syntax = Syntax::Separated(columns, header.separator);
        let rotated = header.rotated_column().filter(|_| given.is_none());
        let quantities = match (given, rotated) {
            (None, None) => QuantityCandidates::among(&header, &columns, builder),
            _ => QuantityCandidates::default(),
        };
        Ok(Self {
            rotated,
            quantities,
            header: Some(header),
            starts_here: false,
            ..Self::from_current_line(syntax)
        })
    }

    /// Notes that the line above the first row was `header`.
    pub fn with_header(self, header: Header) -> Self {
        Self {
            header: Some(header),
            ..self
        }
    }

    /// Whether the next line may go the short way, through [`plain`].
    #[inline]
    pub fn takes_plain_lines(&self) -> bool {
        let is_pair = |columns: &Columns| columns.count == 2 && columns.sides() == [0, 1];
        let is_bare = match &self.syntax {
            Syntax::Bare => true,
            Syntax::Numbers(columns) => is_pair(columns),
            Syntax::Separated(..) => false,
        };
        is_bare && !self.starts_here
    }

    #[inline]
    pub fn next_row(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        while std::mem::take(&mut self.starts_here) || lines.advance()? {
            let line = lines.number();
            if let Some(row) = self
                .read_row(lines, builder)
                .map_err(|error| error.on_line(line))?
            {
                return Ok(Some(row));
            }
        }
        if let (Some(header), Syntax::Separated(columns, _)) = (&self.header, self.syntax) {
            self.quantities.report(header, columns, builder);
        }
        Ok(None)
    }

    #[inline]
    fn read_row(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        let Some((columns, separator)) = self.syntax.split(lines, builder, &mut self.cells)? else {
            return Ok(None);
        };
        let line = lines.number();
        let is_described = matches!(self.syntax, Syntax::Separated(..));
        if is_described {
            if self.is_about_table(&columns, lines, builder)? {
                return Ok(None);
            }
            // A worksheet's values cannot slip, and people write notes beside their tables.
            if !lines.is_worksheet() {
                self.check_length(&columns, separator, lines.current())?;
            }
            if builder.filter.has_filters() && !builder.filter.keeps(|index| self.cells.get(index))
            {
                self.totals
                    .add_skipped(&self.cells, &columns, builder.mark.known());
                return Ok(None);
            }
        }
        if builder.mark == DecimalMark::Unknown {
            decimal::find_mark(
                self.syntax,
                &self.cells,
                (&columns, separator),
                lines,
                builder,
            );
        }
        let Some(mut row) =
            builder.row(&columns, |index| (Value::Text(self.cells.get(index)), line))?
        else {
            self.totals
                .add_skipped(&self.cells, &columns, builder.mark.known());
            return Ok(None);
        };
        if is_described {
            self.totals.add(&row);
            self.quantities.watch(&self.cells);
        }
        if let Some(index) = self.rotated {
            own::restore(&mut row, self.cells.get(index))?;
        }
        Ok(Some(row))
    }

    /// Whether the row holds units, totals or the header again. The user is told.
    fn is_about_table(
        &mut self,
        columns: &Columns,
        lines: &Lines,
        builder: &mut RowBuilder,
    ) -> Result<bool, InputError> {
        let line = lines.number();
        let shown = || quote(trim(lines.current()));
        if self
            .header
            .as_ref()
            .is_some_and(|header| header.cells == self.cells)
        {
            builder
                .notices
                .add_repeating("repeats of the header", line, || {
                    "skipped a repeat of the header".to_owned()
                });
            return Ok(true);
        }
        if builder.total == 0 && is_row_of_units(&self.cells, columns) {
            let mut units = columns
                .sides()
                .into_iter()
                .filter_map(|index| known_unit(self.cells.get(index)));
            units.try_for_each(|unit| builder.units.declare(unit, line))?;
            builder.notices.add_repeating("rows of units", line, || {
                format!("skipped the row of units {}", shown())
            });
            return Ok(true);
        }
        if self
            .rotated
            .is_some_and(|index| !self.cells.get(index).is_empty())
        {
            // We wrote this row, so it is a piece whatever its label.
            return Ok(false);
        }
        match self.totals.classify(&self.cells, columns) {
            RowKind::Totals => {
                builder.notices.add_repeating("rows of totals", line, || {
                    format!("skipped the totals {}", shown())
                });
                return Ok(true);
            }
            RowKind::Doubtful => builder
                .notices
                .add_repeating("pieces called total", line, || {
                    format!(
                        "read {} as a piece, since its sides are not the sums of those above",
                        shown()
                    )
                }),
            RowKind::Piece if lines.current().starts_with('#') => {
                let text = || format!("read {} as a piece, not as a comment", shown());
                builder
                    .notices
                    .add_repeating("pieces that start with #", line, text);
            }
            RowKind::Piece => {}
        }
        Ok(false)
    }

    /// Refuses a row whose values may have slipped into other columns.
    fn check_length(
        &self,
        columns: &Columns,
        separator: Separator,
        text: &str,
    ) -> Result<(), InputError> {
        let extra = self
            .cells
            .iter()
            .skip(columns.count)
            .find(|cell| !cell.is_empty());
        let is_long = extra.is_some_and(|cell| !cell.starts_with('#'));
        let is_short = separator == Separator::Spaces && self.cells.len() < columns.count;
        if !is_long && !is_short {
            return Ok(());
        }
        let (source, advice) = match (&self.header, separator) {
            (None, _) if is_short => ("--columns names", ""),
            (None, _) => (
                "a row has",
                "; name each in --columns, with - for one to ignore",
            ),
            (_, Separator::COMMA) => (
                "the header has",
                "; put quotes around a value that holds a comma",
            ),
            _ => ("the header has", ""),
        };
        let (text, found, count) = (quote(trim(text)), self.cells.len(), columns.count);
        let noun = if found == 1 { "value" } else { "values" };
        Err(InputError::new(format!(
            "{text} has {found} {noun}, but {source} {count}{advice}"
        )))
    }
}

/// Whether both sides are units, or the whole row is units and dashes.
fn is_row_of_units(cells: &Cells, columns: &Columns) -> bool {
    let is_unit = |cell| known_unit(cell).is_some();
    columns
        .sides()
        .iter()
        .all(|&index| is_unit(cells.get(index)))
        || cells
            .iter()
            .all(|cell| is_unit(cell) || matches!(cell, "" | "-"))
}

/// How many numbers `line` has, if it has nothing else.
pub fn count_numbers(line: &str, decimal: Option<Decimal>, cells: &mut Cells) -> Option<usize> {
    bare::split(line, decimal, cells);
    cells.iter().all(is_number).then_some(cells.len())
}
