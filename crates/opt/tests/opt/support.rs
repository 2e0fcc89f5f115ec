//! Random streams, and a brute force that shares nothing with the solver.

use boxwise_core::{Objective, Piece, Rotation};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::ops::RangeInclusive;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Whether `a` is at most `b`, within the documented slack for rounding.
pub fn at_most(a: f64, b: f64) -> bool {
    a <= b * (1.0 + 3e-14)
}

pub fn rules() -> impl Strategy<Value = (Objective, Rotation)> {
    (
        prop::sample::select(&Objective::ALL[..]),
        any::<bool>().prop_map(Rotation::allowed_if),
    )
}

/// Streams of whole, decimal, nearly equal, thin or wildly different sides, a few of them all
/// squares.
pub fn streams(lengths: RangeInclusive<usize>) -> impl Strategy<Value = Vec<Piece>> {
    let sides = [
        (1..4).prop_map(f64::from).boxed(),
        (1..12).prop_map(f64::from).boxed(),
        (1..30).prop_map(|tenths| f64::from(tenths) / 10.0).boxed(),
        (0.1..10.0).boxed(),
        (1.0..1.01).boxed(),
        (1..4, 0..3)
            .prop_map(|(whole, hair)| f64::from(whole) + f64::from(hair) * 1e-11)
            .boxed(),
        prop_oneof![0.01..0.1, 5.0..10.0].boxed(),
        (-9.0..12.0).prop_map(|power| 10f64.powf(power)).boxed(),
        prop::sample::select(&[1e-9, 1.0, 5e11, 1e12][..]).boxed(),
    ];
    (0..sides.len(), prop::bool::weighted(0.15)).prop_flat_map(move |(kind, square)| {
        let piece = (sides[kind].clone(), sides[kind].clone()).prop_map(move |(width, height)| {
            Piece::clamped(width, if square { width } else { height })
        });
        prop::collection::vec(piece, lengths.clone())
    })
}

/// OPT, from every sequence pair: in any packing the pieces can be put in two orders, so that a
/// piece before another in both is left of it, and one before it in the first order only is below
/// it.
pub fn brute_force(pieces: &[Piece], objective: Objective, rotation: Rotation) -> f64 {
    /// Each piece so far, in the first order: its rank in the second, its right edge and its top.
    type Placed = Vec<(usize, f64, f64)>;

    fn extend(rest: &[Piece], placed: &mut Placed, rules: (Objective, Rotation), best: &mut f64) {
        let reach = |edges: &mut dyn Iterator<Item = f64>| edges.fold(0.0, f64::max);
        let width = reach(&mut placed.iter().map(|p| p.1));
        let height = reach(&mut placed.iter().map(|p| p.2));
        if rules.0.cost(width, height) >= *best {
            return;
        }
        if rest.is_empty() {
            *best = rules.0.cost(width, height);
        }
        for (next, piece) in rest.iter().enumerate() {
            let others = [&rest[..next], &rest[next + 1..]].concat();
            for rank in 0..=placed.len() {
                let x = reach(&mut placed.iter().filter(|p| p.0 < rank).map(|p| p.1));
                let y = reach(&mut placed.iter().filter(|p| p.0 >= rank).map(|p| p.2));
                placed
                    .iter_mut()
                    .for_each(|p| p.0 += usize::from(p.0 >= rank));
                for piece in [*piece, piece.turned()]
                    .iter()
                    .take(1 + usize::from(rules.1.is_allowed()))
                {
                    placed.push((rank, x + piece.width(), y + piece.height()));
                    extend(&others, placed, rules, best);
                    placed.pop();
                }
                placed
                    .iter_mut()
                    .for_each(|p| p.0 -= usize::from(p.0 > rank));
            }
        }
    }

    let mut best = f64::INFINITY;
    extend(pieces, &mut Vec::new(), (objective, rotation), &mut best);
    best
}

/// Cuts the largest piece of a square in two, across its longer side, once for each share.
pub fn tiling(side: f64, shares: &[f64]) -> Vec<Piece> {
    let mut tiles = vec![Piece::clamped(side, side)];
    for share in shares {
        tiles.sort_by(|a, b| a.area().total_cmp(&b.area()));
        let Some(tile) = tiles.pop() else { break };
        let (short, long) = (tile.upright().width(), tile.upright().height());
        let cut = (long * share).ceil();
        tiles.extend(
            [cut, long - cut].map(|part| Piece::clamped(short, part).turned_if(tile.is_wide())),
        );
    }
    tiles
}
