//! Recognizes a header row.

use super::cells::{Cells, Separator};
use crate::input::builder::RowBuilder;
use crate::input::columns::{Columns, Unclear};
use crate::input::error::{InputError, quote, quote_all};
use crate::input::heading::{Heading, OWN_FIELDS, words_and_unit};
use crate::input::number::is_number;
use crate::input::text::trim;
use crate::input::vocabulary::Role;

pub struct Header {
    pub separator: Separator,
    pub cells: Cells,
    /// The row as it is written, before any row above has completed it.
    own_cells: Cells,
    pub(super) names: Vec<Heading>,
    pub(super) line: u64,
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
            own_cells: cells.clone(),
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

    pub fn mentions(&self, index: usize) -> Option<Role> {
        self.names.get(index)?.mentions
    }

    pub fn is_repeated_by(&self, row: &Cells) -> bool {
        self.own_cells == *row
    }

    /// Takes the headings that are missing here from `text`, a line above, as in a header of two
    /// rows. False if that line gives no column a meaning, and so is a title.
    pub fn complete_from(&mut self, text: &str) -> bool {
        let upper = Self::new(text, self.separator, self.line);
        let is_header = upper
            .names
            .iter()
            .filter(|name| name.role.is_some())
            .count()
            > 1;
        let is_taken = |&index: &usize| match upper.role(index) {
            _ if words_and_unit(self.cells.get(index)).0.is_empty() => true,
            None | Some(Role::Size) => false,
            Some(_) => is_header && self.role(index).is_none(),
        };
        let taken: Vec<usize> = (0..upper.cells.len()).filter(is_taken).collect();
        let gives_meaning = taken.iter().any(|&index| upper.role(index).is_some());
        if !gives_meaning || upper.cells.iter().any(is_number) {
            return false;
        }
        let lower = std::mem::take(&mut self.cells);
        self.names
            .resize_with(lower.len().max(upper.cells.len()), Heading::default);
        for (index, name) in self.names.iter_mut().enumerate() {
            if taken.binary_search(&index).is_ok() && !upper.cells.get(index).is_empty() {
                self.cells.push(upper.cells.get(index));
                *name = upper.names[index].clone();
            } else {
                self.cells.push(lower.get(index));
            }
            if name.unit.is_none() && upper.role(index) == Some(Role::Size) {
                name.unit.clone_from(&upper.names[index].unit);
            }
        }
        true
    }

    /// The columns that the header names, unless `--columns` has `given` them.
    pub fn columns(
        &self,
        given: Option<Columns>,
        builder: &mut RowBuilder,
    ) -> Result<Columns, InputError> {
        let columns = match given {
            Some(given) => self.completed(given),
            None => Columns::named(&self.names).map_err(|unclear| self.refusal(&unclear))?,
        };
        builder.agree_on_units(&columns, &self.names, self.line)?;
        builder.headings = self.cells.iter().map(str::to_owned).collect();
        let third_side = columns.third_side(&self.names).or(self.column_t(&columns));
        builder.find_columns(&self.names, third_side, |index| self.cells.get(index));
        builder.filter.check_columns().map_err(|error| {
            let headings = quote_all(&builder.headings, 20);
            let error = error.and(&format!("; the header has {headings}"));
            error.on_line(self.line)
        })?;
        if given.is_some() || self.rotated_column().is_none() {
            self.report_ignored(columns, given.map_or(0, |given| given.count), builder);
            self.report_quantity(columns, given.is_some(), &mut builder.notices);
        }
        Ok(columns)
    }

    /// The `T` of a header `L, W, T`. Without a length beside it, it could mean anything.
    fn column_t(&self, columns: &Columns) -> Option<usize> {
        let is_t = |cell| words_and_unit(cell).0 == ["t"];
        let found = self.cells.iter().position(is_t);
        found.filter(|&index| columns.side_roles[0] == Role::Length && !columns.uses(index))
    }

    /// The error for a header that could mean two things, with the flag for the likelier one.
    fn refusal(&self, unclear: &Unclear) -> InputError {
        let heading = |index| quote(self.cells.get(index));
        let cause = unclear.describe(|index| self.cells.get(index));
        let condition = match *unclear {
            Unclear::ThreeSides(height) => format!("if {} is the thickness", heading(height)),
            _ => "to take the first".to_owned(),
        };
        let flag = Columns::likeliest(&self.names).map_or("--columns".to_owned(), Columns::flag);
        let text = format!("the header {cause}; {condition}, pass {flag}");
        InputError::at(self.line, text)
    }

    /// The given columns, with the grain and the like from the headings beyond them.
    fn completed(&self, given: Columns) -> Columns {
        let mut columns = Columns {
            count: given.count.max(self.cells.len()),
            ..given
        };
        if let Some(name) = self.names.get(given.width) {
            columns.thickness_index = given.thickness_index.or(name.thickness_index);
            if name.mentions == Some(Role::Length) && !given.has_size() {
                columns.side_roles = [Role::Length, Role::Width];
            }
        }
        let named = Columns::beside_the_sides(&self.names).switches;
        for (switch, named) in columns.switches.iter_mut().zip(named) {
            *switch = switch.or(named.filter(|&index| index >= given.count));
        }
        columns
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
