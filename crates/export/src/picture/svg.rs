use super::ours::MARK;
use super::surface::{BASELINE, Drawing, Lines, Rgb, Stroke, Surface, Type, WHITE};
use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::io::{self, Write};

const FONTS: &str = "DejaVu Sans Mono, Menlo, Consolas, monospace";

struct Svg<'a>(Lines<'a>);

pub(super) fn write(drawing: &dyn Drawing, output: &mut dyn Write) -> io::Result<()> {
    let (mut svg, [width, height]) = (Svg(Lines::new(output)), drawing.size());
    let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
    svg.0.add(format_args!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{FONTS}" text-anchor="middle">"#
    ));
    svg.0.add(format_args!("<!-- {MARK} -->"));
    svg.rect(Rect::new(0.0, 0.0, width, height), Some(WHITE), None);
    drawing.draw(&mut svg);
    svg.0.add(format_args!("</svg>"));
    svg.0.finish()
}

fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn paint(fill: Option<Rgb>, stroke: Option<Stroke>) -> String {
    let stroke = stroke.map_or(
        String::new(),
        |Stroke {
             colour,
             width,
             dashed,
         }| {
            let dashes = if dashed {
                r#" stroke-dasharray="6 4""#
            } else {
                ""
            };
            format!(
                r#" stroke="{}" stroke-width="{width:.2}"{dashes}"#,
                hex(colour)
            )
        },
    );
    format!(r#"fill="{}"{stroke}"#, fill.map_or("none".into(), hex))
}

impl Surface for Svg<'_> {
    fn rect(&mut self, rect: Rect, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let [x, y, width, height] =
            [rect.x, rect.y, rect.width, rect.height].map(|value| value as f32);
        let paint = paint(fill, stroke);
        // SVG draws nothing for a rect with a side of 0.
        if width == 0.0 || height == 0.0 {
            return self.0.add(format_args!(
                r#"<path d="M{x} {y}l{width} {height}" {paint}/>"#
            ));
        }
        self.0.add(format_args!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#
        ));
    }

    fn path(&mut self, points: &[Point], fill: Option<Rgb>, stroke: Option<Stroke>) {
        let points: Vec<_> = points
            .iter()
            .map(|[x, y]| format!("{x:.2},{y:.2}"))
            .collect();
        let element = if fill.is_some() {
            "polygon"
        } else {
            "polyline"
        };
        self.0.add(format_args!(
            r#"<{element} points="{}" {}/>"#,
            points.join(" "),
            paint(fill, stroke)
        ));
    }

    fn text(
        &mut self,
        [x, y]: Point,
        Type {
            size,
            colour,
            is_upright,
        }: Type,
        text: &str,
    ) {
        let text = text
            .replace('&', "&amp;")
            .replace('<', "&lt;")
            .replace('>', "&gt;");
        let turn = if is_upright {
            format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#)
        } else {
            String::new()
        };
        let (baseline, fill) = (y + BASELINE * size, hex(colour));
        self.0.add(format_args!(
            r#"<text x="{x:.1}" y="{baseline:.1}" font-size="{size:.1}" fill="{fill}"{turn}>{text}</text>"#
        ));
    }
}
