//! Writes files under hidden names, and renames them only once all are whole.

use super::Files;
use crate::report::Listener;
use crate::{Error, Progress};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const UNFINISHED: &str = "tmp";

/// Renames that are still to be made. If it is dropped before `finish`, the atlas is as it was.
pub(super) struct Commit<'a> {
    files: &'a Files,
    prepared: usize,
    renames: Vec<(PathBuf, PathBuf)>,
}

impl<'a> Commit<'a> {
    /// The caller holds the folder's lock, so unfinished files can only be a dead run's.
    pub(super) fn new(files: &'a Files) -> Self {
        sweep(files, &[UNFINISHED]);
        Self {
            files,
            prepared: 0,
            renames: Vec::new(),
        }
    }

    /// Writes what is to become the file `name`, and says where it is meanwhile.
    pub(super) fn prepare(
        &mut self,
        name: &str,
        write: impl FnOnce(&mut File) -> io::Result<()>,
    ) -> Result<PathBuf, Error> {
        let target = self.files.path(name);
        let path = self
            .files
            .path(&self.files.hidden(self.prepared, UNFINISHED));
        self.prepared += 1;
        let written = File::create_new(&path).and_then(|mut file| {
            write(&mut file)?;
            if let Ok(old) = target.metadata() {
                // Some file systems have no permissions to keep.
                let _ = file.set_permissions(old.permissions());
            }
            // Without this, a power cut could leave the new name on an empty file.
            boxwise_record::sync(&file)
        });
        written.map_err(Error::writing(&target))?;
        Ok(path)
    }

    pub(super) fn rename(&mut self, prepared: PathBuf, name: &str) {
        self.renames.push((prepared, self.files.path(name)));
    }

    pub(super) fn text(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let prepared = self.prepare(name, |file| file.write_all(text.as_bytes()))?;
        self.rename(prepared, name);
        Ok(())
    }

    pub(super) fn copy(&mut self, from: &Path, name: &str) -> Result<(), Error> {
        let copy = |file: &mut File| io::copy(&mut File::open(from)?, file).map(drop);
        let prepared = self.prepare(name, copy)?;
        self.rename(prepared, name);
        Ok(())
    }

    /// Makes the renames in their order, and then deletes what nothing refers to any more.
    pub(super) fn finish(self, obsolete: &[String], listener: Listener) -> Result<(), Error> {
        for (from, to) in &self.renames {
            fs::rename(from, to).map_err(Error::writing(to))?;
            listener(Progress::Committed);
        }
        for path in obsolete.iter().map(|name| self.files.path(name)) {
            fs::remove_file(&path).map_err(Error::writing(&path))?;
            listener(Progress::Committed);
        }
        sweep(self.files, &["png", "json"]);
        Ok(())
    }
}

impl Drop for Commit<'_> {
    fn drop(&mut self) {
        sweep(self.files, &[UNFINISHED]);
    }
}

/// Deletes hidden files of ours. One that stays does no harm, and the next run tries again.
fn sweep(files: &Files, extensions: &[&str]) {
    for path in files.leftovers(extensions) {
        let _ = fs::remove_file(path);
    }
}
