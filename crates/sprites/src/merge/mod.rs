//! Reads an atlas's index, and puts it together again if a merge has left it in two versions.
//!
//! The files in the folder give the two sides, so an edit made after the merge counts. The common
//! ancestor comes from git, and tells which side changed what. Frames may still overlap in the
//! result: the layout settles that, once it is known which images there are.

mod frames;
mod git;
mod pages;

use crate::animations::forget_generated;
use crate::index::{Index, Versions, bad_index, further_pages};
use crate::output::{Files, Stage};
use crate::{Error, layout};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// The file of a page, unless it is missing.
struct PageFile {
    path: PathBuf,
    text: Option<Versions>,
}

/// The versions of an index that are to become one.
struct Sides {
    /// One, or ours and theirs. All have the same pages.
    sides: Vec<Index>,
    ancestor: Option<Index>,
    /// How many of the pages the first one lists. One branch may have dropped a later page while
    /// the other changed it, and then git leaves its file.
    listed: usize,
    /// Whether such a page is part of the merge. If not, a killed run or a checkout left it, and
    /// the listed pages have the last word.
    merges_unlisted: bool,
}

/// The index, if there is one. A repack can do without a page that is missing.
pub(crate) fn read_index(files: &Files, repack: bool) -> Result<Option<Index>, Error> {
    if files.index().symlink_metadata().is_err() {
        return Ok(None);
    }
    let (pages, listed) = read_pages(files, repack)?;
    let in_conflict = |page: &&PageFile| page.text.as_ref().is_some_and(Versions::is_conflict);
    let conflicts: Vec<String> = pages
        .iter()
        .filter(in_conflict)
        .map(PageFile::name)
        .collect();
    let count = if conflicts.is_empty() { 1 } else { 2 };
    let side = |side| parse(&pages, |text| Some(text.side(side)));
    let mut sides = (0..count)
        .map(side)
        .collect::<Result<Vec<Index>, Error>>()?;
    if sides.iter().any(|side| side.state.is_none()) {
        let cause = "it is another tool's, and has a merge conflict";
        return match count {
            1 => Ok(sides.pop()),
            _ => Err(bad_index(files.index(), cause)),
        };
    }
    forget_generated(&mut sides, &files.stem);
    if count == 1 && listed == pages.len() && !looks_merged(&sides[0]) {
        return Ok(sides.pop());
    }

    let names: Vec<String> = pages.iter().map(PageFile::name).collect();
    let git = git::Ancestor::find(files.folder(), &names);
    let from_git = git
        .as_ref()
        .and_then(|git| ancestor_in_git(git, files.index()));
    let mut ancestor = from_git.or_else(|| ancestor_in_markers(&pages));
    forget_generated(ancestor.as_mut_slice(), &files.stem);
    let is_unmerged = |name: &String| git.as_ref().is_some_and(|git| git.is_unmerged(name));
    let sides = Sides {
        merges_unlisted: count > 1 || names.iter().any(is_unmerged),
        sides,
        ancestor,
        listed,
    };
    let names_in = |index: &Index| index.entries.iter().map(|e| e.name.clone()).collect();
    Ok(Some(Index {
        state: Some(sides.state()?),
        is_multiatlas: false,
        pages: sides.pages()?,
        entries: sides.entries()?,
        animations: sides.animations(),
        conflicts,
        ancestor_names: sides.ancestor.as_ref().map(names_in),
    }))
}

/// The signs of a merge that git thought clean.
fn looks_merged(index: &Index) -> bool {
    let lists: HashSet<_> = index
        .animations
        .iter()
        .map(|it| (&it.name, it.page))
        .collect();
    let mut listed = index
        .animations
        .iter()
        .flat_map(|list| list.versions.iter().flatten());
    index
        .entries
        .windows(2)
        .any(|pair| pair[0].name == pair[1].name)
        || listed.any(|name| index.named(name).is_empty())
        || lists.len() < index.animations.len()
        || layout::has_collisions(index)
}

/// The files of all pages, and how many of them the first one lists, itself included.
fn read_pages(files: &Files, repack: bool) -> Result<(Vec<PageFile>, usize), Error> {
    let first = Versions::read(files.index())?;
    let mut paths = vec![files.index().to_owned()];
    for side in first.sides() {
        for path in further_pages(files.index(), side)? {
            if !paths.contains(&path) {
                paths.push(path);
            }
        }
    }
    let listed = paths.len();
    let usual = |page| files.path(&files.json(page, Stage::Final));
    if paths.iter().cloned().eq((0..listed).map(usual))
        && let Some(last) = files.last_unlisted_page(listed - 1)
    {
        paths.extend((listed..=last).map(usual));
    }
    // In a merge, one side may have deleted a page that the other still lists.
    let may_lack_pages = repack || first.is_conflict();
    let mut first = Some(first);
    let read = |(number, path): (usize, PathBuf)| {
        let text = match first.take() {
            Some(first) => Some(first),
            None if path.exists() => Some(Versions::read(&path)?),
            None if may_lack_pages || number >= listed => None,
            None => {
                return Err(Error::BadLayout {
                    path: files.index().into(),
                    cause: format!("its page {} is missing", path.display()),
                });
            }
        };
        Ok(PageFile { path, text })
    };
    let pages = paths
        .into_iter()
        .enumerate()
        .map(read)
        .collect::<Result<_, _>>()?;
    Ok((pages, listed))
}

impl PageFile {
    fn name(&self) -> String {
        name_of(&self.path)
    }
}

fn name_of(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

fn parse(pages: &[PageFile], version: impl Fn(&Versions) -> Option<&str>) -> Result<Index, Error> {
    let texts = pages
        .iter()
        .map(|page| (&*page.path, page.text.as_ref().and_then(&version)));
    Index::parse(texts)
}

fn ancestor_in_git(git: &git::Ancestor, first: &Path) -> Option<Index> {
    // Where there are two common ancestors, git merges them, and that may have conflicts itself.
    let read = |path: PathBuf| PageFile {
        text: git
            .text(&name_of(&path))
            .and_then(|text| Versions::split(text).ok()),
        path,
    };
    let first = read(first.into());
    let further = further_pages(&first.path, first.text.as_ref()?.side(0)).ok()?;
    let pages: Vec<PageFile> = [first]
        .into_iter()
        .chain(further.into_iter().map(read))
        .collect();
    parse(&pages, |text| Some(text.side(0))).ok()
}

/// This ancestor also has all changes that merged cleanly, so git's is the better one.
fn ancestor_in_markers(pages: &[PageFile]) -> Option<Index> {
    let mut texts = pages.iter().filter_map(|page| page.text.as_ref());
    texts.find(|text| text.ancestor.is_some())?;
    let index = parse(pages, |text| match text.is_conflict() {
        true => text
            .ancestor
            .as_deref()
            .filter(|text| !text.trim().is_empty()),
        false => Some(text.side(0)),
    });
    index.ok()
}
