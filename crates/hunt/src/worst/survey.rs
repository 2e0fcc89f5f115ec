//! The streams that a hunt must at least match: the generators', the adversaries' and some sorted
//! ones.

use super::hostile;
use super::judge::{Finding, Judge};
use super::stream::Limits;
use boxwise_core::{Piece, Source};
use boxwise_engine::{Event, Run, Spacing};
use boxwise_streams::{Adversary, Attack, Generated, Generator};

/// The seed that a generator has when none is given.
const USUAL_SEED: u64 = 1;
/// How many of an adversary's smallest sizes are played.
const SIZES_TRIED: usize = 4;

#[derive(Clone)]
pub(super) enum Known {
    Generated(Generated),
    Attack(Attack),
    Hostile(Vec<Piece>),
}

impl Known {
    /// Every generator at full length, each adversary's games that are short enough, and the
    /// hostile kinds.
    pub(super) fn all(judge: Judge, limits: Limits, seed: u64) -> Vec<Self> {
        let mut seeds = vec![USUAL_SEED, seed];
        seeds.dedup();
        let generated = seeds.into_iter().flat_map(|seed| {
            let generators = Generator::ALL.iter();
            generators.map(move |generator| generator.start(limits.most_pieces, seed))
        });
        let attacks = Adversary::ALL
            .iter()
            .filter(|adversary| adversary.objective == judge.objective)
            .flat_map(small_games)
            .filter(|attack| attack.total() <= Some(limits.most_pieces));
        let hostile = hostile::streams(limits.most_pieces, seed);
        generated
            .map(Self::Generated)
            .chain(attacks.map(Self::Attack))
            .chain(hostile.into_iter().map(Self::Hostile))
            .collect()
    }

    /// What this stream proves, once its pieces are made to fit the limits.
    pub(super) fn finding(self, judge: Judge, limits: Limits) -> Option<Finding> {
        let (pieces, offline) = match self {
            Self::Generated(mut stream) => (stream.by_ref().collect(), stream.offline_packing()),
            Self::Attack(mut attack) => (game(judge, &mut attack)?, attack.offline_packing()),
            Self::Hostile(pieces) => (worst_prefix(judge, &pieces).to_vec(), None),
        };
        let shaped = |piece: Piece| limits.shaped(piece);
        Some(judge.prove(pieces.into_iter().map(shaped).collect(), offline))
    }
}

fn small_games(adversary: &'static Adversary) -> impl Iterator<Item = Attack> {
    let sizes = adversary.sizes.map_or(vec![None], |sizes| {
        (0..SIZES_TRIED)
            .map(|up| Some(sizes.least + up * sizes.step))
            .collect()
    });
    sizes
        .into_iter()
        .filter_map(|size| adversary.start(size).ok())
}

/// The pieces that `attack` gives the packer, up to any at which that fails.
fn game(judge: Judge, attack: &mut Attack) -> Option<Vec<Piece>> {
    let mut run = Run::start(judge.contender, Spacing::default()).ok()?;
    let mut pieces = Vec::new();
    while let Ok(Some(Event::Placed { arrival, .. } | Event::Failed { arrival, .. })) =
        run.advance(attack)
    {
        pieces.push(arrival.piece);
    }
    Some(pieces)
}

/// The prefix that is furthest above the simple lower bound. Long streams often recover.
pub(super) fn worst_prefix<'a>(judge: Judge, pieces: &'a [Piece]) -> &'a [Piece] {
    let (mut worst, mut count) = (0.0, pieces.len());
    // A stream that fails part of the way has still shown its prefixes up to there.
    let _ = judge.play(pieces, |run, _| {
        let ratio = run.tally().ratio_to_bound(judge.objective, run.rotation());
        if ratio > worst {
            (worst, count) = (ratio, run.tally().demand().count());
        }
    });
    &pieces[..count]
}
