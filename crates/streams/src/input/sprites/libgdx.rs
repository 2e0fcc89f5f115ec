//! The `.atlas` of libGDX and Spine: a name on a line of its own, then `key: value` lines.
//!
//! A region is told from a page by its position, so blank lines do not matter.

use super::Image;
use crate::input::builder::RowBuilder;
use crate::input::error::{InputError, quote};
use crate::input::rows::{Row, RowQueue};
use crate::input::text::{Lines, Wait, trim};
use crate::input::vocabulary::is_in;

/// The keys that only a page has.
const PAGE_KEYS: &str = "format filter repeat pma scale";

/// Whether the current line names a page's image, and the next describes that.
pub fn starts_here(lines: &mut Lines) -> bool {
    is_file_name(trim(lines.current()))
        && lines.look_ahead(Wait::Always, |lines| {
            lines.advance_to_content().unwrap_or(false)
                && key_and_value(lines.current())
                    .is_some_and(|(key, _)| key == "size" || is_in(PAGE_KEYS, key))
        })
}

/// A piece with a comment must not pass for one: on a pipe, its writer may be waiting.
fn is_file_name(text: &str) -> bool {
    let is_extension = |extension: &str| {
        extension.starts_with(char::is_alphabetic) && extension.chars().all(char::is_alphanumeric)
    };
    text.rsplit_once('.')
        .is_some_and(|(_, extension)| is_extension(extension))
        && !text.contains('#')
        && !text.contains("//")
}

fn key_and_value(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':')?;
    Some((trim(key), trim(value)))
}

/// Reads from the current line to the end.
pub fn read(lines: &mut Lines, builder: &mut RowBuilder) -> Result<RowQueue, InputError> {
    let mut queue = RowQueue::default();
    let mut entry: Option<Entry> = None;
    let mut finish = |entry: Option<Entry>| match entry.map(|entry| entry.row(builder)) {
        Some(Ok(Some(row))) => queue.rows.push(row),
        Some(Err(error)) => Err(error),
        _ => Ok(()),
    };
    loop {
        let text = trim(lines.current());
        let line = lines.number();
        match (key_and_value(text), &mut entry) {
            (Some((key, value)), Some(entry)) => {
                entry.set(key, value).map_err(|error| error.on_line(line))?
            }
            (None, _) if !text.is_empty() => {
                let name = text.to_owned();
                finish(entry.replace(Entry {
                    name,
                    line,
                    ..Entry::default()
                }))?;
            }
            _ => {}
        }
        if !lines.advance()? {
            finish(entry)?;
            return Ok(queue);
        }
    }
}

/// A page or a region.
#[derive(Default)]
struct Entry {
    name: String,
    line: u64,
    /// `w, h`, before any rotation.
    size: Option<String>,
    /// Its place in an animation, whose frames share a name.
    index: Option<u32>,
    has_position: bool,
    has_page_key: bool,
}

impl Entry {
    fn set(&mut self, key: &str, value: &str) -> Result<(), InputError> {
        if matches!(key, "size" | "bounds") && self.size.is_some() {
            return Err(InputError::new(format!(
                "{} has a second size; if this is another region, it needs a name with no colon \
                 on a line of its own",
                quote(&self.name)
            )));
        }
        match key {
            "size" => self.size = Some(value.to_owned()),
            "bounds" => self.size = value.splitn(3, ',').nth(2).map(str::to_owned),
            "index" => self.index = value.parse().ok(),
            _ => self.has_page_key |= is_in(PAGE_KEYS, key),
        }
        self.has_position |= matches!(key, "xy" | "bounds");
        Ok(())
    }

    fn row(self, builder: &mut RowBuilder) -> Result<Option<Row>, InputError> {
        if !self.has_position && (self.has_page_key || is_file_name(&self.name)) {
            return Ok(None);
        }
        let Some((width, height)) = self.size.as_deref().and_then(|size| size.split_once(','))
        else {
            let text = format!(
                "the region {} has no `size: w, h` or `bounds: x, y, w, h`",
                quote(&self.name)
            );
            return Err(InputError::at(self.line, text));
        };
        let name = match self.index {
            Some(index) => format!("{}_{index}", self.name),
            None => self.name.clone(),
        };
        Image::Sprite.row([width, height, &name], self.line, builder)
    }
}
