//! The native half of the Python package: it hands keyword arguments to a [`boxwise::Job`], and the
//! results back as JSON. `python/boxwise` gives them their Python form.

mod call;
mod class;
mod error;
mod options;
mod results;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    use crate::call::Call;
    #[pymodule_export]
    use crate::error::Error;
    use crate::options::{Options, seconds};
    use crate::results::Finished;
    #[pymodule_export]
    use crate::results::{OpenJob, Outcome};
    use pyo3::prelude::*;
    use pyo3::types::PyDict;
    use std::ffi::OsString;
    use std::path::PathBuf;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn pack(options: Bound<'_, PyDict>) -> PyResult<Outcome> {
        let (job, call) = Options(options).into_job()?;
        call.finish(job, |job| job.attempt().map(Finished::Packed))
    }

    #[pyfunction]
    fn compare(options: Bound<'_, PyDict>) -> PyResult<Outcome> {
        let (job, call) = Options(options).into_job()?;
        call.finish(job, |job| job.compare().map(Finished::Compared))
    }

    #[pyfunction]
    fn opt(options: Bound<'_, PyDict>) -> PyResult<Outcome> {
        let options = Options(options);
        let time = seconds(options.required("time")?)?;
        let (job, call) = options.into_job()?;
        call.finish(job, move |job| job.opt(time).map(Finished::Packed))
    }

    #[pyfunction]
    fn hunt(options: Bound<'_, PyDict>) -> PyResult<Outcome> {
        let options = Options(options);
        let search = options.search()?;
        let (job, call) = options.into_job()?;
        call.finish(job, |job| job.hunt(search).map(Finished::Hunted))
    }

    #[pyfunction]
    fn attack(options: Bound<'_, PyDict>) -> PyResult<Outcome> {
        let options = Options(options);
        let search = options.search()?;
        let (job, call) = options.into_job()?;
        call.finish(job, |job| job.attack(search).map(Finished::Attacked))
    }

    #[pyfunction]
    fn read_log(path: PathBuf, algo: Option<String>) -> PyResult<Outcome> {
        let job = boxwise::Job::from_file(path).algorithms(algo);
        Call::default().finish(job, |job| job.replay().map(Finished::Packed))
    }

    #[pyfunction]
    fn start(options: Bound<'_, PyDict>) -> PyResult<OpenJob> {
        let (job, call) = Options(options).into_job()?;
        let open = call.run(job, |job| job.start())?;
        Ok(OpenJob::new(open, call))
    }

    /// The least float that is at least a + b.
    ///
    /// The referee judges overlap in exact arithmetic, where `x + w` can round down and leave the
    /// next piece overlapping by a hair. `add_up(x, w)` is the first coordinate that is clear.
    #[pyfunction]
    fn add_up(a: f64, b: f64) -> f64 {
        boxwise_core::exact::add_up(a, b)
    }

    #[pyfunction]
    fn main(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| boxwise::exit_status_of(arguments))
    }
}
