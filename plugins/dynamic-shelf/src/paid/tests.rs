//! Paid's invariant, after every piece. Areas and sizes are measured on the placed pieces, so the
//! packer's running sums are not trusted.

use super::*;
use crate::testing::{Packing, SLACK, seeded, streams, whims};
use boxwise_core::Rotation;
use proptest::prelude::*;

fn assert_invariant(paid: &Paid, packing: &Packing) {
    let [x, y] = paid.anchor;
    let [u, v] = paid.paid;
    assert!([x, y, u, v].iter().all(|&value| value >= 0.0));

    let is_clear = |(_, covered): &(Piece, Edges)| covered.high[0] <= x || covered.high[1] <= y;
    assert!(packing.pieces.iter().all(is_clear), "condition 1");
    let is_behind = |column: &Shelf| column.edges.high[0] <= x && column.edges.low[1] <= y;
    assert!(paid.open[1].values().all(is_behind), "condition 1");

    let thickness = |open: &OpenShelves| open.values().map(|it| it.thickness).sum::<f64>();
    let [open_rows, open_columns] = paid.open.each_ref().map(thickness);
    let open = || paid.open.iter().flat_map(OpenShelves::values);
    let settled: f64 = (packing.pieces.iter())
        .filter(|(_, covered)| !open().any(|shelf| shelf.edges.contains(covered)))
        .map(|(piece, _)| piece.area())
        .sum();
    let q = u * u + u * v + v * v;
    assert!(x <= SLACK * (v + open_columns), "condition 2");
    assert!(y - paid.bottom <= SLACK * (u + open_rows), "condition 2");
    assert!(q <= SLACK * 5.0 * settled, "condition 2");

    let (a, b) = (packing.referee.tally().demand()).least_sides(Rotation::Forbidden);
    let widest = x.max(u + v / 2.0).max(a + a.max(b) / 4.0 + v / 1.5);
    let bounds = packing.bounds();
    assert!(bounds.low[0] >= 0.0 && bounds.low[1] >= paid.bottom);
    assert!(bounds.high[0] <= SLACK * widest, "condition 3");
    assert!(
        bounds.high[1] <= SLACK * (y + b.max(v + u / 2.0)),
        "condition 3"
    );

    let least_area = q / 5.0 + open_columns.powi(2) * 4.0 / 45.0 + open_rows.powi(2) * 2.0 / 15.0;
    assert!(least_area <= SLACK * packing.area(), "the area's lemma");
    assert!(packing.ratio(Objective::Perimeter) < 3.18);
    assert!(packing.ratio(Objective::Square) < 20.6);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_invariant_holds_after_every_piece(stream in streams()) {
        let mut paid = Paid::new();
        let mut packing = Packing::new(Rotation::Forbidden);
        for piece in stream {
            packing.add_shelved(piece, &paid.put(piece));
            assert_invariant(&paid, &packing);
        }
    }

    #[test]
    fn a_wasteful_greedy_packer_keeps_the_invariant(stream in streams(), whims in whims()) {
        let mut guard = GuardedPaid::default();
        let mut packing = Packing::new(Rotation::Forbidden);
        for (piece, &whim) in stream.into_iter().zip(whims.iter().cycle()) {
            if let Some(place) = packing.wasteful_place(piece, whim, |it| guard.allows(piece, it)) {
                let [x, y] = packing.add(piece, place).high;
                prop_assert!(guard.allows(piece, [0.99 * x, y * 0.9]));
                guard.admit(piece, [x, y]);
            } else {
                packing.add_shelved(piece, &guard.shelve(piece));
            }
            assert_invariant(&guard.rule, &packing);
        }
    }
}
