//! The names of an atlas's files, and which files are its own.

use crate::images::ImageFile;
use crate::index::{Index, Versions, parse_json, read_text};
use crate::report::Listener;
use crate::{Error, Progress, Settings};
use serde_json::Value;
use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};

/// A page that is further than this beyond the listed ones is a copy, such as `game-2025.json`.
const MOST_UNLISTED: usize = 100;

/// Which copy of the atlas a name belongs to.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stage {
    Final,
    /// The hidden copy that the index refers to while a repack replaces the pages.
    Interim,
}

/// The files of the atlas `NAME.json`, which all lie in one folder.
///
/// A file is the atlas's own if the index names it, or if it carries our mark. The marks matter
/// when a run was killed before it wrote the index, or when the index was deleted.
pub(crate) struct Files {
    index: PathBuf,
    pub(crate) stem: String,
}

impl Files {
    pub(crate) fn new(out: &Path) -> Result<Self, Error> {
        let name = out.file_name().and_then(|name| name.to_str());
        match name.and_then(|name| name.strip_suffix(".json")) {
            Some(stem) if !stem.is_empty() => Ok(Self {
                index: out.with_file_name(format!("{stem}.json")),
                stem: stem.into(),
            }),
            _ => Err(Error::BadRequest(format!(
                "the index must be named NAME.json, not {}",
                out.display()
            ))),
        }
    }

    pub(crate) fn index(&self) -> &Path {
        &self.index
    }

    pub(crate) fn folder(&self) -> &Path {
        folder_of(&self.index)
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.index.with_file_name(name)
    }

    fn page(&self, page: usize, stage: Stage, extension: &str) -> String {
        match (stage, page) {
            (Stage::Interim, _) => self.hidden(page, extension),
            (Stage::Final, 0) => format!("{}.{extension}", self.stem),
            (Stage::Final, _) => format!("{}-{page}.{extension}", self.stem),
        }
    }

    pub(super) fn hidden(&self, number: usize, extension: &str) -> String {
        format!(".{}.partial-{number}.{extension}", self.stem)
    }

    pub(crate) fn png(&self, page: usize, stage: Stage) -> String {
        self.page(page, stage, "png")
    }

    /// The first page's index has one name, since that is where readers start.
    pub(crate) fn json(&self, page: usize, stage: Stage) -> String {
        self.page(page, if page == 0 { Stage::Final } else { stage }, "json")
    }

    pub(crate) fn phaser(&self) -> String {
        format!("{}.phaser.json", self.stem)
    }

    pub(super) fn css(&self) -> String {
        format!("{}.css", self.stem)
    }

