//! Bounds on OPT, through the public interface.

mod bounds;
mod containers;
mod plan;
mod support;
