//! What one pane shows, in the plane that its camera looks at. Both ways of painting and the mouse
//! read it, so they agree on where every piece is.

use super::page::Page;
use super::session::{Session, Standing};
use super::view::{Ghost, GhostKind, Pane, View};
use super::wording::{first_fitting, percent, size};
use boxwise_core::polygon::Point;
use boxwise_core::{BoundingBox, Container, Placement, Rect, Shape, ShapeKind, Tally};
use boxwise_record::RunHistory;

/// The side of the blank region in which an adversary drags out the first piece.
const SKETCH_PAD: f64 = 10.0;
const FURTHEST_FOUL: f64 = 1e100;

/// A run's first pieces, where the run or the best offline packing puts them.
pub struct Packing<'a> {
    pub history: &'a RunHistory,
    /// The pieces go to these, one slice after the other.
    placements: [&'a [Placement]; 2],
    tally: Tally,
    overlay: &'a [Shape],
    /// What the plugin's reason for the selected piece speaks of, on that piece's sheet.
    region: Option<Rect>,
    pub selection: Option<usize>,
    /// The piece that a person is moving, or that the run failed on.
    pub ghost: Option<Ghost>,
    has_sketch_pad: bool,
    /// With sheets, those that are shown.
    pub page: Option<Page>,
}

/// A bounding box, the used part of a strip, or a sheet.
pub struct Enclosure {
    pub rect: Rect,
    pub caption: String,
}

impl<'a> Packing<'a> {
    pub fn new(session: &'a Session, standings: &'a [Standing], view: &View, pane: Pane) -> Self {
        let (run, standing) = (&session.runs[pane.run], &standings[pane.run]);
        let count = standing.score.count();
        let selection = view.selection.filter(|&index| index < count);
        let is_at_fault = session.step() >= run.history.len();
        let foul = run.history.refused().filter(|_| is_at_fault);
        let foul = foul.map(|(piece, place)| Ghost {
            run: pane.run,
            rect: place.rect(piece),
            sheet: place.sheet,
            kind: GhostKind::Foul,
            in_sight: place.rect(piece),
        });
        // A program may answer with any number, and with any sheet.
        let is_drawable = |ghost: &Ghost| {
            let is_near = ghost.rect.x.abs() + ghost.rect.y.abs() < FURTHEST_FOUL;
            is_near && ghost.sheet as usize <= standing.score.tally.sheets()
        };
        let foul = foul.filter(is_drawable);
        let online = Self {
            ghost: view.ghost.filter(|ghost| ghost.run == pane.run).or(foul),
            has_sketch_pad: view.has_sketch_pad,
            history: &run.history,
            placements: [&run.history.placements()[..count], &[]],
            tally: standing.score.tally,
            overlay: if view.overlay {
                run.overlay.shapes(count)
            } else {
                &[]
            },
            region: selection.and_then(|index| run.explanation(index)?.region),
            selection,
            page: None,
        };
        if !pane.is_offline {
            return online;
        }
        Self {
            placements: [standing.offline.base, &standing.offline.extra],
            tally: standing.offline.tally,
            overlay: &[],
            region: None,
            ghost: None,
            ..online
        }
    }

    pub fn on(self, page: Option<Page>) -> Self {
        Self { page, ..self }
    }

    pub fn count(&self) -> usize {
        self.tally.demand().count()
    }

    pub fn newest(&self) -> Option<usize> {
        self.count().checked_sub(1)
    }

    pub fn sheets(&self) -> usize {
        let of_ghost = self.ghost.map_or(0, |ghost| ghost.sheet as usize + 1);
        self.tally.sheets().max(of_ghost)
    }

    pub fn placements(&self) -> impl Iterator<Item = Placement> {
        self.placements.iter().copied().flatten().copied()
    }

    pub fn placement(&self, index: usize) -> Placement {
        let [base, extra] = self.placements;
        base.get(index)
            .copied()
            .unwrap_or_else(|| extra[index - base.len()])
    }

    /// The sheet of the ghost, else of the selected piece, else of the newest.
    pub fn sheet_of_interest(&self) -> usize {
        if let Some(ghost) = self.ghost {
            return ghost.sheet as usize;
        }
        let index = self.selection.or(self.newest());
        index.map_or(0, |index| self.placement(index).sheet as usize)
    }

    /// A region of a sheet, if that sheet is shown.
    #[inline]
    fn on_page(&self, rect: Rect, sheet: u32) -> Option<Rect> {
        let Some(page) = &self.page else {
            return Some(rect);
        };
        let place = page.place_of(sheet as usize)?;
        Some(Rect {
            x: place.x + rect.x,
            y: place.y + rect.y,
            ..rect
        })
    }

    /// Where a piece is, if it is shown.
    pub fn rect(&self, index: usize) -> Option<Rect> {
        let placement = self.placement(index);
        self.on_page(
            placement.rect(self.history.pieces()[index]),
            placement.sheet,
        )
    }

