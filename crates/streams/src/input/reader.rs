//! The one reader behind both files and pipes.

use super::builder::RowBuilder;
use super::detect::{Parser, detect};
use super::error::InputError;
use super::options::ReadOptions;
use super::rows::Row;
use super::sheet_check::SheetCheck;
use super::stock::Stock;
use super::table::{Formatting, plain};
use super::text::LineBuffer;
use boxwise_core::{Arrival, Piece};
use std::io::Read;

enum State {
    Unread,
    Reading(Parser),
    Ended,
    Failed(InputError),
}

/// Only the constructor is generic. All the work is done on a `Reader<dyn Read>`, which a reference
/// to any `Reader<R>` coerces to, so a client crate compiles none of it.
pub struct Reader<R: ?Sized> {
    builder: RowBuilder,
    state: State,
    name: String,
    options: ReadOptions,
    has_told_encoding: bool,
    /// The row whose copies [`Reader::next_arrival`] is handing out.
    row: Option<Row>,
    lines: LineBuffer<R>,
}

impl<R> Reader<R> {
    /// A file may be read ahead to settle a doubt; anything else is read only when no piece is at
    /// hand.
    pub fn new(reader: R, name: &str, options: &ReadOptions, is_file: bool) -> Self {
        Self {
            lines: LineBuffer::new(reader, options.encoding.clone(), is_file),
            builder: RowBuilder::new(options),
            state: State::Unread,
            name: name.to_owned(),
            options: options.clone(),
            has_told_encoding: false,
            row: None,
        }
    }
}

impl Reader<dyn Read + '_> {
    /// The next piece. A row with a quantity gives that many.
    pub fn next_arrival(&mut self) -> Result<Option<Arrival>, InputError> {
        if self.row.as_ref().is_none_or(|row| row.copies == 0) {
            if let Some(piece) = self.next_plain() {
                return Ok(Some(piece.into()));
            }
            self.row = self.next_row()?;
        }
        Ok(self.row.as_mut().and_then(Row::take_copy))
    }

    /// The next row. After the end or an error, the answer stays the same.
    #[inline]
    pub fn next_row(&mut self) -> Result<Option<Row>, InputError> {
        self.read_row().map_err(|error| {
            let error = error.in_file(&self.name);
            self.state = State::Failed(error.clone());
            error
        })
    }

    /// The next row, if it is a plain pair of numbers that has already arrived.
    // A call would add a sixth to the time that such a row takes.
    #[inline(always)]
    pub fn next_plain(&mut self) -> Option<Piece> {
        match &self.state {
            State::Reading(Parser::Table(table)) if table.takes_plain_lines() => {
                plain::next_piece(&mut self.lines, &mut self.builder)
            }
            _ => None,
        }
    }

    /// What messages call the input.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn total(&self) -> usize {
        self.builder.total
    }

    pub fn stock(&self) -> Stock {
        self.builder.stock()
    }

    pub fn sheet_check(&self) -> SheetCheck {
        let mut check = self.builder.sheet_check.clone();
        check.name.clone_from(&self.name);
        check
    }

    pub fn take_notices(&mut self) -> Vec<String> {
        if let Some(guess) = self.lines.first_guess()
            && !std::mem::replace(&mut self.has_told_encoding, true)
        {
            let text = format!(
                "not UTF-8, so read as Windows-1252; \
                 if `{guess}` is not in the text, pass --encoding"
            );
            self.builder.notices.add(text);
        }
        self.builder.notices.take(&self.name)
    }

    #[cfg(feature = "workbooks")]
    fn open_workbook(&mut self, archive: &[u8]) -> Result<Formatting, InputError> {
        let sheet = super::workbook::read(archive, &self.options, &mut self.builder.notices)?;
        self.name += &format!(", worksheet {}", super::error::quote(&sheet.name));
        self.builder.mark = sheet.mark;
        self.lines.hold_worksheet(sheet.text);
        Ok(sheet.formatting)
    }

    #[cfg(not(feature = "workbooks"))]
    fn open_workbook(&mut self, _: &[u8]) -> Result<Formatting, InputError> {
        Err(InputError::new(
            "this is a workbook or a zip archive, and the Cargo feature `workbooks` is off; \
             save the sheet as CSV",
        ))
    }

    fn start(&mut self) -> Result<Parser, InputError> {
        let mut formatting = None;
        if let Some(archive) = self.lines.take_archive()? {
            formatting = Some(self.open_workbook(&archive)?);
        } else if self.options.worksheet.is_some() {
            return Err(InputError::new(
                "--worksheet is for xlsx and ods workbooks, and this is not one",
            ));
        }
        let mut parser = detect(&mut self.lines, &self.options, &mut self.builder)?
            .ok_or_else(|| InputError::new("the input is empty: it has no pieces"))?;
        if let Parser::Table(table) = &mut parser {
            table.formatting = formatting;
        }
        if !matches!(parser, Parser::Json(_)) {
            let advice = "; it needs a table with a header, or JSON objects";
            self.builder
                .filter
                .check_columns()
                .map_err(|error| error.and(advice))?;
        }
        Ok(parser)
    }

    #[inline]
    fn read_row(&mut self) -> Result<Option<Row>, InputError> {
        if matches!(self.state, State::Unread) {
            self.state = State::Reading(self.start()?);
        }
        let lines = &mut self.lines;
        let builder = &mut self.builder;
        let row = match &mut self.state {
            State::Reading(Parser::Table(table)) => table.next_row(lines, builder)?,
            State::Reading(Parser::Json(json)) => json.next_row(lines, builder)?,
            State::Reading(Parser::Font(font)) => font.next_row(lines, builder)?,
            State::Reading(Parser::Document(queue)) => queue.pop(),
            State::Failed(error) => return Err(error.clone()),
            State::Unread | State::Ended => return Ok(None),
        };
        if row.is_none() {
            self.state = State::Ended;
            self.builder.finish()?;
        }
        Ok(row)
    }
}
