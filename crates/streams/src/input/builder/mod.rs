//! Turns the fields of any format into a checked row, and remembers what must agree across an
//! input.

mod fields;

pub use fields::too_many;

use super::columns::Columns;
use super::error::InputError;
use super::field::Field;
use super::filter::RowFilter;
use super::heading::Heading;
use super::limits;
use super::materials::Materials;
use super::measure::known_unit;
use super::notices::Notices;
use super::number::DecimalMark;
use super::options::ReadOptions;
use super::rows::Row;
use super::sheet_check::SheetCheck;
use super::stock::Stock;
use super::switches::Switches;
use super::units::Units;
use super::vocabulary::Role;
use fields::label;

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
}
