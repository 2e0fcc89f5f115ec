//! Why an atlas could not be built.

use crate::Size;
use std::io;
use std::path::{Path, PathBuf};

/// Why an atlas could not be built. Only [`Error::Write`] can come after a file has changed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    /// The request makes no sense, whatever the files hold.
    #[error("{0}")]
    BadRequest(String),
    /// A file or folder cannot be read.
    #[error("cannot read {}: {cause}", path.display())]
    Read { path: PathBuf, cause: io::Error },
    /// A file cannot be written. The next run mends what this one left.
    #[error("cannot write {}: {cause}", path.display())]
    Write { path: PathBuf, cause: io::Error },
    /// The folders hold no image. A mistyped folder should not empty an atlas.
    #[error("there is no PNG, JPEG or WebP image in {folders}")]
    NoImages { folders: String },
    /// An image cannot be decoded, or cannot be named.
    #[error("{}: {cause}", path.display())]
    BadImage { path: PathBuf, cause: String },
    /// An image fits on no page.
    #[error(
        "{} needs {needs} pixels, but a page's sides are at most {most}: raise --max",
        path.display()
    )]
    TooLarge {
        path: PathBuf,
        needs: Size,
        most: u32,
    },
    /// Two images would get the same name.
    #[error(
        "{} and {} would both be named {name:?}: rename one, or give a folder that holds both",
        first.display(),
        second.display()
    )]
    NameClash {
        name: String,
        first: PathBuf,
        second: PathBuf,
    },
    /// The index cannot be understood, so it is not replaced.
    #[error(
        "{} is damaged or is no atlas index: {cause}. Restore it, or choose another --out",
        path.display()
    )]
    BadIndex { path: PathBuf, cause: String },
    /// The index can be read, but its layout cannot be kept.
    #[error("{}: {cause}. Mend or restore it, or pack afresh with --repack", path.display())]
    BadLayout { path: PathBuf, cause: String },
    /// A setting cannot be changed while the sprites stay where they are.
    #[error(
        "{flag} would have to move sprites of {}: {cause}. Add --repack to allow that",
        path.display()
    )]
    NeedsRepack {
        path: PathBuf,
        flag: String,
        cause: String,
    },
    /// Two branches that were merged changed one hand-written field in different ways.
    #[error(
        "{}: the merged branches disagree on {field}: one has {ours} and the other {theirs}. \
         Edit the file so that they agree, and run this again",
        path.display()
    )]
    Conflict {
        path: PathBuf,
        field: String,
        ours: String,
        theirs: String,
    },
    /// The folders look wrong. See [`Request::refuse_losses`](crate::Request::refuse_losses).
    #[error(
        "{} would lose {loss}. Check the folders, or add --force if that is what you want",
        path.display()
    )]
    NeedsForce { path: PathBuf, loss: String },
    /// Something else has a name that the atlas needs.
    #[error(
        "{} is in the way: {cause}. Move it, or choose another --out",
        path.display()
    )]
    NotOurs { path: PathBuf, cause: String },
}

impl Error {
    pub(crate) fn reading(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::Read {
            path: path.into(),
            cause,
        }
    }

    pub(crate) fn writing(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::Write {
            path: path.into(),
            cause,
        }
    }
}
