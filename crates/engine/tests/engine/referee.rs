//! The engine against packers that cheat, and the index against a scan.

use boxwise_brick as _;
use boxwise_core::{Container, PackError, Packer, Piece, Placement, Rect, Rotation};
use boxwise_engine::{Cause, Contender, Foul, Referee, Run, Spacing, SpacingError, move_to_origin};
use boxwise_streams::{Generator, Listed, Random};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

struct Scripted(std::vec::IntoIter<Placement>);

impl Packer for Scripted {
    fn place(&mut self, _: Piece) -> Result<Placement, PackError> {
        Ok(self.0.next().expect("out of ideas"))
    }
}

fn message_after(script: &[Placement]) -> String {
    message_of("cheat", Spacing::default(), script)
}

fn message_of(name: &str, spacing: Spacing, script: &[Placement]) -> String {
    let packer = Box::new(Scripted(Vec::from(script).into_iter()));
    let mut run = Run::with_packer(name.into(), packer, Rotation::Forbidden, spacing);
    let fault = std::iter::repeat(Piece::clamped(0.7, 1.0))
        .find_map(|piece| run.place(piece).err())
        .expect("a fault");
    assert_eq!(run.tally().demand().count(), fault.index);
    assert_eq!(
        run.place(Piece::clamped(1.0, 1.0))
            .map_err(|again| again.to_string()),
        Err(fault.to_string())
    );
    fault.to_string()
}

#[test]
fn each_kind_of_cheating_is_named() {
    let first = Placement::at(0.1, 0.0);
    assert_eq!(
        message_after(&[first, Placement::at(0.1 + 0.7, 0.5)]),
        "cheat failed on piece 1 (0.7x1): placed as 0.7x1 at (0.7999999999999999, 0.5), \
         it overlaps piece 0 at (0.1, 0); the overlap is 1.110e-16 wide and 0.5 tall, \
         a rounding error: use exact::add_up(x, width) or Rect::right"
    );
    assert!(message_after(&[first.turned_if(true)]).contains("may not rotate"));
    assert!(message_after(&[first]).contains("piece 1 (0.7x1): it panicked: out of ideas (at "));
    for bad in [f64::NAN, f64::INFINITY, -f64::MAX] {
        assert!(message_after(&[Placement::at(bad, 0.0)]).contains("not finite"));
        assert!(message_after(&[Placement::at(0.0, bad)]).contains("not finite"));
    }
}

#[test]
fn an_overlap_gives_its_size_and_only_a_rounding_error_a_rule() {
    let remark = |name, spacing, corners: [(f64, f64); 2]| {
        let message = message_of(name, spacing, &corners.map(|(x, y)| Placement::at(x, y)));
        message
            .split_once("; the overlap is ")
            .unwrap()
            .1
            .to_owned()
    };
    let plain = Spacing::default();
    assert_eq!(
        remark("cheat", plain, [(0.0, 0.0), (0.5, 0.25)]),
        "0.2 wide and 0.75 tall"
    );
    assert_eq!(
        remark("exec:pack.py", plain, [(0.0, 0.2), (0.0, 0.2 + 1.0)]),
        "0.7 wide and 2.220e-16 tall, a rounding error: start at the next float up from y + height"
    );
    let leftwards = remark(
        "cheat",
        plain,
        [(-3.2, 0.0), ((-3.2f64 - 0.7).next_up(), 0.0)],
    );
    assert!(
        leftwards.ends_with("use exact::sub_down(x, width)"),
        "{leftwards}"
    );
    let strip = plain.within(Container::strip(10.0).unwrap());
    assert_eq!(
        remark("cheat", strip, [(0.0, 0.0), (699_999.0, 0.0)]),
        "1.000e-6 wide and 1 tall"
    );
}

#[test]
fn a_sliver_is_seen_by_pieces_of_every_shape() {
    let lying = Piece::clamped(1000.0, 0.001);
    let square = Piece::clamped(0.0005, 0.0005);
    let mut referee = Referee::new(Rotation::Allowed);
    // Nested corners, each a lying and a standing sliver, with a square on the diagonal.
    for ring in 0..100 {
        let at = f64::from(ring) / 100.0;
        referee
            .accept(lying, Placement::at(at + 0.005, at))
            .unwrap();
        referee
            .accept(lying.turned(), Placement::at(at, at + 0.005))
            .unwrap();
        referee.accept(square, Placement::at(at, at)).unwrap();
    }
    let in_the_way =
        |referee: &mut Referee, piece, x, y| match referee.accept(piece, Placement::at(x, y)) {
            Err(Foul::Overlap { other, .. }) => Some(other),
            _ => None,
        };
    for piece in [lying, lying.turned(), square] {
        assert_eq!(in_the_way(&mut referee, piece, 500.0, 0.99), Some(297));
        assert_eq!(in_the_way(&mut referee, piece, 0.99, 500.0), Some(298));
        assert_eq!(
            in_the_way(
                &mut referee,
                piece,
                0.0001 - piece.width(),
                0.0001 - piece.height()
            ),
            Some(2)
        );
    }
}

