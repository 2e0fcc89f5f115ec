use crate::layout::CHECKPOINT_EVERY;
use crate::{Layout, RecordError, memory};
use boxwise_core::polygon::PolygonDemand;
use boxwise_core::{Arrival, Explanation, Outline, Piece, Placement, Rect, Remarks, Source, Tally};
use boxwise_engine::{Contender, Event, Identity, Run, Spacing};
use std::borrow::Cow;
use std::sync::Arc;

/// Something that only some pieces have. It is only as long as the last such piece needs, so plain
/// streams pay nothing for it.
#[derive(Clone, Debug)]
struct Sparse<T>(Vec<Option<T>>);

impl<T> Sparse<T> {
    const NONE: Self = Self(Vec::new());

    #[inline]
    fn set(&mut self, index: usize, value: Option<T>) {
        if value.is_some() {
            self.0.resize_with(index, || None);
            self.0.push(value);
        }
    }

    #[inline]
    fn get(&self, index: usize) -> Option<&T> {
        self.0.get(index)?.as_ref()
    }
}

/// Everything that one algorithm did on one stream, live or read from a log.
///
/// It is built by [applying](Self::apply) the run's events in order, and gives the same events
/// back. Pieces are numbered from 0 in order of arrival, and any prefix can be measured at once,
/// which is what lets a screen seek. It checks nothing: the events come from a referee.
#[derive(Clone, Debug)]
pub struct RunHistory {
    identity: Identity,
    spacing: Spacing,
    pieces: Vec<Piece>,
    layout: Layout,
    labels: Sparse<Arc<str>>,
    grains: Sparse<()>,
    outlines: Sparse<Arc<Outline>>,
    remarks: Sparse<Arc<Remarks>>,
    /// The pieces whose places a plan dictated.
    planned: Sparse<()>,
    resumed_after: usize,
    /// The measures of the shapes before each checkpoint. Empty until a polygon arrives.
    shape_checkpoints: Vec<PolygonDemand>,
    /// Each piece's place in the user's order. Empty while that is the order of arrival.
    rows: Vec<u32>,
    /// One more than the greatest of `rows`.
    next_row: u32,
    /// Each reason, with the first piece that it covers.
    reasons: Vec<(usize, Option<Arc<str>>)>,
    /// [`Event::Finished`] or [`Event::Failed`].
    ending: Option<Event>,
}

impl RunHistory {
    /// A run that has placed nothing yet.
    pub fn new(identity: Identity, spacing: Spacing) -> Self {
        Self {
            identity,
            spacing,
            pieces: Vec::new(),
            layout: Layout::default(),
            labels: Sparse::NONE,
            grains: Sparse::NONE,
            outlines: Sparse::NONE,
            remarks: Sparse::NONE,
            planned: Sparse::NONE,
            resumed_after: 0,
            shape_checkpoints: Vec::new(),
            rows: Vec::new(),
            next_row: 0,
            reasons: Vec::new(),
            ending: None,
        }
    }

    /// Runs the contender on the whole source. A fault of the algorithm is part of the history.
    pub fn play(
        contender: &Contender,
        source: &mut dyn Source,
        spacing: Spacing,
    ) -> Result<Self, RecordError> {
        memory::check(0, source.total().unwrap_or(0))?;
        let mut run = Run::start(contender, spacing)?;
        let mut history = Self::new(contender.identity().clone(), spacing);
        while let Some(event) = run.advance(source)? {
            history.apply(event);
            memory::check_growing(history.len())?;
        }
        Ok(history)
    }

    /// Adds the run's next event.
    #[inline]
    pub fn apply(&mut self, event: Event) {
        let Event::Placed { arrival, placement } = event else {
            self.ending = Some(event);
            return;
        };
        let index = self.len();
        self.labels.set(index, arrival.label);
        self.grains.set(index, arrival.has_grain.then_some(()));
        self.outlines.set(index, arrival.outline);
        self.remarks.set(index, arrival.remarks);
        let was_planned = arrival.planned == Some(placement);
        self.planned.set(index, was_planned.then_some(()));
        let row = arrival.row.unwrap_or(self.next_row);
        if row as usize != index || self.is_reordered() {
            self.rows.extend(self.rows.len() as u32..index as u32);
            self.rows.push(row);
        }
        self.next_row = self.next_row.max(row.saturating_add(1));
        if self.reasons.last().and_then(|(_, reason)| reason.as_ref()) != arrival.reason.as_ref() {
            self.reasons.push((index, arrival.reason));
        }
        self.pieces.push(arrival.piece);
        self.layout.push(arrival.piece, placement);
        while self.has_outlines() && self.shape_checkpoints.len() * CHECKPOINT_EVERY <= self.len() {
            let shapes = self.count_shapes(self.shape_checkpoints.len() * CHECKPOINT_EVERY);
            self.shape_checkpoints.push(shapes);
        }
    }

