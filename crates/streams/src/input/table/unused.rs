//! Watches the columns that a table's reader ignores, for any that the user may have meant: one
//! with no heading, a quantity under an unknown heading, or a second size.

use super::cells::Cells;
use super::header::Header;
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::quote;
use crate::input::measure::Measure;
use crate::input::number::Numeral;
use crate::input::vocabulary::{Role, words};
use boxwise_core::Piece;

/// The greatest number that looks like a quantity.
const SMALL: f64 = 1000.0;
/// So many rows that count up by one are an index. Fewer may be chance.
const INDEX_ROWS: usize = 5;
/// How many columns a report names, and how many other sizes are watched.
const NAMED: usize = 3;
/// A second size of the same piece is within this factor of the first.
const NEAR: f64 = 2.0;

#[derive(Clone, Copy, Default)]
struct Column {
    lacks_heading: bool,
    is_filled: bool,
    /// Whether it is ignored, and has held only small whole numbers.
    may_be_quantity: bool,
    exceeds_one: bool,
    /// What it holds less the row's own number, and in how many rows that has been so.
    offset: Option<f64>,
    rows_in_sequence: usize,
}

pub struct UnusedColumns {
    columns: Vec<Column>,
    /// The first column that needs watching, or their number if none does.
    first_watched: usize,
    /// A column beyond the header, before any row has reached it.
    beyond: Column,
    /// Other ways to read the sides, each with whether it has given another size.
    other_sizes: Vec<(Columns, bool)>,
    rows: usize,
}

impl UnusedColumns {
    /// `given` is how many columns `--columns` names, if it is passed.
    pub fn new(
        header: Option<&Header>,
        columns: &Columns,
        given: Option<usize>,
        builder: &RowBuilder,
    ) -> Self {
        let beyond = Column {
            lacks_heading: true,
            may_be_quantity: columns.quantity.is_none(),
            ..Column::default()
        };
        let column = |index| {
            let heading = header.map_or("", |header| header.cells.get(index));
            let is_unit = header.is_some_and(|header| header.role(index) == Some(Role::Unit));
            let is_used = given.is_some_and(|count| index < count)
                || (columns.uses(index) && !is_unit)
                || builder.filter.uses(index)
                || builder.materials.uses(index);
            let is_id = words(heading).last().is_some_and(|word| word == "id");
            Column {
                lacks_heading: !is_used && heading.is_empty(),
                may_be_quantity: beyond.may_be_quantity && !is_used && !is_id,
                ..beyond
            }
        };
        let other_sizes = match (header, given) {
            (Some(header), None) => other_sizes(header, columns),
            _ => Vec::new(),
        };
        let columns: Vec<_> = (0..columns.count).map(column).collect();
        let is_known = |column: &&Column| !column.lacks_heading && !column.may_be_quantity;
        Self {
            first_watched: columns.iter().take_while(is_known).count(),
            columns,
            beyond,
            other_sizes: other_sizes
                .into_iter()
                .map(|other| (other, false))
                .collect(),
            rows: 0,
        }
    }

    /// Notes a row that became copies of `piece`.
    pub fn watch(&mut self, cells: &Cells, piece: Piece) {
        if self.columns.len() < cells.len() {
            self.columns.resize(cells.len(), self.beyond);
        }
        for index in self.first_watched..cells.len() {
            let cell = cells.get(index);
            if !cell.is_empty() {
                self.columns[index].watch(cell, self.rows);
            }
        }
        self.rows += 1;
        for (other, differs) in &mut self.other_sizes {
            *differs |= is_another_size(other.side_texts(|index| cells.get(index)), piece);
        }
    }

    pub fn report(&self, columns: Columns, builder: &mut RowBuilder) {
        let mut likely = Vec::new();
        let mut unheaded = Vec::new();
        for (index, column) in self.columns.iter().enumerate() {
            let is_index = column.rows_in_sequence == self.rows && self.rows >= INDEX_ROWS;
            if column.may_be_quantity && column.exceeds_one && !is_index && likely.len() < NAMED {
                likely.push(index);
            } else if column.lacks_heading && column.is_filled {
                unheaded.push((index + 1).to_string());
            }
        }
        for index in likely {
            builder.notices.warn(format!(
                "each row counts once, but {} holds small whole numbers; \
                 if they are quantities, pass {}",
                builder.column_name(index),
                columns.with_quantity(index).flag()
            ));
        }
        match &unheaded[..] {
            [] => {}
            [only] => (builder.notices).add(format!("ignored column {only}, which has no heading")),
            [first, .., last] => builder.notices.add(format!(
                "ignored {} columns that have no heading, from column {first} to column {last}",
                unheaded.len()
            )),
        }
        for (other, _) in self.other_sizes.iter().filter(|(_, differs)| *differs) {
            let names = |columns: &Columns| {
                let [x, y] = columns.sides().map(|index| quote(&builder.headings[index]));
                if columns.has_size() {
                    x
                } else {
                    format!("{x} and {y}")
                }
            };
            builder.notices.warn(format!(
                "the list has two sizes, and the one in {} is packed; for the one in {}, pass {}",
                names(&columns),
                names(other),
                other.flag()
            ));
        }
    }
}

impl Column {
    fn watch(&mut self, cell: &str, row: usize) {
        self.is_filled |= !cell.starts_with('#');
        if !self.may_be_quantity {
            return;
        }
        let value = Numeral::of(cell).map(Numeral::roughly);
        match value.filter(|value| value.fract() == 0.0 && (0.0..=SMALL).contains(value)) {
            Some(value) => {
                let offset = value - row as f64;
                self.rows_in_sequence += usize::from(*self.offset.get_or_insert(offset) == offset);
                self.exceeds_one |= value > 1.0;
            }
            None => self.may_be_quantity = false,
        }
    }
}

/// The readings that take their sides from ignored columns such as `Raw length` and `Raw width`.
fn other_sizes(header: &Header, columns: &Columns) -> Vec<Columns> {
    let mentioning = |role| {
        let ignored = (0..columns.count).filter(|&index| !columns.uses(index));
        let found = ignored.filter(|&index| header.mentions(index) == Some(role));
        found.take(NAMED).collect::<Vec<_>>()
    };
    let with_sides = |(width, height)| Columns {
        width,
        height,
        ..*columns
    };
    let sizes = mentioning(Role::Size).into_iter().map(|size| (size, size));
    let [xs, ys] = columns.side_roles.map(mentioning);
    let pairs = match (&xs[..], &ys[..]) {
        _ if columns.has_size() => Vec::new(),
        (&[x, ..], []) => vec![(x, columns.height)],
        ([], &[y, ..]) => vec![(columns.width, y)],
        _ => xs.into_iter().zip(ys).collect(),
    };
    pairs.into_iter().chain(sizes).map(with_sides).collect()
}

/// Whether these sides are near those of `piece`, but not the same. Columns such as `Edge length`
/// or `Length in inches` are not near.
fn is_another_size(sides: [&str; 2], piece: Piece) -> bool {
    let ratio = |text, side: f64| Some(Measure::of(text)?.numeral.roughly() / side);
    let ratios = [
        ratio(sides[0], piece.width()),
        ratio(sides[1], piece.height()),
    ];
    let is_near =
        |ratio: &Option<f64>| ratio.is_some_and(|ratio| (1.0 / NEAR..=NEAR).contains(&ratio));
    ratios.iter().all(is_near) && ratios != [Some(1.0); 2]
}
