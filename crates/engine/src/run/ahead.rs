//! Plays a long list on three threads: one asks the packer, one checks, and the caller's records.

use super::checker::Checker;
use super::guarded_packer::{GuardedPacker, Proposal};
use super::{Run, event_of};
use crate::Event;
use boxwise_core::{Arrival, BoundingBox, InputError, Request, Source};
use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

const BATCH: usize = 2048;
const BATCHES_UNDER_WAY: usize = 16;

/// Pieces, and the answers to them up to the first refusal.
type Answered = (Vec<Arrival>, Vec<Proposal>);

impl Run {
    /// Gives `sink` the events that [`advance`](Self::advance) would, using other cores.
    ///
    /// The source is read ahead and is shown no box, so it must not adapt to the packing. After an
    /// error of the source or the sink, the run may hold pieces that the sink has not seen.
    pub fn play_ahead<E: From<InputError> + From<io::Error>>(
        &mut self,
        source: &mut dyn Source,
        mut sink: impl FnMut(Event) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.finished || self.checker.fault.is_some() {
            return Ok(());
        }
        if self.records_reasons {
            while let Some(event) = self.advance(source)? {
                sink(event)?;
            }
            return Ok(());
        }
        let Self {
            guarded, checker, ..
        } = self;
        thread::scope(|scope| -> Result<(), E> {
            let (ask, asked) = mpsc::channel();
            let (answer, answered) = mpsc::channel();
            let (report, reported) = mpsc::channel();
            thread::Builder::new().spawn_scoped(scope, move || propose(guarded, asked, answer))?;
            thread::Builder::new().spawn_scoped(scope, move || check(checker, answered, report))?;
            let (mut under_way, mut has_more) = (0, true);
            while has_more || under_way > 0 {
                while has_more && under_way < BATCHES_UNDER_WAY {
                    let batch = next_batch(source)?;
                    under_way += 1;
                    has_more = batch.len() == BATCH;
                    // If the run has failed, its last event says so.
                    let _ = ask.send(batch);
                }
                let Ok(events) = reported.recv() else { break };
                events.into_iter().try_for_each(&mut sink)?;
                under_way -= 1;
            }
            Ok(())
        })?;
        if self.checker.fault.is_some() {
            return Ok(());
        }
        self.finished = true;
        sink(Event::Finished {
            offline: source.offline_packing(),
        })
    }
}

fn next_batch(source: &mut dyn Source) -> Result<Vec<Arrival>, InputError> {
    let mut batch = Vec::with_capacity(BATCH);
    while batch.len() < BATCH
        && let Some(arrival) = source.next_piece(&BoundingBox::EMPTY)?
    {
        batch.push(arrival);
    }
    Ok(batch)
}

fn propose(guarded: &mut GuardedPacker, asked: Receiver<Vec<Arrival>>, answer: Sender<Answered>) {
    for mut batch in asked {
        let mut proposals = Vec::with_capacity(batch.len());
        let mut has_refused = false;
        for arrival in &mut batch {
            arrival.piece = guarded.spacing.rounded(arrival.piece);
            let proposal = guarded.propose(Request::from(&*arrival), &mut None);
            has_refused = proposal.is_err();
            proposals.push(proposal);
            if has_refused {
                break;
            }
        }
        if answer.send((batch, proposals)).is_err() || has_refused {
            return;
        }
    }
}

fn check(checker: &mut Checker, answered: Receiver<Answered>, report: Sender<Vec<Event>>) {
    for (batch, proposals) in answered {
        let mut events = Vec::with_capacity(proposals.len());
        for (arrival, proposal) in batch.into_iter().zip(proposals) {
            let outcome = checker.check(arrival.piece, proposal);
            events.push(event_of(arrival, outcome, None));
            if checker.fault.is_some() {
                break;
            }
        }
        if report.send(events).is_err() || checker.fault.is_some() {
            return;
        }
    }
}
