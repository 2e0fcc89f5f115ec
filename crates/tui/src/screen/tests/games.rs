//! Both games, played by keys.

use super::support::{generated, hit, on_sheets, opened, press, text, type_in};
use crate::screen::game::{Direction, Game, LADDER, Side};
use crate::screen::offscreen::Offscreen;
use crate::screen::session::Plan;
use crate::source::{Setup, SourceSpec};
use boxwise_core::{Container, Goal, Objective, Rotation};
use boxwise_engine::{Contender, Spacing};
use boxwise_streams::Random;
use crossterm::event::KeyCode;
use std::collections::VecDeque;

const ARROWS: [(KeyCode, Direction); 4] = [
    (KeyCode::Left, Direction::Left),
    (KeyCode::Right, Direction::Right),
    (KeyCode::Down, Direction::Down),
    (KeyCode::Up, Direction::Up),
];

fn challenge(number: usize) -> Offscreen {
    let mut screen = opened(LADDER[0].plan().unwrap());
    screen.app.open_challenge(&LADDER[number - 1]).unwrap();
    screen.settle();
    screen
}

fn packer(source: SourceSpec, setup: Setup, rotation: Rotation) -> Offscreen {
    let rivals = vec![Contender::plugin("shelf").unwrap()];
    opened(Plan::live(source, rivals, setup).played(Game {
        side: Side::Packer(rotation, Vec::new()),
        challenge: None,
    }))
}

/// Finds the arrow keys that bring the ghost to a corner, presses them, and then Enter.
fn place_at(screen: &mut Offscreen, corner: [f64; 2]) {
    let turn = screen.app.turn.as_mut().unwrap();
    let start = turn.ghost;
    let mut seen = vec![start];
    let mut open = VecDeque::from([(start, Vec::new())]);
    let keys = loop {
        let (place, keys) = open.pop_front().expect("the arrows reach the corner");
        if [place.x, place.y] == corner {
            break keys;
        }
        for (key, direction) in ARROWS {
            turn.ghost = place;
            if turn.jump(direction) && !seen.contains(&turn.ghost) {
                seen.push(turn.ghost);
                open.push_back((turn.ghost, [&keys[..], &[key]].concat()));
            }
        }
    };
    turn.ghost = start;
    keys.into_iter().for_each(|key| hit(screen, key));
    hit(screen, KeyCode::Enter);
}

#[track_caller]
fn assert_won(screen: &mut Offscreen, words: &str) {
    screen.settle();
    let shown = text(screen);
    assert!(
        shown.contains("You win!") && shown.contains(words),
        "{shown}"
    );
    assert_eq!(screen.app.won.len(), 1);
}

#[test]
fn shelf_can_be_beaten_on_eight_pieces() {
    let mut screen = challenge(1);
    let line = [
        [0, 0],
        [4, 0],
        [0, 3],
        [6, 0],
        [3, 3],
        [0, 5],
        [4, 4],
        [6, 5],
    ];
    for corner in line {
        place_at(&mut screen, corner.map(f64::from));
    }
    assert_won(&mut screen, "perimeter is 30, which is OPT");
}

#[test]
fn shelf_can_be_fooled() {
    let mut screen = challenge(2);
    type_in(&mut screen, "epsx1\repsx1.1\repsx1.2\r");
    assert_won(&mut screen, "you drove shelf");
}

#[test]
fn the_square_can_be_made() {
    let mut screen = challenge(3);
    let line = [
        ("", [0, 0]),
        ("", [0, 1]),
        ("r", [1, -2]),
        ("", [-2, -2]),
        ("r", [-2, 0]),
    ];
    for (turn, corner) in line {
        screen.settle();
        press(&mut screen, turn);
        place_at(&mut screen, corner.map(f64::from));
    }
    assert_won(&mut screen, "perimeter is 20, which is OPT");
}

#[test]
fn the_bricks_can_be_wasted() {
    let mut screen = challenge(4);
    type_in(&mut screen, "8.01x5.7*2\repsx11.4\r");
    assert_won(&mut screen, "you drove brick-trans");
}

/// The line is the paper's, which works on any algorithm.
#[test]
fn the_default_algorithm_can_be_trapped() {
    let mut screen = challenge(5);
    type_in(&mut screen, "1x1*2\r");
    let bounds = *screen.app.session.runs[0].history.tally().bounds();
    let is_wide = bounds.width() > bounds.height();
    type_in(&mut screen, if is_wide { "epsx2\r" } else { "2xeps\r" });
    assert_won(&mut screen, "With 3 pieces");
}

