//! `tui replay` with no file, or with a folder: the recordings to pick from.

use super::tour::CHAPTERS;
use crate::algorithms::{Chooser, default_algorithm};
use crate::failure::Outcome;
use crate::output::print;
use crate::screen::{self, Lobby, Opening, Plan, Playing, Recordings};
use crate::source::Setup;
use boxwise_record::Destination;
use std::path::Path;

/// Without a terminal the list is printed. `forks` is where the screen records what is changed.
pub fn pick(folder: &Path, forks: Destination, chooser: Chooser, playing: Playing) -> Outcome {
    let recordings = Recordings::in_folder(folder)?;
    if screen::require_terminal().is_err() {
        return print(recordings.as_table());
    }
    let algorithm = default_algorithm()?;
    let setup = Setup::plain(algorithm.objective());
    let blank = Plan::live(Plan::typed_source(), vec![algorithm], setup);
    let mut opening = Opening::new(blank, forks, playing);
    opening.lobby = Some(Lobby::Recordings(recordings));
    opening.chapters = CHAPTERS;
    opening.chooser = chooser;
    screen::show(opening)
}
