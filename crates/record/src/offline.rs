use crate::{Interval, RunHistory};
use boxwise_core::{BoundingBox, Goal, Objective, Piece, Placement, Rotation, Source};
use boxwise_engine::Spacing;
use boxwise_opt::{Effort, Packing, Problem, Search};
use std::borrow::Cow;

/// What a run's ratio is measured against: its pieces, to be packed offline by the same rules.
///
/// In the open plane OPT counts the bare pieces; in a container the padding counts too.
#[derive(Clone, Debug, PartialEq)]
pub struct OfflineProblem<'a> {
    pieces: Cow<'a, [Piece]>,
    /// Empty if no piece has a grain.
    grains: Vec<bool>,
    /// The source's own packing, not yet checked.
    known: Option<Cow<'a, [Placement]>>,
    goal: Goal,
    rotation: Rotation,
    spacing: Spacing,
}

impl RunHistory {
    /// The offline problem of the first `count` pieces.
    pub fn offline_problem(&self, count: usize, goal: Goal) -> OfflineProblem<'_> {
        let count = count.min(self.len());
        let with_grain = if self.has_any_grain() { count } else { 0 };
        OfflineProblem {
            pieces: self.pieces()[..count].into(),
            grains: (0..with_grain).map(|index| self.has_grain(index)).collect(),
            known: self
                .offline()
                .filter(|_| count == self.len())
                .map(Cow::from),
            goal,
            rotation: self.identity().rotation,
            spacing: offline_spacing(goal, self.spacing()),
        }
    }
}

fn offline_spacing(goal: Goal, online: Spacing) -> Spacing {
    goal.container()
        .map_or(Spacing::default(), |container| online.within(container))
}

impl OfflineProblem<'_> {
    /// The problem that a run will have once it has placed all of a source which does not adapt.
    /// There is none if the source is faulty, or has a piece that cannot be placed.
    pub fn foreseen(
        source: &mut dyn Source,
        rotation: Rotation,
        spacing: Spacing,
        goal: Goal,
    ) -> Option<OfflineProblem<'static>> {
        let (mut pieces, mut grains) = (Vec::new(), Vec::new());
        while let Some(arrival) = source.next_piece(&BoundingBox::EMPTY).ok()? {
            let freedom = if arrival.has_grain {
                Rotation::Forbidden
            } else {
                rotation
            };
            spacing.admit(arrival.piece, freedom).ok()?;
            pieces.push(spacing.rounded(arrival.piece));
            grains.push(arrival.has_grain);
        }
        if !grains.contains(&true) {
            grains = Vec::new();
        }
        let known = source.offline_packing().map(Cow::from);
        let spacing = offline_spacing(goal, spacing);
        Some(OfflineProblem {
            pieces: pieces.into(),
            grains,
            known,
            goal,
            rotation,
            spacing,
        })
    }

    /// Bounds on OPT after a small fixed effort.
    pub fn quick_optimum(&self) -> Interval {
        (&self.search(Effort::QUICK).run()).into()
    }

    /// A copy that another thread can keep while the run goes on.
    pub fn into_owned(self) -> OfflineProblem<'static> {
        OfflineProblem {
            pieces: self.pieces.into_owned().into(),
            grains: self.grains,
            known: self.known.map(|known| known.into_owned().into()),
            goal: self.goal,
            rotation: self.rotation,
            spacing: self.spacing,
        }
    }

    /// The pieces.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// A search for OPT, which starts from the source's own packing if there is a valid one.
    ///
    /// # Panics
    /// If a piece does not fit the goal's container, which the referee of a run rules out.
    pub fn search(&self, effort: Effort) -> Search<'_> {
        let objective = self.goal.objective().unwrap_or(Objective::Area);
        let problem = Problem::new(&self.pieces, objective, self.rotation);
        let problem = problem
            .with_grain(&self.grains)
            .and_then(|each| each.within(self.spacing));
        let problem = problem.expect("placed pieces fit their container");
        let search = Search::new(&problem, effort);
        let checked = self.known.as_ref().map(|known| {
            Packing::check_within(&self.pieces, known.to_vec(), self.rotation, self.spacing)
        });
        match checked {
            Some(Ok(packing)) => search.starting_from(packing),
            _ => search,
        }
    }
}
