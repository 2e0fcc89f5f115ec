//! BMFont XML, and the atlas XML of Sparrow and Starling.

use super::Image;
use super::bmfont::GlyphCount;
use crate::input::builder::RowBuilder;
use crate::input::error::{InputError, quote};
use crate::input::limits;
use crate::input::rows::{Row, RowQueue};
use crate::input::text::{Lines, Wait};
use quick_xml::events::{BytesStart, Event};

/// How such a document starts. A title in angle brackets does not.
const STARTS: [&str; 5] = ["<?xml", "<!--", "<!doc", "<font", "<text"];
const LONGEST_START: usize = 5;

/// Whether the next line starts a document.
pub fn starts_next(lines: &mut Lines) -> Result<bool, InputError> {
    if lines.peek_line_start()? != Some(b'<') {
        return Ok(false);
    }
    lines.look_ahead(Wait::Always, |lines| {
        let mut start = Vec::new();
        while start.len() < LONGEST_START
            && let Some(byte) = lines.peek_byte()?
        {
            lines.pass_byte(byte);
            if !start.is_empty() || byte == b'<' {
                start.push(byte.to_ascii_lowercase());
            }
        }
        Ok(STARTS
            .iter()
            .any(|known| start.starts_with(known.as_bytes())))
    })
}

/// Reads from the next line to the end.
pub fn read(lines: &mut Lines, builder: &mut RowBuilder) -> Result<RowQueue, InputError> {
    let mut counter = LineCounter {
        line: lines.upcoming_number(),
        passed: 0,
    };
    let too_long = || InputError::new("the XML is longer than the limit of 64 MiB");
    let text = lines
        .take_rest(limits::DOCUMENT_BYTES)?
        .ok_or_else(too_long)?;
    let mut reader = quick_xml::Reader::from_str(text);
    let mut queue = RowQueue::default();
    let mut count = GlyphCount::default();
    let mut depth = 0_usize;
    loop {
        let line = counter.line_at(text, reader.buffer_position());
        let fault = |cause: &str| InputError::at(line, format!("invalid XML: {cause}"));
        let event = reader
            .read_event()
            .map_err(|error| fault(&shortened(&error)))?;
        match &event {
            Event::Start(element) | Event::Empty(element) => {
                if depth == 0 {
                    check_root(element, line)?;
                }
                if holds_an_image(element.attributes_raw()) {
                    return Err(fault("a quote or a `>` is missing in this element"));
                }
                depth += usize::from(matches!(event, Event::Start(_)));
                if let Some(row) = read_element(element, line, &mut count, builder)? {
                    queue.rows.push(row)?;
                }
            }
            Event::Text(text) if text.contains("width=") => {
                return Err(fault("a `<` is missing in the text that starts here"));
            }
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof if depth > 0 => {
                return Err(fault(
                    "it ends inside an element; the file may be cut short",
                ));
            }
            Event::Eof => return count.check().map(|()| queue),
            _ => {}
        }
    }
}

/// The parser's message, which may quote a name of any length.
fn shortened(error: &quick_xml::Error) -> String {
    error.to_string().chars().take(200).collect()
}

/// Whether an element's attributes have run on over a glyph or a sprite. A mere `<` is no sign of
/// that, since font tools leave it unescaped.
fn holds_an_image(attributes: &str) -> bool {
    let mut tags = attributes.split('<').skip(1);
    tags.any(|tag| tag.starts_with("char ") || tag.starts_with("SubTexture"))
}

fn check_root(element: &BytesStart, line: u64) -> Result<(), InputError> {
    let name = element.local_name().into_inner();
    if ["font", "TextureAtlas"]
        .iter()
        .any(|root| root.eq_ignore_ascii_case(name))
    {
        return Ok(());
    }
    let text = format!(
        "this is XML with the root {}, not a BMFont `font` or a Sparrow `TextureAtlas`; \
         save the list as CSV or JSON",
        quote(name)
    );
    Err(InputError::at(line, text))
}

fn read_element(
    element: &BytesStart,
    line: u64,
    count: &mut GlyphCount,
    builder: &mut RowBuilder,
) -> Result<Option<Row>, InputError> {
    let attribute = |key| attribute(element, key).unwrap_or_default();
    let mut row = |image: Image, name| {
        let fields = ["width", "height", name].map(attribute);
        image.row(fields.each_ref().map(String::as_str), line, builder)
    };
    match element
        .local_name()
        .into_inner()
        .to_ascii_lowercase()
        .as_str()
    {
        "char" => {
            count.glyphs += 1;
            row(Image::Glyph, "id")
        }
        "chars" if !attribute("count").is_empty() => {
            count.declare(&attribute("count"), line).map(|()| None)
        }
        // Its sides are those of its place in the atlas.
        "subtexture" => Ok(row(Image::Sprite, "name")?.map(|mut row| {
            let rotated = attribute("rotated").to_ascii_lowercase();
            row.piece = row.piece.turned_if(matches!(rotated.trim(), "true" | "1"));
            row
        })),
        "textureatlas" => Ok(None),
        _ => {
            if !attribute("width").is_empty() {
                let name = quote(element.local_name().into_inner());
                let text = || format!("skipped the element {name}, which is no glyph or sprite");
                (builder.notices).add_repeating("unknown elements", line, text);
            }
            Ok(None)
        }
    }
}

/// An attribute's value. Font tools leave `&` unescaped, so such a value is taken as it is.
pub fn attribute(element: &BytesStart, key: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let mut attributes = attributes.with_checks(false).flatten();
    let raw = attributes
        .find(|each| each.key.into_inner().eq_ignore_ascii_case(key))?
        .value;
    Some(quick_xml::escape::unescape(&raw).map_or_else(|_| raw.to_string(), Into::into))
}

/// Turns rising offsets in a text into line numbers.
struct LineCounter {
    line: u64,
    passed: usize,
}

impl LineCounter {
    fn line_at(&mut self, text: &str, offset: u64) -> u64 {
        let bytes = text.as_bytes();
        let offset = bytes.len().min(offset as usize);
        let ends_a_line = |&at: &usize| {
            bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
        };
        self.line += (self.passed..offset).filter(ends_a_line).count() as u64;
        self.passed = offset;
        self.line
    }
}
