//! The different values of a column, where `18` and `18.0 mm`, or `Oak` and `oak`, are one value.

use super::error::quote_all;
use super::measure::Measure;
use super::vocabulary::{is_accent, without_accent};

/// How many different values are remembered. A column with more is no material or thickness.
const REMEMBERED: usize = 64;
/// How many of them a message lists.
const LISTED: usize = 12;

/// The first different values of a column, less the blank.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DistinctValues(Vec<String>);

impl DistinctValues {
    pub fn add(&mut self, value: &str) {
        if !value.is_empty() && self.0.len() < REMEMBERED && !self.contains(value) {
            self.0.push(value.to_owned());
        }
    }

    pub fn contains(&self, value: &str) -> bool {
        // Most cells repeat an earlier one exactly, which is much quicker to see.
        self.0.iter().any(|seen| seen == value) || self.0.iter().any(|seen| is_same(seen, value))
    }

    pub fn all(&self) -> &[String] {
        &self.0
    }

    /// The values as a message lists them.
    pub fn listed(&self) -> String {
        quote_all(&self.0, LISTED)
    }
}

/// Whether two cells say the same, however a number is written, and whatever the case, accents
/// and spaces of a text are.
pub fn is_same(a: &str, b: &str) -> bool {
    let letters = |text| {
        let visible = str::chars(text).filter(|next| !next.is_whitespace() && !is_accent(next));
        visible.flat_map(char::to_lowercase).map(without_accent)
    };
    match Measure::of(a).and_then(|a| Some((a, Measure::of(b)?))) {
        _ if a.eq_ignore_ascii_case(b) => true,
        Some((a, b)) => {
            a.numeral.least() == b.numeral.least() && a.unit.zip(b.unit).is_none_or(|(a, b)| a == b)
        }
        None => letters(a).eq(letters(b)),
    }
}
