//! Fields that people or other tools added to an index, and how versions of them are merged.

use crate::{Error, Note};
use serde::de::{Error as _, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::Path;

/// Fields that we do not manage. They are written back as they are.
pub(crate) type Extra = BTreeMap<String, Value>;

/// Phaser's field for a second image with the layout of a page.
pub(crate) const NORMAL_MAP: &str = "normalMap";

/// Where a page's second `animations` is held while it is read, if it contradicts the first.
const SECOND_ANIMATIONS: &str = "animations\0";

/// A page's own fields.
#[derive(Clone, Default)]
pub(crate) struct PageFields {
    /// Those beside `frames`.
    pub(crate) top: Extra,
    /// Those within `meta`.
    pub(crate) meta: Extra,
}

impl PageFields {
    /// Takes the lists of names out of `animations`. Anything else in there stays a mere field.
    pub(super) fn take_animations(&mut self) -> Vec<(String, Vec<String>)> {
        let second = self.top.remove(SECOND_ANIMATIONS);
        let mut lists = Vec::from_iter(second.as_ref().and_then(as_lists).unwrap_or_default());
        let Some(Value::Object(all)) = self.top.get_mut("animations") else {
            return lists;
        };
        all.retain(|name, value| match Vec::<String>::deserialize(&*value) {
            Ok(frames) if !frames.is_empty() => {
                lists.push((name.clone(), frames));
                false
            }
            _ => true,
        });
        if all.is_empty() && !lists.is_empty() {
            self.top.remove("animations");
        }
        lists
    }

    /// Takes over the fields of a page that is dropped, and says which of them it cannot take.
    pub(crate) fn absorb(&mut self, dropped: &Self, file: &str) -> Option<Note> {
        let mut left = Extra::new();
        for (own, others) in [
            (&mut self.top, &dropped.top),
            (&mut self.meta, &dropped.meta),
        ] {
            for (key, value) in others.iter().filter(|(key, _)| *key != "scale") {
                match merge_value(None, &[own.get(key), Some(value)]) {
                    Ok(Some(both)) if key != NORMAL_MAP => own.insert(key.clone(), both),
                    _ => left.insert(key.clone(), value.clone()),
                };
            }
        }
        Note::fields_dropped(file, left)
    }
}

fn as_lists(animations: &Value) -> Option<BTreeMap<String, Vec<String>>> {
    BTreeMap::deserialize(animations).ok()
}

impl Note {
    pub(crate) fn fields_dropped(owner: &str, fields: Extra) -> Option<Self> {
        (!fields.is_empty()).then(|| Self::FieldsDropped {
            owner: owner.into(),
            fields: Value::from_iter(fields).to_string(),
        })
    }
}

/// Two different edits of one field.
pub(crate) struct Clash {
    /// The keys that lead to the field, with dots between them.
    pub(crate) field: String,
    /// The two values. `None` is a field that was deleted.
    pub(crate) values: [Option<Value>; 2],
}

impl Clash {
    /// The error for a field of `owner`, which is in the file at `path`.
    pub(crate) fn in_file(self, path: &Path, owner: &str) -> Error {
        let shown = |value: Option<Value>| value.map_or("deleted it".into(), |it| it.to_string());
        let [ours, theirs] = self.values.map(shown);
        Error::Conflict {
            path: path.into(),
            field: format!("{:?} of {owner}", self.field),
            ours,
            theirs,
        }
    }
}

/// The ancestor's fields, with every change that any of the versions made to them.
pub(crate) fn merge_fields(ancestor: &Extra, versions: &[&Extra]) -> Result<Extra, Clash> {
    let keys: BTreeSet<&String> = versions.iter().flat_map(|fields| fields.keys()).collect();
    let mut merged = Extra::new();
    for key in keys {
        let values: Vec<_> = versions.iter().map(|fields| fields.get(key)).collect();
        let value = merge_value(ancestor.get(key), &values).map_err(|clash| clash.within(key))?;
        merged.extend(value.map(|value| (key.clone(), value)));
    }
    Ok(merged)
}

impl Clash {
    fn within(mut self, key: &str) -> Self {
        let dot = if self.field.is_empty() { "" } else { "." };
        self.field = format!("{key}{dot}{}", self.field);
        self
    }
}

fn merge_value(
    ancestor: Option<&Value>,
    versions: &[Option<&Value>],
) -> Result<Option<Value>, Clash> {
    let mut edits = Vec::new();
    for &version in versions {
        if version != ancestor && !edits.contains(&version) {
            edits.push(version);
        }
    }
    let [first, second, ..] = edits[..] else {
        return Ok(edits.first().unwrap_or(&ancestor).cloned());
    };
    // Objects merge key by key. A point or a rectangle is one value, though: one side's x with the
    // other's y is what nobody chose.
    let members = |value: Option<&Value>| {
        let object = value?
            .as_object()
            .filter(|object| !object.contains_key("x"))?;
        Some(object.clone().into_iter().collect::<Extra>())
    };
    let Some(objects) = edits
        .iter()
        .map(|&edit| members(edit))
        .collect::<Option<Vec<_>>>()
    else {
        return Err(Clash {
            field: String::new(),
            values: [first.cloned(), second.cloned()],
        });
    };
    let objects: Vec<&Extra> = objects.iter().collect();
    let merged = merge_fields(&members(ancestor).unwrap_or_default(), &objects)?;
    Ok(Some(Value::from_iter(merged)))
}

/// Reads fields, and merges any that is there twice. That happens when two branches add the same
/// key on different lines, and a plain reader would keep only the last.
pub(super) fn without_repeats<'de, D: Deserializer<'de>>(from: D) -> Result<Extra, D::Error> {
    from.deserialize_map(Unrepeated::<false>(Value::Null))
        .map(Unrepeated::into_fields)
}

/// Like [`without_repeats`], for the fields beside `frames`. When a branch rewrites all frames, git
/// can keep each side's `animations`, and their lists are then versions to be merged.
pub(super) fn top_without_repeats<'de, D: Deserializer<'de>>(from: D) -> Result<Extra, D::Error> {
    from.deserialize_map(Unrepeated::<true>(Value::Null))
        .map(Unrepeated::into_fields)
}

/// A value in which no key was lost to another of the same name.
struct Unrepeated<const IS_TOP: bool = false>(Value);

impl<const IS_TOP: bool> Unrepeated<IS_TOP> {
    fn into_fields(self) -> Extra {
        match self.0 {
            Value::Object(fields) => fields.into_iter().collect(),
            _ => Extra::new(),
        }
    }
}

impl<'de> Deserialize<'de> for Unrepeated {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self(Value::Null))
    }
}

