//! The format: a golden log, and damage at every offset.

use boxwise_core::polygon::{Angles, Outline, Polygon, Pose};
use boxwise_core::{Container, Explanation, Objective, Piece, Placement, Rect, Remarks, Rotation};
use boxwise_engine::{Event, Identity, Spacing};
use boxwise_log::{FORMAT_VERSION, Flaw, Header, LogReader, LogWriter, OpenError, Origin, Past};
use boxwise_streams::{Arrival, Random};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::io::{self, Write};
use std::sync::Arc;

/// Written by format version 1. Never regenerate it: every release must read it.
const GOLDEN_1: &[u8] = include_bytes!("golden-v1.log");
/// The same for format version 2.
const GOLDEN_2: &[u8] = include_bytes!("golden-v2.log");
/// The same for format version 3.
const GOLDEN_3: &[u8] = include_bytes!("golden-v3.log");

type Events = Vec<(usize, Event)>;

fn header() -> Header {
    let first = Identity::new(
        "first".into(),
        "1".into(),
        vec![("width".into(), "9".into())],
        Rotation::Allowed,
    );
    let second = Identity::new(
        "exec:second".into(),
        String::new(),
        Vec::new(),
        Rotation::Forbidden,
    );
    let origin = Origin::Generator {
        name: "uniform".into(),
        count: 300,
        seed: u64::MAX,
    };
    let mut header = Header::new(vec![first, second], Objective::Area, origin);
    header.spacing = Spacing::new(0.25, false).expect("valid spacing");
    header.moved_to_origin = true;
    header
}

fn arrival(width: f64, label: Option<&str>, reason: Option<&str>) -> Arrival {
    let mut arrival = Arrival::from(Piece::clamped(width, 2.0));
    (arrival.label, arrival.reason) = (label.map(Into::into), reason.map(Into::into));
    arrival
}

/// Every kind of record.
fn events() -> Events {
    let placed = |run, arrival, placement| (run, Event::Placed { arrival, placement });
    let offline = vec![
        Placement::at(0.0, 0.0),
        Placement::at(3.0, 0.5).turned_if(true),
        Placement::at(0.0, 300.0),
    ];
    vec![
        placed(
            0,
            arrival(3.0, Some("tür"), Some("because")),
            Placement::at(0.0, 0.0).turned_if(true),
        ),
        placed(1, arrival(3.0, None, None), Placement::at(-1.5, 1e12)),
        placed(
            0,
            arrival(0.1, None, Some("because")),
            Placement::at(2.25, 0.0),
        ),
        (
            1,
            Event::Failed {
                arrival: arrival(0.1, Some("b"), None),
                message: "it overlaps".into(),
            },
        ),
        placed(0, arrival(70000.0, None, None), Placement::at(0.0, 7.1)),
        (
            0,
            Event::Finished {
                offline: Some(offline),
            },
        ),
    ]
}

fn write(header: &Header, events: &Events) -> Vec<u8> {
    let mut writer = LogWriter::new(Vec::new(), header).expect("a header");
    events
        .iter()
        .for_each(|(run, event)| writer.record(*run, event).expect("a record"));
    writer.finish().expect("an end")
}

fn read(bytes: &[u8]) -> Result<(Events, Option<Flaw>), OpenError> {
    let (mut events, mut flaw) = (Vec::new(), None);
    for item in LogReader::new(bytes)? {
        item.map_or_else(
            |damage| flaw = Some(damage.flaw),
            |event| events.push(event),
        );
    }
    Ok((events, flaw))
}

/// How many events survive; `None` if the header does not.
fn survivors(bytes: &[u8]) -> Option<usize> {
    let (intact, flaw) = read(bytes).ok()?;
    assert!(flaw.is_some(), "the damage went unnoticed");
    assert!(events().starts_with(&intact), "a wrong event was read");
    Some(intact.len())
}

#[test]
fn the_golden_log_of_version_1_reads_whole() {
    assert_eq!(LogReader::new(GOLDEN_1).unwrap().header(), &header());
    let (read_back, flaw) = read(GOLDEN_1).unwrap();
    assert_eq!((read_back, flaw.is_none()), (events(), true));
}

