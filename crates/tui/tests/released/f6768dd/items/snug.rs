use super::is;

const _: () = { use boxwise_snug::Snug; };
const _: () = { fn pin(it: &boxwise_snug::Snug) { match it {
    boxwise_snug::Snug { .. } => { }
} } };
const _: () = { fn pin() where boxwise_snug::Snug: Send + Sync + std::fmt::Debug + boxwise_core::Packer {} };
const _: () = { fn pin(p0: boxwise_core::Rotation) { is::<boxwise_snug::Snug>(<boxwise_snug::Snug>::new(p0)) } };
const _: () = { use boxwise_snug::SnugV2; };
const _: () = { fn pin(it: &boxwise_snug::SnugV2) { match it {
    boxwise_snug::SnugV2 { .. } => { }
} } };
const _: () = { fn pin() where boxwise_snug::SnugV2: Send + Sync + std::fmt::Debug + boxwise_core::Packer {} };
const _: () = { fn pin(p0: boxwise_core::Rotation) { is::<boxwise_snug::SnugV2>(<boxwise_snug::SnugV2>::new(p0)) } };
