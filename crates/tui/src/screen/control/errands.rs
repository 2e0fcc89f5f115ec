//! Keys whose answer takes a while: the worst ratio, the next difference, and the hunt.

use crate::failure::Outcome;
use crate::output::text::pieces;
use crate::screen::app::App;
use crate::screen::game::{Side, hunt_from};
use crate::screen::task::Task;
use crate::screen::wording::floored;
use boxwise_core::Arrival;
use boxwise_hunt::Finding;
use std::time::Instant;

/// The hunt is slow on longer streams, and nobody could read what it made of them.
const MOST_HUNTED: usize = 200;

/// Any key calls an errand off.
pub enum Errand {
    /// The curve may still change, as OPT is proved for its first steps.
    Worst,
    /// The runs are placing their pieces, and agree from the step `from` up to the index `next`.
    Difference { from: usize, next: usize },
    /// `to_beat` is the ratio that the person's own stream proves.
    Hunt {
        task: Task<Option<Finding>>,
        to_beat: f64,
    },
}

impl App {
    pub fn pursue_errand(&mut self, now: Instant) -> Outcome {
        let target = self.transport.target();
        match self.errand.take() {
            Some(Errand::Worst) => self.jump_to_worst(),
            Some(Errand::Difference { from, next }) => self.seek_difference(from, next),
            Some(Errand::Hunt { task, to_beat }) => match task.answer() {
                Some(finding) => {
                    self.take_hunted(finding, to_beat)?;
                    return self.update(now);
                }
                None => self.errand = Some(Errand::Hunt { task, to_beat }),
            },
            None => {}
        }
        if self.transport.target() == target {
            return Ok(());
        }
        // The workers must hear of the new step, since nothing else may wake the screen.
        self.update(now)
    }

    pub fn jump_to_worst(&mut self) {
        let run = &self.session.runs[self.view.focus.run];
        let worst = run.curves.worst(self.view.goal);
        if run.is_running() && run.history.len() < self.session.total() && self.game.is_none() {
            let placed = pieces(run.history.len());
            self.inform(format!(
                "This is the worst of the {placed} placed so far. End places the rest."
            ));
        }
        if let Some((step, _)) = worst {
            self.seek(step);
        }
        self.errand = (!self.session.has_final_curves()).then_some(Errand::Worst);
    }

    /// Compares the focused run with its twin, or else with all the others.
    pub fn jump_to_difference(&mut self, from: usize) {
        if self.session.runs.len() < 2 {
            return self
                .inform("There is only one run. The key a adds another to compare it with.");
        }
        self.seek_difference(from, from);
    }

    fn seek_difference(&mut self, from: usize, next: usize) {
        let (runs, focus) = (&self.session.runs, self.view.focus.run);
        let twin = self.session.twin(focus);
        let is_compared = |&run: &usize| run != focus && twin.is_none_or(|twin| twin == run);
        let others: Vec<_> = (0..runs.len()).filter(is_compared).collect();
        let outcome = |run: usize, index: usize| {
            let history = &runs[run].history;
            history
                .pieces()
                .get(index)
                .zip(history.placements().get(index))
        };
        let compared = || others.iter().chain([&focus]).map(|&run| &runs[run]);
        let owing = compared().filter(|run| run.is_keeping_up());
        let slowest = owing.map(|run| run.history.len()).min();
        let longest = compared().map(|run| run.history.len()).max().unwrap_or(0);
        let end = slowest.unwrap_or(longest);
        let found = (next..end).find_map(|index| {
            let differs = |&&other: &&usize| outcome(other, index) != outcome(focus, index);
            Some((index, *others.iter().find(differs)?))
        });
        let last = self.side().map_or(self.session.total(), Side::pieces);
        match found {
            Some((index, other)) => {
                let names = [focus, other].map(|run| self.session.name(run));
                let own = &runs[focus].history;
                let id = if index < own.len() {
                    own.id(index).into()
                } else {
                    index.to_string()
                };
                self.seek(index + 1);
                self.view.select(Some(index));
                self.inform(format!(
                    "The piece with id {id} goes to different places in “{}” and “{}”. \
                     Tab gives each one's reason.",
                    names[0], names[1]
                ));
            }
            None if slowest.is_some() && end < last => {
                self.seek(last);
                let next = next.max(end);
                self.errand = Some(Errand::Difference { from, next });
            }
            None => {
                self.seek(from);
                self.inform(format!(
                    "After step {from} the runs place every piece alike."
                ));
            }
        }
    }

    /// Hands the adversary's stream to the hunt, against the focused algorithm.
    pub fn start_hunt(&mut self) -> Outcome {
        let focus = self.view.focus.run;
        let rules = (self.view.goal.objective()).filter(|_| self.session.setup.spacing.is_plain());
        let problem = match (rules, self.session.runs[focus].contender.clone()) {
            _ if self.position() == 0 => {
                "Send a piece first. The hunt improves your stream.".into()
            }
            _ if self.position() > MOST_HUNTED => {
                format!("The hunt takes at most {MOST_HUNTED} pieces from here.")
            }
            (Some(objective), Some(contender)) => {
                let sent = self.sent_pieces(self.position());
                let stream: Vec<_> = sent.iter().map(|arrival| arrival.piece).collect();
                let to_beat = self.session.standings(self.view.goal)[focus]
                    .score
                    .ratio()
                    .lower;
                let task = Task::start(&self.waker, move |stop| {
                    hunt_from(&stream, &contender, objective, stop)
                })?;
                self.errand = Some(Errand::Hunt { task, to_beat });
                self.inform(
                    "The hunt is improving your stream for a few seconds. Any key stops it.",
                );
                return Ok(());
            }
            _ => "The hunt works only in the open plane, with no padding or snapping.".into(),
        };
        self.warn(problem);
        Ok(())
    }

    fn take_hunted(&mut self, finding: Option<Finding>, to_beat: f64) -> Outcome {
        let Some(finding) = finding.filter(|finding| finding.ratio() > to_beat) else {
            self.inform("The hunt found nothing worse than your stream.");
            return Ok(());
        };
        let (count, ratio) = (pieces(finding.pieces.len()), finding.ratio());
        // What the hunt finds wins no challenge.
        if let Some(game) = &mut self.game {
            game.challenge = None;
        }
        let sent = finding.pieces.iter().map(|&piece| Arrival::from(piece));
        self.begin_attempt(Side::having_sent(&finding.pieces), sent.collect())?;
        self.inform(match ratio.is_finite() {
            true => format!(
                "The hunt raised your ratio from {} to {}, with {count}.",
                floored(to_beat),
                floored(ratio)
            ),
            false => format!("The hunt found {count} on which the algorithm fails."),
        });
        Ok(())
    }
}
