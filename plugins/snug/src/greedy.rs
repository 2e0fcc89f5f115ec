//! Chooses among the largest maximal free rectangles.

use crate::outline::{Extent, Outline};
use boxwise_core::exact::add_up;
use boxwise_core::{PackError, Piece, Placement, Rect, Rotation, Shape, ShapeKind};

const KEPT: usize = 512;

/// Left, bottom, right and top.
type Edges = [f64; 4];

#[derive(Debug)]
pub(crate) struct Greedy {
    rotation: Rotation,
    outline: Outline,
    extent: Extent,
    free: Vec<Edges>,
}

pub(crate) struct Choice {
    pub(crate) extent: Extent,
    taken: Edges,
    turned: bool,
}

fn contains(outer: &Edges, inner: &Edges) -> bool {
    (0..2).all(|axis| outer[axis] <= inner[axis] && inner[axis + 2] <= outer[axis + 2])
}

impl Greedy {
    pub(crate) fn new(rotation: Rotation, outline: Outline) -> Self {
        let right = if let Outline::Strip(width) = outline { width } else { f64::INFINITY };
        Self { rotation, outline, extent: Extent::default(), free: vec![[0.0, 0.0, right, f64::INFINITY]] }
    }

    pub(crate) fn choose(&self, piece: Piece) -> Result<Choice, PackError> {
        let mut best = None;
        for turned in [false, true].into_iter().filter(|&turned| !turned || self.rotation.is_allowed()) {
            let piece = piece.turned_if(turned);
            for &[left, bottom, right, top] in &self.free {
                let taken = [left, bottom, add_up(left, piece.width()), add_up(bottom, piece.height())];
                if taken[2] > right || taken[3] > top {
                    continue;
                }
                let (width, height) = (self.extent.width.max(taken[2]), self.extent.height.max(taken[3]));
                let size = match self.outline {
                    Outline::Aspect(aspect) => width + aspect * height + 0.3 * (width - aspect * height).abs(),
                    Outline::Strip(_) => height,
                };
                let cost = (size, (right - taken[2]).min(top - taken[3]));
                if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                    best = Some((cost, Choice { extent: Extent { width, height }, taken, turned }));
                }
            }
        }
        best.map(|(_, choice)| choice).ok_or_else(|| PackError::DoesNotFit(format!("{piece} is wider than the strip")))
    }

    pub(crate) fn commit(&mut self, Choice { extent, taken, turned }: Choice) -> Placement {
        self.extent = extent;
        let touches =
            |free: &mut Edges| (0..2).all(|axis| free[axis] <= taken[axis + 2] && taken[axis] <= free[axis + 2]);
        let mut parts: Vec<Edges> = Vec::new();
        for free in self.free.extract_if(.., touches) {
            for edge in 0..4 {
                let mut part = free;
                part[edge] = taken[edge ^ 2];
                if part[0] < part[2] && part[1] < part[3] && !parts.iter().any(|other| contains(other, &part)) {
                    parts.retain(|other| !contains(&part, other));
                    parts.push(part);
                }
            }
        }
        self.free.append(&mut parts);
        if self.free.len() > KEPT + KEPT / 4 {
            let area = |free: &Edges| {
                (free[2].min(2.0 * extent.width) - free[0]) * (free[3].min(2.0 * extent.height) - free[1])
            };
            let worth = |free: &Edges| {
                if free[0] == extent.width || free[1] == extent.height { f64::INFINITY } else { area(free) }
            };
            self.free.sort_by(|a, b| worth(b).total_cmp(&worth(a)));
            self.free.truncate(KEPT);
        }
        Placement::at(taken[0], taken[1]).turned_if(turned)
    }

    pub(crate) fn overlay(&self) -> Vec<Shape> {
        let clip = |&[x, y, right, top]: &Edges| {
            Rect::new(x, y, right.min(self.extent.width) - x, top.min(self.extent.height) - y)
        };
        let inside = self.free.iter().map(clip).filter(|rect| rect.width > 0.0 && rect.height > 0.0);
        inside.map(|rect| Shape::new(ShapeKind::Free, rect)).collect()
    }
}
