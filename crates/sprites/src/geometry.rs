//! Sizes and rectangles in whole pixels, with y pointing down.

use boxwise_atlas::Rect;
use std::fmt;

/// A width and a height in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Size {
    /// The number of columns.
    pub width: u32,
    /// The number of rows.
    pub height: u32,
}

impl Size {
    /// The size with these sides.
    pub const fn new(width: u32, height: u32) -> Self {
        Self { width, height }
    }

    /// The number of pixels.
    pub const fn area(self) -> u64 {
        self.width as u64 * self.height as u64
    }

    pub(crate) fn longer_side(self) -> u32 {
        self.width.max(self.height)
    }

    pub(crate) fn turned_if(self, turned: bool) -> Self {
        if turned {
            Self::new(self.height, self.width)
        } else {
            self
        }
    }

    pub(crate) fn at(self, x: u32, y: u32) -> Rect {
        Rect::new(x, y, self.width, self.height)
    }

    /// The least size that holds both.
    pub(crate) fn union(self, other: Self) -> Self {
        Self::new(self.width.max(other.width), self.height.max(other.height))
    }

    pub(crate) fn holds(self, other: Self) -> bool {
        self.union(other) == self
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

/// Sums on rectangles. All input is bounded far below `u32::MAX`, so none overflows.
pub(crate) trait Edges {
    fn size(self) -> Size;
    /// The least page that holds the rectangle.
    fn reach(self) -> Size;
    fn contains(self, other: Rect) -> bool;
    /// The rectangle with `margin` all round, if that stays clear of negative positions.
    fn widened(self, margin: u32) -> Option<Rect>;
}

impl Edges for Rect {
    fn size(self) -> Size {
        Size::new(self.width, self.height)
    }

    fn reach(self) -> Size {
        Size::new(self.x + self.width, self.y + self.height)
    }

    fn contains(self, other: Rect) -> bool {
        self.x <= other.x && self.y <= other.y && self.reach().holds(other.reach())
    }

    fn widened(self, margin: u32) -> Option<Rect> {
        let size = Size::new(self.width + 2 * margin, self.height + 2 * margin);
        Some(size.at(self.x.checked_sub(margin)?, self.y.checked_sub(margin)?))
    }
}

/// The columns between two rectangles, of which `left` starts no further right than `right`.
pub(crate) fn gap_across(left: Rect, right: Rect) -> i64 {
    i64::from(right.x) - i64::from(left.reach().width)
}

/// The pixels between two such rectangles, which is negative if they overlap.
pub(crate) fn gap_between(left: Rect, right: Rect) -> i64 {
    let down = |above: Rect, below: Rect| i64::from(below.y) - i64::from(above.reach().height);
    gap_across(left, right)
        .max(down(left, right))
        .max(down(right, left))
}

/// The two rectangles that are nearest to each other.
pub(crate) struct Nearest<T> {
    /// The pixels between them, which is negative if they overlap.
    pub(crate) gap: i64,
    pub(crate) pair: [T; 2],
}

/// Of rectangles on numbered pages, the nearest two whose gap is below `limit`. Rectangles that
/// are the same count as one, since identical images share their place.
pub(crate) fn nearest<T: Copy>(
    rects: impl Iterator<Item = (usize, Rect, T)>,
    limit: u32,
) -> Option<Nearest<T>> {
    let mut rects: Vec<_> = rects.collect();
    rects.sort_by_key(|&(page, rect, _)| (page, rect));
    rects.dedup_by_key(|&mut (page, rect, _)| (page, rect));
    let mut least = i64::from(limit);
    let mut pair = None;
    for (at, &(page, left, first)) in rects.iter().enumerate() {
        for &(other_page, right, second) in &rects[at + 1..] {
            if other_page != page || gap_across(left, right) >= least || least < 0 {
                break;
            }
            let gap = gap_between(left, right);
            if gap < least {
                (least, pair) = (gap, Some([first, second]));
            }
        }
    }
    pair.map(|pair| Nearest { gap: least, pair })
}
