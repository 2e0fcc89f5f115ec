use crate::{NAMES, generated, is_negative, pack, pieces, rising_and_falling};
use boxwise_core::{Objective, Piece, Rotation};
use boxwise_streams::{Generator, Random};

#[test]
fn ordinary_streams_pack_densely_in_a_squarish_box() {
    let floors = [
        ("uniform", 10_000, 0.955),
        ("uniform", 100, 0.83),
        ("uniform", 100_000, 0.955),
        ("log-uniform", 10_000, 0.93),
        ("squares", 2_000, 0.92),
        ("text", 10_000, 0.93),
        ("text", 100_000, 0.93),
        ("growing", 10_000, 0.89),
        ("shrinking", 10_000, 0.93),
    ];
    for name in NAMES {
        for (generator, count, floor) in floors {
            let (_, tally) = pack(name, &[], &generated(generator, count, 1));
            let ratio = tally.ratio_to_bound(Objective::Perimeter, Rotation::Forbidden);
            assert!(
                tally.density() > floor,
                "{name} reaches {} on {count} {generator}",
                tally.density()
            );
            assert!(
                ratio * ratio * floor < 1.02,
                "{name} has ratio {ratio} on {count} {generator}"
            );
        }
    }
}

#[test]
fn one_side_may_rise_as_the_other_falls() {
    for name in NAMES {
        let (placements, tally) = pack(name, &[], &rising_and_falling(9000));
        assert!(tally.density() > 0.88, "{name}: {}", tally.density());
        assert!(!placements.iter().any(is_negative));
    }
}

#[test]
fn no_order_by_a_side_or_by_area_makes_the_packing_collapse() {
    for (name, generator) in NAMES.into_iter().cycle().zip(Generator::ALL) {
        let mut stream = generated(generator.name, 3000, 1);
        for key in [Piece::width, Piece::height, Piece::area] {
            for sign in [1.0, -1.0] {
                stream.sort_by(|&a, &b| (sign * key(a)).total_cmp(&(sign * key(b))));
                let density = pack(name, &[], &stream).1.density();
                assert!(density > 0.65, "{name} on {}: {density}", generator.name);
            }
        }
    }
}

#[test]
fn ever_longer_slivers_fill_more_than_a_triangle() {
    for (name, stands) in NAMES.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let sliver = |length: u32| Piece::clamped(length.into(), 1.0).turned_if(stands);
        let stream: Vec<_> = (1..=2000).map(sliver).collect();
        // The density swings as the box doubles its length, so the ends span such a swing.
        let densities =
            [1000, 1250, 1600, 2000].map(|end| pack(name, &[], &stream[..end]).1.density());
        // With rotation, the cap allows a box that is hardly longer than one piece.
        let least = if name == "snug-rot" { 0.5 } else { 0.62 };
        assert!(
            densities.iter().sum::<f64>() > 4.0 * least,
            "{name}: {densities:?}"
        );
    }
}

#[test]
fn planks_sorted_by_length_are_laid_in_rows() {
    for (name, stands) in NAMES.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let mut random = Random::new(1);
        let mut plank = |length: u32| {
            Piece::clamped(length.into(), random.between(4, 24) as f64 / 2.0).turned_if(stands)
        };
        let stream: Vec<_> = (1..=3000).map(&mut plank).collect();
        for end in [500, 1200, 3000] {
            let (placements, tally) = pack(name, &[], &stream[..end]);
            assert!(tally.density() > 0.7, "{name}: {}", tally.density());
            assert!(!placements.iter().any(is_negative));
        }
    }
}

#[test]
fn slivers_that_may_turn_lie_side_by_side() {
    for (short, long) in [(1e3, 1e6), (10.0, 50.0), (32.5, 4000.0)] {
        for second in [(1.0, long), (long, 1.0)] {
            let (_, tally) = pack("snug-rot", &[], &pieces(&[(1.0, short), second]));
            assert!(tally.cost(Objective::Area) <= 2.0 * long, "{second:?}");
        }
    }
}

#[test]
fn turning_is_no_worse_on_equal_pieces_and_better_on_short_lists() {
    let area = |name, stream: &[Piece]| pack(name, &[], stream).1.cost(Objective::Area);
    assert_eq!(area("snug-rot", &pieces(&[(30.0, 20.0); 6])), 3600.0);
    let mut gain = 0.0;
    for (seed, count) in (0..300).zip((2..14).cycle()) {
        let list = generated("uniform", count, seed);
        let equal = vec![list[0]; count];
        assert!(area("snug-rot", &equal) <= area("snug-trans", &equal));
        gain += (area("snug-trans", &list) / area("snug-rot", &list)).ln();
    }
    assert!(gain > 0.0);
}

#[test]
fn short_streams_stay_in_the_positive_quadrant() {
    for (seed, generator) in (0..2000).zip(Generator::ALL.iter().cycle()) {
        let (placements, _) = pack("snug-trans", &[], &generated(generator.name, 20, seed));
        assert!(!placements.iter().any(is_negative), "{}", generator.name);
    }
}
