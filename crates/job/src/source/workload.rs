use super::{Input, Reading, Setup, SourceName, SourceSpec};
use crate::{Error, Outcome, Reporter};
use boxwise_core::{Container, Goal, Objective};
use boxwise_engine::{ProgramAdversary, ProgramSettings, Spacing};
use boxwise_streams::input::Stock;
use std::str::FromStr;

/// A value of `--objective`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CostName {
    Plane(Objective),
    Length,
    Sheets,
}

impl CostName {
    pub const ALL: [Self; 5] = {
        let [first, second, third] = Objective::ALL;
        [
            Self::Plane(first),
            Self::Plane(second),
            Self::Plane(third),
            Self::Length,
            Self::Sheets,
        ]
    };

    pub fn name(self) -> &'static str {
        match self {
            Self::Plane(objective) => objective.name(),
            Self::Length => "length",
            Self::Sheets => "sheets",
        }
    }

    /// The goal that was asked for, if it is one that the container allows.
    pub fn goal(
        asked: Option<Self>,
        container: Option<Container>,
        default: Objective,
    ) -> Outcome<Goal> {
        let objective = if let Some(Self::Plane(objective)) = asked {
            objective
        } else {
            default
        };
        let goal = Goal::of(objective, container);
        let problem = match (asked.filter(|asked| asked.name() != goal.name()), container) {
            (None, _) => return Ok(goal),
            (Some(asked), Some(container)) => format!(
                "with {container} the objective is {goal}, not {}",
                asked.name()
            ),
            (Some(Self::Length), None) => "--objective length needs --strip W".into(),
            (Some(_), None) => "--objective sheets needs --sheet WxH".into(),
        };
        Err(Error::Usage(problem))
    }
}

impl FromStr for CostName {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|cost| cost.name() == name);
        found.ok_or_else(|| {
            let known = Self::ALL.map(Self::name).join(", ");
            format!("there is no objective named {name:?}; choose from {known}")
        })
    }
}

/// What to pack and by which rules, as the user asked for it.
#[derive(Clone, Debug, Default)]
pub struct Workload {
    pub source: Option<SourceName>,
    pub reading: Reading,
    pub padding: Option<f64>,
    pub snap: bool,
    pub container: Option<Container>,
    pub margin: Option<f64>,
    /// Each flag whose size came with a unit, and that unit.
    pub units: Vec<(&'static str, &'static str)>,
    /// Why the size in a flag could not be read.
    pub unreadable_size: Option<String>,
    pub cost: Option<CostName>,
    pub reporter: Reporter,
    /// How an adversary that is a program is run.
    pub programs: ProgramSettings,
}

impl Workload {
    pub fn spacing(&self) -> Outcome<Spacing> {
        if let Some(problem) = &self.unreadable_size {
            return Err(Error::Usage(problem.clone()));
        }
        Spacing::new(self.padding.unwrap_or(0.0), self.snap)
            .and_then(|spacing| {
                spacing
                    .within(self.container)
                    .with_margin(self.margin.unwrap_or(0.0))
            })
            .map_err(|error| Error::Usage(error.to_string()))
    }

    /// What the list says of its stock. Nothing is converted, so a flag's unit must be the list's.
    fn stock(&self, spec: Option<&SourceSpec>) -> Outcome<Stock> {
        let mut stock = spec.map(SourceSpec::stock).unwrap_or_default();
        let mut named_by = "the list";
        for &(flag, unit) in &self.units {
            match stock.unit() {
                Some(other) if other != unit => {
                    return Err(Error::Usage(format!(
                        "{flag} is in {unit}, but {named_by} is in {other}; sizes are not converted, \
                         so give them all in one unit"
                    )));
                }
                Some(_) => {}
                None => {
                    stock.include(&Stock::from_entries([("unit", unit)]));
                    named_by = flag;
                }
            }
        }
        Ok(stock)
    }

    /// The source, if one is named. A list that is to be sorted is read whole.
    pub fn input(&self) -> Outcome<Option<Input>> {
        let Some(source) = &self.source else {
            return Ok(None);
        };
        // Only here can a name start a program, since only this one is sure to be the user's.
        if let SourceName::Adversary { name, size } = source
            && name.starts_with("exec:")
        {
            let adversary = ProgramAdversary::parse(name, *size, self.programs)?;
            return Ok(Some(Input::Spec(SourceSpec::Program(adversary, *size))));
        }
        let input = source.find(self.reading.options(self.snap)?, &self.reporter)?;
        Ok(Some(if self.reading.largest_first {
            Input::Spec(input.read_whole(&self.reporter)?)
        } else {
            input
        }))
    }

    pub fn required_input(&self) -> Outcome<Input> {
        self.input()?.ok_or_else(|| {
            Error::Usage(
                "name a source: a file, - for standard input, --gen NAME or --adversary NAME"
                    .into(),
            )
        })
    }

    /// Reads standard input to its end now, if that is the source.
    pub fn read_standard_input(&mut self) -> Outcome {
        if matches!(self.source, Some(SourceName::StandardInput)) {
            self.source = Some(SourceName::Given(self.whole_source()?));
        }
        Ok(())
    }

    /// The source, with standard input read to its end.
    pub fn whole_source(&self) -> Outcome<SourceSpec> {
        self.required_input()?.read_whole(&self.reporter)
    }

    /// The rules for this source. The objective is the one asked for, else the adversary's, else
    /// `default`.
    pub fn setup(&self, spec: Option<&SourceSpec>, default: Objective) -> Outcome<Setup> {
        let objective = spec.and_then(SourceSpec::objective).unwrap_or(default);
        let spacing = self.spacing()?;
        let setup = Setup {
            spacing,
            goal: CostName::goal(self.cost, spacing.container(), objective)?,
            stock: self.stock(spec)?,
            has_grain: spec.is_some_and(SourceSpec::has_grain),
            reading: self.reading.clone(),
            reporter: self.reporter.clone(),
        };
        let problem = match spec.is_some_and(SourceSpec::adapts) {
            true if self.container.is_some() => {
                "an adversary watches a bounding box in the open plane, so it takes no --strip or --sheet"
            }
            true if self.reading.largest_first => {
                "an adversary chooses each piece after seeing the last one placed, so --largest-first cannot sort them"
            }
            _ => return Ok(setup),
        };
        Err(Error::Usage(problem.into()))
    }
}
