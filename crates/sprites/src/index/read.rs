//! From the text of an index and its further pages to an [`Index`].

use super::wire::{Document, Frame, Frames, Head, LATEST_FORMAT, Meta};
use super::{Entry, Extra, Index, OldAnimation, OldPage, PageFields, Place, Standing, State};
use crate::geometry::Edges;
use crate::images::Hash;
use crate::{Error, Settings, Size};
use serde::de::DeserializeOwned;
use std::path::{Path, PathBuf};

/// Fields of `meta` that would be untrue once we have written the page.
const STALE_IN_META: [&str; 3] = ["version", "format", "smartupdate"];
/// Fields of a frame that we work out again, or that hold positions on the page.
const STALE_IN_FRAME: [&str; 5] = ["hash", "trimmed", "vertices", "verticesUV", "triangles"];

/// A file's text as an editor may have saved it: UTF-8 or UTF-16, with or without a mark.
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    if !path.metadata().map_err(Error::reading(path))?.is_file() {
        return Err(bad_index(path, "it is not a file"));
    }
    let bytes = std::fs::read(path).map_err(Error::reading(path))?;
    // JSON starts with an ASCII character, so a zero byte there gives UTF-16 away.
    let encoding = match bytes[..] {
        [0, 1..=127, ..] => encoding_rs::UTF_16BE,
        [1..=127, 0, ..] => encoding_rs::UTF_16LE,
        _ => encoding_rs::UTF_8,
    };
    match encoding.decode(&bytes) {
        (text, _, false) => Ok(text.into_owned()),
        _ => Err(bad_index(path, "it is neither UTF-8 nor UTF-16")),
    }
}

pub(crate) fn read_json<T: DeserializeOwned>(path: &Path) -> Result<T, Error> {
    parse_json(path, &read_text(path)?)
}

pub(crate) fn parse_json<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T, Error> {
    serde_json::from_str(text).map_err(|cause| match text.trim().is_empty() {
        true => bad_index(path, "it is empty"),
        false => bad_index(path, cause.to_string()),
    })
}

pub(crate) fn bad_index(path: &Path, cause: impl Into<String>) -> Error {
    Error::BadIndex {
        path: path.into(),
        cause: cause.into(),
    }
}

impl Index {
    /// The index of these files, the first page's first. A file without a text is an empty page.
    pub(crate) fn parse<'a>(
        files: impl IntoIterator<Item = (&'a Path, Option<&'a str>)>,
    ) -> Result<Self, Error> {
        let mut index = Self {
            state: None,
            is_multiatlas: false,
            pages: Vec::new(),
            entries: Vec::new(),
            animations: Vec::new(),
            conflicts: Vec::new(),
            ancestor_names: None,
        };
        for (path, text) in files {
            let Some(text) = text else {
                index.pages.push(OldPage {
                    json: path.into(),
                    image: None,
                    size: Size::new(1, 1),
                    fields: PageFields::default(),
                });
                continue;
            };
            let document: Document = parse_json(path, text)?;
            if index.pages.is_empty() {
                index.state = read_state(path, &document.meta)?;
                index.is_multiatlas = document.textures.is_some();
            }
            index.add_document(path, document)?;
        }
        index.entries.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(index)
    }

    fn add_document(&mut self, path: &Path, document: Document) -> Result<(), Error> {
        let (mut top, mut meta) = (document.extra, document.meta);
        match (document.textures, document.frames) {
            (Some(textures), _) if !textures.is_empty() => {
                // The fields of the whole file go to its first page.
                for mut page in textures {
                    meta.extra.append(&mut page.meta.extra);
                    page.meta.extra = std::mem::take(&mut meta.extra);
                    self.add_page(path, page.frames, page.meta, std::mem::take(&mut top))?;
                }
                Ok(())
            }
            (_, Some(frames)) => self.add_page(path, frames, meta, top),
            _ => Err(bad_index(path, "it has no \"frames\"")),
        }
    }

    fn add_page(
        &mut self,
        path: &Path,
        frames: Frames,
        mut meta: Meta,
        top: Extra,
    ) -> Result<(), Error> {
        if frames.0.is_empty() && meta.image.is_none() {
            return Err(bad_index(path, "it has neither a frame nor an image"));
        }
        let page = self.pages.len();
        let mut reach = Size::default();
        for (name, frame) in frames.0 {
            let entry = entry(name, page, frame);
            // Some tools give a wholly transparent image an empty frame, which holds no place.
            if entry.window.area() > 0 {
                reach = reach.union(entry.rect().reach());
                self.entries.push(entry);
            } else if self.state.is_some() {
                return Err(bad_index(path, format!("{:?} has no size", entry.name)));
            }
        }
        let size = meta.size.map_or(reach, |sides| sides.size());
        if size.longer_side() > Settings::MOST_SIDE {
            return Err(bad_index(path, format!("a page of {size} is too large")));
        }
        meta.extra.retain(|key, _| !STALE_IN_META.contains(&&**key));
        let mut fields = PageFields {
            top,
            meta: meta.extra,
        };
        for (name, frames) in fields.take_animations() {
            self.animations.push(OldAnimation {
                name,
                page,
                versions: vec![frames],
                ancestor: Vec::new(),
            });
        }
        self.pages.push(OldPage {
            json: path.into(),
            image: meta.image.map(|image| path.with_file_name(image)),
            size,
            fields,
        });
        Ok(())
    }
}

