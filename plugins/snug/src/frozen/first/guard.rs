//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Keeps the greedy box compact, and sends a piece that gets no place to the reserve.

use super::reserve::{Flank, Reserve};
use crate::frozen::greedy::Greedy;
use crate::frozen::limits::Limits;
use crate::space::{AXES, Pair, greater};
use crate::ways::Ways;
use boxwise_core::{Demand, Explanation, PackError, Packer, Request, Response, Rotation, Shape};

#[derive(Debug)]
pub(crate) struct Guard {
    rotation: Rotation,
    /// Of the greedy pieces alone.
    demand: Demand,
    reserve: Option<Reserve>,
}

impl Guard {
    pub(crate) fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            demand: Demand::default(),
            reserve: None,
        }
    }

    /// Gives the piece a greedy place within the limits, or else a place in the reserve.
    #[inline]
    pub(crate) fn respond(
        &mut self,
        request: Request,
        greedy: &mut Greedy,
    ) -> Result<Response, PackError> {
        let (mut demand, extent) = (self.demand, greedy.extent());
        demand.add(request.piece);
        let ways = Ways::of(request.piece, self.rotation.is_allowed());
        greedy.announce(&ways);
        for limits in &Limits::IN_TURN {
            let allows = |corner: Pair| {
                let enlarged = AXES.map(|axis| greater(extent[axis], corner[axis]));
                enlarged == extent || self.allows(limits, &demand, enlarged)
            };
            if let Some(choice) = greedy.choose(&ways, allows) {
                self.demand = demand;
                return Ok(greedy.settle(request, &ways, &choice));
            }
        }
        let flank = self.flank(extent);
        let reserve = self
            .reserve
            .get_or_insert_with(|| Reserve::new(self.rotation, flank));
        let why = || {
            Explanation::new("Every place would make the box too large, so it goes to the bricks.")
        };
        Ok(Response::explained(
            request,
            reserve.place(request.piece)?,
            why,
        ))
    }

    fn flank(&self, extent: Pair) -> Flank {
        self.reserve
            .as_ref()
            .map_or(Flank::cheapest_for(extent), Reserve::flank)
    }

    fn allows(&self, limits: &Limits, demand: &Demand, extent: Pair) -> bool {
        let guarded = self.flank(extent).lengthens(extent);
        limits.allow(self.rotation, demand, extent, guarded)
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        self.reserve.iter().flat_map(Reserve::overlay).collect()
    }
}
