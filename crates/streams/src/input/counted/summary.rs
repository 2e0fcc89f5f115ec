//! What the rows of a counted layout hold, which decides how they are read.

use crate::input::builder::too_many;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::limits;
use crate::input::notices::Notices;
use crate::input::number::Numeral;
use crate::input::options::{Format, ReadOptions};
use crate::input::table::{Cells, count_numbers};
use crate::input::text::{Lines, trim};

/// `i w h`
const INDEXED: Columns = Columns {
    width: 1,
    height: 2,
    count: 3,
    ..Columns::PAIR
};
/// `i w h demand max profit`
const WITH_DEMAND: Columns = Columns {
    quantity: Some(3),
    count: 6,
    ..INDEXED
};
/// `w h profit`
const WITH_PROFIT: Columns = Columns {
    count: 3,
    ..Columns::PAIR
};
/// How many rows beyond the count are still counted, for the message.
const SURPLUS_COUNTED: usize = 1_000_000;

/// A line of numbers.
#[derive(Clone)]
pub struct Numbers {
    pub line: u64,
    pub text: String,
    pub values: Vec<f64>,
}

/// What the lines after the first two hold.
#[derive(Default)]
pub struct RowSummary {
    pub rows: usize,
    pub first: Option<Numbers>,
    /// The first row whose first number breaks the running index.
    out_of_sequence: Option<Numbers>,
    has_range_of_copies: bool,
    /// How many rows have three numbers, of which the third is the product of the others.
    rows_with_area: usize,
    /// Of the first two numbers: their products' sum, and the greatest short and long side.
    area: f64,
    extent: [f64; 2],
}

impl Numbers {
    pub fn read(
        lines: &Lines,
        options: &ReadOptions,
        cells: &mut Cells,
    ) -> Result<Self, InputError> {
        let is_numeric = count_numbers(lines.current(), options.decimal, cells).is_some();
        let values = cells
            .iter()
            .filter_map(Numeral::of)
            .map(Numeral::roughly)
            .collect();
        let numbers = Self {
            line: lines.number(),
            text: trim(lines.current()).to_owned(),
            values,
        };
        if is_numeric {
            Ok(numbers)
        } else {
            Err(numbers.fault("holds something that is not a number"))
        }
    }

    pub fn fault(&self, cause: &str) -> InputError {
        InputError::at(self.line, format!("{} {cause}", quote(&self.text)))
    }

    pub fn count(&self) -> Result<usize, InputError> {
        match self.values[..] {
            [count] if count > limits::PIECES as f64 => {
                Err(too_many(&format!("the count is {}", quote(&self.text))).on_line(self.line))
            }
            [count] if count >= 0.0 && count.fract() == 0.0 => Ok(count as usize),
            [_] => {
                Err(self.fault("is neither a count nor a piece, which needs a width and a height"))
            }
            _ => Err(self.fault("is not the count that --input-format expects here")),
        }
    }

    pub fn disagreement(&self, rows: usize, possible_container: Option<u64>) -> InputError {
        let is_cut_off = self
            .count()
            .is_ok_and(|count| rows > count + SURPLUS_COUNTED);
        let found = match possible_container {
            _ if is_cut_off => format!("at least {rows}"),
            Some(line) => format!("{rows}, or {} if line {line} is a container", rows - 1),
            None => rows.to_string(),
        };
        let count = quote(&self.text);
        InputError::at(
            self.line,
            format!("the count {count} disagrees with the number of rows, which is {found}"),
        )
    }
}

