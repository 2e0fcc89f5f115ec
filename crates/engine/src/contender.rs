use crate::exec::{Command, IdlePrograms, Program, ProgramSettings, declarations};
use crate::identity::{EXEC, note};
use crate::shield::shielded;
use crate::{Identity, Spacing};
use boxwise_core::registry::{self, RegistryError};
use boxwise_core::{Algorithm, Bin, Guarantee, Objective, OptionError, Packer, Piece, Rotation};
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::{fmt, io};

/// Why an algorithm cannot be started.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StartError {
    /// The name is unknown, or not unique.
    #[error(transparent)]
    Registry(#[from] RegistryError),
    /// The text is not `NAME:key=value` or `exec:COMMAND`.
    #[error("cannot read the algorithm {0:?}: {1}")]
    Syntax(String, &'static str),
    /// The plugin refused its options.
    #[error("{0}: {1}")]
    Options(String, OptionError),
    /// The plugin packs only in the open plane.
    #[error(
        "{0} packs only in the open plane, not into a strip or onto sheets; `tui list` shows the algorithms that do"
    )]
    NoContainers(String),
    /// The plugin panicked before its first piece.
    #[error("{0} panicked while starting: {1}")]
    Panicked(String, String),
    /// The program could not be run.
    #[error("cannot start {0}: {1}")]
    Program(String, io::Error),
    /// A declaration is unknown, or has a bad value. The first text says where it stands.
    #[error("{0}: {1}")]
    Declaration(String, String),
}

type MakePacker = dyn Fn(Option<Bin>) -> Result<Box<dyn Packer>, String> + Send + Sync;

/// Makes the packers of a custom contender. Its panics are caught like a plugin's.
struct Factory(AssertUnwindSafe<Box<MakePacker>>);

impl fmt::Debug for Factory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Factory")
    }
}

#[derive(Clone, Debug)]
enum Kind {
    Plugin(&'static Algorithm),
    Program(Command, Option<IdlePrograms>),
    Custom(Arc<Factory>),
}

/// An algorithm with its options, ready to start any number of runs.
#[derive(Clone, Debug)]
pub struct Contender {
    identity: Identity,
    kind: Kind,
}

impl Contender {
    /// A linked plugin, from `NAME`, `NAME@VERSION` or either with `:key=value,key=value`.
    pub fn plugin(text: &str) -> Result<Self, StartError> {
        let (name, options) = text.split_once(':').unwrap_or((text, ""));
        let algorithm = registry::find(name)?;
        let options = parse_options(options).ok_or(StartError::Syntax(
            text.into(),
            "write NAME:key=value,key=value",
        ))?;
        Self::with_options(algorithm, options)
    }

    /// A plugin or, from `exec:COMMAND`, a program. Pass only text that the user chose.
    ///
    /// A program's declarations are read from its script now. It is not started until a run is.
    pub fn parse(text: &str, settings: ProgramSettings) -> Result<Self, StartError> {
        if !text.starts_with(EXEC) {
            return Self::plugin(text);
        }
        let mut command = Command::parse(text, settings)?;
        let mut identity = Identity::new(text.into(), String::new(), Vec::new(), settings.rotation);
        identity.notes = declarations::of_program(text, &command)?;
        if identity.notes.contains_key(note::ROTATES) {
            identity.rotation = Rotation::Allowed;
            command.settings.rotation = Rotation::Allowed;
        }
        Ok(Self {
            identity,
            kind: Kind::Program(command, None),
        })
    }

    /// A packer that is not in the registry, such as a class of another language or a person.
    ///
    /// `make` is called once for each run. In a container it is given the [`Bin`], and the packer
    /// then counts in the bin's steps, as a plugin does. The packer is always asked for its reasons,
    /// and they are recorded, so its log replays without the code.
    ///
    /// ```
    /// use boxwise_core::{PackError, Packer, Piece, Placement, Rotation};
    /// use boxwise_engine::{Contender, Run, Spacing};
    ///
    /// struct Row(f64);
    /// impl Packer for Row {
    ///     fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
    ///         let placement = Placement::at(self.0, 0.0);
    ///         self.0 = placement.rect(piece).right();
    ///         Ok(placement)
    ///     }
    /// }
    ///
    /// let row = Contender::custom("row", Rotation::Forbidden, |_| Ok(Box::new(Row(0.0))))
    ///     .declaring("objective", "area")?;
    /// let mut run = Run::start(&row, Spacing::default())?;
    /// run.place(Piece::new(3.0, 2.0)?)?;
    /// assert_eq!(run.place(Piece::new(1.0, 1.0)?)?, Placement::at(3.0, 0.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn custom(
        name: &str,
        rotation: Rotation,
        make: impl Fn(Option<Bin>) -> Result<Box<dyn Packer>, String> + Send + Sync + 'static,
    ) -> Self {
        Self {
            identity: Identity::custom(name, rotation),
            kind: Kind::Custom(Arc::new(Factory(AssertUnwindSafe(Box::new(make))))),
        }
    }

    /// Adds to a [custom](Self::custom) contender what a program would declare in its script, such
    /// as `("objective", "area")` or `("guarantee", "4")`.
    pub fn declaring(mut self, key: &str, value: &str) -> Result<Self, StartError> {
        declarations::check(key, value)
            .map_err(|problem| StartError::Declaration(self.identity.name.clone(), problem))?;
        if key == note::ROTATES {
            self.identity.rotation = Rotation::Allowed;
        }
        self.identity.notes.insert(key.into(), value.into());
        Ok(self)
    }

    /// The same program, keeping its processes from one run to the next. Nothing if it has not
    /// declared that it can start over.
    pub fn reusing_processes(&self) -> Option<Self> {
        let Kind::Program(command, _) = &self.kind else {
            return None;
        };
        self.identity.declares(note::RESTARTS).then(|| Self {
            identity: self.identity.clone(),
            kind: Kind::Program(command.clone(), Some(IdlePrograms::default())),
        })
    }

