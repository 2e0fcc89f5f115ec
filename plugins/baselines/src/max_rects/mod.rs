//! Every maximal free rectangle, by best short side fit.
//!
//! Frozen: old logs depend on every placement, ties included. A change needs a new version.

mod funnel;
mod open_ended;
mod parts;
mod strip;

use crate::bins;
use crate::filler::{Choice, Filler, Ruler};
use crate::index::{ByPlace, Usable};
use crate::space::{Free, Space, sides};
use boxwise_core::{Edges, OptionError, Options, Packer, Piece, Shape};
use strip::MaxRectsInStrip;

pub(crate) fn start(options: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
    match options.bin() {
        Some(bin) if !bin.has_sheets() => bins::start::<MaxRectsInStrip>(options),
        _ => bins::start::<MaxRects>(options),
    }
}

/// Ranks count upwards, and a rectangle gets a new one whenever a piece touches it.
#[derive(Default)]
pub(crate) struct MaxRects {
    by_size: Usable,
    /// One for each sheet.
    by_place: Vec<ByPlace>,
    last_rank: u64,
}

/// The lesser and the greater of the gaps that a piece leaves in a space of this size.
fn gaps([width, height]: [f64; 2], piece: Piece) -> (f64, f64) {
    let (beside, above) = (width - piece.width(), height - piece.height());
    (beside.min(above), beside.max(above))
}

fn each_free(by_place: &[ByPlace], found: &mut dyn FnMut(Free)) {
    for (rectangles, sheet) in by_place.iter().zip(0..) {
        rectangles.each(|edges, rank| found(Free { edges, sheet, rank }));
    }
}

impl MaxRects {
    fn file(&mut self, free: Free) {
        self.by_size.insert(free);
        self.by_place[free.sheet as usize].insert(free.edges, free.rank);
    }

    fn file_new(&mut self, sheet: u32, edges: Edges) {
        self.last_rank += 1;
        self.file(Free {
            edges,
            sheet,
            rank: self.last_rank,
        });
    }

    fn remove(&mut self, free: Free) {
        self.by_size.remove(free);
        self.by_place[free.sheet as usize].remove(free.edges, free.rank);
    }

    fn touching(&self, sheet: u32, region: Edges) -> impl Iterator<Item = Free> + use<> {
        let found = self.by_place[sheet as usize].touching(region);
        found.map(move |(edges, rank)| Free { edges, sheet, rank })
    }

    fn occupy(&mut self, sheet: u32, taken: Edges) {
        // Each new rectangle touches the piece, so only one that also does can contain it.
        let mut parts = Vec::with_capacity(16);
        for free in self.touching(sheet, taken) {
            self.remove(free);
            parts.extend(parts::around(&free.edges, &taken));
        }
        for index in parts::maximal(&parts) {
            self.file_new(sheet, parts[index]);
        }
    }

    fn best_for(&mut self, piece: Piece) -> Option<Free> {
        let holds = |free: &Free| free.edges.holds(piece);
        let all = |found: &mut dyn FnMut(Free)| each_free(&self.by_place, found);
        let usable = self.by_size.for_size(sides(piece), all);
        usable.cheapest(sides(piece), |size| gaps(size, piece), holds)
    }

    fn all(&self) -> Vec<Free> {
        let mut all = Vec::new();
        each_free(&self.by_place, &mut |free| all.push(free));
        all
    }
}

impl Filler for MaxRects {
    fn insert(&mut self, piece: Piece, _: Edges) -> Option<Choice> {
        let Free {
            sheet,
            edges: space,
            ..
        } = self.best_for(piece)?;
        self.occupy(sheet, space.taken_by(piece));
        Some(Choice { sheet, space })
    }

    fn annex(&mut self, sheet: u32, band: Edges) {
        if sheet as usize == self.by_place.len() {
            self.by_place.push(ByPlace::default());
        }
        let axis = usize::from(band.low[0] == 0.0);
        let mut is_covered = false;
        for free in self.touching(sheet, band) {
            let edges = free.edges.ending_at(axis, band.high[axis]);
            self.remove(free);
            self.file(Free { edges, ..free });
            is_covered |= edges.contains(&band);
        }
        if !is_covered {
            self.file_new(sheet, band);
        }
    }

    fn reason(choice: Choice, piece: Piece, ruler: Ruler) -> String {
        let size = ruler.size(choice.space);
        let gap = ruler.length(gaps(choice.space.size(), piece).0);
        format!("It fits best in a {size} space, with {gap} to spare on one side.")
    }

    fn shapes(&self, _: Edges) -> Vec<Shape> {
        shapes(self.all())
    }
}

fn shapes(mut all: Vec<Free>) -> Vec<Shape> {
    all.sort_unstable_by_key(|free| free.rank);
    all.iter()
        .map(|free| free.shape("maximal free rectangle"))
        .collect()
}
