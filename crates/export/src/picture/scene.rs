//! Packings side by side at one scale, whatever the file format.

use super::frame::Frame;
use super::legend::Legend;
use super::panel::Panel;
use super::surface::{Drawing, INK, QUIET_INK, Surface, Type};
use crate::text::{brief, pieces};
use boxwise_core::{Rect, Shape};
use boxwise_record::{RunHistory, Score};

/// The longest side of a packing that is alone in its picture, and of one among several.
const LONG_SIDES: [f64; 2] = [1200.0, 560.0];
/// A page has little room and type must stay readable, so for print the packings shrink by this.
const PRINT_SHARE: f64 = 0.5;
/// A long strip is drawn this wide if that keeps it within the greatest length.
const STRIP_WIDTH: f64 = 600.0;
const LONGEST_STRIP: f64 = 12_000.0;
/// If every packing would be thinner than this, all are stretched, and the picture says so.
const THINNEST: f64 = 24.0;
const STRETCHED_SHARE: f64 = 1.0 / 3.0;
const MARGIN: f64 = 32.0;
const GAP: f64 = 36.0;
const TITLE: Type = Type::new(18.0, INK);
const FACTS: Type = Type::new(14.0, INK);
const LINE_HEIGHT: f64 = 24.0;
const SPARE_CHARACTERS: usize = 8;

/// A picture of one packing or of several.
///
/// Each panel has a caption over its frames, of which there is one unless it has sheets. All frames
/// share one scale, so that sizes can be compared by eye.
pub struct Scene<'a> {
    groups: Vec<Group<'a>>,
    scale: [f64; 2],
    has_title: bool,

    size: [f64; 2],
}

/// A panel, laid out.
struct Group<'a> {
    panel: Panel<'a>,
    /// Each with its upper left corner within the group.
    frames: Vec<(Frame, [f64; 2])>,
    legend: Legend,
    /// Its place in the picture, caption included.
    area: Rect,
}

/// How far a scene has got, for an animation.
pub(super) struct Moment<'a> {
    pub count: usize,
    /// One for each panel.
    pub overlays: Vec<&'a [Shape]>,
}

/// Sets blocks of these sizes in rows, and returns their corners and the size of the whole.
fn flow(sizes: &[[f64; 2]], columns: usize) -> (Vec<[f64; 2]>, [f64; 2]) {
    let (mut corners, mut whole) = (Vec::new(), [0.0_f64, -GAP]);
    for row in sizes.chunks(columns) {
        let (mut x, top) = (0.0, whole[1] + GAP);
        for &[width, height] in row {
            corners.push([x, top]);
            whole = [whole[0].max(x + width), whole[1].max(top + height)];
            x += width + GAP;
        }
    }
    (corners, whole)
}

/// The number of columns that brings `count` blocks of this size nearest to a shape.
fn columns_for(count: usize, [width, height]: [f64; 2], aspect: f64) -> usize {
    ((count as f64 * aspect * height / width).sqrt().round() as usize).clamp(1, count.max(1))
}

/// The best packing of a few pieces may have another shape than that of all, so its frame is as
/// large as any.
fn make_room_for_steps(panels: &[Panel], frames: &mut [Vec<Frame>]) {
    let [width, height] = largest_world(frames);
    for (panel, frames) in panels.iter().zip(frames) {
        for frame in frames
            .iter_mut()
            .filter(|_| panel.is_offline && panel.end.is_some())
        {
            frame.world.width = width;
            frame.world.height = height;
        }
    }
}

fn largest_world(frames: &[Vec<Frame>]) -> [f64; 2] {
    frames
        .iter()
        .flatten()
        .fold([0.0; 2], |[width, height], frame| {
            [width.max(frame.world.width), height.max(frame.world.height)]
        })
}

