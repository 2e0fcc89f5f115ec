#![doc = include_str!("../README.md")]

mod cases;
mod shrink;

use boxwise_core::{Arrival, Objective, PackError, Piece, Placement, Ratio, Request, Rotation};
use boxwise_engine::{Cause, Contender, Event, Fault, Run, Spacing, StartError};
use boxwise_opt::{Effort, Problem, solve};
use cases::Case;

/// How an algorithm failed to conform.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// It is not linked, or does not start.
    #[error(transparent)]
    Start(#[from] StartError),
    /// It made a bad placement, gave none or panicked.
    #[error("on {stream}: {message}")]
    Invalid {
        /// The stream, as the command line names it.
        stream: String,
        /// The fault.
        message: String,
    },
    /// Two runs on the same pieces differ.
    #[error("on {stream}: piece {index} went to different places in two runs")]
    Nondeterministic {
        /// The stream, as the command line names it.
        stream: String,
        /// The first piece that differs.
        index: usize,
    },
    /// A run in which explanations were asked for differs from one in which they were not.
    #[error("on {stream}: asking for explanations changed the place of piece {index}")]
    ChangedByExplaining {
        /// The stream, as the command line names it.
        stream: String,
        /// The first piece that differs.
        index: usize,
    },
    /// A real offline packing shows that a guarantee is false.
    #[error(
        "on {stream}: after {count} pieces the {objective} ratio is at least {ratio}, not below {limit}"
    )]
    GuaranteeBroken {
        /// The stream, as the command line names it.
        stream: String,
        /// The length of the prefix.
        count: usize,
        /// The cost concerned.
        objective: Objective,
        /// The proved ratio.
        ratio: f64,
        /// The declared limit.
        limit: f64,
    },
}

/// Asserts that the algorithm conforms. It takes `NAME` or `NAME:key=value`.
///
/// # Panics
/// With the [`Violation`], if it does not.
#[track_caller]
pub fn check(algorithm: &str) {
    if let Err(violation) = examine(algorithm) {
        panic!("{algorithm} does not conform: {violation}");
    }
}

/// The same as [`check`], with the first violation as a value.
pub fn examine(algorithm: &str) -> Result<(), Violation> {
    let examination = examine_contender(&Contender::plugin(algorithm)?, &|| false);
    let counterexample = examination.counterexample;
    counterexample.map_or(Ok(()), |example| Err(example.violation))
}

/// How far the checks got, and what they found.
#[derive(Debug)]
#[non_exhaustive]
pub struct Examination {
    /// How many streams there are to check.
    pub streams: usize,
    /// How many were checked and passed.
    pub passed: usize,
    /// The stream that ended the checks by failing.
    pub counterexample: Option<Counterexample>,
}

/// A stream on which an algorithm does not conform.
#[derive(Debug)]
#[non_exhaustive]
pub struct Counterexample {
    /// What is wrong.
    pub violation: Violation,
    /// The pieces that were played.
    pub arrivals: Vec<Arrival>,
    /// The padding and the container that they were played in.
    pub spacing: Spacing,
}

/// The same checks for any contender, such as an `exec:` program, whose claimed guarantee is
/// checked too. They end early once `must_stop`, which is asked before each piece.
pub fn examine_contender(contender: &Contender, must_stop: &dyn Fn() -> bool) -> Examination {
    let mut cases = cases::all(contender);
    // A slow packer should meet many short streams before it is stopped in a long one.
    if contender.identity().is_external() {
        cases.sort_by_key(|case| case.source.total());
    }
    let mut examination = Examination {
        streams: cases.len(),
        passed: 0,
        counterexample: None,
    };
    for case in cases {
        let failed = examine_twice(contender, case, must_stop).err();
        examination.counterexample = failed.map(|example| *example);
        if examination.counterexample.is_some() || must_stop() {
            break;
        }
        examination.passed += 1;
    }
    examination
}

/// Examines the case and, if an option may explain a refusal, the same case with smaller pieces.
fn examine_twice(
    contender: &Contender,
    mut case: Case,
    must_stop: &dyn Fn() -> bool,
) -> Result<(), Box<Counterexample>> {
    let examine = |case: &mut Case, may_refuse: bool| {
        let mut arrivals = Vec::new();
        let violation = match examine_case(contender, case, &mut arrivals, must_stop) {
            Ok(None) => return Ok(None),
            Ok(Some(_)) if may_refuse => return Ok(Some(arrivals)),
            Ok(Some(refusal)) => invalid(case, refusal),
            Err(violation) => violation,
        };
        Err(Box::new(Counterexample {
            violation,
            arrivals,
            spacing: case.spacing,
        }))
    };
    if let Some(arrivals) = examine(&mut case, true)? {
        examine(&mut shrink::within_limits(contender, case, arrivals), false)?;
    }
    Ok(())
}

