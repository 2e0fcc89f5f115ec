//! The one error of every job and command.

use boxwise_core::InputError;
use boxwise_core::registry::RegistryError;
use boxwise_engine::StartError;
use boxwise_hunt::TooManyDigits;
use boxwise_record::memory::OutOfMemory;
use boxwise_record::{Loss, RecordError};
use std::path::Path;
use std::{fmt, io};

/// What a step of a job comes to.
pub type Outcome<T = ()> = Result<T, Error>;

/// Why a job did not succeed. It prints as the message that `tui` would show.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Bad usage or input.
    Usage(String),
    /// No linked plugin has the name.
    UnknownAlgorithm(String),
    /// A bad placement, a mismatch, or I/O.
    Failed(String),
    /// A damaged or unfinished log was read up to the damage.
    Damaged(String),
    /// The job's [flag](crate::Job::cancelled_by) was raised.
    Cancelled,
    /// The reader of the output has seen enough, which a command takes as success.
    PipeClosed,
    /// A signal ended the screen.
    #[doc(hidden)]
    Signal(i32),
}

impl Error {
    #[doc(hidden)]
    pub fn cannot_write(path: &Path, error: impl fmt::Display) -> Self {
        Self::Failed(format!("cannot write {}: {error}", path.display()))
    }

    /// The exit of a command that has used the intact part of a log.
    #[doc(hidden)]
    pub fn after(loss: Option<Loss>) -> Outcome {
        loss.map_or(Ok(()), |loss| Err(Self::Damaged(loss.to_string())))
    }

    /// What went wrong. There is nothing to say of a job that was stopped on purpose.
    pub fn message(&self) -> Option<&str> {
        match self {
            Self::Usage(message)
            | Self::UnknownAlgorithm(message)
            | Self::Failed(message)
            | Self::Damaged(message) => Some(message),
            Self::Cancelled | Self::PipeClosed | Self::Signal(_) => None,
        }
    }

    /// The status with which `tui` exits.
    pub fn exit_status(&self) -> u8 {
        match self {
            Self::PipeClosed => 0,
            Self::Failed(_) => 1,
            Self::Usage(_) | Self::UnknownAlgorithm(_) => 2,
            Self::Damaged(_) => 3,
            Self::Cancelled => 130,
            Self::Signal(number) => 128 + *number as u8,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().unwrap_or("the job was stopped"))
    }
}

impl std::error::Error for Error {}

/// For errors of standard output. Errors of named files name the file.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::PipeClosed,
            io::ErrorKind::Other => Self::Failed(error.to_string()),
            _ => Self::Failed(format!("cannot write the output: {error}")),
        }
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        if error.is_io() {
            Self::Failed(error.to_string())
        } else {
            Self::Usage(error.to_string())
        }
    }
}

impl From<StartError> for Error {
    fn from(error: StartError) -> Self {
        match error {
            StartError::Panicked(..)
            | StartError::Program(..)
            | StartError::Registry(RegistryError::Duplicate { .. }) => {
                Self::Failed(error.to_string())
            }
            _ => Self::Usage(error.to_string()),
        }
    }
}

impl From<RegistryError> for Error {
    fn from(error: RegistryError) -> Self {
        StartError::from(error).into()
    }
}

impl From<TooManyDigits> for Error {
    fn from(error: TooManyDigits) -> Self {
        Self::Usage(error.to_string())
    }
}

impl From<OutOfMemory> for Error {
    fn from(error: OutOfMemory) -> Self {
        Self::Usage(error.to_string())
    }
}

impl From<RecordError> for Error {
    fn from(error: RecordError) -> Self {
        match error {
            RecordError::Start(error) => error.into(),
            RecordError::Input(error) => error.into(),
            RecordError::Memory(error) => error.into(),
            RecordError::Unreadable(..) | RecordError::Exists(_) | RecordError::Busy(_) => {
                Self::Usage(error.to_string())
            }
            RecordError::PastLost(message) => Self::Damaged(message),
            _ => Self::Failed(error.to_string()),
        }
    }
}

/// "; did you mean X?" if one of `known` is close to `typed`.
pub(crate) fn suggestion<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let typed = typed.to_lowercase();
    let scored = known
        .into_iter()
        .map(|name| (strsim::jaro_winkler(&typed, name), name));
    let best = scored
        .filter(|(score, _)| *score > 0.75)
        .max_by(|a, b| a.0.total_cmp(&b.0));
    best.map_or(".".into(), |(_, name)| format!("; did you mean {name}?"))
}
