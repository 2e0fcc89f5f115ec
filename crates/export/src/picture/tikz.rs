//! A `tikzpicture` to `\input` into a LaTeX paper.

use super::ours::MARK;
use super::surface::{Drawing, Lines, Rgb, Stroke, Surface, Type};
use boxwise_core::Rect;
use boxwise_core::polygon::Point;
use std::io::{self, Write};

/// The text width and height of an `article`, in points, less room for a caption.
const PAGE: [f64; 2] = [340.0, 500.0];
/// Small pictures are not blown up beyond this many points a pixel.
const LARGEST_PIXEL: f64 = 0.6;

/// The width of a letter of LaTeX's typewriter font at 10 points.
const TYPEWRITER_ADVANCE: f64 = 5.25;

struct Tikz<'a> {
    lines: Lines<'a>,
    /// Points for one pixel.
    unit: f64,
}

pub(super) fn write(drawing: &dyn Drawing, output: &mut dyn Write) -> io::Result<()> {
    let [width, height] = drawing.size();
    let unit = (PAGE[0] / width).min(PAGE[1] / height).min(LARGEST_PIXEL);
    let mut tikz = Tikz {
        lines: Lines::new(output),
        unit,
    };
    tikz.lines.add(format_args!(
        "% {MARK}\n% It needs \\usepackage{{tikz}}; \\resizebox scales it."
    ));
    tikz.lines.add(format_args!(
        r"\begin{{tikzpicture}}[x=1pt, y=-1pt, inner sep=0pt, line join=round]"
    ));
    drawing.draw(&mut tikz);
    tikz.lines.add(format_args!(r"\end{{tikzpicture}}"));
    tikz.lines.finish()
}

fn colour([red, green, blue]: Rgb) -> String {
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// Text that LaTeX sets as it is, and never obeys. A name such as `B_3` gets its index set low.
fn escaped(text: &str) -> String {
    if let Some((stem, index)) = text.split_once('_')
        && stem.len() == 1
        && stem.chars().all(|letter| letter.is_ascii_uppercase())
        && index.parse::<i32>().is_ok()
    {
        return format!("${stem}_{{{index}}}$");
    }
    let escape = |character: char| match character {
        '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' => {
            format!(r"\symbol{{{}}}", character as u32)
        }
        // pdfLaTeX stops at these letters of the overlays' names.
        'τ' => r"$\tau$".into(),
        'ρ' => r"$\rho$".into(),
        '√' => r"$\surd$".into(),
        other => other.into(),
    };
    text.chars().map(escape).collect()
}

impl Tikz<'_> {
    fn point(&self, [x, y]: Point) -> String {
        format!("({:.3},{:.3})", x * self.unit, y * self.unit)
    }

    fn add_path(&mut self, route: &str, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let fill = fill.map(|fill| format!("fill={}", colour(fill)));
        let stroke = stroke.map(|stroke| {
            let dashes = if stroke.dashed {
                ", densely dashed"
            } else {
                ""
            };
            format!(
                "draw={}, line width={:.3}pt{dashes}",
                colour(stroke.colour),
                stroke.width * self.unit
            )
        });
        let options: Vec<_> = fill.into_iter().chain(stroke).collect();
        self.lines
            .add(format_args!(r"\path[{}] {route};", options.join(", ")));
    }
}

impl Surface for Tikz<'_> {
    fn rect(&mut self, rect: Rect, fill: Option<Rgb>, stroke: Option<Stroke>) {
        let [from, to] = [
            [rect.x, rect.y],
            [rect.x + rect.width, rect.y + rect.height],
        ]
        .map(|at| self.point(at));
        self.add_path(&format!("{from} rectangle {to}"), fill, stroke);
    }

    fn path(&mut self, points: &[Point], fill: Option<Rgb>, stroke: Option<Stroke>) {
        let mut stops: Vec<_> = points.iter().map(|&point| self.point(point)).collect();
        stops.extend(fill.map(|_| "cycle".into()));
        self.add_path(&stops.join(" -- "), fill, stroke);
    }

    fn text(&mut self, centre: Point, style: Type, text: &str) {
        // Fonts come in few sizes, so one size is scaled.
        let (scale, turn) = (
            style.width_of("m") * self.unit / TYPEWRITER_ADVANCE,
            if style.is_upright { ", rotate=90" } else { "" },
        );
        let (ink, at, text) = (colour(style.colour), self.point(centre), escaped(text));
        self.lines.add(format_args!(
            r"\node[text={ink}, font=\fontsize{{10}}{{12}}\ttfamily, scale={scale:.3}{turn}] at {at} {{{text}}};"
        ));
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_label_is_never_a_command() {
        assert_eq!(
            super::escaped(r"\input{a}_1"),
            r"\symbol{92}input\symbol{123}a\symbol{125}\symbol{95}1"
        );
        assert_eq!(super::escaped("B_-3"), "$B_{-3}$");
    }
}
