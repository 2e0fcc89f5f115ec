//! Works out what another tool's index does not say: its settings, and what its frames show.

use super::Index;
use crate::geometry::{Edges, nearest};
use crate::images::{Bitmap, Hash, ImageFile, Sprite};
use crate::{Rect, Settings, Size};

/// A wider gap between all sprites is more likely chance than a setting.
const MOST_LIKELY_GAP: u32 = 32;

impl Index {
    /// The least `max` that is no less than the default and holds every page.
    pub(crate) fn greatest_side(&self) -> u32 {
        let sides = self.pages.iter().map(|page| page.size.longer_side());
        let greatest = sides.fold(Settings::default().max, u32::max);
        greatest.next_power_of_two()
    }

    /// Hashes the frames from their pages, and gives the settings that the layout suggests.
    ///
    /// The padding is never below the default: sprites that are closer stay so, and new ones keep
    /// their distance.
    pub(crate) fn take_over(&mut self, sprites: &[Sprite]) -> Settings {
        let rects = self.entries.iter().map(|e| (e.place.page, e.rect(), ()));
        let gap = nearest(rects, MOST_LIKELY_GAP + 1).map(|nearest| nearest.gap.max(0) as u32);
        let most_extrusion = gap.unwrap_or(MOST_LIKELY_GAP) / 2;
        let extrude = self.read_pages(most_extrusion).unwrap_or(0);
        let padding = gap.map_or(0, |gap| gap - 2 * extrude);
        self.forget_scale_if_unlike(sprites);

        let has_margin = |sprite: &Sprite| sprite.window(true) != sprite.window(false);
        let kept_margin = |sprite: &Sprite| {
            has_margin(sprite) && self.entry_of(sprite).is_some_and(|e| e.shows(sprite))
        };
        let is_pot = |size: Size| size.width.is_power_of_two() && size.height.is_power_of_two();
        let trims = self.entries.iter().any(|entry| entry.is_trimmed());
        Settings {
            max: self.greatest_side(),
            padding: padding.max(Settings::default().padding),
            extrude,
            trim: trims || !sprites.iter().any(kept_margin),
            pot: self.pages.iter().all(|page| is_pot(page.size)),
            rotate: self.entries.iter().any(|entry| entry.place.rotated),
            phaser: self.is_multiatlas,
            ..Settings::default()
        }
    }

    /// Fills in the hashes. Gives the extrusion that all frames have, if any frame can tell.
    fn read_pages(&mut self, mut most_extrusion: u32) -> Option<u32> {
        let mut can_tell = false;
        for (number, page) in self.pages.iter().enumerate() {
            let file = page.image.as_ref().and_then(|i| ImageFile::open(i).ok());
            // A page whose size is not stated may reach beyond its frames.
            let most_pixels = page.size.area().max(1 << 26);
            let bitmap = file.and_then(|file| file.decode(most_pixels).ok());
            let bitmap = bitmap.map(Bitmap::cleared);
            for entry in self.entries.iter_mut().filter(|e| e.place.page == number) {
                let rect = entry.rect();
                let to_edge = |side: u32, end: u32| side.saturating_sub(end);
                most_extrusion = (most_extrusion.min(rect.x).min(rect.y))
                    .min(to_edge(page.size.width, rect.reach().width))
                    .min(to_edge(page.size.height, rect.reach().height));
                entry.hash = None;
                let Some(bitmap) = bitmap.as_ref().filter(|b| b.size().holds(rect.reach())) else {
                    continue;
                };
                entry.hash = Some(Hash::of(&match entry.place.rotated {
                    true => bitmap.cut(rect).turned_back(),
                    false => bitmap.cut(rect),
                }));
                if let Some(found) = extrusion(bitmap, rect, most_extrusion) {
                    (most_extrusion, can_tell) = (found, true);
                }
            }
        }
        can_tell.then_some(most_extrusion)
    }

    /// A tool that scaled the images says so in `meta.scale`. We draw them as they are, so the
    /// scale stays only if the images have the sizes that the index gives.
    fn forget_scale_if_unlike(&mut self, sprites: &[Sprite]) {
        let is_alike =
            |sprite: &Sprite| self.entry_of(sprite).is_some_and(|e| e.size == sprite.size);
        if !sprites.iter().any(is_alike) {
            for page in &mut self.pages {
                page.fields.meta.remove("scale");
            }
        }
    }
}

/// How many times, up to `most`, the frame's edges are repeated around it. Clear edges cannot tell.
fn extrusion(page: &Bitmap, frame: Rect, most: u32) -> Option<u32> {
    // The pixels beside the four edges at a distance. Tools differ in what they put in the corners.
    let ring = |distance: u32| {
        let outer = frame.widened(distance);
        let outer = outer.filter(|outer| page.size().holds(outer.reach()))?;
        let (right, bottom) = (outer.reach().width - 1, outer.reach().height - 1);
        let across = (frame.x..frame.reach().width).flat_map(|x| [(x, outer.y), (x, bottom)]);
        let down = (frame.y..frame.reach().height).flat_map(|y| [(outer.x, y), (right, y)]);
        let pixels = across.chain(down).map(|(x, y)| page.pixel(x, y));
        Some(pixels.collect::<Vec<_>>())
    };
    let edges = ring(0).filter(|edges| edges.iter().any(|pixel| pixel[3] != 0))?;
    let repeats = (1..=most).take_while(|&distance| ring(distance).as_ref() == Some(&edges));
    Some(repeats.count() as u32)
}
