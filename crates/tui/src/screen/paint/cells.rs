//! A packing in text: two dots to a cell, or one texture where there is no colour.

use super::frames::Frame;
use super::lettering::{Lettering, THIN_SIGNS};
use super::raster::{LINE, Paint, Raster, centred};
use super::scan::whole;
use super::walls::Ground;
use crate::screen::camera::Viewport;
use crate::screen::packing::Packing;
use crate::screen::theme::{Ink, Theme};
use crate::screen::view::View;
use boxwise_core::{Rect, ShapeKind};
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::Color;

/// Outlines smaller than this, in dots, would be only a smudge.
const SMALLEST_OUTLINE: f64 = 3.0;
/// In dots. A thinner piece is always drawn as a line, since half a cell would overstate it.
const HAIRLINE: f64 = 0.1;
/// The dots of a piece that must stay around its label.
const LABEL_MARGIN: f64 = 1.0;

pub fn draw(packing: &Packing, viewport: &Viewport, view: &View, buffer: &mut Buffer) {
    let (project, theme, cells) = (viewport.projection(), view.theme, viewport.cells);
    let mut raster = Raster::new(cells.width.into(), 2 * usize::from(cells.height));
    let has_polygons = packing.history.has_outlines();
    packing.for_each_piece(|index, rect| {
        let drawn = project(rect);
        let is_shaped = has_polygons && raster.can_shape(drawn);
        match is_shaped.then(|| packing.corners(index, drawn)).flatten() {
            Some(corners) => raster.add_polygon(index, drawn, &corners),
            None => raster.add(index, drawn),
        }
    });
    let fills = raster.assign_fills(theme.fills());
    // The newest piece has no ink: the terminal's own text colour stands out on any background.
    let ink_of = |index: usize, fill: usize| match Some(index) {
        piece if piece == packing.selection => Some(Ink::Selected),
        // Beside a ghost, the newest piece would only draw the eye away.
        piece if piece == packing.newest() && packing.ghost.is_none() => None,
        _ => Some(Ink::Fill(fill)),
    };
    let paints = raster.paint(&fills, |index, fill| {
        ink_of(index, fill).map_or(Paint::Newest, Paint::Piece)
    });
    let ground = Ground {
        paints: &paints,
        viewport,
        theme,
    };
    for row in 0..cells.height.into() {
        for column in 0..cells.width.into() {
            if let Some((at, [upper, lower])) = viewport
                .cell_at(column, row)
                .zip(ground.dots_at(column, row))
            {
                paint_cell(&mut buffer[at], upper, lower, theme);
            }
        }
    }
    draw_overlay(packing, &ground, view, buffer);
    let enclosures = packing.enclosures();
    for enclosure in &enclosures {
        Frame::around(enclosure.rect, viewport, Frame::TEXT_SLACK).draw(
            viewport,
            theme.style(Ink::Quiet),
            buffer,
        );
    }

    let has_no_dot = |&index: &usize| fills.iter().all(|&(piece, _)| piece as usize != index);
    let singled_out = packing
        .newest()
        .into_iter()
        .chain(packing.selection)
        .filter(has_no_dot);
    for index in raster.unseen().chain(singled_out) {
        let Some(rect) = packing.rect(index) else {
            continue;
        };
        let sheet = packing.page.map_or(0, |page| {
            packing.placement(index).sheet as usize - page.sheets().start
        });
        let frame = Frame::around(enclosures[sheet].rect, viewport, Frame::TEXT_SLACK);
        draw_thin(project(rect), frame, ink_of(index, index), &ground, buffer);
    }

    let lettering = Lettering {
        packing,
        viewport,
        view,
    };
    lettering.captions(&enclosures, Frame::TEXT_SLACK, buffer);
    for &(piece, fill) in &fills {
        lettering.label(
            piece as usize,
            ink_of(piece as usize, fill),
            LABEL_MARGIN,
            buffer,
        );
    }
    lettering.symbols(|column, row| ground.is_empty(column, row), buffer);
    if let Some((rect, is_foul)) = packing.ghost_rect() {
        let frame = Frame::around(rect, viewport, Frame::TEXT_SLACK);
        let ink = if is_foul { Ink::Foul } else { Ink::Ghost };
        draw_ghost(project(rect), frame, ink, &ground, buffer);
    }
}

/// The ghost lies over the pieces, and is crossed out where it overlaps one.
fn draw_ghost(drawn: Rect, frame: Frame, ink: Ink, ground: &Ground, buffer: &mut Buffer) {
    let [width, height] = ground.viewport.dots().map(|dots| dots as usize);
    let columns = centred(drawn.x, drawn.width, width);
    let rows = centred(drawn.y, drawn.height, height);
    if columns.is_empty() || rows.is_empty() {
        return draw_thin(drawn, frame, Some(ink), ground, buffer);
    }
    let theme = ground.theme;
    for row in rows.start / 2..rows.end.div_ceil(2) {
        let is_covered = [2 * row + 1, 2 * row].map(|dot| rows.contains(&dot));
        for column in columns.clone() {
            let (column, row) = (column as i32, row as i32);
            let at = ground.viewport.cell_at(column, row);
            let Some((at, dots)) = at.zip(ground.dots_at(column, row)) else {
                continue;
            };
            let cell = &mut buffer[at];
            cell.reset();
            let [upper, lower] = [0, 1].map(|half| match is_covered[half] {
                true => Paint::Piece(ink),
                false => dots[half],
            });
            match dots {
                _ if !theme.has_colour => {
                    cell.set_symbol(if ink == Ink::Foul { "X" } else { "?" });
                }
                [Paint::Piece(below), _] | [_, Paint::Piece(below)]
                    if upper == lower && ink == Ink::Foul =>
                {
                    cell.set_symbol("╳")
                        .set_fg(theme.colour(below))
                        .set_bg(theme.colour(ink));
                }
                _ => paint_cell(cell, upper, lower, theme),
            }
        }
    }
}

