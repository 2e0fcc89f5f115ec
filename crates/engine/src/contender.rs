use crate::Spacing;
use crate::exec::{Program, ProgramSettings};
use crate::shield::shielded;
use boxwise_core::registry::{self, RegistryError};
use boxwise_core::{Algorithm, Guarantee, Objective, OptionError, Packer, Rotation};
use std::fmt;

const EXEC: &str = "exec:";

/// What a log says of an algorithm: enough to find it again, but never to start a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// A plugin's name, or `exec:COMMAND`.
    pub name: String,
    /// The plugin's version; empty for a program.
    pub version: String,
    /// The options set, as `(key, value)`.
    pub options: Vec<(String, String)>,
    /// Whether it may turn pieces.
    pub rotation: Rotation,
}

impl Identity {
    /// An identity from its parts.
    pub fn new(
        name: String,
        version: String,
        options: Vec<(String, String)>,
        rotation: Rotation,
    ) -> Self {
        Self {
            name,
            version,
            options,
            rotation,
        }
    }

    /// Whether this is an `exec:` program.
    pub fn is_program(&self) -> bool {
        self.name.starts_with(EXEC)
    }
}

/// Prints the form that `--algo` takes, with `@VERSION` unless the bare name means this version.
impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        if registry::find(&self.name).is_ok_and(|newest| newest.version != self.version) {
            write!(f, "@{}", self.version)?;
        }
        for (index, (key, value)) in self.options.iter().enumerate() {
            write!(f, "{}{key}={value}", if index == 0 { ':' } else { ',' })?;
        }
        Ok(())
    }
}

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
    Program(String, std::io::Error),
}

#[derive(Clone, Debug)]
enum Kind {
    Plugin(&'static Algorithm),
    Program(Vec<String>, ProgramSettings),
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
    pub fn parse(text: &str, settings: ProgramSettings) -> Result<Self, StartError> {
        let Some(command) = text.strip_prefix(EXEC) else {
            return Self::plugin(text);
        };
        let words = shell_words::split(command)
            .map_err(|_| StartError::Syntax(text.into(), "a quote is not closed"))?;
        if words.is_empty() {
            return Err(StartError::Syntax(text.into(), "write exec:COMMAND"));
        }
        let identity = Identity::new(text.into(), String::new(), Vec::new(), settings.rotation);
        Ok(Self {
            identity,
            kind: Kind::Program(words, settings),
        })
    }

    /// The linked plugin that a log names, at the recorded version or, if the build lacks that one,
    /// at its newest. Never a program.
    pub fn recorded(identity: &Identity) -> Result<Self, StartError> {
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
        match contender.start(Spacing::default()) {
            // Bad options are the user's to mend at once; a panic belongs to the run that meets it.
            Err(error @ StartError::Options(..)) => Err(error),
            _ => Ok(contender),
        }
    }

    /// Its name, version and options.
    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// The cost that it tries to keep small; perimeter for a program.
    pub fn objective(&self) -> Objective {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.objective,
            Kind::Program(..) => Objective::Perimeter,
        }
    }

    /// What is proved of it under its options.
    pub fn guarantees(&self) -> &'static [Guarantee] {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.guarantees_with(&self.identity.options),
            Kind::Program(..) => &[],
        }
    }

    /// Whether it can pack into a strip and onto sheets. A program is taken to.
    pub fn fills_containers(&self) -> bool {
        match self.kind {
            Kind::Plugin(algorithm) => algorithm.fills_containers,
            Kind::Program(..) => true,
        }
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

    pub(crate) fn start(&self, spacing: Spacing) -> Result<Box<dyn Packer>, StartError> {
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
            Kind::Program(words, settings) => match Program::start(words, *settings, spacing.bin())
            {
                Ok(program) => Ok(Box::new(program)),
                Err(error) => Err(StartError::Program(name(), error)),
            },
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
