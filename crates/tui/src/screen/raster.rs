//! Pieces to pixels. A pixel goes to the piece that covers most of it, and is filled if at least half
//! of it is covered, so that the picture is as dense as the packing.

use super::theme::Ink;
use boxwise_core::Rect;
use std::ops::Range;

/// Below this share, a pixel's owner is one of a crowd and telling it apart would be noise.
const CROWDED_SHARE: f32 = 0.2;

#[derive(Clone, Copy, Default)]
struct Pixel {
    owner: u32,
    share: f32,
    cover: f32,
    /// Whether a piece thinner than a pixel passes through.
    has_speck: bool,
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
}

/// The pixels that a span touches. Even a span of no length touches one.
fn touched(start: f64, length: f64, limit: usize) -> Range<usize> {
    // Rounding may push an edge a hair over a pixel's border.
    const HAIR: f64 = 1e-7;
    let (first, last) = (start + HAIR.min(length / 2.0), start + length - HAIR.min(length / 2.0));
    if last < 0.0 { 0..0 } else { first as usize..(last as usize).saturating_add(1).min(limit) }
}

impl Raster {
    /// Takes the pieces in order of arrival, in pixels.
    pub fn new(width: usize, height: usize, rects: impl Iterator<Item = Rect>) -> Self {
        let mut raster = Self { width, height, pixels: vec![Pixel::default(); width * height], count: 0 };
        rects.for_each(|rect| raster.add(rect));
        raster
    }

    #[inline]
    fn add(&mut self, rect: Rect) {
        let (owner, right, top) = (self.count as u32, rect.x + rect.width, rect.y + rect.height);
        self.count += 1;
        if right < 0.0 || top < 0.0 || rect.x > self.width as f64 || rect.y > self.height as f64 {
            return;
        }
        let is_speck = rect.width < 1.0 || rect.height < 1.0;
        let mut cover = |at: usize, share: f64| {
            let pixel = &mut self.pixels[at];
            pixel.cover += share as f32;
            pixel.has_speck |= is_speck;
            if share as f32 > pixel.share {
                (pixel.owner, pixel.share) = (owner, share as f32);
            }
        };
        // The common case at a million pieces.
        let (column, row) = (rect.x as i32, rect.y as i32);
        if rect.x >= 0.0 && rect.y >= 0.0 && right as i32 == column && top as i32 == row {
            if (column as usize) < self.width && (row as usize) < self.height {
                cover(row as usize * self.width + column as usize, rect.width * rect.height);
            }
            return;
        }
        let overlap =
            |start: f64, end: f64, pixel: usize| (end.min(pixel as f64 + 1.0) - start.max(pixel as f64)).max(0.0);
        for row in touched(rect.y, rect.height, self.height) {
            for column in touched(rect.x, rect.width, self.width) {
                cover(row * self.width + column, overlap(rect.x, right, column) * overlap(rect.y, top, row));
            }
        }
    }

    /// The piece that a pixel shows on its own.
    fn shown(&self, at: usize) -> Option<u32> {
        Some(self.pixels[at])
            .filter(|pixel| pixel.cover >= 0.5 && pixel.share >= CROWDED_SHARE)
            .map(|pixel| pixel.owner)
    }

    /// Every piece that shows, in order, each with one of `fills` fills. A piece keeps the fill of its
    /// index unless an earlier neighbour in the picture has it.
    pub fn assign_fills(&self, fills: usize) -> Vec<(u32, usize)> {
        let mut pairs = Vec::new();
        for at in 0..self.pixels.len() {
            let Some(piece) = self.shown(at) else { continue };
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
                    .filter_map(|other| self.shown(other))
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
            assigned.push((piece, choices.find(|fill| taken & 1 << fill == 0).unwrap_or(piece as usize % fills)));
        }
        assigned
    }

    /// Row by row from the bottom. Each mark paints every pixel that its rectangle mostly fills or,
    /// along a side shorter than a pixel, touches.
    pub fn paint(&self, fills: &[(u32, usize)], marks: impl IntoIterator<Item = (Rect, Paint)>) -> Vec<Paint> {
        let paint = |(at, pixel): (usize, &Pixel)| match self.shown(at).and_then(|piece| fill_of(fills, piece)) {
            Some(fill) => Paint::Piece(Ink::Fill(fill)),
            None if pixel.cover >= 0.5 => Paint::Piece(Ink::Age((pixel.owner as usize * 256 / self.count) as u8)),
            None if pixel.has_speck => Paint::Faint,
            None => Paint::Empty,
        };
        let mut paints: Vec<_> = self.pixels.iter().enumerate().map(paint).collect();
        let core = |start: f64, length: f64, limit| {
            let inset = 0.5_f64.min(length / 2.0);
            touched(start + inset, length - 2.0 * inset, limit)
        };
        for (rect, mark) in marks {
            for row in core(rect.y, rect.height, self.height) {
                core(rect.x, rect.width, self.width).for_each(|column| paints[row * self.width + column] = mark);
            }
        }
        paints
    }
}

fn fill_of(assigned: &[(u32, usize)], piece: u32) -> Option<usize> {
    assigned.binary_search_by_key(&piece, |&(piece, _)| piece).ok().map(|found| assigned[found].1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_differ_even_when_their_indices_share_a_fill() {
        // In rows of four with four fills, each piece has the fill of the one below it.
        let squares = (0..16).map(|index| Rect::new(f64::from(index % 4), f64::from(index / 4), 1.0, 1.0));
        let raster = Raster::new(4, 4, squares);
        let paints = raster.paint(&raster.assign_fills(4), []);
        assert!((4..16).all(|at| paints[at] != paints[at - 4]));
        assert!((0..16).filter(|at| at % 4 > 0).all(|at| paints[at] != paints[at - 1]));
    }

    #[test]
    fn a_sliver_is_faint_and_a_crowd_is_filled() {
        let crowd = (0..100).map(|index| Rect::new(f64::from(index) / 100.0, 0.0, 0.01, 1.0));
        let raster = Raster::new(3, 1, crowd.chain([Rect::new(1.2, 0.0, 1e-9, 1.0)]));
        let paints = raster.paint(&raster.assign_fills(4), []);
        assert!(matches!(paints[..], [Paint::Piece(Ink::Age(_)), Paint::Faint, Paint::Empty]));
    }
}
