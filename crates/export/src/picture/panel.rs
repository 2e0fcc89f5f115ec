use super::numbers::{self, Numbering};
use crate::Presentation;
use crate::summary::{box_size, place};
use crate::text::{brief, pieces, printable};
use boxwise_core::{Goal, Rotation, Shape};
use boxwise_engine::Contender;
use boxwise_opt::Effort;
use boxwise_record::{Interval, Rerun, RunHistory, Score, best_rival};
use std::borrow::Cow;

/// One packing in a picture: the prefix of a history that its score measures.
pub struct Panel<'a> {
    pub(super) numbering: Option<Numbering>,
    /// The code behind the run, if the registry does not have it.
    pub(super) contender: Option<Contender>,
    pub(super) history: Cow<'a, RunHistory>,
    pub(super) score: Score,
    pub(super) overlay: Vec<Shape>,
    pub(super) is_offline: bool,
    /// Whether it is only there to be compared with, and so is never the one that gets cut.
    pub(super) is_for_reference: bool,
    pub(super) presentation: Presentation,
    /// The freedom that it is measured under. A rival's packing may have used less.
    pub(super) rotation: Rotation,
    /// The same packing at its end, if this is one of a series of steps. It sets the scale and the
    /// canvas, so that the steps' pictures do not jump.
    pub(super) end: Option<Box<Panel<'a>>>,
}

impl<'a> Panel<'a> {
    pub fn online(history: &'a RunHistory, score: &Score) -> Self {
        Self::new(Cow::Borrowed(history), *score, false)
    }

    pub fn offline(history: &'a RunHistory, score: &Score) -> Self {
        Self {
            is_offline: true,
            ..Self::online(history, score)
        }
    }

    #[must_use]
    pub fn presented(self, presentation: &Presentation) -> Self {
        Self {
            presentation: presentation.clone(),
            ..self
        }
    }

    #[must_use]
    pub fn for_reference(self) -> Self {
        Self {
            is_for_reference: true,
            ..self
        }
    }

    /// How many of its first pieces are drawn as holes. Only a sheet or a roll is cut.
    pub(super) fn holes(&self) -> usize {
        let is_cut = self.score.goal.container().is_some() || self.presentation.new_only;
        if is_cut && !self.is_offline {
            self.history.resumed_after()
        } else {
            0
        }
    }

    /// Draws this step where the whole run would be drawn.
    #[must_use]
    pub fn on_canvas_of_end(mut self) -> Self {
        let (history, goal) = (&self.history, self.score.goal);
        // Only the length of its caption is used, and that must not depend on the step.
        let lower = goal.lower_bound(history.tally().demand(), self.rotation);
        let optimum = Interval {
            lower,
            upper: f64::INFINITY,
        };
        let score = Score::new(history, history.len(), goal, optimum);
        let end = Self::new(history.clone(), score, false);
        self.end = Some(Box::new(end));
        self
    }

    fn new(history: Cow<'a, RunHistory>, score: Score, is_offline: bool) -> Self {
        Self {
            rotation: history.identity().rotation,
            numbering: None,
            contender: None,
            history,
            score,
            overlay: Vec::new(),
            is_for_reference: false,
            presentation: Presentation::default(),
            is_offline,
            end: None,
        }
    }

