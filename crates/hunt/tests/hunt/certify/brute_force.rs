//! Two slow ways to the same answers, which share no code and no sequence pairs with the crate.

use boxwise_core::Objective;
use boxwise_hunt::Rules;
use std::collections::BTreeSet;

pub type Size = [i64; 2];

/// Each way to pack a stream, as the extents of its prefixes.
pub type Outcomes = BTreeSet<Vec<Size>>;

/// The least, over `outcomes`, of the best ending. The last extents of a prefix's own outcomes are
/// the boxes that hold it offline.
pub fn forced(sizes: &[Size], rules: Rules, outcomes: fn(&[Size]) -> Outcomes) -> f64 {
    let turned = |sizes: &[Size]| -> Outcomes {
        let turns = if rules.rotation.is_allowed() {
            1 << sizes.len()
        } else {
            1
        };
        let posed = |mask: usize| -> Vec<Size> {
            let pose = |(piece, &[w, h]): (usize, &Size)| [[w, h], [h, w]][mask >> piece & 1];
            sizes.iter().enumerate().map(pose).collect()
        };
        (0..turns).flat_map(|mask| outcomes(&posed(mask))).collect()
    };
    let boxes: Vec<BTreeSet<Size>> = (0..sizes.len())
        .map(|last| {
            turned(&sizes[..=last])
                .iter()
                .map(|extents| extents[last])
                .collect()
        })
        .collect();
    let worth = |extents: Vec<Size>| {
        let endings = extents.iter().zip(&boxes).flat_map(|(&online, boxes)| {
            boxes
                .iter()
                .map(move |&offline| ratio(rules, online, offline))
        });
        endings.fold(1.0, f64::max)
    };
    turned(sizes)
        .into_iter()
        .map(worth)
        .fold(f64::INFINITY, f64::min)
}

pub fn ratio(rules: Rules, [w, h]: Size, [p, q]: Size) -> f64 {
    let cost = |w: i64, h: i64| Objective::cost(rules.objective, w as f64, h as f64);
    let stretched = if rules.rotation.is_allowed() {
        cost(w.max(p).max(q), h).min(cost(w, h.max(p).max(q)))
    } else {
        cost(w.max(p), h.max(q))
    };
    stretched / cost(p, q)
}

/// Gives every pair each of its four relations, and measures longest paths by Floyd and Warshall.
pub fn by_relations(sizes: &[Size]) -> Outcomes {
    let count = sizes.len();
    let pairs: Vec<_> = (0..count)
        .flat_map(|a| (0..a).map(move |b| (a, b)))
        .collect();
    let outcome = |choices: usize| {
        // The least distance from one piece's near edge to another's, along each axis.
        let mut gaps = [(); 2].map(|()| vec![vec![None::<i64>; count]; count]);
        for (pair, &(a, b)) in pairs.iter().enumerate() {
            let (axis, flips) = (choices >> (2 * pair) & 1, choices >> (2 * pair + 1) & 1);
            let (from, to) = if flips == 1 { (b, a) } else { (a, b) };
            gaps[axis][from][to] = Some(sizes[from][axis]);
        }
        let all_pairs = |count| (0..count).flat_map(move |a| (0..count).map(move |b| (a, b)));
        for gaps in &mut gaps {
            for (via, (from, to)) in
                (0..count).flat_map(|via| all_pairs(count).map(move |p| (via, p)))
            {
                let through = gaps[from][via].zip(gaps[via][to]).map(|(a, b)| a + b);
                gaps[from][to] = gaps[from][to].max(through);
            }
            if (0..count).any(|piece| gaps[piece][piece].is_some()) {
                return None;
            }
        }
        let extent = |prefix: usize, axis: usize| {
            let span = |(a, b): (usize, usize)| gaps[axis][a][b].unwrap_or(0) + sizes[b][axis];
            all_pairs(prefix).map(span).max().expect("a piece")
        };
        Some(
            (1..=count)
                .map(|prefix| [extent(prefix, 0), extent(prefix, 1)])
                .collect(),
        )
    };
    (0..1 << (2 * pairs.len())).filter_map(outcome).collect()
}

/// Really places each piece, at every whole position near enough to matter.
pub fn by_positions(sizes: &[Size]) -> Outcomes {
    fn extend(
        sizes: &[Size],
        corners: &mut Vec<Size>,
        extents: &mut Vec<Size>,
        all: &mut Outcomes,
    ) {
        let Some(&size) = sizes.get(corners.len()) else {
            all.insert(extents.clone());
            return;
        };
        let range = |axis: usize| {
            let total: i64 = sizes.iter().map(|size| size[axis]).sum();
            let ends = corners
                .iter()
                .zip(sizes)
                .map(|(corner, size)| corner[axis] + size[axis]);
            let low = corners.iter().map(|corner| corner[axis]).min();
            low.zip(ends.max()).map(|span| (span, total))
        };
        let spans = [range(0), range(1)];
        let places = |axis: usize| {
            spans[axis].map_or(0..=0, |((low, high), total)| {
                high - total..=low + total - size[axis]
            })
        };
        for corner in places(0).flat_map(|x| places(1).map(move |y| [x, y])) {
            let overlaps = |(old, old_size): (&Size, &Size)| {
                (0..2).all(|i| old[i] < corner[i] + size[i] && corner[i] < old[i] + old_size[i])
            };
            if !corners.iter().zip(sizes).any(overlaps) {
                extents.push([0, 1].map(|i| {
                    let (low, high) = spans[i].map_or((0, 0), |(span, _)| span);
                    high.max(corner[i] + size[i]) - low.min(corner[i])
                }));
                corners.push(corner);
                extend(sizes, corners, extents, all);
                corners.pop();
                extents.pop();
            }
        }
    }
    let mut all = Outcomes::new();
    extend(sizes, &mut Vec::new(), &mut Vec::new(), &mut all);
    all
}
