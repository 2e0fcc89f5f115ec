//! Going on from a log, on a later day.

use crate::{Loss, RecordError, Recording, Rerun, RunHistory};
use boxwise_core::{Arrival, BoundingBox, InputError, Source};
use boxwise_engine::{Contender, Run};
use boxwise_log::{Header, Origin, Past};

use std::path::{Path, PathBuf};

/// How many logs back a lost past is looked for. It also ends a chain that names itself.
const MOST_ANCESTORS: usize = 64;

/// A recorded run that is to go on.
///
/// A resumed log repeats all earlier days, and then has the *last day*: the pieces of its own
/// source. That day may have stopped early, by a fault, a kill or a cut. Given the same source
/// again, the run goes on where it stopped; given another, a new day begins. If the log was cut
/// within its earlier days, they are taken from the log that it resumed.
#[derive(Debug)]
pub struct Resumption {
    path: PathBuf,
    header: Header,
    history: RunHistory,
    /// How many pieces came before the last day. A log of format 1 does not say.
    day_start: Option<usize>,
    is_stopped: bool,
    loss: Option<Loss>,
    recovered_from: Option<PathBuf>,
    /// The earlier logs that were read to mend this one.
    ancestors: Vec<PathBuf>,
}

/// Which recorded pieces a source starts with, so that they must be skipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Overlap {
    /// None: the source is a new day's.
    Nothing,
    /// Those from this index on. From 0, the source has the pieces of every day.
    From(usize),
}

impl Resumption {
    /// Takes one run of a recording, and mends its earlier days if they were cut.
    pub fn new(recording: Recording, run: usize) -> Result<Self, RecordError> {
        Self::mended(recording, run, MOST_ANCESTORS)
    }

    fn mended(mut recording: Recording, run: usize, ancestors: usize) -> Result<Self, RecordError> {
        let history = recording.runs.swap_remove(run);
        let Recording {
            path,
            mut header,
            loss,
            ..
        } = recording;
        header.algorithms = vec![history.identity().clone()];
        let is_stopped = loss.is_some() || !history.has_ended() || history.failure().is_some();
        let day_start = Some(header.past.as_ref().map_or(0, |past| past.pieces as usize));
        let mut resumption = Self {
            path,
            header,
            history,
            day_start,
            is_stopped,
            loss,
            recovered_from: None,
            ancestors: Vec::new(),
        };
        match resumption.header.past.clone() {
            Some(past) if resumption.history.len() < past.pieces as usize => {
                resumption.recover(&past, ancestors)?
            }
            None if is_stopped => resumption.read_old_chain(ancestors),
            _ => {}
        }
        Ok(resumption)
    }

    /// The run of an earlier log that starts as this one does.
    fn ancestor(&self, path: &Path, ancestors: usize) -> Option<Self> {
        let further = ancestors.checked_sub(1)?;
        let recording = Recording::load(path).ok()?;
        let agrees = |other: &RunHistory| {
            let common = other.len().min(self.history.len());
            other.identity().is_same_algorithm(self.history.identity())
                && fingerprint(other, common) == fingerprint(&self.history, common)
        };
        let run = recording.runs.iter().position(agrees)?;
        Self::mended(recording, run, further).ok()
    }

    /// The first log of that name which is an ancestor and passes the test.
    fn find_ancestor(
        &mut self,
        log: &str,
        ancestors: usize,
        is_wanted: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        let paths = self.candidates(log);
        let mut logs = paths
            .iter()
            .filter_map(|path| self.ancestor(path, ancestors));
        let found = logs.find(is_wanted)?;
        self.ancestors = found.logs_read().map(PathBuf::from).collect();
        Some(found)
    }

    fn recover(&mut self, past: &Past, ancestors: usize) -> Result<(), RecordError> {
        let count = past.pieces as usize;
        let is_whole = |found: &Self| {
            found.history.len() >= count && fingerprint(&found.history, count) == past.fingerprint
        };
        let Some(found) = self.find_ancestor(&past.log, ancestors, is_whole) else {
            return Err(RecordError::PastLost(format!(
                "{} has only {} of the {count} pieces that it took over from {}, which is gone or \
                 has changed; resume from a log that has them all",
                self.path.display(),
                self.history.len(),
                past.log
            )));
        };
        (self.history, self.recovered_from) = (found.history.prefix(count), Some(found.path));
        Ok(())
    }

