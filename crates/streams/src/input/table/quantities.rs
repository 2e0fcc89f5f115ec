//! Watches the ignored columns of a table without quantities for one that looks like them.

use super::cells::Cells;
use super::header::Header;
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::quote;
use crate::input::number::Numeral;
use crate::input::vocabulary::Role;
use crate::input::vocabulary::words;

/// The greatest number that looks like a quantity.
const SMALL: f64 = 1000.0;
/// So many rows that count up by one are an index. Fewer may be chance.
const INDEX_ROWS: usize = 5;
/// How many columns are named.
const NAMED: usize = 3;

struct Candidate {
    index: usize,
    exceeds_one: bool,
    /// What it holds less the row's own number, while that has stayed the same.
    offset: Option<f64>,
}

/// The columns that have held only small whole numbers so far.
#[derive(Default)]
pub struct QuantityCandidates {
    columns: Vec<Candidate>,
    rows: usize,
}

impl QuantityCandidates {
    pub fn among(header: &Header, columns: &Columns, builder: &RowBuilder) -> Self {
        let is_open = |&index: &usize| match header.role(index) {
            Some(Role::Unit) => true,
            Some(Role::Material | Role::Thickness) => false,
            _ if words(header.cells.get(index))
                .last()
                .is_some_and(|word| word == "id") =>
            {
                false
            }
            _ => !columns.uses(index) && !builder.filter.uses(index),
        };
        let candidate = |index| Candidate {
            index,
            exceeds_one: false,
            offset: None,
        };
        let count = if columns.quantity.is_none() {
            columns.count
        } else {
            0
        };
        Self {
            columns: (0..count).filter(is_open).map(candidate).collect(),
            rows: 0,
        }
    }

    pub fn watch(&mut self, cells: &Cells) {
        let row = self.rows as f64;
        self.rows += 1;
        self.columns.retain_mut(|candidate| {
            let cell = cells.get(candidate.index);
            let value = Numeral::of(cell).map(Numeral::roughly);
            let offset = value.map(|value| value - row);
            candidate.offset = offset.filter(|_| row == 0.0 || offset == candidate.offset);
            candidate.exceeds_one |= value > Some(1.0);
            let is_small = |value: f64| value.fract() == 0.0 && (0.0..=SMALL).contains(&value);
            cell.is_empty() || value.is_some_and(is_small)
        });
    }

    pub fn report(&self, header: &Header, columns: Columns, builder: &mut RowBuilder) {
        let is_index =
            |candidate: &Candidate| candidate.offset.is_some() && self.rows >= INDEX_ROWS;
        let likely = self
            .columns
            .iter()
            .filter(|each| each.exceeds_one && !is_index(each));
        for &Candidate { index, .. } in likely.take(NAMED) {
            let column = match header.cells.get(index) {
                "" => format!("column {}", index + 1),
                heading => quote(heading),
            };
            builder.notices.warn(format!(
                "each row counts once, but {column} holds small whole numbers; \
                 if they are quantities, pass {}",
                columns.flag_with_quantity(index)
            ));
        }
    }
}
