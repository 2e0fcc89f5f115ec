//! Pieces to the dots of a text pane, which are called pixels here.
//!
//! A piece takes the pixels whose centres it covers, so it stays a rectangle. Specks, too thin for
//! that, fill a pixel once together they cover half of it, so the picture is as dense as the
//! packing.

use super::scan::spans;
use crate::screen::theme::Ink;
use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::ops::Range;

/// A piece thinner than this many pixels is a speck.
const SPECK: f64 = 0.5;
/// In pixels, the area and half perimeter below which a speck is treated as a point.
const DUST_AREA: f64 = 0.05;
const DUST_LENGTH: f64 = 3.0;
/// In pixels, the length from which a piece with no pixel of its own reads as a line.
pub const LINE: f64 = 1.5;
/// Up to this many lines, and as many spots, are each shown. More are a crowd.
const MOST_SINGLED_OUT: usize = 32;

#[derive(Clone, Copy, Default)]
struct Pixel {
    /// The piece over its centre.
    owner: Option<u32>,
    /// The latest piece that passes through it without owning a pixel.
    speck: Option<u32>,
    /// The share that specks cover.
    cover: f32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Paint {
    Empty,
    /// Mostly empty, but not quite.
    Faint,
    Piece(Ink),
    Newest,
}

pub struct Raster {
    width: usize,
    height: usize,
    pixels: Vec<Pixel>,
    count: usize,
    /// The first pieces that own no pixel: the spots, and the lines.
    unseen: [Vec<usize>; 2],
}

/// The pixels that a span touches. Even a span of no length touches one.
fn touched(start: f64, length: f64, limit: usize) -> Range<usize> {
    // Rounding may push an edge a hair over a pixel's border.
    const HAIR: f64 = 1e-7;
    let first = start + HAIR.min(length / 2.0);
    let last = start + length - HAIR.min(length / 2.0);
    if last < 0.0 {
        0..0
    } else {
        first as usize..(last as usize).saturating_add(1).min(limit)
    }
}

/// The pixels whose centres a span covers.
pub fn centred(start: f64, length: f64, limit: usize) -> Range<usize> {
    (start + 0.5) as usize..((start + length + 0.5) as usize).min(limit)
}

impl Raster {
    pub fn new(width: usize, height: usize) -> Self {
        let pixels = vec![Pixel::default(); width * height];
        Self {
            width,
            height,
            pixels,
            count: 0,
            unseen: Default::default(),
        }
    }

    /// Takes the pieces in order of arrival, in pixels.
    #[inline]
    pub fn add(&mut self, index: usize, rect: Rect) {
        let (piece, right, top) = (index as u32, rect.x + rect.width, rect.y + rect.height);
        self.count = index + 1;
        // The common case at a million pieces: a speck so slight that it can count where its centre
        // is.
        let area = rect.width * rect.height;
        if area < DUST_AREA && rect.width + rect.height < DUST_LENGTH {
            let (x, y) = (rect.x + 0.5 * rect.width, rect.y + 0.5 * rect.height);
            if x >= 0.0 && y >= 0.0 && x <= self.width as f64 && y <= self.height as f64 {
                self.note_unseen(piece, rect);
                self.sprinkle((x as i32 as usize, y as i32 as usize), piece, area);
            }
        } else if right >= 0.0
            && top >= 0.0
            && rect.x <= self.width as f64
            && rect.y <= self.height as f64
        {
            self.spread(piece, rect);
        }
    }

    /// Whether a polygon in this box is in sight, and large enough to show its shape.
    pub fn can_shape(&self, rect: Rect) -> bool {
        let pane = Rect::new(0.0, 0.0, self.width as f64, self.height as f64);
        rect.width.min(rect.height) >= 2.0 && rect.overlaps(&pane)
    }

    /// The rest of its box is faint.
    pub fn add_polygon(&mut self, index: usize, rect: Rect, corners: &[Point]) {
        let (piece, mut is_seen) = (index as u32, false);
        self.count = index + 1;
        for row in centred(rect.y, rect.height, self.height) {
            for column in centred(rect.x, rect.width, self.width) {
                self.sprinkle((column, row), piece, 0.0);
            }
            for [left, right] in spans(corners, row as f64 + 0.5) {
                for column in centred(left, right - left, self.width) {
                    self.pixels[row * self.width + column].owner = Some(piece);
                    is_seen = true;
                }
            }
        }
        if !is_seen {
            let x = (rect.x + rect.width / 2.0) as usize;
            let y = (rect.y + rect.height / 2.0) as usize;
            self.pixels[y.min(self.height - 1) * self.width + x.min(self.width - 1)]
                .owner
                .get_or_insert(piece);
        }
    }

    #[inline]
    fn note_unseen(&mut self, piece: u32, rect: Rect) {
        let list = &mut self.unseen[usize::from(rect.width >= LINE || rect.height >= LINE)];
        if list.len() <= MOST_SINGLED_OUT {
            list.push(piece as usize);
        }
    }

    /// The pieces that own no pixel, unless they are a crowd.
    pub fn unseen(&self) -> impl Iterator<Item = usize> {
        self.unseen
            .iter()
            .filter(|list| list.len() <= MOST_SINGLED_OUT)
            .flatten()
            .copied()
    }

