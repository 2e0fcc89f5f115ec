//! The order in which a whole list packs best.
//!
//! An online packer does better when large pieces come first, but which measure of size is best
//! depends on the list and on the packer. So [`best_order`] tries several, with that packer.
//!
//! ```
//! use boxwise_brick as _;
//! use boxwise_core::{Arrival, Objective, Piece};
//! use boxwise_engine::{Contender, Spacing, largest_first::best_order};
//!
//! let today = [1.0, 4.0, 2.0].map(|side| Arrival::from(Piece::clamped(side, side)));
//! let (brick, goal) = (Contender::plugin("brick-trans")?, Objective::Perimeter.into());
//! assert_eq!(best_order(&brick, Spacing::default(), goal, &[], &today), [1, 2, 0]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::{Contender, Run, Spacing};
use boxwise_core::{Arrival, Goal, Piece, Placement, Request};

/// The trials of a list place about this many pieces in all: a few seconds' work at most.
const PLACEMENTS: usize = 200_000;
/// However long the list, so many orders are tried. The list's own is among them, so that sorting
/// never does harm.
const FEWEST_ORDERS: usize = 3;
/// How many shaken orders follow the plain ones.
const SHAKES: u64 = 24;
/// A shaken area is within this share of the real one.
const SHAKE: f64 = 0.25;

/// What the pieces are sorted by, the greatest first.
#[derive(Clone, Copy, Debug)]
enum Measure {
    Area,
    Height,
    /// The list's own order.
    Nothing,
    LongerSide,
    Perimeter,
    Width,
    ShorterSide,
    /// The area, changed by a share that is fixed for each size and each seed.
    ShakenArea(u64),
}

impl Measure {
    /// In the order in which they are tried, so that a long list gets the most useful.
    fn all() -> impl Iterator<Item = Self> {
        let plain = [
            Self::Area,
            Self::Height,
            Self::Nothing,
            Self::LongerSide,
            Self::Perimeter,
            Self::Width,
            Self::ShorterSide,
        ];
        plain.into_iter().chain((0..SHAKES).map(Self::ShakenArea))
    }

    /// The later numbers break ties, and bring equal pieces together.
    fn of(self, piece: Piece) -> [f64; 3] {
        let (width, height) = (piece.width(), piece.height());
        let size = match self {
            Self::Nothing => return [0.0; 3],
            Self::Area => piece.area(),
            Self::Height => height,
            Self::LongerSide => width.max(height),
            Self::Perimeter => width + height,
            Self::Width => width,
            Self::ShorterSide => width.min(height),
            Self::ShakenArea(seed) => piece.area() * (1.0 + SHAKE * scatter(piece, seed)),
        };
        [size, piece.area(), height]
    }

    fn sort(self, arrivals: &[Arrival]) -> Vec<usize> {
        let mut order: Vec<usize> = (0..arrivals.len()).collect();
        // The bits of numbers that are not negative compare as the numbers do.
        let key = |&index: &usize| self.of(arrivals[index].piece).map(|part| !part.to_bits());
        order.sort_by_cached_key(key);
        order
    }
}

/// A number from -1 to 1 that looks random, by multiplicative hashing with the golden ratio.
fn scatter(piece: Piece, seed: u64) -> f64 {
    let words = [seed, piece.width().to_bits(), piece.height().to_bits(), 0];
    let hash = words.into_iter().fold(1_u64, |hash, word| {
        let mixed = (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        mixed ^ (mixed >> 32)
    });
    f64::from(hash as i32) / f64::from(i32::MAX)
}

/// What came of packing a list in one order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trial {
    /// The indexes of the list, in the order in which they were placed.
    pub order: Vec<usize>,
    /// Where those pieces went, in that order.
    pub placements: Vec<Placement>,
    /// The cost of the whole packing, with the earlier pieces.
    pub cost: f64,
    /// 0 wherever there are no sheets.
    area_on_last_sheet: f64,
}

/// The indexes of `today`, in the order that costs least when `contender` places them after
/// `earlier`.
///
/// The orders tried are by area, by height, the list's own, by longer side, by perimeter, by width,
/// by shorter side, and 24 by roughly the area. Equal costs go to the emptier last sheet, and then
/// to the order tried first. Beyond 6,451 pieces in all, only the first orders are tried, and at
/// least three. The answer depends on nothing but the arguments.
///
/// An `exec:` program is never started: it gets the largest area first. So does a packer that fails
/// in every order, whose real run then reports the fault.
pub fn best_order(
    contender: &Contender,
    spacing: Spacing,
    goal: Goal,
    earlier: &[Arrival],
    today: &[Arrival],
) -> Vec<usize> {
    let is_worth_trying = !contender.identity().is_program() && today.len() > 1;
    is_worth_trying
        .then(|| best_trial(contender, spacing, goal, earlier, today, f64::INFINITY))
        .flatten()
        .map_or_else(|| Measure::Area.sort(today), |trial| trial.order)
}

/// The trial that decides [`best_order`], unless every order fails or costs more than `limit`.
pub fn best_trial(
    contender: &Contender,
    spacing: Spacing,
    goal: Goal,
    earlier: &[Arrival],
    today: &[Arrival],
    limit: f64,
) -> Option<Trial> {
    let affordable = (PLACEMENTS / (earlier.len() + today.len()).max(1)).max(FEWEST_ORDERS);
    let mut tried: Vec<Vec<usize>> = Vec::new();
    let mut best: Option<Trial> = None;
    let rank = |trial: &Trial| (trial.cost, trial.area_on_last_sheet);
    for order in Measure::all().take(affordable).map(|by| by.sort(today)) {
        if tried.contains(&order) {
            continue;
        }
        let limit = best.as_ref().map_or(limit, |best| best.cost);
        if let Some(trial) = trial(contender, spacing, goal, earlier, today, &order, limit)
            && best.as_ref().is_none_or(|best| rank(&trial) < rank(best))
        {
            best = Some(trial);
        }
        tried.push(order);
    }
    best
}

/// Nothing if the packer fails, or as soon as the cost, which never falls, is above `limit`.
fn trial(
    contender: &Contender,
    spacing: Spacing,
    goal: Goal,
    earlier: &[Arrival],
    today: &[Arrival],
    order: &[usize],
    limit: f64,
) -> Option<Trial> {
    let mut run = Run::start(contender, spacing).ok()?;
    let has_sheets = spacing.container().is_some_and(|bin| bin.has_sheets());
    let mut areas = Vec::new();
    let mut placements = Vec::new();
    for arrival in earlier.iter().chain(order.iter().map(|&at| &today[at])) {
        let mut request = Request::from(arrival);
        request.piece = spacing.rounded(request.piece);
        let placement = run.respond(request).ok()?.placement;
        if goal.cost(run.tally()) > limit {
            return None;
        }
        if has_sheets {
            areas.resize(run.tally().sheets(), 0.0);
            areas[placement.sheet as usize] += request.piece.area();
        }
        placements.push(placement);
    }
    Some(Trial {
        order: order.to_vec(),
        placements: placements.split_off(earlier.len()),
        cost: goal.cost(run.tally()),
        area_on_last_sheet: areas.pop().unwrap_or_default(),
    })
}
