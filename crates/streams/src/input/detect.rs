//! Finds the format from the first lines, reading no further than the first piece.

use super::builder::RowBuilder;
use super::columns::Columns;
use super::error::{InputError, quote};
use super::field::Value;
use super::json::Json;
use super::measure::is_measure;
use super::number::is_number;
use super::options::{Format, ReadOptions};
use super::rows::RowQueue;
use super::sprites::{Font, bmfont, libgdx, xml};
use super::table::{Cells, Header, Separator, Syntax, Table, bare, count_numbers};
use super::text::{Lines, Wait, is_blank, is_comment, trim};
use super::{counted, limits};

pub enum Parser {
    Table(Box<Table>),
    Json(Box<Json>),
    Font(Font),
    /// A format that has been read to its end.
    Document(Box<RowQueue>),
}

/// A line of text before the first row.
struct Title {
    line: u64,
    text: String,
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
            None if is_open && matches!(lines.peek_line_start()?, Some(b'[' | b'{')) => {
                Some(Format::Json)
            }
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
                start_table(lines, options, declared, &mut titles, builder)?
            }
            Some(_) => Some(counted::start(lines, options, builder)?),
        };
        if let Some(table) = table {
            for Title { line, text } in titles {
                let notice = || format!("skipped {} above the header", quote(&text));
                builder
                    .notices
                    .add_repeating("lines above the header", line, notice);
            }
            return Ok(Some(Parser::Table(Box::new(table))));
        }
        titles.push(Title {
            line: lines.number(),
            text: trim(lines.current()).to_owned(),
        });
    }
    titles
        .first()
        .map_or(Ok(None), |title| Err(refuse(title, options)))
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

/// The table that starts on the current line; `None` if that can only be a title.
fn start_table(
    lines: &mut Lines,
    options: &ReadOptions,
    declared: Option<Separator>,
    titles: &mut Vec<Title>,
    builder: &mut RowBuilder,
) -> Result<Option<Table>, InputError> {
    let marks = Separator::choices(&declared)
        .iter()
        .filter(|&&mark| mark != Separator::Spaces);
    while marks.clone().any(|&mark| is_open(lines.current(), mark)) {
        lines.continue_quote()?;
    }
    if let Some(syntax) = options
        .columns
        .and_then(|columns| Syntax::fitting(lines.current(), columns, declared))
    {
        return start_given_columns(syntax, options, titles, builder).map(Some);
    }
    if let Some(header) = Header::find(lines.current(), lines.number(), declared) {
        let is_title = lines.look_ahead(Wait::Always, |lines| {
            has_header_before_numbers(lines, declared)
        });
        return (!is_title)
            .then(|| Table::below(header, options.columns, builder))
            .transpose();
    }
    let mut cells = Cells::default();
    let is_piece = bare::split_piece(lines.current(), options.decimal, &mut cells).is_some();
    let declared_pair =
        declared.and_then(|_| Syntax::fitting(lines.current(), Columns::PAIR, declared));
    let is_row = (is_piece && cells.iter().all(is_measure))
        || (declared_pair.is_some() && !lines.is_worksheet())
        || count_numbers(lines.current(), options.decimal, &mut cells)
            .is_some_and(|count| count > 1);
    let here = || Title {
        line: lines.number(),
        text: lines.current().to_owned(),
    };
    match (is_row, titles.first(), options.columns) {
        (false, ..) => Ok(None),
        (true, Some(title), _) => Err(refuse(title, options)),
        (true, None, Some(_)) => Err(refuse(&here(), options)),
        (true, None, None) => {
            // A worksheet's rows are not checked for length, but a bare third value is a doubt.
            let separator = declared.filter(|_| !lines.is_worksheet());
            let syntax =
                separator.map_or(Syntax::Bare, |mark| Syntax::Separated(Columns::PAIR, mark));
            Ok(Some(Table::from_current_line(syntax)))
        }
    }
}

/// Whether a cell of `text` opens a quote and leaves it open, where `mark` separates the cells.
fn is_open(text: &str, mark: Separator) -> bool {
    text.matches('"').count() % 2 == 1 && !Cells::default().split(text, mark)
}

/// Starts on a row that fits `--columns`. The line above it may be a header in any words.
fn start_given_columns(
    syntax: Syntax,
    options: &ReadOptions,
    titles: &mut Vec<Title>,
    builder: &mut RowBuilder,
) -> Result<Table, InputError> {
    let (Some(above), Syntax::Separated(given, separator)) = (titles.last(), syntax) else {
        return Ok(Table::from_current_line(syntax));
    };
    let header = Header::new(&above.text, separator, above.line);
    let is_heading =
        |cell: &str| !is_number(cell) && !cell.starts_with(|first: char| first.is_ascii_digit());
    let [width, height] = given.sides().map(|index| header.cells.get(index));
    // Two empty cells, or `n/a` twice, are a bad row.
    if !is_heading(width) || !is_heading(height) || (width == height && !given.has_size()) {
        return Err(refuse(above, options));
    }
    builder.notices.add_at(
        above.line,
        format!(
            "read {} as the header, which --columns overrides",
            quote(&above.text)
        ),
    );
    let columns = header.columns(Some(given), builder)?;
    titles.pop();
    Ok(Table::from_current_line(Syntax::Separated(columns, separator)).with_header(header))
}

/// Whether another header comes before any digit does, as it does below the title
/// `Width and height`.
fn has_header_before_numbers(lines: &mut Lines, declared: Option<Separator>) -> bool {
    for _ in 0..limits::TITLE_LINES {
        // A comment stops the search too if it has a digit: it may be a row whose label starts with
        // `#`.
        if !lines.advance().unwrap_or(false) || lines.current().contains(char::is_numeric) {
            break;
        }
        if !is_comment(lines.current())
            && !lines.current().contains('"')
            && Header::find(lines.current(), 0, declared).is_some()
        {
            return true;
        }
    }
    false
}

/// Why a line that is not followed by a header cannot be read.
fn refuse(Title { line, text }: &Title, options: &ReadOptions) -> InputError {
    let mut cells = Cells::default();
    let is_piece = bare::split_piece(text, options.decimal, &mut cells).is_some();
    let numbers = cells.iter().filter(|cell| is_measure(cell)).count();
    let error = if options.columns.is_some() {
        InputError::new(format!(
            "{} has no numbers where --columns puts the width and the height",
            quote(text)
        ))
    } else if is_piece && numbers > 0 {
        let row = RowBuilder::new(options).row(&Columns::PAIR, |index| {
            (Value::Text(cells.get(index)), *line)
        });
        row.err()
            .unwrap_or_else(|| bare::refuse(text, options.decimal))
    } else if numbers > 0 || text.starts_with(char::is_numeric) {
        bare::refuse(text, options.decimal)
    } else {
        InputError::new(format!(
            "{} is neither a piece, such as `3 2`, nor a header with a width and a height; \
             name the columns with --columns, or start a comment with #",
            quote(text)
        ))
    };
    error.on_line(*line)
}
