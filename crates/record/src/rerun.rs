use crate::RunHistory;
use boxwise_core::{Arrival, Explanation, Piece, Placement, Request, Shape};
use boxwise_engine::{Contender, Event, Run, Spacing, StartError};

/// A fresh run of an algorithm, led through what it did before.
///
/// A packer's state is never stored: placing the same pieces again brings it back. Every step must
/// come out as recorded, and there is one idea of what that means. A placement is the same bit for
/// bit; a fault is the same if it has the same cause.
pub struct Rerun {
    run: Run,
}

/// The first step at which a [`Rerun`] did not do as recorded.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("step {} differs (piece {index}, {piece}): recorded {recorded}, but now {now}", index + 1)]
#[non_exhaustive]
pub struct Divergence {
    /// The piece's index, from 0.
    pub index: usize,
    /// The piece.
    pub piece: Piece,
    /// What the log says became of it.
    pub recorded: String,
    /// What became of it now.
    pub now: String,
}

impl Rerun {
    /// Starts the contender, with nothing placed.
    pub fn start(contender: &Contender, spacing: Spacing) -> Result<Self, StartError> {
        Ok(Self {
            run: Run::start(contender, spacing)?,
        })
    }

    /// How many pieces have been placed again.
    pub fn len(&self) -> usize {
        self.run.tally().demand().count()
    }

    /// Whether none has.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Goes through the next recorded event.
    pub fn repeat(&mut self, event: &Event) -> Result<(), Divergence> {
        match event {
            Event::Placed { arrival, placement } => {
                self.step(arrival.into(), Ok(*placement)).map(drop)
            }
            Event::Failed { arrival, message } => self.step(arrival.into(), Err(message)).map(drop),
            _ => Ok(()),
        }
    }

    /// Goes on until `count` of the history's pieces are placed. It cannot go back.
    pub fn advance_to(&mut self, history: &RunHistory, count: usize) -> Result<(), Divergence> {
        for index in self.len()..count.min(history.len()) {
            let mut request = Request::from(history.pieces()[index]);
            request.has_grain = history.has_grain(index);
            request.planned = history.planned(index);
            self.step(request, Ok(history.placements()[index]))?;
        }
        Ok(())
    }

    /// Places the next recorded piece, and asks the plugin why it goes there.
    pub fn explain(
        &mut self,
        arrival: &Arrival,
        recorded: Placement,
    ) -> Result<Option<Explanation>, Divergence> {
        let mut request = Request::from(arrival);
        request.wants_explanation = true;
        self.step(request, Ok(recorded))
    }

    /// The plugin's overlay at this step.
    pub fn overlay(&self) -> Vec<Shape> {
        self.run.overlay()
    }

    /// The run, to go on with new pieces.
    pub fn into_run(self) -> Run {
        self.run
    }

    fn step(
        &mut self,
        request: Request,
        recorded: Result<Placement, &str>,
    ) -> Result<Option<Explanation>, Divergence> {
        let index = self.len();
        let now = self
            .run
            .respond(request)
            .map_err(|fault| fault.cause.to_string());
        let recorded = recorded.map_err(cause_in);
        let describe = |outcome: Result<Placement, &str>| match outcome {
            Ok(placement) => placement.to_string(),
            Err(cause) => format!("a fault ({cause})"),
        };
        match (recorded, now) {
            (Ok(then), Ok(now)) if bits(then) == bits(now.placement) => Ok(now.explanation),
            (Err(then), Err(now)) if gist(then) == gist(&now) => Ok(None),
            (then, now) => Err(Divergence {
                index,
                piece: request.piece,
                recorded: describe(then),
                now: describe(
                    now.as_ref()
                        .map(|now| now.placement)
                        .map_err(String::as_str),
                ),
            }),
        }
    }
}

fn bits(placement: Placement) -> (u64, u64, bool, u32) {
    (
        placement.x.to_bits(),
        placement.y.to_bits(),
        placement.rotated,
        placement.sheet,
    )
}

/// A recorded fault reads "NAME failed on piece N (WxH): CAUSE", and a program's name may change.
fn cause_in(message: &str) -> &str {
    let after_name = message.split_once(" failed on piece ");
    after_name
        .and_then(|(_, rest)| rest.split_once("): "))
        .map_or(message, |(_, cause)| cause)
}

/// A cause without what may differ between two runs that fail alike: a panic's place in the source,
/// the time allowed, a program's last words, and the remarks that follow an overlap.
fn gist(cause: &str) -> &str {
    let cause = match cause.rsplit_once(" (at ") {
        Some((panic, _)) if panic.starts_with("it panicked") => panic,
        _ => cause,
    };
    let remark = if cause.starts_with("placed as ") {
        "; "
    } else {
        "; it last wrote "
    };
    let before = |mark| cause.find(mark).unwrap_or(cause.len());
    &cause[..before(remark).min(before(": no answer within "))]
}

#[cfg(test)]
mod tests {
    use super::{cause_in, gist};

    #[test]
    fn faults_are_alike_only_if_their_causes_are() {
        let alike = |then: &str, now: &str| {
            gist(cause_in(&format!("exec:a failed on piece 0 (1x2): {then}"))) == gist(now)
        };
        assert!(alike(
            "it panicked: no (at a.rs:1:2)",
            "it panicked: no (at b.rs:3:4)"
        ));
        assert!(alike(
            "the program timed out: no answer within 1 s",
            "the program timed out: no answer within 5 s"
        ));
        assert!(!alike(
            "it panicked: no (at a.rs:1:2)",
            "it panicked: yes (at a.rs:1:2)"
        ));
        assert!(!alike(
            "the program answered \"hello\"",
            "the program ended without an answer"
        ));
    }
}
