//! Where a run's events go: to the log first, and only then to the reader of its rows.

use super::plan::Plan;
use crate::source::stock;
use crate::{Error, Job, Outcome};
use boxwise_engine::Event;
use boxwise_export::{Presentation, Rows};
use boxwise_record::{Destination, RecordError, Recorder, RunHistory};
use boxwise_streams::input::Stock;
use std::cell::RefCell;
use std::io::{self, ErrorKind, Read, Write};
use std::path::PathBuf;
use std::rc::Rc;

/// When nobody reads the rows any more, standard input is read so many more times. That completes
/// the files of a short list, and still ends an endless one.
const READS_AFTER_CLOSE: usize = 4;

/// What the outlet shares with the writer of the rows.
#[derive(Default)]
struct Shared {
    recorder: Recorder,
    /// Whether a log or a picture was asked for, which is then worth finishing without a reader.
    has_files: bool,
    is_pipe_closed: bool,
    reads_since_close: usize,
    /// The first error of output. It may arise inside a read, where it would pass for one of input.
    error: Option<Error>,
}

impl Shared {
    fn stop(&mut self, error: impl Into<Error>) -> io::Error {
        self.error.get_or_insert(error.into());
        io::Error::other("the output failed")
    }

    fn flush_log(&mut self) -> io::Result<()> {
        self.recorder.flush().map_err(|error| self.stop(error))
    }
}

/// Flushes the log before each write, so a kill loses nothing that was printed.
struct AfterLog {
    shared: Rc<RefCell<Shared>>,
    output: Box<dyn Write>,
}

impl Write for AfterLog {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut shared = self.shared.borrow_mut();
        shared.flush_log()?;
        match self
            .output
            .write_all(bytes)
            .and_then(|()| self.output.flush())
        {
            Err(error) if shared.has_files && error.kind() == ErrorKind::BrokenPipe => {
                shared.is_pipe_closed = true;
            }
            Err(error) => return Err(shared.stop(error)),
            Ok(()) => {}
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) struct Outlet<'a> {
    job: &'a Job,
    plan: &'a Plan,
    shared: Rc<RefCell<Shared>>,
    /// Until the log is started.
    destination: RefCell<Option<Destination>>,
    /// Until the rows are started.
    output: RefCell<Option<Box<dyn Write>>>,
    rows: RefCell<Option<Rows<AfterLog>>>,
    /// Why the log was given up, in a run that goes on for the sake of its result.
    log_error: RefCell<Option<Error>>,
    /// What standard input has said of its stock. The log gets what the first row says.
    pub streamed_stock: RefCell<Stock>,
}

impl<'a> Outlet<'a> {
    pub fn new(job: &'a Job, plan: &'a Plan, output: Option<Box<dyn Write>>) -> Self {
        let shared = Shared {
            has_files: job.log.is_some() || job.pictures.any(),
            ..Shared::default()
        };
        Self {
            job,
            plan,
            shared: Rc::new(shared.into()),
            destination: Some(job.log_destination()).into(),
            output: output.into(),
            rows: None.into(),
            log_error: None.into(),
            streamed_stock: RefCell::default(),
        }
    }

    /// Starts the output with the earlier days' pieces.
    pub fn begin(&self, history: &RunHistory) -> io::Result<()> {
        // Standard input is not checked in advance, and a bad first line must neither leave a log
        // nor replace one. The earlier days' rows need not wait: they are in their own log.
        if self.plan.input.spec().is_some() {
            self.start_log()?;
        }
        let Some(output) = self.output.take() else {
            return Ok(());
        };
        let shared = self.shared.clone();
        let presentation =
            Presentation::of(&self.plan.header).with_new_only(self.job.shows_new_only);
        let mut rows = Rows::new(
            AfterLog { shared, output },
            history.spacing(),
            &presentation,
        )?;
        for index in presentation.rows(history) {
            rows.write(history, index, history.placements()[index])?;
        }
        self.rows.replace(Some(rows));
        Ok(())
    }

