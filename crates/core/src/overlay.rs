use crate::Rect;

/// One outline of a packer's inner structure, drawn over the packing on request.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shape {
    /// Where it is. A line is a rectangle with a side of 0.
    pub rect: Rect,
    /// What it means, which decides how it is drawn.
    pub kind: ShapeKind,
}

/// The role of a [`Shape`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShapeKind {
    /// A large division of the plane, such as a dynamic box.
    Region,
    /// A holder of pieces, such as a used brick or a shelf.
    Cell,
    /// Space that the packer knows to be empty.
    Free,
    /// A limit, such as a threshold line.
    Limit,
}

impl Shape {
    /// An outline of the given kind.
    pub const fn new(kind: ShapeKind, rect: Rect) -> Self {
        Self { rect, kind }
    }
}
