//! Feeds the JSON parser one byte at a time, so that it never reads past a value, and holds it to
//! the limits.

use crate::input::error::{InputError, quote};
use crate::input::limits;
use crate::input::text::Lines;
use std::cell::Cell;
use std::io::{self, Read};

/// How much of the current string or word is kept for messages.
const KEPT_BYTES: usize = 48;

#[derive(Clone, Copy, PartialEq)]
enum Inside {
    Structure,
    Text,
    Escape,
}

pub struct Bytes<'a, 'r> {
    lines: &'a mut Lines<'r>,
    /// The line of the last byte that was not a space.
    line: &'a Cell<u64>,
    inside: Inside,
    depth: usize,
    /// Whether there has been a `,` or a `:` between values, which a title in brackets lacks.
    has_seen_json: bool,
    token: [u8; KEPT_BYTES],
    previous_token: [u8; KEPT_BYTES],
    token_length: usize,
    pub failure: Option<InputError>,
}

impl<'a, 'r> Bytes<'a, 'r> {
    pub fn new(lines: &'a mut Lines<'r>, line: &'a Cell<u64>) -> Self {
        Self {
            lines,
            line,
            inside: Inside::Structure,
            depth: 0,
            has_seen_json: false,
            token: [0; KEPT_BYTES],
            previous_token: [0; KEPT_BYTES],
            token_length: 0,
            failure: None,
        }
    }

    /// Words a syntax error, with the text that the parser stopped in.
    pub fn explain(&self, error: &serde_json::Error) -> InputError {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let rest = self
            .lines
            .upcoming()
            .split(['\n', '\r'])
            .next()
            .unwrap_or_default();
        let near = self.token() + rest;
        let mut text = if error.is_eof() {
            "the JSON ends in the middle of a value; the file may be cut short".to_owned()
        } else if near.starts_with("NaN") {
            "the value `NaN` is not a number, and JSON does not allow it".to_owned()
        } else if cause == "number out of range" {
            // On its way out, the parser may have started on the next token.
            let tokens =
                [&self.token, &self.previous_token].map(|token| String::from_utf8_lossy(token));
            let mut words = tokens.iter().map(|token| token.trim_end_matches('\0'));
            let number = words.find(|word| word.parse().is_ok_and(f64::is_infinite));
            format!(
                "{} is too large",
                number.map_or("a number".to_owned(), quote)
            )
        } else if near.is_empty() {
            format!("invalid JSON: {cause}")
        } else {
            format!("invalid JSON near {}: {cause}", quote(&near))
        };
        let may_be_title = self.line.get() == 1 && !self.has_seen_json && !error.is_eof();
        if may_be_title {
            text += "; if this line is the title of a table, pass --input-format csv";
        }
        InputError::at(self.line.get(), text)
    }

    fn token(&self) -> String {
        String::from_utf8_lossy(&self.token[..self.token_length.min(KEPT_BYTES)]).into_owned()
    }

    #[inline]
    fn next(&mut self) -> Result<Option<u8>, InputError> {
        let Some(byte) = self.lines.peek_byte()? else {
            return Ok(None);
        };
        if byte > b' ' {
            self.line.set(self.lines.upcoming_number());
        }
        self.lines.pass_byte(byte);
        match (self.inside, byte) {
            (Inside::Structure, b'[' | b'{') => {
                self.depth += 1;
                self.token_length = 0;
            }
            (Inside::Structure, b']' | b'}') => self.depth = self.depth.saturating_sub(1),
            (Inside::Structure, b',' | b':') => {
                self.has_seen_json = true;
                self.token_length = 0;
            }
            (Inside::Structure, ..=b' ') => self.token_length = 0,
            (inside, _) => {
                self.inside = match (inside, byte) {
                    (Inside::Structure, b'"') | (Inside::Escape, _) => Inside::Text,
                    (Inside::Text, b'"') => Inside::Structure,
                    (Inside::Text, b'\\') => Inside::Escape,
                    _ => inside,
                };
                if self.token_length == 0 {
                    self.previous_token = std::mem::replace(&mut self.token, [0; KEPT_BYTES]);
                }
                if let Some(kept) = self.token.get_mut(self.token_length) {
                    *kept = byte;
                }
                self.token_length += 1;
            }
        }
        if self.depth > limits::JSON_DEPTH || self.token_length > limits::LINE_BYTES {
            return Err(self.excess());
        }
        Ok(Some(byte))
    }

    #[cold]
    fn excess(&self) -> InputError {
        let text = if self.depth > limits::JSON_DEPTH {
            format!(
                "the JSON is nested deeper than the limit of {} levels",
                limits::JSON_DEPTH
            )
        } else {
            format!(
                "the JSON value {} is longer than the limit of 1 MiB",
                quote(&self.token())
            )
        };
        InputError::at(self.line.get(), text)
    }
}

impl Read for Bytes<'_, '_> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(slot) = buffer.first_mut() else {
            return Ok(0);
        };
        match self.next() {
            Ok(byte) => Ok(byte.map_or(0, |byte| {
                *slot = byte;
                1
            })),
            Err(failure) => {
                self.failure.get_or_insert(failure);
                Err(io::ErrorKind::InvalidData.into())
            }
        }
    }
}