    /// Visits the pieces that are shown, in order of arrival.
    #[inline]
    pub fn for_each_piece(&self, mut visit: impl FnMut(usize, Rect)) {
        let mut index = 0;
        for placements in self.placements {
            for (placement, &piece) in placements.iter().zip(&self.history.pieces()[index..]) {
                if let Some(rect) = self.on_page(placement.rect(piece), placement.sheet) {
                    visit(index, rect);
                }
                index += 1;
            }
        }
    }

    /// The corners of a polygon, when its box is drawn as `drawn`.
    pub fn corners(&self, index: usize, drawn: Rect) -> Option<Vec<Point>> {
        let (outline, piece) = (self.history.outline(index)?, self.history.pieces()[index]);
        let at_origin = Placement::at(0.0, 0.0).turned_if(self.placement(index).rotated);
        let own = at_origin.rect(piece);
        let draw = |[x, y]: Point| {
            [
                drawn.x + x / own.width * drawn.width,
                drawn.y + y / own.height * drawn.height,
            ]
        };
        Some(
            outline
                .placed(piece, at_origin)
                .points
                .into_iter()
                .map(draw)
                .collect(),
        )
    }

    /// The part of the overlay that is shown.
    pub fn overlay(&self) -> impl Iterator<Item = (&Shape, Rect)> {
        let placed = |shape: &'a Shape| Some((shape, self.on_page(shape.rect, shape.sheet)?));
        self.overlay.iter().filter_map(placed)
    }

    pub fn region(&self) -> Option<Rect> {
        self.on_page(self.region?, self.placement(self.selection?).sheet)
    }

    /// Where the ghost is, if it is shown, and whether it breaks a rule.
    pub fn ghost_rect(&self) -> Option<(Rect, bool)> {
        let ghost = self.ghost?;
        let rect = match ghost.kind {
            GhostKind::Sketch => ghost.rect,
            _ => self.on_page(ghost.rect, ghost.sheet)?,
        };
        Some((rect, ghost.kind == GhostKind::Foul))
    }

    fn container(&self) -> Option<Container> {
        self.history.spacing().container()
    }

    /// The bounding box, or as much of a strip as is used, if one more piece were there.
    fn used_with(&self, piece: Option<Rect>) -> Option<Rect> {
        let bounds = self.tally.bounds().rect().into_iter().chain(piece);
        let bounds = bounds.collect::<BoundingBox>().rect()?;
        let of_strip = |strip: Container| Rect::new(0.0, 0.0, strip.width(), bounds.top());
        Some(self.container().map_or(bounds, of_strip))
    }

    /// All that a fitted camera must show, where there are no sheets.
    pub fn world(&self) -> Option<Rect> {
        let is_structure =
            |shape: &&Shape| matches!(shape.kind, ShapeKind::Region | ShapeKind::Limit);
        let structure = self
            .overlay
            .iter()
            .filter(is_structure)
            .map(|shape| shape.rect);
        let is_finite = |rect: &Rect| (rect.x + rect.y + rect.width + rect.height).is_finite();
        // Before the first piece there is only a ghost to look at, or room to draw one.
        let pad = self
            .has_sketch_pad
            .then(|| Rect::new(0.0, 0.0, SKETCH_PAD, SKETCH_PAD));
        let blank = || self.used_with(pad.or(self.ghost.map(|ghost| ghost.in_sight)));
        let all = structure
            .filter(is_finite)
            .chain([self.used_with(None).or_else(blank)?]);
        all.collect::<BoundingBox>().rect()
    }

    pub fn enclosures(&self) -> Vec<Enclosure> {
        let Some(page) = self.page else {
            let kind = if self.container().is_some() {
                "strip "
            } else {
                ""
            };
            let enclose = |rect: Rect| Enclosure {
                rect,
                caption: format!(" {kind}{} ", size(rect.width, rect.height)),
            };
            let legal = self.ghost.filter(|ghost| ghost.kind == GhostKind::Legal);
            let used = self.used_with(legal.map(|ghost| ghost.rect));
            return used.into_iter().map(enclose).collect();
        };
        let numbers = page.sheets().start..page.sheets().end.min(self.sheets());
        let mut areas = vec![0.0; numbers.len()];
        self.for_each_piece(|index, rect| {
            let shape = self
                .history
                .outline(index)
                .map(|outline| outline.polygon().area());
            areas[self.placement(index).sheet as usize - numbers.start] +=
                shape.unwrap_or(rect.width * rect.height);
        });
        let enclose = |(sheet, area): (usize, f64)| {
            let rect = page.place_of(sheet)?;
            let used = percent(area / (rect.width * rect.height));
            let captions = [
                format!(" sheet #{sheet} · density {used} "),
                format!(" #{sheet} density {used} "),
                format!(" #{sheet} {used} "),
                format!("#{sheet} {used}"),
            ];
            let caption = first_fitting(captions, page.caption_room());
            Some(Enclosure {
                rect,
                caption: caption.unwrap_or(format!("#{sheet}")),
            })
        };
        numbers.zip(areas).filter_map(enclose).collect()
    }
}
