//! What each key does.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Menu, Mode, Prompt, Question, Text};
use crate::screen::keys::Action;
use boxwise_core::Objective;

impl App {
    pub fn perform(&mut self, action: Action) -> Outcome {
        let step = self.session.step();
        let total = self.session.total();
        // Keys can outrun a slow packer, and none of them should be lost.
        let aim = if self.transport.is_playing() {
            step
        } else {
            self.transport.target().min(self.session.reachable())
        };
        match action {
            Action::PlayOrPause if self.transport.is_playing() => self.seek(step),
            Action::PlayOrPause => {
                self.view.sheet = None;
                self.transport
                    .play_from(if self.session.is_at_end() { 0 } else { step });
            }
            Action::Step(by) => self.seek(aim.saturating_add_signed(by)),
            Action::Leap(by) => {
                self.seek(aim.saturating_add_signed(by * total.div_ceil(10) as isize))
            }
            Action::Start => self.seek(0),
            Action::End => self.seek(total),
            Action::Worst => self.jump_to_worst(),
            Action::Faster => self.transport.speed = self.transport.speed.faster(),
            Action::Slower => self.slow_down(),
            Action::Zoom(factor) => {
                let selected = self.with_packing(|packing| packing.rect(packing.selection?));
                self.move_camera(|viewport| viewport.zoomed(factor, selected));
            }
            Action::Pan(right, up) => self.move_camera(|viewport| {
                viewport.panned(
                    right * f64::from(viewport.cells.width) / 4.0,
                    up * f64::from(viewport.cells.height) / 4.0,
                )
            }),
            Action::Fit => self.view.cameras.clear(),
            Action::Stretch => self.toggle_stretch(),
            Action::OneScale => self.toggle_one_scale(),
            Action::Pixels => self.toggle_pixels(),
            Action::Page(by) => self.turn_page(by),
            Action::Next(by) => self.move_in_series(by)?,
            Action::Difference => self.jump_to_difference(aim),
            Action::Rerun => self.rerun()?,
            Action::Jump(direction) => self.move_ghost(|turn| turn.jump(direction)),
            Action::Slide(direction) => self.move_ghost(|turn| turn.slide(direction)),
            Action::Turn => self.turn_ghost(),
            Action::Place => self.place_ghost()?,
            Action::TakeBack => self.take_back(),
            Action::Hunt => self.start_hunt()?,
            Action::Tour => match self.first_chapter {
                Some(tour) => self.open_chapter(tour)?,
                None => self.inform("`tui tour` opens the tour."),
            },
            Action::Challenges => self.open_menu(Menu::of_challenges(&self.won)),
            Action::Recordings => drop(self.list_recordings(&self.log_folder.clone())),
            Action::Open => self.mode = Mode::Prompt(Prompt::new(Question::File)),
            Action::Overlay => self.view.overlay ^= true,
            Action::Offline => {
                self.view.offline ^= true;
                self.view.focus.is_offline = false;
            }
            Action::Objective => match self.view.goal.objective() {
                _ if self
                    .game
                    .as_ref()
                    .is_some_and(|game| game.challenge.is_some()) =>
                {
                    self.inform("In a challenge the cost is always the perimeter.")
                }
                Some(objective) => {
                    self.view.goal =
                        Objective::ALL[(objective as usize + 1) % Objective::ALL.len()].into()
                }
                None => self.inform(format!(
                    "In this container the cost is always the {}.",
                    self.view.goal
                )),
            },
            Action::Focus(by) => self.move_focus(by),
            Action::Select(by) => {
                let newest = self.session.shown(self.view.focus.run).checked_sub(1);
                let moved = self
                    .view
                    .selection
                    .map(|index| index.saturating_add_signed(by));
                self.view
                    .select(newest.map(|newest| moved.unwrap_or(newest).min(newest)));
            }
            Action::Deselect => self.view.select(None),
            Action::GoTo => self.mode = Mode::Prompt(Prompt::new(Question::Step)),
            Action::Type => self.mode = Mode::Prompt(Prompt::new(Question::Piece)),
            Action::Algorithms => self.open_menu(Menu::of_algorithms(&self.session)),
            Action::Sources => self.open_menu(Menu::of_sources()),
            Action::Fork => self.open_menu(Menu::of_forks(step)),
            Action::Picture => match self.save_picture() {
                Ok(stem) => self.inform(format!(
                    "The picture is saved as {0}.svg and {0}.png.",
                    stem.display()
                )),
                Err(failure) => self.warn(failure.message().unwrap_or_default()),
            },
            Action::Help => {
                self.mode = Mode::Reading {
                    text: Text::Help,
                    scroll: 0,
                }
            }
            Action::Traceback => {
                let runs = [self.view.focus.run]
                    .into_iter()
                    .chain(0..self.session.runs.len());
                let mut failed =
                    runs.filter(|&run| self.session.runs[run].history.failure().is_some());
                match failed.next().map(Text::Fault) {
                    Some(text) => self.mode = Mode::Reading { text, scroll: 0 },
                    None => self.inform("No run has failed, so there is no error to show."),
                }
            }
            Action::Quit => self.is_leaving = true,
        }
        Ok(())
    }

    fn slow_down(&mut self) {
        self.transport.speed = self.transport.speed.slower();
        // Flat out aims far ahead.
        if self.transport.is_playing() {
            self.transport.play_from(self.session.step());
        }
    }
}
