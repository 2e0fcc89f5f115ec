//! Beside the adversary's game: the pieces sent, the best ratio proved, and the record.

use super::gauge;
use super::scene::{Scene, enclose};
use crate::output::text::{brief, printable};
use crate::screen::game::Sent;
use crate::screen::theme::Ink;
use crate::screen::wording::{certain, floored, shorten, size};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

pub const WIDTH: u16 = 30;
const SCORE_ROWS: u16 = 3;

pub fn draw(scene: &Scene, moves: &[Sent], area: Rect, buffer: &mut Buffer) {
    let heights = [Constraint::Length(SCORE_ROWS + 2), Constraint::Fill(1)];
    let [scores, list] = area.layout(&Layout::vertical(heights));
    draw_scores(scene, scores, buffer);
    draw_moves(scene, moves, list, buffer);
}

fn draw_scores(scene: &Scene, area: Rect, buffer: &mut Buffer) {
    let (app, run) = (scene.app, scene.app.view.focus.run);
    let name = shorten(
        &format!("against {}", scene.name(run)),
        (area.width - 4).into(),
    );
    let title = Span::styled(format!(" {name} "), scene.theme.style(Ink::Run(run)));
    let inner = enclose(scene.frame(title), area, buffer).inner(Margin::new(1, 0));

    let entry = (app.scores).against(app.session.runs[run].history.identity(), app.view.goal);
    let best = entry.and_then(|entry| entry.best);
    let record = entry.and_then(|entry| entry.record());
    let to_beat = record
        .filter(|record| record.is_final)
        .and_then(|record| record.ratio);
    let is_new_record =
        (best.zip(to_beat)).is_some_and(|(best, record)| best.lower > record + 1e-3);
    let best = best.map_or("-".into(), certain);
    let record = match record.map(|record| (record.ratio, record.is_final)) {
        Some((Some(ratio), true)) => floored(ratio),
        Some((Some(ratio), false)) => format!("{} so far", floored(ratio)),
        Some((None, false)) => "hunting…".into(),
        _ => "none".into(),
    };
    let (label, guarantee) =
        gauge::guarantee_words(scene, run).unwrap_or(("guarantee", "none".into()));
    let quiet = scene.theme.style(Ink::Quiet);
    let row = |name: &str, value: Span<'static>| {
        Line::from(vec![Span::styled(format!("{name:<13}"), quiet), value])
    };
    let best = match is_new_record {
        true => Span::styled(best + " record!", scene.theme.strong(Ink::Success)),
        false => best.bold(),
    };
    let rows = vec![
        row("your best", best),
        row("hunt record", record.into()),
        row(label, guarantee.into()),
    ];
    Paragraph::new(rows).render(inner, buffer);
}

/// The latest moves that fit. One that was taken back is struck out until another replaces it.
fn draw_moves(scene: &Scene, moves: &[Sent], area: Rect, buffer: &mut Buffer) {
    let inner = enclose(scene.frame(" your pieces "), area, buffer).inner(Margin::new(1, 0));
    let quiet = scene.theme.style(Ink::Quiet);
    if moves.is_empty() {
        return Line::styled("none yet", quiet).render(inner, buffer);
    }
    let position = scene.app.position();
    let rows = usize::from(inner.height);
    let made = moves.partition_point(|sent| sent.indexes.start < position);
    let first = (made + 1).min(moves.len()).saturating_sub(rows);
    let shown = &moves[first..moves.len().min(first + rows)];
    let digits = shown
        .last()
        .map_or(1, |sent| sent.indexes.start.to_string().len());
    let line = |sent: &Sent| {
        let id = format!("id {:<digits$}  ", sent.indexes.start);
        let written = || {
            let sides = size(sent.piece.width(), sent.piece.height());
            match sent.indexes.len() {
                1 => sides,
                copies => format!("{sides} *{}", brief(copies as f64)),
            }
        };
        let spaced = |text: &String| match text.split_once(['x', 'X', '×']) {
            Some((width, height)) => format!("{} × {}", width.trim(), height.trim()),
            None => text.clone(),
        };
        let text = sent.text.as_ref().map_or_else(written, spaced);
        let text = shorten(
            &printable(&text),
            usize::from(inner.width).saturating_sub(id.len()),
        );
        let style = match sent.indexes.start < position {
            true => Style::new(),
            false => quiet.crossed_out(),
        };
        Line::from(vec![Span::styled(id, quiet), Span::styled(text, style)])
    };
    Paragraph::new(Vec::from_iter(shown.iter().map(line))).render(inner, buffer);
}
