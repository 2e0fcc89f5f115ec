use crate::Rect;
use crate::exact::{add_up, sub_down};
use crate::number::{greater, lesser};

/// A rectangle known by its edges, so that neighbours share the very same coordinate.
///
/// A [`Rect`] says where a piece is. This is the form for free space and for indexes, which cut and
/// compare rectangles but must never round. Each pair is x, then y; an edge may be infinite.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Edges {
    /// The left and bottom edges.
    pub low: [f64; 2],
    /// The right and top edges.
    pub high: [f64; 2],
}

impl Edges {
    /// Overlaps nothing, and adds nothing to a union.
    pub const NONE: Self = Self {
        low: [f64::INFINITY; 2],
        high: [f64::NEG_INFINITY; 2],
    };

    /// The edges of `rect`, with the far ones rounded up.
    #[inline]
    pub fn of(rect: &Rect) -> Self {
        Self {
            low: [rect.x, rect.y],
            high: [rect.right(), rect.top()],
        }
    }

    /// The same region by its corner and its rounded size, for drawing.
    #[inline]
    pub fn rect(&self) -> Rect {
        let [width, height] = self.size();
        Rect::new(self.low[0], self.low[1], width, height)
    }

    /// The same with its size rounded down, so that it never reaches past the edges.
    pub fn inner_rect(&self) -> Rect {
        let [width, height] = [0, 1].map(|axis| sub_down(self.high[axis], self.low[axis]));
        Rect::new(self.low[0], self.low[1], width, height)
    }

    /// Width and height, rounded to nearest.
    #[inline]
    pub fn size(&self) -> [f64; 2] {
        [self.high[0] - self.low[0], self.high[1] - self.low[1]]
    }

    /// Whether the interior is not empty.
    #[inline]
    pub fn has_area(&self) -> bool {
        (self.low[0] < self.high[0]) & (self.low[1] < self.high[1])
    }

    /// The area; 0 if the edges have crossed.
    #[inline]
    pub fn area(&self) -> f64 {
        let [width, height] = self.size();
        greater(width, 0.0) * greater(height, 0.0)
    }

    /// Whether `inner` lies wholly inside.
    #[inline]
    pub fn contains(&self, inner: &Self) -> bool {
        let spans = |axis: usize| {
            (self.low[axis] <= inner.low[axis]) & (inner.high[axis] <= self.high[axis])
        };
        spans(0) & spans(1)
    }

    /// Whether the interiors meet. Touching is not overlapping.
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        let crosses =
            |axis: usize| (self.low[axis] < other.high[axis]) & (other.low[axis] < self.high[axis]);
        crosses(0) & crosses(1)
    }

    /// The least rectangle around both.
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self {
            low: [0, 1].map(|axis| lesser(self.low[axis], other.low[axis])),
            high: [0, 1].map(|axis| greater(self.high[axis], other.high[axis])),
        }
    }

    /// What both cover. Its edges have crossed if they do not meet.
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self {
            low: [0, 1].map(|axis| greater(self.low[axis], other.low[axis])),
            high: [0, 1].map(|axis| lesser(self.high[axis], other.high[axis])),
        }
    }

    /// The part that lies left of and below `limit`.
    #[inline]
    #[must_use]
    pub fn clipped(&self, limit: [f64; 2]) -> Self {
        let high = [
            lesser(self.high[0], limit[0]),
            lesser(self.high[1], limit[1]),
        ];
        Self { high, ..*self }
    }

    /// What a piece of this size covers in the lower left corner, if it fits in exact arithmetic.
    #[inline]
    pub fn seat(&self, size: [f64; 2]) -> Option<Self> {
        let high = [add_up(self.low[0], size[0]), add_up(self.low[1], size[1])];
        ((high[0] <= self.high[0]) & (high[1] <= self.high[1])).then_some(Self { high, ..*self })
    }

    /// The parts left of, below, right of and above an overlapping obstacle. They overlap at the
    /// corners, and some may have no area.
    #[inline]
    pub fn around(&self, obstacle: &Self) -> [Self; 4] {
        let ending_at = |high| Self { high, ..*self };
        let starting_at = |low| Self { low, ..*self };
        [
            ending_at([obstacle.low[0], self.high[1]]),
            ending_at([self.high[0], obstacle.low[1]]),
            starting_at([obstacle.high[0], self.low[1]]),
            starting_at([self.low[0], obstacle.high[1]]),
        ]
    }
}
