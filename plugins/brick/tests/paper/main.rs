//! The bricks against the paper: hand-worked cases, a literal implementation, and the theorems.

mod naive;
mod reasons;

use boxwise_brick::{Bricks, Variant};
use boxwise_core::{Objective, PackError, Packer, Piece, Rect, Rotation, ShapeKind};
use boxwise_engine::Referee;
use boxwise_streams::{Generator, Random};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::f64::consts::SQRT_2;

const VARIANTS: [Variant; 3] = [Variant::Translation, Variant::Rotation, Variant::Modified];

type Pair = (f64, f64);

/// Each step is a size, and the corner that it should get.
fn assert_corners(variant: Variant, steps: &[(Pair, Pair)]) {
    let mut bricks = Bricks::new(variant);
    for &((width, height), (x, y)) in steps {
        let placed = bricks
            .place(Piece::clamped(width, height))
            .expect("a placement");
        assert!(
            placed.x == x && (placed.y - y).abs() < 1e-9,
            "{width}x{height} went to {placed}, not ({x}, {y})"
        );
    }
}

#[test]
fn unit_squares_take_bricks_in_the_papers_order() {
    let corners = [
        (1.0, 0.0),
        (0.0, SQRT_2),
        (1.0, SQRT_2),
        (2.0, 0.0),
        (3.0, 0.0),
        (2.0, SQRT_2),
    ];
    assert_corners(
        Variant::Translation,
        &corners.map(|corner| ((1.0, 1.0), corner)),
    );
}

#[test]
fn a_thin_piece_goes_back_to_a_brick_that_looks_full() {
    let base = SQRT_2 / 2.0;
    let steps = [
        ((1.0, 0.625), (0.0, base)),
        ((1.0, 0.25), (1.0, 0.0)),
        ((1.0, 0.0625), (0.0, base + 0.625)),
    ];
    assert_corners(Variant::Translation, &steps);
}

#[test]
fn the_modified_variant_starts_at_the_origin_and_has_no_smaller_fundamental_bricks() {
    let steps = [
        ((1.0, 1.0), (0.0, 0.0)),
        ((0.1, 0.1), (1.0, 0.0)),
        ((1.0, 1.0), (0.0, SQRT_2)),
    ];
    assert_corners(Variant::Modified, &steps);
}

#[test]
fn suitability_changes_exactly_at_root_two() {
    assert_corners(
        Variant::Translation,
        &[((1.0, SQRT_2.next_down()), (1.0, 0.0))],
    );
    assert_corners(Variant::Translation, &[((1.0, SQRT_2), (2.0, 0.0))]);
}

#[test]
fn a_speck_far_from_the_origin_is_refused_rather_than_overlapped() {
    let mut bricks = Bricks::new(Variant::Modified);
    let mut referee = Referee::new(Rotation::Forbidden);
    let refusal = [1e12].into_iter().chain([1e-9; 9]).find_map(|side| {
        let piece = Piece::clamped(side, side);
        bricks
            .place(piece)
            .map(|placed| referee.accept(piece, placed).expect("a valid placement"))
            .err()
    });
    assert_eq!(refusal, Some(PackError::Precision));
}

#[test]
fn the_extreme_sides_have_bricks() {
    for (width, height) in [(1e-9, 1e-9), (1e12, 1e12), (1e-9, 1e12), (1e12, 1e-9)] {
        let mut bricks = Bricks::new(Variant::Translation);
        let piece = Piece::clamped(width, height);
        let packing: Vec<_> = (0..50)
            .map(|_| (piece, bricks.place(piece).expect("a placement")))
            .collect();
        assert!(Referee::check_all(packing, Rotation::Forbidden).is_ok());
    }
}

/// Sides from 2^-5 to 2^6, in sixty-fourths so that sums are exact in both implementations.
fn mixed_stream(seed: u64, count: usize) -> Vec<Piece> {
    let mut random = Random::new(seed);
    let mut side = || (random.log_uniform(-5, 6) * 64.0).round() / 64.0;
    (0..count).map(|_| Piece::clamped(side(), side())).collect()
}

/// The used bricks that are stacked less than half way, by their sizes.
fn sparse_bricks(bricks: &Bricks, placed: &[Rect]) -> Vec<(f64, f64)> {
    let used = bricks
        .overlay()
        .into_iter()
        .filter(|shape| shape.kind == ShapeKind::Cell)
        .map(|shape| shape.rect);
    let is_sparse = |brick: &Rect| {
        let along = |rect: &Rect| {
            if brick.width > brick.height {
                rect.height
            } else {
                rect.width
            }
        };
        placed
            .iter()
            .filter(|rect| rect.overlaps(brick))
            .map(along)
            .sum::<f64>()
            < 0.499_999 * along(brick)
    };
    used.filter(is_sparse)
        .map(|brick| (brick.width, brick.height))
        .collect()
}

