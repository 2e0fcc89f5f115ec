//! The figures of the focused algorithm.

use super::gauge;
use super::scene::{Scene, enclose};
use crate::output::box_size;
use crate::output::text::brief;
use crate::screen::theme::Ink;
use crate::screen::wording::{percent, shorten};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

const ROWS: u16 = 7;
pub const HEIGHT: u16 = ROWS + 2;

pub fn draw(scene: &Scene, area: Rect, buffer: &mut Buffer) {
    let focus = scene.app.view.focus.run;
    let title = match scene.standings.len() {
        1 => Span::from(" figures "),
        _ => Span::styled(
            format!(
                " {} ",
                shorten(&scene.name(focus), area.width.saturating_sub(4).into())
            ),
            scene.theme.style(Ink::Run(focus)),
        ),
    };
    let inner = enclose(scene.frame(title), area, buffer).inner(Margin::new(1, 0));
    let score = &scene.standings[focus].score;
    let (optimum, density) = (score.optimum, score.density());
    let [lower, upper] = optimum.ends();
    let [first, second] = if optimum.is_exact() {
        [
            ("OPT", format!("{} exact", brief(optimum.lower))),
            ("", String::new()),
        ]
    } else {
        [("OPT ≥", lower), ("OPT ≤", upper)]
    };
    let guarantee = gauge::guarantee_words(scene, focus);
    let guarantee = guarantee.unwrap_or(("guarantee", "none".into()));
    let holder = match score.goal.container() {
        Some(container) if container.has_sheets() => "sheet",
        Some(_) => "strip",
        None => "box",
    };
    let room = usize::from(inner.width.saturating_sub(17));
    let filled = (density * room as f64).round() as usize;
    let rows: [_; ROWS as usize] = [
        ("pieces", score.count().to_string()),
        (holder, box_size(score).replace('x', "×")),
        (
            "density",
            format!(
                "{:<6} {}{}",
                percent(density),
                "━".repeat(filled),
                "╌".repeat(room - filled)
            ),
        ),
        (score.goal.name(), brief(score.cost())),
        first,
        second,
        guarantee,
    ];
    let line = |(name, value): (&str, String)| {
        Line::from(vec![
            Span::styled(format!("{name:<10}"), scene.theme.style(Ink::Quiet)),
            Span::from(shorten(&value, inner.width.saturating_sub(10).into())),
        ])
    };
    let rows = rows.into_iter().filter(|(name, _)| !name.is_empty());
    Paragraph::new(Vec::from_iter(rows.map(line))).render(inner, buffer);
}
