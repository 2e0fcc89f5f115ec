//! What a job comes to, once its source and any earlier log have been read and checked.

use super::earlier::Earlier;
use super::{last_source, resume};
use crate::files::JobFiles;
use crate::source::{Input, Setup, stock};
use crate::{Error, Job, Outcome, Packed};
use boxwise_engine::{Contender, Run};
use boxwise_log::Header;
use boxwise_record::{RunHistory, Score};
use std::slice;

const LONG_LIST: usize = 20_000;

pub(super) struct Plan {
    pub contender: Contender,
    pub setup: Setup,
    pub header: Header,
    pub input: Input,
    pub earlier: Option<Earlier>,
    pub files: JobFiles,
}

impl Plan {
    pub fn of(job: &Job) -> Outcome<Self> {
        let files = job.check_outputs([])?;
        let mut plan = match &job.resume {
            Some(log) => resume::plan(job, log)?,
            None => Self::first_day(job, files)?,
        };
        if job.moves_to_origin && plan.setup.spacing.container().is_some() {
            return Err(Error::Usage(
                "positions count from the container's corner, so --origin cannot move them".into(),
            ));
        }
        plan.header.moved_to_origin |= job.moves_to_origin;
        last_source::remember(&mut plan.header);
        if let Some(earlier) = &plan.earlier {
            plan.setup
                .stock
                .check_against(&stock::recorded(&plan.header))
                .map_err(|error| Error::Usage(format!("{}: {error}", plan.input.origin())))?;
            plan.setup.describe_list(&mut plan.header);
            let resumed_after = earlier.resumed_after(job.shows_new_only, job.reporter());
            plan.header.set_resumed_after(resumed_after);
        }
        if let Some(spec) = plan.input.spec() {
            plan.setup.check(spec, slice::from_ref(&plan.contender))?;
        }
        Ok(plan)
    }

    fn first_day(job: &Job, files: JobFiles) -> Outcome<Self> {
        if job.skips_recorded || job.shows_new_only {
            let flag = if job.skips_recorded {
                "--skip-recorded"
            } else {
                "--new-only"
            };
            return Err(Error::Usage(format!("{flag} needs --resume")));
        }
        let contender = job
            .chooser
            .one(job.one_algorithm()?, job.workload.spacing()?)?;
        let input = job.workload.required_input()?;
        let setup = job.workload.setup(input.spec(), contender.objective())?;
        let header = setup.header(slice::from_ref(&contender), input.origin());
        Ok(Self {
            contender,
            setup,
            header,
            input,
            earlier: None,
            files,
        })
    }

    /// Whether the pieces are known in advance, and enough to be worth a second core.
    pub fn is_long_list(&self) -> bool {
        self.input
            .spec()
            .is_some_and(|spec| !spec.adapts() && spec.available() >= LONG_LIST)
    }

    pub fn recorded(&self) -> Option<&RunHistory> {
        Some(self.earlier.as_ref()?.resumption.history())
    }

    /// Whether a piece's row can be written as soon as the piece is placed.
    pub fn has_final_rows(&self) -> bool {
        let was_sorted = self.recorded().is_some_and(RunHistory::is_reordered);
        !(self.header.moved_to_origin || was_sorted || self.setup.reading.largest_first)
    }

    /// The run, with the earlier days' pieces in their places.
    pub fn start(&self) -> Outcome<Run> {
        Ok(match &self.earlier {
            Some(earlier) => earlier.resumption.restore(&self.contender)?,
            None => Run::start(&self.contender, self.setup.spacing)?,
        })
    }

    /// The history of that run.
    pub fn history_so_far(&self) -> RunHistory {
        let mut history = RunHistory::new(self.contender.identity().clone(), self.setup.spacing);
        for event in self.recorded().into_iter().flat_map(RunHistory::placed) {
            history.apply(event);
        }
        history.set_resumed_after(self.header.resumed_after());
        history
    }

    pub fn packed(&self, history: RunHistory, score: Score) -> Packed {
        let guarantee = score.guarantee(&history, &self.contender);
        let mut packed = Packed::new(history, score, self.header.clone(), self.files.clone());
        packed.guarantee = guarantee;
        packed.contenders = vec![self.contender.clone()];
        packed
    }
}
