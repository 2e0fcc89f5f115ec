//! The worksheets of an xlsx file. calamine gives the values. Which rows are hidden, which cells
//! are merged and which formulas were never calculated is read from the XML here.

use super::archive::{Archive, damaged};
use super::budget::Budget;
use super::grid::{Content, Grid};
use crate::input::error::InputError;
use crate::input::sprites::xml::attribute;
use calamine::{Data, Reader, SheetType, SheetVisible};
use quick_xml::events::{BytesStart, Event};
use std::collections::HashMap;
use std::io::Cursor;

pub struct Xlsx<'a> {
    values: calamine::Xlsx<Cursor<&'a [u8]>>,
    archive: Archive<'a>,
    /// The part of each worksheet, by its name.
    paths: HashMap<String, String>,
    /// Whether the writer asks a spreadsheet to calculate all formulas. A writer that cannot
    /// calculate does that, and saves 0 for each.
    asks_for_calculation: bool,
}

impl<'a> Xlsx<'a> {
    pub fn open(
        bytes: &'a [u8],
        mut archive: Archive<'a>,
        budget: &mut Budget,
    ) -> Result<Self, InputError> {
        let values = calamine::Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut workbook = "xl/workbook.xml".to_owned();
        each_element(&mut archive, "_rels/.rels", &mut |element| {
            if get(element, "Type").ends_with("/officeDocument") {
                workbook = get(element, "Target");
            }
            Ok(())
        })?;
        let (folder, file) = workbook.rsplit_once('/').unwrap_or(("", &workbook));
        let mut targets = HashMap::new();
        let links = format!("{folder}/_rels/{file}.rels");
        each_element(&mut archive, &links, &mut |element| {
            targets.insert(get(element, "Id"), get(element, "Target"));
            Ok(())
        })?;
        let mut paths = HashMap::new();
        let mut asks_for_calculation = false;
        each_element(&mut archive, &workbook, &mut |element| {
            asks_for_calculation |= is_set(element, "fullCalcOnLoad");
            if element.local_name().into_inner() == "sheet"
                && let Some(target) = link_of(element).and_then(|link| targets.remove(&link))
            {
                budget.spend_on_worksheet()?;
                let start = if target.starts_with('/') { "" } else { folder };
                paths.insert(get(element, "name"), format!("{start}/{target}"));
            }
            Ok(())
        })?;
        Ok(Self {
            values,
            archive,
            paths,
            asks_for_calculation,
        })
    }

    /// The name of each worksheet, and whether it is visible.
    pub fn names(&self) -> Vec<(String, bool)> {
        let sheets = self.values.sheets_metadata().iter();
        sheets
            .filter(|sheet| sheet.typ == SheetType::WorkSheet)
            .map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible))
            .collect()
    }

    pub fn grid(&mut self, name: &str, budget: &mut Budget) -> Result<Grid, InputError> {
        let mut grid = self.scan(name, budget)?;
        // Cell by cell, since a range would fill in all the empty cells between them.
        let mut cells = self.values.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let content = content(cell.get_value().clone().into());
            grid.fill([row as usize, column as usize], [1, 1], content, budget)?;
        }
        Ok(grid)
    }

    /// A grid with all but the values.
    fn scan(&mut self, name: &str, budget: &mut Budget) -> Result<Grid, InputError> {
        let path = self.paths.get(name);
        let path = path.ok_or_else(|| damaged("a worksheet has no part"))?;
        let mut reader = self.archive.xml(path)?;
        let mut scan = Scan::default();
        let mut buffer = Vec::new();
        loop {
            buffer.clear();
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(element) => scan.enter(&element, budget)?,
                Event::Text(text) if scan.cell.is_in_value => {
                    scan.cell.saved = Some(Saved::of(&text.xml10_content()));
                }
                Event::End(element) => scan.leave(element.local_name().into_inner(), budget)?,
                Event::Eof => break,
                _ => {}
            }
        }
        // One formula with another result shows that the writer did calculate.
        if self.asks_for_calculation && !scan.has_results {
            for position in scan.zeros {
                scan.grid
                    .fill(position, [1, 1], Content::unsaved(), budget)?;
            }
        } else if self.asks_for_calculation {
            scan.grid.doubtful_zeros = scan.zeros;
        }
        Ok(scan.grid)
    }
}

