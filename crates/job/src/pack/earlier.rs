//! What the earlier days mean for today's pieces.

use crate::source::{Setup, drain};
use crate::{Error, Outcome, Reporter};
use boxwise_core::{Arrival, Listed, Source};
use boxwise_engine::Contender;
use boxwise_engine::largest_first::best_order;
use boxwise_export::text::pieces;
use boxwise_opt::plan::arrange;
use boxwise_record::{Overlap, Resumption, RunHistory};
use std::collections::HashSet;

const LABELS_QUOTED: usize = 3;

/// The recorded run that a job goes on from.
pub struct Earlier {
    pub resumption: Resumption,
    pub overlap: Overlap,
    /// Set when the log lost pieces that the source does not supply again.
    pub loss: Option<Error>,
}

impl Earlier {
    /// What is left of the source after the recorded pieces, in the order in which it is placed.
    pub fn remainder<'a>(
        &self,
        source: &'a mut dyn Source,
        setup: &Setup,
        contender: &Contender,
    ) -> Outcome<Box<dyn Source + 'a>> {
        let history = self.resumption.history();
        let mut source = setup.fitted(Box::new(source), contender.identity().rotation);
        let mut list = self.resumption.skip(source.as_mut(), self.overlap)?;
        if list.is_empty() && !setup.reading.largest_first {
            return Ok(source);
        }
        let rows = history.first_row_after(history.len()) as u32..;
        list.extend(
            drain(source.as_mut())?
                .into_iter()
                .zip(rows)
                .map(|(arrival, row)| in_row(arrival, row)),
        );
        if !setup.reading.largest_first {
            return Ok(Box::new(Listed::new(list)));
        }
        // A stopped day is sorted whole again, so that it goes on in the order in which it began.
        let day_start = match self.overlap {
            Overlap::From(start) if self.resumption.is_stopped() => start,
            _ => history.len(),
        };
        let placed = (day_start..history.len())
            .map(|index| in_row(history.arrival(index), history.row(index) as u32));
        let placed: Vec<Arrival> = placed.collect();
        let placed_rows: HashSet<_> = placed.iter().map(|arrival| arrival.row).collect();
        list.extend(placed.iter().cloned().map(|mut arrival| {
            arrival.planned = None;
            arrival
        }));
        list.sort_by_key(|arrival| arrival.row);
        let before: Vec<Arrival> = (0..day_start).map(|index| history.arrival(index)).collect();
        let mut sorted = arrange(contender, setup.spacing, setup.goal, &before, &list);
        // A day that began without this plan, as in an older release, cannot go on with it.
        let agrees =
            |(then, now): (&Arrival, &Arrival)| (then.row, then.planned) == (now.row, now.planned);
        if sorted.iter().any(|arrival| arrival.planned.is_some())
            && !placed.iter().zip(&sorted).all(agrees)
        {
            let order = best_order(contender, setup.spacing, setup.goal, &before, &list);
            sorted = order.into_iter().map(|at| list[at].clone()).collect();
        }
        sorted.retain(|arrival| !placed_rows.contains(&arrival.row));
        Ok(Box::new(Listed::new(sorted)))
    }

    /// How many of the recorded pieces count as those of earlier days.
    ///
    /// A stopped run may never have written its cut files, so the run that finishes it counts its
    /// pieces as new too, unless only this run's are wanted.
    pub fn resumed_after(&self, shows_new_only: bool, reporter: &Reporter) -> usize {
        let recorded = self.resumption.history().len();
        let before_last_run = self.resumption.header().resumed_after().min(recorded);
        if self.resumption.has_finished() || self.overlap == Overlap::Nothing {
            return recorded;
        }
        if !shows_new_only {
            return before_last_run;
        }
        if recorded > before_last_run {
            reporter.warn(format_args!(
                "--new-only leaves out the {} that the stopped run placed; to get the whole \
                 day, resume without it, and then replay the new log with it",
                pieces(recorded - before_last_run)
            ));
        }
        recorded
    }

    /// Copies within one day share a label, but a label of an earlier day suggests a list fed twice.
    pub fn warn_of_repeated_labels(&self, history: &RunHistory, reporter: &Reporter) {
        let recorded = self.resumption.history().len();
        let day_start = if let Overlap::From(start) = self.overlap {
            start
        } else {
            recorded
        };
        let used: HashSet<_> = (0..day_start)
            .filter_map(|index| history.label(index))
            .collect();
        let mut seen = HashSet::new();
        let repeated: Vec<String> = (recorded..history.len())
            .filter_map(|index| history.label(index))
            .filter(|label| used.contains(label) && seen.insert(*label))
            .map(|label| format!("{label:?}"))
            .collect();
        if !repeated.is_empty() {
            let more = repeated.len().saturating_sub(LABELS_QUOTED);
            let rest = if more > 0 {
                format!(" and {more} more")
            } else {
                String::new()
            };
            reporter.warn(format_args!(
                "the source repeats labels that the log already has, and they were packed again: {}{rest}",
                repeated[..repeated.len() - more].join(", ")
            ));
        }
    }
}

fn in_row(mut arrival: Arrival, row: u32) -> Arrival {
    arrival.row = Some(row);
    arrival
}
