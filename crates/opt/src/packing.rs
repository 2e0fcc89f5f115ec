use crate::Problem;
use boxwise_core::{BoundingBox, Piece, Placement, Rotation, Tally};
use boxwise_engine::{Foul, Referee, Spacing};
use std::sync::Arc;

const BATCH: usize = 1024;

/// Unchecked placements, each with its piece's index.
pub(crate) type Draft = Vec<(usize, Placement)>;

/// A place for every piece, accepted by the referee. Cloning takes constant time.
#[derive(Clone, Debug)]
pub struct Packing {
    pieces: Arc<[Piece]>,
    placements: Arc<Vec<Placement>>,
    tally: Tally,
    spacing: Spacing,
}

/// The tally is left out: the last bits of its area depend on the order of checking.
impl PartialEq for Packing {
    fn eq(&self, other: &Self) -> bool {
        self.pieces == other.pieces && self.placements == other.placements
    }
}

/// Why some placements are not a packing.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PackingError {
    /// There is not one placement for each piece.
    #[error("there are {placements} placements for {pieces} pieces")]
    WrongLength {
        /// The number of pieces.
        pieces: usize,
        /// The number of placements.
        placements: usize,
    },
    /// The referee refused a placement.
    #[error("piece {index}: {foul}")]
    Foul {
        /// The piece's index, from 0.
        index: usize,
        /// The rule that it breaks.
        foul: Foul,
    },
}

impl Packing {
    /// Has the referee check `placements`, one for each of `pieces` in the same order.
    pub fn check(
        pieces: &[Piece],
        placements: Vec<Placement>,
        rotation: Rotation,
    ) -> Result<Self, PackingError> {
        Self::check_within(pieces, placements, rotation, Spacing::default())
    }

    /// As [`check`](Self::check), and also against the padding and the container of `spacing`.
    pub fn check_within(
        pieces: &[Piece],
        placements: Vec<Placement>,
        rotation: Rotation,
        spacing: Spacing,
    ) -> Result<Self, PackingError> {
        if pieces.len() != placements.len() {
            return Err(PackingError::WrongLength {
                pieces: pieces.len(),
                placements: placements.len(),
            });
        }
        let tally = Referee::with_spacing(rotation, spacing)
            .accept_all(pieces.iter().copied().zip(placements.iter().copied()))
            .map_err(|(index, foul)| PackingError::Foul { index, foul })?;
        Ok(Self {
            pieces: pieces.into(),
            placements: Arc::new(placements),
            tally,
            spacing,
        })
    }

    /// Checks a draft in the order of its making. Neighbours then come together, which the referee
    /// judges several times faster. `proceed` is asked before each piece.
    pub(crate) fn check_draft(
        problem: &Problem,
        draft: &Draft,
        mut proceed: impl FnMut() -> bool,
    ) -> Option<Self> {
        let mut check = Check::new(problem);
        for batch in draft.chunks(BATCH) {
            // Fetching a batch at once overlaps its cache misses.
            let pieces: Vec<Piece> = batch
                .iter()
                .map(|&(index, _)| problem.pieces[index])
                .collect();
            for (piece, &(index, placement)) in pieces.into_iter().zip(batch) {
                proceed().then(|| check.add(index, piece, placement))?;
            }
        }
        check.finish()
    }

    /// Where each piece goes, in arrival order.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }

    /// The box around the pieces.
    pub fn bounds(&self) -> &BoundingBox {
        self.tally.bounds()
    }

    /// The packing's measures, from which a [`Goal`](boxwise_core::Goal) takes its cost.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// Whether this packs the problem's own pieces by its own rules.
    pub(crate) fn answers(&self, problem: &Problem) -> bool {
        let in_the_plane = |spacing: Spacing| spacing.container().is_none();
        (self.spacing == problem.spacing
            || in_the_plane(self.spacing) && in_the_plane(problem.spacing))
            && *self.pieces == *problem.pieces
            && problem.keeps_grain(&self.placements)
            && (problem.rotation.is_allowed()
                || self.placements.iter().all(|placement| !placement.rotated))
    }
}

/// A packing that the referee checks while it is made, so that a long one needs no draft.
pub(crate) struct Check<'p, 'a> {
    problem: &'p Problem<'a>,
    referee: Referee,
    placements: Vec<Placement>,
    /// The latest placements. Filing a batch at once overlaps its cache misses.
    unfiled: Draft,
    has_foul: bool,
}

impl<'p, 'a> Check<'p, 'a> {
    pub(crate) fn new(problem: &'p Problem<'a>) -> Self {
        Self {
            problem,
            referee: Referee::with_spacing(problem.rotation, problem.spacing),
            placements: vec![Placement::at(f64::NAN, f64::NAN); problem.pieces.len()],
            unfiled: Draft::with_capacity(BATCH.min(problem.pieces.len())),
            has_foul: false,
        }
    }

    /// Places `piece`, which is the problem's piece with this index.
    #[inline]
    pub(crate) fn add(&mut self, index: usize, piece: Piece, placement: Placement) {
        debug_assert_eq!(piece, self.problem.pieces[index]);
        let verdict = self.referee.accept(piece, placement);
        debug_assert_eq!(verdict, Ok(()));
        self.has_foul |= verdict.is_err();
        self.unfiled.push((index, placement));
        if self.unfiled.len() == BATCH {
            self.file();
        }
    }

    fn file(&mut self) {
        for (index, placement) in self.unfiled.drain(..) {
            self.placements[index] = placement;
        }
    }

    /// The packing, if every piece was placed once and by the rules.
    pub(crate) fn finish(mut self) -> Option<Packing> {
        self.file();
        let problem = self.problem;
        let placements = self.placements;
        let tally = *self.referee.tally();
        // The copy of the pieces can then take the memory of the referee's index.
        drop(self.referee);
        let is_valid = !self.has_foul
            && tally.demand().count() == placements.len()
            && placements.iter().all(|placement| !placement.x.is_nan())
            && problem.keeps_grain(&placements);
        is_valid.then(|| Packing {
            pieces: problem.pieces.into(),
            placements: Arc::new(placements),
            tally,
            spacing: problem.spacing,
        })
    }
}