fn draw_overlay(packing: &Packing, ground: &Ground, view: &View, buffer: &mut Buffer) {
    let project = ground.viewport.projection();
    let mut legible = Vec::new();
    for (shape, rect) in packing.overlay() {
        let drawn = project(rect);
        let (layer, size) = match shape.kind {
            ShapeKind::Limit => (2, f64::INFINITY),
            ShapeKind::Region => (1, drawn.width.max(drawn.height)),
            _ if rect.width == 0.0 || rect.height == 0.0 => (0, drawn.width + drawn.height),
            _ => (0, drawn.width.min(drawn.height)),
        };
        if size >= SMALLEST_OUTLINE {
            legible.push((layer, drawn, view.ink_of(shape)));
            if shape.kind == ShapeKind::Cell {
                ground.shade(drawn, view.ink_of(shape), buffer);
            }
        }
    }
    legible.sort_by_key(|&(layer, ..)| layer);
    for (_, drawn, ink) in legible {
        ground.outline(drawn, ink, buffer);
    }
    if let Some(drawn) = packing.region().map(project) {
        ground.shade(drawn, Ink::Reason, buffer);
        ground.outline(drawn, Ink::Reason, buffer);
    }
}

/// A piece too thin for a dot, as a line or a spot within the frame that holds it.
fn draw_thin(drawn: Rect, frame: Frame, ink: Option<Ink>, ground: &Ground, buffer: &mut Buffer) {
    let cells = ground.viewport.cells;
    let across = |start: f64, length: f64, (after, before): (i32, i32), limit: u16| {
        let inset = (length / 2.0).min(0.25);
        let [first, last] = [start + inset, start + length - inset]
            .map(|end| whole(end).clamp(after + 1, before - 1));
        first.max(0)..=last.min(limit.into())
    };
    let [lying, standing, spot] = THIN_SIGNS;
    let sign = match (
        drawn.width.max(drawn.height) >= LINE,
        drawn.width >= drawn.height,
    ) {
        _ if ink == Some(Ink::Selected) && !ground.theme.has_colour => "@",
        (true, true) => lying,
        (true, false) => standing,
        (false, _) => spot,
    };
    let columns = across(drawn.x, drawn.width, (frame.left, frame.right), cells.width);
    let rows = across(
        drawn.y / 2.0,
        drawn.height / 2.0,
        (frame.bottom, frame.top),
        cells.height,
    );
    let crossed: Vec<_> = rows
        .flat_map(|row| columns.clone().map(move |column| (column, row)))
        .collect();

    // A sign keeps only one colour of its cell, so the piece takes free dots where it can.
    let own = ink.map_or(Paint::Newest, Paint::Piece);
    let is_free = |dot: Paint| matches!(dot, Paint::Empty | Paint::Faint);
    let mut is_drawn = false;
    if ground.theme.has_colour && drawn.width.min(drawn.height) >= HAIRLINE {
        for &(column, row) in &crossed {
            match ground
                .viewport
                .cell_at(column, row)
                .zip(ground.dots_at(column, row))
            {
                Some((_, [upper, lower]))
                    if upper == lower || (is_free(upper) && is_free(lower)) =>
                {
                    ground.mark((column, row), sign, ink, buffer);
                }
                Some((at, dots)) if dots.into_iter().any(is_free) => {
                    let [upper, lower] = dots.map(|dot| if is_free(dot) { own } else { dot });
                    buffer[at].reset();
                    paint_cell(&mut buffer[at], upper, lower, ground.theme);
                }
                _ => continue,
            }
            is_drawn = true;
        }
    }
    if !is_drawn {
        for cell in crossed {
            ground.mark(cell, sign, ink, buffer);
        }
    }
}

fn paint_cell(cell: &mut Cell, upper: Paint, lower: Paint, theme: Theme) {
    if !theme.has_colour {
        cell.set_symbol(texture(upper, lower));
        return;
    }
    let colour = |paint| match paint {
        Paint::Empty | Paint::Newest => Color::Reset,
        Paint::Faint => theme.colour(Ink::Quiet),
        Paint::Piece(ink) => theme.colour(ink),
    };
    let (symbol, ink, ground) = match (upper, lower) {
        (Paint::Empty, Paint::Empty) => return,
        (Paint::Newest, Paint::Newest) => ("█", upper, Paint::Empty),
        (Paint::Faint | Paint::Empty, Paint::Faint | Paint::Empty) => {
            ("·", Paint::Faint, Paint::Empty)
        }
        (Paint::Empty | Paint::Faint, _) => ("▄", lower, Paint::Empty),
        (_, Paint::Faint) => ("▀", upper, Paint::Empty),
        (_, Paint::Newest) => ("▄", lower, upper),
        _ => ("▀", upper, lower),
    };
    cell.set_symbol(symbol)
        .set_fg(colour(ink))
        .set_bg(colour(ground));
}

fn texture(upper: Paint, lower: Paint) -> &'static str {
    match (upper, lower) {
        (Paint::Piece(Ink::Selected), _) | (_, Paint::Piece(Ink::Selected)) => "@",
        (Paint::Newest, _) | (_, Paint::Newest) => "█",
        (Paint::Piece(Ink::Fill(fill)), _) | (_, Paint::Piece(Ink::Fill(fill))) => {
            Theme::texture(fill)
        }
        (Paint::Piece(_), _) | (_, Paint::Piece(_)) => Theme::texture(0),
        (Paint::Faint, _) | (_, Paint::Faint) => "·",
        (Paint::Empty, Paint::Empty) => " ",
    }
}
