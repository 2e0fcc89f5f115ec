use super::is;

const _: () = { use boxwise_brick::Variant; };
const _: () = { fn pin(it: &boxwise_brick::Variant) { match it {
    boxwise_brick::Variant::Translation {  } => { }
    boxwise_brick::Variant::Rotation {  } => { }
    boxwise_brick::Variant::Modified {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_brick::Variant: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_brick::Bricks; };
const _: () = { fn pin(it: &boxwise_brick::Bricks) { match it {
    boxwise_brick::Bricks { .. } => { }
} } };
const _: () = { fn pin() where boxwise_brick::Bricks: Send + Sync + std::fmt::Debug + boxwise_core::Packer {} };
const _: () = { fn pin(p0: boxwise_brick::Variant) { is::<boxwise_brick::Bricks>(<boxwise_brick::Bricks>::new(p0)) } };
