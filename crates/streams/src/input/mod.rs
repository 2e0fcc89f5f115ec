//! One reader for files and standard input.

/// Why an input cannot be read.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct InputError(String);
