use super::is;

const _: () = { use boxwise_dynamic_box::Seen; };
const _: () = { fn pin(it: &boxwise_dynamic_box::Seen) { match it {
    boxwise_dynamic_box::Seen { count: f0, tallest: f1, area: f2, .. } => { is::<&f64>(f0); is::<&f64>(f1); is::<&f64>(f2); }
} } };
const _: () = { fn pin() where boxwise_dynamic_box::Seen: Send + Sync + Clone + Copy + std::fmt::Debug + Default {} };
const _: () = { fn pin(p0: &boxwise_dynamic_box::Seen) { is::<f64>(<boxwise_dynamic_box::Seen>::threshold_by_count(p0)) } };
const _: () = { fn pin(p0: &boxwise_dynamic_box::Seen) { is::<f64>(<boxwise_dynamic_box::Seen>::threshold_by_area(p0)) } };
const _: () = { use boxwise_dynamic_box::Threshold; };
const _: () = { fn pin(it: boxwise_dynamic_box::Threshold) { is::<fn(&boxwise_dynamic_box::Seen) -> f64>(it) } };
const _: () = { use boxwise_dynamic_box::DynamicBox; };
const _: () = { fn pin(it: &boxwise_dynamic_box::DynamicBox) { match it {
    boxwise_dynamic_box::DynamicBox { .. } => { }
} } };
const _: () = { fn pin() where boxwise_dynamic_box::DynamicBox: Send + Sync + std::fmt::Debug + boxwise_core::Packer {} };
const _: () = { fn pin(p0: boxwise_core::Rotation, p1: boxwise_dynamic_box::Threshold) { is::<boxwise_dynamic_box::DynamicBox>(<boxwise_dynamic_box::DynamicBox>::new(p0, p1)) } };
