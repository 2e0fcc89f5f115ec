//! The bottom lines: the timeline and the main keys.

use super::scene::Scene;
use crate::output::text::printable;
use crate::screen::app::App;
use crate::screen::dialog::{Mode, Prompt, Question};
use crate::screen::game::{Direction, Verdict};
use crate::screen::keys::{Action, key_for};
use crate::screen::theme::Ink;
use crate::screen::wording::width_of;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

/// Returns the bar, for the mouse.
pub fn draw_timeline(scene: &Scene, area: Rect, buffer: &mut Buffer) -> Rect {
    let (app, theme) = (scene.app, scene.theme);
    let step = app.session.step();
    let total = app.session.total();
    let state = match (app.transport.is_playing(), step >= total) {
        (false, true) if app.session.is_at_end() => " ■ end",
        _ if app.game.is_some() => " your move",
        (true, true) => " ▶ waiting",
        (true, false) => " ▶ playing",
        (false, _) => " ‖ paused",
    };
    let digits = total.to_string().len();
    let mut position = format!(" {step:>digits$}/{total} placed ");
    if app.game.is_none() {
        position += &format!("· {} ", app.transport.speed);
    }
    let widths = [
        Constraint::Length(11),
        Constraint::Fill(1),
        Constraint::Length(position.chars().count() as u16),
    ];
    let [left, bar, right] = area.layout(&Layout::horizontal(widths));
    state.bold().render(left, buffer);
    position.render(right, buffer);

    let column = |step: usize| {
        (step as f64 / total.max(1) as f64 * f64::from(bar.width.saturating_sub(1))).round() as u16
    };
    let worst = app.session.runs[app.view.focus.run]
        .curves
        .worst(app.view.goal)
        .map(|(step, _)| column(step));
    for x in 0..bar.width {
        let (symbol, ink) = match x {
            _ if x == column(step) => ("●", Ink::Run(app.view.focus.run)),
            _ if Some(x) == worst => ("◆", Ink::Run(app.view.focus.run)),
            _ if x < column(step) => ("━", Ink::Run(app.view.focus.run)),
            _ => ("─", Ink::Quiet),
        };
        buffer.set_string(bar.x + x, bar.y, symbol, theme.style(ink));
    }
    bar
}

/// The keys worth naming now, the most important first. Those that do not fit are left out.
fn hints(scene: &Scene) -> Vec<(Action, &'static str)> {
    let app = scene.app;
    let runs = &app.session.runs;
    let game = app.game.as_ref();
    let verdict = game.and_then(|game| Verdict::of(game, &app.session, &scene.standings));
    let has_won = verdict.is_some_and(|verdict| verdict.is_won == Some(true));
    let turn = app.turn.as_ref();
    let has_sheets = app
        .view
        .goal
        .container()
        .is_some_and(|each| each.has_sheets());
    let has_program = runs
        .iter()
        .any(|run| run.is_live() && run.history.identity().is_program());
    let has_twins = (0..runs.len()).any(|run| app.session.twin(run).is_some());
    let hints = [
        (Action::Next(1), "next chapter", app.tour.is_some()),
        (Action::Next(1), "next challenge", has_won),
        (
            Action::Next(-1),
            "earlier attempt",
            app.attempts.as_ref().is_some_and(|it| it.number > 1),
        ),
        (
            Action::Next(1),
            "later attempt",
            app.attempts.as_ref().is_some_and(|it| it.number < it.count),
        ),
        (Action::Tour, "take the tour", app.is_demo),
        (Action::Challenges, "play it yourself", app.is_demo),
        (Action::Jump(Direction::Left), "move", turn.is_some()),
        (
            Action::Turn,
            "turn",
            turn.is_some_and(|turn| turn.may_turn()),
        ),
        (Action::Place, "place", turn.is_some()),
        (Action::Page(1), "sheet", turn.is_some() && has_sheets),
        (Action::Type, "type a piece", app.is_adversary()),
        (Action::TakeBack, "take back", true),
        (Action::Hunt, "improve my pieces", true),
        (
            Action::Traceback,
            "its error",
            runs.iter().any(|run| run.history.error_output().is_some()),
        ),
        (Action::Rerun, "rerun script", has_program),
        (Action::Difference, "next difference", has_twins),
        (Action::Help, "help", true),
        (Action::Quit, "quit", true),
        (Action::Challenges, "challenges", game.is_some()),
        (
            Action::PlayOrPause,
            if app.transport.is_playing() {
                "pause"
            } else if app.session.is_at_end() {
                "start over"
            } else {
                "resume"
            },
            true,
        ),
        (Action::Step(1), "step", true),
        (Action::Select(-1), "why here?", true),
        (Action::Algorithms, "algorithms", true),
        (Action::Sources, "source", true),
        (Action::Type, "type a piece", game.is_none()),
        (Action::Overlay, "overlay", true),
        (Action::Offline, "best offline", true),
        (Action::Objective, "cost", game.is_none()),
        (Action::Faster, "speed", true),
        (Action::Fork, "fork", true),
    ];
    let shown = hints.into_iter().filter(|&(.., applies)| applies);
    shown.map(|(action, word, _)| (action, word)).collect()
}

