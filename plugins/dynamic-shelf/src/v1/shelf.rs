//! One shelf: where it lies, and how it is drawn and explained.

use super::Rule;
use boxwise_core::exact::add_up;
use boxwise_core::{Edges, Explanation, Piece, Placement, Shape, ShapeKind, brief};

/// The way in which a stack grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Direction {
    /// Rows, each above the last.
    Up,
    /// Rows, each below the last.
    Down,
    /// Columns, each right of the last.
    Right,
}

impl Direction {
    /// The axis along which the shelves run: 0 for x, 1 for y.
    pub const fn along(self) -> usize {
        match self {
            Self::Up | Self::Down => 0,
            Self::Right => 1,
        }
    }

    /// The axis along which the stack grows.
    pub const fn across(self) -> usize {
        1 - self.along()
    }

    /// The piece's sides along the shelves and across them.
    pub fn length_and_thickness(self, piece: Piece) -> (f64, f64) {
        let size = [piece.width(), piece.height()];
        (size[self.along()], size[self.across()])
    }
}

/// A row or a column of pieces, end to end.
#[derive(Clone, Copy, Debug)]
pub struct Shelf {
    direction: Direction,
    /// As thick as the shelf, and as long as its pieces.
    edges: Edges,
    area: f64,
    /// A long piece's own shelf has none.
    class: Option<i32>,
}

/// Why a piece got its shelf.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It is long enough for a shelf of its own, which is closed at once.
    Long,
    /// The open shelf of its class had room.
    Joined,
    /// Its class had no shelf yet.
    FirstOfClass,
    /// The open shelf of its class was too full, and has closed.
    Overflowed,
}

/// What became of a piece.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Shelved {
    /// Where it is, unturned.
    pub placement: Placement,
    /// Its shelf, up to the piece's far end.
    pub shelf: Shelf,
    /// Why.
    pub reason: Reason,
    longest: f64,
}

impl Shelf {
    pub(crate) fn new(
        direction: Direction,
        corner: [f64; 2],
        thickness: f64,
        class: Option<i32>,
    ) -> Self {
        let (mut low, mut high, across) = (corner, corner, direction.across());
        if direction == Direction::Down {
            low[across] = -add_up(-corner[across], thickness);
        } else {
            high[across] = add_up(corner[across], thickness);
        }
        Self {
            direction,
            edges: Edges { low, high },
            area: 0.0,
            class,
        }
    }

    /// The region that is as thick as the shelf and as long as its pieces.
    pub fn edges(&self) -> Edges {
        self.edges
    }

    /// The area of its pieces.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// Its size across.
    pub fn thickness(&self) -> f64 {
        self.edges.size()[self.direction.across()]
    }

    /// The corner at which the next shelf of the stack can start.
    pub fn next_corner(&self) -> [f64; 2] {
        let (mut corner, across) = (self.edges.low, self.direction.across());
        if self.direction != Direction::Down {
            corner[across] = self.edges.high[across];
        }
        corner
    }

    pub(crate) fn length(&self) -> f64 {
        self.edges.size()[self.direction.along()]
    }

    pub(crate) fn take(&mut self, piece: Piece, reason: Reason, longest: f64) -> Shelved {
        let (mut corner, along) = (self.edges.low, self.direction.along());
        corner[along] = self.edges.high[along];
        let (length, _) = self.direction.length_and_thickness(piece);
        self.edges.high[along] = add_up(corner[along], length);
        self.area += piece.area();
        Shelved {
            placement: Placement::at(corner[0], corner[1]),
            shelf: *self,
            reason,
            longest,
        }
    }

    pub(crate) fn closed_shape(&self) -> Shape {
        Shape::new(ShapeKind::Region, self.edges.rect()).meaning(match self.class {
            Some(_) => "closed shelf",
            None => "long piece's shelf",
        })
    }

    pub(crate) fn open_shape(&self, longest: f64) -> Shape {
        let (mut edges, along) = (self.edges, self.direction.along());
        edges.high[along] = edges.low[along] + longest;
        Shape::new(ShapeKind::Cell, edges.rect())
            .meaning("open shelf")
            .named("S", self.class)
    }
}

impl Shelved {
    /// Which shelf the piece got and why, in one line.
    pub fn explanation(&self) -> Explanation {
        let shelf = &self.shelf;
        let kind = ["row", "column"][shelf.direction.along()];
        let (thickness, longest) = (brief(shelf.thickness()), brief(self.longest));
        let text = match self.reason {
            Reason::Long => format!(
                "It is at least {} long, so it gets a {kind} of its own.",
                brief(self.longest / (1.0 + Rule::CLASS_STEP)),
            ),
            Reason::Joined => format!("It joins the open {kind} that is {thickness} thick."),
            Reason::FirstOfClass => {
                format!("No {kind} is open for its thickness, so it starts one, {thickness} thick.")
            }
            Reason::Overflowed => {
                format!("It would make its {kind} longer than {longest}, so it starts a new one.")
            }
        };
        Explanation::new(text).marking(shelf.edges.rect())
    }
}