    /// Makes the log, unless that is done, with all the earlier days in it.
    fn start_log(&self) -> io::Result<()> {
        let Some(destination) = self.destination.take() else {
            return Ok(());
        };
        let mut header = self.plan.header.clone();
        stock::record(&self.streamed_stock.borrow(), &mut header);
        self.with_recorder(|recorder| {
            *recorder = Recorder::create(&destination, &header)?;
            let recorded = self.plan.recorded().filter(|_| recorder.path().is_some());
            let mut events = recorded.into_iter().flat_map(RunHistory::placed);
            events.try_for_each(|event| recorder.record(0, &event))
        })
    }

    /// No row may be printed that the log lacks, so a log that fails stops a run that prints them.
    /// Any other run goes on without it.
    #[inline]
    fn with_recorder(
        &self,
        write: impl FnOnce(&mut Recorder) -> Result<(), RecordError>,
    ) -> io::Result<()> {
        let mut shared = self.shared.borrow_mut();
        let Err(error) = write(&mut shared.recorder) else {
            return Ok(());
        };
        shared.recorder = Recorder::default();
        if self.output.borrow().is_some() || self.rows.borrow().is_some() {
            return Err(shared.stop(error));
        }
        self.log_error.replace(Some(error.into()));
        Ok(())
    }

    /// Records the event, adds it to the history, and writes its row.
    pub fn send(&self, event: Event, history: &mut RunHistory) -> io::Result<()> {
        self.start_log()?;
        self.with_recorder(|recorder| recorder.record(0, &event))?;
        let index = history.len();
        history.apply(event);
        match (
            history.placements().get(index),
            &mut *self.rows.borrow_mut(),
        ) {
            (Some(&placement), Some(rows)) => rows.write(history, index, placement),
            _ => Ok(()),
        }
    }

    fn flush(&self) -> io::Result<()> {
        self.with_recorder(Recorder::flush)?;
        self.rows.borrow_mut().as_mut().map_or(Ok(()), Rows::flush)
    }

    /// Wraps the input so that every answer is out before the program can wait for more.
    pub fn flushed_before_reading(&self, input: impl Read) -> impl Read {
        Prompting {
            outlet: self,
            input,
        }
    }

    /// Ends the log. The outer error is one that stopped the run, and the inner one cost only the
    /// log.
    pub fn finish(self) -> Outcome<Outcome<Option<PathBuf>>> {
        let stop = self.shared.borrow_mut().error.take();
        if let Some(error) = stop {
            return Err(self.abandon(error));
        }
        // `flush` keeps its error for later.
        let _ = self.flush();
        drop(self.rows);
        let mut shared = self.shared.borrow_mut();
        let finished = shared.recorder.finish().map_err(Error::from);
        let log = self.log_error.take().map_or(finished, Err);
        shared.error.take().map_or(Ok(log), Err)
    }

    /// Leaves the log without its end record, so that every reader knows it to be unfinished.
    fn abandon(self, error: Error) -> Error {
        if error != Error::PipeClosed {
            // The error that stopped the run is the one to report.
            let _ = self.shared.borrow_mut().flush_log();
            return error;
        }
        if self
            .start_log()
            .and_then(|()| self.shared.borrow_mut().flush_log())
            .is_err()
        {
            return self.shared.borrow_mut().error.take().unwrap_or(error);
        }
        let log = self
            .job
            .log
            .iter()
            .map(|path| format!("{} is unfinished", path.display()));
        let picture = self
            .job
            .pictures
            .any()
            .then(|| "no picture was drawn".into());
        let losses: Vec<String> = log.chain(picture).collect();
        if !losses.is_empty() {
            self.job.reporter().warn(format_args!(
                "the output was closed before the input ended, so {}",
                losses.join(" and ")
            ));
        }
        error
    }
}

struct Prompting<'a, R> {
    outlet: &'a Outlet<'a>,
    input: R,
}

impl<R: Read> Read for Prompting<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.outlet.flush()?;
        let mut shared = self.outlet.shared.borrow_mut();
        shared.reads_since_close += usize::from(shared.is_pipe_closed);
        if shared.reads_since_close > READS_AFTER_CLOSE {
            return Err(shared.stop(Error::PipeClosed));
        }
        drop(shared);
        self.input.read(buffer)
    }
}
