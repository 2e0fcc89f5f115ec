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
