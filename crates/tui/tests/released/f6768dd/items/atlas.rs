use super::is;

const _: () = { use boxwise_atlas::Allocation; };
const _: () = { fn pin(it: &boxwise_atlas::Allocation) { match it {
    boxwise_atlas::Allocation { id: f0, rect: f1, .. } => { is::<&boxwise_atlas::Id>(f0); is::<&boxwise_atlas::Rect>(f1); }
} } };
const _: () = { fn pin() where boxwise_atlas::Allocation: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash {} };
const _: () = { use boxwise_atlas::Atlas; };
const _: () = { fn pin(it: &boxwise_atlas::Atlas) { match it {
    boxwise_atlas::Atlas { .. } => { }
} } };
const _: () = { fn pin() where boxwise_atlas::Atlas: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: u32, p1: u32) { is::<boxwise_atlas::Atlas>(<boxwise_atlas::Atlas>::new(p0, p1)) } };
const _: () = { fn pin(p0: u32, p1: u32, p2: u32) { is::<boxwise_atlas::Atlas>(<boxwise_atlas::Atlas>::with_padding(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_atlas::Atlas, p1: u32, p2: u32) { is::<Option<boxwise_atlas::Allocation>>(<boxwise_atlas::Atlas>::insert(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas, p1: u32, p2: u32) { is::<Option<boxwise_atlas::Fit>>(<boxwise_atlas::Atlas>::find(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_atlas::Atlas, p1: boxwise_atlas::Rect) { is::<Result<boxwise_atlas::Allocation, boxwise_atlas::Error>>(<boxwise_atlas::Atlas>::reserve(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_atlas::Atlas, p1: boxwise_atlas::Id) { is::<Result<boxwise_atlas::Rect, boxwise_atlas::Error>>(<boxwise_atlas::Atlas>::remove(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_atlas::Atlas, p1: u32, p2: u32) { is::<Result<(), boxwise_atlas::Error>>(<boxwise_atlas::Atlas>::grow(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_atlas::Atlas) { is::<()>(<boxwise_atlas::Atlas>::clear(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas, p1: boxwise_atlas::Rect) { is::<bool>(<boxwise_atlas::Atlas>::is_free(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { fn is<'r>(_: impl Iterator<Item = boxwise_atlas::Rect> + 'r) {} is(<boxwise_atlas::Atlas>::free_rects(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { fn is<'r>(_: impl Iterator<Item = boxwise_atlas::Allocation> + 'r) {} is(<boxwise_atlas::Atlas>::allocations(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas, p1: boxwise_atlas::Id) { is::<Option<boxwise_atlas::Rect>>(<boxwise_atlas::Atlas>::get(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { is::<usize>(<boxwise_atlas::Atlas>::len(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { is::<bool>(<boxwise_atlas::Atlas>::is_empty(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { is::<u32>(<boxwise_atlas::Atlas>::width(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { is::<u32>(<boxwise_atlas::Atlas>::height(p0)) } };
const _: () = { fn pin(p0: &boxwise_atlas::Atlas) { is::<u32>(<boxwise_atlas::Atlas>::padding(p0)) } };
const _: () = { use boxwise_atlas::Fit; };
const _: () = { fn pin(it: &boxwise_atlas::Fit) { match it {
    boxwise_atlas::Fit { rect: f0, within: f1, .. } => { is::<&boxwise_atlas::Rect>(f0); is::<&boxwise_atlas::Rect>(f1); }
} } };
const _: () = { fn pin() where boxwise_atlas::Fit: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash {} };
const _: () = { fn pin(p0: &boxwise_atlas::Fit) { is::<(u32, u32)>(<boxwise_atlas::Fit>::slack(p0)) } };
const _: () = { use boxwise_atlas::Error; };
const _: () = { fn pin(it: &boxwise_atlas::Error) { match it {
    boxwise_atlas::Error::StaleId {  } => { }
    boxwise_atlas::Error::Empty {  } => { }
    boxwise_atlas::Error::OutsidePage {  } => { }
    boxwise_atlas::Error::Overlaps { 0: f0 } => { is::<&boxwise_atlas::Rect>(f0); }
    boxwise_atlas::Error::Shrinks {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_atlas::Error: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display + std::error::Error {} };
const _: () = { use boxwise_atlas::Id; };
const _: () = { fn pin(it: &boxwise_atlas::Id) { match it {
    boxwise_atlas::Id { .. } => { }
} } };
const _: () = { fn pin() where boxwise_atlas::Id: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord {} };
const _: () = { use boxwise_atlas::Rect; };
const _: () = { fn pin(it: &boxwise_atlas::Rect) { match it {
    boxwise_atlas::Rect { x: f0, y: f1, width: f2, height: f3 } => { is::<&u32>(f0); is::<&u32>(f1); is::<&u32>(f2); is::<&u32>(f3); }
} } };
const _: () = { fn pin() where boxwise_atlas::Rect: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord + std::fmt::Display {} };
const _: () = { const fn pin(p0: u32, p1: u32, p2: u32, p3: u32) { is::<boxwise_atlas::Rect>(<boxwise_atlas::Rect>::new(p0, p1, p2, p3)) } };
const _: () = { const fn pin(p0: boxwise_atlas::Rect) { is::<u64>(<boxwise_atlas::Rect>::area(p0)) } };
