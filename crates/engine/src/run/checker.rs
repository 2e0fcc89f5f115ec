use super::guarded_packer::Proposal;
use super::{Cause, Fault};
use crate::{Foul, Referee};
use boxwise_core::{Piece, Placement};

/// The half of a run that checks the answers, and keeps the first fault.
pub(super) struct Checker {
    /// The algorithm's, for the fault.
    pub(super) name: String,
    pub(super) referee: Referee,
    pub(super) fault: Option<Box<Fault>>,
}

impl Checker {
    /// Has the referee check a proposal. A refusal or a foul ends the run.
    #[inline]
    pub(super) fn check(
        &mut self,
        piece: Piece,
        proposal: Proposal,
    ) -> Result<Placement, Box<Fault>> {
        match proposal {
            Ok(placement) => match self.referee.accept(piece, placement) {
                Ok(()) => Ok(placement),
                Err(foul @ Foul::NotFinite { .. }) => Err(self.fail(piece, foul.into(), None)),
                Err(foul) => Err(self.fail(piece, foul.into(), Some(placement))),
            },
            Err(cause) => Err(self.fail(piece, cause, None)),
        }
    }

    #[cold]
    fn fail(&mut self, piece: Piece, cause: Cause, refused: Option<Placement>) -> Box<Fault> {
        let fault = Fault {
            algorithm: self.name.clone(),
            index: self.referee.tally().demand().count(),
            piece,
            cause,
            overlap: self.referee.last_overlap(),
            refused,
            error_output: None,
        };
        self.fault.insert(Box::new(fault)).clone()
    }
}
