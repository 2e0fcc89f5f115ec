//! Where a person's next piece can go.
//!
//! The board sees pieces as a packer does: padded and, in a container, counted in whole steps. It
//! only advises. The referee judges the move.

use boxwise_core::exact::{add_up, sub_down};
use boxwise_core::{Bin, Edges, Piece, Placement};

/// Places are sought around this many pieces near the ghost, which keeps a key quick.
const MOST_ANCHORS: usize = 128;
/// An arrow prefers a place straight ahead: a step aside counts this many times a step forward.
const SIDEWAYS_PRICE: f64 = 2.0;
/// Places closer than this share of the piece's size differ only by rounding.
const ROUNDING: f64 = 1e-10;

pub type Point = [f64; 2];

/// An arrow key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Left,
    Right,
    Down,
    Up,
}

impl Direction {
    fn axis(self) -> usize {
        usize::from(matches!(self, Self::Down | Self::Up))
    }

    fn sign(self) -> f64 {
        match self {
            Self::Left | Self::Down => -1.0,
            Self::Right | Self::Up => 1.0,
        }
    }
}

/// Why a piece cannot go to a place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    /// The earlier piece with this index.
    Piece(usize),
    Wall,
}

/// One sheet, the strip or the plane, and one piece that is to go on it.
pub struct Board {
    /// The placed pieces, each with its index.
    taken: Vec<(usize, Edges)>,
    walls: Option<Edges>,
    /// The piece's width and height, as it is turned.
    size: Point,
}

impl Board {
    /// The board that `ghost` is on. `placed` has the earlier pieces of all sheets.
    pub fn new(
        placed: &[(Piece, Placement)],
        bin: Option<Bin>,
        piece: Piece,
        ghost: Placement,
    ) -> Self {
        let taken = (placed.iter().enumerate())
            .filter(|(_, (_, place))| place.sheet == ghost.sheet)
            .map(|(index, &(piece, place))| (index, Edges::of(&place.rect(piece))));
        let turned = piece.turned_if(ghost.rotated);
        Self {
            taken: taken.collect(),
            walls: bin.map(|bin| Edges {
                low: [0.0; 2],
                high: [bin.width, bin.height],
            }),
            size: [turned.width(), turned.height()],
        }
    }

    pub fn size(&self) -> Point {
        self.size
    }

    fn pieces(&self) -> impl Iterator<Item = &Edges> {
        self.taken.iter().map(|(_, edges)| edges)
    }

    fn covered(&self, corner: Point) -> Edges {
        Edges {
            low: corner,
            high: [0, 1].map(|axis| add_up(corner[axis], self.size[axis])),
        }
    }

    fn is_inside(&self, corner: Point) -> bool {
        self.walls
            .is_none_or(|walls| walls.contains(&self.covered(corner)))
    }

    pub fn obstacle(&self, corner: Point) -> Option<Obstacle> {
        let covered = self.covered(corner);
        match self.taken.iter().find(|(_, each)| each.overlaps(&covered)) {
            Some(&(index, _)) => Some(Obstacle::Piece(index)),
            None => (!self.is_inside(corner)).then_some(Obstacle::Wall),
        }
    }

    /// The two coordinates at which the piece touches `other` from outside.
    fn against(&self, other: &Edges, axis: usize) -> [f64; 2] {
        [sub_down(other.low[axis], self.size[axis]), other.high[axis]]
    }

    /// The two coordinates at which an end of the piece is flush with that end of `other`.
    fn flush_with(&self, other: &Edges, axis: usize) -> [f64; 2] {
        [other.low[axis], sub_down(other.high[axis], self.size[axis])]
    }

    /// The coordinates at which an edge of the piece is in line with any other edge.
    pub fn alignments(&self, axis: usize) -> impl Iterator<Item = f64> {
        let of_piece = move |each| [self.against(each, axis), self.flush_with(each, axis)];
        let of_walls = self.walls.map(|walls| self.flush_with(&walls, axis));
        let all = self.pieces().flat_map(of_piece).chain(of_walls).flatten();
        all.filter(|coordinate| coordinate.is_finite())
    }

    /// The legal places near a point at which the piece touches something, and is wedged into a
    /// corner or flush with an edge.
    pub fn places_near(&self, point: Point) -> Vec<Point> {
        let distance = |edges: &Edges| {
            let gap = |axis: usize| {
                let centre = point[axis] + self.size[axis] / 2.0;
                (centre - centre.clamp(edges.low[axis], edges.high[axis])).abs()
            };
            gap(0) + gap(1)
        };
        let mut anchors: Vec<&Edges> = self.pieces().collect();
        if anchors.len() > MOST_ANCHORS {
            anchors
                .select_nth_unstable_by(MOST_ANCHORS, |a, b| distance(a).total_cmp(&distance(b)));
            anchors.truncate(MOST_ANCHORS);
        }
        let bounds = self.pieces().fold(Edges::NONE, |all, each| all.union(each));
        let frame = self.walls.unwrap_or(bounds);
        let mut places = Vec::new();
        for anchor in anchors {
            self.add_places_around(anchor, &frame, &mut places);
        }
        let corners = match self.walls {
            Some(walls) => {
                let [xs, ys] = [0, 1].map(|axis| self.flush_with(&walls, axis));
                xs.into_iter().flat_map(|x| ys.map(|y| [x, y])).collect()
            }
            None => Vec::from_iter(self.taken.is_empty().then_some([0.0; 2])),
        };
        let is_free = |corner: &Point| corner[1].is_finite() && self.obstacle(*corner).is_none();
        places.extend(corners.into_iter().filter(is_free));
        places
    }

