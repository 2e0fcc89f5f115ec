//! A plugin's overlay and reasons at any step. Logs hold neither, so a second copy of the plugin
//! follows the playhead or the selection.

use crate::screen::mailbox::Waker;
use crate::screen::task::Task;
use boxwise_core::{Arrival, Explanation, Placement, Shape};
use boxwise_engine::{Contender, Event};
use boxwise_record::{Divergence, Rerun, RunHistory};
use std::collections::VecDeque;
use std::io;

/// Going back means starting afresh, so this many reasons are kept for those who step back.
const REASONS_KEPT: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Interest {
    Overlay,
    Reasons,
}

/// What the plugin said after `count` pieces.
#[derive(Default)]
struct Insight {
    count: usize,
    shapes: Vec<Shape>,
    /// One shape of each meaning.
    legend: Vec<Shape>,
    /// For the last pieces, oldest first.
    reasons: VecDeque<Option<Explanation>>,
}

/// A second run of a plugin, on a thread of its own, and the latest that it has told.
pub struct Follower {
    interest: Interest,
    rerun: Option<Rerun>,
    insight: Insight,
    /// The answer is nothing if the plugin did not repeat the recording.
    pending: Option<Task<Option<(Rerun, Insight)>>>,
    has_diverged: bool,
}

impl Follower {
    pub fn new(interest: Interest) -> Self {
        Self {
            interest,
            rerun: None,
            insight: Insight::default(),
            pending: None,
            has_diverged: false,
        }
    }

    /// While playing they may be a few pieces behind, but they never show the future.
    pub fn shapes(&self, step: usize) -> &[Shape] {
        if self.insight.count <= step {
            &self.insight.shapes
        } else {
            &[]
        }
    }

    /// One shape of each meaning.
    pub fn legend(&self) -> &[Shape] {
        &self.insight.legend
    }

    /// Why the plugin put this piece where it did, if it has said.
    pub fn explanation(&self, index: usize) -> Option<&Explanation> {
        self.answer_for(index)?.as_ref()
    }

    fn answer_for(&self, index: usize) -> Option<&Option<Explanation>> {
        let Insight { count, reasons, .. } = &self.insight;
        reasons.get(index.checked_sub(count - reasons.len())?)
    }

    pub fn is_busy(&self) -> bool {
        self.pending.is_some()
    }

    /// Takes in the thread's answer, if it has come.
    pub fn collect(&mut self) {
        let Some(answer) = self.pending.as_ref().and_then(Task::answer) else {
            return;
        };
        let (rerun, insight) = answer.unzip();
        (self.has_diverged, self.pending) = (rerun.is_none(), None);
        (self.rerun, self.insight) = (rerun, insight.unwrap_or_default());
    }

    /// Sets off for the moment after `count` pieces, unless it is known or a thread is at work.
    pub fn follow(
        &mut self,
        plugin: &Contender,
        history: &RunHistory,
        count: usize,
        waker: &Waker,
    ) -> io::Result<()> {
        let has_reason = count
            .checked_sub(1)
            .and_then(|index| self.answer_for(index));
        if self.is_busy()
            || self.has_diverged
            || self.insight.count == count
            || has_reason.is_some()
        {
            return Ok(());
        }
        // A packer cannot take a piece back, so going back starts afresh.
        let rerun = self.rerun.take().filter(|rerun| rerun.len() < count);
        let unseen = rerun.as_ref().map_or(0, Rerun::len)..count;
        let steps: Vec<_> = unseen
            .map(|index| (history.arrival(index), history.placements()[index]))
            .collect();
        let mut insight = Insight {
            count,
            ..Insight::default()
        };
        if rerun.is_some() && steps.len() < REASONS_KEPT {
            insight.reasons = self.insight.reasons.clone();
        }
        let plugin = plugin.clone();
        let spacing = history.spacing();
        let interest = self.interest;
        self.pending = Some(Task::start(waker, move |_| {
            let mut rerun = rerun.or_else(|| Rerun::start(&plugin, spacing).ok())?;
            insight.learn(&mut rerun, steps, interest).ok()?;
            Some((rerun, insight))
        })?);
        Ok(())
    }
}

impl Insight {
    fn learn(
        &mut self,
        rerun: &mut Rerun,
        steps: Vec<(Arrival, Placement)>,
        interest: Interest,
    ) -> Result<(), Divergence> {
        for (arrival, placement) in steps {
            if interest == Interest::Reasons && rerun.len() + REASONS_KEPT >= self.count {
                self.reasons.push_back(rerun.explain(&arrival, placement)?);
            } else {
                rerun.repeat(&Event::Placed { arrival, placement })?;
            }
        }
        self.reasons
            .drain(..self.reasons.len().saturating_sub(REASONS_KEPT));
        if interest == Interest::Overlay {
            self.shapes = rerun.overlay();
        }
        for shape in &self.shapes {
            if self
                .legend
                .iter()
                .all(|known| known.meaning != shape.meaning)
            {
                self.legend.push(*shape);
            }
        }
        Ok(())
    }
}