/// Every addition of format version 2.
fn second_version() -> (Header, Events) {
    let mut header = header();
    header.spacing = header
        .spacing
        .within(Container::sheet(30.5, 20.0).expect("a sheet"));
    header.reading = vec![("where".into(), "wood=oak".into())];
    header.past = Some(Past::new(
        "monday.log".into(),
        vec![Origin::File("a.csv".into())],
        1,
        77,
    ));
    let triangle = Polygon::new(
        vec![[0.0, 0.0], [2.5, 0.0], [0.0, 2.0]],
        Angles::Only(vec![0.0, 180.0]),
    );
    let outline = Arc::new(
        Outline::new(triangle.expect("a polygon").into(), Pose::AS_GIVEN).expect("an outline"),
    );
    let placed = |mut arrival: Arrival, row, sheet| {
        arrival.row = Some(row);
        (
            0,
            Event::Placed {
                arrival,
                placement: Placement::at(0.1, 0.0).on_sheet(sheet),
            },
        )
    };
    let events = vec![
        placed(arrival(3.0, Some("a"), None), 2, 0),
        placed(outline.clone().into(), 0, 1),
        placed(outline.into(), 1, 2),
        (
            0,
            Event::Finished {
                offline: Some(vec![Placement::at(0.0, 0.0).on_sheet(1); 3]),
            },
        ),
    ];
    (header, events)
}

#[test]
fn the_golden_log_of_version_2_reads_whole() {
    let (header, events) = second_version();
    assert_eq!(LogReader::new(GOLDEN_2).unwrap().header(), &header);
    let (read_back, flaw) = read(GOLDEN_2).unwrap();
    assert_eq!((&read_back, flaw.is_none()), (&events, true));
}

/// Every addition of format version 3.
fn third_version() -> (Header, Events) {
    let (mut header, _) = second_version();
    header.spacing = header.spacing.with_margin(0.5).expect("a margin");
    header.notes.insert("unit".into(), "mm".into());
    header.algorithms[1]
        .notes
        .insert("name".into(), "rows".into());

    let mut remarks = Remarks::default();
    let region = Rect::new(0.0, 0.5, 30.0, 2.0);
    remarks.explanation = Some(Explanation::new("It joins the row.").marking(region));
    let mut explained = arrival(3.0, None, None);
    explained.remarks = Some(Arc::new(remarks));

    let mut remarks = Remarks::default();
    remarks.refused = Some(Placement::at(-1.5, 2.0).turned_if(true).on_sheet(1));
    remarks.error_output = Some("Traceback\n  line 3\nValueError".into());
    let mut refused = arrival(4.0, None, None);
    refused.remarks = Some(Arc::new(remarks));

    explained.planned = Some(Placement::at(1.0, 1.0));
    let placed = Event::Placed {
        arrival: explained,
        placement: Placement::at(1.0, 1.0),
    };
    let failed = Event::Failed {
        arrival: refused,
        message: "it is outside".into(),
    };
    (header, vec![(1, placed), (1, failed)])
}

#[test]
fn the_golden_log_of_version_3_reads_whole_and_is_what_is_written() {
    let (header, events) = third_version();
    assert_eq!(LogReader::new(GOLDEN_3).unwrap().header(), &header);
    let (read_back, flaw) = read(GOLDEN_3).unwrap();
    assert_eq!((&read_back, flaw.is_none()), (&events, true));
    assert_eq!(
        write(&header, &events),
        GOLDEN_3,
        "new bytes need a new format version"
    );
}

#[test]
fn a_log_that_breaks_its_own_rules_is_refused() {
    let (header, _) = second_version();
    let placed = |has_grain, placement| {
        let mut arrival = arrival(3.0, None, None);
        arrival.has_grain = has_grain;
        (0, Event::Placed { arrival, placement })
    };
    for (second, complaint) in [
        (placed(false, Placement::at(3.2, 0.0)), "overlaps piece 0"),
        (
            placed(false, Placement::at(27.6, 0.0)),
            "not inside the container",
        ),
        (
            placed(false, Placement::at(0.0, 0.0).on_sheet(2)),
            "neither open nor the next",
        ),
        (
            placed(true, Placement::at(9.0, 0.0).turned_if(true)),
            "grain",
        ),
    ] {
        let events = vec![placed(false, Placement::at(0.0, 0.0)), second];
        let (intact, flaw) = read(&write(&header, &events)).unwrap();
        assert!(
            intact.len() == 1 && flaw.unwrap().to_string().contains(complaint),
            "{complaint}"
        );
    }
}

#[test]
fn every_origin_keeps_its_tag() {
    let adversary = Origin::Adversary {
        name: "a".into(),
        size: Some(7),
    };
    for (origin, tail) in [
        (Origin::File("f".into()), &b"area\x00\x01f"[..]),
        (Origin::StandardInput, b"area\x01"),
        (adversary, b"area\x03\x01a\x01\x07"),
        (Origin::Described("d".into()), b"area\x04\x01d"),
    ] {
        let mut header = header();
        header.origin = origin;
        let bytes = write(&header, &Vec::new());
        assert!(bytes.windows(tail.len()).any(|window| window == tail));
        assert_eq!(LogReader::new(&bytes[..]).unwrap().header(), &header);
    }
}

