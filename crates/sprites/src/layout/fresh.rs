//! Packs cells offline on as few pixels as it can. Effort is counted in work and never ended by a
//! clock, so the result is the same on every machine.

use super::Arrangement;
use crate::geometry::Edges;
use crate::index::Place;
use crate::{Settings, Size};
use boxwise_core::{Container, Objective, Piece, Placement, Rotation};
use boxwise_engine::Spacing;
use boxwise_opt::{Effort, Problem, solve};
use rayon::prelude::*;
use std::time::Duration;

/// The widths tried for a page: with more cells the choice matters less, and each try costs more.
const CELLS_OVER_ALL_WIDTHS: usize = 6000;
const LEAST_WIDTHS: usize = 3;
const MOST_WIDTHS: usize = 16;
/// With more cells than this, strips save under a percent of game art's pixels, at twice the time.
const FEW_CELLS: usize = 100;
/// The work of a longer search: so much for each cell, within these bounds. Four times as much
/// gains under half a percent on game art.
const WORK_FOR_A_CELL: Duration = Duration::from_micros(150);
const LEAST_WORK: Duration = Duration::from_millis(1);
const MOST_WORK: Duration = Duration::from_millis(60);

/// Arranges cells, each of which fits on a page.
pub(super) fn pack(cells: &[Size], settings: Settings) -> Arrangement {
    if cells.is_empty() {
        return Arrangement::default();
    }
    if let Some(single) = on_one_page(cells, settings) {
        return single;
    }
    let side = f64::from(settings.side());
    let sheet = Container::sheet(side, side).expect("a page's side is a container's");
    let mut all = arrange(cells, settings, Some(sheet), Effort::QUICK);
    // That search only counted pages. Each can now shrink around its own cells.
    let mut members = vec![Vec::new(); all.pages.len()];
    for (number, corner) in all.corners.iter().enumerate() {
        members[corner.page].push(number);
    }
    let shrunk = members.par_iter().map(|members| {
        let cells: Vec<Size> = members.iter().map(|&number| cells[number]).collect();
        on_one_page(&cells, settings)
    });
    for (page, shrunk) in shrunk.collect::<Vec<_>>().into_iter().enumerate() {
        if let Some(shrunk) = shrunk.filter(|s| s.pages[0].area() < all.pages[page].area()) {
            all.pages[page] = shrunk.pages[0];
            for (&number, corner) in members[page].iter().zip(shrunk.corners) {
                all.corners[number] = Place { page, ..corner };
            }
        }
    }
    all
}

/// The smallest single page that is found, if any is within the greatest side.
///
/// The search for the least perimeter gives a dense, nearly square page, which also grows well.
/// But it knows nothing of a greatest side or of powers of two, and a few cells may
/// suit an oblong page much better. In those cases strips are tried as well.
pub(super) fn on_one_page(cells: &[Size], settings: Settings) -> Option<Arrangement> {
    let in_strip = |width, effort| in_strip(cells, settings, width, effort);
    // A page that is too large comes last, but a longer search may yet make it fit.
    let rank = |arrangement: &Arrangement| {
        let page = arrangement.pages[0];
        let excess = page.longer_side().saturating_sub(settings.side());
        (excess, page.area(), page.longer_side())
    };
    let widths = widths(cells, settings);
    if widths.is_empty() {
        return None;
    }
    let work = WORK_FOR_A_CELL.saturating_mul(cells.len() as u32);
    let work = work.clamp(LEAST_WORK, MOST_WORK);
    let open = arrange(cells, settings, None, Effort::work(work));
    if settings.square {
        let best = least_square(cells, settings, open, work);
        return (best.pages[0].width <= settings.side()).then_some(best);
    }
    let fits = open.pages[0].longer_side() <= settings.side();
    if fits && !settings.pot && cells.len() > FEW_CELLS {
        return Some(open);
    }
    let glances = widths
        .into_par_iter()
        .map(|width| (width, in_strip(width, Effort::GLANCE)));
    let (width, glance) = glances.min_by_key(|(width, glance)| (rank(glance), *width))?;
    let strip = in_strip(width, Effort::work(work / 2));
    let best = [open, strip, glance].into_iter().min_by_key(rank)?;
    (best.pages[0].longer_side() <= settings.side()).then_some(best)
}

