//! The free rectangles that a piece leaves of those that it touches.

use crate::index::ByPlace;
use boxwise_core::Edges;

/// Up to this many parts, comparing them in pairs is quicker than building an index.
const FEW_PARTS: usize = 256;

/// The parts of a space around a piece. Their order decides their ranks, and so breaks later ties.
pub(super) fn around(space: &Edges, taken: &Edges) -> impl Iterator<Item = Edges> + use<> {
    let [left, below, right, above] = space.around(taken);
    [left, right, below, above]
        .into_iter()
        .filter(Edges::has_area)
}

/// The indexes of the parts that no other contains, in rising order. Of equal parts the first stays.
pub(super) fn maximal(parts: &[Edges]) -> Vec<usize> {
    let mut kept: Vec<usize> = Vec::with_capacity(16);
    if parts.len() <= FEW_PARTS {
        for (index, new) in parts.iter().enumerate() {
            if !kept.iter().any(|&old| parts[old].contains(new)) {
                kept.retain(|&old| !new.contains(&parts[old]));
                kept.push(index);
            }
        }
        return kept;
    }
    // In this order a part comes after all that contain it.
    let key = |&Edges { low, high }: &Edges| [low[0], low[1], -high[0], -high[1]];
    let mut order: Vec<usize> = (0..parts.len()).collect();
    order.sort_by(|&a, &b| {
        key(&parts[a])
            .partial_cmp(&key(&parts[b]))
            .unwrap_or(a.cmp(&b))
    });
    let mut index_of_kept = ByPlace::default();
    for index in order {
        if !index_of_kept.any_contains(&parts[index]) {
            index_of_kept.insert(parts[index], index as u64);
            kept.push(index);
        }
    }
    kept.sort_unstable();
    kept
}
