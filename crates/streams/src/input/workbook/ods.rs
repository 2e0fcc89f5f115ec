//! The worksheets of an ods file.
//!
//! A row or a cell may stand for thousands of copies of itself. calamine builds them all, even the
//! empty ones, and does not tell which are merged or hidden, so the XML is read here.

use super::archive::{Archive, damaged};
use super::budget::Budget;
use super::grid::{Content, Grid};
use crate::input::error::InputError;
use crate::input::sprites::xml::attribute;
use quick_xml::events::{BytesStart, Event};
use std::collections::HashSet;

pub const CONTENT: &str = "content.xml";

pub struct OdsSheet {
    pub name: String,
    pub is_visible: bool,
    pub grid: Grid,
}

pub fn read(archive: &mut Archive, budget: &mut Budget) -> Result<Vec<OdsSheet>, InputError> {
    let mut reader = archive.xml(CONTENT)?;
    let mut tables = Tables::default();
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) if is_beside_the_cells(&element) => {
                let skipped = reader.read_to_end_into(element.name(), &mut Vec::new());
                skipped.map_err(damaged)?;
            }
            Event::Start(element) => tables.enter(&element, budget)?,
            Event::End(element) => tables.leave(element.name().into_inner(), budget)?,
            Event::Text(text) => tables.add_text(&text.xml10_content(), 1, budget)?,
            Event::GeneralRef(name) => {
                let reference = format!("&{};", &*name);
                let text = quick_xml::escape::unescape(&reference).map_err(damaged)?;
                tables.add_text(&text, 1, budget)?;
            }
            Event::Eof if tables.current.is_some() => {
                return Err(damaged("it ends inside a worksheet"));
            }
            Event::Eof => return Ok(tables.finished),
            _ => {}
        }
    }
}

/// Comments, drawings and cached links have text and tables of their own.
fn is_beside_the_cells(element: &BytesStart) -> bool {
    let name = element.name().into_inner();
    name.starts_with("draw:") || matches!(name, "office:annotation" | "table:dde-links")
}

/// An attribute that counts something, and is 1 if it is left out.
fn count(element: &BytesStart, key: &str) -> Result<usize, InputError> {
    let count = attribute(element, key).map_or(Ok(1), |text| text.trim().parse());
    count.map_err(|_| damaged(format!("{key} is not a count")))
}

/// Where the reading of the tables stands.
#[derive(Default)]
struct Tables {
    finished: Vec<OdsSheet>,
    current: Option<OdsSheet>,
    /// The name of the last style, and those of the styles that hide a table.
    style: String,
    hiding_styles: HashSet<String>,
    /// The row and the column of the current cell, and how many of each it stands for.
    position: [usize; 2],
    repeats: [usize; 2],
    cell: Cell,
}

#[derive(Default)]
struct Cell {
    /// The value in its attributes, which comes before the text that it shows.
    value: Option<Content>,
    has_formula: bool,
    /// `None` until its first paragraph.
    text: Option<String>,
    is_in_paragraph: bool,
    /// How many rows it is merged over.
    rows: usize,
}

impl Tables {
    fn enter(&mut self, element: &BytesStart, budget: &mut Budget) -> Result<(), InputError> {
        let get = |key| attribute(element, key).unwrap_or_default();
        match element.name().into_inner() {
            "style:style" => self.style = get("style:name"),
            "style:table-properties" if get("table:display") == "false" => {
                self.hiding_styles.insert(std::mem::take(&mut self.style));
            }
            "table:table" => {
                budget.spend_on_worksheet()?;
                self.position = [0, 0];
                self.current = Some(OdsSheet {
                    name: get("table:name"),
                    is_visible: !self.hiding_styles.contains(&get("table:style-name")),
                    grid: Grid::default(),
                });
            }
            "table:table-row" => {
                self.repeats[0] = count(element, "table:number-rows-repeated")?;
                self.position[1] = 0;
                if matches!(&*get("table:visibility"), "collapse" | "filter")
                    && let Some(sheet) = &mut self.current
                {
                    sheet.grid.hide(self.position[0], self.repeats[0]);
                }
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.repeats[1] = count(element, "table:number-columns-repeated")?;
                self.cell = Cell {
                    value: value_of(element)?,
                    has_formula: !get("table:formula").is_empty(),
                    rows: count(element, "table:number-rows-spanned")?,
                    ..Cell::default()
                };
            }
            "text:p" => {
                self.cell.is_in_paragraph = true;
                self.add_text("\n", usize::from(self.cell.text.is_some()), budget)?;
            }
            "text:s" => self.add_text(" ", count(element, "text:c")?, budget)?,
            "text:tab" => self.add_text("\t", 1, budget)?,
            "text:line-break" => self.add_text("\n", 1, budget)?,
            _ => {}
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str, times: usize, budget: &Budget) -> Result<(), InputError> {
        if self.cell.is_in_paragraph {
            let so_far = self.cell.text.get_or_insert_default();
            budget.check_text(
                text.len()
                    .saturating_mul(times)
                    .saturating_add(so_far.len()),
            )?;
            so_far.extend(std::iter::repeat_n(text, times));
        }
        Ok(())
    }

    fn leave(&mut self, name: &str, budget: &mut Budget) -> Result<(), InputError> {
        match name {
            "text:p" => self.cell.is_in_paragraph = false,
            "table:table-cell" | "table:covered-table-cell" => {
                self.store_cell(budget)?;
                self.position[1] = self.position[1].saturating_add(self.repeats[1]);
            }
            "table:table-row" => {
                self.position[0] = self.position[0].saturating_add(self.repeats[0]);
            }
            "table:table" => self.finished.extend(self.current.take()),
            _ => {}
        }
        Ok(())
    }

    fn store_cell(&mut self, budget: &mut Budget) -> Result<(), InputError> {
        let cell = std::mem::take(&mut self.cell);
        let content = cell.value.or(cell.text.map(Content::Text));
        let content = content.or(cell.has_formula.then(Content::unsaved));
        if let (Some(content), Some(sheet)) = (content, &mut self.current) {
            sheet
                .grid
                .fill(self.position, self.repeats, content, budget)?;
            sheet.grid.merge(self.position, cell.rows, budget)?;
        }
        Ok(())
    }
}

fn value_of(cell: &BytesStart) -> Result<Option<Content>, InputError> {
    let get = |key| attribute(cell, key).filter(|text| !text.is_empty());
    // Beside an error such as `#DIV/0!`, a writer may leave a value of 0.
    let types = ["office:value-type", "calcext:value-type"];
    if types
        .into_iter()
        .any(|key| get(key).as_deref() == Some("error"))
    {
        return Ok(get("office:string-value").map(Content::Text));
    }
    if let Some(number) = get("office:value") {
        return Ok(Some(Content::Number(
            number.trim().parse().map_err(damaged)?,
        )));
    }
    let texts = [
        "office:string-value",
        "office:date-value",
        "office:time-value",
        "office:boolean-value",
    ];
    Ok(texts.into_iter().find_map(get).map(Content::Text))
}
