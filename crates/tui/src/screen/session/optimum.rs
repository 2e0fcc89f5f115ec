//! What is known of OPT for the prefix on the screen, and the thread that finds out more.
//!
//! A lower bound for some pieces holds for every longer prefix, and a packing of them contains one
//! of every shorter prefix. Nothing is carried in the other direction.

use super::run_view::RunView;
use super::shelving::shelve;
use crate::screen::mailbox::Waker;
use crate::screen::task::Task;
use boxwise_core::{Goal, Placement, Rotation, Tally};
use boxwise_opt::Effort;
use boxwise_record::{Interval, Layout, best_rival};
use std::collections::VecDeque;
use std::io;
use std::time::Duration;

/// The one longer try at rest. After it, a paused screen does no work at all.
const DEEP_EFFORT: Effort = Effort::time(Duration::from_millis(600));
const MOST_PIECES_FOR_DEEP: usize = 100_000;
const MOST_SHELVED: usize = 100_000;
const MOST_FINDINGS: usize = 64;
const MOST_PLACEMENTS_KEPT: usize = 4_000_000;

#[derive(Clone, Copy, PartialEq)]
struct Question {
    stream: usize,
    count: usize,
    rotation: Rotation,
    goal: Goal,
    /// Whether the source's own packing is at hand.
    has_offline: bool,
    is_deep: bool,
}

struct Finding {
    question: Question,
    lower: f64,
    layout: Layout,
}

struct Search {
    question: Question,
    task: Task<Finding>,
}

/// A packing of the pieces shown: `base`, and then `extra`.
pub struct Offline<'a> {
    pub base: &'a [Placement],
    pub extra: Vec<Placement>,
    pub tally: Tally,
}

#[derive(Default)]
pub struct Optimum {
    findings: VecDeque<Finding>,
    search: Option<Search>,
}

/// Whether a packing made under `used` is open to an algorithm under `allowed`.
fn permits(allowed: Rotation, used: Rotation) -> bool {
    allowed.is_allowed() || !used.is_allowed()
}

impl Optimum {
    pub fn is_idle(&self) -> bool {
        self.search.is_none()
    }

    /// Returns whether there is a new finding.
    pub fn update(
        &mut self,
        runs: &[RunView],
        focus: usize,
        (step, goal): (usize, Goal),
        at_rest: bool,
        waker: &Waker,
    ) -> io::Result<bool> {
        let answer = self.search.as_ref().and_then(|each| each.task.answer());
        let has_news = answer.is_some();
        // A search that was cut short must not pass for an answer to its question.
        if let Some(search) = self.search.take_if(|_| has_news) {
            self.findings
                .extend(answer.filter(|_| !search.task.was_stopped()));
        }
        let question = |run: &RunView, is_deep| {
            let count = step.min(run.history.len());
            let has_offline = run.history.offline().is_some() && count == run.history.len();
            Question {
                stream: run.stream,
                count,
                rotation: run.history.identity().rotation,
                goal,
                has_offline,
                is_deep,
            }
        };
        let focused = &runs[focus];
        let quick = [focused]
            .into_iter()
            .chain(runs)
            .map(|run| (run, question(run, false)));
        let deep = Some((focused, question(focused, true)))
            .filter(|(_, deep)| at_rest && deep.count <= MOST_PIECES_FOR_DEEP);
        let asked: Vec<_> = quick
            .chain(deep)
            .filter(|(_, question)| question.count > 0)
            .collect();
        let is_asked = |question: &Question| asked.iter().any(|(_, each)| each == question);
        self.make_room(is_asked);
        // While playing, a quick search is left to finish: its packing serves the steps after it.
        // Even a cancelled one is waited for, or quick seeks would pile up threads.
        if let Some(Search { question, task }) = &self.search
            && (at_rest || question.is_deep)
            && !is_asked(question)
        {
            task.stop();
        }
        let is_open = |question: &Question| {
            self.findings
                .iter()
                .all(|finding| finding.question != *question)
        };
        if let (None, Some(&(run, question))) = (
            &self.search,
            asked.iter().find(|(_, question)| is_open(question)),
        ) {
            self.search = Some(ask(run, question, waker)?);
        }
        Ok(has_news)
    }

