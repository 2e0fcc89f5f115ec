use crate::frame::FrameWriter;
use crate::wire::{Lane, MOST_RUNS, Pair, Record, to_wire};
use crate::{Header, codec};
use boxwise_core::{Arrival, Outline, Placement};
use boxwise_engine::Event;
use std::io::{self, Write};
use std::sync::Arc;

const FULL_FRAME: usize = 4096;
const FULL_BUFFER: usize = 64 << 10;

/// Writes a log. Events are safe from a kill once [`flush`](Self::flush) returns, so call it before
/// showing them. After an error the log stays unfinished, and readers say so.
#[derive(Debug)]
pub struct LogWriter<W> {
    output: W,
    frames: FrameWriter,
    payload: Vec<u8>,
    reasons: Vec<Option<Arc<str>>>,
    last_outline: Option<Arc<Outline>>,
    broken: bool,
}

impl<W: Write> LogWriter<W> {
    /// Starts a log and writes its header.
    pub fn new(output: W, header: &Header) -> io::Result<Self> {
        let runs = header.algorithms.len();
        if !(1..=MOST_RUNS).contains(&runs) {
            return Err(io::Error::other(format!(
                "a log holds from 1 to {MOST_RUNS} runs"
            )));
        }
        let mut writer = Self {
            output,
            frames: FrameWriter::new(),
            payload: Vec::new(),
            reasons: vec![None; runs],
            last_outline: None,
            broken: false,
        };
        codec::encode(&to_wire(header.clone()), &mut writer.payload)?;
        writer.flush()?;
        Ok(writer)
    }

    /// Adds an event of the run with this index in the header.
    pub fn record(&mut self, run: usize, event: &Event) -> io::Result<()> {
        if run >= self.reasons.len() {
            return Err(io::Error::other(format!("the header has no run {run}")));
        }
        let run = run as u32;
        match event {
            Event::Placed { arrival, placement } => {
                let size = self.introduce(run, arrival)?;
                self.name_sheet(placement)?;
                if arrival.planned == Some(*placement) {
                    self.push(&Record::Planned)?;
                }
                self.push(&Record::Placed {
                    lane: Lane::new(run, placement.rotated),
                    size,
                    x: placement.x,
                    y: placement.y,
                })
            }
            Event::Failed { arrival, message } => {
                let size = self.introduce(run, arrival)?;
                self.push(&Record::Failed {
                    run,
                    size,
                    message: message.clone(),
                })
            }
            Event::Finished { offline } => {
                for place in offline.iter().flatten() {
                    self.name_sheet(place)?;
                    let (lane, corner) =
                        (Lane::new(run, place.rotated), Pair::new(place.x, place.y));
                    self.push(&Record::Offline { lane, corner })?;
                }
                self.push(&Record::Finished { run })
            }
            _ => Err(io::Error::other(
                "this format version cannot hold the event",
            )),
        }
    }

    /// Writes all that comes with a piece, and returns its size.
    fn introduce(&mut self, run: u32, arrival: &Arrival) -> io::Result<Pair> {
        if self.reasons[run as usize] != arrival.reason {
            self.reasons[run as usize] = arrival.reason.clone();
            self.push(&Record::Reason {
                run,
                reason: arrival.reason.as_deref().map(String::from),
            })?;
        }
        if let Some(label) = &arrival.label {
            self.push(&Record::Label(label.to_string()))?;
        }
        if let Some(outline) = &arrival.outline {
            match self.last_outline.replace(outline.clone()) {
                Some(last) if last == *outline => self.push(&Record::SameOutline)?,
                _ => self.push(&Record::Outline(outline.as_ref().into()))?,
            }
        }
        if arrival.has_grain {
            self.push(&Record::Grain)?;
        }
        if let Some(row) = arrival.row {
            self.push(&Record::Row(row))?;
        }
        if let Some(remarks) = &arrival.remarks {
            self.push(&Record::Remarks(Box::new(remarks.as_ref().into())))?;
        }
        Ok(Pair::new(arrival.piece.width(), arrival.piece.height()))
    }

    fn name_sheet(&mut self, placement: &Placement) -> io::Result<()> {
        match placement.sheet {
            0 => Ok(()),
            sheet => self.push(&Record::Sheet(sheet)),
        }
    }

    fn push(&mut self, record: &Record) -> io::Result<()> {
        codec::encode(record, &mut self.payload)?;
        // Damage costs a whole frame, so frames stay small beside the log before them.
        if self.payload.len() >= FULL_FRAME.min(self.frames.length() / 4) {
            self.close_frame()?;
        }
        if self.frames.unwritten.len() >= FULL_BUFFER {
            self.flush()
        } else {
            Ok(())
        }
    }

    fn close_frame(&mut self) -> io::Result<()> {
        if !self.payload.is_empty() {
            self.frames.push(&self.payload)?;
            self.payload.clear();
        }
        Ok(())
    }

    /// Hands every event so far to the system.
    pub fn flush(&mut self) -> io::Result<()> {
        // A failed write may have been partial, and writing again would repeat its bytes.
        if std::mem::replace(&mut self.broken, true) {
            return Err(io::Error::other("an earlier write to the log failed"));
        }
        self.close_frame()?;
        self.output.write_all(&self.frames.unwritten)?;
        self.frames.unwritten.clear();
        self.output.flush()?;
        self.broken = false;
        Ok(())
    }

    /// Writes the end record, in a frame of its own, and returns the output.
    pub fn finish(mut self) -> io::Result<W> {
        self.close_frame()?;
        self.push(&Record::End)?;
        self.flush()?;
        Ok(self.output)
    }
}
