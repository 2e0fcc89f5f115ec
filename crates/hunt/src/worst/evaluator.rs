//! What a stream proves about a packer.

use boxwise_core::{Objective, PackError, Piece, Placement, Rotation, Tally};
use boxwise_engine::{Cause, Contender, Run};
use boxwise_opt::{Effort, Packing, Problem, Search, solve};

/// A stream that makes the algorithm fail outranks any ratio.
pub(super) const FAULT: f64 = f64::INFINITY;

/// A stream, and what it proves.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// The stream.
    pub pieces: Vec<Piece>,
    /// What the packer made of it.
    pub proof: Proof,
}

/// What a [`Finding`] shows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Proof {
    /// The packer's cost is `at_least` times that of the `offline` packing, so at least as many
    /// times OPT.
    #[allow(missing_docs, reason = "the variant's sentence explains both")]
    Ratio {
        at_least: f64,
        offline: Vec<Placement>,
    },
    /// In a hunt [against a rival](crate::Hunt::against): the packer's cost over the rival's.
    Loss(f64),
    /// The packer breaks a rule, crashes or hangs.
    Fault,
    /// Nothing: the packer fairly refused the stream, as too wide for its strip, say, or its rival
    /// did not finish it.
    Refusal,
}

impl Finding {
    /// The proved ratio: infinite for a fault, and 0 for a refusal.
    pub fn ratio(&self) -> f64 {
        match self.proof {
            Proof::Ratio { at_least, .. } => at_least,
            Proof::Loss(factor) => factor,
            Proof::Fault => FAULT,
            Proof::Refusal => 0.0,
        }
    }

    /// The offline packing that proves the ratio.
    pub fn offline(&self) -> Option<&[Placement]> {
        match &self.proof {
            Proof::Ratio { offline, .. } => Some(offline),
            _ => None,
        }
    }

    /// Whichever has the greater ratio; this one if they are equal.
    pub(super) fn or_worse(self, other: Self) -> Self {
        if other.ratio() > self.ratio() {
            other
        } else {
            self
        }
    }
}

/// Measures streams for one packer, against OPT or against a rival.
#[derive(Clone, Debug)]
pub(super) struct Evaluator {
    pub(super) contender: Contender,
    pub(super) rival: Option<Contender>,
    pub(super) objective: Objective,
}

/// Packs the stream, and calls `watch` after each piece.
fn play(
    contender: &Contender,
    pieces: &[Piece],
    mut watch: impl FnMut(&Run, Placement),
) -> Result<Tally, Proof> {
    let mut run = Run::start_expecting(contender, pieces).or(Err(Proof::Refusal))?;
    for &piece in pieces {
        let placement = run.place(piece).map_err(|fault| match fault.cause {
            Cause::Refused(PackError::Precision | PackError::DoesNotFit(_)) => Proof::Refusal,
            _ => Proof::Fault,
        })?;
        watch(&run, placement);
    }
    Ok(*run.tally())
}

impl Evaluator {
    /// What a glance at OPT proves, if the ratio is at least `floor`. A `known` packing is used if
    /// it is valid and better.
    pub(super) fn glance(
        &self,
        pieces: &[Piece],
        known: Option<Vec<Placement>>,
        floor: f64,
    ) -> Option<Finding> {
        let mut online = Vec::with_capacity(pieces.len());
        let played = play(&self.contender, pieces, |_, place| online.push(place));
        let proof = match (played, &self.rival) {
            (Err(proof), _) => proof,
            (Ok(tally), Some(rival)) => self.loss(&tally, rival, pieces),
            // Most tries fail even against the lower bound, which spares the offline packer.
            (Ok(tally), None) if tally.ratio_to_bound(self.objective, self.rotation()) < floor => {
                return None;
            }
            (Ok(tally), None) => {
                let cost = tally.cost(self.objective);
                let mut best = (cost, online);
                for packing in self.quick_packings(pieces, known) {
                    let its_cost = self.objective.cost_of(packing.bounds());
                    if its_cost < best.0 {
                        best = (its_cost, packing.placements().to_vec());
                    }
                }
                Proof::Ratio {
                    at_least: cost / best.0,
                    offline: best.1,
                }
            }
        };
        let pieces = pieces.to_vec();
        Some(Finding { pieces, proof })
            .filter(|finding| finding.proof != Proof::Refusal && finding.ratio() >= floor)
    }

