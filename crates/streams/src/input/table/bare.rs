//! Lines that no header describes: `3 2`, `3x2`, `3,2`, `3x2*10`. Each line may have its own
//! separator.

use super::cells::{Cells, Separator};
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::measure::is_measure;
use crate::input::number::Decimal;
use crate::input::number::is_number;
use crate::input::text::{is_comment, trim};

/// Splits `line` into `cells`, and returns the separator that it found.
#[inline]
pub fn split(line: &str, decimal: Option<Decimal>, cells: &mut Cells) -> Separator {
    // Nearly every long input is made of such lines.
    let is_plain = |text: &str| {
        !text.is_empty() && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.'))
    };
    if let Some(gap) = line
        .bytes()
        .position(|byte| matches!(byte, b' ' | b'x' | b'\t' | b','))
        && (is_plain(&line[..gap]) && is_plain(&line[gap + 1..]))
        && (line.as_bytes()[gap] != b',' || decimal != Some(Decimal::Comma))
    {
        cells.clear();
        cells.push(&line[..gap]);
        cells.push(&line[gap + 1..]);
        return if line.as_bytes()[gap] == b'\t' {
            Separator::TAB
        } else {
            Separator::Spaces
        };
    }
    split_freely(without_comment(line), decimal, cells)
}

fn split_freely(line: &str, decimal: Option<Decimal>, cells: &mut Cells) -> Separator {
    let line = trim(line);
    let separator = find_separator(line, decimal);
    let is_closed = cells.split(line, separator);
    let mut are_words = separator == Separator::Spaces;
    if !is_closed {
        cells.push(line);
    } else if cells.len() == 1 && line.contains(char::is_whitespace) {
        cells.clear();
        line.split_whitespace().for_each(|word| cells.push(word));
        are_words = true;
    }
    if are_words && !cells.iter().all(is_number) {
        cells.join_measures();
    }
    // An empty cell before or between values may be a missing side, so only those at the end go.
    let is_gapless = cells
        .iter()
        .skip_while(|cell| !cell.is_empty())
        .all(str::is_empty);
    let has_pair = cells.iter().filter(|cell| !cell.is_empty()).count() >= 2;
    let is_indented = cells
        .iter()
        .skip_while(|cell| cell.is_empty())
        .take(2)
        .all(|cell| !cell.is_empty());
    if (is_gapless || (has_pair && (is_indented || separator == Separator::TAB)))
        && !cells.iter().all(is_number)
    {
        cells.split_products();
    }
    separator
}

fn find_separator(line: &str, decimal: Option<Decimal>) -> Separator {
    let has_open_comma = line
        .split_whitespace()
        .any(|word| word.starts_with(',') || word.ends_with(','));
    let is_one_word =
        !line.contains(|next: char| next.is_whitespace() || matches!(next, 'x' | 'X' | '×'));
    // No decimal comma follows a unit or stands beside a fraction.
    let parts_measures = line.split_once(',').is_some_and(|(before, after)| {
        is_measure(before) && is_measure(after) && !is_number(before)
    });
    if line.contains(';') {
        Separator::SEMICOLON
    } else if line.contains('|') {
        Separator::Character('|')
    } else if has_open_comma || parts_measures || line.contains("\",") || line.contains(",\"") {
        Separator::COMMA
    } else if line.contains('\t') {
        Separator::TAB
    } else if is_one_word && decimal != Some(Decimal::Comma) {
        Separator::COMMA
    } else {
        Separator::Spaces
    }
}

fn without_comment(line: &str) -> &str {
    let start = [line.find('#'), line.find("//")]
        .into_iter()
        .flatten()
        .min();
    match start.map(|start| line.split_at(start)) {
        Some((before, comment)) if is_comment(comment) => before,
        _ => line,
    }
}

/// Splits a line that must be one piece, with its copies after a `*` if there are any.
#[inline]
pub fn split_piece(
    line: &str,
    decimal: Option<Decimal>,
    cells: &mut Cells,
) -> Option<(Columns, Separator)> {
    let separator = split(line, decimal, cells);
    if cells.len() == 2
        && !cells
            .iter()
            .any(|cell| cell.bytes().any(|byte| byte == b'*'))
    {
        return Some((Columns::PAIR, separator));
    }
    let (size, copies) = without_comment(line).split_once('*')?;
    let separator = split(size, decimal, cells);
    let is_complete = cells.len() == 2 && !trim(copies).is_empty();
    cells.push(copies);
    is_complete.then_some((
        Columns {
            quantity: Some(2),
            count: 3,
            ..Columns::PAIR
        },
        separator,
    ))
}

/// Why `line` is not one piece.
pub fn refuse(line: &str, decimal: Option<Decimal>) -> InputError {
    let mut cells = Cells::default();
    let separator = split(line, decimal, &mut cells);
    if cells.len() < 2 && line.contains(',') && decimal != Some(Decimal::Comma) {
        cells.split(line, Separator::COMMA);
    }
    let numbers = cells.iter().filter(|cell| is_measure(cell)).count();
    let cause = match (cells.len(), numbers) {
        (1, 1) => "is one number, but a piece needs a width and a height".to_owned(),
        (3, 3) => "has three numbers, and one could be an index or a count; \
                   pass --columns w,h,qty or --columns id,w,h"
            .to_owned(),
        (count @ 3.., 2..) => {
            let mut advice = format!(
                "has {count} values and no header; say what each is with --columns, \
                 which lists id, w, h, qty or - in their order"
            );
            if separator == Separator::COMMA && numbers == count {
                advice += ", or put semicolons between numbers with decimal commas";
            }
            advice
        }
        _ => "is not a width and a height, such as `3 2`".to_owned(),
    };
    InputError::new(format!("{} {cause}", quote(trim(line))))
}
