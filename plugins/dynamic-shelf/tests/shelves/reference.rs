//! Agreement with `docs/proofs/reference.py`, which computes in exact fractions.

use boxwise_core::{Packer, Piece, Rotation};
use boxwise_dynamic_shelf::{Guard, Paid, Spiral};

#[test]
fn every_place_is_the_references_up_to_rounding() {
    let mut compared = 0;
    for stream in include_str!("reference.txt").split("\n\n").skip(1) {
        let mut paid = Paid::new();
        let mut spiral = Spiral::new();
        let mut in_quadrant = Guard::new(Rotation::Allowed);
        for line in stream.lines() {
            let numbers: Vec<f64> = line.split(' ').map(|it| it.parse().unwrap()).collect();
            let piece = Piece::new(numbers[0], numbers[1]).unwrap();
            let placements = [
                paid.place(piece).unwrap(),
                spiral.place(piece).unwrap(),
                in_quadrant.shelve(piece).placement,
            ];
            let rects = placements.map(|placement| placement.rect(piece));
            let found = rects.iter().flat_map(|rect| [rect.x, rect.y, rect.width]);
            for (found, expected) in found.zip(&numbers[2..]) {
                assert!((found - expected).abs() < 1e-8, "{line}: {rects:?}");
                compared += 1;
            }
        }
    }
    assert_eq!(compared, 3 * 120 * 9);
}
