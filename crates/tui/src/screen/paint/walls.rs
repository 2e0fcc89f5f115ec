//! In text, lines and marks that leave the pieces whole.
//!
//! A wall runs along the edge of a cell, at the very border to which the pieces are rounded, so no
//! piece seems to cross it. It keeps the cell's colour, and passes over a cell that holds two.

use super::raster::Paint;
use super::scan::nearest;
use crate::screen::camera::Viewport;
use crate::screen::theme::{Ink, Theme};
use boxwise_core::Rect;
use ratatui::buffer::Buffer;
use ratatui::style::Style;

/// A pane's cells, with what the pieces left in each.
pub struct Ground<'a> {
    /// The dots, row by row from the bottom.
    pub paints: &'a [Paint],
    pub viewport: &'a Viewport,
    pub theme: Theme,
}

impl Ground<'_> {
    /// The upper and lower dot of a cell.
    pub fn dots_at(&self, column: i32, row: i32) -> Option<[Paint; 2]> {
        self.viewport.cell_at(column, row)?;
        let width = usize::from(self.viewport.cells.width);
        let lower = 2 * row as usize * width + column as usize;
        Some([self.paints[lower + width], self.paints[lower]])
    }

    pub fn is_empty(&self, column: i32, row: i32) -> bool {
        self.dots_at(column, row) == Some([Paint::Empty; 2])
    }

    /// Whether a line can be drawn in the cell with no loss.
    fn is_plain(&self, column: i32, row: i32) -> bool {
        self.dots_at(column, row).is_some_and(|dots| match dots {
            [Paint::Piece(upper), Paint::Piece(lower)] => upper == lower && self.theme.has_colour,
            dots => dots == [Paint::Empty; 2],
        })
    }

    /// Draws a sign over the cell's main colour.
    pub fn mark(
        &self,
        (column, row): (i32, i32),
        sign: &str,
        ink: Option<Ink>,
        buffer: &mut Buffer,
    ) -> Option<()> {
        let dots = self.dots_at(column, row)?;
        let at = self.viewport.cell_at(column, row)?;
        let own = ink.map_or(Style::reset(), |ink| {
            Style::reset().patch(self.theme.style(ink))
        });
        let style = match dots {
            _ if !self.theme.has_colour => own,
            // The text's colour may be as pale as a fill, and a fill does not show on itself.
            [_, Paint::Piece(ground)] | [Paint::Piece(ground), _] => match ink {
                Some(ink) if self.theme.colour(ink) != self.theme.colour(ground) => own,
                _ => own.fg(self.theme.colour(Ink::Label)),
            }
            .bg(self.theme.colour(ground)),
            [Paint::Newest, Paint::Newest] => Style::reset().reversed(),
            _ => own,
        };
        buffer[at].set_symbol(sign).set_style(style);
        Some(())
    }

    /// Draws in the first of the cells that is empty, or else plain.
    fn wall(&self, choices: &[((i32, i32), &str)], ink: Ink, buffer: &mut Buffer) {
        let empty = choices
            .iter()
            .find(|((column, row), _)| self.is_empty(*column, *row));
        let plain = || {
            choices
                .iter()
                .find(|((column, row), _)| self.is_plain(*column, *row))
        };
        if let Some(&(cell, sign)) = empty.or_else(plain) {
            self.mark(cell, sign, Some(ink), buffer);
        }
    }

    /// The borders of a region given in dots: left, right, bottom and top.
    fn borders(drawn: Rect) -> [i32; 4] {
        [
            drawn.x,
            drawn.x + drawn.width,
            drawn.y,
            drawn.y + drawn.height,
        ]
        .map(nearest)
    }

    fn columns(&self, left: i32, right: i32) -> std::ops::Range<i32> {
        left.max(0)..right.min(self.viewport.cells.width.into())
    }

    /// The rows that lie wholly between two borders.
    fn rows(&self, bottom: i32, top: i32) -> std::ops::Range<i32> {
        (bottom.max(0) + 1) / 2..(top / 2).min(self.viewport.cells.height.into())
    }

    /// Shades the empty cells of a region given in dots.
    pub fn shade(&self, drawn: Rect, ink: Ink, buffer: &mut Buffer) {
        let [left, right, bottom, top] = Self::borders(drawn);
        let sign = if self.theme.has_colour { "░" } else { ":" };
        for row in self.rows(bottom, top) {
            for column in self
                .columns(left, right)
                .filter(|&column| self.is_empty(column, row))
            {
                self.mark((column, row), sign, Some(ink), buffer);
            }
        }
    }

    /// Draws the walls of a region given in dots.
    pub fn outline(&self, drawn: Rect, ink: Ink, buffer: &mut Buffer) {
        let [left, right, bottom, top] = Self::borders(drawn);
        for column in self.columns(left, right) {
            for border in [bottom, top] {
                let row = border.div_euclid(2);
                if border % 2 == 0 {
                    self.wall(
                        &[((column, row), "▁"), ((column, row - 1), "▔")],
                        ink,
                        buffer,
                    );
                } else {
                    self.wall(&[((column, row), "─")], ink, buffer);
                }
            }
        }
        for row in self.rows(bottom, top) {
            for border in [left, right] {
                self.wall(
                    &[((border, row), "▏"), ((border - 1, row), "▕")],
                    ink,
                    buffer,
                );
            }
        }
    }
}
