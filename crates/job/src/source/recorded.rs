//! A log as a source.

use super::{PieceQueue, SourceSpec, stock};
use crate::files::load_log;
use crate::{Level, Outcome, Reporter};
use boxwise_core::Arrival;
use boxwise_export::text::pieces;
use boxwise_log::Origin;
use boxwise_record::RunHistory;
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// Whether the file starts as every log does. A pipe is never looked into, which would drain it.
pub(super) fn is_log(path: &Path) -> bool {
    let mut start = [0; 8];
    let mut read = || File::open(path)?.read_exact(&mut start);
    path.is_file() && read().is_ok() && start == *b"BOXWISE\0"
}

/// The pieces of the log's longest run, in the order in which they arrived.
pub(super) fn source(path: &Path, reporter: &Reporter) -> Outcome<SourceSpec> {
    let recording = load_log(path, reporter)?;
    if let Some(loss) = &recording.loss {
        reporter.tell(Level::Damage, loss);
    }
    let run = &recording.runs[recording.longest()];
    let has_own_pieces = |other: &RunHistory| !run.pieces().starts_with(other.pieces());
    if matches!(
        recording.header.origin,
        Origin::Adversary { .. } | Origin::Described(_)
    ) && recording.runs.iter().any(has_own_pieces)
    {
        reporter.note(format_args!(
            "the runs in {} had different pieces; taking the {} of {}",
            path.display(),
            pieces(run.len()),
            run.identity()
        ));
    }
    let offline = run.offline().map(Vec::from);
    let queue = PieceQueue::with_offline(run.arrivals().map(bare).collect(), offline)
        .of_stock(stock::recorded(&recording.header));
    Ok(SourceSpec::Queue(
        Origin::File(path.to_string_lossy().into()),
        queue,
    ))
}

/// The piece without what belonged to the recorded run, such as its row in a sorted list.
fn bare(recorded: Arrival) -> Arrival {
    let mut arrival = Arrival::from(recorded.piece);
    arrival.label = recorded.label;
    arrival.has_grain = recorded.has_grain;
    arrival.outline = recorded.outline;
    arrival
}
