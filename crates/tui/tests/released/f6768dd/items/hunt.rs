use super::is;

const _: () = { use boxwise_hunt::BoundSearch; };
const _: () = { fn pin(it: &boxwise_hunt::BoundSearch) { match it {
    boxwise_hunt::BoundSearch { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::BoundSearch: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: boxwise_hunt::Rules, p1: boxwise_hunt::Shapes, p2: usize, p3: u64) { is::<boxwise_hunt::BoundSearch>(<boxwise_hunt::BoundSearch>::new(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: boxwise_hunt::BoundSearch, p1: &[boxwise_core::Piece]) { is::<Result<boxwise_hunt::BoundSearch, boxwise_hunt::TooManyDigits>>(<boxwise_hunt::BoundSearch>::starting_from(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_hunt::BoundSearch) { is::<&boxwise_hunt::Forcing>(<boxwise_hunt::BoundSearch>::best(p0)) } };
const _: () = { fn pin(p0: &boxwise_hunt::BoundSearch) { is::<u64>(<boxwise_hunt::BoundSearch>::rounds(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_hunt::BoundSearch, p1: &(impl Fn() -> bool + Sync)) { is::<bool>(<boxwise_hunt::BoundSearch>::play_round(p0, p1)) } };
const _: () = { use boxwise_hunt::Certificate; };
const _: () = { fn pin(it: &boxwise_hunt::Certificate) { match it {
    boxwise_hunt::Certificate { forced: f0, checked: f1, needed: f2, endings: f3, branches: f4, .. } => { is::<&boxwise_hunt::Fraction>(f0); is::<&usize>(f1); is::<&usize>(f2); is::<&Vec<boxwise_hunt::Ending>>(f3); is::<&u64>(f4); }
} } };
const _: () = { fn pin() where boxwise_hunt::Certificate: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { use boxwise_hunt::Certifier; };
const _: () = { fn pin(it: &boxwise_hunt::Certifier) { match it {
    boxwise_hunt::Certifier { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::Certifier: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: boxwise_hunt::Rules) { is::<Result<boxwise_hunt::Certifier, boxwise_hunt::TooManyDigits>>(<boxwise_hunt::Certifier>::new(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_hunt::Certifier, p1: impl Fn(&boxwise_hunt::Certificate) -> bool) { is::<boxwise_hunt::Certificate>(<boxwise_hunt::Certifier>::run(p0, p1)) } };
const _: () = { use boxwise_hunt::Ending; };
const _: () = { fn pin(it: &boxwise_hunt::Ending) { match it {
    boxwise_hunt::Ending { width: f0, height: f1, placements: f2, .. } => { is::<&f64>(f0); is::<&f64>(f1); is::<&Vec<boxwise_core::Placement>>(f2); }
} } };
const _: () = { fn pin() where boxwise_hunt::Ending: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { use boxwise_hunt::Forcing; };
const _: () = { fn pin(it: &boxwise_hunt::Forcing) { match it {
    boxwise_hunt::Forcing { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::Forcing: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { fn pin(p0: &boxwise_hunt::Forcing) { is::<Vec<boxwise_core::Piece>>(<boxwise_hunt::Forcing>::pieces(p0)) } };
const _: () = { fn pin(p0: &boxwise_hunt::Forcing) { is::<boxwise_hunt::Fraction>(<boxwise_hunt::Forcing>::forced(p0)) } };
const _: () = { use boxwise_hunt::Fraction; };
const _: () = { fn pin(it: &boxwise_hunt::Fraction) { match it {
    boxwise_hunt::Fraction { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::Fraction: Send + Sync + Clone + Copy + std::fmt::Debug + Ord + PartialOrd + PartialEq + Eq + std::fmt::Display {} };
const _: () = { fn pin() { is::<boxwise_hunt::Fraction>(<boxwise_hunt::Fraction>::ONE) } };
const _: () = { fn pin(p0: boxwise_hunt::Fraction) { is::<(u64, u64)>(<boxwise_hunt::Fraction>::terms(p0)) } };
const _: () = { fn pin(p0: boxwise_hunt::Fraction) { is::<f64>(<boxwise_hunt::Fraction>::value(p0)) } };
const _: () = { use boxwise_hunt::MOST_PIECES; };
const _: () = { fn pin() { is::<usize>(boxwise_hunt::MOST_PIECES) } };
const _: () = { use boxwise_hunt::Rules; };
const _: () = { fn pin(it: &boxwise_hunt::Rules) { match it {
    boxwise_hunt::Rules { objective: f0, rotation: f1, .. } => { is::<&boxwise_core::Objective>(f0); is::<&boxwise_core::Rotation>(f1); }
} } };
const _: () = { fn pin() where boxwise_hunt::Rules: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { const fn pin(p0: boxwise_core::Objective, p1: boxwise_core::Rotation) { is::<boxwise_hunt::Rules>(<boxwise_hunt::Rules>::new(p0, p1)) } };
const _: () = { use boxwise_hunt::TooManyDigits; };
const _: () = { fn pin(it: &boxwise_hunt::TooManyDigits) { match it {
    boxwise_hunt::TooManyDigits { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::TooManyDigits: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_hunt::certify; };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: boxwise_hunt::Rules) { is::<Result<boxwise_hunt::Certificate, boxwise_hunt::TooManyDigits>>(boxwise_hunt::certify(p0, p1)) } };
const _: () = { use boxwise_hunt::certify_by_cuts; };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: boxwise_hunt::Rules) { is::<Result<boxwise_hunt::Fraction, boxwise_hunt::TooManyDigits>>(boxwise_hunt::certify_by_cuts(p0, p1)) } };
const _: () = { use boxwise_hunt::Finding; };
const _: () = { fn pin(it: &boxwise_hunt::Finding) { match it {
    boxwise_hunt::Finding { pieces: f0, proof: f1, .. } => { is::<&Vec<boxwise_core::Piece>>(f0); is::<&boxwise_hunt::Proof>(f1); }
} } };
const _: () = { fn pin() where boxwise_hunt::Finding: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: &boxwise_hunt::Finding) { is::<f64>(<boxwise_hunt::Finding>::ratio(p0)) } };
const _: () = { use boxwise_hunt::Hunt; };
const _: () = { fn pin(it: &boxwise_hunt::Hunt<'_>) { match it {
    boxwise_hunt::Hunt { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::Hunt<'static>: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin<'a>(p0: &'a boxwise_engine::Contender, p1: boxwise_core::Objective, p2: boxwise_hunt::Limits, p3: u64) { is::<Result<boxwise_hunt::Hunt<'a>, boxwise_engine::StartError>>(<boxwise_hunt::Hunt<'a>>::new(p0, p1, p2, p3)) } };
const _: () = { fn pin<'a>(p0: &mut boxwise_hunt::Hunt<'a>, p1: &(impl Fn() -> bool + Sync)) { is::<bool>(<boxwise_hunt::Hunt<'a>>::survey(p0, p1)) } };
const _: () = { fn pin<'a>(p0: &mut boxwise_hunt::Hunt<'a>, p1: &(impl Fn() -> bool + Sync)) { is::<bool>(<boxwise_hunt::Hunt<'a>>::play_round(p0, p1)) } };
const _: () = { fn pin<'a>(p0: &boxwise_hunt::Hunt<'a>) { is::<f64>(<boxwise_hunt::Hunt<'a>>::ratio(p0)) } };
const _: () = { fn pin<'a>(p0: &boxwise_hunt::Hunt<'a>) { is::<u64>(<boxwise_hunt::Hunt<'a>>::rounds(p0)) } };
const _: () = { fn pin<'a>(p0: &boxwise_hunt::Hunt<'a>) { is::<u64>(<boxwise_hunt::Hunt<'a>>::tries(p0)) } };
const _: () = { fn pin<'a>(p0: &boxwise_hunt::Hunt<'a>) { is::<bool>(<boxwise_hunt::Hunt<'a>>::needs_longer(p0)) } };
const _: () = { fn pin<'a>(p0: &boxwise_hunt::Hunt<'a>, p1: impl Fn() -> bool) { is::<boxwise_hunt::Finding>(<boxwise_hunt::Hunt<'a>>::finish(p0, p1)) } };
const _: () = { use boxwise_hunt::Limits; };
const _: () = { fn pin(it: &boxwise_hunt::Limits) { match it {
    boxwise_hunt::Limits { .. } => { }
} } };
const _: () = { fn pin() where boxwise_hunt::Limits: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { fn pin(p0: boxwise_hunt::Shapes, p1: usize) { is::<boxwise_hunt::Limits>(<boxwise_hunt::Limits>::new(p0, p1)) } };
const _: () = { use boxwise_hunt::Proof; };
const _: () = { fn pin(it: &boxwise_hunt::Proof) { match it {
    boxwise_hunt::Proof::Ratio { at_least: f0, offline: f1 } => { is::<&f64>(f0); is::<&Vec<boxwise_core::Placement>>(f1); }
    boxwise_hunt::Proof::Fault {  } => { }
    boxwise_hunt::Proof::Refusal {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_hunt::Proof: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { use boxwise_hunt::Shapes; };
const _: () = { fn pin(it: &boxwise_hunt::Shapes) { match it {
    boxwise_hunt::Shapes::Any {  } => { }
    boxwise_hunt::Shapes::Squares {  } => { }
    boxwise_hunt::Shapes::Long {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_hunt::Shapes: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq {} };
