use boxwise_core::Edges;
use wide::{CmpEq, CmpLt, f64x4};

const FANOUT: usize = 16;
const LANES: usize = 4;
const LEAST_FILL: usize = 4;

/// A box, with the node below it or, in a leaf, the number of a rectangle.
pub(crate) type Entry = (Edges, u32);

/// A set of a node's slots.
#[derive(Clone, Copy)]
pub(super) struct Slots(u32);

impl Slots {
    pub(super) const NONE: Self = Self(0);

    pub(super) fn has(self, slot: usize) -> bool {
        self.0 >> slot & 1 == 1
    }

    pub(super) fn without(self, slot: usize) -> Self {
        Self(self.0 & !(1 << slot))
    }
}

impl Iterator for Slots {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let slot = (self.0 != 0).then(|| self.0.trailing_zeros() as usize % FANOUT)?;
        *self = self.without(slot);
        Some(slot)
    }
}

/// Each coordinate has its own array, and unused slots hold [`Edges::NONE`], so that slots can be
/// compared several at a time.
#[derive(Clone, Debug)]
pub(super) struct Node {
    low: [[f64; FANOUT]; 2],
    high: [[f64; FANOUT]; 2],
    children: [u32; FANOUT],
    len: usize,
}

impl Node {
    #[inline]
    pub(super) fn of(entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut node = Self {
            low: [[f64::INFINITY; FANOUT]; 2],
            high: [[f64::NEG_INFINITY; FANOUT]; 2],
            children: [0; FANOUT],
            len: 0,
        };
        entries.into_iter().for_each(|entry| node.push(entry));
        node
    }

    #[inline]
    pub(super) fn child(&self, slot: usize) -> usize {
        self.children[slot] as usize
    }

    #[inline]
    pub(super) fn edges(&self, slot: usize) -> Edges {
        Edges {
            low: [self.low[0][slot], self.low[1][slot]],
            high: [self.high[0][slot], self.high[1][slot]],
        }
    }

    #[inline]
    pub(super) fn set_edges(&mut self, slot: usize, edges: Edges) {
        [self.low[0][slot], self.low[1][slot]] = edges.low;
        [self.high[0][slot], self.high[1][slot]] = edges.high;
    }

    fn push(&mut self, (edges, child): Entry) {
        self.set_edges(self.len, edges);
        self.children[self.len] = child;
        self.len += 1;
    }

    pub(super) fn cover(&self) -> Edges {
        (0..FANOUT).fold(Edges::NONE, |cover, slot| cover.union(&self.edges(slot)))
    }

    #[inline]
    pub(super) fn meeting(&self, new: &Edges) -> Slots {
        let mut met = 0;
        for first in (0..FANOUT).step_by(LANES) {
            let crosses = |axis: usize| {
                let low = lanes(&self.low[axis], first);
                let high = lanes(&self.high[axis], first);
                low.cmp_lt(f64x4::splat(new.high[axis])) & f64x4::splat(new.low[axis]).cmp_lt(high)
            };
            met |= (crosses(0) & crosses(1)).move_mask() << first;
        }
        Slots(met as u32)
    }

    /// The smallest child that already holds `new`, or else the one that grows least by taking it.
    #[inline]
    pub(super) fn best_slot(&self, new: &Edges, met: Slots) -> usize {
        let holding = met.filter(|&slot| self.edges(slot).contains(new));
        let smallest = holding.reduce(|a, b| {
            if self.edges(b).area() < self.edges(a).area() {
                b
            } else {
                a
            }
        });
        smallest.unwrap_or_else(|| self.least_growing(new))
    }

    fn least_growing(&self, new: &Edges) -> usize {
        let mut growths = [f64x4::ZERO; FANOUT / LANES];
        for (group, growth) in growths.iter_mut().enumerate() {
            let sides = |axis: usize| {
                let low = lanes(&self.low[axis], group * LANES);
                let high = lanes(&self.high[axis], group * LANES);
                let grown_low = low.fast_min(f64x4::splat(new.low[axis]));
                let grown_high = high.fast_max(f64x4::splat(new.high[axis]));
                (high - low, grown_high - grown_low)
            };
            let ((width, grown_width), (height, grown_height)) = (sides(0), sides(1));
            // An unused slot has an infinite area, so this makes its growth infinite too.
            *growth = (grown_width * grown_height - width * height).abs();
        }
        let least = growths
            .into_iter()
            .fold(growths[0], f64x4::fast_min)
            .to_array();
        let least = f64x4::splat(
            least
                .into_iter()
                .fold(least[0], |a, b| if b < a { b } else { a }),
        );
        let best = (0..FANOUT / LANES).fold(0, |best, group| {
            best | growths[group].cmp_eq(least).move_mask() << (group * LANES)
        });
        best.trailing_zeros() as usize
    }

