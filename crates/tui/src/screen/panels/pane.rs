//! The border around a packing, and the figures above it.

use super::gauge;
use super::scene::{Scene, enclose};
use crate::output::text::{brief, printable};
use crate::screen::page::Page;
use crate::screen::theme::Ink;
use crate::screen::view::Pane;
use crate::screen::wording::{clip, first_fitting, width_of, wrap};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

/// A lower pane writes the gauge's caption on its bottom border.
const LEAST_HEIGHT_FOR_A_CAPTION_ROW: u16 = 22;

/// Why a run shows no more, once the playhead has reached that point: a word, and a sentence.
fn trouble(scene: &Scene, pane: Pane) -> Option<(&'static str, String)> {
    let (session, run) = (&scene.app.session, &scene.app.session.runs[pane.run]);
    if pane.is_offline || session.step() < run.history.len() {
        return None;
    }
    let silence = || {
        let piece = run.history.len();
        (
            "not answering",
            format!("No answer for piece {piece}. The others go on."),
        )
    };
    let failure = run
        .history
        .failure()
        .map(|message| ("failed", printable(message).into()));
    failure.or(run.is_stalled().then(silence))
}

fn trouble_lines(scene: &Scene, pane: Pane, inner: Rect) -> Vec<String> {
    // The focused run's fault is told under the panes, where lines are longer.
    if pane == scene.app.view.focus && scene.app.session.runs[pane.run].history.failure().is_some()
    {
        return Vec::new();
    }
    // The rest is kept for the packing, where the offending piece shows.
    let rows = (inner.height / 3).max(2);
    trouble(scene, pane).map_or(Vec::new(), |(_, text)| {
        wrap(&text, inner.width.into(), rows.into())
    })
}

/// The places of the gauge, the packing and any trouble.
fn split(scene: &Scene, pane: Pane, area: Rect) -> (gauge::Rows, Rect, Rect) {
    let inner = area.inner(Margin::new(1, 1));
    let is_low = area.height < LEAST_HEIGHT_FOR_A_CAPTION_ROW;
    let [figures, bar, caption, packing, trouble] = inner.layout(&Layout::vertical([
        Constraint::Length(1),
        Constraint::Length(1),
        Constraint::Length(u16::from(!is_low)),
        Constraint::Fill(1),
        Constraint::Length(trouble_lines(scene, pane, inner).len() as u16),
    ]));
    let [figures, bar] =
        [figures, bar].map(|row| row.inner(Margin::new(u16::from(inner.width >= 22), 0)));
    let border = Rect::new(inner.x, inner.bottom(), inner.width, 1);
    let caption = if is_low { border } else { caption };
    (
        gauge::Rows {
            figures,
            bar,
            caption,
        },
        packing,
        trouble,
    )
}

pub fn room_for_packing(scene: &Scene, pane: Pane, area: Rect) -> Rect {
    split(scene, pane, area).1
}

/// What the bottom border says, in longer and shorter forms.
fn remarks(scene: &Scene, pane: Pane, page: Option<Page>) -> Vec<String> {
    let (view, packing) = (&scene.app.view, scene.packing(pane));
    if let Some((word, _)) = trouble(scene, pane) {
        return vec![word.into()];
    }
    if view.camera(pane).is_some() {
        return vec!["zoomed · z fits".into(), "zoomed".into()];
    }
    let total = packing.sheets();
    if let Some(shown) = page
        .map(|page| page.sheets())
        .filter(|shown| shown.len() < total)
    {
        let last = shown.end.min(total) - 1;
        let (noun, numbers) = match shown.start {
            first if first == last => ("sheet", format!("#{first}")),
            first => ("sheets", format!("#{first}–{last}")),
        };
        return vec![
            format!("{noun} {numbers}, {total} in all · < > turn pages"),
            format!("{numbers}, {total} in all · < >"),
            format!("{total} sheets · < >"),
        ];
    }
    let overlay = &scene.app.session.runs[pane.run].overlay;
    let wants_overlay = view.overlay && !pane.is_offline && packing.count() > 0;
    let has_none =
        wants_overlay && overlay.shapes(packing.count()).is_empty() && !overlay.is_busy();
    Vec::from_iter(has_none.then(|| "no overlay".into()))
}

pub fn draw(scene: &Scene, pane: Pane, page: Option<Page>, area: Rect, buffer: &mut Buffer) {
    let (view, theme) = (&scene.app.view, scene.theme);
    let has_trouble = trouble(scene, pane).is_some();
    let (name, style) = match pane.is_offline {
        true => ("best offline".into(), Style::reset()),
        false if has_trouble => (scene.name(pane.run), theme.style(Ink::Alarm)),
        false => (scene.name(pane.run), theme.style(Ink::Run(pane.run))),
    };
    let room = usize::from(area.width.saturating_sub(2));
    let title = if width_of(&name) + 2 <= room {
        format!(" {name} ")
    } else {
        clip(&name, room)
    };
    let title = Span::styled(title, style.bold());
    let is_focused = pane == view.focus && (scene.standings.len() > 1 || scene.app.shows_offline());
    let mut block = scene.frame(if is_focused { title.reversed() } else { title });
    if is_focused || has_trouble {
        block = block.border_style(style);
    }
    let remarks = remarks(scene, pane, page)
        .into_iter()
        .map(|text| format!(" {text} "));
    let (mut rows, _, trouble) = split(scene, pane, area);
    if let Some(remark) = first_fitting(remarks, room) {
        if rows.caption.bottom() == area.bottom() {
            rows.caption = Rect::default();
        }
        block = block.title_bottom(Line::from(remark).right_aligned());
    }
    let inner = enclose(block, area, buffer);

    if pane.is_offline {
        draw_offline_figures(scene, pane.run, &rows, buffer);
    } else {
        gauge::draw(scene, pane.run, &rows, buffer);
    }
    let lines = trouble_lines(scene, pane, inner)
        .into_iter()
        .map(Line::from);
    Paragraph::new(Vec::from_iter(lines))
        .style(theme.style(Ink::Alarm))
        .render(trouble, buffer);
}

fn draw_offline_figures(scene: &Scene, run: usize, rows: &gauge::Rows, buffer: &mut Buffer) {
    let mut score = scene.standings[run].score;
    if score.count() == 0 {
        return;
    }
    score.tally = scene.standings[run].offline.tally;
    let cost = Line::from(vec![
        format!("{} ", score.goal).into(),
        brief(score.optimum.upper).bold(),
    ]);
    gauge::draw_with_aside(cost, &gauge::density(&score), rows.figures, buffer);
    let optimum = match score.optimum.is_exact() {
        true => "this is OPT".into(),
        false => format!("OPT ≥ {}", score.optimum.ends()[0]),
    };
    Line::styled(optimum, scene.theme.style(Ink::Quiet)).render(rows.bar, buffer);
}
