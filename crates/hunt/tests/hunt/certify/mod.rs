//! The checker against known values and brute force, and the search against the checker.

mod adversaries;
mod brute_force;

use boxwise_core::{Objective, Piece, Rotation};
use boxwise_hunt::{BoundSearch, Certificate, Certifier, MOST_PIECES, Rules, Shapes, certify};
use boxwise_opt::Packing;
use boxwise_streams::Random;
use brute_force::Size;

const FIXED: Rules = Rules::new(Objective::Perimeter, Rotation::Forbidden);
const TURNING: Rules = Rules::new(Objective::Perimeter, Rotation::Allowed);
const SQUARE: Rules = Rules::new(Objective::Square, Rotation::Allowed);

fn pieces(text: &str) -> Vec<Piece> {
    let piece = |word: &str| {
        let (width, height) = word.split_once('x')?;
        Piece::new(width.parse().ok()?, height.parse().ok()?).ok()
    };
    text.split_whitespace()
        .map(|word| piece(word).expect("a size"))
        .collect()
}

fn certified(sizes: &[Size], rules: Rules) -> Certificate {
    let piece = |&[width, height]: &Size| Piece::clamped(width as f64, height as f64);
    certify(&sizes.iter().map(piece).collect::<Vec<_>>(), rules).expect("short sides")
}

fn all_rules() -> impl Iterator<Item = Rules> {
    let both =
        |objective| [Rotation::Forbidden, Rotation::Allowed].map(|r| Rules::new(objective, r));
    Objective::ALL.into_iter().flat_map(both)
}

fn random_sizes(random: &mut Random, count: usize, longest: usize) -> Vec<Size> {
    (0..count)
        .map(|_| [(); 2].map(|()| random.between(1, longest) as i64))
        .collect()
}

#[test]
fn known_streams_force_their_known_ratios() {
    for (rules, stream, forced) in [
        (FIXED, "1x1 1x1", "4/3"),
        (FIXED, "20x23 20x23 11x42 9x44", "15/11"),
        (FIXED, "20x23 19x23 11x46 6x45 8x46 5x45", "85/62"),
        (TURNING, "1x1 1x1 1x1 1x1", "5/4"),
        (TURNING, "32x15 32x15 64x16 64x16 93x16 98x16", "79/62"),
        (SQUARE, "1x1 1x1 1x1 1x1 2x2", "16/9"),
        (FIXED, "3.2x7", "1/1"),
        (FIXED, "", "1/1"),
    ] {
        let certificate = certify(&pieces(stream), rules).unwrap();
        assert_eq!(certificate.forced.to_string(), forced, "{stream}");
        assert_eq!(certificate.checked, pieces(stream).len());
    }
}

#[test]
fn decimals_are_read_exactly_at_any_scale() {
    for (stream, first_box) in [
        ("0.2x0.23 0.2x0.23 0.11x0.42 0.09x0.44", 0.4),
        ("64x73.6 64x73.6 35.2x134.4 28.8x140.8", 128.0),
        ("2e11x2.3e11 2e11x2.3e11 1.1e11x4.2e11 9e10x4.4e11", 4e11),
    ] {
        let certificate = certify(&pieces(stream), FIXED).unwrap();
        assert_eq!(certificate.forced.terms(), (15, 11), "{stream}");
        assert_eq!(certificate.endings[0].width, first_box);
    }
    assert_eq!(
        certify(&pieces("1x1 1x1 2x1e-9"), FIXED)
            .unwrap()
            .forced
            .terms(),
        (4, 3)
    );
    assert!(certify(&pieces("1e12x1 1.2345678901234567e-9x1"), FIXED).is_err());
    assert!(certify(&pieces("5x1 1e-9x1"), SQUARE).is_err());
}

#[test]
fn it_equals_a_trial_of_every_relation_of_every_pair() {
    let mut random = Random::new(1);
    for rules in all_rules() {
        for count in [2, 3, 3, 3, 3, 3, 3, 4] {
            let sizes = random_sizes(&mut random, count, 12);
            let expected = brute_force::forced(&sizes, rules, brute_force::by_relations);
            assert_eq!(
                certified(&sizes, rules).forced.value(),
                expected,
                "{sizes:?} {rules:?}"
            );
        }
    }
}

