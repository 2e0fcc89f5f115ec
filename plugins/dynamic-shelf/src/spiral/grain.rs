//! Spiral for a piece that may not turn. The proof does not cover it. Logs depend on it.

use super::{Spiral, join};
use crate::shelf::Orientation;
use crate::shelving::Shelving;
use boxwise_core::Piece;

impl Spiral {
    /// Such a piece has one thickness in a row and another in a column, so it tries both. Its
    /// shelves are kept apart from the others, or a row would keep closing its class's column.
    pub(super) fn put_unturned(&mut self, piece: Piece) -> Shelving {
        for orientation in Orientation::BOTH {
            let sides = orientation.sides_of(piece);
            let class = self.classes.of(sides.thickness);
            let open = &mut self.open_for_grain[orientation.along()];
            if let Some(shelving) = join(open.get_mut(&class.exponent), sides) {
                return shelving;
            }
        }
        let (orientation, _) = self.longer_side();
        let sides = orientation.sides_of(piece);
        if let Some(shelving) = self.put_alone_if_long(sides) {
            return shelving;
        }
        let class = self.classes.of(sides.thickness);
        let mut shelf = self.new_shelf(class.thickness);
        let covered = shelf.append(sides);
        let full = self.open_for_grain[orientation.along()].insert(class.exponent, shelf);
        Shelving::new(self.give_up(full), shelf, covered)
    }
}
