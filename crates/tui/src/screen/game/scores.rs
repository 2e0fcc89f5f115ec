//! The adversary's best ratio against each algorithm, and the record to set it beside.

use crate::screen::mailbox::Waker;
use crate::screen::session::Session;
use crate::screen::task::Task;
use boxwise_core::{Goal, Objective, Piece};
use boxwise_engine::{Contender, Identity};
use boxwise_hunt::{Finding, Hunt, Limits, Shapes};
use boxwise_record::Interval;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

/// How long the hunt works on a person's stream.
const HUNTING_TIME: Duration = Duration::from_secs(4);
const SHRINKING_TIME: Duration = Duration::from_secs(1);
const RECORD_ROUNDS: u64 = 4;
/// The hunt keeps to streams that a person could type and read.
const MOST_PIECES: usize = 12;

/// What is known against one algorithm, for one cost.
pub struct Entry {
    identity: Identity,
    goal: Goal,
    /// The person's ratio with the highest lower bound in this sitting.
    pub best: Option<Interval>,
    record: Option<RecordHunt>,
}

/// The worst that the hunt has done to an algorithm.
#[derive(Clone, Copy, Default)]
pub struct Record {
    pub ratio: Option<f64>,
    /// Until then the hunt raises it round by round.
    pub is_final: bool,
}

/// The hunt stops when this is dropped.
struct RecordHunt {
    latest: Arc<Mutex<Record>>,
    _task: Task<Option<()>>,
}

impl Entry {
    pub fn record(&self) -> Option<Record> {
        Some(*self.record.as_ref()?.latest.lock().ok()?)
    }
}

#[derive(Default)]
pub struct Scores {
    entries: Vec<Entry>,
    /// The session's revision that was last counted.
    counted: Option<(u64, Goal)>,
}

impl Scores {
    pub fn against(&self, identity: &Identity, goal: Goal) -> Option<&Entry> {
        (self.entries.iter()).find(|each| each.identity == *identity && each.goal == goal)
    }

    pub fn begin_attempt(&mut self) {
        self.counted = None;
    }

    /// Counts the ratios that are proved on the screen now.
    pub fn update(&mut self, session: &Session, goal: Goal, waker: &Waker) -> io::Result<()> {
        let now = Some((session.revision(), goal));
        if std::mem::replace(&mut self.counted, now) == now {
            return Ok(());
        }
        for (run, standing) in session.runs.iter().zip(session.standings(goal)) {
            let identity = run.history.identity();
            if self.against(identity, goal).is_none() {
                let contender = run.contender.clone();
                self.entries.push(Entry {
                    identity: identity.clone(),
                    goal,
                    best: None,
                    record: seek_record(contender, goal, waker).transpose()?,
                });
            }
            let shown = (standing.score.count() > 0).then(|| standing.score.ratio());
            let proved = run.curves.proved(goal).iter().copied().chain(shown);
            let is_this = |each: &&mut Entry| each.identity == *identity && each.goal == goal;
            if let Some(entry) = self.entries.iter_mut().find(is_this) {
                entry.best = entry
                    .best
                    .into_iter()
                    .chain(proved)
                    .max_by(|a, b| a.lower.total_cmp(&b.lower));
            }
        }
        Ok(())
    }
}

/// A program is never started unasked, and the hunt knows only the open plane.
fn seek_record(
    contender: Option<Contender>,
    goal: Goal,
    waker: &Waker,
) -> Option<io::Result<RecordHunt>> {
    let plugin = contender.filter(|each| !each.identity().is_program())?;
    let objective = goal.objective()?;
    let latest = Arc::new(Mutex::new(Record::default()));
    let shared = latest.clone();
    let announcer = waker.clone();
    let task = Task::start(waker, move |stop| {
        let must_stop = || stop.load(Ordering::Relaxed);
        let limits = Limits::new(Shapes::Any, MOST_PIECES);
        let mut hunt = Hunt::new(&plugin, objective, limits, 1).ok()?;
        // Nobody has asked for this search, so it takes only one core.
        let one_core = rayon::ThreadPoolBuilder::new().num_threads(1).build();
        one_core.ok()?.install(|| {
            hunt.survey(&must_stop);
            let mut is_final = false;
            loop {
                let ratio = Some(hunt.ratio()).filter(|ratio| ratio.is_finite());
                *shared.lock().ok()? = Record { ratio, is_final };
                announcer.wake();
                if is_final {
                    return Some(());
                }
                is_final = !hunt.play_round(&must_stop) || hunt.rounds() == RECORD_ROUNDS;
            }
        })
    });
    Some(task.map(|_task| RecordHunt { latest, _task }))
}

/// Lets the hunt improve on a stream for a few seconds.
pub fn hunt_from(
    pieces: &[Piece],
    contender: &Contender,
    objective: Objective,
    stop: &AtomicBool,
) -> Option<Finding> {
    let start = Instant::now();
    let is_over = |limit| stop.load(Ordering::Relaxed) || start.elapsed() >= limit;
    let limits = Limits::new(Shapes::Any, pieces.len().max(MOST_PIECES));
    let mut hunt = Hunt::new(contender, objective, limits, 1).ok()?;
    hunt.start_from(pieces, None);
    while hunt.play_round(&|| is_over(HUNTING_TIME)) {}
    Some(hunt.finish(|| is_over(HUNTING_TIME + SHRINKING_TIME)))
}
