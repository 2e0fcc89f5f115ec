//! The ways in which a piece may lie.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use crate::space::Pair;
use boxwise_core::Piece;

/// One or two sizes of a piece. The second is the first, turned.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ways {
    sizes: [Pair; 2],
    count: usize,
    first_is_turned: bool,
}

impl Ways {
    /// The piece as it came and, if it may turn, turned.
    #[inline]
    pub(crate) fn of(piece: Piece, may_turn: bool) -> Self {
        let (width, height) = (piece.width(), piece.height());
        Self {
            sizes: [[width, height], [height, width]],
            count: 1 + usize::from(may_turn),
            first_is_turned: false,
        }
    }

    #[inline]
    pub(crate) fn sizes(&self) -> &[Pair] {
        &self.sizes[..self.count]
    }

    #[inline]
    pub(crate) fn is_turned(&self, way: usize) -> bool {
        self.first_is_turned != (way == 1)
    }

    /// Only the way that has this size, if there is one.
    #[inline]
    pub(crate) fn matching(&self, size: Pair) -> Option<Self> {
        let way = self.sizes().iter().position(|&own| own == size)?;
        Some(Self {
            sizes: [size; 2],
            count: 1,
            first_is_turned: self.is_turned(way),
        })
    }

    /// Counts a way that is `from` wide as `to` wide.
    #[inline]
    pub(crate) fn narrow(&mut self, from: f64, to: f64) {
        for [width, _] in self.sizes.iter_mut().filter(|size| size[0] == from) {
            *width = to;
        }
    }
}
