//! Brings the atlas's files into line with a layout, and touches none that is already right.

mod commit;
mod css;
mod encode;
mod files;
mod json;
mod paint;
mod phaser;

pub(crate) use files::{Files, Stage};

use crate::animations::Animation;
use crate::images::Sprite;
use crate::index::{Extra, Index, NORMAL_MAP, PageFields, State, read_json, read_text};
use crate::layout::Layout;
use crate::report::Listener;
use crate::{Error, Note, Progress};
use commit::Commit;
use paint::Painter;
use rayon::prelude::*;
use serde_json::Value;
use std::path::Path;

/// All that the files are made from.
#[derive(Clone, Copy)]
pub(crate) struct Contents<'a> {
    pub(crate) files: &'a Files,
    pub(crate) state: &'a State,
    pub(crate) sprites: &'a [Sprite],
    pub(crate) layout: &'a Layout,
    pub(crate) old: Option<&'a Index>,
    /// The hand-written fields of each sprite, and of each page.
    pub(crate) frame_fields: &'a [Extra],
    pub(crate) page_fields: &'a [PageFields],
    pub(crate) animations: &'a [Animation],
}

/// A file of text beside the index.
struct Text {
    name: String,
    text: String,
}

impl Text {
    /// Whether the file says this already. A formatter's or git's changes to it do not count.
    fn is_at(&self, path: &Path) -> bool {
        let Ok(found) = read_text(path) else {
            return false;
        };
        let ours = || serde_json::from_str::<Value>(&self.text).ok();
        found.lines().eq(self.text.lines())
            || read_json::<Value>(path).is_ok_and(|found| Some(found) == ours())
    }
}

impl Contents<'_> {
    /// Whether the files of the index say all this already.
    pub(crate) fn is_in_index(self) -> bool {
        let mut pages = json::pages(self, Stage::Final).into_iter().enumerate();
        pages.all(|(page, text)| {
            let name = self.files.json(page, Stage::Final);
            let path = self.files.path(&name);
            Text { name, text }.is_at(&path)
        })
    }

    /// The page that lists the animation: the one with most of its frames.
    pub(crate) fn page_of(self, animation: &Animation) -> usize {
        let old = animation
            .old_page
            .filter(|&page| page < self.layout.pages.len());
        let is_on_old = |&&sprite: &&usize| Some(self.layout.frames[sprite].place.page) == old;
        let on_old = animation.sprites.iter().filter(is_on_old).count();
        let stays = self.state.is_of_first_release() || 2 * on_old >= animation.sprites.len();
        let main = || self.layout.main_page(&animation.sprites);
        old.filter(|_| stays).or_else(main).unwrap_or(0)
    }

    /// The files of text, with the first page's index last: it is what makes the others count.
    fn texts(self, stage: Stage) -> Vec<Text> {
        let (files, settings) = (self.files, self.state.settings);
        let text = |name, text| Text { name, text };
        let mut pages = json::pages(self, stage).into_iter().enumerate();
        let first = pages
            .next()
            .map(|(_, json)| text(files.json(0, stage), json));
        let further = pages.map(|(page, json)| text(files.json(page, stage), json));
        let phaser = (settings.phaser).then(|| text(files.phaser(), phaser::text(self, stage)));
        let css = (settings.css).then(|| text(files.css(), css::sheet(self, stage)));
        further.chain(phaser).chain(css).chain(first).collect()
    }
}

/// The files that differ from what they should be.
pub(crate) struct Changes<'a> {
    contents: Contents<'a>,
    painters: Vec<Painter<'a>>,
    /// The numbers of the pages to draw.
    pages: Vec<usize>,
    texts: Vec<Text>,
    pub(crate) obsolete: Vec<String>,
}

impl<'a> Changes<'a> {
    /// Compares the files with `contents`. It fails if one that must change is not the atlas's.
    pub(crate) fn find(contents: Contents<'a>) -> Result<Self, Error> {
        let Contents { files, old, .. } = contents;
        let painters = Painter::for_pages(contents);
        // Comparing with a page that should be black under invisible pixels ignores those pixels.
        let old_state = old.and_then(|old| old.state.as_ref());
        let is_recoloured =
            old_state.is_some_and(|old| old.settings.alpha != contents.state.settings.alpha);
        let differs = |&page: &usize| {
            is_recoloured || !painters[page].matches(&files.path(&files.png(page, Stage::Final)))
        };
        let pages = (0..painters.len())
            .into_par_iter()
            .filter(differs)
            .collect();
        let mut texts = contents.texts(Stage::Final);
        texts.retain(|text| !text.is_at(&files.path(&text.name)));
        let changes = Self {
            contents,
            obsolete: files.obsolete(painters.len(), contents.state.settings, old),
            painters,
            pages,
            texts,
        };
        for name in changes.written() {
            files.check_replaceable(&name, old)?;
        }
        Ok(changes)
    }

