use boxwise_core::{Goal, Objective};
use boxwise_engine::{Identity, Notes, Spacing};
use std::fmt;

/// The note of a run that took over more pieces than its past has, as when it skipped them in
/// its source.
const RESUMED_AFTER: &str = "resumed-after";

/// All that a re-run needs, besides the pieces.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Header {
    /// One algorithm for each run. Events name a run by its index here.
    pub algorithms: Vec<Identity>,
    /// The cost that was reported, unless there is a container: see [`goal`](Self::goal).
    pub objective: Objective,
    /// Where the pieces came from; in a resumed run, those after the [`past`](Self::past).
    pub origin: Origin,
    /// The padding, snapping and container in force.
    pub spacing: Spacing,
    /// Whether finished output was moved to `(0, 0)`. Recorded placements never are.
    pub moved_to_origin: bool,
    /// How the source was read and ordered, as flags without their dashes and their values.
    pub reading: Vec<(String, String)>,
    /// The earlier days that a resumed run starts with.
    pub past: Option<Past>,
    /// Whatever else is known of the whole log, such as its unit. Each run's are in its identity.
    pub notes: Notes,
}

/// What a resumed run took over from an earlier log. Its first pieces repeat that log's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Past {
    /// The log that was resumed, by the path that the user gave.
    pub log: String,
    /// Each earlier day's source, oldest first.
    pub origins: Vec<Origin>,
    /// How many pieces those days placed.
    pub pieces: u64,
    /// A checksum of them, by which that log is known again if this one is cut.
    pub fingerprint: u32,
}

impl Past {
    /// A past from its parts.
    pub fn new(log: String, origins: Vec<Origin>, pieces: u64, fingerprint: u32) -> Self {
        Self {
            log,
            origins,
            pieces,
            fingerprint,
        }
    }
}

impl Header {
    /// A header with no spacing.
    pub fn new(algorithms: Vec<Identity>, objective: Objective, origin: Origin) -> Self {
        Self {
            algorithms,
            objective,
            origin,
            spacing: Spacing::default(),
            moved_to_origin: false,
            reading: Vec::new(),
            past: None,
            notes: Notes::new(),
        }
    }

    /// What the runs are measured by.
    pub fn goal(&self) -> Goal {
        Goal::of(self.objective, self.spacing.container())
    }

    /// How many pieces the run took over from an earlier log.
    pub fn resumed_after(&self) -> usize {
        let noted = self
            .notes
            .get(RESUMED_AFTER)
            .and_then(|count| count.parse().ok());
        noted.unwrap_or(self.past.as_ref().map_or(0, |past| past.pieces as usize))
    }

    /// Sets [`resumed_after`](Self::resumed_after). Call it once the past is set.
    pub fn set_resumed_after(&mut self, count: usize) {
        self.notes.remove(RESUMED_AFTER);
        if count != self.resumed_after() {
            self.notes.insert(RESUMED_AFTER.into(), count.to_string());
        }
    }

    /// Where all the pieces came from, in words.
    pub fn sources(&self) -> String {
        match &self.past {
            Some(past) => format!("{}, then {}", past.log, self.origin),
            None => self.origin.to_string(),
        }
    }
}

/// Where a recording's pieces came from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// A file, by the path that the user gave.
    File(String),
    /// Standard input.
    StandardInput,
    /// A seeded generator.
    Generator {
        /// Its name.
        name: String,
        /// The number of pieces asked for.
        count: u64,
        /// The seed.
        seed: u64,
    },
    /// An adversary, which each run faced alone.
    Adversary {
        /// Its name.
        name: String,
        /// Its size, if it takes one.
        size: Option<u64>,
    },
    /// Anything else, in words: typed pieces, a hunt, a fork or a resumed run.
    Described(String),
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(text) | Self::Described(text) => f.write_str(text),
            Self::StandardInput => f.write_str("standard input"),
            Self::Generator { name, seed, .. } => write!(f, "{name}, seed {seed}"),
            Self::Adversary {
                name,
                size: Some(size),
            } => write!(f, "adversary {name}, size {size}"),
            Self::Adversary { name, size: None } => write!(f, "adversary {name}"),
        }
    }
}
