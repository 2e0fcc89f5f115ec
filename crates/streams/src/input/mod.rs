//! One reader for files and standard input.

mod columns;
mod error;
mod options;

pub use columns::Columns;
pub use error::InputError;
pub use options::{Decimal, Format, ReadOptions};

use crate::{Arrival, Source};
use boxwise_core::{BoundingBox, Piece};
use error::quote;
use std::io::{BufRead, BufReader, Read};
use std::{fs::File, path::Path, sync::Arc};

/// Reads and checks a whole file.
pub fn open(path: &Path, options: &ReadOptions) -> Result<PieceList, InputError> {
    let name = path.display().to_string();
    let file = File::open(path).map_err(|error| InputError::new(error.to_string()).in_file(&name))?;
    let mut stream = Stream::new(file, &name, options);
    let mut pieces = Vec::new();
    while let Some(arrival) = stream.next_piece(&BoundingBox::EMPTY)? {
        pieces.push(arrival.piece);
    }
    Ok(PieceList { pieces: Arc::new(pieces), next: 0 })
}

/// The pieces of a file. Clones share them.
#[derive(Clone, Debug)]
pub struct PieceList {
    pieces: Arc<Vec<Piece>>,
    next: usize,
}

impl PieceList {
    /// What the user should know about how the file was read.
    pub fn notices(&self) -> &[String] {
        &[]
    }
}

impl Source for PieceList {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        self.next += 1;
        Ok(self.pieces.get(self.next - 1).map(|&piece| piece.into()))
    }

    fn total(&self) -> Option<usize> {
        Some(self.pieces.len())
    }
}

/// Pieces from a pipe, each as soon as its line has arrived.
pub struct Stream<R> {
    reader: BufReader<R>,
    name: String,
    line: u64,
}

impl<R: Read> Stream<R> {
    /// Reads nothing yet. Messages call the input `name`.
    pub fn new(reader: R, name: &str, _options: &ReadOptions) -> Self {
        Self { reader: BufReader::new(reader), name: name.to_owned(), line: 0 }
    }

    /// The notices since the last call.
    pub fn take_notices(&mut self) -> Vec<String> {
        Vec::new()
    }
}

impl<R: Read> Source for Stream<R> {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        for text in (&mut self.reader).lines() {
            self.line += 1;
            let text = text.map_err(|error| InputError::io(&error).in_file(&self.name))?;
            if !text.trim().is_empty() {
                let piece = parse_pair(&text).map_err(|cause| InputError::at(self.line, cause).in_file(&self.name))?;
                return Ok(Some(piece.into()));
            }
        }
        Ok(None)
    }
}

fn parse_pair(text: &str) -> Result<Piece, String> {
    let sides: Vec<_> = text.split([' ', '\t', 'x']).filter(|side| !side.is_empty()).map(str::parse).collect();
    match sides[..] {
        [Ok(width), Ok(height)] => Piece::new(width, height).map_err(|error| error.to_string()),
        _ => Err(format!("{} is not a width and a height", quote(text))),
    }
}

/// Reads what a user types, such as `3x2`, `3 2` or `3x2*10`: a piece and how many copies.
pub fn parse_typed(text: &str) -> Result<(Piece, usize), InputError> {
    let (size, copies) = text.split_once('*').unwrap_or((text, "1"));
    let copies = copies.trim().parse().map_err(|_| InputError::new(format!("{} is not a quantity", quote(copies))))?;
    Ok((parse_pair(size).map_err(InputError::new)?, copies))
}
