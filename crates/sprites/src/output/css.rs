//! The atlas as a style sheet: `<i class="game" data-frame="hero/idle.png"></i>` shows a frame.
//!
//! The name goes in an attribute, because a class cannot hold a space, and names made safe for
//! classes could clash.

use super::{Contents, Stage};
use crate::geometry::Edges;

/// How our style sheets start.
pub(super) const MARK: &str = "/* Written by boxwise from an atlas. Changes here are lost. */";

pub(super) fn sheet(contents: Contents, stage: Stage) -> String {
    let class = class(&contents.files.stem);
    // The element has the whole image's size, and its `::before` shows the trimmed part.
    let mut lines = vec![
        MARK.into(),
        format!(".{class} {{ display: inline-block; position: relative; }}"),
        format!(".{class}::before {{ content: \"\"; position: absolute; transform-origin: 0 0; }}"),
    ];
    for (sprite, frame) in contents.sprites.iter().zip(&contents.layout.frames) {
        let selector = format!(".{class}[data-frame=\"{}\"]", string(sprite.name()));
        let (size, rect, window) = (sprite.size, frame.rect(), frame.window);
        let url = url(&contents.files.png(frame.place.page, stage));
        // Turning back about the top left corner lifts the frame by its own height.
        let (top, turn) = match frame.place.rotated {
            true => (window.reach().height, " transform: rotate(-90deg);"),
            false => (window.y, ""),
        };
        lines.push(format!(
            "{selector} {{ width: {}px; height: {}px; }}",
            size.width, size.height
        ));
        lines.push(format!(
            "{selector}::before {{ left: {}px; top: {top}px; width: {}px; height: {}px; \
             background: url(\"{url}\") {}px {}px;{turn} }}",
            window.x,
            rect.width,
            rect.height,
            -i64::from(rect.x),
            -i64::from(rect.y),
        ));
    }
    lines.join("\n") + "\n"
}

/// Escapes all characters but those that are `plain`. The sheet is ASCII, so it reads the same in
/// a page of any encoding.
fn escaped(text: &str, is_plain: impl Fn(usize, char) -> bool) -> String {
    let escape = |(at, character)| match is_plain(at, character) {
        true => String::from(character),
        false => format!("\\{:x} ", u32::from(character)),
    };
    text.chars().enumerate().map(escape).collect()
}

/// The atlas's name as a class. A class cannot hold white space, so that becomes a hyphen.
fn class(stem: &str) -> String {
    let stem = stem.replace(char::is_whitespace, "-");
    escaped(&stem, |at, c| {
        c.is_ascii_alphabetic() || c == '_' || (at > 0 && (c.is_ascii_digit() || c == '-'))
    })
}

/// The inside of a string. `<` is escaped too, in case the sheet is pasted into a page.
fn string(text: &str) -> String {
    escaped(text, |_, c| {
        c.is_ascii_alphanumeric() || " ./_-@+()".contains(c)
    })
}

fn url(file: &str) -> String {
    let encode = |byte: u8| match byte.is_ascii_alphanumeric() || b"._-".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    file.bytes().map(encode).collect()
}
