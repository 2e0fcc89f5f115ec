//! The tests that end a branch of the sweep, or narrow its widths.

use super::{Mode, Node, Sweep};
use crate::limits::least_cost;
use crate::proof::model::{Units, float, members};

impl Sweep<'_, '_> {
    /// Whether the area above the level fits under the target.
    pub(super) fn covers_area(&self, node: &Node) -> bool {
        let crossing = members(node.crossing).map(|number| &self.slots[number]);
        let area = crossing
            .map(|slot| float(slot.top() - node.level) * float(slot.shape.width))
            .sum::<f64>()
            + members(node.waiting)
                .map(|number| self.parts[number].area)
                .sum::<f64>();
        let level = float(node.level);
        let widths = (float(node.narrowest), float(node.widest));
        if node.narrowest == node.widest {
            // A container's bounds are exact, so rounding must not refute a box that is just full.
            let slack = if self.target.is_one_box { 1e-13 } else { 0.0 };
            return level + area / widths.0 <= float(node.ceiling) * (1.0 + slack);
        }
        let objective = self.target.objective;
        least_cost(objective, area, widths, 0.0) + objective.cost(widths.0, level)
            - objective.cost(widths.0, 0.0)
            <= self.target.cost
    }

    /// Drops the widths at which a waiting part would fit wholly below the level.
    pub(super) fn leaves_no_hole(&self, node: &mut Node) -> bool {
        if self.mode == Mode::Complete {
            return true;
        }
        for shape in members(node.waiting).flat_map(|number| &self.parts[number].shapes) {
            let Some(bottom) = node.level.checked_sub(shape.height) else {
                continue;
            };
            let mut peak = 0;
            for &(level, load) in self.history.iter().rev() {
                peak = peak.max(load);
                if level <= bottom || peak + shape.width > node.widest {
                    break;
                }
            }
            node.widest = node.widest.min(peak + shape.width - 1);
        }
        node.narrowest <= node.widest
    }

    /// Raises the node's height to what the waiting parts need, and says whether the target allows
    /// it.
    pub(super) fn has_room(&self, node: &mut Node) -> bool {
        let mut height = node.height;
        if node.waiting & 1 == 1 {
            // Of a packing and its mirror image, only the one with the first part's centre low is
            // needed.
            height = height.max((2 * node.level).saturating_add(self.parts[0].shapes[0].height));
        }
        // No two parts wider than half the box cross one level.
        let (mut pile, mut pile_base) = (0, Units::MAX);
        for number in members(node.waiting) {
            let (mut top, mut piled) = (Units::MAX, Units::MAX);
            for shape in self.parts[number]
                .shapes
                .iter()
                .filter(|shape| shape.width <= node.widest)
            {
                let start = self.lowest_start(node, shape.width);
                if start + shape.height <= node.ceiling {
                    top = top.min(start + shape.height);
                    let is_wide = 2 * shape.width > node.widest;
                    piled = piled.min(if is_wide { shape.height } else { 0 });
                    pile_base = if is_wide {
                        pile_base.min(start)
                    } else {
                        pile_base
                    };
                }
            }
            if top == Units::MAX {
                return false;
            }
            (height, pile) = (height.max(top), pile + piled);
        }
        if pile > 0 {
            height = height.max(pile_base + pile);
        }
        if height > node.ceiling {
            return false;
        }
        node.height = height;
        if node.narrowest < node.widest {
            node.widest = node
                .widest
                .min(self.target.beside(height))
                .max(node.narrowest);
        }
        true
    }

    /// The lowest level at which the crossing parts leave room for `width`, which is within the
    /// box's.
    #[inline]
    fn lowest_start(&self, node: &Node, width: Units) -> Units {
        let (mut level, mut load, mut crossing) = (node.level, node.load, node.crossing);
        while load + width > node.widest {
            let Some(number) = members(crossing).min_by_key(|&number| self.slots[number].top())
            else {
                break;
            };
            let slot = &self.slots[number];
            (level, load, crossing) = (slot.top(), load - slot.shape.width, crossing ^ 1 << number);
        }
        level
    }
}
