//! A packing in real pixels.

use super::block::Block;
use super::lettering::Lettering;
use super::scan::{nearest, spans};
use crate::screen::camera::Viewport;
use crate::screen::graphics::{Canvas, Graphics, Picture, reserve};
use crate::screen::packing::Packing;
use crate::screen::theme::{Ink, Rgb, rgb_of};
use crate::screen::view::View;
use boxwise_core::polygon::Point;
use boxwise_core::{Rect, ShapeKind};
use ratatui::buffer::Buffer;
use std::ops::Range;

/// In pixels. A thinner piece has no border, and is drawn over the others so that none hides it.
const THIN: f64 = 3.0;
/// In pixels, the side below which lines and widened neighbours could cover a piece.
const SMALL: f64 = 8.0;
/// Up to this many thin pieces are widened to be seen. More would look denser than they are.
const MOST_WIDENED: usize = 100;
/// In pixels, the least that an overlay's shape must measure to be drawn.
const SMALLEST_OUTLINE: f64 = 4.0;
/// How far a shape's colour is mixed into the background that it encloses.
const TINT: f64 = 0.22;

#[inline]
fn is_thin(rect: &Rect) -> bool {
    rect.width < THIN || rect.height < THIN
}

fn mix(colour: Rgb, other: Rgb, share: f64) -> Rgb {
    [0, 1, 2].map(|at| (f64::from(colour[at]) * (1.0 - share) + f64::from(other[at]) * share) as u8)
}

struct Painter<'a> {
    packing: &'a Packing<'a>,
    view: &'a View,
    graphics: Graphics,
    canvas: Canvas,
}

/// Paints the picture, and writes its words into the buffer.
pub fn draw(
    packing: &Packing,
    viewport: &Viewport,
    view: &View,
    graphics: Graphics,
    buffer: &mut Buffer,
) -> Picture {
    let cells = viewport.cells;
    let [cell_width, cell_height] = graphics.cell;
    let width = usize::from(cells.width) * cell_width;
    let height = usize::from(cells.height) * cell_height;
    let (project, dot) = (viewport.projection(), cell_width as f64);
    // One pixel up, so that a frame's bottom line stays clear of its caption's cells.
    let floor = height as f64 - 1.0;
    let to_pixels = |rect: Rect| {
        let Rect {
            x,
            y,
            width,
            height: tall,
        } = project(rect);
        Rect::new(x * dot, floor - (y + tall) * dot, width * dot, tall * dot)
    };
    let canvas = Canvas::new(width, height, graphics.background);
    let mut painter = Painter {
        packing,
        view,
        graphics,
        canvas,
    };

    let enclosures = packing.enclosures();
    let quiet = painter.canvas.index_of(rgb_of(Ink::Quiet));
    for enclosure in &enclosures {
        Block::of(to_pixels(enclosure.rect))
            .grown(1)
            .stroke(&mut painter.canvas, quiet);
    }
    let shapes = painter.legible_shapes(to_pixels);
    for &(kind, rect, ink) in &shapes {
        if kind == ShapeKind::Cell {
            let tint = painter.tint(ink);
            Block::of(rect).fill(&mut painter.canvas, tint);
        }
    }
    let (labelled, small) = painter.pieces(to_pixels);
    for (kind, rect, ink) in shapes {
        painter.outline(
            rect,
            ink,
            matches!(kind, ShapeKind::Limit | ShapeKind::Region),
        );
    }
    for &(index, rect) in small.iter().filter(|(_, rect)| is_thin(rect)) {
        painter.widened(index, rect);
    }
    // Lines and widened neighbours must leave each small piece its own pixels.
    for (index, rect) in small {
        painter.piece(index, rect);
    }

    if let Some((rect, is_foul)) = packing.ghost_rect() {
        painter.ghost(
            to_pixels(rect),
            if is_foul { Ink::Foul } else { Ink::Ghost },
        );
    }

    reserve(cells, buffer);
    let lettering = Lettering {
        packing,
        viewport,
        view,
    };
    lettering.captions(&enclosures, 1e-6, buffer);
    for &(index, _) in &labelled {
        lettering.label(index, painter.ink_of(index), 0.2, buffer);
    }
    let is_empty = |column: i32, row: i32| {
        let cell = viewport
            .cell_at(column, row)
            .map(|at| to_pixels(viewport.region_of(at)));
        cell.is_some_and(|cell| labelled.iter().all(|(_, piece)| !piece.overlaps(&cell)))
    };
    lettering.symbols(is_empty, buffer);
    Picture {
        cells,
        canvas: painter.canvas,
    }
}