fn hints_at_prompt(app: &App, prompt: &Prompt) -> Vec<(String, &'static str)> {
    let is_won = |title| app.won.contains(&title);
    let challenge = app.game.as_ref().and_then(|game| game.challenge);
    let hints: &[_] = match prompt.question {
        Question::Piece if app.is_adversary() && prompt.is_empty() => &[
            (
                "Esc n",
                "next challenge",
                challenge.is_some_and(|it| is_won(it.title)),
            ),
            ("", "such as 3x2", true),
            ("Enter", "sends it", app.position() == 0),
            ("Backspace", "take back", app.position() > 0),
            ("Esc q", "quit", true),
            ("?", "help", true),
            ("Esc H", "improve", app.position() > 0),
            ("↑", "history", true),
        ],
        Question::Piece if !app.is_adversary() => &[
            ("", "3x2 or 3x2*10", true),
            (
                "Enter",
                if app.would_fork() {
                    "forks here"
                } else {
                    "places it"
                },
                true,
            ),
            ("Esc", "closes", true),
        ],
        _ => &[
            ("Enter", prompt.question.words().1, true),
            ("Esc", "closes", true),
        ],
    };
    let shown = hints.iter().filter(|&&(.., applies)| applies);
    shown.map(|&(key, word, _)| (key.into(), word)).collect()
}

/// The question and the typed text. A long text loses its start, so that the cursor stays in sight.
fn prompt_line(prompt: &Prompt, room: usize) -> Line<'static> {
    let question = format!(" {} › ", prompt.question.words().0);
    let mut before = printable(&prompt.before).into_owned();
    while !before.is_empty() && width_of(&question) + width_of(&before) + 2 > room {
        before.remove(0);
    }
    let mut after = format!("{}  ", printable(&prompt.after));
    let cursor = after.remove(0).to_string();
    Line::from(vec![
        question.bold(),
        before.into(),
        cursor.reversed(),
        after.into(),
    ])
}

pub fn draw_hints(scene: &Scene, area: Rect, buffer: &mut Buffer) {
    let app = scene.app;
    let (mut line, hints) = match &app.mode {
        Mode::Prompt(prompt) => (
            prompt_line(prompt, area.width.into()),
            hints_at_prompt(app, prompt),
        ),
        _ => {
            let with_key = |(action, word)| Some((key_for(action, app.side())?, word));
            (
                Line::default(),
                hints(scene).into_iter().filter_map(with_key).collect(),
            )
        }
    };
    for (key, word) in hints {
        let key = if key.is_empty() {
            key
        } else {
            format!(" {key}")
        };
        let hint = [
            key.bold(),
            Span::styled(format!(" {word} "), scene.theme.style(Ink::Quiet)),
        ];
        if line.width() + hint.iter().map(Span::width).sum::<usize>() <= area.width.into() {
            line.extend(hint);
        }
    }
    line.render(area, buffer);
}
