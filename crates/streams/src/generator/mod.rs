//! Seeded streams. A name, a count and a seed always give the same pieces.
//!
//! Frozen: a generator's stream for a seed never changes. A different stream needs a new name.

mod convex;
mod cut_up;

use crate::{Arrival, Random, Source};
use boxwise_core::{BoundingBox, InputError, Piece, Placement};
use cut_up::Tile;

/// A named family of seeded streams.
#[derive(Debug)]
#[non_exhaustive]
pub struct Generator {
    /// The name given to `--gen`.
    pub name: &'static str,
    /// One line for lists and menus.
    pub summary: &'static str,
    method: Method,
}

#[derive(Clone, Copy, Debug)]
enum Method {
    /// Draws a size, given how many pieces come before it and after it.
    Draw(fn(&mut Random, usize, usize) -> (f64, f64)),
    CutUp,
    Polygons,
}

const fn drawn(
    name: &'static str,
    summary: &'static str,
    draw: fn(&mut Random, usize, usize) -> (f64, f64),
) -> Generator {
    Generator {
        name,
        summary,
        method: Method::Draw(draw),
    }
}

fn whole(random: &mut Random, low: usize, high: usize) -> f64 {
    random.between(low, high) as f64
}

fn sliver(random: &mut Random) -> (f64, f64) {
    let (length, thickness) = (whole(random, 20, 200), whole(random, 1, 100) / 100.0);
    if random.below(2) == 0 {
        (length, thickness)
    } else {
        (thickness, length)
    }
}

fn at_stage(random: &mut Random, stage: usize) -> (f64, f64) {
    let longest = 2 + (4 * stage).isqrt();
    (
        whole(random, longest / 2, longest),
        whole(random, longest / 2, longest),
    )
}

impl Generator {
    /// Every generator.
    pub const ALL: &'static [Self] = &[
        drawn("uniform", "Whole sides from 1 to 100", |random, _, _| {
            (whole(random, 1, 100), whole(random, 1, 100))
        }),
        drawn(
            "log-uniform",
            "Whole sides from 1 to 512, each doubling equally likely",
            |random, _, _| {
                (
                    random.log_uniform(0, 9).round(),
                    random.log_uniform(0, 9).round(),
                )
            },
        ),
        drawn(
            "squares",
            "Squares with whole sides from 1 to 64",
            |random, _, _| {
                let side = whole(random, 1, 64);
                (side, side)
            },
        ),
        drawn(
            "text",
            "Like glyphs: 4 to 24 wide and 10 to 28 tall",
            |random, _, _| (whole(random, 4, 24), whole(random, 10, 28)),
        ),
        drawn(
            "slivers",
            "20 to 200 long and 0.01 to 1 thick, lying or standing",
            |random, _, _| sliver(random),
        ),
        drawn(
            "growing",
            "Whole sides that grow with the square root of the count",
            |random, before, _| at_stage(random, before),
        ),
        drawn(
            "shrinking",
            "Whole sides that shrink towards the end",
            |random, _, after| at_stage(random, after),
        ),
        drawn("equal", "The same 50x50 square every time", |_, _, _| {
            (50.0, 50.0)
        }),
        Self {
            name: "cut-up",
            summary: "A square cut into pieces and shuffled, so OPT is known",
            method: Method::CutUp,
        },
        Self {
            name: "polygons",
            summary: "Convex polygons with 3 to 9 corners, at any slant",
            method: Method::Polygons,
        },
    ];

    /// The generator of this name.
    pub fn find(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|generator| generator.name == name)
    }

    /// The memory that [`start`](Self::start) takes for each piece, in bytes. It is 0 for a
    /// generator that draws its pieces one at a time.
    pub fn bytes_per_piece(&self) -> usize {
        match self.method {
            Method::CutUp => size_of::<Tile>(),
            Method::Draw(_) | Method::Polygons => 0,
        }
    }

    /// The stream of `count` pieces for this seed.
    pub fn start(&self, count: usize, seed: u64) -> Generated {
        let mut random = Random::new(seed);
        let tiles = match self.method {
            Method::CutUp => cut_up::shuffled_tiles(count, &mut random),
            Method::Draw(_) | Method::Polygons => Vec::new(),
        };
        Generated {
            method: self.method,
            random,
            tiles,
            count,
            given: 0,
        }
    }
}

/// A generator's stream, as a [`Source`] or as an iterator. The iterator gives a polygon's box.
#[derive(Clone, Debug)]
pub struct Generated {
    method: Method,
    random: Random,
    tiles: Vec<Tile>,
    count: usize,
    given: usize,
}

impl Generated {
    #[inline]
    fn draw(&mut self) -> Option<Arrival> {
        let after = self.count.checked_sub(self.given + 1)?;
        let before = self.given;
        self.given += 1;
        let (width, height) = match self.method {
            Method::Draw(draw) => draw(&mut self.random, before, after),
            Method::CutUp => self.tiles[before].size.map(f64::from).into(),
            Method::Polygons => return Some(convex::draw(&mut self.random).into()),
        };
        Some(Piece::clamped(width, height).into())
    }
}

impl Iterator for Generated {
    type Item = Piece;

    fn next(&mut self) -> Option<Piece> {
        self.draw().map(|arrival| arrival.piece)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.count - self.given, Some(self.count - self.given))
    }
}

impl Source for Generated {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        Ok(self.draw())
    }

    fn total(&self) -> Option<usize> {
        Some(self.count)
    }

    fn offline_packing(&self) -> Option<Vec<Placement>> {
        let place = |tile: &Tile| Placement::at(tile.corner[0].into(), tile.corner[1].into());
        (!self.tiles.is_empty()).then(|| self.tiles.iter().map(place).collect())
    }
}
