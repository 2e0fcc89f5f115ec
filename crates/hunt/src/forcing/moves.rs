//! The small changes that the search makes to a stream.

use super::Size;
use boxwise_core::number::greatest_common_divisor;
use boxwise_streams::Random;

/// Keeps every cost far inside 64 bits.
const LONGEST_SIDE: i64 = 1 << 16;

/// The streams that a search may visit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Space {
    pub(super) most_pieces: usize,
    pub(super) only_squares: bool,
}

impl Space {
    /// A few pieces with short sides, among which equal sides and exact fits are common.
    pub(super) fn random_stream(self, random: &mut Random) -> Vec<Size> {
        let scale = random.between(8, 40);
        let count = random.between(2, 5).min(self.most_pieces);
        let mut side = || random.between(1, scale) as i64;
        let mut sizes: Vec<Size> = (0..count).map(|_| [side(), side()]).collect();
        self.confine(&mut sizes);
        sizes
    }

    /// A stream near `sizes`, and not the same. Unless it `changes_pieces`, only sides move.
    pub(super) fn neighbour(
        self,
        sizes: &[Size],
        changes_pieces: bool,
        random: &mut Random,
    ) -> Vec<Size> {
        let mut next = sizes.to_vec();
        while next == sizes {
            if changes_pieces {
                self.change_pieces(&mut next, random);
            } else {
                change_sides(&mut next, random);
            }
            // Good streams balance several replies, and one change alone always favours some.
            while random.below(2) == 0 {
                change_sides(&mut next, random);
            }
            self.confine(&mut next);
        }
        next
    }

    /// Scales a stream down until its sides are in range, and gives it the allowed shapes.
    pub(super) fn admit(self, sizes: &mut [Size]) {
        let longest = sizes.as_flattened().iter().copied().max().unwrap_or(1);
        let divisor = (longest - 1) / LONGEST_SIDE + 1;
        sizes
            .as_flattened_mut()
            .iter_mut()
            .for_each(|side| *side /= divisor);
        self.confine(sizes);
    }

    fn confine(self, sizes: &mut [Size]) {
        for size in sizes {
            *size = size.map(|side| side.clamp(1, LONGEST_SIDE));
            if self.only_squares {
                size[1] = size[0];
            }
        }
    }

    /// Adds, cuts, drops, turns or reorders pieces.
    fn change_pieces(self, sizes: &mut Vec<Size>, random: &mut Random) {
        let (count, axis) = (sizes.len(), random.below(2));
        let (piece, other) = (random.below(count), random.below(count));
        let has_room = count < self.most_pieces;
        match random.below(8) {
            0 if has_room => sizes.insert(piece, sizes[piece]),
            1 if has_room => {
                let new = [telling_length(sizes, random), telling_length(sizes, random)];
                sizes.insert(random.between(piece, count), new);
            }
            2 if has_room => {
                let mut new = sizes[piece];
                new[axis] = random.between(1, new[axis] as usize) as i64;
                sizes.insert(random.between(piece, count), new);
            }
            3 if has_room => {
                let mut part = sizes[piece];
                part[axis] = random.between(1, part[axis] as usize) as i64;
                sizes[piece][axis] -= part[axis];
                sizes.insert(piece, part);
            }
            4 if count > 2 => drop(sizes.remove(piece)),
            5 => sizes.swap(piece, other),
            6 => sizes[piece].reverse(),
            _ => sizes[piece][axis] = telling_length(sizes, random),
        }
        self.confine(sizes);
    }
}

/// The same stream, or a like one on another grid. A coarse grid crosses ridges, and a fine one
/// finds the top.
pub(super) fn rescaled(sizes: &[Size], random: &mut Random) -> Vec<Size> {
    let longest = sizes.as_flattened().iter().copied().max().unwrap_or(1);
    let factor = random.log_uniform(6, 10) / longest as f64;
    let factor = if factor > 0.5 { factor.ceil() } else { factor };
    let scaled = |side: i64| ((side as f64 * factor).round() as i64).max(1);
    sizes.iter().map(|size| size.map(scaled)).collect()
}

pub(super) fn in_lowest_terms(sizes: &mut [Size]) {
    let sides = sizes.as_flattened_mut();
    let common = sides
        .iter()
        .map(|&side| side as u128)
        .fold(0, greatest_common_divisor);
    sides.iter_mut().for_each(|side| *side /= common as i64);
}

/// A length that the stream suggests: a side, or the sum or difference of two.
fn telling_length(sizes: &[Size], random: &mut Random) -> i64 {
    let sides = sizes.as_flattened();
    let [a, b] = [(); 2].map(|()| sides[random.below(sides.len())]);
    match random.below(4) {
        0 => a,
        1 => a + b,
        2 => (a - b).abs(),
        _ => random.between(1, (a + b) as usize) as i64,
    }
}

fn change_sides(sizes: &mut [Size], random: &mut Random) {
    let (piece, axis) = (random.below(sizes.len()), random.below(2));
    let side = sizes[piece][axis];
    let reach = (side as usize >> random.between(2, 7)).max(1);
    let step = random.between(1, reach) as i64 * if random.below(2) == 0 { 1 } else { -1 };
    let scaled = |other: i64| other + (2 * other * step + side * step.signum()) / (2 * side.max(1));
    let along = sizes.iter_mut().map(|size| &mut size[axis]);
    match random.below(8) {
        0 | 1 => along
            .filter(|other| **other == side)
            .for_each(|other| *other += step),
        2 => along.for_each(|other| *other = scaled(*other)),
        3 => along.skip(piece).for_each(|other| *other = scaled(*other)),
        _ => sizes[piece][axis] += step,
    }
    sizes
        .as_flattened_mut()
        .iter_mut()
        .for_each(|side| *side = (*side).max(1));
}
