//! Decides which sprites stay where the old index has them.

use super::grow::Page;
use super::{Art, Frame};
use crate::geometry::Edges;
use crate::index::{Entry, Index, Place};
use crate::{Rect, Settings, Size};
use std::collections::HashMap;

/// The frames of the sprites that stay, and the pages with those frames on them.
///
/// Unchanged sprites have the first claim to their places. Then come redrawn ones that are no
/// larger, and last redrawn ones that need some of the free space beside them.
pub(super) fn stay(
    art: Art,
    index: &Index,
    old_frames: &[Option<&Entry>],
    page_sizes: &[Size],
) -> (Vec<Option<Frame>>, Vec<Page>) {
    let Art {
        sprites, settings, ..
    } = art;
    let mut claims = Claims {
        frames: vec![None; sprites.len()],
        holders: HashMap::new(),
    };
    let mut redrawn = Vec::new();
    for (number, sprite) in sprites.iter().enumerate() {
        let Some(entry) = old_frames[number] else {
            continue;
        };
        // Another tool's page may be lossy, so its pixels need not be those of unchanged images.
        let keeps_window =
            entry.shows(sprite) || (index.state.is_none() && entry.has_shape_of(sprite));
        let window = match keeps_window {
            true => entry.window,
            false => sprite.window(settings.trim),
        };
        let frame = Frame::new(sprite, window, entry.place);
        if !(entry.shows(sprite) && claims.claim(number, entry, frame, || true)) {
            redrawn.push((number, entry, frame));
        }
    }
    redrawn.retain(|&(number, entry, frame)| {
        !claims.claim(number, entry, frame, || entry.rect().contains(frame.rect()))
    });

    let mut pages = pages_with(page_sizes, &claims.frames, settings);
    for (number, entry, frame) in redrawn {
        for &turn in settings.turns() {
            let rotated = frame.place.rotated != turn;
            let place = Place {
                rotated,
                ..frame.place
            };
            let frame = Frame { place, ..frame };
            let fits = || pages[place.page].take_if_free(frame.cell(settings), settings);
            if claims.claim(number, entry, frame, fits) {
                break;
            }
        }
    }
    (claims.frames, pages)
}

/// Who holds the old places. Identical images shared one, and only one drawing can keep it.
struct Claims {
    frames: Vec<Option<Frame>>,
    holders: HashMap<(usize, Rect), Frame>,
}

impl Claims {
    /// Gives sprite `number` the place of `entry`, if an identical sprite holds it, or if none
    /// does and it `fits`.
    fn claim(
        &mut self,
        number: usize,
        entry: &Entry,
        frame: Frame,
        fits: impl FnOnce() -> bool,
    ) -> bool {
        let place = (entry.place.page, entry.rect());
        let place = match self.holders.get(&place) {
            Some(holder) if holder.look == frame.look => holder.place,
            None if fits() => self.holders.entry(place).or_insert(frame).place,
            _ => return false,
        };
        self.frames[number] = Some(Frame { place, ..frame });
        true
    }
}

/// The old pages with these frames on them. A page never shrinks unless `max` is lowered, since
/// texture coordinates are shares of its size.
pub(super) fn pages_with(
    sizes: &[Size],
    frames: &[Option<Frame>],
    settings: Settings,
) -> Vec<Page> {
    let mut cells = vec![Vec::new(); sizes.len()];
    for frame in frames.iter().flatten() {
        cells[frame.place.page].push(frame.cell(settings));
    }
    let pages = sizes.iter().zip(cells).map(|(old, cells)| {
        let most = settings.side();
        let size = Size::new(old.width.min(most), old.height.min(most));
        let size = cells.iter().fold(size, |size, c| size.union(c.reach()));
        Page::new(settings.page_for(size), cells)
    });
    pages.collect()
}
