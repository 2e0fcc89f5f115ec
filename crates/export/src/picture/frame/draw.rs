//! Draws a frame: its ground, its pieces with their names, and its overlay.

use super::{Frame, NOTE, NOTE_HEIGHT, part_texts};
use crate::picture::legend::Legend;
use crate::picture::panel::Panel;
use crate::picture::surface::{INK, QUIET_INK, Rgb, Stroke, Surface, Type, WHITE, centre_of};
use crate::picture::{labels, numbers};
use boxwise_core::{Rect, Shape, ShapeKind};

const GROUND: Rgb = [0xf1, 0xf2, 0xf4];
const ROOM: Stroke = Stroke::solid([0xdd, 0xe0, 0xe6], 1.0);
const FILLS: [Rgb; 11] = [
    [0x8e, 0xc1, 0xe8],
    [0xf5, 0xb9, 0x7f],
    [0x9b, 0xd3, 0x9b],
    [0xee, 0x9e, 0xa4],
    [0xbd, 0xa9, 0xe3],
    [0xf0, 0xdc, 0x82],
    [0x86, 0xd2, 0xcb],
    [0xe9, 0xae, 0xd6],
    [0xc5, 0xd6, 0x83],
    [0xa3, 0xb1, 0xee],
    [0xd3, 0xb6, 0x9c],
];
/// A piece too thin to show its fill is drawn in this, over its neighbours.
const SLIVER: Rgb = [0xc2, 0x18, 0x5b];
const SLIVER_WIDTH: f64 = 2.0;
/// Among more slivers than this, each widened one would hide the others, and the picture would look
/// denser than the packing. They are then drawn at their true size.
const MOST_SLIVERS: usize = 2000;
/// A part of an earlier day is gone, so it is drawn empty, within this line.
const HOLE: Stroke = Stroke {
    colour: QUIET_INK,
    width: 0.8,
    dashed: true,
};
const MARGIN: Rgb = [0xd5, 0xd8, 0xde];

impl Frame {
    /// Draws those of its pieces that are among the first `count`.
    pub fn draw(
        &self,
        surface: &mut dyn Surface,
        panel: &Panel,
        count: usize,
        [left, top]: [f64; 2],
        scale: [f64; 2],
    ) {
        let Some(border) = self.border else { return };
        let is_whole = count >= panel.score.count();
        if let Some(heading) = self.heading.as_ref().filter(|_| is_whole) {
            surface.text_from([left, top + NOTE_HEIGHT / 2.0], NOTE, heading);
        }
        if self.zoom < 1.0 {
            let note = format!("drawn at {:.0} % of the others' scale", 100.0 * self.zoom);
            surface.text_from([left, top - NOTE_HEIGHT / 2.0], NOTE, &note);
        }
        let corner = [left, top + self.heading_height()];
        let project = |rect| self.project(rect, corner, scale);
        let so_far = panel.history.tally_at(count).bounds().rect();
        let border = if is_whole || panel.score.goal.container().is_some() {
            Some(border)
        } else {
            so_far
        };
        let Some(border) = border else { return };
        let margin = panel.history.spacing().margin();
        if margin > 0.0 {
            surface.call("margin");
            surface.rect(project(border), Some(MARGIN), None);
        }
        let usable = if margin > 0.0 {
            widened(border, 0.0, -margin)
        } else {
            border
        };
        if self.is_step && panel.score.goal.container().is_none() {
            // Without this, an early step would float far below its caption.
            let [width, height] = [self.world.width * scale[0], self.world.height * scale[1]];
            surface.call("room");
            surface.rect(
                Rect::new(corner[0], corner[1], width, height),
                None,
                Some(ROOM),
            );
        }
        surface.call("ground");
        surface.rect(project(usable), Some(GROUND), None);
        let border = project(border);

        let shown = &self.pieces[..self
            .pieces
            .partition_point(|&index| (index as usize) < count)];
        let mut slivers = Vec::new();
        surface.call("piece");
        for &index in shown {
            let rect = project(panel.history.rect(index as usize));
            self.draw_piece(surface, panel, index as usize, rect, project);
            if rect.width.min(rect.height) < 1.0
                && index as usize >= panel.holes()
                && slivers.len() <= MOST_SLIVERS
            {
                slivers.push(rect);
            }
        }
        surface.call("border");
        surface.rect(
            widened(border, 0.0, 0.75),
            None,
            Some(Stroke::solid(INK, 1.5)),
        );
        surface.call("sliver");
        for &rect in slivers.iter().filter(|_| slivers.len() <= MOST_SLIVERS) {
            surface.rect(widened(rect, SLIVER_WIDTH, 0.0), Some(SLIVER), None);
        }

        if panel.numbering.is_some() {
            let numbered = shown.iter().map(|&index| index as usize);
            let numbered = numbered.map(|index| (index, project(panel.history.rect(index))));
            numbers::draw_tags(surface, numbered, project(self.world));
        }

        let (column_width, columns) = self.note_columns(self.size(scale)[0]);
        for (index, note) in self.notes().enumerate() {
            let below = corner[1] + self.world.height * scale[1] + 14.0;
            let at = [
                left + (index % columns) as f64 * column_width,
                below + (index / columns) as f64 * NOTE_HEIGHT,
            ];
            surface.text_from(at, NOTE, &note);
        }
    }

