//! From keyword arguments to a job. Each has the name of a `tui` flag.

use crate::call::Call;
use crate::class::Custom;
use crate::error::bad_value;
use boxwise::{HuntOptions, Job, Reading, SearchLength, Shapes};
use boxwise_core::polygon::BoxKind;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};
use std::path::PathBuf;
use std::time::Duration;

/// The arguments that have not been used yet. `None` counts as not given.
pub struct Options<'py>(pub Bound<'py, PyDict>);

pub fn seconds(count: f64) -> PyResult<Duration> {
    Duration::try_from_secs_f64(count)
        .map_err(|_| bad_value(format!("{count} is not a number of seconds")))
}

impl<'py> Options<'py> {
    pub fn take<T: FromPyObjectOwned<'py>>(&self, name: &str) -> PyResult<Option<T>> {
        let Some(value) = self.0.get_item(name)? else {
            return Ok(None);
        };
        self.0.del_item(name)?;
        value.extract::<Option<T>>().map_err(|error| {
            let cause: PyErr = error.into();
            let problem = cause.value(value.py());
            bad_value(format!("invalid value {value:?} for {name}: {problem}"))
        })
    }

    pub fn required<T: FromPyObjectOwned<'py>>(&self, name: &str) -> PyResult<T> {
        self.take(name)?
            .ok_or_else(|| bad_value(format!("{name} needs a value")))
    }

    /// Applies a rule if its argument is given.
    fn rule<T: FromPyObjectOwned<'py>>(
        &self,
        job: Job,
        name: &str,
        apply: impl FnOnce(Job, T) -> Job,
    ) -> PyResult<Job> {
        Ok(match self.take(name)? {
            Some(value) => apply(job, value),
            None => job,
        })
    }

    fn source(&self) -> PyResult<Job> {
        let mut sources = Vec::new();
        sources.extend(self.take::<PathBuf>("file")?.map(Job::from_file));
        sources.extend(self.take::<String>("text")?.map(Job::from_text));
        sources.extend(self.take::<Vec<(f64, f64)>>("sizes")?.map(Job::from_sizes));
        if let Some(name) = self.take::<String>("gen")? {
            let count = self.take("count")?.unwrap_or(1000);
            sources.push(Job::from_generator(
                name,
                count,
                self.take("seed")?.unwrap_or(1),
            ));
        }
        if let Some(name) = self.take::<String>("adversary")? {
            sources.push(Job::from_adversary(name, self.take("size")?));
        }
        if sources.len() > 1 {
            return Err(bad_value("give only one of pieces, gen and adversary"));
        }
        for (name, owner) in [("count", "gen"), ("seed", "gen"), ("size", "adversary")] {
            if self.take::<Py<PyAny>>(name)?.is_some() {
                return Err(bad_value(format!("{name} needs {owner}")));
            }
        }
        Ok(sources.pop().unwrap_or_default())
    }

    fn reading(&self) -> PyResult<Reading> {
        let mut reading = Reading::default();
        reading.input_format = self.take("input_format")?;
        reading.columns = self.take("columns")?;
        reading.decimal = self.take("decimal")?;
        reading.encoding = self.take("encoding")?;
        reading.filters = self.take("where")?.unwrap_or_default();
        reading.worksheet = self.take("worksheet")?;
        let box_kind = self
            .take::<String>("box")?
            .map(|name| name.parse::<BoxKind>());
        reading.box_kind = box_kind.transpose().map_err(bad_value)?;
        Ok(reading)
    }

    /// The arguments of a hunt or an attack.
    pub fn search(&self) -> PyResult<HuntOptions> {
        let mut search = HuntOptions::default();
        search.length = match (self.take("time")?, self.take("rounds")?) {
            (Some(_), Some(_)) => return Err(bad_value("give time or rounds, not both")),
            (Some(time), None) => Some(SearchLength::Time(seconds(time)?)),
            (None, rounds) => rounds.map(SearchLength::Rounds),
        };
        search.seed = self.take("seed")?.unwrap_or(search.seed);
        search.max_pieces = self.take("max_pieces")?;
        search.shapes = match self.take::<String>("shapes")?.as_deref() {
            None => None,
            Some("any") => Some(Shapes::Any),
            Some("squares") => Some(Shapes::Squares),
            Some("long") => Some(Shapes::Long),
            Some(other) => {
                let message =
                    format!("there are no shapes named {other:?}; choose any, squares or long");
                return Err(bad_value(message));
            }
        };
        Ok(search)
    }

    pub fn into_job(self) -> PyResult<(Job, Call)> {
        let call = Call::default();
        let mut job = self.source()?.reading(self.reading()?);
        for algorithm in self
            .take::<Vec<Bound<'py, PyAny>>>("algo")?
            .unwrap_or_default()
        {
            job = match algorithm.is_instance_of::<PyString>() {
                true => job.algorithm(algorithm.extract::<String>()?),
                false => job.contender(algorithm.extract::<Custom>()?.into_contender(&call)?),
            };
        }
        job = self.rule(job, "sheet", |job, [width, height]: [f64; 2]| {
            job.sheet(width, height)
        })?;
        job = self.rule(job, "strip", Job::strip)?;
        job = self.rule(job, "padding", Job::padding)?;
        job = self.rule(job, "margin", Job::margin)?;
        job = self.rule(job, "objective", |job, name: String| job.objective(&name))?;
        job = self.rule::<PathBuf>(job, "resume", Job::resume)?;
        job = self.rule::<PathBuf>(job, "log", Job::log)?;
        job = self.rule(job, "seeds", Job::seeds)?;
        job = self.rule(job, "step", Job::step)?;
        if let Some(timeout) = self.take("timeout")? {
            job = job.timeout(seconds(timeout)?);
        }
        for (name, switch) in [
            ("each_seed", Job::each_seed as fn(Job) -> Job),
            ("force", Job::force),
            ("largest_first", Job::largest_first),
            ("new_only", Job::new_only),
            ("origin", Job::origin),
            ("rotate", Job::rotate),
            ("skip_recorded", Job::skip_recorded),
            ("snap", Job::snap),
        ] {
            if self.take(name)?.unwrap_or(false) {
                job = switch(job);
            }
        }
        match self.0.keys().iter().next() {
            Some(name) => Err(PyTypeError::new_err(format!(
                "unexpected keyword argument {name:?}"
            ))),
            None => Ok((job, call)),
        }
    }
}
