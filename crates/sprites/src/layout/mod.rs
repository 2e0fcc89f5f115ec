//! Decides where every sprite lies. Nothing here reads or writes a file.
//!
//! The packers deal in *cells*: a frame with its extrusion, but without the padding.

mod fresh;
mod grow;
mod keep;
mod together;
mod untangle;
mod validate;

pub(crate) use untangle::{has_collisions, untangle};
pub(crate) use validate::{check_foreign, check_settings};

use crate::geometry::{Edges, nearest};
use crate::images::{Hash, Sprite};
use crate::index::{Entry, Index, Place};
use crate::{Rect, Settings, Size};
use std::collections::{HashMap, HashSet};

/// What a sprite's frame shows, and where it lies.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) window: Rect,
    /// Frames of one look can share a place.
    look: Hash,
    pub(crate) place: Place,
}

impl Frame {
    fn new(sprite: &Sprite, window: Rect, place: Place) -> Self {
        Self {
            window,
            look: sprite.look(window),
            place,
        }
    }

    pub(crate) fn rect(&self) -> Rect {
        self.place.rect(self.window)
    }

    /// The frame with its extrusion. Every place leaves space for that.
    pub(crate) fn cell(&self, settings: Settings) -> Rect {
        self.rect().widened(settings.extrude).unwrap_or(self.rect())
    }
}

/// The pages' sizes, and a frame for each sprite in the sprites' order.
pub(crate) struct Layout {
    pub(crate) pages: Vec<Size>,
    pub(crate) frames: Vec<Frame>,
}

/// Pages, and the corner of each cell on them.
#[derive(Default)]
struct Arrangement {
    pages: Vec<Size>,
    corners: Vec<Place>,
}

/// What is to be laid out.
#[derive(Clone, Copy)]
pub(crate) struct Art<'a> {
    pub(crate) sprites: &'a [Sprite],
    /// The numbers of sprites that should share a page. No sprite is in two groups.
    pub(crate) groups: &'a [Vec<usize>],
    pub(crate) settings: Settings,
}

impl Layout {
    /// Packs all sprites offline. The result depends on nothing but the art.
    pub(crate) fn fresh(art: Art) -> Self {
        let unplaced = vec![None; art.sprites.len()];
        let plain = Self::complete(art, &unplaced, |cells| fresh::pack(cells, art.settings));
        together::improve(plain, art, &[], unplaced)
    }

    /// Leaves every sprite that can stay in the place of its old frame, and places the others.
    pub(crate) fn update(art: Art, index: &Index, old_frames: &[Option<&Entry>]) -> Self {
        let sizes: Vec<Size> = index.pages.iter().map(|page| page.size).collect();
        let (staying, pages) = keep::stay(art, index, old_frames, &sizes);
        let plain = Self::complete(art, &staying, |cells| {
            grow::place(pages, cells, art.settings)
        });
        together::improve(plain, art, &sizes, staying)
    }

    /// Gives a frame to each sprite that has none: an identical sprite's, or one that `pack` finds.
    fn complete(
        art: Art,
        known: &[Option<Frame>],
        pack: impl FnOnce(&[Size]) -> Arrangement,
    ) -> Self {
        let settings = art.settings;
        let mut places = HashMap::new();
        for frame in known.iter().flatten() {
            places.entry(frame.look).or_insert(frame.place);
        }
        let frame_of = |(sprite, known): (&Sprite, &Option<Frame>)| {
            known.unwrap_or_else(|| {
                Frame::new(sprite, sprite.window(settings.trim), Place::default())
            })
        };
        let mut frames: Vec<Frame> = art.sprites.iter().zip(known).map(frame_of).collect();
        let mut seen: HashSet<Hash> = places.keys().copied().collect();
        let (cells, looks): (Vec<Size>, Vec<Hash>) = frames
            .iter()
            .filter(|frame| seen.insert(frame.look))
            .map(|frame| (settings.cell_for(frame.window.size()), frame.look))
            .unzip();
        let Arrangement { pages, corners } = pack(&cells);
        for (look, corner) in looks.into_iter().zip(corners) {
            places.insert(look, within_cell(corner, settings));
        }
        for (frame, _) in frames
            .iter_mut()
            .zip(known)
            .filter(|(_, known)| known.is_none())
        {
            frame.place = places[&frame.look];
        }
        Self { pages, frames }
    }

    /// A distance that all frames keep. It is less than the settings ask if another tool left less.
    pub(crate) fn gap(&self, settings: Settings) -> u32 {
        let rects = self.frames.iter().map(|f| (f.place.page, f.rect(), ()));
        nearest(rects, settings.gap()).map_or(settings.gap(), |pair| pair.gap.max(0) as u32)
    }

    /// The page that has the most of these sprites, or of several such pages the first.
    pub(crate) fn main_page(&self, sprites: &[usize]) -> Option<usize> {
        most_common(sprites.iter().map(|&sprite| self.frames[sprite].place.page))
    }

    pub(crate) fn area(&self) -> u64 {
        self.pages.iter().map(|page| page.area()).sum()
    }

    /// The numbers of the frames that are first in their place. The others share those pixels.
    pub(crate) fn distinct(&self) -> Vec<usize> {
        let mut seen = HashSet::new();
        let numbers = 0..self.frames.len();
        numbers
            .filter(|&at| seen.insert(self.frames[at].place))
            .collect()
    }
}

/// The place of the frame whose cell has this corner.
fn within_cell(corner: Place, settings: Settings) -> Place {
    Place {
        x: corner.x + settings.extrude,
        y: corner.y + settings.extrude,
        ..corner
    }
}

fn most_common(pages: impl Iterator<Item = usize>) -> Option<usize> {
    let mut pages: Vec<usize> = pages.collect();
    pages.sort_unstable();
    let longest = pages
        .chunk_by(|a, b| a == b)
        .rev()
        .max_by_key(|run| run.len());
    longest.map(|run| run[0])
}