    /// Slides the piece along each side of the anchor, and notes where it can stop.
    fn add_places_around(&self, anchor: &Edges, frame: &Edges, places: &mut Vec<Point>) {
        let reach = Edges {
            low: [0, 1].map(|axis| self.against(anchor, axis)[0]),
            high: self.covered(anchor.high).high,
        };
        let neighbours: Vec<_> = self.pieces().filter(|it| it.overlaps(&reach)).collect();
        for (across, along) in [(0, 1), (1, 0)] {
            for side in self.against(anchor, across) {
                let mut lane = reach;
                lane.low[across] = side;
                lane.high[across] = add_up(side, self.size[across]);
                let in_lane: Vec<_> = neighbours.iter().filter(|it| it.overlaps(&lane)).collect();
                let wedged = in_lane.iter().map(|each| self.against(each, along));
                let flush = [anchor, frame].map(|each| self.flush_with(each, along));
                for stop in wedged.chain(flush).flatten() {
                    let corner = if across == 0 {
                        [side, stop]
                    } else {
                        [stop, side]
                    };
                    let covered = self.covered(corner);
                    let touches =
                        stop < anchor.high[along] && anchor.low[along] < covered.high[along];
                    let is_free = || !in_lane.iter().any(|each| each.overlaps(&covered));
                    if touches && self.is_inside(corner) && is_free() {
                        places.push(corner);
                    }
                }
            }
        }
    }

    /// A legal place to start from, if there is any. It is no hint: where it can, the piece sticks
    /// out of the packing along its longer side.
    pub fn first_place(&self) -> Option<Point> {
        let beyond = |axis: usize| {
            let outermost = (self.pieces()).max_by(|a, b| a.high[axis].total_cmp(&b.high[axis]))?;
            let mut corner = outermost.low;
            corner[axis] = outermost.high[axis];
            Some(corner)
        };
        let on_top = beyond(1).map(|[_, top]| [0.0, top]);
        let longer = usize::from(self.size[1] > self.size[0]);
        let mut tries = [beyond(longer), beyond(1 - longer), on_top, Some([0.0; 2])]
            .into_iter()
            .flatten();
        tries
            .find(|&corner| self.obstacle(corner).is_none())
            .or_else(|| self.places_near(on_top?).first().copied())
    }

    fn progress(&self, from: f64, to: f64, direction: Direction) -> Option<f64> {
        let progress = direction.sign() * (to - from);
        (progress > ROUNDING * self.size[0].max(self.size[1])).then_some(progress)
    }

    /// The next legal place in a direction.
    pub fn jump(&self, from: Point, direction: Direction) -> Option<Point> {
        let (ahead, aside) = (direction.axis(), 1 - direction.axis());
        let priced = |place: Point| {
            let progress = self.progress(from[ahead], place[ahead], direction)?;
            let detour = (place[aside] - from[aside]).abs();
            Some((progress + SIDEWAYS_PRICE * detour, place))
        };
        cheapest(self.places_near(from).into_iter().filter_map(priced))
    }

    /// Straight on to the next edge in a direction, whatever is in the way.
    pub fn slide(&self, from: Point, direction: Direction) -> Option<Point> {
        let axis = direction.axis();
        let priced = |stop: f64| {
            let mut place = from;
            place[axis] = stop;
            Some((self.progress(from[axis], stop, direction)?, place))
        };
        cheapest(self.alignments(axis).filter_map(priced))
    }

    /// The legal place or else the alignments that are at most `reach` from a point, on each axis.
    pub fn snap(&self, point: Point, reach: Point) -> Point {
        let offset = |axis: usize, to: f64| (to - point[axis]).abs() / reach[axis];
        let places = self.places_near(point).into_iter();
        let priced = places.map(|place| (offset(0, place[0]).hypot(offset(1, place[1])), place));
        let aligned = |axis: usize| {
            let priced = self.alignments(axis).map(|to| (offset(axis, to), to));
            cheapest(priced.filter(|&(price, _)| price <= 0.5)).unwrap_or(point[axis])
        };
        cheapest(priced.filter(|&(price, _)| price <= 1.0)).unwrap_or_else(|| [0, 1].map(aligned))
    }
}

fn cheapest<T>(priced: impl Iterator<Item = (f64, T)>) -> Option<T> {
    Some(priced.min_by(|a, b| a.0.total_cmp(&b.0))?.1)
}