fn invalid(case: &Case, cause: impl ToString) -> Violation {
    Violation::Invalid {
        stream: case.name.clone(),
        message: cause.to_string(),
    }
}

/// Plays the case into `arrivals`. Returns the fault if a piece did not fit, which an option may
/// explain; `arrivals` then holds the whole stream.
fn examine_case(
    contender: &Contender,
    case: &mut Case,
    arrivals: &mut Vec<Arrival>,
    must_stop: &dyn Fn() -> bool,
) -> Result<Option<Fault>, Violation> {
    let has_options = !contender.identity().options.is_empty();
    let in_container = case.spacing.container().is_some();
    // Guarantees speak of the open plane, and of pieces that may all turn.
    let mut is_guaranteed = !in_container;
    let mut run = match Run::start(contender, case.spacing) {
        // An option that shapes the box may well clash with a container.
        Err(StartError::Options(..)) if has_options && in_container => return Ok(None),
        started => started?,
    };
    let mut pieces = Vec::new();
    let mut placements = Vec::new();
    loop {
        if must_stop() {
            return Ok(None);
        }
        match run.advance(case.source.as_mut()) {
            Ok(Some(Event::Placed { arrival, placement })) => {
                is_guaranteed &= !arrival.has_grain;
                pieces.push(arrival.piece);
                placements.push(placement);
                arrivals.push(arrival);
            }
            Ok(Some(Event::Failed { arrival, .. })) => break arrivals.push(arrival),
            Ok(_) => break,
            Err(error) => return Err(invalid(case, error)),
        }
        if is_guaranteed {
            check_guarantees(contender, &run, &pieces, &case.name)?;
        }
    }
    check_repeats(contender, case, arrivals, &placements)?;
    let Some(fault) = run.fault().cloned() else {
        return Ok(None);
    };
    match fault.cause {
        Cause::Refused(PackError::Precision) if case.strains_precision => Ok(None),
        Cause::Refused(PackError::DoesNotFit(_)) if has_options => {
            // An adversary that sees no progress might go on for ever.
            let rest = || case.source.next_piece(run.tally().bounds()).ok().flatten();
            arrivals.extend(std::iter::from_fn(rest).take(1000));
            Ok(Some(fault))
        }
        _ => Err(invalid(case, fault)),
    }
}

/// Runs the pieces again, asking why for most but not all, so that `place` and `respond` mix.
fn check_repeats(
    contender: &Contender,
    case: &Case,
    arrivals: &[Arrival],
    placements: &[Placement],
) -> Result<(), Violation> {
    let placed = arrivals.iter().take(placements.len());
    let pieces: Vec<_> = placed.map(|arrival| arrival.piece).collect();
    let first_difference = |asks_why: bool| {
        let mut twin = match case.spacing.is_plain() {
            true => Run::start_expecting(contender, &pieces)?,
            false => Run::start(contender, case.spacing)?,
        };
        let differs = |&index: &usize| {
            let mut request = Request::from(&arrivals[index]);
            request.wants_explanation = asks_why && index % 3 != 1;
            twin.respond(request).map(|answer| answer.placement) != Ok(placements[index])
        };
        Ok::<_, StartError>((0..placements.len()).find(differs))
    };
    let Some(index) = first_difference(true)? else {
        return Ok(());
    };
    let stream = case.name.clone();
    Err(match first_difference(false)? {
        Some(index) => Violation::Nondeterministic { stream, index },
        None => Violation::ChangedByExplaining { stream, index },
    })
}

fn check_guarantees(
    contender: &Contender,
    run: &Run,
    pieces: &[Piece],
    stream: &str,
) -> Result<(), Violation> {
    let tally = run.tally();
    let rotation = run.rotation();
    let claim = contender.identity().claim();
    for guarantee in contender.guarantees().iter().chain(&claim) {
        let (Ratio::Below(limit), objective) = (guarantee.ratio, guarantee.objective) else {
            continue;
        };
        // The cheap bound clears nearly every prefix; only a real packing can convict one.
        if guarantee.applies(objective, tally.demand())
            && tally.ratio_to_bound(objective, rotation) >= limit
        {
            let ratio = tally.cost(objective) / offline_cost(pieces, objective, rotation);
            if ratio >= limit {
                return Err(Violation::GuaranteeBroken {
                    stream: stream.into(),
                    count: pieces.len(),
                    objective,
                    ratio,
                    limit,
                });
            }
        }
    }
    Ok(())
}

fn offline_cost(pieces: &[Piece], objective: Objective, rotation: Rotation) -> f64 {
    solve(&Problem::new(pieces, objective, rotation), Effort::GLANCE).upper()
}
