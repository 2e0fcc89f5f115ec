//! The layouts of the literature, which start with a count and often a container. The count tells
//! them apart.

pub mod ganging;
mod summary;

use super::builder::RowBuilder;
use super::columns::Columns;
use super::error::{InputError, quote};
use super::notices::Notices;
use super::options::{Format, ReadOptions};
use super::table::{Cells, Syntax, Table};
use super::text::{Lines, Wait};
use summary::{Numbers, RowSummary};

/// So many rows that nearly fill the first piece show it to be their container.
const TILING_ROWS: usize = 4;

/// What the first two lines are.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    CountThenRow,
    CountThenContainer,
    ContainerThenCount,
}

/// The first two lines of a layout, and a summary of the lines below them.
struct Opening {
    order: Order,
    count: Numbers,
    /// The line that is not the count: the container, or else the first row.
    other: Numbers,
    below: RowSummary,
}

/// Reads the count and the container from the current line on, and stops on the first row.
pub fn start(
    lines: &mut Lines,
    options: &ReadOptions,
    builder: &mut RowBuilder,
) -> Result<Table, InputError> {
    let opening = Opening::read(lines, options)?;
    opening.check_count(options.format)?;
    let columns = opening.columns(options)?;
    if options.format.is_none() && columns == Columns::PAIR {
        opening.check_order(&mut builder.notices)?;
    }
    opening.report(&mut builder.notices);
    if options.columns.is_none() {
        opening.below.report_unused(columns, &mut builder.notices);
    }
    if opening.order != Order::CountThenRow {
        lines.advance_to_content()?;
    }
    Ok(Table::from_current_line(Syntax::Numbers(columns)))
}

impl Opening {
    /// Reads the current line and the next, and stops on that.
    fn read(lines: &mut Lines, options: &ReadOptions) -> Result<Self, InputError> {
        let mut cells = Cells::default();
        let first = Numbers::read(lines, options, &mut cells)?;
        if !lines.advance_to_content()? {
            return Err(first.fault(
                "is neither a piece nor a count with pieces below it; \
                 a piece needs a width and a height",
            ));
        }
        let second = Numbers::read(lines, options, &mut cells)?;
        let container_leads = match options.format {
            Some(format) => format == Format::PintoOliveira,
            None => first.values.len() == 2,
        };
        let (count, other) = if container_leads {
            (second, first)
        } else {
            (first, second)
        };
        let rows = count.count()?;
        let below =
            lines.look_ahead(Wait::Always, |lines| RowSummary::read(lines, options, rows))?;
        let order = match (options.format, other.values.len()) {
            _ if container_leads => Order::ContainerThenCount,
            (Some(Format::Counted), _) | (None, 3..) => Order::CountThenRow,
            (None, 2) if below.have_length(2) && below.rows != rows => Order::CountThenRow,
            _ => Order::CountThenContainer,
        };
        Ok(Self {
            order,
            count,
            other,
            below,
        })
    }

    fn check_count(&self, format: Option<Format>) -> Result<(), InputError> {
        let rows = self.below.rows + usize::from(self.order == Order::CountThenRow);
        if rows == self.count.count()? {
            return Ok(());
        }
        Err(match self.order {
            Order::CountThenRow if self.other.values.len() == 2 && format.is_none() => {
                self.count.disagreement(rows, Some(self.other.line))
            }
            Order::ContainerThenCount => {
                let error = self.count.disagreement(rows, None);
                error.and("; if it is a piece, it needs a width and a height")
            }
            _ => self.count.disagreement(rows, None),
        })
    }

    fn first_row(&self) -> Result<&Numbers, InputError> {
        let Self { other, below, .. } = self;
        match self.order {
            Order::CountThenRow if below.have_length(other.values.len()) => Ok(other),
            Order::CountThenRow => {
                Err(other.fault("does not have as many numbers as the rows below it"))
            }
            _ if other.values.len() > 2 => {
                Err(other.fault("is not a container, `W H`; check --input-format"))
            }
            _ => (below.first.as_ref()).ok_or_else(|| self.count.fault("counts no pieces")),
        }
    }

    fn columns(&self, options: &ReadOptions) -> Result<Columns, InputError> {
        let row = self.first_row()?;
        match options.columns {
            Some(columns) if columns.count == row.values.len() => Ok(columns),
            Some(Columns { count, .. }) => {
                Err(row.fault(&format!("does not have the {count} values of --columns")))
            }
            None => self.below.columns(row, options.format),
        }
    }

    /// One row too few or too many makes one layout pass for another, so the sizes must bear out
    /// the order that the count suggested.
    fn check_order(&self, notices: &mut Notices) -> Result<(), InputError> {
        let [width, height] = self.other.values[..] else {
            return Ok(());
        };
        let holds_each_row = self.below.fit_in(width, height);
        let format = match self.order {
            Order::CountThenRow if holds_each_row => {
                return self.doubt_first_row(self.below.share_of(width, height), notices);
            }
            Order::CountThenRow => return Ok(()),
            Order::CountThenContainer => Format::HopperTurton,
            Order::ContainerThenCount => Format::PintoOliveira,
        };
        // A side of 0 or less marks a strip.
        if holds_each_row || width <= 0.0 || height <= 0.0 {
            return Ok(());
        }
        Err(self.other.fault(&format!(
            "is too small for a container, and as a piece it disagrees with the count; \
             if it is a container, pass --input-format {}",
            format.name()
        )))
    }

    /// The first row holds each of the others, which cover this `share` of it.
    fn doubt_first_row(&self, share: f64, notices: &mut Notices) -> Result<(), InputError> {
        let rows = self.below.rows;
        if rows >= TILING_ROWS && (0.5..=1.0).contains(&share) {
            return Err(self.other.fault(&format!(
                "looks like a container, and then the count disagrees with the {rows} rows below \
                 it; if it is a piece, pass --input-format counted"
            )));
        }
        if rows > 0 && share <= 1.0 {
            let shown = quote(&self.other.text);
            let text = format!("read {shown} as a piece; if it is a container, a row is missing");
            notices.add_at(self.other.line, text);
        }
        Ok(())
    }

    fn report(&self, notices: &mut Notices) {
        let (numbers, meaning) = match self.order {
            Order::CountThenRow => (&self.count, "count"),
            _ => (&self.other, "container"),
        };
        let shown = quote(&numbers.text);
        let text = format!("read {shown} as the {meaning}, not as a piece");
        notices.add_at(numbers.line, text);
    }
}
