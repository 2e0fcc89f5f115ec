//! Pairs the frames of a later version with those of an earlier one: by picture, and failing that
//! by name.

use crate::images::Hash;
use crate::index::Entry;
use crate::names::{Numbered, are_one_series, natural_order};
use crate::{Rect, Size};
use std::collections::{HashMap, HashSet};

/// Tells one image from another: its size, the window that its frame shows, and that frame's hash.
pub(crate) type Picture = (Size, Rect, Hash);

/// A frame or an image, as far as pairing needs to know it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Item<'a> {
    pub(crate) name: &'a str,
    pub(crate) picture: Option<Picture>,
}

impl<'a> Item<'a> {
    pub(crate) fn of(entry: &'a Entry) -> Self {
        Self {
            name: &entry.name,
            picture: entry.hash.map(|hash| (entry.size, entry.window, hash)),
        }
    }
}

/// The earlier item that a later one comes from.
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub(crate) number: usize,
    /// Whether the earlier item also lives on under its own name, so that this is only its copy.
    pub(crate) is_copy: bool,
}

/// The origin of each of the `new` items. Apart from copies, no two have the same.
pub(crate) fn trace(old: &[Item], new: &[Item]) -> Vec<Option<Origin>> {
    let by_picture = pair_by_picture(old, new);
    let new_numbers: HashMap<&str, usize> = new.iter().map(|it| it.name).zip(0..).collect();
    // After `cp hero.png backup.png` and a new drawing, hero.png is still the hero. In a numbered
    // series the same signs mean that a frame was inserted, and the others have moved up.
    let is_copy = |from: usize, to: usize| {
        let (from, to) = (old[from].name, new[to].name);
        let namesake = new_numbers.get(from).filter(|_| from != to);
        namesake.is_some_and(|&namesake| match by_picture[namesake] {
            Some(its_origin) => old[its_origin].name == from,
            None => !are_one_series(from, to),
        })
    };
    let origin = |(to, from): (usize, &Option<usize>)| {
        from.map(|number| Origin {
            number,
            is_copy: is_copy(number, to),
        })
    };
    let mut origins: Vec<_> = by_picture.iter().enumerate().map(origin).collect();

    let taken = origins.iter().flatten().filter(|origin| !origin.is_copy);
    let taken: HashSet<usize> = taken.map(|origin| origin.number).collect();
    let free = (0..old.len())
        .rev()
        .filter(|number| !taken.contains(number));
    let mut free: HashMap<&str, usize> = free.map(|number| (old[number].name, number)).collect();
    for (item, origin) in new.iter().zip(&mut origins) {
        if origin.is_none_or(|origin| origin.is_copy)
            && let Some(number) = free.remove(item.name)
        {
            *origin = Some(Origin {
                number,
                is_copy: false,
            });
        }
    }
    origins
}

/// An item's name and number.
type Named<'a> = (&'a str, usize);

fn pair_by_picture(old: &[Item], new: &[Item]) -> Vec<Option<usize>> {
    let mut twins: HashMap<Picture, [Vec<Named>; 2]> = HashMap::new();
    for (version, items) in [old, new].into_iter().enumerate() {
        for (number, item) in items.iter().enumerate() {
            if let Some(picture) = item.picture {
                twins.entry(picture).or_default()[version].push((item.name, number));
            }
        }
    }
    let mut origins = vec![None; new.len()];
    for [mut old, mut new] in twins.into_values() {
        for twins in [&mut old, &mut new] {
            twins.sort_by(|a, b| natural_order(a.0).cmp(&natural_order(b.0)));
            twins.dedup_by_key(|&mut (name, _)| name);
        }
        if !are_renumbered(&old, &new) {
            pair_alike(&mut old, &mut new, |name| name, &mut origins);
            pair_alike(&mut old, &mut new, file_name, &mut origins);
        }
        for ((_, from), (_, to)) in old.into_iter().zip(new) {
            origins[to] = Some(from);
        }
    }
    origins
}

/// Whether identical pictures kept their order while some of their numbers went up or down by the
/// same step. Then one of them may have the old name of another.
fn are_renumbered(old: &[Named], new: &[Named]) -> bool {
    let step = |(from, to): (&Named, &Named)| {
        let (from, to) = Numbered::of(from.0).zip(Numbered::of(to.0))?;
        (from.series == to.series).then_some(to.number.wrapping_sub(from.number))
    };
    let renamed = old.iter().zip(new).filter(|(from, to)| from.0 != to.0);
    let steps: Vec<Option<u64>> = renamed.map(step).collect();
    old.len() == new.len() && steps.iter().all(|&step| step.is_some() && step == steps[0])
}

/// Pairs the items whose names have the same `part`, and takes them out of the lists.
fn pair_alike(
    old: &mut Vec<Named>,
    new: &mut Vec<Named>,
    part: fn(&str) -> &str,
    origins: &mut [Option<usize>],
) {
    let mut waiting: HashMap<&str, Vec<usize>> = HashMap::new();
    for &(name, number) in old.iter().rev() {
        waiting.entry(part(name)).or_default().push(number);
    }
    let mut paired = HashSet::new();
    new.retain(|&(name, number)| {
        origins[number] = waiting.get_mut(part(name)).and_then(Vec::pop);
        paired.extend(origins[number]);
        origins[number].is_none()
    });
    old.retain(|(_, number)| !paired.contains(number));
}

fn file_name(name: &str) -> &str {
    name.rsplit_once('/').map_or(name, |(_, file)| file)
}
