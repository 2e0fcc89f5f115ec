//! Rectangles of whole pixels.

use super::scan::nearest;
use crate::screen::graphics::Canvas;
use boxwise_core::Rect;
use std::ops::Range;

/// The pixels of a region, with rows counted from the top. It has at least one.
pub struct Block {
    columns: Range<i32>,
    pub rows: Range<i32>,
}

impl Block {
    #[inline]
    pub fn of(rect: Rect) -> Self {
        let covered = |start: f64, length: f64| {
            let first = nearest(start);
            first..nearest(start + length).max(first + 1)
        };
        Self {
            columns: covered(rect.x, rect.width),
            rows: covered(rect.y, rect.height),
        }
    }

    pub fn grown(&self, by: i32) -> Self {
        let grow = |range: &Range<i32>| range.start - by..range.end + by;
        Self {
            columns: grow(&self.columns),
            rows: grow(&self.rows),
        }
    }

    #[inline]
    pub fn fill(self, canvas: &mut Canvas, index: u8) {
        canvas.fill(self.columns, self.rows, index);
    }

    /// Paints diagonal stripes.
    pub fn hatch(&self, canvas: &mut Canvas, index: u8) {
        const PERIOD: i32 = 8;
        let clip =
            |range: &Range<i32>, limit: usize| range.start.max(0)..range.end.min(limit as i32);
        for row in clip(&self.rows, canvas.height) {
            let columns = clip(&self.columns, canvas.width);
            for column in columns.filter(|column| (column + row) % PERIOD < PERIOD / 2) {
                canvas.fill(column..column + 1, row..row + 1, index);
            }
        }
    }

    /// Paints its outermost pixels.
    pub fn stroke(&self, canvas: &mut Canvas, index: u8) {
        let Self { columns, rows } = self;
        for row in [rows.start, rows.end - 1] {
            canvas.fill(columns.clone(), row..row + 1, index);
        }
        for column in [columns.start, columns.end - 1] {
            canvas.fill(column..column + 1, rows.clone(), index);
        }
    }
}
