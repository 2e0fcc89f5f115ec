use super::is;

const _: () = { use boxwise_dynamic_shelf::Rule; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::Rule) { match it {
    boxwise_dynamic_shelf::Rule { tau: f0, ratio: f1, .. } => { is::<&f64>(f0); is::<&f64>(f1); }
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::Rule: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin() { is::<f64>(<boxwise_dynamic_shelf::Rule>::CLASS_STEP) } };
const _: () = { fn pin() { is::<f64>(<boxwise_dynamic_shelf::Rule>::ROW_ASPECT) } };
const _: () = { const fn pin(p0: boxwise_core::Rotation) { is::<boxwise_dynamic_shelf::Rule>(<boxwise_dynamic_shelf::Rule>::of(p0)) } };
const _: () = { const fn pin(p0: boxwise_dynamic_shelf::Rule) { is::<f64>(<boxwise_dynamic_shelf::Rule>::rho(p0)) } };
const _: () = { fn pin(p0: boxwise_dynamic_shelf::Rule, p1: f64) { is::<f64>(<boxwise_dynamic_shelf::Rule>::shelf_length(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<bool>(<boxwise_dynamic_shelf::Rule>::suits_a_row(p0)) } };
const _: () = { const fn pin(p0: boxwise_dynamic_shelf::Rule) { is::<boxwise_core::Guarantee>(<boxwise_dynamic_shelf::Rule>::guarantee(p0)) } };
const _: () = { use boxwise_dynamic_shelf::Direction; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::Direction) { match it {
    boxwise_dynamic_shelf::Direction::Up {  } => { }
    boxwise_dynamic_shelf::Direction::Down {  } => { }
    boxwise_dynamic_shelf::Direction::Right {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::Direction: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { const fn pin(p0: boxwise_dynamic_shelf::Direction) { is::<usize>(<boxwise_dynamic_shelf::Direction>::along(p0)) } };
const _: () = { const fn pin(p0: boxwise_dynamic_shelf::Direction) { is::<usize>(<boxwise_dynamic_shelf::Direction>::across(p0)) } };
const _: () = { fn pin(p0: boxwise_dynamic_shelf::Direction, p1: boxwise_core::Piece) { is::<(f64, f64)>(<boxwise_dynamic_shelf::Direction>::length_and_thickness(p0, p1)) } };
const _: () = { use boxwise_dynamic_shelf::Reason; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::Reason) { match it {
    boxwise_dynamic_shelf::Reason::Long {  } => { }
    boxwise_dynamic_shelf::Reason::Joined {  } => { }
    boxwise_dynamic_shelf::Reason::FirstOfClass {  } => { }
    boxwise_dynamic_shelf::Reason::Overflowed {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::Reason: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_dynamic_shelf::Shelf; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::Shelf) { match it {
    boxwise_dynamic_shelf::Shelf { .. } => { }
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::Shelf: Send + Sync + Clone + Copy + std::fmt::Debug {} };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Shelf) { is::<boxwise_core::Edges>(<boxwise_dynamic_shelf::Shelf>::edges(p0)) } };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Shelf) { is::<f64>(<boxwise_dynamic_shelf::Shelf>::area(p0)) } };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Shelf) { is::<f64>(<boxwise_dynamic_shelf::Shelf>::thickness(p0)) } };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Shelf) { is::<[f64; 2]>(<boxwise_dynamic_shelf::Shelf>::next_corner(p0)) } };
const _: () = { use boxwise_dynamic_shelf::Shelved; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::Shelved) { match it {
    boxwise_dynamic_shelf::Shelved { placement: f0, shelf: f1, reason: f2, .. } => { is::<&boxwise_core::Placement>(f0); is::<&boxwise_dynamic_shelf::Shelf>(f1); is::<&boxwise_dynamic_shelf::Reason>(f2); }
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::Shelved: Send + Sync + Clone + Copy + std::fmt::Debug {} };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Shelved) { is::<boxwise_core::Explanation>(<boxwise_dynamic_shelf::Shelved>::explanation(p0)) } };
const _: () = { use boxwise_dynamic_shelf::Stack; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::Stack) { match it {
    boxwise_dynamic_shelf::Stack { .. } => { }
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::Stack: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin(p0: boxwise_dynamic_shelf::Direction) { is::<boxwise_dynamic_shelf::Stack>(<boxwise_dynamic_shelf::Stack>::new(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_dynamic_shelf::Stack, p1: boxwise_core::Piece, p2: f64, p3: [f64; 2]) { is::<boxwise_dynamic_shelf::Shelved>(<boxwise_dynamic_shelf::Stack>::put(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Stack) { fn is<'r>(_: impl Iterator<Item = &'r boxwise_dynamic_shelf::Shelf>) {} is(<boxwise_dynamic_shelf::Stack>::open_shelves(p0)) } };
const _: () = { fn pin(p0: &boxwise_dynamic_shelf::Stack, p1: f64) { fn is<'r>(_: impl Iterator<Item = boxwise_core::Shape>) {} is(<boxwise_dynamic_shelf::Stack>::overlay(p0, p1)) } };
const _: () = { use boxwise_dynamic_shelf::DynamicShelf; };
const _: () = { fn pin(it: &boxwise_dynamic_shelf::DynamicShelf) { match it {
    boxwise_dynamic_shelf::DynamicShelf { .. } => { }
} } };
const _: () = { fn pin() where boxwise_dynamic_shelf::DynamicShelf: Send + Sync + std::fmt::Debug + boxwise_core::Packer {} };
const _: () = { fn pin(p0: boxwise_core::Rotation) { is::<boxwise_dynamic_shelf::DynamicShelf>(<boxwise_dynamic_shelf::DynamicShelf>::new(p0)) } };
