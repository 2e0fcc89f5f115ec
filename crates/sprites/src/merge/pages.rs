//! Merges all of an index but its frames: the settings, the pages and the animations.

use super::Sides;
use crate::geometry::nearest;
use crate::index::{
    Extra, Index, OldAnimation, OldPage, PageFields, State, bad_index, merge_fields,
};
use crate::{Error, Size};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

impl Sides {
    pub(super) fn state(&self) -> Result<State, Error> {
        let path = &self.sides[0].pages[0].json;
        let sides: Vec<&State> = self.sides.iter().flat_map(|side| &side.state).collect();
        let ancestor = self
            .ancestor
            .as_ref()
            .and_then(|index| index.state.as_ref());
        let settings = |state: &State| -> Extra {
            let Ok(Value::Object(fields)) = serde_json::to_value(state.settings) else {
                return Extra::new();
            };
            fields.into_iter().collect()
        };
        let versions: Vec<Extra> = sides.iter().map(|state| settings(state)).collect();
        let versions: Vec<&Extra> = versions.iter().collect();
        let merged = merge_fields(&ancestor.map(settings).unwrap_or_default(), &versions);
        let merged = merged.map_err(|clash| clash.in_file(path, "the settings"))?;
        let merged = serde_json::from_value(Value::from_iter(merged));

        let set = |of: fn(&State) -> &Vec<String>| {
            let versions: Vec<&Vec<String>> = sides.iter().map(|state| of(state)).collect();
            merge_sets(ancestor.map_or(&[], |state| of(state)), &versions)
        };
        let old_gap = ancestor.and_then(|state| state.gap);
        let gaps = sides.iter().filter_map(|state| state.gap);
        let gap = gaps
            .clone()
            .filter(|&gap| Some(gap) != old_gap)
            .min()
            .or(gaps.min());
        Ok(State {
            settings: merged.map_err(|cause| bad_index(path, cause.to_string()))?,
            former_pages: set(|state| &state.former_pages),
            folders: set(|state| &state.folders),
            exclude: set(|state| &state.exclude),
            gap: gap.or_else(|| self.gap_of_ancestor()),
            ..sides[0].clone()
        })
    }

    /// The first release recorded no gap, but in a conflict the ancestor's layout shows it.
    fn gap_of_ancestor(&self) -> Option<u32> {
        let ancestor = self.ancestor.as_ref().filter(|_| self.sides.len() > 1)?;
        let asked = ancestor.state.as_ref()?.settings.gap();
        let rects = ancestor
            .entries
            .iter()
            .map(|e| (e.place.page, e.rect(), ()));
        Some(nearest(rects, asked).map_or(asked, |pair| pair.gap.max(0) as u32))
    }

    pub(super) fn pages(&self) -> Result<Vec<OldPage>, Error> {
        (0..self.sides[0].pages.len())
            .map(|page| self.page(page))
            .collect()
    }

    fn page(&self, number: usize) -> Result<OldPage, Error> {
        let sides: Vec<&OldPage> = self.sides.iter().map(|side| &side.pages[number]).collect();
        let ancestor = self
            .ancestor
            .as_ref()
            .and_then(|index| index.pages.get(number));
        let merge = |of: fn(&PageFields) -> &Extra, owner| {
            let versions: Vec<&Extra> = sides.iter().map(|page| of(&page.fields)).collect();
            let none = Extra::new();
            let merged = merge_fields(ancestor.map_or(&none, |page| of(&page.fields)), &versions);
            merged.map_err(|clash| clash.in_file(&sides[0].json, owner))
        };
        // A side that left the size as it was has no say, so the other's repack can shrink a page.
        let sizes = sides.iter().map(|page| page.size);
        let changed = sizes.filter(|&size| ancestor.is_none_or(|old| old.size != size));
        Ok(OldPage {
            json: sides[0].json.clone(),
            image: sides[0].image.clone(),
            size: changed.reduce(Size::union).unwrap_or(sides[0].size),
            fields: PageFields {
                top: merge(|fields| &fields.top, "the page")?,
                meta: merge(|fields| &fields.meta, "meta")?,
            },
        })
    }

    /// Collects the versions of each list. They are merged once it is known what became of the
    /// frames, since a list that only followed a rename was not edited.
    pub(super) fn animations(&self) -> Vec<OldAnimation> {
        let mut merged = BTreeMap::new();
        for list in self.sides.iter().flat_map(|side| &side.animations) {
            // Another tool may have listed one animation in parts, on several pages.
            let is_in_parts = |side: &Index| {
                let parts = side.animations.iter().filter(|it| it.name == list.name);
                let pages = parts.map(|it| it.page).filter(|&page| page < self.listed);
                pages.collect::<BTreeSet<usize>>().len() > 1
            };
            let part = self.sides.iter().all(is_in_parts).then_some(list.page);
            let versions_in = |index: &Index, pages: usize| {
                let is_same = |it: &&OldAnimation| {
                    it.name == list.name
                        && part.is_none_or(|page| page == it.page)
                        && it.page < pages
                };
                let found = index.animations.iter().filter(is_same);
                found.map(|it| it.versions[0].clone()).collect::<Vec<_>>()
            };
            // If a list has left the ancestor's page, git may have merged that cleanly into both
            // sides, and its arrival on another page into one. The other side did not delete it.
            let mut old = self.ancestor.iter().flat_map(|index| &index.animations);
            let old_page = old.find(|it| it.name == list.name).map(|it| it.page);
            let mut all = self.sides.iter().flat_map(|side| &side.animations);
            let has_stayed = all.any(|it| it.name == list.name && Some(it.page) == old_page);
            let versions_of = |side: &Index| {
                let mut versions = versions_in(side, self.listed);
                if versions.is_empty() || self.merges_unlisted {
                    versions = versions_in(side, usize::MAX);
                }
                if versions.is_empty() && has_stayed {
                    versions.push(Vec::new());
                }
                versions
            };
            merged
                .entry((&list.name, part))
                .or_insert_with(|| OldAnimation {
                    name: list.name.clone(),
                    page: list.page,
                    versions: self.sides.iter().flat_map(versions_of).collect(),
                    ancestor: (self.ancestor.as_ref())
                        .and_then(|index| versions_in(index, usize::MAX).pop())
                        .unwrap_or_default(),
                });
        }
        merged.into_values().collect()
    }
}

/// All that any version has, except what one of them took out of the ancestor's.
fn merge_sets(ancestor: &[String], versions: &[&Vec<String>]) -> Vec<String> {
    let mut merged = Vec::new();
    for item in versions.iter().copied().flatten() {
        let is_removed = ancestor.contains(item) && !versions.iter().all(|it| it.contains(item));
        if !is_removed && !merged.contains(item) {
            merged.push(item.clone());
        }
    }
    merged
}
