//! Frozen: the logs of snug's old versions depend on this file.
//!
//! The invariant of `docs/beyond.md`, checked from the placements on every prefix.
//!
//! Snug almost never needs the shelves. The proof lets any piece go there, so these tests send some
//! at random.

use super::*;
use crate::frozen::guard::invariant::uneven_stream;
use boxwise_core::{Edges, Objective};
use boxwise_dynamic_shelf::Rule;
use boxwise_engine::Referee;
use boxwise_streams::Random;

fn shelve_at_once(snug: &mut SnugV2, piece: Piece) -> Placement {
    snug.announce(piece.into());
    snug.shelve(piece.into()).unwrap().placement
}

/// Slivers that snug lays in rows, in a box as long as the guard allows.
fn ever_longer(random: &mut Random) -> Vec<Piece> {
    let (thickness, stands) = (random.log_uniform(-2, 3), random.below(2) == 0);
    let sliver = |length: u32| Piece::clamped(length.into(), thickness).turned_if(stands);
    (1..200).map(sliver).collect()
}

#[test]
fn every_prefix_keeps_the_invariant_and_the_ratio_whichever_pieces_are_shelved() {
    for seed in 0..360 {
        let mut random = Random::new(seed);
        let rotation = Rotation::allowed_if(seed % 2 == 0);
        let shelved_share = [0.0, 0.02, 0.2, 0.8][random.below(4)];
        let (mut snug, mut referee) = (SnugV2::new(rotation), Referee::new(rotation));
        let mut taken = Vec::new();
        let stream = match seed {
            ..300 => uneven_stream(&mut random),
            _ => ever_longer(&mut random),
        };
        for piece in stream {
            let placement = match random.fraction() < shelved_share {
                true => shelve_at_once(&mut snug, piece),
                false => snug.place(piece).unwrap(),
            };
            referee.accept(piece, placement).unwrap();
            assert!(placement.x >= 0.0 && (placement.y >= 0.0 || !rotation.is_allowed()));
            taken.push(Edges::of(&placement.rect(piece)));
            let (guard, tally) = (snug.guard.as_ref().unwrap(), referee.tally());
            guard.assert_invariant(&taken, tally.demand());
            let ratio = tally.ratio_to_bound(Objective::Perimeter, rotation);
            assert!(ratio < Rule::of(rotation).ratio);
        }
    }
}
