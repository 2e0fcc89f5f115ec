//! What every file format can draw. Coordinates are pixels, with y pointing down.

use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::io::{self, Write};

pub type Rgb = [u8; 3];

pub const WHITE: Rgb = [0xff; 3];
pub const INK: Rgb = [0x22, 0x27, 0x30];
pub const QUIET_INK: Rgb = [0x64, 0x6b, 0x78];

/// The width of a character of the monospaced font, as a share of its size.
pub const ADVANCE: f64 = 0.602;
/// How far the baseline is below the middle of a line, as a share of its size.
pub const BASELINE: f64 = 0.35;

#[derive(Clone, Copy)]
pub struct Stroke {
    pub colour: Rgb,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub const fn solid(colour: Rgb, width: f64) -> Self {
        Self {
            colour,
            width,
            dashed: false,
        }
    }
}

/// How one line of text is set.
#[derive(Clone, Copy)]
pub struct Type {
    pub size: f64,
    pub colour: Rgb,
    /// Whether it reads upwards.
    pub is_upright: bool,
}

impl Type {
    pub const fn new(size: f64, colour: Rgb) -> Self {
        Self {
            size,
            colour,
            is_upright: false,
        }
    }

    pub fn width_of(self, text: &str) -> f64 {
        text.chars().count() as f64 * self.size * ADVANCE
    }
}

/// Where a packing's own coordinates, with y pointing up, lie among the pixels.
#[derive(Clone, Copy)]
pub struct Plane {
    /// The lower left corner of what is drawn, and its pixel.
    pub corner: Point,
    pub corner_pixel: Point,
    /// Pixels for one unit.
    pub scale: [f64; 2],
}

impl Plane {
    pub fn pixel_of(self, [x, y]: Point) -> Point {
        [
            self.corner_pixel[0] + (x - self.corner[0]) * self.scale[0],
            self.corner_pixel[1] - (y - self.corner[1]) * self.scale[1],
        ]
    }

    pub fn point_at(self, [x, y]: Point) -> Point {
        [
            self.corner[0] + (x - self.corner_pixel[0]) / self.scale[0],
            self.corner[1] - (y - self.corner_pixel[1]) / self.scale[1],
        ]
    }
}

pub trait Surface {
    /// Says that what follows, until `leave`, lies in this plane. Only a format that people edit
    /// has a use for that.
    fn enter(&mut self, _plane: Plane) {}

    fn leave(&mut self) {}

    /// Says what the shapes that follow are, such as "piece", for the names of their styles.
    fn call(&mut self, _role: &'static str) {}

    fn rect(&mut self, rect: Rect, fill: Option<Rgb>, stroke: Option<Stroke>);

    /// A polygon if it is filled, and else a line through the points.
    fn path(&mut self, points: &[Point], fill: Option<Rgb>, stroke: Option<Stroke>);

    /// One line of printable text, centred on a point.
    fn text(&mut self, centre: Point, style: Type, text: &str);

    /// The same, starting at a point.
    fn text_from(&mut self, [x, y]: Point, style: Type, text: &str) {
        self.text([x + style.width_of(text) / 2.0, y], style, text);
    }
}

pub trait Drawing {
    /// Its width and height in pixels.
    fn size(&self) -> [f64; 2];

    /// Draws it on white.
    fn draw(&self, surface: &mut dyn Surface);
}

pub fn centre_of(rect: Rect) -> Point {
    [rect.x + rect.width / 2.0, rect.y + rect.height / 2.0]
}

/// Streams lines of text, since a million pieces would be large as a tree, and keeps the first
/// error.
pub struct Lines<'a> {
    output: &'a mut dyn Write,
    result: io::Result<()>,
}

impl<'a> Lines<'a> {
    pub fn new(output: &'a mut dyn Write) -> Self {
        Self {
            output,
            result: Ok(()),
        }
    }

    pub fn add(&mut self, line: std::fmt::Arguments) {
        if self.result.is_ok() {
            self.result = writeln!(self.output, "{line}");
        }
    }

    pub fn finish(self) -> io::Result<()> {
        self.result
    }
}
