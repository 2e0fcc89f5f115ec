//! The lists of `animations`: hand-written ones, which follow their frames, and generated ones.

mod follow;

use crate::images::Sprite;
use crate::index::{Index, OldAnimation};
use crate::lineage::{Lineage, number_of};
use crate::names::{Numbered, natural_order, split_scale};
use crate::output::{Contents, Stage};
use crate::{Error, Note};
use std::collections::{BTreeMap, HashMap, HashSet};
use xxhash_rust::xxh3::xxh3_64;

/// A list that is to be written.
pub(crate) struct Animation {
    pub(crate) name: String,
    pub(crate) frames: Vec<String>,
    /// The numbers of those frames that exist.
    pub(crate) sprites: Vec<usize>,
    /// The page that listed it. A generated list has none.
    pub(crate) old_page: Option<usize>,
}

impl Animation {
    fn new(name: &str, frames: Vec<String>, old_page: Option<usize>, sprites: &[Sprite]) -> Self {
        Self {
            name: name.into(),
            sprites: frames
                .iter()
                .filter_map(|it| number_of(it, sprites))
                .collect(),
            frames,
            old_page,
        }
    }
}

/// The hand-written lists of the old index, with the names that their frames have now.
pub(crate) fn hand_written(
    old: &Index,
    lineage: &Lineage,
    sprites: &[Sprite],
    notes: &mut Vec<Note>,
) -> Result<Vec<Animation>, Error> {
    let names = follow::Names::new(old, lineage, sprites);
    let mut animations = Vec::new();
    for list in &old.animations {
        let frames = names.follow(list, notes)?;
        if !frames.is_empty() {
            animations.push(Animation::new(&list.name, frames, Some(list.page), sprites));
        }
    }
    Ok(animations)
}

/// Adds a list for each series of numbered names that has no hand-written one. Gives the checksums
/// by which the next run knows them.
pub(crate) fn generate(all: &mut Vec<Animation>, sprites: &[Sprite], atlas: &str) -> Vec<String> {
    let mut lists = series(sprites.iter().map(Sprite::name), atlas);
    for animation in all.iter() {
        lists.remove(&*animation.name);
    }
    let mut checksums = Vec::new();
    for (name, frames) in lists {
        checksums.push(checksum(name, &frames));
        all.push(Animation::new(name, frames, None, sprites));
    }
    checksums
}

/// Takes the generated lists out of the versions of an index, and leaves the hand-written ones.
pub(crate) fn forget_generated(versions: &mut [Index], atlas: &str) {
    let states = versions.iter().flat_map(|index| &index.state);
    let checksums: HashSet<String> = states.flat_map(|state| state.generated.clone()).collect();
    for index in versions {
        let generates = index
            .state
            .as_ref()
            .is_some_and(|state| state.settings.animations);
        let names = index.entries.iter().filter(|_| generates);
        let expected = series(names.map(|entry| &*entry.name), atlas);
        let is_generated = |OldAnimation { name, versions, .. }: &OldAnimation| {
            expected.get(&**name) == versions.first()
                || checksums.contains(&checksum(name, &versions[0]))
        };
        index.animations.retain(|list| !is_generated(list));
    }
}

/// The series of two or more numbered names, in natural order. Names that are only a number are a
/// series with the name of the atlas.
fn series<'a>(
    names: impl Iterator<Item = &'a str>,
    atlas: &'a str,
) -> BTreeMap<&'a str, Vec<String>> {
    let atlas = split_scale(atlas).map_or(atlas, |(name, _)| name);
    let mut all: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for name in names {
        if let Some(Numbered { series, .. }) = Numbered::of(name) {
            let series = if series.is_empty() { atlas } else { series };
            all.entry(series).or_default().push(name.into());
        }
    }
    all.retain(|_, frames| {
        frames.sort_by(|a, b| natural_order(a).cmp(&natural_order(b)));
        frames.dedup();
        frames.len() > 1
    });
    all
}

/// Indexes record it, so the way in which it is computed must never change.
fn checksum(name: &str, frames: &[String]) -> String {
    let text = format!("{name}\0{}", frames.join("\0"));
    format!("{:08x}", xxh3_64(text.as_bytes()) as u32)
}

/// The sets of sprites that should share a page: those of an animation, together with those of any
/// other that has a frame in common with it.
pub(crate) fn groups(animations: &[Animation]) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    let mut group_of = HashMap::new();
    for animation in animations {
        let mut members = animation.sprites.clone();
        for sprite in &animation.sprites {
            if let Some(&earlier) = group_of.get(sprite) {
                members.append(&mut groups[earlier]);
            }
        }
        members.sort_unstable();
        members.dedup();
        group_of.extend(members.iter().map(|&sprite| (sprite, groups.len())));
        groups.push(members);
    }
    groups.retain(|group| group.len() > 1);
    groups
}

/// What the user should know about the pages that the lists are on.
pub(crate) fn page_notes(contents: Contents) -> Vec<Note> {
    let mut notes = Vec::new();
    for animation in contents.animations {
        let page = contents.page_of(animation);
        let file = contents.files.json(page, Stage::Final);
        let is_elsewhere = |&&sprite: &&usize| contents.layout.frames[sprite].place.page != page;
        let elsewhere = animation.sprites.iter().filter(is_elsewhere);
        let frames: Vec<String> = elsewhere
            .map(|&it| contents.sprites[it].name().into())
            .collect();
        let has_moved = animation.old_page.is_some_and(|old| old != page);
        let animation = animation.name.clone();
        if !frames.is_empty() {
            notes.push(Note::AnimationSplit {
                animation,
                file,
                frames,
            });
        } else if has_moved {
            notes.push(Note::AnimationMoved { animation, file });
        }
    }
    notes
}
