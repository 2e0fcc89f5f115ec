//! What Python holds of a job, finished or still open.

use crate::call::{Call, locked};
use crate::error::{bad_value, exception};
use boxwise::{Arrival, Attacked, Comparison, Hunted, Level, Packed, Piece};
use pyo3::exceptions::PyBaseException;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use std::path::PathBuf;
use std::sync::{Mutex, TryLockError};

/// The result of any way of carrying out a job.
pub enum Finished {
    Packed(Packed),
    Compared(Comparison),
    Hunted(Hunted),
    Attacked(Attacked),
}

/// Evaluates `$method` on the result's packing, or on its comparison, which has the same methods.
macro_rules! on_packings {
    ($finished:expr, $($method:tt)+) => {
        match $finished {
            Finished::Packed(packed) => packed.$($method)+,
            Finished::Compared(comparison) => comparison.$($method)+,
            Finished::Hunted(hunted) => hunted.worst().$($method)+,
            Finished::Attacked(attacked) => attacked.worst().$($method)+,
        }
    };
}

impl Finished {
    pub fn check(&self) -> Result<(), boxwise::Error> {
        on_packings!(self, check())
    }
}

/// A finished job's result, and the exception that goes with it if the command would have failed.
#[pyclass(frozen, module = "boxwise._native")]
pub struct Outcome {
    result: Finished,
    error: Mutex<Option<PyErr>>,
}

impl Outcome {
    pub fn new(result: Finished, error: Option<PyErr>) -> Self {
        Self {
            result,
            error: Mutex::new(error),
        }
    }
}

#[pymethods]
impl Outcome {
    /// The exception will refer to the result, so keeping it here would make a cycle.
    fn take_error(&self, py: Python<'_>) -> Option<Py<PyBaseException>> {
        let error = locked(&self.error).take();
        error.map(|error| error.into_value(py))
    }

    fn json<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        let mut json = Vec::new();
        py.detach(|| match &self.result {
            Finished::Packed(packed) => packed.write_json(&mut json),
            Finished::Compared(comparison) => comparison.ranking().write_json(&mut json),
            Finished::Hunted(hunted) => hunted.write_json(&mut json),
            Finished::Attacked(attacked) => attacked.write_json(&mut json),
        })?;
        Ok(PyBytes::new(py, &json))
    }

    /// What the command prints for people.
    fn text(&self, py: Python<'_>) -> String {
        py.detach(|| match &self.result {
            Finished::Packed(packed) => packed.summary().join("\n"),
            Finished::Compared(comparison) => comparison.ranking().table(),
            Finished::Hunted(hunted) => hunted.summary().join("\n"),
            Finished::Attacked(attacked) => {
                format!("{}\n{}", attacked.table(), attacked.summary().join("\n"))
            }
        })
    }

    fn tries(&self) -> u64 {
        match &self.result {
            Finished::Hunted(hunted) => hunted.tries(),
            _ => 0,
        }
    }

    fn svg(&self, py: Python<'_>) -> Option<String> {
        py.detach(|| match &self.result {
            Finished::Packed(packed) => Some(packed.to_svg()),
            Finished::Compared(comparison) => comparison.to_svg(),
            Finished::Hunted(hunted) => Some(hunted.worst().to_svg()),
            Finished::Attacked(attacked) => Some(attacked.worst().to_svg()),
        })
    }

    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        py.detach(|| on_packings!(&self.result, save(&path)))
            .map_err(exception)
    }

    /// Each notice, after whether it is a warning.
    fn notices(&self) -> Vec<(bool, String)> {
        let notices = on_packings!(&self.result, notices()).into_iter();
        notices
            .map(|notice| (notice.level != Level::Note, notice.text))
            .collect()
    }
}

/// A job that is fed one piece at a time.
#[pyclass(frozen, module = "boxwise._native")]
pub struct OpenJob {
    open: Mutex<boxwise::OpenJob>,
    call: Call,
}

impl OpenJob {
    pub fn new(open: boxwise::OpenJob, call: Call) -> Self {
        Self {
            open: Mutex::new(open),
            call,
        }
    }

    /// Waiting for the lock could last for ever, if a class calls the packer that is calling it.
    fn with<T>(&self, work: impl FnOnce(&mut boxwise::OpenJob) -> T) -> PyResult<T> {
        match self.open.try_lock() {
            Ok(mut open) => Ok(work(&mut open)),
            Err(TryLockError::Poisoned(open)) => Ok(work(&mut open.into_inner())),
            Err(TryLockError::WouldBlock) => {
                Err(bad_value("the packer is busy with another piece"))
            }
        }
    }
}

#[pymethods]
impl OpenJob {
    /// The piece's id, x, y, width, height, whether it is turned, and its sheet.
    fn place(
        &self,
        width: f64,
        height: f64,
        name: Option<&str>,
        grain: bool,
    ) -> PyResult<(String, f64, f64, f64, f64, bool, usize)> {
        let piece = Piece::new(width, height);
        let mut arrival = Arrival::from(piece.map_err(bad_value)?);
        arrival.label = name.map(Into::into);
        arrival.has_grain = grain;
        let placed = self.with(|open| open.place_piece(arrival))?;
        let it = placed.map_err(|error| self.call.exception(error))?;
        Ok((it.id, it.x, it.y, it.width, it.height, it.rotated, it.sheet))
    }

    fn packed(&self, py: Python<'_>) -> PyResult<Outcome> {
        let packed = py.detach(|| self.with(|open| open.packed()))?;
        Ok(Outcome::new(Finished::Packed(packed), None))
    }
}
