use super::Cause;
use crate::shield::shielded;
use crate::{Foul, Spacing};
use boxwise_core::{Explanation, Packer, Placement, Request, Rotation};

/// A packer's answer, which the referee has yet to check.
pub(super) type Proposal = Result<Placement, Cause>;

/// The half of a run that asks the packer, and turns its panics into faults.
pub(super) struct GuardedPacker {
    /// Taken when the run is dropped, so that the plugin's destructor is shielded too.
    pub(super) packer: Option<Box<dyn Packer>>,
    pub(super) rotation: Rotation,
    pub(super) spacing: Spacing,
    pub(super) obeys_grain: bool,
    pub(super) follows_plans: bool,
}

impl GuardedPacker {
    #[inline]
    pub(super) fn propose(
        &mut self,
        mut request: Request,
        explanation: &mut Option<Explanation>,
    ) -> Proposal {
        let piece = request.piece;
        let has_grain = request.has_grain && self.rotation.is_allowed();
        if has_grain && !self.obeys_grain {
            return Err(Cause::Grain);
        }
        let freedom = if has_grain {
            Rotation::Forbidden
        } else {
            self.rotation
        };
        (request.piece, request.has_grain) = (self.spacing.admit(piece, freedom)?, has_grain);
        request.planned = (request.planned.filter(|_| self.follows_plans))
            .and_then(|place| self.spacing.in_bin(place));
        let is_plain = !has_grain && !request.wants_explanation && request.planned.is_none();
        let packer = self
            .packer
            .as_mut()
            .expect("the packer stays until the run is dropped");
        let ask = || match is_plain {
            false => packer.respond(request).map(|response| {
                *explanation = response.explanation;
                response.placement
            }),
            true => packer.place(request.piece),
        };
        let placement = self
            .spacing
            .settle(shielded(ask).map_err(Cause::Panicked)??);
        if has_grain && placement.rotated {
            return Err(Foul::AgainstGrain.into());
        }
        Ok(placement)
    }

    pub(super) fn error_output(&self) -> Option<String> {
        shielded(|| self.packer.as_ref()?.error_output()).ok()?
    }
}

impl Drop for GuardedPacker {
    fn drop(&mut self) {
        // Every placement is already checked, so a panic here changes no result.
        let _ = shielded(|| drop(self.packer.take()));
    }
}
