//! `pack --resume`: which run goes on, from which source, and after which of its pieces.

use super::earlier::Earlier;
use super::last_source;
use super::plan::Plan;
use crate::algorithms::{find_recorded, list_names};
use crate::files::load_log;
use crate::source::{Input, PieceQueue, Reading, Setup, SourceName, SourceSpec, Workload};
use crate::{Error, Job, Outcome, Reporter};
use boxwise_engine::{Identity, Spacing};
use boxwise_export::text::pieces;
use boxwise_log::Origin;
use boxwise_record::{Overlap, Resumption};

use std::path::{Path, PathBuf};

fn choose_run(recorded: &[Identity], algorithm: Option<&str>) -> Outcome<usize> {
    let only = (recorded.len() == 1).then_some(0);
    let found = match algorithm {
        // A program may have moved since it was recorded.
        Some(text) if text.starts_with("exec:") => {
            find_recorded(recorded, text).or(only.filter(|&run| recorded[run].is_program()))
        }
        // The run keeps its options, so its name alone will do.
        Some(text) => find_recorded(recorded, text)
            .or_else(|| recorded.iter().position(|each| each.name == text)),
        None => only,
    };
    found.ok_or_else(|| {
        Error::Usage(format!(
            "--algo must name a recorded run to resume: {}",
            list_names(recorded)
        ))
    })
}

/// The job's workload under the recorded spacing, which its flags may repeat but not change.
fn under(recorded: Spacing, asked: &Workload) -> Outcome<Workload> {
    let workload = Workload {
        padding: asked.padding.or(Some(recorded.padding())),
        snap: asked.snap || recorded.snaps(),
        container: asked.container.or(recorded.container()),
        margin: asked.margin.or(Some(recorded.margin())),
        ..asked.clone()
    };
    if workload.spacing()? == recorded {
        return Ok(workload);
    }
    let padding = recorded.padding();
    let snap = if recorded.snaps() { "with" } else { "without" };
    let place = recorded
        .container()
        .map_or("the open plane".into(), |each| each.to_string());
    Err(Error::Usage(format!(
        "the recording was made for {place}, with padding {padding} and {snap} --snap, and must go on so"
    )))
}

/// Which recorded pieces the source starts with. Only the source that the run stopped in is taken
/// to repeat them unasked: any other may well hold new pieces of the same sizes.
fn find_overlap(
    job: &Job,
    resumption: &Resumption,
    input: &Input,
    setup: &Setup,
    is_last_source: bool,
) -> Outcome<Overlap> {
    let Input::Spec(spec) = input else {
        return Ok(if job.skips_recorded {
            Overlap::From(0)
        } else {
            Overlap::Nothing
        });
    };
    let open = || setup.fitted(spec.open(), resumption.history().identity().rotation);
    let everything = Overlap::From(0);
    let has_everything = resumption.skip(open().as_mut(), everything).is_ok();
    let last_day = resumption.last_day_in(open);
    let repeats_some =
        last_day.is_some_and(|overlap| overlap != Overlap::From(resumption.history().len()));
    Ok(match last_day {
        Some(overlap) if is_last_source && !job.skips_recorded => overlap,
        Some(overlap) if job.skips_recorded && !has_everything && repeats_some => overlap,
        // If the source lacks them, skipping will say which piece differs.
        _ if job.skips_recorded => everything,
        None if is_last_source && job.workload.source.is_none() => {
            return Err(Error::Usage(format!(
                "{} does not start with the recorded pieces that came from it; name it as SOURCE \
                 to pack all of it as a new day",
                spec.origin()
            )));
        }
        _ => {
            if repeats_some || (has_everything && !resumption.history().is_empty()) {
                job.reporter().note(format_args!(
                    "{} starts with the recorded pieces, which are packed again; --skip-recorded skips them",
                    spec.origin()
                ));
            }
            Overlap::Nothing
        }
    })
}

