use super::error::InputError;
use super::options::ReadOptions;
use super::reader::Reader;
use super::sheet_check::SheetCheck;
use super::stock::Stock;
use crate::{Arrival, Source};
use boxwise_core::BoundingBox;
use std::io::Read;

/// Pieces from standard input or a pipe. Once a piece's line has arrived, it is returned without
/// another read, so the writer may wait for the answer. Only counted layouts and documents are read
/// to their end first.
pub struct Stream<R> {
    reader: Reader<R>,
}

impl<R: Read> Stream<R> {
    /// Reads nothing yet. Messages call the input `name`.
    pub fn new(reader: R, name: &str, options: &ReadOptions) -> Self {
        Self {
            reader: Reader::new(reader, name, options, false),
        }
    }

    /// The notices since the last call, safe to print. The end of the stream may add some. Those
    /// that are warnings start with `warning: `.
    pub fn take_notices(&mut self) -> Vec<String> {
        self.reader().take_notices()
    }

    /// The unit, materials and thicknesses of the pieces so far. The piece that was returned last
    /// is among them, and in a JSON document so are those that follow it.
    pub fn stock(&self) -> Stock {
        let reader: &Reader<dyn Read + '_> = &self.reader;
        reader.stock()
    }

    /// What to warn of in the pieces so far, once the size of the sheet is known.
    pub fn sheet_check(&self) -> SheetCheck {
        let reader: &Reader<dyn Read + '_> = &self.reader;
        reader.sheet_check()
    }

    fn reader(&mut self) -> &mut Reader<dyn Read + '_> {
        &mut self.reader
    }
}

impl<R: Read> Source for Stream<R> {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        self.reader().next_arrival()
    }
}
