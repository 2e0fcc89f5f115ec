//! Public packers, made to grow: each starts at the first piece's size, and grows its shorter side
//! by a fixed share whenever a piece does not fit.

use binpack2d::BinPacker;
use binpack2d::maxrects::{Heuristic, MaxRectsBin};
use boxwise_core::{Piece, Placement};

/// etagere keeps its sides in 16 bits.
const LONGEST_SIDE: i32 = u16::MAX as i32 - 1;

type Size = (i32, i32);

trait Atlas {
    fn with_size(size: Size) -> Self;
    fn enlarge(&mut self, from: Size, to: Size);
    fn put(&mut self, size: Size) -> Option<(i32, i32)>;
}

/// The two crates have the same interface, but no trait in common.
macro_rules! atlas_allocator {
    ($library:ident :: $allocator:ident) => {
        impl Atlas for $library::$allocator {
            fn with_size((width, height): Size) -> Self {
                Self::new($library::size2(width, height))
            }

            fn enlarge(&mut self, _: Size, (width, height): Size) {
                self.grow($library::size2(width, height));
            }

            fn put(&mut self, (width, height): Size) -> Option<(i32, i32)> {
                self.allocate($library::size2(width, height))
                    .map(|place| place.rectangle.min.to_tuple())
            }
        }
    };
}

atlas_allocator!(etagere::BucketedAtlasAllocator);
atlas_allocator!(guillotiere::AtlasAllocator);

impl Atlas for MaxRectsBin {
    fn with_size((width, height): Size) -> Self {
        Self::new(width, height)
    }

    fn enlarge(&mut self, from: Size, to: Size) {
        self.grow(to.0.abs_diff(from.0), to.1.abs_diff(from.1));
    }

    fn put(&mut self, (width, height): Size) -> Option<(i32, i32)> {
        self.insert(
            &binpack2d::Dimension::new(width, height),
            Heuristic::BestShortSideFit,
        )
        .map(|place| (place.x(), place.y()))
    }
}

/// Nothing if the peer gives up.
fn pack<A: Atlas>(pieces: &[Piece], percent: i32) -> Option<Vec<Placement>> {
    let size_of = |piece: &Piece| (piece.width() as i32, piece.height() as i32);
    let mut size = size_of(pieces.first()?);
    let (mut atlas, mut placements) = (A::with_size(size), Vec::with_capacity(pieces.len()));
    for piece in pieces {
        let (x, y) = loop {
            if let Some(corner) = atlas.put(size_of(piece)) {
                break corner;
            }
            let before = size;
            let shorter = if size.0 <= size.1 {
                &mut size.0
            } else {
                &mut size.1
            };
            *shorter = Some(*shorter + (*shorter * percent / 100).max(1))
                .filter(|&side| side <= LONGEST_SIDE)?;
            atlas.enlarge(before, size);
        };
        placements.push(Placement::at(x.into(), y.into()));
    }
    Some(placements)
}

type Peer = fn(&[Piece], i32) -> Option<Vec<Placement>>;

pub const GROWTH_PERCENTS: [i32; 4] = [1, 3, 10, 25];
pub const PEERS: [(&str, Peer); 3] = [
    ("etagere", pack::<etagere::BucketedAtlasAllocator>),
    ("guillotiere", pack::<guillotiere::AtlasAllocator>),
    ("binpack2d", pack::<MaxRectsBin>),
];
