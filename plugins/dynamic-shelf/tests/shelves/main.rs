//! The plugin through its public interface. The invariants are tested beside the rules.
#![cfg(test)]

mod reasons;
mod reference;
mod version_1;
mod worst;

#[test]
fn both_rules_conform() {
    for name in ["dynshelf-trans", "dynshelf-rot"] {
        boxwise_conformance::check(name);
    }
}
