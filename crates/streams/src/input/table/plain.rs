//! The short way through lines such as `3 2` and `30.5x20`, of which long inputs are made.
//!
//! It takes a line only if the general way would give the same piece, with no notice.

use crate::input::builder::RowBuilder;
use crate::input::limits;
use crate::input::number::Decimal;
use crate::input::number::DecimalMark;
use crate::input::text::Lines;
use boxwise_core::Piece;

/// So many digits make a whole number that an `f64` holds exactly.
const EXACT_DIGITS: usize = 15;

/// The piece on the next line, if that has arrived in full and is plain.
#[inline(always)]
pub fn next_piece(lines: &mut Lines, builder: &mut RowBuilder) -> Option<Piece> {
    let has_points = !builder.whole_only
        && matches!(
            builder.mark,
            DecimalMark::Given(Decimal::Point) | DecimalMark::Shown(Decimal::Point, _)
        );
    let text = lines.next_line_onwards();
    let (width, rest) = number(text, has_points)?;
    let rest = match rest {
        [b' ' | b'\t' | b'x', rest @ ..] => rest,
        [b',', rest @ ..] if builder.mark.known() != Some(Decimal::Comma) => rest,
        _ => return None,
    };
    let (height, rest) = number(rest, has_points)?;
    let piece = Piece::new(width, height).ok()?;
    if !matches!(rest, [b'\n' | b'\r', ..]) || builder.total == limits::PIECES {
        return None;
    }
    lines.pass_line(rest.len());
    builder.total += 1;
    builder.units.bare_line.get_or_insert(lines.number());
    Some(piece)
}

/// The number that `text` starts with, and what follows it.
#[inline]
fn number(text: &[u8], has_points: bool) -> Option<(f64, &[u8])> {
    let (whole, count) = digits(text, 0);
    let (value, count, rest) = match &text[count..] {
        [b'.', fraction @ ..] if has_points && count > 0 => {
            let (scaled, places) = digits(fraction, whole);
            // Both numbers are exact, so their quotient is correctly rounded.
            let value = scaled as f64 / 10_i64.checked_pow(places as u32)? as f64;
            (value, count + places, &fraction[places..])
        }
        rest => (whole as f64, count, rest),
    };
    (1..=EXACT_DIGITS).contains(&count).then_some((value, rest))
}

/// `value` with the leading digits of `text` appended, and how many they are.
#[inline]
fn digits(text: &[u8], mut value: i64) -> (i64, usize) {
    let mut count = 0;
    while let Some(digit @ b'0'..=b'9') = text.get(count) {
        value = value.wrapping_mul(10).wrapping_add(i64::from(digit - b'0'));
        count += 1;
    }
    (value, count)
}
