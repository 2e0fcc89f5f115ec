//! Sizes that are typed, in a flag or on the screen. They are read as those of a file are.

use super::builder::RowBuilder;
use super::error::{InputError, quote};
use super::field::Value;
use super::measure::{Measure, factors};
use super::notices::Notices;
use super::number::{Decimal, DecimalMark, Numeral};
use super::options::ReadOptions;
use super::size::Size;
use super::table::{Cells, bare};
use super::text::trim;
use super::units::Units;
use boxwise_core::Piece;

/// Reads what a user types, such as `3x2`, `3 2` or `3x2*10`: a piece, and how many copies (at
/// least one).
pub fn parse_typed(text: &str) -> Result<(Piece, usize), InputError> {
    let mut cells = Cells::default();
    let Some((columns, _)) = bare::split_piece(text, None, &mut cells) else {
        let start = if trim(text).is_empty() {
            "type".to_owned()
        } else {
            format!("{} is not", quote(trim(text)))
        };
        return Err(InputError::new(format!(
            "{start} a size such as 3x2, or 3x2*10 for ten of them"
        )));
    };
    let mut builder = RowBuilder::new(&ReadOptions::default());
    if !cells.iter().any(|cell| cell.contains(',')) {
        builder.mark = DecimalMark::Assumed(1);
    }
    let row = builder
        .row(&columns, |index| (Value::Text(cells.get(index)), 1))
        .map_err(InputError::without_line)?;
    row.map(|row| (row.piece, row.copies as usize))
        .ok_or_else(|| InputError::new("the quantity is 0"))
}

/// A length as it was typed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Length {
    /// The number. It is finite, but may be 0 or negative.
    pub value: f64,
    /// Its unit, if it has one, named as by [`Stock::unit`](super::Stock::unit).
    pub unit: Option<&'static str>,
}

/// Reads one length, such as `3.2`, `3,2`, `1/8` or `3 mm`. `1,200` needs a `decimal` mark.
///
/// ```
/// let padding = boxwise_streams::input::parse_length("1/8\"", None)?;
/// assert_eq!((padding.value, padding.unit), (0.125, Some("in")));
/// # Ok::<(), boxwise_streams::input::InputError>(())
/// ```
pub fn parse_length(text: &str, decimal: Option<Decimal>) -> Result<Length, InputError> {
    length(trim(text), mark_of(text, decimal))
}

/// Reads a width and a height, such as `2440x1220`, `96 1/2x48` or `2440 x 1220 mm`. A unit on
/// either side is given to both.
pub fn parse_size(text: &str, decimal: Option<Decimal>) -> Result<[Length; 2], InputError> {
    let mut cells = Cells::default();
    bare::split(text, decimal, &mut cells);
    let pair = (cells.len() == 2).then(|| [cells.get(0), cells.get(1)]);
    let size = Size::of(text, None).filter(|size| size.thickness.is_none());
    let sides = size.map(|size| size.sides).or(pair).ok_or_else(|| {
        let shown = quote(trim(text));
        InputError::new(format!(
            "{shown} is not a width and a height, such as 2440x1220"
        ))
    })?;
    let mark = mark_of(&sides.join("x"), decimal);
    let sides = [length(sides[0], mark)?, length(sides[1], mark)?];
    let units = [sides[0].unit, sides[1].unit, None];
    (Units::default().note_row(units, 1)).map_err(InputError::without_line)?;
    let unit = units[0].or(units[1]);
    Ok(sides.map(|side| Length { unit, ..side }))
}

/// The mark that was given, or that a number in `text` shows. Without a comma it is a point.
fn mark_of(text: &str, given: Option<Decimal>) -> DecimalMark {
    let shown = factors(text).find_map(|side| match Measure::of(side)?.numeral {
        Numeral::Only(decimal, _) => Some(decimal),
        _ => None,
    });
    let usual = (!text.contains(',')).then_some(Decimal::Point);
    (given.or(shown).or(usual)).map_or(DecimalMark::Unknown, DecimalMark::Given)
}

fn length(text: &str, mut mark: DecimalMark) -> Result<Length, InputError> {
    let measure = Measure::of(text).filter(|measure| measure.numeral.roughly().is_finite());
    let Measure { numeral, unit } = measure.ok_or_else(|| {
        InputError::new(format!(
            "{} is not a number, such as 3.2 or 1/8",
            quote(text)
        ))
    })?;
    // `--decimal comma` describes the list. A flag's `3.2` can only mean one thing all the same.
    let value = match numeral {
        Numeral::Only(_, value) => value,
        _ => mark.value(numeral, text, 1, &mut Notices::default())?,
    };
    Ok(Length { value, unit })
}
