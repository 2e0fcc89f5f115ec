//! The steps of the proof in `docs/proofs/earlier`, and streams that show how little it gives away.

use boxwise_core::exact::pow2;
use boxwise_core::{
    Objective, Packer, Piece, Placement, Ratio, Request, Rotation, ShapeKind, registry,
};
use boxwise_dynamic_shelf::{Direction, DynamicShelf, Rule, Stack};
use boxwise_engine::Referee;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const NAMES: [&str; 2] = ["dynshelf-trans", "dynshelf-rot"];
const R: f64 = Rule::CLASS_STEP;
const K_SQUARED: f64 = R * R * (R + 1.0) / (R - 1.0);

/// The greatest ratio to the lower bound over all prefixes, as a share of the declared ratio.
fn share_of_guarantee(name: &str, stream: &[Piece]) -> f64 {
    let algorithm = registry::find_version(name, "1").unwrap();
    let Ratio::Below(declared) = algorithm.guarantees[0].ratio else {
        panic!("{name} should declare a constant")
    };
    let mut packer = algorithm.start(&[]).unwrap();
    let mut referee = Referee::new(algorithm.rotation);
    let ratios = stream.iter().map(|&piece| {
        referee.accept(piece, packer.place(piece).unwrap()).unwrap();
        let tally = referee.tally();
        tally.ratio_to_bound(Objective::Perimeter, algorithm.rotation)
    });
    ratios.fold(0.0, f64::max) / declared
}

#[test]
fn the_constants_add_up_to_less_than_the_ratios() {
    let root = |rule: Rule, shapes: f64| (rule.rho() * rule.rho() + K_SQUARED * shapes).sqrt();
    let (rule, mu) = (Rule::of(Rotation::Forbidden), Rule::ROW_ASPECT);
    assert!(root(rule, mu + 1.0 / mu) + rule.tau < 2.0 * rule.ratio - 0.004);
    assert!(root(rule, 1.0 / mu) + 2.0 * rule.tau < 2.0 * rule.ratio - 0.004);
    let rule = Rule::of(Rotation::Allowed);
    assert!(root(rule, 1.0) + rule.tau < 2.0 * rule.ratio - 0.004);
}

/// A stream of area about 1 that makes every inequality of the proof nearly an equation.
///
/// `stacks` has, for each stack, its pieces' least length over thickness, and whether it holds
/// columns. The shelves of the last one are filled to their full length.
fn hostile(rule: Rule, stacks: &[(f64, bool)]) -> Vec<Piece> {
    const CLASSES: i32 = 30;
    const HAIR: f64 = 1.000_001;
    let piece = |length, thickness, stands| Piece::clamped(length, thickness).turned_if(stands);
    let area = |stream: &[Piece]| stream.iter().map(|piece| piece.area()).sum::<f64>();
    // Cauchy-Schwarz is tight when each term's area goes with the square of its factor.
    let open_weight: f64 = stacks.iter().map(|(mu, _)| K_SQUARED / mu).sum();
    let weight = rule.rho() * rule.rho() + open_weight;
    let thickest = |mu: f64| (K_SQUARED / weight * (1.0 - 1.0 / (R * R))).sqrt() / mu;
    let thinnest = |mu: f64| thickest(mu) / R.powi(CLASSES);

    // One speck starts the area, and a smaller one in each stack fixes the classes.
    let mut stream = vec![piece(1e-4, 1e-4, false)];
    for &(mu, stands) in stacks {
        stream.push(piece(HAIR * mu * thinnest(mu), thinnest(mu), stands));
    }
    // Slivers that are only just long enough for shelves of their own.
    while area(&stream) < rule.rho() * rule.rho() / weight {
        let length = 1.006 * rule.shelf_length(area(&stream)) / (1.0 + R);
        stream.push(piece(length, length / 50.0, false));
    }
    // In each class, one piece that is only just too thick for the class before.
    for class in 1..=CLASSES {
        for &(mu, stands) in stacks {
            let thickness = HAIR * thinnest(mu) * R.powi(class);
            stream.push(piece(HAIR * mu * thickness, thickness, stands));
        }
    }
    let (length, stands) = (rule.shelf_length(area(&stream)), stacks[stacks.len() - 1].1);
    stream.extend([piece(length / 4.001, 1e-8, stands); 4]);
    stream
}

