//! Reads the sides, the quantity and the label of a row from its fields.

use super::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::field::{Field, Value, unsaved_formula};
use crate::input::limits;
use crate::input::measure::{Measure, known_unit};
use crate::input::size::Size;
use crate::input::text::trim;
use crate::input::vocabulary::{is_in, without_counting_word, words};
use boxwise_core::{Piece, SizeError};
use std::sync::Arc;

impl RowBuilder {
    #[inline]
    pub(super) fn piece<'a>(
        &mut self,
        columns: &Columns,
        field: &impl Fn(usize) -> Field<'a>,
    ) -> Result<Piece, InputError> {
        let mut sides = columns.sides().map(field);
        let line = sides[0].1;
        let mut last_unit = None;
        if columns.has_size() {
            (sides, last_unit) = self.split_size(sides[0], columns)?;
        }
        let mut side = |which: usize| {
            let side = self.side(columns.side_nouns()[which], sides[which]);
            side.map_err(|error| self.in_column(error, columns.sides()[which]))
        };
        let ((width, width_unit), (height, height_unit)) = (side(0)?, side(1)?);
        let unit = columns
            .unit
            .and_then(|index| known_unit(&field(index).0.text()));
        // In `800x720x19 mm`, the one unit stands for all three numbers.
        let width_unit = width_unit.or(height_unit).or(last_unit);
        self.units.note_row([width_unit, height_unit, unit], line)?;
        Ok(Piece::clamped(width, height))
    }

    /// The two sides in a cell that holds a whole size, and the unit of its thickness.
    fn split_size<'a>(
        &mut self,
        field @ (value, line): Field<'a>,
        columns: &Columns,
    ) -> Result<([Field<'a>; 2], Option<&'static str>), InputError> {
        let size = match value {
            Value::Text(text) => Size::of(text, columns.thickness_index),
            Value::Number(_) => None,
        };
        let cause = "is not a width and a height, such as `600x400`, or `600x400x18` with the \
                     thickness last";
        let Size { sides, thickness } = size.ok_or_else(|| fault("size", field, cause))?;
        if let Some(thickness) = thickness {
            if self.materials.in_sizes.all().is_empty() {
                let [x, y] = sides;
                let size = quote(&value.text());
                let text = format!("read {size} as {x} x {y}, with a thickness of {thickness}");
                if columns.quantity.or(columns.thickness_index).is_some() {
                    self.notices.add_at(line, text);
                } else {
                    let advice = "if that is a quantity, give it a column `qty`";
                    self.notices.warn_at(line, format!("{text}; {advice}"));
                }
            }
            self.materials.in_sizes.add(thickness);
        }
        let unit = thickness.and_then(|thickness| Measure::of(thickness)?.unit);
        Ok((sides.map(|text| (Value::Text(text), line)), unit))
    }

    /// What a message calls a column of the table.
    pub fn column_name(&self, index: usize) -> String {
        match self.headings.get(index).filter(|text| !text.is_empty()) {
            Some(heading) => quote(heading),
            None => format!("column {}", index + 1),
        }
    }

    /// Names the column, unless its heading is the word that the message uses.
    #[cold]
    pub(super) fn in_column(&self, error: InputError, index: usize) -> InputError {
        let is_evident = |heading: &str| {
            let word = words(heading).concat();
            word.is_empty() || is_in("width w height h length l qty quantity", &word)
        };
        match self.headings.get(index) {
            Some(heading) if !is_evident(heading) => {
                error.and(&format!(" (column {})", quote(heading)))
            }
            _ => error,
        }
    }

    #[inline]
    fn number(
        &mut self,
        what: &str,
        (value, line): Field,
    ) -> Result<(f64, Option<&'static str>), InputError> {
        let text = match value {
            Value::Text(text) => trim(text),
            Value::Number(number) => return Ok((number.as_f64().unwrap_or(f64::NAN), None)),
        };
        match Measure::of(text) {
            Some(Measure { numeral, unit }) => {
                let value = self.mark.value(numeral, text, line, &mut self.notices);
                Ok((value.map_err(|error| error.on_line(line))?, unit))
            }
            None if text.is_empty() => Err(InputError::at(line, format!("the {what} is missing"))),
            None if text.starts_with('=') => {
                Err(unsaved_formula(&format!("the {what}")).on_line(line))
            }
            None => Err(fault(what, (value, line), "is not a number")),
        }
    }

    #[inline]
    fn side(
        &mut self,
        what: &str,
        field: Field,
    ) -> Result<(f64, Option<&'static str>), InputError> {
        let (side, unit) = self.number(what, field)?;
        let cause = match Piece::check_side(side) {
            Ok(side) if self.whole_only && side.fract() != 0.0 => {
                "is not a whole number, which --snap needs"
            }
            Ok(side) => return Ok((side, unit)),
            Err(SizeError::Zero) => "is zero; sides must be positive",
            Err(SizeError::Negative(_)) => "is negative; sides must be positive",
            Err(SizeError::TooSmall(_)) => "is too small; the least side is 1e-9",
            Err(SizeError::TooLarge(_)) => "is too large; the greatest side is 1e12",
            Err(_) => "is not a number (NaN); sides must be positive",
        };
        Err(fault(what, field, cause))
    }

    pub(super) fn copies(
        &mut self,
        (value, line): Field,
        is_loose: bool,
    ) -> Result<u32, InputError> {
        let field = match value {
            Value::Text(text) if is_loose && known_unit(trim(text)).is_some() => return Ok(1),
            Value::Text(text)
                if trim(text).is_empty()
                    || (is_loose && trim(text).starts_with(char::is_alphabetic)) =>
            {
                self.notices
                    .add_repeating("rows without a quantity", line, || match trim(text) {
                        "" => "the quantity is missing, so the row counts once".to_owned(),
                        word => {
                            format!("{} is not a quantity, so the row counts once", quote(word))
                        }
                    });
                return Ok(1);
            }
            Value::Text(text) => (Value::Text(without_counting_word(trim(text))), line),
            Value::Number(_) => (value, line),
        };
        let (copies, unit) = self.number("quantity", field)?;
        if copies > limits::PIECES as f64 {
            let reason = format!("the quantity is {}", quote(&value.text()));
            return Err(too_many(&reason).on_line(line));
        } else if copies < 0.0 {
            return Err(fault("quantity", field, "is negative"));
        } else if copies.fract() != 0.0 || unit.is_some() {
            let cause = "is not a whole number; if this column is not the quantity, write - for it in --columns";
            return Err(fault("quantity", field, cause));
        } else if copies == 0.0 {
            self.unwanted_rows += 1;
            let text = || "skipped a row of quantity 0".to_owned();
            self.notices.add_repeating("rows of quantity 0", line, text);
        }
        Ok(copies as u32)
    }
}

pub fn label(field: Field) -> Result<Option<Arc<str>>, InputError> {
    let text = field.0.text();
    if text.len() > limits::LABEL_BYTES {
        let cause = format!("is longer than the limit of {} bytes", limits::LABEL_BYTES);
        return Err(fault("label", field, &cause));
    }
    Ok((!text.is_empty()).then(|| text.into()))
}

#[cold]
fn fault(what: &str, (value, line): Field, cause: &str) -> InputError {
    InputError::at(line, format!("the {what} {} {cause}", quote(&value.text())))
}

pub fn too_many(reason: &str) -> InputError {
    InputError::new(format!("{reason}, but the limit is 100 million pieces"))
}
