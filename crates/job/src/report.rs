//! How a job tells its client what is going on, and how the client stops it.

use boxwise_export::text::printable;
use boxwise_record::Interval;
use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// How much a [`Notice`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Level {
    /// It is good to know.
    Note,
    /// The result may not be what was meant.
    Warning,
    /// A damaged or unfinished log was read only up to the damage.
    Damage,
}

/// Something that the user should read, although the job goes on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notice {
    /// How much it matters.
    pub level: Level,
    /// One line, safe to print.
    pub text: String,
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = match self.level {
            Level::Note => "note",
            Level::Warning | Level::Damage => "warning",
        };
        write!(f, "{level}: {}", self.text)
    }
}

/// How far the job's present stage has got.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Progress {
    /// So many bytes of a log are read, of so many.
    Reading(u64, u64),
    /// So many pieces are placed, of so many if that is known.
    Packing(usize, Option<usize>),
    /// So many runs of a comparison are over, of so many.
    Comparing(usize, usize),
    /// The offline search knows this of OPT.
    Searching(Interval),
    /// A hunt or an attack has got this far.
    Hunting(crate::HuntProgress),
    /// The stage is over.
    Done,
}

/// Hears from a job while it works, on any of the job's threads.
pub trait Listener: Send + Sync {
    /// Called for each notice as it arises. A job that succeeds also returns them all.
    fn notice(&self, _notice: &Notice) {}

    /// Called now and then during a long stage.
    fn progress(&self, _progress: Progress) {}
}

/// A job's line to its client. Clones share it.
#[derive(Clone, Default)]
pub struct Reporter {
    notices: Arc<Mutex<Vec<Notice>>>,
    pub(crate) listener: Option<Arc<dyn Listener>>,
    pub(crate) cancel: Arc<AtomicBool>,
}

impl Reporter {
    /// A line on which this listener hears everything at once.
    pub fn to(listener: Arc<dyn Listener>) -> Self {
        Self {
            listener: Some(listener),
            ..Self::default()
        }
    }

    fn kept(&self) -> MutexGuard<'_, Vec<Notice>> {
        self.notices.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A notice is given once, however many runs meet its cause.
    pub fn tell(&self, level: Level, text: impl fmt::Display) {
        let text = printable(&text.to_string()).into_owned();
        let notice = Notice { level, text };
        let mut kept = self.kept();
        if kept.contains(&notice) {
            return;
        }
        kept.push(notice.clone());
        drop(kept);
        if let Some(listener) = &self.listener {
            listener.notice(&notice);
        }
    }

    /// Tells something that is good to know.
    pub fn note(&self, text: impl fmt::Display) {
        self.tell(Level::Note, text);
    }

    /// Passes on what a reader or a picture has to say. Those mark a warning by its first word.
    pub fn notes(&self, texts: impl IntoIterator<Item: fmt::Display>) {
        for text in texts {
            match text.to_string().strip_prefix("warning: ") {
                Some(warning) => self.warn(warning),
                None => self.note(text),
            }
        }
    }

    /// Tells that the result may not be what was meant.
    pub fn warn(&self, text: impl fmt::Display) {
        self.tell(Level::Warning, text);
    }

    /// All that has been told.
    pub fn notices(&self) -> Vec<Notice> {
        self.kept().clone()
    }

    /// Tells the listener how far the work has got.
    pub fn progress(&self, progress: Progress) {
        if let Some(listener) = &self.listener {
            listener.progress(progress);
        }
    }

    /// Whether the client wants the job to stop.
    #[inline]
    pub fn is_cancelled(&self) -> bool {
        self.cancel.load(Ordering::Relaxed)
    }
}

impl fmt::Debug for Reporter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.kept().iter()).finish()
    }
}
