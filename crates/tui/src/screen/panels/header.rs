//! The top line: what is packed, for which cost, and where it is recorded. Below it, the
//! chapter of a tour or the task of a game.

use super::scene::Scene;
use crate::output::text::{brief, printable};
use crate::screen::game::{LADDER, Side};
use crate::screen::theme::Ink;
use crate::screen::view::Targets;
use crate::screen::wording::{first_fitting, shorten, size, width_of, wrap};
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

pub const BADGE: &str = " boxwise ";
/// Longer lines are hard to read.
const WIDEST_STORY: u16 = 130;

/// The cost, and the rules by which it is counted.
fn rules(scene: &Scene) -> String {
    let goal = scene.app.view.goal;
    let padding = scene.app.session.setup.spacing.padding();
    let container = goal.container().map(|container| match container.height() {
        Some(height) => format!(" of {}", size(container.width(), height)),
        None => format!(" of a strip {} wide", brief(container.width())),
    });
    let margin = scene.app.session.setup.spacing.margin();
    let container = container.map(|words| match margin > 0.0 {
        true => format!("{words}, margin {margin}"),
        false => words,
    });
    match (container, padding > 0.0) {
        (None, true) => format!("{goal} of unpadded sizes, {padding} apart"),
        (Some(container), true) => format!("{goal}{container}, pieces {padding} apart"),
        (container, false) => format!("{goal}{}", container.unwrap_or_default()),
    }
}

/// `drawn` tells how the panes were drawn.
pub fn draw(scene: &Scene, drawn: &Targets, area: Rect, buffer: &mut Buffer) {
    let session = &scene.app.session;
    let quiet = scene.theme.style(Ink::Quiet);
    let origin = printable(&session.origin.to_string()).into_owned();
    let app = scene.app;
    let challenge = app.game.as_ref().and_then(|game| game.challenge);
    let attempt = match (&app.attempts, app.logbook.attempt()) {
        (Some(shown), _) => format!("attempt {} of {} · ", shown.number, shown.count),
        (None, number @ 2..) if app.game.is_some() => format!("attempt {number} · "),
        _ => String::new(),
    };
    let (subject, mut detail) = match (app.tour, challenge) {
        (Some(tour), _) => (tour.heading(), format!("{} · {origin}", rules(scene))),
        (_, Some(challenge)) => (
            format!(
                "{}/{} {}",
                challenge.number(),
                LADDER.len(),
                challenge.title
            ),
            format!("{attempt}{}", rules(scene)),
        ),
        _ => (rules(scene), format!("{attempt}{origin}")),
    };
    // Otherwise the best packing would seem as large as the worst.
    if !drawn.has_one_scale && drawn.framings.len() > 1 && app.game.is_none() {
        detail += " · each pane at its own scale";
    }
    let wanted = width_of(BADGE) + width_of(&subject) + width_of(&detail) + 4;
    let status = match app
        .logbook
        .path()
        .map(|path| printable(&path.to_string_lossy()).into_owned())
    {
        Some(path) => {
            let has_room = wanted + width_of(&path) + 4 <= area.width.into();
            let text = if has_room { path } else { "recording".into() };
            Line::from(vec![
                Span::styled(" ● ", scene.theme.style(Ink::Alarm)),
                Span::styled(text + " ", quiet),
            ])
        }
        None if app.tour.is_some() || app.is_demo || app.logbook.is_waiting() => Line::default(),
        None if session.is_replay() => Span::styled(" replay ", quiet).into(),
        None => Span::styled(" not recorded ", quiet).into(),
    };
    let room = usize::from(area.width).saturating_sub(status.width() + width_of(BADGE) + 1);
    let subject = shorten(&subject, room);
    let mut line = Line::from(vec![BADGE.bold().reversed(), format!(" {subject}").bold()]);
    if let Some(room @ 8..) = room.checked_sub(width_of(&subject) + 3) {
        line.extend([Span::styled(" · ", quiet), shorten(&detail, room).into()]);
    }
    line.render(area, buffer);
    status.right_aligned().render(area, buffer);
}

/// What the game is, in the fullest form that fits one line.
fn rules_of_the_game(scene: &Scene, room: usize) -> String {
    let goal = scene.app.view.goal;
    let cost = match goal.name() {
        "square" => "bounding square".into(),
        "sheets" => "sheet count".into(),
        "length" => "strip length".into(),
        name => format!("box {name}"),
    };
    let texts = match scene.app.side() {
        Some(Side::Packer(..)) => [
            format!(
                "You are the packer. Place each piece before you see the next, and keep the \
                 {cost} small. The ratio is yours over the best possible (OPT)."
            ),
            format!("Place each piece before you see the next. Keep the {cost} small."),
        ],
        Some(Side::Adversary(_)) => [
            format!(
                "You are the adversary. Send pieces that drive up the ratio, which is the \
                 algorithm's {cost} over the best possible (OPT)."
            ),
            format!("Send pieces that drive up the ratio: {cost} over the best possible."),
        ],
        None => [
            format!(
                "Rectangles arrive one at a time and never move. The ratio is an algorithm's \
                 {cost} over OPT, the best possible with hindsight."
            ),
            format!("Pieces arrive one by one and never move. Ratio: {cost} / best possible."),
        ],
    };
    let shortest = texts[1].clone();
    first_fitting(texts, room).unwrap_or(shortest)
}

/// The text of the tour's chapter, the task of a challenge, or the game in one line.
pub fn story(scene: &Scene, area: Size) -> Vec<Line<'static>> {
    let app = scene.app;
    let mut width = area.width.min(WIDEST_STORY);
    let text = match (app.tour, app.game.as_ref().map(|game| game.challenge)) {
        (Some(tour), _) => tour.chapter().text.into(),
        (_, Some(Some(challenge))) => challenge.task.into(),
        _ if app.is_demo || app.game.is_some() => {
            width = area.width;
            rules_of_the_game(scene, width.into())
        }
        _ => String::new(),
    };
    let share = if app.tour.is_some() { 4 } else { 8 };
    let lines = wrap(&text, width.into(), usize::from(area.height / share));
    lines.into_iter().map(Line::from).collect()
}
