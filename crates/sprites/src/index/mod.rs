//! The index of an earlier run or of another tool: the only state that an atlas has.

mod fields;
mod markers;
mod naming;
mod read;
mod takeover;
mod wire;

pub(crate) use fields::{Clash, Extra, NORMAL_MAP, PageFields, merge_fields};
pub(crate) use markers::Versions;
pub(crate) use naming::{Naming, Spelling};
pub(crate) use read::{bad_index, further_pages, parse_json, read_json, read_text};
pub(crate) use wire::State;

use crate::geometry::Edges;
use crate::images::{Hash, Sprite};
use crate::{Rect, Size};
use std::collections::HashSet;
use std::path::PathBuf;

/// An index as it was found, with all of its pages.
pub(crate) struct Index {
    /// What we recorded in it. Another tool's index has none.
    pub(crate) state: Option<State>,
    /// Whether it is Phaser's form, with all pages in one file.
    pub(crate) is_multiatlas: bool,
    pub(crate) pages: Vec<OldPage>,
    /// In name order. After a merge or an interrupted run, a name can be there more than once.
    pub(crate) entries: Vec<Entry>,
    pub(crate) animations: Vec<OldAnimation>,
    /// The names of the files that had conflict markers.
    pub(crate) conflicts: Vec<String>,
    /// After a merge, the names of the common ancestor's frames, if that is known.
    pub(crate) ancestor_names: Option<HashSet<String>>,
}

pub(crate) struct OldPage {
    /// The file that lists the page's frames.
    pub(crate) json: PathBuf,
    pub(crate) image: Option<PathBuf>,
    pub(crate) size: Size,
    pub(crate) fields: PageFields,
}

/// A list of frame names in a page's `animations`.
pub(crate) struct OldAnimation {
    pub(crate) name: String,
    pub(crate) page: usize,
    /// The list, or after a merge each side's. It is empty for a side that has none.
    pub(crate) versions: Vec<Vec<String>>,
    /// After a merge, the common ancestor's list. It is empty if there was none.
    pub(crate) ancestor: Vec<String>,
}

/// Where a frame lies: the top left corner of its pixels, not of their extrusion.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub(crate) page: usize,
    pub(crate) x: u32,
    pub(crate) y: u32,
    pub(crate) rotated: bool,
}

impl Place {
    pub(crate) fn of(rect: Rect, page: usize, rotated: bool) -> Self {
        Self {
            page,
            x: rect.x,
            y: rect.y,
            rotated,
        }
    }

    /// The pixels that a frame of this window covers here.
    pub(crate) fn rect(self, window: Rect) -> Rect {
        window.size().turned_if(self.rotated).at(self.x, self.y)
    }
}

/// How strong a frame's claim to its place is after a merge. The strongest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    /// It is where the common ancestor has it.
    Unmoved,
    /// The ancestor has it, but a branch moved it.
    Moved,
    /// The ancestor does not have it, or is not known.
    New,
}

/// A frame of the old index.
#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) name: String,
    pub(crate) place: Place,
    /// The part of the image that it shows.
    pub(crate) window: Rect,
    /// The whole image's size.
    pub(crate) size: Size,
    /// What it shows. That is unknown only for another tool's frame whose page is gone.
    pub(crate) hash: Option<Hash>,
    /// Fields that we do not manage, such as `pivot`.
    pub(crate) extra: Extra,
    /// After a merge, its name in the common ancestor.
    pub(crate) ancestor: Option<String>,
    pub(crate) standing: Standing,
    /// Whether only one side of a merge lists it. The other side may have deleted its image.
    pub(crate) is_one_sided: bool,
}

impl Entry {
    pub(crate) fn rect(&self) -> Rect {
        self.place.rect(self.window)
    }

    pub(crate) fn is_trimmed(&self) -> bool {
        self.window != self.size.at(0, 0)
    }

    /// Whether the frame's numbers are right for this image, whatever its pixels.
    pub(crate) fn has_shape_of(&self, sprite: &Sprite) -> bool {
        self.size == sprite.size && sprite.suits(self.window)
    }

    /// Whether the image is, as far as we can tell, the one that the frame was made from.
    pub(crate) fn shows(&self, sprite: &Sprite) -> bool {
        self.has_shape_of(sprite) && self.hash.is_none_or(|old| old == sprite.hash(self.window))
    }
}

impl Index {
    /// The frames of this name: none, one, or after a merge or an interrupted run more.
    pub(crate) fn named(&self, name: &str) -> &[Entry] {
        let start = self.entries.partition_point(|entry| *entry.name < *name);
        let rest = &self.entries[start..];
        &rest[..rest.partition_point(|entry| entry.name == name)]
    }

    /// The old frame of the sprite's name. Of several, it is the one that is up to date.
    pub(crate) fn entry_of(&self, sprite: &Sprite) -> Option<&Entry> {
        let named = self.named(sprite.name());
        let current = named.iter().find(|entry| entry.shows(sprite));
        current.or(named.first())
    }

    pub(crate) fn names_any_of(&self, sprites: &[Sprite]) -> bool {
        sprites
            .iter()
            .any(|sprite| !self.named(sprite.name()).is_empty())
    }

    /// Every file that the index names, and the index itself.
    pub(crate) fn files(&self) -> impl Iterator<Item = &PathBuf> {
        let pages = self.pages.iter();
        pages.flat_map(|page| page.image.iter().chain([&page.json]))
    }
}
