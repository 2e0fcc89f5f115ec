//! Gives a method for fixed bins more space when it finds no room: in the plane, a strip or sheets.
//!
//! Frozen: old logs depend on every placement, ties included. A change needs a new version.

use crate::filler::{Choice, Filler, Ruler};
use crate::space::Space;
use boxwise_core::exact::add_up;
use boxwise_core::{
    Bin, Edges, Explanation, OptionError, Options, PackError, Packer, Piece, Placement, Request,
    Response, Shape, ShapeKind,
};

/// How space was added for a piece.
#[derive(Clone, Copy)]
enum Growth {
    Wider,
    Taller,
    NewSheet,
}

struct Bins<F> {
    filler: F,
    container: Option<Bin>,
    /// The one bin as far as it has grown, or any sheet.
    bin: Edges,
    sheets: u32,
}

pub(crate) fn start<F: Filler>(options: Options<'_>) -> Result<Box<dyn Packer>, OptionError> {
    let container = options.bin();
    let high = match container {
        Some(sheet) if sheet.has_sheets() => [sheet.width, sheet.height],
        Some(strip) => [strip.width, 0.0],
        None => [0.0; 2],
    };
    let bin = Edges {
        low: [0.0; 2],
        high,
    };
    Ok(Box::new(Bins {
        filler: F::default(),
        container,
        bin,
        sheets: 0,
    }))
}

impl<F: Filler> Bins<F> {
    fn grow_to(&mut self, axis: usize, edge: f64) {
        let old_edge = self.bin.high[axis];
        if edge > old_edge {
            self.bin.high[axis] = edge;
            let band = self.bin.starting_at(axis, old_edge);
            if band.has_area() {
                self.filler.annex(0, band);
            }
        }
    }

    /// Adds a band that holds the piece. The band comes last, so that it spans the bin.
    fn add_band(&mut self, piece: Piece, on_the_right: bool) -> Growth {
        let [right, top] = self.bin.high;
        if on_the_right {
            self.grow_to(1, piece.height());
            self.grow_to(0, add_up(right, piece.width()));
            Growth::Wider
        } else {
            self.grow_to(0, piece.width());
            self.grow_to(1, add_up(top, piece.height()));
            Growth::Taller
        }
    }

    fn grow_in_the_plane(&mut self, piece: Piece) -> Result<(Choice, Growth), PackError> {
        let [right, top] = self.bin.high;
        let is_tall = right.max(piece.width()) < top.max(piece.height());
        // A band on the right is no use to shelves that are all too low; one on top always serves.
        for on_the_right in [is_tall && top > 0.0, false] {
            let growth = self.add_band(piece, on_the_right);
            if let Some(choice) = self.filler.insert(piece, self.bin) {
                return Ok((choice, growth));
            }
        }
        Err(PackError::Precision)
    }

    fn grow_in(&mut self, container: Bin, piece: Piece) -> Result<(Choice, Growth), PackError> {
        if piece.width() > container.width || piece.height() > container.height {
            return Err(PackError::DoesNotFit(
                "it is larger than the container".into(),
            ));
        }
        let growth = if container.has_sheets() {
            self.filler.annex(self.sheets, self.bin);
            self.sheets += 1;
            Growth::NewSheet
        } else {
            let level = self.filler.lowest_opening(piece, self.bin);
            self.grow_to(1, add_up(level, piece.height()));
            Growth::Taller
        };
        let choice = self.filler.insert(piece, self.bin);
        Ok((choice.ok_or(PackError::Precision)?, growth))
    }

    fn choose(&mut self, piece: Piece) -> Result<(Choice, Option<Growth>), PackError> {
        if let Some(choice) = self.filler.insert(piece, self.bin) {
            return Ok((choice, None));
        }
        let (choice, growth) = match self.container {
            Some(container) => self.grow_in(container, piece)?,
            None => self.grow_in_the_plane(piece)?,
        };
        Ok((choice, Some(growth)))
    }

    fn explain(&self, piece: Piece, choice: Choice, growth: Option<Growth>) -> Explanation {
        let opening = match growth {
            None => "",
            Some(Growth::NewSheet) => "It needs a new sheet. ",
            Some(_) if self.container.is_some() => "It needs a longer strip. ",
            Some(Growth::Wider) => "It needs a wider bin. ",
            Some(Growth::Taller) => "It needs a taller bin. ",
        };
        let reason = F::reason(choice, piece, Ruler(self.container));
        let text = format!("{opening}{reason}");
        let padding = self.container.map_or(0.0, |container| container.padding);
        let high = choice.space.high.map(|edge| edge - padding);
        Explanation::new(text).marking(
            Edges {
                high,
                ..choice.space
            }
            .rect(),
        )
    }
}

fn placement(Choice { sheet, space }: Choice) -> Placement {
    Placement::at(space.low[0], space.low[1]).on_sheet(sheet)
}

impl<F: Filler> Packer for Bins<F> {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        self.choose(piece).map(|(choice, _)| placement(choice))
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let (choice, growth) = self.choose(request.piece)?;
        let explain = || self.explain(request.piece, choice, growth);
        Ok(Response::explained(request, placement(choice), explain))
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.filler.shapes(self.bin);
        if self.container.is_none() && self.bin.has_area() {
            shapes.push(Shape::new(ShapeKind::Region, self.bin.rect()).meaning("growing bin"));
        }
        shapes
    }
}
