//! The public promises: true intervals, known optima, starting packings and cancelling.

use crate::support::{at_most, brute_force, rules, seeded, streams, tiling};
use boxwise_core::{Objective, Piece, Placement, Rotation};
use boxwise_opt::{Bounds, Effort, Packing, PackingError, Problem, Search, solve};
use proptest::prelude::*;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// An effort that only a proof or a cancellation ends.
const ENDLESS: Effort = Effort::time(Duration::MAX);

fn squares(count: u32) -> Vec<Piece> {
    (1..=count)
        .map(|side| Piece::clamped(side.into(), side.into()))
        .collect()
}

fn proved(pieces: &[Piece], objective: Objective, effort: Effort) -> f64 {
    let bounds = solve(
        &Problem::new(pieces, objective, Rotation::Forbidden),
        effort,
    );
    assert!(
        bounds.is_optimal(),
        "{objective}: {} to {}",
        bounds.lower(),
        bounds.upper()
    );
    bounds.lower()
}

fn assert_sound(bounds: &Bounds, pieces: &[Piece], objective: Objective, rotation: Rotation) {
    let checked = Packing::check(pieces, bounds.packing().placements().to_vec(), rotation);
    assert_eq!(checked.as_ref(), Ok(bounds.packing()));
    assert_eq!(bounds.upper(), objective.cost_of(bounds.packing().bounds()));
    assert!(bounds.lower() <= bounds.upper());
    assert_eq!(
        bounds
            .packing()
            .bounds()
            .rect()
            .map(|rect| (rect.x, rect.y)),
        Some((0.0, 0.0))
    );
}

#[test]
fn nothing_costs_nothing() {
    for effort in [Effort::GLANCE, Effort::QUICK, Effort::time(Duration::ZERO)] {
        assert_eq!(
            Objective::ALL.map(|objective| proved(&[], objective, effort)),
            [0.0; 3]
        );
    }
}

/// The values are OEIS A038666 and A005842.
#[test]
fn consecutive_squares_have_their_published_optima() {
    let areas = [
        1, 6, 15, 35, 60, 99, 154, 210, 300, 405, 513, 667, 836, 1035, 1265,
    ];
    let sides = [1, 3, 5, 7, 9, 11, 13, 15, 18, 21, 24, 27, 30, 33, 36];
    for (count, (area, side)) in (1..).zip(areas.into_iter().zip(sides)) {
        assert_eq!(
            proved(&squares(count), Objective::Area, ENDLESS),
            f64::from(area)
        );
        assert_eq!(
            proved(&squares(count), Objective::Square, ENDLESS),
            f64::from(side * side)
        );
    }
}

#[test]
fn a_quick_effort_proves_many_equal_squares() {
    for (side, count, costs) in [
        (3.0, 1009, [128.0, 1009.0, 1024.0]),
        (0.1, 50, [30.0, 50.0, 64.0]),
    ] {
        for (objective, cost) in Objective::ALL.into_iter().zip(costs) {
            let unit = objective.cost(side, side) / objective.cost(1.0, 1.0);
            let opt = proved(
                &vec![Piece::clamped(side, side); count],
                objective,
                Effort::QUICK,
            );
            assert!(
                at_most(opt, cost * unit) && at_most(cost * unit, opt),
                "{objective}: {opt}"
            );
        }
    }
}

#[test]
fn a_few_large_pieces_prove_a_long_stream() {
    let mut pieces = vec![Piece::clamped(0.01, 0.02); 200];
    pieces.extend(
        [(5.0, 3.0), (2.0, 6.0), (4.0, 4.0)].map(|(width, height)| Piece::clamped(width, height)),
    );
    let opt = brute_force(&pieces[200..], Objective::Area, Rotation::Forbidden);
    let cost = proved(&pieces, Objective::Area, Effort::QUICK);
    assert!(
        at_most(cost, opt) && at_most(opt, cost),
        "{cost} is not {opt}"
    );
}

#[test]
fn bad_placements_are_not_a_packing() {
    let check = |placements: &[Placement]| {
        Packing::check(&squares(2), placements.to_vec(), Rotation::Forbidden)
    };
    let (origin, beside) = (Placement::at(0.0, 0.0), Placement::at(1.0, 0.0));
    assert!(check(&[origin, beside]).is_ok());
    assert_eq!(
        check(&[origin]),
        Err(PackingError::WrongLength {
            pieces: 2,
            placements: 1
        })
    );
    assert!(matches!(
        check(&[origin, origin]),
        Err(PackingError::Foul { index: 1, .. })
    ));
    assert!(matches!(
        check(&[origin.turned_if(true), beside]),
        Err(PackingError::Foul { index: 0, .. })
    ));
}

