//! Sorted streams that trap packers, and that a walk from a random stream seldom finds.
//!
//! Each kind leads a packer to expect more of the same, so that it builds a long box or opens a
//! shelf for every thickness. A last piece may then lie across all that.

use boxwise_core::Piece;
use boxwise_streams::Random;

/// No side is longer, so every piece is within the range that the search uses.
const LONGEST: f64 = 1000.0;
/// Packers take a stream for sorted only after some pieces, so none is shorter than this.
const FEWEST_PIECES: usize = 14;

/// Makes a stream of about this many pieces.
type Kind = fn(&mut Random, usize) -> Vec<Piece>;
const KINDS: [(&str, Kind); 4] = [
    ("ever-longer", ever_longer),
    ("ever-thicker", ever_thicker),
    ("ever-flatter", ever_flatter),
    ("crossing-slivers", crossing_slivers),
];

/// Two streams of each kind, and each again with a sliver across it. None has more than
/// `most_pieces`. Each comes with the name of its kind.
pub(super) fn streams(most_pieces: usize, seed: u64) -> Vec<(&'static str, Vec<Piece>)> {
    let mut random = Random::new(seed);
    let mut streams = Vec::new();
    for (name, kind) in KINDS.into_iter().chain(KINDS) {
        let count = random.between(FEWEST_PIECES, 3 * FEWEST_PIECES);
        let mut pieces = kind(&mut random, count.min(most_pieces));
        pieces.truncate(most_pieces);
        streams.push((name, pieces.clone()));
        pieces.truncate(most_pieces - 1);
        pieces.push(Piece::clamped(LONGEST, LONGEST / 4096.0));
        streams.push((name, pieces));
    }
    streams
}

/// `count` lengths that rise to `last`, each `factor` times the one before.
fn rising_to(last: f64, factor: f64, count: usize) -> impl Iterator<Item = f64> {
    let falling = std::iter::successors(Some(last), |length| Some(length / factor));
    falling.take(count).collect::<Vec<_>>().into_iter().rev()
}

/// Standing slivers, each longer and thicker than the one before.
fn ever_longer(random: &mut Random, count: usize) -> Vec<Piece> {
    let thickest = LONGEST / random.log_uniform(3, 7);
    let thicknesses = rising_to(thickest, 1.0 + random.log_uniform(-4, -2), count);
    let lengths = rising_to(LONGEST / 2.0, 1.0 + random.log_uniform(-5, -2), count);
    let sliver = |(thickness, length)| Piece::clamped(thickness, length);
    thicknesses.zip(lengths).map(sliver).collect()
}

/// Standing pieces that get thicker, and each just too long for the space that the last one left.
fn ever_thicker(random: &mut Random, count: usize) -> Vec<Piece> {
    let thickest = LONGEST / random.log_uniform(2, 5);
    let thicknesses = rising_to(thickest, 1.0 + random.log_uniform(-4, -1), count);
    let lengths = rising_to(LONGEST / 2.0, 1.001, count);
    let plank = |(thickness, length)| Piece::clamped(thickness, length);
    thicknesses.zip(lengths).map(plank).collect()
}

/// From a standing sliver, through a square, to a lying sliver.
fn ever_flatter(random: &mut Random, count: usize) -> Vec<Piece> {
    let sides: Vec<_> = rising_to(LONGEST, 1.0 + random.log_uniform(-4, -1), count).collect();
    let piece = |(&width, &height)| Piece::clamped(width, height);
    sides.iter().zip(sides.iter().rev()).map(piece).collect()
}

/// Ever longer slivers that stand and lie in turn.
fn crossing_slivers(random: &mut Random, count: usize) -> Vec<Piece> {
    let pieces = ever_longer(random, count).into_iter().enumerate();
    pieces
        .map(|(index, piece)| piece.turned_if(index % 2 == 1))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_stream_is_empty_or_longer_than_asked() {
        for most_pieces in [1, 2, 20, 80] {
            for (_, stream) in streams(most_pieces, 1) {
                assert!((1..=most_pieces).contains(&stream.len()));
            }
        }
    }
}