#[test]
fn playing_ahead_gives_the_events_of_playing_in_turn() {
    // Nothing goes wrong; a piece overlaps, in each of two batches; the packer panics.
    for (count, overlapping) in [
        (4096, None),
        (9000, Some(2)),
        (9000, Some(2048)),
        (9001, None),
    ] {
        let start = || {
            let x = |index| {
                if Some(index) == overlapping {
                    0.5
                } else {
                    f64::from(index)
                }
            };
            let script: Vec<_> = (0..9000)
                .map(|index| Placement::at(x(index), 0.0))
                .collect();
            let packer = Box::new(Scripted(script.into_iter()));
            let run = Run::with_packer(
                "cheat".into(),
                packer,
                Rotation::Forbidden,
                Spacing::default(),
            );
            (run, Listed::new(vec![Piece::clamped(1.0, 1.0); count]))
        };
        let (mut in_turn, mut source) = start();
        let expected: Vec<_> =
            std::iter::from_fn(|| in_turn.advance(&mut source).unwrap()).collect();
        let ((mut ahead, mut source), mut events) = (start(), Vec::new());
        let keep = |event| -> Result<(), Box<dyn std::error::Error>> {
            events.push(event);
            Ok(())
        };
        ahead.play_ahead(&mut source, keep).unwrap();
        assert!(events == expected && ahead.fault() == in_turn.fault());
        assert_eq!(ahead.fault().is_none(), count == 4096);
        assert_eq!(ahead.advance(&mut source).unwrap(), None);
    }
}

fn pack(pieces: &[Piece], spacing: Spacing) -> Vec<Placement> {
    let mut run =
        Run::start(&Contender::plugin("brick-rot").expect("linked"), spacing).expect("a start");
    pieces
        .iter()
        .map(|&piece| run.place(piece).expect("a placement"))
        .collect()
}

fn assert_apart(pieces: &[Piece], placements: &[Placement], gap: f64) {
    let grown = |piece: &Piece| Piece::clamped(piece.width() + gap, piece.height() + gap);
    assert_eq!(
        Referee::check_all(
            pieces.iter().map(grown).zip(placements.to_vec()),
            Rotation::Allowed
        )
        .err(),
        None
    );
}

#[test]
fn snapping_gives_whole_positions_and_keeps_the_padding() {
    let pieces: Vec<_> = Generator::ALL[0].start(500, 1).collect();
    let placements = pack(&pieces, Spacing::new(1.5, true).unwrap());
    assert!(
        placements
            .iter()
            .all(|at| at.x.fract() == 0.0 && at.y.fract() == 0.0)
    );
    assert_apart(&pieces, &placements, 2.0);

    let mut run = Run::start(
        &Contender::plugin("brick-rot").unwrap(),
        Spacing::new(0.0, true).unwrap(),
    )
    .unwrap();
    assert_eq!(
        run.place(Piece::clamped(1.5, 1.0)).unwrap_err().cause,
        Cause::Spacing(SpacingError::NotWhole)
    );
}

