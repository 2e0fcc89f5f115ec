//! Work that runs beside the screen, and wakes it with the answer.

use super::mailbox::{Waker, spawn};
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};

/// One piece of work on a thread of its own. Dropping the task asks the work to stop.
pub struct Task<T> {
    stop: Arc<AtomicBool>,
    answer: Receiver<T>,
}

impl<T: Send + 'static> Task<T> {
    /// `work` gets a flag that is raised when it should end early.
    pub fn start(
        waker: &Waker,
        work: impl FnOnce(&AtomicBool) -> T + Send + 'static,
    ) -> io::Result<Self> {
        let (sender, answer) = mpsc::channel();
        let stop = Arc::new(AtomicBool::new(false));
        let task = Self {
            stop: stop.clone(),
            answer,
        };
        let waker = waker.clone();
        spawn(move || {
            if sender.send(work(&stop)).is_ok() {
                waker.wake();
            }
        })?;
        Ok(task)
    }
}

impl<T> Task<T> {
    /// The answer, once it has come. It is given only once.
    pub fn answer(&self) -> Option<T> {
        self.answer.try_recv().ok()
    }

    pub fn stop(&self) {
        self.stop.store(true, Ordering::Relaxed);
    }

    pub fn was_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.stop();
    }
}
