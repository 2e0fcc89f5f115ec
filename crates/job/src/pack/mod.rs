//! One algorithm on one source, from the first piece or from an earlier day's log.

mod background_bound;
mod earlier;
mod last_source;
mod open;
mod outlet;
mod plan;
mod resume;

pub use open::OpenJob;

use crate::source::stock::{self, CheckedStream};
use crate::source::{Input, standard_input};
use crate::{Error, Job, Outcome, Packed, Progress};
use background_bound::BackgroundBound;
use boxwise_core::Source;
use boxwise_engine::{Cause, Fault, Run};
use boxwise_export::GRAIN_NOTE;
use boxwise_record::{RunHistory, memory};
use outlet::Outlet;
use plan::Plan;
use std::io::{self, Write};

/// Progress is reported once in this many pieces.
const STRIDE: usize = 4096;

impl Job {
    /// Packs every piece, as `tui pack` does. A fault of the algorithm is an error.
    pub fn run(self) -> Result<Packed, Error> {
        let packed = self.attempt()?;
        packed.check()?;
        Ok(packed)
    }

    /// The same, but once packing has begun, a fault still gives what was placed before it. Ask
    /// [`Packed::check`] whether there was one.
    pub fn attempt(self) -> Result<Packed, Error> {
        self.carry_out(|job| pack(job, None))
    }

    /// The same, writing each piece's row of CSV as soon as it is placed. A packing that is sorted
    /// or moved has no final rows until its end; [`Packed::has_written_rows`] tells.
    #[doc(hidden)]
    pub fn attempt_with_rows(self, output: Box<dyn Write>) -> Result<Packed, Error> {
        self.carry_out(|job| pack(job, Some(output)))
    }
}

fn pack(job: &Job, rows: Option<Box<dyn Write>>) -> Outcome<Packed> {
    let mut plan = Plan::of(job)?;
    let bound = BackgroundBound::start(&plan);
    let mut run = plan.start()?;
    let rows = rows.filter(|_| plan.has_final_rows());
    let has_written_rows = rows.is_some();
    let outlet = Outlet::new(job, &plan, rows);
    let placed = match &plan.input {
        Input::Spec(spec) => place_all(job, &plan, &mut run, spec.open().as_mut(), &outlet),
        Input::Standard(options) => {
            let mut checked = CheckedStream {
                stream: standard_input(outlet.flushed_before_reading(io::stdin()), options),
                expected: stock::recorded(&plan.header),
                seen: &outlet.streamed_stock,
            };
            let placed = place_all(job, &plan, &mut run, &mut checked, &outlet);
            job.reporter().notes(checked.stream.take_notices());
            plan.setup.warn_of_sheet(&checked.stream.sheet_check());
            placed
        }
    };
    job.reporter().progress(Progress::Done);
    let streamed_stock = outlet.streamed_stock.take();
    // The log is ended whatever happened, so that it holds all that came before.
    let log = outlet.finish()?;
    let history = placed?;
    stock::record(&streamed_stock, &mut plan.header);
    let has_new_grain = (history.resumed_after()..history.len())
        .any(|index| history.has_grain(index) && history.outline(index).is_none());
    if has_new_grain && has_written_rows && !plan.header.notes.contains_key(GRAIN_NOTE) {
        job.reporter().note(
            "these rows began before the list was read, so they have no column for its \
         grain; name a file, or use --format json",
        );
    }
    let fault = run.fault().map(error_of);
    // Frees the index before the search for OPT builds its own.
    drop(run);

    let score = bound.score(&history, plan.setup.goal);
    if let Some(earlier) = &plan.earlier {
        earlier.warn_of_repeated_labels(&history, job.reporter());
    }
    let mut packed = plan.packed(history, score);
    packed.has_written_rows = has_written_rows;
    packed.shows_new_only = job.shows_new_only;
    packed.files.log = log.clone().unwrap_or_default();
    let drawn = packed.save_pictures(&job.pictures);
    let loss = plan.earlier.and_then(|earlier| earlier.loss);
    packed.fault = fault.or(log.err()).or(drawn.err()).or(loss);
    Ok(packed)
}

/// A piece that the rules exclude is the user's fault, and anything else the algorithm's.
fn error_of(fault: &Fault) -> Error {
    match fault.cause {
        Cause::Spacing(_) | Cause::Grain => Error::Usage(fault.to_string()),
        _ => Error::Failed(fault.to_string()),
    }
}

fn place_all(
    job: &Job,
    plan: &Plan,
    run: &mut Run,
    source: &mut dyn Source,
    outlet: &Outlet,
) -> Outcome<RunHistory> {
    let mut source = match &plan.earlier {
        Some(earlier) => earlier.remainder(source, &plan.setup, &plan.contender)?,
        None => plan.setup.prepare(Box::new(source), &plan.contender)?,
    };
    let mut history = plan.history_so_far();
    outlet.begin(&history)?;
    let total = source.total().map(|total| total + history.len());
    let mut take = |event| -> Outcome {
        outlet.send(event, &mut history)?;
        if history.len().is_multiple_of(STRIDE) {
            memory::check_growing(history.len())?;
            job.reporter()
                .progress(Progress::Packing(history.len(), total));
        }
        Ok(())
    };
    if plan.is_long_list() && !plan.contender.identity().is_external() {
        run.play_ahead(source.as_mut(), &mut take)?;
    } else {
        while let Some(event) = run.advance(source.as_mut())? {
            take(event)?;
        }
    }
    Ok(history)
}
