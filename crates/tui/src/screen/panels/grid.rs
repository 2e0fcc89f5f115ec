//! Shares the room among the panes.

use super::scene::Scene;
use crate::screen::view::Pane;
use ratatui::layout::{Constraint, Layout, Rect};
use std::ops::Range;

const SMALLEST_PANE: (u16, u16) = (19, 10);
/// The cells that a pane spends on its border, gauge and frame.
const OVERHEAD: (u16, u16) = (4, 6);

/// The panes that fit: the page that holds the focused run.
pub fn arrange(scene: &Scene, area: Rect) -> Vec<(Pane, Rect)> {
    let view = &scene.app.view;
    let runs = scene.standings.len();
    let offline = scene.app.shows_offline();
    // A packer at work gets half of the room, and the rivals share the rest.
    if scene.app.is_packer() && runs > 1 && !offline && area.width >= 4 * SMALLEST_PANE.0 {
        let [own, rest] = area.layout(&Layout::horizontal([Constraint::Fill(1); 2]));
        let rivals = fill(1..runs, view.focus.run.max(1), false, rest);
        return [(Pane::default(), own)].into_iter().chain(rivals).collect();
    }
    fill(0..runs, view.focus.run, offline, area)
}

/// With `offline`, the focused run's best offline packing comes after it.
fn fill(runs: Range<usize>, focus: usize, offline: bool, area: Rect) -> Vec<(Pane, Rect)> {
    let most = [area.width / SMALLEST_PANE.0, area.height / SMALLEST_PANE.1]
        .map(|count| usize::from(count.max(1)));
    let per_page = (most[0] * most[1] - usize::from(offline)).max(1);
    let first =
        ((focus - runs.start) / per_page * per_page).min(runs.len().saturating_sub(per_page));
    let first = runs.start + first;
    let is_shown = |pane: &Pane| !pane.is_offline || (offline && pane.run == focus);
    let panes: Vec<Pane> = (first..runs.end.min(first + per_page))
        .flat_map(|run| [false, true].map(|is_offline| Pane { run, is_offline }))
        .filter(is_shown)
        .collect();

    // The side of the square packing that a pane could show, in pixels.
    let side = |&columns: &usize| {
        let width = area.width / columns as u16;
        let height = area.height / panes.len().div_ceil(columns) as u16;
        width
            .saturating_sub(OVERHEAD.0)
            .min(2 * height.saturating_sub(OVERHEAD.1))
    };
    let fitting =
        (1..=most[0].min(panes.len())).filter(|&columns| panes.len().div_ceil(columns) <= most[1]);
    let columns = fitting.max_by_key(side).unwrap_or(panes.len());
    let rows =
        Layout::vertical(vec![Constraint::Fill(1); panes.len().div_ceil(columns)]).split(area);
    let cells = rows.iter().flat_map(|&row| {
        Layout::horizontal(vec![Constraint::Fill(1); columns])
            .split(row)
            .to_vec()
    });
    panes.iter().copied().zip(cells).collect()
}
