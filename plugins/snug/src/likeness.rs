//! Notices a stream of equal pieces.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use crate::space::Pair;
use crate::ways::Ways;

/// Whether the pieces so far are all alike. Those tile perfectly if they all lie the same way,
/// which no price of a single place can foresee.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Likeness {
    NoPieces,
    /// The size as it lies, and how many have it.
    AllOfSize(Pair, usize),
    Mixed,
}

impl Likeness {
    /// After a first piece that lies like this. Squares lie alike anyway, and need no watching.
    pub(crate) fn starting_with(size: Pair) -> Self {
        match size[0] == size[1] {
            true => Self::Mixed,
            false => Self::AllOfSize(size, 1),
        }
    }

    /// Counts a piece, and returns those of its ways that keep the pieces alike, or else all.
    #[inline]
    pub(crate) fn keep(&mut self, ways: &Ways) -> Ways {
        let Self::AllOfSize(size, count) = *self else {
            return *ways;
        };
        let alike = ways.matching(size);
        *self = alike.map_or(Self::Mixed, |_| Self::AllOfSize(size, count + 1));
        alike.unwrap_or(*ways)
    }
}
