//! A job that is fed one piece at a time.

use super::error_of;
use super::plan::Plan;
use crate::source::{PieceQueue, SourceName, SourceSpec};
use crate::{Error, Job, Packed, PlacedPiece};
use boxwise_core::{Arrival, Piece, Rotation};
use boxwise_engine::Run;
use boxwise_log::Origin;
use boxwise_record::{RunHistory, Score};

/// A packing that grows as pieces are handed to it.
///
/// ```
/// # use boxwise_brick as _;
/// # use boxwise_job::Job;
/// let mut open = Job::new().algorithm("brick-trans").start()?;
/// let first = open.place(3.0, 2.0)?;
/// let second = open.place(1.0, 1.0)?;
/// assert_ne!((first.x, first.y), (second.x, second.y));
/// assert_eq!(open.packed().placements(), [first, second]);
/// # Ok::<(), boxwise_job::Error>(())
/// ```
pub struct OpenJob {
    shows_new_only: bool,
    plan: Plan,
    run: Run,
    history: RunHistory,
}

impl Job {
    /// Starts a job that has no source, and takes its pieces one at a time.
    pub fn start(mut self) -> Result<OpenJob, Error> {
        if self.workload.source.is_some()
            || self.workload.reading.largest_first
            || self.log.is_some()
        {
            return Err(Error::Usage(
                "a job that is fed one piece at a time takes no source, sorting or log; to record \
                 it, save its packing as NAME.log"
                    .into(),
            ));
        }
        let origin = Origin::Described("the given pieces".into());
        let nothing = SourceSpec::Queue(origin, PieceQueue::closed(Vec::new()));
        self.workload.source = Some(SourceName::Given(nothing));
        self.carry_out(|job| {
            let plan = Plan::of(job)?;
            Ok(OpenJob {
                shows_new_only: job.shows_new_only,
                run: plan.start()?,
                history: plan.history_so_far(),
                plan,
            })
        })
    }
}

impl OpenJob {
    /// Places a piece of this size for good.
    pub fn place(&mut self, width: f64, height: f64) -> Result<PlacedPiece, Error> {
        let piece = Piece::new(width, height).map_err(|error| Error::Usage(error.to_string()))?;
        self.place_piece(piece.into())
    }

    /// The same for a piece with a label or a grain.
    ///
    /// A piece that does not fit the container is refused, and the job goes on. A fault of the
    /// algorithm ends it.
    pub fn place_piece(&mut self, arrival: Arrival) -> Result<PlacedPiece, Error> {
        let freedom = Rotation::allowed_if(self.run.rotation().is_allowed() && !arrival.has_grain);
        let admitted = self.plan.setup.spacing.admit(arrival.piece, freedom);
        admitted.map_err(|error| Error::Usage(error.to_string()))?;
        if self.run.fault().is_none() {
            self.history.apply(self.run.receive(arrival));
        }
        if let Some(fault) = self.run.fault() {
            return Err(error_of(fault));
        }
        let index = self.history.len() - 1;
        Ok(PlacedPiece::new(
            &self.history,
            index,
            self.history.placements()[index],
        ))
    }

    /// The packing so far, with its score.
    pub fn packed(&self) -> Packed {
        let score = Score::of(&self.history, self.plan.setup.goal);
        let mut history = self.history.clone();
        if !history.has_ended() {
            history.apply(boxwise_engine::Event::Finished { offline: None });
        }
        let mut packed = self.plan.packed(history, score);
        packed.shows_new_only = self.shows_new_only;
        packed.fault = self.run.fault().map(error_of);
        packed
    }
}
