//! `tui replay --verify`.

use crate::algorithms::Chooser;
use crate::failure::{Failure, Outcome};
use crate::output::print;
use crate::output::text::{printable, say};
use boxwise_job::verify::Verdict;
use std::path::Path;

pub fn verify(path: &Path, programs: &[String], chooser: &Chooser) -> Outcome {
    let Verdict { runs, loss } = boxwise_job::verify::verify(path, programs, chooser)?;
    let problems: Vec<_> = runs.iter().filter_map(|run| run.as_ref().err()).collect();
    for problem in &problems {
        say(problem);
    }
    let printed = runs
        .iter()
        .flatten()
        .try_for_each(|line| print(printable(line)));
    if problems.is_empty() {
        return Failure::after(loss).and(printed);
    }
    if let Some(loss) = loss {
        say(loss);
    }
    Err(Failure::Failed(format!(
        "{} of {} recorded runs did not verify",
        problems.len(),
        runs.len()
    )))
}
