//! Numbers as people write them: with either decimal mark, and with thousands in groups.

use super::error::{InputError, quote};
use super::notices::Notices;
use std::{fmt, str::FromStr};

/// The value of `--decimal`: the mark before a number's fraction. The other mark may group
/// thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    /// `1,200.5`
    Point,
    /// `1.200,5`
    Comma,
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Point => "point",
            Self::Comma => "comma",
        })
    }
}

impl FromStr for Decimal {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        match text.trim().to_ascii_lowercase().as_str() {
            "point" | "." => Ok(Self::Point),
            "comma" | "," => Ok(Self::Comma),
            _ => Err(InputError::new(format!(
                "{} is not a decimal mark; choose point or comma",
                quote(text)
            ))),
        }
    }
}

/// What a text can mean before the decimal mark is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Numeral {
    /// The same under both marks: `12`.
    Plain(f64),
    /// A number under one mark only: `2,5` or `1,200.5`.
    Only(Decimal, f64),
    /// A different number under each: `1,200`.
    Either { point: f64, comma: f64 },
}

impl Numeral {
    #[inline]
    pub fn of(text: &str) -> Option<Self> {
        if (1..16).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(Self::Plain(
                text.bytes()
                    .fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'))
                    as f64,
            ));
        }
        Self::of_marked(text)
    }

    fn of_marked(text: &str) -> Option<Self> {
        if let Ok(value) = text.parse() {
            match text.bytes().position(|byte| byte == b'.') {
                None => return Some(Self::Plain(value)),
                Some(point) if text.len() - point != ".000".len() => {
                    return Some(Self::Only(Decimal::Point, value));
                }
                Some(_) => {}
            }
        }
        let text: String = text.chars().map(to_ascii).collect::<Option<_>>()?;
        match (parse(&text, '.', ','), parse(&text, ',', '.')) {
            (Some(point), Some(comma)) if text.contains(['.', ',']) => {
                Some(Self::Either { point, comma })
            }
            (Some(value), Some(_)) => Some(Self::Plain(value)),
            (Some(value), None) => Some(Self::Only(Decimal::Point, value)),
            (None, Some(value)) => Some(Self::Only(Decimal::Comma, value)),
            (None, None) => None,
        }
    }

    /// The value, with a point taken as the decimal mark where both would do.
    pub fn roughly(self) -> f64 {
        let (Self::Plain(value) | Self::Only(_, value) | Self::Either { point: value, .. }) = self;
        value
    }

    /// The lesser value where both marks would do. As a thickness, `0,750` is not 750.
    pub fn least(self) -> f64 {
        match self {
            Self::Either { point, comma } => point.min(comma),
            other => other.roughly(),
        }
    }
}

pub fn is_number(text: &str) -> bool {
    Numeral::of(text).is_some()
}

/// The plain form of a character that a number may hold.
fn to_ascii(character: char) -> Option<char> {
    match character {
        '0'..='9' | '.' | ',' | '+' | '-' | 'e' | 'E' | ' ' | '\'' => Some(character),
        '\u{a0}' | '\u{2009}' | '\u{202f}' => Some(' '),
        '’' => Some('\''),
        '−' => Some('-'),
        '０'..='９' | '．' | '，' => {
            char::from_u32(u32::from(character) - (u32::from('０') - u32::from('0')))
        }
        _ => None,
    }
}

fn parse(text: &str, decimal_mark: char, group_mark: char) -> Option<f64> {
    let (whole, rest) = text.split_at(text.find([decimal_mark, 'e', 'E']).unwrap_or(text.len()));
    let group_marks = [group_mark, ' ', '\''];
    if let Some((first, groups)) = whole.trim_start_matches(['+', '-']).split_once(group_marks) {
        let starts_well = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !starts_well
            || groups.split(group_marks).any(|group| group.len() != 3)
            || rest.starts_with(['e', 'E'])
        {
            return None;
        }
    }
    if rest.contains(group_marks) {
        return None;
    }
    (whole.replace(group_marks, "") + &rest.replace(decimal_mark, "."))
        .parse()
        .ok()
}

/// The decimal mark of one input, and how it became known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Unknown,
    /// By `--decimal`.
    Given(Decimal),
    /// By a value on this line.
    Shown(Decimal, u64),
    /// A value such as `1.200` on this line was read with a decimal point, for want of a sign to
    /// the contrary.
    Assumed(u64),
}

impl DecimalMark {
    pub fn known(self) -> Option<Decimal> {
        match self {
            Self::Unknown => None,
            Self::Given(decimal) | Self::Shown(decimal, _) => Some(decimal),
            Self::Assumed(_) => Some(Decimal::Point),
        }
    }

    /// The value of `text`, which reads as `reading`, under this mark. The mark learns from it.
    #[inline]
    pub fn value(
        &mut self,
        numeral: Numeral,
        text: &str,
        line: u64,
        notices: &mut Notices,
    ) -> Result<f64, InputError> {
        match (numeral, self.known()) {
            (Numeral::Plain(value), _) => Ok(value),
            (Numeral::Only(needed, value), known) if known.is_none_or(|known| known == needed) => {
                if matches!(self, Self::Unknown | Self::Assumed(_)) {
                    *self = Self::Shown(needed, line);
                }
                Ok(value)
            }
            (Numeral::Only(needed, _), _) => Err(self.conflict(needed, text)),
            (Numeral::Either { point, comma }, Some(decimal)) => {
                let value = if decimal == Decimal::Point {
                    point
                } else {
                    comma
                };
                let is_grouped = value.abs() >= 1000.0;
                match *self {
                    Self::Assumed(_) if is_grouped => return Err(doubt(text, point, comma)),
                    Self::Shown(_, shown) if is_grouped => {
                        notices.add_repeating("numbers in thousands", line, || {
                            format!(
                                "read {} as {value}, since line {shown} has a decimal {}",
                                quote(text),
                                decimal
                            )
                        })
                    }
                    _ => {}
                }
                Ok(value)
            }
            (Numeral::Either { point, comma }, None) => Err(doubt(text, point, comma)),
        }
    }

    fn conflict(self, needed: Decimal, text: &str) -> InputError {
        let but = match self {
            Self::Shown(decimal, line) => {
                format!(
                    "line {line} has a decimal {}; use one mark throughout (see --decimal)",
                    decimal
                )
            }
            Self::Assumed(line) => {
                format!("line {line} was already read with a decimal point; pass --decimal comma")
            }
            _ => "--decimal says otherwise".to_owned(),
        };
        InputError::new(format!(
            "{} needs a decimal {}, but {but}",
            quote(text),
            needed
        ))
    }
}

fn doubt(text: &str, point: f64, comma: f64) -> InputError {
    InputError::new(format!(
        "{} is ambiguous: {point} with --decimal point, {comma} with --decimal comma",
        quote(text)
    ))
}
