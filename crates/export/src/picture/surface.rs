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

pub trait Surface {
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
