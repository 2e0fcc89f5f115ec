//! Splits a row into cells.
//!
//! A CSV library would not do: a row must be answered before the next byte is read, lists differ in
//! their separator from line to line, and an unclosed quote has to be an error instead of
//! swallowing rows.

use crate::input::measure::{TIMES, continues_a_number, factors, is_measure};
use crate::input::text::trim;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Character(char),
    /// Any run of spaces and tabs.
    Spaces,
    /// `|`, with one more at the start of a row and often at its end.
    Markdown,
}

impl Separator {
    pub const COMMA: Self = Self::Character(',');
    pub const SEMICOLON: Self = Self::Character(';');
    pub const TAB: Self = Self::Character('\t');
    /// The least likely to be inside a value comes first.
    pub const ALL: [Self; 5] = [
        Self::TAB,
        Self::SEMICOLON,
        Self::Character('|'),
        Self::COMMA,
        Self::Spaces,
    ];

    /// The separator that a line such as Excel's `sep=;` declares.
    pub fn declared_by(line: &str) -> Option<Self> {
        let (key, rest) = line.trim_start_matches(['"', ' ']).split_once('=')?;
        let mark = rest.chars().next().filter(char::is_ascii)?;
        // A spreadsheet that has saved the line again has quoted and padded it.
        let is_alone = rest
            .chars()
            .all(|next| next == mark || "\",; \t".contains(next));
        let separator = if mark == ' ' {
            Self::Spaces
        } else {
            Self::Character(mark)
        };
        (key.eq_ignore_ascii_case("sep") && is_alone && mark != '"').then_some(separator)
    }

    /// The separators to try: the declared one, or else all.
    pub fn choices(declared: &Option<Self>) -> &[Self] {
        declared.as_ref().map_or(&Self::ALL, std::slice::from_ref)
    }

    /// Where it first is in `text`, or else the length of that. Every separator is ASCII.
    #[inline]
    fn find_in(self, text: &str) -> usize {
        let marks = match self {
            Self::Character(mark) => [mark as u8; 2],
            Self::Markdown => [b'|'; 2],
            Self::Spaces => [b' ', b'\t'],
        };
        let found = text
            .bytes()
            .position(|byte| byte == marks[0] || byte == marks[1]);
        found.unwrap_or(text.len())
    }
}

/// The trimmed, unquoted cells of one row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cells {
    text: String,
    ends: Vec<usize>,
}

impl Cells {
    pub fn of(line: &str, separator: Separator) -> Self {
        let mut cells = Self::default();
        cells.split(line, separator);
        cells
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// A cell, or nothing beyond the last.
    #[inline]
    pub fn get(&self, index: usize) -> &str {
        let start = index
            .checked_sub(1)
            .and_then(|before| self.ends.get(before))
            .copied()
            .unwrap_or(0);
        self.ends
            .get(index)
            .map_or("", |&end| &self.text[start..end])
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.get(index))
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
    }

    #[inline]
    pub fn push(&mut self, cell: &str) {
        self.text.push_str(trim(cell));
        self.ends.push(self.text.len());
    }

    /// Replaces the cells by those of `line`. False if it ends inside quotes.
    pub fn split(&mut self, line: &str, separator: Separator) -> bool {
        self.clear();
        let mut rest = match separator {
            Separator::Spaces => trim(line),
            Separator::Markdown => {
                let inner = trim(line).strip_prefix('|').unwrap_or(trim(line));
                inner.strip_suffix('|').unwrap_or(inner)
            }
            Separator::Character(_) => line,
        };
        loop {
            rest = rest.trim_start_matches(|next| {
                next == ' ' || (next == '\t' && separator != Separator::TAB)
            });
            let mut end = separator.find_in(rest);
            let mut inside = None;
            if let Some(opened) = rest.strip_prefix('"') {
                let Some(length) = quoted_length(opened) else {
                    return false;
                };
                let after = &opened[length + 1..];
                let gap = separator.find_in(after);
                if trim(&after[..gap]).is_empty() {
                    (inside, end) = (Some(&opened[..length]), rest.len() - after.len() + gap);
                } else if opened[..length].contains(['\n', '\r']) {
                    // Two stray quotes on different rows: they must not join those rows.
                    return false;
                }
            }
            match inside {
                Some(inside) if inside.contains('"') => self.push(&inside.replace("\"\"", "\"")),
                _ => self.push(inside.unwrap_or(&rest[..end])),
            }
            match rest.get(end + 1..) {
                Some(after) => rest = after,
                None => return true,
            }
        }
    }

    /// Splits `3x2` in two, and drops the sign from `3 x 2` and the cells that are empty.
    pub fn split_products(&mut self) {
        let whole = std::mem::take(self);
        for (index, cell) in whole.iter().enumerate() {
            let factors = || factors(cell).filter(|factor| !factor.is_empty());
            let is_open =
                cell.ends_with(TIMES) && !factors().last().is_some_and(|last| cell.ends_with(last));
            let leads_on = !is_open || index + 1 < whole.len();
            let follows_on = !cell.starts_with(TIMES) || index > 0;
            if leads_on && follows_on && factors().all(is_measure) {
                factors().for_each(|factor| self.push(factor));
            } else {
                self.push(cell);
            }
        }
    }

    /// Makes one cell again of `720 mm` and of `23 1/2`, which spaces have parted.
    pub fn join_measures(&mut self) {
        let words = std::mem::take(self);
        for word in words.iter() {
            if self.text.ends_with(char::is_numeric) && continues_a_number(word) {
                self.ends.pop();
                self.text.push(' ');
            }
            self.push(word);
        }
    }
}

/// How far the closing quote is from the start of `text`, which follows an opening one.
fn quoted_length(text: &str) -> Option<usize> {
    let mut length = 0;
    loop {
        length += text[length..].find('"')?;
        if !text[length + 1..].starts_with('"') {
            return Some(length);
        }
        length += 2;
    }
}
