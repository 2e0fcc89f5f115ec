use super::chain::Chain;
use super::outline::sides;
use super::{Angles, Outline, Polygon, PolygonError, Pose, geometry};
use crate::{Arrival, Container, Piece, Rotation};
use std::{fmt, str::FromStr, sync::Arc};

/// A box must be smaller by this share to count as smaller, so that noise turns no polygon.
const TIE: f64 = 1e-12;

/// Which box a polygon gets when it may take any angle. A convex polygon fills half of either.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BoxKind {
    /// The box of least area, which has a side along an edge of the hull.
    #[default]
    LeastArea,
    /// The paper's box, in which a diameter is horizontal.
    Paper,
}

impl BoxKind {
    /// Every kind.
    pub const ALL: [Self; 2] = [Self::LeastArea, Self::Paper];

    /// The name used on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Self::LeastArea => "least-area",
            Self::Paper => "paper",
        }
    }
}

impl fmt::Display for BoxKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that is not a [`BoxKind`]'s.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a kind of box; choose least-area or paper")]
pub struct UnknownBoxKind(String);

impl FromStr for BoxKind {
    type Err = UnknownBoxKind;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let found = Self::ALL.into_iter().find(|kind| kind.name() == name);
        found.ok_or_else(|| UnknownBoxKind(name.into()))
    }
}

/// Gives polygons their boxes, for one algorithm.
///
/// Without rotation a polygon stays as it was given. With rotation it gets the chosen kind of box
/// or, if it lists its angles, the least box at one of those. The fitter remembers its last
/// outline, so copies of a part are fitted once and share it.
#[derive(Clone, Debug)]
pub struct Fitter {
    rotation: Rotation,
    kind: BoxKind,
    container: Option<Container>,
    last: Option<Arc<Outline>>,
}

impl Fitter {
    /// A fitter for an algorithm with this rotation.
    pub fn new(rotation: Rotation, kind: BoxKind) -> Self {
        Self {
            rotation,
            kind,
            container: None,
            last: None,
        }
    }

    /// The same, but a box that is too large for the container gives way to one that fits.
    #[must_use]
    pub fn within(self, container: impl Into<Option<Container>>) -> Self {
        Self {
            container: container.into(),
            last: None,
            ..self
        }
    }

    /// The polygon in its box. `Arrival::from` makes a piece of it.
    pub fn fit(&mut self, polygon: &Arc<Polygon>) -> Result<Arc<Outline>, PolygonError> {
        let is_a_copy = |last: &&Arc<Outline>| Arc::ptr_eq(last.polygon(), polygon);
        if let Some(last) = self.last.as_ref().filter(is_a_copy) {
            return Ok(last.clone());
        }
        let outline = Outline::new(polygon.clone(), self.pose(polygon)?)?;
        Ok(self.last.insert(Arc::new(outline)).clone())
    }

    /// Gives a polygon's arrival this fitter's box, outline and grain. A rectangle stays as it is.
    #[inline]
    pub fn refit(&mut self, arrival: &mut Arrival) -> Result<(), PolygonError> {
        if let Some(outline) = &mut arrival.outline {
            *outline = self.fit(outline.polygon())?;
            (arrival.piece, arrival.has_grain) = (outline.piece(), outline.has_grain());
        }
        Ok(())
    }

    fn pose(&self, polygon: &Polygon) -> Result<Pose, PolygonError> {
        if !self.rotation.is_allowed() {
            let may_stay = polygon.angles().allow(0.0).then_some(Pose::AS_GIVEN);
            return may_stay.ok_or(PolygonError::MustTurn);
        }
        let chain = Chain::new(polygon.hull());
        let candidate = |pose| self.candidate(polygon, &chain, pose);
        let best = match polygon.angles() {
            Angles::Only(list) => {
                let listed = list.iter().map(|&degrees| candidate(Pose::by(degrees)));
                listed.reduce(Candidate::or_better)
            }
            Angles::Any => {
                let papers = candidate(Pose::levelling(polygon.along_diameter()));
                if self.kind == BoxKind::Paper && papers.fits {
                    return Ok(papers.pose);
                }
                let along_edges = geometry::edges(polygon.hull())
                    .map(|(from, to)| candidate(Pose::levelling(geometry::minus(to, from))));
                let least = along_edges.fold(candidate(Pose::AS_GIVEN), Candidate::or_better);
                Some(least.or_better(papers))
            }
        };
        best.map(|best| best.pose).ok_or(PolygonError::BadAngles)
    }

    fn candidate(&self, polygon: &Polygon, chain: &Chain, pose: Pose) -> Candidate {
        let [width, height] = sides(polygon, chain, pose);
        let may_turn = polygon.angles().allow(pose.degrees + 90.0);
        let has_room = |piece| {
            let holds = |within: Container| within.holds(piece, Rotation::allowed_if(may_turn));
            self.container.is_none_or(holds)
        };
        Candidate {
            pose,
            area: width * height,
            fits: Piece::new(width, height).is_ok_and(has_room),
            may_turn,
        }
    }
}

/// A pose, and what its box is like.
struct Candidate {
    pose: Pose,
    area: f64,
    fits: bool,
    may_turn: bool,
}

impl Candidate {
    /// The one that fits, then the smaller, then the one that a packer may turn, then the first.
    fn or_better(self, other: Self) -> Self {
        let other_is_better = if self.fits != other.fits {
            other.fits
        } else if (self.area - other.area).abs() > TIE * self.area {
            other.area < self.area
        } else {
            other.may_turn && !self.may_turn
        };
        if other_is_better { other } else { self }
    }
}
