//! The zip archive that a workbook is, and the XML parts in it.

use super::budget::too_large;
use crate::input::error::InputError;
use crate::input::limits;
use std::fmt::Display;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use zip::ZipArchive;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The path of each part, as [`plain_path`] writes it.
    paths: Vec<String>,
}

impl<'a> Archive<'a> {
    /// Unpacks the archive once without keeping it, since the sizes that it states may be untrue.
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        if bytes.len() > limits::WORKBOOK_BYTES {
            return Err(too_large("128 MiB"));
        }
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut paths = Vec::new();
        let mut left = limits::WORKBOOK_BYTES as u64;
        for index in 0..zip.len() {
            let entry = zip.by_index(index).map_err(damaged)?;
            paths.push(plain_path(&String::from_utf8_lossy(entry.name_raw())));
            let size = io::copy(&mut entry.take(left + 1), &mut io::sink()).map_err(damaged)?;
            left = left
                .checked_sub(size)
                .ok_or_else(|| too_large("128 MiB unpacked"))?;
        }
        Ok(Self { zip, paths })
    }

    pub fn has(&self, path: &str) -> bool {
        self.paths.contains(&plain_path(path))
    }

    /// A reader of one part, to which `<a/>` is a start and an end.
    pub fn xml(&mut self, path: &str) -> Result<quick_xml::Reader<impl BufRead>, InputError> {
        let wanted = plain_path(path);
        let index = self.paths.iter().position(|each| *each == wanted);
        let index = index.ok_or_else(|| damaged(format!("it has no part {path}")))?;
        let part = self.zip.by_index(index).map_err(damaged)?;
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part));
        reader.config_mut().expand_empty_elements = true;
        Ok(reader)
    }
}

/// Writers differ in case and in their slashes.
fn plain_path(path: &str) -> String {
    let path = path.replace('\\', "/").to_ascii_lowercase();
    path.trim_start_matches('/').to_owned()
}

pub fn damaged(cause: impl Display) -> InputError {
    let cause: String = cause.to_string().chars().take(200).collect();
    InputError::new(format!(
        "this is a zip archive, but not an xlsx or ods workbook that can be read ({cause}); \
         unpack it, or save the sheet as CSV"
    ))
}
