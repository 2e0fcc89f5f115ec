//! The rule itself: which shelf a piece gets.

use super::Rule;
use super::shelf::{Direction, Reason, Shelf, Shelved};
use boxwise_core::exact::add_up;
use boxwise_core::{Piece, Shape};
use std::collections::VecDeque;

/// The thicknesses above those of the class before, up to `thickness`.
#[derive(Clone, Copy, Debug)]
struct Class {
    /// `k`, counted from the first piece's class.
    index: i32,
    thickness: f64,
    open: Option<Shelf>,
}

/// Parallel shelves, at most one of each class open.
///
/// A piece has a length along its shelf and a thickness across it. The stack decides whether a
/// piece joins a shelf or opens one. Its owner says where a new shelf starts, and so may put other
/// things between the shelves.
#[derive(Debug)]
pub struct Stack {
    direction: Direction,
    /// Thinnest first, with none skipped.
    classes: VecDeque<Class>,
    closed: Vec<Shelf>,
}

impl Stack {
    /// A stack with no shelves.
    pub fn new(direction: Direction) -> Self {
        Self {
            direction,
            classes: VecDeque::new(),
            closed: Vec::new(),
        }
    }

    /// Shelves `piece`, as it is turned now. No shelf may be lengthened beyond `longest`, which is
    /// [`Rule::shelf_length`]. A new shelf starts at `corner`, beyond which all must be free.
    pub fn put(&mut self, piece: Piece, longest: f64, corner: [f64; 2]) -> Shelved {
        let direction = self.direction;
        let (length, thickness) = direction.length_and_thickness(piece);
        if length * (1.0 + Rule::CLASS_STEP) >= longest {
            let mut shelf = Shelf::new(direction, corner, thickness, None);
            let shelved = shelf.take(piece, Reason::Long, longest);
            self.closed.push(shelf);
            return shelved;
        }
        let slot = self.slot_for(thickness);
        let class = &mut self.classes[slot];
        let has_room = |shelf: &Shelf| add_up(shelf.length(), length) <= longest;
        let reason = match class.open.take_if(|shelf| !has_room(shelf)) {
            Some(full) => {
                self.closed.push(full);
                Reason::Overflowed
            }
            None if class.open.is_some() => Reason::Joined,
            None => Reason::FirstOfClass,
        };
        let new = || Shelf::new(direction, corner, class.thickness, Some(class.index));
        let shelf = class.open.get_or_insert_with(new);
        shelf.take(piece, reason, longest)
    }

    /// Classes count from the first thickness, so that the unit of length changes nothing.
    fn slot_for(&mut self, thickness: f64) -> usize {
        let class = |index, thickness| Class {
            index,
            thickness,
            open: None,
        };
        if self.classes.is_empty() {
            self.classes.push_back(class(0, thickness));
        }
        while let Some(&first) = self.classes.front().filter(|it| it.thickness > thickness) {
            let thinner = class(first.index - 1, first.thickness / Rule::CLASS_STEP);
            self.classes.push_front(thinner);
        }
        while let Some(&last) = self.classes.back().filter(|it| it.thickness < thickness) {
            let thicker = class(last.index + 1, last.thickness * Rule::CLASS_STEP);
            self.classes.push_back(thicker);
        }
        self.classes.partition_point(|it| it.thickness < thickness)
    }

    /// The shelves that may take more pieces.
    pub fn open_shelves(&self) -> impl Iterator<Item = &Shelf> {
        self.classes.iter().filter_map(|class| class.open.as_ref())
    }

    /// Every shelf, the open ones drawn out to the length `longest` that they may reach.
    pub fn overlay(&self, longest: f64) -> impl Iterator<Item = Shape> {
        let closed = self.closed.iter().map(Shelf::closed_shape);
        closed.chain(self.open_shelves().map(move |it| it.open_shape(longest)))
    }
}
