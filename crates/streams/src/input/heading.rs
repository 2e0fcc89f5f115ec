//! What a column's heading or a JSON key means.

use super::measure::known_unit;
use super::text::trim;
use super::vocabulary::{
    FILLERS, FRENCH_SIDES, HEADINGS, NUMBER_OF, Role, entry_of, is_in, turning, words,
};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// The fields of a placement in our own output.
pub const OWN_FIELDS: [&str; 6] = ["id", "x", "y", "w", "h", "rotated"];

/// A heading of more words is a sentence, and says nothing that we could trust.
const MOST_WORDS: usize = 6;
/// The lengths of a known word at the end of another. A shorter one could be there by chance.
const ENDING_LENGTHS: RangeInclusive<usize> = 5..=12;

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub role: Option<Role>,
    /// The role that one of its words has, as `Raw length` mentions the length. It is reason for a
    /// warning, never for reading the column.
    pub mentions: Option<Role>,
    /// Of two headings with one role, the lower rank is used.
    pub rank: usize,
    pub unit: Option<Arc<str>>,
    pub is_french_side: bool,
    /// For sizes of three numbers, as under `LxWxT`: which is the thickness.
    pub thickness_index: Option<usize>,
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
        let axes = thickness_index(&word);
        let entry = entry_of(if axes.is_some() { "size" } else { &word });
        let Some(role) = entry
            .map(|entry| HEADINGS[entry].0)
            .or_else(|| turning_role(&words))
        else {
            return Self {
                mentions: mentioned_role(&words),
                ..Self::default()
            };
        };
        let mut heading = Self {
            role: Some(role),
            mentions: Some(role),
            rank: 2 * entry.unwrap_or(HEADINGS.len()) + usize::from(has_filler),
            unit: unit.as_deref().map(Arc::from),
            is_french_side: is_in(FRENCH_SIDES, &word),
            thickness_index: axes,
        };
        // What is in brackets after a size may name its axes instead of a unit.
        if let Some(axes) = unit.filter(|unit| role == Role::Size && known_unit(unit).is_none()) {
            heading.unit = None;
            heading.thickness_index = thickness_index(&self::words(&axes).concat());
            // A size with its height first is left for --columns.
            heading.role = heading.role.filter(|_| !axes.starts_with('h'));
        }
        heading
    }
}

/// Which of three axes, such as `lxwxt`, is the thickness.
fn thickness_index(word: &str) -> Option<usize> {
    let [first, b'x', second, b'x', third] = *word.as_bytes() else {
        return None;
    };
    let axes = [first, second, third];
    let named = axes.iter().position(|&axis| axis == b't');
    let are_axes = axes.iter().all(|axis| b"lwbhdts".contains(axis)) && first != b'h';
    are_axes.then(|| named.unwrap_or(2))
}

/// `Grain` or `Rotate`, if every word is known to speak of turning.
fn turning_role(words: &[String]) -> Option<Role> {
    use turning::{ALLOW, DENY, GRAIN, HOLD, NEUTRAL, RELEASE, TURN, TURNED};
    let all = [ALLOW, DENY, GRAIN, HOLD, NEUTRAL, RELEASE, TURN, TURNED];
    let is_known = |word: &String| all.iter().any(|list| is_in(list, word));
    if words.len() > MOST_WORDS || !words.iter().all(is_known) {
        return None;
    }
    let has = |list| words.iter().any(|word| is_in(list, word));
    // `Can't turn` is the words `can`, `t` and `turn`.
    let denies = has(DENY) || has("t");
    let is_about_turns = has(TURN) || (has(TURNED) && (has(ALLOW) || has(HOLD) || denies));
    let yes_holds = match (has(GRAIN), is_about_turns) {
        (true, false) if !has(ALLOW) => !has(RELEASE),
        (false, true) => has(HOLD),
        _ => return None,
    };
    Some(if yes_holds == denies {
        Role::Rotate
    } else {
        Role::Grain
    })
}

/// The role of a word that matters to the counts, the sizes or the turning.
fn mentioned_role(words: &[String]) -> Option<Role> {
    use Role::{Grain, Height, Length, Quantity, Rotate, Size, Width};
    let role_of = |word: &String| {
        if is_in(turning::GRAIN, word) || is_in(turning::TURN, word) {
            return Some(Grain);
        }
        // German and Dutch join their words, as in `Rohlänge`.
        let endings =
            ENDING_LENGTHS.filter_map(|length| word.get(word.len().checked_sub(length)?..));
        let entry = entry_of(word).or_else(|| endings.rev().find_map(entry_of));
        let role = entry.map(|entry| match HEADINGS[entry].0 {
            Rotate => Grain,
            role => role,
        });
        role.filter(|role| matches!(role, Grain | Height | Length | Quantity | Size | Width))
    };
    let roles: Vec<_> = words.iter().take(MOST_WORDS).filter_map(role_of).collect();
    let may_hold = words.last().is_some_and(|word| is_in(turning::VAGUE, word));
    // `Grain along length` is about the grain.
    (roles.contains(&Grain).then_some(Grain))
        .or(roles.last().copied())
        .or(may_hold.then_some(Grain))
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
