//! Pieces that several runs read at their own pace, while more may still arrive.

use boxwise_core::{Arrival, BoundingBox, InputError, Placement, Source};
use boxwise_streams::input::{SheetCheck, Stock};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

/// How far a pipe may run ahead of the fastest reader.
const READ_AHEAD: usize = 1 << 16;

#[derive(Debug, Default)]
struct Pending {
    arrivals: Vec<Arrival>,
    /// A known packing of all of them.
    offline: Option<Vec<Placement>>,
    stock: Stock,
    sheet_check: SheetCheck,
    furthest_read: usize,
    closed: bool,
    /// Waking nobody still costs a system call.
    sleepers: usize,
}

/// An append-only list of pieces, open until it is closed. Clones share it.
///
/// Typed and piped pieces go in at one end. Each run reads through a `QueueReader` of its own,
/// which waits when it has caught up, so runs of different speeds all see the same stream.
#[derive(Clone, Debug, Default)]
pub struct PieceQueue(Arc<(Mutex<Pending>, Condvar)>);

impl PieceQueue {
    pub fn open(arrivals: Vec<Arrival>) -> Self {
        Self(Arc::new((
            Mutex::new(Pending {
                arrivals,
                ..Pending::default()
            }),
            Condvar::new(),
        )))
    }

    pub fn closed(arrivals: Vec<Arrival>) -> Self {
        Self::with_offline(arrivals, None)
    }

    /// A closed queue, with a packing of its pieces if one is known.
    pub fn with_offline(arrivals: Vec<Arrival>, offline: Option<Vec<Placement>>) -> Self {
        let queue = Self::open(arrivals);
        queue.pending().offline = offline;
        queue.close();
        queue
    }

    /// The same queue, whose list said this of its stock.
    #[must_use]
    pub fn of_stock(self, stock: Stock) -> Self {
        self.pending().stock = stock;
        self
    }

    pub fn stock(&self) -> Stock {
        self.pending().stock.clone()
    }

    /// The same queue, whose list has this to be checked against a sheet.
    #[must_use]
    pub fn with_sheet_check(self, check: SheetCheck) -> Self {
        self.pending().sheet_check = check;
        self
    }

    pub fn sheet_check(&self) -> SheetCheck {
        self.pending().sheet_check.clone()
    }

    /// Whether any piece so far must not be turned.
    pub fn has_grain(&self) -> bool {
        self.pending()
            .arrivals
            .iter()
            .any(|arrival| arrival.has_grain)
    }

    fn pending(&self) -> MutexGuard<'_, Pending> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Waits until `is_ready`, then applies `change` and wakes whoever waits.
    fn change_when<T>(
        &self,
        is_ready: impl Fn(&Pending) -> bool,
        change: impl FnOnce(&mut Pending) -> T,
    ) -> T {
        let mut pending = self.pending();
        while !is_ready(&pending) {
            pending.sleepers += 1;
            pending = self
                .0
                .1
                .wait(pending)
                .unwrap_or_else(PoisonError::into_inner);
            pending.sleepers -= 1;
        }
        if pending.sleepers > 0 {
            self.0.1.notify_all();
        }
        change(&mut pending)
    }

    pub fn extend(&self, arrivals: impl IntoIterator<Item = Arrival>) {
        self.change_when(|_| true, |pending| pending.arrivals.extend(arrivals));
    }

    /// Appends once the readers are near the end, so that an endless pipe cannot fill the memory.
    pub fn push_when_wanted(&self, arrival: Arrival) {
        let has_room =
            |pending: &Pending| pending.arrivals.len() < pending.furthest_read + READ_AHEAD;
        self.change_when(has_room, |pending| pending.arrivals.push(arrival));
    }

    pub fn close(&self) {
        self.change_when(|_| true, |pending| pending.closed = true);
    }

    pub fn is_open(&self) -> bool {
        !self.pending().closed
    }

    pub fn len(&self) -> usize {
        self.pending().arrivals.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn reader(&self) -> QueueReader {
        QueueReader {
            queue: self.clone(),
            position: 0,
        }
    }
}

/// A source that waits at the end of an open queue.
pub struct QueueReader {
    queue: PieceQueue,
    position: usize,
}

impl Source for QueueReader {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        let position = self.position;
        self.position += 1;
        let take = |pending: &mut Pending| {
            pending.furthest_read = pending.furthest_read.max(position + 1);
            pending.arrivals.get(position).cloned()
        };
        Ok(self.queue.change_when(
            |pending| pending.closed || position < pending.arrivals.len(),
            take,
        ))
    }

    fn total(&self) -> Option<usize> {
        let pending = self.queue.pending();
        pending.closed.then_some(pending.arrivals.len())
    }

    fn offline_packing(&self) -> Option<Vec<Placement>> {
        self.queue.pending().offline.clone()
    }
}
