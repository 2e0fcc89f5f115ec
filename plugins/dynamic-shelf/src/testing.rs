//! Streams, and a wasteful greedy packer, for the tests of both invariants.

use crate::Shelving;
use boxwise_core::exact::pow2;
use boxwise_core::{Edges, Objective, Piece, Placement, Rotation};
use boxwise_engine::Referee;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Room for rounding, far below the 0.04 % that the tightest constant leaves.
pub(crate) const SLACK: f64 = 1.0 + 1e-9;

pub(crate) fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 128,
        ..Config::default()
    }
}

/// Streams whose sides span from one octave to the whole range of 1e-9 to 1e12. Some are sorted by
/// length, so that the box keeps being outgrown, and pieces often repeat.
pub(crate) fn streams() -> impl Strategy<Value = Vec<Piece>> {
    let octaves = prop_oneof![3 => 1..8, 1 => 8..70, 1 => Just(70)];
    let ranges = octaves.prop_flat_map(|octaves: i32| (-30..=40 - octaves, Just(octaves)));
    let runs = ranges.prop_flat_map(|(lowest, octaves)| {
        let digits = prop_oneof![1.0..2.0, Just(1.0), Just(1.5)];
        let side = (digits, lowest..lowest + octaves).prop_map(|(digits, k)| digits * pow2(k));
        prop::collection::vec((side.clone(), side, 1..4_usize), 1..80)
    });
    (runs, prop::bool::weighted(0.3)).prop_map(|(runs, is_sorted)| {
        let repeated = |(width, height, count)| vec![Piece::clamped(width, height); count];
        let mut stream: Vec<_> = runs.into_iter().flat_map(repeated).collect();
        if is_sorted {
            stream.sort_by(|a, b| a.upright().height().total_cmp(&b.upright().height()));
        }
        stream
    })
}

/// One number from 0 to 1 for each piece, which steers [`Packing::wasteful_place`].
pub(crate) fn whims() -> impl Strategy<Value = Vec<f64>> {
    prop::collection::vec(0.0..1.0, 1..20)
}

/// The pieces so far, as the referee saw them.
pub(crate) struct Packing {
    rotation: Rotation,
    pub(crate) referee: Referee,
    pub(crate) pieces: Vec<(Piece, Edges)>,
    reserved: Vec<Edges>,
}

impl Packing {
    pub(crate) fn new(rotation: Rotation) -> Self {
        Self {
            rotation,
            referee: Referee::new(rotation),
            pieces: Vec::new(),
            reserved: Vec::new(),
        }
    }

    pub(crate) fn add(&mut self, piece: Piece, placement: Placement) -> Edges {
        self.referee
            .accept(piece, placement)
            .expect("a legal place");
        let covered = Edges::of(&placement.rect(piece));
        self.pieces.push((piece, covered));
        covered
    }

    pub(crate) fn add_shelved(&mut self, piece: Piece, shelving: &Shelving) {
        assert_eq!(self.add(piece, shelving.placement), shelving.covered);
        self.reserved.extend(shelving.reserved);
        let is_reserved = self
            .reserved
            .iter()
            .any(|it| it.contains(&shelving.covered));
        assert!(is_reserved || shelving.covered.low[1] < 0.0);
    }

    pub(crate) fn bounds(&self) -> Edges {
        let covered = self.pieces.iter().map(|(_, covered)| covered);
        covered.fold(Edges::default(), |all, it| all.union(it))
    }

    pub(crate) fn area(&self) -> f64 {
        self.referee.tally().demand().area()
    }

    pub(crate) fn ratio(&self, objective: Objective) -> f64 {
        (self.referee.tally()).ratio_to_bound(objective, self.rotation)
    }

    /// The furthest free place on a ray from the origin whose far corner is allowed. The whim picks
    /// the ray, or none, which leaves the piece to the shelves for no reason.
    pub(crate) fn wasteful_place(
        &self,
        piece: Piece,
        whim: f64,
        allows: impl Fn([f64; 2]) -> bool,
    ) -> Option<Placement> {
        if whim > 0.9 {
            return None;
        }
        let lean = (2.0 * whim - 0.4).clamp(0.0, 1.0);
        let [width, height] = self.bounds().high;
        let furthest = 2.0 * (width + height + piece.area().sqrt());
        let distances = std::iter::successors(Some(furthest), |distance| Some(0.9 * distance));
        let on_ray = |distance| Placement::at(lean * distance, (1.0 - lean) * distance);
        distances.take(30).chain([0.0]).map(on_ray).find(|place| {
            let covered = Edges::of(&place.rect(piece));
            let taken = self.pieces.iter().map(|(_, covered)| covered);
            allows(covered.high) && !taken.chain(&self.reserved).any(|it| it.overlaps(&covered))
        })
    }
}
