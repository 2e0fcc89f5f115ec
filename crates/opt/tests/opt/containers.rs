//! Strips and sheets: true intervals, proofs on few pieces, equal parts, offcuts and grain.

use crate::support::{at_most, brute_force, rules, seeded, streams, tiling};
use boxwise_core::{Container, Objective, Piece, Placement, Rotation};
use boxwise_engine::{Spacing, SpacingError};
use boxwise_opt::{Bounds, Effort, Packing, Problem, Search, solve};
use proptest::prelude::*;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// An effort that only a proof or a cancellation ends.
const ENDLESS: Effort = Effort::work(Duration::MAX);

fn sheet(width: f64, height: f64) -> Spacing {
    Spacing::default().within(Container::sheet(width, height).expect("the sides are in range"))
}

fn strip(width: f64) -> Spacing {
    Spacing::default().within(Container::strip(width).expect("the side is in range"))
}

fn padded(spacing: Spacing, padding: f64) -> Spacing {
    let padded = Spacing::new(padding, false).expect("the padding is in range");
    padded.within(spacing.container())
}

fn problem(pieces: &[Piece], rotation: Rotation, spacing: Spacing) -> Problem<'_> {
    let problem = Problem::new(pieces, Objective::Area, rotation).within(spacing);
    problem.expect("the pieces fit")
}

/// The bounds, after their packing has been checked and costed again.
fn checked(pieces: &[Piece], rotation: Rotation, spacing: Spacing, effort: Effort) -> Bounds {
    let problem = problem(pieces, rotation, spacing);
    let bounds = solve(&problem, effort);
    let placements = bounds.packing().placements().to_vec();
    let again = Packing::check_within(pieces, placements, rotation, spacing);
    assert_eq!(
        again.map(|packing| problem.goal().cost(packing.tally())),
        Ok(bounds.upper())
    );
    assert!(bounds.lower() <= bounds.upper());
    bounds
}

fn interval(pieces: &[Piece], rotation: Rotation, spacing: Spacing) -> (f64, f64) {
    let bounds = checked(pieces, rotation, spacing, Effort::QUICK);
    (bounds.lower(), bounds.upper())
}

#[test]
fn nothing_needs_no_sheet_and_no_length() {
    for spacing in [sheet(3.0, 2.0), padded(strip(3.0), 0.5)] {
        assert_eq!(interval(&[], Rotation::Allowed, spacing), (0.0, 0.0));
    }
}

#[test]
fn decimals_fit_as_typed_and_padding_takes_none_of_the_container() {
    for (size, count, spacing, cost) in [
        ((304.8, 600.0), 4, strip(1219.2), 600.0),
        ((0.1, 1.0), 10, strip(1.0), 1.0),
        ((608.4, 500.0), 2, padded(strip(1220.0), 3.2), 500.0),
        ((608.4, 500.0), 3, padded(strip(1220.0), 3.2), 1003.2),
        ((608.5, 500.0), 2, padded(strip(1220.0), 3.2), 1003.2),
        ((608.4, 1218.4), 8, padded(sheet(1220.0, 2440.0), 3.2), 2.0),
        ((608.4, 1218.5), 8, padded(sheet(1220.0, 2440.0), 3.2), 4.0),
    ] {
        let pieces = vec![Piece::clamped(size.0, size.1); count];
        assert_eq!(
            interval(&pieces, Rotation::Forbidden, spacing),
            (cost, cost)
        );
    }
}

#[test]
fn the_first_piece_that_cannot_go_in_is_named() {
    let pieces = [(1.0, 1.0), (2.0, 9.0), (2.0, 8.0)].map(|(w, h)| Piece::clamped(w, h));
    let plane = |rotation| Problem::new(&pieces, Objective::Area, rotation);
    let misfit = plane(Rotation::Forbidden)
        .within(sheet(9.0, 3.0))
        .unwrap_err();
    assert_eq!((misfit.index, misfit.piece), (1, pieces[1]));
    assert!(matches!(
        misfit.cause,
        SpacingError::NoRoom {
            fits_turned: true,
            ..
        }
    ));

    let grain = [false, false, true];
    let turning = plane(Rotation::Allowed);
    let grain_last = turning.within(sheet(9.0, 3.0)).unwrap().with_grain(&grain);
    let grain_first = turning.with_grain(&grain).unwrap().within(sheet(9.0, 3.0));
    assert_eq!(
        [grain_last, grain_first].map(|problem| problem.unwrap_err().index),
        [2, 2]
    );
}

