use crate::{Foul, Overlap, SpacingError};
use boxwise_core::{PackError, Piece, Placement};

/// What ended a run.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{algorithm} failed on piece {index} ({piece}): {cause}{}", self.remark())]
#[non_exhaustive]
pub struct Fault {
    /// The algorithm, as `--algo` takes it.
    pub algorithm: String,
    /// The piece's index, from 0.
    pub index: usize,
    /// The piece.
    pub piece: Piece,
    /// What went wrong.
    pub cause: Cause,
    /// Its size, if the cause is a [`Foul::Overlap`].
    pub overlap: Option<Overlap>,
    /// The placement that the referee refused, if the packer gave a finite one.
    pub refused: Option<Placement>,
    /// What the packer wrote as it failed, such as a traceback.
    pub error_output: Option<String>,
}

impl Fault {
    /// What follows the cause. Earlier releases recorded the message without it.
    fn remark(&self) -> String {
        let is_program = self.algorithm.starts_with("exec:");
        let remark = |overlap: Overlap| format!("; {}", overlap.describe(is_program));
        self.overlap.map(remark).unwrap_or_default()
    }
}

/// The cause of a [`Fault`].
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// The packer's placement broke a rule.
    #[error(transparent)]
    Foul(#[from] Foul),
    /// The packer gave no placement.
    #[error(transparent)]
    Refused(#[from] PackError),
    /// The piece cannot be padded or snapped.
    #[error(transparent)]
    Spacing(#[from] SpacingError),
    /// The piece must not be turned, and the packer cannot promise that.
    #[error(
        "it must not be turned, and this algorithm may turn any piece; \
         choose one that does not rotate"
    )]
    Grain,
    /// The packer panicked.
    #[error("it panicked: {0}")]
    Panicked(String),
}
