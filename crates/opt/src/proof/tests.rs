//! The proofs alone, from a poor packing. A good one would hide a bound that rises too far.

use super::model::Model;
use super::sweep::{Halt, Mode, Sweep};
use super::{Prover, raise_by_stacking};
use crate::budget::Budget;
use crate::progress::Progress;
use crate::support::{at_most, brute_force, rules, seeded, streams, tiling};
use crate::{Packing, Problem};
use boxwise_core::{Objective, Piece, Placement, Rotation, exact::add_up};
use proptest::prelude::*;

fn from_a_diagonal(problem: Problem) -> Progress {
    let placements = problem
        .pieces
        .iter()
        .scan(Placement::at(0.0, 0.0), |next, piece| {
            let after = Placement::at(
                add_up(next.x, piece.width()),
                add_up(next.y, piece.height()),
            );
            Some(std::mem::replace(next, after))
        });
    let packing = Packing::check(problem.pieces, placements.collect(), problem.rotation).unwrap();
    Progress::new(
        problem,
        Budget::new(u64::MAX, None, None),
        packing,
        0.0,
        Box::new(|_| ()),
    )
}

fn pieces(sizes: &[(f64, f64)]) -> Vec<Piece> {
    sizes
        .iter()
        .map(|&(width, height)| Piece::clamped(width, height))
        .collect()
}

fn stacking_bound(sizes: &[(f64, f64)], objective: Objective) -> f64 {
    let pieces = pieces(sizes);
    let mut progress = from_a_diagonal(Problem::new(&pieces, objective, Rotation::Forbidden));
    let _ = raise_by_stacking(&mut progress);
    progress.bounds.lower()
}

fn assert_proves_the_optimum(pieces: &[Piece], objective: Objective, rotation: Rotation) {
    let mut progress = from_a_diagonal(Problem::new(pieces, objective, rotation));
    let _ = Prover::default().advance(&mut progress);
    let bounds = progress.bounds;
    let opt = brute_force(pieces, objective, rotation);
    assert!(
        bounds.is_optimal(),
        "{} to {}",
        bounds.lower(),
        bounds.upper()
    );
    assert!(
        at_most(bounds.upper(), opt) && at_most(opt, bounds.upper()),
        "{} is not {opt}",
        bounds.upper()
    );
}

#[test]
fn stacking_sees_what_the_area_does_not() {
    assert_eq!(stacking_bound(&[(3.0, 3.0); 10], Objective::Square), 144.0);
    assert_eq!(
        stacking_bound(&[(3.0, 3.0); 10], Objective::Perimeter),
        42.0
    );
    let side = stacking_bound(&[(2f64.sqrt(), 1.1), (3f64.sqrt(), 1.3)], Objective::Square).sqrt();
    assert!((side - 2.4).abs() < 1e-12, "{side}");
}

#[test]
fn a_schedule_without_a_layout_is_no_packing() {
    let pieces = pieces(&[
        (2.0, 3.0),
        (3.0, 1.0),
        (1.0, 2.0),
        (3.0, 2.0),
        (2.0, 4.0),
        (4.0, 1.0),
        (2.0, 3.0),
    ]);
    let problem = Problem::new(&pieces, Objective::Square, Rotation::Forbidden);
    let model = Model::new(&problem, problem.frame(false), Some(1.0));
    let target = model.target(Objective::Square, 37.0);
    let search = |mode| {
        Sweep::run(
            &model.parts,
            target,
            (6, 6),
            mode,
            &mut Budget::new(u64::MAX, None, None),
        )
    };
    assert!(matches!(search(Mode::Schedule), Err(Halt::Scheduled)));
    assert!(matches!(search(Mode::Tight), Ok(Some((6, 6)))));

    let mut progress = from_a_diagonal(problem);
    let _ = Prover::default().advance(&mut progress);
    assert_eq!(
        (progress.bounds.lower(), progress.bounds.upper()),
        (49.0, 49.0)
    );
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn stacking_stays_below_the_brute_force(
        pieces in streams(1..=5),
        (objective, rotation) in rules(),
    ) {
        let mut progress = from_a_diagonal(Problem::new(&pieces, objective, rotation));
        let _ = raise_by_stacking(&mut progress);
        prop_assert!(at_most(progress.bounds.lower(), brute_force(&pieces, objective, rotation)));
    }

    #[test]
    fn the_prover_agrees_with_the_brute_force(
        pieces in streams(2..=5),
        (objective, rotation) in rules(),
    ) {
        assert_proves_the_optimum(&pieces, objective, rotation);
    }

    #[test]
    fn the_complete_sweep_turns_at_the_optimum(
        pieces in streams(2..=5),
        (objective, rotation) in rules(),
    ) {
        let problem = Problem::new(&pieces, objective, rotation);
        let model = Model::new(&problem, problem.frame(false), None);
        let search = |cost: f64| {
            let target = model.target(objective, cost);
            let mut budget = Budget::new(u64::MAX, None, None);
            Sweep::run(&model.parts, target, (1, target.beside(1)), Mode::Complete, &mut budget)
        };
        let opt = brute_force(&pieces, objective, rotation);
        prop_assert!(matches!(search(opt * (1.0 + 1e-13)), Err(Halt::Packed(_))));
        prop_assert!(matches!(search(opt), Ok(None)));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_prover_finds_a_tiling(
        shares in prop::collection::vec(0.2..0.8, 7..12),
        (objective, rotation) in rules(),
    ) {
        let pieces = tiling(60.0, &shares);
        let mut progress = from_a_diagonal(Problem::new(&pieces, objective, rotation));
        let _ = Prover::default().advance(&mut progress);
        assert_eq!(progress.bounds.upper(), objective.cost(60.0, 60.0));
    }

    /// Shorter streams seldom meet a dead end twice.
    #[test]
    fn the_prover_agrees_on_six_pieces(pieces in streams(6..=6), (objective, rotation) in rules()) {
        assert_proves_the_optimum(&pieces, objective, rotation);
    }
}
