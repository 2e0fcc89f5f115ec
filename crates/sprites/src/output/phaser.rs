//! `NAME.phaser.json`: all pages in the one file that Phaser's `load.multiatlas` reads.
//!
//! It is made from the index and never read back, so a run warns before it overwrites an edit.

use super::json::{
    block, by_page, field, frame_fields, own_meta, page_fields, part_of, top_fields,
};
use super::{Contents, Stage};
use crate::Note;
use crate::index::{Extra, Versions};
use serde_json::Value;
use std::collections::BTreeMap;
use xxhash_rust::xxh3::Xxh3;

/// The fields that we work out, of the file, of a texture and of a frame.
const MANAGED: [&str; 14] = [
    "textures",
    "meta",
    "app",
    "boxwise",
    "image",
    "format",
    "size",
    "frames",
    "frame",
    "rotated",
    "trimmed",
    "spriteSourceSize",
    "sourceSize",
    "hash",
];

pub(super) fn text(contents: Contents, stage: Stage) -> String {
    // The first release wrote neither the pages' own fields nor a checksum.
    let is_plain = contents.state.is_of_first_release();
    let texture = |(page, frames): (usize, Vec<usize>)| {
        let frames = frames.into_iter().map(|number| {
            let name = field("filename", contents.sprites[number].name());
            format!("{{{name}, {}}}", frame_fields(contents, number))
        });
        let mut fields = page_fields(contents, page, stage);
        if !is_plain {
            fields.extend(own_meta(contents, page));
        }
        fields.push(format!("\"frames\": {}", block('[', frames, 3)));
        block('{', fields, 2)
    };
    let textures = by_page(contents).into_iter().enumerate().map(texture);
    let mut parts = vec![format!("\"textures\": {}", block('[', textures, 1))];
    if !is_plain {
        // Where two pages have a field of one name, the first page's is written.
        let pages = contents.page_fields.iter().rev();
        let extra: Extra = pages.flat_map(|page| page.top.clone()).collect();
        parts.extend(top_fields(&extra, contents.animations.iter()));
    }
    let with_mark = |mark: String| {
        let meta = [field("app", "boxwise"), format!("\"boxwise\": {{{mark}}}")];
        let meta = format!("\"meta\": {}", block('{', meta, 1));
        block('{', parts.iter().cloned().chain([meta]), 0) + "\n"
    };
    let plain = with_mark(part_of(contents));
    if is_plain {
        return plain;
    }
    let checksum = checksum(&serde_json::from_str(&plain).unwrap_or_default());
    with_mark(format!(
        "{}, {}",
        part_of(contents),
        field("checksum", checksum)
    ))
}

/// A warning if the file that is there has been edited by hand.
pub(super) fn lost_edits(contents: Contents) -> Option<Note> {
    let files = contents.files;
    let found = Versions::read(&files.path(&files.phaser())).ok()?;
    let sides = found
        .sides()
        .filter_map(|text| serde_json::from_str(text).ok());
    let sides: Vec<Value> = sides.collect();
    let recorded = sides.first()?["meta"]["boxwise"]["checksum"].as_str();
    let recorded = recorded.filter(|_| !found.is_conflict());
    if recorded.is_some_and(|recorded| recorded == checksum(&sides[0])) {
        return None;
    }
    // Without a checksum, an edit shows as a field that the new file would not have. After a merge
    // a field may well have another value, as the other branch may have changed it.
    let new: Value = serde_json::from_str(&text(contents, Stage::Final)).ok()?;
    let new = owners(&new);
    let mut edits = Vec::new();
    for (owner, old) in sides.iter().flat_map(owners) {
        let Some(new) = new.get(owner) else {
            continue;
        };
        for (key, value) in old.as_object().into_iter().flatten() {
            let is_kept = new
                .get(key)
                .is_some_and(|new| new == value || found.is_conflict());
            let edit = format!("{key:?} of {owner}: {value}");
            if !is_kept && !MANAGED.contains(&&**key) && !edits.contains(&edit) {
                edits.push(edit);
            }
        }
    }
    (recorded.is_some() || !edits.is_empty()).then(|| Note::PhaserFileEdited {
        file: files.phaser(),
        index: files.json(0, Stage::Final),
        edits,
    })
}

/// The objects that can have hand-written fields, by name.
fn owners(file: &Value) -> BTreeMap<&str, &Value> {
    let mut owners = BTreeMap::from([("the file", file), ("meta", &file["meta"])]);
    for texture in file["textures"].as_array().into_iter().flatten() {
        owners.extend(texture["image"].as_str().map(|name| (name, texture)));
        for frame in texture["frames"].as_array().into_iter().flatten() {
            owners.extend(frame["filename"].as_str().map(|name| (name, frame)));
        }
    }
    owners
}

/// A checksum of all but our own mark. A formatter does not change it.
fn checksum(file: &Value) -> String {
    fn feed(value: &Value, hasher: &mut Xxh3) {
        match value {
            Value::Object(members) => {
                let sorted: BTreeMap<_, _> = members
                    .iter()
                    .filter(|(key, _)| *key != "boxwise")
                    .collect();
                for (key, value) in sorted {
                    hasher.update(key.as_bytes());
                    feed(value, hasher);
                }
            }
            Value::Array(items) => items.iter().for_each(|item| feed(item, hasher)),
            Value::Number(number) => hasher.update(&number.as_f64().unwrap_or(0.0).to_le_bytes()),
            other => hasher.update(other.to_string().as_bytes()),
        }
        hasher.update(b";");
    }
    let mut hasher = Xxh3::new();
    feed(file, &mut hasher);
    format!("{:016x}", hasher.digest())
}