    /// Format 1 describes a resumed run only as "LOG, then SOURCE", so that log must tell its
    /// length.
    fn read_old_chain(&mut self, ancestors: usize) {
        let Origin::Described(text) = self.header.origin.clone() else {
            return;
        };
        let is_fork = text.contains(", forked at step ");
        let Some((log, source)) = text.split_once(", then ").filter(|_| !is_fork) else {
            return;
        };
        self.header.origin = old_origin(source);
        let found = self.find_ancestor(log, ancestors, |_| true);
        self.day_start = found.as_ref().map(|found| found.history.len());
        if let Some(found) = found.filter(|found| found.history.len() > self.history.len()) {
            (self.history, self.recovered_from) =
                (found.history.prefix(usize::MAX), Some(found.path));
        }
    }

    /// A file that the log names: the first of its [`candidates`](Self::candidates).
    pub fn locate(&self, recorded: &str) -> Option<PathBuf> {
        self.candidates(recorded).into_iter().next()
    }

    /// The files that a path in the log may mean, likeliest first. The log does not say from which
    /// folder it was written, and today's folder may hold another job's file of the same name.
    pub fn candidates(&self, recorded: &str) -> Vec<PathBuf> {
        let recorded = Path::new(recorded);
        let folder = self.path.parent().unwrap_or(Path::new(""));
        let beside = recorded.file_name().map(|name| folder.join(name));
        let mut paths = vec![folder.join(recorded), recorded.into()];
        paths.extend(beside);
        paths.dedup();
        paths.retain(|path| path.is_file());
        paths
    }

    /// This log, and every earlier one that was read to mend it.
    pub fn logs_read(&self) -> impl Iterator<Item = &Path> {
        [&self.path]
            .into_iter()
            .chain(&self.ancestors)
            .map(PathBuf::as_path)
    }

    /// The log's header, for this run alone. Its origin is the last day's source.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// All that is placed.
    pub fn history(&self) -> &RunHistory {
        &self.history
    }

    /// Whether the last day ended in a fault, or its log ends early.
    pub fn is_stopped(&self) -> bool {
        self.is_stopped
    }

    /// Whether the last day is known to have placed all of its source.
    pub fn has_finished(&self) -> bool {
        self.history.has_ended() && self.history.failure().is_none()
    }

    /// The log's damage, if it has any.
    pub fn loss(&self) -> Option<&Loss> {
        self.loss.as_ref()
    }

    /// The earlier log that gave back pieces which this one had lost.
    pub fn recovered_from(&self) -> Option<&Path> {
        self.recovered_from.as_deref()
    }

    /// Whether earlier days are known to be whole. A cut log of format 1 needs its parent to tell.
    pub fn has_whole_past(&self) -> bool {
        self.day_start.is_some() || self.loss.is_none()
    }

    /// How a source, which `open` gives from its start, overlaps the last day: `None` if it does
    /// not start with that day's pieces.
    pub fn last_day_in(&self, mut open: impl FnMut() -> Box<dyn Source>) -> Option<Overlap> {
        let starts = match self.day_start {
            Some(start) => start..start + 1,
            // The longest overlap is taken, as the only one that repeats no piece.
            None => 0..self.history.len() + 1,
        };
        let first = open().next_piece(&BoundingBox::EMPTY).ok().flatten();
        // Sizes alone would take a new list for the old one if they happened to start alike.
        let is_alike = |arrival: &Arrival, index| {
            self.has_size_of(arrival, index) && arrival.label.as_ref() == self.history.label(index)
        };
        let may_start = |&start: &usize| {
            self.day_start.is_some()
                || start == self.history.len()
                || first.as_ref().is_some_and(|first| is_alike(first, start))
        };
        let mut overlaps = starts.filter(may_start).map(Overlap::From);
        overlaps.find(|&overlap| self.skip_alike(open().as_mut(), overlap, is_alike).is_ok())
    }

    fn has_size_of(&self, arrival: &Arrival, index: usize) -> bool {
        self.history.spacing().rounded(arrival.piece) == self.history.pieces()[index]
    }

