//! Sizes are never converted, so an input has one unit.

use super::error::{InputError, quote};
use super::notices::Notices;

#[derive(Default)]
pub struct Units {
    /// The unit, and the line that first named it.
    first: Option<(String, u64)>,
    /// Whether a heading or a row of units gave it for every row.
    is_declared: bool,
    /// The first row that named no unit.
    pub bare_line: Option<u64>,
}

impl Units {
    /// The unit that has been named so far.
    pub fn unit(&self) -> Option<&str> {
        self.first.as_ref().map(|(unit, _)| &**unit)
    }

    /// Takes a unit that holds for all the rows.
    pub fn declare(&mut self, unit: &str, line: u64) -> Result<(), InputError> {
        self.is_declared = true;
        self.agree(unit, line)
    }

    /// Takes the units that one row names.
    #[inline]
    pub fn note_row(&mut self, units: [Option<&str>; 3], line: u64) -> Result<(), InputError> {
        if units == [None; 3] {
            self.bare_line.get_or_insert(line);
        }
        units
            .into_iter()
            .flatten()
            .try_for_each(|unit| self.agree(unit, line))
    }

    fn agree(&mut self, unit: &str, line: u64) -> Result<(), InputError> {
        let (first, _) = self.first.get_or_insert_with(|| (unit.to_owned(), line));
        if first == unit {
            return Ok(());
        }
        let units = format!("{} and {}", quote(first), quote(unit));
        let advice = match (first.as_str(), unit) {
            ("ft", "in") | ("in", "ft") => "feet and inches are mixed, so write them all in inches",
            _ => "convert them to one",
        };
        let text = format!("the sides are in different units, {units}; {advice}");
        Err(InputError::at(line, text))
    }

    pub fn finish(&self, notices: &mut Notices) {
        if let (Some((unit, named)), Some(bare), false) =
            (&self.first, self.bare_line, self.is_declared)
        {
            let unit = quote(unit);
            let text =
                format!("sides without a unit are taken to be in {unit}, as on line {named}");
            notices.warn_at(bare, text);
        }
    }
}
