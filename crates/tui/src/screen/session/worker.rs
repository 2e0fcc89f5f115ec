//! The thread of one live run. A plugin that hangs takes only this thread with it.

use crate::screen::mailbox::{Waker, spawn};
use crate::source::{Setup, SourceSpec};
use boxwise_core::{BoundingBox, InputError};
use boxwise_engine::{Contender, Event, Run};
use std::io;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

#[derive(Default)]
struct Desk {
    /// How many events the screen wants in all.
    wanted: usize,
    events: Vec<Event>,
    /// Only a program that plays the adversary can give one. A list has been checked before.
    source_error: Option<InputError>,
    is_dismissed: bool,
}

#[derive(Default)]
struct Shared {
    desk: Mutex<Desk>,
    changed: Condvar,
}

impl Shared {
    fn desk(&self) -> MutexGuard<'_, Desk> {
        self.desk.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits until more than `made` events are wanted. Returns false if they never will be.
    fn wait_for_demand(&self, made: usize) -> bool {
        let desk = self.changed.wait_while(self.desk(), |desk| {
            desk.wanted <= made && !desk.is_dismissed
        });
        !desk.unwrap_or_else(PoisonError::into_inner).is_dismissed
    }
}

pub struct Worker(Arc<Shared>);

impl Worker {
    pub fn start(
        contender: Contender,
        source: SourceSpec,
        setup: Setup,
        waker: Waker,
    ) -> io::Result<Self> {
        let shared = Arc::new(Shared::default());
        let worker = Self(shared.clone());
        spawn(move || {
            let mut run = Run::start(&contender, setup.spacing);
            // The source's size was checked before the screen opened, so sorting it cannot fail.
            let mut source = setup
                .prepare(source.open(), &contender)
                .unwrap_or_else(|_| source.open());
            for _ in (0..).take_while(|&made| shared.wait_for_demand(made)) {
                let event = match &mut run {
                    Ok(run) => run.advance(source.as_mut()).unwrap_or_else(|error| {
                        shared.desk().source_error = Some(error);
                        None
                    }),
                    Err(error) => {
                        (source.next_piece(&BoundingBox::EMPTY).ok().flatten()).map(|arrival| {
                            Event::Failed {
                                arrival,
                                message: error.to_string(),
                            }
                        })
                    }
                };
                let event = event.unwrap_or(Event::Finished { offline: None });
                let goes_on = matches!(event, Event::Placed { .. });
                shared.desk().events.push(event);
                waker.wake();
                if !goes_on {
                    return;
                }
            }
        })?;
        Ok(worker)
    }

    pub fn ask_for(&self, wanted: usize) {
        if std::mem::replace(&mut self.0.desk().wanted, wanted) < wanted {
            self.0.changed.notify_one();
        }
    }

    pub fn take_source_error(&self) -> Option<InputError> {
        self.0.desk().source_error.take()
    }

    pub fn take_events(&self) -> Vec<Event> {
        std::mem::take(&mut self.0.desk().events)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.0.desk().is_dismissed = true;
        self.0.changed.notify_one();
    }
}
