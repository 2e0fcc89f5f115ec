//! The folders that an index remembers, and the losses that show that a folder is wrong.
//!
//! A folder is remembered as a path from the index, which is the same in every checkout. Where it
//! is not, because the art lies elsewhere on another machine, the images decide: a folder that
//! has some of the old pictures stands for one that is missing.

use crate::images::{Sprite, has_image_name};
use crate::index::Index;
use crate::lineage::Lineage;
use crate::note::some_of;
use crate::output::Files;
use crate::{Error, Request};
use std::collections::BTreeSet;
use std::path::{Component, Path, PathBuf};

/// The folders that were given, or else the ones that the index remembers.
pub(crate) fn to_read(
    request: &Request,
    files: &Files,
    old: Option<&Index>,
) -> Result<Vec<PathBuf>, Error> {
    if !request.folders.is_empty() {
        return Ok(request.folders.clone());
    }
    match remembered(old) {
        [] => Err(Error::BadRequest(format!(
            "name the folders of images: {} remembers none",
            request.out.display()
        ))),
        folders => Ok(folders.iter().map(|folder| locate(folder, files)).collect()),
    }
}

fn remembered(old: Option<&Index>) -> &[String] {
    let state = old.and_then(|old| old.state.as_ref());
    state.map_or(&[], |state| &state.folders)
}

/// The folders that hold any of the sprites, as the index is to remember them.
pub(crate) fn to_remember(folders: &[PathBuf], sprites: &[Sprite], files: &Files) -> Vec<String> {
    let used = used(folders, sprites.iter());
    let paths: BTreeSet<String> = used
        .map(|folder| path_from(files.folder(), folder))
        .collect();
    paths.into_iter().collect()
}

fn used<'a, 'b>(
    folders: &'a [PathBuf],
    sprites: impl Iterator<Item = &'b Sprite>,
) -> impl Iterator<Item = &'a PathBuf> {
    let numbers: BTreeSet<usize> = sprites.map(|sprite| sprite.source.folder).collect();
    numbers.into_iter().map(|number| &folders[number])
}

/// What would be lost, in words, if that is so much that the folders are probably wrong.
pub(crate) fn suspicious_loss(
    old: &Index,
    lineage: &Lineage,
    sprites: &[Sprite],
    folders: &[PathBuf],
    files: &Files,
) -> Option<String> {
    if lineage.lost.is_empty() {
        return None;
    }
    let names = some_of(lineage.lost.iter().map(|entry| &entry.name));
    let count = old.entries.chunk_by(|a, b| a.name == b.name).count();
    let frames = format!("{} of its {count} frames ({names})", lineage.lost.len());
    let missing = missing_folders(old, lineage, sprites, folders, files);
    if !missing.is_empty() {
        let missing = some_of(missing.iter().map(|folder| folder.display()));
        return Some(format!("the folder {missing}, with {frames}"));
    }
    // What one side of a merge deleted has been agreed to already.
    let lost = lineage
        .lost
        .iter()
        .filter(|entry| !entry.is_one_sided)
        .count();
    // Another tool's index names no folders, so any loss may be a forgotten one.
    (old.state.is_none() || 2 * lost > count).then_some(frames)
}

/// The remembered folders that give no image now, unless as many others stand for them.
fn missing_folders(
    old: &Index,
    lineage: &Lineage,
    sprites: &[Sprite],
    folders: &[PathBuf],
    files: &Files,
) -> Vec<PathBuf> {
    let real = |path: &PathBuf| path.canonicalize().ok();
    // A single image that was given in place of a folder is no more than a frame.
    let known = remembered(Some(old))
        .iter()
        .filter(|path| !has_image_name(path.as_ref()));
    let mut known: Vec<PathBuf> = known.map(|folder| locate(folder, files)).collect();
    let real_known: Vec<PathBuf> = known.iter().filter_map(real).collect();

    let pairs = sprites.iter().zip(&lineage.old_frames);
    let unchanged = pairs.filter(|(sprite, old)| old.is_some_and(|old| old.shows(sprite)));
    let familiar = used(folders, unchanged.map(|(sprite, _)| sprite)).filter_map(real);
    let stand_ins = familiar
        .filter(|it| it.is_dir() && !real_known.contains(it))
        .count();

    let given: Vec<PathBuf> = used(folders, sprites.iter()).filter_map(real).collect();
    known.retain(|folder| !real(folder).is_some_and(|it| given.contains(&it)));
    if known.len() > stand_ins {
        known
    } else {
        Vec::new()
    }
}

/// Where a remembered folder is, by as short a path as leads there.
fn locate(folder: &str, files: &Files) -> PathBuf {
    let path = files.path(folder);
    let short = without_detours(&path);
    // After a link, `..` does not lead back.
    match path.canonicalize() {
        Ok(real) if short.canonicalize().ok().as_ref() != Some(&real) => path,
        _ => short,
    }
}

/// `art` for `public/../art`.
fn without_detours(path: &Path) -> PathBuf {
    let mut short = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if short.file_name().is_some() => drop(short.pop()),
            _ => short.push(part),
        }
    }
    if short.as_os_str().is_empty() {
        ".".into()
    } else {
        short
    }
}

/// The path from `start` to `end`, with `/` on every system. It goes through the links that the
/// user named if it can, since their targets may differ from one machine to the next.
fn path_from(start: &Path, end: &Path) -> String {
    let absolute = |path: &Path| without_detours(&std::path::absolute(path).unwrap_or(path.into()));
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| absolute(path));
    let between = |start: PathBuf, end: PathBuf| {
        let pairs = start.components().zip(end.components());
        match pairs.take_while(|(a, b)| a == b).count() {
            // They are on different drives.
            0 => end.to_string_lossy().into(),
            shared => {
                let up = start.iter().skip(shared).map(|_| "..".into());
                let down = end.iter().skip(shared).map(|part| part.to_string_lossy());
                up.chain(down).collect::<Vec<_>>().join("/")
            }
        }
    };
    let mut path: String = between(absolute(start), absolute(end));
    if real(&start.join(&path)) != real(end) {
        path = between(real(start), real(end));
    }
    if path.is_empty() { ".".into() } else { path }
}
