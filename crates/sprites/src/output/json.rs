//! The index as text. Each frame has one line, so that diffs are short and merges are easy.

use super::{Contents, Stage};
use crate::animations::Animation;
use crate::geometry::Edges;
use crate::index::Extra;
use crate::names::split_scale;
use crate::{Rect, Size};
use serde::Serialize;
use serde_json::Value;

/// A TexturePacker JSON hash for each page.
pub(super) fn pages(contents: Contents, stage: Stage) -> Vec<String> {
    let Contents { files, layout, .. } = contents;
    let page_text = |(page, frames): (usize, Vec<usize>)| {
        let frames = frames.into_iter().map(|number| {
            let fields = frame_fields(contents, number);
            format!("{}: {{{fields}}}", json(contents.sprites[number].name()))
        });
        let mut meta = vec![field("app", "boxwise")];
        meta.extend(page_fields(contents, page, stage));
        meta.extend(own_meta(contents, page));
        if page > 0 {
            meta.push(format!("\"boxwise\": {{{}}}", part_of(contents)));
        } else {
            let further = (1..layout.pages.len()).map(|page| files.json(page, stage));
            let further: Vec<String> = further.collect();
            meta.extend((!further.is_empty()).then(|| field("related_multi_packs", further)));
            meta.push(field("boxwise", contents.state));
        }
        let mut parts = vec![format!("\"frames\": {}", block('{', frames, 1))];
        let animations = contents.animations.iter();
        let listed_here = animations.filter(|animation| contents.page_of(animation) == page);
        parts.extend(top_fields(&contents.page_fields[page].top, listed_here));
        parts.push(format!("\"meta\": {}", block('{', meta, 1)));
        block('{', parts, 0) + "\n"
    };
    by_page(contents)
        .into_iter()
        .enumerate()
        .map(page_text)
        .collect()
}

/// The hand-written fields beside `frames`, and the animations, each of which has a line.
pub(super) fn top_fields<'a>(
    extra: &Extra,
    animations: impl Iterator<Item = &'a Animation>,
) -> Vec<String> {
    let mut extra = extra.clone();
    for animation in animations {
        let all = extra.entry("animations".into()).or_insert(Value::Null);
        if !all.is_object() {
            *all = serde_json::Map::new().into();
        }
        // Another tool may have listed one animation in parts, on several pages. A run that was
        // killed while it moved a list leaves the whole of it on two.
        let frames = animation.frames.iter().map(|name| Value::from(&**name));
        match &mut all[&animation.name] {
            Value::Array(earlier) if *earlier == animation.frames => {}
            Value::Array(earlier) => earlier.extend(frames),
            other => *other = frames.collect(),
        }
    }
    let written = |(key, value): (&String, &Value)| match value {
        Value::Object(lists) if key == "animations" && !lists.is_empty() => {
            let mut lines: Vec<String> =
                lists.iter().map(|(name, list)| field(name, list)).collect();
            lines.sort();
            format!("{}: {}", json(key), block('{', lines, 1))
        }
        _ => field(key, value),
    };
    extra.iter().map(written).collect()
}

/// The numbers of each page's frames, in name order.
pub(super) fn by_page(contents: Contents) -> Vec<Vec<usize>> {
    let mut pages = vec![Vec::new(); contents.layout.pages.len()];
    for (number, frame) in contents.layout.frames.iter().enumerate() {
        pages[frame.place.page].push(number);
    }
    pages
}

/// The mark of a file that belongs to an atlas, but is not its first.
pub(super) fn part_of(contents: Contents) -> String {
    field("part_of", contents.files.json(0, Stage::Final))
}

/// The hand-written fields of a page's `meta`.
pub(super) fn own_meta(contents: Contents, page: usize) -> Vec<String> {
    let own = contents.page_fields[page]
        .meta
        .iter()
        .filter(|(key, _)| *key != "scale");
    own.map(|(key, value)| field(key, value)).collect()
}

pub(super) fn page_fields(contents: Contents, page: usize, stage: Stage) -> Vec<String> {
    // All pages have the first one's scale. PixiJS would read it from a name such as `game@2x`,
    // but `meta.scale` overrides that.
    let named = split_scale(&contents.files.stem).map_or("1", |(_, scale)| scale);
    let scale = contents.page_fields[0].meta.get("scale");
    vec![
        field("image", contents.files.png(page, stage)),
        field("format", "RGBA8888"),
        format!("\"size\": {}", sides(contents.layout.pages[page])),
        scale.map_or(field("scale", named), |scale| field("scale", scale)),
    ]
}

pub(super) fn frame_fields(contents: Contents, number: usize) -> String {
    let (sprite, frame) = (&contents.sprites[number], &contents.layout.frames[number]);
    // The format gives a turned frame's size before the turn.
    let unturned = frame.window.size().at(frame.place.x, frame.place.y);
    let mut fields = vec![
        format!("\"frame\": {}", area(unturned)),
        field("rotated", frame.place.rotated),
        field("trimmed", frame.window != sprite.size.at(0, 0)),
        format!("\"spriteSourceSize\": {}", area(frame.window)),
        format!("\"sourceSize\": {}", sides(sprite.size)),
    ];
    let own = contents.frame_fields[number].iter();
    fields.extend(own.map(|(key, value)| field(key, value)));
    fields.push(format!(
        "\"hash\": \"{:032x}\"",
        sprite.hash(frame.window).0
    ));
    fields.join(", ")
}

fn area(rect: Rect) -> String {
    let (x, y, w, h) = (rect.x, rect.y, rect.width, rect.height);
    format!(r#"{{"x": {x}, "y": {y}, "w": {w}, "h": {h}}}"#)
}

fn sides(size: Size) -> String {
    format!(r#"{{"w": {}, "h": {}}}"#, size.width, size.height)
}

pub(super) fn field(key: &str, value: impl Serialize) -> String {
    format!("{}: {}", json(key), json(value))
}

fn json(value: impl Serialize) -> String {
    serde_json::to_string(&value).expect("all keys here are strings")
}

/// An object or an array with an item on each line, itself at this depth.
pub(super) fn block(open: char, items: impl IntoIterator<Item = String>, depth: usize) -> String {
    let indent = "  ".repeat(depth);
    let mut text = String::from(open);
    for (at, item) in items.into_iter().enumerate() {
        let comma = if at == 0 { "" } else { "," };
        text.extend([comma, "\n  ", &indent, &item]);
    }
    text.extend(["\n", &indent, if open == '{' { "}" } else { "]" }]);
    text
}
