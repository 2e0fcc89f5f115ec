//! The lines under the panes: the overlay's legend, and the remarks.

use super::remarks::{Remark, remarks};
use super::scene::Scene;
use crate::output::text::printable;
use crate::screen::theme::Ink;
use crate::screen::wording::wrap;
use boxwise_core::{Shape, ShapeKind};
use ratatui::layout::Size;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};

/// In a narrower terminal a second line is kept free, so that the panes do not jump at every step.
const ONE_LINE_WIDTH: u16 = 150;
/// With the header and the footer.
const ROWS_KEPT_FOR_PANES: usize = 14;

impl Remark {
    fn lines(&self, width: usize, rows: usize) -> Vec<Line<'static>> {
        let lead = self.lead.content.as_ref();
        let styled = |(row, line): (usize, String)| match line.strip_prefix(lead) {
            Some(rest) if row == 0 => Line::from(vec![
                self.lead.clone(),
                Span::styled(rest.to_string(), self.style),
            ]),
            _ => Line::styled(line, self.style),
        };
        wrap(&format!("{lead}{}", self.text), width, rows)
            .into_iter()
            .enumerate()
            .map(styled)
            .collect()
    }
}

/// All that a failed run wrote, with its indentation, and then what the referee says of it.
pub fn fault_lines(scene: &Scene, run: usize, width: usize) -> Vec<Line<'static>> {
    let history = &scene.app.session.runs[run].history;
    let mut lines = Vec::new();
    for line in history.error_output().unwrap_or_default().lines() {
        let line = printable(&line.replace('\t', "    ")).into_owned();
        lines.extend(wrap(&line, width, line.len()).into_iter().map(Line::from));
    }
    let verdict = printable(history.failure().unwrap_or_default());
    let alarm = |line| Line::styled(line, scene.theme.style(Ink::Alarm));
    lines.extend(wrap(&verdict, width, verdict.len()).into_iter().map(alarm));
    lines
}

/// The end of the focused run's fault, once the playhead has reached it.
fn fault_in_focus(scene: &Scene, area: Size) -> Option<Vec<Line<'static>>> {
    let (app, run) = (scene.app, scene.app.view.focus.run);
    let history = &app.session.runs[run].history;
    let is_busy = app.notice.is_some() || app.view.selection.is_some() || app.is_asking();
    if is_busy || app.session.step() < history.len() || history.failure().is_none() {
        return None;
    }
    let mut lines = fault_lines(scene, run, area.width.into());
    let most = usize::from(area.height)
        .saturating_sub(ROWS_KEPT_FOR_PANES)
        .max(2);
    if lines.len() > most {
        lines.drain(..=lines.len() - most);
        lines.insert(0, Line::from("… e shows all of it").bold());
    }
    Some(lines)
}

pub fn lines(scene: &Scene, area: Size) -> Vec<Line<'static>> {
    if let Some(lines) = fault_in_focus(scene, area) {
        return lines;
    }
    let width = usize::from(area.width);
    let most = usize::from(area.height / 6).clamp(2, 6);
    let mut lines = Vec::new();
    for remark in remarks(scene) {
        lines.extend(remark.lines(width, most - lines.len()));
    }
    // A packer reads of the piece, and of the adversary's reason for it.
    let has_two_remarks = scene.app.is_packer() && scene.app.session.has_adversary();
    let least = 1 + usize::from(area.width < ONE_LINE_WIDTH) + usize::from(has_two_remarks);
    lines.resize(lines.len().max(least), Line::default());
    let mut legend = legend(scene, width, if area.height >= 20 { 2 } else { 1 });
    legend.append(&mut lines);
    legend
}

/// What the overlays' colours mean, with the focused pane's first.
fn legend(scene: &Scene, width: usize, rows: usize) -> Vec<Line<'static>> {
    let view = &scene.app.view;
    let runs = &scene.app.session.runs;
    if !view.overlay {
        return Vec::new();
    }
    let mut shapes: Vec<&Shape> = Vec::new();
    for shape in [&runs[view.focus.run]]
        .into_iter()
        .chain(runs)
        .flat_map(|run| run.overlay.legend())
    {
        if shapes.iter().all(|known| known.meaning != shape.meaning) {
            shapes.push(shape);
        }
    }
    let mut lines = vec![Line::default()];
    for shape in shapes {
        let sample = match shape.kind {
            ShapeKind::Limit => "─",
            ShapeKind::Cell if view.theme.has_colour => "▒",
            ShapeKind::Cell => ":",
            _ => "□",
        };
        let symbol = shape.symbol.map_or(String::new(), |symbol| {
            format!(
                " {}{}",
                symbol.stem,
                if symbol.index.is_some() { "_k" } else { "" }
            )
        });
        let entry = format!("{sample} {}{symbol}", shape.meaning);
        let entry = Span::styled(
            printable(&entry).into_owned(),
            view.theme.style(view.ink_of(shape)),
        );
        match lines.last_mut() {
            Some(line) if line.width() + entry.width() <= width => {
                line.extend([entry, "  ".into()])
            }
            _ => lines.push(Line::from(vec![entry, "  ".into()])),
        }
    }
    lines.truncate(rows);
    lines
}
