//! The real binary, end to end.

mod adversaries;
mod atlas;
mod attack;
mod certify;
mod comparing;
mod containers;
mod cutting;
mod days;
mod exec;
mod graphics;
mod guide;
mod library;
mod lists;
mod logs;
mod nothing_lost;
mod outputs;
mod pack;
mod pictures;
mod play;
mod plugins;
mod reports;
mod resume;
mod screen;
mod signals;
#[path = "../support/mod.rs"]
mod support;
mod tour;
mod vectors;
