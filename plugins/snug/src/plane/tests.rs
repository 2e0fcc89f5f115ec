//! What the proofs ask of a packer that rides along, checked from its placements after every piece.
//!
//! Snug almost never needs the shelves. The proofs let any piece go there, so these tests send some
//! at random.

use super::*;
use boxwise_core::exact::pow2;
use boxwise_core::{Edges, Ratio};
use boxwise_engine::Referee;
use boxwise_streams::Random;

/// Sides over a few octaves or over all that are allowed. Some streams drift upwards, and some are
/// sorted slivers, which snug lays in rows.
fn stream(random: &mut Random) -> Vec<Piece> {
    let count = random.between(1, 250) as i32;
    let (low, high) = [(0, 2), (0, 9), (-30, -20), (-30, 40)][random.below(4)];
    let drift = random.below(3) as i32;
    if random.below(5) == 0 {
        let thickness = random.log_uniform(-2, 3);
        let stands = random.below(2) == 0;
        let sliver = |length: i32| Piece::clamped(length.into(), thickness).turned_if(stands);
        return (1..=count).map(sliver).collect();
    }
    let piece = |index| {
        let mut side = || random.log_uniform(low, high) * pow2(drift * index / 60);
        Piece::clamped(side(), side())
    };
    (0..count).map(piece).collect()
}

/// A second guard, which learns of the pieces only from their placements.
struct Witness {
    guard: Guard,
    reserved: Vec<Edges>,
}

impl Witness {
    fn check(&mut self, piece: Piece, placement: Placement, is_shelved: bool) {
        if is_shelved {
            let shelving = self.guard.shelve(piece);
            assert_eq!(shelving.placement, placement);
            self.reserved.extend(shelving.reserved);
        } else {
            let place = Edges::of(&placement.rect(piece));
            assert!(place.low[0] >= 0.0 && place.low[1] >= 0.0);
            assert!(!self.reserved.iter().any(|shelf| shelf.overlaps(&place)));
            assert!(self.guard.allows(piece, place.high));
            self.guard.admit(piece, place.high);
        }
    }
}

#[test]
fn every_prefix_keeps_the_rule_and_the_ratios_whichever_pieces_are_shelved() {
    for seed in 0..400 {
        let mut random = Random::new(seed);
        let rotation = Rotation::allowed_if(seed % 2 == 0);
        let shelved_share = [0.0, 0.02, 0.2, 0.8][random.below(4)];
        let mut snug = SnugV3::new(rotation);
        let mut referee = Referee::new(rotation);
        let mut witness = Witness {
            guard: Guard::new(rotation),
            reserved: Vec::new(),
        };
        for piece in stream(&mut random) {
            let mut request = Request::from(piece);
            request.wants_explanation = true;
            let response = if random.fraction() < shelved_share {
                snug.announce(request);
                snug.shelve(request).unwrap()
            } else {
                snug.respond(request).unwrap()
            };
            let placement = response.placement;
            referee.accept(piece, placement).unwrap();
            let is_shelved = response.explanation.unwrap().text.starts_with(NO_PLACE);
            witness.check(piece, placement, is_shelved);
            assert!(placement.x >= 0.0 && (placement.y >= 0.0 || !rotation.is_allowed()));
            for guarantee in Guard::guarantees(rotation) {
                let Ratio::Below(limit) = guarantee.ratio else {
                    panic!("{guarantee:?} has no constant")
                };
                let ratio = referee
                    .tally()
                    .ratio_to_bound(guarantee.objective, rotation);
                assert!(ratio < limit, "seed {seed}: {ratio}");
            }
        }
    }
}
