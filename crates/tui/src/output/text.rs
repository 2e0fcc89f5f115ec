//! Words and numbers for people.

pub use boxwise_export::text::*;

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

/// Writes one line to standard error.
pub fn say(line: impl Display) {
    // With standard error gone, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{}", printable(&line.to_string()));
}

/// A path as it can be pasted into a shell.
pub fn quoted(path: &Path) -> String {
    boxwise_engine::quote_argument(&path.to_string_lossy())
}
