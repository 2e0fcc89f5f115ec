use crate::{NAMES, generated, is_negative, pack, pieces, seeded};
use boxwise_core::exact::pow2;
use boxwise_core::{Packer, Piece, Placement, Rotation, ShapeKind};
use boxwise_snug::SnugV3;
use boxwise_streams::Generator;
use proptest::prelude::*;

#[test]
fn both_variants_conform() {
    NAMES.into_iter().for_each(boxwise_conformance::check);
}

#[test]
fn sizes_that_have_broken_other_packers_pack_densely() {
    let streams: [(&[(f64, f64)], f64); 5] = [
        (&[(50.0, 50.0); 256], 1.0),
        (&[(0.1, 0.1); 1000], 0.95),
        (&[(0.05, 0.037), (0.015, 0.0087), (0.009, 0.013)], 0.8),
        (
            &[
                (900_000.0, 500_000.0),
                (936_469.0, 1.0),
                (899_999.0, 500_001.0),
            ],
            0.9,
        ),
        (&[(1.0, 1.0), (5.0, 7.0)], 0.8),
    ];
    for (name, (sizes, least)) in NAMES
        .into_iter()
        .flat_map(|name| streams.map(|stream| (name, stream)))
    {
        let density = pack(name, &[], &pieces(sizes)).1.density();
        assert!(
            density >= least,
            "{name} reaches {density} on {:?}",
            sizes[0]
        );
    }
}

/// The streams are long enough for small spaces and bands.
#[test]
fn scaling_by_a_power_of_two_scales_the_packing() {
    for (generator, name) in Generator::ALL.iter().zip(NAMES.into_iter().cycle()) {
        let stream = generated(generator.name, 20_000, 1);
        let (placements, _) = pack(name, &[], &stream);
        for scale in [pow2(-21), pow2(25)] {
            let scaled = stream
                .iter()
                .map(|piece| Piece::new(piece.width() * scale, piece.height() * scale).unwrap());
            let expected = placements
                .iter()
                .map(|at| Placement::at(at.x * scale, at.y * scale).turned_if(at.rotated));
            assert!(
                pack(name, &[], &scaled.collect::<Vec<_>>())
                    .0
                    .into_iter()
                    .eq(expected),
                "{}",
                generator.name
            );
        }
    }
}

#[test]
fn whole_sizes_get_whole_positions() {
    for (generator, name) in ["uniform", "text", "growing", "log-uniform"]
        .into_iter()
        .zip(NAMES.into_iter().cycle())
    {
        let (placements, _) = pack(name, &[], &generated(generator, 40_000, 2));
        assert!(
            placements
                .iter()
                .all(|at| at.x.fract() == 0.0 && at.y.fract() == 0.0 && !is_negative(at))
        );
    }
}

#[test]
fn the_overlay_shows_only_space_that_is_free() {
    let mut snug = SnugV3::new(Rotation::Allowed);
    let taken: Vec<_> = generated("slivers", 600, 1)
        .into_iter()
        .map(|it| snug.place(it).unwrap().rect(it))
        .collect();
    let overlay = snug.overlay();
    assert!(overlay.len() > 200, "small spaces should show too");
    for shape in overlay {
        assert_eq!(shape.kind, ShapeKind::Free);
        assert!(
            !taken.iter().any(|rect| rect.overlaps(&shape.rect)),
            "{}",
            shape.rect
        );
    }
}

/// Sides from `2^lowest` to `2^(lowest + span)`, half of them rounded up to a whole number.
fn streams_of_any_magnitude() -> impl Strategy<Value = Vec<Piece>> {
    (-30..40, 1..70).prop_flat_map(|(lowest, span)| {
        let side = (1.0..2.0, lowest..lowest + span, any::<bool>()).prop_map(
            |(digits, exponent, is_whole)| {
                let side: f64 = digits * pow2(exponent);
                if is_whole { side.ceil() } else { side }
            },
        );
        prop::collection::vec(
            (side.clone(), side).prop_map(|(width, height)| Piece::clamped(width, height)),
            1..500,
        )
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn sides_of_any_magnitude_pack_validly(stream in streams_of_any_magnitude()) {
        for name in NAMES {
            let (flat, tall) = ([("aspect", "1e6")], [("aspect", "1e-6")]);
            for options in [&[][..], &flat, &tall, &[("width", "1e12")]] {
                prop_assert_eq!(pack(name, options, &stream).1.demand().count(), stream.len());
            }
        }
    }
}
