//! Explanations, the overlay's names, and the grain.

use super::{VARIANTS, mixed_stream};
use boxwise_brick::{Bricks, Variant};
use boxwise_core::{Packer, Piece, Request};

fn asking_why(piece: Piece) -> Request {
    let mut request = Request::from(piece);
    request.wants_explanation = true;
    request
}

#[test]
fn each_way_to_find_a_brick_has_its_reason() {
    let mut bricks = Bricks::new(Variant::Translation);
    for (width, height, expected) in [
        (
            1.0,
            0.125,
            "It needs a 1 x 0.707 brick. None is in use yet, so it takes the first empty one.",
        ),
        (1.0, 0.125, "brick, and joins the first that has room."),
        (1.0, 0.25, "brick, and joins the first that has room."),
        (
            1.0,
            0.5,
            "None has room, so it cuts one from a larger brick.",
        ),
        (1.0, 0.5, "None has room, so it takes the first empty one."),
    ] {
        let response = bricks.respond(asking_why(Piece::clamped(width, height)));
        let text = response.unwrap().explanation.unwrap().text;
        assert!(text.ends_with(expected), "{text}");
    }
    let overlay = bricks.overlay();
    let names = overlay.iter().filter_map(|shape| shape.symbol);
    assert!(names.map(|name| name.to_string()).eq(["B_0", "B_-1"]));
    assert!(
        overlay[2..]
            .iter()
            .all(|shape| shape.meaning == "dense brick")
    );
}

#[test]
fn asking_why_changes_nothing_and_marks_the_brick_around_the_piece() {
    for variant in VARIANTS {
        let (mut silent, mut asked) = (Bricks::new(variant), Bricks::new(variant));
        for piece in mixed_stream(7, 300) {
            let response = asked.respond(asking_why(piece)).unwrap();
            assert_eq!(silent.place(piece), Ok(response.placement));
            let why = response.explanation.unwrap();
            let rect = response.placement.rect(piece);
            let brick = why.region.unwrap();
            assert!(brick.x <= rect.x && rect.right() <= brick.right());
            assert!(brick.y <= rect.y && rect.top() <= brick.top());
            assert!(why.text.len() <= 120, "{}", why.text);
        }
    }
}

#[test]
fn pieces_with_a_grain_go_where_they_would_without_rotation() {
    let mut rotating = Bricks::new(Variant::Rotation);
    let mut fixed = Bricks::new(Variant::Translation);
    for piece in mixed_stream(8, 100) {
        let mut request = Request::from(piece);
        request.has_grain = true;
        assert_eq!(rotating.respond(request), fixed.respond(piece.into()));
    }
}
