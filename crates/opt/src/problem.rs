use crate::grid::Grid;
use boxwise_core::{Demand, Goal, Objective, Piece, Placement, Rotation};
use boxwise_engine::Spacing;

/// Pieces to pack offline, what to keep small, and whether they may be turned.
#[derive(Clone, Copy, Debug)]
pub struct Problem<'a> {
    pub(crate) pieces: &'a [Piece],
    pub(crate) objective: Objective,
    pub(crate) rotation: Rotation,
    pub(crate) demand: Demand,
    /// The grids of the box's width and height.
    pub(crate) grids: (Grid, Grid),
    /// The default, unless there is a container.
    pub(crate) spacing: Spacing,
    /// Which pieces may not turn although the others may. Empty if there are none.
    pub(crate) grain: &'a [bool],
}

impl<'a> Problem<'a> {
    /// The problem of packing all of `pieces`, in any order.
    pub fn new(pieces: &'a [Piece], objective: Objective, rotation: Rotation) -> Self {
        let grids = if rotation.is_allowed() {
            [common_grid(pieces); 2].into()
        } else {
            [Piece::width, Piece::height]
                .map(|side| Grid::of(pieces.iter().copied().map(side)))
                .into()
        };
        Self {
            pieces,
            objective,
            rotation,
            demand: pieces.iter().copied().collect(),
            grids,
            spacing: Spacing::default(),
            grain: &[],
        }
    }

    /// What the bounds measure.
    pub fn goal(&self) -> Goal {
        Goal::of(self.objective, self.spacing.container())
    }

    /// Whether the piece with this index may be turned.
    #[inline]
    pub(crate) fn may_turn(&self, index: usize) -> bool {
        self.rotation.is_allowed() && self.grain.get(index) != Some(&true)
    }

    /// Whether no piece with a grain is turned.
    pub(crate) fn keeps_grain(&self, placements: &[Placement]) -> bool {
        let mut pairs = self.grain.iter().zip(placements);
        pairs.all(|(&has_grain, placement)| !(has_grain && placement.rotated))
    }

    /// The number of ways to choose a piece and its orientation.
    pub(crate) fn poses(&self) -> usize {
        self.pieces.len() * if self.rotation.is_allowed() { 2 } else { 1 }
    }

    /// The problem as given, or with x and y exchanged.
    pub(crate) fn frame(&self, transposed: bool) -> Frame {
        let mut sides = self.demand.least_sides(self.rotation);
        let mut grids = self.grids;
        if transposed && !self.rotation.is_allowed() {
            (sides, grids) = ((sides.1, sides.0), (grids.1, grids.0));
        }
        for (piece, _) in self.pieces.iter().zip(self.grain).filter(|(_, has)| **has) {
            sides.0 = sides.0.max(piece.turned_if(transposed).width());
        }
        Frame {
            transposed,
            least_width: sides.0,
            least_height: sides.1,
            width_grid: grids.0,
            height_grid: grids.1,
        }
    }

    /// Enough frames that every box is, in one of them, no wider than it is tall.
    pub(crate) fn frames(&self) -> impl Iterator<Item = Frame> {
        let symmetric =
            (self.rotation.is_allowed() && self.grain.is_empty()) || self.demand.all_squares();
        [false, true]
            .into_iter()
            .take(if symmetric { 1 } else { 2 })
            .map(|transposed| self.frame(transposed))
    }
}

/// The grid of all widths and heights together.
pub(crate) fn common_grid(pieces: &[Piece]) -> Grid {
    Grid::of(
        pieces
            .iter()
            .flat_map(|piece| [piece.width(), piece.height()]),
    )
}

/// A choice of which axis is the width, and what is known of a box that is no wider than it is
/// tall.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub(crate) transposed: bool,
    pub(crate) least_width: f64,
    pub(crate) least_height: f64,
    pub(crate) width_grid: Grid,
    pub(crate) height_grid: Grid,
}

impl Frame {
    /// The placement of a piece with its corner at `(x, y)` in this frame, and `turned` as seen in
    /// it.
    #[inline]
    pub(crate) fn placement(&self, x: f64, y: f64, turned: bool) -> Placement {
        if self.transposed {
            Placement::at(y, x).turned_if(!turned)
        } else {
            Placement::at(x, y).turned_if(turned)
        }
    }
}