    /// The names of the files to write, in order.
    pub(crate) fn written(&self) -> Vec<String> {
        let png = |&page| self.contents.files.png(page, Stage::Final);
        let texts = self.texts.iter().map(|text| text.name.clone());
        self.pages.iter().map(png).chain(texts).collect()
    }

    /// Whether all that is wrong is that there is no page at all, and perhaps none of the other
    /// files that are made from the index. So it is where only the index is kept in git.
    pub(crate) fn lacks_only_products(&self) -> bool {
        let files = self.contents.files;
        let is_missing = |name: &String| !files.path(name).exists();
        let is_product = |text: &Text| text.name == files.phaser() || text.name == files.css();
        self.pages.len() == self.painters.len()
            && self.obsolete.is_empty()
            && self.texts.iter().all(is_product)
            && self.written().iter().all(is_missing)
    }

    /// What the user should know about the files that change.
    pub(crate) fn notes(&self) -> Vec<Note> {
        let Contents {
            files, page_fields, ..
        } = self.contents;
        let mut notes: Vec<Note> = self.mended().into_iter().map(Note::PageMended).collect();
        let is_listed_anew = |page| {
            self.texts
                .iter()
                .any(|t| t.name == files.json(page, Stage::Final))
        };
        for &page in &self.pages {
            let is_ours = self.contents.old.is_some_and(|old| old.state.is_some());
            if page_fields[page].meta.contains_key(NORMAL_MAP) && is_ours && is_listed_anew(page) {
                notes.push(Note::NormalMapStale(files.png(page, Stage::Final)));
            }
        }
        let is_replaced = self.texts.iter().any(|text| text.name == files.phaser());
        if is_replaced || self.obsolete.contains(&files.phaser()) {
            notes.extend(phaser::lost_edits(self.contents));
        }
        notes
    }

    /// The pages that must be drawn although nothing in the index changes.
    fn mended(&self) -> Vec<String> {
        let files = self.contents.files;
        let is_first = |text: &Text| text.name == files.json(0, Stage::Final);
        let is_listed_anew = |page| {
            self.texts
                .iter()
                .any(|t| is_first(t) || t.name == files.json(page, Stage::Final))
        };
        let pages = self.pages.iter().filter(|&&page| !is_listed_anew(page));
        pages.map(|&page| files.png(page, Stage::Final)).collect()
    }

    /// Writes the changes so that, wherever the run is killed, each unchanged sprite is where the
    /// index says.
    ///
    /// Every file is first written in full under a hidden name, and then renamed. If the update
    /// `keeps_places`, so that old and new files agree on unchanged sprites, that is enough. If not,
    /// the index first switches to a hidden copy of the new atlas, in one rename. Nothing then
    /// refers to the real pages while they are replaced.
    pub(crate) fn write(self, keeps_places: bool, listener: Listener) -> Result<(), Error> {
        let Contents { files, old, .. } = self.contents;
        let mut commit = Commit::new(files);
        let mut drawn = vec![None; self.painters.len()];
        for &page in &self.pages {
            let name = files.png(page, Stage::Final);
            let mark = files.page_mark(&name);
            let draw = |file: &mut _| encode::write_png(&self.painters[page], mark, file);
            drawn[page] = Some(commit.prepare(&name, draw)?);
            listener(Progress::Drawn(self.pages.len()));
        }
        let first = files.json(0, Stage::Final);
        let is_in_use = |name: &String| *name != first && files.is_named_by(old, name);
        let needs_interim = !keeps_places && self.written().iter().any(is_in_use);
        let mut texts = self.texts;
        if needs_interim {
            for (page, drawn) in drawn.iter().enumerate() {
                let real = files.path(&files.png(page, Stage::Final));
                let name = files.png(page, Stage::Interim);
                commit.copy(drawn.as_ref().unwrap_or(&real), &name)?;
            }
            let interim = self.contents.texts(Stage::Interim);
            let is_overwritten = |text: &Text| interim.iter().any(|t| t.name == text.name);
            let needed: Vec<String> = texts.iter().map(|text| text.name.clone()).collect();
            texts = self.contents.texts(Stage::Final);
            texts.retain(|text| is_overwritten(text) || needed.contains(&text.name));
            for text in &interim {
                commit.text(&text.name, &text.text)?;
            }
        }
        for (page, drawn) in drawn.into_iter().enumerate() {
            if let Some(drawn) = drawn {
                commit.rename(drawn, &files.png(page, Stage::Final));
            }
        }
        for text in &texts {
            commit.text(&text.name, &text.text)?;
        }
        commit.finish(&self.obsolete, listener)
    }
}
