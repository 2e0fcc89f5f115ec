//! The fast searches against passes over all points.

use super::chain::Chain;
use super::geometry::{edges, length, minus, thickness, turn};
use super::{Angles, Point, Polygon, Pose, crossing, outline};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A point in each of so many directions, at these distances from a centre.
fn around(radii: &[f64], stretch: f64, centre: f64) -> Vec<Point> {
    let point = |(step, radius): (usize, &f64)| {
        let [x, y] = Pose::by(360.0 * step as f64 / radii.len() as f64).apply([*radius, 0.0]);
        [centre + stretch * x, centre + y]
    };
    radii.iter().enumerate().map(point).collect()
}

fn longest_of_all_pairs(hull: &[Point]) -> Point {
    let square = |[x, y]: Point| x * x + y * y;
    let from = |i: usize| hull[i + 1..].iter().map(move |&to| minus(to, hull[i]));
    let longer = |best, next| {
        if square(next) > square(best) {
            next
        } else {
            best
        }
    };
    (0..hull.len()).flat_map(from).fold([0.0; 2], longer)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_chain_gives_the_very_numbers_of_a_full_pass(
        noise in prop::collection::vec(0.0..1.0, 3..150),
        roughness in prop::sample::select(vec![0.0, 1e-14, 1e-4, 0.5]),
        stretch in prop::sample::select(vec![1.0, 1.0, 0.3, 1e6]),
        centre in prop::sample::select(vec![0.0, 1e7]),
    ) {
        let radii: Vec<f64> = noise.iter().map(|share| 10.0 + roughness * share).collect();
        let polygon = Polygon::new(around(&radii, stretch, centre), Angles::Any).unwrap();
        let hull = polygon.hull();
        let chain = Chain::new(hull);
        prop_assert_eq!(chain.diameter(), longest_of_all_pairs(hull));

        let mut least = f64::INFINITY;
        for (a, b) in edges(hull) {
            let farthest = hull.iter().map(|&c| turn(a, b, c)).fold(0.0, f64::max);
            least = least.min(farthest / length(minus(b, a)));
            let pose = Pose::levelling(minus(b, a));
            prop_assert_eq!(outline::sides(&polygon, &chain, pose), outline::measure(&polygon, pose).1);
        }
        prop_assert_eq!(thickness(hull, &chain), least);
    }

    #[test]
    fn the_sweep_finds_what_comparing_pairs_finds(
        radii in prop::collection::vec(15.0..40.0, 8..60),
        exchanges in prop::collection::vec((0..60_usize, 1..4_usize), 0..3),
        is_whole: bool,
    ) {
        let mut ring = around(&radii, 1.0, 0.0);
        for (index, distance) in exchanges {
            ring.swap(index % radii.len(), (index + distance) % radii.len());
        }
        if is_whole {
            // Coarse points are often on each other's edges.
            ring = ring.iter().map(|point| point.map(|part| (part / 4.0).round())).collect();
            ring.dedup();
        }
        let is_cleared = crossing::sweep(&ring).is_some();
        let is_simple = crossing::compare_pairs(&ring).is_none();
        prop_assert!(is_cleared == is_simple || (is_whole && is_simple));
    }
}
