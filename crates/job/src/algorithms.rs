//! From `--algo` to contenders.

use crate::error::suggestion;
use crate::{Error, Outcome, Reporter};
use boxwise_core::registry::{self, RegistryError};
use boxwise_core::{Algorithm, Rotation};
use boxwise_engine::{Contender, Identity, ProgramSettings, Spacing, StartError, suggest_command};
use std::time::Duration;

/// Every linked algorithm, those with the best claim to be the default first.
pub fn by_preference() -> Outcome<Vec<&'static Algorithm>> {
    let mut algorithms = registry::all()?;
    algorithms.sort_by_key(|algorithm| std::cmp::Reverse(algorithm.preference));
    Ok(algorithms)
}

pub fn default_algorithm() -> Outcome<Contender> {
    let first = by_preference()?.first().copied();
    first
        .map(Contender::from)
        .ok_or_else(|| Error::Failed("no plugin is linked".into()))
}

/// Those by preference, less those that cannot use the container.
pub fn usable_with(spacing: Spacing) -> Outcome<Vec<&'static Algorithm>> {
    let mut algorithms = by_preference()?;
    algorithms.retain(|algorithm| algorithm.fills_containers || spacing.container().is_none());
    Ok(algorithms)
}

/// Reads `--algo` values, with the flags that say how `exec:` programs are run.
#[derive(Clone, Debug, Default)]
pub struct Chooser {
    pub(crate) programs: ProgramSettings,
    pub(crate) reporter: Reporter,
    /// Algorithms that the client made itself.
    given: Vec<(String, Contender)>,
}

impl Chooser {
    /// For a command, which shows what programs write to standard error.
    pub fn new(rotation: Rotation, timeout: Duration, reporter: Reporter) -> Self {
        let mut chooser = Self {
            reporter,
            ..Self::default()
        };
        chooser.programs.rotation = rotation;
        chooser.programs.timeout = timeout;
        chooser.programs.echo_errors = true;
        chooser
    }

    /// A program's standard error would scribble over the screen.
    pub fn silent(&self) -> Self {
        let mut chooser = self.clone();
        chooser.programs.echo_errors = false;
        chooser
    }

    /// What `--rotate` says.
    pub fn rotation(&self) -> Rotation {
        self.programs.rotation
    }

    /// Returns the text by which [`parse`](Self::parse) now knows it.
    pub(crate) fn add(&mut self, contender: Contender) -> String {
        let mut text = contender.identity().to_string();
        while self.find_given(&text).is_some() {
            text.push('\'');
        }
        self.given.push((text.clone(), contender));
        text
    }

    fn find_given(&self, text: &str) -> Option<Contender> {
        let found = self.given.iter().find(|(name, _)| name == text);
        found.map(|(_, contender)| contender.clone())
    }

    pub fn parse(&self, text: &str) -> Outcome<Contender> {
        if let Some(given) = self.find_given(text) {
            return Ok(given);
        }
        match Contender::parse(text, self.programs) {
            Err(StartError::Registry(RegistryError::Unknown(name))) => {
                if let Some(command) = suggest_command(text) {
                    return Err(Error::Usage(format!(
                        "there is no algorithm named {text:?}; to run a program, write --algo \"{command}\""
                    )));
                }
                let hint = suggestion(
                    &name,
                    registry::all()?.iter().map(|algorithm| algorithm.name),
                );
                Err(Error::UnknownAlgorithm(format!(
                    "there is no algorithm named {name:?}{hint} `tui list` shows them all"
                )))
            }
            other => Ok(other?),
        }
    }

    /// The named algorithm, or else the default one.
    pub fn one(&self, text: Option<&str>, spacing: Spacing) -> Outcome<Contender> {
        let texts = Vec::from_iter(text.map(String::from));
        Ok(self.several(&texts, 1, spacing)?.swap_remove(0))
    }

