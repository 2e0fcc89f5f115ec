//! The steps that a hunt and an attack share.

use super::{HuntOptions, HuntProgress, Timer};
use crate::files::JobFiles;
use crate::source::{Setup, SourceSpec, drain};
use crate::{Error, Job, Outcome, Progress, Reporter};
use boxwise_core::{Condition, Objective, Piece, Placement};
use boxwise_engine::{Contender, Spacing};
use boxwise_export::text::pieces;
use boxwise_hunt::{Hunt, Limits, Shapes};
use boxwise_record::Destination;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

const USUAL_MOST_PIECES: usize = 80;
const LEAST_SHRINKING_TIME: Duration = Duration::from_secs(1);

/// A job that has been checked, with its algorithms found and its source read.
pub(super) struct Search<'a> {
    pub(super) job: &'a Job,
    pub(super) contender: Contender,
    pub(super) rival: Option<Contender>,
    pub(super) objective: Objective,
    limits: Limits,
    pub(super) seed: u64,
    pub(super) start: Option<Start>,
    pub(super) log: Destination,
    pub(super) files: JobFiles,
}

/// A given stream to start from.
pub(super) struct Start {
    pub(super) name: String,
    pub(super) pieces: Vec<Piece>,
    pub(super) offline: Option<Vec<Placement>>,
}

impl<'a> Search<'a> {
    pub(super) fn new(job: &'a Job, options: &HuntOptions) -> Outcome<Self> {
        job.refuse_rules_of_pack()?;
        if !job.workload.spacing()?.is_plain() || job.workload.reading.largest_first {
            return Err(Error::Usage(
                "a hunt plays in the open plane, with no container, padding or sorting".into(),
            ));
        }
        // Thousands of runs would each repeat what a program writes to standard error.
        let chooser = job.chooser.silent();
        let mut named = chooser.several(&job.algorithms, 1, Spacing::default())?;
        let contender = named.remove(0);
        if named.len() > 1 {
            return Err(Error::Usage(
                "a hunt takes one algorithm and one rival".into(),
            ));
        }
        let files = job.check_outputs([])?;
        let log = match job.log_destination() {
            Destination::Nowhere => options.default_log.clone(),
            named => named,
        };
        log.check()?;

        let input = job.workload.input()?;
        let spec = input
            .map(|input| input.read_whole(job.reporter()))
            .transpose()?;
        let setup = job.workload.setup(spec.as_ref(), contender.objective())?;
        let start = spec
            .map(|spec| Start::of(&spec, &setup, &contender))
            .transpose()?;
        let given = start.as_ref().map_or(0, |start| start.pieces.len());
        let most_pieces = options.max_pieces.unwrap_or(USUAL_MOST_PIECES.max(given));
        if given > most_pieces {
            job.reporter().note(format_args!(
                "the stream has {}, and --max-pieces keeps only the first {most_pieces}",
                pieces(given)
            ));
        }
        let objective = setup.goal.objective().unwrap_or(contender.objective());
        let shapes = options
            .shapes
            .unwrap_or(claimed_shapes(&contender, objective));
        Ok(Self {
            job,
            rival: named.pop(),
            contender,
            objective,
            limits: Limits::new(shapes, most_pieces),
            seed: options.seed,
            start,
            log,
            files,
        })
    }

    pub(super) fn reporter(&self) -> &Reporter {
        self.job.reporter()
    }

    pub(super) fn begin(&self) -> Outcome<Hunt<'_>> {
        let contender = &self.contender;
        let hunt = match &self.rival {
            Some(rival) => Hunt::against(contender, rival, self.objective, self.limits, self.seed)?,
            None => Hunt::new(contender, self.objective, self.limits, self.seed)?,
        };
        for problem in hunt.restart_problems() {
            self.reporter().warn(format_args!(
                "{problem}; it is started anew for each stream"
            ));
        }
        Ok(hunt)
    }

    /// Reports progress each time that it is asked whether to stop, which searches do often.
    pub(super) fn watching<'b>(
        &'b self,
        activity: &'static str,
        hunt: &Hunt,
        timer: &'b Timer,
        must_stop: impl Fn() -> bool + Sync + 'b,
    ) -> Box<dyn Fn() -> bool + Sync + 'b> {
        let rounds = hunt.rounds();
        let ratio = hunt.ratio();
        let reporter = self.reporter();
        let watch = move || {
            reporter.progress(Progress::Hunting(HuntProgress {
                activity,
                share_done: timer.share_done(rounds),
                rounds,
                ratio,
            }));
            must_stop()
        };
        // The stage is announced even if it has no work to do.
        watch();
        Box::new(watch)
    }

    pub(super) fn play_rounds(&self, hunt: &mut Hunt, timer: &Timer) {
        loop {
            let must_stop = self.watching("hunting", hunt, timer, || timer.must_stop());
            if !(timer.allows_more_than(hunt.rounds()) && hunt.play_round(&must_stop)) {
                return;
            }
        }
    }

    /// When to stop shrinking: a moment after the time is over or the job is cancelled.
    pub(super) fn while_shrinking<'b>(
        &'b self,
        hunt: &Hunt,
        timer: &'b Timer,
    ) -> impl Fn() -> bool + use<'b> {
        let late_since = OnceLock::new();
        self.watching("shrinking", hunt, timer, move || {
            (timer.is_cancelled() || timer.is_over(Duration::ZERO))
                && late_since.get_or_init(Instant::now).elapsed() >= LEAST_SHRINKING_TIME
        })
    }
}

impl Start {
    fn of(spec: &SourceSpec, setup: &Setup, contender: &Contender) -> Outcome<Self> {
        let rotation = contender.identity().rotation;
        let (arrivals, offline) = if spec.adapts() {
            let game = setup.play(spec, contender)?;
            (game.arrivals().collect(), game.offline().map(Vec::from))
        } else {
            let mut source = setup.fitted(spec.open(), rotation);
            (drain(source.as_mut())?, source.offline_packing())
        };
        let name = spec.origin().to_string();
        if arrivals.is_empty() {
            return Err(Error::Usage(format!("{name} has no pieces to start from")));
        }
        if arrivals.iter().any(|each| each.outline.is_some()) {
            setup.reporter.note("the hunt takes the polygons' boxes");
        } else if rotation.is_allowed() && arrivals.iter().any(|each| each.has_grain) {
            setup
                .reporter
                .note("the hunt ignores the grain, so every piece may be turned");
        }
        Ok(Self {
            name,
            pieces: arrivals.iter().map(|each| each.piece).collect(),
            offline,
        })
    }
}

/// The only pieces that could break the guarantee that a program claims for this objective.
fn claimed_shapes(contender: &Contender, objective: Objective) -> Shapes {
    let claim = contender.identity().claim();
    let claim = claim.filter(|claim| claim.objective == objective);
    match claim.map(|claim| claim.condition) {
        Some(Condition::Squares) => Shapes::Squares,
        Some(Condition::LongSides) => Shapes::Long,
        _ => Shapes::Any,
    }
}
