//! What all panels share.

use crate::screen::app::App;
use crate::screen::packing::Packing;
use crate::screen::session::Standing;
use crate::screen::theme::{Ink, Theme};
use crate::screen::view::Pane;
use boxwise_record::Score;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Widget};

/// What every panel draws from.
pub struct Scene<'a> {
    pub app: &'a App,
    pub standings: Vec<Standing<'a>>,
    pub theme: Theme,
    /// Of every ratio in the frame, so that none shows in two ways.
    decimals: usize,
}

impl<'a> Scene<'a> {
    pub fn new(app: &'a App, area: Rect) -> Self {
        let standings = app.session.standings(app.view.goal);
        // A game may be won by a thousandth.
        let each = if app.game.is_some() { 24 } else { 48 };
        let has_room = usize::from(area.width) >= each * standings.len();
        Self {
            app,
            standings,
            theme: app.view.theme,
            decimals: if has_room { 3 } else { 2 },
        }
    }

    pub fn frame<'b>(&self, title: impl Into<Line<'b>>) -> Block<'b> {
        Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.theme.style(Ink::Quiet))
            .title(title)
    }

    pub fn packing(&self, pane: Pane) -> Packing<'_> {
        Packing::new(&self.app.session, &self.standings, &self.app.view, pane)
    }

    pub fn name(&self, run: usize) -> String {
        self.app.session.name(run)
    }

    pub fn ratio(&self, score: &Score) -> String {
        score.ratio().show(self.decimals)
    }

    pub fn is_person(&self, run: usize) -> bool {
        self.app.is_packer() && run == 0
    }

    /// The score that the run would have if its ghost were placed.
    pub fn preview(&self, run: usize) -> Option<Score> {
        self.app.shown_turn().filter(|_| run == 0)?.preview()
    }
}

/// Draws a block and returns what it encloses.
pub fn enclose(block: Block, area: Rect, buffer: &mut Buffer) -> Rect {
    let inner = block.inner(area);
    block.render(area, buffer);
    inner
}
