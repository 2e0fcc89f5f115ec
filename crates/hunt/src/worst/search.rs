//! Simulated annealing in rounds.

use super::evaluator::{Evaluator, FAULT, Finding, Proof};
use super::reuse::for_many_runs;
use super::shrink::shrink;
use super::stream::{Limits, Stream};
use super::survey::{Known, KnownAttack};
use boxwise_core::{Objective, Piece, Placement};
use boxwise_engine::{Contender, Run, Spacing, StartError};
use boxwise_streams::Random;
use rayon::prelude::*;
use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

const WALKS_PER_ROUND: u64 = 16;
const STEPS_PER_WALK: usize = 1000;
/// Starting a process takes far longer than a plugin's whole try. Where each try does, walks start
/// this short, and double with each round.
const FIRST_STEPS_WITH_STARTS: usize = 8;
/// The same for other code outside the registry, which is usually interpreted.
const FIRST_STEPS_IF_EXTERNAL: usize = 125;
/// The greatest relative loss that a walk accepts at its start. It falls to 0.
const FIRST_TOLERANCE: f64 = 0.04;
const KEPT: usize = 24;
/// Ratios closer than this share are nearly always the same idea.
const SAME_IDEA: f64 = 0.997;

#[derive(Clone, Debug)]
struct Found {
    stream: Stream,
    ratio: f64,
}

/// A search for the stream on which one packer is furthest from a real offline packing, or fails.
///
/// It first [surveys](Self::survey) the generators and adversaries, and never ends behind them.
/// Then it plays rounds of annealing walks on all cores. A round depends on the seed and on earlier
/// rounds, never on the clock or the number of cores. Each step takes a `must_stop`, which is asked
/// before every try.
///
/// ```
/// use boxwise_brick as _;
/// use boxwise_engine::Contender;
/// use boxwise_hunt::{Hunt, Limits, Shapes};
///
/// let bricks = Contender::plugin("brick-trans")?;
/// let mut hunt = Hunt::new(&bricks, bricks.objective(), Limits::new(Shapes::Any, 4), 1)?;
/// hunt.survey(&|| false);
/// hunt.play_round(&|| false);
/// assert!(hunt.finish(|| false).ratio() > 2.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Hunt<'a> {
    contender: &'a Contender,
    pub(super) evaluator: Evaluator,
    pub(super) limits: Limits,
    seed: u64,
    rounds: u64,
    tries: AtomicU64,
    /// The number of rounds played when the best ratio last rose by a clear step.
    last_gain: u64,
    /// The best streams so far, best first. Never empty.
    pool: Vec<Found>,
    /// The best of the survey, or the given stream, with its more careful proof.
    to_beat: Option<Finding>,
    /// Whether every walk starts from a descendant of a given stream.
    has_given_start: bool,
    restart_problems: Vec<String>,
}

impl<'a> Hunt<'a> {
    /// A hunt that knows one random stream. A packer that cannot start is an error, not a finding.
    pub fn new(
        contender: &'a Contender,
        objective: Objective,
        limits: Limits,
        seed: u64,
    ) -> Result<Self, StartError> {
        Self::start(contender, None, objective, limits, seed)
    }

    /// A hunt for the stream on which `contender` costs most beside `rival`. Every ratio is then
    /// the one cost over the other. A stream that the rival does not finish counts for nothing.
    pub fn against(
        contender: &'a Contender,
        rival: &Contender,
        objective: Objective,
        limits: Limits,
        seed: u64,
    ) -> Result<Self, StartError> {
        Self::start(contender, Some(rival), objective, limits, seed)
    }

    fn start(
        contender: &'a Contender,
        rival: Option<&Contender>,
        objective: Objective,
        limits: Limits,
        seed: u64,
    ) -> Result<Self, StartError> {
        let mut restart_problems = Vec::new();
        let mut prepare = |each: &Contender| {
            let prepared = for_many_runs(each).unwrap_or_else(|problem| {
                restart_problems.push(problem);
                each.clone()
            });
            Run::start(&prepared, Spacing::default()).map(|_| prepared)
        };
        let evaluator = Evaluator {
            contender: prepare(contender)?,
            rival: rival.map(prepare).transpose()?,
            objective,
        };
        let mut hunt = Self {
            contender,
            evaluator,
            limits,
            seed,
            rounds: 0,
            tries: AtomicU64::new(0),
            last_gain: 0,
            pool: Vec::new(),
            to_beat: None,
            has_given_start: false,
            restart_problems,
        };
        let first = hunt.scored(&Stream::random(&mut Random::new(seed), limits).pieces());
        hunt.pool.push(first);
        Ok(hunt)
    }

