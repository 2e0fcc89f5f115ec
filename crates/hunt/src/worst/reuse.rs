//! Whether a program that says that it can start over really does.

use boxwise_core::{Piece, Placement};
use boxwise_engine::{Contender, Run, StartError};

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
    // A program that fails or varies in new processes has a fault that is not the restart's.
    let Ok(first @ Some(_)) = sample(&reused) else {
        return Ok(contender.clone());
    };
    let problem = match sample(&reused) {
        Ok(second) if second == first => return Ok(reused),
        Ok(_) if sample(contender).ok() != Some(first) => return Ok(contender.clone()),
        Ok(_) => "after \"restart\" it places the same pieces differently".into(),
        Err(StartError::Program(_, error)) => error.to_string(),
        Err(other) => other.to_string(),
    };
    Err(format!(
        "{} declares \"restarts\", but {problem}",
        contender.identity().label()
    ))
}

/// The placements of a short stream. Nothing if the run fails.
fn sample(contender: &Contender) -> Result<Option<Vec<Placement>>, StartError> {
    let pieces = SAMPLE.map(|(width, height)| Piece::clamped(width, height));
    let mut run = Run::start_expecting(contender, &pieces)?;
    Ok(pieces.iter().map(|&piece| run.place(piece).ok()).collect())
}
