//! The four methods in the open plane, written as passes over plain lists. They define version 1:
//! the indexed packers must agree with them bit for bit.

use boxwise_core::exact::add_up;
use boxwise_core::{Edges, Piece, Placement};

pub enum Naive {
    /// The empty end of each shelf, from the floor up.
    Shelf(Vec<Edges>),
    /// The left end and the level of each step. The last lies on the floor and has no end.
    Skyline(Vec<[f64; 2]>),
    Guillotine(Vec<Edges>),
    MaxRects(Vec<Edges>),
}

fn edges(left: f64, bottom: f64, right: f64, top: f64) -> Edges {
    Edges {
        low: [left, bottom],
        high: [right, top],
    }
}

/// What the piece covers in the corner of `space`, if it fits.
fn fit(space: Edges, piece: Piece) -> Option<Edges> {
    let [x, y] = space.low;
    Some(edges(
        x,
        y,
        add_up(x, piece.width()),
        add_up(y, piece.height()),
    ))
    .filter(|taken| space.contains(taken))
}

/// The index of the space that holds the piece at least cost; the first, in a tie.
fn cheapest<C: PartialOrd>(
    spaces: &[Edges],
    piece: Piece,
    cost: impl Fn([f64; 2]) -> C,
) -> Option<usize> {
    let cost = |index: usize| cost(spaces[index].size());
    (0..spaces.len())
        .filter(|&index| fit(spaces[index], piece).is_some())
        .reduce(|best, next| if cost(next) < cost(best) { next } else { best })
}

fn shelf(ends: &mut Vec<Edges>, piece: Piece, [right, top]: [f64; 2]) -> Option<Edges> {
    ends.iter_mut().for_each(|end| end.high[0] = right);
    let index = cheapest(ends, piece, |[_, height]| height).or_else(|| {
        let bottom = ends.last().map_or(0.0, |end| end.high[1]);
        let taken = fit(edges(0.0, bottom, right, top), piece)?;
        ends.push(edges(0.0, bottom, right, taken.high[1]));
        Some(ends.len() - 1)
    })?;
    let taken = fit(ends[index], piece)?;
    ends[index].low[0] = taken.high[0];
    Some(taken)
}

fn skyline(steps: &mut Vec<[f64; 2]>, piece: Piece, [right, top]: [f64; 2]) -> Option<Edges> {
    let rest_at = |first: usize| {
        let left = steps[first][0];
        let beneath = steps[first..]
            .iter()
            .take_while(|step| step[0] < add_up(left, piece.width()));
        let level = beneath.fold(0.0, |level, step| step[1].max(level));
        Some((first, fit(edges(left, level, right, top), piece)?))
    };
    let rests = (0..steps.len()).filter_map(rest_at);
    let (first, taken) = rests.min_by(|a, b| a.1.low[1].total_cmp(&b.1.low[1]))?;
    let end = steps.partition_point(|step| step[0] <= taken.high[0]);
    let beyond = [taken.high[0], steps[end - 1][1]];
    steps.splice(first..end, [[taken.low[0], taken.high[1]], beyond]);
    steps.dedup_by_key(|step| step[1]);
    Some(taken)
}

fn guillotine(free: &mut Vec<Edges>, piece: Piece) -> Option<Edges> {
    let index = cheapest(free, piece, |[width, height]| width * height)?;
    let space = free.swap_remove(index);
    let taken = fit(space, piece)?;
    let (mut beside, mut above) = (space, space);
    [beside.low[0], above.low[1]] = taken.high;
    if beside.size()[0] * piece.height() > above.size()[1] * piece.width() {
        above.high[0] = taken.high[0];
    } else {
        beside.high[1] = taken.high[1];
    }
    free.extend([beside, above].into_iter().filter(Edges::has_area));
    Some(taken)
}

