//! Hands out lines as they arrive, and lets a parser look ahead and come back.

use super::decode::Decoder;
use super::{is_blank, is_comment};
use crate::input::error::{InputError, quote};
use crate::input::limits;
use std::io::Read;

/// Whether looking ahead may read.
#[derive(Clone, Copy, PartialEq)]
pub enum Wait {
    /// It may: no piece is being held back.
    Always,
    /// Only a file may be read on. The writer of a pipe may be waiting for our answer.
    ForFile,
}

#[derive(Clone, Copy, Default)]
struct Cursor {
    /// The current line is `start..end`, and the one after it starts at `next`.
    start: usize,
    end: usize,
    next: usize,
    number: u64,
    lines_passed: u64,
    /// The last line ended in CR, so an LF at `next` belongs to it.
    after_return: bool,
}

/// The lines of any input. The parsers take this type, so that they are compiled only once.
pub type Lines<'a> = LineBuffer<dyn Read + 'a>;

/// `R` is in the last field, which lets a `&mut LineBuffer<R>` coerce to a `&mut Lines`.
pub struct LineBuffer<R: ?Sized> {
    text: String,
    cursor: Cursor,
    /// A fault at the end of `text`, reported once everything before it has been used.
    failure: Option<InputError>,
    is_file: bool,
    is_worksheet: bool,
    looking_ahead: Option<Wait>,
    /// Where [`Lines::rewind`] goes back to, for as long as the text from there on is held.
    bookmark: Option<Cursor>,
    decoder: Decoder<R>,
}

impl<R> LineBuffer<R> {
    pub fn new(reader: R, encoding: Option<String>, is_file: bool) -> Self {
        let decoder = Decoder::new(reader, encoding);
        Self {
            decoder,
            text: String::new(),
            cursor: Cursor::default(),
            failure: None,
            is_file,
            is_worksheet: false,
            looking_ahead: None,
            bookmark: None,
        }
    }
}

