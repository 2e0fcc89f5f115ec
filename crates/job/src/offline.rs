//! The best offline packing that a search finds, with bounds on the optimum.

use crate::algorithms::default_algorithm;
use crate::source::{Setup, SourceSpec};
use crate::{Error, Job, Outcome, Packed, Progress};
use boxwise_core::{BoundingBox, Objective, Placement};
use boxwise_engine::{Event, Identity};
use boxwise_opt::Effort;
use boxwise_record::{RunHistory, Score, memory};
use std::time::Duration;

impl Job {
    /// Packs all pieces at once, as `tui opt` does, and searches for at most this long.
    ///
    /// The packing's [score](Packed::score) has the bounds on OPT.
    pub fn opt(self, time: Duration) -> Result<Packed, Error> {
        self.carry_out(|job| search(job, time))
    }
}

fn search(job: &Job, time: Duration) -> Outcome<Packed> {
    job.refuse_rules_of_pack()?;
    if job.log.is_some() {
        return Err(Error::Usage(
            "opt records no log; save its packing as NAME.log".into(),
        ));
    }
    if job.workload.container.is_none() && !job.workload.spacing()?.is_plain() {
        return Err(Error::Usage(
            "in the open plane OPT counts the bare pieces, so opt takes --padding and --snap only \
             with --strip or --sheet"
                .into(),
        ));
    }
    let files = job.check_outputs([])?;
    let spec = job.workload.whole_source()?;
    let setup = job.workload.setup(Some(&spec), Objective::Perimeter)?;
    let online = online_run(job, &spec, &setup)?;
    let unplaced = gather(job, &spec, &setup, online.as_ref())?;

    let problem = unplaced.offline_problem(unplaced.len(), setup.goal);
    let bounds = problem
        .search(Effort::time(time))
        .cancelled_by(&job.reporter().cancel)
        .on_improvement(|bounds| job.reporter().progress(Progress::Searching(bounds.into())))
        .run();
    job.reporter().progress(Progress::Done);

    let best = unplaced.placed_at(bounds.packing().placements());
    let score = Score::new(&best, best.len(), setup.goal, (&bounds).into());
    let mut header = setup.header(&[], spec.origin());
    header.algorithms = vec![best.identity().clone()];
    let mut packed = Packed::new(best, score, header, files);
    packed.is_offline = true;
    packed.beside = online.map(|run| {
        let own = if run.identity().rotation == job.chooser.rotation() {
            Score::new(&run, run.len(), setup.goal, score.optimum)
        } else {
            Score::of(&run, setup.goal)
        };
        (run, own)
    });
    packed.fault = packed.save_pictures(&job.pictures).err();
    Ok(packed)
}

/// The online run, if an adversary needs one or a picture is to show one.
fn online_run(job: &Job, spec: &SourceSpec, setup: &Setup) -> Outcome<Option<RunHistory>> {
    let contender = match job.one_algorithm()? {
        Some(text) if spec.adapts() || job.pictures.any() => job.chooser.parse(text)?,
        Some(_) => {
            job.reporter()
                .note("--algo has no effect on opt without --adversary or a picture");
            return Ok(None);
        }
        None if spec.adapts() => default_algorithm()?,
        None => return Ok(None),
    };
    let run = setup.play(spec, &contender)?;
    run.failure()
        .map_or(Ok(()), |message| Err(Error::Failed(message.into())))?;
    Ok(Some(run))
}

/// The source's pieces, as a history whose placements are yet to be found.
fn gather(
    job: &Job,
    spec: &SourceSpec,
    setup: &Setup,
    online: Option<&RunHistory>,
) -> Outcome<RunHistory> {
    let rotation = job.chooser.rotation();
    let identity = Identity::new("offline".into(), String::new(), Vec::new(), rotation);
    let mut history = RunHistory::new(identity, setup.spacing);
    if let Some(game) = online.filter(|_| spec.adapts()) {
        for event in game.events() {
            history.apply(event);
        }
        return Ok(history);
    }
    memory::check(0, spec.available())?;
    setup.check_pieces(spec, rotation, None, "--rotate")?;
    let mut source = setup.fitted(spec.open(), rotation);
    while let Some(mut arrival) = source.next_piece(&BoundingBox::EMPTY)? {
        arrival.piece = setup.spacing.rounded(arrival.piece);
        history.apply(Event::Placed {
            arrival,
            placement: Placement::at(0.0, 0.0),
        });
    }
    history.apply(Event::Finished {
        offline: source.offline_packing(),
    });
    Ok(history)
}
