//! Rendered frames, with their colours, and how keys and the mouse change them.

use super::support::{
    at_end, at_end_within, generated, hit, mouse, on_sheets, opened, press, text,
};
use crate::screen::game::LADDER;
use crate::screen::keys::{Action, groups};
use crate::screen::offscreen::Offscreen;
use crate::source::SourceSpec;
use boxwise_core::Objective;
use boxwise_engine::Referee;
use boxwise_opt::Effort;
use boxwise_record::Score;
use boxwise_streams::Random;
use crossterm::event::{Event, KeyCode, MouseButton, MouseEventKind};
use ratatui::style::Style;
use std::time::Instant;

/// The text, then one letter for each cell's style, then what the letters mean.
fn snapshot(screen: &mut Offscreen) -> String {
    let buffer = screen.frame().unwrap();
    let letter = |index: usize| {
        char::from_u32(if index < 94 { 33 + index } else { 98 + index } as u32).unwrap()
    };
    let (mut styles, mut text, mut map) = (Vec::<Style>::new(), String::new(), String::new());
    for row in buffer.content.chunks(buffer.area.width.into()) {
        for cell in row {
            if !styles.contains(&cell.style()) {
                styles.push(cell.style());
            }
            text += cell.symbol();
            map.extend(
                styles
                    .iter()
                    .position(|style| *style == cell.style())
                    .map(letter),
            );
        }
        text = text.trim_end_matches(' ').to_string() + "\n";
        map.push('\n');
    }
    let meaning = |(index, style): (usize, &Style)| {
        format!(
            "{} {} on {} {:?}\n",
            letter(index),
            style.fg.unwrap(),
            style.bg.unwrap(),
            style.add_modifier
        )
    };
    format!(
        "{text}\n{map}\n{}",
        styles.iter().enumerate().map(meaning).collect::<String>()
    )
}

#[test]
fn one_algorithm_with_its_overlay_and_a_selection() {
    let mut screen = at_end(generated("cut-up", 12), &["brick-trans"], true, (80, 24));
    press(&mut screen, "o[[");
    insta::assert_snapshot!(snapshot(&mut screen));
}

#[test]
fn a_comparison_under_an_adversary() {
    let source = SourceSpec::adversary("long-trans", Some(5)).unwrap();
    let mut screen = at_end(
        source,
        &["brick-trans", "dynbox-trans", "dynbox-opt"],
        true,
        (80, 24),
    );
    press(&mut screen, "c");
    insta::assert_snapshot!(snapshot(&mut screen));
}

#[test]
fn a_large_screen_with_the_offline_packing() {
    let mut screen = at_end(
        generated("cut-up", 60),
        &["brick-trans", "dynbox-trans"],
        true,
        (200, 60),
    );
    press(&mut screen, "b");
    insta::assert_snapshot!(snapshot(&mut screen));
}

#[test]
fn a_tall_packing_stretched_and_without_colour() {
    let mut screen = at_end(generated("cut-up", 100), &["dynbox-opt"], false, (80, 24));
    insta::assert_snapshot!(snapshot(&mut screen));
    press(&mut screen, "x");
    assert!(!snapshot(&mut screen).contains("stretched"));
}

#[test]
fn a_page_of_sheets() {
    let source = generated("uniform", 120);
    let mut screen = at_end_within(on_sheets(240.0, 120.0), source, &["shelf"], true, (80, 24));
    press(&mut screen, "<");
    // The bounds beside it depend on the time that the search got.
    let rows = snapshot(&mut screen);
    let pane = rows
        .lines()
        .take(20)
        .skip(5)
        .map(|row| row.chars().take(48).collect::<String>());
    insta::assert_snapshot!(pane.collect::<Vec<_>>().join("\n"));
}

#[test]
fn help() {
    let mut screen = at_end(generated("equal", 1), &["brick-trans"], true, (80, 24));
    press(&mut screen, "?");
    let shown = snapshot(&mut screen);
    assert!(
        groups(None)
            .iter()
            .flat_map(|group| group.bindings)
            .all(|binding| shown.contains(binding.help))
    );
    insta::assert_snapshot!(shown);
}

#[test]
fn the_mouse_selects_zooms_about_itself_and_pans() {
    let mut screen = at_end(generated("equal", 4), &["dynbox-trans"], true, (80, 24));
    mouse(
        &mut screen,
        MouseEventKind::Down(MouseButton::Left),
        (12, 16),
    );
    assert_eq!(screen.app.view.selection, Some(0));
    let under = |screen: &Offscreen, cell: (u16, u16)| {
        let region = screen
            .app
            .framing()
            .unwrap()
            .viewport
            .region_of(cell.into());
        (
            (region.x + region.width / 2.0).round(),
            (region.y + region.height / 2.0).round(),
            region.width,
        )
    };
    let before = under(&screen, (12, 16));
    mouse(&mut screen, MouseEventKind::ScrollUp, (12, 16));
    mouse(
        &mut screen,
        MouseEventKind::Drag(MouseButton::Left),
        (30, 10),
    );
    let after = under(&screen, (30, 10));
    assert!(
        (after.0, after.1) == (before.0, before.1) && after.2 < before.2,
        "{before:?} {after:?}"
    );
}

