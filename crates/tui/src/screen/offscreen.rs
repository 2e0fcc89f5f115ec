//! The screen with no terminal, for tests and benchmarks.

use super::app::App;
use super::game::{Game, Side};
use super::graphics::{Gallery, Graphics, Picture, Protocol};
use super::mailbox::Mailbox;
use super::opening::{Opening, Playing};
use super::panels;
use super::session::Plan;
use super::theme::Theme;
use crate::algorithms::default_algorithm;
use crate::failure::Outcome;
use crate::source::Setup;
use boxwise_record::{Destination, Recording};
use crossterm::event::{Event, KeyCode};
use ratatui::Terminal;
use ratatui::backend::{CrosstermBackend, TestBackend};
use ratatui::buffer::Buffer;
use std::path::Path;
use std::time::Instant;

/// Not part of the stable interface.
pub struct Offscreen {
    pub(super) app: App,
    pub(super) terminal: Terminal<TestBackend>,
    /// Of the latest frame.
    pub(super) pictures: Vec<Picture>,
    mailbox: Mailbox,
}

impl Offscreen {
    pub(super) fn new(plan: Plan, theme: Theme, size: (u16, u16)) -> Outcome<Self> {
        Self::recorded_to(Destination::Nowhere, plan, theme, size)
    }

    fn recorded_to(
        log: Destination,
        plan: Plan,
        theme: Theme,
        (width, height): (u16, u16),
    ) -> Outcome<Self> {
        let mailbox = Mailbox::new();
        let playing = Playing {
            paused: true,
            ..Playing::default()
        };
        let opening = Opening::new(plan, log, playing);
        let Ok(terminal) = Terminal::new(TestBackend::new(width, height));
        Ok(Self {
            app: App::new(opening, theme, mailbox.waker())?,
            terminal,
            pictures: Vec::new(),
            mailbox,
        })
    }

    /// A replay, paused at its start.
    pub fn replay(log: &Path, size: (u16, u16)) -> Option<Self> {
        let recording = Recording::load(log).ok()?;
        let goal = recording.header.goal();
        Self::new(
            Plan::replay(recording, Vec::new(), goal),
            Theme { has_colour: true },
            size,
        )
        .ok()
    }

    /// Moves the playhead, as the timeline does.
    pub fn seek(&mut self, step: usize) {
        self.app.seek(step);
    }

    /// A game in which the caller is the adversary of the default algorithm.
    pub fn adversary(log: &Path, size: (u16, u16)) -> Option<Self> {
        let rival = default_algorithm().ok()?;
        let setup = Setup::plain(rival.objective());
        let plan = Plan::live(Plan::typed_source(), vec![rival], setup).played(Game {
            side: Side::Adversary(Vec::new()),
            challenge: None,
        });
        Self::recorded_to(
            Destination::new_file(log),
            plan,
            Theme { has_colour: true },
            size,
        )
        .ok()
    }

    /// Takes a key as the event loop does, up to the point where it would draw.
    pub fn press(&mut self, key: KeyCode) -> Option<()> {
        self.app.handle(&Event::Key(key.into())).ok()?;
        self.app.update(Instant::now()).ok()?;
        self.app.logbook.flush().ok()
    }

    /// One turn of the event loop.
    pub fn frame(&mut self) -> Option<&Buffer> {
        self.app.update(Instant::now()).ok()?;
        let Ok(frame) = self
            .terminal
            .draw(|frame| self.pictures = panels::draw(frame, &mut self.app));
        Some(frame.buffer)
    }

    /// Draws in real pixels from now on, for a Sixel terminal with cells of 10 by 20.
    pub fn use_pixels(&mut self) {
        self.app.view.graphics = Some(Graphics::assumed(Protocol::Sixel));
    }

    /// One turn of the event loop, with all its pictures encoded. Returns their bytes.
    pub fn encoded_frame(&mut self) -> Option<Vec<u8>> {
        let (text, mut bytes) = (self.frame()?.clone(), Vec::new());
        if let Some(graphics) = self.app.view.pixels() {
            let mut terminal = CrosstermBackend::new(&mut bytes);
            Gallery::default()
                .show(&self.pictures, &text, &graphics, &mut terminal)
                .ok()?;
        }
        Some(bytes)
    }

    /// Waits until no worker owes anything.
    pub fn settle(&mut self) {
        while self.app.update(Instant::now()).is_ok() && !self.app.is_idle() {
            self.mailbox.wait(self.app.session.next_stall());
        }
    }
}
