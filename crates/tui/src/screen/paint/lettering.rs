//! The words on a packing: the pieces' ids, the overlay's names and the captions.

use super::frames::Frame;
use super::scan::{nearest, spans, whole};
use crate::output::text::{brief, printable};
use crate::screen::camera::Viewport;
use crate::screen::packing::{Enclosure, Packing};
use crate::screen::theme::Ink;
use crate::screen::view::View;
use crate::screen::wording::{first_fitting, width_of};
use boxwise_core::{Rect, ShapeKind};
use ratatui::buffer::Buffer;
use ratatui::layout::Position;
use ratatui::style::Style;

/// How far a name looks for empty cells within its shape.
const MOST_PLACES_TRIED: usize = 200;

/// A piece too thin for a dot: lying, standing, or a spot.
pub const THIN_SIGNS: [&str; 3] = ["━", "┃", "▪"];

/// Whether text of this length would hide no thin piece, and touch no other words.
fn is_clear(buffer: &Buffer, at: Position, length: i32) -> bool {
    let sign = |x: u16| buffer.cell((x, at.y)).map_or("", |cell| cell.symbol());
    let end = at.x + length as u16;
    let has_words = (at.x.saturating_sub(1)..=end).any(|x| sign(x).contains(char::is_alphanumeric));
    !has_words && !(at.x..end).any(|x| THIN_SIGNS.contains(&sign(x)))
}

/// Writes words over a painted packing.
pub struct Lettering<'a> {
    pub packing: &'a Packing<'a>,
    pub viewport: &'a Viewport,
    pub view: &'a View,
}

