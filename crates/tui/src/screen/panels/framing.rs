//! Aims each pane's camera. Panes on the same pieces share a scale, so that the smaller packing
//! looks smaller.

use super::scene::Scene;
use crate::screen::camera::{Scale, Stretch, Viewport, room_in, scale_to_fit};
use crate::screen::page::Page;
use crate::screen::view::{Framing, GhostKind, Pane};
use boxwise_core::{BoundingBox, Rect};
use ratatui::layout::{Rect as Cells, Size};

/// In dots. In a smaller pane a shared scale would leave the best packing too small to read.
const LEAST_SHARED_SIDE: f64 = 32.0;
const MOST_PIECES_UNSTRETCHED: usize = 16;

/// Whether panes on the same pieces share a scale.
pub fn has_one_scale(scene: &Scene, rooms: &[(Pane, Cells)]) -> bool {
    let view = &scene.app.view;
    let is_large = |(_, cells): &(Pane, Cells)| {
        let room = room_in(cells.width, cells.height, view.aspect());
        room[0].min(room[1]) >= LEAST_SHARED_SIDE
    };
    // The best offline packing is there to show how much smaller a box could be.
    let is_worth_it = scene.app.shows_offline() || rooms.iter().all(is_large);
    view.one_scale.unwrap_or(is_worth_it)
}

/// A framing for each pane that has something to show, and cells to show it in.
pub fn aim_cameras(scene: &Scene, rooms: &[(Pane, Cells)]) -> Vec<Framing> {
    let session = &scene.app.session;
    let view = &scene.app.view;
    let with_world = |&(pane, cells): &(Pane, Cells)| {
        let world = scene.packing(pane).world().filter(|_| !cells.is_empty())?;
        Some((pane, cells, world))
    };
    let panes: Vec<_> = rooms.iter().filter_map(with_world).collect();
    let demand = |pane: Pane| scene.standings[pane.run].score.tally.demand();
    let ghost_in = |pane: Pane| {
        let ghost = scene.packing(pane).ghost;
        let ghost = ghost.filter(|ghost| ghost.kind != GhostKind::Sketch);
        ghost.map(|ghost| ghost.in_sight)
    };
    let is_sharing = has_one_scale(scene, rooms);
    let shares_scale = |one: Pane, other: Pane| {
        // An adversary may give each algorithm other pieces.
        let has_same_pieces =
            !session.has_adversary() || demand(one).area() == demand(other).area();
        let are_alike = has_same_pieces && ghost_in(one).or(ghost_in(other)).is_none();
        one == other || (is_sharing && are_alike)
    };
    // A player must see that a sliver is one, and a few slivers can be told apart as lines.
    let is_short_game = scene.app.game.is_some() && session.step() <= MOST_PIECES_UNSTRETCHED;
    let stretch = match view.stretch {
        Stretch::WhenThin if is_short_game => Stretch::Never,
        chosen => chosen,
    };
    let container = view.goal.container();
    let sheet = container.and_then(|sheet| Some([sheet.width(), sheet.height()?]));

    let aim = |&(pane, cells, world): &(Pane, Cells, Rect)| {
        let (mut least, mut size, mut sheets) = (cells.as_size(), [0.0_f64; 2], 0);
        for &(peer, cells, world) in panes.iter().filter(|peer| shares_scale(pane, peer.0)) {
            least = Size::new(least.width.min(cells.width), least.height.min(cells.height));
            size = [size[0].max(world.width), size[1].max(world.height)];
            sheets = sheets.max(scene.packing(peer).sheets());
        }
        let page = sheet.map(|sheet| {
            let packing = scene.packing(pane);
            let wanted = view.sheet.unwrap_or(packing.sheet_of_interest());
            Page::new(sheet, sheets.max(1), least, view.aspect(), stretch)
                .turned_to(wanted.min(packing.sheets().saturating_sub(1)))
        });
        let room = room_in(least.width, least.height, view.aspect());
        let (world, scale) = match (page, ghost_in(pane)) {
            (Some(page), _) => (page.extent(), page.scale),
            (None, Some(ghost)) => with_room_for(ghost, world, room, stretch),
            (None, None) if scene.app.is_adversary() => {
                (world, crisp(scale_to_fit(size, room, stretch)))
            }
            (None, None) => (world, scale_to_fit(size, room, stretch)),
        };
        let mut viewport = Viewport::centred(world, scale, cells, view.aspect());
        viewport.camera = view.camera(pane).unwrap_or(viewport.camera);
        Framing {
            pane,
            viewport,
            page,
        }
    };
    panes.iter().map(aim).collect()
}

/// A whole number of dots to the unit, where that costs little, draws equal sides equally long.
fn crisp(scale: Scale) -> Scale {
    scale.map(|dots| if dots >= 2.0 { dots.floor() } else { dots })
}

/// The region to show and its scale, for a packing with a ghost beside it. The scale leaves room
/// for the ghost on any side, so it holds for the whole turn. The packing stays in the middle, and
/// gives way only as far as the ghost needs.
fn with_room_for(ghost: Rect, packing: Rect, room: [f64; 2], stretch: Stretch) -> (Rect, Scale) {
    let both = BoundingBox::from_iter([ghost, packing]);
    let size = [
        both.width().max(packing.width + ghost.width),
        both.height().max(packing.height + ghost.height),
    ];
    let scale = crisp(scale_to_fit(size, room, stretch));
    let span = |axis: usize, [start, length]: [f64; 2], [ghost_start, ghost_length]: [f64; 2]| {
        let spare = room[axis] - length * scale[axis];
        let before = (start - ghost_start) * scale[axis];
        let after = (ghost_start + ghost_length - start - length) * scale[axis];
        let margin = (spare / 2.0)
            .min(spare - after)
            .floor()
            .max(before.ceil())
            .max(0.0);
        (start - margin / scale[axis], room[axis] / scale[axis])
    };
    let (x, width) = span(0, [packing.x, packing.width], [ghost.x, ghost.width]);
    let (y, height) = span(1, [packing.y, packing.height], [ghost.y, ghost.height]);
    (Rect::new(x, y, width, height), scale)
}
