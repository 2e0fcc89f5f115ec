//! xlsx and ods workbooks. One worksheet becomes CSV, a line for each row, and is read as any
//! table.

mod budget;
mod load;
mod sheet;

use super::builder::RowBuilder;
use super::error::{InputError, for_a_shell, quote, quote_all};
use super::limits;
use super::measure::is_measure;
use super::number::DecimalMark;
use super::options::ReadOptions;
use super::table::{Cells, Header, Separator, Syntax};
use super::text::trim;
use load::Workbook;

/// How many worksheets a message names.
const NAMED: usize = 20;

/// A worksheet as text.
pub struct Worksheet {
    pub name: String,
    pub text: String,
    /// The decimal mark with which its numbers were written.
    pub mark: DecimalMark,
}

/// The worksheet that `--worksheet` names, or else the only visible one that looks like a list.
pub fn read(
    archive: &[u8],
    options: &ReadOptions,
    builder: &mut RowBuilder,
) -> Result<Worksheet, InputError> {
    let mut workbook = Workbook::open(archive)?;
    if let Some(wanted) = &options.worksheet {
        let name = find(&workbook.names(|_| true), wanted)?;
        return workbook.worksheet(name, options.decimal);
    }
    let mut sheets = Vec::new();
    for name in workbook.names(|is_visible| is_visible) {
        sheets.push(workbook.worksheet(name, options.decimal)?);
    }
    sheets.retain(|sheet| !sheet.text.is_empty());
    let (mut lists, mut others): (Vec<_>, Vec<_>) = sheets
        .into_iter()
        .partition(|sheet| looks_like_a_list(&sheet.text, options));
    if lists.is_empty() {
        std::mem::swap(&mut lists, &mut others);
    }
    let names = |sheets: &[Worksheet]| {
        quote_all(
            &sheets.iter().map(|sheet| &sheet.name).collect::<Vec<_>>(),
            NAMED,
        )
    };
    if lists.len() > 1 {
        return Err(InputError::new(format!(
            "the pieces could be on any of the worksheets {}; choose one, as with --worksheet {}",
            names(&lists),
            for_a_shell(&lists[0].name)
        )));
    } else if !others.is_empty() {
        let text = format!(
            "passed over {}, with no list; --worksheet can choose",
            names(&others)
        );
        builder.notices.add(text);
    }
    lists.pop().ok_or_else(|| {
        InputError::new(
            "the workbook's visible worksheets are empty; --worksheet can name a hidden one",
        )
    })
}

fn find(names: &[String], wanted: &str) -> Result<String, InputError> {
    let plain = |name: &str| trim(name).to_lowercase();
    let exact = names.iter().find(|name| *name == wanted);
    let found = exact.or_else(|| names.iter().find(|name| plain(name) == plain(wanted)));
    found.cloned().ok_or_else(|| {
        InputError::new(format!(
            "--worksheet {} is not in the workbook, which has {}",
            quote(wanted),
            quote_all(names, NAMED)
        ))
    })
}

/// Whether it starts with sizes, or has a header or a row of `--columns` near its top.
fn looks_like_a_list(text: &str, options: &ReadOptions) -> bool {
    let comma = Some(Separator::COMMA);
    let rows = || text.lines().filter(|row| !row.is_empty());
    let is_numbers = |row| {
        let cells = Cells::of(row, Separator::COMMA);
        cells.len() > 1 && cells.iter().all(is_measure)
    };
    let starts_a_table = |row| {
        let fits = |columns| Syntax::fitting(row, columns, comma).is_some();
        Header::find(row, 0, comma).is_some() || options.columns.is_some_and(fits)
    };
    rows().next().is_some_and(is_numbers)
        || rows().take(limits::TITLE_LINES + 1).any(starts_a_table)
}
