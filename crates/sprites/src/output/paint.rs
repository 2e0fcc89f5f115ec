//! Draws a page, a band of rows at a time, so that no whole page need be in memory.

use super::Contents;
use crate::geometry::Edges;
use crate::images::{ImageFile, Pixel, Sprite, invisible};
use crate::layout::Frame;
use crate::{Alpha, Settings, Size};
use std::ops::Range;
use std::path::Path;

/// A band of this many pixels compresses within a percent of a whole page.
const BAND_PIXELS: u32 = 1 << 18;
/// The colours of a frame's edges reach this far into the padding, at most.
const MOST_FRINGE: u32 = 16;

/// Knows what one page shows.
pub(super) struct Painter<'a> {
    pub(super) size: Size,
    settings: Settings,
    frames: Vec<(&'a Sprite, &'a Frame)>,
}

impl<'a> Painter<'a> {
    pub(super) fn for_pages(contents: Contents<'a>) -> Vec<Self> {
        let Contents { layout, .. } = contents;
        let blank = |&size| Self {
            size,
            settings: contents.state.settings,
            frames: Vec::new(),
        };
        let mut painters: Vec<Self> = layout.pages.iter().map(blank).collect();
        for number in layout.distinct() {
            let (sprite, frame) = (&contents.sprites[number], &layout.frames[number]);
            painters[frame.place.page].frames.push((sprite, frame));
        }
        painters
    }

    /// The page's rows, in bands. They depend on the page's size alone.
    pub(super) fn bands(&self) -> Vec<Range<u32>> {
        let rows = BAND_PIXELS.div_ceil(self.size.width);
        let tops = (0..self.size.height).step_by(rows as usize);
        tops.map(|top| top..self.size.height.min(top + rows))
            .collect()
    }

    pub(super) fn paint(&self, rows: Range<u32>) -> Vec<Pixel> {
        let width = self.size.width as usize;
        let mut band = vec![[0; 4]; width * rows.len()];
        if self.settings.alpha != Alpha::Clear {
            self.paint_fringes(&mut band, &rows);
        }
        for &(sprite, frame) in &self.frames {
            let cell = frame.cell(self.settings);
            for y in cell.y.max(rows.start)..cell.reach().height.min(rows.end) {
                let start = (y - rows.start) as usize * width + cell.x as usize;
                let line = &mut band[start..][..cell.width as usize];
                paint_line(line, sprite, frame, y, self.settings.extrude as usize);
            }
        }
        band
    }

    /// Carries the colours of each cell's edges halfway across the padding, invisibly. A filter
    /// reads those pixels too when it draws the edge of a trimmed frame.
    fn paint_fringes(&self, band: &mut [Pixel], rows: &Range<u32>) {
        let fringe = self.settings.padding.div_ceil(2).min(MOST_FRINGE);
        for &(sprite, frame) in &self.frames {
            let cell = frame.cell(self.settings);
            let (right, bottom) = (cell.reach().width, cell.reach().height);
            let across = cell.x.saturating_sub(fringe)..(right + fringe).min(self.size.width);
            for y in cell.y.saturating_sub(fringe).max(rows.start)..(bottom + fringe).min(rows.end)
            {
                let line = &mut band[(y - rows.start) as usize * self.size.width as usize..];
                let is_beside = (cell.y..bottom).contains(&y);
                let resumes = if is_beside { right } else { cell.x };
                for x in (across.start..cell.x).chain(resumes..across.end) {
                    line[x as usize] = invisible(nearest_pixel(sprite, frame, x, y));
                }
            }
        }
    }

    /// Whether the file shows this page. It may have been compressed again by another program.
    pub(super) fn matches(&self, path: &Path) -> bool {
        let file = ImageFile::open(path).ok();
        let file = file.filter(|file| file.size() == self.size);
        let Some(found) = file.and_then(|file| file.decode(self.size.area()).ok()) else {
            return false;
        };
        // Such a program may change the colours of invisible pixels, which is harmless in black.
        let found = match self.settings.alpha {
            Alpha::Clear => found.cleared(),
            _ => found,
        };
        let band_matches = |rows: Range<u32>| {
            let band = self.paint(rows.clone());
            let lines = band.chunks(self.size.width as usize);
            lines.eq(rows.map(|y| found.row(y)))
        };
        found.size() == self.size && self.bands().into_iter().all(band_matches)
    }
}

/// The frame's pixel that is nearest to this position on the page.
fn nearest_pixel(sprite: &Sprite, frame: &Frame, x: u32, y: u32) -> Pixel {
    let (rect, window) = (frame.rect(), frame.window);
    let column = x.saturating_sub(rect.x).min(rect.width - 1);
    let row = y.saturating_sub(rect.y).min(rect.height - 1);
    match frame.place.rotated {
        // After a quarter turn clockwise, a row is one of the image's columns, read upwards.
        true => sprite.pixel(window.x + row, window.reach().height - 1 - column),
        false => sprite.pixel(window.x + column, window.y + row),
    }
}

/// Fills `line`, which is the part of the page's row `y` within the frame's cell.
fn paint_line(line: &mut [Pixel], sprite: &Sprite, frame: &Frame, y: u32, extrude: usize) {
    let rect = frame.rect();
    let (left, rest) = line.split_at_mut(extrude);
    let (inner, right) = rest.split_at_mut(rect.width as usize);
    if frame.place.rotated {
        for (x, pixel) in (rect.x..).zip(inner.iter_mut()) {
            *pixel = nearest_pixel(sprite, frame, x, y);
        }
    } else {
        let row = y.saturating_sub(rect.y).min(rect.height - 1);
        sprite.copy_row(frame.window.x, frame.window.y + row, inner);
    }
    left.fill(inner[0]);
    right.fill(inner[inner.len() - 1]);
}