#[test]
fn padding_is_not_counted_as_area() {
    let mut run = Run::start(
        &Contender::plugin("brick-trans").unwrap(),
        Spacing::new(5.0, false).unwrap(),
    )
    .unwrap();
    run.place(Piece::clamped(3.0, 2.0)).unwrap();
    assert_eq!(
        (run.tally().demand().area(), run.tally().bounds().width()),
        (6.0, 3.0)
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(4),
        ..Default::default()
    })]

    #[test]
    fn the_index_agrees_with_a_scan(seed: u64, tenths: bool) {
        let (mut random, mut referee) = (Random::new(seed), Referee::new(Rotation::Forbidden));
        let mut accepted = Vec::<Rect>::new();
        let unit = if tenths { 0.1 } else { 1.0 };
        for _ in 0..2000 {
            let [width, height] = [4, 3].map(|most| random.log_uniform(0, most).floor() * unit);
            let piece = Piece::clamped(width, height);
            let [x, y] = [-80.0, 0.0].map(|least| (least + random.below(160) as f64) * unit);
            let at = Placement::at(x, y);
            match referee.accept(piece, at) {
                Ok(()) => {
                    prop_assert!(accepted.iter().all(|other| !other.overlaps(&at.rect(piece))));
                    accepted.push(at.rect(piece));
                }
                Err(Foul::Overlap { other, rect, .. }) => {
                    prop_assert!(accepted[other].overlaps(&rect));
                }
                Err(foul) => prop_assert!(false, "{foul}"),
            }
        }
        prop_assert!((300..1900).contains(&accepted.len()), "both answers must be common");
    }

    #[test]
    fn a_stray_piece_is_caught_among_rows(seed: u64, sideways: bool) {
        let mut random = Random::new(seed);
        let (mut referee, mut accepted) = (Referee::new(Rotation::Forbidden), Vec::<Rect>::new());
        let (mut x, mut y, mut top, mut strays) = (0.0, 0.0, 0.0_f64, 0);
        for _ in 0..200 {
            let [width, height] = [(); 2].map(|()| random.between(1, 4) as f64);
            if x > 30.0 {
                (x, y) = (0.0, top);
            }
            let offer = |referee: &mut Referee, x, y| {
                let at = if sideways { Placement::at(y, x) } else { Placement::at(x, y) };
                let piece = Piece::clamped(width, height).turned_if(sideways);
                (at.rect(piece), referee.accept(piece, at).is_ok())
            };
            let [left, down] = [12, 5].map(|most| random.below(most) as f64 - 2.0);
            let (stray, is_accepted) = offer(&mut referee.clone(), x - left, y - down);
            prop_assert_eq!(is_accepted, accepted.iter().all(|other| !other.overlaps(&stray)));
            strays += usize::from(!is_accepted);
            let (next, is_accepted) = offer(&mut referee, x, y);
            prop_assert!(is_accepted);
            accepted.push(next);
            (x, top) = (x + width, top.max(y + height));
        }
        prop_assert!((20..190).contains(&strays), "both answers must be common");
    }

    #[test]
    fn moving_to_the_origin_keeps_touching_pieces_apart(seed: u64, start in -9.0..9.0f64) {
        let (mut random, mut x) = (Random::new(seed), start);
        let piece = |_| Piece::clamped(0.001 + random.fraction(), 1.0);
        let pieces: Vec<_> = (0..200).map(piece).collect();
        let next = |&piece: &Piece| {
            let at = Placement::at(x, start);
            x = at.rect(piece).right();
            at
        };
        let before: Vec<_> = pieces.iter().map(next).collect();
        let mut after = before.clone();
        move_to_origin(&pieces, &mut after, Spacing::default());
        prop_assert_eq!(after[0], Placement::at(0.0, 0.0));
        for (old, new) in before.iter().zip(&after) {
            prop_assert!((old.x - start - new.x).abs() < 1e-9);
        }
        assert_apart(&pieces, &after, 0.0);
    }
}

#[test]
fn an_overlap_names_the_other_piece_by_its_index_though_sheets_interleave() {
    let spacing = Spacing::default().within(Container::sheet(10.0, 10.0).ok());
    let on = |sheet, x| {
        (
            Piece::clamped(3.2, 1.0),
            Placement::at(x, 0.0).on_sheet(sheet),
        )
    };
    for (last, expected) in [(on(1, 1.0), 0), (on(0, 1.0), 1), (on(1, 4.0), 2)] {
        let packing = [on(1, 0.0), on(0, 0.0), on(1, 3.2), on(0, 3.2), last];
        let verdict = Referee::with_spacing(Rotation::Forbidden, spacing).accept_all(packing);
        let Err((4, Foul::Overlap { other, .. })) = verdict else {
            panic!("the last piece overlaps, but got {verdict:?}");
        };
        assert_eq!(other, expected);
    }
}

#[test]
fn a_strip_that_outgrows_its_decimal_places_names_the_limit() {
    let spacing = Spacing::default().within(Container::strip(10.0).ok());
    let verdict = |y| {
        Referee::with_spacing(Rotation::Forbidden, spacing)
            .accept(Piece::clamped(1.0, 3.2), Placement::at(0.0, y))
    };
    assert_eq!(verdict(999_999_996.8), Ok(()));
    for y in [999_999_996.800_001, 1e9, 1_234_567_890.123_456_7, 1e50] {
        assert_eq!(verdict(y), Err(Foul::StripTooLong(1e9)));
    }
    assert_eq!(
        Foul::StripTooLong(1e9).to_string(),
        "the strip would be longer than 1e9, the most that its decimal places allow"
    );
}