/// Bisects for the narrowest strip in which the cells take no more length than width.
fn least_square(
    cells: &[Size],
    settings: Settings,
    open: Arrangement,
    work: Duration,
) -> Arrangement {
    let longest = cells.iter().map(|cell| cell.longer_side()).max();
    let area: u64 = cells.iter().map(|cell| cell.area()).sum();
    let mut least = longest.unwrap_or(1).max(area.isqrt() as u32);
    let mut best = open;
    loop {
        let to_beat = best.pages[0].width.min(settings.side() + 1);
        if least >= to_beat {
            return best;
        }
        let width = least.midpoint(to_beat - 1);
        let strip = in_strip(cells, settings, width, Effort::work(work / 4));
        if strip.pages[0].width > width {
            least = width + 1;
        }
        if strip.pages[0].width < best.pages[0].width {
            best = strip;
        }
    }
}

fn in_strip(cells: &[Size], settings: Settings, width: u32, effort: Effort) -> Arrangement {
    let strip = Container::strip(width.into()).expect("a page's side is a container's");
    arrange(cells, settings, Some(strip), effort)
}

/// Widths at which the cells might fit on one page, with one side at most about twice the other.
fn widths(cells: &[Size], settings: Settings) -> Vec<u32> {
    let side = u64::from(settings.side());
    let padding = settings.padding;
    let padded = |cell: &Size| Size::new(cell.width + padding, cell.height + padding).area();
    let area: u64 = cells.iter().map(padded).sum();
    let narrowest = |cell: &Size| match settings.rotate {
        true => cell.width.min(cell.height),
        false => cell.width,
    };
    let widest = cells.iter().map(narrowest).max().unwrap_or(1);
    let needed = area.div_ceil(side + u64::from(padding));
    let least = needed.saturating_sub(padding.into()).max(widest.into());
    if least > side {
        return Vec::new();
    }
    let low = (area.isqrt() * 2 / 3).clamp(least, side);
    let high = (area.isqrt() * 3 / 2).clamp(low, side);
    let count = CELLS_OVER_ALL_WIDTHS / cells.len().max(1);
    let count = count.clamp(LEAST_WIDTHS, MOST_WIDTHS) as u64;
    let spread = (0..count).map(|step| (low + (high - low) * step / (count - 1)) as u32);
    let mut widths: Vec<u32> = spread
        .map(|width| settings.page_for(Size::new(width, 1)).width)
        .collect();
    widths.dedup();
    widths
}

/// Runs the offline packer, and cuts each page down to its cells.
fn arrange(
    cells: &[Size],
    settings: Settings,
    within: Option<Container>,
    effort: Effort,
) -> Arrangement {
    // A container keeps the padding itself. In the open plane, each piece has to carry it.
    let carried = within.map_or(settings.padding, |_| 0);
    let side = |length: u32| f64::from(length + carried);
    let piece = |cell: &Size| Piece::clamped(side(cell.width), side(cell.height));
    let pieces: Vec<Piece> = cells.iter().map(piece).collect();
    let spacing = Spacing::new(settings.padding.into(), true).expect("the padding is in range");
    let rotation = Rotation::allowed_if(settings.rotate);
    let problem = Problem::new(&pieces, Objective::Perimeter, rotation)
        .within(spacing.within(within))
        .expect("every cell fits the container");
    let bounds = solve(&problem, effort);
    let placements = bounds.packing().placements().iter();
    let least = |axis: fn(&Placement) -> f64| placements.clone().map(axis).fold(0.0, f64::min);
    let (left, top) = (
        least(|place| place.x).floor(),
        least(|place| place.y).floor(),
    );
    let corner = |(placement, cell): (&Placement, &Size)| Place {
        page: placement.sheet as usize,
        x: (placement.x - left) as u32,
        y: (placement.y - top) as u32,
        rotated: placement.rotated && cell.width != cell.height,
    };
    let corners: Vec<Place> = placements.zip(cells).map(corner).collect();
    let count = corners.iter().map(|corner| corner.page + 1).max();
    let mut pages = vec![Size::default(); count.unwrap_or(0)];
    for (corner, cell) in corners.iter().zip(cells) {
        let reach = corner.rect(cell.at(0, 0)).reach();
        pages[corner.page] = pages[corner.page].union(reach);
    }
    let pages = pages
        .into_iter()
        .map(|used| settings.page_for(used))
        .collect();
    Arrangement { pages, corners }
}
