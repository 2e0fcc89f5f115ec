//! The bounds and the exact searches alone, from a poor packing, against a brute force on cells.

use super::incumbent::Incumbent;
use super::instance::Instance;
use super::kinds::kinds;
use super::pallet::{Pallet, capacity};
use super::sheets::SheetSearch;
use super::strip::StripSearch;
use super::{equal_parts, shares};
use crate::budget::Budget;
use crate::support::seeded;
use boxwise_core::{Piece, Placement};
use proptest::prelude::*;

/// Whether the pieces fit: the first empty cell of the rows is either a piece's corner or waste.
fn fits(instance: &Instance, waiting: u32, rows: &mut [u32], waste: f64) -> bool {
    let full = (1 << instance.width as u32) - 1;
    let Some(y) = rows
        .iter()
        .position(|&row| row != full)
        .filter(|_| waiting != 0)
    else {
        return waiting == 0;
    };
    let x = rows[y].trailing_ones();
    let poses = instance
        .poses()
        .filter(|pose| waiting >> pose.index() & 1 == 1);
    let choices = poses.map(|pose| (pose.piece(&instance.pieces), 1 << pose.index(), 0.0));
    let bare = (waste >= 1.0).then_some((Piece::clamped(1.0, 1.0), 0, 1.0));
    choices.chain(bare).any(|(piece, bit, wasted)| {
        let cells = ((1 << piece.width() as u32) - 1) << x;
        let span = y..y + piece.height() as usize;
        let is_free = |rows: &[u32]| rows.iter().all(|row| (row | !full) & cells == 0);
        rows.get(span.clone()).is_some_and(is_free) && {
            rows[span.clone()].iter_mut().for_each(|row| *row ^= cells);
            let found = fits(instance, waiting ^ bit, rows, waste - wasted);
            rows[span].iter_mut().for_each(|row| *row ^= cells);
            found
        }
    })
}

fn fits_box(instance: &Instance, set: u32, height: f64) -> bool {
    let members = (0..instance.pieces.len()).filter(|index| set >> index & 1 == 1);
    let waste = instance.width * height
        - members
            .map(|index| instance.pieces[index].area())
            .sum::<f64>();
    waste >= 0.0 && fits(instance, set, &mut vec![0; height as usize], waste)
}

fn brute_force(instance: &Instance) -> f64 {
    let all = (1 << instance.pieces.len()) - 1;
    if instance.is_strip() {
        return (1..)
            .map(f64::from)
            .find(|&height| fits_box(instance, all, height))
            .unwrap();
    }
    let is_sheet: Vec<bool> = (0..=all)
        .map(|set| fits_box(instance, set, instance.height))
        .collect();
    let mut least = vec![0.0];
    for set in 1..=all as usize {
        let firsts = (1..=set).filter(|&first| first & set == first && is_sheet[first]);
        least.push(
            firsts
                .map(|first| least[set ^ first] + 1.0)
                .fold(f64::INFINITY, f64::min),
        );
    }
    least[all as usize]
}

/// Up to `most` pieces, often with repeats, on a small sheet or in a narrow strip.
fn instances(most: usize, is_strip: bool) -> impl Strategy<Value = Instance> {
    let sides = if is_strip {
        (3..=5_u32, 3..=3_u32)
    } else {
        (3..=6, 3..=5)
    };
    sides.prop_flat_map(move |(width, height)| {
        let kind = (
            1..=width,
            1..=height,
            any::<bool>(),
            prop_oneof![Just(1), 1..5_usize],
        );
        prop::collection::vec(kind, 1..=most).prop_map(move |kinds| {
            let pieces = kinds.into_iter().flat_map(|(w, h, turns, count)| {
                let turns = turns && w != h && h <= width && (is_strip || w <= height);
                vec![(Piece::clamped(w.into(), h.into()), turns); count]
            });
            let (pieces, turns) = pieces.take(most).unzip();
            let height = if is_strip {
                f64::INFINITY
            } else {
                height.into()
            };
            Instance {
                pieces,
                turns,
                width: width.into(),
                height,
            }
        })
    })
}

/// Each piece by itself.
fn poor_incumbent(instance: &Instance) -> Incumbent<'_> {
    let place = |number: u32| match instance.is_strip() {
        true => Placement::at(0.0, 10.0 * f64::from(number)),
        false => Placement::at(0.0, 0.0).on_sheet(number),
    };
    Incumbent::new(
        instance,
        (0..)
            .map(place)
            .take(instance.pieces.len())
            .enumerate()
            .collect(),
    )
}

fn endless() -> Budget<'static> {
    Budget::new(u64::MAX, None, None)
}

fn assert_apart(instance: &Instance, draft: &[(usize, Placement)]) {
    for (count, &(index, placement)) in draft.iter().enumerate() {
        let rect = placement.rect(instance.pieces[index]);
        assert!(rect.right() <= instance.width && rect.top() <= instance.height);
        assert!(instance.turns[index] || !placement.rotated);
        assert!(!draft[..count].iter().any(|&(other, place)| {
            place.sheet == placement.sheet && place.rect(instance.pieces[other]).overlaps(&rect)
        }));
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_bounds_stay_below_the_brute_force(instance in prop_oneof![instances(5, true), instances(7, false)]) {
        let kinds = kinds(&instance);
let mut incumbent = poor_incumbent(&instance);
        equal_parts::bound(&mut incumbent, &kinds);
        if instance.is_strip() {
            incumbent.raise(shares::least_length(&kinds, instance.width, &mut endless()));
            StripSearch::new(&kinds).bound(&mut incumbent, &kinds, &mut endless());
        } else {
            incumbent.raise(shares::least_sheets(&kinds, (instance.width, instance.height), &mut endless()));
        }
        prop_assert!((1.0..=brute_force(&instance)).contains(&incumbent.lower));
    }

    #[test]
    fn the_exact_searches_agree_with_the_brute_force(
        instance in prop_oneof![instances(5, true), instances(7, false)],
    ) {
        let mut incumbent = poor_incumbent(&instance);
        incumbent.raise(1.0);
        let _ = match instance.is_strip() {
            true => StripSearch::new(&kinds(&instance)).prove(&mut incumbent, &mut endless()),
            false => SheetSearch::new(&instance).prove(&mut incumbent, &mut endless()),
        };
        let opt = brute_force(&instance);
        prop_assert_eq!((incumbent.lower, incumbent.upper), (opt, opt));
        assert_apart(&instance, &incumbent.draft);
    }

    #[test]
    fn a_pallet_is_a_packing_within_its_capacity(sides in [8..30, 8..30, 2..9, 2..9]) {
        let [width, height, a, b] = sides.map(f64::from);
        let piece = Piece::clamped(a, b);
        let pallet = Pallet::new(piece, (width, height), false, &mut endless()).unwrap();
        let band = pallet.heights().len() - 1;
        let draft: Vec<_> = pallet.places(band).into_iter().map(|place| (0, place)).collect();
        assert_apart(&Instance { pieces: vec![piece], turns: vec![true], width, height }, &draft);
        prop_assert_eq!(draft.len(), pallet.count(band));
        prop_assert!(draft.len() as f64 <= capacity(piece, width, height));
    }
}
