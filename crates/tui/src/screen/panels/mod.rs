//! Draws one frame. Panels only read the state.

mod chart;
mod details;
mod footer;
mod framing;
mod gauge;
mod grid;
mod header;
mod menu;
mod message;
mod pane;
mod popup;
mod ranking;
mod remarks;
mod scene;
mod stream;

use super::app::App;
use super::dialog::Mode;
use super::game::Side;
use super::graphics::Picture;
use super::paint;
use super::view::Targets;
use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::style::Stylize;
use ratatui::widgets::{Paragraph, Widget, Wrap};
use scene::Scene;

const SMALLEST: (u16, u16) = (40, 14);
/// Drawing stops here, however large a terminal claims to be.
const LARGEST: (u16, u16) = (1000, 400);

/// With fewer rows between the header and the remarks, a ranking and a chart would leave the
/// packings too little, and the chart itself would be too low to read.
const LEAST_HEIGHT_FOR_A_STRIP: u16 = 30;

/// Returns the pictures that go into the cells kept for them, if there are real pixels.
pub fn draw(frame: &mut Frame, app: &mut App) -> Vec<Picture> {
    let area = frame
        .area()
        .intersection(Rect::new(0, 0, LARGEST.0, LARGEST.1));
    let buffer = frame.buffer_mut();
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        let text = format!(
            "Too small: {}x{}. The terminal must be at least {}x{}. q quits.",
            area.width, area.height, SMALLEST.0, SMALLEST.1
        );
        Paragraph::new(text)
            .wrap(Wrap { trim: true })
            .render(area, buffer);
        app.targets = Targets::default();
        return Vec::new();
    }
    let scene = Scene::new(app, area);
    let text_area = area.inner(Margin::new(1, 0)).as_size();
    if let (true, Mode::Menu(menu)) = (app.is_in_lobby, &app.mode) {
        header::BADGE.bold().reversed().render(area, buffer);
        let items = menu::draw(&scene, menu, area.inner(Margin::new(0, 1)), buffer);
        drop(scene);
        app.targets = Targets {
            items,
            ..Targets::default()
        };
        return Vec::new();
    }
    let story = header::story(&scene, text_area);
    let message = message::lines(&scene, text_area);
    let heights = [
        Constraint::Length(1),
        Constraint::Length(story.len() as u16),
        Constraint::Fill(1),
        Constraint::Length(message.len() as u16),
        Constraint::Length(1),
        Constraint::Length(1),
    ];
    let [top, above, body, below, timeline, hints] = area.layout(&Layout::vertical(heights));

    for (lines, area) in [(story, above), (message, below)] {
        Paragraph::new(lines).render(area.inner(Margin::new(1, 0)), buffer);
    }
    let panes = draw_sidebars(&scene, body, buffer);
    let mut targets = Targets::default();
    let pictures = draw_panes(&scene, panes, &mut targets, buffer);
    header::draw(&scene, &targets, top, buffer);
    targets.timeline = footer::draw_timeline(&scene, timeline, buffer);
    footer::draw_hints(&scene, hints, buffer);
    match &app.mode {
        Mode::Menu(menu) => targets.items = menu::draw(&scene, menu, area, buffer),
        &Mode::Reading { text, scroll } => {
            targets.hidden_lines = popup::draw_text(&scene, text, scroll, area, buffer)
        }
        Mode::Watching | Mode::Prompt(_) => {}
    }
    drop(scene);
    app.targets = targets;
    pictures
}

fn draw_panes(
    scene: &Scene,
    area: Rect,
    targets: &mut Targets,
    buffer: &mut Buffer,
) -> Vec<Picture> {
    let view = &scene.app.view;
    let panes = grid::arrange(scene, area);
    let rooms: Vec<_> = panes
        .iter()
        .map(|&(pane, area)| (pane, pane::room_for_packing(scene, pane, area)))
        .collect();
    targets.framings = framing::aim_cameras(scene, &rooms);
    targets.has_one_scale = framing::has_one_scale(scene, &rooms);
    for &(pane, area) in &panes {
        let framing = targets.framings.iter().find(|each| each.pane == pane);
        pane::draw(
            scene,
            pane,
            framing.and_then(|each| each.page),
            area,
            buffer,
        );
    }
    let mut pictures = Vec::new();
    for framing in &targets.framings {
        let packing = scene.packing(framing.pane).on(framing.page);
        match view.pixels() {
            Some(graphics) => pictures.push(paint::pixels::draw(
                &packing,
                &framing.viewport,
                view,
                graphics,
                buffer,
            )),
            None => paint::cells::draw(&packing, &framing.viewport, view, buffer),
        }
    }
    pictures
}

/// Draws the figures and the chart where there is room, and returns what is left for the packings.
fn draw_sidebars(scene: &Scene, body: Rect, buffer: &mut Buffer) -> Rect {
    let runs = scene.standings.len() as u16;
    let split = |layout: Layout, area: Rect| area.layout::<2>(&layout);
    if let Some(Side::Adversary(moves)) = scene.app.side() {
        let width = Constraint::Length(stream::WIDTH.max(body.width / 4).min(body.width / 2));
        let [panes, side] = split(Layout::horizontal([Constraint::Fill(1), width]), body);
        let has_chart = side.height >= LEAST_HEIGHT_FOR_A_STRIP;
        let height = Constraint::Length(if has_chart { side.height / 3 } else { 0 });
        let [list, curve] = split(Layout::vertical([Constraint::Fill(1), height]), side);
        stream::draw(scene, moves, list, buffer);
        chart::draw(scene, curve, buffer);
        return panes;
    }
    let is_alone = runs == 1 && !(scene.app.view.offline && body.width < 120);
    if is_alone && body.width >= 70 && body.height >= details::HEIGHT + 4 {
        let side = Constraint::Length((body.width / 3).clamp(32, 64));
        let [panes, side] = split(Layout::horizontal([Constraint::Fill(1), side]), body);
        let height = side.height - details::HEIGHT;
        let height = Constraint::Length(if height >= chart::LEAST_HEIGHT {
            height
        } else {
            0
        });
        let [figures, curve] = split(Layout::vertical([Constraint::Fill(1), height]), side);
        details::draw(scene, figures, buffer);
        chart::draw(scene, curve, buffer);
        return panes;
    }
    if runs == 1 || body.width < 70 || body.height < LEAST_HEIGHT_FOR_A_STRIP {
        return body;
    }
    let has_figures = body.width >= 160 && body.height >= 4 * details::HEIGHT;
    let height = (runs + 2).clamp(details::HEIGHT, body.height / 3);
    let [panes, strip] = split(
        Layout::vertical([Constraint::Fill(1), Constraint::Length(height)]),
        body,
    );
    let widths = [
        Constraint::Length((body.width * 2 / 5).clamp(50, 78)),
        Constraint::Length(if has_figures { 38 } else { 0 }),
        Constraint::Fill(1),
    ];
    let [table, figures, curve] = strip.layout(&Layout::horizontal(widths));
    details::draw(scene, figures, buffer);
    ranking::draw(scene, table, buffer);
    chart::draw(scene, curve, buffer);
    panes
}
