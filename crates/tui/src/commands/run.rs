//! `tui run`, and the demo.

use super::tour::CHAPTERS;
use crate::algorithms::{Chooser, usable_with};
use crate::checkout::report_unlinked;
use crate::failure::{Failure, Outcome};
use crate::output::files::check_outputs;
use crate::screen::{self, Notice, Opening, Plan, Playing};
use crate::source::{Input, PieceQueue, Setup, SourceName, SourceSpec, Workload};
use boxwise_core::{Algorithm, Rotation};
use boxwise_engine::Contender;
use boxwise_log::Origin;
use boxwise_record::Destination;
use boxwise_streams::input::ReadOptions;
use std::io::{self, IsTerminal};
use std::slice;

const DEMO_ALGORITHMS: usize = 3;
/// Few enough to tell apart on a small screen.
const DEMO_PIECES: usize = 120;

pub struct Request {
    pub algorithms: Vec<String>,
    pub chooser: Chooser,
    pub workload: Workload,
    pub is_typed: bool,
    pub log: Destination,
    pub playing: Playing,
}

/// With no `--algo`: the algorithm that a trap is set for, the default one, and then those that
/// play by the same rules and promise something for this cost. If the `rotation` is allowed, one that
/// rotates takes the default's place.
pub fn worth_comparing(
    spec: &SourceSpec,
    setup: &Setup,
    rotation: Rotation,
) -> Outcome<Vec<Contender>> {
    let mut algorithms = usable_with(setup.spacing)?;
    if rotation.is_allowed() {
        // Those that also fill containers are the practical ones, and the harder to beat.
        algorithms.sort_by_key(|each| (!each.rotation.is_allowed(), !each.fills_containers));
    }
    if let Some((default, others)) = algorithms.split_first_mut() {
        let promises = |other: &Algorithm| {
            other
                .guarantees
                .iter()
                .any(|each| Some(each.objective) == setup.goal.objective())
        };
        others.sort_by_key(|other| (other.rotation != default.rotation, !promises(other)));
    }
    let mut contenders: Vec<_> = algorithms.into_iter().map(Contender::from).collect();
    if let SourceSpec::Adversary(attack) = spec {
        contenders = screen::with_subject(attack.adversary(), contenders);
    }
    contenders.truncate(DEMO_ALGORITHMS);
    Ok(contenders)
}

/// Checks what must hold before a source is read for the screen.
pub fn prepare_screen(workload: &Workload, log: &Destination) -> Outcome {
    screen::require_terminal()?;
    report_unlinked();
    let read = workload.source.as_ref().and_then(SourceName::path);
    check_outputs(read, slice::from_ref(log))?;
    if matches!(workload.source, Some(SourceName::StandardInput)) && io::stdin().is_terminal() {
        return Err(Failure::Usage(
            "standard input is the keyboard; pipe pieces in, or type them with \
             `tui play --as adversary` or `tui run --type`"
                .into(),
        ));
    }
    Ok(())
}

/// The source, if one is named. Standard input is a queue that the screen fills as pieces come,
/// reading them with the options that are returned.
pub fn live_source(workload: &Workload) -> Outcome<Option<(SourceSpec, Option<ReadOptions>)>> {
    Ok(workload.input()?.map(|input| match input {
        Input::Spec(spec) => (spec, None),
        Input::Standard(options) => (
            SourceSpec::Queue(Origin::StandardInput, PieceQueue::default()),
            Some(options),
        ),
    }))
}

/// A square cut into pieces can be put together again, so its OPT is known.
pub fn sample_source(count: usize) -> Outcome<SourceSpec> {
    SourceSpec::generator("cut-up", count, 1)
}

pub fn run(request: Request) -> Outcome {
    let workload = &request.workload;
    let chooser = request.chooser.silent();
    let mut contenders = chooser.several(&request.algorithms, 1, workload.spacing()?)?;
    prepare_screen(workload, &request.log)?;
    let (spec, pipe) = match live_source(workload)? {
        Some(found) => found,
        None if request.is_typed => (Plan::typed_source(), None),
        None => (sample_source(DEMO_PIECES)?, None),
    };
    let setup = workload.setup(Some(&spec), contenders[0].objective())?;
    if request.algorithms.is_empty() {
        contenders = worth_comparing(&spec, &setup, Rotation::Forbidden)?;
    }
    setup.check(&spec, &contenders)?;
    let notice = Notice::of_reader(&spec);
    let plan = Plan::live(spec, contenders, setup);
    let mut opening = Opening::new(plan, request.log, request.playing);
    opening.is_demo =
        workload.source.is_none() && !request.is_typed && request.algorithms.is_empty();
    opening.pipe = pipe;
    opening.notice = notice;
    opening.chapters = CHAPTERS;
    opening.chooser = chooser;
    screen::show(opening)
}