#[test]
fn no_real_packing_does_better_than_is_certified() {
    let (mut random, mut tight) = (Random::new(2), 0);
    for rules in all_rules() {
        let last = if rules.rotation.is_allowed() {
            (3, 3)
        } else {
            (4, 2)
        };
        for (count, longest) in [(2, 9), (3, 4), (3, 4), (3, 3), last] {
            let sizes = random_sizes(&mut random, count, longest);
            let reached = brute_force::forced(&sizes, rules, brute_force::by_positions);
            let forced = certified(&sizes, rules).forced.value();
            assert!(
                forced <= reached,
                "{sizes:?} {rules:?}: {forced} > {reached}"
            );
            tight += usize::from(forced == reached);
        }
    }
    assert!(
        tight >= 28,
        "the bound was reached only {tight} times in 30"
    );
}

#[test]
fn the_endings_are_real_packings_and_beat_every_reply() {
    let mut random = Random::new(3);
    for rules in all_rules() {
        let sizes = random_sizes(&mut random, 4, 9);
        let certificate = certified(&sizes, rules);
        let stream = sizes
            .iter()
            .map(|size| Piece::clamped(size[0] as f64, size[1] as f64));
        let stream: Vec<_> = stream.collect();
        for ending in &certificate.endings {
            let prefix = &stream[..ending.placements.len()];
            let packing =
                Packing::check(prefix, ending.placements.clone(), rules.rotation).unwrap();
            let bounds = packing.bounds();
            assert_eq!(
                (bounds.width(), bounds.height()),
                (ending.width, ending.height)
            );
        }
        for extents in brute_force::by_relations(&sizes) {
            let ratios = certificate.endings.iter().map(|ending| {
                let offline = [ending.width as i64, ending.height as i64];
                brute_force::ratio(rules, extents[ending.placements.len() - 1], offline)
            });
            assert!(ratios.fold(1.0, f64::max) >= certificate.forced.value());
        }
    }
}

#[test]
fn a_long_stream_that_is_stopped_keeps_what_its_prefix_forces() {
    let mut stream = pieces("20x23 20x23 11x42 9x44");
    stream.extend((1..500).map(|side| Piece::clamped(side.into(), 17.0)));
    let certificate = Certifier::new(&stream, FIXED)
        .unwrap()
        .run(|so_far| so_far.branches > 20_000);
    assert!((5..MOST_PIECES).contains(&certificate.checked));
    let prefix = certify(&stream[..certificate.checked], FIXED).unwrap();
    assert_eq!(certificate.forced, prefix.forced);
    assert!(certificate.forced.value() >= 15.0 / 11.0);
}

#[test]
fn the_search_passes_the_paper_from_a_cold_start_and_its_claims_are_certified() {
    for (rules, rounds, to_pass) in [(FIXED, 2, 1.35), (TURNING, 2, 1.25)] {
        let mut search = BoundSearch::new(rules, Shapes::Any, 5, 7);
        while search.rounds() < rounds {
            search.play_round(&|| false);
        }
        let best = search.best();
        assert!(
            best.forced().value() > to_pass && best.pieces().len() <= 5,
            "{best:?}"
        );
        assert!(certify(&best.pieces(), rules).unwrap().forced >= best.forced());
    }
}

#[test]
fn a_search_builds_on_a_stream_that_it_is_given() {
    let start = pieces("2x2.3 2x2.3 1.1x4.2 0.9x4.4");
    let search = BoundSearch::new(FIXED, Shapes::Any, 6, 1)
        .starting_from(&start)
        .unwrap();
    assert_eq!(search.best().forced().terms(), (15, 11));
    assert_eq!(search.best().pieces(), pieces("20x23 20x23 11x42 9x44"));
}

#[test]
fn a_search_repeats_on_any_number_of_cores_and_keeps_to_squares() {
    let search = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        let mut search = BoundSearch::new(SQUARE, Shapes::Squares, 3, 1);
        pool.install(|| search.play_round(&|| false));
        search.best().clone()
    };
    let best = search(1);
    assert_eq!(search(3), best);
    assert!(
        best.pieces()
            .iter()
            .all(|piece| piece.width() == piece.height())
    );
}
