//! Keeps the frames of an animation on one page, where PixiJS looks for them.
//!
//! This only runs if the plain layout has split a group. Each group goes to the first page that
//! could hold it at its greatest size, largest group first. Then each page's newcomers are packed
//! again, as tightly as ever.

use super::keep::pages_with;
use super::{Art, Frame, Layout, fresh, grow, most_common, within_cell};
use crate::geometry::Edges;
use crate::images::Hash;
use crate::index::Place;
use crate::{Settings, Size};
use boxwise_atlas::{Atlas, Id};
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

/// The `plain` layout, or one with fewer frames apart from their groups. The `staying` frames are
/// on pages of these sizes, and do not move.
pub(super) fn improve(
    plain: Layout,
    art: Art,
    sizes: &[Size],
    staying: Vec<Option<Frame>>,
) -> Layout {
    let is_movable = |group: &Vec<usize>| group.iter().any(|&sprite| staying[sprite].is_none());
    let strays = |layout: &Layout| -> usize {
        let strays_of = |group: &Vec<usize>| {
            let main = layout.main_page(group);
            group
                .iter()
                .filter(|&&it| Some(layout.frames[it].place.page) != main)
                .count()
        };
        art.groups
            .iter()
            .filter(|group| is_movable(group))
            .map(strays_of)
            .sum()
    };
    if strays(&plain) == 0 {
        return plain;
    }
    let grouped = by_groups(art, sizes, staying.clone());
    if strays(&grouped) < strays(&plain) {
        grouped
    } else {
        plain
    }
}

fn by_groups(art: Art, sizes: &[Size], mut frames: Vec<Option<Frame>>) -> Layout {
    let settings = art.settings;
    let old_pages = pages_with(sizes, &frames, settings);
    let mut plan = Plan {
        settings,
        pages: old_pages
            .into_iter()
            .map(|page| PlannedPage::new(page, settings))
            .collect(),
    };
    for frame in frames.iter().flatten() {
        plan.pages[frame.place.page]
            .places
            .insert(frame.look, frame.place);
    }
    let unplaced = |sprite: usize| {
        let sprite = &art.sprites[sprite];
        Frame::new(sprite, sprite.window(settings.trim), Place::default())
    };
    let cell_of = |sprite: usize| {
        let frame = unplaced(sprite);
        (frame.look, settings.cell_for(frame.window.size()))
    };
    let mut batches: Vec<Batch> = Vec::new();
    for group in art.groups {
        let sprites: Vec<usize> = group
            .iter()
            .copied()
            .filter(|&it| frames[it].is_none())
            .collect();
        let page = most_common(group.iter().filter_map(|&it| Some(frames[it]?.place.page)));
        batches.push(Batch::new(sprites, page, cell_of));
    }
    batches.retain(|batch| !batch.sprites.is_empty());
    batches.sort_by_key(|batch| (batch.page.is_none(), Reverse(batch.area())));
    let mut page_of = HashMap::new();
    for batch in &batches {
        if let Some(page) = plan.add(batch) {
            page_of.extend(batch.sprites.iter().map(|&sprite| (sprite, page)));
        }
    }
    // In a first build the other sprites are many, and pack best together with the groups.
    if sizes.is_empty() {
        let loose = (0..frames.len()).filter(|sprite| !page_of.contains_key(sprite));
        let mut loose: Vec<Batch> = loose
            .map(|it| Batch::new(vec![it], None, cell_of))
            .collect();
        loose.sort_by_key(|batch| Reverse(batch.area()));
        for batch in &loose {
            page_of.extend(plan.add(batch).map(|page| (batch.sprites[0], page)));
        }
    }

    let tighten = |(number, page): (usize, &mut PlannedPage)| page.tighten(number, settings);
    let sizes: Vec<Size> = plan.pages.iter_mut().enumerate().map(tighten).collect();
    for (sprite, page) in page_of {
        let frame = unplaced(sprite);
        let place = plan.pages[page].places[&frame.look];
        frames[sprite] = Some(Frame { place, ..frame });
    }
    let pages = pages_with(&sizes, &frames, settings);
    Layout::complete(art, &frames, |cells| grow::place(pages, cells, settings))
}

/// The sprites of a group that have no place yet.
struct Batch {
    sprites: Vec<usize>,
    /// Their distinct cells, the largest first.
    cells: Vec<(Hash, Size)>,
    /// The page that the rest of the group is on.
    page: Option<usize>,
}

