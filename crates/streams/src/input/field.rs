//! One value of a row, from a cell or from JSON.

use super::error::InputError;
use super::measure::Measure;
use super::text::trim;
use std::borrow::Cow;

/// The text of a worksheet's cell that is a formula with no saved value.
pub const UNSAVED: &str = "=?";

/// The error for a formula in `column`, which we do not calculate.
pub fn unsaved_formula(column: &str) -> InputError {
    InputError::new(format!(
        "{column} holds a formula that was never calculated, so it has no saved value; \
         open the file in a spreadsheet program, recalculate it and save it"
    ))
}

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Text(&'a str),
    Number(&'a serde_json::Number),
}

impl<'a> Value<'a> {
    pub fn text(self) -> Cow<'a, str> {
        match self {
            Self::Text(text) => trim(text).into(),
            Self::Number(number) => number.to_string().into(),
        }
    }

    /// Whether it is the number 0, as the side of a blank glyph is.
    pub fn is_zero(self) -> bool {
        Measure::of(&self.text()).is_some_and(|measure| measure.numeral.roughly() == 0.0)
    }
}

/// A value with the line that it is on.
pub type Field<'a> = (Value<'a>, u64);
