//! Finds places for new cells: in the gaps, then by growing a page, then on new pages.

mod search;

use super::{Arrangement, fresh};
use crate::geometry::Edges;
use crate::index::Place;
use crate::{Rect, Settings, Size};
use boxwise_atlas::{Allocation, Atlas};
use std::cmp::Reverse;

/// A page of the old atlas, with the cells that stay on it.
#[derive(Clone)]
pub(super) struct Page {
    size: Size,
    /// Cells that are not yet in `free_space`. Most runs place nothing, and never need the free space.
    waiting: Vec<Rect>,
    free_space: Option<Atlas>,
    /// The new cells that have taken its gaps, each with its number.
    newcomers: Vec<(usize, Allocation)>,
}

impl Page {
    pub(super) fn new(size: Size, mut cells: Vec<Rect>) -> Self {
        // Row by row, the free space stays simple while it is built.
        cells.sort_by_key(|cell| (cell.y, cell.x));
        cells.dedup();
        Self {
            size,
            waiting: cells,
            free_space: None,
            newcomers: Vec::new(),
        }
    }

    pub(super) fn size(&self) -> Size {
        self.size
    }

    fn is_empty(&self) -> bool {
        self.waiting.is_empty() && self.free_space.as_ref().is_none_or(Atlas::is_empty)
    }

    fn free_space(&mut self, settings: Settings) -> &mut Atlas {
        let Size { width, height } = self.size;
        let new = || Atlas::with_padding(width, height, settings.padding);
        let free_space = self.free_space.get_or_insert_with(new);
        for cell in self.waiting.drain(..) {
            free_space
                .reserve(cell)
                .expect("the index has been checked");
        }
        free_space
    }

    /// The free space that the page would have at its greatest size.
    pub(super) fn greatest_free_space(&self, settings: Settings) -> Atlas {
        let mut page = self.clone();
        let free_space = page.free_space(settings);
        let side = settings.side();
        free_space.grow(side, side).expect("no page is larger");
        free_space.clone()
    }

    /// Whether the page can grow by a strip that is thick enough for each of the cells.
    fn can_grow_for(&self, cells: &[Size], settings: Settings) -> bool {
        let most = cells
            .iter()
            .fold(Size::default(), |most, &it| most.union(it));
        let shorter = (self.size.width + most.width).min(self.size.height + most.height);
        shorter + settings.padding <= settings.side()
    }

    /// Takes the newcomers out of the gaps that growth will enlarge, and returns their numbers.
    /// Left there, they would wall off slits that larger cells could have covered.
    fn clear_edges(&mut self) -> Vec<usize> {
        let Some(free_space) = &mut self.free_space else {
            return Vec::new();
        };
        for (_, allocation) in &self.newcomers {
            free_space
                .remove(allocation.id)
                .expect("it was placed there");
        }
        let is_open = |gap: &Rect| {
            let reach = gap.reach();
            reach.width == self.size.width || reach.height == self.size.height
        };
        let open: Vec<Rect> = free_space.free_rects().filter(is_open).collect();
        let mut cleared = Vec::new();
        for (number, Allocation { rect, .. }) in self.newcomers.drain(..) {
            if open.iter().any(|gap| gap.contains(rect)) {
                cleared.push(number);
            } else {
                free_space.reserve(rect).expect("it was placed there");
            }
        }
        cleared
    }

    /// Takes the cell's space, if that is on the page and the padding away from all others.
    pub(super) fn take_if_free(&mut self, cell: Rect, settings: Settings) -> bool {
        let free_space = self.free_space(settings);
        free_space.is_free(cell) && free_space.reserve(cell).is_ok()
    }
}

/// Arranges new cells, each of which fits on an empty page, around those that the pages hold.
pub(super) fn place(mut pages: Vec<Page>, cells: &[Size], settings: Settings) -> Arrangement {
    while pages.last().is_some_and(Page::is_empty) {
        pages.pop();
    }
    // An empty page before others stays, so that they keep their names. It needs no size.
    for page in pages.iter_mut().filter(|page| page.is_empty()) {
        *page = Page::new(Size::new(1, 1), Vec::new());
    }
    let mut corners = vec![None; cells.len()];
    let mut waiting: Vec<usize> = (0..cells.len()).collect();
    waiting.sort_by_key(|&number| Reverse((cells[number].area(), cells[number])));
    waiting.retain(|&number| {
        corners[number] = fill_gap(&mut pages, number, cells[number], settings);
        corners[number].is_none()
    });
    let sizes_of = |numbers: &[usize]| numbers.iter().map(|&n| cells[n]).collect::<Vec<_>>();
    for (at, page) in pages.iter_mut().enumerate() {
        if waiting.is_empty() {
            break;
        }
        if page.can_grow_for(&sizes_of(&waiting), settings) {
            waiting.extend(page.clear_edges());
        }
        let growth = search::grow(page.free_space(settings), &sizes_of(&waiting), settings);
        page.size = growth.size;
        for (&number, corner) in waiting.iter().zip(growth.corners) {
            corners[number] = corner.map(|corner| Place { page: at, ..corner });
        }
        waiting.retain(|&number| corners[number].is_none());
    }
    let opened = fresh::pack(&sizes_of(&waiting), settings);
    for (number, corner) in waiting.into_iter().zip(opened.corners) {
        let page = pages.len() + corner.page;
        corners[number] = Some(Place { page, ..corner });
    }
    let sizes = pages.iter().map(|page| page.size);
    Arrangement {
        pages: sizes.chain(opened.pages).collect(),
        corners: corners.into_iter().flatten().collect(),
    }
}

/// Puts the cell in the gap that it fits most tightly, on any page.
fn fill_gap(pages: &mut [Page], number: usize, cell: Size, settings: Settings) -> Option<Place> {
    let mut fits = Vec::new();
    for (at, page) in pages.iter_mut().enumerate() {
        for &rotated in settings.turns() {
            let Size { width, height } = cell.turned_if(rotated);
            let fit = page.free_space(settings).find(width, height);
            fits.extend(fit.map(|fit| (fit.slack(), at, rotated, fit.rect)));
        }
    }
    let (_, page, rotated, rect) = fits.into_iter().min()?;
    let allocation = pages[page].free_space(settings).reserve(rect).ok()?;
    pages[page].newcomers.push((number, allocation));
    Some(Place::of(rect, page, rotated))
}
