//! What released versions promised. These tests are never edited to suit a change.

mod f6768dd;
mod interface;
mod logs;
#[path = "../support/mod.rs"]
mod support;
