//! Hostile streams, on which every prefix must stay far within the guarantee.

use crate::{NAMES, pack};
use boxwise_core::{Objective, Piece, Rotation, Tally};
use boxwise_streams::Random;
use std::fs;
use std::path::Path;

/// The greatest ratio of a prefix's perimeter to the simple lower bound.
fn worst_prefix(name: &str, stream: &[Piece]) -> f64 {
    let rotation = Rotation::allowed_if(name.starts_with("snug-rot"));
    let mut tally = Tally::default();
    let ratio_after = |(&piece, placement)| {
        tally.add(piece, placement);
        tally.ratio_to_bound(Objective::Perimeter, rotation)
    };
    let placements = pack(name, &[], stream).0;
    stream
        .iter()
        .zip(placements)
        .map(ratio_after)
        .fold(0.0, f64::max)
}

/// A file of the folder `streams`, which has a piece a line.
fn read(name: &str) -> Vec<Piece> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/snug/streams");
    let text = fs::read_to_string(folder.join(format!("{name}.txt"))).unwrap();
    let piece = |line: &str| {
        let (width, height) = line.split_once([' ', 'x']).unwrap();
        Piece::new(width.parse().unwrap(), height.parse().unwrap()).unwrap()
    };
    text.lines().map(piece).collect()
}

/// The limits for sorted streams, without and with rotation.
const NEAR: [f64; 2] = [1.9, 1.65];

#[test]
fn streams_that_hurt_other_packers_stay_near_the_bound() {
    assert!(worst_prefix("snug-trans@2", &read("trans-2.86")) > 2.8);
    assert!(worst_prefix("snug-rot@2", &read("rot-2.25")) > 2.2);
    let files = [
        "trans-2.86",
        "rot-2.25",
        "shelf-rot-16",
        "shelf-rot-22",
        "shelf-trans-3",
        "brick-cut-box",
    ];
    for file in files {
        for (name, most) in NAMES.into_iter().zip(NEAR) {
            let ratio = worst_prefix(name, &read(file));
            assert!(ratio <= most, "{name} on {file}: {ratio}");
        }
    }
}

/// Runs of slivers that get ever longer and thicker, and then one that lies across them.
fn sorted_slivers(random: &mut Random) -> Vec<Piece> {
    let mut size = [random.log_uniform(0, 6), random.log_uniform(3, 9)];
    let mut stream = Vec::new();
    for _ in 0..random.between(1, 3) {
        let factors = [(); 2].map(|()| 1.0 + random.log_uniform(-9, -1));
        for _ in 0..random.between(8, 45) {
            size = [0, 1].map(|axis| size[axis] * factors[axis]);
            stream.push(Piece::clamped(size[0], size[1]));
        }
        size = [
            size[0] * random.log_uniform(-2, 1),
            size[1] * random.log_uniform(0, 2),
        ];
    }
    let area: f64 = stream.iter().map(|piece| piece.area()).sum();
    let length = area.sqrt() * random.log_uniform(-1, 2);
    stream.push(Piece::clamped(length, length / 1000.0));
    stream
}

#[test]
fn sorted_slivers_stay_near_the_bound() {
    for seed in 0..300 {
        let stream = sorted_slivers(&mut Random::new(seed));
        for (name, most) in NAMES.into_iter().zip(NEAR) {
            let ratio = worst_prefix(name, &stream);
            assert!(ratio <= most, "{name}, seed {seed}: {ratio}");
        }
    }
}

/// The worst streams that the hunt has found, against this version or a looser cap.
#[test]
fn the_worst_known_streams_stay_far_within_the_guarantee() {
    for file in ["hunted-trans", "hunted-rot"] {
        for (name, most) in NAMES.into_iter().zip([2.3, 1.9]) {
            let ratio = worst_prefix(name, &read(file));
            assert!(ratio <= most, "{name} on {file}: {ratio}");
        }
    }
}
