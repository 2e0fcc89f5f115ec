//! Holds a workbook to the limits. A few cells far apart, or one that is repeated, can span a huge
//! table.

use crate::input::error::InputError;
use crate::input::limits;

/// The worksheets, the cells and the text that have been taken so far.
#[derive(Default)]
pub struct Budget {
    worksheets: usize,
    cells: usize,
    bytes: usize,
}

impl Budget {
    pub fn spend(&mut self, cells: usize, bytes: usize) -> Result<(), InputError> {
        self.cells = self.cells.saturating_add(cells);
        if self.cells > limits::WORKBOOK_CELLS {
            return Err(too_large(
                "4 million cells, counting the empty ones between the others",
            ));
        }
        self.check_text(bytes)?;
        self.bytes += bytes;
        Ok(())
    }

    /// Refuses so many more bytes of text, if they are too many.
    pub fn check_text(&self, bytes: usize) -> Result<(), InputError> {
        if bytes > limits::DOCUMENT_BYTES - self.bytes {
            return Err(too_large("64 MiB of text"));
        }
        Ok(())
    }

    pub fn spend_on_worksheet(&mut self) -> Result<(), InputError> {
        self.worksheets += 1;
        if self.worksheets > limits::WORKSHEETS {
            return Err(too_large("10,000 worksheets"));
        }
        Ok(())
    }
}

pub fn too_large(limit: &str) -> InputError {
    InputError::new(format!(
        "the workbook is over the limit of {limit}; save the sheet as CSV"
    ))
}
