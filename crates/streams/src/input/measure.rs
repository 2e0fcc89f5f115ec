//! Sides as workshops write them: `720 mm`, `24"`, `23 1/2`, `11-1/4`, `23½` and `2' 6"`.

use super::number::Numeral;
use super::text::trim;

/// The signs between a width and a height.
pub const TIMES: [char; 4] = ['x', 'X', '×', '✕'];

/// Each unit with its other spellings.
const UNITS: [(&str, &str); 7] = [
    ("mm", "millimeter millimeters millimetre millimetres"),
    ("cm", "centimeter centimeters centimetre centimetres"),
    ("m", "meter meters metre metres"),
    ("in", "inch inches \" '' ″ ” zoll"),
    ("ft", "foot feet ' ′ ’"),
    ("px", "pixel pixels"),
    ("pt", "point points"),
];

const INCHES_IN_A_FOOT: f64 = 12.0;

/// The fractions that are one character.
const FRACTIONS: [(char, &str); 9] = [
    ('½', "1/2"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
];

/// A number, and its unit if it has one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    pub numeral: Numeral,
    pub unit: Option<&'static str>,
}

impl Measure {
    #[inline]
    pub fn of(text: &str) -> Option<Self> {
        match Numeral::of(text) {
            Some(numeral) => Some(Self {
                numeral,
                unit: None,
            }),
            None => Self::of_worded(text).or_else(|| Self::of_feet_and_inches(text)),
        }
    }

    fn of_worded(text: &str) -> Option<Self> {
        let number = text.trim_end_matches(|next: char| !next.is_numeric());
        let unit = match trim(&text[number.len()..]) {
            "" => None,
            suffix => Some(known_unit(suffix)?),
        };
        let numeral = Numeral::of(number).or_else(|| mixed_number(number).map(Numeral::Plain))?;
        Some(Self { numeral, unit })
    }

    /// `2' 6 1/2"`, `2'-6"` or `2 ft 6 in`, in inches.
    fn of_feet_and_inches(text: &str) -> Option<Self> {
        let (feet, rest) = text.split_at(text.find(|next: char| !next.is_ascii_digit())?);
        let feet = f64::from(feet.parse::<u32>().ok()?);
        let (sign, inches) = rest.split_at(rest.find(char::is_numeric)?);
        if known_unit(trim(trim(sign).trim_end_matches(['-', '–'])))? != "ft" {
            return None;
        }
        let Self { numeral, unit } = Self::of_worded(inches)?;
        let total = INCHES_IN_A_FOOT * feet + numeral.least();
        let are_inches = unit.is_none_or(|unit| unit == "in") && numeral.least() < INCHES_IN_A_FOOT;
        are_inches.then_some(Self {
            // The sum is rounded again, so that `2' 6.1"` is exactly what `30.1"` is.
            numeral: Numeral::Plain(format!("{total:.14e}").parse().ok()?),
            unit: Some("in"),
        })
    }
}

pub fn is_measure(text: &str) -> bool {
    Measure::of(text).is_some()
}

/// The short name of a unit of length.
pub fn known_unit(text: &str) -> Option<&'static str> {
    let text = text.trim_matches(['(', ')', '[', ']', '.']);
    let is = |spelling: &str| spelling.eq_ignore_ascii_case(text);
    let mut units = UNITS.iter();
    let found = units.find(|(short, others)| is(short) || others.split(' ').any(is));
    found.map(|(short, _)| *short)
}

/// A fraction below 1, with or without a whole number before it.
fn mixed_number(text: &str) -> Option<f64> {
    let mut spelled = text.replace('⁄', "/");
    for (character, fraction) in FRACTIONS {
        if let Some(whole) = text.strip_suffix(character) {
            spelled = format!("{whole} {fraction}");
        }
    }
    let digits = |text: &str| {
        let is_plain = text.bytes().all(|byte| byte.is_ascii_digit());
        text.parse::<u32>().ok().filter(|_| is_plain).map(f64::from)
    };
    let is_gap = |next: char| next.is_whitespace() || matches!(next, '-' | '–');
    let (before, below) = trim(&spelled).split_once('/')?;
    let (whole, above) = match before.rsplit_once(is_gap) {
        Some((whole, above)) => (digits(whole.trim_end_matches(is_gap))?, above),
        None => (0.0, before),
    };
    let (above, below) = (digits(above)?, digits(below)?);
    // `231/2` has lost its space, and `12/5` may be a date.
    (above < below).then(|| (whole * below + above) / below)
}

/// Whether `word` goes on with the number before it: it starts with a unit or a bare fraction.
pub fn continues_a_number(word: &str) -> bool {
    let first = factors(word).next().unwrap_or_default();
    let is_fraction = |measure: Measure| measure.numeral.roughly() < 1.0;
    let has_bar = first.contains(['/', '⁄']) || first.starts_with(FRACTIONS.map(|each| each.0));
    known_unit(first).is_some() || (has_bar && Measure::of(first).is_some_and(is_fraction))
}

/// The parts of `3x2` or `32px x 16px`, trimmed. The `x` of a unit is no sign.
pub fn factors(text: &str) -> impl Iterator<Item = &str> {
    let mut previous = ' ';
    let is_sign = move |next: char| {
        let before = std::mem::replace(&mut previous, next);
        TIMES.contains(&next) && !matches!(before, 'p' | 'P' | 'i' | 'I')
    };
    text.split(is_sign).map(trim)
}
