//! Frozen: the logs of snug's old versions depend on this file.
//!
//! Version 2 in a strip, whether that is a container or `width=`.

use crate::frozen::greedy::Greedy;
use crate::frozen::weights::{Pricing, Weights};
use crate::walls::{Walls, far_wall};
use boxwise_core::{Bin, PackError, Packer, Piece, Placement, Request, Response, Rotation, Shape};

/// The greedy packer between two walls, where only the length counts.
#[derive(Debug)]
pub(super) struct Strip {
    rotation: Rotation,
    walls: Walls,
    greedy: Greedy,
}

impl Strip {
    /// The strip from x = 0 to `width`, for pieces that arrive with `padding`.
    pub(super) fn new(rotation: Rotation, width: f64, padding: f64) -> Self {
        let walls = Walls { width, padding };
        let greedy = Greedy::new(Pricing::Extended, Weights::STRIP, walls.shape());
        Self {
            rotation,
            walls,
            greedy,
        }
    }

    pub(super) fn filling(rotation: Rotation, bin: Bin) -> Self {
        let mut strip = Self::new(rotation, bin.width - bin.padding, bin.padding);
        strip.greedy = strip.greedy.counting_in(bin.grid);
        strip
    }
}

impl Packer for Strip {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    #[inline]
    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let may_turn = self.rotation.is_allowed() && !request.has_grain;
        let ways = self.walls.ways(request.piece, may_turn);
        self.greedy.announce(&ways);
        let choice = self.greedy.choose(&ways, |_| true);
        let mut choice = choice.ok_or_else(|| self.walls.refusal(request.piece, may_turn))?;
        // Prices shun a place that leaves a useless gap. Where every row must leave one, as with
        // equal pieces, they would lengthen the strip for ever rather than finish a row.
        let length = self.greedy.extent()[1];
        if choice.place.high[1] > length {
            choice = self
                .greedy
                .choose(&ways, |corner| corner[1] <= length)
                .unwrap_or(choice);
        }
        Ok(self.greedy.settle(request, &ways, &choice))
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut shapes = self.greedy.overlay();
        shapes.push(far_wall(self.walls.width, self.greedy.extent()[1]));
        shapes
    }
}
