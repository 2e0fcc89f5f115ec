use super::ours::MARK;
use super::surface::{ADVANCE, BASELINE, Drawing, Rgb, Stroke, Surface, Type};
use ab_glyph::{Font, FontRef, point};
use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::io::{self, Write};
use tiny_skia::{Color, FillRule, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform};

/// A drawing of hundreds of sheets is made smaller, or viewers would not open it.
const MOST_PIXELS: f64 = 6e7;

/// An opaque picture in memory.
pub(super) struct Canvas {
    pub pixels: Pixmap,
    font: FontRef<'static>,
    /// Its pixels for one of the drawing's.
    zoom: f64,
}

pub(super) fn write(drawing: &dyn Drawing, output: &mut dyn Write) -> io::Result<()> {
    let mut canvas = Canvas::new(drawing.size(), MOST_PIXELS)?;
    drawing.draw(&mut canvas);
    let mut encoder = png::Encoder::new(output, canvas.pixels.width(), canvas.pixels.height());
    encoder.set_color(png::ColorType::Rgba);
    encoder.add_text_chunk("Software".into(), MARK.into())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(canvas.pixels.data())?;
    Ok(writer.finish()?)
}

fn paint([red, green, blue]: Rgb) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

impl Canvas {
    /// A white canvas for a drawing of this size, made smaller if it would have too many pixels.
    pub fn new([width, height]: [f64; 2], most_pixels: f64) -> io::Result<Self> {
        let zoom = (most_pixels / (width * height)).sqrt().min(1.0);
        let pixels = Pixmap::new((width * zoom).ceil() as u32, (height * zoom).ceil() as u32);
        let mut pixels = pixels.ok_or_else(|| io::Error::other("the picture has no size"))?;
        pixels.fill(Color::WHITE);
        let font =
            FontRef::try_from_slice(dejavu::sans_mono::regular()).map_err(io::Error::other)?;
        Ok(Self { pixels, font, zoom })
    }

    /// Mixes `colour` into one pixel.
    fn blend(&mut self, x: f32, y: f32, colour: Rgb, cover: f32) {
        let (width, height) = (self.pixels.width(), self.pixels.height());
        if (0.0..width as f32).contains(&x) && (0.0..height as f32).contains(&y) {
            let at = 4 * (y as usize * width as usize + x as usize);
            for (old, new) in self.pixels.data_mut()[at..].iter_mut().zip(colour) {
                *old = (f32::from(*old) + (f32::from(new) - f32::from(*old)) * cover.min(1.0))
                    .round() as u8;
            }
        }
    }

    fn paint_path(&mut self, path: &Path, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let zoom = Transform::from_scale(self.zoom as f32, self.zoom as f32);
        if let Some(fill) = fill {
            self.pixels
                .fill_path(path, &paint(fill), FillRule::Winding, zoom, None);
        }
        if let Some(Stroke {
            colour,
            width,
            dashed,
        }) = stroke
        {
            let dash = StrokeDash::new(vec![6.0, 4.0], 0.0).filter(|_| dashed);
            let stroke = tiny_skia::Stroke {
                width: width as f32,
                dash,
                ..Default::default()
            };
            self.pixels
                .stroke_path(path, &paint(colour), &stroke, zoom, None);
        }
    }
}

impl Surface for Canvas {
    fn rect(&mut self, rect: Rect, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let [x, y, width, height] =
            [rect.x, rect.y, rect.width, rect.height].map(|value| value as f32);
        let zoom = self.zoom as f32;
        match (fill, tiny_skia::Rect::from_xywh(x, y, width, height)) {
            // A million specks are common, and a path for each would take seconds.
            (Some(fill), _) if width.max(height) * zoom <= 1.0 => {
                let cover = width * height * zoom * zoom;
                self.blend(
                    (x + width / 2.0) * zoom,
                    (y + height / 2.0) * zoom,
                    fill,
                    cover,
                );
            }
            (_, Some(area)) => self.paint_path(&PathBuilder::from_rect(area), fill, stroke),
            (_, None) => {}
        }
    }

    fn path(&mut self, points: &[Point], fill: Option<Rgb>, stroke: Option<Stroke>) {
        let mut builder = PathBuilder::new();
        for &[x, y] in points {
            if builder.is_empty() {
                builder.move_to(x as f32, y as f32)
            } else {
                builder.line_to(x as f32, y as f32)
            }
        }
        if fill.is_some() {
            builder.close();
        }
        builder
            .finish()
            .inspect(|path| self.paint_path(path, fill, stroke));
    }

    fn text(&mut self, centre: Point, style: Type, text: &str) {
        let style = Type {
            size: style.size * self.zoom,
            ..style
        };
        let [x, y] = centre.map(|value| (value * self.zoom).round() as f32);
        // ab_glyph sizes a font by its line height, and SVG by its em.
        let scale = style.size as f32 * self.font.height_unscaled()
            / self.font.units_per_em().unwrap_or(1.0);
        for (index, character) in text.chars().enumerate() {
            let start = index as f64 * style.size * ADVANCE - style.width_of(text) / 2.0;
            let position = point(start as f32, (BASELINE * style.size).round() as f32);
            let glyph = self
                .font
                .glyph_id(character)
                .with_scale_and_position(scale, position);
            let Some(outline) = self.font.outline_glyph(glyph) else {
                continue;
            };
            let corner = outline.px_bounds().min;
            outline.draw(|column, row, cover| {
                let (along, down) = (corner.x + column as f32, corner.y + row as f32);
                let (dx, dy) = if style.is_upright {
                    (down, -along)
                } else {
                    (along, down)
                };
                self.blend(x + dx, y + dy, style.colour, cover);
            });
        }
    }
}
