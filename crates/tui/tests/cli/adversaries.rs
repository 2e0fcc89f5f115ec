//! Each adversary against every linked algorithm, and against packers that take each branch.

use boxwise as _;
use boxwise_core::{Objective, PackError, Packer, Piece, Placement, Rotation, registry};
use boxwise_engine::{Event, Referee, Run, Spacing};
use boxwise_streams::{Adversary, Attack};

/// Plays to the end. Returns the ratio to the adversary's own checked packing, and its last reason.
fn play(mut run: Run, mut attack: Attack) -> (f64, String) {
    let (objective, mut pieces, mut reason) =
        (attack.adversary().objective, Vec::new(), String::new());
    loop {
        match run
            .advance(&mut attack)
            .expect("no input")
            .expect("an ending")
        {
            Event::Placed { arrival, .. } => {
                reason = arrival.reason.expect("a reason").to_string();
                pieces.push(arrival.piece);
            }
            Event::Finished {
                offline: Some(offline),
            } => {
                assert_eq!(offline.len(), pieces.len());
                let bound = attack.adversary().certified();
                let rotation = bound.map_or(Rotation::Forbidden, |bound| bound.rotation);
                let checked = Referee::check_all(pieces.into_iter().zip(offline), rotation);
                return (
                    run.tally().cost(objective) / checked.expect("a valid packing").cost(objective),
                    reason,
                );
            }
            other => panic!("{other:?}"),
        }
    }
}

fn attack(name: &str, size: Option<usize>) -> Attack {
    Adversary::find(name)
        .expect("an adversary")
        .start(size)
        .expect("a size")
}

fn run_of(name: &str) -> Run {
    Run::start(
        &registry::find(name).expect("linked").into(),
        Spacing::default(),
    )
    .expect("a start")
}

#[test]
fn every_adversary_forces_its_ratio_on_every_algorithm_that_it_covers() {
    for adversary in Adversary::ALL {
        let sizes = adversary.sizes.map_or(vec![None], |sizes| {
            [0, 1, 2]
                .map(|up| Some(sizes.least + up * sizes.step))
                .to_vec()
        });
        for size in sizes.into_iter().chain([None]) {
            for algorithm in registry::all().unwrap() {
                let attack = attack(adversary.name, size);
                let forced = attack.forces(algorithm.rotation).unwrap_or(0.0);
                let (ratio, _) = play(run_of(algorithm.name), attack);
                assert!(
                    ratio >= forced,
                    "{} forced only {ratio} on {} at {size:?}",
                    adversary.name,
                    algorithm.name
                );
            }
        }
    }
}

/// Fills rows of so many equal pieces; a piece of another size goes wherever it costs least area.
struct Rows {
    columns: usize,
    referee: Referee,
    first: Option<Piece>,
}

impl Packer for Rows {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        let (tally, first) = (*self.referee.tally(), *self.first.get_or_insert(piece));
        let (index, bounds) = (tally.demand().count(), tally.bounds());
        let (column, row) = ((index % self.columns) as f64, (index / self.columns) as f64);
        let beside = (bounds.width() + piece.width()) * bounds.height().max(piece.height());
        let placement = match bounds.width().max(piece.width()) * (bounds.height() + piece.height())
        {
            _ if piece == first => Placement::at(column * piece.width(), row * piece.height()),
            above if above <= beside => Placement::at(0.0, bounds.height()),
            _ => Placement::at(bounds.width(), 0.0),
        };
        self.referee
            .accept(piece, placement)
            .map_err(|foul| PackError::Other(foul.to_string()))?;
        Ok(placement)
    }
}

#[test]
fn every_branch_is_taken_and_forces_its_ratio() {
    for (name, size, columns, words) in [
        ("perimeter-trans", None, 1, "1 x 2. A sliver"),
        ("perimeter-trans", None, 2, "2 x 1. A sliver"),
        ("perimeter-rot", None, 1, "a fourth square"),
        ("perimeter-rot", None, 2, "a sliver of length 3"),
        ("perimeter-rot", None, 3, "a fourth square"),
        ("square", None, 2, "a 2 x 2 square"),
        ("square", None, 3, "Four unit squares"),
        ("area", Some(6), 1, "strip stretches"),
        ("area", Some(6), 6, "strip stretches"),
        ("area", Some(6), 9, "square thickens"),
        ("long-trans", Some(6), 2, "2 x 18"),
        ("long-trans", Some(6), 18, "18 x 2"),
        ("long-rot", Some(9), 3, "strip of length 81"),
        ("long-rot", Some(9), 27, "strip of length 81"),
        ("long-rot", Some(9), 2, "square thickens"),
        ("long-rot", Some(9), 81, "square thickens"),
    ] {
        let packer = Box::new(Rows {
            columns,
            referee: Referee::new(Rotation::Forbidden),
            first: None,
        });
        let attack = attack(name, size);
        let forced = attack.forces(Rotation::Forbidden).unwrap();
        let (ratio, reason) = play(
            Run::with_packer(
                "rows".into(),
                packer,
                Rotation::Forbidden,
                Spacing::default(),
            ),
            attack,
        );
        assert!(
            ratio >= forced && reason.contains(words),
            "{name} with {columns} columns: {ratio}, {reason}"
        );
    }
}

#[test]
fn the_traps_reach_the_figures_worked_out_for_them() {
    for (trap, algorithm, size, expected) in [
        ("modified-brick-trap", "brick-modified", 9, 3.875),
        ("modified-brick-trap", "brick-modified", 13, 3.9687),
        ("brick-square-trap", "brick-trans", 3, 4.934),
        ("brick-square-trap", "brick-trans", 5, 5.929),
    ] {
        let (ratio, _) = play(run_of(algorithm), attack(trap, Some(size)));
        assert!((ratio - expected).abs() < 1e-3, "{trap} at {size}: {ratio}");
    }
}

#[test]
fn no_algorithm_is_good_at_both_perimeter_and_area() {
    for algorithm in registry::all().unwrap() {
        for n in [1, 7, 40] {
            let mut opening = run_of(algorithm.name);
            for _ in 0..n {
                opening.place(Piece::clamped(n as f64, 1.0)).unwrap();
            }
            let perimeter = opening.tally().cost(Objective::Perimeter) / (4 * n) as f64;
            let (area, _) = play(run_of(algorithm.name), attack("perimeter-or-area", Some(n)));
            assert!(
                perimeter * area >= n as f64 / 4.0,
                "{} at {n}",
                algorithm.name
            );
        }
    }
}

#[test]
fn a_caption_that_names_a_cost_gives_a_floor_that_the_panel_respects() {
    let mut captions = 0;
    for adversary in Adversary::ALL {
        for algorithm in registry::all().unwrap() {
            let (mut run, mut attack) = (run_of(algorithm.name), attack(adversary.name, None));
            if attack.forces(algorithm.rotation).is_none() {
                continue;
            }
            let mut caption = String::new();
            while let Ok(Some(Event::Placed { arrival, .. })) = run.advance(&mut attack) {
                caption = arrival.reason.unwrap().to_string();
            }
            let Some((_, rest)) = caption.split_once(" makes the ") else {
                continue;
            };
            let floor = rest
                .split_once("at least ")
                .and_then(|(_, rest)| rest.split_once(','));
            let floor: f64 = floor.unwrap().0.parse().unwrap();
            // Captions show five digits.
            let cost = run.tally().cost(adversary.objective) * 1.0001;
            assert!(cost >= floor, "{}: {caption}", algorithm.name);
            captions += 1;
        }
    }
    assert!(captions > 0);
}
