//! The patterns of `--exclude`.

use crate::Error;
use crate::names::composed;
use glob::{MatchOptions, Pattern};
use std::cell::Cell;
use std::path::Path;

/// Patterns that work as in `.gitignore`: one without a slash matches a file or folder of that name
/// at any depth, and one with a slash matches a path from the top of the folder.
pub(crate) struct Exclusions(Vec<Exclusion>);

struct Exclusion {
    text: String,
    pattern: Pattern,
    has_matched: Cell<bool>,
}

impl Exclusions {
    pub(crate) fn new(texts: &[String]) -> Result<Self, Error> {
        let parse = |text: &String| {
            let path = composed(text.trim_end_matches('/'));
            let whole = match path.contains('/') {
                true => path.trim_start_matches("./").trim_start_matches('/').into(),
                false => format!("**/{path}"),
            };
            let pattern = Pattern::new(&whole).map_err(|error| {
                Error::BadRequest(format!("--exclude {text:?} is no pattern: {}", error.msg))
            })?;
            Ok(Exclusion {
                text: text.clone(),
                pattern,
                has_matched: Cell::new(false),
            })
        };
        texts.iter().map(parse).collect::<Result<_, _>>().map(Self)
    }

    /// Whether to leave out the file or folder with this path within its folder.
    pub(super) fn cover(&self, path: &Path) -> bool {
        if self.0.is_empty() {
            return false;
        }
        let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
        let path = parts.join("/");
        let path = composed(&path);
        let options = MatchOptions {
            require_literal_separator: true,
            ..MatchOptions::new()
        };
        let mut is_covered = false;
        for exclusion in &self.0 {
            if exclusion.pattern.matches_with(&path, options) {
                exclusion.has_matched.set(true);
                is_covered = true;
            }
        }
        is_covered
    }

    /// The patterns that have matched nothing so far.
    pub(crate) fn unused(&self) -> impl Iterator<Item = String> {
        let unused = self.0.iter().filter(|it| !it.has_matched.get());
        unused.map(|it| it.text.clone())
    }
}
