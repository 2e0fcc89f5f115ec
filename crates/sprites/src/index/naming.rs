//! How a file's path becomes a frame's name.

use super::Index;
use crate::Error;
use crate::images::Source;
use crate::names::composed;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// A frame's name is its path within its folder. Other tools often put the folder first or drop
/// the extension; an atlas that was taken over goes on that way, so that no reference breaks.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Naming {
    prefix: String,
    drop_extension: bool,
}

impl Naming {
    pub(crate) fn is_plain(&self) -> bool {
        *self == Self::default()
    }

    /// The naming under which most of the sources have a frame in another tool's index.
    pub(crate) fn of(index: &Index, sources: &[Source]) -> Self {
        let first = index.entries.first().map_or("", |entry| &entry.name);
        let folders = first.match_indices('/').map(|(at, _)| &first[..=at]);
        let is_common = |prefix: &&str| index.entries.iter().all(|e| e.name.starts_with(prefix));
        let prefixes = [""].into_iter().chain(folders.take_while(is_common));
        let namings = prefixes.flat_map(|prefix| {
            [false, true].map(|drop_extension| Self {
                prefix: prefix.into(),
                drop_extension,
            })
        });
        let spelling = Spelling::of(Some(index));
        let unknown = |naming: &Self| {
            let names = sources.iter().map(|s| spelling.spell(naming.name(&s.name)));
            names.filter(|name| index.named(name).is_empty()).count()
        };
        namings.min_by_key(unknown).unwrap_or_default()
    }

    fn name(&self, path: &str) -> String {
        match path.rsplit_once('.') {
            Some((stem, _)) if self.drop_extension => format!("{}{stem}", self.prefix),
            _ => format!("{}{path}", self.prefix),
        }
    }

    /// Names the sources and puts them in that order. A file that was given twice counts once, and
    /// so does one that lies there under two Unicode spellings of its name.
    pub(crate) fn apply(
        &self,
        sources: Vec<Source>,
        old: Option<&Index>,
    ) -> Result<Vec<Source>, Error> {
        let spelling = Spelling::of(old);
        let named = |source: Source| Source {
            name: spelling.spell(self.name(&source.name)),
            ..source
        };
        let mut sources: Vec<Source> = sources.into_iter().map(named).collect();
        sources.sort();
        sources.dedup_by(|a, b| a.name == b.name && are_one_file(a, b));
        match sources.windows(2).find(|pair| pair[0].name == pair[1].name) {
            Some(pair) => Err(Error::NameClash {
                name: pair[0].name.clone(),
                first: pair[0].path.clone(),
                second: pair[1].path.clone(),
            }),
            None => Ok(sources),
        }
    }
}

fn are_one_file(a: &Source, b: &Source) -> bool {
    let real = |source: &Source| source.path.canonicalize().ok();
    let spelled = |source: &Source| composed(&source.path.to_string_lossy()).into_owned();
    let bytes = |source: &Source| std::fs::read(&source.path).ok();
    (real(a).is_some() && real(a) == real(b)) || (spelled(a) == spelled(b) && bytes(a) == bytes(b))
}

/// Picks one of the Unicode spellings of a name: the index's if it has one, so that no reference
/// breaks, and otherwise the composed one.
pub(crate) struct Spelling<'a> {
    index: Option<&'a Index>,
    by_composed: HashMap<String, &'a str>,
}

impl<'a> Spelling<'a> {
    pub(crate) fn of(index: Option<&'a Index>) -> Self {
        let names = index.iter().flat_map(|index| &index.entries);
        let names = names
            .map(|entry| &*entry.name)
            .filter(|name| !name.is_ascii());
        Self {
            index,
            by_composed: names.map(|name| (composed(name).into(), name)).collect(),
        }
    }

    pub(crate) fn spell(&self, name: String) -> String {
        if name.is_ascii()
            || self
                .index
                .is_some_and(|index| !index.named(&name).is_empty())
        {
            return name;
        }
        let composed = composed(&name);
        let known = self.by_composed.get(&*composed);
        known.map_or_else(|| composed.into(), |&known| known.into())
    }
}
