//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Keeps the invariant on which the guarantee rests. `docs/beyond.md` has the proof.
//!
//! ```text
//!   |##|  | |         Nothing lies beyond the anchor, so a column can always stand there, and a
//!   |##|  |#|         row can always go below the x axis. The anchor's coordinates count as
//!   |#####|#|         closed shelves: they add up to at most `rho` roots of the area.
//!   |#####|#|
//!   |#######*---      * the anchor
//!   |##########|
//!   +-------------
//!   |[####][###]      rows
//! ```

#[cfg(test)]
pub(crate) mod invariant;

use crate::space::{AXES, OPEN, Pair, greater};
use boxwise_core::{Edges, Piece, Rect, Rotation, Shape, ShapeKind};
use boxwise_dynamic_shelf::{Direction, Reason, Rule, Shelved, Stack};

/// Decides which places the greedy packer may take, and shelves the pieces that get none.
#[derive(Debug)]
pub(crate) struct Guard {
    rotation: Rotation,
    rule: Rule,
    /// Of all pieces, the arriving one included.
    area: f64,
    /// The greatest width and height; with rotation, the longest side twice.
    longest: Pair,
    anchor: Pair,
    /// Until the first piece is shelved there are none, which leaves the direction open.
    shelves: Option<Box<Shelves>>,
}

#[derive(Debug)]
struct Shelves {
    /// The shelves that start at the anchor: columns or, with rotation, perhaps rows.
    direction: Direction,
    anchored: Stack,
    /// Without rotation, the rows below the x axis.
    below: Stack,
    depth: f64,
    // Sums over the open shelves.
    open_area: f64,
    anchored_thickness: f64,
    below_thickness: f64,
    /// How far along the anchored shelves any of them starts.
    floor: f64,
}

/// A piece on a shelf, and what the greedy packer must know of it.
pub(crate) struct Fallback {
    pub(crate) shelved: Shelved,
    pub(crate) is_turned: bool,
    /// The part of the greedy packer's quadrant that a new shelf takes.
    pub(crate) ceded: Option<Edges>,
    /// The part of that quadrant which the shelf has filled.
    pub(crate) used: Option<Edges>,
}

