//! The paper's seven algorithms against placements computed in exact arithmetic.

use crate::support::{Folder, assert_apart, number, rects};

#[test]
fn all_seven_match_their_vectors() {
    let folder = Folder::new();
    let vectors = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/vectors");
    for name in [
        "brick-trans",
        "brick-rot",
        "brick-modified",
        "dynbox-trans",
        "dynbox-rot",
        "dynbox-opt",
        "dynbox-min",
    ] {
        let report = folder.json(&format!("pack '{vectors}/pieces.txt' --algo {name}"));
        let tolerance = 1e-9 * number(&report, "width").max(number(&report, "height"));
        let mut reader = csv::Reader::from_path(format!("{vectors}/{name}.csv")).unwrap();
        let expected: Vec<[f64; 4]> = reader.deserialize().map(Result::unwrap).collect();
        assert_eq!(rects(&report).len(), expected.len());
        for (index, (rect, [x, y, width, height])) in
            rects(&report).into_iter().zip(expected).enumerate()
        {
            assert_eq!(
                (rect.width, rect.height),
                (width, height),
                "{name}, piece {index}"
            );
            assert!(
                (rect.x - x).abs().max((rect.y - y).abs()) <= tolerance,
                "{name}, piece {index}: {rect}"
            );
        }
        assert_apart(&rects(&report), 0.0);
    }
}