    /// A full node shares its entries and `extra` with a new one, cut where the two cover least.
    #[inline]
    pub(super) fn push_or_split(&mut self, extra: Entry) -> Option<Self> {
        if self.len < FANOUT {
            self.push(extra);
            return None;
        }
        Some(self.split(extra))
    }

    fn split(&mut self, extra: Entry) -> Self {
        let mut entries = [extra; FANOUT + 1];
        for (slot, entry) in entries[..FANOUT].iter_mut().enumerate() {
            *entry = (self.edges(slot), self.children[slot]);
        }
        let (by_x, by_y) = (order_along(0, &entries), order_along(1, &entries));
        let (cut_x, cut_y) = (best_cut(&entries, &by_x), best_cut(&entries, &by_y));
        let (first, second) = if cut_x.0 <= cut_y.0 {
            by_x.split_at(cut_x.1)
        } else {
            by_y.split_at(cut_y.1)
        };
        let pick = |&slot: &u8| entries[usize::from(slot)];
        *self = Self::of(first.iter().map(pick));
        Self::of(second.iter().map(pick))
    }
}

#[inline]
fn lanes(values: &[f64; FANOUT], first: usize) -> f64x4 {
    f64x4::new(values.as_chunks().0[first / LANES])
}

/// The entries' slots, sorted by their centres: corners would not part slivers that lie from those
/// that stand beside them. It sorts by counting, which for so few is quicker than any sort that
/// branches.
fn order_along(axis: usize, entries: &[Entry; FANOUT + 1]) -> [u8; FANOUT + 1] {
    let mut keys = [0.0; FANOUT + 1];
    for (key, (edges, _)) in keys.iter_mut().zip(entries) {
        *key = edges.low[axis] + edges.high[axis];
    }
    let (mut order, mut ties) = ([0; FANOUT + 1], [0; FANOUT + 1]);
    for (key, slot) in keys.iter().zip(0..) {
        let below: usize = keys.iter().map(|other| usize::from(other < key)).sum();
        order[below + ties[below]] = slot;
        ties[below] += 1;
    }
    order
}

/// The least total area of two parts, and the length of the first.
fn best_cut(entries: &[Entry; FANOUT + 1], order: &[u8; FANOUT + 1]) -> (f64, usize) {
    let edges = |position: usize| &entries[usize::from(order[position])].0;
    let (mut rest, mut rest_areas) = (Edges::NONE, [0.0; FANOUT + 1]);
    for cut in (LEAST_FILL..=FANOUT).rev() {
        rest = rest.union(edges(cut));
        rest_areas[cut] = rest.area();
    }
    let (mut front, mut best) = (Edges::NONE, (f64::INFINITY, FANOUT / 2));
    let cuts = rest_areas.iter().enumerate();
    for (cut, rest_area) in cuts.take(entries.len() - LEAST_FILL + 1).skip(1) {
        front = front.union(edges(cut - 1));
        let area = front.area() + rest_area;
        // Of equal cuts the last is best: packings grow away from the first part.
        if cut >= LEAST_FILL && area <= best.0 {
            best = (area, cut);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A box around both kinds is nearly all empty, and each later sliver would have to look in it.
    #[test]
    fn a_split_parts_lying_slivers_from_standing_ones() {
        let sliver = |number: u32| {
            let (corner, along) = (f64::from(number) * 0.001, number as usize % 2);
            let mut high = [corner + 0.001; 2];
            high[along] += 1000.0;
            (
                Edges {
                    low: [corner; 2],
                    high,
                },
                number,
            )
        };
        let mut node = Node::of((0..FANOUT as u32).map(sliver));
        let sibling = node.split(sliver(FANOUT as u32));
        assert!(node.cover().area() + sibling.cover().area() < 40.0);
    }
}