    #[inline(never)]
    fn spread(&mut self, piece: u32, rect: Rect) {
        let right = rect.x + rect.width;
        let top = rect.y + rect.height;
        let is_speck = rect.width < SPECK || rect.height < SPECK;
        let columns = centred(rect.x, rect.width, self.width);
        let rows = centred(rect.y, rect.height, self.height);
        if !is_speck && !columns.is_empty() && !rows.is_empty() {
            for row in rows {
                self.pixels[row * self.width..][columns.clone()]
                    .iter_mut()
                    .for_each(|pixel| pixel.owner = Some(piece));
            }
            return;
        }
        self.note_unseen(piece, rect);
        let overlap = |start: f64, end: f64, pixel: usize| {
            end.min(pixel as f64 + 1.0) - start.max(pixel as f64)
        };
        for row in touched(rect.y, rect.height, self.height) {
            for column in touched(rect.x, rect.width, self.width) {
                // A larger piece that misses every centre is made up for by those that hit one.
                let share = if is_speck {
                    overlap(rect.x, right, column) * overlap(rect.y, top, row)
                } else {
                    0.0
                };
                self.sprinkle((column, row), piece, share);
            }
        }
    }

    #[inline]
    fn sprinkle(&mut self, (column, row): (usize, usize), piece: u32, share: f64) {
        if column < self.width && row < self.height {
            let pixel = &mut self.pixels[row * self.width + column];
            (pixel.speck, pixel.cover) = (Some(piece), pixel.cover + share as f32);
        }
    }

    /// Every piece that shows, in order, each with one of `fills` fills. A piece keeps the fill of
    /// its index unless an earlier neighbour in the picture has it.
    pub fn assign_fills(&self, fills: usize) -> Vec<(u32, usize)> {
        let mut pairs = Vec::new();
        for at in 0..self.pixels.len() {
            let Some(piece) = self.pixels[at].owner else {
                continue;
            };
            // Two rows up too: with no colour, one texture stands for both pixels of a cell.
            let others = [
                Some(at),
                (at % self.width > 0).then(|| at - 1),
                at.checked_sub(self.width),
                at.checked_sub(2 * self.width),
            ];
            pairs.extend(
                others
                    .into_iter()
                    .flatten()
                    .filter_map(|other| self.pixels[other].owner)
                    .map(|other| (piece.max(other), piece.min(other))),
            );
        }
        pairs.sort_unstable();
        pairs.dedup();
        let mut assigned: Vec<(u32, usize)> = Vec::new();
        for neighbours in pairs.chunk_by(|a, b| a.0 == b.0) {
            let piece = neighbours[0].0;
            let taken = neighbours
                .iter()
                .filter_map(|&(_, earlier)| fill_of(&assigned, earlier))
                .fold(0u32, |set, fill| set | 1 << fill);
            let mut choices = (0..fills).map(|offset| (piece as usize + offset) % fills);
            assigned.push((
                piece,
                choices
                    .find(|fill| taken & 1 << fill == 0)
                    .unwrap_or(piece as usize % fills),
            ));
        }
        assigned
    }

    /// Row by row from the bottom. `paint_of` takes a piece's index and its fill.
    pub fn paint(
        &self,
        fills: &[(u32, usize)],
        paint_of: impl Fn(usize, usize) -> Paint,
    ) -> Vec<Paint> {
        let owned = |piece: u32| Some(paint_of(piece as usize, fill_of(fills, piece)?));
        let paint = |pixel: &Pixel| match (pixel.owner.and_then(owned), pixel.speck) {
            (Some(paint), _) => paint,
            (_, Some(piece)) if pixel.cover >= 0.5 => {
                Paint::Piece(Ink::Age((piece as usize * 256 / self.count) as u8))
            }
            (_, Some(_)) => Paint::Faint,
            (None, None) => Paint::Empty,
        };
        self.pixels.iter().map(paint).collect()
    }
}

fn fill_of(assigned: &[(u32, usize)], piece: u32) -> Option<usize> {
    assigned
        .binary_search_by_key(&piece, |&(piece, _)| piece)
        .ok()
        .map(|found| assigned[found].1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn painted(width: usize, height: usize, rects: impl Iterator<Item = Rect>) -> Vec<Paint> {
        let mut raster = Raster::new(width, height);
        rects
            .enumerate()
            .for_each(|(index, rect)| raster.add(index, rect));
        raster.paint(&raster.assign_fills(4), |_, fill| {
            Paint::Piece(Ink::Fill(fill))
        })
    }

    #[test]
    fn neighbours_differ_even_when_their_indices_share_a_fill() {
        // In rows of four with four fills, each piece has the fill of the one below it.
        let squares =
            (0..16).map(|index| Rect::new(f64::from(index % 4), f64::from(index / 4), 1.0, 1.0));
        let paints = painted(4, 4, squares);
        assert!((4..16).all(|at| paints[at] != paints[at - 4]));
        assert!(
            (0..16)
                .filter(|at| at % 4 > 0)
                .all(|at| paints[at] != paints[at - 1])
        );
    }

    #[test]
    fn a_sliver_is_faint_and_a_crowd_is_filled() {
        let crowd = (0..100).map(|index| Rect::new(f64::from(index) / 100.0, 0.0, 0.01, 1.0));
        let paints = painted(3, 1, crowd.chain([Rect::new(1.2, 0.0, 1e-9, 1.0)]));
        assert!(matches!(
            paints[..],
            [Paint::Piece(Ink::Age(_)), Paint::Faint, Paint::Empty]
        ));
    }
}
