#![doc = include_str!("../README.md")]

mod cases;
mod shrink;

use boxwise_core::{Arrival, Objective, PackError, Piece, Placement, Ratio, Request, Rotation};
use boxwise_engine::{Cause, Contender, Event, Fault, Run, StartError};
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
    let contender = Contender::plugin(algorithm)?;
    for mut case in cases::all(&contender) {
        if let Some(refusal) = examine_case(&contender, &mut case)? {
            let mut shrunk = shrink::within_limits(&contender, case, refusal.arrivals);
            if let Some(refusal) = examine_case(&contender, &mut shrunk)? {
                return Err(invalid(&shrunk, refusal.fault));
            }
        }
    }
    Ok(())
}

/// A piece did not fit, which an option may explain.
struct Refusal {
    fault: Fault,
    /// The whole stream.
    arrivals: Vec<Arrival>,
}

fn invalid(case: &Case, cause: impl ToString) -> Violation {
    Violation::Invalid {
        stream: case.name.clone(),
        message: cause.to_string(),
    }
}

fn examine_case(contender: &Contender, case: &mut Case) -> Result<Option<Refusal>, Violation> {
    let has_options = !contender.identity().options.is_empty();
    let in_container = case.spacing.container().is_some();
    // Guarantees speak of the open plane, and of pieces that may all turn.
    let mut is_guaranteed = !in_container;
    let mut run = match Run::start(contender, case.spacing) {
        // An option that shapes the box may well clash with a container.
        Err(StartError::Options(..)) if has_options && in_container => return Ok(None),
        started => started?,
    };
    let mut arrivals = Vec::new();
    let mut pieces = Vec::new();
    let mut placements = Vec::new();
    loop {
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
    check_repeats(contender, case, &arrivals, &placements)?;
    let Some(fault) = run.fault().cloned() else {
        return Ok(None);
    };
    match fault.cause {
        Cause::Refused(PackError::Precision) if case.strains_precision => Ok(None),
        Cause::Refused(PackError::DoesNotFit(_)) if has_options => {
            // An adversary that sees no progress might go on for ever.
            let rest = || case.source.next_piece(run.tally().bounds()).ok().flatten();
            arrivals.extend(std::iter::from_fn(rest).take(1000));
            Ok(Some(Refusal { fault, arrivals }))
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
    let first_difference = |asks_why: bool| {
        let mut twin = Run::start(contender, case.spacing)?;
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
    for guarantee in contender.guarantees() {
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