fn read_state(path: &Path, meta: &Meta) -> Result<Option<State>, Error> {
    let Some(recorded) = &meta.boxwise else {
        return Ok(None);
    };
    if let Some(first) = recorded["part_of"].as_str() {
        return Err(Error::NotOurs {
            path: path.into(),
            cause: format!("it is a part of the atlas {first}"),
        });
    }
    if recorded["format"].as_u64() > Some(LATEST_FORMAT.into()) {
        return Err(Error::NotOurs {
            path: path.into(),
            cause: "a later release of boxwise wrote it".into(),
        });
    }
    let bad_settings = |cause| bad_index(path, format!("in meta.boxwise, {cause}"));
    // A program that rewrites the index may turn 2 into 2.0.
    let mut recorded = recorded.clone();
    for (_, value) in recorded.as_object_mut().into_iter().flatten() {
        if let Some(whole) = value.as_f64().filter(|number| number.fract() == 0.0) {
            *value = (whole as i64).into();
        }
    }
    let state: State =
        serde_json::from_value(recorded).map_err(|cause| bad_settings(cause.to_string()))?;
    state.settings.validate().map_err(bad_settings)?;
    Ok(Some(state))
}

/// The files of the pages after the first. Some tools list none, and only number them: the page
/// `x-0.png` is followed by `x-1.json`.
pub(crate) fn further_pages(path: &Path, text: &str) -> Result<Vec<PathBuf>, Error> {
    let Head { meta } = parse_json(path, text)?;
    let listed = meta.related_multi_packs.iter();
    let stem = meta.image.as_ref().and_then(|i| i.strip_suffix("-0.png"));
    Ok(match stem {
        Some(stem) if meta.boxwise.is_none() && listed.len() == 0 => {
            let is_sibling = |page: &PathBuf| {
                read_json::<Document>(page).is_ok_and(|other| other.meta.app == meta.app)
            };
            let numbered = (1..).map(|page| path.with_file_name(format!("{stem}-{page}.json")));
            numbered.take_while(is_sibling).collect()
        }
        _ => listed.map(|name| path.with_file_name(name)).collect(),
    })
}

fn entry(name: String, page: usize, mut frame: Frame) -> Entry {
    let (area, rotated) = (frame.frame, frame.rotated);
    let window = match frame.sprite_source_size {
        // Most tools give a turned frame's size before the turn, but some give it after.
        Some(part) if part.size().turned_if(rotated) == area.size() => {
            part.size().at(part.x.0, part.y.0)
        }
        Some(part) => area.size().at(part.x.0, part.y.0),
        None => area.size().at(0, 0),
    };
    let hash = frame.extra.get("hash").and_then(|hash| hash.as_str());
    let hash = hash.and_then(|digits| u128::from_str_radix(digits, 16).ok());
    frame
        .extra
        .retain(|key, _| !STALE_IN_FRAME.contains(&&**key));
    Entry {
        name,
        place: Place::of(area.size().at(area.x.0, area.y.0), page, rotated),
        window,
        size: frame.source_size.map_or(window.reach(), |s| s.size()),
        hash: hash.map(Hash),
        // An emptied map keeps its memory, which counts with thousands of frames.
        extra: frame.extra.into_iter().collect(),
        ancestor: None,
        standing: Standing::New,
        is_one_sided: false,
    }
}
