//! Turns the fields of any format into a checked row, and remembers what must agree across an
//! input.

use super::columns::Columns;
use super::error::{InputError, quote};
use super::field::{Field, Value, unsaved_formula};
use super::filter::RowFilter;
use super::heading::Heading;
use super::limits;
use super::materials::Materials;
use super::measure::{Measure, known_unit};
use super::notices::Notices;
use super::number::DecimalMark;
use super::options::ReadOptions;
use super::rows::Row;
use super::sheet_check::SheetCheck;
use super::size::Size;
use super::stock::Stock;
use super::switches::Switches;
use super::text::trim;
use super::units::Units;
use super::vocabulary::{Role, is_in, without_counting_word, words};
use boxwise_core::{Piece, SizeError};
use std::sync::Arc;

/// Builds the rows of one input, whatever its format, and holds what is known of it so far.
pub struct RowBuilder {
    pub mark: DecimalMark,
    pub notices: Notices,
    pub filter: RowFilter,
    pub units: Units,
    /// The table's headings, for messages.
    pub headings: Vec<String>,
    /// The pieces so far, counting quantities.
    pub total: usize,
    pub whole_only: bool,
    pub materials: Materials,
    pub sheet_check: SheetCheck,
    switches: Switches,
    /// The rows so far that had no copies.
    unwanted_rows: usize,
}

