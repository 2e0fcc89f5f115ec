//! Finds the first of many bins with enough room, in O(log n) time.

use boxwise_core::number::greater;

const FANOUT: usize = 8;
type Group = [f64; FANOUT];

/// A tree of maxima. Layer 0 holds each bin's room; a value above is the greatest of a group below.
#[derive(Debug, Default)]
pub(crate) struct FirstFit {
    layers: Vec<Vec<Group>>,
    bins: usize,
}

impl FirstFit {
    /// The first bin whose room is at least `need`, which is positive.
    #[inline]
    pub(crate) fn find(&self, need: f64) -> Option<usize> {
        if self.layers.is_empty() {
            return None;
        }
        self.layers.iter().rev().try_fold(0, |group, layer| {
            let fits = (0..FANOUT).fold(0u32, |bits, slot| {
                bits | u32::from(layer[group][slot] >= need) << slot
            });
            (fits != 0).then(|| group * FANOUT + fits.trailing_zeros() as usize)
        })
    }

    /// Sets the room of a known bin, or of the next new one.
    #[inline]
    pub(crate) fn set(&mut self, bin: usize, room: f64) {
        if self.layers.is_empty() || bin == FANOUT.pow(self.layers.len() as u32) {
            let mut root = [0.0; FANOUT];
            root[0] = self.layers.last().map_or(0.0, |layer| greatest(&layer[0]));
            self.layers.push(vec![root]);
        }
        let is_known = bin < self.bins;
        self.bins = self.bins.max(bin + 1);
        let (mut index, mut value) = (bin, room);
        for layer in &mut self.layers {
            if index / FANOUT == layer.len() {
                layer.push([0.0; FANOUT]);
            }
            let group = &mut layer[index / FANOUT];
            // Nothing above depends on a value that stays as it was.
            if std::mem::replace(&mut group[index % FANOUT], value) == value && is_known {
                return;
            }
            (index, value) = (index / FANOUT, greatest(group));
        }
    }
}

#[inline]
fn greatest(group: &Group) -> f64 {
    let halves: [f64; 4] = std::array::from_fn(|slot| greater(group[slot], group[slot + 4]));
    greater(greater(halves[0], halves[2]), greater(halves[1], halves[3]))
}
