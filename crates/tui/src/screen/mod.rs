//! The interactive screen.
//!
//! Workers place pieces, bound OPT and read the pipe on their own threads, and only wake this one.
//! It records what they made, then draws it, and sleeps when nothing is due.

mod app;
mod camera;
mod chapter;
mod control;
mod dialog;
mod game;
mod graphics;
mod keys;
mod logbook;
mod mailbox;
mod offscreen;
mod opening;
mod packing;
mod page;
mod paint;
mod panels;
mod session;
mod task;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod transport;
mod view;
mod wording;

pub use chapter::{Chapter, Pieces, Tour};
pub use control::{PIECES_FOR_A_PERSON, with_subject};
pub use dialog::Recordings;
pub use game::{Game, LADDER, Side};
pub use graphics::GraphicsChoice;
pub use offscreen::Offscreen;
pub use opening::{Lobby, Opening, Playing};
pub use session::Plan;
pub use terminal::require_terminal;
pub use view::Notice;

use crate::failure::Outcome;
use crate::output::text::say;
use crate::signals;
use app::App;
use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use graphics::Probe;
use mailbox::{Mailbox, Message};
use std::time::{Duration, Instant};
use terminal::Screen;
use theme::Theme;

const FRAME: Duration = Duration::from_millis(33);
/// After a key, long enough for quick workers to answer, so that the frame shows their results.
const REACTION: Duration = Duration::from_millis(10);

pub fn show(opening: Opening) -> Outcome {
    let mailbox = Mailbox::new();
    mailbox.watch_signals()?;
    let (theme, choice) = (Theme::from_environment(), opening.playing.graphics);
    let mut app = App::new(opening, theme, mailbox.waker())?;
    let shown = Screen::enter().and_then(|mut screen| {
        let probe = Probe::run(choice, theme.has_colour);
        // A terminal prints the questions that it does not understand.
        screen.wipe()?;
        for &sign in &probe.typed {
            app.handle(&typed_key(sign))?;
        }
        mailbox.watch_keys()?;
        event_loop(&mut app, &mut screen, &mailbox, &probe)
    });
    let closed = app.close();
    app.logbook.parting_lines().for_each(say);
    app.error_output()
        .for_each(|line| say(line.replace('\t', "    ")));
    shown.and(closed)
}

/// The key that a terminal sends as this character.
fn typed_key(sign: char) -> Event {
    Event::Key(match sign {
        '\r' => KeyCode::Enter.into(),
        '\x01'..='\x1a' => KeyEvent::new(
            KeyCode::Char(char::from(sign as u8 - 1 + b'a')),
            KeyModifiers::CONTROL,
        ),
        _ => KeyCode::Char(sign).into(),
    })
}

/// Ctrl-L, or any resize: a window that shrank and grew again has lost text, though its size is
/// the same.
fn asks_for_whole_frame(event: &Event) -> bool {
    let redraw = KeyEvent::new(KeyCode::Char('l'), KeyModifiers::CONTROL);
    matches!(event, Event::Resize(..)) || *event == Event::Key(redraw)
}

fn event_loop(app: &mut App, screen: &mut Screen, mailbox: &Mailbox, probe: &Probe) -> Outcome {
    let (mut due, mut drawn) = (Some(Instant::now()), Instant::now());
    while !app.is_leaving {
        let now = Instant::now();
        app.update(now)?;
        // The shell must get its terminal back before it sees any process of the job stop.
        if std::mem::take(&mut app.wants_to_suspend) && signals::can_suspend() {
            screen.leave();
            signals::suspend_job();
        }
        if due.is_some_and(|due| due <= now) {
            app.logbook.flush()?;
            app.view.graphics = probe.graphics();
            screen.draw(app.view.graphics, |frame| panels::draw(frame, app))?;
            drawn = now;
            // Playing moves on after the frame, which gives the workers until the next one.
            due = app.play_on(now).map(|next| next.max(drawn + FRAME));
            app.update(now)?;
        }
        for message in mailbox.wait(due) {
            let wanted = match message {
                Message::Wake => drawn + FRAME,
                Message::Input(event) if asks_for_whole_frame(&event) => {
                    screen.wipe()?;
                    Instant::now()
                }
                Message::Input(Event::FocusGained) => {
                    screen.regain_focus();
                    Instant::now()
                }
                Message::Input(event) if app.handle(&event)? => Instant::now() + REACTION,
                Message::Input(_) => continue,
                Message::PipeEnded(result) => {
                    app.input_ended(result);
                    drawn + FRAME
                }
                Message::Suspend => {
                    screen.leave();
                    signals::stop_until_continued();
                    continue;
                }
                Message::Resume => {
                    screen.resume()?;
                    Instant::now()
                }
                Message::Stop(failure) => return Err(failure),
            };
            due = Some(due.map_or(wanted, |due| due.min(wanted)));
        }
    }
    Ok(())
}