    fn draw_piece(
        &self,
        surface: &mut dyn Surface,
        panel: &Panel,
        index: usize,
        rect: Rect,
        project: impl Fn(Rect) -> Rect,
    ) {
        let history = &panel.history;
        // The row keeps a piece's colour the same in every panel, however each sorted the list.
        let fill = FILLS[history.row(index) % FILLS.len()];
        let thickness = rect.width.min(rect.height);
        let edge = Stroke::solid(fill.map(|channel| channel / 2), (thickness / 12.0).min(0.8));
        let is_hole = index < panel.holes();
        let (fill, edge) = if is_hole { (WHITE, HOLE) } else { (fill, edge) };
        let edge = (thickness >= 2.0).then_some(edge);
        match history.outline(index).filter(|_| edge.is_some()) {
            None => surface.rect(rect, Some(fill), edge),
            Some(outline) => {
                surface.rect(rect, None, Some(Stroke::solid([0xc8, 0xcc, 0xd4], 0.5)));
                let placed = outline.placed(history.pieces()[index], history.placements()[index]);
                let pixel = |&[x, y]: &[f64; 2]| project(Rect::new(x, y, 0.0, 0.0));
                let points: Vec<_> = placed
                    .points
                    .iter()
                    .map(pixel)
                    .map(|at| [at.x, at.y])
                    .collect();
                surface.path(&points, Some(fill), edge);
            }
        }
        if is_hole || !labels::has_room(rect) {
            return;
        }
        let [name, size, both] = part_texts(panel, index);
        if panel.score.goal.container().is_none() {
            labels::write(surface, rect, &[&name]);
        } else if !labels::write(surface, rect, &[&name, &size])
            && !labels::write(surface, rect, &[&both])
        {
            let key = self.keys.iter().position(|key| key.text == both);
            labels::write(
                surface,
                rect,
                &[&key.map_or(name, |key| format!("#{}", key + 1))],
            );
        }
    }

    pub fn draw_overlay(
        &self,
        surface: &mut dyn Surface,
        shapes: &[Shape],
        legend: &Legend,
        [left, top]: [f64; 2],
        scale: [f64; 2],
    ) {
        for shape in shapes.iter().filter(|shape| shape.sheet == self.sheet) {
            let rect = self.project(shape.rect, [left, top + self.heading_height()], scale);
            // Outlines of specks would only blot out the pieces.
            if !(4.0..1e6).contains(&rect.width.max(rect.height)) {
                continue;
            }
            let stroke = legend.stroke(shape.kind, shape.meaning);
            surface.rect(rect, None, Some(stroke));
            let (Some(symbol), ink) = (shape.symbol, Type::new(13.0, stroke.colour)) else {
                continue;
            };
            let symbol = symbol.to_string();
            let width = ink.width_of(&symbol) + 4.0;
            if shape.kind == ShapeKind::Limit {
                surface.text_from([rect.right() + 4.0, rect.y + 4.0], ink, &symbol);
            } else if rect.width > width + 4.0 && rect.height > 20.0 {
                // Pieces gather at the lower left, so this corner is most often clear.
                let tag = Rect::new(rect.right() - width - 2.0, rect.y + 2.0, width, 16.0);
                surface.rect(tag, Some(WHITE), None);
                surface.text(centre_of(tag), ink, &symbol);
            }
        }
    }
}

/// The rectangle made at least `least` thick about its middle, and then grown by `margin` all
/// round.
fn widened(rect: Rect, least: f64, margin: f64) -> Rect {
    let [width, height] = [rect.width, rect.height].map(|side| side.max(least) + 2.0 * margin);
    Rect::new(
        rect.x - (width - rect.width) / 2.0,
        rect.y - (height - rect.height) / 2.0,
        width,
        height,
    )
}
