//! A menu, over the rest.

use super::popup::open;
use super::scene::Scene;
use crate::output::text::printable;
use crate::screen::dialog::{Choice, Item, Menu};
use crate::screen::theme::Ink;
use crate::screen::wording::{clip, width_of, wrap};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

const WIDEST: usize = 130;
/// The sentences above and below the list get this much, however short its rows are.
const NARROWEST: usize = 74;
const GAP: usize = 2;
/// For the sentence about the item at the cursor.
const ABOUT_ROWS: usize = 2;

fn texts_of(item: &Item) -> Vec<String> {
    let mut texts: Vec<String> = item.columns.iter().map(|it| printable(it).into()).collect();
    match item.choice {
        Choice::Algorithm { is_ticked, .. } => {
            texts[0].insert_str(0, if is_ticked { "[x] " } else { "[ ] " });
        }
        Choice::Program => texts[0].insert_str(0, "    "),
        _ => {}
    }
    texts
}

/// Each column is as wide as its longest entry. The widest give way until all fit the room.
fn column_widths(rows: &[Vec<String>], room: usize) -> Vec<usize> {
    let longest = |column: usize| rows.iter().map(|row| width_of(&row[column])).max();
    let mut widths: Vec<usize> = (0..rows[0].len()).filter_map(longest).collect();
    let excess = (widths.iter().sum::<usize>() + GAP * (widths.len() - 1)).saturating_sub(room);
    for _ in 0..excess {
        if let Some(widest) = widths.iter_mut().max() {
            *widest = widest.saturating_sub(1);
        }
    }
    widths
}

/// Returns the row of each item that is in sight, with the item's index.
pub fn draw(scene: &Scene, menu: &Menu, area: Rect, buffer: &mut Buffer) -> Vec<(Rect, usize)> {
    let quiet = scene.theme.style(Ink::Quiet);
    let mut rows: Vec<_> = menu.items.iter().map(texts_of).collect();
    let headings = Vec::from_iter(menu.headings.iter().map(ToString::to_string));
    rows.extend((!headings.is_empty()).then_some(headings));
    let room = WIDEST.min(usize::from(area.width) - 4);
    let widths = column_widths(&rows, room);
    let width = (widths.iter().sum::<usize>() + GAP * (widths.len() - 1)).max(NARROWEST.min(room));
    let line = |row: &Vec<String>| {
        let cell = |(column, (text, &width)): (usize, (&String, &usize))| {
            let text = clip(text, width);
            let padded = format!("{text}{}", " ".repeat(width + GAP - width_of(&text)));
            let is_aside = column > 0 && menu.headings.is_empty();
            Span::styled(padded, if is_aside { quiet } else { Style::new() })
        };
        Line::from_iter(row.iter().zip(&widths).enumerate().map(cell))
    };

    let spare_rows = usize::from(area.height).saturating_sub(menu.items.len() + ABOUT_ROWS + 4);
    let mut above = Vec::from_iter(
        wrap(menu.preface, width, spare_rows)
            .into_iter()
            .map(Line::from),
    );
    above.extend((!above.is_empty()).then(Line::default));
    above.extend(rows.get(menu.items.len()).map(|row| line(row).style(quiet)));
    let about = match &scene.app.notice {
        Some(notice) if scene.app.is_in_lobby => &notice.text,
        _ => &menu.items[menu.cursor].about,
    };
    let about = wrap(&printable(about), width, ABOUT_ROWS);

    let height = (above.len() + menu.items.len() + 1 + ABOUT_ROWS).min(area.height.into());
    let inner = open(
        scene,
        (&menu.title, menu.hint),
        (width as u16, height as u16),
        area,
        buffer,
    );
    let [top, list, more, bottom] = inner.layout(&Layout::vertical([
        Constraint::Length(above.len() as u16),
        Constraint::Fill(1),
        Constraint::Length(1),
        Constraint::Length(ABOUT_ROWS as u16),
    ]));
    Paragraph::new(above).render(top, buffer);
    let about = Vec::from_iter(about.into_iter().map(Line::from));
    Paragraph::new(about).italic().render(bottom, buffer);

    let first = (menu.cursor + 1).saturating_sub(list.height.into());
    let shown: Vec<_> = list.rows().zip(first..menu.items.len()).collect();
    for &(row, index) in &shown {
        line(&rows[index]).render(row, buffer);
        if index == menu.cursor {
            buffer.set_style(row, Style::reset().reversed());
        }
    }
    if let hidden @ 1.. = menu.items.len().saturating_sub(first + shown.len()) {
        Line::styled(format!("↓ {hidden} more"), quiet).render(more, buffer);
    }
    shown
}
