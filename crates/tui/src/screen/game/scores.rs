//! The adversary's best ratio against each algorithm, and the record to set it beside.

use crate::screen::mailbox::Waker;
use crate::screen::session::Session;
use crate::screen::task::Task;
use boxwise_core::{Goal, Objective, Piece};
use boxwise_engine::{Contender, Identity};
use boxwise_hunt::{Finding, Hunt, Limits, Shapes};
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

/// What is known against one algorithm, for one cost. Both ratios are proved lower bounds.
pub struct Entry {
    identity: Identity,
    goal: Goal,
    /// The person's best in this sitting.
    pub best: Option<f64>,
    record: Option<Record>,
}

/// A hunt in the background, which raises the record round by round.
struct Record {
    ratio: Arc<Mutex<Option<f64>>>,
    hunt: Task<Option<()>>,
}

impl Entry {
    /// The worst that the hunt has done to the algorithm so far.
    pub fn record(&self) -> Option<f64> {
        *self.record.as_ref()?.ratio.lock().ok()?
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

    /// Leaves the records as they are, and the processor to others.
    pub fn stop_hunting(&self) {
        for record in self.entries.iter().filter_map(|each| each.record.as_ref()) {
            record.hunt.stop();
        }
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
                let ratios = proved.map(|ratio| ratio.lower).chain(entry.best);
                entry.best = ratios.reduce(f64::max);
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
) -> Option<io::Result<Record>> {
    let plugin = contender.filter(|each| !each.identity().is_program())?;
    let objective = goal.objective()?;
    let ratio = Arc::new(Mutex::new(None));
    let shared = ratio.clone();
    let announcer = waker.clone();
    let hunt = Task::start(waker, move |stop| {
        let must_stop = || stop.load(Ordering::Relaxed);
        let limits = Limits::new(Shapes::Any, MOST_PIECES);
        let mut hunt = Hunt::new(&plugin, objective, limits, 1).ok()?;
        // Nobody has asked for this search, so it takes only one core.
        let one_core = rayon::ThreadPoolBuilder::new().num_threads(1).build();
        one_core.ok()?.install(|| {
            hunt.survey(&must_stop);
            loop {
                *shared.lock().ok()? = Some(hunt.ratio()).filter(|ratio| ratio.is_finite());
                announcer.wake();
                if hunt.rounds() == RECORD_ROUNDS || !hunt.play_round(&must_stop) {
                    return Some(());
                }
            }
        })
    });
    Some(hunt.map(|hunt| Record { ratio, hunt }))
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
