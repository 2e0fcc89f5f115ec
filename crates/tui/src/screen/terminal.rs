//! Takes over the terminal, and gives it back on every way out.

use super::graphics::{Gallery, Graphics, Picture};
use super::mailbox::{WORKER, has_hung_up};
use crate::failure::{Failure, Outcome};
use crate::signals;
use crossterm::event::{
    DisableFocusChange, DisableMouseCapture, EnableFocusChange, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};
use std::io::{self, BufWriter, IsTerminal, Stdout};
use std::mem::ManuallyDrop;
use std::{panic, thread};

pub fn require_terminal() -> Outcome {
    if io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|name| name != "dumb") {
        return Ok(());
    }
    Err(Failure::Usage(
        "the screen needs a terminal; without one, use `tui pack`, `tui replay LOG --verify` or \
         `tui replay LOG --format csv`"
            .into(),
    ))
}

/// The terminal while it is ours: raw, on its second screen, and reporting mouse and focus.
pub struct Screen {
    /// Its `Drop` prints to standard error when the terminal has gone, and so panics.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
    gallery: Gallery,
    is_ours: bool,
}

/// A closed terminal ends the screen alike, whether a write or the signal tells of it first.
fn failure(error: io::Error) -> Failure {
    if has_hung_up() {
        Failure::Signal(signals::HANG_UP)
    } else {
        error.into()
    }
}

fn restore() {
    // After a hang-up there is no terminal left to restore.
    let _ = execute!(
        io::stdout(),
        DisableMouseCapture,
        DisableFocusChange,
        LeaveAlternateScreen,
        cursor::Show
    );
    let _ = terminal::disable_raw_mode();
}

/// ratatui's own hook also fires for a plugin's caught panic, and leaves the mouse captured.
fn restore_on_panic() {
    let (previous, main_thread) = (panic::take_hook(), thread::current().id());
    panic::set_hook(Box::new(move |info| {
        if boxwise_engine::is_inside_plugin() {
            return previous(info);
        }
        // Any other thread is a plugin's own, and the plugin's run answers for it.
        if thread::current().id() != main_thread && thread::current().name() != Some(WORKER) {
            return;
        }
        restore();
        previous(info);
        // A panic on a worker would otherwise leave the screen drawing on a restored terminal.
        boxwise_engine::kill_programs();
        std::process::exit(101);
    }));
}

impl Screen {
    pub fn enter() -> Outcome<Self> {
        restore_on_panic();
        let output = BufWriter::with_capacity(1 << 16, io::stdout());
        let terminal = Terminal::new(CrosstermBackend::new(output)).map_err(failure)?;
        let mut screen = Self {
            terminal: ManuallyDrop::new(terminal),
            gallery: Gallery::default(),
            is_ours: false,
        };
        screen.resume()?;
        Ok(screen)
    }

    /// Takes the terminal, whatever state it was left in. The next frame is drawn whole.
    pub fn resume(&mut self) -> Outcome {
        self.is_ours = true;
        Self::take_over().map_err(failure)?;
        self.wipe()
    }

    fn take_over() -> io::Result<()> {
        signals::wait_for_terminal();
        // Crossterm skips the change if it believes that raw mode is still on.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        execute!(
            io::stdout(),
            EnterAlternateScreen,
            EnableMouseCapture,
            EnableFocusChange
        )
    }

    /// Clears the terminal, so that the next frame is drawn whole.
    pub fn wipe(&mut self) -> Outcome {
        if !self.is_ours {
            return Ok(());
        }
        let mut clear = || {
            self.gallery.clear(self.terminal.backend_mut())?;
            // Ratatui's own `clear` asks where the cursor is, and waits for the answer.
            let area = self.terminal.size()?.into();
            self.terminal.resize(area)
        };
        clear().map_err(failure)
    }

    /// The next frame restores the pictures that the terminal may have lost while it was hidden.
    pub fn regain_focus(&mut self) {
        self.gallery.resend_sixels();
    }

    /// Gives the terminal back. Nothing is drawn until [`resume`](Self::resume).
    pub fn leave(&mut self) {
        if std::mem::take(&mut self.is_ours) {
            // After a hang-up there are no pictures left to clear.
            let _ = self.gallery.clear(&mut io::stdout());
            restore();
        }
    }

    pub fn draw(
        &mut self,
        graphics: Option<Graphics>,
        render: impl FnOnce(&mut Frame) -> Vec<Picture>,
    ) -> Outcome {
        let drawn = match graphics {
            _ if !self.is_ours => Ok(()),
            Some(graphics) => self.draw_with(graphics, render),
            None => self.terminal.draw(|frame| drop(render(frame))).map(drop),
        };
        drawn.map_err(failure)
    }

    fn draw_with(
        &mut self,
        graphics: Graphics,
        render: impl FnOnce(&mut Frame) -> Vec<Picture>,
    ) -> io::Result<()> {
        let mut pictures = Vec::new();
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate)?;
        let text = self
            .terminal
            .draw(|frame| pictures = render(frame))?
            .buffer
            .clone();
        let output = self.terminal.backend_mut();
        self.gallery.show(&pictures, &text, &graphics, output)?;
        execute!(output, EndSynchronizedUpdate)
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.leave();
    }
}
