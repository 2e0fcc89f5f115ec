//! The limits that docs/input.md states.

/// Pieces in one input, counting quantities.
pub const PIECES: usize = 100_000_000;
/// Bytes in a line, a table row, or a JSON string or number.
pub const LINE_BYTES: usize = 1 << 20;
/// Lines that quoted line breaks may spread one row over.
pub const ROW_LINES: u64 = 200;
/// Bytes in a label.
pub const LABEL_BYTES: usize = 4096;
/// Lines of text above a header.
pub const TITLE_LINES: usize = 50;
/// Arrays and objects inside each other.
pub const JSON_DEPTH: usize = 64;
/// Values in a JSON array or object that is one piece.
pub const JSON_FIELDS: usize = 1000;
/// Bytes held while counting rows or searching for a decimal mark.
pub const LOOK_AHEAD_BYTES: usize = 256 << 20;
/// Bytes in an XML document, or in the cells of a workbook.
pub const DOCUMENT_BYTES: usize = 64 << 20;
/// Bytes in a workbook, both as it is and unpacked.
pub const WORKBOOK_BYTES: usize = 128 << 20;
/// Cells in a workbook, counting the empty ones before and between the others.
#[cfg(feature = "workbooks")]
pub const WORKBOOK_CELLS: usize = 4_000_000;
/// Worksheets in a workbook.
#[cfg(feature = "workbooks")]
pub const WORKSHEETS: usize = 10_000;
/// Bytes of a JSON value that are held, so that it can be read again once its list is known.
pub const REREAD_BYTES: usize = 16 << 20;
