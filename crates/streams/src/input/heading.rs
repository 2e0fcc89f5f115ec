//! What a column's heading or a JSON key means.

use super::measure::known_unit;
use super::text::trim;
use super::vocabulary::{FILLERS, FRENCH_SIDES, HEADINGS, NUMBER_OF, Role, is_in, words};
use std::sync::Arc;

/// The fields of a placement in our own output.
pub const OWN_FIELDS: [&str; 6] = ["id", "x", "y", "w", "h", "rotated"];

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub role: Option<Role>,
    /// Of two names with one role, the lower rank is used.
    pub rank: usize,
    pub unit: Option<Arc<str>>,
    pub is_french_side: bool,
}

impl Heading {
    pub fn of(heading: &str) -> Self {
        let (mut words, unit) = words_and_unit(heading);
        let has_filler = words.len() > 1 && words.iter().any(|word| is_in(FILLERS, word));
        if has_filler {
            words.retain(|word| !is_in(FILLERS, word));
        }
        let word = match &words[..] {
            [number, things] if is_in(NUMBER_OF[0], number) && is_in(NUMBER_OF[1], things) => {
                "qnty".to_owned()
            }
            _ => words.concat(),
        };
        let Some(entry) = HEADINGS.iter().position(|(_, list)| is_in(list, &word)) else {
            return Self::default();
        };
        let role = HEADINGS[entry].0;
        let unit = match unit.as_deref() {
            // A size with its height first is left for --columns, and other axes are no unit.
            Some(axes) if role == Role::Size && known_unit(axes).is_none() => {
                if axes.starts_with('h') {
                    return Self::default();
                }
                None
            }
            unit => unit.map(Arc::from),
        };
        Self {
            role: Some(role),
            rank: 2 * entry + usize::from(has_filler),
            unit,
            is_french_side: is_in(FRENCH_SIDES, &word),
        }
    }
}

/// The words of a heading, and the unit that follows them.
pub fn words_and_unit(heading: &str) -> (Vec<String>, Option<String>) {
    let (stem, bracketed) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
    let bracketed = trim(bracketed.split([')', ']']).next().unwrap_or_default()).to_lowercase();
    let mut prepositions = ["in ", "en ", "em "].iter();
    let bracketed = prepositions
        .find_map(|word| bracketed.strip_prefix(word))
        .unwrap_or(&bracketed);
    // Longer text in brackets counts as a unit even if it is new to us; one letter names an axis.
    let mut unit = known_unit(bracketed).or((bracketed.chars().count() > 1).then_some(bracketed));
    let mut words = words(stem);
    while let [_, .., last] = &words[..]
        && let Some(suffix) = known_unit(last)
    {
        unit = unit.or(Some(suffix));
        words.pop();
    }
    (words, unit.map(str::to_owned))
}