impl Guard {
    pub(crate) fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            rule: Rule::of(rotation),
            area: 0.0,
            longest: [0.0; 2],
            anchor: [0.0; 2],
            shelves: None,
        }
    }

    /// Counts a piece. Call it once, before anything else is asked about that piece.
    #[inline]
    pub(crate) fn announce(&mut self, piece: Piece) {
        let (width, height) = (piece.width(), piece.height());
        let sides = match self.rotation {
            Rotation::Allowed => [greater(width, height); 2],
            Rotation::Forbidden => [width, height],
        };
        self.longest = AXES.map(|axis| greater(self.longest[axis], sides[axis]));
        self.area += piece.area();
    }

    /// Whether a greedy piece may end at `corner`, given the box's far corner without it.
    #[inline]
    pub(crate) fn allows(&self, extent: Pair, corner: Pair) -> bool {
        self.is_harmless(extent, corner) || {
            let (_, sum) = self.best_anchor(extent, corner);
            sum <= self.budget()
        }
    }

    /// Moves the anchor clear of a greedy piece that was allowed.
    #[inline]
    pub(crate) fn admit(&mut self, extent: Pair, corner: Pair) {
        if !self.is_harmless(extent, corner) {
            (self.anchor, _) = self.best_anchor(extent, corner);
        }
    }

    /// Whether the piece neither enlarges the box nor passes the anchor.
    #[inline]
    fn is_harmless(&self, extent: Pair, corner: Pair) -> bool {
        let is_inside = (corner[0] <= extent[0]) & (corner[1] <= extent[1]);
        is_inside & ((corner[0] <= self.anchor[0]) | (corner[1] <= self.anchor[1]))
    }

    /// The most that the anchor's coordinates may add up to.
    fn budget(&self) -> f64 {
        let Some(shelves) = &self.shelves else {
            return self.rule.rho() * self.area.sqrt();
        };
        let settled_area = greater(self.area - shelves.open_area, 0.0);
        let open = shelves.anchored_thickness + shelves.below_thickness;
        self.rule.rho() * settled_area.sqrt() + open - shelves.depth
    }

    /// How far the box may reach beyond the anchor, if the anchored shelves go in this direction.
    fn overhang(&self, direction: Direction) -> Pair {
        let length = self.rule.shelf_length(self.area);
        let mut overhang = self.longest.map(|side| greater(side, length));
        let open = self
            .shelves
            .as_ref()
            .map_or(0.0, |it| it.anchored_thickness);
        overhang[direction.across()] = match self.rotation {
            Rotation::Allowed => 0.0,
            Rotation::Forbidden => greater(overhang[direction.across()] - open, 0.0),
        };
        overhang
    }

    /// The directions that the anchored shelves may still take.
    fn directions(&self) -> &[Direction] {
        match (&self.shelves, self.rotation) {
            (Some(shelves), _) => std::slice::from_ref(&shelves.direction),
            (None, Rotation::Forbidden) => &[Direction::Right],
            (None, Rotation::Allowed) => &[Direction::Right, Direction::Up],
        }
    }

    /// Of a few anchors that suit the box with a piece that ends at `corner`, the one with the
    /// least sum, and that sum.
    fn best_anchor(&self, extent: Pair, corner: Pair) -> (Pair, f64) {
        let extent = AXES.map(|axis| greater(extent[axis], corner[axis]));
        let [x, y] = self.anchor;
        // No piece ends beyond any of these in both coordinates.
        let mut clear = [
            [greater(x, corner[0]), y],
            [x, greater(y, corner[1])],
            [extent[0], 0.0],
            [0.0, extent[1]],
        ];
        let mut best = (self.anchor, OPEN);
        for &direction in self.directions() {
            let overhang = self.overhang(direction);
            let mut least = AXES.map(|axis| extent[axis] - overhang[axis]);
            if let Some(shelves) = &self.shelves {
                // The anchor stays past every shelf, and no nearer than where any of them starts.
                let (along, across) = (direction.along(), direction.across());
                least[along] = greater(least[along], shelves.floor);
                clear[2 + along][across] = self.anchor[across];
            }
            for point in clear {
                let anchor = AXES.map(|axis| greater(point[axis], least[axis]));
                if anchor[0] + anchor[1] < best.1 {
                    best = (anchor, anchor[0] + anchor[1]);
                }
            }
        }
        best
    }

    /// Puts the announced piece on a shelf, which always keeps the invariant.
    #[cold]
    pub(crate) fn shelve(&mut self, piece: Piece, extent: Pair) -> Fallback {
        let direction = self.fitting_direction(extent);
        let shelves = self
            .shelves
            .get_or_insert_with(|| Box::new(Shelves::new(direction)));
        let longest = self.rule.shelf_length(self.area);
        let (length, thickness) = direction.length_and_thickness(piece);
        let is_turned = self.rotation.is_allowed() && length < thickness;
        let (shelved, ceded, used);
        if !self.rotation.is_allowed() && Rule::suits_a_row(piece) {
            shelved = shelves.below.put(piece, longest, [0.0, -shelves.depth]);
            shelves.depth = greater(shelves.depth, -shelved.shelf.next_corner()[1]);
            (ceded, used) = (None, None);
        } else {
            let (piece, along) = (piece.turned_if(is_turned), direction.along());
            shelved = shelves.anchored.put(piece, longest, self.anchor);
            let mut region = shelved.shelf.edges();
            used = Some(region);
            // An open shelf may grow to any length.
            if shelved.reason != Reason::Long {
                region.high[along] = OPEN;
            }
            ceded = (shelved.reason != Reason::Joined).then_some(region);
            if ceded.is_some() {
                shelves.floor = self.anchor[along];
                self.anchor = shelved.shelf.next_corner();
            }
        }
        shelves.add_up_open_ones();
        Fallback {
            shelved,
            is_turned,
            ceded,
            used,
        }
    }

    /// The direction for which the anchor was chosen: the box overhangs it only along the shelves.
    fn fitting_direction(&self, extent: Pair) -> Direction {
        let suits = |direction| {
            let overhang = self.overhang(direction);
            AXES.iter()
                .all(|&axis| extent[axis] - overhang[axis] <= self.anchor[axis])
        };
        match *self.directions() {
            [only] => only,
            _ if suits(Direction::Right) => Direction::Right,
            _ => Direction::Up,
        }
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        let Some(shelves) = &self.shelves else {
            return Vec::new();
        };
        let longest = self.rule.shelf_length(self.area);
        let anchor = Rect::new(self.anchor[0], self.anchor[1], 0.0, 0.0);
        let anchor = Shape::new(ShapeKind::Limit, anchor).meaning("anchor, where shelves start");
        let stacks = [&shelves.anchored, &shelves.below];
        let shapes = stacks.into_iter().flat_map(|stack| stack.overlay(longest));
        shapes.chain([anchor.named("P", None)]).collect()
    }
}

impl Shelves {
    fn new(direction: Direction) -> Self {
        Self {
            direction,
            anchored: Stack::new(direction),
            below: Stack::new(Direction::Down),
            depth: 0.0,
            open_area: 0.0,
            anchored_thickness: 0.0,
            below_thickness: 0.0,
            floor: 0.0,
        }
    }

    fn add_up_open_ones(&mut self) {
        let thickness = |stack: &Stack| stack.open_shelves().map(|it| it.thickness()).sum();
        let open = self
            .anchored
            .open_shelves()
            .chain(self.below.open_shelves());
        self.open_area = open.map(|shelf| shelf.area()).sum();
        self.anchored_thickness = thickness(&self.anchored);
        self.below_thickness = thickness(&self.below);
    }
}
