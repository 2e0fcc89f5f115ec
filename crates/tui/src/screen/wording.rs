//! Text made to fit, and the one way in which the screen writes each measure.

use crate::output::text::brief;
use boxwise_record::Interval;
use ratatui::text::Span;

/// In cells.
pub fn width_of(text: &str) -> usize {
    Span::from(text).width()
}

/// A density. Only a full packing reads as 100, and only an empty one as 0.
pub fn percent(share: f64) -> String {
    match 100.0 * share {
        percent if percent > 0.0 && percent < 0.05 => "<0.1%".into(),
        percent if percent < 100.0 - 1e-9 => format!("{:.1}%", percent.min(99.9)),
        _ => "100%".into(),
    }
}

/// The width of the adversaries' slivers. A power of two keeps sums such as `1+eps` exact.
pub const EPS: f64 = 1.0 / (1 << 20) as f64;

pub fn size(width: f64, height: f64) -> String {
    let side = |side: f64| {
        if side == EPS {
            "eps".into()
        } else {
            brief(side)
        }
    };
    format!("{} × {}", side(width), side(height))
}

/// A proved ratio is rounded down, since no more than that is proved.
pub fn floored(ratio: f64) -> String {
    format!("{:.3}", (1000.0 * ratio).floor() / 1000.0)
}

/// What is certain of a ratio. An exact one reads as it does on the gauge.
pub fn certain(ratio: Interval) -> String {
    if ratio.is_exact() {
        ratio.show(3)
    } else {
        floored(ratio.lower)
    }
}

/// "a", "a and b", "a, b and c".
pub fn listed(names: &[String]) -> String {
    match names {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => names.concat(),
    }
}

/// The first of the texts, longest first, that has room.
pub fn first_fitting<T: AsRef<str>>(texts: impl IntoIterator<Item = T>, room: usize) -> Option<T> {
    texts
        .into_iter()
        .find(|text| width_of(text.as_ref()) <= room)
}

/// Splits off as many whole words as fit. Only a word that is longer than the room is broken.
fn split_line(text: &str, room: usize) -> (&str, &str) {
    let mut used = 0;
    let overflow = text.char_indices().find(|&(at, character)| {
        used += width_of(&text[at..at + character.len_utf8()]);
        used > room
    });
    let end = match overflow {
        None => text.len(),
        Some((at, ' ')) => at,
        Some((at, _)) => text[..at].rfind(' ').unwrap_or(at),
    };
    (text[..end].trim_end(), text[end..].trim_start())
}

/// The text if it fits, and else its first words and "…".
pub fn shorten(text: &str, room: usize) -> String {
    match room {
        _ if width_of(text) <= room => text.into(),
        0 => String::new(),
        _ => format!(
            "{}…",
            split_line(text, room - 1)
                .0
                .trim_end_matches([',', ';', ':', '·', ' '])
        ),
    }
}

/// The text if it fits, and else as much of it as does, and "…". It suits names, which
/// [`shorten`] would cut at their first blank.
pub fn clip(text: &str, room: usize) -> String {
    if width_of(text) <= room || room == 0 {
        return shorten(text, room);
    }
    let ends = text.char_indices().map(|(at, _)| at);
    let end = ends.take_while(|&end| width_of(&text[..end]) < room).last();
    format!("{}…", &text[..end.unwrap_or(0)])
}

/// At most `rows` lines. The last one ends in "…" if words are left over.
pub fn wrap(mut text: &str, room: usize, rows: usize) -> Vec<String> {
    let mut lines = Vec::new();
    while !text.is_empty() && lines.len() < rows {
        let (line, rest) = split_line(text, room);
        let is_last = lines.len() + 1 == rows;
        lines.push(if is_last {
            shorten(text, room)
        } else {
            line.into()
        });
        text = rest;
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_cut_between_words() {
        assert_eq!(shorten("uniform, seed 1", 15), "uniform, seed 1");
        assert_eq!(shorten("uniform, seed 1", 12), "uniform…");
        assert_eq!(shorten("日本語の名前", 6), "日本…");
        assert_eq!(
            wrap("one two three four five", 10, 2),
            ["one two", "three…"]
        );
        assert_eq!(wrap("one two three", 7, 5), ["one two", "three"]);
    }

    #[test]
    fn a_density_is_never_rounded_to_empty_or_full() {
        let shown = [1e-9, 0.0196, 0.9999, 1.0].map(percent);
        assert_eq!(shown, ["<0.1%", "2.0%", "99.9%", "100%"]);
    }
}
