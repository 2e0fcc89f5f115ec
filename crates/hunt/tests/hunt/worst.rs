//! The hunt against real packers, and against one with a planted fault.

use boxwise_brick as _;
use boxwise_core::{Algorithm, Objective, PackError, Packer, Piece, Placement, Rotation, register};
use boxwise_engine::{Contender, Run, Spacing};
use boxwise_hunt::{Finding, Hunt, Limits, Proof, Shapes};
use boxwise_opt::{Effort, Packing, Problem, solve};
use boxwise_streams::Generator;

/// One long row, which overlaps after a piece that is wider than `trusted`.
struct Row {
    right: f64,
    trusted: f64,
}

impl Packer for Row {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        let placement = Placement::at(self.right, 0.0);
        self.right = (self.right + piece.width().min(self.trusted)).next_up();
        Ok(placement)
    }
}

fn row(trusted: f64) -> Box<dyn Packer> {
    Box::new(Row {
        right: 0.0,
        trusted,
    })
}

register!(Algorithm::new("row", "1", |_| Ok(row(f64::INFINITY))));
register!(Algorithm::new("faulty-row", "1", |_| Ok(row(90.0))));

fn hunted(name: &str, limits: Limits, rounds: u64) -> Finding {
    let contender = Contender::plugin(name).expect("a plugin");
    let mut hunt = Hunt::new(&contender, Objective::Perimeter, limits, 5).expect("a start");
    assert!(hunt.survey(&|| false));
    while hunt.rounds() < rounds && hunt.play_round(&|| false) {}
    hunt.finish(|| false)
}

fn perimeter(name: &str, pieces: &[Piece]) -> f64 {
    let contender = Contender::plugin(name).expect("a plugin");
    let mut run = Run::start(&contender, Spacing::default()).expect("a start");
    for &piece in pieces {
        run.place(piece).expect("a placement");
    }
    run.tally().cost(Objective::Perimeter)
}

#[test]
fn with_no_round_played_it_is_not_behind_any_generator() {
    let found = hunted("row", Limits::new(Shapes::Any, 30), 0).ratio();
    for generator in Generator::ALL {
        let pieces: Vec<_> = generator.start(30, 1).collect();
        let problem = Problem::new(&pieces, Objective::Perimeter, Rotation::Forbidden);
        let plain = perimeter("row", &pieces) / solve(&problem, Effort::QUICK).upper();
        assert!(
            found >= plain,
            "{found} against {plain} on {}",
            generator.name
        );
    }
}

#[test]
fn a_finding_repeats_keeps_to_its_limits_and_carries_its_proof() {
    let limits = Limits::new(Shapes::Squares, 5);
    let Finding { pieces, proof, .. } = hunted("brick-trans", limits, 1);
    assert_eq!(hunted("brick-trans", limits, 1).pieces, pieces);
    assert!(pieces.len() <= 5 && pieces.iter().all(|piece| piece.width() == piece.height()));
    let Proof::Ratio { at_least, offline } = proof else {
        panic!("{proof:?}");
    };
    let offline = Packing::check(&pieces, offline, Rotation::Forbidden).unwrap();
    let offline = Objective::Perimeter.cost_of(offline.bounds());
    assert_eq!(at_least, perimeter("brick-trans", &pieces) / offline);
    assert!(at_least > 1.5, "{at_least}");
}

#[test]
fn a_fault_is_found_and_cut_down_to_two_pieces() {
    let finding = hunted("faulty-row", Limits::new(Shapes::Any, 20), 3);
    assert_eq!((finding.pieces.len(), finding.proof), (2, Proof::Fault));
}

#[test]
fn a_hunt_that_is_stopped_at_once_says_that_it_needs_longer() {
    let contender = Contender::plugin("row").unwrap();
    let limits = Limits::new(Shapes::Long, 9);
    let mut hunt = Hunt::new(&contender, Objective::Area, limits, 1).unwrap();
    assert!(!hunt.survey(&|| true) && !hunt.play_round(&|| true));
    assert!(hunt.needs_longer() && hunt.finish(|| true).ratio() >= 1.0);
}

fn sized(sizes: &[(f64, f64)]) -> Vec<Piece> {
    let piece = |&(width, height): &(f64, f64)| Piece::clamped(width, height);
    sizes.iter().map(piece).collect()
}

#[test]
fn a_given_stream_is_shrunk_at_its_own_scale_and_gets_no_better() {
    let row = Contender::plugin("row").unwrap();
    let mut pieces = sized(&[(2440.0, 18.0); 9]);
    pieces.extend(sized(&[(3.2, 3.2), (3.2, 3.2), (18.0, 2440.0), (0.7, 3.2)]));
    let limits = Limits::new(Shapes::Any, 80);
    let mut hunt = Hunt::new(&row, Objective::Perimeter, limits, 1).unwrap();
    hunt.start_from(&pieces, None);
    let given = hunt.ratio();
    let shrunk = hunt.finish(|| false);
    assert!(
        given > 4.0 && shrunk.ratio() >= given,
        "{given}, {shrunk:?}"
    );
    assert_eq!(shrunk.pieces.len(), 9);
    assert!(shrunk.pieces.iter().all(|piece| piece.width() >= 2000.0));
}

#[test]
fn against_a_rival_the_ratio_is_the_one_cost_over_the_other() {
    let [bricks, row] = ["brick-trans", "row"].map(|name| Contender::plugin(name).unwrap());
    let limits = Limits::new(Shapes::Any, 4);
    let mut hunt = Hunt::against(&bricks, &row, Objective::Perimeter, limits, 1).unwrap();
    hunt.play_round(&|| false);
    let Finding { pieces, proof, .. } = hunt.finish(|| false);
    let factor = perimeter("brick-trans", &pieces) / perimeter("row", &pieces);
    assert_eq!(proof, Proof::Loss(factor));
    assert!(factor > 2.0, "{factor}");
}

#[test]
fn an_attack_plays_the_adversaries_that_apply_and_the_checks_find_a_short_fault() {
    let limits = Limits::new(Shapes::Any, 8);
    let turning = Contender::plugin("brick-rot").unwrap();
    let mut hunt = Hunt::new(&turning, Objective::Perimeter, limits, 1).unwrap();
    let (attacks, is_whole) = hunt.attack(None, &|| false);
    let count = |name| attacks.iter().filter(|each| each.name == name).count();
    let names = [
        "certified-rot",
        "ever-longer",
        "uniform",
        "certified-trans",
        "area",
    ];
    assert_eq!(names.map(count), [1, 1, 1, 0, 0]);
    assert!(is_whole && attacks.is_sorted_by_key(|each| -each.finding.ratio()));

    let faulty = Contender::plugin("faulty-row").unwrap();
    let hunt = Hunt::new(&faulty, Objective::Perimeter, limits, 1).unwrap();
    assert_eq!(
        hunt.check(&|| false).counterexample.unwrap().arrivals.len(),
        2
    );
}
