//! Keeps the pictures on a terminal up to date, after each frame's text.
//!
//! A picture goes out in tiles, and only those that changed: a new piece costs one tile, and no
//! tile passes xterm's limit of 1000 pixels a side.

use super::canvas::{Picture, is_reserved};
use super::encode::{BAND, KITTY_DELETE_ALL, encode};
use super::protocol::{Graphics, Protocol};
use crate::screen::wording::width_of;
use crossterm::{cursor, queue};
use ratatui::backend::Backend;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect as Cells};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};

const WIDEST_TILE: usize = 480;

/// The tiles that the terminal has, each with a digest of what it shows.
#[derive(Default)]
pub struct Gallery {
    tiles: Vec<(Cells, Option<u64>)>,
    protocol: Option<Protocol>,
}

/// With as many rows as a band has, a tile is whole bands whatever a cell's height.
fn tiles_of(cells: Cells, graphics: &Graphics) -> impl Iterator<Item = Cells> + use<> {
    let (width, height) = ((WIDEST_TILE / graphics.cell[0]) as u16, BAND as u16);
    (cells.top()..cells.bottom())
        .step_by(height.into())
        .flat_map(move |y| {
            let starts = (cells.left()..cells.right()).step_by(width.into());
            starts.map(move |x| Cells::new(x, y, width, height).intersection(cells))
        })
}

impl Gallery {
    /// Must come with every clearing of the terminal.
    pub fn clear(&mut self, output: &mut impl Write) -> io::Result<()> {
        if !std::mem::take(&mut self.tiles).is_empty() && self.protocol == Some(Protocol::Kitty) {
            output.write_all(KITTY_DELETE_ALL)?;
        }
        Ok(())
    }

    /// Has every Sixel tile sent again. xterm remembers only 16, and loses the others when its
    /// window is hidden. iTerm2's tiles must not be sent again: its question takes the focus.
    pub fn resend_sixels(&mut self) {
        if self.protocol == Some(Protocol::Sixel) {
            for (_, digest) in &mut self.tiles {
                *digest = None;
            }
        }
    }

    /// `text` is the frame that the terminal has just been given.
    pub fn show(
        &mut self,
        pictures: &[Picture],
        text: &Buffer,
        graphics: &Graphics,
        terminal: &mut (impl Backend<Error = io::Error> + Write),
    ) -> io::Result<()> {
        let mut tiles = Vec::new();
        for picture in pictures {
            tiles.extend(tiles_of(picture.cells, graphics).map(|tile| (picture, tile)));
        }
        let places = || tiles.iter().map(|&(_, tile)| tile);
        if !places().eq(self.tiles.iter().map(|&(tile, _)| tile)) {
            self.clear(terminal)?;
            self.protocol = Some(graphics.protocol);
            self.tiles = places().map(|tile| (tile, None)).collect();
        }
        let in_pixels = |columns: u16, rows: u16| {
            [
                usize::from(columns) * graphics.cell[0],
                usize::from(rows) * graphics.cell[1],
            ]
        };
        for (number, &(picture, tile)) in tiles.iter().enumerate() {
            let corner = in_pixels(tile.x - picture.cells.x, tile.y - picture.cells.y);
            let mut canvas = picture
                .canvas
                .part(corner, in_pixels(tile.width, tile.height));
            let in_front: Vec<Position> = tile
                .positions()
                .filter(|&at| !is_reserved(&text[at]))
                .collect();
            // Kitty's pictures lie over the text, which shows through holes.
            for at in &in_front {
                let [left, top] = in_pixels(at.x - tile.x, at.y - tile.y).map(|edge| edge as i32);
                let [width, height] = graphics.cell.map(|side| side as i32);
                canvas.fill(left..left + width, top..top + height, 0);
            }
            let mut hasher = DefaultHasher::new();
            (&canvas, &in_front).hash(&mut hasher);
            let digest = hasher.finish();
            if self.tiles[number].1.replace(digest) == Some(digest) {
                continue;
            }
            queue!(terminal, cursor::MoveTo(tile.x, tile.y))?;
            encode(
                graphics.protocol,
                &canvas,
                tile.as_size(),
                number + 1,
                terminal,
            )?;
            // The other pictures replace the text, so it is written again.
            let starts = in_front.iter().map(|&at| start_of_character(text, at));
            terminal.draw(starts.map(|at| (at.x, at.y, &text[at])))?;
        }
        Ok(())
    }
}

/// Writing to the second cell of a wide character would erase it.
fn start_of_character(text: &Buffer, at: Position) -> Position {
    let before = Position::new(at.x.saturating_sub(1), at.y);
    if width_of(text[before].symbol()) > 1 {
        before
    } else {
        at
    }
}
