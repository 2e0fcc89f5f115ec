//! The columns that answer yes or no: whether a row is wanted, and whether its pieces may turn.

use super::answer::Answer;
use super::columns::Columns;
use super::distinct::DistinctValues;
use super::error::quote;
use super::field::Field;
use super::notices::Notices;

#[derive(Default)]
pub struct Switches {
    /// The words for a grain's direction, such as `v` and `h`.
    directions: DistinctValues,
    pub disabled_rows: usize,
}

impl Switches {
    /// Whether the row is switched on. A cell that says neither leaves it on.
    pub fn is_enabled<'a>(
        &mut self,
        columns: &Columns,
        field: impl Fn(usize) -> Field<'a>,
        notices: &mut Notices,
    ) -> bool {
        let [.., enabled, disabled] = columns.switches;
        for (column, off) in [(enabled, Answer::No), (disabled, Answer::Yes)] {
            let Some((value, line)) = column.map(&field) else {
                continue;
            };
            let answer = Answer::of(&value.text());
            if answer == off {
                self.disabled_rows += 1;
                let text = || "skipped a row that is not enabled".to_owned();
                notices.add_repeating("rows that are not enabled", line, text);
                return false;
            } else if answer == Answer::Other || (answer, off) == (Answer::Open, Answer::No) {
                notices.add_repeating("rows that may not be enabled", line, || {
                    let cell = value.text();
                    let cell = if cell.is_empty() {
                        "a blank".into()
                    } else {
                        quote(&cell)
                    };
                    format!("{cell} does not say whether the row is enabled, so it is packed")
                });
            }
        }
        true
    }

    /// Whether the row's pieces must not be turned. In doubt they are not: that spoils no part.
    pub fn has_grain<'a>(
        &mut self,
        columns: &Columns,
        field: impl Fn(usize) -> Field<'a>,
        notices: &mut Notices,
    ) -> bool {
        let [grain, rotate, ..] = columns.switches;
        let is_grained = grain.map(&field).is_some_and(|(value, _)| {
            let answer = Answer::of(&value.text());
            if answer == Answer::Other {
                self.directions.add(&value.text());
            }
            matches!(answer, Answer::Yes | Answer::Other)
        });
        let is_fixed = rotate.map(&field).is_some_and(|(value, line)| {
            let answer = Answer::of(&value.text());
            if answer == Answer::Other {
                notices.add_repeating("unclear rotations", line, || {
                    let cell = quote(&value.text());
                    format!("{cell} does not say whether the piece may turn, so it is not turned")
                });
            }
            matches!(answer, Answer::No | Answer::Other)
        });
        is_grained || is_fixed
    }

    pub fn finish(&self, notices: &mut Notices) {
        if self.directions.all().len() > 1 {
            let listed = self.directions.listed();
            notices.warn(format!(
                "the grain has several directions, {listed}, but each such piece lies as \
                 it is listed, with its length or else its width along x; exchange the sides of \
                 those that must lie across"
            ));
        }
    }
}
