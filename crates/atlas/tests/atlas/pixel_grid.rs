//! Random operations, checked against a grid of pixels.

use boxwise_atlas::{Allocation, Atlas, Error, Rect};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[derive(Clone, Debug)]
enum Operation {
    Insert(u32, u32),
    Reserve(Rect),
    Remove(usize),
    Grow(u32, u32),
}

fn operation() -> impl Strategy<Value = Operation> {
    let rect =
        (0..24u32, 0..24u32, 1..6u32, 1..6u32).prop_map(|(x, y, w, h)| Rect::new(x, y, w, h));
    prop_oneof![
        8 => (1..8u32, 1..8u32).prop_map(|(w, h)| Operation::Insert(w, h)),
        3 => rect.prop_map(Operation::Reserve),
        4 => any::<usize>().prop_map(Operation::Remove),
        1 => (0..3u32, 0..3u32).prop_map(|(w, h)| Operation::Grow(w, h)),
    ]
}

/// One bit a pixel, one number a row: set where a pixel is taken or too close to one that is.
struct Grid {
    width: u32,
    rows: Vec<u128>,
}

fn columns(from: u32, to: u32) -> u128 {
    (1 << to) - (1 << from)
}

impl Grid {
    fn of(atlas: &Atlas, live: &[Allocation], margin: u32) -> Self {
        let mut rows = vec![0; atlas.height() as usize];
        for Allocation { rect, .. } in live {
            let end = (rect.y + rect.height + margin).min(atlas.height());
            for y in rect.y.saturating_sub(margin)..end {
                rows[y as usize] |=
                    columns(rect.x.saturating_sub(margin), rect.x + rect.width + margin);
            }
        }
        Self {
            width: atlas.width(),
            rows,
        }
    }

    fn is_free(&self, rect: Rect) -> bool {
        let mask = columns(rect.x, rect.x + rect.width);
        let rows = self
            .rows
            .get(rect.y as usize..(rect.y + rect.height) as usize);
        rect.x + rect.width <= self.width
            && rows.is_some_and(|rows| rows.iter().all(|row| row & mask == 0))
    }

    fn maximal_free_rects(&self) -> Vec<Rect> {
        let mut found = Vec::new();
        for y in 0..self.rows.len() as u32 {
            let mut taken = !columns(0, self.width);
            for (row, height) in self.rows[y as usize..].iter().zip(1..) {
                taken |= row;
                let mut x = taken.trailing_ones();
                while x < self.width {
                    let width = (taken >> x).trailing_zeros();
                    let is_free_row = |y| self.is_free(Rect::new(x, y, width, 1));
                    if !is_free_row(y + height) && !y.checked_sub(1).is_some_and(is_free_row) {
                        found.push(Rect::new(x, y, width, height));
                    }
                    x += width + (taken >> (x + width)).trailing_ones();
                }
            }
        }
        found.sort();
        found
    }

    /// Where the documented rule puts a piece.
    fn tightest(&self, width: u32, height: u32) -> Option<Rect> {
        let rank = |free: Rect| {
            let across = free.width.checked_sub(width)?;
            let down = free.height.checked_sub(height)?;
            Some((across.min(down), across.max(down), free.y, free.x))
        };
        let (_, _, y, x) = self
            .maximal_free_rects()
            .into_iter()
            .filter_map(rank)
            .min()?;
        Some(Rect::new(x, y, width, height))
    }
}

fn free_rects(atlas: &Atlas) -> Vec<Rect> {
    let mut rects: Vec<_> = atlas.free_rects().collect();
    rects.sort();
    rects
}

fn apply(operation: Operation, atlas: &mut Atlas, live: &mut Vec<Allocation>) {
    let grid = Grid::of(atlas, live, atlas.padding());
    match operation {
        Operation::Insert(width, height) => {
            let placed = atlas.insert(width, height);
            assert_eq!(
                placed.map(|placed| placed.rect),
                grid.tightest(width, height)
            );
            live.extend(placed);
        }
        Operation::Reserve(rect) => {
            assert_eq!(atlas.is_free(rect), grid.is_free(rect));
            let reserved = atlas.reserve(rect);
            assert_eq!(reserved.is_ok(), Grid::of(atlas, live, 0).is_free(rect));
            live.extend(reserved);
        }
        Operation::Remove(_) if live.is_empty() => {}
        Operation::Remove(pick) => {
            let gone = live.swap_remove(pick % live.len());
            assert_eq!(atlas.remove(gone.id), Ok(gone.rect));
            assert_eq!(atlas.remove(gone.id), Err(Error::StaleId));
        }
        Operation::Grow(wider, taller) => {
            assert_eq!(
                atlas.grow(atlas.width() + wider, atlas.height() + taller),
                Ok(())
            );
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        ..Default::default()
    })]

    #[test]
    fn the_atlas_agrees_with_its_pixels_and_ends_wholly_free(
        (width, height, padding) in (1..60u32, 1..60u32, 0..3u32),
        operations in prop::collection::vec(operation(), 0..300),
    ) {
        let mut atlas = Atlas::with_padding(width, height, padding);
        let mut live = Vec::new();
        for operation in operations {
            apply(operation, &mut atlas, &mut live);
            let grid = Grid::of(&atlas, &live, padding);
            prop_assert_eq!(free_rects(&atlas), grid.maximal_free_rects());
            prop_assert_eq!(atlas.len(), live.len());
        }
        for allocation in live {
            prop_assert_eq!(atlas.remove(allocation.id), Ok(allocation.rect));
        }
        prop_assert_eq!(free_rects(&atlas), [Rect::new(0, 0, atlas.width(), atlas.height())]);
    }
}
