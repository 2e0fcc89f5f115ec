//! What the user has chosen to look at, and where the latest frame put it.

use super::camera::{Camera, Stretch, TEXT_ASPECT, Viewport};
use super::graphics::Graphics;
use super::page::Page;
use super::theme::{Ink, Theme};
use crate::source::SourceSpec;
use boxwise_core::{Goal, Rect, Shape, ShapeKind};
use ratatui::layout::{Position, Rect as Cells};
use std::collections::HashMap;

/// A run's own packing, or the best offline packing of its pieces.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pane {
    pub run: usize,
    pub is_offline: bool,
}

/// A piece that is drawn over a run's packing, and is not part of it.
#[derive(Clone, Copy)]
pub struct Ghost {
    pub run: usize,
    pub rect: Rect,
    pub sheet: u32,
    pub kind: GhostKind,
    /// What the camera keeps in sight. It stays behind while the mouse drags the ghost, or else
    /// the packing would slide away under the pointer.
    pub in_sight: Rect,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GhostKind {
    /// The packer could put it here.
    Legal,
    /// It overlaps a piece, or is outside the container.
    Foul,
    /// The adversary is dragging out its size.
    Sketch,
}

/// The user's choices of what to look at.
pub struct View {
    pub goal: Goal,
    pub focus: Pane,
    /// A piece's index, in every run.
    pub selection: Option<usize>,
    /// The sheet that the user has paged to. With none, pages follow the selected or newest piece.
    pub sheet: Option<usize>,
    /// Of the panes that the user has zoomed or panned.
    pub cameras: HashMap<Pane, Camera>,
    pub stretch: Stretch,
    /// Whether panes on the same pieces share a scale. Until the user says, large ones do.
    pub one_scale: Option<bool>,
    pub ghost: Option<Ghost>,
    /// Whether a pane with no pieces shows a blank region, to drag out a piece in.
    pub has_sketch_pad: bool,
    pub overlay: bool,
    pub offline: bool,
    pub theme: Theme,
    /// What the terminal offers for real pixels.
    pub graphics: Option<Graphics>,
    pub wants_pixels: bool,
    /// The meanings of overlay shapes in the order first seen, so that each keeps its colour.
    meanings: Vec<&'static str>,
}

impl View {
    pub fn new(goal: Goal, theme: Theme) -> Self {
        Self {
            goal,
            focus: Pane::default(),
            selection: None,
            sheet: None,
            cameras: HashMap::new(),
            stretch: Stretch::WhenThin,
            one_scale: None,
            ghost: None,
            has_sketch_pad: false,
            overlay: false,
            offline: false,
            theme,
            graphics: None,
            wants_pixels: true,
            meanings: Vec::new(),
        }
    }

    /// Forgets what belonged to the last recording.
    pub fn start_afresh(&mut self, runs: usize) {
        self.focus.run = self.focus.run.min(runs - 1);
        self.meanings.clear();
        self.cameras.clear();
        self.select(None);
    }

    pub fn select(&mut self, piece: Option<usize>) {
        self.selection = piece;
        self.sheet = None;
    }

    pub fn camera(&self, pane: Pane) -> Option<Camera> {
        self.cameras.get(&pane).copied()
    }

    /// The graphics, if packings are to be drawn with them.
    pub fn pixels(&self) -> Option<Graphics> {
        self.graphics.filter(|_| self.wants_pixels)
    }

    /// A cell's height over its width.
    pub fn aspect(&self) -> f64 {
        self.pixels()
            .map_or(TEXT_ASPECT, |graphics| graphics.aspect())
    }

    pub fn learn_meaning(&mut self, shape: &Shape) {
        if shape.kind != ShapeKind::Limit && !self.meanings.contains(&shape.meaning) {
            self.meanings.push(shape.meaning);
        }
    }

    pub fn ink_of(&self, shape: &Shape) -> Ink {
        let known = self.meanings.iter().position(|&each| each == shape.meaning);
        known.map_or(Ink::Alarm, Ink::Meaning)
    }
}

/// One line that stays until the next key.
pub struct Notice {
    pub text: String,
    pub is_alarm: bool,
}

impl Notice {
    pub fn plain(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            is_alarm: false,
        }
    }

    /// What the reader of a file has to say, which the screen would otherwise cover up.
    pub fn of_reader(source: &SourceSpec) -> Option<Self> {
        match source {
            SourceSpec::File(_, pieces) if !pieces.notices().is_empty() => {
                Some(Self::plain(pieces.notices().join("; ")))
            }
            _ => None,
        }
    }

    pub fn alarm(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            is_alarm: true,
        }
    }
}

/// How a pane's packing was drawn.
#[derive(Clone, Copy)]
pub struct Framing {
    pub pane: Pane,
    pub viewport: Viewport,
    pub page: Option<Page>,
}

/// Where the latest frame put things, for the mouse and for keys that move a camera.
#[derive(Default)]
pub struct Targets {
    pub framings: Vec<Framing>,
    /// Whether the panes shared one scale.
    pub has_one_scale: bool,
    /// The row of each menu item that is in sight, with its index.
    pub items: Vec<(Cells, usize)>,
    pub timeline: Cells,
    /// How far the open text can be scrolled.
    pub hidden_lines: u16,
}

#[derive(Clone, Copy)]
pub enum Drag {
    Timeline,
    Packing {
        from: Position,
    },
    /// The pointer holds the ghost this far from its lower left corner.
    Ghost {
        grip: [f64; 2],
    },
    Sketch {
        from: Position,
    },
}
