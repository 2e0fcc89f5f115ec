//! The streams that every plugin must survive.

use boxwise_core::{Arrival, Container, Piece};
use boxwise_engine::{Contender, Spacing};
use boxwise_streams::{Adversary, Generator, Listed, Random, Source};

/// A stream, and the conditions under which it is packed.
pub(crate) struct Case {
    pub(crate) name: String,
    pub(crate) source: Box<dyn Source>,
    pub(crate) spacing: Spacing,
    /// Whether sizes differ so much that f64 may have no valid placement to offer.
    pub(crate) strains_precision: bool,
}

fn case(name: String, source: impl Source + 'static) -> Case {
    Case {
        name,
        source: Box::new(source),
        spacing: Spacing::default(),
        strains_precision: false,
    }
}

fn listed(name: &str, sizes: impl IntoIterator<Item = (f64, f64)>) -> Case {
    let pieces: Vec<_> = sizes
        .into_iter()
        .map(|(width, height)| Piece::clamped(width, height))
        .collect();
    case(name.into(), Listed::new(pieces))
}

fn scattered(seed: u64, count: usize, (low, high): (i32, i32)) -> Case {
    let mut random = Random::new(seed);
    let sizes = (0..count).map(|_| (random.log_uniform(low, high), random.log_uniform(low, high)));
    listed(
        &format!("{count} pieces with sides from 2^{low} to 2^{high}, seed {seed}"),
        sizes,
    )
}

/// The cases for all that the algorithm declares.
pub(crate) fn all(contender: &Contender) -> Vec<Case> {
    let turns = contender.identity().rotation.is_allowed();
    let mut cases = in_the_plane();
    let mut spacings = vec![(String::new(), Spacing::default())];
    if contender.declares_containers() {
        spacings.extend(containers());
    }
    for (flags, spacing) in spacings {
        let mut lists = Vec::new();
        if let Some(container) = spacing.container() {
            lists.extend(for_container(container, spacing.snaps(), turns));
        }
        if turns && contender.obeys_grain() {
            lists.push(with_grain(spacing));
        }
        cases.extend(lists.into_iter().map(|list| Case {
            name: format!("{}{flags}", list.name),
            spacing,
            ..list
        }));
    }
    cases
}

/// Strips and sheets, each with the flags that ask for it.
fn containers() -> impl Iterator<Item = (String, Spacing)> {
    let settings = [
        (1219.2, 2438.4, 0.0, false),
        (2440.0, 1220.0, 3.2, false),
        (1.0, 1.0, 0.0, false),
        (256.0, 128.0, 2.0, true),
    ];
    settings
        .into_iter()
        .flat_map(|(width, height, padding, snap)| {
            let kinds = [
                (format!("--strip {width}"), Container::strip(width)),
                (
                    format!("--sheet {width}x{height}"),
                    Container::sheet(width, height),
                ),
            ];
            kinds.map(|(flag, container)| {
                let spacing = Spacing::new(padding, snap).expect("the padding is in range");
                let snap = if snap { " --snap" } else { "" };
                let spacing = spacing.within(container.expect("the sides are in range"));
                (format!(", with {flag} --padding {padding}{snap}"), spacing)
            })
        })
}

/// The width and height that pieces may have. In a strip, they are as long as it is wide.
fn room_in(container: Container) -> [f64; 2] {
    [
        container.width(),
        container.height().unwrap_or(container.width()),
    ]
}

/// Random sizes up to `most`, whole or with two decimal places.
fn sizes_up_to(most: [f64; 2], are_whole: bool, count: usize) -> Vec<(f64, f64)> {
    let mut random = Random::new(count as u64);
    let parts = if are_whole { 1.0 } else { 100.0 };
    let mut side = |most: f64| random.between(1, (most * parts) as usize) as f64 / parts;
    (0..count).map(|_| (side(most[0]), side(most[1]))).collect()
}

fn for_container(container: Container, are_whole: bool, turns: bool) -> Vec<Case> {
    let room @ [width, height] = room_in(container);
    let quarter = (width / 4.0, height / 4.0);
    let mut cases = vec![
        listed("60 pieces of any size", sizes_up_to(room, are_whole, 60)),
        listed(
            "300 small pieces",
            sizes_up_to(room.map(|side| side / 6.0), are_whole, 300),
        ),
        listed("40 equal pieces", [quarter; 40]),
        listed(
            "pieces that span the container",
            [
                quarter,
                (width, height),
                (width, quarter.1),
                (quarter.0, height),
                quarter,
            ],
        ),
    ];
    let mut tall = vec![quarter, (quarter.0, 3.0 * width), quarter];
    if container.has_sheets() {
        tall[1] = (quarter.0, height);
    }
    if turns {
        tall.extend([(height, width), (tall[1].1, tall[1].0), quarter]);
    }
    cases.push(listed("pieces that fit one way only", tall));
    cases
}

/// Oblong pieces that a packer would like to turn, in runs of equal ones.
fn with_grain(spacing: Spacing) -> Case {
    let room = spacing.container().map_or([200.0; 2], room_in);
    let sizes = sizes_up_to(room.map(|side| side / 2.0), spacing.snaps(), 50);
    let runs = sizes.into_iter().flat_map(|size| [size; 3]);
    let arrivals = runs.enumerate().map(|(index, (width, height))| {
        let mut arrival = Arrival::from(Piece::clamped(width, height));
        arrival.has_grain = index % 4 != 0;
        arrival
    });
    case(
        "150 pieces, most with a grain".into(),
        Listed::new(arrivals),
    )
}

fn in_the_plane() -> Vec<Case> {
    let mut cases = Vec::new();
    for generator in Generator::ALL {
        for (count, seed) in [(12, 1), (60, 2), (400, 3)] {
            cases.push(case(
                format!("--gen {} -n {count} --seed {seed}", generator.name),
                generator.start(count, seed),
            ));
        }
    }
    let attacks = Adversary::ALL
        .iter()
        .filter_map(|adversary| adversary.start(None).ok());
    cases.extend(
        attacks.map(|attack| case(format!("--adversary {}", attack.adversary().name), attack)),
    );
    let large = |index: u32| {
        (
            900_000.0 + f64::from(index * 37),
            500_000.0 - f64::from(index * 11),
        )
    };
    cases.extend([
        listed("256 of 50x50", [(50.0, 50.0); 256]),
        listed(
            "three small decimals",
            [(0.05, 0.037), (0.015, 0.0087), (0.009, 0.013)],
        ),
        listed(
            "a 936469x1 among large pieces",
            (0..9).map(|index| {
                if index == 4 {
                    (936_469.0, 1.0)
                } else {
                    large(index)
                }
            }),
        ),
        listed(
            "a small piece and then a large one",
            [(1.0, 2.0), (30.0, 40.0), (1.0, 2.0)],
        ),
        listed("1000 of 0.1x0.1", [(0.1, 0.1); 1000]),
        listed(
            "20 of the smallest piece",
            [(Piece::MIN_SIDE, Piece::MIN_SIDE); 20],
        ),
        listed(
            "20 of the largest piece",
            [(Piece::MAX_SIDE, Piece::MAX_SIDE); 20],
        ),
    ]);
    cases.extend((0..100).map(|seed| scattered(seed, 8, (-6, 6))));
    cases.extend((0..5).map(|seed| Case {
        strains_precision: true,
        ..scattered(seed, 100, (-29, 39))
    }));
    cases
}
