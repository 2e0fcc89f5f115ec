//! What the lines under the panes say: a notice, the state of a game, or the story of one piece.

use super::scene::Scene;
use crate::output::text::{brief, printable};
use crate::screen::dialog::Mode;
use crate::screen::game::{Obstacle, Turn, Verdict};
use crate::screen::theme::Ink;
use crate::screen::wording::size;
use ratatui::style::{Style, Stylize};
use ratatui::text::Span;

const HOW_TO_SEND: &str = "Type width x height: 3x2, or 3x2*10 for ten. A side may be 1/3, sqrt2 \
    or 2^-3. eps is a tiny length, so 2 x eps is a sliver.";

/// A sentence, after a lead that has a style of its own.
pub struct Remark {
    pub lead: Span<'static>,
    pub text: String,
    pub style: Style,
}

impl Remark {
    fn new(lead: Span<'static>, text: &str, style: Style) -> Self {
        Self {
            lead,
            text: printable(text).into(),
            style,
        }
    }

    fn plain(lead: Span<'static>, text: &str) -> Self {
        Self::new(lead, text, Style::new())
    }

    fn of_adversary(lead: Span<'static>, reason: &str) -> Self {
        Self::new(lead, reason, Style::new().italic())
    }
}

pub fn remarks(scene: &Scene) -> Vec<Remark> {
    let app = scene.app;
    if let Some(notice) = &app.notice {
        let style = match notice.is_alarm {
            true => scene.theme.strong(Ink::Alarm),
            false => Style::new().bold(),
        };
        return vec![Remark::new("".into(), &notice.text, style)];
    }
    if let Mode::Prompt(prompt) = &app.mode
        && let Some(help) = prompt.question.help()
    {
        return vec![Remark::plain("".into(), &help)];
    }
    let verdict =
        (app.game.as_ref()).and_then(|it| Verdict::of(it, &app.session, &scene.standings));
    match (app.shown_turn(), verdict) {
        _ if app.view.selection.is_some() => about_piece(scene),
        (Some(turn), _) => about_turn(scene, turn),
        (None, Some(verdict)) => vec![about_verdict(scene, &verdict)],
        (None, None) if app.is_adversary() && app.position() == 0 => {
            vec![Remark::plain("".into(), HOW_TO_SEND)]
        }
        (None, None) => about_piece(scene),
    }
}

fn about_verdict(scene: &Scene, verdict: &Verdict) -> Remark {
    let lead = match verdict.is_won {
        Some(true) => Span::styled("✓ You win! ", scene.theme.strong(Ink::Success)),
        Some(false) => Span::styled("Not yet. ", scene.theme.strong(Ink::Alarm)),
        None => "The end. ".bold(),
    };
    Remark::plain(lead, &verdict.text)
}

/// The piece in the packer's hand, what it would cost there, and why an adversary sent it.
fn about_turn(scene: &Scene, turn: &Turn) -> Vec<Remark> {
    let before = &scene.standings[0].score;
    let (goal, rect) = (turn.goal, turn.rect());
    let cost = turn.preview().map_or(0.0, |score| score.cost());
    let effect = match turn.obstacle() {
        Some(Obstacle::Piece(index)) => {
            let id = scene.app.session.runs[0].history.id(index);
            format!("Here it overlaps the piece with id {id:.20}.")
        }
        Some(Obstacle::Wall) => "Here it sticks out of the container.".into(),
        None if before.count() == 0 && goal.container().is_none() => {
            "The first piece can go anywhere: press Enter.".into()
        }
        None if cost <= before.cost() => "Here it costs nothing.".into(),
        None if goal.name() == "sheets" => "Here it takes a new sheet.".into(),
        None => match [before.cost(), cost].map(brief) {
            [from, to] if from == to => format!("Here the {goal} grows by a hair."),
            [from, to] => format!("Here the {goal} grows from {from} to {to}."),
        },
    };
    let ink = turn.obstacle().map_or(Ink::Preview, |_| Ink::Foul);
    let lead = format!("█ Your piece is {}. ", size(rect.width, rect.height));
    let piece = Remark::plain(Span::styled(lead, scene.theme.strong(ink)), &effect);
    let reason = turn.arrival.reason.as_deref();
    let reason = reason.map(|reason| Remark::of_adversary("Adversary: ".bold(), reason));
    [piece].into_iter().chain(reason).collect()
}

/// The selected piece, else the newest: where it is and why, and why the adversary sent it.
fn about_piece(scene: &Scene) -> Vec<Remark> {
    let (app, pane) = (scene.app, scene.app.view.focus);
    let run = &app.session.runs[pane.run];
    let packing = scene.packing(pane);
    let Some(index) = packing.selection.or(packing.newest()) else {
        return Vec::new();
    };
    let history = &run.history;
    let placement = packing.placement(index);
    let rect = placement.rect(history.pieces()[index]);
    let sides = size(rect.width, rect.height);
    let is_selected = packing.selection.is_some();
    if let Some(reason) = history.reason(index).filter(|_| !is_selected) {
        return vec![Remark::of_adversary(format!("█ {sides} ").bold(), reason)];
    }

    let boxed = if history.outline(index).is_some() {
        "in a box of "
    } else {
        ""
    };
    let turned = if placement.rotated { "turned, " } else { "" };
    let mut text = format!(
        " piece, id {:.40}: {boxed}{sides}, {turned}at ({}, {})",
        history.id(index),
        brief(rect.x),
        brief(rect.y)
    );
    if history
        .spacing()
        .container()
        .is_some_and(|each| each.has_sheets())
    {
        text += &format!(" on sheet #{}", placement.sheet);
    }
    text += ".";
    let is_playing_on = app.transport.is_playing() && app.session.step() < app.session.total();
    let is_wanted = !pane.is_offline && (is_selected || !is_playing_on);
    if let Some(why) = run.explanation(index).filter(|_| is_wanted) {
        text += &format!(" {}", why.text);
    }
    let lead = match is_selected {
        true => Span::styled("█ The selected", scene.theme.strong(Ink::Selected)),
        false => "█ The newest".bold(),
    };
    let sent = history.reason(index);
    let sent = sent.map(|reason| Remark::of_adversary("Adversary: ".bold(), reason));
    [Remark::plain(lead, &text)]
        .into_iter()
        .chain(sent)
        .collect()
}
