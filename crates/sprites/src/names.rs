//! What a frame's name says: its Unicode form, and its number in a series.

use crate::images::has_image_name;
use std::borrow::Cow;
use unicode_normalization::{UnicodeNormalization, is_nfc};

/// The name with its accents composed (NFC). macOS often spells `é` as an `e` and an accent, and
/// other systems as one character.
pub(crate) fn composed(name: &str) -> Cow<'_, str> {
    match is_nfc(name) {
        true => name.into(),
        false => name.nfc().collect(),
    }
}

/// A name that ends in a number, such as `hero/walk_03.png`. They sort in natural order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Numbered<'a> {
    /// What comes before the number and its separator, such as `hero/walk`.
    pub(crate) series: &'a str,
    pub(crate) number: u64,
}

impl<'a> Numbered<'a> {
    pub(crate) fn of(name: &'a str) -> Option<Self> {
        let stem = match name.rsplit_once('.') {
            Some((stem, _)) if has_image_name(name.as_ref()) => stem,
            _ => name,
        };
        let stem = split_scale(stem).map_or(stem, |(stem, _)| stem);
        // Windows numbers files as `walk (1).png`.
        let stem = stem.strip_suffix(')').unwrap_or(stem);
        let before = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        Some(Self {
            series: before.trim_end_matches(['_', '-', '.', ' ', '/', '(']),
            number: stem[before.len()..].parse().ok()?,
        })
    }
}

pub(crate) fn are_one_series(a: &str, b: &str) -> bool {
    let both = Numbered::of(a).zip(Numbered::of(b));
    both.is_some_and(|(a, b)| a.series == b.series)
}

/// A key that puts `walk_2.png` before `walk_10.png`.
pub(crate) fn natural_order(name: &str) -> (&str, u64, &str) {
    Numbered::of(name).map_or((name, 0, name), |it| (it.series, it.number, name))
}

/// `game` and `2`, of `game@2x`.
pub(crate) fn split_scale(stem: &str) -> Option<(&str, &str)> {
    let (name, scale) = stem.strip_suffix('x')?.rsplit_once('@')?;
    let is_decimal = scale.chars().all(|c| c.is_ascii_digit() || c == '.');
    let is_positive = scale.parse().is_ok_and(|scale: f64| scale > 0.0);
    (is_decimal && is_positive).then_some((name, scale))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_ways_of_numbering_are_read() {
        let cases = [
            ("hero/walk_03.png", Some(("hero/walk", 3))),
            ("p1_walk10.PNG", Some(("p1_walk", 10))),
            ("walk/7.webp", Some(("walk", 7))),
            ("Run (2).png", Some(("Run", 2))),
            ("walk-1@2x.png", Some(("walk", 1))),
            ("walk.0012", Some(("walk", 12))),
            ("0001.png", Some(("", 1))),
            ("hero@2x.png", None),
            ("2/idle.png", None),
        ];
        for (name, expected) in cases {
            let found = Numbered::of(name).map(|it| (it.series, it.number));
            assert_eq!(found, expected, "{name}");
        }
    }
}
