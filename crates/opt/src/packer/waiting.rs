//! Finds the first waiting pose that is short enough, in logarithmic time.

use super::order::Pose;

/// Poses in a fixed order, each with one side to compare. Taking a pose also removes its turned
/// twin.
#[derive(Default)]
pub(crate) struct WaitingPoses {
    order: Vec<Pose>,
    /// A binary tree over `order`, rooted at 1: the least side that waits below each node.
    least: Vec<f64>,
    /// For each pose's number, its leaf, or 0 if it has none.
    leaves: Vec<u32>,
}

impl WaitingPoses {
    /// Starts again with these poses of `count` pieces.
    pub(crate) fn refill(&mut self, order: &[Pose], count: usize, side: impl Fn(Pose) -> f64) {
        let first_leaf = order.len().next_power_of_two();
        order.clone_into(&mut self.order);
        self.least.clear();
        self.least.resize(2 * first_leaf, f64::INFINITY);
        self.leaves.clear();
        self.leaves.resize(2 * count, 0);
        for (leaf, &pose) in (first_leaf..).zip(order) {
            self.least[leaf] = side(pose);
            self.leaves[pose.number()] = leaf as u32;
        }
        for node in (1..first_leaf).rev() {
            self.least[node] = self.least[2 * node].min(self.least[2 * node + 1]);
        }
    }

    /// Removes and returns the first pose whose side is at most `limit`, which is finite.
    #[inline]
    pub(crate) fn take_first(&mut self, limit: f64) -> Option<Pose> {
        (self.least[1] <= limit).then(|| self.take_below(1, limit))
    }

    /// Like [`Self::take_first`], but passes over the first `skipped` poses of the order.
    pub(crate) fn take_after(&mut self, skipped: usize, limit: f64) -> Option<Pose> {
        let mut node = self.least.len() / 2 + skipped;
        while *self.least.get(node)? > limit {
            // The next subtree to the right. There is none beyond the right edge.
            node = (node + 1) >> node.trailing_ones();
            if node == 1 {
                return None;
            }
        }
        Some(self.take_below(node, limit))
    }

    /// The number of levels of the tree.
    pub(crate) fn depth(&self) -> usize {
        self.least.len().ilog2() as usize
    }

    #[inline]
    fn take_below(&mut self, mut node: usize, limit: f64) -> Pose {
        let first_leaf = self.least.len() / 2;
        while node < first_leaf {
            node = 2 * node + usize::from(self.least[2 * node] > limit);
        }
        let pose = self.order[node - first_leaf];
        self.remove(node);
        self.remove(self.leaves[pose.number() ^ 1] as usize);
        pose
    }

    fn remove(&mut self, mut node: usize) {
        let mut side = f64::INFINITY;
        while node > 0 && self.least[node] != side {
            self.least[node] = side;
            side = side.min(self.least[node ^ 1]);
            node /= 2;
        }
    }
}
