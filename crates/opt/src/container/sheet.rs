//! One sheet's pieces, and the maximal empty rectangles between them.

use super::instance::Instance;
use crate::packer::order::Pose;
use boxwise_core::{Edges, Placement};

/// What makes a free rectangle a tight fit for a piece.
#[derive(Clone, Copy)]
pub(super) enum Tightness {
    /// Little is left along one side.
    Side,
    /// The rectangle is small.
    Area,
}

/// Its methods add the steps that they take to `work`.
#[derive(Default)]
pub(super) struct Sheet {
    pub(super) items: Vec<(Pose, Edges)>,
    free: Vec<Edges>,
    /// The area that no piece covers.
    spare: f64,
}

impl Sheet {
    pub(super) fn holding(
        instance: &Instance,
        placed: &[(usize, Placement)],
        work: &mut usize,
    ) -> Self {
        let items = placed.iter().map(|&(index, placement)| {
            (
                Pose::new(index, placement.rotated),
                Edges::of(&placement.rect(instance.pieces[index])),
            )
        });
        let mut sheet = Self {
            items: items.collect(),
            ..Self::default()
        };
        sheet.find_free_space(instance, work);
        sheet
    }

    /// The items, as placements on the sheet with this number.
    pub(super) fn placements(&self, number: u32) -> impl Iterator<Item = (usize, Placement)> {
        self.items
            .iter()
            .map(move |&(pose, Edges { low: [x, y], .. })| {
                (
                    pose.index(),
                    Placement::at(x, y)
                        .turned_if(pose.is_turned())
                        .on_sheet(number),
                )
            })
    }

    /// Becomes a copy of `other`, in the memory that it has.
    pub(super) fn copy(&mut self, other: &Self) {
        self.items.clone_from(&other.items);
        self.free.clone_from(&other.free);
        self.spare = other.spare;
    }

    /// Works out the free space afresh from the items.
    pub(super) fn find_free_space(&mut self, instance: &Instance, work: &mut usize) {
        self.free.clear();
        self.free.push(Edges {
            low: [0.0; 2],
            high: [instance.width, instance.height],
        });
        self.spare = instance.width * instance.height;
        *work += 60;
        for item in 0..self.items.len() {
            self.occupy(self.items[item].1, work);
        }
    }

    /// Calls `visit` with each pose and free rectangle that the piece fits, and how loosely.
    #[inline]
    pub(super) fn each_place(
        &self,
        instance: &Instance,
        index: usize,
        tightness: Tightness,
        work: &mut usize,
        mut visit: impl FnMut(f64, Pose, Edges),
    ) {
        *work += 2;
        // The spare area is rounded, and must not turn away a piece that just fits.
        if self.spare < 0.999 * instance.pieces[index].area() {
            return;
        }
        for pose in instance.poses_of(index) {
            let piece = pose.piece(&instance.pieces);
            *work += 6 + 2 * self.free.len();
            for space in &self.free {
                let [width, height] = space.size();
                let (beside, above) = (width - piece.width(), height - piece.height());
                if (beside >= 0.0) & (above >= 0.0) {
                    let slack = match tightness {
                        Tightness::Side => beside.min(above) + 0.01 * beside.max(above),
                        Tightness::Area => width * height + beside.min(above),
                    };
                    *work += 8;
                    visit(slack, pose, *space);
                }
            }
        }
    }

    /// Puts a piece in the corner of `space` that is nearest to one of the sheet's, which keeps the
    /// free space together in the middle.
    pub(super) fn put(&mut self, instance: &Instance, pose: Pose, space: Edges, work: &mut usize) {
        let piece = pose.piece(&instance.pieces);
        let mut taken = space;
        let sides = [
            (piece.width(), instance.width),
            (piece.height(), instance.height),
        ];
        for (axis, (side, whole)) in sides.into_iter().enumerate() {
            if whole - space.high[axis] < space.low[axis] {
                taken.low[axis] = space.high[axis] - side;
            } else {
                taken.high[axis] = space.low[axis] + side;
            }
        }
        self.items.push((pose, taken));
        self.occupy(taken, work);
    }

    fn occupy(&mut self, taken: Edges, work: &mut usize) {
        self.spare -= taken.area();
        // The untouched rectangles stay in front, and the parts of the others go behind them.
        let count = self.free.len();
        let mut kept = 0;
        for slot in 0..count {
            let space = self.free[slot];
            if !space.overlaps(&taken) {
                self.free[kept] = space;
                kept += 1;
                continue;
            }
            let [left, below, right, above] = space.around(&taken);
            self.free.extend(
                [left, right, below, above]
                    .into_iter()
                    .filter(Edges::has_area),
            );
        }
        let parts = self.free.len() - count;
        for slot in count..self.free.len() {
            let part = self.free[slot];
            let mut others = self.free[..kept].iter().chain(&self.free[slot + 1..]);
            if !others.any(|other| other.contains(&part)) {
                self.free[kept] = part;
                kept += 1;
            }
        }
        self.free.truncate(kept);
        *work += 25 + 3 * count + parts * (8 + kept);
    }
}
