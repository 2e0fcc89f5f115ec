//! Refusals, the ends of `u32`, and atlases that are rebuilt from their layouts.

use boxwise_atlas::{Atlas, Error, Rect};
use boxwise_streams::Random;

#[test]
fn an_id_stays_stale_when_its_room_is_used_again() {
    let mut atlas = Atlas::new(8, 8);
    let first = atlas.insert(8, 8).unwrap();
    atlas.remove(first.id).unwrap();
    let second = atlas.insert(8, 8).unwrap();
    assert_eq!(atlas.remove(first.id), Err(Error::StaleId));
    assert_eq!(atlas.get(second.id), Some(first.rect));
    atlas.clear();
    let third = atlas.insert(8, 8).unwrap();
    assert_eq!([first, second].map(|old| atlas.get(old.id)), [None; 2]);
    assert_eq!(atlas.allocations().collect::<Vec<_>>(), [third]);
}

#[test]
fn each_refusal_is_named_and_changes_nothing() {
    let mut atlas = Atlas::with_padding(10, 10, 2);
    let held = atlas.insert(4, 10).unwrap().rect;
    for (width, height) in [(0, 1), (1, 0), (5, 1), (u32::MAX, u32::MAX)] {
        assert_eq!(atlas.insert(width, height), None);
    }
    let refusals = [
        (Rect::new(6, 0, 0, 1), Error::Empty),
        (Rect::new(7, 0, 4, 1), Error::OutsidePage),
        (Rect::new(u32::MAX, 0, 2, 1), Error::OutsidePage),
        (Rect::new(3, 9, 4, 1), Error::Overlaps(held)),
    ];
    for (rect, error) in refusals {
        assert_eq!(atlas.reserve(rect), Err(error));
    }
    assert_eq!(atlas.grow(20, 9), Err(Error::Shrinks));
    assert_eq!(atlas.insert(4, 10).unwrap().rect, Rect::new(6, 0, 4, 10));
}

#[test]
fn a_page_grows_from_nothing_to_the_largest() {
    for padding in [0, 3, u32::MAX - 2] {
        let mut atlas = Atlas::with_padding(0, 0, padding);
        assert_eq!(atlas.insert(1, 1), None);
        atlas.grow(u32::MAX, u32::MAX).unwrap();
        let side = u32::MAX - padding;
        let dot = atlas.insert(1, 1).unwrap();
        assert_eq!(atlas.insert(side, side), None);
        atlas.remove(dot.id).unwrap();
        assert_eq!(
            atlas.insert(side, side).unwrap().rect,
            Rect::new(0, 0, side, side)
        );
    }
}

#[test]
fn a_rebuilt_atlas_goes_on_as_the_first_would() {
    let (mut first, mut random) = (Atlas::with_padding(700, 500, 1), Random::new(1));
    let mut side = || random.between(1, 20) as u32;
    let placed: Vec<_> = (0..3000)
        .filter_map(|_| first.insert(side(), side()))
        .collect();
    for allocation in placed.iter().step_by(3) {
        first.remove(allocation.id).unwrap();
    }
    let mut rebuilt = Atlas::with_padding(700, 500, 1);
    for allocation in first.allocations() {
        rebuilt.reserve(allocation.rect).unwrap();
    }
    for _ in 0..1000 {
        let (width, height) = (side(), side());
        let foreseen = first.find(width, height).map(|fit| fit.rect);
        for atlas in [&mut first, &mut rebuilt] {
            assert_eq!(atlas.insert(width, height).map(|new| new.rect), foreseen);
        }
    }
}

/// Short coordinates are kept in a list, until there are many; long ones always in tables.
#[test]
fn a_magnified_atlas_makes_the_same_choices() {
    // 762 times 43 is the longest side that a list takes, and the last scale nearly fills a `u32`.
    const SIDE: u32 = 762;
    let mut atlases = [1, 43, 44, 5_600_000].map(|scale| {
        let atlas = Atlas::new(SIDE * scale, SIDE * scale);
        (scale, atlas, Vec::new())
    });
    let (mut random, mut most_free) = (Random::new(2), 0);
    // The page fills, is riddled with holes, empties and fills again.
    for (steps, removals_in_ten) in [(5000, 0), (2000, 10), (3500, 10), (1000, 2)] {
        for _ in 0..steps {
            let [width, height] = [(); 2].map(|()| random.between(1, 15) as u32);
            let (removes, pick) = (random.below(10) < removals_in_ten, random.below(1 << 20));
            let choices = atlases.each_mut().map(|(scale, atlas, live)| {
                if removes && !live.is_empty() {
                    atlas.remove(live.swap_remove(pick % live.len())).unwrap();
                }
                let fit = atlas.find(width * *scale, height * *scale)?;
                if !removes {
                    live.push(atlas.insert(fit.rect.width, fit.rect.height)?.id);
                }
                let Rect {
                    x,
                    y,
                    width,
                    height,
                } = fit.within;
                Some([x, y, width, height].map(|length| length / *scale))
            });
            assert_eq!(choices, [choices[0]; 4]);
        }
        most_free = most_free.max(atlases[0].1.free_rects().count());
    }
    assert!(most_free > 2000, "{most_free} would fit in a list");
}
