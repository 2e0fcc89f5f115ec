//! What every version shows to people: why a piece went where it did, and the free space.

use crate::filed::FiledSpaces;
use crate::shape::TargetShape;
use crate::space::{AXES, Pair, greater};
use boxwise_core::{DecimalGrid, Edges, Explanation, Shape, ShapeKind, brief};

/// A piece fills a side of a gap "almost exactly" from this share of it on.
const ALMOST: f64 = 0.9;

/// How the sentence about a shelved piece begins.
pub(crate) const NO_PLACE: &str = "No free place keeps the guarantee. ";

/// The sentence about a piece in a row.
pub(crate) const IN_ROW: &str =
    "The pieces get ever longer, so each goes to the end of the shortest row.";

/// Such as "It fills a gap of 23 x 25 almost exactly", without a full stop.
pub(crate) fn how_it_fits(piece: Pair, gap: Pair, grid: DecimalGrid) -> String {
    let [width, height] = gap.map(|steps| brief(grid.length(steps)));
    let gap_text = format!("a gap of {width} x {height}");
    match AXES.map(|axis| piece[axis] >= ALMOST * gap[axis]) {
        _ if piece == gap => format!("It fills {gap_text} exactly"),
        [true, true] => format!("It fills {gap_text} almost exactly"),
        [true, false] => format!("It suits the width of {gap_text}"),
        [false, true] => format!("It suits the height of {gap_text}"),
        [false, false] => format!("It takes a corner of {gap_text}"),
    }
}

/// A place in a box or a strip, just before the piece takes it.
pub(crate) struct Move {
    pub(crate) place: Edges,
    /// The free space in whose corner the place is.
    pub(crate) space: Edges,
    /// The far corner of the earlier pieces.
    pub(crate) extent: Pair,
    pub(crate) shape: TargetShape,
    pub(crate) grid: DecimalGrid,
}

impl Move {
    /// The sentence, with the free space marked.
    pub(crate) fn explain(&self) -> Explanation {
        let mut corner = AXES.map(|axis| greater(self.extent[axis], self.place.high[axis]));
        if let TargetShape::Strip(width) = self.shape {
            corner[0] = width;
        }
        let gap = self.space.clipped(corner);
        Explanation::new(self.sentence(&gap)).marking(gap.rect())
    }

    fn sentence(&self, gap: &Edges) -> String {
        if self.extent == [0.0; 2] {
            return "The first piece goes to the origin.".into();
        }
        let growth = AXES.map(|axis| {
            let excess = self.place.high[axis] - self.extent[axis];
            (excess > 0.0).then(|| brief(self.grid.length(excess)))
        });
        let fit = how_it_fits(self.place.size(), gap.size(), self.grid);
        let no_gap = "No gap suits it better, so it makes the";
        match (self.shape, growth) {
            (TargetShape::Strip(_), [_, None]) => format!("{fit}, so the strip gets no longer."),
            (TargetShape::Strip(_), [_, Some(up)]) => format!("{no_gap} strip {up} longer."),
            (_, [None, None]) => format!("{fit}, so the box does not grow."),
            (_, [Some(right), None]) => format!("{no_gap} box {right} wider."),
            (_, [None, Some(up)]) => format!("{no_gap} box {up} taller."),
            (_, [Some(right), Some(up)]) => format!("{no_gap} box {right} wider and {up} taller."),
        }
    }
}

/// The free space within `extent`, for an overlay.
pub(crate) fn free_shapes(frontier: &[Edges], filed: &FiledSpaces, extent: Pair) -> Vec<Shape> {
    let large = frontier.iter().map(|space| (space, "large free space"));
    let small = filed.iter().map(|space| (space, "small free space"));
    let shape = |(space, meaning): (&Edges, _)| {
        let inside = Some(space.clipped(extent)).filter(Edges::has_area)?;
        Some(Shape::new(ShapeKind::Free, inside.inner_rect()).meaning(meaning))
    };
    large.chain(small).filter_map(shape).collect()
}
