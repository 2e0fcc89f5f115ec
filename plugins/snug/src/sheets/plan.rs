//! Places that a plan for the whole list dictates.

use super::Sheets;
use boxwise_core::{Edges, PackError, Placement, Request, Response};

impl Sheets {
    /// Takes the planned place out of the free space, so that later pieces fill what is left.
    ///
    /// A plan fills new sheets one after another, and such a sheet stays one group. Spaces that the
    /// group sheds are forgotten, because a later planned piece may cover them. They are the
    /// smallest on a sheet that has over a hundred.
    pub(super) fn follow(
        &mut self,
        request: Request,
        planned: Placement,
    ) -> Result<Response, PackError> {
        if planned.sheet == self.opened {
            self.add_sheet();
        }
        if Some(planned.sheet) != self.opened.checked_sub(1) {
            let problem = "its planned place is not on the last sheet or the next";
            return Err(PackError::Other(problem.into()));
        }
        self.run = None;
        self.cut_out(self.newest, &Edges::of(&planned.rect(request.piece)));
        Ok(Response::as_planned(request, planned))
    }
}
