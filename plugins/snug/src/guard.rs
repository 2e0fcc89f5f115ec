//! Keeps the invariant on which the guarantee rests. `docs/snug.md` has the proof.

use crate::outline::Extent;
use crate::reserve::{Flank, Reserve};
use boxwise_core::{Demand, Objective, PackError, Packer, Piece, Placement, Rotation, Shape};

/// What the two limits below prove.
pub(crate) const RATIO: f64 = 4.75;
/// The most that the greedy box's perimeter may be, in lower bounds.
const PERIMETER_LIMIT: f64 = 1.55;
/// The most that the greedy box's guarded side may be, in breadths.
const SIDE_LIMIT: f64 = 1.49;

#[derive(Debug)]
pub(crate) struct Guard {
    rotation: Rotation,
    /// The pieces admitted so far, and their box.
    demand: Demand,
    extent: Extent,
    reserve: Option<Reserve>,
}

impl Guard {
    pub(crate) fn new(rotation: Rotation) -> Self {
        Self { rotation, demand: Demand::default(), extent: Extent::default(), reserve: None }
    }

    /// Counts the piece as greedy, unless a greedy box of `extent` would break the invariant.
    #[inline]
    pub(crate) fn admit(&mut self, piece: Piece, extent: Extent) -> bool {
        let mut demand = self.demand;
        demand.add(piece);
        let is_safe = extent == self.extent || self.allows(&demand, extent);
        if is_safe {
            (self.demand, self.extent) = (demand, extent);
        }
        is_safe
    }

    fn allows(&self, demand: &Demand, extent: Extent) -> bool {
        let (least_width, least_height) = demand.least_sides(self.rotation);
        let breadth = demand.area().sqrt().max(least_width.min(least_height));
        let flank = self.reserve.as_ref().map_or(Flank::cheapest_for(extent), Reserve::flank);
        let perimeter = Objective::Perimeter.cost(extent.width, extent.height);
        flank.lengthens(extent) <= SIDE_LIMIT * breadth
            && perimeter <= PERIMETER_LIMIT * demand.lower_bound(Objective::Perimeter, self.rotation)
    }

    /// Places a piece that was not admitted.
    pub(crate) fn divert(&mut self, piece: Piece) -> Result<Placement, PackError> {
        self.reserve.get_or_insert_with(|| Reserve::new(self.rotation, Flank::cheapest_for(self.extent))).place(piece)
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        self.reserve.iter().flat_map(Reserve::overlay).collect()
    }
}
