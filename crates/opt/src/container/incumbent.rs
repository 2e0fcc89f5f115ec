use super::instance::Instance;
use crate::packing::Draft;

/// The best that is known of an instance, in its own units. Every search reports here.
pub(super) struct Incumbent<'i> {
    pub(super) instance: &'i Instance,
    /// The best packing. It leaves no sheet out, and its emptiest sheet is the last.
    pub(super) draft: Draft,
    /// What the draft costs.
    pub(super) upper: f64,
    /// No packing costs less.
    pub(super) lower: f64,
    /// The area of the pieces on the last sheet, which decides between drafts of equal cost.
    pub(super) last_load: f64,
}

impl<'i> Incumbent<'i> {
    pub(super) fn new(instance: &'i Instance, draft: Draft) -> Self {
        let mut incumbent = Self {
            instance,
            draft: Draft::new(),
            upper: f64::INFINITY,
            lower: 0.0,
            last_load: 0.0,
        };
        incumbent.offer(draft);
        incumbent
    }

    pub(super) fn is_closed(&self) -> bool {
        self.lower >= self.upper
    }

    pub(super) fn raise(&mut self, lower: f64) {
        self.lower = self.lower.max(lower);
    }

    /// Keeps a packing of all the pieces if it is better. It may leave sheets out.
    pub(super) fn offer(&mut self, mut draft: Draft) {
        let last_load = if self.instance.is_strip() {
            0.0
        } else {
            self.sort_sheets(&mut draft)
        };
        let cost = self.instance.cost(&draft);
        if (cost, last_load) < (self.upper, self.last_load) {
            (self.draft, self.upper, self.last_load) = (draft, cost, last_load);
        }
    }

    /// Numbers the sheets from the fullest to the emptiest, and returns the load of that one.
    fn sort_sheets(&self, draft: &mut Draft) -> f64 {
        let mut loads = vec![0.0; self.instance.cost(draft) as usize];
        for &(index, placement) in draft.iter() {
            loads[placement.sheet as usize] += self.instance.pieces[index].area();
        }
        let mut order: Vec<usize> = (0..loads.len()).filter(|&old| loads[old] > 0.0).collect();
        order.sort_by(|&a, &b| loads[b].total_cmp(&loads[a]));
        let mut numbers = vec![0; loads.len()];
        for (new, &old) in (0..).zip(&order) {
            numbers[old] = new;
        }
        for (_, placement) in draft {
            placement.sheet = numbers[placement.sheet as usize];
        }
        order.last().map_or(0.0, |&last| loads[last])
    }

    /// The indexes of the pieces on these sheets, and the draft without them.
    pub(super) fn without(&self, sheets: &[u32]) -> (Vec<usize>, Draft) {
        let (taken, rest): (Draft, Draft) =
            (self.draft.iter()).partition(|(_, placement)| sheets.contains(&placement.sheet));
        (taken.into_iter().map(|(index, _)| index).collect(), rest)
    }

    pub(super) fn last_sheet(&self) -> u32 {
        (self.upper - 1.0) as u32
    }
}

/// Turns a draft of [`Instance::subset`] into part of the whole instance's, from this sheet on.
pub(super) fn lift(draft: Draft, indexes: &[usize], first_sheet: u32) -> Draft {
    let lifted = draft.into_iter().map(|(index, placement)| {
        (
            indexes[index],
            placement.on_sheet(first_sheet + placement.sheet),
        )
    });
    lifted.collect()
}