    fn count_shapes(&self, count: usize) -> PolygonDemand {
        let checkpoint =
            (count / CHECKPOINT_EVERY).min(self.shape_checkpoints.len().saturating_sub(1));
        let mut shapes = self
            .shape_checkpoints
            .get(checkpoint)
            .copied()
            .unwrap_or_default();
        for index in checkpoint * CHECKPOINT_EVERY..count {
            shapes.add(
                self.pieces[index],
                self.has_grain(index),
                self.outline(index).map(Arc::as_ref),
            );
        }
        shapes
    }

    /// The measures of the shapes of the first `count` pieces, if any of those is a polygon.
    pub fn shapes_at(&self, count: usize) -> Option<PolygonDemand> {
        let shapes = self
            .has_outlines()
            .then(|| self.count_shapes(count.min(self.len())));
        shapes.filter(|shapes| shapes.polygons() > 0)
    }

    /// The run as it was after `count` pieces.
    #[must_use]
    pub fn prefix(&self, count: usize) -> Self {
        let mut prefix = Self::new(self.identity.clone(), self.spacing);
        prefix.resumed_after = self.resumed_after;
        self.placed()
            .take(count)
            .for_each(|event| prefix.apply(event));
        prefix
    }

    /// The same pieces at other placements, such as an offline packing's.
    #[must_use]
    pub fn placed_at(&self, placements: &[Placement]) -> Self {
        Self {
            layout: Layout::of(&self.pieces, placements),
            planned: Sparse::NONE,
            resumed_after: 0,
            remarks: Sparse::NONE,
            ..self.clone()
        }
    }

    /// Says that the first `count` pieces were taken over from an earlier log.
    pub fn set_resumed_after(&mut self, count: usize) {
        self.resumed_after = count;
    }

    /// How many pieces were taken over from an earlier log. The rest are new.
    pub fn resumed_after(&self) -> usize {
        self.resumed_after.min(self.len())
    }

    /// The algorithm.
    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// The padding, snapping and container that the run was held to.
    pub fn spacing(&self) -> Spacing {
        self.spacing
    }

    /// How many pieces are placed.
    pub fn len(&self) -> usize {
        self.pieces.len()
    }

    /// Whether no piece is placed.
    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    /// The placed pieces, as they arrived.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// Where each is.
    pub fn placements(&self) -> &[Placement] {
        self.layout.placements()
    }

    /// The region that a placed piece covers, on its own sheet.
    pub fn rect(&self, index: usize) -> Rect {
        self.placements()[index].rect(self.pieces[index])
    }

    /// The placements with their checkpoints.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The measures of all placed pieces.
    pub fn tally(&self) -> Tally {
        self.tally_at(self.len())
    }

    /// The measures of the first `count` pieces, or of all if there are fewer.
    pub fn tally_at(&self, count: usize) -> Tally {
        self.layout.tally_at(&self.pieces, count)
    }

    /// The piece's name in the user's file.
    pub fn label(&self, index: usize) -> Option<&Arc<str>> {
        self.labels.get(index)
    }