#[test]
fn a_strip_too_long_for_exact_positions_is_refused() {
    let pieces = vec![Piece::clamped(1.0, 1e6); 1001];
    let plane = Problem::new(&pieces, Objective::Area, Rotation::Forbidden);
    assert_eq!(plane.within(strip(1.0)).unwrap_err().index, 1000);
    assert_eq!(
        interval(&pieces, Rotation::Forbidden, strip(2.0)),
        (501e6, 501e6)
    );
}

/// No plain grid reaches any of these counts but the last.
#[test]
fn equal_parts_interlock_on_every_sheet() {
    for ((width, height), (long, short), count) in [
        ((5.0, 5.0), (3.0, 2.0), 4),
        ((22.0, 16.0), (5.0, 3.0), 23),
        ((860.0, 820.0), (150.0, 110.0), 42),
        ((4.2, 3.9), (0.9, 0.4), 45),
        ((1200.0, 800.0), (400.0, 300.0), 8),
    ] {
        let mut pieces = vec![Piece::clamped(long, short); 40 * count];
        pieces
            .iter_mut()
            .step_by(3)
            .for_each(|piece| *piece = piece.turned());
        for sheets in [1, 40] {
            let bounds = interval(
                &pieces[..sheets * count],
                Rotation::Allowed,
                sheet(width, height),
            );
            assert_eq!(
                bounds,
                (sheets as f64, sheets as f64),
                "{count} of {long}x{short}"
            );
        }
    }
}

#[test]
fn equal_parts_interlock_in_a_strip_and_beside_other_parts() {
    let boxes = [Piece::clamped(5.0, 3.0); 23];
    assert_eq!(
        interval(&boxes, Rotation::Allowed, strip(16.0)),
        (22.0, 22.0)
    );
    let mixed = [boxes.repeat(50), vec![Piece::clamped(22.0, 8.0); 6]].concat();
    assert_eq!(
        interval(&mixed, Rotation::Allowed, sheet(22.0, 16.0)).1,
        53.0
    );
}

#[test]
fn the_last_sheet_holds_little_and_holds_it_at_one_end() {
    let sizes = [
        (6.0, 10.0),
        (5.0, 10.0),
        (5.0, 10.0),
        (4.0, 10.0),
        (5.0, 1.0),
        (5.0, 1.0),
    ];
    let pieces = sizes.map(|(width, height)| Piece::clamped(width, height));
    let bounds = checked(
        &pieces,
        Rotation::Forbidden,
        sheet(10.0, 10.0),
        Effort::QUICK,
    );
    let placed = pieces.iter().zip(bounds.packing().placements());
    let last = placed.filter(|(_, placement)| placement.sheet == 2);
    let tops: Vec<f64> = last
        .map(|(&piece, placement)| placement.rect(piece).top())
        .collect();
    assert_eq!(tops, [1.0, 1.0]);
}

#[test]
fn a_starting_packing_counts_only_with_the_same_spacing() {
    let pieces = [Piece::clamped(3.0, 2.0); 4];
    let corners = [
        (0.0, 0.0, false),
        (3.0, 0.0, true),
        (2.0, 3.0, false),
        (0.0, 2.0, true),
    ];
    let pinwheel = corners
        .map(|(x, y, turned)| Placement::at(x, y).turned_if(turned))
        .to_vec();
    let start = Packing::check_within(&pieces, pinwheel, Rotation::Allowed, sheet(5.0, 5.0));
    let upper = |spacing| {
        let problem = problem(&pieces, Rotation::Allowed, spacing);
        let search = Search::new(&problem, Effort::work(Duration::ZERO));
        search.starting_from(start.clone().unwrap()).run().upper()
    };
    assert_eq!(upper(sheet(5.0, 5.0)), 1.0);
    assert_eq!(upper(padded(sheet(5.0, 5.0), 0.5)), 2.0);
}

