//! Strips, as containers and by `width=`.

use crate::{NAMES, generated, pack, pieces, settings};
use boxwise_core::exact::add_up;
use boxwise_core::{Bin, Container, Piece, Placement, registry};
use boxwise_engine::{Contender, Run, Spacing};

#[test]
fn a_wide_offcut_is_left_in_one_piece() {
    let strip = [("width", "2048")];
    let (placements, _) = pack("snug-trans", &strip, &pieces(&[(50., 30.), (120., 60.)]));
    assert_eq!(placements[1], Placement::at(50.0, 0.0));
    for (name, seed) in NAMES.into_iter().cycle().zip(0..40) {
        let stream = generated("uniform", 8, seed);
        let widths: f64 = stream.iter().map(|it| it.upright().height()).sum();
        assert!(pack(name, &strip, &stream).1.bounds().width() <= widths);
    }
}

#[test]
fn a_piece_as_wide_as_the_strip_fits_with_any_padding() {
    let snug = registry::find("snug-trans").unwrap();
    for width in [1220.0, 1219.2, 0.3] {
        for padding in (1..100).map(|tenths| f64::from(tenths) / 10.0) {
            let options = settings(&[("width", &width.to_string())]);
            let mut packer = snug.start_padded(&options, padding).unwrap();
            let padded = |width| Piece::new(add_up(width, padding), 300.0 + padding).unwrap();
            assert_eq!(packer.place(padded(width)), Ok(Placement::at(0.0, 0.0)));
            assert_eq!(packer.place(padded(width)).unwrap().x, 0.0);
            assert!(packer.place(padded(width + 1e-9)).is_err());
        }
    }
}

fn run_in_strip(name: &str, width: f64, padding: f64, stream: &[Piece]) -> Run {
    let spacing = Spacing::new(padding, false).unwrap();
    let spacing = spacing.within(Container::strip(width).unwrap());
    let mut run = Run::start(&Contender::plugin(name).unwrap(), spacing).unwrap();
    for &piece in stream {
        run.place(piece).unwrap();
    }
    run
}

#[test]
fn a_container_strip_takes_decimals_as_typed_and_is_filled_densely() {
    for (width, padding, row) in [
        (1219.2, 0.0, &[(304.8, 600.0); 4][..]),
        (1.0, 0.0, &[(0.1, 1.0); 10]),
        (1220.0, 3.2, &[(608.4, 500.0); 2]),
    ] {
        let run = run_in_strip("snug-trans", width, padding, &pieces(row));
        assert_eq!(run.tally().bounds().height(), row[0].1);
    }
    for name in NAMES {
        let run = run_in_strip(name, 1000.5, 0.0, &generated("uniform", 2000, 1));
        assert!(run.tally().density() > 0.94, "{}", run.tally().density());
    }
}

#[test]
fn a_container_strip_takes_no_other_shape() {
    let bin = Bin::of(Container::strip(10.0).unwrap(), 0.0);
    let snug = registry::find("snug-trans").unwrap();
    for key in ["width", "aspect"] {
        let error = snug.start_in(&settings(&[(key, "2")]), bin).err().unwrap();
        assert!(error.to_string().contains("fixes the shape"));
    }
}

#[test]
fn equal_pieces_stand_as_many_in_a_row_as_the_strip_takes() {
    for width in (60..=700).step_by(10).map(f64::from) {
        let stream = crate::pieces(&[(width, 450.0); 20]);
        let (_, tally) = crate::pack("snug-trans", &[("width", "1220")], &stream);
        let rows = (20.0 / (1220.0 / width).floor()).ceil();
        assert_eq!(tally.bounds().height(), rows * 450.0, "{width} wide");
    }
}