    /// The piece's label, else its [`row`](Self::row).
    pub fn id(&self, index: usize) -> Cow<'_, str> {
        match self.label(index) {
            Some(label) => Cow::Borrowed(label),
            None => self.row(index).to_string().into(),
        }
    }

    /// The piece's place in the user's own order, which is its index unless the list was sorted.
    pub fn row(&self, index: usize) -> usize {
        self.rows.get(index).map_or(index, |&row| row as usize)
    }

    /// The row at which a list that follows the first `count` pieces starts.
    pub fn first_row_after(&self, count: usize) -> usize {
        let greatest = self.rows.iter().take(count).max();
        greatest.map_or(count, |&row| row as usize + 1)
    }

    /// Whether the pieces arrived in another order than the user's.
    pub fn is_reordered(&self) -> bool {
        !self.rows.is_empty()
    }

    /// The indexes of the placed pieces, in the user's own order.
    pub fn in_rows(&self) -> impl Iterator<Item = usize> + use<> {
        let mut sorted: Vec<usize> = (0..self.rows.len()).collect();
        sorted.sort_by_key(|&index| self.rows[index]);
        sorted.into_iter().chain(self.rows.len()..self.len())
    }

    /// Whether the piece must not be turned.
    pub fn has_grain(&self, index: usize) -> bool {
        self.grains.get(index).is_some()
    }

    /// Whether any piece must not be turned.
    pub fn has_any_grain(&self) -> bool {
        !self.grains.0.is_empty()
    }

    /// The polygon that the piece is the box of.
    pub fn outline(&self, index: usize) -> Option<&Arc<Outline>> {
        self.outlines.get(index)
    }

    /// Whether any piece is a polygon's box.
    pub fn has_outlines(&self) -> bool {
        !self.outlines.0.is_empty()
    }

    /// Why an adversary chose the piece.
    pub fn reason(&self, index: usize) -> Option<&Arc<str>> {
        let begun = self.reasons.partition_point(|(first, _)| *first <= index);
        self.reasons[..begun].last()?.1.as_ref()
    }

    /// The packer's recorded reason for the piece's place. Only an
    /// [external](Identity::is_external) packer has any; a plugin is asked by a
    /// [`Rerun`](crate::Rerun).
    pub fn explanation(&self, index: usize) -> Option<&Explanation> {
        self.remarks.get(index)?.explanation.as_ref()
    }

    /// The piece's place, if a plan for the whole list dictated it.
    pub fn planned(&self, index: usize) -> Option<Placement> {
        self.planned.get(index).map(|()| self.placements()[index])
    }

    /// A placed piece, with all that came with it.
    pub fn arrival(&self, index: usize) -> Arrival {
        let mut arrival = Arrival::from(self.pieces[index]);
        arrival.label = self.label(index).cloned();
        arrival.reason = self.reason(index).cloned();
        arrival.has_grain = self.has_grain(index);
        arrival.row = self.rows.get(index).copied();
        arrival.outline = self.outline(index).cloned();
        arrival.planned = self.planned(index);
        arrival
    }

    /// Every piece that arrived, with the one that the run failed on. They are for another run to
    /// place, so they come without this run's plan.
    pub fn arrivals(&self) -> impl Iterator<Item = Arrival> {
        let placed = (0..self.len()).map(|index| self.arrival(index));
        placed.chain(self.unplaced().cloned()).map(|mut arrival| {
            arrival.remarks = None;
            arrival.planned = None;
            arrival
        })
    }

    /// The events of the placed pieces.
    pub fn placed(&self) -> impl Iterator<Item = Event> {
        let placements = self.placements().iter().enumerate();
        placements.map(|(index, &placement)| {
            let mut arrival = self.arrival(index);
            arrival.remarks = self.remarks.get(index).cloned();
            Event::Placed { arrival, placement }
        })
    }

    /// Every event, with the one that ended the run.
    pub fn events(&self) -> impl Iterator<Item = Event> {
        self.placed().chain(self.ending.clone())
    }

    /// Whether the run has finished or failed.
    pub fn has_ended(&self) -> bool {
        self.ending.is_some()
    }

    /// The fault that ended the run, in words.
    pub fn failure(&self) -> Option<&str> {
        match &self.ending {
            Some(Event::Failed { message, .. }) => Some(message),
            _ => None,
        }
    }

    /// The piece that the run failed on.
    fn unplaced(&self) -> Option<&Arrival> {
        match &self.ending {
            Some(Event::Failed { arrival, .. }) => Some(arrival),
            _ => None,
        }
    }

    /// The piece that the run failed on, and the placement of it that the referee refused.
    pub fn refused(&self) -> Option<(Piece, Placement)> {
        let arrival = self.unplaced()?;
        Some((arrival.piece, arrival.remarks.as_ref()?.refused?))
    }

    /// What the packer wrote as it failed, such as a whole traceback. This is untrusted text.
    pub fn error_output(&self) -> Option<&str> {
        self.unplaced()?.remarks.as_ref()?.error_output.as_deref()
    }

    /// The source's own packing of the whole stream, not yet checked.
    pub fn offline(&self) -> Option<&[Placement]> {
        match &self.ending {
            Some(Event::Finished { offline }) => offline.as_deref(),
            _ => None,
        }
    }
}
