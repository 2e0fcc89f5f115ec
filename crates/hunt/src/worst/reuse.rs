//! Whether a program that says that it can start over really does.

use boxwise_core::{Piece, Placement};
use boxwise_engine::{Contender, Run, Spacing, StartError};

const SAMPLE: [(f64, f64); 6] = [
    (3.0, 2.0),
    (1.0, 4.0),
    (2.0, 2.0),
    (5.0, 1.0),
    (1.0, 1.0),
    (2.0, 3.0),
];

/// The contender in the form that is quickest to run many times, or why its restart is not trusted.
pub(super) fn for_many_runs(contender: &Contender) -> Result<Contender, String> {
    let Some(reused) = contender.reusing_processes() else {
        return Ok(contender.clone());
    };
    let problem = match [(); 2].map(|()| sample(&reused)) {
        // A fault in a new process is not the restart's, and the hunt will find it.
        [Err(_) | Ok(None), _] => return Ok(reused),
        [Ok(first), Ok(second)] if first == second => return Ok(reused),
        [_, Ok(_)] => "after \"restart\" it places the same pieces differently".into(),
        [_, Err(StartError::Program(_, error))] => error.to_string(),
        [_, Err(other)] => other.to_string(),
    };
    Err(format!(
        "{} declares \"restarts\", but {problem}",
        contender.identity().label()
    ))
}

/// The placements of a short stream. Nothing if the run fails.
fn sample(contender: &Contender) -> Result<Option<Vec<Placement>>, StartError> {
    let mut run = Run::start(contender, Spacing::default())?;
    let place = |&(width, height): &(f64, f64)| run.place(Piece::clamped(width, height)).ok();
    Ok(SAMPLE.iter().map(place).collect())
}
