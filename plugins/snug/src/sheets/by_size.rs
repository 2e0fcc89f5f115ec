//! The free rectangles of every sheet, searched by size in logarithmic time.

use boxwise_core::Edges;
use std::cmp::Ordering;

/// A free rectangle, and the number of the group that owns it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Space {
    pub(super) edges: Edges,
    pub(super) group: u32,
}

/// Every space, in order of width and in order of height.
///
/// The search is exact: if some space holds a size, one is found, so that no sheet is opened for a
/// piece that would have fitted.
#[derive(Debug, Default)]
pub(super) struct BySize {
    by_width: Treap<0>,
    by_height: Treap<1>,
}

impl BySize {
    pub(super) fn insert(&mut self, space: Space) {
        self.by_width.insert(space);
        self.by_height.insert(space);
    }

    pub(super) fn remove(&mut self, space: Space) {
        self.by_width.root = self.by_width.remove(self.by_width.root, &space);
        self.by_height.root = self.by_height.remove(self.by_height.root, &space);
    }

    /// Of the spaces that hold `size`, the `most` narrowest and the `most` lowest, each once.
    pub(super) fn tightest(&self, size: [f64; 2], most: usize, found: &mut Vec<Space>) {
        found.clear();
        let (by_width, by_height) = (&self.by_width, &self.by_height);
        by_width.holding(by_width.root, size, most, found);
        if found.len() < most {
            return;
        }
        let widest = found[most - 1];
        by_height.holding(by_height.root, size, 2 * most, found);
        let mut position = 0;
        found.retain(|space| {
            position += 1;
            position <= most || Treap::<0>::compare(space, &widest).is_gt()
        });
    }
}

/// A node's place in [`Treap::nodes`].
type Link = Option<u32>;

#[derive(Debug)]
struct Node {
    space: Space,
    children: [Link; 2],
    priority: u32,
    /// The greatest side across the axis, in this subtree.
    most_across: f64,
}

/// A search tree in order of the side along `AXIS`, kept shallow by scrambled priorities. They
/// decide its shape alone, and never the order of its answers.
#[derive(Debug, Default)]
struct Treap<const AXIS: usize> {
    nodes: Vec<Node>,
    vacant: Vec<u32>,
    root: Link,
    scrambler: u64,
}

impl<const AXIS: usize> Treap<AXIS> {
    /// Among spaces of one size, the oldest group comes first.
    fn compare(a: &Space, b: &Space) -> Ordering {
        let key = |space: &Space| {
            let size = space.edges.size();
            (size[AXIS], size[1 - AXIS], space.group, space.edges.low)
        };
        key(a).partial_cmp(&key(b)).unwrap_or(Ordering::Equal)
    }

    fn node(&mut self, index: u32) -> &mut Node {
        &mut self.nodes[index as usize]
    }

    fn set_child(&mut self, parent: u32, side: usize, child: Link) {
        self.node(parent).children[side] = child;
        let node = &self.nodes[parent as usize];
        let children = node.children.iter().flatten();
        let below = children.map(|&child| self.nodes[child as usize].most_across);
        let most_across = below.fold(node.space.edges.size()[1 - AXIS], f64::max);
        self.node(parent).most_across = most_across;
    }

    fn insert(&mut self, space: Space) {
        // Knuth's 64-bit linear congruential generator.
        self.scrambler = (self.scrambler.wrapping_mul(6_364_136_223_846_793_005)).wrapping_add(1);
        let node = Node {
            space,
            children: [None; 2],
            priority: (self.scrambler >> 32) as u32,
            most_across: space.edges.size()[1 - AXIS],
        };
        let new = self.vacant.pop().unwrap_or(self.nodes.len() as u32);
        match self.nodes.get_mut(new as usize) {
            Some(vacant) => *vacant = node,
            None => self.nodes.push(node),
        }
        self.root = Some(self.attach(self.root, new));
    }

    /// Hangs `new` in the subtree, and returns the subtree's top.
    fn attach(&mut self, subtree: Link, new: u32) -> u32 {
        let Some(top) = subtree else { return new };
        let (newcomer, node) = (&self.nodes[new as usize], &self.nodes[top as usize]);
        let side = usize::from(Self::compare(&newcomer.space, &node.space).is_gt());
        let child = self.attach(node.children[side], new);
        if self.node(child).priority <= self.node(top).priority {
            // Unlike `set_child`, this leaves the other child unread, and so out of the cache.
            let across = self.node(child).most_across;
            let node = self.node(top);
            node.children[side] = Some(child);
            node.most_across = node.most_across.max(across);
            return top;
        }
        let inner = self.node(child).children[1 - side];
        self.set_child(top, side, inner);
        self.set_child(child, 1 - side, Some(top));
        child
    }

    fn remove(&mut self, subtree: Link, space: &Space) -> Link {
        let top = subtree?;
        let children = self.node(top).children;
        let order = Self::compare(space, &self.node(top).space);
        if order.is_eq() {
            self.vacant.push(top);
            return self.join(children);
        }
        let side = usize::from(order.is_gt());
        let child = self.remove(children[side], space);
        if space.edges.size()[1 - AXIS] < self.node(top).most_across {
            self.node(top).children[side] = child;
        } else {
            self.set_child(top, side, child);
        }
        subtree
    }

    /// One tree from two, where all of the first comes before all of the second.
    fn join(&mut self, mut pair: [Link; 2]) -> Link {
        let [Some(first), Some(second)] = pair else {
            return pair[0].or(pair[1]);
        };
        let side = usize::from(self.node(second).priority > self.node(first).priority);
        let top = [first, second][side];
        pair[side] = self.node(top).children[1 - side];
        let joined = self.join(pair);
        self.set_child(top, 1 - side, joined);
        Some(top)
    }

    /// Adds the spaces that hold `size`, in order, until `found` has `most`.
    fn holding(&self, mut subtree: Link, size: [f64; 2], most: usize, found: &mut Vec<Space>) {
        while let Some(top) = subtree {
            let node = &self.nodes[top as usize];
            if found.len() == most || node.most_across < size[1 - AXIS] {
                return;
            }
            let available = node.space.edges.size();
            if available[AXIS] >= size[AXIS] {
                self.holding(node.children[0], size, most, found);
                if available[1 - AXIS] >= size[1 - AXIS] && found.len() < most {
                    found.push(node.space);
                }
            }
            subtree = node.children[1];
        }
    }
}
