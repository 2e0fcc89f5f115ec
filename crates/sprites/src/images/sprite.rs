//! A decoded image, without its transparent margins.

use super::{Bitmap, Pixel, Source, invisible};
use crate::geometry::Edges;
use crate::{Alpha, Rect, Size};
use std::sync::Arc;
use xxhash_rust::xxh3::{xxh3_128, xxh3_128_with_seed};

/// Tells what a frame shows: its size and its pixels, unturned. Frames of one hash share a place.
///
/// Indexes record it, so the way in which it is computed must never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Hash(pub(crate) u128);

impl Hash {
    /// The hash of a frame that shows exactly these pixels.
    pub(crate) fn of(frame: &Bitmap) -> Self {
        let visible = frame.visible();
        Self::of_parts(digest(&frame.cut(visible)), visible, frame.size().at(0, 0))
    }

    fn of_parts(digest: u128, visible: Rect, window: Rect) -> Self {
        let left = visible.x.saturating_sub(window.x);
        let top = visible.y.saturating_sub(window.y);
        let numbers = [left, top, window.width, window.height].map(u32::to_le_bytes);
        Self(xxh3_128(
            &[&digest.to_le_bytes(), numbers.as_flattened()].concat(),
        ))
    }
}

fn digest(pixels: &Bitmap) -> u128 {
    xxh3_128_with_seed(pixels.bytes(), pixels.size().width.into())
}

/// An image as the atlas needs it.
///
/// Only the visible part is kept. A frame shows a *window* of the image, which is any rectangle
/// around that part: the part itself when trimming, the whole image when not, or whatever
/// another tool chose.
#[derive(Clone, Debug)]
pub(crate) struct Sprite {
    pub(crate) source: Source,
    /// The whole image's size.
    pub(crate) size: Size,
    /// The part that can be seen. It is empty if the image is wholly transparent.
    pub(crate) visible: Rect,
    alpha: Alpha,
    /// Where `pixels` lie: on the visible part, or with [`Alpha::Keep`] on all that has a colour.
    stored: Rect,
    pub(super) pixels: Arc<Bitmap>,
    /// Tells the visible pixels from those of other images.
    digest: u128,
}

impl Sprite {
    pub(super) fn new(source: Source, image: Bitmap, alpha: Alpha) -> Self {
        let size = image.size();
        let visible = image.visible();
        let (stored, digest, pixels) = if alpha == Alpha::Keep {
            let coloured = image.bounds_of(|pixel| *pixel != [0; 4]);
            let digest = digest(&image.cut(visible).cleared());
            (coloured, digest, image.into_part(coloured))
        } else {
            let pixels = image.into_part(visible).cleared();
            let digest = digest(&pixels);
            let bleeds = alpha == Alpha::Bleed;
            (visible, digest, if bleeds { pixels.bled() } else { pixels })
        };
        Self {
            source,
            size,
            visible,
            alpha,
            stored,
            pixels: Arc::new(pixels),
            digest,
        }
    }

    /// Sprites with the same key can share their `pixels`.
    pub(super) fn storage_key(&self) -> u128 {
        match self.alpha {
            Alpha::Keep => digest(&self.pixels),
            _ => self.digest,
        }
    }

    pub(crate) fn name(&self) -> &str {
        &self.source.name
    }

    /// The window that we would choose. Engines refuse an empty frame, so it has at least a pixel.
    pub(crate) fn window(&self, trim: bool) -> Rect {
        window_of(self.size, self.visible, trim)
    }

    /// Whether the window lies on the image and shows all that is visible.
    pub(crate) fn suits(&self, window: Rect) -> bool {
        self.size.holds(window.reach())
            && (self.visible.area() == 0 || window.contains(self.visible))
    }

    /// The hash of the frame that shows this window, which must suit the image.
    pub(crate) fn hash(&self, window: Rect) -> Hash {
        Hash::of_parts(self.digest, self.visible, window)
    }

    /// Frames of one look can share a place. It is the hash, unless invisible colours are kept:
    /// then those must be the same too.
    pub(crate) fn look(&self, window: Rect) -> Hash {
        if self.alpha != Alpha::Keep {
            return self.hash(window);
        }
        let pixel = |x, y| self.pixel(window.x + x, window.y + y);
        Hash(digest(&Bitmap::from_fn(window.size(), pixel)))
    }

    /// Fills `line` with row `y` of the image, from column `left` on.
    pub(crate) fn copy_row(&self, left: u32, y: u32, line: &mut [Pixel]) {
        let stored = self.stored;
        let start = stored.x.max(left);
        let end = stored.reach().width.min(left + line.len() as u32);
        let is_stored = (stored.y..stored.reach().height).contains(&y) && start < end;
        let copied = if is_stored { start..end } else { left..left };
        let (before, rest) = line.split_at_mut((copied.start - left) as usize);
        let (within, after) = rest.split_at_mut(copied.len());
        if is_stored {
            let row = &self.pixels.row(y - stored.y)[(start - stored.x) as usize..];
            within.copy_from_slice(&row[..within.len()]);
        }
        for (x, pixel) in (left..).zip(before).chain((copied.end..).zip(after)) {
            *pixel = self.pixel(x, y);
        }
    }

    pub(crate) fn pixel(&self, x: u32, y: u32) -> Pixel {
        let stored = self.stored;
        let nearest = || {
            let column = x.saturating_sub(stored.x).min(stored.width - 1);
            let row = y.saturating_sub(stored.y).min(stored.height - 1);
            self.pixels.pixel(column, row)
        };
        if stored.contains(Rect::new(x, y, 1, 1)) {
            nearest()
        } else if self.alpha == Alpha::Bleed && stored.area() > 0 {
            invisible(nearest())
        } else {
            [0; 4]
        }
    }
}

/// The window that we would choose for an image of this size with this visible part.
pub(super) fn window_of(size: Size, visible: Rect, trim: bool) -> Rect {
    match trim {
        true if visible.area() == 0 => Rect::new(0, 0, 1, 1),
        true => visible,
        false => size.at(0, 0),
    }
}
