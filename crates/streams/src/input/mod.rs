//! One reader for files and standard input. It finds the format by itself, and stops where it would
//! have to guess.
//!
//! xlsx and ods workbooks need the Cargo feature `workbooks`.
//!
//! ```
//! use boxwise_core::{BoundingBox, Piece};
//! use boxwise_streams::Source;
//! use boxwise_streams::input::{ReadOptions, Stream};
//!
//! let text = "Name;Width (mm);Height (mm);Qty\nDoor;600;1200,5;2\n";
//! let mut stream = Stream::new(text.as_bytes(), "parts.csv", &ReadOptions::default());
//! let first = stream.next_piece(&BoundingBox::EMPTY)?.ok_or("no piece")?;
//! assert_eq!(first.piece, Piece::new(600.0, 1200.5)?);
//! assert_eq!(first.label.as_deref(), Some("Door"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Bytes become lines in `text`, and so does a `workbook`. `detect` picks a parser (`table`, `json`
// or one of `sprites`), whose fields become rows in `builder`. `reader` drives them for both
// `stream` and `list`.
mod answer;
mod builder;
mod columns;
mod counted;
mod detect;
mod distinct;
mod error;
mod field;
mod filter;
mod heading;
mod json;
mod limits;
mod list;
mod materials;
mod measure;
mod notices;
mod number;
mod options;
mod reader;
mod rows;
mod sheet_check;
mod size;
mod sprites;
mod stock;
mod stream;
mod switches;
mod table;
mod text;
mod typed;
mod units;
mod vocabulary;
#[cfg(feature = "workbooks")]
mod workbook;

pub use columns::Columns;
pub use error::InputError;
pub use filter::Filter;
pub use list::{PieceList, open};
pub use number::Decimal;
pub use options::{Format, ReadOptions};
pub use sheet_check::SheetCheck;
pub use stock::Stock;
pub use stream::Stream;
pub use typed::{Length, parse_length, parse_size, parse_typed};