    /// Whether the path is one that this atlas would use, given enough pages and formats.
    pub(crate) fn could_name(&self, path: &Path) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let mut names = vec![self.phaser(), self.css()];
        for page in [0, number_in(&name).unwrap_or(0)] {
            for stage in [Stage::Final, Stage::Interim] {
                names.extend([self.png(page, stage), self.json(page, stage)]);
            }
        }
        let real_folder = |path: &Path| folder_of(path).canonicalize().ok();
        names.iter().any(|ours| *ours == name) && real_folder(path) == real_folder(&self.index)
    }

    /// The names in the folder, each with the number that ends its stem.
    fn numbered(&self) -> Vec<(usize, String)> {
        let entries = self.folder().read_dir().into_iter().flatten().flatten();
        let numbered = entries.filter_map(|entry| {
            let name = entry.file_name().into_string().ok()?;
            Some((number_in(&name)?, name))
        });
        let mut numbered: Vec<_> = numbered.collect();
        numbered.sort();
        numbered
    }

    /// The hidden files with these extensions that a run has left.
    pub(super) fn leftovers(&self, extensions: &[&str]) -> Vec<PathBuf> {
        let is_ours = |(number, name): &(usize, String)| {
            extensions.iter().any(|e| *name == self.hidden(*number, e))
        };
        let ours = self.numbered().into_iter().filter(is_ours);
        ours.map(|(_, name)| self.path(&name)).collect()
    }

    /// The greatest number of a page's file that has this atlas's mark, if it is above `listed`
    /// and no other file has a number between the two.
    pub(crate) fn last_unlisted_page(&self, listed: usize) -> Option<usize> {
        let is_later_page = |(page, name): &(usize, String)| {
            (listed + 1..listed + MOST_UNLISTED).contains(page)
                && *name == self.json(*page, Stage::Final)
        };
        let later = self.numbered().into_iter().filter(is_later_page);
        let marked = later.take_while(|(_, name)| self.is_marked(name));
        marked.map(|(page, _)| page).last()
    }

    /// The atlas's own files that it no longer needs, with `pages` pages.
    pub(super) fn obsolete(
        &self,
        pages: usize,
        settings: Settings,
        old: Option<&Index>,
    ) -> Vec<String> {
        let is_spare_page = |(page, name): &(usize, String)| {
            let names = [
                self.png(*page, Stage::Final),
                self.json(*page, Stage::Final),
            ];
            *page >= pages && names.contains(name)
        };
        let spare = self.numbered().into_iter().filter(is_spare_page);
        let names = (spare.map(|(_, name)| name))
            .chain((!settings.phaser).then(|| self.phaser()))
            .chain((!settings.css).then(|| self.css()));
        names.filter(|name| self.is_own(name, old)).collect()
    }

    pub(super) fn is_named_by(&self, old: Option<&Index>, name: &str) -> bool {
        let path = self.path(name);
        old.is_some_and(|old| old.files().any(|file| *file == path))
    }

    /// Whether every page of the index has the names that we would give it at this stage.
    pub(crate) fn names_pages_of(&self, index: &Index, stage: Stage) -> bool {
        index.pages.iter().enumerate().all(|(number, page)| {
            page.json == self.path(&self.json(number, stage))
                && page.image == Some(self.path(&self.png(number, stage)))
        })
    }

    /// The pages of the old index, and the pages that they stand in for.
    pub(crate) fn of_index(&self, index: &Index) -> Vec<PathBuf> {
        let mut paths: Vec<PathBuf> = index.files().cloned().collect();
        if self.names_pages_of(index, Stage::Interim) {
            for page in 0..index.pages.len() {
                let names = [self.png(page, Stage::Final), self.json(page, Stage::Final)];
                paths.extend(names.map(|name| self.path(&name)));
            }
        }
        paths
    }

    fn is_own(&self, name: &str, old: Option<&Index>) -> bool {
        let path = self.path(name);
        let is_named = old.is_some_and(|old| self.of_index(old).contains(&path));
        path.is_file() && (is_named || self.is_marked(name))
    }

    fn is_marked(&self, name: &str) -> bool {
        let (path, first) = (self.path(name), self.json(0, Stage::Final));
        if name.ends_with(".png") {
            // `game-1.png` is also the first page of an atlas named `game-1`.
            let mark = ImageFile::open(&path).ok().and_then(|f| f.page_mark());
            mark == Some(self.page_mark(name))
        } else if name.ends_with(".css") {
            read_text(&path).is_ok_and(|text| text.starts_with(super::css::MARK))
        } else {
            let json =
                Versions::read(&path).and_then(|text| parse_json::<Value>(&path, text.side(0)));
            json.is_ok_and(|json| json["meta"]["boxwise"]["part_of"] == *first)
        }
    }

    /// The text by which a page says whose it is.
    pub(super) fn page_mark(&self, name: &str) -> String {
        format!("{name} of {}", self.json(0, Stage::Final))
    }

    pub(super) fn check_replaceable(&self, name: &str, old: Option<&Index>) -> Result<(), Error> {
        let path = self.path(name);
        if path.symlink_metadata().is_err() || self.is_own(name, old) {
            return Ok(());
        }
        let cause = "it is not a file of this atlas".into();
        Err(Error::NotOurs { path, cause })
    }

    /// Waits until no other run uses the folder. The lock ends when the file is dropped or the
    /// process dies, and it leaves nothing behind. A file system without locks gives none.
    pub(crate) fn lock(&self, listener: Listener) -> Option<File> {
        let folder = open_folder(self.folder()).ok()?;
        if let Err(TryLockError::WouldBlock) = folder.try_lock() {
            listener(Progress::Waiting);
            folder.lock().ok()?;
        }
        Some(folder)
    }
}

fn folder_of(path: &Path) -> &Path {
    let parent = path.parent().filter(|parent| parent != &Path::new(""));
    parent.unwrap_or(Path::new("."))
}

/// The 2 of `game-2.png`.
fn number_in(name: &str) -> Option<usize> {
    name.rsplit_once('.')?.0.rsplit_once('-')?.1.parse().ok()
}

#[cfg(unix)]
fn open_folder(folder: &Path) -> std::io::Result<File> {
    File::open(folder)
}

/// Elsewhere a folder cannot be locked, so a temporary file stands for it.
#[cfg(not(unix))]
fn open_folder(folder: &Path) -> std::io::Result<File> {
    let real = folder.canonicalize()?;
    let hash = xxhash_rust::xxh3::xxh3_64(real.as_os_str().as_encoded_bytes());
    let path = std::env::temp_dir().join(format!("boxwise-atlas-{hash:x}.lock"));
    File::options()
        .create(true)
        .write(true)
        .truncate(false)
        .open(path)
}
