//! Line charts as plain text.

pub use boxwise_export::chart::{Chart, Curve};

use super::text::brief;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{self, Canvas};

/// The plot's cells, beside its scale.
const PLOT: Rect = Rect::new(0, 0, 68, 16);
const SCALE_WIDTH: usize = 8;

/// Each curve is a line that ends in its letter. Curves that coincide share one.
pub fn as_text(chart: &Chart) -> String {
    let [across, up] = chart.axes(false);
    let mut lines: Vec<(Vec<[f64; 2]>, Vec<&str>)> = Vec::new();
    for curve in chart.curves.iter().filter(|curve| !curve.points.is_empty()) {
        let shares: Vec<_> = curve
            .points
            .iter()
            .map(|(count, value)| [across.share(*count), up.share(value.lower)])
            .collect();
        match lines.iter_mut().find(|(other, _)| *other == shares) {
            Some((_, names)) => names.push(&curve.name),
            None => lines.push((shares, vec![&curve.name])),
        }
    }
    let row_of = |share: f64| ((1.0 - share) * f64::from(4 * PLOT.height - 1)).round() as usize / 4;
    let column_of = |share: f64| (share * f64::from(2 * PLOT.width - 1)).round() as usize / 2;
    let mut rows = plot(lines.iter().map(|(shares, _)| &shares[..]));
    for ((shares, _), letter) in lines.iter().zip('A'..) {
        let [x, y] = shares[shares.len() - 1];
        let row = &mut rows[row_of(y)];
        row.resize(row.len() + 2, ' ');
        let free = (column_of(x) + 1..row.len()).find(|&at| !row[at].is_alphabetic());
        if let Some(at) = free {
            row[at] = letter;
        }
    }

    let scales = if up.is_logarithmic {
        "both on log scales"
    } else {
        "which is on a log scale"
    };
    let mut text = vec![format!(
        "{}: {} against the number of pieces, {scales}",
        chart.title, chart.measure
    )];
    for (index, row) in rows.into_iter().enumerate() {
        let tick = up
            .ticks()
            .into_iter()
            .find(|&tick| row_of(up.share(tick)) == index);
        let (value, mark) = tick.map_or((String::new(), '│'), |tick| (brief(tick), '┤'));
        text.push(format!(
            "{value:>SCALE_WIDTH$}{mark}{}",
            String::from_iter(row).trim_end()
        ));
    }
    let (mut rule, mut counts) = (vec!['─'; PLOT.width.into()], String::new());
    for tick in across.ticks() {
        let (column, label) = (column_of(across.share(tick).clamp(0.0, 1.0)), brief(tick));
        let start = (SCALE_WIDTH + 1 + column).saturating_sub(label.len() / 2);
        if start > counts.len() {
            (rule[column], counts) = ('┬', format!("{counts:<start$}{label}"));
        }
    }
    text.extend([
        format!("{:SCALE_WIDTH$}└{}", "", String::from_iter(rule)),
        counts,
    ]);
    text.extend(
        lines
            .iter()
            .zip('A'..)
            .map(|((_, names), letter)| format!("{letter}  {}", names.join("; "))),
    );
    text.join("\n")
}

/// Lines through points of the unit square, as rows of Braille dots.
fn plot<'a>(lines: impl Iterator<Item = &'a [[f64; 2]]> + Clone) -> Vec<Vec<char>> {
    let paint = |context: &mut canvas::Context| {
        for points in lines.clone() {
            for (from, to) in points
                .iter()
                .zip(points.iter().skip(1).chain(points.last()))
            {
                context.draw(&canvas::Line::new(
                    from[0],
                    from[1],
                    to[0],
                    to[1],
                    Default::default(),
                ));
            }
        }
    };
    let mut buffer = Buffer::empty(PLOT);
    Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([0.0, 1.0])
        .y_bounds([0.0, 1.0])
        .paint(paint)
        .render(PLOT, &mut buffer);
    let rows = buffer.content.chunks(PLOT.width.into());
    rows.map(|row| row.iter().flat_map(|cell| cell.symbol().chars()).collect())
        .collect()
}
