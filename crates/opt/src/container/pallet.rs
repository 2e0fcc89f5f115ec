//! Many pieces of one size in a rectangle, when they may turn.
//!
//! ```text
//! +---+-------+
//! |   |       |   A rectangle is a plain grid, two rectangles side by side, or a pinwheel of
//! |   +---+---+   five. Each of those is laid out in the same way.
//! |   |   |   |
//! +---+---+   |
//! |       |   |
//! +-------+---+
//! ```

use crate::budget::{Budget, Spent};
use boxwise_core::{Piece, Placement};

/// Keeps the table within some tens of MB.
const MOST_POINTS: usize = 700;

/// The lengths along one axis at which a cut may lie: sums of the piece's two sides.
struct Axis {
    points: Vec<f64>,
    /// For two points, the last point within their distance.
    between: Vec<Vec<usize>>,
    /// For each point, the cuts worth trying within it: those that some rest pushes furthest.
    cuts: Vec<Vec<usize>>,
}

impl Axis {
    fn new(points: Vec<f64>) -> Self {
        let within = |length: f64| points.partition_point(|&point| point <= length) - 1;
        let rests = |end: usize| {
            (0..=end)
                .map(|start| within(points[end] - points[start]))
                .collect()
        };
        let between: Vec<Vec<usize>> = (0..points.len()).map(rests).collect();
        let cuts = between.iter().enumerate().map(|(end, rests)| {
            let mut cuts: Vec<usize> = rests.iter().rev().copied().collect();
            cuts.retain(|&cut| cut != 0 && cut != end);
            cuts.dedup();
            cuts
        });
        Self {
            cuts: cuts.collect(),
            points,
            between,
        }
    }
}

/// The sums within `limit` that use one of the sides at most `mix` times, and the greatest of all.
fn sums(piece: Piece, limit: f64, mix: usize) -> Vec<f64> {
    let mut sums = vec![longest_sum(piece, limit)];
    for shape in [piece, piece.turned()] {
        for start in (0..=mix).map(|times| times as f64 * shape.width()) {
            let row = (0..).map(|times| start + f64::from(times) * shape.height());
            sums.extend(row.take_while(|&sum| sum <= limit));
        }
    }
    sums.sort_by(f64::total_cmp);
    sums.dedup();
    sums
}

/// No row of these pieces within `limit` is longer.
fn longest_sum(piece: Piece, limit: f64) -> f64 {
    let (short, long) = (piece.upright().width(), piece.upright().height());
    let most_long = (limit / long).floor().min(short);
    if most_long > MOST_POINTS as f64 {
        return limit;
    }
    let wastes = (0..=most_long as u32).map(|times| (limit - f64::from(times) * long) % short);
    limit - wastes.fold(limit, f64::min)
}

/// A number of these pieces that no rectangle of this size holds more of, turned or not.
pub(super) fn capacity(piece: Piece, width: f64, height: f64) -> f64 {
    capacity_of_sums(piece, longest_sum(piece, width), longest_sum(piece, height))
}

/// Barnes's bound: the pieces cut into bars one unit thick, and such bars must leave a corner bare.
fn capacity_of_sums(piece: Piece, width: f64, height: f64) -> f64 {
    let [a, b, width, height] =
        [piece.width(), piece.height(), width, height].map(|side| side as u64);
    let area = |width: u64, height: u64| u128::from(width) * u128::from(height);
    let bare = |bar: u64| {
        let (across, up) = (width % bar, height % bar);
        area(across, up).min(area(bar - across, bar - up))
    };
    ((area(width, height) - bare(a).max(bare(b))) / area(a, b)) as f64
}

/// How a rectangle is laid out. The numbers are points of the axes.
#[derive(Clone, Copy)]
enum Layout {
    Grid { turned: bool },
    Beside(usize),
    Above(usize),
    Pinwheel([u16; 2], [u16; 2]),
}

/// The best layouts found for every rectangle whose sides are points.
pub(super) struct Pallet {
    piece: Piece,
    across: Axis,
    up: Axis,
    /// By the width's point, then the height's.
    counts: Vec<Vec<u32>>,
    layouts: Vec<Vec<Layout>>,
}

