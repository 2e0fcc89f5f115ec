//! A program as a packer. It reads `w h` and answers `x y`, or `x y r` to turn the piece.
//!
//! In a container the program sees decimals, not steps, and the padding is added to the container
//! as it is to every piece.

use super::Command;
use super::conversation::{Conversation, unexpected, words_and_reason};
use boxwise_core::{
    Bin, Explanation, PackError, Packer, Piece, Placement, Rect, Request, Response, Rotation,
    Shape, ShapeKind,
};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fmt, io};

/// How many different legend entries all programs together may have.
const MOST_MEANINGS: usize = 256;
/// How many pieces are sent ahead at once. Their lines fit in any system's pipe, so writing them
/// never waits for answers to be read.
const BATCH: usize = 64;

/// A process, and the container that it was started for.
type Idle = (Option<Bin>, Conversation);

/// Processes whose runs are over, waiting to be told to start over.
#[derive(Clone, Default)]
pub(crate) struct IdlePrograms(Arc<Mutex<Vec<Idle>>>);

impl IdlePrograms {
    fn lock(&self) -> MutexGuard<'_, Vec<Idle>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A process learns its container from its environment, so it can only serve the same again.
    fn take(&self, bin: Option<Bin>) -> Option<Conversation> {
        let mut idle = self.lock();
        let found = idle.iter().rposition(|(its_bin, _)| *its_bin == bin)?;
        Some(idle.swap_remove(found).1)
    }
}

impl fmt::Debug for IdlePrograms {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("IdlePrograms")
    }
}

pub(crate) struct Program {
    /// Empty once the program has failed. It is in a cell because an overlay is asked of `&self`.
    conversation: RefCell<Option<Conversation>>,
    error_output: Option<String>,
    rotation: Rotation,
    bin: Option<Bin>,
    has_overlay: bool,
    /// Where the process goes after this run, if it is not to end.
    idle: Option<IdlePrograms>,
    /// The pieces that are known to come next.
    expected: VecDeque<Piece>,
    /// How many of those have been sent already.
    sent_ahead: usize,
}

impl Program {
    pub(crate) fn start(
        command: &Command,
        bin: Option<Bin>,
        has_overlay: bool,
        idle: Option<IdlePrograms>,
        expected: &[Piece],
    ) -> io::Result<Self> {
        let conversation = match idle.as_ref().and_then(|idle| idle.take(bin)) {
            Some(used) => restart(used).map_err(io::Error::other)?,
            None => Conversation::start(command, bin)?,
        };
        Ok(Self {
            conversation: RefCell::new(Some(conversation)),
            error_output: None,
            rotation: command.settings.rotation,
            bin,
            has_overlay,
            // A program that has declared nothing gets one piece at a time, as it always has.
            expected: expected
                .iter()
                .copied()
                .filter(|_| idle.is_some())
                .collect(),
            sent_ahead: 0,
            idle,
        })
    }

    fn line_of(&self, piece: Piece) -> String {
        let sides = [piece.width(), piece.height()];
        let [width, height] = sides.map(|side| self.bin.map_or(side, |bin| bin.grid.length(side)));
        format!("{width} {height}\n")
    }

    /// Sees to it that the program has been sent this piece.
    fn send(&mut self, conversation: &Conversation, piece: Piece) -> Result<(), String> {
        let Some(&next) = self.expected.front() else {
            conversation.send(self.line_of(piece));
            return Ok(());
        };
        if next != piece {
            return Err(format!("the program was told to expect {next}"));
        }
        if self.sent_ahead == 0 {
            let batch = self.expected.iter().take(BATCH);
            self.sent_ahead = batch.len();
            conversation.send(batch.map(|&each| self.line_of(each)).collect());
        }
        self.expected.pop_front();
        self.sent_ahead -= 1;
        Ok(())
    }

    fn ask(
        &mut self,
        conversation: &mut Conversation,
        request: Request,
    ) -> Result<Response, String> {
        self.send(conversation, request.piece)?;
        let line = conversation
            .receive()
            .map_err(|silence| silence.to_string())?;

        let has_sheets = self.bin.is_some_and(Bin::has_sheets);
        let understood = words_and_reason(&line)
            .and_then(|(words, reason)| Some((parse_placement(&words, has_sheets)?, reason)));
        let Some((mut placement, reason)) = understood else {
            let sheet = if has_sheets {
                ", and then the sheet's number"
            } else {
                ""
            };
            return Err(unexpected(&line, &format!("\"x y\" or \"x y r\"{sheet}")));
        };
        if placement.rotated && !self.rotation.is_allowed() {
            return Err("the program rotated the piece, which needs --rotate".into());
        }
        placement.x = self.in_steps(placement.x);
        placement.y = self.in_steps(placement.y);
        let mut response = Response::from(placement);
        response.explanation = reason
            .filter(|_| request.wants_explanation)
            .map(Explanation::new);
        Ok(response)
    }