impl RowBuilder {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            mark: options
                .decimal
                .map_or(DecimalMark::Unknown, DecimalMark::Given),
            notices: Notices::default(),
            filter: RowFilter::new(&options.filters),
            units: Units::default(),
            headings: Vec::new(),
            total: 0,
            whole_only: options.whole_only,
            materials: Materials::default(),
            sheet_check: SheetCheck::default(),
            switches: Switches::default(),
            unwanted_rows: 0,
        }
    }

    /// The row that `field` gives by column; `None` if it is switched off or its quantity is 0.
    #[inline]
    pub fn row<'a>(
        &mut self,
        columns: &Columns,
        field: impl Fn(usize) -> Field<'a>,
    ) -> Result<Option<Row>, InputError> {
        let line = field(columns.width).1;
        self.row_around(columns, &field, line, |builder, has_grain| {
            let mut row = Row::plain(builder.piece(columns, &field)?);
            row.has_grain = has_grain;
            Ok(row)
        })
    }

    /// The same, with the shape from `shape`, which is told whether it has a grain.
    #[inline]
    pub fn row_around<'a>(
        &mut self,
        columns: &Columns,
        field: &impl Fn(usize) -> Field<'a>,
        line: u64,
        shape: impl FnOnce(&mut Self, bool) -> Result<Row, InputError>,
    ) -> Result<Option<Row>, InputError> {
        if !self.switches.is_enabled(columns, field, &mut self.notices) {
            return Ok(None);
        }
        let copies = match columns.quantity {
            Some(index) => self
                .copies(field(index), columns.is_quantity_loose)
                .map_err(|error| self.in_column(error, index))?,
            None => 1,
        };
        if copies == 0 {
            return Ok(None);
        }
        let has_grain = self.switches.has_grain(columns, field, &mut self.notices);
        let mut row = shape(self, has_grain)?;
        self.total += copies as usize;
        if self.total > limits::PIECES {
            let reason = format!("this row brings the total to {}", self.total);
            return Err(too_many(&reason).on_line(line));
        }
        row.copies = copies;
        row.label = columns
            .label
            .map_or(Ok(None), |index| label(field(index)))?;
        self.materials.note_row(|index| field(index).0.text());
        // Bare pairs are not how anyone lists their stock.
        if columns.count > 2 || !self.headings.is_empty() {
            self.sheet_check.note_row(&row, columns, line);
        }
        Ok(Some(row))
    }

    /// Finds the columns of `--where` and of materials among the headings of the rows to come.
    pub fn find_columns<'a>(
        &mut self,
        names: &[Heading],
        third_side: Option<usize>,
        text: impl Fn(usize) -> &'a str,
    ) {
        self.filter.find_columns(names.len(), &text);
        let roles = (0..names.len()).map(|index| match third_side {
            Some(third) if third == index => Some(Role::Thickness),
            _ => names[index].role,
        });
        self.materials.find_columns(roles, text, &self.filter);
    }

    /// The unit, materials and thicknesses of the rows so far.
    pub fn stock(&self) -> Stock {
        let unit = self.units.unit().map(|unit| ("unit", unit));
        Stock::from_entries(self.materials.entries().chain(unit))
    }

    /// Refuses sides whose headings give different units.
    pub fn agree_on_units(
        &mut self,
        columns: &Columns,
        names: &[Heading],
        line: u64,
    ) -> Result<(), InputError> {
        let units = columns
            .sides()
            .map(|index| names.get(index)?.unit.as_deref());
        // The same unknown word on both sides, as in `Length (raw)`, is no unit.
        if units[0] == units[1] && units[0].and_then(known_unit).is_none() {
            return Ok(());
        }
        units
            .into_iter()
            .flatten()
            .try_for_each(|unit| self.units.declare(unit, line))
    }

    /// Gives the last notices, and refuses an input without pieces.
    pub fn finish(&mut self) -> Result<(), InputError> {
        self.notices.finish();
        self.units.finish(&mut self.notices);
        self.switches.finish(&mut self.notices);
        self.filter.finish(&mut self.notices);
        self.materials.finish(&mut self.notices);
        self.filter.check_columns()?;
        let cause = match (self.total, self.switches.disabled_rows, self.unwanted_rows) {
            (1.., ..) => return Ok(()),
            (0, 1.., _) => {
                "no row is enabled, so there are no pieces; to pack them all, write - for that column in --columns"
            }
            (0, 0, 1..) => {
                "every quantity is 0, so there are no pieces; if the quantity is in another column, name that with --columns"
            }
            (0, 0, 0) => "the list is empty: it has no pieces",
        };
        Err(self.filter.why_empty().unwrap_or(InputError::new(cause)))
    }

    #[inline]
    fn piece<'a>(
        &mut self,
        columns: &Columns,
        field: &impl Fn(usize) -> Field<'a>,
    ) -> Result<Piece, InputError> {
        let mut sides = columns.sides().map(field);
        let line = sides[0].1;
        let mut last_unit = None;
        if columns.has_size() {
            (sides, last_unit) = self.split_size(sides[0], columns)?;
        }
        let mut side = |which: usize| {
            let side = self.side(columns.side_nouns()[which], sides[which]);
            side.map_err(|error| self.in_column(error, columns.sides()[which]))
        };
        let ((width, width_unit), (height, height_unit)) = (side(0)?, side(1)?);
        let unit = columns
            .unit
            .and_then(|index| known_unit(&field(index).0.text()));
        // In `800x720x19 mm`, the one unit stands for all three numbers.
        let width_unit = width_unit.or(height_unit).or(last_unit);
        self.units.note_row([width_unit, height_unit, unit], line)?;
        Ok(Piece::clamped(width, height))
    }

    /// The two sides in a cell that holds a whole size, and the unit of its thickness.
    fn split_size<'a>(
        &mut self,
        field @ (value, line): Field<'a>,
        columns: &Columns,
    ) -> Result<([Field<'a>; 2], Option<&'static str>), InputError> {
        let size = match value {
            Value::Text(text) => Size::of(text, columns.thickness_index),
            Value::Number(_) => None,
        };
        let cause = "is not a width and a height, such as `600x400`, or `600x400x18` with the \
                     thickness last";
        let Size { sides, thickness } = size.ok_or_else(|| fault("size", field, cause))?;
        if let Some(thickness) = thickness {
            if self.materials.in_sizes.all().is_empty() {
                let [x, y] = sides;
                let size = quote(&value.text());
                let text = format!("read {size} as {x} x {y}, with a thickness of {thickness}");
                if columns.quantity.or(columns.thickness_index).is_some() {
                    self.notices.add_at(line, text);
                } else {
                    let advice = "if that is a quantity, give it a column `qty`";
                    self.notices.warn_at(line, format!("{text}; {advice}"));
                }
            }
            self.materials.in_sizes.add(thickness);
        }
        let unit = thickness.and_then(|thickness| Measure::of(thickness)?.unit);
        Ok((sides.map(|text| (Value::Text(text), line)), unit))
    }

    /// What a message calls a column of the table.
    pub fn column_name(&self, index: usize) -> String {
        match self.headings.get(index).filter(|text| !text.is_empty()) {
            Some(heading) => quote(heading),
            None => format!("column {}", index + 1),
        }
    }

    /// Names the column, unless its heading is the word that the message uses.
    #[cold]
    fn in_column(&self, error: InputError, index: usize) -> InputError {
        let is_evident = |heading: &str| {
            let word = words(heading).concat();
            word.is_empty() || is_in("width w height h length l qty quantity", &word)
        };
        match self.headings.get(index) {
            Some(heading) if !is_evident(heading) => {
                error.and(&format!(" (column {})", quote(heading)))
            }
            _ => error,
        }
    }

    #[inline]
    fn number(
        &mut self,
        what: &str,
        (value, line): Field,
    ) -> Result<(f64, Option<&'static str>), InputError> {
        let text = match value {
            Value::Text(text) => trim(text),
            Value::Number(number) => return Ok((number.as_f64().unwrap_or(f64::NAN), None)),
        };
        match Measure::of(text) {
            Some(Measure { numeral, unit }) => {
                let value = self.mark.value(numeral, text, line, &mut self.notices);
                Ok((value.map_err(|error| error.on_line(line))?, unit))
            }
            None if text.is_empty() => Err(InputError::at(line, format!("the {what} is missing"))),
            None if text.starts_with('=') => {
                Err(unsaved_formula(&format!("the {what}")).on_line(line))
            }
            None => Err(fault(what, (value, line), "is not a number")),
        }
    }

    #[inline]
    fn side(
        &mut self,
        what: &str,
        field: Field,
    ) -> Result<(f64, Option<&'static str>), InputError> {
        let (side, unit) = self.number(what, field)?;
        let cause = match Piece::check_side(side) {
            Ok(side) if self.whole_only && side.fract() != 0.0 => {
                "is not a whole number, which --snap needs"
            }
            Ok(side) => return Ok((side, unit)),
            Err(SizeError::Zero) => "is zero; sides must be positive",
            Err(SizeError::Negative(_)) => "is negative; sides must be positive",
            Err(SizeError::TooSmall(_)) => "is too small; the least side is 1e-9",
            Err(SizeError::TooLarge(_)) => "is too large; the greatest side is 1e12",
            Err(_) => "is not a number (NaN); sides must be positive",
        };
        Err(fault(what, field, cause))
    }

    fn copies(&mut self, (value, line): Field, is_loose: bool) -> Result<u32, InputError> {
        let field = match value {
            Value::Text(text) if is_loose && known_unit(trim(text)).is_some() => return Ok(1),
            Value::Text(text)
                if trim(text).is_empty()
                    || (is_loose && trim(text).starts_with(char::is_alphabetic)) =>
            {
                self.notices
                    .add_repeating("rows without a quantity", line, || match trim(text) {
                        "" => "the quantity is missing, so the row counts once".to_owned(),
                        word => {
                            format!("{} is not a quantity, so the row counts once", quote(word))
                        }
                    });
                return Ok(1);
            }
            Value::Text(text) => (Value::Text(without_counting_word(trim(text))), line),
            Value::Number(_) => (value, line),
        };
        let (copies, unit) = self.number("quantity", field)?;
        if copies > limits::PIECES as f64 {
            let reason = format!("the quantity is {}", quote(&value.text()));
            return Err(too_many(&reason).on_line(line));
        } else if copies < 0.0 {
            return Err(fault("quantity", field, "is negative"));
        } else if copies.fract() != 0.0 || unit.is_some() {
            let cause = "is not a whole number; if this column is not the quantity, write - for it in --columns";
            return Err(fault("quantity", field, cause));
        } else if copies == 0.0 {
            self.unwanted_rows += 1;
            let text = || "skipped a row of quantity 0".to_owned();
            self.notices.add_repeating("rows of quantity 0", line, text);
        }
        Ok(copies as u32)
    }
}

fn label(field: Field) -> Result<Option<Arc<str>>, InputError> {
    let text = field.0.text();
    if text.len() > limits::LABEL_BYTES {
        let cause = format!("is longer than the limit of {} bytes", limits::LABEL_BYTES);
        return Err(fault("label", field, &cause));
    }
    Ok((!text.is_empty()).then(|| text.into()))
}

#[cold]
fn fault(what: &str, (value, line): Field, cause: &str) -> InputError {
    InputError::at(line, format!("the {what} {} {cause}", quote(&value.text())))
}

pub fn too_many(reason: &str) -> InputError {
    InputError::new(format!("{reason}, but the limit is 100 million pieces"))
}
