//! The layout of ganging problems: a sheet, `W H`, and then rows `w h demand` with no count.

use super::summary::{Numbers, RowSummary};
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::limits;
use crate::input::options::ReadOptions;
use crate::input::table::{Cells, Syntax, Table, count_numbers};
use crate::input::text::{Lines, Wait};

/// `w h demand`
const GANGED: Columns = Columns {
    quantity: Some(2),
    count: 3,
    ..Columns::PAIR
};

/// Whether the current line is a sheet that holds each of the rows `w h demand` below it.
pub fn starts_here(lines: &mut Lines, options: &ReadOptions) -> Result<bool, InputError> {
    let mut cells = Cells::default();
    let mut count = |lines: &Lines| count_numbers(lines.current(), options.decimal, &mut cells);
    let has_longer_row = count(lines) == Some(2)
        && lines.look_ahead(Wait::ForFile, |lines| {
            lines.advance_to_content().unwrap_or(false) && count(lines) == Some(3)
        });
    if !has_longer_row {
        return Ok(false);
    }
    let sheet = Numbers::read(lines, options, &mut cells)?;
    let summary = lines.look_ahead(Wait::ForFile, |lines| RowSummary::read(lines, options, 0));
    if !summary.is_ok_and(|summary| summary.are_demands_on(&sheet)) {
        return Ok(false);
    }
    match options.columns {
        None => Ok(true),
        Some(_) => Err(sheet.fault(
            "has fewer numbers than the rows below it, and each of them fits in it; pass \
             --input-format ganging if it is the sheet, or --input-format csv if it is a piece",
        )),
    }
}

/// Reads the sheet on the current line, and stops on the first row.
pub fn start(
    lines: &mut Lines,
    options: &ReadOptions,
    builder: &mut RowBuilder,
) -> Result<Table, InputError> {
    let sheet = Numbers::read(lines, options, &mut Cells::default())?;
    if sheet.values.len() != 2 {
        return Err(sheet.fault("is not a container, `W H`; check --input-format"));
    }
    let columns = options.columns.unwrap_or(GANGED);
    let every_row = limits::PIECES;
    let summary = lines.look_ahead(Wait::Always, |lines| {
        RowSummary::read(lines, options, every_row)
    })?;
    match summary.first {
        None => return Err(sheet.fault("is a container with no pieces below it")),
        Some(row) if row.values.len() != columns.count => {
            return Err(row.fault(&format!(
                "is not a row of {columns}; name its values with --columns"
            )));
        }
        Some(_) => lines.advance_to_content()?,
    };
    let text = format!(
        "read {} as the container, not as a piece, and the rows as {columns}",
        quote(&sheet.text)
    );
    builder.notices.add_at(sheet.line, text);
    Ok(Table::from_current_line(Syntax::Numbers(columns)))
}
