//! JSON and JSON Lines. Both are a series of values, each of them a piece or a list of pieces.

mod bytes;
mod collector;
mod keys;
mod object;
mod polygon;
mod scalar;
mod tree;
mod walk;

use super::builder::RowBuilder;
use super::columns::Columns;
use super::error::{InputError, quote};
use super::options::{Format, ReadOptions};
use super::rows::{Row, RowQueue};
use super::text::{Lines, Wait, is_blank, is_comment, trim};
use bytes::Bytes;
use collector::Collector;
use keys::Keys;
use serde::de::DeserializeSeed;
use std::cell::Cell;
use walk::{Context, Node};

/// How far into a line that starts with `[` a word is looked for.
const TITLE_BYTES: usize = 200;

pub struct Json {
    /// The rows of the last value.
    queue: RowQueue,
    keys: Keys,
    columns: Option<Columns>,
    top: Context,
}

impl Json {
    pub fn new(options: &ReadOptions) -> Self {
        let top = if options.format == Some(Format::JsonLines) {
            Context::Piece
        } else {
            Context::Top
        };
        Self {
            queue: RowQueue::default(),
            keys: Keys::default(),
            columns: options.columns,
            top,
        }
    }

    pub fn next_row(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        loop {
            if let Some(row) = self.queue.pop() {
                return Ok(Some(row));
            }
            if !find_value(lines)? {
                return Ok(None);
            }
            self.read_value(lines, builder)?;
        }
    }

    /// Reads one value. If its pieces turn out to be under an unknown key, it is read again.
    fn read_value(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<(), InputError> {
        let first_line = lines.upcoming_number();
        lines.set_bookmark();
        let outcome = self.walk(lines, builder);
        match self.keys.found_list.take() {
            Some(key) if lines.rewind() => {
                let text = || format!("read {} as the list of pieces", quote(&key));
                builder
                    .notices
                    .add_repeating("unknown lists", first_line, text);
                self.keys.take_as_list(key);
                self.walk(lines, builder)
            }
            _ => outcome,
        }
    }

    fn walk(&mut self, lines: &mut Lines, builder: &mut RowBuilder) -> Result<(), InputError> {
        self.queue = RowQueue::default();
        let line = Cell::new(lines.upcoming_number());
        let mut bytes = Bytes::new(lines, &line);
        let rows = &mut self.queue.rows;
        let mut collector = Collector::new(builder, rows, &mut self.keys, self.columns, &line);
        let node = Node {
            collector: &mut collector,
            context: self.top,
            name: None,
        };
        match node.deserialize(&mut serde_json::Deserializer::from_reader(&mut bytes)) {
            Ok(_) => Ok(()),
            Err(error) => {
                let failure = collector.failure.or(bytes.failure.take());
                Err(failure.unwrap_or_else(|| bytes.explain(&error)))
            }
        }
    }
}

/// Whether the next line starts JSON. A title in brackets, such as `[Parts]`, does not.
pub fn starts_next(lines: &mut Lines) -> Result<bool, InputError> {
    match lines.peek_line_start()? {
        Some(b'[') => {}
        other => return Ok(other == Some(b'{')),
    }
    lines.look_ahead(Wait::Always, |lines| {
        let mut start = Vec::new();
        while start.len() < TITLE_BYTES
            && let Some(byte) = lines.peek_byte()?
            && !matches!(byte, b'"' | b'{' | b',' | b'\n' | b'\r')
        {
            lines.pass_byte(byte);
            start.push(byte);
        }
        let start = String::from_utf8_lossy(&start);
        let is_json = |word: &str| {
            !word.contains(char::is_alphabetic)
                || word.parse::<f64>().is_ok()
                || matches!(word, "null" | "true" | "false")
        };
        Ok(start.split(['[', ']', ' ', '\t']).all(is_json))
    })
}

/// Moves to the next array or object, past spaces, commas and comment lines.
fn find_value(lines: &mut Lines) -> Result<bool, InputError> {
    while let Some(byte) = lines.peek_byte()? {
        match byte {
            b'[' | b'{' => return Ok(true),
            b' ' | b'\t' | b'\n' | b'\r' | b',' => lines.pass_byte(byte),
            _ if lines.advance()? && !is_blank(lines.current()) && !is_comment(lines.current()) => {
                let text = quote(trim(lines.current()));
                return Err(InputError::at(
                    lines.number(),
                    format!("{text} is not a JSON array or object"),
                ));
            }
            _ => {}
        }
    }
    Ok(false)
}