    /// The named algorithms or, if none is named, the `count` most preferred. Never none.
    pub fn several(
        &self,
        texts: &[String],
        count: usize,
        spacing: Spacing,
    ) -> Outcome<Vec<Contender>> {
        let contenders: Vec<Contender> = match texts {
            [] => usable_with(spacing)?
                .into_iter()
                .take(count)
                .map(Contender::from)
                .collect(),
            _ => texts
                .iter()
                .map(|text| self.parse(text))
                .collect::<Outcome<_>>()?,
        };
        if contenders.is_empty() {
            return Err(Error::Failed("no plugin is linked".into()));
        }
        let lacks_containers =
            |each: &&Contender| spacing.container().is_some() && !each.fills_containers();
        if let Some(contender) = contenders.iter().find(lacks_containers) {
            return Err(StartError::NoContainers(contender.identity().to_string()).into());
        }
        self.note_idle_rotate(contenders.iter().map(Contender::identity));
        Ok(contenders)
    }

    /// Whether a plugin turns pieces is part of its name, and of a recording; `--rotate` cannot
    /// change that.
    pub fn note_idle_rotate<'a>(&self, identities: impl IntoIterator<Item = &'a Identity>) {
        let fixed = identities
            .into_iter()
            .filter(|identity| !identity.rotation.is_allowed());
        let names: Vec<String> = fixed.map(Identity::to_string).collect();
        if self.rotation().is_allowed() && !names.is_empty() {
            self.reporter.note(format_args!(
                "--rotate has no effect on {}; `tui list` shows the algorithms that rotate",
                names.join(", ")
            ));
        }
    }

    /// The algorithm behind a recorded run. A program is only ever the one that the user `passed`.
    pub fn recorded(&self, identity: &Identity, passed: Option<&str>) -> Outcome<Contender> {
        if let Some(given) = passed.and_then(|text| self.find_given(text)) {
            return Ok(given);
        }
        if identity.is_program() {
            let mut chooser = self.clone();
            chooser.programs.rotation = identity.rotation;
            return chooser.parse(passed.ok_or_else(|| {
                Error::Failed(format!(
                    "the log names a program, and a log never starts one; if you trust it, pass it \
                     again: --algo {}",
                    boxwise_engine::quote_argument(&identity.name)
                ))
            })?);
        }
        if identity.is_custom() {
            return Err(Error::Failed(format!(
                "the run of {identity} was played by hand or by another program's code, so it cannot be run again"
            )));
        }
        let contender = Contender::recorded(identity).map_err(|error| match error {
            StartError::Registry(RegistryError::Unknown(name)) if identity.version.is_empty() => {
                Error::Failed(format!("the log is a layout by {name}, with no packer to run again"))
            }
            StartError::Registry(RegistryError::Unknown(name)) => Error::Failed(format!(
                "the plugin {name} (version {}) is missing from this build, so it cannot be run again",
                identity.version
            )),
            other => Error::Failed(other.to_string()),
        })?;
        let (then, now) = (&identity.version, &contender.identity().version);
        if then != now {
            self.reporter.note(format_args!(
                "{} was recorded at version {then}, and this build has version {now}",
                identity.name
            ));
        }
        Ok(contender)
    }
}

/// The recorded run that `--algo` names in full. Its options must be the recorded ones, in any
/// order; without `@VERSION` it may be of any version, the newest first.
pub fn find_recorded(identities: &[Identity], text: &str) -> Option<usize> {
    let named = Contender::plugin(text).ok();
    let has_version = text
        .split(':')
        .next()
        .is_some_and(|name| name.contains('@'));
    let matches =
        |recorded: &Identity, any_version: bool| match named.as_ref().map(Contender::identity) {
            Some(named) => {
                named.name == recorded.name
                    && (any_version || named.version == recorded.version)
                    && named.options.len() == recorded.options.len()
                    && named
                        .options
                        .iter()
                        .all(|option| recorded.options.contains(option))
            }
            None => recorded.to_string() == text,
        };
    let find = |any_version| {
        identities
            .iter()
            .position(|each| matches(each, any_version))
    };
    find(false).or_else(|| find(!has_version))
}

pub fn list_names(identities: &[Identity]) -> String {
    identities
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(", ")
}
