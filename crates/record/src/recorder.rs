use crate::system::sync;
use crate::{Destination, RecordError, Recording, RunHistory, write_whole};
use boxwise_engine::Event;
use boxwise_log::{Header, LogWriter};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// A log file being written as the run goes, or nothing at all.
///
/// It holds a lock on the file, so a second run cannot record over it even by force. What has been
/// [flushed](Self::flush) survives a kill, and readers then say that the log is unfinished.
#[derive(Debug, Default)]
pub struct Recorder(Option<(PathBuf, LogWriter<File>)>);

impl Recorder {
    /// Makes the file and writes its header.
    pub fn create(destination: &Destination, header: &Header) -> Result<Self, RecordError> {
        let Some((path, file)) = destination.claim()? else {
            return Ok(Self(None));
        };
        let writer = LogWriter::new(file, header).map_err(failed(&path))?;
        Ok(Self(Some((path, writer))))
    }

    /// Writes runs that are over, one for each of the header's algorithms, and returns the path. A
    /// log that is there already is replaced only by a whole one.
    pub fn save<'a>(
        destination: &Destination,
        header: &Header,
        runs: impl IntoIterator<Item = &'a RunHistory>,
    ) -> Result<Option<PathBuf>, RecordError> {
        let is_new = !matches!(destination, Destination::Exactly { force: true, .. });
        let path = match destination {
            Destination::Exactly { path, force: true } => path.clone(),
            // This takes the name, with an empty file.
            _ => match destination.claim()? {
                Some((path, _)) => path,
                None => return Ok(None),
            },
        };
        write_whole(&path, |output| {
            let mut writer = LogWriter::new(output, header)?;
            for (run, history) in runs.into_iter().enumerate() {
                history
                    .events()
                    .try_for_each(|event| writer.record(run, &event))?;
            }
            writer.finish().map(drop)
        })
        .inspect_err(|_| {
            if is_new {
                remove_if_empty(&path);
            }
        })?;
        Ok(Some(path))
    }

    /// The file, unless nothing is recorded.
    pub fn path(&self) -> Option<&Path> {
        self.0.as_ref().map(|(path, _)| path.as_path())
    }

    #[inline]
    fn with_writer(
        &mut self,
        write: impl FnOnce(&mut LogWriter<File>) -> io::Result<()>,
    ) -> Result<(), RecordError> {
        let Some((path, writer)) = &mut self.0 else {
            return Ok(());
        };
        write(writer).map_err(failed(path))
    }

    /// Adds an event of the run with this index in the header.
    #[inline]
    pub fn record(&mut self, run: usize, event: &Event) -> Result<(), RecordError> {
        self.with_writer(|writer| writer.record(run, event))
    }

    /// Hands every event so far to the system. Call it before showing them.
    pub fn flush(&mut self) -> Result<(), RecordError> {
        self.with_writer(LogWriter::flush)
    }

    /// Ends the log and returns its path. Nothing is recorded afterwards.
    pub fn finish(&mut self) -> Result<Option<PathBuf>, RecordError> {
        let Some((path, writer)) = self.0.take() else {
            return Ok(None);
        };
        writer
            .finish()
            .and_then(|file| sync(&file))
            .map_err(failed(&path))?;
        Ok(Some(path))
    }
}

fn failed(path: &Path) -> impl FnOnce(io::Error) -> RecordError {
    move |error| {
        remove_if_empty(path);
        RecordError::write_log(path)(error)
    }
}

/// Removes a log that failed before it held a piece. It is of no use, and would block the retry.
fn remove_if_empty(path: &Path) {
    const SURELY_HOLDS_A_PIECE: u64 = 8 << 20;
    let is_small = |found: fs::Metadata| found.is_file() && found.len() < SURELY_HOLDS_A_PIECE;
    let has_a_piece = |log: Recording| !log.runs.iter().all(RunHistory::is_empty);
    if path.symlink_metadata().is_ok_and(is_small) && !Recording::load(path).is_ok_and(has_a_piece)
    {
        // The error that brought us here is the one to report.
        let _ = fs::remove_file(path);
    }
}
