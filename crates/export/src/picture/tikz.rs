//! A `tikzpicture` to `\input` into a LaTeX paper, and to edit there.
//!
//! Each packing is a scope in its pieces' own coordinates, with y pointing up, and every colour and
//! style has a name at the top.

use super::latex::{UNICODE_MACRO, escaped, needs_unicode};
use super::ours::MARK;
use super::surface::{Drawing, Lines, Plane, Rgb, Stroke, Surface, Type};
use crate::Number;
use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::io::{self, Write};

/// The text width and height of an `article`, in points, less room for a caption.
const PAGE: [f64; 2] = [340.0, 500.0];
/// Small pictures are not blown up beyond this many points a pixel.
const LARGEST_PIXEL: f64 = 0.6;
/// The width of a letter of LaTeX's typewriter font at 10 points.
const TYPEWRITER_ADVANCE: f64 = 5.25;
/// TeX counts in steps of 1/65536 up to 16383. So that neither end is near, one unit of a scope is
/// kept within these many points, and its origin within so many of the page.
const UNIT_POINTS: [f64; 2] = [0.05, 2000.0];
const FARTHEST_ORIGIN: f64 = 2000.0;

#[derive(Clone, Copy, PartialEq)]
enum Paint {
    Shape {
        fill: Option<Rgb>,
        line: Option<Rgb>,
        dashed: bool,
    },
    Text(Rgb),
}

struct Style {
    role: &'static str,
    paint: Paint,
    name: String,
    /// The widest line that is drawn in it, in pixels.
    line_width: f64,
}

/// A packing's coordinates as they are written: less `offset`, and in multiples of `unit`.
struct Scope {
    plane: Plane,
    offset: Point,
    unit: Point,
}

struct Tikz<'a> {
    lines: Lines<'a>,
    /// Points for one pixel.
    pixel: f64,
    height: f64,
    scope: Option<Scope>,
    role: &'static str,
    styles: Vec<Style>,
    /// The first text that pdfLaTeX cannot set.
    unicode_text: Option<String>,
}

/// Returns a note if the file needs LuaLaTeX.
pub(super) fn write(drawing: &dyn Drawing, output: &mut dyn Write) -> io::Result<Option<String>> {
    // The styles stand at the top, so a first pass only gathers them.
    let mut nowhere = io::sink();
    let mut first = Tikz::new(drawing, &mut nowhere);
    drawing.draw(&mut first);

    let mut tikz = Tikz::new(drawing, output);
    tikz.lines.add(format_args!(
        "% {MARK}\n% It needs \\usepackage{{tikz}}; \\resizebox scales it."
    ));
    if first.unicode_text.is_some() {
        tikz.lines.add(format_args!(
            "% Some names need LuaLaTeX, with a font that has their letters. pdfLaTeX shows those as ?.\n\
             % For example: \\usepackage{{fontspec}} \\setmonofont{{DejaVu Sans Mono}}"
        ));
    }
    tikz.lines.add(format_args!(
        r"\begin{{tikzpicture}}[x=1pt, y=1pt, inner sep=0pt, line join=round]"
    ));
    if first.unicode_text.is_some() {
        tikz.lines.add(format_args!("{UNICODE_MACRO}"));
    }
    tikz.define(first.styles);
    // The steps of a series keep one size, however little an early one draws.
    let corner = tikz.point([drawing.size()[0], 0.0]);
    tikz.lines
        .add(format_args!(r"\useasboundingbox (0,0) rectangle {corner};"));
    drawing.draw(&mut tikz);
    tikz.lines.add(format_args!(r"\end{{tikzpicture}}"));
    tikz.lines.finish()?;
    Ok(first.unicode_text.map(|text| {
        format!(
            "pdfLaTeX cannot set {text:?}, and will show ? for some letters; the top of the TikZ \
             file says how to use LuaLaTeX"
        )
    }))
}

/// The value to so many decimals, without trailing zeros.
fn rounded(value: f64, decimals: i32) -> String {
    let decimals = decimals.max(0) as usize;
    let text = format!("{value:.decimals$}");
    let text = if decimals > 0 {
        text.trim_end_matches('0').trim_end_matches('.')
    } else {
        &text
    };
    if text == "-0" { "0" } else { text }.into()
}

impl<'a> Tikz<'a> {
    fn new(drawing: &dyn Drawing, output: &'a mut dyn Write) -> Self {
        let [width, height] = drawing.size();
        Self {
            lines: Lines::new(output),
            pixel: (PAGE[0] / width).min(PAGE[1] / height).min(LARGEST_PIXEL),
            height,
            scope: None,
            role: "mark",
            styles: Vec::new(),
            unicode_text: None,
        }
    }

    fn define(&mut self, styles: Vec<Style>) {
        self.lines.add(format_args!(
            r"\tikzset{{lettering/.style={{font=\fontsize{{10}}{{12}}\ttfamily}}}}"
        ));
        for Style {
            name,
            paint,
            line_width,
            ..
        } in &styles
        {
            let mut colour = |key: &str, [red, green, blue]: Rgb| {
                self.lines.add(format_args!(
                    r"\definecolor{{{name}-{key}}}{{RGB}}{{{red},{green},{blue}}}"
                ));
                format!("{key}={name}-{key}")
            };
            let mut options = Vec::new();
            match *paint {
                Paint::Text(ink) => options.extend(["lettering".into(), colour("text", ink)]),
                Paint::Shape { fill, line, dashed } => {
                    options.extend(fill.map(|fill| colour("fill", fill)));
                    options.extend(line.map(|line| colour("draw", line)));
                    options.extend(line.map(|_| self.line_width(*line_width)));
                    options.extend(dashed.then(|| "densely dashed".into()));
                }
            }
            self.lines.add(format_args!(
                r"\tikzset{{{name}/.style={{{}}}}}",
                options.join(", ")
            ));
        }
        self.styles = styles;
    }

