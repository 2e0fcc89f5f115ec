use crate::{BoundingBox, InputError, Outline, Piece, Placement, Remarks};
use std::sync::Arc;

/// A piece as a source hands it over.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Arrival {
    /// The piece.
    pub piece: Piece,
    /// Its name in the user's file. This is untrusted text.
    pub label: Option<Arc<str>>,
    /// Why an adversary chose it, in one line.
    pub reason: Option<Arc<str>>,
    /// The piece must not be turned, even by an algorithm that rotates.
    pub has_grain: bool,
    /// Its place in the user's own order, where the pieces were sorted before they arrived.
    pub row: Option<u32>,
    /// The polygon that the piece is the box of. Packers never see it.
    pub outline: Option<Arc<Outline>>,
    /// The place that a plan for the whole list gives it, as the user sees it. An algorithm that
    /// does not [follow plans](crate::Algorithm::following_plans) is never told.
    pub planned: Option<Placement>,
    /// More about the packer's answer. A run sets this in its events; a source leaves it empty.
    pub remarks: Option<Arc<Remarks>>,
}

impl From<Piece> for Arrival {
    fn from(piece: Piece) -> Self {
        Self {
            piece,
            label: None,
            reason: None,
            has_grain: false,
            row: None,
            outline: None,
            planned: None,
            remarks: None,
        }
    }
}

/// A stream of pieces, which may adapt to the packing that it sees.
pub trait Source {
    /// The next piece, given the box around those placed so far; `None` at the end.
    fn next_piece(&mut self, seen: &BoundingBox) -> Result<Option<Arrival>, InputError>;

    /// Tells the source where its last piece went, for an adversary that needs more than the box.
    fn observe(&mut self, _placement: Placement) {}

    /// How many pieces the whole stream has at most, if that is known.
    fn total(&self) -> Option<usize> {
        None
    }

    /// Once the stream has ended, the source's own packing of all of it. The engine checks it.
    fn offline_packing(&self) -> Option<Vec<Placement>> {
        None
    }
}

impl<S: Source + ?Sized> Source for &mut S {
    #[inline]
    fn next_piece(&mut self, seen: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        (**self).next_piece(seen)
    }

    fn observe(&mut self, placement: Placement) {
        (**self).observe(placement);
    }

    fn total(&self) -> Option<usize> {
        (**self).total()
    }

    fn offline_packing(&self) -> Option<Vec<Placement>> {
        (**self).offline_packing()
    }
}

/// The source that hands over the items of an iterator, which are pieces or arrivals.
#[derive(Clone, Debug)]
pub struct Listed<I> {
    items: I,
    total: Option<usize>,
}

impl<I: Iterator<Item: Into<Arrival>>> Listed<I> {
    /// A source of these items, in order.
    pub fn new(items: impl IntoIterator<IntoIter = I>) -> Self {
        let items = items.into_iter();
        Self {
            total: items.size_hint().1,
            items,
        }
    }
}

impl<I: Iterator<Item: Into<Arrival>>> Source for Listed<I> {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        Ok(self.items.next().map(Into::into))
    }

    fn total(&self) -> Option<usize> {
        self.total
    }
}
