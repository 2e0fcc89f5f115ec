//! The certified adversaries against their proofs.

use super::brute_force::{self, Size};
use boxwise_core::{BoundingBox, Objective, Rect, Rotation, Source};
use boxwise_hunt::{Rules, certify, certify_by_cuts};
use boxwise_opt::Packing;
use boxwise_streams::{Adversary, LowerBound};

#[test]
fn every_best_known_bound_is_proved_again() {
    for (objective, rotation, only_squares) in [
        (Objective::Perimeter, Rotation::Forbidden, false),
        (Objective::Perimeter, Rotation::Allowed, false),
        (Objective::Square, Rotation::Forbidden, false),
        (Objective::Square, Rotation::Forbidden, true),
        (Objective::Square, Rotation::Allowed, false),
    ] {
        let bound = LowerBound::best(objective, rotation, only_squares).unwrap();
        let forced = certify_by_cuts(&bound.pieces(), Rules::new(objective, rotation)).unwrap();
        assert_eq!(forced.to_string(), bound.to_string());
    }
}

/// Shows the adversary no box at all until `count` pieces are out, and then `online`. Returns the
/// ratio that its slivers and its checked packing prove, if it stops there.
fn ratio_if_it_stops(adversary: &'static Adversary, count: usize, online: Size) -> Option<f64> {
    let (bound, mut attack) = (adversary.certified()?, adversary.start(None).ok()?);
    let (mut seen, mut pieces) = (BoundingBox::EMPTY, Vec::new());
    while let Some(arrival) = attack.next_piece(&seen).ok()? {
        pieces.push(arrival.piece);
        if pieces.len() == count {
            seen.include(Rect::new(0.0, 0.0, online[0] as f64, online[1] as f64));
        }
    }
    let (mut width, mut height) = (seen.width(), seen.height());
    for sliver in &pieces[count..] {
        let is_sliver = sliver.upright().width() < 1e-3;
        (width, height) = match bound.rotation {
            _ if !is_sliver => return None,
            Rotation::Allowed => (
                width.max(height).max(sliver.upright().height()),
                width.min(height),
            ),
            Rotation::Forbidden => (width.max(sliver.width()), height.max(sliver.height())),
        };
    }
    let offline = Packing::check(&pieces, attack.offline_packing()?, bound.rotation).ok()?;
    Some(bound.objective.cost(width, height) / bound.objective.cost_of(offline.bounds()))
}

/// Every packing reaches some ending of the certificate. So an adversary that stops wherever one
/// of those is just reached wins against every packer.
#[test]
fn each_adversary_stops_wherever_its_certificate_does() {
    let mut stops = 0;
    for adversary in Adversary::ALL {
        let Some(bound) = adversary.certified() else {
            continue;
        };
        let rules = Rules::new(bound.objective, bound.rotation);
        let promised = adversary
            .start(None)
            .unwrap()
            .forces(bound.rotation)
            .unwrap();
        for ending in certify(&bound.pieces(), rules).unwrap().endings {
            let count = ending.placements.len();
            let offline = [ending.width as i64, ending.height as i64];
            let reaches =
                |online: &Size| brute_force::ratio(rules, *online, offline) >= bound.value();
            for width in (1..2 * (offline[0] + offline[1])).step_by(37) {
                let online = (1..).map(|height| [width, height]).find(reaches).unwrap();
                let ratio = ratio_if_it_stops(adversary, count, online);
                assert!(
                    ratio >= Some(promised),
                    "{} at {online:?}: {ratio:?}",
                    adversary.name
                );
                stops += 1;
            }
        }
    }
    assert!(stops > 100);
}
