//! Inputs with one row a line: bare lines, CSV and its kin, and the rows of the counted layouts.

pub mod bare;
mod cells;
mod decimal;
mod described;
mod formatting;
mod header;
mod ignored;
mod own;
pub mod plain;
mod remarks;
pub mod start;
mod syntax;
mod totals;
mod unused;

pub use cells::{Cells, Separator};
pub use formatting::Formatting;
pub use header::Header;
pub use syntax::Syntax;

use super::builder::RowBuilder;
use super::columns::Columns;
use super::error::InputError;
use super::field::Value;
use super::number::{Decimal, DecimalMark, is_number};
use super::rows::Row;
use super::text::Lines;
use described::Described;

pub struct Table {
    syntax: Syntax,
    cells: Cells,
    /// What is known of the columns, if a header or `--columns` describes them.
    described: Option<Described>,
    /// What the worksheet shows beyond its text, if the table is one.
    pub formatting: Option<Formatting>,
    /// Whether the current line has yet to be read as a row.
    starts_here: bool,
}

impl Table {
    /// A table of bare lines or of numbers, whose first row is the current line.
    pub fn from_current_line(syntax: Syntax) -> Self {
        Self {
            syntax,
            cells: Cells::default(),
            described: None,
            formatting: None,
            starts_here: true,
        }
    }

    /// A described table, whose first row is the current line.
    fn described(described: Described) -> Self {
        let syntax = Syntax::Separated(described.columns, described.separator);
        Self {
            described: Some(described),
            ..Self::from_current_line(syntax)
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
        is_bare && !self.starts_here && self.formatting.is_none()
    }

    #[inline]
    pub fn next_row(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        while std::mem::take(&mut self.starts_here) || lines.advance()? {
            let line = lines.number();
            let row = self.read_row(lines, builder);
            if let Some(row) = row.map_err(|error| error.on_line(line))? {
                return Ok(Some(row));
            }
        }
        if let Some(described) = &mut self.described {
            described.finish(builder);
        }
        Ok(None)
    }

    #[inline]
    fn read_row(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        let cells = &mut self.cells;
        let Some((columns, separator)) = self.syntax.split(lines, builder, cells)? else {
            if let Some(described) = &mut self.described {
                described.note_blank_line();
            }
            return Ok(None);
        };
        let line = lines.number();
        if let Some(formatting) = &self.formatting {
            formatting.fill_merged(line, &columns, cells);
            formatting.report_zeros(line, &columns, &mut builder.notices);
        }
        if let Some(described) = &mut self.described
            && !described.takes(cells, lines, builder)?
        {
            return Ok(None);
        }
        if builder.mark == DecimalMark::Unknown {
            decimal::find_mark(self.syntax, cells, (&columns, separator), lines, builder);
        }
        let mut row = builder.row(&columns, |index| (Value::Text(cells.get(index)), line))?;
        match (&mut self.described, &mut row) {
            (Some(described), Some(row)) => described.accept(row, cells)?,
            (Some(described), None) => described.note_skipped(cells, builder),
            (None, _) => {}
        }
        if let (Some(formatting), Some(_)) = (&self.formatting, &row) {
            formatting.report_pieces(line, &columns, &mut builder.notices);
        }
        Ok(row)
    }
}

/// How many numbers `line` has, if it has nothing else.
pub fn count_numbers(line: &str, decimal: Option<Decimal>, cells: &mut Cells) -> Option<usize> {
    bare::split(line, decimal, cells);
    cells.iter().all(is_number).then_some(cells.len())
}