    /// Whether each run starts a process, which takes far longer than packing a short stream.
    pub fn starts_processes(&self) -> bool {
        matches!(self.kind, Kind::Program(_, None))
    }

    /// The linked plugin that a log names, at the recorded version or, if the build lacks that one,
    /// at its newest. Never a program, nor a plugin that a custom packer shares its name with.
    pub fn recorded(identity: &Identity) -> Result<Self, StartError> {
        if identity.is_external() {
            return Err(RegistryError::Unknown(identity.name.clone()).into());
        }
        let algorithm = registry::find_version(&identity.name, &identity.version)
            .or_else(|_| registry::find(&identity.name))?;
        Self::with_options(algorithm, identity.options.clone())
    }

    fn with_options(
        algorithm: &'static Algorithm,
        options: Vec<(String, String)>,
    ) -> Result<Self, StartError> {
        let mut contender = Self::from(algorithm);
        contender.identity.options = options;
        match contender.start(Spacing::default(), &[]) {
            // Bad options are the user's to mend at once; a panic belongs to the run that meets it.
            Err(error @ StartError::Options(..)) => Err(error),
            _ => Ok(contender),
        }
    }

    /// Its name, version and options.
    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// The cost that it tries to keep small; perimeter for a program that declares none.
    pub fn objective(&self) -> Objective {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.objective,
            _ => self.identity.declared_objective(),
        }
    }

    /// What is proved of it under its options. A program has only an [`Identity::claim`].
    pub fn guarantees(&self) -> &'static [Guarantee] {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.guarantees_with(&self.identity.options),
            _ => &[],
        }
    }

    /// Whether it can pack into a strip and onto sheets. A program is taken to.
    pub fn fills_containers(&self) -> bool {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.fills_containers,
            _ => true,
        }
    }

    /// Whether it says that it can pack into a strip and onto sheets, so that a test may demand it.
    pub fn declares_containers(&self) -> bool {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.fills_containers,
            _ => self.identity.declares(note::CONTAINERS),
        }
    }

    /// Whether a second run is worth starting to ask for its overlay.
    pub fn may_have_overlay(&self) -> bool {
        matches!(self.kind, Kind::Plugin(_)) || self.identity.declares(note::OVERLAY)
    }

    /// Whether it can take a piece that must not be turned.
    pub fn obeys_grain(&self) -> bool {
        !self.identity.rotation.is_allowed()
            || matches!(self.kind, Kind::Plugin(algorithm) if algorithm.obeys_grain)
    }

    /// Whether it takes the places that a plan for the whole list dictates.
    pub fn follows_plans(&self) -> bool {
        matches!(self.kind, Kind::Plugin(algorithm) if algorithm.follows_plans)
    }

    pub(crate) fn start(
        &self,
        spacing: Spacing,
        expected: &[Piece],
    ) -> Result<Box<dyn Packer>, StartError> {
        let name = || self.identity.name.clone();
        if spacing.container().is_some() && !self.fills_containers() {
            return Err(StartError::NoContainers(self.identity.to_string()));
        }
        let options = &self.identity.options;
        match &self.kind {
            Kind::Plugin(algorithm) => shielded(|| match spacing.bin() {
                Some(bin) => algorithm.start_in(options, bin),
                None => algorithm.start_padded(options, spacing.padding()),
            })
            .map_err(|message| StartError::Panicked(name(), message))?
            .map_err(|error| StartError::Options(name(), error)),
            Kind::Program(command, idle) => {
                let has_overlay = self.may_have_overlay();
                match Program::start(command, spacing.bin(), has_overlay, idle.clone(), expected) {
                    Ok(program) => Ok(Box::new(program)),
                    Err(error) => Err(StartError::Program(name(), error)),
                }
            }
            Kind::Custom(factory) => shielded(|| (factory.0.0)(spacing.bin()))
                .map_err(|message| StartError::Panicked(name(), message))?
                .map_err(|message| StartError::Program(name(), io::Error::other(message))),
        }
    }
}

impl From<&'static Algorithm> for Contender {
    fn from(algorithm: &'static Algorithm) -> Self {
        let identity = Identity::new(
            algorithm.name.into(),
            algorithm.version.into(),
            Vec::new(),
            algorithm.rotation,
        );
        Self {
            identity,
            kind: Kind::Plugin(algorithm),
        }
    }
}

/// Options are parted by commas or colons. A part with no `=` continues a value, as in
/// `aspect=16:9`.
fn parse_options(text: &str) -> Option<Vec<(String, String)>> {
    let mut options: Vec<(String, String)> = Vec::new();
    let mut separator = "";
    for part in text.split_inclusive([',', ':']) {
        let (body, next_separator) =
            part.split_at(part.len() - usize::from(part.ends_with([',', ':'])));
        match body.split_once('=') {
            Some((key, value)) => options.push((key.trim().into(), value.trim().into())),
            None => options.last_mut()?.1.extend([separator, body]),
        }
        separator = next_separator;
    }
    Some(options)
}

#[cfg(test)]
mod tests {
    use super::parse_options;

    #[test]
    fn a_value_may_hold_a_separator() {
        let expected = vec![
            ("aspect".to_string(), "16:9".to_string()),
            ("width".to_string(), "5".to_string()),
        ];
        assert_eq!(parse_options("aspect=16:9,width=5"), Some(expected.clone()));
        assert_eq!(parse_options("aspect=16:9:width=5"), Some(expected));
        assert_eq!(parse_options(""), Some(vec![]));
        assert_eq!(parse_options("aspect"), None);
    }
}
