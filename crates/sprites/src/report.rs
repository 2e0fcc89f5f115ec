//! What a run tells its caller, while it works and when it is done.

use crate::{Note, Rect, Settings, Size};
use std::path::PathBuf;

/// What a run is doing. It may be reported from any thread.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// Another run is writing to the same folder.
    Waiting,
    /// One more image has been decoded, of this many.
    Decoded(usize),
    /// Places are being chosen.
    Packing,
    /// One more page has been compared with its file or drawn, of this many.
    Drawn(usize),
    /// One more file has been put in its place or deleted.
    Committed,
}

pub(crate) type Listener<'a> = &'a (dyn Fn(Progress) + Sync);

/// What a run did or, from [`check`](crate::check), would do. Lists of frames are in name order.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The settings in force.
    pub settings: Settings,
    /// The folders that were read.
    pub folders: Vec<PathBuf>,
    /// The patterns of files that were left out.
    pub exclude: Vec<String>,
    /// The frames whose image is as it was.
    pub kept: Vec<String>,
    /// The frames that are new.
    pub added: Vec<String>,
    /// The frames whose image was redrawn.
    pub changed: Vec<String>,
    /// The frames whose image is gone.
    pub removed: Vec<String>,
    /// The frames that are in a new place. Without a repack, all of them are also `changed`, or
    /// were displaced by a merge.
    pub moved: Vec<String>,
    /// The images that have new names. The lists above go by name alone, so they have these too:
    /// the old name as `removed` or `changed`, and the new one as `added` or `changed`.
    pub renamed: Vec<Renamed>,
    /// What was mended, if a merge had left the index in conflict or its frames overlapping.
    pub merge: Option<Merge>,
    /// The names of the animations, both hand-written and generated.
    pub animations: Vec<String>,
    /// The pages, in order.
    pub pages: Vec<Page>,
    /// Every sprite on the pages. Identical images are one sprite, under the first of their names.
    pub sprites: Vec<Placed>,
    /// A distance that all sprites keep from each other. It is the padding and twice the
    /// extrusion, unless another tool left less.
    pub gap: u32,
    /// The pixels that the pages would have after a repack.
    pub repacked_area: u64,
    /// The files beside the index that were written, in that order.
    pub written: Vec<String>,
    /// The atlas's files that are no longer needed, and were deleted.
    pub deleted: Vec<String>,
    /// What else the user may want to know.
    pub notes: Vec<Note>,
}

impl Report {
    /// Whether no file had to change.
    pub fn is_up_to_date(&self) -> bool {
        self.written.is_empty() && self.deleted.is_empty()
    }

    /// Whether `tui atlas --check` passes: the atlas is up to date, and every frame that an
    /// animation lists exists.
    pub fn passes_check(&self) -> bool {
        let is_fault = |note: &Note| matches!(note, Note::UnknownFrames { .. });
        self.is_up_to_date() && !self.notes.iter().any(is_fault)
    }

    /// The number of frames, which is the number of images.
    pub fn frames(&self) -> usize {
        self.kept.len() + self.added.len() + self.changed.len()
    }

    /// The pixels of all pages.
    pub fn area(&self) -> u64 {
        self.pages.iter().map(|page| page.size.area()).sum()
    }

    /// The share of the pages that sprites cover, without their padding and extrusion.
    pub fn density(&self) -> f64 {
        let covered: u64 = self.sprites.iter().map(|sprite| sprite.rect.area()).sum();
        covered as f64 / self.area() as f64
    }

    /// The share of the pages' pixels that a repack would save, which may be none.
    pub fn repack_saving(&self) -> f64 {
        self.area().saturating_sub(self.repacked_area) as f64 / self.area() as f64
    }
}

/// One image file of an atlas.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Page {
    /// Its name, beside the index.
    pub file: String,
    /// Its size.
    pub size: Size,
}

/// Where a sprite lies.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placed {
    /// The frame's name.
    pub name: String,
    /// The page, from 0.
    pub page: usize,
    /// The pixels that it covers there, with y pointing down.
    pub rect: Rect,
    /// Whether it lies turned.
    pub rotated: bool,
}

/// An image that has a new name. Its place, its fields and its animations went with it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Renamed {
    /// The old name.
    pub from: String,
    /// The new name.
    pub to: String,
}

/// What it took to mend an atlas after two branches were merged.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Merge {
    /// The files of the index that had conflict markers.
    pub conflicts: Vec<String>,
    /// The frames that had to move, because the other branch had used their space.
    pub displaced: Vec<String>,
    /// Whether the common ancestor was found, in git or in the markers. Without it, a field that
    /// one branch deleted comes back, and one that it changed is a conflict.
    pub knows_ancestor: bool,
}
