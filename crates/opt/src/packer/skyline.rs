//! The upper edge of what has been packed, and its lowest gap.

use super::NEAR;
use boxwise_core::{Piece, exact::sub_down};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The lowest stretch of the skyline.
pub(crate) struct Gap {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) width: f64,
    /// How far the neighbours on the left and right rise above it.
    pub(crate) walls: (f64, f64),
    ledge: usize,
}

/// A level stretch of the skyline, which ends where the next begins.
#[derive(Clone, Copy)]
struct Ledge {
    x: f64,
    y: f64,
    previous: usize,
    next: usize,
}

const LEFT_WALL: usize = 0;
const RIGHT_WALL: usize = 1;

/// Each gap that it hands out must be covered or given up before the next is asked for.
#[derive(Default)]
pub(crate) struct Skyline {
    ledges: Vec<Ledge>,
    /// Ledges by height. Positive floats are ordered as their bits are.
    lowest: BinaryHeap<Reverse<(u64, usize)>>,
    /// What is left of the last gap, which is still the lowest.
    open: Option<usize>,
}

impl Skyline {
    /// The lowest gap, unless all are given up. The strip's left side counts as `left_top` high.
    #[inline]
    pub(crate) fn lowest_gap(&mut self, left_top: f64) -> Option<Gap> {
        let ledge = self.open.take().or_else(|| self.pop_lowest())?;
        let Ledge {
            x,
            y,
            previous,
            next,
        } = self.ledges[ledge];
        let (left, right) = (self.ledges[previous], self.ledges[next]);
        let left_top = if previous == LEFT_WALL {
            left_top
        } else {
            left.y
        };
        Some(Gap {
            x,
            y,
            width: sub_down(right.x, x),
            walls: (left_top - y, right.y - y),
            ledge,
        })
    }

    /// Leaves the gap empty, up to its lower neighbour.
    #[inline]
    pub(crate) fn give_up(&mut self, gap: &Gap) {
        let Ledge { previous, next, .. } = self.ledges[gap.ledge];
        let is_left_lower = self.ledges[previous].y <= self.ledges[next].y;
        self.join(gap.ledge, if is_left_lower { previous } else { next });
    }

    /// Puts a piece at the gap's left end. It reaches to `end` and up to `top`.
    #[inline]
    pub(crate) fn cover(&mut self, gap: &Gap, end: f64, top: f64) {
        let right = self.ledges[self.ledges[gap.ledge].next].x;
        self.raise_left_end(gap.ledge, end, top);
        if right - end > 2.0 * NEAR * right {
            self.open = Some(gap.ledge);
        } else {
            self.join(gap.ledge, self.ledges[gap.ledge].previous);
        }
    }

    /// Puts a piece of whole sides against the gap's taller wall, and returns its x. No wall counts
    /// for more than `room`.
    #[inline]
    pub(crate) fn lean(&mut self, gap: &Gap, piece: Piece, room: f64) -> f64 {
        let top = gap.y + piece.height();
        if gap.walls.0 >= gap.walls.1.min(room) || piece.width() == gap.width {
            self.cover(gap, gap.x + piece.width(), top);
            return gap.x;
        }
        let x = gap.x + gap.width - piece.width();
        let new = self.ledges.len();
        let next = std::mem::replace(&mut self.ledges[gap.ledge].next, new);
        self.ledges.push(Ledge {
            x,
            y: top,
            previous: gap.ledge,
            next,
        });
        self.ledges[next].previous = new;
        self.lowest.push(Reverse((top.to_bits(), new)));
        self.open = Some(gap.ledge);
        x
    }

    /// Starts again with an empty strip.
    pub(crate) fn clear(&mut self, width: f64) {
        let wall = |x| Ledge {
            x,
            y: f64::INFINITY,
            previous: 2,
            next: 2,
        };
        self.ledges.clear();
        self.ledges.extend([
            wall(0.0),
            wall(width),
            Ledge {
                x: 0.0,
                y: 0.0,
                previous: LEFT_WALL,
                next: RIGHT_WALL,
            },
        ]);
        self.lowest.clear();
        self.lowest.push(Reverse((0, 2)));
        self.open = None;
    }

    /// The lowest ledge, merged with the neighbours that are level with it.
    fn pop_lowest(&mut self) -> Option<usize> {
        loop {
            let Reverse((_, at)) = self.lowest.pop()?;
            let Ledge {
                y, previous, next, ..
            } = self.ledges[at];
            match [previous, next]
                .into_iter()
                .find(|&side| self.ledges[side].y <= y * (1.0 + NEAR))
            {
                Some(level) => self.join(at, level),
                None => return Some(at),
            }
        }
    }

    /// Gives the ledge's span to a neighbour that is no lower. The ledge must be out of the heap.
    fn join(&mut self, at: usize, neighbour: usize) {
        let Ledge {
            x, previous, next, ..
        } = self.ledges[at];
        if neighbour == next {
            self.ledges[next].x = x;
        }
        self.ledges[previous].next = next;
        self.ledges[next].previous = previous;
    }

    /// Splits off the ledge's part before `end` as a new ledge at height `top`.
    fn raise_left_end(&mut self, at: usize, end: f64, top: f64) {
        let ledge = self.ledges[at];
        let new = self.ledges.len();
        self.ledges.push(Ledge {
            y: top,
            next: at,
            ..ledge
        });
        self.ledges[ledge.previous].next = new;
        self.ledges[at] = Ledge {
            x: end,
            previous: new,
            ..ledge
        };
        self.lowest.push(Reverse((top.to_bits(), new)));
    }
}
