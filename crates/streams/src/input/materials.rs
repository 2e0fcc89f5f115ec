//! Watches the columns of materials and thicknesses, since one layout should not mix them.

use super::distinct::DistinctValues;
use super::error::{for_a_shell, quote};
use super::filter::RowFilter;
use super::notices::Notices;
use super::vocabulary::Role;

/// How many such columns are watched. JSON objects could bring any number of keys.
const WATCHED: usize = 12;

struct Column {
    heading: String,
    /// `Material` or `Thickness`.
    role: Role,
    values: DistinctValues,
    /// Whether `--where` names it. Several values are then the user's own choice.
    is_filtered: bool,
}

#[derive(Default)]
pub struct Materials {
    columns: Vec<Column>,
    /// For the current headings: a column's index in a row, and its entry in `columns`.
    current: Vec<(usize, usize)>,
    /// The thicknesses in sizes such as `800x720x19`.
    pub in_sizes: DistinctValues,
}

impl Materials {
    /// Finds its columns among the roles and the headings of the rows to come.
    pub fn find_columns<'a>(
        &mut self,
        roles: impl Iterator<Item = Option<Role>>,
        heading: impl Fn(usize) -> &'a str,
        filter: &RowFilter,
    ) {
        self.current.clear();
        for (index, role) in roles.enumerate() {
            if self.current.len() < WATCHED
                && let Some(role @ (Role::Material | Role::Thickness)) = role
                && let Some(entry) = self.entry(heading(index), role)
            {
                self.columns[entry].is_filtered = filter.uses(index);
                self.current.push((index, entry));
            }
        }
    }

    fn entry(&mut self, heading: &str, role: Role) -> Option<usize> {
        let known = self.columns.iter().position(|each| each.heading == heading);
        if known.is_some() || self.columns.len() == WATCHED {
            return known;
        }
        self.columns.push(Column {
            heading: heading.to_owned(),
            role,
            values: DistinctValues::default(),
            is_filtered: false,
        });
        Some(self.columns.len() - 1)
    }

    /// Whether this column is watched.
    pub fn uses(&self, index: usize) -> bool {
        self.current.iter().any(|&(watched, _)| watched == index)
    }

    /// Notes the cells of a row that became pieces.
    pub fn note_row<T: AsRef<str>>(&mut self, cell: impl Fn(usize) -> T) {
        for &(index, entry) in &self.current {
            self.columns[entry].values.add(cell(index).as_ref());
        }
    }

    /// Each value so far, with its key among the entries of a [`Stock`](super::Stock).
    pub fn entries(&self) -> impl Iterator<Item = (&str, &str)> {
        let in_sizes = self.in_sizes.all().iter();
        let in_columns = self.columns.iter().flat_map(|column| {
            let key = match column.role {
                Role::Material => "material",
                _ => "thickness",
            };
            column.values.all().iter().map(move |value| (key, &**value))
        });
        in_columns.chain(in_sizes.map(|value| ("thickness", &**value)))
    }

    pub fn finish(&self, notices: &mut Notices) {
        if self.in_sizes.all().len() > 1 {
            notices.warn(format!(
                "pieces that differ in thickness share one layout: {}; \
                 give each thickness a list of its own",
                self.in_sizes.listed()
            ));
        }
        for column in self.columns.iter().filter(|column| !column.is_filtered) {
            let [first, _, ..] = column.values.all() else {
                continue;
            };
            notices.warn(format!(
                "pieces that differ in {} share one layout: {}; \
                 take one at a time, as with --where {}",
                quote(&column.heading),
                column.values.listed(),
                for_a_shell(&format!("{}={first}", column.heading))
            ));
        }
    }
}
