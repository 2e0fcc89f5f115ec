//! Frozen: the logs of snug's old versions depend on this file.
//!
//! A place chosen by position alone, for slivers that are laid in rows.

use super::{Choice, Greedy, Home};
use crate::space::{OPEN, Pair};
use crate::ways::Ways;

impl Greedy {
    /// A filed space if one holds the piece. Otherwise it lies along `axis` if it can, in the place
    /// that starts earliest, of those that end within `breadth` across it and that `allows`.
    pub(crate) fn in_shortest_row(
        &self,
        ways: &Ways,
        axis: usize,
        breadth: f64,
        allows: impl Fn(Pair) -> bool,
    ) -> Option<Choice> {
        let sizes = ways.sizes();
        if let Some(space) = self
            .in_filed_space(sizes)
            .filter(|it| allows(it.place.high))
        {
            return Some(space);
        }
        let way = usize::from(sizes.get(1).is_some_and(|it| it[axis] > sizes[0][axis]));
        let (free, mut best) = (self.frontier.free(), None::<Choice>);
        let order = |corner: Pair| [corner[axis], corner[1 - axis]];
        free.holding(sizes[way], [OPEN; 2], |slot| {
            if let Some(place) = free.spaces()[slot].seat(sizes[way])
                && place.high[1 - axis] <= breadth
                && best.is_none_or(|best| order(place.low) < order(best.place.low))
                && allows(place.high)
            {
                best = Some(Choice {
                    place,
                    way,
                    price: 0.0,
                    home: Home::Row(slot),
                });
            }
        });
        best
    }
}
