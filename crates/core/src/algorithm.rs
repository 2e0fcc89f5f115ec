use crate::{Bin, Guarantee, Objective, OptionError, OptionSpec, Options, Packer, Rotation};

/// Makes a fresh packer.
pub type Build = fn(Options<'_>) -> Result<Box<dyn Packer>, OptionError>;

/// What a plugin says of one algorithm. Pass it to [`register!`](crate::register).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Algorithm {
    /// The name given to `--algo`.
    pub name: &'static str,
    /// Rises whenever placements change. The earlier version stays registered, for its logs.
    pub version: &'static str,
    /// One line for lists and menus.
    pub summary: &'static str,
    /// The cost that it tries to keep small.
    pub objective: Objective,
    /// Whether it may turn pieces.
    pub rotation: Rotation,
    /// What is proved of it.
    pub guarantees: &'static [Guarantee],
    /// The options that it accepts.
    pub options: &'static [OptionSpec],
    /// Its claim to be the default: where no algorithm is named, the greatest claim wins.
    pub preference: i32,
    /// Whether it can pack into a strip and onto sheets.
    pub fills_containers: bool,
    /// Whether it leaves a piece unturned when a [`Request`](crate::Request) says so.
    pub obeys_grain: bool,
    /// Whether it takes a place that a [`Request`](crate::Request) dictates.
    pub follows_plans: bool,
    build: Build,
}

impl Algorithm {
    /// An algorithm for perimeter that turns no piece, promises nothing and has no options.
    pub const fn new(name: &'static str, version: &'static str, build: Build) -> Self {
        Self {
            name,
            version,
            summary: "",
            objective: Objective::Perimeter,
            rotation: Rotation::Forbidden,
            guarantees: &[],
            options: &[],
            preference: 0,
            fills_containers: false,
            obeys_grain: false,
            follows_plans: false,
            build,
        }
    }

    /// Sets [`summary`](Self::summary).
    #[must_use]
    pub const fn about(self, summary: &'static str) -> Self {
        Self { summary, ..self }
    }

    /// Sets [`objective`](Self::objective).
    #[must_use]
    pub const fn minimizing(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// Lets the algorithm turn pieces.
    #[must_use]
    pub const fn rotating(self) -> Self {
        Self {
            rotation: Rotation::Allowed,
            ..self
        }
    }

    /// Sets [`guarantees`](Self::guarantees).
    #[must_use]
    pub const fn guaranteeing(self, guarantees: &'static [Guarantee]) -> Self {
        Self { guarantees, ..self }
    }

    /// Sets [`options`](Self::options).
    #[must_use]
    pub const fn with_options(self, options: &'static [OptionSpec]) -> Self {
        Self { options, ..self }
    }

    /// Sets [`preference`](Self::preference).
    #[must_use]
    pub const fn preferred(self, preference: i32) -> Self {
        Self { preference, ..self }
    }

    /// Declares that the packer stays inside [`Options::bin`] when there is one.
    #[must_use]
    pub const fn filling_containers(self) -> Self {
        Self {
            fills_containers: true,
            ..self
        }
    }

    /// Declares that the packer heeds [`Request::has_grain`](crate::Request::has_grain).
    #[must_use]
    pub const fn obeying_grain(self) -> Self {
        Self {
            obeys_grain: true,
            ..self
        }
    }

    /// Declares that the packer heeds [`Request::planned`](crate::Request::planned). With
    /// `--largest-first` it is then handed a cheaper layout than its own, if one is found.
    #[must_use]
    pub const fn following_plans(self) -> Self {
        Self {
            follows_plans: true,
            ..self
        }
    }

    /// A fresh packer with the given `(key, value)` options.
    pub fn start(&self, options: &[(String, String)]) -> Result<Box<dyn Packer>, OptionError> {
        self.start_padded(options, 0.0)
    }

    /// The same, for pieces that will arrive with [padding](Options::padding).
    pub fn start_padded(
        &self,
        options: &[(String, String)],
        padding: f64,
    ) -> Result<Box<dyn Packer>, OptionError> {
        self.start_with(Options {
            values: options,
            padding,
            bin: None,
        })
    }

    /// The same, in a container. Only for an algorithm that
    /// [`fills_containers`](Self::fills_containers).
    pub fn start_in(
        &self,
        options: &[(String, String)],
        bin: Bin,
    ) -> Result<Box<dyn Packer>, OptionError> {
        self.start_with(Options {
            values: options,
            padding: 0.0,
            bin: Some(bin),
        })
    }

    fn start_with(&self, chosen: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
        let options = chosen.values;
        for (index, (key, _)) in options.iter().enumerate() {
            if self.options.iter().all(|spec| spec.name != key) {
                let known = self.options.iter().map(|spec| spec.name).collect();
                return Err(OptionError::Unknown {
                    key: key.clone(),
                    known,
                });
            }
            if options[..index].iter().any(|(earlier, _)| earlier == key) {
                return Err(OptionError::Repeated(key.clone()));
            }
        }
        (self.build)(chosen)
    }

    /// The guarantees that hold under `options`.
    pub fn guarantees_with(&self, options: &[(String, String)]) -> &'static [Guarantee] {
        let is_set = |spec: &OptionSpec| options.iter().any(|(key, _)| key == spec.name);
        if self
            .options
            .iter()
            .any(|spec| spec.voids_guarantees && is_set(spec))
        {
            &[]
        } else {
            self.guarantees
        }
    }
}