fn common_scale(panels: &[Panel], frames: &[Vec<Frame>], share: f64) -> [f64; 2] {
    let [width, height] = largest_world(frames);
    let long_side = share * LONG_SIDES[usize::from(panels.len() > 1)];
    let mut fit = long_side / width.max(height);
    if let [only] = panels
        && only
            .score
            .goal
            .container()
            .is_some_and(|container| !container.has_sheets())
    {
        fit = fit.max(share * (STRIP_WIDTH / width).min(LONGEST_STRIP / height));
    }
    [width, height].map(|side| {
        if side * fit < THINNEST {
            STRETCHED_SHARE * long_side / side
        } else {
            fit
        }
    })
}

impl<'a> Scene<'a> {
    /// The prefix of a run that a score measures, with an overlay that may be empty.
    pub fn new(history: &'a RunHistory, score: &Score, overlay: &[Shape]) -> Self {
        Self::of(
            vec![Panel {
                overlay: overlay.to_vec(),
                ..Panel::online(history, score)
            }],
            true,
        )
    }

    pub fn of(panels: Vec<Panel<'a>>, has_title: bool) -> Self {
        Self::arranged(panels, has_title, false)
    }

    /// The same scene, laid out for the text width of a page.
    pub(super) fn for_print(self) -> Self {
        let panels = self.groups.into_iter().map(|group| group.panel).collect();
        Self::arranged(panels, self.has_title, true)
    }

    fn arranged(panels: Vec<Panel<'a>>, has_title: bool, is_for_print: bool) -> Self {
        let mut frames: Vec<_> = panels
            .iter()
            .map(|panel| Frame::all_of(panel.laid_out()))
            .collect();
        make_room_for_steps(&panels, &mut frames);
        let scale = common_scale(
            &panels,
            &frames,
            if is_for_print { PRINT_SHARE } else { 1.0 },
        );
        let several = panels.len() > 1;
        let mut scene = Self {
            groups: Vec::new(),
            scale,
            has_title,
            size: [0.0; 2],
        };
        scene.groups = panels
            .into_iter()
            .zip(frames)
            .map(|(panel, frames)| scene.lay_out(panel, frames, several))
            .collect();

        let sizes: Vec<_> = scene
            .groups
            .iter()
            .map(|group| [group.area.width, group.area.height])
            .collect();
        let largest = [0, 1].map(|axis| sizes.iter().map(|size| size[axis]).fold(1.0, f64::max));
        let columns = match sizes.len() {
            count if is_for_print => columns_for(count, largest, 0.8).max(2),
            ..=3 => 3,
            count => columns_for(count, largest, 1.6),
        };
        let (corners, [width, height]) = flow(&sizes, columns);
        for (group, [x, y]) in scene.groups.iter_mut().zip(corners) {
            (group.area.x, group.area.y) = (MARGIN + x, MARGIN + y);
        }
        let note = scene.stretch_note();
        let width = note
            .iter()
            .map(|text| FACTS.width_of(text))
            .fold(width, f64::max);
        let notes_height = if note.is_some() {
            1.5 * LINE_HEIGHT
        } else {
            0.0
        };
        scene.size = [width, height + notes_height].map(|side| (side + 2.0 * MARGIN).ceil());
        scene
    }

