//! Recognizes a header row.

use super::cells::{Cells, Separator};
use crate::input::builder::RowBuilder;
use crate::input::columns::{Columns, SWITCHES, Unclear};
use crate::input::error::{InputError, quote, quote_all};
use crate::input::heading::{Heading, OWN_FIELDS};
use crate::input::number::is_number;
use crate::input::text::trim;
use crate::input::vocabulary::Role;

pub struct Header {
    pub separator: Separator,
    pub cells: Cells,
    names: Vec<Heading>,
    line: u64,
}

impl Header {
    pub fn new(text: &str, separator: Separator, line: u64) -> Self {
        let mut cells = Cells::of(text, separator);
        if separator == Separator::Spaces {
            cells = join_units(&cells);
        }
        Self {
            separator,
            names: cells.iter().map(Heading::of).collect(),
            cells,
            line,
        }
    }

    /// The header in `text`, if it names two sides or a size.
    pub fn find(text: &str, line: u64, declared: Option<Separator>) -> Option<Self> {
        let choices = Separator::choices(&declared).iter();
        let mut candidates = choices.map(|&separator| Self::new(text, separator, line));
        candidates.find(Self::names_sides)
    }

    fn names_sides(&self) -> bool {
        let is_spaced = self.separator == Separator::Spaces;
        match Columns::named(&self.names) {
            Err(Unclear::NoSides) => false,
            // One word is little to go by: `Size,2440x1220` and `Dimensions of doors` are titles.
            Ok(columns) if columns.has_size() => {
                !self
                    .cells
                    .iter()
                    .any(|cell| cell.starts_with(char::is_numeric))
                    && (!is_spaced || self.names.iter().all(|name| name.role.is_some()))
            }
            // `width 10 height 20` describes something else.
            _ => !is_spaced || !self.cells.iter().any(is_number),
        }
    }

    pub fn role(&self, index: usize) -> Option<Role> {
        self.names.get(index)?.role
    }

    /// The columns that the header names, unless `--columns` has `given` them.
    pub fn columns(
        &self,
        given: Option<Columns>,
        builder: &mut RowBuilder,
    ) -> Result<Columns, InputError> {
        let columns = match given {
            Some(given) => self.completed(given, builder),
            None => Columns::named(&self.names).map_err(|unclear| {
                let cause = unclear.describe(|index| self.cells.get(index));
                let text = format!("the header {cause}; choose with --columns, as in id,w,h,-");
                InputError::at(self.line, text)
            })?,
        };
        builder.agree_on_units(&columns, &self.names, self.line)?;
        builder.headings = self.cells.iter().map(str::to_owned).collect();
        builder.find_columns(&self.names, |index| self.cells.get(index));
        builder.filter.check_columns().map_err(|error| {
            let headings = quote_all(&builder.headings, 20);
            error
                .and(&format!("; the header has {headings}"))
                .on_line(self.line)
        })?;
        if given.is_none() && self.rotated_column().is_none() {
            self.report_ignored(columns, builder);
        }
        Ok(columns)
    }

    /// The given columns, with the grain and the like from the headings beyond them.
    fn completed(&self, given: Columns, builder: &mut RowBuilder) -> Columns {
        let mut columns = Columns {
            count: given.count.max(self.cells.len()),
            ..given
        };
        let named = Columns::beside_the_sides(&self.names).switches;
        for (switch, index) in named.into_iter().enumerate() {
            match index.filter(|&index| given.switches[switch].is_none() && !given.uses(index)) {
                Some(index) if index >= given.count => columns.switches[switch] = Some(index),
                Some(index) => {
                    let (heading, word) = (quote(self.cells.get(index)), SWITCHES[switch].1);
                    let text =
                        format!("--columns ignores {heading}; to obey it, write {word} there");
                    builder.notices.warn_at(self.line, text);
                }
                None => {}
            }
        }
        columns
    }

    fn report_ignored(&self, columns: Columns, builder: &mut RowBuilder) {
        let is_used = |index| columns.uses(index) || builder.filter.uses(index);
        let ignored: Vec<usize> = (0..self.cells.len())
            .filter(|&index| !is_used(index))
            .collect();
        let headings = ignored.iter().map(|&index| self.cells.get(index));
        let headings: Vec<_> = headings.filter(|heading| !heading.is_empty()).collect();
        if !headings.is_empty() {
            let text = format!("ignored columns: {}", quote_all(&headings, 8));
            builder.notices.add_at(self.line, text);
        }
        let is_rival =
            |&index: &usize| matches!(self.role(index), Some(Role::Quantity | Role::Total));
        if let Some((used, rival)) = columns.quantity.zip(ignored.into_iter().find(is_rival)) {
            let text = format!(
                "the quantity is {}; for {}, pass {}",
                quote(self.cells.get(used)),
                quote(self.cells.get(rival)),
                columns.flag_with_quantity(rival)
            );
            builder.notices.warn_at(self.line, text);
        }
    }

    /// Where `rotated` is, if this is the header of our own output.
    pub fn rotated_column(&self) -> Option<usize> {
        let find = |field: &str| {
            self.cells
                .iter()
                .position(|cell| cell.eq_ignore_ascii_case(field))
        };
        OWN_FIELDS
            .iter()
            .all(|field| find(field).is_some())
            .then(|| find("rotated"))?
    }
}

/// Keeps `Width (mm)` in one cell where spaces separate them, and drops the sign from `W x H`.
fn join_units(words: &Cells) -> Cells {
    let mut cells = Cells::default();
    let is_unit = |word: &str| word.starts_with(['(', '[']);
    let is_sign =
        |word: &str| words.len() == 3 && word == words.get(1) && matches!(word, "x" | "X" | "×");
    for (index, word) in words
        .iter()
        .enumerate()
        .filter(|(_, word)| !is_unit(word) && !is_sign(word))
    {
        let unit = Some(words.get(index + 1))
            .filter(|next| is_unit(next))
            .unwrap_or_default();
        cells.push(trim(&format!("{word} {unit}")));
    }
    cells
}