    /// Takes the recorded pieces off the front of `source`, and checks that they are the same: in
    /// size, and in label and shape wherever both sides have one.
    ///
    /// A day that was sorted and then stopped has placed some of its rows and not others. The
    /// unplaced ones that had to be passed are returned, each with its row.
    pub fn skip(
        &self,
        source: &mut dyn Source,
        overlap: Overlap,
    ) -> Result<Vec<Arrival>, InputError> {
        self.skip_alike(source, overlap, |arrival, index| {
            let labels = arrival.label.as_ref().zip(self.history.label(index));
            let outlines = arrival.outline.as_ref().zip(self.history.outline(index));
            self.has_size_of(arrival, index)
                && labels.is_none_or(|(given, recorded)| given == recorded)
                && outlines.is_none_or(|(given, recorded)| {
                    given.polygon().points() == recorded.polygon().points()
                })
        })
    }

    fn skip_alike(
        &self,
        source: &mut dyn Source,
        overlap: Overlap,
        is_alike: impl Fn(&Arrival, usize) -> bool,
    ) -> Result<Vec<Arrival>, InputError> {
        let Overlap::From(start) = overlap else {
            return Ok(Vec::new());
        };
        let history = &self.history;
        let (mut row, mut passed) = (history.first_row_after(start), Vec::new());
        let mut seen = *history.tally_at(start).bounds();
        for index in history.in_rows().filter(|&index| index >= start) {
            let mut next = source.next_piece(&seen)?;
            while let Some(mut unplaced) = next.take_if(|_| row < history.row(index)) {
                unplaced.row = Some(row as u32);
                passed.push(unplaced);
                (row, next) = (row + 1, source.next_piece(&seen)?);
            }
            if !next
                .as_ref()
                .is_some_and(|arrival| is_alike(arrival, index))
            {
                return Err(InputError::new(format!(
                    "the source does not start with the recorded pieces: its piece {} should be {}, and is {}",
                    row - history.first_row_after(start),
                    describe(&history.arrival(index)),
                    next.as_ref().map_or("missing".into(), describe)
                )));
            }
            seen.include(history.rect(index));
            source.observe(history.placements()[index]);
            row += 1;
        }
        Ok(passed)
    }

    /// The header of the log that goes on from here with pieces from `origin`.
    pub fn next_header(&self, origin: Origin, overlap: Overlap) -> Header {
        let mut header = self.header.clone();
        let mut origins = header
            .past
            .take()
            .map(|past| past.origins)
            .unwrap_or_default();
        let count = match overlap {
            Overlap::From(start) => start,
            Overlap::Nothing => {
                origins.push(header.origin);
                self.history.len()
            }
        };
        let log = self.path.to_string_lossy().into();
        header.past = (count > 0).then(|| {
            Past::new(
                log,
                origins,
                count as u64,
                fingerprint(&self.history, count),
            )
        });
        header.origin = origin;
        header
    }

    /// A run of the contender that has placed every recorded piece again, each where it was.
    pub fn restore(&self, contender: &Contender) -> Result<Run, RecordError> {
        let mut rerun = Rerun::start(contender, self.history.spacing())?;
        rerun.advance_to(&self.history, self.history.len())?;
        Ok(rerun.into_run())
    }
}

/// The source that format 1 wrote as text. It did not say how many pieces a generator was asked for.
fn old_origin(text: &str) -> Origin {
    let generator = text.split_once(", seed ").and_then(|(name, seed)| {
        Some(Origin::Generator {
            name: name.into(),
            count: 0,
            seed: seed.parse().ok()?,
        })
    });
    match text {
        "standard input" => Origin::StandardInput,
        "nothing" => Origin::Described(text.into()),
        _ => generator.unwrap_or_else(|| Origin::File(text.into())),
    }
}

fn describe(arrival: &Arrival) -> String {
    let shape = if arrival.outline.is_some() {
        "a polygon in "
    } else {
        ""
    };
    match &arrival.label {
        Some(label) => format!("{label:?} ({shape}{})", arrival.piece),
        None => format!("{shape}{}", arrival.piece),
    }
}

/// A checksum of the first `count` pieces, with their places and labels.
fn fingerprint(history: &RunHistory, count: usize) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    for index in 0..count {
        let (rect, sheet) = (history.rect(index), history.placements()[index].sheet);
        let numbers = [rect.x, rect.y, rect.width, rect.height, sheet.into()];
        hasher.update(numbers.map(f64::to_le_bytes).as_flattened());
        hasher.update(history.label(index).map_or(&[], |label| label.as_bytes()));
    }
    hasher.finalize()
}
