//! Merges the frames of two sides.
//!
//! The versions of one frame are found through the common ancestor, so they are found even if a
//! side renamed the frame or moved it to another page. All of them stay in the index, with the
//! merged name and fields. Which one holds depends on the image that git left in the folder.

use super::Sides;
use crate::Error;
use crate::index::{Entry, Extra, Index, Standing, merge_fields};
use crate::lineage::{Item, trace};
use std::collections::{BTreeMap, HashMap};

/// What the versions of one frame have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Identity<'a> {
    /// The ancestor has it, as its frame of this number.
    Old(usize),
    New(&'a str),
    /// It is on a page that is no part of the merge.
    Leftover(&'a str),
}

/// A frame as one side has it.
struct Version<'a> {
    side: usize,
    entry: &'a Entry,
}

impl Sides {
    pub(super) fn entries(&self) -> Result<Vec<Entry>, Error> {
        let ancestors = self.ancestor.as_ref().map(|index| self.ancestors_in(index));
        let ancestors = ancestors.unwrap_or_default();
        let mut frames: BTreeMap<Identity, Vec<Version>> = BTreeMap::new();
        for (side, index) in self.sides.iter().enumerate() {
            for entry in &index.entries {
                let is_leftover = entry.place.page >= self.listed && !self.merges_unlisted;
                let identity = match ancestors.get(&Item::of(entry)) {
                    _ if is_leftover => Identity::Leftover(&entry.name),
                    Some(&number) => Identity::Old(number),
                    None => Identity::New(&entry.name),
                };
                frames
                    .entry(identity)
                    .or_default()
                    .push(Version { side, entry });
            }
        }
        let mut entries = Vec::new();
        for (identity, versions) in frames {
            let ancestor = match (identity, &self.ancestor) {
                (Identity::Old(number), Some(index)) => Some(&index.entries[number]),
                _ => None,
            };
            entries.extend(self.merge_frame(ancestor, versions)?);
        }
        entries.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(entries)
    }

    /// For each frame of the sides that the ancestor has too, its number there.
    fn ancestors_in(&self, ancestor: &Index) -> HashMap<Item<'_>, usize> {
        let old: Vec<Item> = ancestor.entries.iter().map(Item::of).collect();
        let mut found = HashMap::new();
        for side in &self.sides {
            let new: Vec<Item> = side.entries.iter().map(Item::of).collect();
            for (&item, origin) in new.iter().zip(trace(&old, &new)) {
                let Some(origin) = origin.filter(|origin| !origin.is_copy) else {
                    continue;
                };
                // A side also has the other's lines that merged cleanly, and may know those only
                // by name. The side that wrote them knows them by their pictures.
                let known = found.entry(item).or_insert(origin.number);
                if old[*known].picture != item.picture {
                    *known = origin.number;
                }
            }
        }
        found
    }

    /// The distinct versions of one frame, the likeliest first.
    fn merge_frame(
        &self,
        ancestor: Option<&Entry>,
        mut versions: Vec<Version>,
    ) -> Result<Vec<Entry>, Error> {
        let none = Extra::new();
        let fields: Vec<&Extra> = versions.iter().map(|it| &it.entry.extra).collect();
        let extra = merge_fields(ancestor.map_or(&none, |old| &old.extra), &fields);
        let extra = extra.map_err(|clash| {
            let entry = versions[versions.len() - 1].entry;
            let file = &self.sides[0].pages[entry.place.page].json;
            clash.in_file(file, &format!("the frame {:?}", entry.name))
        })?;

        let is_unmoved = |it: &Version| ancestor.is_some_and(|old| old.place == it.entry.place);
        let is_unlisted = |it: &Version| it.entry.place.page >= self.listed;
        versions.sort_by_key(|it| (is_unlisted(it), is_unmoved(it), it.side));
        let standing = match ancestor {
            Some(_) if versions.iter().all(is_unmoved) => Standing::Unmoved,
            Some(_) => Standing::Moved,
            None => Standing::New,
        };
        let is_listed_by = |side| {
            versions
                .iter()
                .any(|it| it.side == side && !is_unlisted(it))
        };
        let is_one_sided = !(0..self.sides.len()).all(is_listed_by);
        let is_old_name = |name: &String| ancestor.is_some_and(|old| old.name == *name);
        let new_name = versions
            .iter()
            .map(|it| &it.entry.name)
            .find(|name| !is_old_name(name));

        let mut merged: Vec<Entry> = Vec::new();
        for Version { entry, .. } in &versions {
            let name = new_name
                .filter(|_| is_old_name(&entry.name))
                .unwrap_or(&entry.name);
            let entry = Entry {
                name: name.clone(),
                extra: extra.clone(),
                ancestor: ancestor.map(|old| old.name.clone()),
                standing,
                is_one_sided,
                ..(*entry).clone()
            };
            if !merged
                .iter()
                .any(|known| Item::of(known) == Item::of(&entry))
            {
                merged.push(entry);
            }
        }
        Ok(merged)
    }
}
