//! The dynamic boxes against the paper: hand-worked cases and the lemma on shelves.

use boxwise_core::{Packer, Piece, Rect, Request, Rotation, ShapeKind};
use boxwise_dynamic_box::{DynamicBox, Seen, Threshold};
use boxwise_streams::Random;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn corners(rule: Threshold, sizes: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let mut boxes = DynamicBox::new(Rotation::Forbidden, rule);
    let placed = sizes.iter().map(|&(width, height)| {
        boxes
            .place(Piece::clamped(width, height))
            .expect("a placement")
    });
    placed.map(|placement| (placement.x, placement.y)).collect()
}

fn shapes(boxes: &DynamicBox, kind: ShapeKind) -> Vec<Rect> {
    boxes
        .overlay()
        .into_iter()
        .filter(|shape| shape.kind == kind)
        .map(|shape| shape.rect)
        .collect()
}

#[test]
fn a_sparse_shelf_stays_open_past_a_piece_that_it_cannot_take() {
    let sizes = [(8.0, 1.0), (4.0, 1.0), (5.0, 1.0), (1.0, 1.0), (1.0, 1.0)];
    let expected = [(8.0, 0.0), (8.0, 1.0), (8.0, 2.0), (12.0, 1.0), (8.0, 3.0)];
    assert_eq!(corners(Seen::threshold_by_count, &sizes), expected);
}

#[test]
fn the_eleventh_unit_square_overflows() {
    // 10 <= sqrt 10 + 7, but 11 > sqrt 11 + 7.
    assert_eq!(
        corners(Seen::threshold_by_count, &[(1.0, 1.0); 11])[9..],
        [(1.0, 9.0), (2.0, 0.0)]
    );
}

#[test]
fn overflow_looks_at_the_piece_and_not_its_shelf() {
    assert_eq!(
        corners(|_| 7.0, &[(1.0, 3.0); 3]),
        [(1.0, 0.0), (1.0, 4.0), (2.0, 0.0)]
    );
}

#[test]
fn a_wide_piece_skips_boxes_for_good() {
    let sizes = [(0.25, 1.0), (9.0, 1.0), (0.25, 1.0)];
    assert_eq!(
        corners(Seen::threshold_by_count, &sizes),
        [(0.25, 0.0), (16.0, 0.0), (16.0, 1.0)]
    );
}

#[test]
fn each_choice_has_its_reason_and_the_overlay_has_the_papers_names() {
    let mut boxes = DynamicBox::new(Rotation::Forbidden, |_| 4.0);
    for (width, height, expected) in [
        (3.2, 1.0, "narrowest box that holds it, which is 4 wide"),
        (1.0, 1.5, "a shelf 2 high. No open one has room"),
        (1.0, 2.0, "a shelf 2 high, and joins the one"),
        (1.0, 3.0, "a height of 6, above the limit of 4, so"),
        (9.0, 1.0, "in use, so it starts one 16 wide"),
    ] {
        let piece = Piece::clamped(width, height);
        let mut request = Request::from(piece);
        request.wants_explanation = true;
        let response = boxes.respond(request).unwrap();
        let why = response.explanation.unwrap();
        assert!(why.text.contains(expected), "{}", why.text);
        assert!(
            why.region
                .unwrap()
                .overlaps(&response.placement.rect(piece))
        );
    }
    let overlay = boxes.overlay();
    let shelves = overlay[..4].iter().map(|shape| shape.meaning);
    assert!(shelves.eq(["dense shelf", "sparse shelf", "sparse shelf", "dense shelf"]));
    let names = overlay.iter().filter_map(|shape| shape.symbol);
    assert!(
        names
            .map(|name| name.to_string())
            .eq(["B_2", "B_3", "B_4", "T"])
    );
}

#[test]
fn only_a_piece_without_a_grain_is_turned() {
    let mut boxes = DynamicBox::new(Rotation::Allowed, Seen::threshold_by_count);
    let mut request = Request::from(Piece::clamped(3.0, 2.0));
    for has_grain in [true, false] {
        request.has_grain = has_grain;
        assert_eq!(
            boxes.respond(request).unwrap().placement.rotated,
            !has_grain
        );
    }
}

#[test]
fn both_conform() {
    boxwise_conformance::check("dynbox-trans");
    boxwise_conformance::check("dynbox-rot");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 32, rng_seed: RngSeed::Fixed(3), ..Default::default()
    })]

    #[test]
    fn tall_shelves_are_a_twelfth_full_and_under_a_rising_threshold(
        seed: u64, spread in 1..6i32, by_area: bool, turns: bool
    ) {
        let rule = if by_area { Seen::threshold_by_area } else { Seen::threshold_by_count };
        let mut boxes = DynamicBox::new(Rotation::allowed_if(turns), rule);
        let mut random = Random::new(seed);
        let (mut placed, mut threshold, mut tall_boxes) = (Vec::<Rect>::new(), 0.0, 0);
        for _ in 0..300 {
            let mut side = || random.log_uniform(-spread, spread);
            let piece = Piece::clamped(side(), side());
            let rect = boxes.place(piece).unwrap().rect(piece);
            placed.push(rect);
            let before = std::mem::replace(&mut threshold, shapes(&boxes, ShapeKind::Limit)[0].y);
            prop_assert!(before <= threshold && rect.top() <= threshold);

            let top_shelf = *shapes(&boxes, ShapeKind::Cell).last().unwrap();
            let inside = || placed.iter().filter(|rect| rect.x >= top_shelf.x);
            if top_shelf.top() >= 6.0 * inside().map(|rect| rect.height).fold(0.0, f64::max) {
                let area: f64 = inside().map(|rect| rect.width * rect.height).sum();
                prop_assert!(12.0 * area >= top_shelf.width * top_shelf.top());
                tall_boxes += 1;
            }
        }
        prop_assert!(tall_boxes > 0, "the lemma was never put to the test");
    }
}
