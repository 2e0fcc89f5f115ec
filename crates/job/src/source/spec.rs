use super::{PieceQueue, recorded};
use crate::error::suggestion;
use crate::{Error, Outcome, Reporter};
use boxwise_core::{Arrival, BoundingBox, Objective, Source};
use boxwise_engine::{ProgramAdversary, suggest_command};
use boxwise_log::Origin;
use boxwise_record::{Recording, memory};
use boxwise_streams::input::{self, PieceList, ReadOptions, SheetCheck, Stock, Stream};
use boxwise_streams::{Adversary, Attack, Generator};
use std::fmt;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

pub const MOST_PIECES: u64 = 100_000_000;
const MOST_SEEDS: u64 = 100_000;

/// A source as the command line names it. Nothing has been looked up or read yet.
#[derive(Clone, Debug)]
pub enum SourceName {
    File(PathBuf),
    StandardInput,
    Generator {
        name: String,
        count: usize,
        seed: u64,
    },
    Adversary {
        name: String,
        size: Option<usize>,
    },
    /// A list that a program has handed over, yet to be read.
    Text(String),
    /// Pieces that a program has handed over.
    Given(SourceSpec),
}

/// A stream that any number of runs can each [open](Self::open) from its start.
///
/// A file has been read and checked whole by now, so no run can meet a fault in it.
#[derive(Clone)]
pub enum SourceSpec {
    File(PathBuf, PieceList),
    Generator {
        generator: &'static Generator,
        count: usize,
        seed: u64,
    },
    Adversary(Attack),
    /// An adversary that is an `exec:` program, with its `--size`.
    Program(ProgramAdversary, Option<usize>),
    Queue(Origin, PieceQueue),
}

impl fmt::Debug for SourceSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.origin().fmt(f)
    }
}

/// A source that has been found. Standard input can be read only once, and each command does that
/// in its own way.
pub enum Input {
    Spec(SourceSpec),
    Standard(ReadOptions),
}

pub fn find_generator(name: &str) -> Outcome<&'static Generator> {
    let known = Generator::ALL.iter().map(|each| each.name);
    Generator::find(name).ok_or_else(|| unknown("generator", name, known))
}

pub(crate) fn start_adversary(name: &str, size: Option<usize>) -> Outcome<Attack> {
    if name.starts_with("exec:") {
        return Err(Error::Usage(
            "a program cannot be the adversary here".into(),
        ));
    }
    if let Some(command) = suggest_command(name) {
        return Err(Error::Usage(format!(
            "there is no adversary named {name:?}; to run a program, write --adversary \"{command}\""
        )));
    }
    let known = Adversary::ALL.iter().map(|each| each.name);
    let adversary = Adversary::find(name).ok_or_else(|| unknown("adversary", name, known))?;
    adversary
        .start(size)
        .map_err(|error| Error::Usage(error.to_string()))
}

fn unknown<'a>(kind: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Error {
    let hint = suggestion(name, known);
    Error::Usage(format!(
        "there is no {kind} named {name:?}{hint} `tui list` shows them all"
    ))
}

pub fn standard_input<R: Read>(reader: R, options: &ReadOptions) -> Stream<R> {
    Stream::new(reader, "standard input", options)
}

/// All that is left of a source which does not adapt to the packing.
pub fn drain(source: &mut dyn Source) -> Outcome<Vec<Arrival>> {
    memory::check(0, source.total().unwrap_or(0))?;
    let mut arrivals = Vec::new();
    while let Some(arrival) = source.next_piece(&BoundingBox::EMPTY)? {
        arrivals.push(arrival);
        memory::check_growing(arrivals.len())?;
    }
    Ok(arrivals)
}

impl SourceName {
    pub fn path(&self) -> Option<&Path> {
        if let Self::File(path) = self {
            Some(path)
        } else {
            None
        }
    }

    pub fn find(&self, options: ReadOptions, reporter: &Reporter) -> Outcome<Input> {
        Ok(Input::Spec(match *self {
            Self::StandardInput => return Ok(Input::Standard(options)),
            Self::Text(ref text) => {
                let name = "the given pieces";
                let mut stream = Stream::new(text.as_bytes(), name, &options);
                let queue = PieceQueue::closed(drain(&mut stream)?);
                reporter.notes(stream.take_notices());
                SourceSpec::Queue(Origin::Described(name.into()), queue)
            }
            Self::Given(ref spec) => spec.clone(),
            Self::File(ref path) if recorded::is_log(path) => recorded::source(path, reporter)?,
            Self::File(ref path) => {
                let pieces = input::open(path, &options)?;
                reporter.notes(pieces.notices());
                SourceSpec::File(path.clone(), pieces)
            }
            Self::Generator {
                ref name,
                count,
                seed,
            } => SourceSpec::generator(name, count, seed)?,
            Self::Adversary { ref name, size } => SourceSpec::adversary(name, size)?,
        }))
    }
}

impl Input {
    pub fn spec(&self) -> Option<&SourceSpec> {
        if let Self::Spec(spec) = self {
            Some(spec)
        } else {
            None
        }
    }

    pub fn origin(&self) -> Origin {
        self.spec()
            .map_or(Origin::StandardInput, SourceSpec::origin)
    }

    /// The source, after reading standard input to its end if it is that.
    pub fn read_whole(self, reporter: &Reporter) -> Outcome<SourceSpec> {
        let mut stream = match self {
            Self::Spec(spec) => return Ok(spec),
            Self::Standard(options) => standard_input(io::stdin(), &options),
        };
        let queue = PieceQueue::closed(drain(&mut stream)?)
            .of_stock(stream.stock())
            .with_sheet_check(stream.sheet_check());
        reporter.notes(stream.take_notices());
        Ok(SourceSpec::Queue(Origin::StandardInput, queue))
    }
}

