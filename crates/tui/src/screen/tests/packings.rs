//! What the panes draw is true: every piece shows, at one scale, on its own sheet.

use super::support::{at_end, at_end_within, generated, mouse, on_sheets, press, text};
use crate::screen::offscreen::Offscreen;
use crate::screen::paint::cells;
use crate::screen::theme::{Ink, rgb_of};
use crate::screen::view::Framing;
use crate::source::SourceSpec;
use boxwise_core::{Goal, Objective, Rect};
use crossterm::event::{MouseButton, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::Position;

fn framings(screen: &mut Offscreen) -> Vec<Framing> {
    screen.frame();
    screen.app.targets.framings.clone()
}

/// The cell that shows the middle of a region.
fn cell_of(framing: Framing, region: Rect) -> Position {
    let Rect {
        x,
        y,
        width,
        height,
    } = framing.viewport.projection()(region);
    let column = x + width / 2.0;
    let row = (y + height / 2.0) / framing.viewport.aspect;
    framing.viewport.cell_at(column as i32, row as i32).unwrap()
}

#[test]
fn the_sliver_of_the_proof_shows_in_every_pane_at_every_size() {
    for size in [(80, 24), (81, 25), (120, 40), (200, 60)] {
        for has_colour in [true, false] {
            let source = SourceSpec::adversary("perimeter-trans", None).unwrap();
            let algorithms = ["snug-trans", "brick-trans", "dynbox-trans"];
            let mut screen = at_end(source, &algorithms, has_colour, size);
            press(&mut screen, "b");
            let framings = framings(&mut screen);
            assert_eq!(framings.len(), 4);
            let buffer = screen.frame().unwrap();
            for framing in framings {
                let cells = framing.viewport.cells.positions();
                let drawn = cells.filter(|&at| ["━", "┃"].contains(&buffer[at].symbol()));
                assert!(drawn.count() >= 2, "{:?} at {size:?}", framing.pane);
            }
        }
    }
}

#[test]
fn in_pixels_every_piece_has_some_of_its_own() {
    for (generator, count) in [("slivers", 10), ("log-uniform", 10), ("polygons", 10)] {
        let mut screen = at_end(generated(generator, count), &["snug-rot"], true, (80, 24));
        screen.use_pixels();
        screen.frame();
        let canvas = &screen.pictures[0].canvas;
        // So few pieces all differ in colour. The newest has that of the text.
        for piece in 0..count - 1 {
            let mut colours = canvas
                .pixels
                .iter()
                .map(|&index| canvas.palette[usize::from(index)]);
            assert!(
                colours.any(|colour| colour == rgb_of(Ink::Fill(piece))),
                "{generator}, piece {piece}"
            );
        }
    }
}

#[test]
fn panes_on_the_same_pieces_share_a_scale_until_told_not_to() {
    let algorithms = ["brick-trans", "dynbox-trans"];
    let mut screen = at_end(generated("cut-up", 40), &algorithms, true, (151, 40));
    let mut scales = |keys| {
        press(&mut screen, keys);
        let mut scales: Vec<_> = framings(&mut screen)
            .iter()
            .map(|framing| framing.viewport.camera.scale)
            .collect();
        scales.dedup();
        scales.len()
    };
    assert_eq!([scales("b"), scales("u")], [1, 3]);
}

#[test]
fn an_overlay_takes_nothing_from_a_piece() {
    for algorithm in ["brick-trans", "dynbox-trans", "dynshelf-trans"] {
        let mut screen = at_end(generated("uniform", 25), &[algorithm], true, (160, 50));
        press(&mut screen, "o");
        let viewport = framings(&mut screen)[0].viewport;
        let [plain, overlaid] = [false, true].map(|overlay| {
            screen.app.view.overlay = overlay;
            let (app, mut buffer) = (&screen.app, Buffer::empty(viewport.cells));
            app.with_packing(|packing| cells::draw(packing, &viewport, &app.view, &mut buffer));
            buffer
        });
        let is_wall =
            |at: Position| ["▏", "▕", "▁", "▔", "─", "░"].contains(&overlaid[at].symbol());
        let walls: Vec<_> = viewport
            .cells
            .positions()
            .filter(|&at| is_wall(at) && plain[at] != overlaid[at])
            .collect();
        assert!(walls.len() > 50, "{algorithm}");
        for at in walls {
            let was_one_colour = plain[at].symbol() == " " || plain[at].fg == plain[at].bg;
            assert!(
                was_one_colour && plain[at].bg == overlaid[at].bg,
                "{algorithm} at {at}"
            );
        }
    }
}

#[test]
fn an_overlay_comes_with_its_names_and_a_legend() {
    let mut screen = at_end(generated("uniform", 25), &["dynbox-trans"], true, (120, 40));
    press(&mut screen, "o");
    let shown = text(&mut screen);
    for words in [
        "sparse shelf",
        "dense shelf",
        "threshold T",
        "active box B_k",
        "B_8",
    ] {
        assert!(shown.contains(words), "{words}");
    }
}

#[test]
fn any_selected_piece_has_the_reason_of_its_own_step() {
    let mut screen = at_end(generated("uniform", 600), &["brick-trans"], true, (200, 50));
    for piece in [599, 3, 598, 300, 301, 0] {
        screen.app.view.select(Some(piece));
        screen.settle();
        let run = &screen.app.session.runs[0];
        let why = run.reasons.explanation(piece).unwrap().clone();
        assert!(
            why.region.unwrap().overlaps(&run.history.rect(piece)),
            "{piece}"
        );
        assert!(text(&mut screen).contains(&why.text));
    }
}

#[test]
fn a_click_finds_each_piece_on_its_own_sheet_and_pages_turn() {
    let source = generated("equal", 400);
    let mut screen = at_end_within(on_sheets(100.0, 100.0), source, &["shelf"], true, (120, 40));
    let sheets = |screen: &mut Offscreen| framings(screen)[0].page.unwrap().sheets();
    let last = sheets(&mut screen);
    assert!(last.contains(&99) && last.len() > 4);
    press(&mut screen, "<");
    let page = sheets(&mut screen);
    assert_eq!(page.end, last.start);
    for piece in 4 * page.start..4 * page.end {
        let region = screen
            .app
            .with_packing(|packing| packing.rect(piece))
            .unwrap();
        let at = cell_of(framings(&mut screen)[0], region);
        mouse(
            &mut screen,
            MouseEventKind::Down(MouseButton::Left),
            (at.x, at.y),
        );
        assert_eq!(screen.app.view.selection, Some(piece));
    }
    assert!(text(&mut screen).contains(&format!("on sheet #{}", page.end - 1)));
    screen.seek(9);
    screen.settle();
    assert_eq!(sheets(&mut screen).start, 0);
}

#[test]
fn polygons_are_drawn_and_measured_as_their_shapes() {
    let mut screen = at_end(generated("polygons", 12), &["brick-rot"], true, (160, 50));
    screen.use_pixels();
    let scale = framings(&mut screen)[0].viewport.camera.scale[0] * 10.0;
    let run = &screen.app.session.runs[0];
    let shapes = run.history.shapes_at(12).unwrap();
    let goal = Goal::from(Objective::Perimeter);
    let expected = shapes.ratio_to_bound(goal, &run.history.tally()) as f32;
    assert_eq!(run.curves.ratios(goal).last(), Some(&expected));

    let inked = screen.pictures[0]
        .canvas
        .pixels
        .iter()
        .filter(|&&index| index != 0)
        .count();
    let area = inked as f64 / (scale * scale);
    let boxes = run.history.tally().demand().area();
    // The lines of the boxes add a little.
    assert!(
        shapes.area() < area && area < (shapes.area() + boxes) / 2.0,
        "{area}"
    );
}
