//! Decides which frames give up their places when a merge has put them on top of each other.
//!
//! Frames of the common ancestor stay. Each branch's own frames keep apart, so the collisions
//! among the new ones form a bipartite graph. The most that can stay are then a maximum
//! independent set, which a maximum matching gives exactly (König's theorem).

use crate::geometry::{Edges, gap_across, gap_between};
use crate::images::Sprite;
use crate::index::{Entry, Index, Standing};
use crate::{Error, Settings};
use std::collections::{BTreeMap, VecDeque};

/// For each frame, the frames that it collides with.
type Graph = Vec<Vec<usize>>;

/// Whether any two frames of one of our indexes are closer than they were left.
pub(crate) fn has_collisions(index: &Index) -> bool {
    let frames = distinct(index.entries.iter());
    collisions(&frames, least_gap(index))
        .iter()
        .any(|others| !others.is_empty())
}

/// Takes from sprites the old frames that cannot stay, and gives those sprites' numbers.
pub(crate) fn untangle(
    index: &Index,
    sprites: &[Sprite],
    old_frames: &mut [Option<&Entry>],
    settings: Settings,
) -> Result<Vec<usize>, Error> {
    let frames = distinct(old_frames.iter().flatten().copied());
    let number_of = |entry: &Entry| frames.partition_point(|other| key(other) < key(entry));
    // Identical images share a frame, which has the best claim of any of them. The frame of an
    // image that has been redrawn since may have to move anyway.
    let mut claims = vec![(Standing::New, true); frames.len()];
    for (sprite, entry) in sprites.iter().zip(old_frames.iter()) {
        if let Some(entry) = entry {
            let claim = &mut claims[number_of(entry)];
            *claim = (entry.standing, !entry.shows(sprite)).min(*claim);
        }
    }
    let mut ranks: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (number, entry) in frames.iter().enumerate() {
        if lies_on_a_page(index, entry, settings)? {
            ranks.entry(claims[number]).or_default().push(number);
        }
    }
    let graph = collisions(&frames, least_gap(index));
    let mut stays = vec![false; frames.len()];
    for mut rank in ranks.into_values() {
        let is_clear = |frame: usize, stays: &[bool]| !graph[frame].iter().any(|&it| stays[it]);
        rank.retain(|&frame| is_clear(frame, &stays));
        for frame in most_apart(&graph, &rank).into_iter().chain(rank) {
            stays[frame] = is_clear(frame, &stays);
        }
    }
    let displace = |&sprite: &usize| {
        old_frames[sprite]
            .take_if(|it| !stays[number_of(it)])
            .is_some()
    };
    Ok((0..sprites.len()).filter(displace).collect())
}

/// Whether the frame lies within the greatest page. If one branch changed the settings, the other's
/// new frames may not. Where there is no sign of that, the index is damaged.
fn lies_on_a_page(index: &Index, entry: &Entry, settings: Settings) -> Result<bool, Error> {
    let cell = entry.rect().widened(settings.extrude);
    let fits = cell.is_some_and(|cell| cell.reach().longer_side() <= settings.side());
    let is_new = index.ancestor_names.is_some() && entry.standing == Standing::New;
    if fits || is_new || !index.conflicts.is_empty() {
        return Ok(fits);
    }
    let page = &index.pages[entry.place.page];
    Err(Error::BadLayout {
        path: page.json.clone(),
        cause: format!(
            "{:?} lies outside its page, whose sides are at most {}",
            entry.name,
            settings.side()
        ),
    })
}

fn least_gap(index: &Index) -> u32 {
    index.state.as_ref().map_or(0, |state| {
        let settings = state.settings;
        state
            .gap
            .unwrap_or(0)
            .clamp(2 * settings.extrude, settings.gap())
    })
}

/// Sorts frames by page and then from the left. Identical frames in one place have the same key.
fn key(entry: &Entry) -> impl Ord + use<> {
    let rect = entry.rect();
    (
        entry.place.page,
        rect.x,
        rect,
        entry.hash.map(|hash| hash.0),
    )
}

fn distinct<'a>(entries: impl Iterator<Item = &'a Entry>) -> Vec<&'a Entry> {
    let mut entries: Vec<&Entry> = entries.collect();
    entries.sort_by_cached_key(|entry| key(entry));
    entries.dedup_by_key(|entry| key(entry));
    entries
}

