//! Snug as its users see it: through the registry, under the exact referee.
#![cfg(test)]

mod frozen;
mod options;
mod quality;
mod requests;
mod sheets;
mod strips;
mod validity;
mod worst;

use boxwise_core::{Piece, Placement, Tally, registry};
use boxwise_engine::Referee;
use boxwise_snug as _;
use boxwise_streams::Generator;
use proptest::test_runner::{Config, RngSeed};

const NAMES: [&str; 2] = ["snug-trans", "snug-rot"];

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

fn pieces(sizes: &[(f64, f64)]) -> Vec<Piece> {
    sizes
        .iter()
        .map(|&(width, height)| Piece::new(width, height).unwrap())
        .collect()
}

fn generated(name: &str, count: usize, seed: u64) -> Vec<Piece> {
    Generator::find(name).unwrap().start(count, seed).collect()
}

fn settings(options: &[(&str, &str)]) -> Vec<(String, String)> {
    options
        .iter()
        .map(|&(key, value)| (key.into(), value.into()))
        .collect()
}

/// Panics unless the packing is valid.
fn pack(name: &str, options: &[(&str, &str)], pieces: &[Piece]) -> (Vec<Placement>, Tally) {
    let algorithm = registry::find(name).unwrap();
    let mut packer = algorithm.start(&settings(options)).unwrap();
    let placements: Vec<_> = pieces
        .iter()
        .map(|&piece| packer.place(piece).unwrap())
        .collect();
    let packing = pieces.iter().copied().zip(placements.iter().copied());
    let tally = Referee::check_all(packing, algorithm.rotation).unwrap();
    (placements, tally)
}

fn is_negative(placement: &Placement) -> bool {
    placement.x < 0.0 || placement.y < 0.0
}

/// From a tall sliver, through a square, to a flat sliver.
fn rising_and_falling(count: u32) -> Vec<Piece> {
    let piece = |width: u32| Piece::new(width.into(), (count + 1 - width).into()).unwrap();
    (1..=count).map(piece).collect()
}
