use crate::Reporter;
use boxwise_core::polygon::Fitter;
use boxwise_core::{Arrival, BoundingBox, InputError, Placement, Source};

/// A source whose polygons get the boxes that suit one algorithm. Rectangles pass as they are.
///
/// Every piece of a job comes through here, so this is also where a cancelled job stops.
pub struct Fitted<'a> {
    source: Box<dyn Source + 'a>,
    fitter: Fitter,
    index: usize,
    reporter: Reporter,
}

impl<'a> Fitted<'a> {
    pub fn new(source: Box<dyn Source + 'a>, fitter: Fitter, reporter: Reporter) -> Self {
        Self {
            source,
            fitter,
            index: 0,
            reporter,
        }
    }
}

impl Source for Fitted<'_> {
    #[inline]
    fn next_piece(&mut self, seen: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        if self.reporter.is_cancelled() {
            return Err(InputError::new("the job was cancelled"));
        }
        let mut next = self.source.next_piece(seen)?;
        if let Some(arrival) = &mut next {
            self.fitter.refit(arrival).map_err(|error| {
                InputError::new(format!("piece {}: {error}", name_of(arrival, self.index)))
            })?;
        }
        self.index += 1;
        Ok(next)
    }

    fn observe(&mut self, placement: Placement) {
        self.source.observe(placement);
    }

    fn total(&self) -> Option<usize> {
        self.source.total()
    }

    fn offline_packing(&self) -> Option<Vec<Placement>> {
        self.source.offline_packing()
    }
}

/// The piece's label in quotes, or else its index.
pub fn name_of(arrival: &Arrival, index: usize) -> String {
    arrival
        .label
        .as_ref()
        .map_or(index.to_string(), |label| format!("{label:?}"))
}
