use crate::frame::FrameReader;
use crate::wire::{END_RECORD, Lane, Pair, Record, SecondPart, ThirdPart, from_wire};
use crate::{Damage, Flaw, Header, OpenError, codec};
use boxwise_core::{Arrival, Outline, Placement, Remarks};
use boxwise_engine::{Event, Foul, Referee};
use std::io::Read;
use std::sync::Arc;

#[derive(Debug, Default)]
struct RunState {
    referee: Option<Referee>,
    placed: usize,
    reason: Option<Arc<str>>,
    offline: Vec<Placement>,
    over: bool,
}

/// What the records so far have said of the next piece.
#[derive(Debug, Default)]
struct Upcoming {
    label: Option<Arc<str>>,
    sheet: u32,
    has_grain: bool,
    is_planned: bool,
    row: Option<u32>,
    outline: Option<Arc<Outline>>,
    remarks: Option<Arc<Remarks>>,
}

fn decode_header(payload: &[u8], version: u16) -> Result<Header, Flaw> {
    // An earlier version's header is the start of a later one's.
    let decoded = match version {
        1 => codec::decode(payload)
            .map(|(first, length)| ((first, SecondPart::default(), ThirdPart::default()), length)),
        2 => codec::decode(payload)
            .map(|((first, second), length)| ((first, second, ThirdPart::default()), length)),
        _ => codec::decode(payload),
    };
    match decoded {
        Some((parts, length)) if length == payload.len() => from_wire(parts),
        _ => Err(Flaw::invalid("it does not decode")),
    }
}

/// Reads a log as `(run, event)` pairs. If the log is not whole, the last item is the [`Damage`].
///
/// Checksums catch accidents, and a referee catches a log that is well formed but not a packing.
#[derive(Debug)]
pub struct LogReader<R> {
    header: Header,
    frames: FrameReader<R>,
    position: usize,
    runs: Vec<RunState>,
    next: Upcoming,
    last_outline: Option<Arc<Outline>>,
    done: bool,
}

impl<R: Read> LogReader<R> {
    /// Reads the header. Give it a buffered reader.
    pub fn new(input: R) -> Result<Self, OpenError> {
        let mut frames = FrameReader::new(input)?;
        frames
            .advance()
            .map_err(|flaw| OpenError::Header(if flaw.is_cut() { Flaw::Cut } else { flaw }))?;
        let header = decode_header(&frames.payload, frames.version).map_err(OpenError::Header)?;
        let state = |rotation| RunState {
            referee: Some(Referee::with_spacing(rotation, header.spacing)),
            ..RunState::default()
        };
        let runs = header
            .algorithms
            .iter()
            .map(|algorithm| state(algorithm.rotation))
            .collect();
        Ok(Self {
            header,
            position: frames.payload.len(),
            frames,
            runs,
            next: Upcoming::default(),
            last_outline: None,
            done: false,
        })
    }

    /// Leaves placements unchecked, for a caller that checks them itself by running them again.
    #[must_use]
    pub fn without_referee(mut self) -> Self {
        self.runs.iter_mut().for_each(|run| run.referee = None);
        self
    }

    /// The log's header.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// How many bytes have been read, to the start of the current frame.
    pub fn offset(&self) -> u64 {
        self.frames.offset
    }

    fn next_record(&mut self) -> Result<Record, Flaw> {
        while self.position == self.frames.payload.len() {
            self.frames.advance().map_err(|flaw| match flaw {
                // A file that still closes with its end record was not cut.
                Flaw::Cut if self.frames.rest_closes_with(&END_RECORD) => Flaw::Length,
                other => other,
            })?;
            self.position = 0;
        }
        let (record, length) = codec::decode(&self.frames.payload[self.position..])
            .ok_or_else(|| Flaw::invalid("a record does not decode"))?;
        self.position += length;
        Ok(record)
    }

    fn open_run(&mut self, run: u32) -> Result<&mut RunState, Flaw> {
        let state = self.runs.get_mut(run as usize).filter(|state| !state.over);
        state.ok_or_else(|| {
            Flaw::invalid(format!(
                "a record belongs to run {run}, which is not under way"
            ))
        })
    }

