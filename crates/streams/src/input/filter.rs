//! `--where`: which rows are taken.

use super::distinct::{DistinctValues, is_same};
use super::error::{InputError, quote};
use super::heading::{Heading, words_and_unit};
use super::notices::Notices;
use super::text::trim;
use std::{fmt, str::FromStr};

/// A value of `--where`, such as `Material=Oak`. It prints as text that parses back.
///
/// Case, accents and spaces do not matter, and `18` matches `18.0` and `18 mm`. A row must match one filter for each
/// column that the filters name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter {
    column: String,
    value: String,
}

impl FromStr for Filter {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        match text.split_once('=') {
            Some((column, value)) if !trim(column).is_empty() => Ok(Self {
                column: trim(column).to_owned(),
                value: trim(value).to_owned(),
            }),
            _ => Err(InputError::new(format!(
                "{} is not COLUMN=VALUE, such as Material=Oak",
                quote(text)
            ))),
        }
    }
}

impl fmt::Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.column, self.value)
    }
}

/// The filters on one column.
struct Condition {
    column: String,
    wanted: Vec<String>,
    seen: DistinctValues,
    has_column: bool,
}

impl Condition {
    /// The heading as typed, or else without its unit, or else in another language.
    fn find(&self, headings: &[&str]) -> Option<usize> {
        let words = |text| words_and_unit(text).0.concat();
        let position = |is_it: &dyn Fn(&str) -> bool| headings.iter().position(|text| is_it(text));
        position(&|heading| is_same(heading, &self.column)).or_else(|| {
            let (stem, role) = (words(&self.column), Heading::of(&self.column).role);
            position(&|heading| !stem.is_empty() && words_and_unit(heading).0.concat() == stem)
                .or_else(|| {
                    position(&|heading| role.is_some() && Heading::of(heading).role == role)
                })
        })
    }
}

/// Takes the rows that `--where` asks for.
#[derive(Default)]
pub struct RowFilter {
    conditions: Vec<Condition>,
    /// For the current headings: where each condition's column is.
    columns: Vec<Option<usize>>,
    left_out: usize,
}

impl RowFilter {
    pub fn new(filters: &[Filter]) -> Self {
        let mut conditions: Vec<Condition> = Vec::new();
        for Filter { column, value } in filters {
            match conditions
                .iter_mut()
                .find(|other| is_same(&other.column, column))
            {
                Some(condition) => condition.wanted.push(value.clone()),
                None => conditions.push(Condition {
                    column: column.clone(),
                    wanted: vec![value.clone()],
                    seen: DistinctValues::default(),
                    has_column: false,
                }),
            }
        }
        Self {
            conditions,
            ..Self::default()
        }
    }

    pub fn has_filters(&self) -> bool {
        !self.conditions.is_empty()
    }

    /// Whether a filter looks at this column.
    pub fn uses(&self, index: usize) -> bool {
        self.columns.contains(&Some(index))
    }

    /// Finds its columns among the headings of the rows to come.
    pub fn find_columns<'a>(&mut self, count: usize, heading: impl Fn(usize) -> &'a str) {
        self.columns.clear();
        for condition in &mut self.conditions {
            let column = condition.find(&(0..count).map(&heading).collect::<Vec<_>>());
            condition.has_column |= column.is_some();
            self.columns.push(column);
        }
    }

    /// Refuses a filter whose column has not been among the headings.
    pub fn check_columns(&self) -> Result<(), InputError> {
        match self
            .conditions
            .iter()
            .find(|condition| !condition.has_column)
        {
            Some(Condition { column, .. }) => Err(InputError::new(format!(
                "--where names {}, but no column or key is called that",
                quote(column)
            ))),
            None => Ok(()),
        }
    }

    /// Whether the row on this line is wanted. One that fails only by a blank cell gets a warning,
    /// since many people write a material once, for all the rows below it.
    pub fn keeps<T: AsRef<str>>(
        &mut self,
        cell: impl Fn(usize) -> T,
        line: u64,
        notices: &mut Notices,
    ) -> bool {
        let mut differs = false;
        let mut blank_column = None;
        for (condition, column) in self.conditions.iter_mut().zip(&self.columns) {
            let text = column.map(&cell);
            let text = text.as_ref().map_or("", T::as_ref);
            condition.seen.add(text);
            if condition.wanted.iter().any(|wanted| is_same(wanted, text)) {
                continue;
            } else if is_blank_or_ditto(text) {
                blank_column = Some(&condition.column);
            } else {
                differs = true;
            }
        }
        if let Some(column) = blank_column.filter(|_| !differs) {
            notices.warn_repeating("rows left out for a blank", line, || {
                format!(
                    "--where left out this row because its {} is blank; \
                     if that means the same as above, fill it in",
                    quote(column)
                )
            });
        }
        let is_wanted = !differs && blank_column.is_none();
        self.left_out += usize::from(!is_wanted);
        is_wanted
    }

    /// Why there are no pieces, if the filters are the reason.
    pub fn why_empty(&self) -> Option<InputError> {
        let describe = |condition: &Condition| match condition.seen.all() {
            [] => format!("{} is blank", quote(&condition.column)),
            _ => format!(
                "{} has {}",
                quote(&condition.column),
                condition.seen.listed()
            ),
        };
        let columns: Vec<_> = self.conditions.iter().map(describe).collect();
        let text = format!("--where leaves no pieces: {}", columns.join("; "));
        (self.left_out > 0).then(|| InputError::new(text))
    }

    pub fn finish(&self, notices: &mut Notices) {
        if self.left_out > 0 {
            let rows = if self.left_out == 1 { "row" } else { "rows" };
            notices.add(format!("--where left out {} {rows}", self.left_out));
        }
    }
}

fn is_blank_or_ditto(cell: &str) -> bool {
    matches!(cell, "" | "\"" | "''" | "〃" | "”") || cell.eq_ignore_ascii_case("ditto")
}
