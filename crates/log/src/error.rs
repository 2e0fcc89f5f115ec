use std::io;

/// Why a log cannot be read at all.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum OpenError {
    /// The file does not start as a log does.
    #[error("this is not a boxwise log, or its header is damaged")]
    NotALog,
    /// A later release wrote it.
    #[error("this log has format version {0}, newer than the {max} that this release reads; upgrade boxwise", max = crate::FORMAT_VERSION)]
    Newer(u16),
    /// The header is cut or changed.
    #[error("the log's header is unreadable: {0}")]
    Header(Flaw),
}

/// Where and why reading stopped early. Everything before it is intact.
#[derive(Debug, thiserror::Error)]
#[error("the log is {} at byte {offset}: {flaw}", if flaw.is_cut() { "unfinished" } else { "damaged" })]
#[non_exhaustive]
pub struct Damage {
    /// The start of the frame that cannot be used.
    pub offset: u64,
    /// What is wrong there.
    pub flaw: Flaw,
}

/// What is wrong with a frame.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw {
    /// The file ends between frames, with no end record.
    #[error("it has no end record")]
    NoEnd,
    /// The file ends inside a frame.
    #[error("it is cut short inside a frame")]
    Cut,
    /// A frame is longer than any that a writer makes, or runs past the end record.
    #[error("a frame has an impossible length")]
    Length,
    /// A frame's bytes are not those that were written.
    #[error("a frame's checksum does not match")]
    Checksum,
    /// A frame has the right checksum, but no writer would make it.
    #[error("{0}")]
    Invalid(String),
    /// The system could not read the file.
    #[error("{0}")]
    Io(#[from] io::Error),
}

impl Flaw {
    /// Whether the file only ends early, as when its writer was killed.
    pub fn is_cut(&self) -> bool {
        matches!(self, Self::NoEnd | Self::Cut)
    }

    pub(crate) fn invalid(what: impl ToString) -> Self {
        Self::Invalid(what.to_string())
    }
}
