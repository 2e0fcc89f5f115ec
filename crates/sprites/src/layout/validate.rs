//! Refuses a layout that cannot be kept: another tool's that contradicts itself, or one that does
//! not obey a new setting.

use crate::geometry::{Edges, Nearest, nearest};
use crate::images::Sprite;
use crate::index::{Entry, Index};
use crate::{Alpha, Error, Settings};
use std::collections::HashMap;

fn nearest_of<'a>(
    entries: impl Iterator<Item = &'a Entry>,
    limit: u32,
) -> Option<Nearest<&'a Entry>> {
    nearest(entries.map(|e| (e.place.page, e.rect(), e)), limit)
}

/// Checks that another tool's frames, with the extrusion of `settings`, lie on their pages and
/// apart. They do not if that tool packs outlines.
pub(crate) fn check_foreign(index: &Index, settings: Settings) -> Result<(), Error> {
    let bad = |entry: &Entry, cause: String| {
        Err(Error::BadLayout {
            path: index.pages[entry.place.page].json.clone(),
            cause: format!("{:?} {cause}", entry.name),
        })
    };
    for entry in &index.entries {
        let page = index.pages[entry.place.page].size;
        let cell = entry.rect().widened(settings.extrude);
        if !cell.is_some_and(|cell| page.holds(cell.reach())) {
            return bad(entry, format!("lies outside its page of {page}"));
        }
    }
    for pair in index.entries.windows(2) {
        if pair[0].name == pair[1].name && pair[0].place.page == pair[1].place.page {
            return bad(&pair[0], "is listed twice".into());
        }
    }
    match nearest_of(index.entries.iter(), 2 * settings.extrude) {
        Some(Nearest { pair: [a, b], .. }) => bad(a, format!("overlaps {:?}", b.name)),
        None => Ok(()),
    }
}

/// Checks that the settings can go from `old` to `new` while the sprites stay where they are.
pub(crate) fn check_settings(
    index: &Index,
    sprites: &[Sprite],
    old_frames: &[Option<&Entry>],
    old: Settings,
    new: Settings,
) -> Result<(), Error> {
    let refuse = |flag: &str, entry: &Entry, cause: &str| {
        Err(Error::NeedsRepack {
            path: index.pages[0].json.clone(),
            flag: flag.into(),
            cause: format!("{:?} {cause}", entry.name),
        })
    };
    let extrude_flag = format!("--extrude {}", new.extrude);
    let side_flag = match new.side() < old.side() {
        true if new.max == old.max => "--pot".into(),
        true => format!("--max {}", new.max),
        false => extrude_flag.clone(),
    };
    let trim_flag = if new.trim { "--trim" } else { "--no-trim" };
    let pairs = sprites
        .iter()
        .zip(old_frames)
        .filter_map(|(s, &e)| Some((s, e?)));
    let pairs: Vec<(&Sprite, &Entry)> = pairs.collect();
    let mut looks = HashMap::new();
    for &(sprite, entry) in &pairs {
        let Some(cell) = entry.rect().widened(new.extrude) else {
            return refuse(&extrude_flag, entry, "is at the edge of its page");
        };
        if cell.reach().longer_side() > new.side() {
            return refuse(&side_flag, entry, &format!("reaches {}", cell.reach()));
        }
        if entry.place.rotated && old.rotate && !new.rotate {
            return refuse("--no-rotate", entry, "is turned");
        }
        if new.trim != old.trim && entry.shows(sprite) && entry.window != sprite.window(new.trim) {
            return refuse(trim_flag, entry, "would change its size");
        }
        if new.alpha == Alpha::Keep && old.alpha != Alpha::Keep && entry.shows(sprite) {
            let look = sprite.look(entry.window);
            if *looks.entry(entry.place).or_insert(look) != look {
                let cause = "shares its place with an image of other invisible colours";
                return refuse("--alpha keep", entry, cause);
            }
        }
    }
    // Sprites that another tool left closer than the padding may stay so, unless more is asked.
    let asks_more = new.padding > old.padding || new.extrude > old.extrude;
    let entries = pairs.iter().map(|&(_, entry)| entry);
    match asks_more.then(|| nearest_of(entries, new.gap())).flatten() {
        Some(Nearest { gap, pair: [a, b] }) => {
            let flag = match new.padding > old.padding {
                true => format!("--padding {}", new.padding),
                false => extrude_flag,
            };
            refuse(&flag, a, &format!("is {gap} px from {:?}", b.name))
        }
        None => Ok(()),
    }
}