impl Batch {
    fn new(
        sprites: Vec<usize>,
        page: Option<usize>,
        cell_of: impl Fn(usize) -> (Hash, Size),
    ) -> Self {
        let mut seen = HashSet::new();
        let cells = sprites.iter().map(|&sprite| cell_of(sprite));
        let mut cells: Vec<_> = cells.filter(|&(look, _)| seen.insert(look)).collect();
        cells.sort_by_key(|&(_, cell)| Reverse(cell.area()));
        Self {
            sprites,
            cells,
            page,
        }
    }

    fn area(&self) -> u64 {
        self.cells.iter().map(|(_, cell)| cell.area()).sum()
    }
}

struct Plan {
    settings: Settings,
    pages: Vec<PlannedPage>,
}

impl Plan {
    /// Gives the batch a page, if it fits on one.
    fn add(&mut self, batch: &Batch) -> Option<usize> {
        let settings = self.settings;
        if let Some(page) = batch.page {
            return self.pages[page].add(&batch.cells, settings).then_some(page);
        }
        let has_all = |page: &PlannedPage| {
            batch
                .cells
                .iter()
                .all(|(look, _)| page.places.contains_key(look))
        };
        let found = self.pages.iter().position(has_all);
        let found = found.or_else(|| {
            self.pages
                .iter_mut()
                .position(|it| it.add(&batch.cells, settings))
        });
        if found.is_some() {
            return found;
        }
        let mut page = PlannedPage::new(grow::Page::new(Size::new(1, 1), Vec::new()), settings);
        if !page.add(&batch.cells, settings) {
            // The offline packer fits more on a page.
            let cells: Vec<Size> = batch.cells.iter().map(|&(_, cell)| cell).collect();
            let corners = fresh::on_one_page(&cells, settings)?.corners;
            for (&(look, cell), corner) in batch.cells.iter().zip(corners) {
                page.free_space.reserve(corner.rect(cell.at(0, 0))).ok()?;
                page.record(look, cell, corner);
            }
        }
        self.pages.push(page);
        Some(self.pages.len() - 1)
    }
}

struct PlannedPage {
    /// The page with the frames that stay.
    old: grow::Page,
    free_space: Atlas,
    newcomers: Vec<(Hash, Size)>,
    /// The place of each look on the page. Until it is tightened, a newcomer has its cell's corner.
    places: HashMap<Hash, Place>,
}

impl PlannedPage {
    fn new(old: grow::Page, settings: Settings) -> Self {
        Self {
            free_space: old.greatest_free_space(settings),
            old,
            newcomers: Vec::new(),
            places: HashMap::new(),
        }
    }

    /// Adds all of the cells, or none if they do not fit.
    fn add(&mut self, cells: &[(Hash, Size)], settings: Settings) -> bool {
        let mut added: Vec<(Id, Hash, Size, Place)> = Vec::new();
        for &(look, cell) in cells
            .iter()
            .filter(|(look, _)| !self.places.contains_key(look))
        {
            let fits = settings.turns().iter().filter_map(|&rotated| {
                let Size { width, height } = cell.turned_if(rotated);
                let fit = self.free_space.find(width, height)?;
                Some((fit.slack(), rotated, fit.rect))
            });
            let Some((_, rotated, rect)) = fits.min() else {
                for (id, ..) in added {
                    self.free_space.remove(id).expect("it was placed there");
                }
                return false;
            };
            let allocation = self.free_space.reserve(rect).expect("it was found free");
            added.push((allocation.id, look, cell, Place::of(rect, 0, rotated)));
        }
        for (_, look, cell, corner) in added {
            self.record(look, cell, corner);
        }
        true
    }

    fn record(&mut self, look: Hash, cell: Size, corner: Place) {
        self.newcomers.push((look, cell));
        self.places.insert(look, corner);
    }

    /// Gives the newcomers their final places, and says how large the page is at least.
    fn tighten(&mut self, number: usize, settings: Settings) -> Size {
        let cells: Vec<Size> = self.newcomers.iter().map(|&(_, cell)| cell).collect();
        let tight = grow::place(vec![self.old.clone()], &cells, settings);
        // If the search needs a second page, the places that are known to fit are kept.
        let tight = Some(tight).filter(|tight| tight.pages.len() == 1);
        for (at, (look, _)) in self.newcomers.iter().enumerate() {
            let corner = tight
                .as_ref()
                .map_or(self.places[look], |tight| tight.corners[at]);
            let corner = Place {
                page: number,
                ..corner
            };
            self.places.insert(*look, within_cell(corner, settings));
        }
        tight.map_or(self.old.size(), |tight| tight.pages[0])
    }
}
