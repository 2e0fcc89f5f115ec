//! Tells a row of totals from a piece that happens to be called "total".

use super::cells::Cells;
use crate::input::columns::Columns;
use crate::input::measure::Measure;
use crate::input::number::Decimal;
use crate::input::number::Numeral;
use crate::input::rows::Row;
use crate::input::vocabulary::TOTALS;

/// The sums of both sides, over the rows and over their copies.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: usize,
    sides: [[f64; 2]; 2],
}

impl Sums {
    fn add(&mut self, sides: [f64; 2], copies: f64) {
        self.rows += 1;
        for (sum, side) in self.sides.iter_mut().zip(sides) {
            sum[0] += side;
            sum[1] += side * copies;
        }
    }
}

#[derive(Default)]
pub struct Totals {
    all: Sums,
    /// A spreadsheet also sums the rows that are switched off or filtered out.
    with_skipped: Sums,
    since_subtotal: Sums,
    has_unlabelled_row: bool,
}

pub enum RowKind {
    Piece,
    Totals,
    /// It is called a total, but its sides are not the sums.
    Doubtful,
}

impl Totals {
    pub fn add(&mut self, row: &Row) {
        self.has_unlabelled_row |= row.label.is_none();
        for sums in [
            &mut self.all,
            &mut self.with_skipped,
            &mut self.since_subtotal,
        ] {
            sums.add([row.piece.width(), row.piece.height()], row.copies.into());
        }
    }

    /// Counts a row that gave no pieces.
    pub fn add_skipped(&mut self, cells: &Cells, columns: &Columns, decimal: Option<Decimal>) {
        let value = |text| match (Measure::of(text)?.numeral, decimal) {
            (Numeral::Either { comma, .. }, Some(Decimal::Comma)) => Some(comma),
            (numeral, _) => Some(numeral.roughly()),
        };
        let sides = columns.side_texts(|index| cells.get(index));
        let copies = columns.quantity.and_then(|index| value(cells.get(index)));
        let sides = sides.map(|text| value(text).unwrap_or(0.0));
        self.with_skipped.add(sides, copies.unwrap_or(1.0));
    }

    pub fn classify(&mut self, cells: &Cells, columns: &Columns) -> RowKind {
        let first = cells
            .iter()
            .find(|cell| !cell.is_empty())
            .unwrap_or_default();
        let label = columns.label.map(|index| cells.get(index));
        let is_named = is_total(first) || label.is_some_and(is_total);
        let lacks_label = label == Some("") && !self.has_unlabelled_row && self.all.rows > 1;
        if !is_named && !lacks_label {
            // `Total area` heads a figure, but `Total Station case` with two sides is a piece.
            let lacks_side = (columns.sides().iter()).any(|&index| cells.get(index).is_empty());
            let is_figure = lacks_side && first.split(' ').next().is_some_and(is_total);
            return if is_figure {
                RowKind::Totals
            } else {
                RowKind::Piece
            };
        }
        let sides = columns.side_texts(|index| cells.get(index));
        let sides = sides.map(|text| Measure::of(text).map(|measure| measure.numeral));
        let are_sums = |sums: Sums| {
            sides
                .iter()
                .zip(sums.sides)
                .all(|(side, sums)| is_sum(*side, sums))
        };
        if are_sums(self.all)
            || are_sums(self.with_skipped)
            || (is_named && (sides.contains(&None) || are_sums(self.since_subtotal)))
        {
            self.since_subtotal = Sums::default();
            RowKind::Totals
        } else if is_named {
            RowKind::Doubtful
        } else {
            RowKind::Piece
        }
    }
}

fn is_total(cell: &str) -> bool {
    // Most cells are told apart by their first letter.
    if !matches!(
        cell.as_bytes(),
        [b't' | b'T' | b's' | b'S' | b'g' | b'G' | b'*', ..]
    ) {
        return false;
    }
    let cell = cell.trim_matches([':', ' ', '*']);
    let is_it = |word: &str| word.eq_ignore_ascii_case(cell);
    TOTALS.iter().copied().any(is_it)
}

fn is_sum(side: Option<Numeral>, sums: [f64; 2]) -> bool {
    let matches = |value: f64| sums.iter().any(|sum| (sum - value).abs() < sum * 1e-6);
    match side {
        Some(Numeral::Either { point, comma }) => matches(point) || matches(comma),
        other => other.is_some_and(|numeral| matches(numeral.roughly())),
    }
}
