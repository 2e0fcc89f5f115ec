//! A program as an adversary. It writes `w h`, reads where that piece went, and so on until it ends.

use super::conversation::{Conversation, NoAnswer, unexpected, words_and_reason};
use super::{Command, ProgramSettings, declarations};
use crate::StartError;
use boxwise_core::{Arrival, BoundingBox, InputError, Objective, Piece, Placement, Source};

/// An adversary given as `exec:COMMAND`, ready to play any number of games.
#[derive(Clone, Debug)]
pub struct ProgramAdversary {
    name: String,
    command: Command,
    objective: Option<Objective>,
}

impl ProgramAdversary {
    /// Reads `exec:COMMAND` and the script's declarations. Pass only text that the user chose.
    ///
    /// A `size` becomes the command's last argument.
    pub fn parse(
        text: &str,
        size: Option<usize>,
        settings: ProgramSettings,
    ) -> Result<Self, StartError> {
        let mut command = Command::parse(text, settings)?;
        let objective = declarations::objective(&declarations::of_program(text, &command)?);
        command.words.extend(size.map(|size| size.to_string()));
        Ok(Self {
            name: text.into(),
            command,
            objective,
        })
    }

    /// The text that it was read from.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The cost that it declares that it drives up.
    pub fn objective(&self) -> Option<Objective> {
        self.objective
    }

    /// One game. The process starts when the first piece is asked for.
    pub fn game(&self) -> impl Source + Send + use<> {
        Game {
            adversary: self.clone(),
            conversation: None,
            given: 0,
            last_placement: None,
        }
    }
}

struct Game {
    adversary: ProgramAdversary,
    /// Empty before the first piece and after the last.
    conversation: Option<Conversation>,
    given: usize,
    last_placement: Option<Placement>,
}

impl Game {
    fn ask(&mut self, conversation: &mut Conversation) -> Result<Option<Arrival>, String> {
        let question = match self.last_placement.take() {
            Some(placement) => describe(placement),
            None if self.given == 0 => String::new(),
            None => return Err("it needs a packer to play against".into()),
        };
        let line = match conversation.ask(question) {
            Ok(line) => line,
            Err(NoAnswer::Ended(status)) if status.success() => return Ok(None),
            Err(NoAnswer::Closed) => return Ok(None),
            Err(silence) => return Err(silence.to_string()),
        };
        let understood = words_and_reason(&line).and_then(|(words, reason)| match words[..] {
            [width, height] => Some((width.parse().ok()?, height.parse().ok()?, reason)),
            _ => None,
        });
        let (width, height, reason) = understood.ok_or_else(|| unexpected(&line, "\"w h\""))?;
        let piece = Piece::new(width, height).map_err(|error| error.to_string())?;
        let mut arrival = Arrival::from(piece);
        arrival.reason = reason.map(Into::into);
        Ok(Some(arrival))
    }

    fn error(&self, problem: impl std::fmt::Display) -> InputError {
        InputError::new(format!(
            "the adversary {} failed on piece {}: {problem}",
            self.adversary.name, self.given
        ))
    }
}

/// A placement as a packer would have answered it.
fn describe(placement: Placement) -> String {
    let turn = if placement.rotated { " r" } else { "" };
    match placement.sheet {
        0 => format!("{} {}{turn}\n", placement.x, placement.y),
        sheet => format!("{} {}{turn} {sheet}\n", placement.x, placement.y),
    }
}

impl Source for Game {
    fn next_piece(&mut self, _: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        let mut conversation = match self.conversation.take() {
            Some(conversation) => conversation,
            None if self.given > 0 => return Ok(None),
            None => Conversation::start(&self.adversary.command, None)
                .map_err(|error| self.error(format_args!("cannot start it: {error}")))?,
        };
        match self.ask(&mut conversation) {
            Ok(None) => Ok(None),
            Ok(arrival) => {
                self.given += 1;
                self.conversation = Some(conversation);
                Ok(arrival)
            }
            Err(problem) => Err(self.error(conversation.abandon(problem).0)),
        }
    }

    fn observe(&mut self, placement: Placement) {
        self.last_placement = Some(placement);
    }
}
