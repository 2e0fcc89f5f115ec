//! What keys do while a prompt or a menu is open.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Choice, Menu, Mode, Prompt, Question, read_settings};
use crate::screen::keys::{self, Action};
use crate::source::MOST_PIECES;
use boxwise_engine::Contender;
use crossterm::event::KeyCode;
use std::path::Path;

/// While nothing is typed, the prompt for pieces leaves these keys to the screen. No piece starts
/// with any of them, and none is a letter.
fn passes_empty_prompt(key: KeyCode) -> bool {
    match key {
        KeyCode::Char(sign) => " ?[]<>".contains(sign),
        KeyCode::Up | KeyCode::Down | KeyCode::Enter | KeyCode::Esc => false,
        _ => true,
    }
}

impl App {
    pub fn answer(&mut self, mut prompt: Prompt, key: KeyCode) -> Outcome {
        let asks_for_piece = matches!(prompt.question, Question::Piece);
        match key {
            KeyCode::Esc => return Ok(()),
            KeyCode::Enter if prompt.text().is_empty() && !asks_for_piece => return Ok(()),
            KeyCode::Enter if !prompt.text().is_empty() => return self.submit(prompt),
            _ if asks_for_piece && prompt.is_empty() && passes_empty_prompt(key) => {
                self.mode = Mode::Prompt(prompt);
                let action = keys::action_for(key, self.side());
                return action.map_or(Ok(()), |action| self.perform(action));
            }
            _ => prompt.edit(key, if asks_for_piece { &self.typed } else { &[] }),
        }
        self.mode = Mode::Prompt(prompt);
        Ok(())
    }

    fn submit(&mut self, prompt: Prompt) -> Outcome {
        let text = prompt.text();
        let is_accepted = match &prompt.question {
            Question::Piece => {
                // One piece is rarely the last.
                self.mode = Mode::Prompt(Prompt::new(Question::Piece));
                return self.add_typed(&text);
            }
            Question::Step => {
                let last = self.session.total();
                match text.parse() {
                    Ok(step) => self.seek(step),
                    Err(_) => self.warn(format!("A step is a number from 0 to {last}.")),
                }
                true
            }
            &Question::Draw(generator) => match read_settings(&text, ["n", "seed"]) {
                Some([count @ (None | Some(1..=MOST_PIECES)), seed]) => {
                    let (usual_count, usual_seed) = self.next_draw(generator);
                    let count = count.map_or(usual_count, |count| count as usize);
                    self.switch_to_generator(generator, count, seed.unwrap_or(usual_seed))?
                }
                _ => {
                    self.warn(format!(
                        "Write n=300 seed=1, with n from 1 to {MOST_PIECES}."
                    ));
                    false
                }
            },
            &Question::Size(adversary) => match read_settings(&text, ["size"]) {
                Some([size]) => self.switch_to_adversary(adversary, size.map(|it| it as usize))?,
                None => {
                    self.warn("The size is a whole number.");
                    false
                }
            },
            Question::Algorithm { others, at, .. } => {
                self.add_algorithm(&text, *at, others.clone())?
            }
            Question::File if text.starts_with("exec:") => {
                let others = self.session.contenders();
                self.add_algorithm(&text, others.len(), others)?
            }
            Question::File => self.open_path(Path::new(&text))?,
        };
        // A slip is mended more quickly than the answer is typed again.
        if !is_accepted {
            self.mode = Mode::Prompt(prompt);
        }
        Ok(())
    }

    /// Returns false if the text names no algorithm.
    fn add_algorithm(
        &mut self,
        text: &str,
        at: usize,
        mut others: Vec<Contender>,
    ) -> Outcome<bool> {
        let parsed = self.chooser.parse(text.trim_end_matches(':'));
        let Some(contender) = self.or_warn(parsed) else {
            return Ok(false);
        };
        others.insert(at, contender);
        self.switch_algorithms(others).map(|()| true)
    }

    pub fn choose(&mut self, mut menu: Menu, key: KeyCode) -> Outcome {
        let count = menu.items.len();
        match key {
            KeyCode::Esc | KeyCode::Char('q') => {
                self.is_leaving = self.is_in_lobby;
                return Ok(());
            }
            KeyCode::Enter => return self.carry_out(menu),
            KeyCode::Char('e' | 'o') => {
                if let Some(prompt) = self.prompt_for(&menu, key == KeyCode::Char('o')) {
                    self.mode = Mode::Prompt(prompt);
                    return Ok(());
                }
            }
            KeyCode::Up | KeyCode::BackTab | KeyCode::Char('k') => {
                menu.cursor = (menu.cursor + count - 1) % count
            }
            KeyCode::Down | KeyCode::Tab | KeyCode::Char('j') => {
                menu.cursor = (menu.cursor + 1) % count
            }
            KeyCode::Home | KeyCode::PageUp => menu.cursor = 0,
            KeyCode::End | KeyCode::PageDown => menu.cursor = count - 1,
            KeyCode::Char(digit @ '1'..='9') => {
                menu.cursor = (digit as usize - '1' as usize).min(count - 1);
            }
            KeyCode::Char(' ') => menu.tick(),
            _ => {}
        }
        self.mode = Mode::Menu(menu);
        Ok(())
    }

    /// The prompt for the settings of the item at the cursor or, with `is_other`, for something
    /// that the menu does not list.
    fn prompt_for(&self, menu: &Menu, is_other: bool) -> Option<Prompt> {
        Some(match (menu.choice(), is_other) {
            (Choice::Algorithm { contender, .. }, false) => menu.ask_for_options(contender),
            (Choice::Algorithm { .. } | Choice::Program, _) => menu.ask_for_program(),
            (&Choice::Generator(generator), false) => {
                let (count, seed) = self.next_draw(generator);
                Prompt::filled(Question::Draw(generator), format!("n={count} seed={seed}"))
            }
            (&Choice::Adversary(adversary), false) => {
                let size = adversary.sizes?.default;
                Prompt::filled(Question::Size(adversary), format!("size={size}"))
            }
            (Choice::Typed | Choice::Generator(_) | Choice::Adversary(_), true)
            | (Choice::Perform(Action::Open | Action::Recordings), true) => {
                Prompt::new(Question::File)
            }
            _ => return None,
        })
    }

    pub fn carry_out(&mut self, menu: Menu) -> Outcome {
        match menu.choice().clone() {
            Choice::Algorithm { .. } => self.switch_algorithms(menu.into_ticked())?,
            Choice::Program => self.mode = Mode::Prompt(menu.ask_for_program()),
            Choice::Generator(generator) => {
                let (count, seed) = self.next_draw(generator);
                self.switch_to_generator(generator, count, seed)?;
            }
            Choice::Adversary(adversary) => drop(self.switch_to_adversary(adversary, None)?),
            Choice::Typed => self.switch_to_typing()?,
            Choice::ForkWith(generator) => self.fork_with(generator)?,
            Choice::Challenge(challenge) => self.open_challenge(challenge)?,
            Choice::Log(path) => {
                if !self.open_log(&path)? && self.is_in_lobby {
                    self.mode = Mode::Menu(menu);
                }
            }
            Choice::Perform(action) => self.perform(action)?,
        }
        Ok(())
    }
}
