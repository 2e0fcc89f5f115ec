//! How one session ends, and the next takes its place.

use super::{App, natural_speed, stage};
use crate::failure::{Failure, Outcome};
use crate::screen::chapter::Tour;
use crate::screen::dialog::Mode;
use crate::screen::game::Side;
use crate::screen::session::{Plan, Session};
use crate::screen::transport::{Speed, Transport};
use crate::screen::view::{Pane, Targets};

impl App {
    /// Ends this recording or attempt and starts another, at `step`.
    pub fn restart(&mut self, plan: Plan, step: usize, is_playing: bool) -> Outcome {
        self.replace_session(plan, true, step, is_playing)
    }

    fn replace_session(
        &mut self,
        mut plan: Plan,
        is_recorded: bool,
        step: usize,
        is_playing: bool,
    ) -> Outcome {
        let game = plan.game.take();
        let attempts = plan.attempts.take();
        let started = Session::start(plan, game.as_ref().map(|game| &game.side), &self.waker);
        let Some(session) = self.or_warn(started) else {
            return Ok(());
        };
        self.complete_log()?;
        let header = session.header();
        if game.is_some() {
            let ended = std::mem::replace(&mut self.session, session);
            self.logbook.begin_attempt(header, ended.into_histories())?;
        } else {
            let header = (is_recorded && !session.is_replay()).then_some(header);
            let begun = self.logbook.begin_recording(header);
            if self.or_warn(begun).is_none() {
                return Ok(());
            }
            self.session = session;
        }
        let speed = natural_speed(&self.session);
        self.transport = Transport::new(speed, step, is_playing && game.is_none());
        self.view.goal = self.session.setup.goal;
        self.view.start_afresh(self.session.runs.len());
        // A game or a replay has nothing to do with the open chapter.
        self.tour
            .take_if(|_| game.is_some() || self.session.is_replay());
        if let Some(tour) = &mut self.tour {
            tour.has_strayed = true;
        }
        self.game = game;
        self.attempts = attempts;
        self.scores.begin_attempt();
        self.targets = Targets::default();
        (self.turn, self.drag, self.errand) = (None, None, None);
        (self.is_demo, self.is_in_lobby, self.has_taken_back) = (false, false, false);
        Ok(())
    }

    /// Starts on something else, as the command line would have.
    pub fn open_afresh(&mut self, plan: Plan, is_recorded: bool) -> Outcome {
        self.replace_session(plan, is_recorded, 0, !self.playing.paused)?;
        self.transport.speed = self.playing.speed.map_or(self.transport.speed, Speed::of);
        self.view.focus = Pane::default();
        (self.view.overlay, self.view.offline) = (false, false);
        self.mode = Mode::Watching;
        Ok(())
    }

    pub fn open_chapter(&mut self, tour: Tour) -> Outcome {
        self.open_afresh(tour.chapter().plan()?, self.records_tour)?;
        stage(&mut self.view, tour);
        self.tour = Some(tour);
        Ok(())
    }

    /// Keys can come faster than the algorithms answer, and a log must hold every move.
    fn complete_log(&mut self) -> Outcome {
        let moved = self.side().map_or(0, Side::pieces);
        self.session.catch_up(moved, &mut self.logbook)
    }

    /// What the live runs that failed wrote as they did, such as tracebacks.
    pub fn error_output(&self) -> impl Iterator<Item = &str> {
        let live = self.session.runs.iter().filter(|run| run.is_live());
        live.filter_map(|run| run.history.error_output())
            .flat_map(str::lines)
    }

    /// Ends the log. A fault of the input or of a live run becomes the exit status.
    pub fn close(&mut self) -> Outcome {
        self.complete_log()?;
        let live = self.session.runs.iter().filter(|run| run.is_live());
        let faults: Vec<_> = live.filter_map(|run| run.history.failure()).collect();
        let fault = (!faults.is_empty()).then(|| Failure::Failed(faults.join("; ")));
        self.record_taking_back()?;
        self.logbook.finish()?;
        self.input_failure.take().or(fault).map_or(Ok(()), Err)
    }
}