    /// The best packing known of this run's pieces: a quick search's, or that of one of the
    /// `rivals`, which are runs on the same pieces.
    pub fn best_offline(history: &'a RunHistory, goal: Goal, rivals: &[&'a RunHistory]) -> Self {
        Self::best_of_first(history.len(), history, goal, rivals)
    }

    /// The same for the first `count` pieces, on the canvas of this panel, which has them all.
    #[must_use]
    pub fn best_at(self, count: usize, history: &'a RunHistory, rivals: &[&'a RunHistory]) -> Self {
        let count = count.min(history.len());
        let mut step = Self::best_of_first(count, history, self.score.goal, rivals);
        let part = Score::new(&self.history, count, self.score.goal, step.score.optimum);
        if part.cost() < step.score.cost() {
            step.history = self.history.clone();
            step.score = part;
        }
        step.end = Some(Box::new(self));
        step
    }

    fn best_of_first(
        count: usize,
        history: &'a RunHistory,
        goal: Goal,
        rivals: &[&'a RunHistory],
    ) -> Self {
        let bounds = history
            .offline_problem(count, goal)
            .search(Effort::QUICK)
            .run();
        let offer = |run: &'a RunHistory| {
            (
                run.identity().rotation,
                goal.cost(&run.tally_at(count)),
                run,
            )
        };
        let offers = [history]
            .into_iter()
            .chain(rivals.iter().copied())
            .map(offer);
        let best = match best_rival(history.identity().rotation, offers) {
            Some((cost, cheapest)) if cost < bounds.upper() => Cow::Borrowed(cheapest),
            _ => Cow::Owned(
                history
                    .prefix(count)
                    .placed_at(bounds.packing().placements()),
            ),
        };
        let score = Score::new(&best, count, goal, (&bounds).into());
        let mut panel = Self::new(best, score, true).for_reference();
        panel.rotation = history.identity().rotation;
        panel
    }

    /// The panel that sets this one's size.
    pub(super) fn laid_out(&self) -> &Self {
        self.end.as_deref().unwrap_or(self)
    }

    /// Numbers every piece, unless there are too many to read.
    #[must_use]
    pub fn numbered(mut self, numbering: Numbering) -> Self {
        self.numbering = (self.score.count() <= numbers::MOST_PIECES).then_some(numbering);
        self
    }

    /// Finds its run's code among the contenders that the user chose.
    #[must_use]
    pub fn run_by(mut self, contenders: &[Contender]) -> Self {
        let is_its_own = |each: &&Contender| each.identity() == self.history.identity();
        self.contender = contenders.iter().find(is_its_own).cloned();
        self
    }

    /// A fresh run of the panel's plugin. Logs hold no overlays, so it must run again.
    pub(super) fn rerun(&self) -> Option<Rerun> {
        let contender = (self.contender.clone().filter(Contender::may_have_overlay))
            .or_else(|| Contender::recorded(self.history.identity()).ok())
            .filter(|_| !self.is_offline)?;
        Rerun::start(&contender, self.history.spacing()).ok()
    }

    /// Returns a note if the overlay cannot be had.
    pub(super) fn add_overlay(&mut self) -> Option<String> {
        if let Some(end) = &mut self.end {
            end.add_overlay();
        }
        let repeated = self.rerun().and_then(|mut rerun| {
            rerun
                .advance_to(&self.history, self.score.count())
                .ok()
                .map(|()| rerun.overlay())
        });
        let is_missing = repeated.is_none() && !self.is_offline;
        self.overlay = repeated.unwrap_or_default();
        is_missing.then(|| {
            let name = self.history.identity();
            match &self.contender {
                Some(contender) if !contender.may_have_overlay() => {
                    format!("no overlay, since {name} declares none")
                }
                _ => format!("no overlay, since this build has no plugin that repeats {name}"),
            }
        })
    }

    pub(super) fn name(&self) -> String {
        let turning = if self.rotation.is_allowed() {
            ", with rotation"
        } else {
            ""
        };
        match (self.is_offline, self.score.optimum.is_exact()) {
            (true, true) => format!("offline, optimal{turning}"),
            (true, false) => format!("best offline found{turning}"),
            (false, _) => format!("{:.80}", printable(&self.history.identity().label())),
        }
    }

    /// What is packed and where, and then how well.
    pub(super) fn facts(&self) -> [String; 2] {
        let score = &self.score;
        let place = if score.goal.container().is_some() {
            place(score)
        } else {
            format!("in {}", box_size(score))
        };
        let standing = match self.is_offline {
            true if score.optimum.is_exact() => String::new(),
            true => format!(", OPT at least {}", score.optimum.ends()[0]),
            false => format!(", ratio {}", score.ratio().show(3)),
        };
        [
            format!("{} {place}", pieces(score.count())),
            format!(
                "{} {}{standing}, density {:.3}",
                score.goal,
                brief(score.cost()),
                score.density()
            ),
        ]
    }
}
