//! The indexes change no placement, ties included.

use crate::naive::{Naive, max_rects_in_strip};
use boxwise_baselines as _;
use boxwise_core::exact::pow2;
use boxwise_core::{Bin, Container, Piece, registry};
use boxwise_streams::{Generator, Random};

#[cfg(test)]
fn assert_agree(stream: &str, pieces: &[Piece]) {
    for (name, naive) in Naive::all() {
        let mut packer = registry::find(name).unwrap().start(&[]).unwrap();
        for (index, (&piece, expected)) in pieces.iter().zip(naive.pack(pieces)).enumerate() {
            assert_eq!(
                packer.place(piece).ok(),
                expected,
                "{name}, {stream}, piece {index}"
            );
        }
    }
}

#[test]
fn on_every_generator() {
    for generator in Generator::ALL {
        assert_agree(
            generator.name,
            &generator.start(3000, 7).collect::<Vec<_>>(),
        );
    }
}

#[test]
fn where_ties_and_rounding_are_common() {
    type Draw = fn(&mut Random) -> f64;
    let sides: [(&str, Draw); 5] = [
        ("few whole sides", |random| random.between(1, 4) as f64),
        ("tenths", |random| random.between(1, 12) as f64 / 10.0),
        ("typed sides", |random| {
            [3.2, 6.4, 0.1, 304.8][random.below(4)]
        }),
        ("extremes", |random| {
            [1e-9, 0.001, 1000.0, 1e12][random.below(4)]
        }),
        ("any magnitude", |random| {
            (1.0 + random.fraction()) * pow2(random.below(68) as i32 - 29)
        }),
    ];
    for (stream, side) in sides {
        for seed in 0..12 {
            let mut random = Random::new(seed);
            let piece = |_| Piece::clamped(side(&mut random), side(&mut random));
            assert_agree(stream, &(0..600).map(piece).collect::<Vec<_>>());
        }
    }
}

#[test]
fn when_small_pieces_come_for_scraps_that_were_set_aside() {
    for seed in 0..4 {
        let mut random = Random::new(seed);
        let piece = |index: usize| {
            let least = [32.0, 3.2, 64.0, 64.0, 64.0, 20.0, 6.4, 0.1][index / 300];
            let [width, height] = [(); 2].map(|()| least * random.between(4, 9) as f64);
            Piece::clamped(width, height)
        };
        assert_agree("phases", &(0..2400).map(piece).collect::<Vec<_>>());
    }
}

#[test]
fn when_shrinking_pieces_leave_long_narrow_gaps_in_a_strip() {
    let strip = Bin::of(Container::strip(1000.0).unwrap(), 0.0);
    for seed in 0..24 {
        let mut random = Random::new(seed);
        let count = if seed == 0 { 400 } else { 200 };
        let widest = [1000.0, 500.0, 320.0][seed as usize % 3];
        let stray_share = [0.0, 0.03][seed as usize / 12];
        let piece = |index: usize| {
            let side = widest * (1.0 - index as f64 / count as f64);
            let height = [side, 3.2, 1.0 + 50.0 * random.fraction(), side][seed as usize % 4];
            let mut sides = [side, height];
            if random.fraction() < stray_share {
                sides = [widest, 3000.0].map(|most| 1.0 + most * random.fraction());
                sides[0] = sides[0].min(1000.0);
            }
            let [width, height] = sides.map(|side| strip.grid.steps_up(side));
            Piece::clamped(width, height)
        };
        let pieces: Vec<Piece> = (0..count).map(piece).collect();
        let mut packer = registry::find("maxrects@1")
            .unwrap()
            .start_in(&[], strip)
            .unwrap();
        for (&piece, expected) in pieces.iter().zip(max_rects_in_strip(strip.width, &pieces)) {
            assert_eq!(packer.place(piece).ok(), expected, "seed {seed}");
        }
    }
}
