//! Spiral's invariants, after every piece. Areas and lengths are measured on the placed pieces.

use super::greedy::CHARGE_PER_AREA as K;
use super::*;
use crate::testing::{Packing, SLACK, seeded, streams, whims};
use boxwise_core::Rotation;
use proptest::prelude::*;

/// `Z² + 4kT²/45`, where the open shelves are together `T` thick and `Z = P - T`.
fn charges(spiral: &Spiral) -> f64 {
    let open: f64 = spiral.open.values().map(|shelf| shelf.thickness).sum();
    (spiral.half_perimeter() - open).powi(2) + K * open * open * 4.0 / 45.0
}

fn longest_side(packing: &Packing) -> f64 {
    let (_, longest) = (packing.referee.tally().demand()).least_sides(Rotation::Allowed);
    longest
}

fn assert_invariant_with_planks(spiral: &Spiral, packing: &Packing) {
    let [porch, cellar] = [-spiral.frame.low[0], -spiral.bottom];
    let [right, top] = spiral.frame.high;
    let longest = longest_side(packing);
    let region = Edges {
        low: [-porch, -cellar],
        high: [right.max(longest), top],
    };
    assert!(region.contains(&packing.bounds()));

    let half_perimeter = spiral.half_perimeter();
    let is_low = top <= SLACK * longest.max(half_perimeter * 19.0 / 31.0);
    let t = if is_low {
        0.0
    } else {
        2.0 * top - half_perimeter
    };
    let planks = 3.2 * porch * porch + K * cellar * cellar / 2.2;
    assert!(charges(spiral) + planks + (K - 9.6) * t * t <= SLACK * K * packing.area());
    assert!(porch * porch + cellar * cellar <= SLACK * 2.2 * packing.area());
    assert!(packing.ratio(Objective::Perimeter) < 2.49);
}

fn assert_invariant_in_quadrant(spiral: &Spiral, packing: &Packing) {
    assert_eq!(spiral.frame.low, [0.0; 2]);
    assert!(spiral.frame.contains(&packing.bounds()));
    let longest = longest_side(packing);
    assert!(charges(spiral) <= SLACK * (K * packing.area() + 2.0 * longest * longest));
    assert!(packing.ratio(Objective::Perimeter) < 2.62);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_invariant_holds_after_every_piece(stream in streams()) {
        let mut spiral = Spiral::new();
        let mut packing = Packing::new(Rotation::Allowed);
        for piece in stream {
            packing.add(piece, spiral.put(piece).placement);
            assert_invariant_with_planks(&spiral, &packing);
        }
    }

    #[test]
    fn a_wasteful_greedy_packer_keeps_the_invariant(stream in streams(), whims in whims()) {
        let mut guard = GuardedSpiral::default();
        let mut packing = Packing::new(Rotation::Allowed);
        for (piece, &whim) in stream.into_iter().zip(whims.iter().cycle()) {
            if let Some(place) = packing.wasteful_place(piece, whim, |it| guard.allows(piece, it)) {
                let [x, y] = packing.add(piece, place).high;
                prop_assert!(guard.allows(piece, [0.99 * x, y * 0.9]));
                guard.admit(piece, [x, y]);
            } else {
                packing.add_shelved(piece, &guard.shelve(piece));
            }
            assert_invariant_in_quadrant(&guard.rule, &packing);
        }
    }

    #[test]
    fn a_piece_with_a_grain_is_never_turned(stream in streams(), whims in whims()) {
        let mut spiral = Spiral::new();
        let mut packing = Packing::new(Rotation::Allowed);
        for (piece, &whim) in stream.into_iter().zip(whims.iter().cycle()) {
            let mut request = Request::from(piece);
            request.has_grain = whim < 0.6;
            let placement = spiral.respond(request).unwrap().placement;
            prop_assert!(!(request.has_grain && placement.rotated));
            packing.add(piece, placement);
        }
    }
}
