//! One rectangle of the plane with its pieces: a bounding box, a strip or a sheet.

mod draw;

use super::labels;
use super::numbers::{self, Numbering};
use super::panel::Panel;
use super::surface::{INK, Plane, Type};
use crate::Number;
use crate::text::{counted, pieces, printable};
use boxwise_core::Rect;
use boxwise_record::SheetUse;

const NOTE: Type = Type::new(12.0, INK);
const NOTE_HEIGHT: f64 = 17.0;
const MOST_KEYS: usize = 60;

pub struct Frame {
    /// All that is drawn, which an overlay may make larger than the border.
    pub world: Rect,
    /// The bounding box, the used length of the strip, or the sheet.
    border: Option<Rect>,
    /// Below 1 if it is drawn smaller than the other frames.
    zoom: f64,
    /// Whether its world is the room that later steps will fill.
    is_step: bool,
    sheet: u32,
    /// The pieces here, in order of arrival.
    pieces: Vec<u32>,
    heading: Option<String>,
    /// Parts too small for their names get a number, which a list under the frame explains.
    keys: Vec<Key>,
    /// The sizes of all pieces, for the same list.
    sizes: Vec<String>,
}

struct Key {
    text: String,
    copies: usize,
}

impl Frame {
    /// One for each sheet, or else one.
    pub fn all_of(panel: &Panel) -> Vec<Self> {
        let (score, count) = (&panel.score, panel.score.count());
        let placements = &panel.history.placements()[..count];
        let frame = |sheet: usize, border: Option<Rect>| Self {
            world: border.unwrap_or(Rect::new(0.0, 0.0, 1.0, 1.0)),
            border,
            zoom: 1.0,
            is_step: false,
            sheet: sheet as u32,
            pieces: Vec::new(),
            heading: None,
            keys: Vec::new(),
            sizes: match panel.numbering {
                Some(Numbering::WithSizes) if sheet == 0 => {
                    numbers::sizes(&panel.history.pieces()[..count])
                }
                _ => Vec::new(),
            },
        };
        let mut frames = match score.goal.container().filter(|_| count > 0) {
            None => {
                let mut world = *score.tally.bounds();
                panel
                    .overlay
                    .iter()
                    .for_each(|shape| world.include(shape.rect));
                let plain = frame(0, score.tally.bounds().rect());
                vec![Self {
                    world: world.rect().unwrap_or(plain.world),
                    ..plain
                }]
            }
            Some(container) => {
                let border = Rect::new(
                    0.0,
                    0.0,
                    container.width(),
                    container.height().unwrap_or(score.cost()),
                );
                (0..score.tally.sheets())
                    .map(|sheet| frame(sheet, Some(border)))
                    .collect()
            }
        };
        for (index, placement) in (0..).zip(placements) {
            frames[placement.sheet as usize].pieces.push(index);
        }
        for (frame, used) in frames
            .iter_mut()
            .zip(SheetUse::of(&panel.history, placements))
        {
            let offcut = used.offcut.map_or(String::new(), |rect| {
                format!(", offcut {} x {}", Number(rect.width), Number(rect.height))
            });
            let (sheet, percent) = (frame.sheet, 100.0 * used.density);
            let new = frame.new_pieces(panel).len();
            let contents = match used.pieces - new {
                0 => pieces(new),
                holes => format!(
                    "{} and {}",
                    counted(new, "new piece"),
                    counted(holes, "hole")
                ),
            };
            frame.heading = Some(format!(
                "sheet {sheet}: {contents}, {percent:.1} % used{offcut}"
            ));
        }
        let has_new = |frame: &Self| !frame.new_pieces(panel).is_empty();
        if panel.presentation.new_only && frames.iter().any(has_new) {
            frames.retain(has_new);
        }
        frames
    }

    /// Its pieces that are not holes.
    fn new_pieces(&self, panel: &Panel) -> &[u32] {
        let holes = panel.holes();
        &self.pieces[self
            .pieces
            .partition_point(|&index| (index as usize) < holes)..]
    }

