//! Generators give what they say, and the same for good.

use boxwise_core::{BoundingBox, Piece};
use boxwise_streams::{Generator, Random, Source};

fn stream(name: &str, count: usize, seed: u64) -> Vec<Piece> {
    Generator::find(name)
        .expect("a generator")
        .start(count, seed)
        .collect()
}

#[test]
fn a_seed_fixes_the_stream_and_the_count_is_met() {
    for Generator { name, .. } in Generator::ALL {
        for count in [0, 1, 2, 3, 50] {
            assert_eq!(stream(name, count, 9).len(), count, "{name}");
        }
        assert_eq!(stream(name, 50, 9), stream(name, 50, 9));
        assert_eq!(
            stream(name, 50, 9) == stream(name, 50, 10),
            *name == "equal",
            "{name}"
        );
    }
}

#[test]
fn released_streams_never_change() {
    let last = |generator: &Generator| stream(generator.name, 100, 1)[98].to_string();
    assert_eq!(
        Generator::ALL
            .iter()
            .take(9)
            .map(last)
            .collect::<Vec<_>>()
            .join(" "),
        "1x38 1x10 6x6 4x17 180x0.14 10x14 2x3 50x50 38x19"
    );
}

#[test]
fn uniform_covers_the_whole_sides_from_1_to_100() {
    let mut sides: Vec<f64> = stream("uniform", 2000, 1)
        .iter()
        .flat_map(|piece| [piece.width(), piece.height()])
        .collect();
    sides.sort_by(f64::total_cmp);
    sides.dedup();
    assert_eq!(sides, (1..=100).map(f64::from).collect::<Vec<_>>());
}

#[test]
fn log_uniform_exponents_are_even() {
    let mut random = Random::new(4);
    let mut quarters = [0; 8];
    (0..8000)
        .for_each(|_| quarters[((random.log_uniform(-1, 1).log2() + 1.0) * 4.0) as usize] += 1);
    assert!(
        quarters.iter().all(|count| (880..1120).contains(count)),
        "{quarters:?}"
    );
}

#[test]
fn cut_up_tiles_a_square() {
    for count in [1, 2, 7, 300] {
        let source = Generator::find("cut-up").unwrap().start(count, 3);
        let rects: Vec<_> = source
            .offline_packing()
            .unwrap()
            .iter()
            .zip(source)
            .map(|(at, piece)| at.rect(piece))
            .collect();
        let bounds: BoundingBox = rects.iter().copied().collect();
        assert_eq!(bounds.width(), bounds.height());
        assert_eq!(
            rects
                .iter()
                .map(|rect| rect.width * rect.height)
                .sum::<f64>(),
            bounds.width() * bounds.height()
        );
        assert!((0..count).all(|index| {
            rects[..index]
                .iter()
                .all(|other| !other.overlaps(&rects[index]))
        }));
    }
}

#[test]
fn polygons_are_convex_and_the_iterator_gives_their_boxes() {
    let mut source = Generator::find("polygons").unwrap().start(300, 1);
    let boxes = stream("polygons", 300, 1);
    for &piece in &boxes {
        let arrival = source.next_piece(&BoundingBox::EMPTY).unwrap().unwrap();
        let outline = arrival.outline.unwrap();
        assert!(outline.polygon().is_convex() && piece.is_whole());
        assert_eq!([arrival.piece, outline.piece()], [piece; 2]);
    }
    assert_eq!(
        boxes[298].to_string(),
        "51x44",
        "the stream must never change"
    );
}