    fn arrival(&mut self, run: u32, size: Pair) -> Result<(Arrival, &mut RunState), Flaw> {
        let mut arrival = Arrival::from(size.piece()?);
        let next = std::mem::take(&mut self.next);
        arrival.label = next.label;
        arrival.has_grain = next.has_grain;
        arrival.row = next.row;
        arrival.remarks = next.remarks;
        arrival.outline = next.outline;
        let is_its_box = |outline: &Arc<Outline>| {
            outline.fits(arrival.piece) && (arrival.has_grain || !outline.has_grain())
        };
        if !arrival.outline.as_ref().is_none_or(is_its_box) {
            return Err(Flaw::invalid("a piece is not the box of its polygon"));
        }
        let state = self.open_run(run)?;
        arrival.reason = state.reason.clone();
        Ok((arrival, state))
    }

    fn placement(&mut self, lane: Lane, (x, y): (f64, f64)) -> Placement {
        let sheet = std::mem::take(&mut self.next.sheet);
        Placement::at(x, y)
            .turned_if(lane.rotated())
            .on_sheet(sheet)
    }

    fn next_event(&mut self) -> Result<Option<(u32, Event)>, Flaw> {
        loop {
            match self.next_record()? {
                Record::Label(label) => self.next.label = Some(label.into()),
                Record::Sheet(sheet) => self.next.sheet = sheet,
                Record::Outline(wire) => {
                    self.last_outline = Some(Arc::new(wire.try_into()?));
                    self.next.outline = self.last_outline.clone();
                }
                Record::SameOutline => self.next.outline = self.last_outline.clone(),
                Record::Remarks(wire) => self.next.remarks = Some(Arc::new((*wire).try_into()?)),
                Record::Planned => self.next.is_planned = true,
                Record::Grain => self.next.has_grain = true,
                Record::Row(row) => self.next.row = Some(row),
                Record::Reason { run, reason } => {
                    self.open_run(run)?.reason = reason.map(Arc::from)
                }
                Record::Placed { lane, size, x, y } => {
                    let placement = self.placement(lane, (x, y));
                    let planned = self.next.is_planned.then_some(placement);
                    let (mut arrival, state) = self.arrival(lane.run(), size)?;
                    arrival.planned = planned;
                    let check = |referee: &mut Referee| match arrival.has_grain && placement.rotated
                    {
                        true => Err(Foul::AgainstGrain),
                        false => referee.accept(arrival.piece, placement),
                    };
                    if let Some(Err(foul)) = state.referee.as_mut().map(check) {
                        return Err(Flaw::invalid(format!(
                            "piece {} is not validly placed: {foul}",
                            state.placed
                        )));
                    }
                    state.placed += 1;
                    return Ok(Some((lane.run(), Event::Placed { arrival, placement })));
                }
                Record::Failed { run, size, message } => {
                    let (arrival, state) = self.arrival(run, size)?;
                    *state = RunState {
                        over: true,
                        ..RunState::default()
                    };
                    return Ok(Some((run, Event::Failed { arrival, message })));
                }
                Record::Offline { lane, corner } => {
                    let placement = self.placement(lane, corner.values());
                    self.open_run(lane.run())?.offline.push(placement);
                }
                Record::Finished { run } => {
                    let state = std::mem::replace(
                        self.open_run(run)?,
                        RunState {
                            over: true,
                            ..RunState::default()
                        },
                    );
                    let offline = Some(state.offline).filter(|packing| !packing.is_empty());
                    return Ok(Some((run, Event::Finished { offline })));
                }
                Record::End => return self.expect_end_of_file().map(|()| None),
            }
        }
    }

    fn expect_end_of_file(&mut self) -> Result<(), Flaw> {
        let ends_frame = self.position == self.frames.payload.len();
        match self.frames.advance() {
            Err(Flaw::NoEnd) if ends_frame => Ok(()),
            _ => Err(Flaw::invalid("there are bytes after its end record")),
        }
    }
}

impl<R: Read> Iterator for LogReader<R> {
    type Item = Result<(usize, Event), Damage>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.done {
            return None;
        }
        let next = self.next_event().transpose();
        self.done = !matches!(next, Some(Ok(_)));
        let damage = |flaw| Damage {
            offset: self.frames.offset,
            flaw,
        };
        next.map(|next| {
            next.map(|(run, event)| (run as usize, event))
                .map_err(damage)
        })
    }
}
