use super::is;

const _: () = { use boxwise_conformance::Violation; };
const _: () = { fn pin(it: &boxwise_conformance::Violation) { match it {
    boxwise_conformance::Violation::Start { 0: f0 } => { is::<&boxwise_engine::StartError>(f0); }
    boxwise_conformance::Violation::Invalid { stream: f0, message: f1 } => { is::<&String>(f0); is::<&String>(f1); }
    boxwise_conformance::Violation::Nondeterministic { stream: f0, index: f1 } => { is::<&String>(f0); is::<&usize>(f1); }
    boxwise_conformance::Violation::ChangedByExplaining { stream: f0, index: f1 } => { is::<&String>(f0); is::<&usize>(f1); }
    boxwise_conformance::Violation::GuaranteeBroken { stream: f0, count: f1, objective: f2, ratio: f3, limit: f4 } => { is::<&String>(f0); is::<&usize>(f1); is::<&boxwise_core::Objective>(f2); is::<&f64>(f3); is::<&f64>(f4); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_conformance::Violation: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display + From<boxwise_engine::StartError> {} };
const _: () = { use boxwise_conformance::check; };
const _: () = { fn pin(p0: &str) { is::<()>(boxwise_conformance::check(p0)) } };
const _: () = { use boxwise_conformance::examine; };
const _: () = { fn pin(p0: &str) { is::<Result<(), boxwise_conformance::Violation>>(boxwise_conformance::examine(p0)) } };