    /// Forgets the oldest findings, but none that is asked for: it would only be searched for
    /// again.
    fn make_room(&mut self, is_asked: impl Fn(&Question) -> bool) {
        let placements = |findings: &VecDeque<Finding>| {
            findings
                .iter()
                .map(|each| each.question.count)
                .sum::<usize>()
        };
        while self.findings.len() > MOST_FINDINGS
            || placements(&self.findings) > MOST_PLACEMENTS_KEPT
        {
            let Some(old) = self
                .findings
                .iter()
                .position(|each| !is_asked(&each.question))
            else {
                return;
            };
            self.findings.remove(old);
        }
    }

    /// The bounds on OPT for the first `count` pieces of a run, and the packing behind the upper
    /// one.
    pub fn best<'a>(
        &'a self,
        runs: &'a [RunView],
        run: &'a RunView,
        count: usize,
        goal: Goal,
    ) -> (Interval, Offline<'a>) {
        let pieces = &run.history.pieces()[..count];
        let rotation = run.history.identity().rotation;
        let findings = || {
            self.findings
                .iter()
                .filter(|finding| finding.question.stream == run.stream)
        };
        let bounds_below = |Question {
                                count: asked,
                                rotation: freedom,
                                goal: cost,
                                ..
                            }: Question| {
            asked <= count && cost == goal && permits(freedom, rotation)
        };
        let lowers = findings()
            .filter(|finding| bounds_below(finding.question))
            .map(|finding| finding.lower);
        let lower = lowers.fold(
            goal.lower_bound(run.history.tally_at(count).demand(), rotation),
            f64::max,
        );

        let prefix = |layout: &'a Layout| {
            let base = &layout.placements()[..count.min(layout.placements().len())];
            Offline {
                base,
                extra: Vec::new(),
                tally: layout.tally_at(pieces, count),
            }
        };
        let searched = || {
            findings()
                .filter(|finding| permits(rotation, finding.question.rotation))
                .map(|finding| &finding.layout)
        };
        let peers = runs.iter().filter(|peer| peer.stream == run.stream);
        let peers = peers.map(|peer| (peer.history.identity().rotation, peer.history.layout()));
        let whole = searched()
            .map(|layout| (rotation, layout))
            .chain(peers)
            .filter(|(_, layout)| layout.placements().len() >= count)
            .map(|(freedom, layout)| (freedom, prefix(layout)));
        // Shelves beside a packing would leave a container.
        let shorter = searched()
            .filter(|_| goal.container().is_none())
            .filter(|layout| {
                (count.saturating_sub(MOST_SHELVED)..count).contains(&layout.placements().len())
            });
        let extended = shorter
            .max_by_key(|layout| layout.placements().len())
            .into_iter()
            .flat_map(|layout| {
                [false, true].map(|beside| {
                    let Offline {
                        base, mut tally, ..
                    } = prefix(layout);
                    let extra = shelve(&mut tally, &pieces[base.len()..], beside);
                    Offline { base, extra, tally }
                })
            });
        let rivals = whole.chain(extended.map(|offline| (rotation, offline)));
        let priced = rivals.map(|(freedom, offline)| (freedom, goal.cost(&offline.tally), offline));
        let (upper, best) = best_rival(rotation, priced).unwrap_or_else(|| {
            let own = prefix(run.history.layout());
            (goal.cost(&own.tally), own)
        });
        let lower = lower.min(upper);
        (Interval { lower, upper }, best)
    }
}

fn ask(run: &RunView, question: Question, waker: &Waker) -> io::Result<Search> {
    let problem = run
        .history
        .offline_problem(question.count, question.goal)
        .into_owned();
    let effort = if question.is_deep {
        DEEP_EFFORT
    } else {
        Effort::QUICK
    };
    let task = Task::start(waker, move |stop| {
        let bounds = problem.search(effort).cancelled_by(stop).run();
        Finding {
            question,
            lower: bounds.lower(),
            layout: Layout::of(problem.pieces(), bounds.packing().placements()),
        }
    })?;
    Ok(Search { question, task })
}
