//! The screen's state, and how time changes it.

use super::chapter::Tour;
use super::control::Errand;
use super::dialog::{Menu, Mode, Prompt, Question};
use super::game::{Game, Scores, Side, Turn};
use super::logbook::Logbook;
use super::mailbox::Waker;
use super::opening::{Lobby, Opening, Playing};
use super::session::{Attempts, Plan, Session};
use super::theme::Theme;
use super::transport::{Speed, Transport};
use super::view::{Drag, Notice, Pane, Targets, View};
use crate::algorithms::Chooser;
use crate::failure::{Failure, Outcome};
use crate::output::files::LOG_FOLDER;
use crate::source::PieceQueue;
use std::path::{Path, PathBuf};
use std::time::Instant;

/// All that the screen knows: one session, the playhead, and the user's choices.
///
/// The modules of `control` change it on input, and those of `panels` only read it.
pub struct App {
    pub session: Session,
    pub logbook: Logbook,
    pub transport: Transport,
    pub view: View,
    pub mode: Mode,
    pub notice: Option<Notice>,
    pub targets: Targets,
    pub drag: Option<Drag>,
    /// What a key has asked for that takes a while.
    pub errand: Option<Errand>,
    /// What was typed at the prompt for pieces, oldest first.
    pub typed: Vec<String>,

    pub tour: Option<Tour>,
    /// Of the log that is replayed, if it is a sitting's.
    pub attempts: Option<Attempts>,
    pub game: Option<Game>,
    /// While a person is to place a piece.
    pub turn: Option<Turn>,
    pub scores: Scores,
    /// The titles of the challenges that have been won.
    pub won: Vec<&'static str>,
    /// Whether the latest thing that the person did was to take a move back.
    pub has_taken_back: bool,

    pub is_demo: bool,
    /// Only a menu is shown, and closing it quits.
    pub is_in_lobby: bool,
    pub is_leaving: bool,
    pub wants_to_suspend: bool,

    /// Where the tour's key leads.
    pub first_chapter: Option<Tour>,
    /// Where the list of recordings comes from.
    pub log_folder: PathBuf,
    pub chooser: Chooser,
    pub waker: Waker,
    playing: Playing,
    /// A tour that a key has opened is not recorded.
    records_tour: bool,
    input_failure: Option<Failure>,
}

impl App {
    pub fn new(opening: Opening, theme: Theme, waker: Waker) -> Outcome<Self> {
        let Opening {
            mut plan, playing, ..
        } = opening;
        let mut view = View::new(plan.goal(), theme);
        view.overlay = opening.overlay;
        if let Some(tour) = opening.tour {
            stage(&mut view, tour);
        }
        let game = plan.game.take();
        let attempts = plan.attempts.take();
        let session = Session::start(plan, game.as_ref().map(|game| &game.side), &waker)?;

        // Merely watching the demo must not leave a folder behind.
        let is_passing_by = opening.is_demo
            && opening.destination.path().is_none()
            && !Path::new(LOG_FOLDER).is_dir();
        let mut logbook = Logbook::new(opening.destination);
        if game.is_some() {
            logbook.begin_attempt(session.header(), Vec::new())?;
        } else if !(session.is_replay() || is_passing_by || opening.lobby.is_some()) {
            logbook.begin_recording(Some(session.header()))?;
        }

        let is_typed = session.open_queue().is_some() && opening.pipe.is_none();
        if let Some((queue, options)) = session.open_queue().zip(opening.pipe) {
            waker.watch_pipe(queue.clone(), options)?;
        }
        let mut log_folder = PathBuf::from(LOG_FOLDER);
        let is_in_lobby = opening.lobby.is_some();
        let mode = match opening.lobby {
            Some(Lobby::Challenges) => Mode::Menu(Menu::of_challenges(&[])),
            Some(Lobby::Recordings(recordings)) => {
                log_folder.clone_from(&recordings.folder);
                Mode::Menu(Menu::of_recordings(recordings))
            }
            None if is_typed => Mode::Prompt(Prompt::new(Question::Piece)),
            None => Mode::Watching,
        };
        let speed = playing.speed.map_or(natural_speed(&session), Speed::of);
        let start = opening
            .step
            .or(game.as_ref().map(|game| game.side.pieces()));
        let step = start.unwrap_or(0).min(session.total());
        Ok(Self {
            transport: Transport::new(speed, step, !playing.paused && start.is_none()),
            session,
            logbook,
            view,
            mode,
            notice: opening.notice,
            targets: Targets::default(),
            drag: None,
            errand: None,
            typed: Vec::new(),
            tour: opening.tour,
            attempts,
            game,
            turn: None,
            scores: Scores::default(),
            won: Vec::new(),
            has_taken_back: false,
            is_demo: opening.is_demo,
            is_in_lobby,
            is_leaving: false,
            wants_to_suspend: false,
            first_chapter: opening.tour.or(Tour::new(opening.chapters, 0)),
            log_folder,
            chooser: opening.chooser.silent(),
            waker,
            playing,
            records_tour: opening.tour.is_some(),
            input_failure: None,
        })
    }

