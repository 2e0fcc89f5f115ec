//! Shelves, by best height fit. A shelf is as tall as its first piece.
//!
//! Frozen: old logs depend on every placement, ties included. A change needs a new version.

use crate::filler::{Choice, Filler, Ruler};
use crate::index::{BySize, Offer};
use crate::space::Space;
use boxwise_core::exact::sub_down;
use boxwise_core::{Edges, Piece, Shape, ShapeKind};

/// The empty end of a shelf. It runs to the bin's right side, wherever that is by now.
#[derive(Clone, Copy)]
struct End {
    left: f64,
    bottom: f64,
    top: f64,
    sheet: u32,
    /// Shelves are numbered as they open.
    number: usize,
}

impl End {
    fn within(&self, bin: Edges) -> Edges {
        Edges {
            low: [self.left, self.bottom],
            high: [bin.high[0], self.top],
        }
    }
}

impl Offer for End {
    type Rank = usize;

    fn rank(&self) -> usize {
        self.number
    }

    /// The further left, the roomier; and unlike a width, this stays the same as the bin grows.
    fn size(&self) -> [f64; 2] {
        [-self.left, self.top - self.bottom]
    }
}

/// The space above a sheet's shelves.
#[derive(Clone, Copy)]
struct Headroom {
    bottom: f64,
    sheet: u32,
}

impl Offer for Headroom {
    type Rank = u32;

    fn rank(&self) -> u32 {
        self.sheet
    }

    fn size(&self) -> [f64; 2] {
        [0.0, -self.bottom]
    }
}

#[derive(Default)]
pub(crate) struct Shelves {
    ends: BySize<End>,
    headrooms: BySize<Headroom>,
    shelves: usize,
    sheets: u32,
}

impl Shelves {
    fn take_best_fit(&mut self, piece: Piece, bin: Edges) -> Option<End> {
        let needed = [-sub_down(bin.high[0], piece.width()), piece.height()];
        let holds = |end: &End| end.within(bin).holds(piece);
        let end = self.ends.cheapest(needed, |[_, height]| height, holds)?;
        self.ends.remove(end);
        Some(end)
    }

    /// Opens a shelf on the first sheet that has the headroom.
    fn open(&mut self, piece: Piece, bin: Edges) -> Option<End> {
        let needed = [0.0, -sub_down(bin.high[1], piece.height())];
        let above = |headroom: &Headroom| bin.starting_at(1, headroom.bottom);
        let headroom = self
            .headrooms
            .cheapest(needed, |_| (), |each| above(each).holds(piece))?;
        let top = above(&headroom).taken_by(piece).high[1];
        self.headrooms.remove(headroom);
        self.headrooms.insert(Headroom {
            bottom: top,
            ..headroom
        });
        self.shelves += 1;
        Some(End {
            left: 0.0,
            bottom: headroom.bottom,
            top,
            sheet: headroom.sheet,
            number: self.shelves,
        })
    }
}

impl Filler for Shelves {
    fn insert(&mut self, piece: Piece, bin: Edges) -> Option<Choice> {
        let end = self
            .take_best_fit(piece, bin)
            .or_else(|| self.open(piece, bin))?;
        let sheet = end.sheet;
        let space = end.within(bin);
        let left = space.taken_by(piece).high[0];
        self.ends.insert(End { left, ..end });
        Some(Choice { sheet, space })
    }

    fn annex(&mut self, sheet: u32, _: Edges) {
        if sheet == self.sheets {
            self.headrooms.insert(Headroom { bottom: 0.0, sheet });
            self.sheets += 1;
        }
    }

    fn reason(Choice { space, .. }: Choice, _: Piece, ruler: Ruler) -> String {
        let level = ruler.length(space.low[1]);
        let height = ruler.side(space.size()[1]);
        if space.low[0] == 0.0 {
            format!("No shelf holds it, so it starts one at y = {level}, {height} high.")
        } else {
            format!("It joins the tightest shelf that holds it, {height} high, at y = {level}.")
        }
    }

    fn shapes(&self, bin: Edges) -> Vec<Shape> {
        let shape = |end: &End| {
            let shelf = end.within(bin).starting_at(0, 0.0).rect();
            Shape::new(ShapeKind::Cell, shelf)
                .meaning("shelf")
                .on_sheet(end.sheet)
        };
        self.ends.all().iter().map(shape).collect()
    }
}
