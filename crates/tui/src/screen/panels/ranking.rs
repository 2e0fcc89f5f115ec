//! The algorithms, best first.

use super::scene::{Scene, enclose};
use crate::output::text::brief;
use crate::screen::theme::Ink;
use crate::screen::wording::{clip, percent, size, width_of};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::Span;

/// In cells, what the names keep before a column of figures is left out.
const NAME_ROOM: usize = 14;
const RANK_ROOM: usize = 3;

/// A heading, and an entry for each run.
struct Column {
    heading: &'static str,
    entries: Vec<String>,
}

impl Column {
    /// With the gap before it.
    fn width(&self) -> usize {
        let widths = self.entries.iter().map(|entry| width_of(entry));
        2 + widths.fold(self.heading.len(), usize::max)
    }
}

/// In order of importance.
fn columns(scene: &Scene) -> Vec<Column> {
    let score = |run: usize| &scene.standings[run].score;
    let column = |heading, entry: &dyn Fn(usize) -> String| {
        let entry = |run| {
            if score(run).count() == 0 {
                "-".into()
            } else {
                entry(run)
            }
        };
        Column {
            heading,
            entries: (0..scene.standings.len()).map(entry).collect(),
        }
    };
    let mut columns = vec![
        column(scene.app.view.goal.name(), &|run| brief(score(run).cost())),
        column("ratio", &|run| scene.ratio(score(run))),
        column("density", &|run| percent(score(run).density())),
    ];
    if scene.app.view.goal.container().is_none() {
        columns.push(column("box", &|run| {
            size(score(run).size()[0], score(run).size()[1])
        }));
    }
    columns
}

pub fn draw(scene: &Scene, area: Rect, buffer: &mut Buffer) {
    let inner = enclose(scene.frame(" ranking "), area, buffer).inner(Margin::new(1, 0));
    let mut columns = columns(scene);
    let room = usize::from(inner.width).saturating_sub(RANK_ROOM);
    let figures_width = |columns: &[Column]| columns.iter().map(Column::width).sum::<usize>();
    while !columns.is_empty() && figures_width(&columns) + NAME_ROOM > room {
        columns.pop();
    }
    let name_room = room - figures_width(&columns);

    let focus = scene.app.view.focus.run;
    let mut order: Vec<usize> = (0..scene.standings.len()).collect();
    order.sort_by_key(|&run| scene.standings[run].rank.unwrap_or(usize::MAX));
    let focused_row = order.iter().position(|&run| run == focus).unwrap_or(0);
    let hidden = (focused_row + 1).saturating_sub(inner.height.into());
    let rows = || {
        order
            .iter()
            .copied()
            .skip(hidden)
            .zip(inner.top()..inner.bottom())
    };
    for (run, y) in rows() {
        let rank = scene.standings[run]
            .rank
            .map_or("-".into(), |rank| rank.to_string());
        buffer.set_string(inner.x, y, format!("{rank:>2}"), Style::new());
        let style = if run == focus {
            scene.theme.strong(Ink::Run(run))
        } else {
            scene.theme.style(Ink::Run(run))
        };
        buffer.set_string(
            inner.x + RANK_ROOM as u16,
            y,
            clip(&scene.name(run), name_room),
            style,
        );
    }
    // The headings sit in the border, which saves a row.
    let mut end = inner.x + (RANK_ROOM + name_room) as u16;
    for column in &columns {
        end += column.width() as u16;
        let entries = rows().map(|(run, y)| (Span::from(&column.entries[run]), y));
        for (text, y) in entries {
            buffer.set_span(end - text.width() as u16, y, &text, inner.width);
        }
        let heading = format!(" {} ", column.heading);
        let start = end + 1 - heading.len() as u16;
        buffer.set_stringn(
            start,
            area.y,
            heading,
            (area.right() - 1 - start).into(),
            Style::new(),
        );
    }
}
