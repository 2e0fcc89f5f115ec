use crate::{NAMES, generated, pack, pieces, settings};
use boxwise_core::{PackError, Piece, Placement, registry};

#[test]
fn the_box_takes_the_aspect_asked_for() {
    for (text, aspect) in [
        ("2", 2.0),
        ("1.5", 1.5),
        ("16:9", 16.0 / 9.0),
        ("1:4", 0.25),
    ] {
        for name in NAMES {
            let (_, tally) = pack(name, &[("aspect", text)], &generated("uniform", 3000, 1));
            let reached = tally.bounds().width() / tally.bounds().height();
            assert!(
                (0.8..1.25).contains(&(reached / aspect)),
                "{name} reaches {reached} for {text}"
            );
            assert!(tally.density() > 0.92);
        }
    }
}

#[test]
fn a_strip_is_filled_and_never_left() {
    let stream = generated("text", 3000, 1);
    for (name, width) in NAMES.into_iter().zip([512.0, 300.5]) {
        let (placements, tally) = pack(name, &[("width", &width.to_string())], &stream);
        let mut rects = placements
            .iter()
            .zip(&stream)
            .map(|(placement, &piece)| placement.rect(piece));
        assert!(rects.all(|rect| rect.x >= 0.0 && rect.y >= 0.0 && rect.right() <= width));
        assert!(tally.demand().area() / (width * tally.bounds().height()) > 0.92);
    }
}

#[test]
fn a_piece_too_wide_for_the_strip_is_turned_or_refused() {
    let strip = [("width", "10")];
    let refusal = |name, width, height| {
        let mut packer = registry::find(name)
            .unwrap()
            .start(&settings(&strip))
            .unwrap();
        let Err(PackError::DoesNotFit(reason)) = packer.place(Piece::new(width, height).unwrap())
        else {
            panic!()
        };
        reason
    };
    assert_eq!(
        refusal("snug-trans", 11.0, 2.0),
        "11x2 is too wide for width=10"
    );
    assert_eq!(
        refusal("snug-rot", 11.0, 12.0),
        "11x12 is too wide for width=10, even when turned"
    );
    assert_eq!(
        pack("snug-rot", &strip, &pieces(&[(11.0, 2.0)])).0,
        [Placement::at(0.0, 0.0).turned_if(true)]
    );
    assert_eq!(
        pack("snug-trans", &strip, &pieces(&[(10.0, 0.1); 300]))
            .1
            .bounds()
            .width(),
        10.0
    );
}

#[test]
fn either_option_turns_the_guarantee_off() {
    let snug = registry::find("snug-trans").unwrap();
    assert_eq!(snug.guarantees_with(&[]).len(), 2);
    assert!(
        ["aspect", "width"]
            .iter()
            .all(|key| snug.guarantees_with(&settings(&[(key, "2")])).is_empty())
    );
}

#[test]
fn a_bad_option_is_explained() {
    let reason = |options: &[(&str, &str)]| {
        registry::find("snug-trans")
            .unwrap()
            .start(&settings(options))
            .err()
            .unwrap()
            .to_string()
    };
    for aspect in ["0", "-2", "-1:-1", "1:0", "NaN", "inf", "1e7"] {
        assert!(
            reason(&[("aspect", aspect)]).contains("positive"),
            "{aspect}"
        );
    }
    for aspect in ["", "wide", "16:", "1:2:3"] {
        assert!(reason(&[("aspect", aspect)]).contains("16:9"), "{aspect}");
    }
    assert!(reason(&[("width", "0")]).contains("zero"));
    assert!(reason(&[("width", "10mm")]).contains("as a number"));
    assert!(reason(&[("width", "10"), ("aspect", "2")]).contains("one of the two"));
}
