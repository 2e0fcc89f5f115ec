//! The streams that are known to be worth trying: the generators', the adversaries' and some sorted
//! ones.

use super::evaluator::{Evaluator, Finding, Proof};
use super::hostile;
use super::stream::Limits;
use boxwise_core::{BoundingBox, Listed, Piece, Rotation, Source};
use boxwise_engine::{Event, Run, Spacing};
use boxwise_streams::{Adversary, Attack, Generated, Generator};

/// The seed that a generator has when none is given.
const USUAL_SEED: u64 = 1;
/// How many of an adversary's smallest sizes a survey plays.
const SIZES_TRIED: usize = 4;

/// Where a known stream comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KnownKind {
    /// An adversary, which `--adversary` takes by the same name.
    Adversary,
    /// A kind of sorted stream that traps many packers.
    Hostile,
    /// A generator, which `--gen` takes by the same name.
    Generator,
}

/// The worst that one adversary, generator or kind of hostile stream did to a packer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct KnownAttack {
    /// What it is.
    pub kind: KnownKind,
    /// Its name.
    pub name: &'static str,
    /// Its worst stream.
    pub finding: Finding,
}

#[derive(Clone)]
pub(super) enum Known {
    Generated(&'static str, Generated),
    Attack(Attack),
    Hostile(&'static str, Vec<Piece>),
}

impl Known {
    /// What a hunt must at least match: only adversaries' games that are within the limits.
    pub(super) fn for_survey(evaluator: &Evaluator, limits: Limits, seed: u64) -> Vec<Self> {
        let games = adversaries(evaluator)
            .flat_map(small_games)
            .filter(|attack| attack.total() <= Some(limits.most_pieces));
        Self::with_games(games, limits, seed)
    }

    /// The same with each adversary at its usual size, or smaller to stay within `longest_game`,
    /// unless its proof is for packers that turn
    /// pieces and this one does not, or the reverse.
    pub(super) fn for_attack(
        evaluator: &Evaluator,
        limits: Limits,
        seed: u64,
        longest_game: usize,
    ) -> Vec<Self> {
        let rotation = evaluator.contender.identity().rotation;
        let other = Rotation::allowed_if(!rotation.is_allowed());
        let games = adversaries(evaluator)
            .filter_map(|adversary| greatest_game(adversary, longest_game))
            .filter(|attack| attack.forces(rotation).is_some() || attack.forces(other).is_none());
        Self::with_games(games, limits, seed)
    }

    fn with_games(games: impl Iterator<Item = Attack>, limits: Limits, seed: u64) -> Vec<Self> {
        let mut all: Vec<_> = games.map(Self::Attack).collect();
        let hostile = hostile::streams(limits.most_pieces, seed).into_iter();
        all.extend(hostile.map(|(name, pieces)| Self::Hostile(name, pieces)));
        let mut seeds = vec![USUAL_SEED, seed];
        seeds.dedup();
        for seed in seeds {
            all.extend(Generator::ALL.iter().map(|generator| {
                Self::Generated(generator.name, generator.start(limits.most_pieces, seed))
            }));
        }
        all
    }

    /// What this stream proves, once its pieces are made to fit the limits. A game that `must_stop`
    /// cuts short counts as far as it went.
    pub(super) fn play(
        self,
        evaluator: &Evaluator,
        limits: Limits,
        must_stop: &dyn Fn() -> bool,
    ) -> Option<KnownAttack> {
        let (kind, name, mut source): (_, _, Box<dyn Source>) = match self {
            Self::Generated(name, stream) => (KnownKind::Generator, name, Box::new(stream)),
            Self::Attack(game) => (KnownKind::Adversary, game.adversary().name, Box::new(game)),
            Self::Hostile(name, pieces) => {
                (KnownKind::Hostile, name, Box::new(Listed::new(pieces)))
            }
        };
        let pieces = match kind {
            KnownKind::Adversary => game(evaluator, source.as_mut(), must_stop)?,
            _ => std::iter::from_fn(|| source.next_piece(&BoundingBox::EMPTY).ok()?)
                .map(|arrival| arrival.piece)
                .collect(),
        };
        let pieces = pieces.into_iter().map(|piece| limits.shaped(piece));
        let mut finding = evaluator.prove(pieces.collect(), source.offline_packing());
        // An adversary ends on its worst piece, but other streams often recover.
        let has_ended_at_worst = match finding.proof {
            Proof::Fault => {
                finding = evaluator.up_to_fault(finding);
                true
            }
            Proof::Refusal => false,
            _ => kind == KnownKind::Adversary,
        };
        if !has_ended_at_worst {
            let prefix = evaluator.worst_prefix(&finding.pieces).to_vec();
            finding = finding.or_worse(evaluator.prove(prefix, None));
        }
        Some(KnownAttack {
            kind,
            name,
            finding,
        })
    }
}

fn adversaries(evaluator: &Evaluator) -> impl Iterator<Item = &'static Adversary> {
    let all = Adversary::ALL.iter();
    all.filter(|adversary| adversary.objective == evaluator.objective)
}

/// The game at the default size, or at the greatest size below it that is short enough.
fn greatest_game(adversary: &'static Adversary, longest: usize) -> Option<Attack> {
    let sizes = adversary.sizes.map_or(vec![None], |sizes| {
        (sizes.least..=sizes.default).rev().map(Some).collect()
    });
    let mut games = sizes
        .into_iter()
        .filter_map(|size| adversary.start(size).ok());
    games.find(|game| game.total() <= Some(longest))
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

/// The pieces that `source` gives the packer, up to any at which that fails. Never none.
fn game(
    evaluator: &Evaluator,
    source: &mut dyn Source,
    must_stop: &dyn Fn() -> bool,
) -> Option<Vec<Piece>> {
    let mut run = Run::start(&evaluator.contender, Spacing::default()).ok()?;
    let mut pieces = Vec::new();
    while !must_stop()
        && let Ok(Some(Event::Placed { arrival, .. } | Event::Failed { arrival, .. })) =
            run.advance(source)
    {
        pieces.push(arrival.piece);
    }
    Some(pieces).filter(|pieces| !pieces.is_empty())
}
