//! The ratio as an interval, on a log scale that all panes share, beside what theory says of it.

use super::scene::Scene;
use crate::output::text::brief;
use crate::screen::theme::Ink;
use crate::screen::wording::{first_fitting, percent, shorten, width_of};
use boxwise_core::{Objective, Ratio};
use boxwise_record::{Interval, Score};
use boxwise_streams::LowerBound;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

const FORCED_SIGN: &str = "┬";
const GUARANTEE_SIGN: &str = "┃";

/// The greatest ratio that is known to be forced on every algorithm, where one applies.
fn forced(scene: &Scene, run: usize) -> Option<f64> {
    // It would only puzzle somebody who is packing a fixed list.
    if scene.app.is_packer() && !scene.app.session.has_adversary() {
        return None;
    }
    let score = &scene.standings[run].score;
    let rotation = scene.app.session.runs[run].history.identity().rotation;
    let only_squares = score.tally.demand().all_squares();
    LowerBound::best(score.goal.objective()?, rotation, only_squares).map(LowerBound::value)
}

/// The run's guarantee for this objective and stream, or else the one that its program claims.
fn guarantee(scene: &Scene, run: usize) -> Option<Ratio> {
    let view = &scene.app.session.runs[run];
    let score = &scene.standings[run].score;
    let proved = view
        .contender
        .as_ref()
        .and_then(|each| score.guarantee(&view.history, each));
    Some(proved.or(score.claim(&view.history))?.ratio)
}

/// The guarantee's label and its value, if the run has one here.
pub fn guarantee_words(scene: &Scene, run: usize) -> Option<(&'static str, String)> {
    let value = guarantee(scene, run)?.to_string();
    let value = value
        .replace("< ", "<")
        .replace("sqrt ", "√")
        .replace("(1/4)", "¼");
    let is_claimed = scene.app.session.runs[run].history.identity().is_external();
    Some((if is_claimed { "claimed" } else { "guarantee" }, value))
}

fn limit(scene: &Scene, run: usize) -> Option<f64> {
    match guarantee(scene, run)? {
        Ratio::Below(limit) => Some(limit),
        _ => None,
    }
}

/// For area no constant exists, so the ratio is set against its rate of growth.
fn against_rate(score: &Score, guarantee: Option<Ratio>) -> Option<String> {
    let (rate, name) = match guarantee {
        Some(rate @ Ratio::SqrtOpt) => (rate, "√OPT"),
        Some(rate @ Ratio::FourthRootOpt) => (rate, "OPT^¼"),
        Some(rate @ Ratio::MinSqrtNFourthRootOpt)
            if score.optimum.upper.sqrt() < score.count() as f64 =>
        {
            (rate, "OPT^¼")
        }
        Some(Ratio::Below(_)) => return None,
        _ if score.goal == Objective::Area.into() => (Ratio::SqrtN, "√n"),
        _ => return None,
    };
    let [lower, upper] = [score.optimum.lower, score.optimum.upper]
        .map(|optimum| rate.evaluate(score.count(), optimum));
    let quotient = score.ratio().divided_by(Interval { lower, upper });
    let decimals = (1.0 - quotient.upper.log10().floor()).clamp(2.0, 6.0) as usize;
    Some(format!("ratio/{name} {}", quotient.show(decimals)))
}

/// Three rows, of which the caption's may be a pane's bottom border. It is empty if that is taken.
pub struct Rows {
    pub figures: Rect,
    pub bar: Rect,
    pub caption: Rect,
}

pub fn draw(scene: &Scene, run: usize, rows: &Rows, buffer: &mut Buffer) {
    let score = &scene.standings[run].score;
    let preview = scene.preview(run);
    if (score.count() == 0 && preview.is_none()) || rows.bar.is_empty() {
        let quiet = scene.theme.style(Ink::Quiet);
        let words = match scene.app.view.has_sketch_pad {
            true => "Type a piece, or drag one out here.",
            false => "no pieces yet",
        };
        return Line::styled(shorten(words, rows.figures.width.into()), quiet)
            .render(rows.figures, buffer);
    }
    draw_figures(scene, run, rows.figures, buffer);

    // The scale ignores the preview, or every move of the ghost would move all the bars.
    let highest = |run: usize| {
        let ratio = scene.standings[run].score.ratio().upper;
        (ratio.log2().ceil()).max(limit(scene, run).map_or(1.0, f64::log2))
    };
    let top = (0..scene.standings.len()).map(highest).fold(1.0, f64::max);
    let bar = rows.bar;
    let last = f64::from(bar.width - 1);
    let column = |ratio: f64| (ratio.log2() / top * last).round().clamp(0.0, last) as u16;
    let ratio = preview.unwrap_or(*score).ratio();
    let ink = preview.map_or(Ink::Run(run), |_| Ink::Preview);
    for x in 0..bar.width {
        let (symbol, ink) = match x {
            _ if x <= column(ratio.lower) => ("█", ink),
            _ if x <= column(ratio.upper) => ("▒", ink),
            _ => ("─", Ink::Quiet),
        };
        buffer.set_string(bar.x + x, bar.y, symbol, scene.theme.style(ink));
    }
    if score.count() == 0 {
        return;
    }
    for (sign, value) in draw_caption(scene, run, rows.caption, buffer) {
        let is_covered = column(value) <= column(ratio.upper);
        let ground = if is_covered {
            Style::new().reversed()
        } else {
            Style::new()
        };
        buffer[(bar.x + column(value), bar.y)]
            .set_symbol(sign)
            .set_style(ground);
    }
}

