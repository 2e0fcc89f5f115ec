//! Finds a table's decimal mark, when a number such as `1,200` depends on it.

use super::cells::{Cells, Separator};
use super::syntax::Syntax;
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::quote;
use crate::input::measure::Measure;
use crate::input::number::{DecimalMark, Numeral};
use crate::input::text::{Lines, Wait};

/// If the row has such a number, searches it and the rows to come for the mark.
#[inline]
pub fn find_mark(
    syntax: Syntax,
    cells: &Cells,
    (columns, separator): (&Columns, Separator),
    lines: &mut Lines,
    builder: &mut RowBuilder,
) {
    let is_doubtful =
        |cell: &&str| cell.len() > 4 && matches!(numeral(cell), Some(Numeral::Either { .. }));
    let Some(doubtful) = numbers(cells, columns).find(is_doubtful) else {
        return;
    };
    let line = lines.number();
    let search = || lines.look_ahead(Wait::ForFile, |lines| search(syntax, lines));
    if let Some(mark) = shown(cells, columns, line).or_else(search) {
        builder.mark = mark;
    } else if !doubtful.contains(',') && separator != Separator::SEMICOLON {
        // Semicolons are the habit of places where a point groups thousands. Tabs are used
        // everywhere.
        builder.mark = DecimalMark::Assumed(line);
        if separator == Separator::TAB {
            let text = format!(
                "read the point in {} as a decimal point; if it marks thousands, pass --decimal comma",
                quote(doubtful)
            );
            builder.notices.add_at(line, text);
        }
    }
}

/// A fault ends the search; it is reported when its row is reached.
fn search(syntax: Syntax, lines: &mut Lines) -> Option<DecimalMark> {
    let mut cells = Cells::default();
    let unsettled = RowBuilder::new(&Default::default());
    while lines.advance().ok()? {
        if let Some((columns, _)) = syntax.split(lines, &unsettled, &mut cells).ok()?
            && let Some(mark) = shown(&cells, &columns, lines.number())
        {
            return Some(mark);
        }
    }
    None
}

fn shown(cells: &Cells, columns: &Columns, line: u64) -> Option<DecimalMark> {
    numbers(cells, columns).find_map(|cell| match numeral(cell)? {
        Numeral::Only(decimal, _) => Some(DecimalMark::Shown(decimal, line)),
        _ => None,
    })
}

fn numbers<'a>(cells: &'a Cells, columns: &Columns) -> impl Iterator<Item = &'a str> + use<'a> {
    let quantity = columns.quantity.map(|index| cells.get(index));
    columns
        .side_texts(|index| cells.get(index))
        .into_iter()
        .chain(quantity)
}

fn numeral(cell: &str) -> Option<Numeral> {
    Measure::of(cell).map(|measure| measure.numeral)
}
