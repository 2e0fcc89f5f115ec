use super::is;

const _: () = { use boxwise_opt::Bounds; };
const _: () = { fn pin(it: &boxwise_opt::Bounds) { match it {
    boxwise_opt::Bounds { .. } => { }
} } };
const _: () = { fn pin() where boxwise_opt::Bounds: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: &boxwise_opt::Bounds) { is::<f64>(<boxwise_opt::Bounds>::lower(p0)) } };
const _: () = { fn pin(p0: &boxwise_opt::Bounds) { is::<f64>(<boxwise_opt::Bounds>::upper(p0)) } };
const _: () = { fn pin(p0: &boxwise_opt::Bounds) { is::<&boxwise_opt::Packing>(<boxwise_opt::Bounds>::packing(p0)) } };
const _: () = { fn pin(p0: &boxwise_opt::Bounds) { is::<bool>(<boxwise_opt::Bounds>::is_optimal(p0)) } };
const _: () = { use boxwise_opt::Effort; };
const _: () = { fn pin(it: &boxwise_opt::Effort) { match it {
    boxwise_opt::Effort { .. } => { }
} } };
const _: () = { fn pin() where boxwise_opt::Effort: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { fn pin() { is::<boxwise_opt::Effort>(<boxwise_opt::Effort>::GLANCE) } };
const _: () = { fn pin() { is::<boxwise_opt::Effort>(<boxwise_opt::Effort>::QUICK) } };
const _: () = { const fn pin(p0: std::time::Duration) { is::<boxwise_opt::Effort>(<boxwise_opt::Effort>::time(p0)) } };
const _: () = { const fn pin(p0: std::time::Duration) { is::<boxwise_opt::Effort>(<boxwise_opt::Effort>::work(p0)) } };
const _: () = { use boxwise_opt::Packing; };
const _: () = { fn pin(it: &boxwise_opt::Packing) { match it {
    boxwise_opt::Packing { .. } => { }
} } };
const _: () = { fn pin() where boxwise_opt::Packing: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: Vec<boxwise_core::Placement>, p2: boxwise_core::Rotation) { is::<Result<boxwise_opt::Packing, boxwise_opt::PackingError>>(<boxwise_opt::Packing>::check(p0, p1, p2)) } };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: Vec<boxwise_core::Placement>, p2: boxwise_core::Rotation, p3: boxwise_engine::Spacing) { is::<Result<boxwise_opt::Packing, boxwise_opt::PackingError>>(<boxwise_opt::Packing>::check_within(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_opt::Packing) { is::<&[boxwise_core::Placement]>(<boxwise_opt::Packing>::placements(p0)) } };
const _: () = { fn pin(p0: &boxwise_opt::Packing) { is::<&boxwise_core::BoundingBox>(<boxwise_opt::Packing>::bounds(p0)) } };
const _: () = { fn pin(p0: &boxwise_opt::Packing) { is::<&boxwise_core::Tally>(<boxwise_opt::Packing>::tally(p0)) } };
const _: () = { use boxwise_opt::PackingError; };
const _: () = { fn pin(it: &boxwise_opt::PackingError) { match it {
    boxwise_opt::PackingError::WrongLength { pieces: f0, placements: f1 } => { is::<&usize>(f0); is::<&usize>(f1); }
    boxwise_opt::PackingError::Foul { index: f0, foul: f1 } => { is::<&usize>(f0); is::<&boxwise_engine::Foul>(f1); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_opt::PackingError: Send + Sync + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_opt::Misfit; };
const _: () = { fn pin(it: &boxwise_opt::Misfit) { match it {
    boxwise_opt::Misfit { index: f0, piece: f1, cause: f2, .. } => { is::<&usize>(f0); is::<&boxwise_core::Piece>(f1); is::<&boxwise_engine::SpacingError>(f2); }
} } };
const _: () = { fn pin() where boxwise_opt::Misfit: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_opt::Problem; };
const _: () = { fn pin(it: &boxwise_opt::Problem<'_>) { match it {
    boxwise_opt::Problem { .. } => { }
} } };
const _: () = { fn pin() where boxwise_opt::Problem<'static>: Send + Sync + Clone + Copy + std::fmt::Debug {} };
const _: () = { fn pin<'a>(p0: &'a [boxwise_core::Piece], p1: boxwise_core::Objective, p2: boxwise_core::Rotation) { is::<boxwise_opt::Problem<'a>>(<boxwise_opt::Problem<'a>>::new(p0, p1, p2)) } };
const _: () = { fn pin<'a>(p0: boxwise_opt::Problem<'a>, p1: boxwise_engine::Spacing) { is::<Result<boxwise_opt::Problem<'a>, boxwise_opt::Misfit>>(<boxwise_opt::Problem<'a>>::within(p0, p1)) } };
const _: () = { fn pin<'a>(p0: boxwise_opt::Problem<'a>, p1: &'a [bool]) { is::<Result<boxwise_opt::Problem<'a>, boxwise_opt::Misfit>>(<boxwise_opt::Problem<'a>>::with_grain(p0, p1)) } };
const _: () = { fn pin<'a>(p0: &boxwise_opt::Problem<'a>) { is::<boxwise_core::Goal>(<boxwise_opt::Problem<'a>>::goal(p0)) } };
const _: () = { use boxwise_opt::Search; };
const _: () = { fn pin(it: &boxwise_opt::Search<'_>) { match it {
    boxwise_opt::Search { .. } => { }
} } };
const _: () = { fn pin() where boxwise_opt::Search<'static>:  {} };
const _: () = { fn pin<'a>(p0: &boxwise_opt::Problem<'a>, p1: boxwise_opt::Effort) { is::<boxwise_opt::Search<'a>>(<boxwise_opt::Search<'a>>::new(p0, p1)) } };
const _: () = { fn pin<'a>(p0: boxwise_opt::Search<'a>, p1: boxwise_opt::Packing) { is::<boxwise_opt::Search<'a>>(<boxwise_opt::Search<'a>>::starting_from(p0, p1)) } };
const _: () = { fn pin<'a>(p0: boxwise_opt::Search<'a>, p1: &'a std::sync::atomic::AtomicBool) { is::<boxwise_opt::Search<'a>>(<boxwise_opt::Search<'a>>::cancelled_by(p0, p1)) } };
const _: () = { fn pin<'a>(p0: boxwise_opt::Search<'a>, p1: impl FnMut(&boxwise_opt::Bounds) + 'a) { is::<boxwise_opt::Search<'a>>(<boxwise_opt::Search<'a>>::on_improvement(p0, p1)) } };
const _: () = { fn pin<'a>(p0: boxwise_opt::Search<'a>) { is::<boxwise_opt::Bounds>(<boxwise_opt::Search<'a>>::run(p0)) } };
const _: () = { use boxwise_opt::solve; };
const _: () = { fn pin(p0: &boxwise_opt::Problem<'_>, p1: boxwise_opt::Effort) { is::<boxwise_opt::Bounds>(boxwise_opt::solve(p0, p1)) } };
