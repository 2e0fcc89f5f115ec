//! The skyline, by the bottom-left rule. Space under an overhang is given up.
//!
//! Water poured onto a step spreads to the nearest higher step on each side, its walls. The lowest
//! place for a piece is the left end of the lowest such basin that is wide enough.
//!
//! ```text
//!   ___                  ____
//!   ###|~~~~~~____~~~~~~|####      The basin of the middle step
//!   ###|___  |####|_____|####
//!   #######|_|###############
//! ```
//!
//! Frozen: old logs depend on every placement, ties included. A change needs a new version.

use crate::filler::{Choice, Filler, Ruler};
use crate::index::{BySize, Offer};
use crate::space::Space;
use boxwise_core::exact::sub_down;
use boxwise_core::{Edges, Piece, Rect, Shape, ShapeKind};

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// A level stretch of the skyline, which runs to the next step. Steps are known by their places in
/// [`Skyline::steps`].
#[derive(Clone, Copy, Default)]
struct Step {
    left: f64,
    level: f64,
    neighbours: [usize; 2],
    /// Of two steps on one level, the left one counts as the higher.
    walls: [usize; 2],
    /// What the index holds for this step.
    basin: Option<Basin>,
}

#[derive(Clone, Copy)]
struct Basin {
    left: f64,
    right: f64,
    level: f64,
    sheet: u32,
    step: usize,
}

impl Basin {
    fn within(&self, bin: Edges) -> Edges {
        Edges {
            low: [self.left, self.level],
            high: [self.right, bin.high[1]],
        }
    }
}

impl Offer for Basin {
    type Rank = (u32, u64, u64, usize);

    /// The first sheet, then the lowest, then the leftmost. These floats sort as their bits.
    fn rank(&self) -> Self::Rank {
        (
            self.sheet,
            self.level.to_bits(),
            self.left.to_bits(),
            self.step,
        )
    }

    /// The lower, the roomier; and unlike a height, this stays the same as the bin grows.
    fn size(&self) -> [f64; 2] {
        [self.right - self.left, -self.level]
    }
}

/// Each sheet's steps are linked from left to right, between two borders of endless height. The
/// last step before the right border lies on the floor, and stays even when it has no width.
#[derive(Default)]
pub(crate) struct Skyline {
    steps: Vec<Step>,
    vacant: Vec<usize>,
    /// For each sheet, its two borders.
    borders: Vec<[usize; 2]>,
    basins: BySize<Basin>,
}

impl Skyline {
    fn add(&mut self, left: f64, level: f64) -> usize {
        let at = self.vacant.pop().unwrap_or_else(|| {
            self.steps.push(Step::default());
            self.steps.len() - 1
        });
        self.steps[at] = Step {
            left,
            level,
            ..Step::default()
        };
        at
    }

    /// Drops a step, and gives its neighbour on this side.
    fn remove(&mut self, at: usize, side: usize) -> usize {
        self.unfile(at);
        self.vacant.push(at);
        self.steps[at].neighbours[side]
    }

    fn link(&mut self, at: usize, neighbours: [usize; 2]) {
        self.steps[at].neighbours = neighbours;
        self.steps[neighbours[LEFT]].neighbours[RIGHT] = at;
        self.steps[neighbours[RIGHT]].neighbours[LEFT] = at;
    }

    fn next(&self, at: usize) -> usize {
        self.steps[at].neighbours[RIGHT]
    }

    fn unfile(&mut self, at: usize) {
        if let Some(basin) = self.steps[at].basin.take() {
            self.basins.remove(basin);
        }
    }

    /// Brings the index up to date with a step's walls.
    fn refile(&mut self, sheet: u32, step: usize) {
        self.unfile(step);
        let Step { walls, level, .. } = self.steps[step];
        let [left, right] = [self.next(walls[LEFT]), walls[RIGHT]].map(|at| self.steps[at].left);
        let basin = Basin {
            left,
            right,
            level,
            sheet,
            step,
        };
        self.basins.insert(basin);
        self.steps[step].basin = Some(basin);
    }

    /// Makes `wall` the wall of each lower step that can see it from this side, and gives the first
    /// step there that is higher.
    fn dam(&mut self, sheet: u32, wall: usize, side: usize) -> usize {
        let height = self.steps[wall].level;
        let is_lower = |level: f64| level < height || (side == RIGHT && level == height);
        let mut at = self.steps[wall].neighbours[side];
        while is_lower(self.steps[at].level) {
            self.steps[at].walls[1 - side] = wall;
            self.refile(sheet, at);
            at = self.steps[at].walls[side];
        }
        at
    }

    /// Raises the skyline over a piece at the left end of a basin.
    fn cover(&mut self, basin: Basin, taken: Edges) {
        let ([mut left, _], [right, top]) = (taken.low, taken.high);
        let mut before = self.steps[basin.step].walls[LEFT];
        let mut after = self.next(before);
        while !self.is_last(after) && self.steps[self.next(after)].left <= right {
            after = self.remove(after, RIGHT);
        }
        self.steps[after].left = right;
        if self.steps[before].level == top {
            left = self.steps[before].left;
            before = self.remove(before, LEFT);
        }
        if self.steps[after].level == top {
            after = self.remove(after, RIGHT);
        }
        let new = self.add(left, top);
        self.link(new, [before, after]);
        self.steps[new].walls = [LEFT, RIGHT].map(|side| self.dam(basin.sheet, new, side));
        self.refile(basin.sheet, new);
    }

    fn is_last(&self, at: usize) -> bool {
        self.steps[self.next(at)].level.is_infinite()
    }
}

impl Filler for Skyline {
    fn insert(&mut self, piece: Piece, bin: Edges) -> Option<Choice> {
        let needed = [piece.width(), -sub_down(bin.high[1], piece.height())];
        let basin = self
            .basins
            .cheapest(needed, |_| (), |basin| basin.within(bin).holds(piece))?;
        let sheet = basin.sheet;
        let space = basin.within(bin);
        self.cover(basin, space.taken_by(piece));
        Some(Choice { sheet, space })
    }

    fn annex(&mut self, sheet: u32, band: Edges) {
        if sheet as usize == self.borders.len() {
            let borders = [(); 2].map(|()| self.add(0.0, f64::INFINITY));
            let floor = self.add(0.0, 0.0);
            self.link(floor, borders);
            self.steps[floor].walls = borders;
            self.borders.push(borders);
        }
        let border = self.borders[sheet as usize][RIGHT];
        if self.steps[border].left < band.high[0] {
            self.steps[border].left = band.high[0];
            self.dam(sheet, border, LEFT);
        }
    }

    fn reason(Choice { space, .. }: Choice, _: Piece, ruler: Ruler) -> String {
        let level = ruler.length(space.low[1]);
        let width = ruler.side(space.size()[0]);
        let it = if ruler.has_sheets() {
            "On the first sheet with room, it"
        } else {
            "It"
        };
        format!("{it} rests lowest at y = {level}, in a gap {width} wide.")
    }

    fn shapes(&self, _: Edges) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for (borders, sheet) in self.borders.iter().zip(0..) {
            let mut at = self.next(borders[LEFT]);
            while !self.is_last(at) {
                let Step { left, level, .. } = self.steps[at];
                at = self.next(at);
                let line = Rect::new(left, level, self.steps[at].left - left, 0.0);
                shapes.push(
                    Shape::new(ShapeKind::Limit, line)
                        .meaning("skyline")
                        .on_sheet(sheet),
                );
            }
        }
        shapes
    }
}