impl Pallet {
    /// Lays out rectangles up to this size, as well as the slice allows. A strip has use for every
    /// band, and a sheet only for the highest.
    pub(super) fn new(
        piece: Piece,
        (width, height): (f64, f64),
        is_strip: bool,
        budget: &mut Budget,
    ) -> Option<Self> {
        let (short, long) = (piece.upright().width(), piece.upright().height());
        if width.max(height) / short > MOST_POINTS as f64 {
            return None;
        }
        // Where there are too many sums, those that mix the two sides least are kept.
        let most_mix = (width.max(height) / long) as usize;
        let mixes =
            std::iter::successors(Some(most_mix.min(32)), |&mix| (mix > 0).then_some(mix / 2));
        let (xs, ys) = mixes
            .map(|mix| (sums(piece, width, mix), sums(piece, height, mix)))
            .find(|(xs, ys)| {
                let (across, up) = (xs.len(), ys.len());
                let steps =
                    across * up * (40 + (across + up) / 3) + 10 * (across.pow(2) + up.pow(2));
                across.max(up) <= MOST_POINTS && budget.spend(steps).is_ok()
            })?;
        let mut pallet = Self {
            piece,
            counts: vec![vec![0; ys.len()]; xs.len()],
            layouts: vec![vec![Layout::Grid { turned: false }; ys.len()]; xs.len()],
            across: Axis::new(xs),
            up: Axis::new(ys),
        };
        for (x, y) in pallet.rectangles() {
            pallet.try_cuts(x, y);
        }
        let _ = pallet.interlock(is_strip, budget);
        Some(pallet)
    }

    /// Every rectangle, each after those that fit in it.
    fn rectangles(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let (across, up) = (self.across.points.len(), self.up.points.len());
        (1..up).flat_map(move |y| (1..across).map(move |x| (x, y)))
    }

    /// Tries pinwheels: on the bands of use, then within every rectangle that may hold more.
    fn interlock(&mut self, is_strip: bool, budget: &mut Budget) -> Result<(), Spent> {
        let (x, y) = (self.across.points.len() - 1, self.up.points.len() - 1);
        let half = budget.left_in_slice() / 2;
        let _ = budget.at_most(half, |budget| {
            (1..=y)
                .rev()
                .take(if is_strip { y } else { 1 })
                .try_for_each(|band| self.try_pinwheels(x, band, budget))
        });
        if !is_strip && self.count(y) as f64 >= self.capacity(x, y) {
            return Ok(());
        }
        self.rectangles().try_for_each(|(x, y)| {
            budget.spend(40 + x + y)?;
            self.try_cuts(x, y);
            self.try_pinwheels(x, y, budget)
        })
    }

    fn capacity(&self, x: usize, y: usize) -> f64 {
        capacity_of_sums(self.piece, self.across.points[x], self.up.points[y])
    }

    fn keep(&mut self, x: usize, y: usize, (count, layout): (u32, Layout)) {
        if count > self.counts[x][y] {
            (self.counts[x][y], self.layouts[x][y]) = (count, layout);
        }
    }

    /// The columns and rows of a plain grid.
    fn grid(&self, x: usize, y: usize, turned: bool) -> (u32, u32) {
        let piece = self.piece.turned_if(turned);
        (
            (self.across.points[x] / piece.width()) as u32,
            (self.up.points[y] / piece.height()) as u32,
        )
    }

    fn try_cuts(&mut self, x: usize, y: usize) {
        let grids = [false, true].map(|turned| {
            let (columns, rows) = self.grid(x, y, turned);
            (columns * rows, Layout::Grid { turned })
        });
        let beside = self.across.cuts[x].iter().map(|&cut| {
            let rest = self.across.between[x][cut];
            (
                self.counts[cut][y] + self.counts[rest][y],
                Layout::Beside(cut),
            )
        });
        let above = self.up.cuts[y].iter().map(|&cut| {
            let rest = self.up.between[y][cut];
            (
                self.counts[x][cut] + self.counts[x][rest],
                Layout::Above(cut),
            )
        });
        let all = grids.into_iter().chain(beside).chain(above);
        let best = all.fold(
            grids[0],
            |best, next| if next.0 > best.0 { next } else { best },
        );
        self.keep(x, y, best);
    }