/// A label of the caption, and the tick on the bar that it explains.
struct Label {
    text: String,
    tick: Option<(&'static str, f64)>,
}

/// A label that has no room is left out, never reworded. Returns the ticks that have their label.
fn draw_caption(
    scene: &Scene,
    run: usize,
    area: Rect,
    buffer: &mut Buffer,
) -> Vec<(&'static str, f64)> {
    let rate = against_rate(&scene.standings[run].score, guarantee(scene, run));
    // If only one label fits, it is the one that says more about these pieces.
    let prefers_left = rate.is_some() || scene.app.session.has_adversary();
    let left = match forced(scene, run) {
        // Rounded down, since no more than that is proved.
        Some(ratio) => Some(Label {
            text: format!(
                "{FORCED_SIGN} {:.2} can be forced",
                (100.0 * ratio).floor() / 100.0
            ),
            tick: Some((FORCED_SIGN, ratio)),
        }),
        None => rate.map(|text| Label { text, tick: None }),
    };
    let tick = limit(scene, run).map(|limit| (GUARANTEE_SIGN, limit));
    let right = match guarantee_words(scene, run) {
        Some((name, value)) if tick.is_some() => Some(format!("{GUARANTEE_SIGN} {name} {value}")),
        Some((name, value)) => Some(format!("{name} {value}")),
        None if scene.is_person(run) => None,
        None => Some("no guarantee".into()),
    };
    let mut labels = [left, right.map(|text| Label { text, tick })];

    // Each label has a blank on both sides, which parts it from the other and from a border.
    let width = |label: &Label| width_of(&label.text) + 2;
    for label in &mut labels {
        label.take_if(|label| width(label) > area.width.into());
    }
    if labels.iter().flatten().map(width).sum::<usize>() > area.width.into() {
        labels[usize::from(prefers_left)] = None;
    }
    let quiet = Style::reset().patch(scene.theme.style(Ink::Quiet));
    for (label, is_right) in labels.iter().zip([false, true]) {
        if let Some(label) = label {
            let x = if is_right {
                area.right() - width(label) as u16
            } else {
                area.x
            };
            buffer.set_string(x, area.y, format!(" {} ", label.text), quiet);
        }
    }
    labels
        .iter()
        .flatten()
        .filter_map(|label| label.tick)
        .collect()
}

fn draw_figures(scene: &Scene, run: usize, area: Rect, buffer: &mut Buffer) {
    let score = &scene.standings[run].score;
    let room = usize::from(area.width).saturating_sub("ratio ".len());
    let ratio = scene.ratio(score);
    let mut left = Line::from("ratio ");
    match scene.preview(run) {
        Some(preview) => {
            let after = format!("→ {}", scene.ratio(&preview));
            let before = (score.count() > 0).then(|| format!("{ratio} "));
            let before = first_fitting(before, room.saturating_sub(width_of(&after)));
            left.extend(before.map(Span::from));
            left.push_span(Span::styled(
                shorten(&after, room),
                scene.theme.strong(Ink::Preview),
            ));
        }
        None => {
            left.push_span(shorten(&ratio, room).bold());
            if score.ratio().is_exact() && left.width() + " exact".len() <= area.width.into() {
                left.push_span(Span::styled(" exact", scene.theme.style(Ink::Quiet)));
            }
        }
    }
    // A player is after the cost. Whoever watches can read that from the ranking.
    let (goal, cost) = (score.goal, brief(score.cost()));
    let asides = match scene.preview(run).map(|after| brief(after.cost())) {
        _ if scene.app.game.is_none() => vec![density(score)],
        Some(after) => vec![
            format!("{goal} {cost} → {after}"),
            format!("{goal} → {after}"),
        ],
        None => vec![format!("{goal} {cost}")],
    };
    let room = usize::from(area.width).saturating_sub(left.width() + 2);
    let aside = first_fitting(asides, room).unwrap_or_default();
    draw_with_aside(left, &aside, area, buffer);
}

pub fn density(score: &Score) -> String {
    format!("density {}", percent(score.density()))
}

/// Draws a line, and a second figure to its right if there is room.
pub fn draw_with_aside(left: Line, aside: &str, area: Rect, buffer: &mut Buffer) {
    if left.width() + 2 + width_of(aside) <= area.width.into() {
        Line::from(aside).right_aligned().render(area, buffer);
    }
    left.render(area, buffer);
}