macro_rules! visit_as_value {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E>(self, value: $type) -> Result<Self, E> {
            Ok(Self(value.into()))
        }
    )*};
}

impl<'de, const IS_TOP: bool> Visitor<'de> for Unrepeated<IS_TOP> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a JSON value")
    }

    visit_as_value!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_unit<E>(self) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        let mut values = Vec::new();
        while let Some(Unrepeated(value)) = items.next_element::<Unrepeated>()? {
            values.push(value);
        }
        Ok(Self(values.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self, A::Error> {
        let mut object = serde_json::Map::new();
        while let Some((mut key, Unrepeated(mut value))) =
            members.next_entry::<String, Unrepeated>()?
        {
            let clashes = |earlier| merge_value(None, &[Some(earlier), Some(&value)]).is_err();
            if IS_TOP
                && key == "animations"
                && object.get(&key).is_some_and(clashes)
                && as_lists(&value).is_some()
            {
                key = SECOND_ANIMATIONS.into();
            }
            if let Some(earlier) = object.get(&key) {
                let both = merge_value(None, &[Some(earlier), Some(&value)]).map_err(|clash| {
                    let field = clash.within(&key).field;
                    A::Error::custom(format!("{field:?} is there twice, with different values"))
                })?;
                value = both.unwrap_or_default();
            }
            object.insert(key, value);
        }
        Ok(Self(object.into()))
    }
}