#[test]
fn a_cut_at_any_offset_gives_the_intact_part() {
    let counts: Vec<_> = (0..GOLDEN_1.len())
        .map(|length| survivors(&GOLDEN_1[..length]))
        .collect();
    assert!(counts.is_sorted());
    assert_eq!(
        (counts[0], counts[counts.len() - 1]),
        (None, Some(events().len()))
    );
}

#[test]
fn any_change_of_any_byte_is_noticed() {
    for offset in 0..GOLDEN_1.len() {
        for mask in 1..=u8::MAX {
            let mut bytes = GOLDEN_1.to_vec();
            bytes[offset] ^= mask;
            assert_eq!(
                survivors(&bytes),
                survivors(&GOLDEN_1[..offset]),
                "at {offset}"
            );
        }
    }
    assert_eq!(survivors(&[GOLDEN_1, b"x"].concat()), Some(events().len()));
}

#[test]
fn a_newer_version_says_to_upgrade() {
    let mut bytes = GOLDEN_1.to_vec();
    bytes[8] = FORMAT_VERSION as u8 + 1;
    assert!(read(&bytes).unwrap_err().to_string().contains("upgrade"));
}

#[test]
fn a_well_formed_log_of_an_overlap_is_refused() {
    let twice = vec![events()[0].clone(); 2];
    let (intact, flaw) = read(&write(&header(), &twice)).unwrap();
    assert_eq!(intact.len(), 1);
    assert!(flaw.unwrap().to_string().contains("overlaps piece 0"));
}

#[test]
fn a_placement_takes_at_most_36_bytes() {
    let mut random = Random::new(1);
    let step = |index| {
        let piece = Piece::clamped(random.fraction(), random.fraction());
        (
            0,
            Event::Placed {
                arrival: piece.into(),
                placement: Placement::at(f64::from(index) + 0.1, 0.1),
            },
        )
    };
    assert!(write(&header(), &(0..1000).map(step).collect()).len() <= 36 * 1000);
}

#[test]
fn a_failed_write_is_never_followed_by_an_end_record() {
    struct FailsOnce(u32);
    impl Write for FailsOnce {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0 += 1;
            if self.0 == 2 {
                Err(io::ErrorKind::StorageFull.into())
            } else {
                Ok(bytes.len())
            }
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut writer = LogWriter::new(FailsOnce(0), &header()).unwrap();
    writer.record(0, &events()[0].1).unwrap();
    assert_eq!(
        writer.flush().unwrap_err().kind(),
        io::ErrorKind::StorageFull
    );
    assert!(writer.finish().is_err());
}

/// Appends a frame with a true checksum, from the format's description alone.
fn with_frame(log: &[u8], previous: u32, payload: &[u8]) -> Vec<u8> {
    let length = (payload.len() as u32).to_le_bytes();
    let mut hasher = crc32fast::Hasher::new_with_initial(previous);
    hasher.update(&[&length, payload].concat());
    [log, &length, &hasher.finalize().to_le_bytes(), payload].concat()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(5), ..Default::default() })]

    #[test]
    fn nonsense_under_a_true_checksum_is_refused_calmly(
        payload in prop::collection::vec(prop_oneof![0..6u8, 250..=255u8, any::<u8>()], 2..60),
    ) {
        let word = |at: usize| u32::from_le_bytes(GOLDEN_1[at..at + 4].try_into().unwrap());
        let after_header = with_frame(&GOLDEN_1[..18 + word(10) as usize], word(14), &payload);
        let flaw = read(&after_header).unwrap().1;
        prop_assert!(matches!(flaw, Some(Flaw::Invalid(_) | Flaw::NoEnd)), "{flaw:?}");
        let as_header = with_frame(&GOLDEN_1[..10], crc32fast::hash(&GOLDEN_1[..10]), &payload);
        prop_assert!(matches!(read(&as_header), Err(OpenError::Header(Flaw::Invalid(_)))));
    }
}

#[test]
fn a_changed_byte_is_not_taken_for_an_early_end_nor_the_reverse() {
    let is_cut = |bytes: &[u8]| {
        read(bytes)
            .ok()
            .and_then(|(_, flaw)| flaw)
            .map(|flaw| flaw.is_cut())
    };
    // The last frame is only the end record, so nothing is lost whichever it is taken for.
    for offset in 0..GOLDEN_1.len() - 9 {
        let mut bytes = GOLDEN_1.to_vec();
        bytes[offset] ^= 1;
        assert!(
            is_cut(&bytes) != Some(true) && is_cut(&GOLDEN_1[..offset]) != Some(false),
            "at {offset}"
        );
    }
}
