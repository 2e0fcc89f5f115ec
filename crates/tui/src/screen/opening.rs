//! What a command hands to the screen.

use super::chapter::{Chapter, Tour};
use super::dialog::Recordings;
use super::graphics::GraphicsChoice;
use super::session::Plan;
use super::view::Notice;
use crate::algorithms::Chooser;
use boxwise_record::Destination;
use boxwise_streams::input::ReadOptions;

/// How the user wants a run played and drawn at first.
#[derive(Clone, Copy, Default)]
pub struct Playing {
    pub paused: bool,
    /// Pieces a second; 0 is flat out.
    pub speed: Option<u32>,
    pub graphics: GraphicsChoice,
}

/// A list that the user picks from before anything is shown.
pub enum Lobby {
    Challenges,
    Recordings(Recordings),
}

/// How the screen starts.
pub struct Opening {
    pub(super) plan: Plan,
    pub(super) destination: Destination,
    pub(super) playing: Playing,
    /// Open paused here.
    pub step: Option<usize>,
    pub overlay: bool,
    pub notice: Option<Notice>,
    /// The plan is that of its open chapter.
    pub tour: Option<Tour>,
    /// Fill the plan's queue from standard input.
    pub pipe: Option<ReadOptions>,
    /// The user has asked for nothing in particular, and may not know the game.
    pub is_demo: bool,
    /// With a lobby, the plan is never shown.
    pub lobby: Option<Lobby>,
    /// Of the tour that a key opens.
    pub chapters: &'static [Chapter],
    /// Reads the algorithms that are typed on the screen.
    pub chooser: Chooser,
}

impl Opening {
    pub fn new(plan: Plan, destination: Destination, playing: Playing) -> Self {
        Self {
            plan,
            destination,
            playing,
            step: None,
            overlay: false,
            notice: None,
            tour: None,
            pipe: None,
            is_demo: false,
            lobby: None,
            chapters: &[],
            chooser: Chooser::default(),
        }
    }
}
