//! A job's errors as Python's exceptions.

use pyo3::create_exception;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

create_exception!(
    boxwise,
    Error,
    PyRuntimeError,
    "An algorithm broke a rule or a guarantee, or a file could not be written."
);

pub fn bad_value(message: impl ToString) -> PyErr {
    PyValueError::new_err(message.to_string())
}

pub fn exception(error: boxwise::Error) -> PyErr {
    use boxwise::Error::{Damaged, UnknownAlgorithm, Usage};
    match error {
        Usage(_) | UnknownAlgorithm(_) | Damaged(_) => bad_value(error),
        _ => Error::new_err(error.to_string()),
    }
}
