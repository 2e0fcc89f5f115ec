//! Tells which old frame each image comes from, so that its place and its hand-written fields
//! follow the picture when a file is renamed.

mod trace;

pub(crate) use trace::{Item, trace};

use crate::images::Sprite;
use crate::index::{Entry, Extra, Index};
use crate::names::are_one_series;
use crate::{Note, Rect, Renamed, Size};
use std::collections::{BTreeSet, HashMap, HashSet};

/// What the sprites have from the old index.
pub(crate) struct Lineage<'a> {
    /// For each sprite, the old frame whose place it may keep.
    pub(crate) old_frames: Vec<Option<&'a Entry>>,
    /// For each sprite, its hand-written fields.
    pub(crate) fields: Vec<Extra>,
    pub(crate) renamed: Vec<Renamed>,
    /// The old frames of which neither the picture nor the name is left.
    pub(crate) lost: Vec<&'a Entry>,
    /// The sprite that each old name became, and likewise each name of a merge's ancestor.
    pub(crate) successors: HashMap<&'a str, usize>,
    pub(crate) successors_of_ancestor: HashMap<&'a str, usize>,
}

impl<'a> Lineage<'a> {
    /// Notes the hand-written fields that no sprite takes over.
    pub(crate) fn new(old: Option<&'a Index>, sprites: &[Sprite], notes: &mut Vec<Note>) -> Self {
        let mut lineage = Self {
            old_frames: vec![None; sprites.len()],
            fields: vec![Extra::new(); sprites.len()],
            renamed: Vec::new(),
            lost: Vec::new(),
            successors: HashMap::new(),
            successors_of_ancestor: HashMap::new(),
        };
        if let Some(index) = old {
            lineage.follow(index, sprites);
            lineage.settle_the_rest(index, sprites, notes);
        }
        lineage
    }

    fn follow(&mut self, index: &'a Index, sprites: &[Sprite]) {
        let old: Vec<Item> = index.entries.iter().map(Item::of).collect();
        for (number, origin) in trace(&old, &items(index, sprites)).into_iter().enumerate() {
            let sprite = &sprites[number];
            // Among identical pictures, a name keeps its place even if the fields move on.
            self.old_frames[number] = index.entry_of(sprite).filter(|entry| entry.shows(sprite));
            let Some(origin) = origin else {
                continue;
            };
            let entry = &index.entries[origin.number];
            self.fields[number] = entry.extra.clone();
            if origin.is_copy {
                continue;
            }
            self.old_frames[number].get_or_insert(entry);
            self.successors.insert(&entry.name, number);
            if let Some(ancestor) = &entry.ancestor {
                self.successors_of_ancestor.insert(ancestor, number);
            }
            if entry.name != sprite.name() {
                self.renamed.push(Renamed {
                    from: entry.name.clone(),
                    to: sprite.name().into(),
                });
            }
        }
    }

    /// Deals with the old frames that are the origin of no sprite.
    fn settle_the_rest(&mut self, index: &'a Index, sprites: &[Sprite], notes: &mut Vec<Note>) {
        for entry in &index.entries {
            let namesake = number_of(&entry.name, sprites);
            let mut successor = self.successors.get(&*entry.name).copied();
            if let (None, Some(namesake)) = (successor, namesake) {
                // `mv draft.png hero.png` gives the hero a new drawing, and the hero keeps its
                // fields. In a numbered series, a frame was deleted and the others moved down.
                let from = self.old_frames[namesake].map_or("", |from| &from.name);
                if !are_one_series(from, &entry.name) {
                    successor = Some(namesake);
                    for (key, value) in &entry.extra {
                        self.fields[namesake]
                            .entry(key.clone())
                            .or_insert(value.clone());
                    }
                }
            }
            if successor.or(namesake).is_none() {
                self.lost.push(entry);
            }
            let mut dropped = entry.extra.clone();
            dropped.retain(|key, value| {
                successor.is_none_or(|it| self.fields[it].get(key) != Some(value))
            });
            notes.extend(Note::fields_dropped(&entry.name, dropped));
        }
        self.lost.dedup_by_key(|entry| &entry.name);
        notes.dedup();
    }
}

/// The number of the sprite with this name. Sprites are in name order.
pub(crate) fn number_of(name: &str, sprites: &[Sprite]) -> Option<usize> {
    sprites
        .binary_search_by(|sprite| sprite.name().cmp(name))
        .ok()
}

/// The sprites, each with its picture as the index would have it. That depends on the frame's
/// window, which another tool may have chosen, so the windows of the old frames are tried.
fn items<'a>(index: &Index, sprites: &'a [Sprite]) -> Vec<Item<'a>> {
    let pictures = index
        .entries
        .iter()
        .filter_map(|entry| Item::of(entry).picture);
    let pictures: HashSet<_> = pictures.collect();
    let mut windows: HashMap<Size, BTreeSet<Rect>> = HashMap::new();
    for &(size, window, _) in &pictures {
        windows.entry(size).or_default().insert(window);
    }
    let item = |sprite: &'a Sprite| {
        let own = index.entry_of(sprite).map(|entry| entry.window);
        let likely = own
            .into_iter()
            .chain([true, false].map(|trim| sprite.window(trim)));
        let others = windows.get(&sprite.size).into_iter().flatten().copied();
        let suitable = likely.chain(others).filter(|&window| sprite.suits(window));
        let mut candidates = suitable.map(|window| (sprite.size, window, sprite.hash(window)));
        Item {
            name: sprite.name(),
            picture: candidates.find(|picture| pictures.contains(picture)),
        }
    };
    sprites.iter().map(item).collect()
}
