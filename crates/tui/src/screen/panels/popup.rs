//! The frame of a popup, the help, and the whole of a fault.

use super::message::fault_lines;
use super::scene::{Scene, enclose};
use crate::screen::dialog::Text;
use crate::screen::keys::{Binding, Group, groups};
use crate::screen::theme::Ink;
use crate::screen::wording::{shorten, wrap};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Margin, Rect};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Paragraph, Widget};

const HELP_COLUMN: u16 = 38;
const WIDEST_FAULT: u16 = 120;
const MOST_LINES: usize = 10_000;
const NOTES: &str = "The ratio is a packing's cost over OPT, the least cost with hindsight. \
    On the gauge, █ is certain and ▒ is possible until OPT is proved. An adversary can force \
    any algorithm up to ┬, and this one is guaranteed to stay below ┃. Mouse: click a piece \
    or the timeline, drag to pan, scroll to zoom.";

/// Clears a box in the middle with this much room inside, or all that there is, and returns that.
pub fn open(
    scene: &Scene,
    (title, hint): (&str, &str),
    (width, height): (u16, u16),
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let area = area.centered(
        Constraint::Length(width + 4),
        Constraint::Length(height + 2),
    );
    Clear.render(area, buffer);
    let block = scene
        .frame(format!(" {title} ").bold())
        .border_style(Style::reset());
    enclose(
        block.title_bottom(
            Line::from(format!(" {} ", shorten(hint, (area.width - 4).into()))).right_aligned(),
        ),
        area,
        buffer,
    )
    .inner(Margin::new(1, 0))
}

fn help(scene: &Scene, room: u16) -> Vec<Line<'static>> {
    let group = |Group { title, bindings }: &Group| {
        let key = |binding: &Binding| {
            Line::from(vec![
                format!("{:<10}", binding.label).bold(),
                binding.help.into(),
            ])
        };
        let heading = Line::from(Span::styled(*title, scene.theme.strong(Ink::Run(0))));
        [heading]
            .into_iter()
            .chain(bindings.iter().map(key))
            .chain([Line::default()])
            .collect::<Vec<_>>()
    };
    let [first, second, third, fourth] = groups(scene.app.side()).map(group);
    let mut lines = [first, second].concat();
    let mut beside = [third, fourth].concat();
    if room < 2 * HELP_COLUMN {
        lines.append(&mut beside);
    } else {
        lines.resize(lines.len().max(beside.len()), Line::default());
        for (line, more) in lines.iter_mut().zip(beside) {
            line.push_span(" ".repeat(usize::from(HELP_COLUMN).saturating_sub(line.width())));
            line.extend(more);
        }
    }
    lines.pop();
    lines.extend(
        wrap(NOTES, room.into(), 12)
            .into_iter()
            .map(|line| Line::from(line).italic()),
    );
    lines
}

/// Returns how many lines do not fit.
pub fn draw_text(scene: &Scene, text: Text, scroll: u16, area: Rect, buffer: &mut Buffer) -> u16 {
    let widest = if matches!(text, Text::Help) {
        2 * HELP_COLUMN
    } else {
        WIDEST_FAULT
    };
    let width = widest.min(area.width - 4);
    let (title, lines) = match text {
        Text::Help => ("Help".into(), help(scene, width)),
        Text::Fault(run) => (
            format!("{} failed", scene.name(run)),
            fault_lines(scene, run, width.into()),
        ),
    };
    let height = lines.len().min(MOST_LINES) as u16;
    let hidden = (height + 2).saturating_sub(area.height);
    let hint = if hidden > 0 {
        "↑ ↓ scroll · any other key closes"
    } else {
        "any key closes"
    };
    let inner = open(scene, (&title, hint), (width, height), area, buffer);
    Paragraph::new(lines)
        .scroll((scroll.min(hidden), 0))
        .render(inner, buffer);
    hidden
}
