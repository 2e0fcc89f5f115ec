//! What a client asks for. Each way of carrying it out has a module of its own.

use crate::algorithms::Chooser;
use crate::files::{JobFiles, check_outputs, scripts};
use crate::source::{CostName, PieceQueue, Reading, SourceName, SourceSpec, Workload};
use crate::{Error, Listener, Measure, Outcome, Reporter};
use boxwise_core::{Arrival, Container, Piece, Rotation};
use boxwise_engine::Contender;
use boxwise_export::picture::Pictures;
use boxwise_log::Origin;
use boxwise_record::Destination;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

/// Pieces, and the rules by which to pack them.
///
/// Start from a source, add rules, and end with [`run`](Self::run), [`start`](Self::start),
/// [`compare`](Self::compare) or [`opt`](Self::opt). Each rule does what the `tui` flag of the same
/// name does. A bad value is reported at the end, as an [`Error`].
#[derive(Debug, Default)]
#[must_use = "a job does nothing until it is run"]
pub struct Job {
    pub(crate) workload: Workload,
    pub(crate) chooser: Chooser,
    pub(crate) algorithms: Vec<String>,
    pub(crate) moves_to_origin: bool,
    pub(crate) resume: Option<PathBuf>,
    pub(crate) skips_recorded: bool,
    pub(crate) shows_new_only: bool,
    pub(crate) log: Option<PathBuf>,
    pub(crate) pictures: Pictures,
    pub(crate) force: bool,
    pub(crate) seeds: Option<u64>,
    pub(crate) shows_each_seed: bool,
    pub(crate) step: Option<usize>,
    pub(crate) chart: Option<Measure>,
    /// The first bad value that a rule was given.
    mistake: Option<Error>,
}

impl Job {
    /// A job with no source: one that [resumes](Self::resume) a log, or is [fed](Self::start) one
    /// piece at a time.
    pub fn new() -> Self {
        Self::default()
    }

    fn from_source(source: SourceName) -> Self {
        let mut job = Self::new();
        job.workload.source = Some(source);
        job
    }

    /// The pieces of a file: a list in any format that `tui` reads, or a log.
    pub fn from_file(path: impl Into<PathBuf>) -> Self {
        Self::from_source(SourceName::File(path.into()))
    }

    /// The pieces of a list that is in memory, such as a CSV table or a JSON array.
    pub fn from_text(text: impl Into<String>) -> Self {
        Self::from_source(SourceName::Text(text.into()))
    }

    /// Pieces of these widths and heights.
    pub fn from_sizes(sizes: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let piece = |(index, (width, height))| {
            Piece::new(width, height).map_err(|error| format!("piece {index}: {error}"))
        };
        let pieces: Result<Vec<_>, _> = sizes.into_iter().enumerate().map(piece).collect();
        match pieces {
            Ok(pieces) => Self::from_pieces(pieces),
            Err(message) => Self::new().mistaken(message),
        }
    }

    /// These [`Piece`]s, or these [`Arrival`]s with their labels and grains.
    pub fn from_pieces(pieces: impl IntoIterator<Item: Into<Arrival>>) -> Self {
        let queue = PieceQueue::closed(pieces.into_iter().map(Into::into).collect());
        let origin = Origin::Described("the given pieces".into());
        Self::from_source(SourceName::Given(SourceSpec::Queue(origin, queue)))
    }

    /// So many pieces of a seeded generator, such as `uniform`.
    pub fn from_generator(name: impl Into<String>, count: usize, seed: u64) -> Self {
        let name = name.into();
        Self::from_source(SourceName::Generator { name, count, seed })
    }

    /// The pieces that an adversary chooses, at `size` or else at its default size.
    pub fn from_adversary(name: impl Into<String>, size: Option<usize>) -> Self {
        let name = name.into();
        Self::from_source(SourceName::Adversary { name, size })
    }

    /// A job as the command line has put it together.
    #[doc(hidden)]
    pub fn from_parts(workload: Workload, chooser: Chooser, pictures: Pictures) -> Self {
        Self {
            workload,
            chooser,
            force: pictures.force,
            pictures,
            ..Self::default()
        }
    }

