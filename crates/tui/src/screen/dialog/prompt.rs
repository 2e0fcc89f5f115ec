//! A line that the user types, and what it is the answer to.

use boxwise_engine::Contender;
use boxwise_streams::{Adversary, Generator};
use crossterm::event::KeyCode;

const LONGEST_ANSWER: usize = 400;

pub enum Question {
    Piece,
    Step,
    /// How many pieces to generate, and from which seed.
    Draw(&'static Generator),
    Size(&'static Adversary),
    /// An algorithm as `--algo` takes it, to run at the index `at` among the `others`.
    Algorithm {
        others: Vec<Contender>,
        at: usize,
        help: String,
    },
    File,
}

impl Question {
    /// The word before the typed text, and what Enter does.
    pub fn words(&self) -> (&'static str, &'static str) {
        match self {
            Self::Piece => ("piece", "sends it"),
            Self::Step => ("go to step", "goes there"),
            Self::Draw(generator) => (generator.name, "starts"),
            Self::Size(adversary) => (adversary.name, "starts"),
            Self::Algorithm { .. } => ("algorithm", "runs it"),
            Self::File => ("open", "opens it"),
        }
    }

    /// What to type, where the prompt's own line cannot say.
    pub fn help(&self) -> Option<String> {
        match self {
            Self::Piece | Self::Step => None,
            Self::Draw(_) => {
                Some("n is the number of pieces. Each seed gives other pieces.".into())
            }
            Self::Size(adversary) => adversary.sizes.map(|sizes| {
                let (least, greatest) = (sizes.least, sizes.greatest);
                format!("{}. The size is {least} to {greatest}.", adversary.summary)
            }),
            Self::Algorithm { help, .. } => Some(help.clone()),
            Self::File => Some(
                "Type the path of a list of pieces, a log or a folder of logs. \
                 exec:COMMAND adds a program as an algorithm."
                    .into(),
            ),
        }
    }
}

pub struct Prompt {
    pub question: Question,
    /// The text on each side of the cursor.
    pub before: String,
    pub after: String,
    /// How many entries back in the history the text comes from.
    recalled: usize,
}

impl Prompt {
    pub fn new(question: Question) -> Self {
        Self::filled(question, String::new())
    }

    pub fn filled(question: Question, text: String) -> Self {
        Self {
            question,
            before: text,
            after: String::new(),
            recalled: 0,
        }
    }

    pub fn text(&self) -> String {
        format!("{}{}", self.before, self.after).trim().into()
    }

    pub fn is_empty(&self) -> bool {
        self.before.is_empty() && self.after.is_empty()
    }

    pub fn set_text(&mut self, text: &str) {
        self.before = text.into();
        self.after.clear();
    }

    /// Edits the line. Up and Down go through the `history`, whose newest entry is last.
    pub fn edit(&mut self, key: KeyCode, history: &[String]) {
        match key {
            KeyCode::Char(sign) if self.before.len() + self.after.len() < LONGEST_ANSWER => {
                self.before.push(sign);
            }
            KeyCode::Backspace => drop(self.before.pop()),
            KeyCode::Delete if !self.after.is_empty() => drop(self.after.remove(0)),
            KeyCode::Left => {
                if let Some(sign) = self.before.pop() {
                    self.after.insert(0, sign);
                }
            }
            KeyCode::Right if !self.after.is_empty() => self.before.push(self.after.remove(0)),
            KeyCode::Home => self.after.insert_str(0, &std::mem::take(&mut self.before)),
            KeyCode::End => self.before += &std::mem::take(&mut self.after),
            KeyCode::Up if self.recalled < history.len() => self.recall(self.recalled + 1, history),
            KeyCode::Down if self.recalled > 0 => self.recall(self.recalled - 1, history),
            _ => {}
        }
    }

    fn recall(&mut self, back: usize, history: &[String]) {
        self.recalled = back;
        self.set_text(history.get(history.len() - back).map_or("", String::as_str));
    }
}

/// The numbers in a text such as `n=300 seed=1`, in the order of `names`. A number with no name
/// counts by its position.
pub fn read_settings<const N: usize>(text: &str, names: [&str; N]) -> Option<[Option<u64>; N]> {
    let mut values = [None; N];
    let words = text.split([' ', ',']).filter(|word| !word.is_empty());
    for (position, word) in words.enumerate() {
        let (index, number) = match word.split_once('=') {
            Some((name, number)) => (names.iter().position(|&each| each == name)?, number),
            None => (position, word),
        };
        *values.get_mut(index)? = Some(number.parse().ok()?);
    }
    Some(values)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn settings_go_by_name_or_by_position() {
        let read = |text| read_settings(text, ["n", "seed"]);
        assert_eq!(read("seed=7, n=20"), Some([Some(20), Some(7)]));
        assert_eq!(read("20"), Some([Some(20), None]));
        assert_eq!([read("m=1"), read("n=-1"), read("1 2 3")], [None; 3]);
    }

    #[test]
    fn the_line_is_edited_at_its_cursor_and_recalls_its_history() {
        let history = ["1x1".to_string(), "√2x1".to_string()];
        let mut prompt = Prompt::new(Question::Piece);
        let mut text_after = |keys: &[KeyCode]| {
            keys.iter().for_each(|&key| prompt.edit(key, &history));
            prompt.text()
        };
        assert_eq!(text_after(&[KeyCode::Up; 3]), "1x1");
        let keys = [
            KeyCode::Down,
            KeyCode::Home,
            KeyCode::Right,
            KeyCode::Delete,
        ];
        assert_eq!(text_after(&keys), "√x1");
        assert_eq!(text_after(&[KeyCode::Char('3')]), "√3x1");
        assert_eq!(text_after(&[KeyCode::Down]), "");
    }
}