impl SourceSpec {
    /// Refuses a stream that could not even be opened, since that would abort the process.
    pub fn generator(name: &str, count: usize, seed: u64) -> Outcome<Self> {
        let generator = find_generator(name)?;
        if count as u64 > MOST_PIECES {
            return Err(Error::Usage(format!(
                "a stream has at most {MOST_PIECES} pieces"
            )));
        }
        memory::check_room(count, generator.bytes_per_piece(), 0)?;
        Ok(Self::Generator {
            generator,
            count,
            seed,
        })
    }

    pub fn adversary(name: &str, size: Option<usize>) -> Outcome<Self> {
        start_adversary(name, size).map(Self::Adversary)
    }

    /// The pieces of the run that got furthest.
    pub fn recorded(recording: &Recording) -> Self {
        let arrivals = recording.runs[recording.longest()].arrivals().collect();
        Self::Queue(
            recording.header.origin.clone(),
            PieceQueue::closed(arrivals),
        )
    }

    /// A generator with so many seeds from its own up. Any other source has only itself.
    pub fn over_seeds(&self, seeds: u64) -> Outcome<Vec<Self>> {
        match (self, seeds) {
            (_, 1) => Ok(vec![self.clone()]),
            (
                &Self::Generator {
                    generator,
                    count,
                    seed,
                },
                2..=MOST_SEEDS,
            ) => {
                let seeds = (0..seeds).map(|offset| seed.wrapping_add(offset));
                Ok(seeds
                    .map(|seed| Self::Generator {
                        generator,
                        count,
                        seed,
                    })
                    .collect())
            }
            _ => Err(Error::Usage(format!(
                "--seeds takes a generator, and a number from 1 to {MOST_SEEDS}"
            ))),
        }
    }

    /// A generator's seed.
    pub fn seed(&self) -> Option<u64> {
        match self {
            Self::Generator { seed, .. } => Some(*seed),
            _ => None,
        }
    }

    pub fn open(&self) -> Box<dyn Source + Send> {
        match self {
            Self::File(_, pieces) => Box::new(pieces.clone()),
            Self::Generator {
                generator,
                count,
                seed,
            } => Box::new(generator.start(*count, *seed)),
            Self::Adversary(attack) => Box::new(attack.clone()),
            Self::Program(adversary, _) => Box::new(adversary.game()),
            Self::Queue(_, queue) => Box::new(queue.reader()),
        }
    }

    /// How many pieces there are, or have arrived so far.
    pub fn available(&self) -> usize {
        match self {
            Self::Generator { count, .. } => *count,
            Self::Queue(_, queue) => queue.len(),
            Self::Program(..) => 0,
            Self::File(..) | Self::Adversary(_) => self.open().total().unwrap_or(0),
        }
    }

    pub fn path(&self) -> Option<&Path> {
        if let Self::File(path, _) = self {
            Some(path)
        } else {
            None
        }
    }

    pub fn origin(&self) -> Origin {
        match self {
            Self::File(path, _) => Origin::File(path.to_string_lossy().into()),
            Self::Generator {
                generator,
                count,
                seed,
            } => Origin::Generator {
                name: generator.name.into(),
                count: *count as u64,
                seed: *seed,
            },
            Self::Adversary(attack) => Origin::Adversary {
                name: attack.adversary().name.into(),
                size: attack.size().map(|size| size as u64),
            },
            Self::Program(adversary, size) => Origin::Adversary {
                name: adversary.name().into(),
                size: size.map(|size| size as u64),
            },
            Self::Queue(origin, _) => origin.clone(),
        }
    }

    /// The cost that an adversary attacks.
    pub fn objective(&self) -> Option<Objective> {
        match self {
            Self::Adversary(attack) => Some(attack.adversary().objective),
            Self::Program(adversary, _) => adversary.objective(),
            _ => None,
        }
    }

    /// Whether the pieces depend on where earlier ones went.
    pub fn adapts(&self) -> bool {
        matches!(self, Self::Adversary(_) | Self::Program(..))
    }

    /// Whether it has polygons. Of a stream that is not a file, only the first piece is asked.
    pub fn has_polygons(&self) -> bool {
        match self {
            Self::File(_, pieces) => pieces.has_polygons(),
            Self::Queue(_, queue) if queue.is_open() => false,
            Self::Program(..) => false,
            _ => {
                matches!(self.open().next_piece(&BoundingBox::EMPTY), Ok(Some(first)) if first.outline.is_some())
            }
        }
    }

    /// The unit, materials and thicknesses that the list names.
    pub fn stock(&self) -> Stock {
        match self {
            Self::File(_, pieces) => pieces.stock().clone(),
            Self::Queue(_, queue) => queue.stock(),
            _ => Stock::default(),
        }
    }

    /// What the list has that could be at odds with a sheet.
    pub fn sheet_check(&self) -> SheetCheck {
        match self {
            Self::File(_, pieces) => pieces.sheet_check().clone(),
            Self::Queue(_, queue) => queue.sheet_check(),
            _ => SheetCheck::default(),
        }
    }

    /// Whether the list forbids turning some of its rectangles.
    pub fn has_grain(&self) -> bool {
        let has_grain = match self {
            Self::File(_, pieces) => pieces.has_grain(),
            Self::Queue(_, queue) => queue.has_grain(),
            _ => false,
        };
        has_grain && !self.has_polygons()
    }

    /// Whether more pieces can still be added.
    pub fn is_open(&self) -> bool {
        matches!(self, Self::Queue(_, queue) if queue.is_open())
    }
}