    /// The algorithm: `NAME`, `NAME@VERSION`, `NAME:key=value` or `exec:COMMAND`. The last starts a
    /// program, so pass only text that the user chose. Repeat it for a comparison.
    pub fn algorithm(self, text: impl Into<String>) -> Self {
        self.algorithms([text])
    }

    /// Each of these [algorithms](Self::algorithm).
    pub fn algorithms(mut self, texts: impl IntoIterator<Item: Into<String>>) -> Self {
        self.algorithms.extend(texts.into_iter().map(Into::into));
        self
    }

    /// An algorithm that has no name in the registry, such as one of your own program's.
    pub fn contender(mut self, contender: Contender) -> Self {
        self.algorithms.push(self.chooser.add(contender));
        self
    }

    /// Packs onto sheets of this size, as few as possible.
    pub fn sheet(self, width: f64, height: f64) -> Self {
        self.within(Container::sheet(width, height))
    }

    /// Packs into a roll of this width, as short as possible.
    pub fn strip(self, width: f64) -> Self {
        self.within(Container::strip(width))
    }

    fn within(mut self, container: Result<Container, impl ToString>) -> Self {
        match container {
            Ok(_) if self.workload.container.is_some() => {
                return self.mistaken("a job has one container: a sheet or a strip");
            }
            Ok(container) => self.workload.container = Some(container),
            Err(error) => return self.mistaken(error),
        }
        self
    }

    /// Keeps at least this gap between pieces.
    pub fn padding(mut self, gap: f64) -> Self {
        self.workload.padding = Some(gap);
        self
    }

    /// Keeps this much clear at the edges of a sheet or a roll. Positions still count from its
    /// corner.
    pub fn margin(mut self, width: f64) -> Self {
        self.workload.margin = Some(width);
        self
    }

    /// Gives whole-number positions. Every side must be a whole number.
    pub fn snap(mut self) -> Self {
        self.workload.snap = true;
        self
    }

    /// Sorts the whole list first, in the order that packs best. Output keeps the list's order.
    pub fn largest_first(mut self) -> Self {
        self.workload.reading.largest_first = true;
        self
    }

    /// The cost to measure: `perimeter`, `area` or `square`. A container has its own.
    pub fn objective(mut self, name: &str) -> Self {
        match name.parse::<CostName>() {
            Ok(cost) => self.workload.cost = Some(cost),
            Err(message) => return self.mistaken(message),
        }
        self
    }

    /// How the file is read, where that is in doubt.
    pub fn reading(mut self, reading: Reading) -> Self {
        self.workload.reading = reading.over(&self.workload.reading);
        self
    }

    /// Moves the finished box's lower left corner to `(0, 0)`.
    pub fn origin(mut self) -> Self {
        self.moves_to_origin = true;
        self
    }

    /// Allows 90° turns in [`opt`](Self::opt) and in `exec:` programs. A plugin decides for itself.
    pub fn rotate(mut self) -> Self {
        self.chooser.programs.rotation = Rotation::Allowed;
        self
    }

