//! Where files go, and how they get there without harming what is there.

use crate::RecordError;
use crate::system::{is_being_written, is_regular, open_locked, sync};
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// Where a log goes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Destination {
    /// Nothing is recorded.
    Nowhere,
    /// This path and no other.
    Exactly {
        /// The file.
        path: PathBuf,
        /// Whether a file that is there may be replaced.
        force: bool,
    },
    /// This path or, if it is taken, the first free one with a number added. Its folder is made.
    Near(PathBuf),
}

impl Destination {
    /// A file that must not exist yet.
    pub fn new_file(path: impl Into<PathBuf>) -> Self {
        Self::Exactly {
            path: path.into(),
            force: false,
        }
    }

    /// The path, if it is known before the log is made.
    pub fn path(&self) -> Option<&Path> {
        if let Self::Exactly { path, .. } = self {
            Some(path)
        } else {
            None
        }
    }

    /// Where the recording after this one goes.
    #[must_use]
    pub fn next(&self) -> Self {
        self.path()
            .map_or_else(|| self.clone(), |path| Self::Near(path.into()))
    }

    /// Fails now if writing there later would, as far as that can be known. It changes nothing.
    pub fn check(&self) -> Result<(), RecordError> {
        match self {
            Self::Nowhere => Ok(()),
            Self::Exactly { path, force: false } if path.symlink_metadata().is_ok() => {
                Err(RecordError::Exists(path.clone()))
            }
            Self::Exactly { path, .. } if is_being_written(path) => {
                Err(RecordError::Busy(path.clone()))
            }
            Self::Exactly { path, .. } => check_writable(path).map_err(RecordError::write(path)),
            Self::Near(path) => {
                let first_missing = path.ancestors().find(|each| folder_of(each).exists());
                draft_beside(first_missing.unwrap_or(path))
                    .map(drop)
                    .map_err(RecordError::write(path))
            }
        }
    }

    /// Opens the file empty, and holds a lock on it so that no other run can record there.
    pub(crate) fn claim(&self) -> Result<Option<(PathBuf, File)>, RecordError> {
        let (path, file) = match self {
            Self::Nowhere => return Ok(None),
            Self::Exactly { path, force: false } => (path.clone(), create_locked(path)),
            // It is emptied only once the lock is ours.
            Self::Exactly { path, force: true } => {
                let mut options = File::options();
                options.write(true).create(true).truncate(false);
                (path.clone(), open_locked(&mut options, path))
            }
            Self::Near(path) => create_near(path),
        };
        let file = file.map_err(|error| match error.kind() {
            ErrorKind::ResourceBusy => RecordError::Busy(path.clone()),
            _ => RecordError::write(&path)(error),
        })?;
        if is_regular(&file) {
            file.set_len(0).map_err(RecordError::write(&path))?;
        }
        Ok(Some((path, file)))
    }
}

fn create_locked(path: &Path) -> io::Result<File> {
    open_locked(File::options().write(true).create_new(true), path)
}

/// Writes a finished file beside `path` and renames it, so that a reader, a kill or a full disk
/// meets either the old file or the new one. A link is followed, and a pipe or device is written
/// to.
pub fn write_whole(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), RecordError> {
    let fill_file = |file: &File| {
        let mut output = BufWriter::with_capacity(1 << 16, file);
        fill(&mut output).and_then(|()| output.flush())
    };
    let write = || {
        if is_special(path) {
            return fill_file(&File::create(path)?);
        }
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let draft = draft_beside(&target)?;
        if let Ok(old) = target.metadata() {
            draft.as_file().set_permissions(old.permissions())?;
        }
        fill_file(draft.as_file())?;
        sync(draft.as_file())?;
        draft
            .persist(&target)
            .map(drop)
            .map_err(|failed| failed.error)
    };
    if is_being_written(path) {
        return Err(RecordError::Busy(path.into()));
    }
    write().map_err(RecordError::write(path))
}

fn is_special(path: &Path) -> bool {
    path.metadata().is_ok_and(|metadata| !metadata.is_file())
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".boxwise-");
    // An ordinary file gets what the user's umask allows; a temporary one would be private.
    let draft = builder.make_in(folder_of(path), |draft| File::create_new(draft));
    // The error would name the draft, which means nothing to the user.
    draft.map_err(|error| error.kind().into())
}

fn check_writable(path: &Path) -> io::Result<()> {
    if path.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    if !folder_of(path).is_dir() {
        return Err(io::Error::other("its folder does not exist"));
    }
    if path.is_file() {
        OpenOptions::new().write(true).open(path)?;
    }
    if is_special(path) {
        Ok(())
    } else {
        draft_beside(path).map(drop)
    }
}

fn create_near(path: &Path) -> (PathBuf, io::Result<File>) {
    if let Err(error) = fs::create_dir_all(folder_of(path)) {
        return (path.into(), Err(io::Error::other(error)));
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let (mut candidate, mut number) = (path.to_path_buf(), 1);
    loop {
        match create_locked(&candidate) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            result => return (candidate, result),
        }
        candidate.set_file_name(format!("{stem}-{number}.log"));
    }
}
