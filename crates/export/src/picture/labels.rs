//! Names and sizes, written on the pieces that have room for them.

use super::surface::{INK, Surface, Type, centre_of};
use boxwise_core::Rect;

const SMALLEST: f64 = 8.0;
const LARGEST: f64 = 16.0;
const LINE_HEIGHT: f64 = 1.2;
const PADDING: f64 = 4.0;
/// Text takes at most this share of a piece's length.
const MOST_SHARE: f64 = 0.9;

/// The largest type at which the lines fit, lying or reading upwards.
fn fitting(rect: Rect, lines: &[&str]) -> Option<Type> {
    let unit = Type::new(1.0, INK);
    let widest = lines
        .iter()
        .map(|line| unit.width_of(line))
        .fold(0.0, f64::max);
    let size = |along: f64, across: f64| {
        ((along - PADDING).min(MOST_SHARE * along) / widest)
            .min(across / (LINE_HEIGHT * lines.len() as f64))
            .min(LARGEST)
    };
    let (lying, upright) = (size(rect.width, rect.height), size(rect.height, rect.width));
    // Text that lies is easier to read, so it gives way only to much larger type.
    let is_upright = lying < SMALLEST || upright > 1.5 * lying;
    let size = if is_upright { upright } else { lying };
    (size >= SMALLEST).then_some(Type {
        size,
        is_upright,
        ..unit
    })
}

/// Whether any text could fit, which spares making it for a million specks.
pub fn has_room(rect: Rect) -> bool {
    rect.width.min(rect.height) >= SMALLEST
}

pub fn fits(rect: Rect, lines: &[&str]) -> bool {
    fitting(rect, lines).is_some()
}

/// Writes the lines in the middle of `rect`, and returns whether they fit.
pub fn write(surface: &mut dyn Surface, rect: Rect, lines: &[&str]) -> bool {
    let Some(style) = fitting(rect, lines) else {
        return false;
    };
    let [x, y] = centre_of(rect);
    for (index, line) in lines.iter().enumerate() {
        let offset = (index as f64 - (lines.len() - 1) as f64 / 2.0) * LINE_HEIGHT * style.size;
        surface.text(
            if style.is_upright {
                [x + offset, y]
            } else {
                [x, y + offset]
            },
            style,
            line,
        );
    }
    true
}