    fn line_width(&self, pixels: f64) -> String {
        format!("line width={}pt", rounded(pixels * self.pixel, 2))
    }

    /// The style of this paint in this role, which is made if it is new.
    fn style(&mut self, role: &'static str, paint: Paint) -> &mut Style {
        let known = self
            .styles
            .iter()
            .position(|style| (style.role, style.paint) == (role, paint));
        let index = known.unwrap_or_else(|| {
            let number = 1 + self
                .styles
                .iter()
                .filter(|style| style.role == role)
                .count();
            let name = format!("{role}{number}");
            self.styles.push(Style {
                role,
                paint,
                name,
                line_width: 0.0,
            });
            self.styles.len() - 1
        });
        &mut self.styles[index]
    }

    fn on_page(&self, [x, y]: Point) -> Point {
        [x * self.pixel, (self.height - y) * self.pixel]
    }

    fn point(&self, pixel: Point) -> String {
        let [x, y] = match &self.scope {
            None => self.on_page(pixel).map(|points| rounded(points, 2)),
            Some(Scope {
                plane,
                offset,
                unit,
            }) => [0, 1].map(|axis| {
                // Finer digits would only show the rounding of the way to pixels and back.
                let decimals = 5 + (plane.scale[axis] * unit[axis]).log10().ceil() as i32;
                rounded(
                    (plane.point_at(pixel)[axis] - offset[axis]) / unit[axis],
                    decimals,
                )
            }),
        };
        format!("({x},{y})")
    }

    fn add_path(&mut self, route: &str, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let paint = Paint::Shape {
            fill,
            line: stroke.map(|stroke| stroke.colour),
            dashed: stroke.is_some_and(|stroke| stroke.dashed),
        };
        let width = stroke.map_or(0.0, |stroke| stroke.width);
        let style = self.style(self.role, paint);
        style.line_width = style.line_width.max(width);
        let is_thinner = width < style.line_width;
        let mut options = style.name.clone();
        if is_thinner {
            options += &format!(", {}", self.line_width(width));
        }
        self.lines.add(format_args!(r"\path[{options}] {route};"));
    }
}

impl Surface for Tikz<'_> {
    fn enter(&mut self, plane: Plane) {
        let points = plane.scale.map(|scale| scale * self.pixel);
        let unit = points.map(|points| match points {
            _ if (UNIT_POINTS[0]..=UNIT_POINTS[1]).contains(&points) => 1.0,
            _ => 10_f64.powi(-(points.log10().round() as i32)),
        });
        let is_far = |axis: usize| {
            (plane.corner[axis] * points[axis]).abs()
                > FARTHEST_ORIGIN.min(10_000.0 * points[axis] * unit[axis])
        };
        let offset = [0, 1].map(|axis| {
            if is_far(axis) {
                plane.corner[axis]
            } else {
                0.0
            }
        });
        if unit != [1.0; 2] || offset != [0.0; 2] {
            let [[x, y], [across, up]] = [offset, unit].map(|pair| pair.map(Number));
            self.lines.add(format_args!(
                "% TeX cannot hold this packing's numbers: (a,b) stands for ({x} + {across} a, {y} + {up} b)."
            ));
        }
        let [x, y] = self
            .on_page(plane.pixel_of(offset))
            .map(|points| rounded(points, 2));
        let [across, up] = [0, 1].map(|axis| rounded(points[axis] * unit[axis], 5));
        self.lines.add(format_args!(
            r"\begin{{scope}}[shift={{({x}pt,{y}pt)}}, x={across}pt, y={up}pt]"
        ));
        self.scope = Some(Scope {
            plane,
            offset,
            unit,
        });
    }

    fn leave(&mut self) {
        self.scope = None;
        self.lines.add(format_args!(r"\end{{scope}}"));
    }

    fn call(&mut self, role: &'static str) {
        self.role = role;
    }

    fn rect(&mut self, rect: Rect, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let from = self.point([rect.x, rect.y + rect.height]);
        let to = self.point([rect.x + rect.width, rect.y]);
        self.add_path(&format!("{from} rectangle {to}"), fill, stroke);
    }

    fn path(&mut self, points: &[Point], fill: Option<Rgb>, stroke: Option<Stroke>) {
        let mut stops: Vec<_> = points.iter().map(|&point| self.point(point)).collect();
        stops.extend(fill.map(|_| "cycle".into()));
        self.add_path(&stops.join(" -- "), fill, stroke);
    }

    fn text(&mut self, centre: Point, style: Type, text: &str) {
        if self.unicode_text.is_none() && needs_unicode(text) {
            self.unicode_text = Some(text.into());
        }
        // Fonts come in few sizes, so one size is scaled.
        let scale = style.width_of("m") * self.pixel / TYPEWRITER_ADVANCE;
        let turn = if style.is_upright { ", rotate=90" } else { "" };
        let name = self.style("words", Paint::Text(style.colour)).name.clone();
        let at = self.point(centre);
        self.lines.add(format_args!(
            r"\node[{name}, scale={scale:.3}{turn}] at {at} {{{}}};",
            escaped(text)
        ));
    }
}
