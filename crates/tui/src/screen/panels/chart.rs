//! The ratio over time. Where OPT is not proved, a curve is the most that the ratio can be.

use super::scene::{Scene, enclose};
use crate::screen::theme::Ink;
use crate::screen::wording::first_fitting;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::symbols::Marker;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{self, Canvas, Context};

/// With its border. A lower chart cannot be read.
pub const LEAST_HEIGHT: u16 = 8;

/// Rounded up, since it is shown as a ceiling.
fn ceiling(ratio: f64) -> String {
    let decimals = if ratio < 100.0 { 2 } else { 0 };
    let scale = 10f64.powi(decimals as i32);
    // The curves are f32, whose last bit must not lift a round number.
    format!(
        "{:.decimals$}",
        (ratio * scale * (1.0 - 1e-6)).ceil() / scale
    )
}

/// Positive floats are ordered as their bits are, and a maximum of integers vectorizes.
fn greatest(ratios: &[f32]) -> f32 {
    f32::from_bits(
        ratios
            .iter()
            .fold(1f32.to_bits(), |bits, ratio| bits.max(ratio.to_bits())),
    )
}

pub fn draw(scene: &Scene, area: Rect, buffer: &mut Buffer) {
    let (session, view, theme) = (&scene.app.session, &scene.app.view, scene.theme);
    let worst_of = |run: usize| {
        session.runs[run]
            .curves
            .worst(view.goal)
            .map(|(step, ratio)| (step, f64::from(ratio)))
    };
    let mut block = scene.frame(" ratio over time, at most ");
    if let Some((step, ratio)) = worst_of(view.focus.run) {
        let proved = session.runs[view.focus.run].curves.proved(view.goal);
        let worst = match proved.get(step - 1).filter(|ratio| ratio.is_exact()) {
            Some(exact) => format!(" ◆ worst {} ", exact.show(3)),
            None => format!(" ◆ worst ≤ {} ", ceiling(ratio)),
        };
        let texts = [format!("{worst}at step {step} "), worst];
        let text = first_fitting(texts, area.width.saturating_sub(2).into()).unwrap_or_default();
        let text = Span::styled(text, theme.style(Ink::Run(view.focus.run)));
        block = block.title_bottom(Line::from(text).right_aligned());
    }
    let [axis, plot] = enclose(block, area, buffer).layout(&Layout::horizontal([
        Constraint::Length(6),
        Constraint::Fill(1),
    ]));
    if plot.is_empty() {
        return;
    }
    let top = (0..session.runs.len())
        .filter_map(worst_of)
        .map(|(_, ratio)| ratio)
        .fold(1.1, f64::max);
    let marks = if plot.height >= 7 { 3 } else { 2 };
    for mark in 0..marks {
        let row = mark * (plot.height - 1) / (marks - 1);
        let value = top.powf(1.0 - f64::from(row) / f64::from(plot.height.max(2) - 1));
        buffer.set_stringn(
            axis.x,
            axis.y + row,
            format!("{:>5}", ceiling(value)),
            axis.width.into(),
            theme.style(Ink::Quiet),
        );
    }

    let total = session.total().max(2);
    let curve = |context: &mut Context, run: usize| {
        // The greatest ratio in each column of dots, so that no peak is lost.
        let stride = total.div_ceil(2 * usize::from(plot.width));
        let peaks = session.runs[run]
            .curves
            .ratios(view.goal)
            .chunks(stride)
            .map(greatest);
        let points: Vec<_> = peaks
            .enumerate()
            .map(|(index, peak)| ((index * stride + 1) as f64, f64::from(peak).ln()))
            .collect();
        for (from, to) in points
            .iter()
            .zip(points.iter().skip(1).chain(points.last()))
        {
            context.draw(&canvas::Line::new(
                from.0,
                from.1,
                to.0,
                to.1,
                theme.colour(Ink::Run(run)),
            ));
        }
    };
    let paint = |context: &mut Context| {
        let playhead = session.step().max(1) as f64;
        context.draw(&canvas::Line::new(
            playhead,
            0.0,
            playhead,
            top.ln(),
            theme.colour(Ink::Quiet),
        ));
        (0..session.runs.len())
            .filter(|&run| run != view.focus.run)
            .chain([view.focus.run])
            .for_each(|run| curve(context, run));
    };
    Canvas::default()
        .marker(Marker::Braille)
        .x_bounds([1.0, total as f64])
        .y_bounds([0.0, top.ln()])
        .paint(paint)
        .render(plot, buffer);
    if let Some((step, ratio)) = worst_of(view.focus.run) {
        // A cell holds 2 by 4 dots.
        let cell = |share: f64, cells: u16, dots: u16| {
            (share.clamp(0.0, 1.0) * f64::from(cells * dots - 1)).round() as u16 / dots
        };
        let x = plot.x + cell((step - 1) as f64 / (total - 1) as f64, plot.width, 2);
        buffer.set_string(
            x,
            plot.y + cell(1.0 - ratio.ln() / top.ln(), plot.height, 4),
            "◆",
            theme.style(Ink::Run(view.focus.run)),
        );
    }
}