/// Pieces by their index, each with its region in pixels.
type Drawn = Vec<(usize, Rect)>;

impl Painter<'_> {
    /// The newest piece has none, and takes the colour of the text.
    fn ink_of(&self, index: usize) -> Option<Ink> {
        match Some(index) {
            piece if piece == self.packing.selection => Some(Ink::Selected),
            piece if piece == self.packing.newest() && self.packing.ghost.is_none() => None,
            _ => Some(Ink::Fill(index)),
        }
    }

    fn colour_of(&self, index: usize) -> Rgb {
        self.ink_of(index).map_or(self.graphics.foreground, rgb_of)
    }

    fn tint(&mut self, ink: Ink) -> u8 {
        self.canvas
            .index_of(mix(self.graphics.background, rgb_of(ink), TINT))
    }

    /// The overlay from the bottom layer up, and then the region of the plugin's reason.
    fn legible_shapes(&self, to_pixels: impl Fn(Rect) -> Rect) -> Vec<(ShapeKind, Rect, Ink)> {
        let drawn = self
            .packing
            .overlay()
            .map(|(shape, rect)| (shape, to_pixels(rect)));
        let mut shapes: Vec<_> = drawn
            .filter(|(_, rect)| rect.width.max(rect.height) >= SMALLEST_OUTLINE)
            .map(|(shape, rect)| (shape.kind, rect, self.view.ink_of(shape)))
            .collect();
        shapes.sort_by_key(|&(kind, ..)| (kind == ShapeKind::Limit, kind == ShapeKind::Region));
        if let Some(region) = self.packing.region().map(to_pixels) {
            shapes.extend(
                [ShapeKind::Cell, ShapeKind::Region].map(|kind| (kind, region, Ink::Reason)),
            );
        }
        shapes
    }

    fn outline(&mut self, rect: Rect, ink: Ink, is_heavy: bool) {
        let (block, index) = (Block::of(rect), self.canvas.index_of(rgb_of(ink)));
        block.stroke(&mut self.canvas, index);
        if is_heavy {
            block.grown(1).stroke(&mut self.canvas, index);
        }
    }

    /// The ghost is hatched, so that an overlapped piece shows through it.
    fn ghost(&mut self, rect: Rect, ink: Ink) {
        let index = self.canvas.index_of(rgb_of(ink));
        Block::of(rect).hatch(&mut self.canvas, index);
        self.outline(rect, ink, true);
    }

    /// Returns the pieces that may have room for a label, and the small ones that need more care.
    fn pieces(&mut self, to_pixels: impl Fn(Rect) -> Rect) -> (Drawn, Drawn) {
        let (packing, count) = (self.packing, self.packing.count());
        let [width, height] = [self.canvas.width, self.canvas.height];
        let ages: [u8; 256] =
            std::array::from_fn(|age| self.canvas.index_of(rgb_of(Ink::Age(age as u8))));
        let mut crowd = Canvas::new(width, height, self.graphics.background);
        let (mut labelled, mut small, mut thin) = (Drawn::new(), Drawn::new(), 0);
        let ages_in_a_piece = 256.0 / count as f64;
        packing.for_each_piece(|index, rect| {
            let rect = to_pixels(rect);
            let (right, bottom) = (rect.x + rect.width, rect.y + rect.height);
            if rect.x > width as f64 || rect.y > height as f64 || right < 0.0 || bottom < 0.0 {
                return;
            }
            if is_thin(&rect) {
                let age = ages[usize::from((f64::from(index as u32) * ages_in_a_piece) as u8)];
                if rect.width <= 1.0 && rect.height <= 1.0 {
                    // The common case at a million pieces.
                    let column = ((rect.x + 0.5 * rect.width) as u32 as usize).min(width - 1);
                    let row = ((rect.y + 0.5 * rect.height) as u32 as usize).min(height - 1);
                    crowd.pixels[row * width + column] = age;
                } else {
                    Block::of(rect).fill(&mut crowd, age);
                }
                thin += 1;
            } else {
                self.piece(index, rect);
            }
            if rect.width >= SMALL && rect.height >= SMALL {
                labelled.push((index, rect));
            } else if thin <= MOST_WIDENED {
                small.push((index, rect));
            }
        });
        if thin > MOST_WIDENED {
            for (pixel, &speck) in self.canvas.pixels.iter_mut().zip(&crowd.pixels) {
                *pixel = if speck == 0 { *pixel } else { speck };
            }
            let singled_out = packing.newest().into_iter().chain(packing.selection);
            small = singled_out
                .filter_map(|index| Some((index, to_pixels(packing.rect(index)?))))
                .collect();
        }
        (labelled, small)
    }

    /// The indexes of a piece's colour and of its border's.
    fn fill_and_border(&mut self, index: usize) -> [u8; 2] {
        let colour = self.colour_of(index);
        [colour, mix(colour, [0; 3], 0.4)].map(|colour| self.canvas.index_of(colour))
    }

    fn piece(&mut self, index: usize, rect: Rect) {
        let ([fill, border], block) = (self.fill_and_border(index), Block::of(rect));
        if is_thin(&rect) {
            return block.fill(&mut self.canvas, fill);
        }
        let upright = Rect::new(rect.x, rect.y + rect.height, rect.width, -rect.height);
        if let Some(corners) = self.packing.corners(index, upright) {
            let faint =
                self.canvas
                    .index_of(mix(self.graphics.background, rgb_of(Ink::Quiet), 0.4));
            block.stroke(&mut self.canvas, faint);
            return self.polygon(&corners, block.rows, [fill, border]);
        }
        block.stroke(&mut self.canvas, border);
        block.grown(-1).fill(&mut self.canvas, fill);
    }

    /// A pixel is of the border unless the rows above and below cover it too.
    fn polygon(&mut self, corners: &[Point], rows: Range<i32>, [fill, border]: [u8; 2]) {
        let across = |row: i32| -> Vec<[i32; 2]> {
            let spans = spans(corners, f64::from(row) + 0.5).into_iter();
            spans.map(|span| span.map(nearest)).collect()
        };
        let rows = rows.start.max(0)..rows.end.min(self.canvas.height as i32);
        let (mut above, mut here) = (across(rows.start - 1), across(rows.start));
        for row in rows {
            let below = across(row + 1);
            for &[left, right] in &here {
                self.canvas
                    .fill(left..right.max(left + 1), row..row + 1, border);
                for (upper, lower) in above.iter().flat_map(|a| below.iter().map(move |b| (a, b))) {
                    let inner = (left + 1).max(upper[0]).max(lower[0])
                        ..(right - 1).min(upper[1]).min(lower[1]);
                    self.canvas.fill(inner, row..row + 1, fill);
                }
            }
            above = std::mem::replace(&mut here, below);
        }
    }

    /// A thin piece as a line or a spot, with a border that parts it from its neighbours.
    fn widened(&mut self, index: usize, rect: Rect) {
        let [width, height] = [rect.width, rect.height].map(|side| side.max(THIN));
        let x = rect.x - (width - rect.width) / 2.0;
        let y = rect.y - (height - rect.height) / 2.0;
        let ([fill, border], block) = (
            self.fill_and_border(index),
            Block::of(Rect::new(x, y, width, height)),
        );
        block.grown(1).stroke(&mut self.canvas, border);
        block.fill(&mut self.canvas, fill);
    }
}
