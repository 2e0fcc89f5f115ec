//! A packing to scale, as DXF files for a laser, a router or a CAD program.

mod document;
pub(crate) mod files;

use crate::text::printable;
use boxwise_core::polygon::Point;
use boxwise_core::{DecimalGrid, Placement, Rect};
use boxwise_record::RunHistory;
use document::{Document, Layer, Text};
use std::io::{self, Write};

/// Red, blue and green.
const PARTS: Layer = Layer {
    name: "parts",
    colour: 1,
};
const OUTLINE: Layer = Layer {
    name: "outline",
    colour: 5,
};
const NAMES: Layer = Layer {
    name: "names",
    colour: 3,
};

/// The format allows a text 255 characters.
const LONGEST_NAME: usize = 60;
/// A name is at most this share of the outline's shorter side high, and of its part's.
const NAME_BY_OUTLINE: f64 = 1.0 / 40.0;
const NAME_BY_PART: f64 = 0.4;

/// What one file shows: a sheet, the used length of a strip, or a bounding box.
struct CutFile<'a> {
    history: &'a RunHistory,
    placements: &'a [Placement],
    /// The indexes of its parts.
    parts: &'a [usize],
    outline: Rect,
    unit: Option<&'a str>,
}

impl CutFile<'_> {
    fn write(&self, output: &mut dyn Write) -> io::Result<()> {
        let layers = [PARTS, OUTLINE, NAMES];
        let entities = 1 + 2 * self.parts.len();
        let mut document = Document::start(output, self.unit, self.outline, &layers, entities)?;
        let grid = self.history.spacing().container().map(|each| each.grid());
        document.polygon(OUTLINE, &corners(self.outline, grid))?;
        for &index in self.parts {
            let piece = self.history.pieces()[index];
            let placement = self.placements[index];
            let rect = placement.rect(piece);
            let shape = match self.history.outline(index) {
                Some(polygon) => polygon.placed(piece, placement).points,
                None => corners(rect, grid).into(),
            };
            document.polygon(PARTS, &shape)?;
            let name = format!("{:.LONGEST_NAME$}", printable(&self.history.id(index)));
            document.text(NAMES, &self.label(&name, rect, &shape))?;
        }
        document.finish()
    }

    /// The name along the part's longer side. A letter is taken to be as wide as it is high.
    fn label<'t>(&self, name: &'t str, rect: Rect, shape: &[Point]) -> Text<'t> {
        let letters = name.chars().count() as f64 + 1.0;
        let height = (rect.width.max(rect.height) / letters)
            .min(NAME_BY_PART * rect.width.min(rect.height))
            .min(NAME_BY_OUTLINE * self.outline.width.min(self.outline.height));
        let mean =
            |axis: usize| shape.iter().map(|point| point[axis]).sum::<f64>() / shape.len() as f64;
        Text {
            centre: [0, 1].map(mean),
            height,
            reads_upwards: rect.height > rect.width,
            line: name,
        }
    }
}

/// Counter-clockwise from the lower left. On a grid they are exact: 0.1 and 0.2 end at 0.3.
fn corners(rect: Rect, grid: Option<DecimalGrid>) -> [Point; 4] {
    let end = |start: f64, side: f64| {
        grid.map_or(start + side, |grid| {
            grid.length(grid.steps(start) + grid.steps(side))
        })
    };
    let right = end(rect.x, rect.width);
    let top = end(rect.y, rect.height);
    [
        [rect.x, rect.y],
        [right, rect.y],
        [right, top],
        [rect.x, top],
    ]
}