fn content(value: Data) -> Content {
    match value {
        Data::Float(number) => Content::Number(number),
        Data::String(text) => Content::Text(text),
        // Spreadsheets turn a typed 1/2 into a date, whose serial number must not pass for a side.
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Content::Text(format!("{year}-{month:02}-{day:02}"))
        }
        other => Content::Text(other.to_string()),
    }
}

/// Where the scan of a worksheet stands.
#[derive(Default)]
struct Scan {
    grid: Grid,
    position: [usize; 2],
    cell: Cell,
    /// The formulas whose saved value is 0.
    zeros: Vec<[usize; 2]>,
    /// Whether a formula has another saved value.
    has_results: bool,
}

#[derive(Default)]
struct Cell {
    has_formula: bool,
    is_text: bool,
    is_in_value: bool,
    saved: Option<Saved>,
}

enum Saved {
    Zero,
    Other,
}

impl Saved {
    fn of(text: &str) -> Self {
        if text == "0" { Self::Zero } else { Self::Other }
    }
}

impl Scan {
    fn enter(&mut self, element: &BytesStart, budget: &mut Budget) -> Result<(), InputError> {
        match element.local_name().into_inner() {
            "row" => {
                if let Ok(number @ 1..) = get(element, "r").parse::<u32>() {
                    self.position[0] = number as usize - 1;
                }
                if is_set(element, "hidden") || get(element, "ht") == "0" {
                    self.grid.hide(self.position[0], 1);
                }
            }
            "c" => {
                if let Some(reference) = attribute(element, "r") {
                    self.position = position_of(&reference)?;
                }
                self.cell = Cell {
                    is_text: matches!(&*get(element, "t"), "str" | "inlineStr"),
                    ..Cell::default()
                };
            }
            "f" => self.cell.has_formula = true,
            "v" | "is" => {
                self.cell.is_in_value = true;
                // A formula may well give the empty text.
                self.cell.saved = self.cell.is_text.then_some(Saved::Other);
            }
            "mergeCell" => {
                if let Some((first, last)) = get(element, "ref").split_once(':') {
                    let first = position_of(first)?;
                    let rows = (position_of(last)?[0] + 1).saturating_sub(first[0]);
                    self.grid.merge(first, rows, budget)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn leave(&mut self, name: &str, budget: &mut Budget) -> Result<(), InputError> {
        match name {
            "row" => self.position = [self.position[0] + 1, 0],
            "v" | "is" => self.cell.is_in_value = false,
            "c" => {
                if self.cell.has_formula {
                    self.note_formula(budget)?;
                }
                self.position[1] += 1;
            }
            _ => {}
        }
        Ok(())
    }

    fn note_formula(&mut self, budget: &mut Budget) -> Result<(), InputError> {
        match self.cell.saved {
            None => (self.grid).fill(self.position, [1, 1], Content::unsaved(), budget)?,
            Some(Saved::Zero) => self.zeros.push(self.position),
            Some(Saved::Other) => self.has_results = true,
        }
        Ok(())
    }
}

/// The row and the column, from 0, of a reference such as `B7`.
fn position_of(reference: &str) -> Result<[usize; 2], InputError> {
    let digits = reference.trim_start_matches(|next: char| next.is_ascii_alphabetic());
    let letters = &reference[..reference.len() - digits.len()];
    match (digits.parse::<u32>(), letters.len()) {
        (Ok(row @ 1..), 1..=3) => {
            let letters = letters.bytes().map(|letter| letter.to_ascii_uppercase());
            let column = letters.fold(0, |sum, letter| sum * 26 + usize::from(letter - b'A') + 1);
            Ok([row as usize - 1, column - 1])
        }
        _ => Err(damaged(format!("{reference} is not a cell"))),
    }
}

fn each_element(
    archive: &mut Archive,
    path: &str,
    visit: &mut dyn FnMut(&BytesStart) -> Result<(), InputError>,
) -> Result<(), InputError> {
    let mut reader = archive.xml(path)?;
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => visit(&element)?,
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn get(element: &BytesStart, key: &str) -> String {
    attribute(element, key).unwrap_or_default()
}

fn is_set(element: &BytesStart, key: &str) -> bool {
    matches!(&*get(element, key), "1" | "true")
}

/// A sheet's `r:id`, under whatever prefix.
fn link_of(sheet: &BytesStart) -> Option<String> {
    let mut attributes = sheet.attributes();
    let mut attributes = attributes.with_checks(false).flatten();
    let link = attributes.find(|each| each.key.local_name().into_inner() == "id")?;
    Some(link.value.to_string())
}