impl Lines<'_> {
    /// The whole input, if it is a zip archive. No line may have been asked for yet.
    pub fn take_archive(&mut self) -> Result<Option<Vec<u8>>, InputError> {
        self.decoder.take_archive()
    }

    /// Goes on with a worksheet, written as CSV, in place of the archive that was taken.
    #[cfg(feature = "workbooks")]
    pub fn hold_worksheet(&mut self, text: String) {
        (self.text, self.is_worksheet) = (text, true);
    }

    pub fn is_worksheet(&self) -> bool {
        self.is_worksheet
    }

    /// The bytes that have arrived, from the start of the next line on.
    #[inline]
    pub fn next_line_onwards(&self) -> &[u8] {
        match &self.text.as_bytes()[self.cursor.next..] {
            [b'\n', rest @ ..] if self.cursor.after_return => rest,
            rest => rest,
        }
    }

    /// Passes the next line, whose line end is the first of the `left` last bytes.
    #[inline]
    pub fn pass_line(&mut self, left: usize) {
        let end = self.text.len() - left;
        self.cursor.after_return = self.text.as_bytes()[end] == b'\r';
        self.cursor.next = end + 1;
        self.cursor.lines_passed += 1;
        self.cursor.number = self.cursor.lines_passed;
        self.leave_line();
    }

    pub fn current(&self) -> &str {
        &self.text[self.cursor.start..self.cursor.end]
    }

    /// The number of the current line, from 1.
    pub fn number(&self) -> u64 {
        self.cursor.number
    }

    /// The number of the line that the next byte is on.
    pub fn upcoming_number(&self) -> u64 {
        self.cursor.lines_passed + 1
    }

    /// The text that has arrived and has not been used.
    pub fn upcoming(&self) -> &str {
        self.text.get(self.cursor.next..).unwrap_or_default()
    }

    /// The first character that had to be taken from Windows-1252.
    pub fn first_guess(&self) -> Option<char> {
        self.decoder.first_guess
    }

    /// Moves to the next line; false if there is none.
    pub fn advance(&mut self) -> Result<bool, InputError> {
        self.leave_line();
        self.finish_line_end()?;
        self.leave_line();
        self.cursor.number = self.upcoming_number();
        self.take_line()
    }

    /// Moves to the next line that is neither blank nor a comment.
    pub fn advance_to_content(&mut self) -> Result<bool, InputError> {
        while self.advance()? {
            if !is_blank(self.current()) && !is_comment(self.current()) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Joins the next line to the current one, whose last field has an open quote.
    pub fn continue_quote(&mut self) -> Result<(), InputError> {
        self.finish_line_end()?;
        if self.upcoming_number() - self.number() < limits::ROW_LINES && self.take_line()? {
            // In a worksheet the numbers are those of its rows.
            self.cursor.lines_passed -= u64::from(self.is_worksheet);
            return Ok(());
        }
        Err(InputError::at(
            self.number(),
            format!("a quote in {} is never closed", quote(self.current())),
        ))
    }

    /// Runs `search` on the lines to come, then returns to the current one.
    pub fn look_ahead<T>(&mut self, wait: Wait, search: impl FnOnce(&mut Self) -> T) -> T {
        let cursor = self.cursor;
        let outer = self.looking_ahead.replace(wait);
        let found = search(self);
        self.cursor = cursor;
        self.looking_ahead = outer;
        found
    }

    /// Holds the text from here on, up to a limit, so that it can be read again.
    pub fn set_bookmark(&mut self) {
        self.bookmark = Some(self.cursor);
    }

    /// Goes back to the bookmark; false if its text was too long to hold.
    pub fn rewind(&mut self) -> bool {
        let bookmark = self.bookmark.take();
        self.cursor = bookmark.unwrap_or(self.cursor);
        bookmark.is_some()
    }

    /// The next byte, which stays unused.
    #[inline]
    pub fn peek_byte(&mut self) -> Result<Option<u8>, InputError> {
        while self.cursor.next == self.text.len() {
            if !self.fill()? {
                return Ok(None);
            }
        }
        Ok(Some(self.text.as_bytes()[self.cursor.next]))
    }

    /// Uses the byte that `peek_byte` gave. Lines may be taken again once a whole character is
    /// used.
    #[inline]
    pub fn pass_byte(&mut self, byte: u8) {
        let cursor = &mut self.cursor;
        cursor.lines_passed += u64::from(byte == b'\r' || (byte == b'\n' && !cursor.after_return));
        cursor.after_return = byte == b'\r';
        cursor.next += 1;
        self.leave_line();
    }

    /// The first byte of the next line after its indentation, without taking the line, which may be
    /// endless.
    pub fn peek_line_start(&mut self) -> Result<Option<u8>, InputError> {
        self.finish_line_end()?;
        self.look_ahead(Wait::Always, |lines| {
            for _ in 0..limits::LINE_BYTES {
                match lines.peek_byte()? {
                    Some(space @ (b' ' | b'\t')) => lines.pass_byte(space),
                    other => return Ok(other),
                }
            }
            Ok(None)
        })
    }

    /// All the rest of the input; `None` if that is more than `most` bytes.
    pub fn take_rest(&mut self, most: usize) -> Result<Option<&str>, InputError> {
        self.leave_line();
        while self.upcoming().len() <= most && self.fill()? {}
        Ok(Some(self.upcoming()).filter(|rest| rest.len() <= most))
    }

    #[inline]
    fn leave_line(&mut self) {
        (self.cursor.start, self.cursor.end) = (self.cursor.next, self.cursor.next);
    }

    fn finish_line_end(&mut self) -> Result<(), InputError> {
        if self.cursor.after_return
            && let Some(byte) = self.peek_byte()?
        {
            self.cursor.next += usize::from(byte == b'\n');
            self.cursor.after_return = false;
        }
        Ok(())
    }

    fn take_line(&mut self) -> Result<bool, InputError> {
        let mut length = 0;
        let line_end = loop {
            let unsearched = &self.text.as_bytes()[self.cursor.next + length..];
            let found = unsearched
                .iter()
                .position(|byte| matches!(byte, b'\n' | b'\r'));
            let line_end = found.map(|offset| unsearched[offset]);
            length += found.unwrap_or(unsearched.len());
            if self.cursor.next + length - self.cursor.start > limits::LINE_BYTES {
                let start = quote(&self.text[self.cursor.start..]);
                return Err(InputError::at(
                    self.number(),
                    format!("{start} is longer than the limit of 1 MiB a line"),
                ));
            }
            if line_end.is_some() || !self.fill()? {
                break line_end;
            }
        };
        if line_end.is_none() && (length == 0 || !self.decoder.has_ended()) {
            return Ok(false);
        }
        let cursor = &mut self.cursor;
        cursor.end = cursor.next + length;
        cursor.next = cursor.end + usize::from(line_end.is_some());
        cursor.after_return = line_end == Some(b'\r');
        cursor.lines_passed += 1;
        Ok(true)
    }

    fn drop_used_text(&mut self) {
        (self.bookmark).take_if(|bookmark| self.text.len() - bookmark.start > limits::REREAD_BYTES);
        let used = self.bookmark.unwrap_or(self.cursor).start;
        self.text.drain(..used);
        for cursor in self.bookmark.iter_mut().chain([&mut self.cursor]) {
            cursor.start -= used;
            cursor.end -= used;
            cursor.next -= used;
        }
    }

    /// Reads once; false if the input has ended or must not be read now.
    #[cold]
    fn fill(&mut self) -> Result<bool, InputError> {
        if let Some(failure) = &self.failure {
            let is_about_all = self.text.is_empty() && self.cursor.lines_passed == 0;
            return Err(if is_about_all {
                failure.clone()
            } else {
                failure.clone().on_line(self.upcoming_number())
            });
        }
        if self.decoder.has_ended() || (self.looking_ahead == Some(Wait::ForFile) && !self.is_file)
        {
            return Ok(false);
        }
        if self.looking_ahead.is_none() {
            self.drop_used_text();
        } else if self.text.len() > limits::LOOK_AHEAD_BYTES {
            return Err(InputError::new(
                "a counted layout is limited to 256 MiB; give plain `w h` lines instead",
            ));
        }
        self.failure = self.decoder.read_into(&mut self.text).err();
        Ok(true)
    }
}