    /// How long an `exec:` program may take over one piece.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.chooser.programs.timeout = timeout;
        self
    }

    /// Goes on from a log. Its pieces stay put, and the source's follow.
    pub fn resume(mut self, log: impl Into<PathBuf>) -> Self {
        self.resume = Some(log.into());
        self
    }

    /// Says that the source starts with the resumed log's pieces, which are then skipped.
    pub fn skip_recorded(mut self) -> Self {
        self.skips_recorded = true;
        self
    }

    /// Leaves the [resumed](Self::resume) log's pieces out of the output, and shows only the sheets
    /// that get new ones.
    pub fn new_only(mut self) -> Self {
        self.shows_new_only = true;
        self
    }

    /// Records to this file.
    pub fn log(mut self, path: impl Into<PathBuf>) -> Self {
        self.log = Some(path.into());
        self
    }

    /// Lets the job overwrite files that exist. It still never replaces one that it reads.
    pub fn force(mut self) -> Self {
        self.force = true;
        self
    }

    /// Compares on so many seeds of the generator, from its own up.
    pub fn seeds(mut self, count: u64) -> Self {
        self.seeds = Some(count);
        self
    }

    /// Gives each of the [seeds](Self::seeds) its own standings, in place of the means.
    pub fn each_seed(mut self) -> Self {
        self.shows_each_seed = true;
        self
    }

    /// Compares the packings as they were after so many pieces.
    pub fn step(mut self, count: usize) -> Self {
        self.step = Some(count);
        self
    }

    /// Follows a measure from piece to piece, and draws that in place of the packings.
    #[doc(hidden)]
    pub fn chart(mut self, measure: Measure) -> Self {
        self.chart = Some(measure);
        self
    }

    /// Tells `listener` of notices and progress while the job works.
    pub fn listener(mut self, listener: Arc<dyn Listener>) -> Self {
        self.workload.reporter.listener = Some(listener);
        self
    }

    /// Stops soon after `flag` is raised, with [`Error::Cancelled`]. The search of
    /// [`opt`](Self::opt) returns the best that it has instead.
    pub fn cancelled_by(mut self, flag: Arc<AtomicBool>) -> Self {
        self.workload.reporter.cancel = flag;
        self
    }

    fn mistaken(mut self, message: impl ToString) -> Self {
        self.mistake
            .get_or_insert(Error::Usage(message.to_string()));
        self
    }

    pub(crate) fn reporter(&self) -> &Reporter {
        &self.workload.reporter
    }

    /// Every way of carrying out a job goes through here.
    pub(crate) fn carry_out<T>(mut self, work: impl FnOnce(&Self) -> Outcome<T>) -> Outcome<T> {
        if let Some(mistake) = self.mistake.take() {
            return Err(mistake);
        }
        self.chooser.reporter = self.reporter().clone();
        self.workload.programs = self.chooser.programs;
        let outcome = work(&self);
        self.reporter().progress(crate::Progress::Done);
        match outcome {
            Err(_) if self.reporter().is_cancelled() => Err(Error::Cancelled),
            outcome => outcome,
        }
    }

    /// The algorithm of a job that takes only one, if it is named.
    pub(crate) fn one_algorithm(&self) -> Outcome<Option<&str>> {
        match &self.algorithms[..] {
            [] => Ok(None),
            [text] => Ok(Some(text)),
            _ => Err(Error::Usage(
                "only a comparison takes several algorithms".into(),
            )),
        }
    }

    /// A rule that would be ignored is an error.
    pub(crate) fn refuse_rules_of_pack(&self) -> Outcome {
        if self.resume.is_some()
            || self.skips_recorded
            || self.shows_new_only
            || self.moves_to_origin
        {
            return Err(Error::Usage(
                "only pack takes --resume, --skip-recorded, --new-only and --origin".into(),
            ));
        }
        Ok(())
    }

    pub(crate) fn log_destination(&self) -> Destination {
        let force = self.force;
        let exactly = |path| Destination::Exactly { path, force };
        self.log.clone().map_or(Destination::Nowhere, exactly)
    }

    /// Checks that the job's log and pictures can be written, and are none of the files that it
    /// reads: those that it names, and `others`.
    pub(crate) fn check_outputs(
        &self,
        others: impl IntoIterator<Item = PathBuf>,
    ) -> Outcome<JobFiles> {
        let source = self.workload.source.as_ref().and_then(SourceName::path);
        let mut read = scripts(&self.algorithms);
        if let Some(SourceName::Adversary { name, .. }) = &self.workload.source {
            read.extend(scripts(std::slice::from_ref(name)));
        }
        read.extend(self.resume.clone());
        read.extend(source.map(PathBuf::from));
        read.extend(others);
        let written = [vec![self.log_destination()], self.pictures.destinations()].concat();
        check_outputs(read.iter().map(PathBuf::as_path), &written)?;
        if self.resume.is_none() {
            self.pictures
                .check_first_cut_file(self.workload.container)?;
        }
        Ok(JobFiles {
            read,
            log: None,
            force: self.force,
            reporter: self.reporter().clone(),
        })
    }
}