fn collisions(frames: &[&Entry], gap: u32) -> Graph {
    let rects: Vec<_> = frames.iter().map(|it| (it.place.page, it.rect())).collect();
    let mut graph = vec![Vec::new(); frames.len()];
    for (a, &(page, left)) in rects.iter().enumerate() {
        for (b, &(other_page, right)) in rects.iter().enumerate().skip(a + 1) {
            if other_page != page || gap_across(left, right) >= gap.into() {
                break;
            }
            if gap_between(left, right) < gap.into() {
                graph[a].push(b);
                graph[b].push(a);
            }
        }
    }
    graph
}

/// The most of these frames that do not collide. If more than two branches were merged, the graph
/// may have odd cycles, and then a few more may move than have to.
fn most_apart(graph: &Graph, frames: &[usize]) -> Vec<usize> {
    let is_left = two_colours(graph, frames);
    let left: Vec<usize> = (frames.iter().copied())
        .filter(|&frame| is_left[frame] == Some(true) && !graph[frame].is_empty())
        .collect();
    let mut partners: Vec<Option<usize>> = vec![None; graph.len()];
    // Follows paths that alternate between free and matched edges. Gives the frames on the right
    // that it reached, each with the one that it came from, and the first that has no partner.
    let search = |starts: &[usize], partners: &[Option<usize>]| {
        let mut came_from = BTreeMap::new();
        let mut queue = VecDeque::from_iter(starts.iter().copied());
        while let Some(frame) = queue.pop_front() {
            for &right in &graph[frame] {
                if is_left[right] == Some(false) && !came_from.contains_key(&right) {
                    came_from.insert(right, frame);
                    match partners[right] {
                        Some(partner) => queue.push_back(partner),
                        None => return (came_from, Some(right)),
                    }
                }
            }
        }
        (came_from, None)
    };
    for &start in &left {
        let (came_from, mut end) = search(&[start], &partners);
        while let Some(right) = end {
            partners[right] = Some(came_from[&right]);
            end = partners[came_from[&right]].replace(right);
        }
    }
    let unmatched: Vec<usize> = left
        .into_iter()
        .filter(|&it| partners[it].is_none())
        .collect();
    let (reached, _) = search(&unmatched, &partners);
    let stays = |&frame: &usize| match is_left[frame] {
        Some(true) => partners[frame].is_none_or(|partner| reached.contains_key(&partner)),
        Some(false) => !reached.contains_key(&frame),
        None => false,
    };
    frames.iter().copied().filter(stays).collect()
}

/// Gives colliding frames different colours. A frame that touches both colours gets none.
fn two_colours(graph: &Graph, frames: &[usize]) -> Vec<Option<bool>> {
    let mut colours = vec![None; graph.len()];
    let mut is_waiting = vec![false; graph.len()];
    for &frame in frames {
        is_waiting[frame] = true;
    }
    for &start in frames {
        let mut queue = VecDeque::from([(start, false)]);
        while let Some((frame, colour)) = queue.pop_front() {
            let is_taken = |&other: &usize| colours[other] == Some(colour);
            if std::mem::take(&mut is_waiting[frame]) && !graph[frame].iter().any(is_taken) {
                colours[frame] = Some(colour);
                queue.extend(graph[frame].iter().map(|&other| (other, !colour)));
            }
        }
    }
    colours
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand_core::{RngCore, SeedableRng};

    #[test]
    fn as_many_frames_stay_as_in_the_best_of_all_subsets() {
        let mut random = rand_pcg::Pcg64Mcg::seed_from_u64(1);
        for _ in 0..300 {
            let branches = random.next_u32();
            let mut graph: Graph = vec![Vec::new(); 10];
            for (a, b) in (0..10).flat_map(|a| (0..a).map(move |b| (a, b))) {
                if (branches >> a ^ branches >> b) & 1 == 1 && random.next_u32() % 3 == 0 {
                    graph[a].push(b);
                    graph[b].push(a);
                }
            }
            let are_apart = |set: &Vec<usize>| {
                set.iter()
                    .all(|&a| graph[a].iter().all(|b| !set.contains(b)))
            };
            let subsets =
                (0..1 << 10).map(|bits| (0..10).filter(|at| bits >> at & 1 == 1).collect());
            let most = subsets.filter(are_apart).map(|set| set.len()).max();
            let found = most_apart(&graph, &Vec::from_iter(0..10));
            assert!(are_apart(&found));
            assert_eq!(Some(found.len()), most);
        }
    }
}
