//! The old versions stay as they were released. Golden logs pin them too.

use crate::{NAMES, generated, pack, rising_and_falling};
use boxwise_core::{Piece, registry};

/// Changes with any bit of any position.
fn digest(name: &str, options: &[(&str, &str)], stream: &[Piece]) -> u64 {
    let (placements, _) = pack(name, options, stream);
    let coordinates = placements.iter().flat_map(|at| [at.x, at.y]);
    coordinates.fold(0, |digest: u64, at| {
        (digest.rotate_left(7) ^ (at + 0.0).to_bits()).wrapping_mul(31)
    })
}

/// The digests are of the released program's output. The last stream goes mostly to the reserve.
#[test]
fn version_1_places_every_piece_where_the_release_did() {
    let (aspect, width) = ([("aspect", "16:9")], [("width", "700")]);
    let digests = [
        digest("snug-trans@1", &[], &generated("text", 30_000, 1)),
        digest("snug-rot@1", &[], &generated("slivers", 3000, 1)),
        digest("snug-trans@1", &aspect, &generated("log-uniform", 3000, 1)),
        digest("snug-rot@1", &width, &generated("uniform", 3000, 1)),
        digest("snug-trans@1", &[], &rising_and_falling(15_000)),
    ];
    let released = [
        0xce12899f22be7c5c,
        0x15cb875821aa00f8,
        0xcf612c45ae1e9cf7,
        0x8ced777fd70f56cc,
        0x5d52ce8e8657995a,
    ];
    assert_eq!(digests, released);
}

#[test]
fn version_1_claims_no_ratio_and_no_container() {
    for name in ["snug-trans@1", "snug-rot@1"] {
        let algorithm = registry::find(name).unwrap();
        assert!(algorithm.guarantees.is_empty() && !algorithm.fills_containers);
    }
}

#[test]
fn version_2_places_ordinary_streams_as_version_1_does() {
    let generators = ["uniform", "text", "squares", "growing", "shrinking"];
    for (seed, generator) in (0..40).zip(generators.into_iter().cycle()) {
        let stream = generated(generator, 300, seed);
        for name in NAMES {
            let [first, second] =
                [1, 2].map(|version| pack(&format!("{name}@{version}"), &[], &stream).0);
            assert!(first == second, "{name} on {generator}, seed {seed}");
        }
    }
}
