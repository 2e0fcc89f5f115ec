//! The screen's state, and how time changes it.

mod lifecycle;

use super::chapter::Tour;
use super::control::Errand;
use super::dialog::{Menu, Mode, Prompt, Question};
use super::game::{Game, Scores, Side, Turn};
use super::logbook::Logbook;
use super::mailbox::Waker;
use super::opening::{Lobby, Opening, Playing};
use super::session::{Attempts, Session};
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