pub(super) fn plan(job: &Job, log: &Path) -> Outcome<Plan> {
    let recording = load_log(log, job.reporter())?;
    let run = choose_run(&recording.header.algorithms, job.one_algorithm()?)?;
    let resumption = Resumption::new(recording, run)?;
    let (recorded, identity) = (resumption.header(), resumption.history().identity());
    let mut workload = under(recorded.spacing, &job.workload)?;
    let contender = job.chooser.recorded(identity, job.one_algorithm()?)?;
    job.chooser.note_idle_rotate([identity]);
    job.reporter().notes(resumption.loss());
    if let Some(parent) = resumption.recovered_from() {
        job.reporter().note(format_args!(
            "taking the earlier days' pieces from {}",
            parent.display()
        ));
    }

    if resumption.is_stopped() && workload.source.is_none() {
        workload.source = last_source::find(&resumption, job.reporter())?;
    }
    let is_last_source = resumption.is_stopped()
        && workload
            .source
            .as_ref()
            .is_some_and(|named| last_source::may_be(&resumption, named));
    // How a file is read belongs to that file, but the kind of box belongs to the whole layout.
    let earlier = Reading::recorded(&recorded.reading);
    workload.reading.box_kind = workload.reading.box_kind.or(earlier.box_kind);
    if is_last_source {
        workload.reading = workload.reading.over(&earlier);
    }
    let source = workload.source.as_ref().and_then(SourceName::path);
    let files = job.check_outputs(resumption.logs_read().chain(source).map(PathBuf::from))?;
    let input = workload.input()?;
    let setup = workload.setup(input.as_ref().and_then(Input::spec), recorded.objective)?;
    let overlap = input
        .as_ref()
        .map(|input| find_overlap(job, &resumption, input, &setup, is_last_source))
        .transpose()?;
    report_course(&resumption, &workload, input.as_ref(), overlap)?;
    let loss = unmended_loss(&resumption, overlap);

    let (input, overlap) = input.zip(overlap).unwrap_or_else(|| {
        let nothing = SourceSpec::Queue(
            Origin::Described("nothing".into()),
            PieceQueue::closed(Vec::new()),
        );
        (Input::Spec(nothing), Overlap::Nothing)
    });

    let mut header = resumption.next_header(input.origin(), overlap);
    header.algorithms = vec![contender.identity().clone()];
    header.objective = setup.goal.objective().unwrap_or(header.objective);
    header.reading = setup.reading.flags();
    Ok(Plan {
        contender,
        setup,
        header,
        input,
        files,
        earlier: Some(Earlier {
            resumption,
            overlap,
            loss,
        }),
    })
}

/// Says where the run goes on, and what that leaves undone.
fn report_course(
    resumption: &Resumption,
    workload: &Workload,
    input: Option<&Input>,
    overlap: Option<Overlap>,
) -> Outcome {
    let (last, placed) = (&resumption.header().origin, resumption.history().len());
    match input.zip(overlap) {
        Some((input, Overlap::From(start))) => {
            let (count, origin) = (pieces(placed - start), input.origin());
            workload.reporter.note(format_args!(
                "skipping the first {count} of {origin}, which the log has"
            ));
        }
        Some((Input::Spec(spec), _)) if spec.adapts() => {
            return Err(Error::Usage(
                "an adversary plays from the first piece, so it cannot follow recorded ones".into(),
            ));
        }
        Some((input, _)) if !resumption.has_finished() => workload.reporter.warn(format_args!(
            "the recording stopped before the end of {last}; whatever that had left is not \
             packed, and all of {} follows",
            input.origin()
        )),
        None if resumption.is_stopped() => workload.reporter.note(format_args!(
            "cannot open {last} again; name a SOURCE with the pieces that are left"
        )),
        _ => {}
    }
    if let Some(filter) = Reading::recorded(&resumption.header().reading)
        .filters
        .first()
        && input.is_some()
        && workload.reading.filters.is_empty()
    {
        workload.reporter.warn(format_args!(
            "the recorded day took only the rows --where {filter}, and today takes all"
        ));
    }
    Ok(())
}

/// An early end is mended by going on from it. It is still a loss if there is nothing to go on
/// with, or if a new day begins while the source could have given back what was cut.
fn unmended_loss(resumption: &Resumption, overlap: Option<Overlap>) -> Option<Error> {
    let loss = resumption.loss()?;
    let is_mended = match overlap {
        Some(Overlap::From(start)) => {
            resumption.has_whole_past() || start < resumption.history().len()
        }
        Some(_) => {
            resumption.has_finished()
                || matches!(
                    last_source::find(resumption, &Reporter::default()),
                    Ok(None)
                )
        }
        None => false,
    };
    (!loss.is_cut() || !is_mended).then(|| Error::Damaged(loss.to_string()))
}