    /// Forgets what was found, and searches only by changing this stream. The hunt never ends
    /// behind it. Call it in place of [`survey`](Self::survey), with any `offline` packing that is
    /// known of the pieces.
    ///
    /// The stream is first made to fit the limits on shapes and length. An empty one is ignored.
    pub fn start_from(&mut self, pieces: &[Piece], offline: Option<Vec<Placement>>) {
        let allowed = pieces.iter().take(self.limits.most_pieces);
        let pieces: Vec<_> = allowed.map(|&piece| self.limits.shaped(piece)).collect();
        if pieces.is_empty() {
            return;
        }
        self.limits = self.limits.including(&pieces);
        self.pool = vec![self.scored(&pieces)];
        self.keep(vec![self.scored(self.evaluator.worst_prefix(&pieces))]);
        self.to_beat = Some(self.evaluator.prove(pieces, offline));
        self.has_given_start = true;
    }

    /// Tries every generator, with seed 1 and with the hunt's seed, the hostile streams, and the
    /// adversaries' games that are short enough. Returns false if `must_stop` cut that short.
    pub fn survey(&mut self, must_stop: &(impl Fn() -> bool + Sync)) -> bool {
        // A packer that hangs would make every stream wait for its timeout.
        if self.ratio() == FAULT {
            return true;
        }
        let all = Known::for_survey(&self.evaluator, self.limits, self.seed);
        let (attacks, is_whole) = self.play_known(all, must_stop);
        let findings = attacks.into_iter().map(|attack| attack.finding);
        self.to_beat = self
            .to_beat
            .take()
            .into_iter()
            .chain(findings)
            .reduce(Finding::or_worse);
        is_whole
    }

    /// Plays every adversary that applies, at its usual size, and every hostile kind and generator.
    /// An adversary plays at a smaller size, or not at all, to stay within `longest_game` pieces.
    /// Returns the worst stream of each, and false if `must_stop` cut that short.
    ///
    /// Rounds then start from these streams too, but may end behind one that is beyond the limits.
    pub fn attack(
        &mut self,
        longest_game: Option<usize>,
        must_stop: &(impl Fn() -> bool + Sync),
    ) -> (Vec<KnownAttack>, bool) {
        let all = Known::for_attack(
            &self.evaluator,
            self.limits,
            self.seed,
            longest_game.unwrap_or(usize::MAX),
        );
        let (mut attacks, is_whole) = self.play_known(all, must_stop);
        attacks.sort_by(|a, b| b.finding.ratio().total_cmp(&a.finding.ratio()));
        let mut seen = HashSet::new();
        attacks.retain(|attack| seen.insert((attack.kind, attack.name)));
        (attacks, is_whole)
    }

    fn play_known(
        &mut self,
        all: Vec<Known>,
        must_stop: &(impl Fn() -> bool + Sync),
    ) -> (Vec<KnownAttack>, bool) {
        let is_cut_short = AtomicBool::new(false);
        let stop = || {
            let is_due = must_stop();
            is_cut_short.fetch_or(is_due, Ordering::Relaxed);
            is_due
        };
        let visit = |known: Known| {
            if stop() {
                return None;
            }
            let attack = known.play(&self.evaluator, self.limits, &stop)?;
            let start = match attack.finding.proof {
                Proof::Fault => &attack.finding.pieces,
                _ => self.evaluator.worst_prefix(&attack.finding.pieces),
            };
            Some((self.scored(start), attack))
        };
        let (starts, attacks) = all.into_par_iter().filter_map(visit).unzip();
        self.keep(starts);
        (attacks, !is_cut_short.into_inner())
    }

    /// Plays a round, and returns whether the hunt can go on: not after a fault, nor if stopped.
    pub fn play_round(&mut self, must_stop: &(impl Fn() -> bool + Sync)) -> bool {
        let before = self.ratio();
        if before == FAULT {
            return false;
        }
        let walks: Vec<_> = (0..WALKS_PER_ROUND)
            .into_par_iter()
            .map(|walk| self.walk(walk, must_stop))
            .collect();
        let is_whole = !must_stop();
        // A broken-off round depends on timing, so it counts only when there is nothing else.
        if is_whole || self.rounds == 0 {
            self.keep(walks);
        }
        self.rounds += u64::from(is_whole);
        if before < SAME_IDEA * self.ratio() {
            self.last_gain = self.rounds;
        }
        is_whole
    }

