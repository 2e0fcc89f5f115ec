use crate::index::Index;
use crate::{Foul, Overlap, Spacing};
use boxwise_core::{Bin, DecimalGrid, Edges, Piece, Placement, Rect, Rotation, Tally};

/// Coordinates stay below this, so that every cost is finite.
const MAX_COORDINATE: f64 = 1e100;

/// Checks placements one by one, in exact arithmetic, and measures those that it accepts.
///
/// It alone says what a valid packing is, for packers, logs and the offline search alike: no piece
/// overlaps another or comes within the padding of it, none is turned without leave, and each stays
/// inside the container and its margins. It takes pieces and positions as the user sees them.
#[derive(Clone, Debug)]
pub struct Referee {
    rotation: Rotation,
    spacing: Spacing,
    /// The padded pieces of each open sheet; without sheets, of the plane or the strip.
    indexes: Vec<Index>,
    tally: Tally,
    last_overlap: Option<Overlap>,
}

impl Referee {
    /// A referee of an empty plane.
    pub fn new(rotation: Rotation) -> Self {
        Self::with_spacing(rotation, Spacing::default())
    }

    /// A referee that also holds placements to the padding, the snapping and the container.
    pub fn with_spacing(rotation: Rotation, spacing: Spacing) -> Self {
        Self {
            rotation,
            spacing,
            indexes: Vec::new(),
            tally: Tally::default(),
            last_overlap: None,
        }
    }

    /// Checks a whole packing in the open plane. A foul comes with the index of its piece.
    pub fn check_all(
        packing: impl IntoIterator<Item = (Piece, Placement)>,
        rotation: Rotation,
    ) -> Result<Tally, (usize, Foul)> {
        Self::new(rotation).accept_all(packing)
    }

    /// Checks a whole packing whose sheets come in any order. A foul comes with its piece's index.
    pub fn accept_all(
        mut self,
        packing: impl IntoIterator<Item = (Piece, Placement)>,
    ) -> Result<Tally, (usize, Foul)> {
        let first = self.tally.demand().count();
        let mut accept = |(index, (piece, placement))| {
            self.accept_as(first + index, piece, placement)
                .map_err(|foul| (index, foul))
        };
        let mut later = Vec::new();
        for entry @ (_, (_, placement)) in packing.into_iter().enumerate() {
            if placement.sheet == 0 {
                accept(entry)?
            } else {
                later.push(entry)
            }
        }
        later.sort_by_key(|(_, (_, placement))| placement.sheet);
        later.into_iter().try_for_each(accept)?;
        Ok(self.tally)
    }

    /// Adds the piece to the packing. After a foul, the packing is as it was.
    pub fn accept(&mut self, piece: Piece, placement: Placement) -> Result<(), Foul> {
        self.accept_as(self.tally.demand().count(), piece, placement)
    }

    /// A later piece that overlaps this one will name it by `index`.
    fn accept_as(&mut self, index: usize, piece: Piece, placement: Placement) -> Result<(), Foul> {
        let Placement {
            x,
            y,
            rotated,
            sheet,
            ..
        } = placement;
        if !(x.abs() <= MAX_COORDINATE && y.abs() <= MAX_COORDINATE) {
            return Err(Foul::NotFinite { x, y });
        }
        if rotated && !self.rotation.is_allowed() {
            return Err(Foul::Rotated);
        }
        if self.spacing.snaps() && (x.fract() != 0.0 || y.fract() != 0.0) {
            return Err(Foul::OffGrid { x, y });
        }
        let bin = self.spacing.bin();
        let last_allowed = if bin.is_some_and(Bin::has_sheets) {
            self.indexes.len()
        } else {
            0
        };
        if sheet as usize > last_allowed {
            return Err(Foul::NoSuchSheet(sheet));
        }
        let number = u32::try_from(index).map_err(|_| Foul::TooMany)?;
        let mut claim = placement.rect(self.spacing.pad(piece)?);
        if let Some(bin) = bin {
            // This comes first, since a position beyond the limit may well seem off the grid.
            let end = bin.grid.steps(y) + claim.height + bin.margin;
            if !bin.has_sheets() && end > DecimalGrid::MOST_STEPS {
                return Err(Foul::StripTooLong(bin.grid.length(DecimalGrid::MOST_STEPS)));
            }
            claim = in_steps(claim, bin).ok_or(Foul::OffGrid { x, y })?;
            if !is_inside(&claim, bin) {
                return Err(Foul::Outside(placement.rect(piece)));
            }
        }
        if sheet as usize == self.indexes.len() {
            self.indexes.push(Index::new());
        }
        if let Err((earlier, other)) = self.indexes[sheet as usize].insert(&claim, number) {
            self.last_overlap = Some(Overlap::between(Edges::of(&claim), earlier, bin));
            let position = |edge| bin.map_or(edge, |bin| bin.position(edge));
            return Err(Foul::Overlap {
                rect: self.spacing.settle_region(claim),
                other: other as usize,
                other_corner: earlier.low.map(position),
            });
        }
        self.tally.add(self.spacing.rounded(piece), placement);
        Ok(())
    }

    /// The size of the latest [`Foul::Overlap`], if there has been one.
    pub fn last_overlap(&self) -> Option<Overlap> {
        self.last_overlap
    }

    /// The measures of the accepted pieces, without their padding.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }
}

/// Counts the corner in steps too, if it lies on the grid. The size already is.
fn in_steps(claim: Rect, bin: Bin) -> Option<Rect> {
    let (x, y) = (bin.steps_to(claim.x), bin.steps_to(claim.y));
    (bin.position(x) == claim.x && bin.position(y) == claim.y).then_some(Rect { x, y, ..claim })
}

fn is_inside(claim: &Rect, bin: Bin) -> bool {
    claim.x >= 0.0 && claim.y >= 0.0 && claim.right() <= bin.width && claim.top() <= bin.height
}
