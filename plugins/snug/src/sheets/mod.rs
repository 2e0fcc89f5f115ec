//! Snug on sheets. Versions 2 and 3 share this folder, and their logs freeze its placements.
//!
//! Each sheet's free space is kept as maximal rectangles, and all of them are indexed by size. A
//! piece tries the corners of the tightest few, on any sheet, and of the last sheet's rearmost,
//! and takes the one with the least [`price`]. A sheet is opened only when no rectangle holds the
//! piece. Equal pieces in a row follow a [`grid`]. All lengths are whole steps, so sums and
//! comparisons are exact.
//!
//! A piece takes time logarithmic in the number of pieces. No ratio is promised.

mod by_size;
mod effects;
mod explain;
mod grid;
mod group;
mod plan;
mod price;
mod samples;

use boxwise_core::{
    Bin, Edges, OptionError, Options, PackError, Packer, Piece, Placement, Request, Response,
    Rotation, Shape, ShapeKind,
};
use by_size::{BySize, Space};
use effects::{Effects, Surroundings};
use explain::{Reason, unpadded};
use grid::Grid;
use group::{Changes, SpaceGroup, corners};
use price::Prices;
use samples::Samples;

/// For each orientation, so many of the narrowest spaces are tried, and so many of the lowest.
const SPACES_TRIED: usize = 6;

pub(crate) fn start(
    rotation: Rotation,
    bin: Bin,
    options: Options<'_>,
) -> Result<Box<dyn Packer>, OptionError> {
    if !bin.has_sheets() {
        return Err(options.invalid("strip", "this packer is for sheets"));
    }
    for key in ["width", "aspect"] {
        if options.get::<String>(key)?.is_some() {
            return Err(options.invalid(key, "the sheets fix the shape already; leave it out"));
        }
    }
    Ok(Box::new(Sheets::new(rotation, bin)))
}

/// A place for the piece, and how it was found.
#[derive(Clone, Copy, Debug)]
struct Choice {
    space: Space,
    place: Edges,
    reason: Reason,
}

/// The packer: the free space of every open sheet, and what it has learnt of the pieces.
#[derive(Debug)]
struct Sheets {
    rotation: Rotation,
    bin: Bin,
    opened: u32,
    /// The group that the last sheet began as.
    newest: u32,
    groups: Vec<SpaceGroup>,
    by_size: BySize,
    samples: Samples,
    /// The last piece, and the grid that more of the same would follow.
    run: Option<(Piece, Grid)>,
    // The rest is scratch space, kept to save allocations.
    spaces: Vec<Space>,
    surroundings: Surroundings,
    changes: Changes,
}

impl Sheets {
    fn new(rotation: Rotation, bin: Bin) -> Self {
        Self {
            rotation,
            bin,
            opened: 0,
            newest: 0,
            groups: Vec::new(),
            by_size: BySize::default(),
            samples: Samples::new(rotation),
            run: None,
            spaces: Vec::new(),
            surroundings: Surroundings::default(),
            changes: Changes::default(),
        }
    }

    fn add_group(&mut self, sheet: u32, edges: Edges) {
        let group = self.groups.len() as u32;
        self.groups
            .push(SpaceGroup::new(sheet, edges, &self.samples));
        self.by_size.insert(Space { edges, group });
    }

    /// The place with the least price on the open sheets. The first wins a tie.
    fn cheapest(&mut self, size: [f64; 2], may_turn: bool) -> Option<Choice> {
        let prices = Prices::new(self.bin, &self.samples, may_turn);
        let mut best: Option<(f64, Space, Edges, Effects)> = None;
        let orientations = [size, [size[1], size[0]]];
        for &size in &orientations[..1 + usize::from(may_turn)] {
            self.by_size.tightest(size, SPACES_TRIED, &mut self.spaces);
            // Tight spaces arise where pieces are, so alone they would let one corner run on.
            if let Some(newest) = self.groups.get(self.newest as usize)
                && let Some(edges) = newest.rearmost(size, prices.long)
            {
                let space = Space {
                    edges,
                    group: self.newest,
                };
                if !self.spaces.contains(&space) {
                    self.spaces.push(space);
                }
            }
            for &space in &self.spaces {
                let group = &mut self.groups[space.group as usize];
                let of_space = prices.of_space(group, &space.edges, size);
                let mut is_surveyed = false;
                for place in corners(space.edges, size) {
                    let least = best.map_or(f64::INFINITY, |(least, ..)| least);
                    // No part of a price is negative, so the cheap parts rule out most places.
                    let so_far = of_space + prices.of_position(group, &place);
                    if so_far >= least {
                        continue;
                    }
                    if !std::mem::replace(&mut is_surveyed, true) {
                        group.refresh(&self.samples);
                        self.surroundings.survey(group, &space.edges);
                    }
                    let effects = self.surroundings.effects(&place, &self.samples);
                    let price = so_far + prices.of_effects(&place, &effects);
                    if price < least {
                        best = Some((price, space, place, effects));
                    }
                }
            }
        }
        best.map(|(_, space, place, effects)| Choice {
            space,
            place,
            reason: Reason::Cheapest {
                contact: effects.contact,
            },
        })
    }

