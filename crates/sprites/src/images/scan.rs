//! Finds the images in the folders.

use super::Exclusions;
use crate::{Error, Note};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

const EXTENSIONS: [&str; 4] = ["png", "jpg", "jpeg", "webp"];

/// An image file, and the name of its frame.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) path: PathBuf,
    /// The number of the folder that it was found in.
    pub(crate) folder: usize,
}

/// The images under `folders`, each named by its path within its folder. Links are followed, and
/// hidden files and folders are passed over. A file may stand for a folder that holds only it.
/// Other files are noted, except those that are `is_expected`.
pub(crate) fn scan(
    folders: &[PathBuf],
    exclusions: &Exclusions,
    is_expected: impl Fn(&Path) -> bool,
    notes: &mut Vec<Note>,
) -> Result<Vec<Source>, Error> {
    let mut sources = Vec::new();
    let mut others = Vec::new();
    for (number, folder) in folders.iter().enumerate() {
        for path in files_under(folder, exclusions, notes)? {
            if has_image_name(&path) {
                sources.push(Source {
                    name: name_within(folder, &path)?,
                    path,
                    folder: number,
                });
            } else if !is_expected(&path) {
                others.push(path);
            }
        }
    }
    if !others.is_empty() {
        notes.push(Note::OtherFiles(others));
    }
    Ok(sources)
}

fn files_under(
    folder: &Path,
    exclusions: &Exclusions,
    notes: &mut Vec<Note>,
) -> Result<Vec<PathBuf>, Error> {
    let root = folder.canonicalize().map_err(Error::reading(folder))?;
    let is_hidden = |entry: &walkdir::DirEntry| {
        entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
    let is_excluded = |path: &Path| exclusions.cover(within(folder, path));
    let mut walk = walk.into_iter().filter_entry(|entry| {
        let is_root = entry.depth() == 0 && entry.file_type().is_dir();
        is_root || !(is_hidden(entry) || is_excluded(entry.path()))
    });
    let mut files = Vec::new();
    while let Some(entry) = walk.next() {
        match entry {
            Ok(entry) if entry.file_type().is_file() => files.push(entry.into_path()),
            // A link to a folder above the root would bring in all of the root's neighbours.
            Ok(entry) if entry.depth() > 0 && entry.path_is_symlink() => {
                let target = entry.path().canonicalize();
                if target.is_ok_and(|target| root.starts_with(target)) {
                    walk.skip_current_dir();
                    notes.push(Note::Loop(entry.into_path()));
                }
            }
            Ok(_) => {}
            Err(error) if error.path().is_some_and(is_excluded) => {}
            Err(error) => notes.extend(pass_over(error, folder)?),
        }
    }
    Ok(files)
}

/// Passes over what cannot be an image. Anything else is an error, since a sprite that seems to be
/// gone loses its place.
fn pass_over(error: walkdir::Error, folder: &Path) -> Result<Option<Note>, Error> {
    let path = error.path().unwrap_or(folder).to_owned();
    let name = path.file_name().unwrap_or_default();
    if name.as_encoded_bytes().starts_with(b".") {
        return Ok(None);
    }
    let Some(cause) = error.into_io_error() else {
        return Ok(Some(Note::Loop(path)));
    };
    match cause.kind() {
        ErrorKind::NotFound if !has_image_name(&path) => Ok(Some(Note::OtherFiles(vec![path]))),
        ErrorKind::NotFound | ErrorKind::PermissionDenied => Err(Error::Read { path, cause }),
        // Links that point at each other have no stable kind of error.
        _ if path.is_symlink() => Ok(Some(Note::Loop(path))),
        _ => Err(Error::Read { path, cause }),
    }
}

pub(crate) fn has_image_name(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let mut known = EXTENSIONS.iter();
    known.any(|known| extension.eq_ignore_ascii_case(known))
}

/// The path within the folder, or the file's name if it stands for the folder.
fn within<'a>(folder: &Path, path: &'a Path) -> &'a Path {
    match path.strip_prefix(folder) {
        Ok(within) if within.file_name().is_some() => within,
        _ => Path::new(path.file_name().unwrap_or_default()),
    }
}

fn name_within(folder: &Path, path: &Path) -> Result<String, Error> {
    let parts = within(folder, path).iter().map(|part| part.to_str());
    let parts: Option<Vec<&str>> = parts.collect();
    let parts = parts.ok_or_else(|| Error::BadImage {
        path: path.into(),
        cause: "its name is not UTF-8, so JSON cannot hold it: rename it".into(),
    })?;
    Ok(parts.join("/"))
}
