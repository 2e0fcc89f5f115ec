//! Brings a hand-written list up to date with renamed and deleted frames, and merges its versions.

use crate::images::Sprite;
use crate::index::{Clash, Index, OldAnimation, Spelling};
use crate::lineage::{Lineage, number_of};
use crate::{Error, Note};

/// Knows what became of each name.
pub(super) struct Names<'a> {
    index: &'a Index,
    lineage: &'a Lineage<'a>,
    sprites: &'a [Sprite],
    spelling: Spelling<'a>,
}

/// A list with the names of today.
struct Followed {
    frames: Vec<String>,
    /// The names that were taken out.
    gone: Vec<String>,
}

impl<'a> Names<'a> {
    pub(super) fn new(index: &'a Index, lineage: &'a Lineage, sprites: &'a [Sprite]) -> Self {
        Self {
            index,
            lineage,
            sprites,
            spelling: Spelling::of(Some(index)),
        }
    }

    /// The list as it should be now. It is empty if it has no frames left, or was deleted.
    pub(super) fn follow(
        &self,
        list: &OldAnimation,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<String>, Error> {
        let Followed { frames, gone } = self.merge(list)?;
        let animation = || list.name.clone();
        if !gone.is_empty() {
            notes.push(Note::FramesUnlisted {
                animation: animation(),
                frames: gone,
            });
        }
        let mut unknown = frames.clone();
        unknown.retain(|name| number_of(name, self.sprites).is_none());
        if !unknown.is_empty() {
            notes.push(Note::UnknownFrames {
                animation: animation(),
                frames: unknown,
            });
        }
        Ok(frames)
    }

    fn merge(&self, list: &OldAnimation) -> Result<Followed, Error> {
        let OldAnimation {
            versions, ancestor, ..
        } = list;
        if versions.iter().all(|version| *version == versions[0]) {
            return Ok(self.translate(&versions[0], false));
        }
        let (unedited, edited): (Vec<_>, Vec<_>) = versions
            .iter()
            .partition(|version| self.only_follows(version, ancestor));
        // If one side's list followed new names, the other side wrote its list with the old ones.
        let has_new_names = |version: &&Vec<String>| !is_part_of(version, ancestor);
        let has_ancestors_names = unedited.iter().any(has_new_names);
        let mut edits = edited
            .into_iter()
            .map(|it| self.translate(it, has_ancestors_names));
        let Some(first) = edits.next() else {
            return Ok(self.translate(ancestor, true));
        };
        let Some(second) = edits.find(|other| other.frames != first.frames) else {
            return Ok(first);
        };
        let value = |list: Followed| (!list.frames.is_empty()).then(|| list.frames.into());
        let clash = Clash {
            field: list.name.clone(),
            values: [first, second].map(value),
        };
        Err(clash.in_file(&self.index.pages[list.page].json, "the animations"))
    }

    /// Whether the list is the ancestor's, but for frames that were renamed or deleted since.
    fn only_follows(&self, list: &[String], ancestor: &[String]) -> bool {
        let successors = &self.lineage.successors_of_ancestor;
        let fits = |old: &String, name: &String| {
            let now = successors.get(&**old);
            old == name || (now.is_some() && now == self.lineage.successors.get(&**name))
        };
        // `reached[n]` says whether the ancestor's names so far can give the list's first n.
        let mut reached = vec![false; list.len() + 1];
        reached[0] = true;
        for old in ancestor {
            let may_go = !successors.contains_key(&**old) && self.is_in_ancestor(old);
            for count in (0..=list.len()).rev() {
                let is_next = count > 0 && reached[count - 1] && fits(old, &list[count - 1]);
                reached[count] = is_next || (may_go && reached[count]);
            }
        }
        reached[list.len()]
    }

    fn is_in_ancestor(&self, name: &str) -> bool {
        let names = self.index.ancestor_names.as_ref();
        names.is_some_and(|names| names.contains(name))
    }

    /// A name that never was a frame stays: it may be a slip that only its writer can correct.
    fn translate(&self, list: &[String], has_ancestors_names: bool) -> Followed {
        let successor = |name: &str| {
            let is_in_index = !self.index.named(name).is_empty();
            let is_ancestors = self.is_in_ancestor(name)
                && (has_ancestors_names
                    || !(is_in_index || number_of(name, self.sprites).is_some()));
            let successors = match is_ancestors {
                true => &self.lineage.successors_of_ancestor,
                false => &self.lineage.successors,
            };
            let sprite = successors
                .get(name)
                .map(|&number| self.sprites[number].name());
            (sprite, is_in_index || is_ancestors)
        };
        let names: Vec<String> = list
            .iter()
            .map(|it| self.spelling.spell(it.clone()))
            .collect();
        let fates: Vec<(Option<&str>, bool)> = names.iter().map(|name| successor(name)).collect();
        let mut followed = Followed {
            frames: Vec::new(),
            gone: Vec::new(),
        };
        for (name, &(now, was_frame)) in names.iter().zip(&fates) {
            // A picture from outside the list may have been put in the place of this one.
            let is_replaced = || {
                number_of(name, self.sprites).is_some()
                    && !fates.iter().any(|it| it.0 == Some(name))
            };
            match now {
                Some(now) => followed.frames.push(now.into()),
                None if !was_frame || is_replaced() => followed.frames.push(name.clone()),
                None => followed.gone.push(name.clone()),
            }
        }
        followed
    }
}

/// Whether `list` is `whole` with some of its names left out.
fn is_part_of(list: &[String], whole: &[String]) -> bool {
    let mut rest = whole.iter();
    list.iter().all(|name| rest.any(|other| other == name))
}
