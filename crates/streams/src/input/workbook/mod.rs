//! xlsx and ods workbooks. One worksheet becomes CSV, a line for each row, and is read as any
//! table.

mod archive;
mod budget;
mod grid;
mod load;
mod ods;
mod xlsx;

use super::error::{InputError, for_a_shell, quote, quote_all};
use super::limits;
use super::measure::is_measure;
use super::notices::Notices;
use super::options::ReadOptions;
use super::table::{Cells, Header, Separator, Syntax};
use super::text::trim;
use super::vocabulary::names_stock;
use grid::Worksheet;
use load::Workbook;

/// How many worksheets a message names.
const NAMED: usize = 20;

/// The worksheet that `--worksheet` names, or else the only visible one that looks like a list.
pub fn read(
    archive: &[u8],
    options: &ReadOptions,
    notices: &mut Notices,
) -> Result<Worksheet, InputError> {
    let mut workbook = Workbook::open(archive)?;
    if let Some(wanted) = &options.worksheet {
        let index = find(&workbook, wanted)?;
        return workbook.take(index, options.decimal);
    }
    let mut sheets = Vec::new();
    for index in 0..workbook.names.len() {
        let (_, is_visible) = workbook.names[index];
        if is_visible {
            sheets.push(workbook.take(index, options.decimal)?);
        }
    }
    sheets.retain(|sheet| !sheet.text.is_empty());
    choose(sheets, options, notices)
}

fn choose(
    sheets: Vec<Worksheet>,
    options: &ReadOptions,
    notices: &mut Notices,
) -> Result<Worksheet, InputError> {
    let (mut lists, others): (Vec<_>, Vec<_>) = sheets
        .into_iter()
        .partition(|sheet| looks_like_a_list(&sheet.text, options));
    // These may be lists under headings that are new to us.
    let (mut tables, mut texts): (Vec<_>, Vec<_>) = others
        .into_iter()
        .partition(|sheet| has_row_of_numbers(&sheet.text));
    if lists.iter().all(|sheet| names_stock(&sheet.name)) {
        lists.splice(0..0, tables.drain(..));
    }
    if lists.is_empty() {
        lists.append(&mut texts);
    }
    if let [first, _, ..] = &lists[..] {
        return Err(InputError::new(format!(
            "the pieces could be on any of the worksheets {}; choose one, as with --worksheet {}",
            names(&lists),
            for_a_shell(&first.name)
        )));
    }
    if let Some(first) = tables.first() {
        notices.warn(format!(
            "did not read {}, where there are numbers but no headings such as `width` and \
             `height`; if the pieces are there, pass --worksheet {} and --columns",
            names(&tables),
            for_a_shell(&first.name)
        ));
    }
    if !texts.is_empty() {
        notices.add(format!(
            "did not read {}, where there is no list; --worksheet chooses a worksheet",
            names(&texts)
        ));
    }
    lists.pop().ok_or_else(|| {
        InputError::new(
            "the workbook's visible worksheets are empty; --worksheet can name a hidden one",
        )
    })
}

fn names(sheets: &[Worksheet]) -> String {
    let names: Vec<_> = sheets.iter().map(|sheet| &sheet.name).collect();
    quote_all(&names, NAMED)
}

fn find(workbook: &Workbook, wanted: &str) -> Result<usize, InputError> {
    let names: Vec<_> = workbook.names.iter().map(|(name, _)| name).collect();
    let plain = |name: &str| trim(name).to_lowercase();
    let exact = names.iter().position(|name| *name == wanted);
    let found = exact.or_else(|| names.iter().position(|name| plain(name) == plain(wanted)));
    found.ok_or_else(|| {
        InputError::new(format!(
            "--worksheet {} is not in the workbook, which has {}",
            quote(wanted),
            quote_all(&names, NAMED)
        ))
    })
}

/// The rows among which a table must start.
fn top_rows(text: &str) -> impl Iterator<Item = &str> {
    let rows = text.lines().filter(|row| !row.is_empty());
    rows.take(limits::TITLE_LINES + 1)
}

/// Whether it starts with sizes, or has a header or a row of `--columns` near its top.
fn looks_like_a_list(text: &str, options: &ReadOptions) -> bool {
    let comma = Some(Separator::COMMA);
    let is_numbers = |row| {
        let cells = Cells::of(row, Separator::COMMA);
        cells.len() > 1 && cells.iter().all(is_measure)
    };
    let starts_a_table = |row| {
        let fits = |columns| Syntax::fitting(row, columns, comma).is_some();
        Header::find(row, 0, comma).is_some() || options.columns.is_some_and(fits)
    };
    top_rows(text).next().is_some_and(is_numbers) || top_rows(text).any(starts_a_table)
}

/// Whether a row near the top has two numbers, which could be sides.
fn has_row_of_numbers(text: &str) -> bool {
    top_rows(text).any(|row| {
        let mut cells = Cells::of(row, Separator::COMMA);
        cells.split_products();
        cells.iter().filter(|cell| is_measure(cell)).count() > 1
    })
}
