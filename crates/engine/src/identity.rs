//! What a log says of an algorithm.

use crate::exec::{command, declarations};
use boxwise_core::{Guarantee, Objective, Rotation, registry};
use std::collections::BTreeMap;
use std::fmt;

pub(crate) const EXEC: &str = "exec:";
const PERSON: &str = "you";

/// Facts that a log keeps as keys and values. A reader ignores the keys that it does not know.
pub type Notes = BTreeMap<String, String>;

/// The keys of the notes that the engine reads. They are stored in logs, so they never change.
pub(crate) mod note {
    pub const CUSTOM: &str = "custom";
    pub const NAME: &str = "name";
    pub const OBJECTIVE: &str = "objective";
    pub const ROTATES: &str = "rotates";
    pub const GUARANTEE: &str = "guarantee";
    pub const SHAPES: &str = "shapes";
    pub const CONTAINERS: &str = "containers";
    pub const OVERLAY: &str = "overlay";
    pub const RESTARTS: &str = "restarts";
}

/// What a log says of an algorithm: enough to find it again, but never to start a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// A plugin's name, or `exec:COMMAND`.
    pub name: String,
    /// The plugin's version; empty for a program.
    pub version: String,
    /// The options set, as `(key, value)`.
    pub options: Vec<(String, String)>,
    /// Whether it may turn pieces.
    pub rotation: Rotation,
    /// A program's declarations, and whatever else is noted of its run.
    pub notes: Notes,
}

impl Identity {
    /// An identity from its parts.
    pub fn new(
        name: String,
        version: String,
        options: Vec<(String, String)>,
        rotation: Rotation,
    ) -> Self {
        Self {
            name,
            version,
            options,
            rotation,
            notes: Notes::new(),
        }
    }

    /// The identity of a packer that is neither a plugin nor a program, such as a person.
    pub fn custom(name: &str, rotation: Rotation) -> Self {
        let mut identity = Self::new(name.into(), String::new(), Vec::new(), rotation);
        identity.notes.insert(note::CUSTOM.into(), String::new());
        identity
    }

    /// The identity of the person at the screen.
    pub fn person(rotation: Rotation) -> Self {
        Self::custom(PERSON, rotation)
    }

    /// Whether this is the [person](Self::person).
    pub fn is_person(&self) -> bool {
        self.is_custom() && self.name == PERSON
    }

    /// Whether this is an `exec:` program.
    pub fn is_program(&self) -> bool {
        self.name.starts_with(EXEC)
    }

    /// Whether this is a [custom](Self::custom) packer.
    pub fn is_custom(&self) -> bool {
        self.declares(note::CUSTOM)
    }

    /// Whether its code is outside the registry, so that a log alone cannot run it again.
    pub fn is_external(&self) -> bool {
        self.is_program() || self.is_custom()
    }

    /// Whether the two are equal, apart from their notes.
    pub fn is_same_algorithm(&self, other: &Self) -> bool {
        self.name == other.name
            && self.version == other.version
            && self.options == other.options
            && self.rotation == other.rotation
    }

    /// A short name for people. `exec:python3 ideas/greedy.py -k 2` is "greedy.py -k 2", or
    /// "greedy -k 2" if it declares that name. A plugin is called what `--algo` calls it.
    pub fn label(&self) -> String {
        let declared = self.notes.get(note::NAME);
        match command::from_script_on(&self.name) {
            Some(mut words) => {
                let file = command::file_name(&words[0]);
                words[0] = declared.map_or(file, String::as_str).into();
                words.join(" ")
            }
            None => declared.cloned().unwrap_or_else(|| self.to_string()),
        }
    }

    /// The [`label`](Self::label) of each. Programs that would share one are told apart by the
    /// paths of their scripts.
    pub fn labels<'a>(all: impl IntoIterator<Item = &'a Self>) -> Vec<String> {
        let all: Vec<_> = all.into_iter().map(|each| (each, each.label())).collect();
        let distinct = |(identity, label): &(&Self, String)| {
            let clashes = |(other, its_label): &(&Self, String)| {
                its_label == label && other.name != identity.name
            };
            command::from_script_on(&identity.name)
                .filter(|_| all.iter().any(clashes))
                .map_or_else(|| label.clone(), |words| words.join(" "))
        };
        all.iter().map(distinct).collect()
    }

    /// The guarantee that a program claims for itself. Nothing proves it.
    pub fn claim(&self) -> Option<Guarantee> {
        declarations::claim(&self.notes)
    }

    pub(crate) fn declared_objective(&self) -> Objective {
        declarations::objective(&self.notes).unwrap_or(Objective::Perimeter)
    }

    pub(crate) fn declares(&self, key: &str) -> bool {
        self.notes.contains_key(key)
    }
}

/// Prints the form that `--algo` takes, with `@VERSION` unless the bare name means this version.
impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        let is_older =
            registry::find(&self.name).is_ok_and(|newest| newest.version != self.version);
        if is_older && !self.is_custom() {
            write!(f, "@{}", self.version)?;
        }
        for (index, (key, value)) in self.options.iter().enumerate() {
            write!(f, "{}{key}={value}", if index == 0 { ':' } else { ',' })?;
        }
        Ok(())
    }
}