fn assert_below_on_every_prefix(pieces: &[Piece], objective: Objective, limit: f64) {
    for (variant, rotation) in [
        (Variant::Translation, Rotation::Forbidden),
        (Variant::Rotation, Rotation::Allowed),
    ] {
        let (mut bricks, mut referee) = (Bricks::new(variant), Referee::new(rotation));
        for &piece in pieces {
            referee
                .accept(piece, bricks.place(piece).expect("a placement"))
                .expect("no overlap");
            let tally = referee.tally();
            let bound = match objective {
                Objective::Square => tally.demand().area(),
                _ => tally.demand().lower_bound(objective, rotation),
            };
            assert!(
                tally.cost(objective) / bound < limit,
                "{variant:?} reached {}",
                tally.cost(objective) / bound
            );
        }
    }
}

/// The paper's case 3.2.1.2.2.2 claims a box of 1/2 by 5/8 sqrt 2 whenever B_1 is the last 1-brick
/// in use and there are empty bricks of levels 1 to 4. See docs/algorithms.md.
#[test]
fn a_box_in_the_papers_proof_is_too_small_but_the_theorem_holds() {
    let (thin, over) = (1e-7, |side: f64| side * (1.0 + 1e-6));
    let pieces = [
        (thin, over(SQRT_2 / 4.0)),
        (over(1.0 / 4.0), thin),
        (over(1.0 / 8.0), thin),
        (thin, over(SQRT_2 / 16.0)),
        (over(1.0 / 16.0), thin),
        (thin, over(SQRT_2 / 32.0)),
        (over(1.0 / 32.0), over(SQRT_2 / 64.0)),
        (over(1.0 / 32.0), over(SQRT_2 / 64.0)),
        (thin, SQRT_2 / 4.0 / over(1.0)),
    ]
    .map(|(width, height)| Piece::clamped(width, height));
    let mut bricks = Bricks::new(Variant::Translation);
    let placed = pieces.map(|piece| bricks.place(piece).expect("a placement").rect(piece));

    let overlay = bricks.overlay();
    let has = |meaning: &str, k: i32| {
        let area = SQRT_2 / f64::from(2 << k);
        let mut shapes = overlay.iter().filter(|shape| shape.meaning == meaning);
        shapes.any(|shape| (shape.rect.width * shape.rect.height - area).abs() < 1e-9)
    };
    assert!(has("sparse brick", 1) && (1..=4).all(|k| has("empty brick", k)));
    assert_eq!((placed[0].x, placed[0].y), (0.5, 0.0));

    let top = placed.iter().map(|rect| rect.top()).fold(0.0, f64::max);
    assert!((top - 0.75 * SQRT_2).abs() < 1e-5, "{top}");
    assert_below_on_every_prefix(&pieces, Objective::Perimeter, 4.0);
}

#[test]
fn perimeter_stays_below_four_on_every_generator() {
    for generator in Generator::ALL {
        assert_below_on_every_prefix(
            &generator.start(3000, 5).collect::<Vec<_>>(),
            Objective::Perimeter,
            4.0,
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64, rng_seed: RngSeed::Fixed(2), ..Default::default()
    })]

    #[test]
    fn placements_equal_those_of_the_literal_algorithm(seed: u64, count in 1..120usize) {
        for variant in VARIANTS {
            let (mut fast, mut literal) = (Bricks::new(variant), naive::Bricks::new(variant));
            for piece in mixed_stream(seed, count) {
                let (placed, (x, y)) = (fast.place(piece).unwrap(), literal.place(piece));
                let distance = (placed.x - x).abs() + (placed.y - y).abs();
                prop_assert!(distance < 1e-7, "{placed} against ({x}, {y})");
            }
        }
    }

    #[test]
    fn each_size_has_at_most_one_sparse_brick(seed: u64) {
        for variant in VARIANTS {
            let (mut bricks, mut placed) = (Bricks::new(variant), Vec::new());
            for piece in mixed_stream(seed, 50) {
                placed.push(bricks.place(piece).unwrap().rect(piece));
                // Bricks come level by level, so two of one size are neighbours in the list.
                let sparse = sparse_bricks(&bricks, &placed);
                prop_assert!(sparse.windows(2).all(|pair| pair[0] != pair[1]), "{sparse:?}");
            }
        }
    }

    #[test]
    fn perimeter_stays_below_four_times_the_bound(seed: u64, spread in 1..12i32) {
        let mut random = Random::new(seed);
        let mut side = || random.log_uniform(-spread, spread);
        let pieces: Vec<_> = (0..300).map(|_| Piece::clamped(side(), side())).collect();
        assert_below_on_every_prefix(&pieces, Objective::Perimeter, 4.0);
    }

    #[test]
    fn the_bounding_square_stays_below_six_times_the_area_of_squares(seed: u64, spread in 1..6) {
        let mut random = Random::new(seed);
        let sides = (0..300).map(|_| random.log_uniform(0, spread));
        let pieces: Vec<_> = sides.map(|side| Piece::clamped(side, side)).collect();
        assert_below_on_every_prefix(&pieces, Objective::Square, 6.0);
    }
}

#[test]
fn all_three_conform() {
    for name in ["brick-trans", "brick-rot", "brick-modified"] {
        boxwise_conformance::check(name);
    }
}
