//! Moving the focus, the cameras and the pages.

use crate::screen::app::App;
use crate::screen::camera::{Camera, Stretch, Viewport};
use crate::screen::packing::Packing;
use crate::screen::view::{Framing, Pane};

impl App {
    /// How the focused pane was last drawn, with any move of its camera since.
    pub fn framing(&self) -> Option<Framing> {
        let mut framing = *self
            .targets
            .framings
            .iter()
            .find(|framing| framing.pane == self.view.focus)?;
        framing.viewport.camera = self
            .view
            .camera(framing.pane)
            .unwrap_or(framing.viewport.camera);
        Some(framing)
    }

    /// Reads the packing that the focused pane shows.
    pub fn with_packing<T>(&self, read: impl FnOnce(&Packing) -> T) -> T {
        let standings = self.session.standings(self.view.goal);
        let packing = Packing::new(&self.session, &standings, &self.view, self.view.focus);
        read(&packing.on(self.framing().and_then(|framing| framing.page)))
    }

    pub fn move_camera(&mut self, change: impl FnOnce(Viewport) -> Camera) {
        if let Some(framing) = self.framing() {
            self.view
                .cameras
                .insert(framing.pane, change(framing.viewport));
        }
    }

    /// The offline pane, when it is shown, comes after each run.
    pub fn move_focus(&mut self, by: isize) {
        let each = 1 + usize::from(self.shows_offline());
        let at = self.view.focus.run * each + usize::from(self.view.focus.is_offline && each > 1);
        let at = (at as isize + by).rem_euclid((self.session.runs.len() * each) as isize) as usize;
        self.view.focus = Pane {
            run: at / each,
            is_offline: at % each == 1,
        };
    }

    /// A packer's ghost goes from sheet to sheet, and the page follows it.
    pub fn turn_page(&mut self, by: isize) {
        let has_sheets = self
            .view
            .goal
            .container()
            .is_some_and(|each| each.has_sheets());
        if let Some(turn) = self.turn.as_mut().filter(|_| has_sheets) {
            return turn.go_to_sheet((turn.ghost.sheet as usize).saturating_add_signed(by));
        }
        let Some(shown) = self
            .framing()
            .and_then(|framing| framing.page)
            .map(|page| page.sheets())
        else {
            return self.inform("This key is for sheets. `--sheet WxH` packs onto them.");
        };
        let last = self
            .with_packing(|packing| packing.sheets())
            .saturating_sub(1);
        // Keys can come faster than frames.
        let from = self.view.sheet.unwrap_or(shown.start).min(last);
        self.seek(self.session.step());
        self.view.sheet = Some(
            from.saturating_add_signed(by * shown.len() as isize)
                .min(last),
        );
    }

    pub fn toggle_stretch(&mut self) {
        let any_is_stretched = self
            .targets
            .framings
            .iter()
            .any(|framing| framing.viewport.stretch() != 1.0);
        self.view.stretch = match self.view.stretch {
            Stretch::WhenThin if any_is_stretched => Stretch::Never,
            Stretch::WhenThin => Stretch::Always,
            Stretch::Always => Stretch::Never,
            Stretch::Never => Stretch::WhenThin,
        };
        self.inform(match self.view.stretch {
            Stretch::WhenThin => "Only packings that are too thin to read are stretched.",
            Stretch::Always => "Every packing is stretched to fill its pane.",
            Stretch::Never => "Every packing has its true proportions.",
        });
        self.view.cameras.clear();
    }

    pub fn toggle_one_scale(&mut self) {
        let one_scale = !self.view.one_scale.unwrap_or(self.targets.has_one_scale);
        self.view.one_scale = Some(one_scale);
        self.inform(match one_scale {
            true => "Panes with the same pieces share one scale.",
            false => "Each pane has its own scale.",
        });
        self.view.cameras.clear();
    }

    pub fn toggle_pixels(&mut self) {
        if self.view.graphics.is_none() {
            return self.inform(
                "Real pixels need the Kitty, Sixel or iTerm2 protocol, and this terminal offered \
                 none. `--graphics` names one.",
            );
        }
        self.view.wants_pixels ^= true;
    }
}
