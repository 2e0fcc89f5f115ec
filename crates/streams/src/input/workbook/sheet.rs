//! Writes a worksheet's cells as CSV.

use super::budget::Budget;
use crate::input::error::InputError;
use crate::input::measure::{Measure, factors};
use crate::input::number::Decimal;
use crate::input::number::{DecimalMark, Numeral};
use crate::input::text::trim;
use calamine::Data;

/// The cells that hold something, by row and column from 0.
pub struct Sheet<'a> {
    cells: Vec<([usize; 2], Data)>,
    budget: &'a mut Budget,
}

impl<'a> Sheet<'a> {
    pub fn new(budget: &'a mut Budget) -> Self {
        Self {
            cells: Vec::new(),
            budget,
        }
    }

    pub fn add(&mut self, position: [usize; 2], value: Data) -> Result<(), InputError> {
        match &value {
            Data::Empty => return Ok(()),
            Data::String(text) if trim(text).is_empty() => return Ok(()),
            Data::String(text) => self.budget.spend(1, text.len())?,
            _ => self.budget.spend(1, 0)?,
        }
        self.cells.push((position, value));
        Ok(())
    }

    /// One line for each row, from the first column in use, and the decimal mark of its numbers.
    pub fn into_text(
        mut self,
        decimal: Option<Decimal>,
    ) -> Result<(String, DecimalMark), InputError> {
        self.cells.sort_by_key(|(position, _)| *position);
        self.cells.dedup_by_key(|(position, _)| *position);
        let mark = decimal.map_or_else(|| self.shown_mark(), DecimalMark::Given);
        let left = self
            .cells
            .iter()
            .map(|([_, column], _)| *column)
            .min()
            .unwrap_or(0);
        let (mut text, mut at) = (String::new(), [0, left]);
        for ([row, column], value) in &self.cells {
            let line_ends = row - at[0];
            let commas = column - if line_ends > 0 { left } else { at[1] };
            self.budget
                .spend((line_ends + commas).saturating_sub(1), 0)?;
            text.extend(
                std::iter::repeat_n('\n', line_ends).chain(std::iter::repeat_n(',', commas)),
            );
            let cell = written(value, mark);
            if cell.contains([',', '"', '\n', '\r']) {
                text += &format!("\"{}\"", cell.replace('"', "\"\""));
            } else {
                text += &cell;
            }
            at = [*row, *column];
        }
        Ok((text, mark))
    }

    /// Numbers that were typed as text may have a decimal comma. The true numbers then get one too.
    fn shown_mark(&self) -> DecimalMark {
        let needs_comma = |text| {
            let numeral = Measure::of(text).map(|measure| measure.numeral);
            matches!(numeral, Some(Numeral::Only(Decimal::Comma, _)))
        };
        let shown = self.cells.iter().find_map(|([row, _], value)| match value {
            Data::String(text) if factors(text).any(needs_comma) => Some(*row as u64 + 1),
            _ => None,
        });
        shown.map_or(DecimalMark::Assumed(1), |line| {
            DecimalMark::Shown(Decimal::Comma, line)
        })
    }
}

fn written(value: &Data, mark: DecimalMark) -> String {
    match value {
        Data::Float(number) => {
            // A spreadsheet shows 15 digits, so that 12 * 25.4 is 304.8.
            let shown = format!("{number:.14e}")
                .parse()
                .unwrap_or(*number)
                .to_string();
            match mark.known() {
                Some(Decimal::Comma) => shown.replace('.', ","),
                _ => shown,
            }
        }
        // Spreadsheets turn a typed 1/2 into a date, whose serial number must not pass for a side.
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}
