//! Explanations, overlays and the grain.

use boxwise_core::{Objective, Packer, Piece, Request, Rotation};
use boxwise_dynamic_shelf::{Paid, Spiral};
use boxwise_engine::Referee;

/// Places each piece, and checks that its reason holds these words and marks the piece.
fn assert_reasons(packer: &mut impl Packer, steps: &[(f64, f64, &str)]) {
    for &(width, height, words) in steps {
        let mut request = Request::from(Piece::new(width, height).unwrap());
        request.wants_explanation = true;
        let response = packer.respond(request).unwrap();
        let explanation = response.explanation.unwrap();
        assert!(explanation.text.contains(words), "{}", explanation.text);
        let covered = response.placement.rect(request.piece);
        assert!(explanation.region.unwrap().overlaps(&covered));
    }
}

fn count(packer: &impl Packer, meaning: &str) -> usize {
    let overlay = packer.overlay();
    overlay.iter().filter(|it| it.meaning == meaning).count()
}

#[test]
fn each_step_of_paid_is_explained_and_drawn() {
    let mut paid = Paid::new();
    let steps = [
        (9.0, 9.0, "pay for a column of its own"),
        (3.2, 3.2, "so it starts a column, 4 wide"),
    ];
    assert_reasons(&mut paid, &steps);
    assert_eq!(count(&paid, "open shelf"), 1);
    let steps = [
        (1.0, 0.5, "so it starts a row, 0.526"),
        (2.8, 2.7, "column that is 4 wide, which now holds enough"),
        (0.6, 0.4, "It joins the open row"),
    ];
    assert_reasons(&mut paid, &steps);
    assert_eq!(count(&paid, "open shelf"), 1);
    assert_eq!(count(&paid, "closed shelf"), 2);
}

#[test]
fn each_step_of_spiral_is_explained_and_drawn() {
    let mut spiral = Spiral::new();
    let steps = [
        (4.0, 4.0, "so it starts the box"),
        (5.0, 2.0, "stretches to give it a row of its own on top"),
        (3.2, 1.0, "its own column at the right"),
        (2.0, 1.0, "so it starts a row, 1.1852 high"),
        (1.0, 2.2, "It joins the open row"),
        (2.0, 1.0, "no room left, so it starts a column at the right"),
        (20.0, 2.0, "lies in the cellar"),
        (9.0, 0.5, "stand in the porch"),
    ];
    assert_reasons(&mut spiral, &steps);
    assert_eq!(count(&spiral, "open shelf"), 1);
    assert_eq!(count(&spiral, "closed shelf"), 4);
    assert_eq!(count(&spiral, "cellar or porch"), 2);
}

#[test]
fn spiral_keeps_its_box_compact_when_no_piece_may_turn() {
    for sizes in [[(1.0, 3.2), (1.0, 3.2)], [(1.0, 3.2), (3.2, 1.0)]] {
        let mut spiral = Spiral::new();
        let mut referee = Referee::new(Rotation::Forbidden);
        for &(width, height) in sizes.iter().cycle().take(1000) {
            let mut request = Request::from(Piece::new(width, height).unwrap());
            request.has_grain = true;
            let placement = spiral.respond(request).unwrap().placement;
            referee.accept(request.piece, placement).unwrap();
        }
        let ratio = (referee.tally()).ratio_to_bound(Objective::Perimeter, Rotation::Forbidden);
        assert!(ratio < 1.25, "{ratio}");
    }
}
