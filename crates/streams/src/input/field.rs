//! One value of a row, from a cell or from JSON.

use super::measure::Measure;
use super::text::trim;
use std::borrow::Cow;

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
