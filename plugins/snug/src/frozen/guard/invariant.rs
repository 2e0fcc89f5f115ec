//! Frozen: the logs of snug's old versions depend on this file.
//!
//! The invariant as `docs/beyond.md` states it, for tests. It is measured on the placed pieces and
//! the shelves themselves, and trusts none of the guard's running sums.

use super::*;
use boxwise_core::exact::pow2;
use boxwise_core::{Demand, Objective, Placement};
use boxwise_dynamic_shelf::Shelf;
use boxwise_engine::Referee;
use boxwise_streams::Random;

/// An allowance for rounding, far below the 0.08 % that the ratios leave.
const SLACK: f64 = 1.0 + 1e-9;

impl Guard {
    pub(crate) fn assert_invariant(&self, pieces: &[Edges], demand: &Demand) {
        let bounds = pieces.iter().fold(Edges::NONE, |all, it| all.union(it));
        let (rule, anchor) = (Rule::of(self.rotation), self.anchor);
        let open = |stack: fn(&Shelves) -> &Stack| -> Vec<Shelf> {
            let stacks = self.shelves.iter().map(|shelves| stack(shelves));
            stacks.flat_map(Stack::open_shelves).copied().collect()
        };
        let (anchored, below) = (open(|it| &it.anchored), open(|it| &it.below));
        let thickness = |shelves: &[Shelf]| shelves.iter().map(Shelf::thickness).sum::<f64>();

        let is_clear = |it: &Edges| it.high[0] <= anchor[0] || it.high[1] <= anchor[1];
        assert!(pieces.iter().all(is_clear), "a piece is beyond the anchor");

        let open_area: f64 = anchored.iter().chain(&below).map(Shelf::area).sum();
        let earned = rule.rho() * (demand.area() - open_area).sqrt();
        let spent = anchor[0] + anchor[1] - bounds.low[1].min(0.0);
        assert!(spent <= SLACK * (earned + thickness(&anchored) + thickness(&below)));

        let (a, b) = demand.least_sides(self.rotation);
        let [alpha, beta] = [a, b].map(|side| side.max(rule.shelf_length(demand.area())));
        let holds = |&direction: &Direction| {
            let (along, across) = (direction.along(), direction.across());
            let overhang = match self.rotation {
                Rotation::Forbidden => (alpha - thickness(&anchored)).max(0.0),
                Rotation::Allowed => 0.0,
            };
            let is_behind = |shelf: &Shelf| {
                let Edges { low, high } = shelf.edges();
                low[along] <= anchor[along] && high[across] <= anchor[across]
            };
            bounds.high[along] <= SLACK * (anchor[along] + beta)
                && bounds.high[across] <= SLACK * (anchor[across] + overhang)
                && anchored.iter().all(is_behind)
        };
        assert!(self.directions().iter().any(holds), "the box is too large");
    }
}

/// Sides over a few octaves, which drift upwards in some streams, and often repeat.
pub(crate) fn uneven_stream(random: &mut Random) -> Vec<Piece> {
    let (octaves, drift) = (random.between(1, 10) as i32, random.below(3) as i32);
    let mut stream: Vec<Piece> = Vec::new();
    for index in 0..random.between(1, 400) as i32 {
        let mut side = || random.log_uniform(0, octaves) * pow2(drift * index / 60);
        let fresh = Piece::clamped(side(), side());
        let repeated = stream.last().copied().filter(|_| random.below(3) == 0);
        stream.push(repeated.unwrap_or(fresh));
    }
    stream
}

/// A place beyond the anchor that wastes nearly all that the guard allows, if there is one.
fn wasteful_place(guard: &Guard, extent: Pair, piece: Piece, lean: f64) -> Option<Placement> {
    let gaps = (0..12).map(|halvings| guard.area.sqrt() * pow2(2 - halvings));
    let [x, y] = guard.anchor;
    gaps.map(|gap| Placement::at(x + lean * gap, y + (1.0 - lean) * gap))
        .find(|at| guard.allows(extent, Edges::of(&at.rect(piece)).high))
}

#[test]
fn the_most_wasteful_packer_that_the_guard_allows_keeps_the_ratio() {
    for rotation in [Rotation::Forbidden, Rotation::Allowed] {
        let (mut worst, mut placed, mut shelved) = (0.0_f64, 0, 0);
        for seed in 0..150 {
            let mut random = Random::new(seed);
            let (mut guard, mut referee) = (Guard::new(rotation), Referee::new(rotation));
            let (mut taken, mut extent, lean) = (Vec::new(), [0.0; 2], random.fraction());
            for piece in uneven_stream(&mut random) {
                guard.announce(piece);
                let place = wasteful_place(&guard, extent, piece, lean);
                let (placement, used) = if let Some(placement) = place {
                    placed += 1;
                    let used = Edges::of(&placement.rect(piece));
                    guard.admit(extent, used.high);
                    (placement, Some(used))
                } else {
                    shelved += 1;
                    let it = guard.shelve(piece, extent);
                    (it.shelved.placement.turned_if(it.is_turned), it.used)
                };
                let corner = used.map_or(extent, |used| used.high);
                extent = AXES.map(|axis| extent[axis].max(corner[axis]));
                referee.accept(piece, placement).unwrap();
                taken.push(Edges::of(&placement.rect(piece)));
                let tally = referee.tally();
                guard.assert_invariant(&taken, tally.demand());
                worst = worst.max(tally.ratio_to_bound(Objective::Perimeter, rotation));
            }
        }
        println!("{placed} placed, {shelved} shelved, ratio {worst}");
        assert!(placed > 1000 && shelved > 1000, "{placed}, {shelved}");
        assert!((2.0..Rule::of(rotation).ratio).contains(&worst), "{worst}");
    }
}
