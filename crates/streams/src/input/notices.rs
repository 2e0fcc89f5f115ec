//! What the user should know about how an input was read.
//!
//! A notice says what was skipped or assumed. A warning is a notice that the pieces may well be
//! wrong; its text starts with `warning: `.

use super::error::InputError;
use std::collections::BTreeMap;

/// How many notices of one kind are spelled out. The rest are counted.
const SPELLED_OUT: usize = 3;
const WARNING: &str = "warning: ";

#[derive(Default)]
pub struct Notices {
    /// Each with what its text starts with. They are placed and escaped as errors are.
    waiting: Vec<(&'static str, InputError)>,
    counts: BTreeMap<&'static str, usize>,
}

impl Notices {
    pub fn add(&mut self, text: String) {
        self.waiting.push(("", InputError::new(text)));
    }

    pub fn add_at(&mut self, line: u64, text: String) {
        self.waiting.push(("", InputError::at(line, text)));
    }

    pub fn warn(&mut self, text: String) {
        self.waiting.push((WARNING, InputError::new(text)));
    }

    pub fn warn_at(&mut self, line: u64, text: String) {
        self.waiting.push((WARNING, InputError::at(line, text)));
    }

    /// Adds a notice that many rows may cause. `kind` completes "and 5 more ...".
    pub fn add_repeating(&mut self, kind: &'static str, line: u64, text: impl FnOnce() -> String) {
        if self.count(kind) <= SPELLED_OUT {
            self.add_at(line, text());
        }
    }

    /// The same for a warning.
    pub fn warn_repeating(&mut self, kind: &'static str, line: u64, text: impl FnOnce() -> String) {
        if self.count(kind) <= SPELLED_OUT {
            self.warn_at(line, text());
        }
    }

    /// Adds a notice the first time that its `kind` comes up.
    pub fn add_once(&mut self, kind: &'static str, line: u64, text: impl FnOnce() -> String) {
        if self.counts.insert(kind, 1).is_none() {
            self.add_at(line, text());
        }
    }

    /// Counts one more of this kind, and says how many there have been.
    fn count(&mut self, kind: &'static str) -> usize {
        let count = self.counts.entry(kind).or_default();
        *count += 1;
        *count
    }

    /// Says how many notices were only counted.
    pub fn finish(&mut self) {
        for (kind, count) in std::mem::take(&mut self.counts) {
            if count > SPELLED_OUT {
                self.add(format!("and {} more {kind}", count - SPELLED_OUT));
            }
        }
    }

    pub fn take(&mut self, file: &str) -> Vec<String> {
        self.waiting
            .drain(..)
            .map(|(start, notice)| format!("{start}{}", notice.in_file(file)))
            .collect()
    }
}
