use crate::Problem;
use boxwise_core::{Placement, exact::add_up};

pub(crate) fn pack(problem: &Problem, width: f64) -> Vec<Placement> {
    let mut order: Vec<usize> = (0..problem.pieces.len()).collect();
    order.sort_by(|&a, &b| problem.pieces[b].height().total_cmp(&problem.pieces[a].height()));
    let mut placements = vec![Placement::at(0.0, 0.0); order.len()];
    let (mut x, mut y, mut top) = (0.0, 0.0, 0.0_f64);
    for index in order {
        let piece = problem.pieces[index];
        if x + piece.width() > width {
            (x, y) = (0.0, top);
        }
        placements[index] = Placement::at(x, y);
        (x, top) = (add_up(x, piece.width()), top.max(add_up(y, piece.height())));
    }
    placements
}
