//! Line charts in a grid, over one legend.

use super::surface::{Drawing, INK, QUIET_INK, Rgb, Stroke, Surface, Type};
use crate::chart::Chart;
use crate::text::{brief, printable};
use boxwise_core::Rect;

const CELL: [f64; 2] = [600.0, 420.0];
/// From a cell's edges to its plot: left, top, right and bottom.
const INSETS: [f64; 4] = [84.0, 52.0, 36.0, 64.0];
const LEGEND_ENTRY: [f64; 2] = [200.0, 24.0];
const SMALL: Type = Type::new(13.0, QUIET_INK);
const GRID: Stroke = Stroke::solid([0xe2, 0xe5, 0xea], 1.0);
/// Okabe and Ito's colours, which differ for colour-blind readers too. Further curves are dashed.
const COLOURS: [Rgb; 8] = [
    [0x00, 0x72, 0xb2],
    [0xd5, 0x5e, 0x00],
    [0x00, 0x9e, 0x73],
    [0xcc, 0x79, 0xa7],
    [0xe6, 0x9f, 0x00],
    [0x56, 0xb4, 0xe9],
    [0x00, 0x00, 0x00],
    [0x99, 0x99, 0x99],
];

/// The charts must have the same curves in the same order.
pub struct Charts<'a> {
    charts: &'a [Chart],
    has_titles: bool,
    columns: usize,
}

fn stroke_of(curve: usize) -> Stroke {
    Stroke {
        colour: COLOURS[curve % COLOURS.len()],
        width: 2.0,
        dashed: curve / COLOURS.len() % 2 == 1,
    }
}

impl<'a> Charts<'a> {
    pub fn new(charts: &'a [Chart], has_title: bool) -> Self {
        let columns = ((charts.len() as f64).sqrt().ceil() as usize).max(1);
        // Charts that stand side by side still need their names.
        Self {
            charts,
            has_titles: has_title || charts.len() > 1,
            columns,
        }
    }

    /// Each curve's name, with the start of its entry in the legend.
    fn legend(&self) -> impl Iterator<Item = (String, [f64; 2])> {
        let curves = self.charts.first().map_or(&[][..], |chart| &chart.curves);
        let names: Vec<String> = curves
            .iter()
            .map(|curve| format!("{:.60}", printable(&curve.name)))
            .collect();
        let width = names
            .iter()
            .map(|name| SMALL.width_of(name) + 64.0)
            .fold(LEGEND_ENTRY[0], f64::max);
        let across = (((self.columns as f64 * CELL[0] - INSETS[0]) / width) as usize).max(1);
        let top = self.charts.len().div_ceil(self.columns) as f64 * CELL[1];
        names.into_iter().enumerate().map(move |(index, name)| {
            (
                name,
                [
                    INSETS[0] + (index % across) as f64 * width,
                    top + (index / across) as f64 * LEGEND_ENTRY[1],
                ],
            )
        })
    }

    fn draw_chart(&self, surface: &mut dyn Surface, chart: &Chart, [x, y]: [f64; 2]) {
        let (left, top) = (x + INSETS[0], y + INSETS[1]);
        let (right, bottom) = (x + CELL[0] - INSETS[2], y + CELL[1] - INSETS[3]);
        let [across, up] = chart.axes(true);
        let x_of = |count: f64| left + 12.0 + across.share(count) * (right - left - 24.0);
        let y_of = |value: f64| bottom - 12.0 - up.share(value) * (bottom - top - 24.0);
        for tick in across.ticks() {
            surface.path(&[[x_of(tick), top], [x_of(tick), bottom]], None, Some(GRID));
            surface.text([x_of(tick), bottom + 14.0], SMALL, &brief(tick));
        }
        for tick in up.ticks() {
            let label = brief(tick);
            surface.path(&[[left, y_of(tick)], [right, y_of(tick)]], None, Some(GRID));
            surface.text_from(
                [left - 8.0 - SMALL.width_of(&label), y_of(tick)],
                SMALL,
                &label,
            );
        }
        surface.rect(
            Rect::new(left, top, right - left, bottom - top),
            None,
            Some(Stroke::solid(QUIET_INK, 1.0)),
        );
        let middle = [(left + right) / 2.0, (top + bottom) / 2.0];
        surface.text([middle[0], bottom + 36.0], SMALL, "pieces");
        surface.text(
            [x + 20.0, middle[1]],
            Type {
                is_upright: true,
                ..SMALL
            },
            &chart.measure,
        );
        if self.has_titles {
            surface.text([middle[0], top - 18.0], Type::new(16.0, INK), &chart.title);
        }
        for (index, curve) in chart.curves.iter().enumerate() {
            let stroke = stroke_of(index);
            let line: Vec<_> = curve
                .points
                .iter()
                .map(|(count, value)| [x_of(*count), y_of(value.lower)])
                .collect();
            surface.path(&line, None, Some(stroke));
            // A whisker reaches up to what is still open.
            for (&[x, y], (_, value)) in line.iter().zip(&curve.points) {
                surface.path(
                    &[[x, y], [x, y_of(value.upper)]],
                    None,
                    Some(Stroke::solid(stroke.colour, 1.0)),
                );
                surface.rect(
                    Rect::new(x - 3.0, y - 3.0, 6.0, 6.0),
                    Some(stroke.colour),
                    None,
                );
            }
        }
    }
}

impl Drawing for Charts<'_> {
    fn size(&self) -> [f64; 2] {
        let last_line = self.legend().last().map_or(CELL[1], |(_, [_, y])| y);
        [self.columns as f64 * CELL[0], last_line + LEGEND_ENTRY[1]]
    }

    fn draw(&self, surface: &mut dyn Surface) {
        for (index, chart) in self.charts.iter().enumerate() {
            let corner = [
                (index % self.columns) as f64 * CELL[0],
                (index / self.columns) as f64 * CELL[1],
            ];
            self.draw_chart(surface, chart, corner);
        }
        for (index, (name, [x, y])) in self.legend().enumerate() {
            surface.path(&[[x, y], [x + 28.0, y]], None, Some(stroke_of(index)));
            surface.text_from(
                [x + 36.0, y],
                Type {
                    colour: INK,
                    ..SMALL
                },
                &name,
            );
        }
    }
}
