//! Carries out a job without the GIL, while the calling thread stays free to hear Ctrl-C.
//!
//! The job runs on threads of its own. Whenever it needs a Python class, it asks the calling thread
//! to run that code. So a class is never run twice at once, and a debugger, a notebook's output and
//! Ctrl-C all work inside it.

use crate::error::{Error, exception};
use crate::results::{Finished, Outcome};
use boxwise::Job;
use pyo3::exceptions::PyException;
use pyo3::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// How often the calling thread looks for signals.
const POLL: Duration = Duration::from_millis(50);
/// After Ctrl-C, a job has this long to hand over what it has. Then it is left to end by itself.
const GRACE: Duration = Duration::from_secs(3);
/// Waking a thread takes far longer than a class takes over a piece. So each side first waits this
/// long for the other without sleeping.
const SPIN: Duration = Duration::from_micros(40);
/// As much as a program's main thread has.
const STACK_BYTES: usize = 8 << 20;

type Task = Box<dyn FnOnce(Python<'_>) + Send>;

enum Message {
    Run(Task),
    Done,
}

/// What one call from Python shares with its job's threads.
#[derive(Clone, Default)]
pub struct Call(Arc<Shared>);

#[derive(Default)]
struct Shared {
    cancel: Arc<AtomicBool>,
    has_class: AtomicBool,
    /// The way to the calling thread, while that is waiting for a job.
    caller: Mutex<Option<Sender<Message>>>,
    /// The latest exception of a class.
    raised: Mutex<Option<PyErr>>,
    /// Ctrl-C, or another exception that asks the program to stop.
    interruption: Mutex<Option<PyErr>>,
    /// Whether a class was cut off, which leaves the job's result meaningless.
    is_spoilt: AtomicBool,
}

pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn spin_for<T>(receiver: &Receiver<T>) -> Option<T> {
    let start = Instant::now();
    while start.elapsed() < SPIN {
        if let Ok(message) = receiver.try_recv() {
            return Some(message);
        }
        std::hint::spin_loop();
    }
    None
}

impl Call {
    /// Says that the job will ask for Python code.
    pub fn expect_class(&self) {
        self.0.has_class.store(true, Ordering::Relaxed);
    }

    /// Runs Python code on the calling thread. There is no answer once the call is interrupted.
    pub fn in_python<T: Send + 'static>(
        &self,
        code: impl FnOnce(Python<'_>) -> T + Send + 'static,
    ) -> Option<T> {
        let caller = locked(&self.0.caller).clone();
        let answer = match caller {
            _ if self.is_interrupted() => None,
            None => Some(Python::attach(code)),
            Some(caller) => {
                let (reply, answer) = mpsc::sync_channel(1);
                let task = Box::new(move |py: Python<'_>| drop(reply.send(code(py))));
                caller
                    .send(Message::Run(task))
                    .ok()
                    .and_then(|()| spin_for(&answer).or_else(|| answer.recv().ok()))
            }
        };
        if self.is_interrupted() {
            self.0.is_spoilt.store(true, Ordering::Relaxed);
        }
        answer
    }

    /// Keeps a class's exception, to raise it in place of the job's own error.
    pub fn keep(&self, py: Python<'_>, error: PyErr) {
        if error.is_instance_of::<PyException>(py) {
            let earlier = locked(&self.0.raised).replace(error);
            drop(earlier);
        } else {
            self.interrupt(error);
        }
    }

    fn interrupt(&self, error: PyErr) {
        locked(&self.0.interruption).get_or_insert(error);
        self.0.cancel.store(true, Ordering::Relaxed);
    }

    fn is_interrupted(&self) -> bool {
        self.0.cancel.load(Ordering::Relaxed)
    }

    /// The exception for a job's error: the class's own, if one caused it.
    pub fn exception(&self, error: boxwise::Error) -> PyErr {
        let raised = || locked(&self.0.raised).take();
        let interruption = locked(&self.0.interruption).take();
        interruption
            .or_else(raised)
            .unwrap_or_else(|| exception(error))
    }

    /// Runs a job to its end. Its result may still hold an exception, which Python raises with it.
    pub fn finish(
        &self,
        job: Job,
        work: impl FnOnce(Job) -> Result<Finished, boxwise::Error> + Send + 'static,
    ) -> PyResult<Outcome> {
        let result = self.run(job, work)?;
        let check = match self.is_interrupted() {
            true => Err(boxwise::Error::Cancelled),
            false => result.check(),
        };
        Ok(Outcome::new(
            result,
            check.err().map(|error| self.exception(error)),
        ))
    }

    pub fn run<T: Send + 'static>(
        &self,
        job: Job,
        work: impl FnOnce(Job) -> Result<T, boxwise::Error> + Send + 'static,
    ) -> PyResult<T> {
        // One thread keeps a class busy, and more would only take its core. 0 means one for each core.
        let threads = usize::from(self.0.has_class.load(Ordering::Relaxed));
        // The global pool would not survive the fork with which `multiprocessing` starts a worker.
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .stack_size(STACK_BYTES)
            .build();
        let pool = pool.map_err(|error| Error::new_err(error.to_string()))?;
        let (sender, messages) = mpsc::channel();
        let (finisher, finished) = mpsc::channel();
        *locked(&self.0.caller) = Some(sender.clone());
        let job = job.cancelled_by(self.0.cancel.clone());
        pool.spawn(move || {
            // Neither is heard if the caller has given up waiting.
            let _ = finisher.send(catch_unwind(AssertUnwindSafe(|| work(job))));
            let _ = sender.send(Message::Done);
        });
        Python::attach(|py| py.detach(move || self.serve(&messages)));
        *locked(&self.0.caller) = None;

        let error = match finished.try_recv() {
            Ok(Ok(Ok(result))) if !self.0.is_spoilt.load(Ordering::Relaxed) => return Ok(result),
            Ok(Ok(Err(error))) => error,
            Ok(Err(_)) => boxwise::Error::Failed("boxwise has met a bug of its own".into()),
            _ => boxwise::Error::Cancelled,
        };
        Err(self.exception(error))
    }

    /// Runs the job's Python code and the handlers of signals, until the job ends.
    fn serve(&self, messages: &Receiver<Message>) {
        let mut deadline = None;
        while deadline.is_none_or(|deadline| Instant::now() < deadline) {
            let task = match spin_for(messages).map_or_else(|| messages.recv_timeout(POLL), Ok) {
                Ok(Message::Run(task)) => Some(task).filter(|_| !self.is_interrupted()),
                Err(RecvTimeoutError::Timeout) => None,
                Ok(Message::Done) | Err(RecvTimeoutError::Disconnected) => return,
            };
            Python::attach(|py| match (py.check_signals(), task) {
                (Err(error), _) => self.interrupt(error),
                (Ok(()), Some(task)) => task(py),
                (Ok(()), None) => {}
            });
            if self.is_interrupted() {
                deadline.get_or_insert_with(|| Instant::now() + GRACE);
            }
        }
    }
}