    /// Looks harder at OPT, starting from a `known` packing if there is one.
    pub(super) fn prove(&self, pieces: Vec<Piece>, known: Option<Vec<Placement>>) -> Finding {
        let mut online = Vec::new();
        let played = play(&self.contender, &pieces, |_, place| online.push(place));
        let proof = match (played, &self.rival) {
            (Err(proof), _) => proof,
            (Ok(tally), Some(rival)) => self.loss(&tally, rival, &pieces),
            (Ok(tally), None) => {
                let problem = Problem::new(&pieces, self.objective, self.rotation());
                let bounds = (self.quick_packings(&pieces, known))
                    .chain(Packing::check(&pieces, online, self.rotation()))
                    .fold(Search::new(&problem, Effort::QUICK), Search::starting_from)
                    .run();
                Proof::Ratio {
                    at_least: tally.cost(self.objective) / bounds.upper(),
                    offline: bounds.packing().placements().to_vec(),
                }
            }
        };
        Finding { pieces, proof }
    }

    /// The prefix that is furthest above the simple lower bound, or above the rival. A stream that
    /// fails part of the way has still shown its prefixes up to there.
    pub(super) fn worst_prefix<'a>(&self, pieces: &'a [Piece]) -> &'a [Piece] {
        let mut rivals_costs = Vec::new();
        if let Some(rival) = &self.rival {
            let _ = play(rival, pieces, |run, _| {
                rivals_costs.push(run.tally().cost(self.objective));
            });
        }
        let mut worst = (0.0, pieces.len());
        let _ = play(&self.contender, pieces, |run, _| {
            let tally = run.tally();
            let count = tally.demand().count();
            let ratio = match rivals_costs.get(count - 1) {
                Some(rivals_cost) => tally.cost(self.objective) / rivals_cost,
                None if self.rival.is_some() => 0.0,
                None => tally.ratio_to_bound(self.objective, self.rotation()),
            };
            if ratio > worst.0 {
                worst = (ratio, count);
            }
        });
        &pieces[..worst.1]
    }

    /// The finding without the pieces after the one that the packer fails on.
    pub(super) fn up_to_fault(&self, mut finding: Finding) -> Finding {
        let mut placed = 0;
        let _ = play(&self.contender, &finding.pieces, |_, _| placed += 1);
        finding.pieces.truncate(placed + 1);
        finding
    }

    /// About how much work one try is, counted in a plugin's placements.
    pub(super) fn work_for(&self, pieces: &[Piece]) -> usize {
        let is_external = |each: &Contender| each.identity().is_external();
        if self.starts_processes() {
            5000 + 20 * pieces.len()
        } else if is_external(&self.contender) || self.rival.iter().any(is_external) {
            10 * pieces.len()
        } else {
            pieces.len()
        }
    }

    /// Whether each try starts a process.
    pub(super) fn starts_processes(&self) -> bool {
        self.contender.starts_processes() || self.rival.iter().any(Contender::starts_processes)
    }

    fn rotation(&self) -> Rotation {
        self.contender.identity().rotation
    }

    fn loss(&self, tally: &Tally, rival: &Contender, pieces: &[Piece]) -> Proof {
        play(rival, pieces, |_, _| ()).map_or(Proof::Refusal, |rivals| {
            Proof::Loss(tally.cost(self.objective) / rivals.cost(self.objective))
        })
    }

    /// The `known` packing if it is valid, and the best that a glance finds.
    fn quick_packings(
        &self,
        pieces: &[Piece],
        known: Option<Vec<Placement>>,
    ) -> impl Iterator<Item = Packing> + use<> {
        let problem = Problem::new(pieces, self.objective, self.rotation());
        let glanced = solve(&problem, Effort::GLANCE).packing().clone();
        let known = known.and_then(|known| Packing::check(pieces, known, self.rotation()).ok());
        known.into_iter().chain([glanced])
    }
}
