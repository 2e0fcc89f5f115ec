//! Hands each event to whatever is open: a prompt, a menu, the help or the panes.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Mode, Prompt, Question};
use crate::screen::keys::{self, Action};
use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use std::time::Instant;

/// Windows reports AltGr as Ctrl and Alt, and many keyboards need it for signs such as `[`.
fn is_control(key: KeyEvent) -> bool {
    let is_sign = matches!(key.code, KeyCode::Char(sign) if !sign.is_ascii_alphabetic());
    let is_alt_gr = key.modifiers.contains(KeyModifiers::ALT) && is_sign;
    key.modifiers.contains(KeyModifiers::CONTROL) && !is_alt_gr
}

impl App {
    /// Returns whether the screen may have changed.
    pub fn handle(&mut self, event: &Event) -> Outcome<bool> {
        // Keys can come faster than frames, and a move depends on the one before it.
        if self.game.is_some() {
            self.update(Instant::now())?;
        }
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(*key).map(|()| true),
            Event::Mouse(mouse) => self.point(*mouse),
            _ => Ok(false),
        }
    }

    fn press(&mut self, key: KeyEvent) -> Outcome {
        self.notice = None;
        self.errand = None;
        let code = match (is_control(key), key.code) {
            // A terminal may send Enter as a line feed, and Backspace as Ctrl-H.
            (true, KeyCode::Char('j')) => KeyCode::Enter,
            (true, KeyCode::Char('h')) => KeyCode::Backspace,
            (true, code) => {
                if let (Mode::Prompt(prompt), KeyCode::Char('u')) = (&mut self.mode, code) {
                    prompt.set_text("");
                }
                self.is_leaving |= code == KeyCode::Char('c');
                self.wants_to_suspend |= code == KeyCode::Char('z');
                return Ok(());
            }
            (false, code) => code,
        };
        // A key that follows Esc closely reaches us as that key with Alt.
        if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT && !self.is_in_lobby {
            self.mode = Mode::Watching;
        }
        match (std::mem::replace(&mut self.mode, Mode::Watching), code) {
            (Mode::Prompt(prompt), _) => self.answer(prompt, code),
            (Mode::Menu(menu), _) => self.choose(menu, code),
            (Mode::Watching, KeyCode::Char('0'..='9' | '.' | '√')) if !self.is_packer() => {
                self.answer(Prompt::new(Question::Piece), code)
            }
            (Mode::Watching, _) | (Mode::Reading { .. }, KeyCode::Char('q')) => {
                let is_shifted = key.modifiers.contains(KeyModifiers::SHIFT);
                match keys::action_for(code, self.side()) {
                    Some(Action::Jump(way)) if is_shifted => self.perform(Action::Slide(way)),
                    action => action.map_or(Ok(()), |action| self.perform(action)),
                }
            }
            (Mode::Reading { text, scroll }, KeyCode::Up | KeyCode::Down) => {
                let scroll =
                    scroll.saturating_add_signed(if code == KeyCode::Down { 1 } else { -1 });
                self.mode = Mode::Reading {
                    text,
                    scroll: scroll.min(self.targets.hidden_lines),
                };
                Ok(())
            }
            (Mode::Reading { .. }, _) => {
                if self.is_adversary() {
                    self.mode = Mode::Prompt(Prompt::new(Question::Piece));
                }
                Ok(())
            }
        }
    }
}
