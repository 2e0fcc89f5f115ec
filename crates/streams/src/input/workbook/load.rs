//! The cells of a workbook, through calamine.

use super::Worksheet;
use super::budget::{self, Budget};
use super::sheet::Sheet;
use crate::input::error::InputError;
use crate::input::number::Decimal;
use calamine::{Ods, Reader, SheetType, SheetVisible, Xlsx};
use std::fmt::Display;
use std::io::Cursor;

enum Kind<'a> {
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>),
    Ods(Box<Ods<Cursor<&'a [u8]>>>),
}

pub struct Workbook<'a> {
    kind: Kind<'a>,
    budget: Budget,
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        let mut archive = budget::checked_archive(bytes)?;
        let mut is_ods = false;
        for index in 0..archive.len() {
            let entry = archive.by_index(index).map_err(damaged)?;
            if entry
                .name_raw()
                .to_ascii_lowercase()
                .ends_with(b"content.xml")
            {
                is_ods |= entry.name_raw().eq_ignore_ascii_case(b"content.xml");
                budget::check_ods_tables(entry)?;
            }
        }
        let kind = if is_ods {
            Kind::Ods(Box::new(Ods::new(Cursor::new(bytes)).map_err(damaged)?))
        } else {
            Kind::Xlsx(Box::new(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?))
        };
        let workbook = Self {
            kind,
            budget: Budget::default(),
        };
        if workbook.names(|_| true).is_empty() {
            return Err(damaged("it has no worksheets"));
        }
        Ok(workbook)
    }

    /// The worksheets, in order, that `keep` takes when told whether they are visible.
    pub fn names(&self, keep: impl Fn(bool) -> bool) -> Vec<String> {
        let sheets = match &self.kind {
            Kind::Xlsx(workbook) => workbook.sheets_metadata(),
            Kind::Ods(workbook) => workbook.sheets_metadata(),
        };
        let is_kept = |sheet: &&calamine::Sheet| {
            sheet.typ == SheetType::WorkSheet && keep(sheet.visible == SheetVisible::Visible)
        };
        sheets
            .iter()
            .filter(is_kept)
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    pub fn worksheet(
        &mut self,
        name: String,
        decimal: Option<Decimal>,
    ) -> Result<Worksheet, InputError> {
        let mut sheet = Sheet::new(&mut self.budget);
        match &mut self.kind {
            // Cell by cell, since a range would fill in all the empty cells between them.
            Kind::Xlsx(workbook) => {
                let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    let (row, column) = cell.get_position();
                    sheet.add(
                        [row as usize, column as usize],
                        cell.get_value().clone().into(),
                    )?;
                }
            }
            Kind::Ods(workbook) => {
                let range = workbook.worksheet_range(&name).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    sheet.add([top as usize + row, left as usize + column], value.clone())?;
                }
            }
        }
        let (text, mark) = sheet.into_text(decimal)?;
        Ok(Worksheet { name, text, mark })
    }
}

pub fn damaged(cause: impl Display) -> InputError {
    let cause: String = cause.to_string().chars().take(200).collect();
    InputError::new(format!(
        "this is a zip archive, but not an xlsx or ods workbook that can be read ({cause}); \
         unpack it, or save the sheet as CSV"
    ))
}
