//! One run on the screen, live or recorded.

use super::curves::RatioCurves;
use super::follower::{Follower, Interest};
use super::person::Person;
use super::worker::Worker;
use crate::failure::Outcome;
use crate::screen::mailbox::Waker;
use crate::source::{Setup, SourceSpec};
use boxwise_core::{Explanation, InputError, Placement, Rotation};
use boxwise_engine::{Contender, Event, Identity};
use boxwise_record::{RunHistory, memory};
use std::io;
use std::time::{Duration, Instant};

/// How long the other runs wait for one that owes a piece.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Clone, Copy)]
enum Pace {
    Idle,
    OwingSince(Instant),
    /// The others go on without it until it catches up.
    Stalled {
        at: usize,
    },
}

/// Who places the pieces.
enum Placer {
    /// The run is complete from the start.
    Nobody,
    Worker(Worker),
    Person(Box<Person>),
}

/// One run as the screen holds it: its history so far, and the threads that add to it.
///
/// A recorded run is complete from the start. A live one has a worker, which places pieces only as
/// far as the playhead asks; if it falls silent, the other runs go on without it.
pub struct RunView {
    pub history: RunHistory,
    pub curves: RatioCurves,
    /// Runs of one stream have the same pieces.
    pub stream: usize,
    /// What can run this algorithm again: nothing for a recorded program or a missing plugin.
    pub contender: Option<Contender>,
    pub overlay: Follower,
    pub reasons: Follower,
    placer: Placer,
    pace: Pace,
}

impl RunView {
    fn new(
        stream: usize,
        history: RunHistory,
        contender: Option<Contender>,
        placer: Placer,
    ) -> Self {
        let mut curves = RatioCurves::new(history.spacing().container());
        curves.catch_up(&history);
        Self {
            history,
            curves,
            stream,
            contender,
            overlay: Follower::new(Interest::Overlay),
            reasons: Follower::new(Interest::Reasons),
            placer,
            pace: Pace::Idle,
        }
    }

    pub fn recorded(stream: usize, history: RunHistory) -> Self {
        let contender = Contender::recorded(history.identity()).ok();
        Self::new(stream, history, contender, Placer::Nobody)
    }

    pub fn live(
        stream: usize,
        contender: Contender,
        source: SourceSpec,
        setup: &Setup,
        waker: &Waker,
    ) -> io::Result<Self> {
        let worker = Worker::start(contender.clone(), source, setup.clone(), waker.clone())?;
        Ok(Self::new(
            stream,
            RunHistory::new(contender.identity().clone(), setup.spacing),
            Some(contender),
            Placer::Worker(worker),
        ))
    }

    /// A person's run, in which these moves have been made.
    pub fn of_person(
        source: &SourceSpec,
        setup: &Setup,
        rotation: Rotation,
        moves: &[Placement],
    ) -> Self {
        let mut person = Box::new(Person::new(source, setup, rotation));
        for &place in moves {
            person.place(place);
        }
        let history = RunHistory::new(Identity::person(rotation), setup.spacing);
        Self::new(0, history, None, Placer::Person(person))
    }

    pub fn person(&mut self) -> Option<&mut Person> {
        match &mut self.placer {
            Placer::Person(person) => Some(person),
            _ => None,
        }
    }

    pub fn is_live(&self) -> bool {
        !matches!(self.placer, Placer::Nobody)
    }

    /// Why the piece is where it is. A program's reasons are recorded, and a plugin is asked again.
    pub fn explanation(&self, index: usize) -> Option<&Explanation> {
        (self.history.explanation(index)).or_else(|| self.reasons.explanation(index))
    }

    pub fn is_running(&self) -> bool {
        self.is_live() && !self.history.has_ended()
    }

    pub fn is_stalled(&self) -> bool {
        matches!(self.pace, Pace::Stalled { .. })
    }

    pub fn is_keeping_up(&self) -> bool {
        self.is_running() && !self.is_stalled()
    }

    pub fn is_idle(&self) -> bool {
        self.stalls_at().is_none() && !self.overlay.is_busy() && !self.reasons.is_busy()
    }

    pub fn stalls_at(&self) -> Option<Instant> {
        if let Pace::OwingSince(since) = self.pace {
            Some(since + PATIENCE)
        } else {
            None
        }
    }

    pub fn take_events(&mut self, mut record: impl FnMut(&Event) -> Outcome) -> Outcome {
        let events = match &mut self.placer {
            Placer::Nobody => Vec::new(),
            Placer::Worker(worker) => worker.take_events(),
            Placer::Person(person) => person.take_events(),
        };
        for event in events {
            record(&event)?;
            self.history.apply(event);
            self.curves.catch_up(&self.history);
            memory::check_growing(self.history.len())?;
            if !self.is_stalled() {
                self.pace = Pace::Idle;
            }
        }
        Ok(())
    }

    /// What the source said, if it broke off.
    pub fn take_source_error(&mut self) -> Option<InputError> {
        match &mut self.placer {
            Placer::Nobody => None,
            Placer::Worker(worker) => worker.take_source_error(),
            Placer::Person(person) => person.take_source_error(),
        }
    }

    pub fn ask_for(&mut self, wanted: usize, step: usize, now: Instant) {
        // A person may think for as long as they like.
        let Placer::Worker(worker) = &self.placer else {
            return;
        };
        worker.ask_for(wanted);
        let placed = self.history.len();
        self.pace = match self.pace {
            _ if !self.is_running() => Pace::Idle,
            Pace::Stalled { at } if placed == at || placed < step => self.pace,
            _ if placed >= wanted => Pace::Idle,
            Pace::OwingSince(since) if now >= since + PATIENCE => Pace::Stalled { at: placed },
            Pace::OwingSince(_) => self.pace,
            _ => Pace::OwingSince(now),
        };
    }

    /// Asks the plugin for its overlay after so many pieces, and for its reason for one piece.
    pub fn follow(
        &mut self,
        overlay_at: Option<usize>,
        piece: Option<usize>,
        waker: &Waker,
    ) -> io::Result<()> {
        let Some(plugin) = &self.contender else {
            return Ok(());
        };
        // A program is started a second time only if it has declared an overlay.
        let is_asked = !plugin.identity().is_program();
        let wishes = [
            (
                &mut self.overlay,
                overlay_at.filter(|_| plugin.may_have_overlay()),
            ),
            (
                &mut self.reasons,
                piece.filter(|_| is_asked).map(|index| index + 1),
            ),
        ];
        for (follower, count) in wishes {
            follower.collect();
            if let Some(count) = count {
                follower.follow(plugin, &self.history, count.min(self.history.len()), waker)?;
            }
        }
        Ok(())
    }
}
