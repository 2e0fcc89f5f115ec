//! Clicks, drags and the wheel.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::dialog::{Choice, Mode, Prompt, Question};
use crate::screen::game::rounded;
use crate::screen::keys::ZOOM_IN;
use crate::screen::view::{Drag, Ghost, GhostKind, Pane};
use crate::screen::wording::EPS;
use boxwise_core::{Edges, Rect};
use crossterm::event::{KeyCode, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

impl App {
    /// Returns whether the screen may have changed.
    pub fn point(&mut self, mouse: MouseEvent) -> Outcome<bool> {
        let at = Position::new(mouse.column, mouse.row);
        match self.mode {
            Mode::Menu(_) => return self.point_in_menu(mouse.kind, at),
            Mode::Reading { .. } => return Ok(false),
            Mode::Watching | Mode::Prompt(_) => {}
        }
        match (mouse.kind, self.drag) {
            (MouseEventKind::Down(MouseButton::Left), _) if self.targets.timeline.contains(at) => {
                self.drag = Some(Drag::Timeline);
                self.scrub(at);
            }
            (MouseEventKind::Down(MouseButton::Left), _) if self.focus_at(at) => self.grab(at),
            // In a game the left button is taken, so the others pan.
            (MouseEventKind::Down(_), _) if self.focus_at(at) => {
                self.drag = Some(Drag::Packing { from: at });
            }
            (MouseEventKind::Drag(_), Some(Drag::Timeline)) => self.scrub(at),
            (MouseEventKind::Drag(_), Some(Drag::Ghost { grip })) => self.drag_ghost(at, grip),
            (MouseEventKind::Drag(_), Some(Drag::Sketch { from })) => self.sketch(from, at),
            (MouseEventKind::Drag(_), Some(Drag::Packing { from })) => {
                self.drag = Some(Drag::Packing { from: at });
                let right = f64::from(from.x) - f64::from(at.x);
                let up = f64::from(at.y) - f64::from(from.y);
                self.move_camera(|viewport| viewport.panned(right, up));
            }
            (MouseEventKind::Up(_), Some(Drag::Sketch { .. })) => {
                self.drag = None;
                match self.view.ghost.take() {
                    Some(_) => self.send_sketch()?,
                    None => self.select_at(at),
                }
            }
            (MouseEventKind::Up(_), _) => self.drag = None,
            (MouseEventKind::ScrollUp, _) if self.focus_at(at) => self.zoom_at(at, ZOOM_IN.sqrt()),
            (MouseEventKind::ScrollDown, _) if self.focus_at(at) => {
                self.zoom_at(at, ZOOM_IN.sqrt().recip());
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn point_in_menu(&mut self, kind: MouseEventKind, at: Position) -> Outcome<bool> {
        let Mode::Menu(menu) = &mut self.mode else {
            return Ok(false);
        };
        let mut rows = self.targets.items.iter();
        let row = rows.find(|(row, index)| row.contains(at) && *index < menu.items.len());
        let key = match (kind, row) {
            (MouseEventKind::ScrollUp, _) => KeyCode::Up,
            (MouseEventKind::ScrollDown, _) => KeyCode::Down,
            (MouseEventKind::Down(MouseButton::Left), Some(&(_, index))) => {
                menu.cursor = index;
                match menu.choice() {
                    Choice::Algorithm { .. } => KeyCode::Char(' '),
                    _ => KeyCode::Enter,
                }
            }
            _ => return Ok(false),
        };
        if let Mode::Menu(menu) = std::mem::replace(&mut self.mode, Mode::Watching) {
            self.choose(menu, key)?;
        }
        Ok(true)
    }

    fn zoom_at(&mut self, at: Position, factor: f64) {
        self.move_camera(|viewport| viewport.zoomed(factor, Some(viewport.region_of(at))));
    }

    /// The left button has gone down in the focused pane.
    fn grab(&mut self, at: Position) {
        self.notice = None;
        if self.is_adversary() && !self.view.focus.is_offline {
            self.drag = Some(Drag::Sketch { from: at });
        } else if let Some((turn, (sheet, point))) = self.turn.as_ref().zip(self.ghost_point(at)) {
            let ghost = turn.rect();
            let grip = [point[0] - ghost.x, point[1] - ghost.y];
            let is_held = sheet == turn.ghost.sheet as usize
                && (0.0..=ghost.width).contains(&grip[0])
                && (0.0..=ghost.height).contains(&grip[1]);
            // A click beside the ghost brings it there.
            let grip = if is_held {
                grip
            } else {
                [ghost.width / 2.0, ghost.height / 2.0]
            };
            self.drag = Some(Drag::Ghost { grip });
            if !is_held {
                self.drag_ghost(at, grip);
            }
        } else {
            self.drag = Some(Drag::Packing { from: at });
            self.select_at(at);
        }
    }

    /// The sheet under a cell of the person's pane, and the middle of that cell on it.
    fn ghost_point(&self, at: Position) -> Option<(usize, [f64; 2])> {
        let framing = self.framing().filter(|each| each.pane == Pane::default())?;
        let cell = framing.viewport.region_of(at);
        let (mut sheet, mut origin) = (self.turn.as_ref()?.ghost.sheet as usize, [0.0; 2]);
        if let Some(page) = framing.page {
            let shown = page
                .sheets()
                .take_while(|&each| each < self.sheets_in_focus());
            let mut under =
                shown.filter(|&each| page.place_of(each).is_some_and(|it| it.overlaps(&cell)));
            sheet = under.next().unwrap_or(sheet);
            origin = page.place_of(sheet).map(|place| [place.x, place.y])?;
        }
        let middle = [cell.x + cell.width / 2.0, cell.y + cell.height / 2.0];
        Some((sheet, [middle[0] - origin[0], middle[1] - origin[1]]))
    }

    fn sheets_in_focus(&self) -> usize {
        self.with_packing(|packing| packing.sheets())
    }

    fn drag_ghost(&mut self, at: Position, grip: [f64; 2]) {
        let Some(((sheet, point), framing)) = self.ghost_point(at).zip(self.framing()) else {
            return;
        };
        let dot = framing.viewport.camera.scale.map(f64::recip);
        self.move_ghost(|turn| {
            turn.go_to_sheet(sheet);
            turn.drag_to([point[0] - grip[0], point[1] - grip[1]], dot);
            true
        });
    }

    /// Shows the piece that spans two cells, and writes its size at the prompt. Within one row or
    /// one column it is a sliver.
    fn sketch(&mut self, from: Position, to: Position) {
        let Some(viewport) = self.framing().map(|framing| framing.viewport) else {
            return;
        };
        if from == to {
            self.view.ghost = None;
            self.mode = Mode::Prompt(Prompt::new(Question::Piece));
            return;
        }
        let [from, to] = [from, to].map(|cell| viewport.region_of(cell));
        let side = |start: f64, end: f64, scale: f64| {
            let (length, dot) = ((end - start).abs(), scale.recip());
            match length {
                0.0 => (start, EPS, "eps".to_string()),
                _ => {
                    let length = rounded(length.max(1.5 * dot), dot);
                    (
                        if end < start { start - length } else { start },
                        length,
                        length.to_string(),
                    )
                }
            }
        };
        let (x, width, across) = side(from.x, to.x, viewport.camera.scale[0]);
        let (y, height, up) = side(from.y, to.y, viewport.camera.scale[1]);
        let rect = Rect::new(x, y, width, height);
        self.view.ghost = Some(Ghost {
            run: self.view.focus.run,
            rect,
            sheet: 0,
            kind: GhostKind::Sketch,
            in_sight: rect,
        });
        self.mode = Mode::Prompt(Prompt::filled(Question::Piece, format!("{across} x {up}")));
    }

    fn send_sketch(&mut self) -> Outcome {
        match std::mem::replace(&mut self.mode, Mode::Watching) {
            Mode::Prompt(prompt) => self.answer(prompt, KeyCode::Enter),
            _ => Ok(()),
        }
    }

    fn scrub(&mut self, at: Position) {
        let bar = self.targets.timeline;
        let share = f64::from(at.x.saturating_sub(bar.x)) / f64::from(bar.width.max(2) - 1);
        self.seek((share * self.session.total() as f64).round() as usize);
    }

    fn focus_at(&mut self, at: Position) -> bool {
        let framing = self
            .targets
            .framings
            .iter()
            .find(|framing| framing.viewport.cells.contains(at));
        framing
            .map(|framing| self.view.focus = framing.pane)
            .is_some()
    }

    /// Selects a sliver that runs through the cell, else the piece that covers most of it, or none.
    fn select_at(&mut self, at: Position) {
        let Some(framing) = self.framing() else {
            return;
        };
        let cell = framing.viewport.region_of(at);
        // A sliver on the edge of the packing is drawn in the cell inside that edge.
        let reach = Rect::new(
            cell.x - cell.width / 4.0,
            cell.y - cell.height / 4.0,
            1.5 * cell.width,
            1.5 * cell.height,
        );
        let (mut best, mut chosen) = ((false, 0.0), None);
        self.with_packing(|packing| {
            packing.for_each_piece(|index, rect| {
                let [across, up] = [rect.width / cell.width, rect.height / cell.height];
                let is_sliver = across.min(up) < 0.1 && across.max(up) >= 1.0;
                let within = Edges::of(if is_sliver { &reach } else { &cell });
                let claim = (is_sliver, Edges::of(&rect).intersection(&within).area());
                if claim.1 > 0.0 && claim > best {
                    (best, chosen) = (claim, Some(index));
                }
            });
        });
        self.view.select(chosen);
        // With nothing to follow, the page stays where it is.
        let is_still = chosen.is_none() && !self.transport.is_playing();
        self.view.sheet = framing
            .page
            .filter(|_| is_still)
            .map(|page| page.sheets().start);
        self.notice = None;
    }
}
