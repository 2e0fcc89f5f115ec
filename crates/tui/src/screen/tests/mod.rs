//! The screen with no terminal.

mod frames;
mod games;
mod packings;
mod support;
