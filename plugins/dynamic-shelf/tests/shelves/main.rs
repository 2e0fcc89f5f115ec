//! The plugin through its public interface. The invariants are tested beside the rules.
#![cfg(test)]

mod version_1;

#[test]
fn both_rules_conform() {
    for name in ["dynshelf-trans", "dynshelf-rot"] {
        boxwise_conformance::check(name);
    }
}