impl Lettering<'_> {
    /// Where the text starts, if all of it is in the pane.
    fn start_of(&self, text: &str, column: i32, row: i32) -> Option<Position> {
        self.viewport
            .cell_at(column + width_of(text) as i32 - 1, row)?;
        self.viewport.cell_at(column, row)
    }

    /// Writes a piece's id in its middle, if that leaves `margin` dots of the piece all round.
    pub fn label(
        &self,
        index: usize,
        ink: Option<Ink>,
        margin: f64,
        buffer: &mut Buffer,
    ) -> Option<()> {
        let drawn = self.viewport.projection()(self.packing.rect(index)?);
        let aspect = self.viewport.aspect;
        let [width, height] = self.viewport.dots();
        let (left, right) = (drawn.x.max(0.0), (drawn.x + drawn.width).min(width));
        let (bottom, top) = (drawn.y.max(0.0), (drawn.y + drawn.height).min(height));
        if left >= right || top - bottom < aspect + 2.0 * margin {
            return None;
        }
        let of_box = || vec![[left, bottom], [right, bottom], [right, top], [left, top]];
        let corners = self.packing.corners(index, drawn).unwrap_or_else(of_box);
        let [x, y] = [0, 1].map(|axis| {
            corners.iter().map(|corner| corner[axis]).sum::<f64>() / corners.len() as f64
        });

        let id = self.packing.history.id(index);
        let text = printable(&id);
        let length = width_of(&text) as f64;
        let (column, row) = (nearest(x - length / 2.0), whole(y / aspect));
        let covers = |y: f64| {
            let (from, to) = (
                f64::from(column) - margin,
                f64::from(column) + length + margin,
            );
            spans(&corners, y)
                .iter()
                .any(|span| span[0] <= from && to <= span[1])
        };
        let floor = f64::from(row) * aspect;
        let at = self
            .start_of(&text, column, row)
            .filter(|_| covers(floor) && covers(floor + aspect))
            .filter(|&at| is_clear(buffer, at, length as i32))?;
        let theme = self.view.theme;
        let style = match ink {
            _ if !theme.has_colour => Style::reset(),
            Some(ink) => Style::reset()
                .fg(theme.colour(Ink::Label))
                .bg(theme.colour(ink)),
            None => Style::reset().reversed(),
        };
        buffer.set_string(at.x, at.y, text, style);
        Some(())
    }

    /// Writes each name from the proofs in its shape, or along its line. It takes cells that are
    /// empty where it can, a corner first, and never covers other words.
    pub fn symbols(&self, is_empty: impl Fn(i32, i32) -> bool, buffer: &mut Buffer) {
        let (project, aspect) = (self.viewport.projection(), self.viewport.aspect);
        let [width, height] = self.viewport.dots();
        for (shape, rect) in self.packing.overlay() {
            let (Some(symbol), drawn) = (shape.symbol, project(rect)) else {
                continue;
            };
            let is_line = shape.kind == ShapeKind::Limit;
            if !is_line && drawn.height < aspect {
                continue;
            }
            let text = printable(&symbol.to_string()).into_owned();
            let length = width_of(&text) as i32;
            let Rect { x, y, .. } = drawn;
            let left = whole(x.max(0.0)) + 1;
            let right = whole((x + drawn.width).min(width) - 0.1);
            let bottom = whole((y.max(0.0) / aspect - 0.01).ceil());
            let top = whole((y + drawn.height).min(height) / aspect + 0.01) - 1;
            let corners = if is_line {
                let level = whole((y + drawn.height - 0.01) / aspect);
                [
                    (right - length, level),
                    (left, level),
                    (left, level - 1),
                    (right - length, level + 1),
                ]
            } else if left + length <= right && bottom <= top {
                [
                    (left, top),
                    (right - length, top),
                    (left, bottom),
                    (right - length, bottom),
                ]
            } else {
                continue;
            };
            let inside = (bottom..=top)
                .rev()
                .flat_map(|row| (left..=right - length).map(move |column| (column, row)));
            let mut fitting = corners
                .into_iter()
                .chain(inside.take(MOST_PLACES_TRIED))
                .filter_map(|(column, row)| {
                    let at = self
                        .start_of(&text, column, row)
                        .filter(|&at| is_clear(buffer, at, length))?;
                    Some((
                        at,
                        (column..column + length).all(|column| is_empty(column, row)),
                    ))
                });
            let first = fitting.next();
            let free = first
                .into_iter()
                .chain(fitting)
                .find(|&(_, is_free)| is_free);
            if let Some((at, _)) = free.or(first) {
                let style = self.view.theme.strong(self.view.ink_of(shape));
                buffer.set_string(at.x, at.y, text, Style::reset().patch(style));
            }
        }
    }

    /// Writes each enclosure's caption below it, and any stretch above the first.
    pub fn captions(&self, enclosures: &[Enclosure], slack: f64, buffer: &mut Buffer) {
        let cells = self.viewport.cells;
        let (columns, rows) = (i32::from(cells.width), i32::from(cells.height));
        let mut write = |frame: Frame, row: i32, text: &str, style: Style| {
            // Words fit between the frame's corners, or else hide both.
            let between = (frame.right - frame.left - 1) as usize;
            let covering = || format!("{text:^0$}", (between + 2).min(columns as usize));
            let text =
                &first_fitting([text, text.trim()], between).map_or_else(covering, String::from);
            let length = width_of(text) as i32;
            let middle = (frame.left.max(0) + frame.right.min(columns - 1) + 1 - length) / 2;
            let column = middle.min(columns - length).max(0);
            if let Some(at) = self.start_of(text, column, row.clamp(0, rows - 1)) {
                buffer.set_string(at.x, at.y, text, Style::reset().patch(style));
            }
        };
        let mut stretch = stretch_caption(self.viewport);
        for enclosure in enclosures {
            let frame = Frame::around(enclosure.rect, self.viewport, slack);
            let is_in_sight = frame.right > 0
                && frame.left < columns - 1
                && frame.top > 0
                && frame.bottom < rows - 1;
            if is_in_sight || enclosures.len() == 1 {
                write(frame, frame.bottom, &enclosure.caption, Style::new());
                if let Some(text) = stretch.take() {
                    write(frame, frame.top, &text, self.view.theme.strong(Ink::Alarm));
                }
            }
        }
    }
}

fn stretch_caption(viewport: &Viewport) -> Option<String> {
    let (arrow, factor) = match viewport.stretch() {
        1.0 => return None,
        wider @ 1.0.. => ("↔", wider),
        narrower => ("↕", narrower.recip()),
    };
    let factor = if factor < 10.0 {
        format!("{factor:.1}")
    } else {
        brief(factor.round())
    };
    let texts = [
        format!(" stretched {arrow} ×{factor} "),
        format!(" stretched {arrow} "),
    ];
    first_fitting(texts, viewport.cells.width.into())
}