#[test]
fn hostile_streams_come_within_one_percent_of_each_ratio() {
    let mu = Rule::ROW_ASPECT;
    let streams = [
        hostile(
            Rule::of(Rotation::Forbidden),
            &[(mu, false), (1.0 / mu, true)],
        ),
        hostile(Rule::of(Rotation::Allowed), &[(1.0, false)]),
    ];
    for (name, stream) in NAMES.into_iter().zip(streams) {
        let share = share_of_guarantee(name, &stream);
        println!("{name}: {share} of its ratio on {} pieces", stream.len());
        assert!((0.99..1.0).contains(&share), "{name} reaches {share}");
    }
}

#[test]
fn each_kind_of_step_is_explained_and_drawn() {
    let mut packer = DynamicShelf::new(Rotation::Allowed);
    let mut explain = |width, height| {
        let mut request = Request::from(Piece::new(width, height).unwrap());
        request.wants_explanation = true;
        let response = packer.respond(request).unwrap();
        let explanation = response.explanation.unwrap();
        let covered = response.placement.rect(request.piece);
        assert!(explanation.region.unwrap().overlaps(&covered));
        explanation.text
    };
    let lines = [(10.0, 10.0), (7.0, 1.0), (7.0, 1.0), (7.0, 1.0)].map(|(w, h)| explain(w, h));
    let expected = [
        "It is at least 7.2 long, so it gets a row of its own.",
        "No row is open for its thickness, so it starts one, 1 thick.",
        "It joins the open row that is 1 thick.",
        "It would make its row longer than 19.8, so it starts a new one.",
    ];
    assert_eq!(lines, expected);
    let overlay = packer.overlay();
    let meanings = overlay.iter().map(|shape| shape.meaning);
    assert!(meanings.eq([
        "long piece's shelf",
        "closed shelf",
        "open shelf",
        "shelf length"
    ]));
    assert_eq!(overlay[3].kind, ShapeKind::Limit);
}

#[test]
fn a_piece_with_a_grain_stays_upright() {
    let mut packer = DynamicShelf::new(Rotation::Allowed);
    let mut request = Request::from(Piece::new(1.0, 3.2).unwrap());
    assert!(packer.respond(request).unwrap().placement.rotated);
    request.has_grain = true;
    let placement = packer.respond(request).unwrap().placement;
    assert_eq!(placement, Placement::at(0.0, 1.0));
}

fn uneven_pieces() -> impl Strategy<Value = Vec<Piece>> {
    (1..12).prop_flat_map(|octaves| {
        let side = (1.0..2.0, 0..octaves).prop_map(|(digits, octave)| digits * pow2(octave));
        let piece = (side.clone(), side).prop_map(|(width, height)| Piece::clamped(width, height));
        prop::collection::vec(piece, 1..200)
    })
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_prefix_is_valid_and_within_the_ratio(stream in uneven_pieces()) {
        for name in NAMES {
            prop_assert!(share_of_guarantee(name, &stream) < 1.0);
        }
    }

    #[test]
    fn both_lemmas_hold_on_every_prefix(stream in uneven_pieces()) {
        let (rule, mut stack) = (Rule::of(Rotation::Allowed), Stack::new(Direction::Right));
        let (mut area, mut width) = (0.0, 0.0_f64);
        for piece in stream {
            area += piece.area();
            let shelved = stack.put(piece.upright(), rule.shelf_length(area), [width, 0.0]);
            width = width.max(shelved.shelf.next_corner()[0]);
            let open_area: f64 = stack.open_shelves().map(|shelf| shelf.area()).sum();
            let open: f64 = stack.open_shelves().map(|shelf| shelf.thickness()).sum();
            prop_assert!(width - open <= rule.rho() * (area - open_area).sqrt());
            prop_assert!(open * open <= K_SQUARED * open_area);
        }
    }
}
