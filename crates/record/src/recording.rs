//! Log files, being read.

use crate::{RecordError, RunHistory, memory};
use boxwise_engine::{Event, Identity};
use boxwise_log::{Damage, Header, LogReader};
use std::fmt;
use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};

/// Progress is reported once in this many pieces.
const PROGRESS_STRIDE: usize = 4096;

/// A log on disk whose header has been read. Its events can be streamed or loaded, once.
pub struct LogFile {
    path: PathBuf,
    length: u64,
    reader: LogReader<BufReader<File>>,
    progress: Box<dyn FnMut(u64)>,
}

/// What stopped the reading of a log before its end record. All that came before is sound.
#[derive(Debug)]
#[non_exhaustive]
pub struct Loss {
    /// The log.
    pub path: PathBuf,
    /// Where and why reading stopped.
    pub damage: Damage,
    /// How many placements came before, in all runs.
    pub intact: usize,
}

impl Loss {
    /// Whether the file only ends early, as when its writer was killed.
    pub fn is_cut(&self) -> bool {
        self.damage.flaw.is_cut()
    }
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            path,
            damage,
            intact,
        } = self;
        let plural = if *intact == 1 { "" } else { "s" };
        write!(
            f,
            "{}: {damage}; the intact part has {intact} piece{plural}",
            path.display()
        )
    }
}

impl LogFile {
    /// Opens the file and reads its header.
    pub fn open(path: &Path) -> Result<Self, RecordError> {
        let unreadable =
            |error: &dyn fmt::Display| RecordError::Unreadable(path.into(), error.to_string());
        let file = File::open(path).map_err(|error| unreadable(&error))?;
        let length = file.metadata().map_or(0, |metadata| metadata.len());
        let input = BufReader::with_capacity(1 << 16, file);
        let reader = LogReader::new(input).map_err(|error| unreadable(&error))?;
        Ok(Self {
            path: path.into(),
            length,
            reader,
            progress: Box::new(|_| ()),
        })
    }

    /// Leaves placements unchecked, for a caller that checks them by running them again.
    #[must_use]
    pub fn without_referee(self) -> Self {
        Self {
            reader: self.reader.without_referee(),
            ..self
        }
    }

    /// Has `progress` told now and then how many bytes are read.
    #[must_use]
    pub fn on_progress(self, progress: impl FnMut(u64) + 'static) -> Self {
        Self {
            progress: Box::new(progress),
            ..self
        }
    }

    /// The file's length in bytes.
    pub fn length(&self) -> u64 {
        self.length
    }

    /// The log's header.
    pub fn header(&self) -> &Header {
        self.reader.header()
    }

    /// Hands every intact event to `sink`, with the index of its run.
    pub fn play(mut self, mut sink: impl FnMut(usize, Event)) -> Result<Option<Loss>, RecordError> {
        let mut intact = 0_usize;
        while let Some(next) = self.reader.next() {
            let (run, event) = match next {
                Ok(next) => next,
                Err(damage) => {
                    return Ok(Some(Loss {
                        path: self.path,
                        damage,
                        intact,
                    }));
                }
            };
            intact += usize::from(matches!(event, Event::Placed { .. }));
            sink(run, event);
            if intact.is_multiple_of(PROGRESS_STRIDE) {
                memory::check_growing(intact)?;
                (self.progress)(self.reader.offset());
            }
        }
        Ok(None)
    }

    /// Reads every intact event into memory.
    pub fn load(self) -> Result<Recording, RecordError> {
        let (path, header) = (self.path.clone(), self.header().clone());
        let start = |identity: &Identity| RunHistory::new(identity.clone(), header.spacing);
        let mut runs: Vec<_> = header.algorithms.iter().map(start).collect();
        let loss = self.play(|run, event| runs[run].apply(event))?;
        for run in &mut runs {
            run.set_resumed_after(header.resumed_after());
        }
        Ok(Recording {
            path,
            header,
            runs,
            loss,
        })
    }
}

/// A log in memory: as much of it as is intact, with every placement checked by a referee.
#[derive(Debug)]
#[non_exhaustive]
pub struct Recording {
    /// The file that it came from.
    pub path: PathBuf,
    /// Its header.
    pub header: Header,
    /// One for each algorithm of the header; never none.
    pub runs: Vec<RunHistory>,
    /// Set if the log is damaged or unfinished.
    pub loss: Option<Loss>,
}

impl Recording {
    /// Opens and reads a log.
    pub fn load(path: &Path) -> Result<Self, RecordError> {
        LogFile::open(path)?.load()
    }

    /// The first of the runs that got furthest, whose pieces stand for the recording's.
    pub fn longest(&self) -> usize {
        let runs = (0..self.runs.len()).rev();
        runs.max_by_key(|&run| self.runs[run].len()).unwrap_or(0)
    }
}
