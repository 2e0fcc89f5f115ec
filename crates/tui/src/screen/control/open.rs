//! Opening something else without leaving the screen: a file, a log, the tour or a challenge.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Menu, Mode, Prompt, Question, Recordings};
use crate::screen::game::Challenge;
use crate::screen::session::Plan;
use crate::screen::view::Notice;
use crate::source::{SourceName, Workload};
use boxwise_record::{LogFile, Recording};
use std::path::Path;

impl App {
    /// Opens a folder of logs, a log or a list. Returns whether the path was any of those.
    pub fn open_path(&mut self, path: &Path) -> Outcome<bool> {
        if path.is_dir() {
            return Ok(self.list_recordings(path));
        }
        // Reading a pipe or a device could keep the screen waiting for ever.
        if !path.is_file() {
            self.warn(format!("There is no file {}.", path.display()));
            return Ok(false);
        }
        if LogFile::open(path).is_ok() {
            return self.open_log(path);
        }
        let setup = &self.session.setup;
        let workload = Workload {
            source: Some(SourceName::File(path.into())),
            reading: setup.reading.clone(),
            snap: setup.spacing.snaps(),
            ..Workload::default()
        };
        let Some(source) = self.or_warn(workload.whole_source()) else {
            return Ok(false);
        };
        self.notice = Notice::of_reader(&source);
        self.switch_source(source)?;
        Ok(true)
    }

    pub fn list_recordings(&mut self, folder: &Path) -> bool {
        let Some(recordings) = self.or_warn(Recordings::in_folder(folder)) else {
            return false;
        };
        self.log_folder = folder.into();
        self.open_menu(Menu::of_recordings(recordings));
        true
    }

    pub fn open_log(&mut self, path: &Path) -> Outcome<bool> {
        // The log may be the one that is being written, and it must then be whole.
        if self.logbook.path() == Some(path) {
            self.warn("This is the recording that is on the screen.");
            return Ok(false);
        }
        let loaded = Recording::load(path).map_err(Into::into);
        let Some(mut recording) = self.or_warn(loaded) else {
            return Ok(false);
        };
        if let Some(loss) = recording.loss.take() {
            self.warn(loss.to_string());
        }
        let goal = recording.header.goal();
        self.open_afresh(Plan::replay(recording, Vec::new(), goal), false)?;
        Ok(true)
    }

    pub fn open_challenge(&mut self, challenge: &'static Challenge) -> Outcome {
        if let Some(plan) = self.or_warn(challenge.plan()) {
            self.open_afresh(plan, true)?;
        }
        if self.is_adversary() {
            self.mode = Mode::Prompt(Prompt::new(Question::Piece));
            self.view.overlay = challenge.shows_overlay;
        }
        Ok(())
    }

    /// A fork is made at a step, so the step must hold still.
    pub fn open_menu(&mut self, menu: Menu) {
        if self.game.is_none() {
            self.seek(self.session.step());
        }
        self.mode = Mode::Menu(menu);
    }

    /// Goes through whatever comes in a series: chapters, a log's attempts or challenges.
    pub fn move_in_series(&mut self, by: isize) -> Outcome {
        let challenge = self.game.as_ref().and_then(|game| game.challenge);
        let noun = match (self.tour, &self.attempts, challenge) {
            (Some(tour), ..) => match tour.moved(by) {
                Some(tour) => return self.open_chapter(tour),
                None => "chapter",
            },
            (_, Some(attempts), _) => match attempts.moved(by) {
                Some(attempts) => return self.open_afresh(attempts.plan(), false),
                None => "attempt",
            },
            (.., Some(challenge)) => match challenge.moved(by) {
                Some(challenge) => return self.open_challenge(challenge),
                None => "challenge",
            },
            _ => {
                self.inform("This key is for the tour, which T opens, and the challenges of P.");
                return Ok(());
            }
        };
        self.inform(match by > 0 {
            true => format!("That was the last {noun}. P lists the challenges, and q quits."),
            false => format!("This is the first {noun}."),
        });
        Ok(())
    }
}
