#![doc = include_str!("../README.md")]

mod forcing;
mod worst;

pub use boxwise_conformance::{Counterexample, Examination, Violation};
pub use forcing::{
    BoundSearch, Certificate, Certifier, Ending, Forcing, Fraction, MOST_PIECES, Rules,
    TooManyDigits, certify, certify_by_cuts,
};
pub use worst::{Finding, Hunt, KnownAttack, KnownKind, Limits, Proof};

/// The pieces that a search may try.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shapes {
    /// Any rectangles.
    #[default]
    Any,
    /// Only squares.
    Squares,
    /// Only sides of at least 1.
    Long,
}
