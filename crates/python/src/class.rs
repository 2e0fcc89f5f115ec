//! A Python class as an algorithm. `python/boxwise/_algorithm.py` is the other side of it.

use crate::call::Call;
use crate::error::bad_value;
use boxwise_core::{
    Bin, Explanation, PackError, Packer, Piece, Placement, Request, Response, Rotation,
};
use boxwise_engine::Contender;
use pyo3::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The fields of `boxwise._algorithm.Custom`.
#[derive(FromPyObject)]
pub struct Custom {
    name: String,
    declarations: BTreeMap<String, String>,
    /// Takes the container's width and height, or nothing, and returns the `place` of a new run.
    start: Py<PyAny>,
}

/// The fields of `boxwise.Place`.
type Answer = (f64, f64, bool, u32, Option<String>);

/// An exception, as a log keeps it.
struct Failure {
    message: String,
    traceback: Option<String>,
}

struct ClassPacker {
    call: Call,
    place: Arc<Py<PyAny>>,
    bin: Option<Bin>,
    traceback: Option<String>,
}

impl Custom {
    pub fn into_contender(self, call: &Call) -> PyResult<Contender> {
        call.expect_class();
        let call = call.clone();
        let start = Arc::new(self.start);
        let make = move |bin| ClassPacker::start(&call, start.clone(), bin);
        let contender = Contender::custom(&self.name, Rotation::Forbidden, make);
        let mut declarations = self.declarations.iter();
        declarations
            .try_fold(contender, |contender, (key, value)| {
                contender.declaring(key, value)
            })
            .map_err(bad_value)
    }
}

/// Runs the class's code, and keeps any exception for the caller.
fn ask<T: Send + 'static>(
    call: &Call,
    code: impl FnOnce(Python<'_>) -> PyResult<T> + Send + 'static,
) -> Result<T, Failure> {
    let keeper = call.clone();
    let answer = call.in_python(move |py| {
        code(py).map_err(|error| {
            let message = error.to_string();
            let frames = error.traceback(py).and_then(|frames| frames.format().ok());
            let traceback = frames.map(|frames| format!("{frames}{message}"));
            keeper.keep(py, error);
            Failure { message, traceback }
        })
    });
    answer.unwrap_or_else(|| {
        Err(Failure {
            message: "it was interrupted".into(),
            traceback: None,
        })
    })
}

impl ClassPacker {
    fn start(
        call: &Call,
        start: Arc<Py<PyAny>>,
        bin: Option<Bin>,
    ) -> Result<Box<dyn Packer>, String> {
        let size = bin.map(|bin| (bin.grid.length(bin.width), bin.grid.length(bin.height)));
        let place = ask(call, move |py| match size {
            Some(size) => start.call1(py, size),
            None => start.call0(py),
        });
        Ok(Box::new(Self {
            call: call.clone(),
            place: Arc::new(place.map_err(|failure| failure.message)?),
            bin,
            traceback: None,
        }))
    }
}

impl Packer for ClassPacker {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    /// Like an `exec:` program, the class counts in the user's lengths and not in a container's
    /// steps. The nearest step undoes the rounding errors of its sums.
    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let grid = self.bin.map(|bin| bin.grid);
        let length = |steps| grid.map_or(steps, |grid| grid.length(steps));
        let steps = |length| grid.map_or(length, |grid| grid.steps(length));
        let size = (
            length(request.piece.width()),
            length(request.piece.height()),
        );
        let place = self.place.clone();
        let answer = ask(&self.call, move |py| {
            place.call1(py, size)?.extract::<Answer>(py)
        });
        let (x, y, rotated, sheet, reason) = answer.map_err(|failure| {
            self.traceback = failure.traceback;
            PackError::Other(failure.message)
        })?;
        let corner = Placement::at(steps(x), steps(y));
        let mut response = Response::from(corner.turned_if(rotated).on_sheet(sheet));
        response.explanation = reason
            .filter(|_| request.wants_explanation)
            .map(Explanation::new);
        Ok(response)
    }

    fn error_output(&self) -> Option<String> {
        self.traceback.clone()
    }
}
