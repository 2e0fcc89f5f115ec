//! What a worksheet shows beyond the text of its cells: merges, hidden rows and formulas.

use super::cells::Cells;
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::InputError;
use crate::input::field::{UNSAVED, unsaved_formula};
use crate::input::notices::Notices;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;

/// A cell is known by its line and its column's index.
#[derive(Default)]
pub struct Formatting {
    /// The cells that a merged cell above them covers, with the text of that.
    pub merged: BTreeMap<(u64, usize), Arc<str>>,
    /// In rising order.
    pub hidden_lines: Vec<Range<u64>>,
    /// Formulas whose saved value is 0, which their writer may not have calculated.
    pub doubtful_zeros: BTreeSet<(u64, usize)>,
}

impl Formatting {
    /// Gives a row the text of the merged cells that cover it. A row with no side, quantity or
    /// label of its own is only the lower half of the row above, and is left as it is.
    pub fn fill_merged(&self, line: u64, columns: &Columns, cells: &mut Cells) {
        let covered = self.merged.range((line, 0)..=(line, usize::MAX));
        let Some(((_, last), _)) = covered.last() else {
            return;
        };
        let merged = |index| self.merged.get(&(line, index));
        let is_own = |index| merged(index).is_none() && !cells.get(index).is_empty();
        if columns.numbers().chain(columns.label).any(is_own) {
            let own = std::mem::take(cells);
            for index in 0..own.len().max(last + 1) {
                cells.push(merged(index).map_or(own.get(index), |text| text));
            }
        }
    }

    /// Refuses a formula with no saved value in a column that `is_needed`.
    pub fn refuse_unsaved(
        cells: &Cells,
        is_needed: impl Fn(usize) -> bool,
        builder: &RowBuilder,
    ) -> Result<(), InputError> {
        match (0..cells.len()).find(|&index| cells.get(index) == UNSAVED && is_needed(index)) {
            Some(index) => Err(unsaved_formula(&builder.column_name(index))),
            None => Ok(()),
        }
    }

    /// Empties the cells that are formulas with no saved value. The counts do not depend on them.
    pub fn clear_unsaved(
        cells: &mut Cells,
        line: u64,
        columns: &Columns,
        builder: &mut RowBuilder,
    ) {
        if !cells.iter().any(|cell| cell == UNSAVED) {
            return;
        }
        let whole = std::mem::take(cells);
        for (index, cell) in whole.iter().enumerate() {
            let is_unsaved = cell == UNSAVED;
            cells.push(if is_unsaved { "" } else { cell });
            if is_unsaved && (columns.uses(index) || builder.materials.uses(index)) {
                let column = builder.column_name(index);
                (builder.notices).warn_repeating("formulas with no saved value", line, || {
                    format!("{column} holds a formula with no saved value, so it counts as blank")
                });
            }
        }
    }

    /// Warns if a 0 that decides about the row may stand for a formula's true value.
    pub fn report_zeros(&self, line: u64, columns: &Columns, notices: &mut Notices) {
        let mut zeros = self.doubtful_zeros.range((line, 0)..=(line, usize::MAX));
        if zeros.any(|&(_, index)| columns.uses(index)) {
            notices.warn_repeating("formulas that give 0", line, || {
                "a formula's saved value is 0, but it may never have been calculated; \
                 recalculate the file in a spreadsheet program, and save it"
                    .to_owned()
            });
        }
    }

    /// Warns if the user may not expect the pieces of this row, or so many.
    pub fn report_pieces(&self, line: u64, columns: &Columns, notices: &mut Notices) {
        let ranges = &self.hidden_lines;
        let next = ranges.partition_point(|lines| lines.end <= line);
        if ranges.get(next).is_some_and(|lines| lines.contains(&line)) {
            notices.warn_repeating("hidden rows that are packed", line, || {
                format!(
                    "row {line} is hidden in the spreadsheet, but it is packed; \
                     to leave it out, delete it or choose the rows with --where"
                )
            });
        }
        if columns
            .quantity
            .is_some_and(|index| self.merged.contains_key(&(line, index)))
        {
            notices.warn_repeating("rows with a merged quantity", line, || {
                "the quantity is one merged cell with the row above, and each row gets that many pieces"
                    .to_owned()
            });
        }
    }
}