    pub fn inform(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::plain(text));
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::alarm(text));
    }

    /// The value, or else nothing and a warning: what is on the screen is still good.
    pub fn or_warn<T>(&mut self, outcome: Outcome<T>) -> Option<T> {
        outcome
            .inspect_err(|failure| self.warn(failure.message().unwrap_or_default()))
            .ok()
    }

    /// The person's side, in a game.
    pub fn side(&self) -> Option<&Side> {
        self.game.as_ref().map(|game| &game.side)
    }

    pub fn is_packer(&self) -> bool {
        matches!(self.side(), Some(Side::Packer(..)))
    }

    pub fn is_adversary(&self) -> bool {
        matches!(self.side(), Some(Side::Adversary(_)))
    }

    /// Whether a prompt is open that explains itself under the panes.
    pub fn is_asking(&self) -> bool {
        matches!(&self.mode, Mode::Prompt(prompt) if prompt.question.help().is_some())
    }

    /// Whether the best offline packing has a pane. The end of a packer's game brings it out, and
    /// its key then puts it away.
    pub fn shows_offline(&self) -> bool {
        self.view.offline != (self.is_packer() && self.session.is_at_end())
    }

    /// Takes in the workers' news and gives them their next work.
    pub fn update(&mut self, now: Instant) -> Outcome {
        self.session.take_events(&mut self.logbook)?;
        self.hold_playhead_to_game();
        (self.session).update(self.transport.target(), now, &mut self.logbook)?;
        if let Some(error) = self
            .session
            .runs
            .iter_mut()
            .find_map(|run| run.take_source_error())
        {
            self.input_ended(Err(error.into()));
        }
        let step = self.session.step();
        if self.transport.is_playing() && self.session.is_at_end() {
            self.transport.pause_at(step);
        }
        let at_rest = step >= self.session.total()
            || (!self.transport.is_playing() && step == self.transport.target());
        self.session.refine(&self.view, at_rest)?;
        for run in &self.session.runs {
            for shape in run.overlay.legend() {
                self.view.learn_meaning(shape);
            }
        }
        self.update_game()?;
        self.pursue_errand(now)
    }

    /// Whether no thread owes anything.
    pub fn is_idle(&self) -> bool {
        let is_turn_known = self.turn.as_ref().is_none_or(Turn::is_idle);
        self.session.is_idle() && is_turn_known && self.errand.is_none()
    }

    /// Plays on, and says when the next frame is due if nothing else happens.
    pub fn play_on(&mut self, now: Instant) -> Option<Instant> {
        let next_piece = self.transport.advance(self.session.step(), now);
        next_piece
            .into_iter()
            .chain(self.session.next_stall())
            .min()
    }

    pub fn seek(&mut self, step: usize) {
        self.transport.pause_at(step.min(self.session.total()));
        self.view.sheet = None;
        self.has_taken_back = false;
    }

    /// Whether a typed piece would start a new recording.
    pub fn would_fork(&self) -> bool {
        let is_following = |queue: &PieceQueue| {
            self.transport.is_playing() || self.transport.target() >= queue.len()
        };
        !self.session.open_queue().is_some_and(is_following)
    }

    pub fn input_ended(&mut self, ending: Outcome<Vec<String>>) {
        match ending {
            Ok(notices) if notices.is_empty() => {}
            Ok(notices) => self.inform(notices.join("; ")),
            Err(failure) => {
                self.warn(failure.message().unwrap_or_default());
                self.input_failure = Some(failure);
            }
        }
    }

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

/// Shows what the open chapter speaks of.
fn stage(view: &mut View, tour: Tour) {
    let chapter = tour.chapter();
    (view.goal, view.focus) = (chapter.objective.into(), Pane::default());
    (view.overlay, view.offline) = (chapter.shows_overlay, chapter.shows_offline);
}

/// Typed and piped pieces show as they come.
fn natural_speed(session: &Session) -> Speed {
    if session.open_queue().is_some() {
        Speed::FlatOut
    } else {
        Speed::suiting(session.total())
    }
}