fn max_rects(free: &mut Vec<Edges>, piece: Piece) -> Option<Edges> {
    let index = cheapest(free, piece, |[width, height]| {
        let (beside, above) = (width - piece.width(), height - piece.height());
        (beside.min(above), beside.max(above))
    })?;
    let taken = fit(free[index], piece)?;
    let touches = |space: &mut Edges| {
        (0..2)
            .all(|axis| space.low[axis] <= taken.high[axis] && taken.low[axis] <= space.high[axis])
    };
    let mut parts: Vec<Edges> = Vec::new();
    for space in free.extract_if(.., touches) {
        let mut sides = [space; 4];
        [sides[0].high[0], sides[2].high[1]] = taken.low;
        [sides[1].low[0], sides[3].low[1]] = taken.high;
        for side in sides {
            if side.has_area() && parts.iter().all(|part| !part.contains(&side)) {
                parts.retain(|part| !side.contains(part));
                parts.push(side);
            }
        }
    }
    free.append(&mut parts);
    Some(taken)
}

impl Naive {
    pub fn all() -> [(&'static str, Self); 4] {
        [
            ("shelf@1", Self::Shelf(Vec::new())),
            ("skyline@1", Self::Skyline(vec![[0.0; 2]])),
            ("guillotine@1", Self::Guillotine(Vec::new())),
            ("maxrects@1", Self::MaxRects(Vec::new())),
        ]
    }

    fn insert(&mut self, piece: Piece, bin: [f64; 2]) -> Option<Edges> {
        match self {
            Self::Shelf(ends) => shelf(ends, piece, bin),
            Self::Skyline(steps) => skyline(steps, piece, bin),
            Self::Guillotine(free) => guillotine(free, piece),
            Self::MaxRects(free) => max_rects(free, piece),
        }
    }

    fn annex(&mut self, band: Edges) {
        match self {
            Self::Shelf(_) | Self::Skyline(_) => {}
            Self::Guillotine(free) => free.extend(Some(band).filter(Edges::has_area)),
            Self::MaxRects(free) => {
                for space in free.iter_mut() {
                    if let Some(axis) = (0..2).find(|&axis| space.high[axis] == band.low[axis]) {
                        space.high[axis] = band.high[axis];
                    }
                }
                if band.has_area() && !free.iter().any(|space| space.contains(&band)) {
                    free.push(band);
                }
            }
        }
    }

    fn grow_to(&mut self, bin: &mut [f64; 2], right: f64, top: f64) {
        if right > bin[0] {
            self.annex(edges(bin[0], 0.0, right, bin[1]));
            bin[0] = right;
        }
        if top > bin[1] {
            self.annex(edges(0.0, bin[1], bin[0], top));
            bin[1] = top;
        }
    }

    fn place(&mut self, piece: Piece, bin: &mut [f64; 2]) -> Option<Edges> {
        let is_tall = bin[0].max(piece.width()) < bin[1].max(piece.height());
        for on_the_right in [is_tall && bin[1] > 0.0, false] {
            if let Some(taken) = self.insert(piece, *bin) {
                return Some(taken);
            }
            if on_the_right {
                self.grow_to(bin, 0.0, piece.height());
                self.grow_to(bin, add_up(bin[0], piece.width()), 0.0);
            } else {
                self.grow_to(bin, piece.width(), add_up(bin[1], piece.height()));
            }
        }
        self.insert(piece, *bin)
    }

    pub fn pack(mut self, pieces: &[Piece]) -> Vec<Option<Placement>> {
        let mut bin = [0.0; 2];
        let corner = |taken: Edges| Placement::at(taken.low[0], taken.low[1]);
        pieces
            .iter()
            .map(|&piece| self.place(piece, &mut bin).map(corner))
            .collect()
    }
}

/// MaxRects in a strip, on whole sides.
pub fn max_rects_in_strip(width: f64, pieces: &[Piece]) -> Vec<Option<Placement>> {
    let mut packer = Naive::MaxRects(Vec::new());
    let mut bin = [width, 0.0];
    let place = |&piece: &Piece| {
        if let Some(taken) = packer.insert(piece, bin) {
            return Some(taken);
        }
        let Naive::MaxRects(free) = &packer else {
            return None;
        };
        let is_opening =
            |space: &&Edges| space.high[1] == bin[1] && space.size()[0] >= piece.width();
        let level = free
            .iter()
            .filter(is_opening)
            .fold(bin[1], |level, space| level.min(space.low[1]));
        packer.grow_to(&mut bin, width, level + piece.height());
        packer.insert(piece, bin)
    };
    let corner = |taken: Edges| Placement::at(taken.low[0], taken.low[1]);
    pieces
        .iter()
        .map(place)
        .map(|taken| taken.map(corner))
        .collect()
}
