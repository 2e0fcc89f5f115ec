//! Splits a file with conflict markers into the texts of its two sides.

use super::{bad_index, read_text};
use crate::Error;
use std::path::Path;

/// Markers are at least this long. Git can be set to write longer ones.
const LEAST_MARKER: usize = 7;

/// A file's text as each side of a merge has it. What merged cleanly is in both.
pub(crate) struct Versions {
    /// One text, or for a file in conflict ours and then theirs.
    sides: Vec<String>,
    /// The ancestor's text, if the markers are of git's `diff3` style and so include it.
    pub(crate) ancestor: Option<String>,
}

/// Whose lines are being read. The numbers are those of the three texts.
#[derive(Clone, Copy, PartialEq)]
enum Section {
    Ours = 0,
    Theirs = 1,
    Ancestor = 2,
    Common,
}

impl Versions {
    pub(crate) fn read(path: &Path) -> Result<Self, Error> {
        Self::split(read_text(path)?).map_err(|line| {
            bad_index(
                path,
                format!("line {line} starts a merge conflict that has no end"),
            )
        })
    }

    /// Fails with the number of the line that starts a conflict whose markers are incomplete.
    pub(crate) fn split(text: String) -> Result<Self, usize> {
        if !text.lines().any(|line| marker(line, '<').is_some()) {
            return Ok(Self {
                sides: vec![text],
                ancestor: None,
            });
        }
        let mut texts: [String; 3] = Default::default();
        let mut section = Section::Common;
        let mut has_ancestor = false;
        // A conflict can hold the longer markers of an earlier one, which are then mere text.
        let (mut start, mut length) = (0, None);
        for (number, line) in (1..).zip(text.lines()) {
            let is = |sign| marker(line, sign) == length;
            let before = section;
            section = match section {
                Section::Common if marker(line, '<').is_some() => {
                    (start, length) = (number, marker(line, '<'));
                    Section::Ours
                }
                Section::Ours if is('|') => Section::Ancestor,
                Section::Ours | Section::Ancestor if is('=') => Section::Theirs,
                Section::Theirs if is('>') => Section::Common,
                same => same,
            };
            has_ancestor |= section == Section::Ancestor;
            for (owner, text) in texts.iter_mut().enumerate() {
                if section == before && (section == Section::Common || section as usize == owner) {
                    text.push_str(line);
                }
                // Every text keeps all lines, if only as empty ones, for the numbers in errors.
                text.push('\n');
            }
        }
        let [ours, theirs, ancestor] = texts;
        match section {
            Section::Common => Ok(Self {
                sides: vec![ours, theirs],
                ancestor: has_ancestor.then_some(ancestor),
            }),
            _ => Err(start),
        }
    }

    pub(crate) fn is_conflict(&self) -> bool {
        self.sides.len() > 1
    }

    /// Ours for 0, and theirs for 1.
    pub(crate) fn side(&self, side: usize) -> &str {
        self.sides.get(side).unwrap_or(&self.sides[0])
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = &str> {
        self.sides.iter().map(String::as_str)
    }
}

/// The length of the marker of this sign that starts the line. No line of JSON starts with one.
fn marker(line: &str, sign: char) -> Option<usize> {
    let length = line.len() - line.trim_start_matches(sign).len();
    (length >= LEAST_MARKER).then_some(length)
}
