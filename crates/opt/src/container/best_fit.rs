//! The largest piece first, each into the tightest free rectangle of any sheet.
//!
//! It sees the holes that a skyline has covered, but its work grows with pieces times sheets.

use super::instance::Instance;
use super::sheet::{Sheet, Tightness};
use crate::budget::{Budget, Spent};
use crate::packer::order::sorting_steps;
use crate::packing::Draft;

pub(super) fn pack(instance: &Instance, budget: &mut Budget) -> Result<Draft, Spent> {
    budget.spend(sorting_steps(instance.pieces.len()))?;
    let mut order: Vec<usize> = (0..instance.pieces.len()).collect();
    order.sort_by_key(|&index| !instance.pieces[index].area().to_bits());
    // The last sheet is always empty, so every piece finds a place.
    let mut sheets = vec![Sheet::holding(instance, &Draft::new(), &mut 0)];
    for index in order {
        let mut work = 0;
        let mut best = (f64::INFINITY, None);
        for (number, sheet) in sheets.iter().enumerate() {
            sheet.each_place(
                instance,
                index,
                Tightness::Area,
                &mut work,
                |slack, pose, space| {
                    if slack < best.0 {
                        best = (slack, Some((number, pose, space)));
                    }
                },
            );
        }
        let (number, pose, space) = best.1.ok_or(Spent)?;
        sheets[number].put(instance, pose, space, &mut work);
        if number + 1 == sheets.len() {
            sheets.push(Sheet::holding(instance, &Draft::new(), &mut work));
        }
        budget.spend(work)?;
    }
    Ok((0..)
        .zip(&sheets)
        .flat_map(|(number, sheet)| sheet.placements(number))
        .collect())
}