    fn try_pinwheels(&mut self, x: usize, y: usize, budget: &mut Budget) -> Result<(), Spent> {
        let capacity = self.capacity(x, y);
        let cuts = self.across.cuts[x].len();
        for (first, second) in
            (0..cuts).flat_map(|second| (0..second).map(move |first| (first, second)))
        {
            if f64::from(self.counts[x][y]) >= capacity {
                break;
            }
            budget.spend(20 + self.up.cuts[y].len().pow(2) / 2)?;
            let xs = [first, second].map(|cut| self.across.cuts[x][cut]);
            self.keep(x, y, self.best_pinwheel(x, y, xs));
        }
        Ok(())
    }

    /// The best pinwheel whose centre lies between these two cuts.
    fn best_pinwheel(&self, x: usize, y: usize, [x1, x2]: [usize; 2]) -> (u32, Layout) {
        let widths = &self.across.between;
        let [left, top, centre, bottom, right] =
            [x1, widths[x][x1], widths[x2][x1], x2, widths[x][x2]].map(|width| &self.counts[width]);
        let cuts = &self.up.cuts[y];
        let heights = &self.up.between;
        let mut best = (0, [0; 2]);
        for (place, &y2) in cuts.iter().enumerate() {
            let outer = top[heights[y][y2]] + right[y2];
            for &y1 in &cuts[..place] {
                let count = outer + left[heights[y][y1]] + centre[heights[y2][y1]] + bottom[y1];
                if count > best.0 {
                    best = (count, [y1 as u16, y2 as u16]);
                }
            }
        }
        (best.0, Layout::Pinwheel([x1 as u16, x2 as u16], best.1))
    }

    /// The heights of the bands that span the whole width, rising from 0.
    pub(super) fn heights(&self) -> &[f64] {
        &self.up.points
    }

    /// How many pieces the band with this number holds.
    pub(super) fn count(&self, band: usize) -> usize {
        self.counts[self.counts.len() - 1][band] as usize
    }

    /// The places in the band with this number, the lowest first.
    pub(super) fn places(&self, band: usize) -> Vec<Placement> {
        let (across, up) = (&self.across, &self.up);
        let mut places = Vec::new();
        let mut blocks = vec![((0.0, 0.0), across.points.len() - 1, band)];
        while let Some(((left, bottom), x, y)) = blocks.pop() {
            // The block between two points on each axis.
            let block = |x1: usize, x2: usize, y1: usize, y2: usize| {
                let corner = (left + across.points[x1], bottom + up.points[y1]);
                (corner, across.between[x2][x1], up.between[y2][y1])
            };
            match self.layouts[x][y] {
                Layout::Grid { turned } => {
                    let (piece, (columns, rows)) =
                        (self.piece.turned_if(turned), self.grid(x, y, turned));
                    places.extend((0..columns * rows).map(|cell| {
                        let x = left + f64::from(cell % columns) * piece.width();
                        let y = bottom + f64::from(cell / columns) * piece.height();
                        Placement::at(x, y).turned_if(turned)
                    }));
                }
                Layout::Beside(cut) => blocks.extend([block(0, cut, 0, y), block(cut, x, 0, y)]),
                Layout::Above(cut) => blocks.extend([block(0, x, 0, cut), block(0, x, cut, y)]),
                Layout::Pinwheel(xs, ys) => {
                    let ([x1, x2], [y1, y2]) = (xs.map(usize::from), ys.map(usize::from));
                    blocks.extend([
                        block(0, x1, y1, y),
                        block(x1, x, y2, y),
                        block(x1, x2, y1, y2),
                        block(0, x2, 0, y1),
                        block(x2, x, 0, y2),
                    ]);
                }
            }
        }
        places.sort_by(|a, b| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x)));
        places
    }
}
