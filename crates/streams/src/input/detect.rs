//! Finds the format from the first lines, reading no further than the first piece.

use super::builder::RowBuilder;
use super::error::InputError;
use super::json::{self, Json};
use super::options::{Format, ReadOptions};
use super::rows::RowQueue;
use super::sprites::{Font, bmfont, libgdx, xml};
use super::table::start::{self, Title};
use super::table::{Cells, Header, Separator, Syntax, Table, count_numbers};
use super::text::{Lines, Wait, is_blank, is_comment};
use super::{counted, limits};

pub enum Parser {
    Table(Box<Table>),
    Json(Box<Json>),
    Font(Font),
    /// A format that has been read to its end.
    Document(Box<RowQueue>),
}

/// The parser for the input; `None` if there is nothing but blank lines and comments.
pub fn detect(
    lines: &mut Lines,
    options: &ReadOptions,
    builder: &mut RowBuilder,
) -> Result<Option<Parser>, InputError> {
    let mut titles = Vec::new();
    let mut declared = lines.is_worksheet().then_some(Separator::COMMA);
    let document = |queue| Some(Parser::Document(Box::new(queue)));
    while titles.len() <= limits::TITLE_LINES {
        let is_open = titles.is_empty() && !lines.is_worksheet();
        let format = match options.format {
            None | Some(Format::BmFont) if is_open && xml::starts_next(lines)? => {
                Some(Format::Sparrow)
            }
            None if is_open && json::starts_next(lines)? => Some(Format::Json),
            format => format,
        };
        match format {
            Some(Format::Json | Format::JsonLines) => {
                return Ok(Some(Parser::Json(Box::new(Json::new(options)))));
            }
            Some(Format::Sparrow) => return xml::read(lines, builder).map(document),
            _ if !lines.advance()? => break,
            _ => {}
        }
        if let Some(separator) = Separator::declared_by(lines.current()) {
            declared.get_or_insert(separator);
            continue;
        } else if is_ignorable(lines.current(), options, declared) {
            continue;
        }
        let format = match format {
            None if is_open && declared.is_none() => recognize(lines, options)?,
            format => format,
        };
        let table = match format {
            Some(Format::BmFont) => return Ok(Some(Parser::Font(Font::default()))),
            Some(Format::LibGdx) => return libgdx::read(lines, builder).map(document),
            Some(Format::Ganging) => Some(counted::ganging::start(lines, options, builder)?),
            None | Some(Format::Lines | Format::Csv) => {
                start::table(lines, options, declared, &mut titles, builder)?
            }
            Some(_) => Some(counted::start(lines, options, builder)?),
        };
        if let Some(table) = table {
            start::report_titles(&titles, &mut builder.notices);
            return Ok(Some(Parser::Table(Box::new(table))));
        }
        titles.push(Title {
            line: lines.number(),
            text: lines.current().to_owned(),
        });
    }
    titles
        .first()
        .map_or(Ok(None), |title| Err(start::refuse(title, options)))
}

/// The format that starts on the current line, unless it is a table. Any layout with a count is
/// `Counted` here.
fn recognize(lines: &mut Lines, options: &ReadOptions) -> Result<Option<Format>, InputError> {
    Ok(if bmfont::is_descriptor(lines.current()) {
        Some(Format::BmFont)
    } else if options.columns.is_none() && libgdx::starts_here(lines) {
        Some(Format::LibGdx)
    } else if is_counted(lines, options) {
        Some(Format::Counted)
    } else {
        counted::ganging::starts_here(lines, options)?.then_some(Format::Ganging)
    })
}

fn is_ignorable(text: &str, options: &ReadOptions, declared: Option<Separator>) -> bool {
    // `#` may head a column of row numbers, or start a label.
    let is_header = || {
        ["#,", "#;", "#\t"]
            .iter()
            .any(|start| text.starts_with(start))
            && Header::find(text, 0, declared).is_some()
    };
    let is_row = || {
        let labelled = options.columns.filter(|columns| columns.label == Some(0));
        !text.starts_with("# ")
            && labelled.is_some_and(|columns| Syntax::fitting(text, columns, declared).is_some())
    };
    is_blank(text) || (is_comment(text) && !is_header() && !is_row())
}

/// Whether the current line and the next start a counted layout.
fn is_counted(lines: &mut Lines, options: &ReadOptions) -> bool {
    let mut cells = Cells::default();
    let first = count_numbers(lines.current(), options.decimal, &mut cells);
    let mut second = |wait| {
        lines.look_ahead(wait, |lines| {
            let has_line = lines.advance_to_content().unwrap_or(false);
            has_line.then(|| count_numbers(lines.current(), options.decimal, &mut cells))
        })
    };
    match first {
        // With text below it, a lone number is a title such as a year.
        Some(1) => second(Wait::Always) != Some(None),
        Some(2) => second(Wait::ForFile) == Some(Some(1)) && cells.get(0).parse::<u64>().is_ok(),
        _ => false,
    }
}
