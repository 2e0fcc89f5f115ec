//! What a session is to show.

use crate::screen::game::Game;
use crate::screen::logbook::{attempt_of, attempts_in};
use crate::source::{PieceQueue, Setup, SourceSpec};
use boxwise_core::Goal;
use boxwise_engine::Contender;
use boxwise_log::Origin;
use boxwise_record::{Recording, RunHistory};
use std::rc::Rc;

/// What a session shows: recorded runs, then a person who packs, then live algorithms. There is at
/// least one run.
pub struct Plan {
    pub(super) origin: Origin,
    /// A replay has none until something runs beside it.
    pub(super) source: Option<SourceSpec>,
    pub(super) recorded: Vec<RunHistory>,
    pub(super) contenders: Vec<Contender>,
    pub(super) setup: Setup,
    /// A replay is not recorded again.
    pub(super) is_replay: bool,
    pub(in crate::screen) game: Option<Game>,
    pub(in crate::screen) attempts: Option<Attempts>,
}

impl Plan {
    pub fn live(source: SourceSpec, contenders: Vec<Contender>, setup: Setup) -> Self {
        Self {
            origin: source.origin(),
            source: Some(source),
            recorded: Vec::new(),
            contenders,
            setup,
            is_replay: false,
            game: None,
            attempts: None,
        }
    }

    /// The log of a sitting opens at its last attempt.
    pub fn replay(recording: Recording, beside: Vec<Contender>, goal: Goal) -> Self {
        let setup = Setup::as_recorded(&recording.header, goal);
        let count = attempts_in(&recording.header).len();
        if count > 1 {
            let attempts = Attempts {
                recording: Rc::new(recording),
                beside,
                setup,
                count,
                number: count,
            };
            return attempts.plan();
        }
        let Recording { header, runs, .. } = recording;
        let origin = match header.past {
            Some(_) => Origin::Described(header.sources()),
            None => header.origin,
        };
        Self::of_recorded(origin, runs, beside, setup)
    }

    fn of_recorded(
        origin: Origin,
        recorded: Vec<RunHistory>,
        beside: Vec<Contender>,
        setup: Setup,
    ) -> Self {
        let longest = recorded.iter().rev().max_by_key(|run| run.len());
        let source = longest.filter(|_| !beside.is_empty()).map(|run| {
            SourceSpec::Queue(origin.clone(), PieceQueue::closed(run.arrivals().collect()))
        });
        Self {
            origin,
            source,
            recorded,
            contenders: beside,
            setup,
            is_replay: true,
            game: None,
            attempts: None,
        }
    }

    /// The same with a person on one side. An adversary's source is an open queue.
    pub fn played(self, game: Game) -> Self {
        Self {
            game: Some(game),
            ..self
        }
    }

    /// The same beside earlier runs on these pieces.
    pub fn beside(self, recorded: Vec<RunHistory>, is_replay: bool) -> Self {
        Self {
            recorded,
            is_replay,
            ..self
        }
    }

    pub fn goal(&self) -> Goal {
        self.setup.goal
    }

    pub fn typed_source() -> SourceSpec {
        SourceSpec::Queue(
            Origin::Described("typed pieces".into()),
            PieceQueue::default(),
        )
    }
}

/// The log of a sitting, of which a replay shows one attempt at a time.
#[derive(Clone)]
pub struct Attempts {
    recording: Rc<Recording>,
    beside: Vec<Contender>,
    setup: Setup,
    pub count: usize,
    /// Of the one that is shown, from 1.
    pub number: usize,
}

impl Attempts {
    /// The attempt so many further on.
    pub fn moved(&self, by: isize) -> Option<Self> {
        let number = self.number.checked_add_signed(by)?;
        (1..=self.count).contains(&number).then(|| Self {
            number,
            ..self.clone()
        })
    }

    pub fn plan(self) -> Plan {
        let Recording { header, runs, .. } = &*self.recording;
        let indexes = &attempts_in(header)[self.number - 1];
        let runs = indexes.iter().map(|&run| runs[run].clone()).collect();
        let (origin, goal) = attempt_of(header, indexes[0]);
        let mut setup = self.setup.clone();
        // A cost that the user has asked for holds for all attempts.
        if setup.goal == header.goal() {
            setup.goal = goal;
        }
        let plan = Plan::of_recorded(origin, runs, self.beside.clone(), setup);
        Plan {
            attempts: Some(self),
            ..plan
        }
    }
}
