//! Each baseline packs validly, and follows its own rule.

use boxwise_baselines as _;
use boxwise_core::{Piece, Placement, Rotation, Tally, exact::pow2, registry};
use boxwise_engine::Referee;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const NAMES: [&str; 4] = ["shelf", "skyline", "guillotine", "maxrects"];

#[cfg(test)]
fn pack(name: &str, sizes: &[(f64, f64)]) -> (Vec<Placement>, Tally) {
    let mut packer = registry::find(name).unwrap().start(&[]).unwrap();
    let pieces = sizes
        .iter()
        .map(|&(width, height)| Piece::new(width, height).unwrap());
    let placements: Vec<_> = pieces
        .clone()
        .map(|piece| packer.place(piece).unwrap())
        .collect();
    assert!(!packer.overlay().is_empty());
    let tally =
        Referee::check_all(pieces.zip(placements.iter().copied()), Rotation::Forbidden).unwrap();
    (placements, tally)
}

fn last_place(name: &str, sizes: &[(f64, f64)]) -> Placement {
    pack(name, sizes).0[sizes.len() - 1]
}

#[test]
fn all_conform() {
    NAMES.into_iter().for_each(boxwise_conformance::check);
}

#[test]
fn a_shelf_takes_the_piece_that_it_fits_best() {
    assert_eq!(
        last_place("shelf", &[(20.0, 1.0), (4.0, 3.0), (17.0, 2.0), (2.0, 2.0)]),
        Placement::at(17.0, 4.0)
    );
}

#[test]
fn only_the_skyline_gives_up_space_under_an_overhang() {
    let sizes = [(10.0, 1.0), (4.0, 2.0), (10.0, 1.0), (6.0, 2.0)];
    assert_eq!(last_place("skyline", &sizes), Placement::at(0.0, 4.0));
    for name in ["shelf", "guillotine", "maxrects"] {
        assert_eq!(last_place(name, &sizes), Placement::at(4.0, 1.0), "{name}");
    }
}

#[test]
fn maxrects_uses_space_across_a_guillotine_cut() {
    let sizes = [(10.0, 1.0), (2.0, 4.0), (3.0, 3.0), (8.0, 1.0)];
    assert_eq!(last_place("maxrects", &sizes), Placement::at(2.0, 4.0));
    assert_eq!(last_place("guillotine", &sizes), Placement::at(0.0, 5.0));
}

#[test]
fn equal_squares_fill_a_square() {
    for name in NAMES {
        assert_eq!(
            pack(name, &[(50.0, 50.0); 256]).1.bounds().width(),
            800.0,
            "{name}"
        );
        assert!(pack(name, &[(0.1, 0.1); 1000]).1.density() > 0.9, "{name}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        ..Default::default()
    })]

    #[test]
    fn sides_of_any_magnitude_pack_validly(
        sides in prop::collection::vec(
            (1.0..2.0, -29..39).prop_map(|(digits, scale)| digits * pow2(scale)),
            2..300,
        )
    ) {
        let sizes: Vec<_> = sides.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect();
        for name in NAMES {
            prop_assert_eq!(pack(name, &sizes).1.demand().count(), sizes.len());
        }
    }

    #[test]
    fn whole_sizes_get_whole_positions(sides in prop::collection::vec((1..30, 1..30), 1..200)) {
        let sizes: Vec<_> = sides.into_iter().map(|(w, h)| (f64::from(w), f64::from(h))).collect();
        for name in NAMES {
            let (placements, _) = pack(name, &sizes);
            prop_assert!(placements.iter().all(|at| at.x.fract() == 0.0 && at.y.fract() == 0.0));
        }
    }
}