#[test]
fn the_papers_adversary_can_be_held_to_four_thirds() {
    let mut screen = challenge(6);
    for corner in [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]] {
        place_at(&mut screen, corner);
    }
    assert_won(&mut screen, "a ratio of 1.333");
}

#[test]
fn no_challenge_is_won_by_doing_the_first_thing() {
    for number in 1..=LADDER.len() {
        let mut screen = challenge(number);
        let idle_move = if screen.app.is_packer() {
            "\r"
        } else {
            "1x1\r"
        };
        type_in(&mut screen, &idle_move.repeat(8));
        let shown = text(&mut screen);
        assert!(
            shown.contains("Not yet") && screen.app.won.is_empty(),
            "{shown}"
        );
    }
}

/// Whatever the rules, the arrows offer only what the referee accepts, at the cost shown.
#[test]
fn every_place_that_the_arrows_offer_is_legal_and_costs_what_the_gauge_said() {
    let plain = || Setup::plain(Objective::Perimeter);
    let padded = Spacing::new(3.2, false).unwrap();
    let strip = Container::strip(150.5).unwrap();
    let mut rules = [plain(), plain(), plain(), on_sheets(140.0, 120.0)];
    rules[1].spacing = padded;
    rules[2].spacing = padded.within(strip).with_margin(2.5).unwrap();
    rules[2].goal = Goal::of(Objective::Area, rules[2].spacing.container());
    let sources = ["slivers", "polygons", "uniform", "uniform"];
    let keys = ARROWS
        .map(|(key, _)| key)
        .into_iter()
        .chain("r<>".chars().map(KeyCode::Char));
    let keys: Vec<_> = keys.collect();
    let mut random = Random::new(1);
    for (setup, source) in rules.into_iter().zip(sources) {
        let goal = setup.goal;
        let mut screen = packer(generated(source, 14), setup, Rotation::Allowed);
        for placed in 1..=14 {
            for _ in 0..random.below(8) {
                hit(&mut screen, keys[random.below(keys.len())]);
            }
            // A turn or another sheet may leave no room, and then a new sheet has some.
            while screen.app.turn.as_ref().unwrap().obstacle().is_some() {
                assert!(goal.name() == "sheets", "{source}");
                hit(&mut screen, KeyCode::Char('>'));
            }
            let promised = screen.app.turn.as_ref().unwrap().preview().unwrap().cost();
            screen.frame();
            hit(&mut screen, KeyCode::Enter);
            let history = &screen.app.session.runs[0].history;
            assert_eq!(
                (history.len(), history.failure()),
                (placed, None),
                "{source}"
            );
            assert_eq!(goal.cost(&history.tally()), promised, "{source}");
        }
        screen.settle();
        assert!(text(&mut screen).contains("The end."), "{source}");
    }
}

#[test]
fn taking_back_lets_the_adversary_answer_another_box() {
    let source = SourceSpec::adversary("perimeter-trans", None).unwrap();
    let mut screen = packer(
        source,
        Setup::plain(Objective::Perimeter),
        Rotation::Forbidden,
    );
    for (second, sliver) in [([1.0, 0.0], "eps × 2"), ([0.0, 1.0], "2 × eps")] {
        place_at(&mut screen, [0.0, 0.0]);
        place_at(&mut screen, second);
        screen.settle();
        let shown = text(&mut screen);
        assert!(
            shown.contains(&format!("Your piece is {sliver}")),
            "{shown}"
        );
        assert!(shown.contains("Adversary: "), "{shown}");
        hit(&mut screen, KeyCode::Backspace);
        hit(&mut screen, KeyCode::Backspace);
    }
}

#[test]
fn the_best_ratio_outlasts_the_attempt_that_made_it() {
    let mut screen = challenge(2);
    type_in(&mut screen, "epsx1\repsx1.1\repsx1.2\r");
    let best = |screen: &Offscreen| {
        let identity = screen.app.session.runs[0].history.identity();
        let entry = screen
            .app
            .scores
            .against(identity, screen.app.view.goal)
            .unwrap();
        entry.best.unwrap().lower
    };
    let before = best(&screen);
    assert!(before > 2.0);
    (0..3).for_each(|_| hit(&mut screen, KeyCode::Backspace));
    type_in(&mut screen, "1x1\r");
    assert_eq!((screen.app.session.total(), best(&screen)), (1, before));
}
