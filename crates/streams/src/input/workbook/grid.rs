//! The cells of one worksheet, from either kind of workbook, and how they are written as CSV.

use super::budget::Budget;
use crate::input::error::InputError;
use crate::input::field::UNSAVED;
use crate::input::measure::{Measure, factors};
use crate::input::number::{Decimal, DecimalMark, Numeral};
use crate::input::table::Formatting;
use crate::input::text::trim;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone)]
pub enum Content {
    Number(f64),
    Text(String),
}

impl Content {
    /// A formula with no saved value.
    pub fn unsaved() -> Self {
        Self::Text(UNSAVED.to_owned())
    }

    fn written(&self, mark: DecimalMark) -> String {
        let number = match self {
            Self::Number(number) => *number,
            Self::Text(text) => return text.clone(),
        };
        // A spreadsheet shows 15 digits, so that 12 * 25.4 is 304.8.
        let shown = format!("{number:.14e}").parse().unwrap_or(number);
        match mark.known() {
            Some(Decimal::Comma) => shown.to_string().replace('.', ","),
            _ => shown.to_string(),
        }
    }
}

/// A worksheet as a table's reader takes it.
pub struct Worksheet {
    pub name: String,
    /// CSV, with a line for each row, from the first column in use.
    pub text: String,
    /// The decimal mark with which its numbers were written.
    pub mark: DecimalMark,
    pub formatting: Formatting,
}

/// A position is a row and a column, both from 0.
#[derive(Default)]
pub struct Grid {
    /// The cells that hold something. Of two at one position, the first counts.
    cells: Vec<([usize; 2], Content)>,
    /// The first cell of each merge, and how many rows that covers.
    merges: Vec<([usize; 2], usize)>,
    hidden_lines: Vec<Range<u64>>,
    /// Formulas whose saved value is 0, which their writer may not have calculated.
    pub doubtful_zeros: Vec<[usize; 2]>,
}

fn line_of(row: usize) -> u64 {
    (row as u64).saturating_add(1)
}

impl Grid {
    /// Puts `content` in so many rows and columns, from `first` on.
    pub fn fill(
        &mut self,
        first: [usize; 2],
        [rows, columns]: [usize; 2],
        content: Content,
        budget: &mut Budget,
    ) -> Result<(), InputError> {
        let bytes = match &content {
            Content::Text(text) if trim(text).is_empty() => return Ok(()),
            Content::Text(text) => text.len(),
            Content::Number(_) => 0,
        };
        let copies = rows.saturating_mul(columns);
        budget.spend(copies, bytes.saturating_mul(copies))?;
        for copy in 0..copies {
            let row = first[0].saturating_add(copy / columns);
            let column = first[1].saturating_add(copy % columns);
            self.cells.push(([row, column], content.clone()));
        }
        Ok(())
    }

    /// Notes that the cell at `first` reaches over so many rows.
    pub fn merge(
        &mut self,
        first: [usize; 2],
        rows: usize,
        budget: &mut Budget,
    ) -> Result<(), InputError> {
        if rows > 1 {
            budget.spend(1, 0)?;
            self.merges.push((first, rows));
        }
        Ok(())
    }

    /// Notes that so many rows are hidden, from `first` on.
    pub fn hide(&mut self, first: usize, rows: usize) {
        let lines = line_of(first)..line_of(first.saturating_add(rows));
        match self.hidden_lines.last_mut() {
            Some(last) if last.end == lines.start => last.end = lines.end,
            _ => self.hidden_lines.push(lines),
        }
    }

    pub fn into_worksheet(
        mut self,
        name: String,
        decimal: Option<Decimal>,
        budget: &mut Budget,
    ) -> Result<Worksheet, InputError> {
        self.cells.sort_by_key(|(position, _)| *position);
        self.cells.dedup_by_key(|(position, _)| *position);
        let mark = decimal.map_or_else(|| self.shown_mark(), DecimalMark::Given);
        let columns = self.cells.iter().map(|([_, column], _)| *column);
        let left = columns.min().unwrap_or(0);
        Ok(Worksheet {
            name,
            text: self.text(left, mark, budget)?,
            mark,
            formatting: self.formatting(left, mark, budget)?,
        })
    }

    fn text(
        &self,
        left: usize,
        mark: DecimalMark,
        budget: &mut Budget,
    ) -> Result<String, InputError> {
        let mut text = String::new();
        let mut at = [0, left];
        for ([row, column], content) in &self.cells {
            let line_ends = row - at[0];
            let commas = column - if line_ends > 0 { left } else { at[1] };
            budget.spend(line_ends.saturating_add(commas).saturating_sub(1), 0)?;
            text.extend(std::iter::repeat_n('\n', line_ends));
            text.extend(std::iter::repeat_n(',', commas));
            let cell = content.written(mark);
            if matches!(content, Content::Number(_)) {
                // 1e300 is written in full.
                budget.spend(0, cell.len().saturating_sub(f64::DIGITS as usize))?;
            }
            if cell.contains([',', '"', '\n', '\r']) {
                text += &format!("\"{}\"", cell.replace('"', "\"\""));
            } else {
                text += &cell;
            }
            at = [*row, *column];
        }
        Ok(text)
    }

    fn formatting(
        mut self,
        left: usize,
        mark: DecimalMark,
        budget: &mut Budget,
    ) -> Result<Formatting, InputError> {
        let bottom = self.cells.last().map_or(0, |([row, _], _)| *row);
        let in_text = |[row, column]: [usize; 2]| (line_of(row), column.saturating_sub(left));
        self.hidden_lines.sort_by_key(|lines| lines.start);
        let mut formatting = Formatting {
            hidden_lines: self.hidden_lines,
            doubtful_zeros: self.doubtful_zeros.into_iter().map(in_text).collect(),
            ..Formatting::default()
        };
        for (first @ [top, column], rows) in self.merges {
            let Ok(index) = self.cells.binary_search_by_key(&first, |cell| cell.0) else {
                continue;
            };
            let text: Arc<str> = self.cells[index].1.written(mark).into();
            for row in top.saturating_add(1)..=bottom.min(top.saturating_add(rows - 1)) {
                // The reader fills in the empty cells between the row's last and this one.
                let after = self.cells.partition_point(|cell| cell.0[0] <= row);
                let [last_row, last_column] = self.cells[after - 1].0;
                let gap = if last_row == row {
                    column.saturating_sub(last_column)
                } else {
                    0
                };
                budget.spend(gap.max(1), text.len())?;
                formatting
                    .merged
                    .insert(in_text([row, column]), text.clone());
            }
        }
        Ok(formatting)
    }

    /// Numbers that were typed as text may have a decimal comma. The true numbers then get one too.
    fn shown_mark(&self) -> DecimalMark {
        let needs_comma = |text| {
            let numeral = Measure::of(text).map(|measure| measure.numeral);
            matches!(numeral, Some(Numeral::Only(Decimal::Comma, _)))
        };
        let shown = self
            .cells
            .iter()
            .find_map(|([row, _], content)| match content {
                Content::Text(text) if factors(text).any(needs_comma) => Some(line_of(*row)),
                _ => None,
            });
        shown.map_or(DecimalMark::Assumed(1), |line| {
            DecimalMark::Shown(Decimal::Comma, line)
        })
    }
}