    /// The nearest step of the container undoes the rounding errors of the program's own sums.
    fn in_steps(&self, length: f64) -> f64 {
        self.bin.map_or(length, |bin| bin.grid.steps(length))
    }

    /// Reads `x y w h`, then a number if there are sheets, and then perhaps `# meaning`.
    fn parse_shape(&self, text: &str) -> Option<Shape> {
        let (words, meaning) = words_and_reason(text)?;
        let (numbers, sheet) = words.split_first_chunk::<4>()?;
        let [x, y, width, height] =
            numbers.map(|word| word.parse().map(|each| self.in_steps(each)));
        let rect = Rect::new(x.ok()?, y.ok()?, width.ok()?, height.ok()?);
        let sheet = sheet.first().map_or(Ok(0), |word| word.parse()).ok()?;
        let shape = Shape::new(ShapeKind::Cell, rect).on_sheet(sheet);
        Some(
            meaning
                .and_then(interned)
                .map_or(shape, |words| shape.meaning(words)),
        )
    }
}

fn restart(mut conversation: Conversation) -> Result<Conversation, String> {
    let problem = match conversation.ask("restart\n".into()) {
        Ok(line) if line.trim() == "ready" => return Ok(conversation),
        Ok(line) => unexpected(&line, "\"ready\""),
        Err(silence) => silence.to_string(),
    };
    Err(conversation
        .abandon(format!("after \"restart\", {problem}"))
        .0)
}

fn parse_placement(words: &[&str], has_sheets: bool) -> Option<Placement> {
    let (x, y, rotated, sheet) = match *words {
        [x, y] => (x, y, false, "0"),
        [x, y, "r"] => (x, y, true, "0"),
        [x, y, sheet] if has_sheets => (x, y, false, sheet),
        [x, y, "r", sheet] | [x, y, sheet, "r"] if has_sheets => (x, y, true, sheet),
        _ => return None,
    };
    let corner = Placement::at(x.parse().ok()?, y.parse().ok()?);
    Some(corner.turned_if(rotated).on_sheet(sheet.parse().ok()?))
}

/// A [`Shape`] borrows its meaning for ever, so each different one is kept, up to a limit.
fn interned(meaning: &str) -> Option<&'static str> {
    static KEPT: Mutex<Vec<&'static str>> = Mutex::new(Vec::new());
    let shown = meaning.chars().filter(|each| !each.is_control());
    let meaning: String = shown.take(40).collect();
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = kept.iter().find(|known| **known == meaning) {
        return Some(known);
    }
    if kept.len() == MOST_MEANINGS {
        return None;
    }
    kept.push(meaning.leak());
    kept.last().copied()
}

impl Packer for Program {
    fn place(&mut self, piece: Piece) -> Result<Placement, PackError> {
        Ok(self.respond(piece.into())?.placement)
    }

    fn respond(&mut self, request: Request) -> Result<Response, PackError> {
        let Some(mut conversation) = self.conversation.take() else {
            return Err(PackError::Other(
                "the program did not answer \"overlay\"".into(),
            ));
        };
        match self.ask(&mut conversation, request) {
            Ok(response) => {
                self.conversation.replace(Some(conversation));
                Ok(response)
            }
            Err(problem) => {
                let (message, error_output) = conversation.abandon(problem);
                self.error_output = error_output;
                Err(PackError::Other(message))
            }
        }
    }

    fn overlay(&self) -> Vec<Shape> {
        let mut slot = self.conversation.borrow_mut();
        let Some(conversation) = slot
            .as_mut()
            .filter(|_| self.has_overlay && self.sent_ahead == 0)
        else {
            return Vec::new();
        };
        let Ok(line) = conversation.ask("overlay\n".into()) else {
            // A late answer would be taken for the next piece's.
            *slot = None;
            return Vec::new();
        };
        let shapes = line.split(';').filter_map(|text| self.parse_shape(text));
        shapes.collect()
    }

    fn error_output(&self) -> Option<String> {
        self.error_output.clone()
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        // Answers that were never read would be taken for the next run's.
        if let (Some(idle), Some(conversation), 0) =
            (&self.idle, self.conversation.take(), self.sent_ahead)
        {
            idle.lock().push((self.bin, conversation));
        }
    }
}