impl RowSummary {
    pub fn read(
        lines: &mut Lines,
        options: &ReadOptions,
        count: usize,
    ) -> Result<Self, InputError> {
        let mut summary = Self::default();
        let mut cells = Cells::default();
        while summary.rows <= count + SURPLUS_COUNTED && lines.advance_to_content()? {
            let row = Numbers::read(lines, options, &mut cells)?;
            let first = summary.first.get_or_insert_with(|| row.clone());
            if row.values.len() != first.values.len() || row.values.len() < 2 {
                let expected = first.values.len().max(2);
                return Err(row.fault(&format!("is not a row of {expected} numbers")));
            }
            let (width, height) = (row.values[0], row.values[1]);
            summary.area += width * height;
            summary.rows_with_area += usize::from(row.values[2..] == [width * height]);
            summary.extent = [
                summary.extent[0].max(width.min(height)),
                summary.extent[1].max(width.max(height)),
            ];
            summary.has_range_of_copies |=
                matches!(row.values[..], [_, _, _, demand, most, _] if demand != most);
            if row.values[0] != first.values[0] + summary.rows as f64 {
                summary.out_of_sequence.get_or_insert(row);
            }
            summary.rows += 1;
        }
        Ok(summary)
    }

    pub fn columns(&self, row: &Numbers, format: Option<Format>) -> Result<Columns, InputError> {
        let columns = match (row.values.len(), format) {
            (2, None | Some(Format::Counted | Format::HopperTurton | Format::PintoOliveira)) => {
                return Ok(Columns::PAIR);
            }
            (3, None | Some(Format::Counted | Format::Burke | Format::Zdf)) => INDEXED,
            (6, None | Some(Format::TwoDPackLib)) => WITH_DEMAND,
            (_, Some(format)) => {
                return Err(row.fault(&format!("is not a row of --input-format {}", format.name())));
            }
            (_, None) => {
                return Err(row.fault(
                    "is a row of no known layout; say what each value is with --columns, \
                     which lists id, w, h, qty or - in their order",
                ));
            }
        };
        match self.without_index(row) {
            Some(_) if format.is_none() && self.rows_with_area == self.rows.max(1) => {
                Ok(WITH_PROFIT)
            }
            Some(row) if matches!(format, None | Some(Format::Counted)) => Err(row.fault(
                "does not start with a running index; name its values: --columns w,h,- if the \
                 last is a profit, w,h,qty if it is a count, or id,w,h",
            )),
            _ => Ok(columns),
        }
    }

    /// Whether every row has so many numbers.
    pub fn have_length(&self, length: usize) -> bool {
        (self.first.as_ref()).is_none_or(|row| row.values.len() == length)
    }

    /// Tells of the numbers that `columns` leaves unused, where another use is likely.
    pub fn report_unused(&self, columns: Columns, notices: &mut Notices) {
        if self.has_range_of_copies {
            let text = "the demand of each row is its quantity; to use its maximum, pass --columns -,w,h,-,qty,-";
            notices.add(text.to_owned());
        }
        if columns == WITH_PROFIT {
            notices.add("ignored each row's third number, which is its area".to_owned());
        }
    }

    /// The row that shows the first numbers not to be a running index, given the first row.
    fn without_index<'a>(&'a self, first: &'a Numbers) -> Option<&'a Numbers> {
        let starts_badly = !matches!(first.values[0], 0.0 | 1.0);
        starts_badly
            .then_some(first)
            .or(self.out_of_sequence.as_ref())
    }

    /// Whether a container of this size holds each row, turned or not.
    pub fn fit_in(&self, width: f64, height: f64) -> bool {
        self.extent[0] <= width.min(height) && self.extent[1] <= width.max(height)
    }

    /// Whether there are several rows, each on this sheet and with neither an index nor an area.
    pub fn are_demands_on(&self, sheet: &Numbers) -> bool {
        let lack_index = self
            .first
            .as_ref()
            .is_some_and(|row| self.without_index(row).is_some());
        let fit = self.fit_in(sheet.values[0], sheet.values[1]);
        self.rows > 1 && self.rows_with_area < self.rows && lack_index && fit
    }

    /// The share of a container of this size that the rows would cover.
    pub fn share_of(&self, width: f64, height: f64) -> f64 {
        self.area / (width * height)
    }
}
