//! Finds where a table starts, and what its columns are.

use super::cells::{Cells, Separator};
use super::described::Described;
use super::header::Header;
use super::remarks::report_stock_title;
use super::syntax::Syntax;
use super::{Table, bare, count_numbers};
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::field::Value;
use crate::input::limits;
use crate::input::measure::is_measure;
use crate::input::notices::Notices;
use crate::input::number::is_number;
use crate::input::options::ReadOptions;
use crate::input::text::{Lines, Wait, is_comment, trim};
use crate::input::vocabulary::names_stock;

/// How many rows above the one that names the sides may belong to a header.
const UPPER_ROWS: u64 = 2;

/// A line of text before the first row.
pub struct Title {
    pub line: u64,
    pub text: String,
}

/// Tells of the lines that were skipped above a table.
pub fn report_titles(titles: &[Title], notices: &mut Notices) {
    for Title { line, text } in titles {
        let notice = || format!("skipped {} above the header", quote(trim(text)));
        notices.add_repeating("lines above the header", *line, notice);
    }
    if let Some(Title { line, text }) = titles.last().filter(|title| names_stock(&title.text)) {
        report_stock_title(text, *line, notices);
    }
}

/// The table that starts on the current line; `None` if that can only be a title.
pub fn table(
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
    let separator = declared.or_else(|| markdown(lines, titles.last(), options.columns));
    let fitting = |columns| Syntax::fitting(lines.current(), columns, separator);
    if let Some(Syntax::Separated(given, separator)) = options.columns.and_then(fitting) {
        let described = match take_header(given, separator, options, titles, builder)? {
            Some(header) => Described::by_header(header, Some(given), builder)?,
            None => Described::by_columns(given, separator, builder),
        };
        return Ok(Some(Table::described(described)));
    }
    if let Some(header) = Header::find(lines.current(), lines.number(), separator) {
        let is_title = lines.look_ahead(Wait::Always, |lines| {
            has_header_before_numbers(lines, declared)
        });
        return (!is_title)
            .then(|| below(header, lines, options, titles, builder))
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
            Ok(Some(match separator {
                Some(mark) => Table::described(Described::by_columns(Columns::PAIR, mark, builder)),
                None => Table::from_current_line(Syntax::Bare),
            }))
        }
    }
}

/// Whether a cell of `text` opens a quote and leaves it open, where `mark` separates the cells.
fn is_open(text: &str, mark: Separator) -> bool {
    text.matches('"').count() % 2 == 1 && !Cells::default().split(text, mark)
}

/// The separator, if the current line is a row of a Markdown table. Its first `|` opens the row,
/// unless `--columns` counts an empty column before it.
fn markdown(lines: &mut Lines, above: Option<&Title>, given: Option<Columns>) -> Option<Separator> {
    let opens = |text: &str| trim(text).starts_with('|');
    let is_framed = opens(lines.current())
        && above.is_none_or(|title| opens(&title.text) || !title.text.contains('|'))
        && (trim(lines.current()).ends_with('|')
            || above.is_some_and(|title| opens(&title.text))
            || lines.look_ahead(Wait::ForFile, |lines| {
                lines.advance().unwrap_or(false) && opens(lines.current())
            }));
    let count = || Cells::of(lines.current(), Separator::Markdown).len();
    (is_framed && given.is_none_or(|given| given.count <= count())).then_some(Separator::Markdown)
}

/// The table whose rows follow the current line, which is `header`.
fn below(
    mut header: Header,
    lines: &Lines,
    options: &ReadOptions,
    titles: &mut Vec<Title>,
    builder: &mut RowBuilder,
) -> Result<Table, InputError> {
    let last = lines.number();
    for line in (last.saturating_sub(UPPER_ROWS)..last).rev() {
        let Some(index) = titles.iter().rposition(|title| title.line == line) else {
            break;
        };
        if header.complete_from(&titles[index].text) {
            titles.remove(index);
            let text = format!("read lines {line} and {last} as one header");
            builder.notices.add_at(line, text);
        }
    }
    let described = Described::by_header(header, options.columns, builder)?;
    if lines.upcoming_number() > last + 1 {
        described.report_swallowed_rows(lines, 1, &mut builder.notices);
    }
    Ok(Table {
        starts_here: false,
        ..Table::described(described)
    })
}

/// The header above a row that fits `--columns`, if there is a line above. It may be in any words.
fn take_header(
    given: Columns,
    separator: Separator,
    options: &ReadOptions,
    titles: &mut Vec<Title>,
    builder: &mut RowBuilder,
) -> Result<Option<Header>, InputError> {
    let Some(above) = titles.pop() else {
        return Ok(None);
    };
    let header = Header::new(&above.text, separator, above.line);
    let is_heading =
        |cell: &str| !is_number(cell) && !cell.starts_with(|first: char| first.is_ascii_digit());
    let [width, height] = given.sides().map(|index| header.cells.get(index));
    // Two empty cells, or `n/a` twice, are a bad row.
    if !is_heading(width) || !is_heading(height) || (width == height && !given.has_size()) {
        return Err(refuse(&above, options));
    }
    let [width, height] = [width, height].map(quote);
    let text =
        format!("read this line as the header; --columns takes {width} and {height} as the sides");
    builder.notices.add_at(above.line, text);
    Ok(Some(header))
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
pub fn refuse(Title { line, text }: &Title, options: &ReadOptions) -> InputError {
    let text = trim(text);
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