#[test]
fn a_starting_packing_counts_only_if_it_answers_the_problem() {
    let pieces = [Piece::clamped(4.0, 1.0), Piece::clamped(1.0, 4.0)];
    let stacked = vec![
        Placement::at(7.0, 0.0),
        Placement::at(7.0, 1.0).turned_if(true),
    ];
    let turned = Packing::check(&pieces, stacked, Rotation::Allowed).unwrap();
    let row = vec![Placement::at(0.0, 0.0), Placement::at(1.0, 0.0)];
    let of_others = Packing::check(&squares(2), row, Rotation::Forbidden).unwrap();
    let run = |rotation| {
        let search = Search::new(
            &Problem::new(&pieces, Objective::Area, rotation),
            Effort::QUICK,
        );
        search
            .starting_from(turned.clone())
            .starting_from(of_others.clone())
            .run()
    };
    assert_eq!(run(Rotation::Allowed).packing(), &turned);
    assert_eq!(run(Rotation::Forbidden).upper(), 20.0);
}

#[test]
fn the_interval_only_narrows_until_the_search_is_cancelled() {
    let (pieces, cancel, mut seen) = (squares(30), AtomicBool::new(false), Vec::new());
    let bounds = Search::new(
        &Problem::new(&pieces, Objective::Area, Rotation::Forbidden),
        ENDLESS,
    )
    .cancelled_by(&cancel)
    .on_improvement(|bounds| {
        seen.push((bounds.lower(), bounds.upper()));
        cancel.store(seen.len() >= 5, Ordering::Relaxed);
    })
    .run();
    assert!(
        seen.windows(2)
            .all(|pair| pair[0] != pair[1] && pair[0].0 <= pair[1].0 && pair[1].1 <= pair[0].1)
    );
    assert_eq!(seen.last(), Some(&(bounds.lower(), bounds.upper())));
    assert!(!bounds.is_optimal());
}

#[test]
fn a_search_with_no_time_still_answers() {
    let pieces = squares(2000);
    let bounds = solve(
        &Problem::new(&pieces, Objective::Area, Rotation::Allowed),
        Effort::time(Duration::ZERO),
    );
    assert_sound(&bounds, &pieces, Objective::Area, Rotation::Allowed);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_quick_effort_proves_tiny_streams(
        pieces in streams(1..=5),
        (objective, rotation) in rules(),
    ) {
        let bounds = solve(&Problem::new(&pieces, objective, rotation), Effort::QUICK);
        let opt = brute_force(&pieces, objective, rotation);
        assert_sound(&bounds, &pieces, objective, rotation);
        prop_assert!(bounds.is_optimal());
        prop_assert!(at_most(bounds.lower(), opt) && at_most(opt, bounds.upper()));
    }

    #[test]
    fn any_stream_gets_sound_and_repeatable_bounds(
        pieces in prop_oneof![streams(6..=40), streams(550..=700)],
        (objective, rotation) in rules(),
    ) {
        let problem = Problem::new(&pieces, objective, rotation);
        let (glance, quick) = (solve(&problem, Effort::GLANCE), solve(&problem, Effort::QUICK));
        assert_sound(&glance, &pieces, objective, rotation);
        assert_sound(&quick, &pieces, objective, rotation);
        prop_assert!(at_most(quick.lower(), glance.upper()));
        prop_assert_eq!(glance, solve(&problem, Effort::GLANCE));
    }

    #[test]
    fn the_interval_holds_a_tiling_and_is_close_to_it(
        shares in prop::collection::vec(0.2..0.8, 3..200),
        (objective, rotation) in rules(),
    ) {
        let pieces = tiling(1000.0, &shares);
        let bounds = solve(&Problem::new(&pieces, objective, rotation), Effort::QUICK);
        let opt = objective.cost(1000.0, 1000.0);
        prop_assert_eq!(bounds.lower(), opt);
        prop_assert!(bounds.upper() <= 1.1 * opt, "{}", bounds.upper() / opt);
    }
}