#[test]
fn the_interval_only_narrows_until_the_search_is_cancelled() {
    let side = |number: u32| f64::from(number * number * 37 % 911 + 50);
    let pieces: Vec<Piece> = (0..60)
        .map(|at| Piece::clamped(side(at), side(at + 99)))
        .collect();
    let (cancel, mut seen) = (AtomicBool::new(false), Vec::new());
    let bounds = Search::new(&problem(&pieces, Rotation::Allowed, strip(2000.0)), ENDLESS)
        .cancelled_by(&cancel)
        .on_improvement(|bounds| {
            seen.push((bounds.lower(), bounds.upper()));
            cancel.store(seen.len() >= 3, Ordering::Relaxed);
        })
        .run();
    assert!(seen.is_sorted_by(|a, b| a != b && a.0 <= b.0 && b.1 <= a.1));
    assert_eq!(seen.last(), Some(&(bounds.lower(), bounds.upper())));
    assert!(!bounds.is_optimal());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_stream_gets_sound_and_repeatable_bounds(
        pieces in prop_oneof![streams(1..=40), streams(300..=400)],
        (room, aspect) in (1.0..4.0_f64, prop::option::weighted(0.6, 1.0..2.0_f64)),
        padding in prop::sample::select(&[0.0, 0.0, 0.3][..]),
        rotation in any::<bool>().prop_map(Rotation::allowed_if),
    ) {
        let shrunk = |piece: &Piece| {
            Piece::clamped(piece.width().min(1e9), piece.height().min(1e9))
        };
        let pieces: Vec<Piece> = pieces.iter().map(shrunk).collect();
        let longest = pieces.iter().map(|piece| piece.upright().height()).fold(0.1, f64::max);
        let width = (longest * room * 10.0).ceil() / 10.0;
        let spacing = padded(aspect.map_or(strip(width), |by| sheet(width, width * by)), padding);
        let glance = checked(&pieces, rotation, spacing, Effort::GLANCE);
        let quick = checked(&pieces, rotation, spacing, Effort::QUICK);
        prop_assert!(quick.lower() <= glance.upper() && glance.lower() <= quick.upper());
        prop_assert_eq!(glance, checked(&pieces, rotation, spacing, Effort::GLANCE));
    }

    #[test]
    fn the_interval_holds_a_tiling(
        tilings in prop::collection::vec(prop::collection::vec(0.2..0.8, 0..12), 1..5),
        rotation in any::<bool>().prop_map(Rotation::allowed_if),
    ) {
        let pieces: Vec<Piece> = tilings.iter().flat_map(|shares| tiling(100.0, shares)).collect();
        let count = tilings.len() as f64;
        let (lower, upper) = interval(&pieces, rotation, sheet(100.0, 100.0));
        prop_assert!(lower == count && upper <= count + 1.0);
        let (lower, upper) = interval(&pieces, rotation, strip(100.0));
        prop_assert!(lower == 100.0 * count && upper <= 1.1 * lower);
    }

    #[test]
    fn a_piece_with_a_grain_is_never_turned(
        pieces in prop_oneof![streams(1..=5), streams(6..=40)],
        grain in prop::collection::vec(any::<bool>(), 0..50),
        (objective, _) in rules(),
        spacing in prop::sample::select(vec![Spacing::default(), strip(15.0), sheet(12.0, 20.0)]),
    ) {
        let plane = Problem::new(&pieces, objective, Rotation::Allowed).with_grain(&grain).unwrap();
        let bounds = solve(&plane.within(spacing).unwrap_or(plane), Effort::QUICK);
        let mut pairs = grain.iter().zip(bounds.packing().placements());
        prop_assert!(pairs.all(|(&has_grain, placement)| !(has_grain && placement.rotated)));
        prop_assert!(bounds.is_optimal() || pieces.len() > 5);
    }

    #[test]
    fn a_grain_on_every_piece_costs_as_much_as_no_rotation(
        pieces in streams(1..=5),
        (objective, _) in rules(),
    ) {
        let turning = Problem::new(&pieces, objective, Rotation::Allowed);
        let bounds = solve(&turning.with_grain(&[true; 5]).unwrap(), Effort::QUICK);
        let opt = brute_force(&pieces, objective, Rotation::Forbidden);
        prop_assert!(at_most(bounds.upper(), opt) && at_most(opt, bounds.lower()));
    }
}

#[test]
fn a_margin_counts_in_both_bounds() {
    let pieces = [Piece::clamped(608.4, 500.0); 2];
    for (container, margin, cost) in [
        (strip(1240.2), 10.1, 520.2),
        (strip(1240.2), 10.2, 1023.6),
        (sheet(1240.2, 520.2), 10.1, 1.0),
        (sheet(1240.2, 600.0), 10.2, 2.0),
    ] {
        let spacing = padded(container, 3.2).with_margin(margin).unwrap();
        let bounds = interval(&pieces, Rotation::Forbidden, spacing);
        assert_eq!(bounds, (cost, cost));
        assert_eq!(interval(&[], Rotation::Forbidden, spacing), (0.0, 0.0));
    }
}