#[test]
fn the_worst_key_goes_to_the_greatest_ratio() {
    let mut screen = at_end(generated("uniform", 6), &["brick-trans"], true, (80, 24));
    screen.app.perform(Action::Worst).unwrap();
    let (history, goal) = (&screen.app.session.runs[0].history, screen.app.view.goal);
    let ratio = |step| Score::of(&history.prefix(step), goal).ratio().upper;
    assert_eq!(
        ratio(screen.app.transport.target()),
        (1..=6).map(ratio).fold(0.0, f64::max)
    );
}

#[test]
fn bounds_hold_for_the_prefix_shown_however_the_playhead_moves() {
    let mut screen = at_end(
        generated("log-uniform", 6),
        &["brick-trans", "brick-rot"],
        true,
        (80, 24),
    );
    let mut random = Random::new(1);
    for round in 0..60 {
        screen.app.view.goal = Objective::ALL[random.below(3)].into();
        screen.seek(random.between(1, 6));
        // Mostly the search has not caught up, which is when a stale bound could show.
        if round % 5 == 0 {
            screen.settle()
        } else {
            screen.app.update(Instant::now()).unwrap()
        }
        let (session, objective) = (&screen.app.session, screen.app.view.goal);
        for (run, standing) in session.runs.iter().zip(session.standings(objective)) {
            let pieces = &run.history.pieces()[..session.step()];
            let rotation = run.history.identity().rotation;
            let placements = standing
                .offline
                .base
                .iter()
                .chain(&standing.offline.extra)
                .copied();
            let offline =
                Referee::check_all(pieces.iter().copied().zip(placements), rotation).unwrap();
            assert_eq!(
                (offline.demand().count(), objective.cost(&offline)),
                (pieces.len(), standing.score.optimum.upper)
            );
            assert!(
                standing.score.optimum.lower
                    <= run
                        .history
                        .offline_problem(pieces.len(), objective)
                        .search(Effort::QUICK)
                        .run()
                        .upper()
            );
        }
    }
}

#[test]
fn no_size_and_no_keys_can_break_a_frame() {
    let algorithms = ["brick-rot", "dynbox-opt", "shelf"];
    mash_keys(
        at_end(generated("slivers", 30), &algorithms, true, (80, 24)),
        600,
    );
    let (sheets, source) = (on_sheets(200.0, 150.0), generated("polygons", 60));
    mash_keys(
        at_end_within(sheets, source, &["snug-rot", "shelf"], false, (80, 24)),
        300,
    );
    let mut screen = at_end(generated("polygons", 30), &algorithms, true, (80, 24));
    screen.use_pixels();
    mash_keys(screen, 300);
    mash_keys(opened(LADDER[2].plan().unwrap()), 200);
    mash_keys(opened(LADDER[1].plan().unwrap()), 200);
}

fn mash_keys(mut screen: Offscreen, rounds: usize) {
    let characters = " gwt3x2*asfc+-hjklzxob[].?ui<>ndeRTPNr"
        .chars()
        .map(KeyCode::Char);
    let others = [
        KeyCode::Enter,
        KeyCode::Esc,
        KeyCode::Tab,
        KeyCode::Left,
        KeyCode::End,
        KeyCode::Down,
        KeyCode::Home,
        KeyCode::Up,
        KeyCode::Backspace,
    ];
    let (keys, mut random) = (characters.chain(others).collect::<Vec<_>>(), Random::new(2));
    for _ in 0..rounds {
        let (width, height) = (random.below(170) as u16, random.below(45) as u16);
        screen.terminal.backend_mut().resize(width, height);
        screen
            .app
            .handle(&Event::Key(keys[random.below(keys.len())].into()))
            .unwrap();
        mouse(
            &mut screen,
            MouseEventKind::Down(MouseButton::Left),
            (random.below(99) as u16, random.below(40) as u16),
        );
        let text = text(&mut screen);
        assert!(
            width < 40 || height == 0 || text.contains("Too small") == (height < 14),
            "{width}x{height}"
        );
    }
}

#[test]
fn help_scrolls_on_the_smallest_screen() {
    let mut screen = at_end(generated("equal", 1), &["brick-trans"], true, (40, 14));
    press(&mut screen, "?");
    assert!(!text(&mut screen).contains("zoom."));
    (0..60).for_each(|_| hit(&mut screen, KeyCode::Down));
    assert!(text(&mut screen).contains("zoom."));
}
