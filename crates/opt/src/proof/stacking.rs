//! A lower bound for any number of pieces, from those too wide to stand side by side.
//!
//! Cut the box's width into `k + 1` equal lanes, and give each piece as many tokens as there are
//! whole lanes strictly within its width. Pieces side by side hold at most `k` tokens, so the box
//! is at least as tall as the sum of height times tokens, over `k`.

use crate::Problem;
use crate::budget::Spent;
use crate::limits::{least_cost, square_side};
use crate::problem::Frame;
use crate::progress::Progress;
use boxwise_core::{Objective, Piece};

/// Keeps rounding from giving a token to a piece that fills its lanes exactly.
const STRICTLY: f64 = 1.0 - 16.0 * f64::EPSILON;
/// A range with no more grid widths than this has each of them costed.
const FEW_WIDTHS: f64 = 32.0;
const MOST_SPLITS: usize = 150;

/// The boxes with a width from `low` to `high` that are no wider than tall. None is cheaper than
/// `cost`.
struct Range {
    frame: Frame,
    low: f64,
    high: f64,
    cost: f64,
}

/// Raises the lower bound to the least cost that any width allows.
pub(crate) fn raise_by_stacking(progress: &mut Progress) -> Result<(), Spent> {
    let problem = progress.problem;
    let frames: Vec<Frame> = problem.frames().collect();
    // A square is no wider than tall in every frame, so each frame gives a bound by itself.
    let group = if problem.objective == Objective::Square {
        1
    } else {
        frames.len()
    };
    frames
        .chunks(group)
        .try_for_each(|frames| split_cheapest(frames, progress))
}

fn split_cheapest(frames: &[Frame], progress: &mut Progress) -> Result<(), Spent> {
    let problem = progress.problem;
    let upper = progress.bounds.upper();
    let widest = square_side(problem.objective, upper);
    let mut ranges: Vec<Range> = Vec::new();
    let mut fresh: Vec<_> = frames
        .iter()
        .map(|&frame| (frame, frame.least_width, widest))
        .collect();
    for _ in 0..MOST_SPLITS {
        for (frame, low, high) in fresh.drain(..) {
            let (low, high) = (frame.width_grid.up(low), frame.width_grid.down(high));
            if low <= high {
                progress.budget.charge(300)?;
                // With no work left for a pass over the pieces, the grid alone still rules out
                // boxes.
                let pass = progress.budget.spend(problem.poses() * 12);
                let height = pass.map_or(0.0, |()| stacked_height(&problem, &frame, high));
                let cost = cheapest_box(&problem, &frame, (low, high), height);
                // Of equal ranges the newest comes last, so the search goes deep and ends early.
                ranges.insert(
                    ranges.partition_point(|range| range.cost >= cost),
                    Range {
                        frame,
                        low,
                        high,
                        cost,
                    },
                );
            }
        }
        let Some(Range {
            frame,
            low,
            high,
            cost,
        }) = ranges.pop()
        else {
            return progress.raise(upper);
        };
        progress.raise(cost.min(upper))?;
        let middle = frame.width_grid.down((low * high).sqrt());
        let after = middle + frame.width_grid.unit().unwrap_or(0.0);
        if after <= low || middle >= high {
            break;
        }
        fresh.extend([(frame, after, high), (frame, low, middle)]);
    }
    Ok(())
}

fn cheapest_box(problem: &Problem, frame: &Frame, (low, high): (f64, f64), height: f64) -> f64 {
    let objective = problem.objective;
    let area = problem.demand.area();
    let height = frame.height_grid.up(height.max(frame.least_height));
    match frame.width_grid.unit() {
        Some(unit) if high - low < FEW_WIDTHS * unit => (0..=((high - low) / unit).round() as u32)
            .map(|step| low + f64::from(step) * unit)
            .map(|width| {
                objective.cost(
                    width,
                    frame.height_grid.up(area / width).max(height).max(width),
                )
            })
            .fold(f64::INFINITY, f64::min),
        _ => least_cost(objective, area, (low, high), height.max(low)),
    }
}

/// A height that every packing of at most this `width` needs.
fn stacked_height(problem: &Problem, frame: &Frame, width: f64) -> f64 {
    // The last choice of `k` suits many pieces about as wide as the widest.
    let most_tokens = [1.0, 2.0, 3.0, (width / frame.least_width).floor().max(4.0)];
    let lanes_in_a_length = most_tokens.map(|most| (most + 1.0) / width * STRICTLY);
    let weights = |piece: Piece| {
        lanes_in_a_length.map(|lanes| (piece.width() * lanes) as i64 as f64 * piece.height())
    };
    let mut sums = [0.0; 4];
    for piece in problem.pieces {
        let piece = if problem.rotation.is_allowed() {
            piece.upright()
        } else {
            piece.turned_if(frame.transposed)
        };
        let may_turn = problem.rotation.is_allowed() && piece.height() * STRICTLY <= width;
        let standing = weights(piece);
        let lying = may_turn.then(|| weights(piece.turned()));
        for (choice, sum) in sums.iter_mut().enumerate() {
            *sum += lying.map_or(standing[choice], |lying| {
                lying[choice].min(standing[choice])
            });
        }
    }
    let rounding = 1.0 - problem.pieces.len() as f64 * f64::EPSILON;
    sums.into_iter()
        .zip(most_tokens)
        .map(|(sum, most)| sum / most * rounding)
        .fold(0.0, f64::max)
}
