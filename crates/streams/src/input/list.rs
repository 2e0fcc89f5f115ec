use super::error::InputError;
use super::limits;
use super::options::ReadOptions;
use super::reader::Reader;
use super::rows::{Row, Rows};
use super::sheet_check::SheetCheck;
use super::stock::Stock;
use crate::{Arrival, Source};
use boxwise_core::BoundingBox;
use std::fs::File;
use std::io::{ErrorKind, Read, Seek};
use std::path::Path;
use std::sync::Arc;

/// A smaller file cannot have more rows than the limit, since the shortest is `1 1\n`.
const HUGE_FILE_BYTES: u64 = 4 * limits::PIECES as u64;

/// Reads and checks a whole file, so that nothing is packed from a file with a fault in it.
pub fn open(path: &Path, options: &ReadOptions) -> Result<PieceList, InputError> {
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(InputError::new(
            "this is a folder, not a file; `tui atlas` packs a folder of images",
        )
        .in_file(&name));
    }
    let mut file = File::open(path).map_err(|error| {
        let cause = match error.kind() {
            ErrorKind::NotFound => "no such file".to_owned(),
            _ => format!("cannot be opened: {error}"),
        };
        InputError::new(cause).in_file(&name)
    })?;
    if file
        .metadata()
        .is_ok_and(|metadata| metadata.len() > HUGE_FILE_BYTES)
    {
        // Check it before keeping any of it, so that too many pieces are refused in little memory.
        let reader: &mut Reader<dyn Read> = &mut Reader::new(&file, &name, options, true);
        while reader.next_row()?.is_some() {}
        file.rewind()
            .map_err(|error| InputError::io(&error).in_file(&name))?;
    }
    let reader: &mut Reader<dyn Read> = &mut Reader::new(file, &name, options, true);
    let mut rows = Rows::default();
    read_all(reader, &mut rows).map_err(|error| error.in_file(reader.name()))?;
    let contents = Contents {
        rows,
        total: reader.total(),
        stock: reader.stock(),
        sheet_check: reader.sheet_check(),
        notices: reader.take_notices(),
    };
    Ok(PieceList {
        contents: Arc::new(contents),
        next_row: 0,
        row: None,
    })
}

fn read_all(reader: &mut Reader<dyn Read>, rows: &mut Rows) -> Result<(), InputError> {
    loop {
        while let Some(piece) = reader.next_plain() {
            rows.push_plain(piece)?;
        }
        match reader.next_row()? {
            Some(row) => rows.push(row)?,
            None => return Ok(()),
        }
    }
}

#[derive(Debug)]
struct Contents {
    rows: Rows,
    total: usize,
    stock: Stock,
    sheet_check: SheetCheck,
    notices: Vec<String>,
}

/// The pieces of a file. A clone shares them, and goes on from the same piece by itself.
#[derive(Clone, Debug)]
pub struct PieceList {
    contents: Arc<Contents>,
    next_row: usize,
    row: Option<Row>,
}

impl PieceList {
    /// What the user should know about how the file was read, safe to print. Notices that are
    /// warnings start with `warning: `.
    pub fn notices(&self) -> &[String] {
        &self.contents.notices
    }

    /// The unit, materials and thicknesses of the pieces, less those that `--where` left out.
    pub fn stock(&self) -> &Stock {
        &self.contents.stock
    }

    /// What to warn of, once the size of the sheet is known.
    pub fn sheet_check(&self) -> &SheetCheck {
        &self.contents.sheet_check
    }

    /// Whether any piece must not be turned. It takes constant time.
    pub fn has_grain(&self) -> bool {
        self.contents.rows.has_grain()
    }

    /// Whether any piece is a polygon. It takes constant time.
    pub fn has_polygons(&self) -> bool {
        self.contents.rows.has_polygons()
    }

    /// Each row once, with its number of copies, however far the list has been read.
    pub fn rows(&self) -> impl Iterator<Item = (Arrival, usize)> {
        (0..).map_while(|index| {
            let mut row = self.contents.rows.get(index)?;
            let copies = row.copies as usize;
            Some((row.take_copy()?, copies))
        })
    }
}

impl Source for PieceList {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        if self.row.as_ref().is_none_or(|row| row.copies == 0) {
            let rows = &self.contents.rows;
            let index = self.next_row;
            self.next_row += 1;
            if let Some(piece) = rows.get_plain(index) {
                return Ok(Some(piece.into()));
            }
            self.row = rows.get(index);
        }
        Ok(self.row.as_mut().and_then(Row::take_copy))
    }

    fn total(&self) -> Option<usize> {
        Some(self.contents.total)
    }
}