    /// The greatest ratio proved so far; infinite once the packer has failed.
    pub fn ratio(&self) -> f64 {
        self.pool[0]
            .ratio
            .max(self.to_beat.as_ref().map_or(0.0, Finding::ratio))
    }

    /// The number of whole rounds played.
    pub fn rounds(&self) -> u64 {
        self.rounds
    }

    /// The number of streams that the annealing has tried.
    pub fn tries(&self) -> u64 {
        self.tries.load(Ordering::Relaxed)
    }

    /// Whether more time would probably find more: no round is whole yet, or the ratio rose in the
    /// last quarter of the rounds.
    pub fn needs_longer(&self) -> bool {
        self.ratio() < FAULT && 4 * self.last_gain >= 3 * self.rounds
    }

    /// Why a program that declares that it can start over is started anew for each try after all.
    pub fn restart_problems(&self) -> &[String] {
        &self.restart_problems
    }

    /// The worst stream, made shorter and rounder until `must_stop`, with its proof.
    pub fn finish(&self, must_stop: impl Fn() -> bool) -> Finding {
        let pieces = self.pool[0].stream.pieces();
        let found = match self.pool[0].ratio {
            FAULT => Finding {
                pieces,
                proof: Proof::Fault,
            },
            _ => self.evaluator.prove(pieces, None),
        };
        let least = self.to_beat.as_ref().map_or(0.0, Finding::ratio);
        let worst = self
            .to_beat
            .clone()
            .into_iter()
            .fold(found, Finding::or_worse);
        shrink(&self.evaluator, self.limits, worst, least, &must_stop)
    }

    /// Any finding, made shorter and rounder until `must_stop`. Its ratio does not fall.
    pub fn shrink(&self, finding: Finding, must_stop: impl Fn() -> bool) -> Finding {
        let least = finding.ratio();
        shrink(&self.evaluator, self.limits, finding, least, &must_stop)
    }

    fn try_stream(&self, stream: &Stream, floor: f64) -> Option<f64> {
        self.tries.fetch_add(1, Ordering::Relaxed);
        let finding = self.evaluator.glance(&stream.pieces(), None, floor)?;
        Some(finding.ratio())
    }

    fn scored(&self, pieces: &[Piece]) -> Found {
        let stream = Stream::of(pieces, self.limits);
        let ratio = self.try_stream(&stream, 0.0).unwrap_or(0.0);
        Found { stream, ratio }
    }

    fn keep(&mut self, found: Vec<Found>) {
        self.pool.extend(found);
        self.pool.sort_by(|a, b| b.ratio.total_cmp(&a.ratio));
        self.pool
            .dedup_by(|worse, better| worse.ratio > SAME_IDEA * better.ratio);
        self.pool.truncate(KEPT);
    }

    fn steps_per_walk(&self) -> usize {
        let first = if self.evaluator.starts_processes() {
            FIRST_STEPS_WITH_STARTS
        } else if self.contender.identity().is_external() {
            FIRST_STEPS_IF_EXTERNAL
        } else {
            STEPS_PER_WALK
        };
        STEPS_PER_WALK.min(first << self.rounds.min(8))
    }

    fn walk(&self, walk: u64, must_stop: &impl Fn() -> bool) -> Found {
        let mut random =
            Random::new(self.seed.rotate_left(32) ^ (1 + self.rounds * WALKS_PER_ROUND + walk));
        let mut current = match walk % 4 {
            0 | 1 if !self.has_given_start => Found {
                stream: Stream::random(&mut random, self.limits),
                ratio: 0.0,
            },
            0..=2 => self.pool[random.below(self.pool.len())].clone(),
            _ => self.pool[random.below(self.pool.len().min(3))].clone(),
        };
        let mut best = current.clone();
        let steps = self.steps_per_walk();
        for step in (0..steps).take_while(|_| !must_stop()) {
            let warmth = 1.0 - step as f64 / steps as f64;
            let stream = current.stream.changed(&mut random, self.limits);
            // A small price on length keeps idle pieces from piling up and slowing every try.
            let price = 1e-4 * (stream.len() as f64 - current.stream.len() as f64);
            let floor = current.ratio
                * (1.0 + price - FIRST_TOLERANCE * warmth * warmth * random.fraction());
            let Some(ratio) = self.try_stream(&stream, floor) else {
                continue;
            };
            current = Found { stream, ratio };
            if ratio > best.ratio {
                best = current.clone();
            }
            if ratio == FAULT {
                break;
            }
        }
        best
    }
}