    fn lay_out(&self, panel: Panel<'a>, mut frames: Vec<Frame>, several: bool) -> Group<'a> {
        for frame in &mut frames {
            frame.make_keys(panel.laid_out(), self.scale);
        }
        let sizes: Vec<_> = frames.iter().map(|frame| frame.size(self.scale)).collect();
        // Sheets are set out in the shape of a printed page.
        let (corners, [width, height]) = flow(&sizes, columns_for(sizes.len(), sizes[0], 0.7));
        let mut caption = self.caption(panel.laid_out(), several);
        let mut legend = Legend::of(&panel.laid_out().overlay);
        if panel.end.is_some() {
            // Any step's figures must fit where the end's do.
            for (_, text) in &mut caption {
                text.push_str(&" ".repeat(SPARE_CHARACTERS));
            }
        }
        let full_width = caption
            .iter()
            .map(|(style, text)| style.width_of(text))
            .fold(width.max(legend.size()[0]), f64::max);
        let caption_height =
            caption.len() as f64 * LINE_HEIGHT + if caption.is_empty() { 0.0 } else { 12.0 };
        let moved = corners
            .into_iter()
            .map(|[x, y]| [x + (full_width - width) / 2.0, y + caption_height]);
        let area = Rect::new(
            0.0,
            0.0,
            full_width,
            caption_height + height + legend.size()[1],
        );
        if panel.end.is_some() {
            frames = Frame::all_of(&panel)
                .into_iter()
                .zip(frames)
                .map(|(step, end)| step.in_place_of(end))
                .collect();
            legend.add(&panel.overlay);
        }
        Group {
            panel,
            frames: frames.into_iter().zip(moved).collect(),
            legend,
            area,
        }
    }

    /// With no title, packings that stand side by side still need their names.
    fn caption(&self, panel: &Panel, several: bool) -> Vec<(Type, String)> {
        let (name, [what, how_well]) = (panel.name(), panel.facts());
        match (self.has_title, several) {
            (true, false) => vec![(TITLE, format!("{name}: {what}")), (FACTS, how_well)],
            (true, true) => vec![(TITLE, name), (FACTS, what), (FACTS, how_well)],
            (false, true) => vec![(TITLE, name)],
            (false, false) => Vec::new(),
        }
    }

    /// Even a picture with no title must own up to a stretch.
    fn stretch_note(&self) -> Option<String> {
        match self.scale[0] / self.scale[1] {
            1.0 => None,
            factor @ 1.0.. => Some(format!("width stretched {} times", brief(factor.round()))),
            factor => Some(format!(
                "height stretched {} times",
                brief(factor.recip().round())
            )),
        }
    }

    pub(super) fn panels(&self) -> impl Iterator<Item = &Panel<'a>> {
        self.groups.iter().map(|group| &group.panel)
    }

    pub(super) fn draw_at(&self, surface: &mut dyn Surface, moment: &Moment) {
        for (
            Group {
                panel,
                frames,
                legend,
                area,
            },
            overlay,
        ) in self.groups.iter().zip(&moment.overlays)
        {
            let mut caption = self.caption(panel, self.groups.len() > 1);
            // The figures are those of the whole packing, so they wait for it.
            if moment.count < panel.score.count() && self.has_title {
                let progress = format!("{} of {}", moment.count, pieces(panel.score.count()));
                caption = vec![(TITLE, panel.name()), (FACTS, progress)];
            }
            for (line, (style, text)) in caption.iter().enumerate() {
                surface.text(
                    [
                        area.x + area.width / 2.0,
                        area.y + (line as f64 + 0.3) * LINE_HEIGHT,
                    ],
                    *style,
                    text,
                );
            }
            for (frame, [x, y]) in frames {
                let corner = [area.x + x, area.y + y];
                surface.enter(frame.plane(corner, self.scale));
                frame.draw(surface, panel, moment.count, corner, self.scale);
                surface.call("overlay");
                frame.draw_overlay(surface, overlay, legend, corner, self.scale);
                surface.leave();
            }
            let [width, height] = legend.size();
            legend.draw(
                surface,
                [area.x + (area.width - width) / 2.0, area.top() - height],
            );
        }
        if let Some(note) = self.stretch_note() {
            let at = [
                self.size[0] / 2.0,
                self.size[1] - MARGIN - LINE_HEIGHT / 2.0,
            ];
            surface.text(
                at,
                Type {
                    colour: QUIET_INK,
                    ..FACTS
                },
                &note,
            );
        }
    }
}

impl Drawing for Scene<'_> {
    fn size(&self) -> [f64; 2] {
        self.size
    }

    fn draw(&self, surface: &mut dyn Surface) {
        let overlays = self.panels().map(|panel| &panel.overlay[..]).collect();
        self.draw_at(
            surface,
            &Moment {
                count: usize::MAX,
                overlays,
            },
        );
    }
}