    fn add_sheet(&mut self) {
        let edges = Edges {
            low: [0.0; 2],
            high: [self.bin.width, self.bin.height],
        };
        self.newest = self.groups.len() as u32;
        self.add_group(self.opened, edges);
        self.opened += 1;
    }

    fn open_sheet(&mut self, size: [f64; 2], may_turn: bool) -> Option<Choice> {
        self.add_sheet();
        self.cheapest(size, may_turn).map(|choice| Choice {
            reason: Reason::NewSheet,
            ..choice
        })
    }

    /// Moves a copy of the last piece to the next cell of their grid, unless it has found a place
    /// clear of the grid. Any other piece starts a grid of its own.
    fn align(&mut self, piece: Piece, may_turn: bool, choice: Choice) -> Choice {
        if let Some((last, grid)) = &mut self.run
            && (*last, grid.may_turn) == (piece, may_turn)
        {
            if grid.group != choice.space.group || !grid.region.overlaps(&choice.place) {
                if grid.next_place().is_some() && grid.taken > 1 {
                    return choice;
                }
            } else if let Some(place) = grid.next_place() {
                // The group may have shed the cell since the grid was laid.
                let free = &self.groups[grid.group as usize].free;
                if free.iter().any(|free| free.edges.contains(&place)) {
                    grid.taken += 1;
                    let (edges, group) = (grid.region, grid.group);
                    return Choice {
                        space: Space { edges, group },
                        place,
                        reason: Reason::Grid { copy: grid.taken },
                    };
                }
            }
        }
        let grid = Grid {
            group: choice.space.group,
            region: choice.space.edges,
            first: choice.place,
            may_turn,
            taken: 1,
        };
        self.run = Some((piece, grid));
        choice
    }

    /// Takes the place out of a group, and leaves what that sheds in `changes`.
    fn cut_out(&mut self, group: u32, place: &Edges) {
        self.groups[group as usize].occupy(place, &self.samples, &mut self.changes);
        for &edges in &self.changes.added {
            self.by_size.insert(Space { edges, group });
        }
        for &edges in &self.changes.removed {
            self.by_size.remove(Space { edges, group });
        }
    }

    /// Takes the place out of the free space, and returns its sheet.
    fn occupy(&mut self, group: u32, place: &Edges) -> u32 {
        self.cut_out(group, place);
        let sheet = self.groups[group as usize].sheet;
        while let Some(edges) = self.changes.shed.pop() {
            self.add_group(sheet, edges);
        }
        sheet
    }
}

impl Packer for Sheets {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let piece = request.piece;
        let size = [piece.width(), piece.height()];
        let may_turn = self.rotation.is_allowed() && !request.has_grain && size[0] != size[1];
        self.samples.observe(size);
        if let Some(planned) = request.planned {
            return self.follow(request, planned);
        }
        let choice = self
            .cheapest(size, may_turn)
            .or_else(|| self.open_sheet(size, may_turn))
            .ok_or_else(|| PackError::DoesNotFit("it is larger than a sheet".into()))?;
        let Choice {
            space,
            place,
            reason,
        } = self.align(piece, may_turn, choice);
        let placement = Placement::at(place.low[0], place.low[1])
            .turned_if(place.size() != size)
            .on_sheet(self.occupy(space.group, &place));
        let explain = || reason.explain(place, space.edges, self.bin);
        Ok(Response::explained(request, placement, explain))
    }

    /// Each sheet's largest free rectangle, and the others that a likely piece would fit.
    fn overlay(&self) -> Vec<Shape> {
        let mut offcuts = vec![Edges::default(); self.opened as usize];
        let all = self.groups.iter().flat_map(|group| {
            let on_sheet = |free: &group::Free| (group.sheet, free.edges);
            group.free.iter().map(on_sheet)
        });
        for (sheet, edges) in all.clone() {
            let offcut = &mut offcuts[sheet as usize];
            if unpadded(edges, self.bin).area() > unpadded(*offcut, self.bin).area() {
                *offcut = edges;
            }
        }
        let shape = |(sheet, edges): (u32, Edges)| {
            let region = unpadded(edges, self.bin);
            let (kind, meaning) = if edges == offcuts[sheet as usize] {
                (ShapeKind::Region, "largest offcut")
            } else if region.has_area() && self.samples.fitting(edges.size()) != 0 {
                (ShapeKind::Free, "gap for a likely piece")
            } else {
                return None;
            };
            let shape = Shape::new(kind, region.rect());
            Some(shape.meaning(meaning).on_sheet(sheet))
        };
        all.filter_map(shape).collect()
    }
}
