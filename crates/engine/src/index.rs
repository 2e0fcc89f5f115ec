//! An insert-only R-tree over rectangles that do not overlap.
//!
//! Queries only compare coordinates, so they are exact. Arithmetic decides the tree's shape, and
//! so its speed, but never an answer.

use boxwise_core::Rect;

const FANOUT: usize = 16;
const LEAST_FILL: usize = 4;

/// Edges of a rectangle, with the far ones rounded up.
#[derive(Clone, Copy, Debug)]
struct Edges {
    low: [f64; 2],
    high: [f64; 2],
}

impl Edges {
    const NONE: Self = Self { low: [f64::INFINITY; 2], high: [f64::NEG_INFINITY; 2] };

    #[inline]
    fn meets(&self, other: &Self) -> bool {
        (self.low[0] < other.high[0])
            & (self.low[1] < other.high[1])
            & (other.low[0] < self.high[0])
            & (other.low[1] < self.high[1])
    }

    #[inline]
    fn union(&self, other: &Self) -> Self {
        // Plain comparisons compile to single instructions; `f64::min` must also handle NaN.
        let least = |a: f64, b: f64| if a < b { a } else { b };
        let greatest = |a: f64, b: f64| if a > b { a } else { b };
        Self {
            low: [0, 1].map(|axis| least(self.low[axis], other.low[axis])),
            high: [0, 1].map(|axis| greatest(self.high[axis], other.high[axis])),
        }
    }

    #[inline]
    fn area(&self) -> f64 {
        (self.high[0] - self.low[0]) * (self.high[1] - self.low[1])
    }
}

#[derive(Clone, Debug)]
struct Node {
    len: usize,
    /// Nodes one level down or, in a leaf, the numbers of rectangles.
    children: [u32; FANOUT],
    edges: [Edges; FANOUT],
}

type Entry = (Edges, u32);
type Hit = (u32, [f64; 2]);

impl Node {
    fn of(entries: &[Entry]) -> Self {
        let mut node = Self { len: 0, children: [0; FANOUT], edges: [Edges::NONE; FANOUT] };
        entries.iter().for_each(|&entry| node.push(entry));
        node
    }

    fn push(&mut self, (edges, child): Entry) {
        (self.edges[self.len], self.children[self.len]) = (edges, child);
        self.len += 1;
    }

    fn cover(&self) -> Edges {
        self.edges[..self.len].iter().fold(Edges::NONE, |cover, edges| cover.union(edges))
    }

    /// The child that grows least by taking `new`; of equals, the smallest.
    fn best_slot(&self, new: &Edges) -> usize {
        let mut best = (f64::INFINITY, f64::INFINITY, 0);
        for (slot, edges) in self.edges[..self.len].iter().enumerate() {
            let area = edges.area();
            let growth = edges.union(new).area() - area;
            if growth < best.0 || (growth == best.0 && area < best.1) {
                best = (growth, area, slot);
            }
        }
        best.2
    }

    /// Shares this full node's entries and `extra` with a new node, cutting where the two cover least.
    fn split(&mut self, extra: Entry) -> Self {
        let mut entries = [extra; FANOUT + 1];
        for (slot, entry) in entries[..FANOUT].iter_mut().enumerate() {
            *entry = (self.edges[slot], self.children[slot]);
        }
        let [by_x, by_y] = [0, 1].map(|axis| {
            entries.sort_unstable_by(|a, b| a.0.low[axis].total_cmp(&b.0.low[axis]));
            (best_cut(&entries), entries)
        });
        let ((_, cut), entries) = if by_x.0.0 <= by_y.0.0 { by_x } else { by_y };
        *self = Self::of(&entries[..cut]);
        Self::of(&entries[cut..])
    }
}

fn best_cut(entries: &[Entry; FANOUT + 1]) -> (f64, usize) {
    let mut rest = [Edges::NONE; FANOUT + 2];
    for slot in (0..=FANOUT).rev() {
        rest[slot] = rest[slot + 1].union(&entries[slot].0);
    }
    let (mut front, mut best) = (Edges::NONE, (f64::INFINITY, FANOUT / 2));
    for cut in 1..=entries.len() - LEAST_FILL {
        front = front.union(&entries[cut - 1].0);
        let area = front.area() + rest[cut].area();
        let more_even = cut.abs_diff(FANOUT / 2) < best.1.abs_diff(FANOUT / 2);
        if cut >= LEAST_FILL && (area < best.0 || (area == best.0 && more_even)) {
            best = (area, cut);
        }
    }
    best
}

#[derive(Clone, Debug)]
pub(crate) struct Index {
    nodes: Vec<Node>,
    root: u32,
    height: u32,
}

impl Index {
    pub(crate) fn new() -> Self {
        Self { nodes: vec![Node::of(&[])], root: 0, height: 0 }
    }

    /// Adds `rect` under `number`, or returns the number and corner of a rectangle that it overlaps.
    pub(crate) fn insert(&mut self, rect: &Rect, number: u32) -> Result<(), Hit> {
        let new = Edges { low: [rect.x, rect.y], high: [rect.right(), rect.top()] };
        if let Some(hit) = self.find_overlap(self.root, self.height, &new) {
            return Err(hit);
        }
        if let Some(sibling) = self.insert_below(self.root, self.height, (new, number)) {
            let old_root = (self.nodes[self.root as usize].cover(), self.root);
            self.root = self.add(Node::of(&[old_root, sibling])).1;
            self.height += 1;
        }
        Ok(())
    }

    fn find_overlap(&self, node: u32, height: u32, new: &Edges) -> Option<Hit> {
        let node = &self.nodes[node as usize];
        let mut met = 0u32;
        for (slot, edges) in node.edges[..node.len].iter().enumerate() {
            met |= u32::from(edges.meets(new)) << slot;
        }
        while met != 0 {
            let slot = met.trailing_zeros() as usize;
            let child = node.children[slot];
            let hit = if height == 0 {
                Some((child, node.edges[slot].low))
            } else {
                self.find_overlap(child, height - 1, new)
            };
            if hit.is_some() {
                return hit;
            }
            met &= met - 1;
        }
        None
    }

    /// Returns the new sibling of `node` if it had to split.
    fn insert_below(&mut self, node: u32, height: u32, mut entry: Entry) -> Option<Entry> {
        let at = node as usize;
        if height > 0 {
            let slot = self.nodes[at].best_slot(&entry.0);
            let child = self.nodes[at].children[slot];
            self.nodes[at].edges[slot] = self.nodes[at].edges[slot].union(&entry.0);
            entry = self.insert_below(child, height - 1, entry)?;
            self.nodes[at].edges[slot] = self.nodes[child as usize].cover();
        }
        if self.nodes[at].len < FANOUT {
            self.nodes[at].push(entry);
            return None;
        }
        let sibling = self.nodes[at].split(entry);
        Some(self.add(sibling))
    }

    fn add(&mut self, node: Node) -> Entry {
        let entry = (node.cover(), self.nodes.len() as u32);
        self.nodes.push(node);
        entry
    }
}