    /// This frame of one step, in the room that the same frame has at the end.
    pub fn in_place_of(self, end: Self) -> Self {
        let mut world = end.world;
        let Some(border) = self.border else {
            return self;
        };
        // An offline packing need not lie where the last one does. If it is even too long for the
        // room, it is drawn smaller, and says so.
        if border.x < world.x || border.y < world.y {
            world.x = border.x;
            world.y = border.y;
        }
        let zoom = (world.width / (border.x + border.width - world.x))
            .min(world.height / (border.y + border.height - world.y));
        let zoom = if zoom < 0.999 { zoom } else { 1.0 };
        Self {
            world,
            zoom,
            is_step: true,
            keys: end.keys,
            ..self
        }
    }

    /// Lists the parts of a cutting layout that have no room for their name and size at this scale.
    pub fn make_keys(&mut self, panel: &Panel, scale: [f64; 2]) {
        for &index in self.pieces.iter().filter(|&&index| {
            panel.score.goal.container().is_some() && index as usize >= panel.holes()
        }) {
            let rect = self.project(panel.history.rect(index as usize), [0.0; 2], scale);
            let [name, size, both] = part_texts(panel, index as usize);
            if labels::fits(rect, &[&name, &size]) || labels::fits(rect, &[&both]) {
                continue;
            }
            match self.keys.iter_mut().find(|key| key.text == both) {
                Some(key) => key.copies += 1,
                None => self.keys.push(Key {
                    text: both,
                    copies: 1,
                }),
            }
            if self.keys.len() > MOST_KEYS {
                // So many specks are no cutting list, and the rows that are printed have them all.
                return self.keys.clear();
            }
        }
    }

    fn notes(&self) -> impl Iterator<Item = String> {
        (1..)
            .zip(&self.keys)
            .map(|(number, Key { text, copies })| match copies {
                1 => format!("#{number} {text}"),
                _ => format!("#{number} {text}, {copies} of them"),
            })
            .chain(self.sizes.iter().cloned())
    }

    /// The width of a column of notes, and how many columns there are.
    fn note_columns(&self, width: f64) -> (f64, usize) {
        let widest = self
            .notes()
            .map(|note| NOTE.width_of(&note) + 24.0)
            .fold(1.0, f64::max);
        (widest, ((width / widest) as usize).max(1))
    }

    fn heading_height(&self) -> f64 {
        if self.heading.is_some() {
            NOTE_HEIGHT + 4.0
        } else {
            0.0
        }
    }

    /// With its heading and its notes.
    pub fn size(&self, scale: [f64; 2]) -> [f64; 2] {
        let texts = self
            .notes()
            .chain(self.heading.clone())
            .map(|text| NOTE.width_of(&text));
        let width = texts.fold(self.world.width * scale[0], f64::max);
        let notes = self.notes().count().div_ceil(self.note_columns(width).1) as f64 * NOTE_HEIGHT;
        [
            width,
            self.heading_height() + self.world.height * scale[1] + notes,
        ]
    }

    fn project(&self, rect: Rect, [left, top]: [f64; 2], scale: [f64; 2]) -> Rect {
        let width = rect.width * self.zoom * scale[0];
        let height = rect.height * self.zoom * scale[1];
        let bottom = top + (self.world.height - (rect.y - self.world.y) * self.zoom) * scale[1];
        Rect::new(
            left + (rect.x - self.world.x) * self.zoom * scale[0],
            bottom - height,
            width,
            height,
        )
    }

    /// Where its coordinates lie, if it is drawn from this upper left corner.
    pub fn plane(&self, [left, top]: [f64; 2], scale: [f64; 2]) -> Plane {
        let bottom = top + self.heading_height() + self.world.height * scale[1];
        Plane {
            corner: [self.world.x, self.world.y],
            corner_pixel: [left, bottom],
            scale: scale.map(|scale| scale * self.zoom),
        }
    }
}

/// A part's name, its size as it arrived, and both on one line.
fn part_texts(panel: &Panel, index: usize) -> [String; 3] {
    let name = printable(&panel.history.id(index)).into_owned();
    let piece = panel.history.pieces()[index];
    let size = format!("{} x {}", Number(piece.width()), Number(piece.height()));
    let both = format!("{name}: {size}");
    [name, size, both]
}
