//! Makes a bad stream easy to read: fewer pieces, then rounder sides.

use super::evaluator::{Evaluator, Finding, Proof};
use super::stream::Limits;
use boxwise_core::{Piece, Placement};
use std::cell::Cell;
use std::ops::Range;

/// The share of the ratio that a simpler stream must keep.
const KEPT_SHARE: f64 = 0.9995;
const MOST_DIGITS: usize = 6;
/// In a longer stream, spans are left out only at whole multiples of their length.
const LONGEST_THOROUGH: usize = 128;
/// Shrinking ends once so many pieces have been placed, so that it ends even with no clock.
const MOST_PLACEMENTS: usize = 4_000_000;

/// A simpler stream with nearly the same ratio, and never a ratio below `least`.
pub(super) fn shrink(
    evaluator: &Evaluator,
    limits: Limits,
    finding: Finding,
    least: f64,
    must_stop: &dyn Fn() -> bool,
) -> Finding {
    let limits = limits.including(&finding.pieces);
    let mut floor = least.max(KEPT_SHARE * finding.ratio());
    let work_left = Cell::new(MOST_PLACEMENTS);
    let must_stop = &|| work_left.get() == 0 || must_stop();
    let mut last_refused = Vec::new();
    let mut as_bad = |pieces: &[Piece], offline: Option<Vec<Placement>>| {
        // Leaving out any one of some equal pieces gives the same stream.
        if pieces == last_refused || must_stop() {
            return None;
        }
        work_left.set(work_left.get().saturating_sub(evaluator.work_for(pieces)));
        let Some(simpler) = evaluator.glance(pieces, offline, floor) else {
            last_refused = pieces.to_vec();
            return None;
        };
        // A stream often gets worse as idle pieces go, and that gain is kept.
        floor = floor.max(KEPT_SHARE * simpler.ratio());
        Some(simpler)
    };

    // What is left of an offline packing is a packing too, and may be better than a glance finds.
    let mut leave_out = |finding: &Finding, span: Range<usize>| {
        let offline = finding.offline().map(|all| without(all, span.clone()));
        as_bad(&without(&finding.pieces, span), offline)
    };
    let finding = match finding.proof {
        Proof::Fault => evaluator.up_to_fault(finding),
        _ => {
            let tail = evaluator.worst_prefix(&finding.pieces).len()..finding.pieces.len();
            leave_out(&finding, tail).unwrap_or(finding)
        }
    };
    let mut finding = fewest(finding, |each| each.pieces.len(), leave_out, must_stop);

    for index in 0..finding.pieces.len() {
        if must_stop() {
            break;
        }
        // Equal pieces are rounded together.
        if finding.pieces[..index].contains(&finding.pieces[index]) {
            continue;
        }
        for along_height in [false, true] {
            let old = finding.pieces[index];
            let lying = old.turned_if(along_height);
            let with_side = |side: f64| {
                let new = limits.piece(side, lying.height()).turned_if(along_height);
                let replaced = |&piece: &Piece| if piece == old { new } else { piece };
                let pieces: Vec<_> = finding.pieces.iter().map(replaced).collect();
                as_bad(&pieces, finding.offline().map(<[_]>::to_vec))
            };
            let mut shorter = roundings(lying.width()).take_while(|&side| side != lying.width());
            finding = shorter.find_map(with_side).unwrap_or(finding);
        }
    }
    match finding.proof {
        Proof::Ratio { offline, .. } => evaluator.prove(finding.pieces, Some(offline)),
        _ => finding,
    }
}

/// Leaves out ever shorter spans of a stream, until no single piece can go. `leave_out` gives the
/// stream without a span, if that is still bad.
pub(super) fn fewest<S>(
    mut stream: S,
    length: impl Fn(&S) -> usize,
    mut leave_out: impl FnMut(&S, Range<usize>) -> Option<S>,
    must_stop: &dyn Fn() -> bool,
) -> S {
    let mut span = length(&stream).div_ceil(2);
    while span > 0 {
        let before = length(&stream);
        let stride = if before > LONGEST_THOROUGH { span } else { 1 };
        let mut end = before;
        while end >= span && span < length(&stream) && !must_stop() {
            match leave_out(&stream, end - span..end) {
                Some(shorter) => {
                    stream = shorter;
                    end -= span;
                }
                None => end -= stride,
            }
        }
        if length(&stream) == before {
            span /= 2;
        }
    }
    stream
}

pub(super) fn without<T: Clone>(items: &[T], span: Range<usize>) -> Vec<T> {
    [&items[..span.start], &items[span.end..]].concat()
}

/// Decimals near `side` on either hand, the shortest first.
fn roundings(side: f64) -> impl Iterator<Item = f64> {
    (0..MOST_DIGITS).flat_map(move |decimals| {
        let half_step = 0.5 / 10u32.pow(decimals as u32) as f64;
        let nudged =
            [1.0, 1.0 + half_step / 2.0, 1.0 - half_step / 2.0].map(|factor| side * factor);
        nudged
            .into_iter()
            .filter_map(move |value| format!("{value:.decimals$e}").parse().ok())
    })
}
