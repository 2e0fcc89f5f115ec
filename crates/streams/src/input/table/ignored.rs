//! Tells of the headings that a table's reader ignores. `unused` watches the cells below them.

use super::header::Header;
use crate::input::builder::RowBuilder;
use crate::input::columns::{Columns, SWITCHES};
use crate::input::error::{quote, quote_all};
use crate::input::notices::Notices;
use crate::input::vocabulary::Role;

impl Header {
    /// Lists the ignored columns after the first `given`, and warns of any that speaks of turning
    /// or of leaving rows out.
    pub(super) fn report_ignored(&self, columns: Columns, given: usize, builder: &mut RowBuilder) {
        let is_ignored = |&index: &usize| {
            let is_used = builder.filter.uses(index) || builder.materials.uses(index);
            !columns.uses(index) && !is_used && !self.cells.get(index).is_empty()
        };
        let ignored: Vec<usize> = (0..self.cells.len()).filter(is_ignored).collect();
        let unnamed = ignored.iter().filter(|&&index| index >= given);
        let headings: Vec<_> = unnamed.map(|&index| self.cells.get(index)).collect();
        let notices = &mut builder.notices;
        if !headings.is_empty() {
            let text = format!("ignored columns: {}", quote_all(&headings, 8));
            notices.add_at(self.line, text);
        }
        if columns.side_roles[1] == Role::Depth {
            let depth = quote(self.cells.get(columns.height));
            notices.add_at(self.line, format!("read {depth} as the second side"));
        }
        let warning = |index| self.switch_warning(columns, index, index < given);
        for text in ignored.into_iter().filter_map(warning).take(SWITCHES.len()) {
            notices.warn_at(self.line, text);
        }
    }

    /// The warning for an ignored column that may answer yes or no to something that matters.
    fn switch_warning(&self, mut columns: Columns, index: usize, is_given: bool) -> Option<String> {
        let heading = quote(self.cells.get(index));
        let has_role = |(role, _): &(Role, &str)| self.role(index) == Some(*role);
        if let Some(switch) = SWITCHES.iter().position(has_role) {
            let word = SWITCHES[switch].1;
            let text = format!("--columns ignores {heading}; to obey it, write {word} there");
            return columns.switches[switch].is_none().then_some(text);
        }
        if is_given || columns.tells_of_turning() || self.mentions(index) != Some(Role::Grain) {
            return None;
        }
        let [grain, ..] = &mut columns.switches;
        *grain = Some(index);
        Some(format!(
            "{heading} is ignored, so pieces may be turned; if a yes there forbids that, pass {}, \
             and if it allows that, write rotate in place of grain",
            columns.flag()
        ))
    }

    /// Warns of a column that is headed as a quantity, but is not read as the quantity.
    pub(super) fn report_quantity(&self, columns: Columns, is_given: bool, notices: &mut Notices) {
        let is_rival = |&index: &usize| {
            matches!(self.role(index), Some(Role::Quantity | Role::Total)) && !columns.uses(index)
        };
        let headed = Columns::beside_the_sides(&self.names).quantity;
        let heading = |index| quote(self.cells.get(index));
        let rival = (0..self.cells.len()).find(is_rival);
        let text = match (columns.quantity, headed, rival) {
            (None, Some(headed), _) if columns.sides().contains(&headed) => {
                format!(
                    "--columns reads {} as a side, so each row counts once",
                    heading(headed)
                )
            }
            (None, Some(headed), _) => format!(
                "--columns does not read {} as the quantity, so each row counts once; \
                 to read it, pass {}",
                heading(headed),
                columns.with_quantity(headed).flag()
            ),
            // Whoever chose one of two quantities with --columns knows of the other.
            (Some(used), _, Some(rival)) if !is_given || self.role(used).is_none() => format!(
                "the quantity is {}; for {}, pass {}",
                heading(used),
                heading(rival),
                columns.with_quantity(rival).flag()
            ),
            _ => return,
        };
        notices.warn_at(self.line, text);
    }
}
