//! BMFont text: each `char` line is a piece, labelled with its id.

use super::Image;
use crate::input::builder::RowBuilder;
use crate::input::error::{InputError, quote};
use crate::input::rows::Row;
use crate::input::text::{Lines, trim};
use crate::input::vocabulary::is_in;

/// `metrics` is from libGDX, and `distanceField` from the generators of such fonts.
const TAGS: &str = "info common page chars char kernings kerning metrics distanceField";

/// Whether `line` is a tag of the format with an attribute after it.
pub fn is_descriptor(line: &str) -> bool {
    let mut words = trim(line).split_whitespace();
    words.next().is_some_and(|tag| is_in(TAGS, tag))
        && words.next().is_some_and(|word| word.contains('='))
}

/// Holds a font to its `chars count`, which shows a file that was cut short.
#[derive(Default)]
pub struct GlyphCount {
    /// The sum of the counts, and the line of the last.
    declared: Option<(usize, u64)>,
    pub glyphs: usize,
}

impl GlyphCount {
    pub fn declare(&mut self, count: &str, line: u64) -> Result<(), InputError> {
        let fault = |_| InputError::at(line, format!("{} is not a count", quote(count)));
        let count: usize = count.parse().map_err(fault)?;
        let before = self.declared.map_or(0, |(before, _)| before);
        self.declared = Some((before.saturating_add(count), line));
        Ok(())
    }

    /// Older versions of Hiero leave one glyph out of the count.
    pub fn check(&self) -> Result<(), InputError> {
        let glyphs = self.glyphs;
        match self.declared {
            Some((count, line)) if !matches!(glyphs.checked_sub(count), Some(0 | 1)) => {
                let text = format!(
                    "the count `{count}` disagrees with the number of glyphs, which is {glyphs}"
                );
                Err(InputError::at(line, text))
            }
            _ => Ok(()),
        }
    }
}

/// A font whose first line is the current one.
#[derive(Default)]
pub struct Font {
    has_started: bool,
    count: GlyphCount,
}

impl Font {
    pub fn next_row(
        &mut self,
        lines: &mut Lines,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        while !std::mem::replace(&mut self.has_started, true) || lines.advance_to_content()? {
            if let Some(row) = self.read_line(trim(lines.current()), lines.number(), builder)? {
                return Ok(Some(row));
            }
        }
        self.count.check().map(|()| None)
    }

    fn read_line(
        &mut self,
        text: &str,
        line: u64,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        let attribute = |key: &str| {
            let value = text
                .split_whitespace()
                .find_map(|word| word.strip_prefix(key)?.strip_prefix('='));
            value.unwrap_or_default().trim_matches('"')
        };
        match text.split_whitespace().next().unwrap_or_default() {
            "char" => {
                self.count.glyphs += 1;
                Image::Glyph.row(["width", "height", "id"].map(attribute), line, builder)
            }
            "chars" => self.count.declare(attribute("count"), line).map(|()| None),
            tag if is_in(TAGS, tag) => Ok(None),
            _ => Err(InputError::at(
                line,
                format!("{} is not a line of BMFont text", quote(text)),
            )),
        }
    }
}
