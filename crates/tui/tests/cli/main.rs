//! The real binary, end to end.

mod adversaries;
mod exec;
mod logs;
mod pack;
mod plugins;
mod reports;
mod resume;
mod screen;
#[path = "../support/mod.rs"]
mod support;
mod vectors;
